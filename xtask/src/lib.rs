//! Implements the tasks of `cargo xtask`. None links the generated crate, so they run even if it is
//! broken.

pub mod api;
pub mod bench;
pub mod conformance;
pub mod examples;
pub mod history;
pub mod operators;
pub mod peer;
pub mod public;
pub mod scratch;
pub mod suite;
pub mod trial;

use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// Why a task could not be carried out.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// A file could not be read or written, or a program not started.
    #[error("error: {path}: {cause}", path = .0.display(), cause = .1)]
    Io(PathBuf, io::Error),
    /// A file is not what the task takes.
    #[error("error: {path}: {cause}", path = .0.display(), cause = .1)]
    Input(PathBuf, String),
    /// A program failed; this is what it printed.
    #[error("error: {0} failed\n{1}")]
    Program(String, String),
    /// The generator refused.
    #[error(transparent)]
    Generator(#[from] termwise_codegen::Error),
}

/// The repository's root.
pub fn root() -> PathBuf {
    // Cargo sets this for each run, so a moved or copied checkout works on its own files.
    let package = std::env::var_os("CARGO_MANIFEST_DIR")
        .map_or(env!("CARGO_MANIFEST_DIR").into(), PathBuf::from);
    package.parent().map(Path::to_owned).unwrap_or_default()
}

/// Cargo's build folder.
pub fn target() -> PathBuf {
    root().join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

/// Builds the command that runs one of the Python scripts in `xtask/judge`.
pub fn judge(script: &str) -> std::process::Command {
    let venv_python = target().join("judge/bin/python");
    let mut python = std::process::Command::new(if venv_python.exists() {
        venv_python
    } else {
        "python3".into()
    });
    python.arg("-B").arg(root().join("xtask/judge").join(script));
    python
}

/// Reads a text file, without its byte-order mark.
pub fn read(path: &Path) -> Result<String, Error> {
    let text = fs::read_to_string(path).map_err(|error| Error::Io(path.to_owned(), error))?;
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

/// Writes a file and its folders, unless it has this content already.
pub fn write(path: &Path, text: &str) -> Result<(), Error> {
    if fs::read(path).is_ok_and(|old| old == text.as_bytes()) {
        return Ok(());
    }
    let written =
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, text));
    written.map_err(|error| Error::Io(path.to_owned(), error))
}

/// The files under `folder`, sorted.
pub fn files(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let mut all = Vec::new();
    for path in
        entries.map_err(|error| Error::Io(folder.to_owned(), error))?.iter().map(fs::DirEntry::path)
    {
        if path.is_dir() { all.extend(files(&path)?) } else { all.push(path) }
    }
    all.sort();
    Ok(all)
}
