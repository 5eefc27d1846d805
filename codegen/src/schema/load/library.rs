//! Caches a format's schema files.
//!
//! The input is a path. The output is the file, parsed on first use, with the overlay's repairs
//! applied.

use std::{
    collections::{BTreeSet, HashMap},
    rc::Rc,
};

use termwise_runtime::Json;

use super::file::{File, SchemaLocation};
use crate::{
    Inputs,
    diagnostic::Diagnostic,
    inputs::{beside, is_schema_syntax},
    schema::{
        Overlay,
        dialect::{Dialect, is_api_description},
    },
    toml_file::Faults,
};

/// A file, if it can be parsed, and the faults to report once a schema uses it.
type Parsed = (Option<Rc<File>>, Vec<Diagnostic>);

pub(super) struct Library<'a> {
    inputs: &'a Inputs,
    folder: &'a str,
    overlay: &'a Overlay,
    faults: &'a Faults,
    files: HashMap<String, Parsed>,
    opened: BTreeSet<String>,
    /// The files that have a schema with each URL.
    by_url: Option<HashMap<String, Vec<String>>>,
    /// The dialect of each file that a description of an API refers to, however indirectly.
    described: Option<HashMap<String, Dialect>>,
}

impl<'a> Library<'a> {
    pub fn new(
        inputs: &'a Inputs,
        folder: &'a str,
        overlay: &'a Overlay,
        faults: &'a Faults,
    ) -> Self {
        let (files, opened, by_url, described) = Default::default();
        Self { inputs, folder, overlay, faults, files, opened, by_url, described }
    }

    pub fn has(&self, path: &str) -> bool {
        self.inputs.has(path)
    }

    /// The files that a schema has used.
    pub fn opened(&self) -> impl Iterator<Item = String> {
        self.opened.iter().cloned()
    }

    /// Returns the root of a file, and reports the file's faults. `outer` is the dialect of the
    /// referring file, if any file in the chain of references states one.
    pub fn open(&mut self, path: &str, outer: Option<Dialect>) -> Option<(SchemaLocation, bool)> {
        let file = self.peek(path);
        if self.opened.insert(path.to_owned()) {
            self.files[path].1.iter().for_each(|fault| self.faults.push(fault.clone()));
        }
        let file = file?;
        let named =
            Dialect::of_file(&file.root).map_err(|key| self.refuse_dialect(&file, key)).ok()?;
        let known = named.or(outer).or(self.overlay.dialect).or_else(|| self.described_as(path));
        let dialect = known.unwrap_or(Dialect::DEFAULT);
        Some((SchemaLocation { file, at: String::new(), dialect }, known.is_some()))
    }

    fn refuse_dialect(&self, file: &File, key: &str) {
        let found = file.root.get(key).unwrap_or(&Json::Null);
        let help = format!(
            "termwise reads drafts 4, 6, 7, 2019-09 and 2020-12, Swagger 2.0 and OpenAPI 3. If one of them is meant, {}",
            self.overlay.repair_entry(&file.path, "", key, Some(found), Some("\"…\""))
        );
        let fault = Diagnostic::at_pointer(
            &file.path,
            &format!("/{key}"),
            format!("unknown dialect {found}"),
        );
        self.faults.push(fault.help(help));
    }

    /// Returns a file without reporting its faults.
    fn peek(&mut self, path: &str) -> Option<Rc<File>> {
        if !self.files.contains_key(path) {
            let parsed = match self.inputs.parse(path) {
                Ok(mut tree) => {
                    let mut faults = self.overlay.repair(path, &mut tree);
                    if let Some(problem) = tree.warning() {
                        faults.push(Diagnostic::of_syntax(path, problem).warning());
                    }
                    (Some(Rc::new(File::new(path, tree))), faults)
                }
                Err(fault) => (None, vec![fault]),
            };
            self.files.insert(path.to_owned(), parsed);
        }
        self.files[path].0.clone()
    }

    /// The vendor's JSON and YAML files, by their paths from the format's folder.
    pub fn vendor_files(&self) -> Vec<String> {
        let paths = self.inputs.under(&format!("{}/vendor", self.folder));
        paths
            .filter(|path| is_schema_syntax(path))
            .map(|path| path[self.folder.len() + 1..].to_owned())
            .collect()
    }

    /// Every file in the format's folder that can be parsed.
    fn all(&mut self) -> Vec<Rc<File>> {
        let paths = self.inputs.under(self.folder).filter(|path| is_schema_syntax(path));
        paths.filter_map(|path| self.peek(path)).collect()
    }

    /// The files in the format's folder that have a schema with this URL as its id.
    pub fn having(&mut self, url: &str, outer: Dialect) -> Vec<String> {
        if self.by_url.is_none() {
            let mut by_url = HashMap::<_, Vec<_>>::new();
            for file in self.all() {
                let dialect = Dialect::of_file(&file.root).ok().flatten().unwrap_or(outer);
                for url in file.identified(dialect).keys() {
                    by_url.entry(url.clone()).or_default().push(file.path.clone());
                }
            }
            self.by_url = Some(by_url);
        }
        self.by_url.as_ref().and_then(|all| all.get(url)).cloned().unwrap_or_default()
    }

    /// The files in the format's folder that cannot be parsed, and so may hide an id.
    pub fn unreadable(&self) -> Vec<&str> {
        let broken = self.files.iter().filter(|(_, parsed)| parsed.0.is_none());
        broken.map(|(path, _)| path.as_str()).collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The dialect of the API description in the format's folder that refers to a vendor's file.
    fn described_as(&mut self, path: &str) -> Option<Dialect> {
        if !path.starts_with(&format!("{}/vendor/", self.folder)) {
            return None;
        }
        if self.described.is_none() {
            let descriptions = self.all().into_iter().filter(|file| is_api_description(&file.root));
            let mut open: Vec<_> = descriptions
                .filter_map(|file| Some((Dialect::of_file(&file.root).ok()??, file)))
                .collect();
            let mut described = HashMap::new();
            while let Some((dialect, file)) = open.pop() {
                for target in referred_files(&file) {
                    if self.has(&target) && !described.contains_key(&target) {
                        open.extend(self.peek(&target).map(|file| (dialect, file)));
                        described.insert(target, dialect);
                    }
                }
            }
            self.described = Some(described);
        }
        self.described.as_ref()?.get(path).copied()
    }
}

/// The path of each file that a `$ref` anywhere in `file` names.
fn referred_files(file: &File) -> BTreeSet<String> {
    let (mut paths, mut open) = (BTreeSet::new(), vec![&file.root]);
    while let Some(node) = open.pop() {
        let address =
            node.get("$ref").and_then(Json::as_str).and_then(|text| text.split('#').next());
        paths.extend(address.map(|address| beside(&file.path, address)));
        match node {
            Json::Object(members) => open.extend(members.iter().map(|(_, value)| value)),
            Json::Array(items) => open.extend(items),
            _ => {}
        }
    }
    paths
}
