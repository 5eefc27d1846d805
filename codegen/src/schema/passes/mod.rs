//! Rewrites and checks the atoms, after `load` and before `normalise`.
//!
//! The input is the atoms and the overlay. The atoms are changed in place, and faults are reported.

mod code_lists;
mod cycles;
mod late_formats;
mod tags;
mod unevaluated;
mod unsure;

use super::{
    Overlay,
    atom::{ANYTHING, Atom, AtomId, Choice, NULL},
};
use crate::toml_file::{Faults, Version};

/// Runs every pass. `None` if one finds a fault.
pub(super) fn run(
    atoms: &mut Vec<Atom>,
    roots: &[AtomId],
    overlay: &Overlay,
    faults: &Faults,
) -> Option<()> {
    let before = faults.count();
    make_anything(atoms);
    cycles::refuse(atoms, faults);
    (faults.count() == before).then_some(())?;
    tags::add(atoms);
    add_null(atoms);
    unsure::settle(atoms, overlay, faults);
    unevaluated::close(atoms);
    match overlay.version {
        Version::One => late_formats::check_at_roots(atoms, roots),
        Version::Two => {
            late_formats::make_types(atoms);
            code_lists::merge(atoms);
        }
    }
    (faults.count() == before).then_some(())
}

fn push(atoms: &mut Vec<Atom>, atom: Atom) -> AtomId {
    atoms.push(atom);
    atoms.len() - 1
}

/// Gives the schemas of waived keywords an atom that takes any value.
fn make_anything(atoms: &mut Vec<Atom>) {
    for id in 0..atoms.len() {
        if atoms[id].children().contains(&ANYTHING) {
            let blank = atoms[id].blank();
            let anything = push(atoms, blank);
            let demands = &mut atoms[id].demands;
            let named =
                demands.properties.iter_mut().chain(&mut demands.patterns).map(|(_, id)| id);
            named
                .chain(&mut demands.first_items)
                .filter(|id| **id == ANYTHING)
                .for_each(|id| *id = anything);
        }
    }
}

/// Under `nullable-always`, makes each nullable schema a choice of itself and null.
fn add_null(atoms: &mut Vec<Atom>) {
    for id in 0..atoms.len() {
        if std::mem::take(&mut atoms[id].is_nullable_always) {
            let (mut null, original) = (atoms[id].blank(), atoms[id].clone());
            null.demands.types = Some(NULL);
            let mut choice = Atom { description: original.description.clone(), ..original.blank() };
            choice.demands.only_in = original.demands.only_in;
            let alternatives = vec![push(atoms, original), push(atoms, null)];
            choice.demands.choices.push(Choice { exclusive: false, alternatives });
            atoms[id] = choice;
        }
    }
}

/// Compiles a format with one schema. Returns its shapes and its root, or the rendered diagnostics.
#[cfg(test)]
fn compile_for_test(
    schema: &str,
    overlay: &str,
) -> Result<(super::shape::Shapes, super::shape::Id), String> {
    let mut inputs = crate::Inputs::default();
    inputs.insert("schemas/acme/invoice.schema.json", schema);
    inputs.insert("schemas/acme/overlay.toml", overlay);
    let (mut reached, faults) = (std::collections::BTreeSet::new(), Faults::default());
    match super::compile(&inputs, "acme", None, true, &mut reached, &faults) {
        Some(schemas) => Ok((schemas.shapes, schemas.documents[0].root)),
        None => Err(crate::Diagnostics::new(&faults.into_vec(), &inputs).to_string()),
    }
}
