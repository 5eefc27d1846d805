//! Writing: whole or not at all, and never over an input or another output.

use std::{
    collections::HashMap,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use crate::{failure::Failure, input::Input};

/// A reader that has seen enough and closed the pipe is no failure.
pub fn to_stdout(bytes: &[u8]) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Write("standard output".into(), error))
        }
        _ => Ok(()),
    }
}

/// Writes beside the target, and renames. A device or a pipe is written to as it is.
pub fn to_file(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    let attempt = || {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return write(&mut fs::OpenOptions::new().write(true).open(path)?);
        }
        let target = identity(path);
        let create = |path: &Path| fs::File::create_new(path);
        let mut staged = tempfile::Builder::new()
            .prefix(".termwise")
            .make_in(target.parent().unwrap_or(Path::new(".")), create)?;
        let mut buffered = io::BufWriter::new(staged.as_file_mut());
        write(&mut buffered)?;
        buffered.flush()?;
        drop(buffered);
        existing
            .map_or(Ok(()), |existing| staged.as_file().set_permissions(existing.permissions()))?;
        staged.persist(&target).map(drop).map_err(|error| error.error)
    };
    attempt().map_err(|error| Failure::Write(path.to_owned(), error))
}

/// Removes a file. Where the path is a link, the link stays for the next writing to follow.
pub fn discard(path: &Path) -> Result<(), Failure> {
    let outcome = if path.is_symlink() { fs::write(path, "") } else { fs::remove_file(path) };
    outcome.map_err(|error| Failure::Write(path.to_owned(), error))
}

/// One path for all the spellings of a file, which need not exist.
fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(parent), Some(name)) => {
            identity(if parent.as_os_str().is_empty() { Path::new(".") } else { parent }).join(name)
        }
        _ => path.to_owned(),
    })
}

/// The files that a run reads, and those that it has claimed for writing.
pub struct Claims(HashMap<PathBuf, String>);

impl Claims {
    pub fn new(inputs: &[Input]) -> Self {
        Self(
            inputs
                .iter()
                .filter_map(|input| {
                    Some((identity(input.path.as_ref()?), format!("the input {}", input.name())))
                })
                .collect(),
        )
    }

    /// Takes `path` for `purpose`, or says whose it is.
    pub fn claim(&mut self, path: &Path, purpose: String) -> Result<(), String> {
        if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
            return Ok(());
        }
        let key = identity(path);
        if let Some(owner) = self.0.get(&key) {
            return Err(format!("writing {} would replace {owner}", path.display()));
        }
        self.0.insert(key, purpose);
        Ok(())
    }
}
