//! Compiles a format's JSON Schemas.
//!
//! The input is the schema files, the overlay and the names in the lock file. The output is named
//! shapes, each of which has one Rust type. `compile` runs the steps in this order: `load`,
//! `passes`, `normalise`, `simplify`, `share` and `names`.

mod atom;
mod boxes;
mod condition;
mod condition_schema;
pub(crate) mod dialect;
pub(crate) mod folders;
mod json_types;
pub(crate) mod likely;
mod load;
mod names;
mod normalise;
pub(crate) mod overlay;
mod passes;
mod rust_type;
pub(crate) mod scalars;
pub(crate) mod shape;
mod share;
mod simplify;
pub(crate) mod slot;

use std::collections::BTreeSet;

pub(crate) use load::named_schemas;
pub(crate) use overlay::Overlay;
use shape::{Id, Shapes};

use crate::{
    Inputs,
    lock::Names,
    toml_file::{Faults, Version},
};

/// How deeply objects, arrays and unions may be nested.
const MAX_NESTING: usize = 40;

/// One of a format's schemas.
#[derive(Debug)]
pub(crate) struct Document {
    pub name: String,
    pub file: String,
    pub root: Id,
}

/// The compiled schemas of one format.
#[derive(Debug)]
pub(crate) struct Schemas {
    pub name: String,
    pub documents: Vec<Document>,
    pub shapes: Shapes,
    pub overlay: Overlay,
    /// The names to write to the lock file.
    pub names: Names,
}

impl Schemas {
    /// The type that consumers get by this name: its own, an alias, or one of `[former-names]`.
    pub fn type_named(&self, name: &str) -> Option<Id> {
        let former = self.overlay.former_names.iter().find(|(former, ..)| former == name);
        self.shapes.named(former.map_or(name, |(_, current, _)| current))
    }
}

/// Compiles a format's schemas. Without `imply_types`, a node without `type` takes any type.
/// `remembered` are its names in the lock file. Each file that a document leads to is added to `reached`.
pub(crate) fn compile(
    inputs: &Inputs,
    format: &str,
    remembered: Option<&Names>,
    imply_types: bool,
    reached: &mut BTreeSet<String>,
    faults: &Faults,
) -> Option<Schemas> {
    let folder = format!("schemas/{format}");
    let found = folders::documents(inputs, format, faults);
    let mut overlay = Overlay::read(inputs, &folder, &found, faults)?;
    let files: Vec<_> = found.iter().map(|(_, file)| file.clone()).collect();
    let load::Loaded { mut atoms, roots, beyond_version_1 } =
        load::load(inputs, &folder, &overlay, &files, reached, faults)?;
    // Version 1 could not read these schemas, so no existing program relies on its names for them.
    let leads = atom::leads_to_any(&atoms, beyond_version_1);
    let needs_version_2 = roots.iter().all(|root| leads[*root].is_some());
    if !overlay.states_version {
        let inferred = if needs_version_2 { Version::Two } else { Version::One };
        overlay.version = remembered.map_or(inferred, |names| names.version);
    }
    // If the overlay states another version than the lock file, the lock file's names are
    // discarded.
    let remembered = remembered.filter(|names| names.version == overlay.version);
    passes::run(&mut atoms, &roots, &overlay, faults)?;
    let directions = found.iter().map(|(name, _)| overlay.directions.get(name).copied());
    let roots: Vec<_> = roots.into_iter().zip(directions).collect();
    let (mut graph, roots) = normalise::normalise(&atoms, &roots, imply_types, &overlay, faults)?;
    let roots = simplify::simplify(&mut graph, &roots, &atoms, &overlay, faults)?;
    let (mut shapes, roots) = share::share(&graph, &roots, &atoms, overlay.xml.is_some());
    let document = |((name, file), root)| Document { name, file, root };
    let documents: Vec<_> = found.into_iter().zip(roots).map(document).collect();
    let names = names::assign(&mut shapes, &documents, &overlay, remembered, faults);
    Some(Schemas { name: format.to_owned(), documents, shapes, overlay, names })
}
