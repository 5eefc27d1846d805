//! Names a project's own command for `regen` in the files that it writes.
//!
//! The command follows from the project's files, and not from how the generator was started. So
//! `regen --check` gives the same answer from the program, an xtask and a test.

use std::path::Path;

use crate::{cargo::read_toml, emit::Files, manifest, output::MARK};

/// What stands for [`MARK`] in a project with an xtask. Earlier releases wrote it in every project.
const XTASK_MARK: &str = "Written by `cargo xtask regen`";

/// Whether `text` says that `regen` wrote it.
pub(crate) fn has_mark(text: &str) -> bool {
    text.contains(MARK) || text.contains(XTASK_MARK)
}

/// Puts the command of the project at `root` in each file's first line, and in the manifest.
pub(crate) fn name_command(root: &Path, files: &mut Files) {
    let (wrong, right) = if has_xtask(root) { (MARK, XTASK_MARK) } else { (XTASK_MARK, MARK) };
    for (path, text) in files {
        if path == manifest::FILE || text.lines().next().is_some_and(|line| line.contains(wrong)) {
            *text = text.replacen(wrong, right, 1);
        }
    }
}

/// A generated file as it would be in a project without an xtask, for comparing it with another.
pub(crate) fn with_plain_command(file: &[u8]) -> Vec<u8> {
    String::from_utf8_lossy(file).replacen(XTASK_MARK, MARK, 1).into_bytes()
}

/// Whether `cargo xtask` exists in the project, and links the generator.
fn has_xtask(root: &Path) -> bool {
    let has = |file: &str, table: &str, key: &str| {
        read_toml(&root.join(file))
            .is_some_and(|document| document.get(table).and_then(|all| all.get(key)).is_some())
    };
    has("xtask/Cargo.toml", "dependencies", "termwise-codegen")
        && (has(".cargo/config.toml", "alias", "xtask") || has(".cargo/config", "alias", "xtask"))
}
