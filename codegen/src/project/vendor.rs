//! Finds the files that belong to a vendor's specification.
//!
//! The input is the path of one schema file. The output is that file and all that it refers to.

use std::{
    collections::{BTreeSet, HashMap},
    fs,
    path::{Path, PathBuf},
};

use termwise_runtime::Json;

use super::Files;
use crate::{Diagnostics, Error, Inputs, inputs};

/// How many folders above a file are searched for the schemas that it knows by URL, and for its API.
const LEVELS: usize = 3;
/// A folder with more files than this is not a vendor's.
const MAX_FILES: usize = 5000;

const API_FILES: [&str; 6] =
    ["openapi.yaml", "openapi.yml", "openapi.json", "swagger.yaml", "swagger.yml", "swagger.json"];

/// A file's values.
pub(super) fn parse(path: &Path) -> Result<Json, Error> {
    let (name, mut inputs) = (path.to_string_lossy(), Inputs::default());
    if !inputs::is_schema_syntax(&name) {
        return Err(Error::Project(format!("{name} does not end in .json, .yaml or .yml")));
    }
    inputs.insert(&name, fs::read(path).map_err(Error::io(path))?);
    let tree = inputs.parse(&name);
    tree.map(|tree| tree.root).map_err(|fault| Error::Faults(Diagnostics::new(&[fault], &inputs)))
}

pub(super) fn is_api(root: &Json) -> bool {
    root.get("openapi").or(root.get("swagger")).is_some()
}

/// `file` and all that it refers to, by their paths from the folder that holds them all; and its own path.
pub(super) fn gather(file: &Path) -> Result<(Files, String), Error> {
    let file = file.canonicalize().map_err(Error::io(file))?;
    let (mut found, mut waiting, mut ids) = (BTreeSet::new(), vec![file.clone()], Ids::default());
    let root = parse(&file)?;
    if !is_api(&root) && root.get("$schema").is_none() {
        // A file that is part of an API description takes its dialect from that description.
        let above = file
            .ancestors()
            .skip(1)
            .take(LEVELS)
            .flat_map(|folder| API_FILES.map(|name| folder.join(name)));
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        waiting.extend(
            above
                .into_iter()
                .find(|api| fs::read_to_string(api).is_ok_and(|text| text.contains(&*name))),
        );
    }
    while let Some(path) = waiting.pop() {
        // `regen` reports a fault in another file, and only if the schema refers to that file.
        let Some(root) = found.insert(path.clone()).then(|| parse(&path).ok()).flatten() else {
            continue;
        };
        for address in references(&root) {
            let beside = (!address.contains("://"))
                .then(|| path.with_file_name(address.replace("%20", " ")).canonicalize().ok());
            waiting.extend(
                beside
                    .flatten()
                    .filter(|other| other.is_file() && inputs::is_schema_syntax(address))
                    .or_else(|| ids.find(&file, address)),
            );
        }
    }
    let top = file
        .ancestors()
        .skip(1)
        .find(|folder| found.iter().all(|path| path.starts_with(folder)))
        .unwrap_or(&file);
    let relative =
        |path: &Path| path.strip_prefix(top).unwrap_or(path).to_string_lossy().replace('\\', "/");
    let files =
        found.iter().map(|path| Ok((relative(path), fs::read(path).map_err(Error::io(path))?)));
    Ok((files.collect::<Result<_, Error>>()?, relative(&file)))
}

/// Whether a file has a `$ref` that names a file, which may be its own.
pub(super) fn refers_to_files(root: &Json) -> bool {
    !references(root).is_empty()
}

/// The address of each `$ref` that leads out of a file.
fn references(root: &Json) -> BTreeSet<&str> {
    let (mut found, mut waiting) = (BTreeSet::new(), vec![root]);
    while let Some(node) = waiting.pop() {
        found.extend(
            node.get("$ref")
                .and_then(Json::as_str)
                .and_then(|to| to.split('#').next())
                .filter(|address| !address.is_empty()),
        );
        match node {
            Json::Array(items) => waiting.extend(items),
            Json::Object(members) => waiting.extend(members.iter().map(|(_, value)| value)),
            _ => {}
        }
    }
    found
}

/// The files around a specification by their `$id`, searched one folder further up at a time.
#[derive(Default)]
struct Ids {
    files: HashMap<String, PathBuf>,
    levels: usize,
}

impl Ids {
    fn find(&mut self, start: &Path, address: &str) -> Option<PathBuf> {
        loop {
            let is_it = |id: &&String| {
                *id == address
                    || (!address.contains("://")
                        && id.ends_with(&format!("/{}", address.trim_start_matches(['.', '/']))))
            };
            if let Some(id) = self.files.keys().filter(is_it).min() {
                return self.files.get(id).cloned();
            }
            let folder = start.ancestors().skip(1).take(LEVELS).nth(self.levels)?;
            self.levels += 1;
            for path in schema_files(folder) {
                let id = parse(&path).ok().and_then(|root| {
                    Some(
                        root.get("$id")
                            .or(root.get("id"))?
                            .as_str()?
                            .trim_end_matches('#')
                            .to_owned(),
                    )
                });
                id.into_iter().for_each(|id| _ = self.files.entry(id).or_insert(path.clone()));
            }
        }
    }
}

/// The JSON and YAML files within a folder, or none if it has too many entries to be a vendor's.
fn schema_files(folder: &Path) -> Vec<PathBuf> {
    let (mut files, mut waiting, mut count) = (Vec::new(), vec![folder.to_owned()], 0);
    while let Some(folder) = waiting.pop() {
        for entry in fs::read_dir(folder)
            .into_iter()
            .flatten()
            .flatten()
            .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        {
            count += 1;
            match entry.file_type() {
                _ if count > MAX_FILES => return Vec::new(),
                Ok(kind) if kind.is_dir() => waiting.push(entry.path()),
                _ => files.extend(
                    Some(entry.path())
                        .filter(|path| inputs::is_schema_syntax(&path.to_string_lossy())),
                ),
            }
        }
    }
    files.sort();
    files
}
