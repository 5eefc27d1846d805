//! A `Cargo.toml`, and the dependencies that it states.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use toml_edit::{DocumentMut, Item, TomlError};

use super::folders::normal;
use crate::Error;

const DEPENDENCY_TABLES: [&str; 3] = ["dependencies", "dev-dependencies", "build-dependencies"];

/// A manifest, with its comments and layout.
#[derive(Clone)]
pub(crate) struct Manifest {
    pub folder: PathBuf,
    pub(super) document: DocumentMut,
    has_crlf: bool,
}

/// One entry of a table of dependencies.
pub(crate) struct Dependency<'a> {
    pub key: &'a str,
    item: &'a Item,
    manifest: &'a Manifest,
}

impl Manifest {
    /// The manifest in `folder`, if there is one.
    pub fn read(folder: &Path) -> Result<Option<Self>, Error> {
        let file = folder.join("Cargo.toml");
        let text = match fs::read_to_string(&file) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            read => read.map_err(Error::io(&file))?,
        };
        let document = text.parse::<DocumentMut>().map_err(|error: TomlError| {
            Error::Project(format!(
                "{} is not valid TOML: {}; nothing was written",
                file.display(),
                error.message().trim()
            ))
        })?;
        Ok(Some(Self { folder: folder.to_owned(), document, has_crlf: text.contains("\r\n") }))
    }

    pub fn file(&self) -> PathBuf {
        self.folder.join("Cargo.toml")
    }

    /// The text, with the line endings that the file had.
    pub fn text(&self) -> String {
        let text = self.document.to_string().replace("\r\n", "\n");
        if self.has_crlf { text.replace('\n', "\r\n") } else { text }
    }

    /// The value at a path of keys.
    pub fn get(&self, keys: &[&str]) -> Option<&Item> {
        keys.iter().try_fold(self.document.as_item(), |item, key| item.get(*key))
    }

    pub fn package_name(&self) -> Option<&str> {
        self.get(&["package", "name"])?.as_str()
    }

    /// Every dependency that states its own source: the workspace's first, then the package's.
    pub fn dependencies(&self) -> Vec<Dependency<'_>> {
        let mut holders = Vec::from_iter(self.get(&["workspace"]));
        holders.push(self.document.as_item());
        if let Some(targets) = self.get(&["target"]).and_then(Item::as_table_like) {
            holders.extend(targets.iter().map(|(_, target)| target));
        }
        let mut all = Vec::new();
        for holder in holders {
            for name in DEPENDENCY_TABLES {
                let Some(table) = holder.get(name).and_then(Item::as_table_like) else { continue };
                let own = table.iter().filter(|(_, item)| item.get("workspace").is_none());
                all.extend(own.map(|(key, item)| Dependency { key, item, manifest: self }));
            }
        }
        all
    }
}

impl<'a> Dependency<'a> {
    /// The text of a key such as `git` or `version`.
    pub fn get(&self, key: &str) -> Option<&'a str> {
        match self.item.as_str() {
            Some(version) => (key == "version").then_some(version),
            None => self.item.get(key)?.as_str(),
        }
    }

    pub fn package(&self) -> &'a str {
        self.get("package").unwrap_or(self.key)
    }

    /// The folder of a dependency by path.
    pub fn folder(&self) -> Option<PathBuf> {
        Some(normal(&self.manifest.folder.join(self.get("path")?)))
    }
}
