//! Finds where this generator came from, so that a project can take termwise's crates from there.
//!
//! The input is what cargo noted when it installed or built the running program.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use toml_edit::{Item, Table};

use crate::{Error, cargo::read_toml};

pub(super) const PACKAGES: [&str; 5] =
    ["termwise", "termwise-codegen", "termwise-generated", "termwise-rules", "termwise-runtime"];

/// How cargo notes crates.io as a source.
const CRATES_IO: [&str; 2] =
    ["registry+https://github.com/rust-lang/crates.io-index", "sparse+https://index.crates.io/"];

/// The folder that this package was built from.
const BUILT_FROM: &str = env!("CARGO_MANIFEST_DIR");

/// A source of termwise's crates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A git repository, and a commit of it.
    Git(String, Option<String>),
    /// The folder of each package: in a checkout, or unpacked side by side.
    Folders(Vec<(&'static str, PathBuf)>),
    /// crates.io, or what replaces it in cargo's configuration.
    Registry,
    /// Another registry, by its name in cargo's configuration.
    NamedRegistry(String),
    /// Another registry, by the URL of its index.
    Index(String),
}

impl Origin {
    /// The source that cargo has noted for this program, or else that it was built from.
    pub fn of_this_program() -> Self {
        Self::known().or_else(Self::of_build).unwrap_or(Self::Registry)
    }

    /// As [`Self::of_this_program`], but with no guess, and no path into cargo's caches.
    pub(super) fn known() -> Option<Self> {
        let is_cached =
            Path::new(BUILT_FROM).ancestors().take(2).any(|above| above.join(".cargo-ok").exists());
        let noted = env::current_exe().ok().and_then(|program| Self::noted_for(&program));
        noted.or_else(|| Self::of_build().filter(|_| !is_cached))
    }

    /// The repository or the registry that cargo took the generator in `program` from.
    pub fn noted_for(program: &Path) -> Option<Self> {
        let source = installed_source(program).or_else(|| locked_source(program))?;
        match source.split_once('+')? {
            _ if CRATES_IO.contains(&source.as_str()) => Some(Self::Registry),
            ("git", address) => {
                let (url, commit) = address.split_once('#')?;
                Some(Self::Git(url.split('?').next()?.to_owned(), Some(commit.to_owned())))
            }
            ("registry", index) => Some(Self::Index(index.to_owned())),
            ("sparse", _) => Some(Self::Index(source.clone())),
            _ => None,
        }
    }

    fn of_build() -> Option<Self> {
        Self::within(Path::new(BUILT_FROM).parent()?).ok()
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
}

/// The generator's source in the record of `cargo install`, if that has installed `program`.
fn installed_source(program: &Path) -> Option<String> {
    let record = read_toml(&program.parent()?.parent()?.join(".crates.toml"))?;
    let name = program.file_name()?.to_str()?;
    let has_program = |programs: &Item| {
        programs.as_array().is_some_and(|all| all.iter().any(|one| one.as_str() == Some(name)))
    };
    let (id, _) = (record.get("v1")?.as_table()?.iter())
        .find(|(id, programs)| id.starts_with("termwise-codegen ") && has_program(programs))?;
    Some(id.split_once(" (")?.1.strip_suffix(')')?.to_owned())
}

/// The generator's source in the `Cargo.lock` that built `program`, such as a project's xtask.
fn locked_source(program: &Path) -> Option<String> {
    // Cargo sets this for a program that it runs, whose build folder may be outside the workspace.
    let package = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let mut folders = program.ancestors().chain(package.iter().flat_map(|path| path.ancestors()));
    let lock = folders.find_map(|folder| read_toml(&folder.join("Cargo.lock")))?;
    let is_generator = |package: &&Table| {
        let text = |key: &str| package.get(key).and_then(Item::as_str);
        text("name") == Some("termwise-codegen")
            && text("version") == Some(env!("CARGO_PKG_VERSION"))
    };
    let generator = lock.get("package")?.as_array_of_tables()?.iter().find(is_generator)?;
    Some(generator.get("source")?.as_str()?.to_owned())
}
