//! Holds a project's input files in memory.
//!
//! The input is the project's folder. The output is `Inputs`: the text of every schema, overlay and
//! table, and of the lock file, by path. That includes the shipped files that the project refers to.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs, io,
    path::Path,
};

use crate::{
    Error,
    diagnostic::Diagnostic,
    lock, model,
    shipped::{self, refer},
    source,
};

pub(crate) const FOLDERS: [&str; 2] = ["schemas", "mappings"];

/// How many links to folders may lead to an input: one for a format, and one for its `vendor/`.
pub(crate) const MAX_LINKS: usize = 2;

/// Input files by their path from the project's root, without byte-order marks or CRLF.
#[derive(Clone, Debug, Default)]
pub struct Inputs {
    /// `None` is a file that is not text, or of a kind that is never read.
    files: BTreeMap<String, Option<String>>,
    /// The paths of those that come with termwise, and are not in the project's folder.
    shipped: BTreeSet<String>,
    /// The errors and warnings about the project's references to them.
    reference_faults: Vec<Diagnostic>,
}

impl Inputs {
    /// Reads the project at `root`, with the shipped files that it refers to.
    pub fn read(root: &Path) -> Result<Self, Error> {
        Ok(refer::resolve(Self::read_own(root)?, shipped::current()))
    }

    /// Reads only the files of the project itself.
    pub(crate) fn read_own(root: &Path) -> Result<Self, Error> {
        if !is_project(root) {
            return Err(Error::NoProject(root.to_owned()));
        }
        Self::read_folder(root)
    }

    /// Reads `schemas/`, `mappings/`, `termwise.toml` and the lock file of a folder that may have none.
    pub(crate) fn read_folder(root: &Path) -> Result<Self, Error> {
        if !root.is_dir() {
            return Err(Error::NoProject(root.to_owned()));
        }
        let mut inputs = Self::default();
        for folder in FOLDERS {
            for path in list(root, folder, MAX_LINKS)?.into_iter().filter(|path| !is_hidden(path)) {
                let full = root.join(&path);
                let bytes = is_input(&path)
                    .then(|| fs::read(&full))
                    .transpose()
                    .map_err(Error::io(&full))?;
                inputs.files.insert(path.clone(), bytes.and_then(|bytes| decoded(&path, bytes)));
            }
        }
        for file in [refer::FILE, lock::FILE] {
            match fs::read(root.join(file)) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                read => inputs.insert(file, read.map_err(Error::io(&root.join(file)))?),
            }
        }
        Ok(inputs)
    }

    /// Adds or replaces a file, such as `schemas/acme/invoice.schema.json`.
    pub fn insert(&mut self, path: &str, content: impl Into<Vec<u8>>) {
        self.files.insert(path.to_owned(), decoded(path, content.into()));
        self.shipped.remove(path);
    }

    pub(crate) fn remove(&mut self, path: &str) {
        self.files.remove(path);
        self.shipped.remove(path);
    }

    /// Adds a file that comes with termwise, unless there already is one at this path.
    pub(crate) fn add_shipped(&mut self, path: &str, text: &str) {
        if !self.has(path) {
            self.files.insert(path.to_owned(), Some(text.to_owned()));
            self.shipped.insert(path.to_owned());
        }
    }

    pub(crate) fn set_reference_faults(&mut self, faults: Vec<Diagnostic>) {
        self.reference_faults = faults;
    }

    pub(crate) fn is_shipped(&self, path: &str) -> bool {
        self.shipped.contains(path)
    }

    /// Where a file is among those that termwise ships, if it is one of them.
    pub(crate) fn shipped_path<'a>(&self, path: &'a str) -> Option<&'a str> {
        self.is_shipped(path).then_some(if path == model::BASE { model::FILE } else { path })
    }

    /// That path and the text of each shipped file.
    pub(crate) fn shipped_files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.shipped.iter().filter_map(move |path| self.shipped_path(path).zip(self.get(path)))
    }

    /// The text of a file of the project itself.
    pub(crate) fn own(&self, path: &str) -> Option<&str> {
        self.get(path).filter(|_| !self.is_shipped(path))
    }

    /// A file's text.
    pub fn get(&self, path: &str) -> Option<&str> {
        self.files.get(path)?.as_deref()
    }

    /// Copies a file from `other`, unless there already is one at this path.
    pub(crate) fn copy(&mut self, path: &str, other: &Self) {
        self.files.entry(path.to_owned()).or_insert_with(|| other.get(path).map(str::to_owned));
    }

    /// The path of each file that is text.
    pub(crate) fn paths(&self) -> impl Iterator<Item = &str> {
        self.files.iter().filter(|(_, text)| text.is_some()).map(|(path, _)| path.as_str())
    }

    /// Whether both have the same texts.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        self.paths().chain(other.paths()).all(|path| self.get(path) == other.get(path))
    }

    pub(crate) fn has(&self, path: &str) -> bool {
        self.files.contains_key(path)
    }

    /// Returns the text of an existing file, or an error that says why it cannot be read as text.
    pub(crate) fn text(&self, path: &str) -> Result<&str, Diagnostic> {
        self.get(path).ok_or_else(|| match is_input(path) {
            true => Diagnostic::in_file(path, "the file is not UTF-8").help("save it as UTF-8"),
            false => Diagnostic::in_file(path, "the file's name does not say what it is")
                .help("let it end in .json, .yaml or .yml"),
        })
    }

    /// Parses an existing file as JSON or YAML, depending on its name.
    pub(crate) fn parse(&self, path: &str) -> Result<source::Tree, Diagnostic> {
        source::parse(path, self.text(path)?)
            .map_err(|problem| Diagnostic::of_syntax(path, problem))
    }

    /// Returns an error for each TOML file that is not text, and the faults of the references. A
    /// schema file is reported only when it is used.
    pub(crate) fn faults(&self) -> Vec<Diagnostic> {
        let toml_files =
            self.files.keys().filter(|path| path.ends_with(".toml") && !path.contains("/vendor/"));
        let unreadable = toml_files.filter_map(|path| self.text(path).err());
        unreadable.chain(self.reference_faults.iter().cloned()).collect()
    }

    /// The path of each file within `folder`, however deep.
    pub(crate) fn under<'a>(&'a self, folder: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        let prefix = format!("{folder}/");
        let paths = self.files.range(prefix.clone()..).map(|(path, _)| path.as_str());
        paths.take_while(move |path| path.starts_with(&prefix))
    }

    /// The names directly in `folder` that end in `suffix`, without it.
    pub(crate) fn stems<'a>(
        &'a self,
        folder: &str,
        suffix: &'a str,
    ) -> impl Iterator<Item = &'a str> {
        let start = folder.len() + 1;
        let inside = self.under(folder).map(move |path| &path[start..]);
        inside.filter_map(move |name| name.strip_suffix(suffix)).filter(|stem| !stem.contains('/'))
    }
}

/// Whether a folder has schemas, or refers to shipped ones.
pub(crate) fn is_project(folder: &Path) -> bool {
    folder.join(FOLDERS[0]).is_dir() || folder.join(refer::FILE).is_file()
}

/// Whether a file's name says that it is JSON or YAML.
pub(crate) fn is_schema_syntax(path: &str) -> bool {
    path.ends_with(".json") || source::is_yaml(path)
}

/// Whether a file within the folders is one that the generator may read.
pub(crate) fn is_read(path: &str) -> bool {
    is_input(path) && !is_hidden(path)
}

fn is_input(path: &str) -> bool {
    is_schema_syntax(path) || path.ends_with(".toml")
}

fn is_hidden(path: &str) -> bool {
    path.contains("/.")
}

/// A file's text. It is UTF-8, or for a schema also UTF-16 with its byte-order mark.
pub(crate) fn decoded(path: &str, bytes: Vec<u8>) -> Option<String> {
    let utf_16 = |unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = bytes.as_chunks();
        let units: Vec<_> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| rest.is_empty() && is_schema_syntax(path))
    };
    let text = match bytes[..] {
        [0xff, 0xfe, ..] => utf_16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf_16(u16::from_be_bytes),
        _ => String::from_utf8(bytes).ok(),
    };
    text.filter(|text| !text.contains('\0'))
        .map(|text| text.trim_start_matches('\u{feff}').replace("\r\n", "\n"))
}

/// Resolves the path `relative` against the folder of `file`.
pub(crate) fn beside(file: &str, relative: &str) -> String {
    let mut steps: Vec<_> = file.split('/').collect();
    steps.pop();
    for step in relative.split('/') {
        match step {
            "." => {}
            ".." => drop(steps.pop()),
            name => steps.push(name),
        }
    }
    steps.join("/")
}

/// Every file at or under `path`, by its path from `root`. At most `links` links to folders are
/// followed on the way to one.
pub(crate) fn list(root: &Path, path: &str, links: usize) -> Result<Vec<String>, Error> {
    let full = root.join(path);
    let entries = match fs::read_dir(&full) {
        Ok(entries) => entries,
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
        Err(_) if full.is_file() => return Ok(vec![path.to_owned()]),
        Err(error) => return Err(Error::io(&full)(error)),
    };
    let mut files = Vec::new();
    for entry in entries {
        let entry = entry.map_err(Error::io(&full))?;
        let inner = format!("{path}/{}", entry.file_name().to_string_lossy());
        if entry.file_type().map_err(Error::io(&full))?.is_dir() {
            files.extend(list(root, &inner, links)?);
        } else if links > 0 && entry.path().is_dir() {
            files.extend(list(root, &inner, links - 1)?);
        } else {
            files.push(inner);
        }
    }
    files.sort();
    Ok(files)
}
