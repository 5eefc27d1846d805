//! The text of every schema, overlay and table, from the working tree or from a git revision.

use std::{collections::BTreeMap, fs, io, path::Path, process::Command};

use crate::{Error, diagnostic::Diagnostic};

const FOLDERS: [&str; 2] = ["schemas", "mappings"];

/// Input files by their path from the project's root, without byte-order marks or CRLF.
#[derive(Clone, Debug, Default)]
pub struct Inputs {
    pub(crate) files: BTreeMap<String, String>,
    /// Files that are not text.
    pub(crate) faults: Vec<Diagnostic>,
}

impl Inputs {
    /// Reads `schemas/` and `mappings/` under `root`.
    pub fn read(root: &Path) -> Result<Self, Error> {
        if !root.join(FOLDERS[0]).is_dir() {
            return Err(Error::NoProject(root.to_owned()));
        }
        let mut inputs = Self::default();
        for folder in FOLDERS {
            for path in list(root, folder)?.into_iter().filter(|path| is_input(path)) {
                let bytes = fs::read(root.join(&path)).map_err(Error::io(&root.join(&path)))?;
                inputs.insert(&path, bytes);
            }
        }
        Ok(inputs)
    }

    /// Reads the same folders as they are at a git revision.
    pub(crate) fn at_revision(root: &Path, revision: &str) -> Result<Self, Error> {
        let git = |arguments: &[&str]| {
            let output = Command::new("git").arg("-C").arg(root).args(arguments).output();
            let failure = |cause: String| Error::Git { revision: revision.to_owned(), cause };
            match output.map_err(|error| failure(format!("git does not run: {error}")))? {
                output if output.status.success() => Ok(output.stdout),
                output => Err(failure(String::from_utf8_lossy(&output.stderr).trim().to_owned())),
            }
        };
        let listing = git(&[
            "ls-tree",
            "-rz",
            "--name-only",
            "--end-of-options",
            revision,
            FOLDERS[0],
            FOLDERS[1],
        ])?;
        let mut inputs = Self::default();
        for path in String::from_utf8_lossy(&listing).split('\0').filter(|path| is_input(path)) {
            inputs.insert(path, git(&["cat-file", "blob", &format!("{revision}:./{path}")])?);
        }
        Ok(inputs)
    }

    /// Adds or replaces a file, such as `schemas/acme/invoice.schema.json`.
    pub fn insert(&mut self, path: &str, content: impl Into<Vec<u8>>) {
        match String::from_utf8(content.into()) {
            Ok(text) if !text.contains('\0') => {
                let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
                self.files.insert(path.to_owned(), text);
            }
            _ => self
                .faults
                .push(Diagnostic::in_file(path, "the file is not UTF-8").help("save it as UTF-8")),
        }
    }

    /// A file's text.
    pub fn get(&self, path: &str) -> Option<&str> {
        self.files.get(path).map(String::as_str)
    }

    /// The names directly in `folder` that end in `suffix`, without it.
    pub(crate) fn stems<'a>(
        &'a self,
        folder: &str,
        suffix: &'a str,
    ) -> impl Iterator<Item = &'a str> {
        let prefix = format!("{folder}/");
        let inside = self
            .files
            .range(prefix.clone()..)
            .map_while(move |(path, _)| path.strip_prefix(&prefix));
        inside.filter_map(move |name| name.strip_suffix(suffix)).filter(|stem| !stem.contains('/'))
    }
}

fn is_input(path: &str) -> bool {
    (path.ends_with(".json") || path.ends_with(".toml")) && !path.contains("/.")
}

/// Every file at or under `path`, by its path from `root`. Links are not followed into folders.
pub(crate) fn list(root: &Path, path: &str) -> Result<Vec<String>, Error> {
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
            files.extend(list(root, &inner)?);
        } else {
            files.push(inner);
        }
    }
    files.sort();
    Ok(files)
}
