//! Writes output files atomically, and refuses to overwrite an input or another output.

use std::{
    collections::HashMap,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use crate::{failure::Failure, input::Input};

/// Writes to standard output. A closed pipe, as after `| head`, is not an error.
pub fn to_stdout(bytes: &[u8]) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Write("standard output".into(), error))
        }
        _ => Ok(()),
    }
}

/// Writes a temporary file in the target's folder, and renames it to the target. A device or a pipe
/// is written to directly.
pub fn to_file(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    let attempt = || {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return write(&mut fs::OpenOptions::new().write(true).open(path)?);
        }
        let target = canonical_path(path);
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

/// Removes a file. For a symbolic link, it empties the linked file and keeps the link.
pub fn discard(path: &Path) -> Result<(), Failure> {
    let outcome = if path.is_symlink() { fs::write(path, "") } else { fs::remove_file(path) };
    outcome.map_err(|error| Failure::Write(path.to_owned(), error))
}

/// The canonical path of a file that need not exist, so that `a.xml` and `./a.xml` compare equal.
fn canonical_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(parent), Some(name)) => {
            canonical_path(if parent.as_os_str().is_empty() { Path::new(".") } else { parent })
                .join(name)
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
                    Some((
                        canonical_path(input.path.as_ref()?),
                        format!("the input {}", input.name()),
                    ))
                })
                .collect(),
        )
    }

    /// Reserves `path` for `purpose`. It fails if the path is already an input or another output.
    pub fn claim(&mut self, path: &Path, purpose: String) -> Result<(), String> {
        if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
            return Ok(());
        }
        let key = canonical_path(path);
        if let Some(owner) = self.0.get(&key) {
            return Err(format!("writing {} would replace {owner}", path.display()));
        }
        self.0.insert(key, purpose);
        Ok(())
    }
}
