//! From a format's JSON Schemas and overlay to named shapes.

mod atom;
mod keywords;
mod load;
pub(crate) mod names;
mod normalise;
mod overlay;
pub(crate) mod scalars;
pub(crate) mod shape;
mod share;
mod simplify;

pub(crate) use overlay::Overlay;
use shape::{Id, Shapes};

use crate::{Inputs, diagnostic::Diagnostic, toml_file::Faults};

/// How many objects, arrays and unions may stand within one another.
const MAX_NESTING: usize = 40;

/// Names that the generated crate has other uses for.
const TAKEN_FORMATS: [&str; 6] = ["terms", "formats", "derivations", "lib", "default", "std"];
const TAKEN_DOCUMENTS: [&str; 4] = ["types", "read", "write", "codes"];

/// One of a format's schemas.
#[derive(Debug)]
pub(crate) struct Document {
    pub name: String,
    pub file: String,
    pub root: Id,
}

/// Everything that the schemas of one format say.
#[derive(Debug)]
pub(crate) struct Schemas {
    pub name: String,
    pub documents: Vec<Document>,
    pub shapes: Shapes,
    pub overlay: Overlay,
}

/// The names of the formats that have a schema.
pub(crate) fn formats(inputs: &Inputs, faults: &Faults) -> Vec<String> {
    let mut names = Vec::<String>::new();
    for path in inputs.files.keys().filter(|path| path.ends_with(".schema.json")) {
        match path.split('/').collect::<Vec<_>>()[..] {
            ["schemas", format, _] if names.last().is_none_or(|last| last != format) => {
                names.push(format.to_owned())
            }
            ["schemas", _] => faults.push(
                Diagnostic::in_file(path, "this schema is in no format's folder")
                    .help("move it to schemas/<format>/<document>.schema.json"),
            ),
            _ => {}
        }
    }
    usable_names(names, &TAKEN_FORMATS, |name| format!("schemas/{name}"), faults)
}

/// Those of `names` that each make a module of their own.
fn usable_names(
    mut names: Vec<String>,
    taken: &[&str],
    path: impl Fn(&str) -> String,
    faults: &Faults,
) -> Vec<String> {
    let mut modules: std::collections::HashSet<_> =
        taken.iter().map(|name| name.to_string()).collect();
    names.retain(|name| {
        let is_plain = name.starts_with(|c: char| c.is_ascii_alphanumeric()) && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c));
        let is_usable = is_plain && modules.insert(names::snake(name));
        if !is_usable {
            let message = format!("`{name}` cannot be a module's name: it is taken, or has more than letters, digits, `-`, `_` and `.`");
            faults.push(Diagnostic::in_file(&path(name), message).help("rename it"));
        }
        is_usable
    });
    names
}

/// Compiles a format's schemas. Without `imply_types`, a node without `type` takes any type.
pub(crate) fn compile(
    inputs: &Inputs,
    format: &str,
    imply_types: bool,
    faults: &Faults,
) -> Option<Schemas> {
    let folder = format!("schemas/{format}");
    let file_of = |name: &str| format!("{folder}/{name}.schema.json");
    let names = inputs.stems(&folder, ".schema.json").map(str::to_owned).collect();
    let names = usable_names(names, &TAKEN_DOCUMENTS, file_of, faults);
    let overlay = Overlay::read(inputs, &folder, &names, faults)?;
    let files: Vec<_> = names.iter().map(|name| file_of(name)).collect();
    let (atoms, roots) = load::load(inputs, &overlay, &files, faults)?;
    let (mut graph, roots) = normalise::normalise(&atoms, &roots, imply_types, &overlay, faults)?;
    let roots = simplify::simplify(&mut graph, &roots, &atoms, faults)?;
    let (mut shapes, roots) = share::share(&graph, &roots, &atoms, overlay.xml.is_some());
    let documents: Vec<_> = names
        .into_iter()
        .zip(files)
        .zip(roots)
        .map(|((name, file), root)| Document { name, file, root })
        .collect();
    names::assign(&mut shapes, &documents, &overlay, faults);
    Some(Schemas { name: format.to_owned(), documents, shapes, overlay })
}
