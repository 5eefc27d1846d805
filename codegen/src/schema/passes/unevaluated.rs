//! Rewrites `unevaluatedProperties` and a simple `not` into constraints that a Rust type can
//! express, where that is possible. It changes the atoms in place.

use std::collections::BTreeSet;

use super::push;
use crate::schema::atom::{self, ALL, Atom, Demands, INTEGER, NUMBER};

pub(super) fn close(atoms: &mut Vec<Atom>) {
    // Whatever `unevaluatedProperties` covers counts as evaluated, as with `additionalProperties`.
    for id in 0..atoms.len() {
        subtract_types(atoms, id);
        let Some(others) = atoms[id].demands.logic.unevaluated_members else { continue };
        let flat = atom::flatten(atoms, &[id]);
        let is_fixed = flat.iter().all(|part| {
            let Demands { patterns, additional, logic, .. } = &atoms[*part].demands;
            let covers_others =
                additional.is_some() || (logic.unevaluated_members.is_some() && *part != id);
            atoms[*part].beside() == atoms[*part].all_of && patterns.is_empty() && !covers_others
        });
        if !is_fixed {
            continue;
        }
        let named = flat.iter().flat_map(|part| &atoms[*part].demands.properties);
        let mut inherited: BTreeSet<_> = named.map(|(name, _)| name.clone()).collect();
        for (declared_name, _) in &atoms[id].demands.properties {
            inherited.remove(declared_name);
        }
        let blank = atoms[id].blank();
        let anything = push(atoms, blank);
        let demands = &mut atoms[id].demands;
        demands.properties.extend(inherited.into_iter().map(|name| (name, anything)));
        (demands.additional, demands.logic.unevaluated_members) = (Some(others), None);
    }
}

/// A `not` that lists only types becomes a `type` with the remaining ones.
fn subtract_types(atoms: &mut [Atom], id: usize) {
    let Some(not) = atoms[id].demands.logic.not.map(|not| &atoms[not]) else { return };
    let forbidden = not.demands.types.unwrap_or(ALL);
    let only_types = Demands { types: not.demands.types, ..Demands::default() };
    if not.demands == only_types && not.all_of.is_empty() && forbidden & NUMBER != INTEGER {
        let demands = &mut atoms[id].demands;
        let left = demands.types.unwrap_or(ALL) & !forbidden;
        (demands.logic.not, demands.types, demands.is_false) = (None, Some(left), left == 0);
    }
}
