//! Takes back what a command has written, when a later step of it fails.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use crate::Error;

/// Runs `work`, which may write the files at the absolute `paths`. If it fails, each file gets its
/// old content back, and each new file and folder is removed.
pub(super) fn or_undo(
    paths: &[PathBuf],
    work: impl FnOnce() -> Result<(), Error>,
) -> Result<(), Error> {
    let old: Vec<_> = paths.iter().filter_map(|path| Some((path, fs::read(path).ok()?))).collect();
    let new: Vec<_> = paths.iter().filter_map(|path| outermost_missing(path)).collect();
    // The first error is the one that is reported. Errors during the rollback are ignored.
    work().inspect_err(|_| {
        for (path, content) in &old {
            if fs::read(path).ok().as_ref() != Some(content) {
                let _ = fs::write(path, content);
            }
        }
        for path in &new {
            let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
        }
    })
}

/// The first file or folder that writing `path` would make.
fn outermost_missing(path: &Path) -> Option<&Path> {
    let is_missing = |above: &&Path| {
        above.symlink_metadata().is_err_and(|error| error.kind() == io::ErrorKind::NotFound)
    };
    path.ancestors().take_while(is_missing).last()
}
