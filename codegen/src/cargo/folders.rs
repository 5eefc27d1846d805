//! Compares and relates folders as cargo does: by their names, without following links.

use std::path::{Component, Path, PathBuf};

/// The path without `.` and `..`. It must be absolute.
pub(crate) fn normal(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => {
                normal.pop();
            }
            name => normal.push(name),
        }
    }
    normal
}

/// The way from the folder `from` to `to`, as a manifest writes it. Both must be [`normal`].
pub(crate) fn relative(from: &Path, to: &Path) -> String {
    let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        // They are on different drives.
        return to.to_string_lossy().into_owned();
    }
    let up = from.components().skip(shared).map(|_| Component::ParentDir);
    let steps = up.chain(to.components().skip(shared));
    let steps: Vec<_> = steps.map(|step| step.as_os_str().to_string_lossy()).collect();
    if steps.is_empty() { ".".to_owned() } else { steps.join("/") }
}

/// `folder` and those above it that it belongs to, the nearest first. They end at the root of its
/// git repository, or below a build folder.
pub(crate) fn upwards(folder: &Path) -> Vec<&Path> {
    let mut all = Vec::new();
    for above in folder.ancestors() {
        if above != folder && is_build_folder(above) {
            break;
        }
        all.push(above);
        if is_repository(above) {
            break;
        }
    }
    all
}

/// The root of the git repository that `folder` is in.
pub(crate) fn repository_around(folder: &Path) -> Option<&Path> {
    upwards(folder).pop().filter(|top| is_repository(top))
}

fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}

pub(super) fn is_build_folder(folder: &Path) -> bool {
    folder.ends_with("target") || folder.join("CACHEDIR.TAG").exists()
}
