//! Finds where a new project gets termwise's crates from.
//!
//! The input is the way in which this generator was installed or built. The output is the
//! dependency keys for the project's `Cargo.toml`.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use crate::{Error, plan::paste::quoted};

const PACKAGES: [&str; 5] =
    ["termwise", "termwise-codegen", "termwise-generated", "termwise-rules", "termwise-runtime"];

/// A source of termwise's crates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A git repository, and a commit of it.
    Git(String, Option<String>),
    /// The folder of each package: in a checkout, or unpacked side by side.
    Folders(Vec<(&'static str, PathBuf)>),
    /// The registry that cargo uses.
    Registry,
}

impl Origin {
    /// The source that `cargo install` has noted for this program, or else that it was built from.
    pub fn of_this_program() -> Self {
        let record = env::current_exe().ok().and_then(|program| {
            fs::read_to_string(program.parent()?.parent()?.join(".crates.toml")).ok()
        });
        let noted = record.as_deref().and_then(|record| {
            let line = record.lines().find(|line| line.starts_with("\"termwise-codegen "))?;
            line.split_once(" (")?.1.split_once(")\"").map(|(source, _)| source)
        });
        match noted.and_then(|source| source.strip_prefix("git+")?.split_once('#')) {
            Some((url, commit)) => {
                Self::Git(url.split('?').next().unwrap_or(url).to_owned(), Some(commit.to_owned()))
            }
            None if noted.is_some_and(|source| !source.starts_with("path+")) => Self::Registry,
            None => Path::new(env!("CARGO_MANIFEST_DIR"))
                .parent()
                .and_then(|folder| Self::within(folder).ok())
                .unwrap_or(Self::Registry),
        }
    }

    /// The packages in the folders directly within `folder`.
    pub fn within(folder: &Path) -> Result<Self, Error> {
        let entries = folder.canonicalize().and_then(fs::read_dir).map_err(Error::io(folder))?;
        let mut manifests: Vec<_> = entries
            .flatten()
            .filter_map(|entry| {
                Some((entry.path(), fs::read_to_string(entry.path().join("Cargo.toml")).ok()?))
            })
            .collect();
        manifests.sort();
        let find = |package: &'static str| {
            let is_its = |manifest: &str| {
                let manifest = manifest.parse::<toml_edit::DocumentMut>().unwrap_or_default();
                manifest.get("package").and_then(|table| table.get("name")?.as_str())
                    == Some(package)
            };
            let found = manifests
                .iter()
                .find(|(_, manifest)| is_its(manifest))
                .map(|(path, _)| (package, path.clone()));
            found.ok_or_else(|| {
                Error::Project(format!(
                    "no folder in {} has the package {package}",
                    folder.display()
                ))
            })
        };
        PACKAGES.into_iter().map(find).collect::<Result<_, _>>().map(Self::Folders)
    }

    /// The keys of a dependency on one of the packages.
    pub(super) fn keys(&self, package: &str) -> String {
        match self {
            Self::Git(url, None) => format!("git = {}", quoted(url)),
            Self::Git(url, Some(commit)) => {
                format!("git = {}, rev = {}", quoted(url), quoted(commit))
            }
            Self::Folders(folders) => {
                let matching = folders.iter().filter(|(name, _)| *name == package);
                matching
                    .map(|(_, path)| format!("path = {}", quoted(&path.to_string_lossy())))
                    .collect()
            }
            Self::Registry => format!("version = \"={}\"", env!("CARGO_PKG_VERSION")),
        }
    }

    /// Unpacked packages depend on one another through the registry, so the project must redirect
    /// those dependencies.
    pub(super) fn patches(&self) -> String {
        match self {
            Self::Folders(folders)
                if folders.iter().any(|(_, path)| path.join("Cargo.toml.orig").exists()) =>
            {
                let others = PACKAGES[2..]
                    .iter()
                    .map(|package| format!("{package} = {{ {} }}\n", self.keys(package)));
                format!("\n[patch.crates-io]\n{}", others.collect::<String>())
            }
            _ => String::new(),
        }
    }
}
