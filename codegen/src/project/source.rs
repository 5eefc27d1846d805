//! Writes dependencies on termwise's crates.
//!
//! The input is the generator's origin, or a dependency that a workspace has already. The output is
//! the keys for a `Cargo.toml`. All crates must have one source, or cargo builds two runtimes, whose
//! types do not fit each other.

use std::path::{Path, PathBuf};

use super::{Origin, origin::PACKAGES};
use crate::{
    Error,
    cargo::{Dependency, folders::relative, registry},
    plan::paste::quoted,
};

/// The keys that say which repository or registry a dependency is from.
const SOURCE_KEYS: [&str; 6] = ["git", "branch", "tag", "rev", "version", "registry"];

/// Where a project takes termwise's crates from.
pub(super) enum Source {
    /// A repository or a registry, whose keys are the same for each package.
    Keys(String),
    /// The folder of each package, and whether a manifest names it by a relative path.
    Folders { folders: Vec<(&'static str, PathBuf)>, is_relative: bool },
}

impl Source {
    /// The origin, for a workspace or a project whose root is `root`.
    pub fn of(origin: &Origin, root: &Path) -> Result<Self, Error> {
        let version = format!("version = \"={}\"", env!("CARGO_PKG_VERSION"));
        Ok(match origin {
            Origin::Git(url, None) => Self::Keys(format!("git = {}", quoted(url))),
            Origin::Git(url, Some(commit)) => {
                Self::Keys(format!("git = {}, rev = {}", quoted(url), quoted(commit)))
            }
            Origin::Folders(folders) => Self::Folders {
                folders: folders.clone(),
                is_relative: folders.iter().all(|(_, folder)| folder.starts_with(root)),
            },
            Origin::Registry => Self::Keys(version),
            Origin::NamedRegistry(name) => {
                Self::Keys(format!("{version}, registry = {}", quoted(name)))
            }
            Origin::Index(index) => {
                let name = registry::name_of(index, root).ok_or_else(|| unnamed_registry(index))?;
                Self::of(&Origin::NamedRegistry(name), root)?
            }
        })
    }

    /// The source of a dependency on one of termwise's crates.
    pub fn of_dependency(dependency: &Dependency<'_>) -> Option<Self> {
        if !PACKAGES.contains(&dependency.package()) {
            return None;
        }
        let Some(folder) = dependency.folder() else {
            let pair = |key: &str| Some(format!("{key} = {}", quoted(dependency.get(key)?)));
            let pairs: Vec<_> = SOURCE_KEYS.into_iter().filter_map(pair).collect();
            return Some(Self::Keys(pairs.join(", ")));
        };
        let parent = folder.parent()?;
        let Ok(Origin::Folders(mut folders)) = Origin::within(parent) else { return None };
        // `within` follows links, and cargo takes another path to a package for another package.
        for (_, sibling) in &mut folders {
            *sibling = parent.join(sibling.file_name()?);
        }
        Some(Self::Folders {
            folders,
            is_relative: Path::new(dependency.get("path")?).is_relative(),
        })
    }

    /// The keys of a dependency on one of the packages, in the manifest of the folder `from`.
    pub fn keys(&self, package: &str, from: &Path) -> String {
        match self {
            Self::Keys(keys) => keys.clone(),
            Self::Folders { folders, is_relative } => {
                let path = |folder: &Path| match *is_relative {
                    true => relative(from, folder),
                    false => folder.to_string_lossy().into_owned(),
                };
                let found = folders.iter().find(|(name, _)| *name == package);
                found.map_or(String::new(), |(_, folder)| {
                    format!("path = {}", quoted(&path(folder)))
                })
            }
        }
    }

    /// The packages' folders, if they are taken by path.
    pub fn folders(&self) -> Vec<&Path> {
        match self {
            Self::Keys(_) => Vec::new(),
            Self::Folders { folders, .. } => {
                folders.iter().map(|(_, folder)| folder.as_path()).collect()
            }
        }
    }

    /// The packages that the root manifest must patch. Unpacked packages depend on one another
    /// through the registry, so those dependencies need redirecting.
    pub fn patched(&self) -> &'static [&'static str] {
        match self.folders().iter().any(|folder| folder.join("Cargo.toml.orig").exists()) {
            true => &["termwise-generated", "termwise-rules", "termwise-runtime"],
            false => &[],
        }
    }

    /// The `[patch]` table for the root manifest in the folder `from`. It is empty if none is needed.
    pub fn patch_table(&self, from: &Path) -> String {
        let line = |package: &&str| format!("{package} = {{ {} }}\n", self.keys(package, from));
        let lines: Vec<_> = self.patched().iter().map(line).collect();
        if lines.is_empty() {
            String::new()
        } else {
            format!("\n[patch.crates-io]\n{}", lines.concat())
        }
    }
}

fn unnamed_registry(index: &str) -> Error {
    Error::Project(format!(
        "this generator is from a registry that cargo's configuration does not name; nothing was written.\n\
         Add this to .cargo/config.toml, with a name of your choice:\n\n    \
         [registries.NAME]\n    index = {}\n\n\
         If cargo knows the registry in another way, give its name with `--registry NAME`.",
        quoted(index)
    ))
}
