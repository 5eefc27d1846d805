//! Writes output files atomically, and refuses to overwrite an input or another output.

use std::{
    collections::{BTreeSet, HashMap},
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use crate::{failure::Failure, input::Input};

/// A temporary file's name is this prefix, some random letters and digits, and the suffix.
const STAGED_PREFIX: &str = ".termwise-";
const STAGED_RANDOM_LENGTH: usize = 12;
const STAGED_SUFFIX: &str = ".partial";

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
        let folder = target.parent().unwrap_or(Path::new("."));
        remove_abandoned(folder);
        let mut staged = tempfile::Builder::new()
            .prefix(STAGED_PREFIX)
            .rand_bytes(STAGED_RANDOM_LENGTH)
            .suffix(STAGED_SUFFIX)
            .make_in(folder, create_locked)?;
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

/// Creates a temporary file and locks it. The lock tells other runs that the file is in use, and
/// ends with the process.
fn create_locked(path: &Path) -> io::Result<fs::File> {
    let file = fs::File::create_new(path)?;
    // Where the file system has no locks, no run can take one, so none removes the file.
    if file.lock().is_ok() && !path.exists() {
        // Another run removed it before it was locked. This error makes `tempfile` try a new name.
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    Ok(file)
}

fn is_staged_name(name: &str) -> bool {
    let random = name.strip_prefix(STAGED_PREFIX).and_then(|rest| rest.strip_suffix(STAGED_SUFFIX));
    random.is_some_and(|random| {
        random.len() == STAGED_RANDOM_LENGTH && random.chars().all(|c| c.is_ascii_alphanumeric())
    })
}

/// Removes the temporary files that interrupted runs left in a folder, once for each folder. A file
/// that cannot be removed does not stop this run.
fn remove_abandoned(folder: &Path) {
    static CLEANED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    let mut cleaned = CLEANED.lock().unwrap_or_else(PoisonError::into_inner);
    if !cleaned.insert(folder.to_owned()) {
        return;
    }
    let Ok(entries) = folder.read_dir() else { return };
    for entry in entries.flatten() {
        if entry.file_name().to_str().is_some_and(is_staged_name)
            && entry.file_type().is_ok_and(|kind| kind.is_file())
            && let Ok(file) = fs::File::open(entry.path())
            && file.try_lock_shared().is_ok()
        {
            let _ = fs::remove_file(entry.path());
        }
    }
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
