//! `diff` and `regen --check` in ordinary repositories.

use std::{fs, path::Path};

use serde_json::json;
use tempfile::TempDir;
use termwise_codegen::{check, diff, project::root_around, regen};

use super::{LOCK, SCHEMA, closed, git, rows, text};

fn put(root: &Path, path: &str, members: &[&str]) {
    xtask::write(
        &root.join(path),
        &format!("{:#}", closed(members.iter().map(|name| (*name, text())).collect())),
    )
    .unwrap();
}

fn commit(root: &Path) {
    git(root, "add --all");
    git(root, "commit --quiet --allow-empty --message next");
}

fn repository() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    git(folder.path(), "init --quiet --initial-branch main");
    folder
}

fn change(root: &Path, members: &[&str]) {
    put(root, SCHEMA, members);
    regen(root).unwrap();
    commit(root);
}

#[test]
fn before_the_first_commit_everything_is_new() {
    let folder = repository();
    put(folder.path(), SCHEMA, &["a"]);
    let report = diff(folder.path(), "HEAD").unwrap();
    assert!(rows(&report)[0].contains("format added") && !report.is_breaking(), "{report}");
}

#[test]
fn a_branch_is_compared_with_where_it_began_and_merges_with_its_names() {
    let folder = repository();
    let root = folder.path();
    change(root, &["a", "z"]);
    git(root, "branch mine");
    change(root, &["a", "theirs", "z"]);
    git(root, "checkout --quiet mine");
    change(root, &["a", "mine", "z"]);
    for revision in ["main", "main...HEAD", "main...mine"] {
        let rows = rows(&diff(root, revision).unwrap());
        assert!(rows.len() == 1 && rows[0].starts_with("| `mine` | added"), "{revision}: {rows:?}");
    }
    assert!(diff(root, "main..HEAD").unwrap().is_breaking());

    let merge = std::process::Command::new("git")
        .current_dir(root)
        .args("-c user.name=T -c user.email=t@example.com merge main".split(' '))
        .output();
    assert!(
        !merge.unwrap().status.success()
            && xtask::read(&root.join(LOCK)).unwrap().contains("<<<<<<<")
    );
    put(root, SCHEMA, &["a", "mine", "theirs", "z"]);
    regen(root).unwrap();
    assert!(
        !xtask::read(&root.join(LOCK)).unwrap().contains("<<<<<<<")
            && check(root).unwrap().changes.is_empty()
    );
}

#[test]
fn a_checkout_with_crlf_is_fresh() {
    let folder = repository();
    change(folder.path(), &["a"]);
    for path in git(folder.path(), "ls-files").lines().map(|path| folder.path().join(path)) {
        fs::write(&path, fs::read_to_string(&path).unwrap().replace('\n', "\r\n")).unwrap();
    }
    assert_eq!(check(folder.path()).unwrap().changes, []);
    assert!(diff(folder.path(), "HEAD").unwrap().to_string().contains("No changes."));
}

#[test]
fn code_that_only_the_generator_has_changed_is_not_called_unchanged() {
    let folder = repository();
    change(folder.path(), &["a"]);
    fs::write(folder.path().join("generated/src/acme/types.rs"), "// From an earlier generator.")
        .unwrap();
    commit(folder.path());
    regen(folder.path()).unwrap();
    let report = diff(folder.path(), "HEAD").unwrap().to_string();
    assert!(report.contains("Only the generator has changed the code."), "{report}");
}

#[test]
fn the_command_in_a_files_first_line_is_no_change() {
    let folder = repository();
    let write = |path: &str, text: &str| xtask::write(&folder.path().join(path), text).unwrap();
    write("xtask/Cargo.toml", "[dependencies]\ntermwise-codegen = \"0.1\"\n");
    write(".cargo/config.toml", "[alias]\nxtask = \"run --package xtask --\"\n");
    change(folder.path(), &["a"]);
    regen(folder.path()).unwrap();
    commit(folder.path());
    let code = xtask::read(&folder.path().join("generated/src/lib.rs")).unwrap();
    assert!(code.starts_with("// Written by `cargo xtask regen`"), "{code}");
    let report = diff(folder.path(), "HEAD").unwrap().to_string();
    assert!(report.contains("No changes.") && !report.contains("generator"), "{report}");
}

#[test]
fn the_root_is_found_from_a_subfolder_but_not_among_a_vendors_files() {
    let folder = repository();
    let inner = folder.path().join("schemas/acme/vendor");
    put(&inner, "schemas/part.json", &["a"]);
    assert_eq!(root_around(&inner).unwrap(), folder.path());
}

fn refer_to_vendor(root: &Path) {
    xtask::write(&root.join(SCHEMA), &json!({"$ref": "vendor/bill.json"}).to_string()).unwrap();
}

#[cfg(unix)]
#[test]
fn links_are_followed_in_the_commit_too() {
    for (link, target) in
        [("schemas/acme", "../specs"), (SCHEMA, "../../specs/invoice.schema.json")]
    {
        let folder = repository();
        let root = folder.path();
        put(root, "specs/invoice.schema.json", &["a", "b"]);
        fs::create_dir_all(root.join(link).parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(target, root.join(link)).unwrap();
        commit(root);
        assert!(diff(root, "HEAD").unwrap().to_string().contains("No changes."));
        put(root, "specs/invoice.schema.json", &["a"]);
        assert!(diff(root, "HEAD").unwrap().is_breaking(), "{link}");
    }
}

#[test]
fn a_submodule_is_read_at_the_commit_that_the_revision_has() {
    let (vendor, folder) = (repository(), repository());
    put(vendor.path(), "bill.json", &["a", "b"]);
    commit(vendor.path());
    refer_to_vendor(folder.path());
    git(
        folder.path(),
        &format!("submodule --quiet add {} schemas/acme/vendor", vendor.path().display()),
    );
    commit(folder.path());
    let inner = folder.path().join("schemas/acme/vendor");
    put(&inner, "bill.json", &["a"]);
    commit(&inner);
    assert!(rows(&diff(folder.path(), "HEAD").unwrap())[0].starts_with("| `b` | removed"));
    git(folder.path(), "mv schemas/acme/vendor schemas/acme/theirs");
    xtask::write(&folder.path().join(SCHEMA), r#"{"$ref": "theirs/bill.json"}"#).unwrap();
    assert!(rows(&diff(folder.path(), "HEAD").unwrap())[0].starts_with("| `b` | removed"));
}

#[cfg(unix)]
#[test]
fn files_that_git_does_not_have_are_named_and_never_called_unchanged() {
    for is_ignored in [true, false] {
        let (outside, folder) = (tempfile::tempdir().unwrap(), repository());
        refer_to_vendor(folder.path());
        let vendor = folder.path().join("schemas/acme/vendor");
        match is_ignored {
            true => fs::write(folder.path().join(".gitignore"), "vendor\n").unwrap(),
            false => std::os::unix::fs::symlink(outside.path(), &vendor).unwrap(),
        }
        put(&vendor, "bill.json", &["a"]);
        commit(folder.path());
        let report = diff(folder.path(), "HEAD").unwrap();
        let shown = report.to_string();
        assert!(
            !report.is_complete()
                && shown.contains("vendor/bill.json")
                && !shown.contains("No changes"),
            "{shown}"
        );
    }
}

#[test]
fn a_project_that_has_moved_is_compared_with_its_old_folder() {
    let folder = repository();
    change(folder.path(), &["a", "b"]);
    let inner = folder.path().join("invoicing");
    fs::create_dir(&inner).unwrap();
    git(folder.path(), "mv schemas generated termwise.lock invoicing");
    put(&inner, SCHEMA, &["a"]);
    assert!(rows(&diff(&inner, "HEAD").unwrap())[0].starts_with("| `b` | removed"));
}
