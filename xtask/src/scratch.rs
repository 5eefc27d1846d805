//! Creates temporary crates under `target/`, to compile generated code that is not checked in.

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
    process::Command,
};

use crate::{Error, read, root, target, write};

/// A crate of its own workspace, which shares this one's lock file and build folder.
#[derive(Debug)]
pub struct Scratch {
    /// Its folder.
    pub folder: PathBuf,
}

/// A dependency line for one of this repository's packages.
pub fn local(package: &str, folder: &str) -> String {
    format!("{package} = {{ path = {:?} }}\n", root().join(folder))
}

/// Cargo, in the repository's root.
pub fn cargo(arguments: &[&str]) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.args(arguments).current_dir(root()).env("CARGO_TARGET_DIR", target());
    command
}

/// Runs a program, and returns its standard output if it succeeds.
pub fn output(command: &mut Command) -> Result<String, Error> {
    let output =
        command.output().map_err(|error| Error::Io(command.get_program().into(), error))?;
    let [stdout, stderr] =
        [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
    if output.status.success() {
        Ok(stdout)
    } else {
        Err(Error::Program(format!("{command:?}"), stdout + &stderr))
    }
}

/// Runs a program that prints as it goes, and says whether it succeeded.
pub fn status(command: &mut Command) -> Result<bool, Error> {
    Ok(command.status().map_err(|error| Error::Io(command.get_program().into(), error))?.success())
}

/// The distinct packages that a build needs, each as its name and version. `tree` is a `cargo tree`
/// that selects the root package, which is among them.
pub fn packages(tree: &mut Command) -> Result<BTreeSet<String>, Error> {
    let listed = output(tree.args(["--edges", "normal,build", "--prefix", "none"]))?;
    let package = |line: &str| line.split(' ').take(2).collect::<Vec<_>>().join(" ");
    Ok(listed.lines().map(package).collect())
}

/// The checks of the workspace's own profile. With the same ones, a crate reuses its built dependencies.
pub(crate) const CHECKS: &str = "debug-assertions = false\noverflow-checks = true\n";

impl Scratch {
    /// Makes the crate. `dependencies` are the lines of its `[dependencies]`, and any tables after.
    pub fn new(name: &str, dependencies: &str) -> Result<Self, Error> {
        let scratch = Self { folder: target().join("scratch").join(name) };
        let manifest = format!(
            "[package]\nname = \"scratch-{name}\"\nversion = \"0.0.0\"\nedition = \"2024\"\n\n[workspace]\n\n\
             [profile.dev]\ndebug = false\n{CHECKS}\n[dependencies]\n{dependencies}"
        );
        scratch.write("Cargo.toml", &manifest)?;
        scratch.write("Cargo.lock", &read(&root().join("Cargo.lock"))?)?;
        Ok(scratch)
    }

    /// Writes one of its files.
    pub fn write(&self, path: impl AsRef<Path>, text: &str) -> Result<(), Error> {
        write(&self.folder.join(path), text)
    }

    /// Cargo, in its folder.
    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut command = cargo(arguments);
        command.current_dir(&self.folder);
        command
    }
}
