//! The formats and the term model that termwise ships: referring to them, and upgrading copies of them.

mod checkout;
mod earlier_project;
mod referring;
mod upgrading;

use std::{collections::BTreeMap, fs, path::Path};

use termwise_codegen::check;
use xtask::api::Release;

const MAVENTA: &str = "mappings/maventa.toml";
const TERMS: &str = "mappings/terms.toml";

/// The file as this repository has it.
fn shipped(path: &str) -> String {
    read(&xtask::root(), path)
}

fn read(root: &Path, path: &str) -> String {
    xtask::read(&root.join(path)).unwrap()
}

fn write(root: &Path, path: &str, text: &str) {
    xtask::write(&root.join(path), text).unwrap();
}

/// Replaces the first `old` in a file, which must have it.
fn edit(root: &Path, path: &str, old: &str, new: &str) {
    let text = read(root, path);
    assert!(text.contains(old), "{path} has no {old}");
    write(root, path, &text.replacen(old, new, 1));
}

/// Makes a table for Maventa take the project's reference for the contract's, and the reverse.
fn swap_references(root: &Path, table: &str) {
    edit(root, table, "BT-11 = \"document.project", "BT-11 = \"document.contractDocument");
    edit(root, table, "BT-12 = \"document.contractDocument", "BT-12 = \"document.project");
}

fn release(commit: &str) -> Release {
    Release::read(&xtask::root().join(format!("{}/{commit}.tar.gz", xtask::api::FOLDER))).unwrap()
}

/// Writes those of a release's files whose paths start with one of `starts`.
fn copy_from(release: &Release, root: &Path, starts: &[&str]) {
    for (path, text) in &release.files {
        if starts.iter().any(|start| path.starts_with(start)) {
            write(root, path, text);
        }
    }
}

/// The line in which `regen` says that copies are behind.
fn note(root: &Path) -> Option<String> {
    let said = check(root).unwrap().to_string();
    said.lines().find(|line| line.starts_with("note: ")).map(str::to_owned)
}

fn contents(root: &Path) -> BTreeMap<std::path::PathBuf, Vec<u8>> {
    let files = xtask::files(root).unwrap().into_iter();
    files.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}
