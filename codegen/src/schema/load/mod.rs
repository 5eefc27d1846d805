//! Reads schema files into atoms, following `$ref`.
//!
//! The input is each document's file and the overlay. The output is an atom for each schema that a
//! document reaches. Nothing outside the project's inputs is read.

mod discriminator;
mod family;
mod file;
mod keywords;
mod library;
mod loader;
mod reference;
mod vocabulary;

use std::collections::BTreeSet;

pub(crate) use file::named_schemas;
use library::Library;
use loader::{Loader, View};

use super::{
    Overlay,
    atom::{Atom, AtomId},
};
use crate::{Inputs, toml_file::Faults};

pub(super) struct Loaded {
    pub atoms: Vec<Atom>,
    /// The atom of each document.
    pub roots: Vec<AtomId>,
    /// The atoms that only YAML or a reference by URL leads to.
    pub beyond_version_1: BTreeSet<AtomId>,
}

/// The atoms that the documents' files lead to. Each file that is read is added to `reached`.
pub(super) fn load(
    inputs: &Inputs,
    folder: &str,
    overlay: &Overlay,
    files: &[String],
    reached: &mut BTreeSet<String>,
    faults: &Faults,
) -> Option<Loaded> {
    let before = faults.count();
    let mut loader = Loader::new(Library::new(inputs, folder, overlay, faults), overlay, faults);
    let roots: Vec<_> = files.iter().filter_map(|path| loader.document(path)).collect();
    let mut atoms = Vec::new();
    while let Some((place, view)) = loader.next() {
        atoms.push(match view {
            View::Whole => discriminator::read(&mut loader, &place),
            View::Own | View::Inherited => keywords::read(&mut loader, &place, view),
        });
    }
    reached.extend(loader.library.opened());
    if faults.count() > before {
        return None;
    }
    loader.refuse_unused_amendments();
    Some(Loaded { atoms, roots, beyond_version_1: loader.beyond_version_1 })
}
