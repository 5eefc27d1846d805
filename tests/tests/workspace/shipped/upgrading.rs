//! `upgrade`, and the note of `regen` about copies that are behind.

use std::fs;

use tempfile::TempDir;
use termwise_codegen::{
    check,
    project::{add_shipped, shipped_files, upgrade},
    regen,
};
use xtask::public::Types;

use super::{MAVENTA, TERMS, contents, copy_from, edit, note, read, release, shipped, write};

/// The model and Maventa, as they were copied from a release.
fn copied(commit: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let starts = [TERMS, MAVENTA, "mappings/codes/maventa-", "schemas/maventa/"];
    copy_from(&release(commit), folder.path(), &starts);
    folder
}

#[test]
fn unedited_copies_of_the_first_release_are_replaced_and_new_files_come_along() {
    let (folder, first) = (tempfile::tempdir().unwrap(), release("eb64e2b"));
    let root = folder.path();
    let starts = [TERMS, "mappings/basware.", "mappings/codes/", "schemas/basware/"];
    copy_from(&first, root, &starts);
    assert!(note(root).unwrap().contains("terms, basware"));

    let done = upgrade(root).unwrap();
    assert!(done.is_complete && !done.to_string().contains("conflict"), "{done}");
    for path in [
        "mappings/basware.toml",
        "mappings/codes/vat-address.toml",
        "mappings/codes/bpc-unit.toml",
        "schemas/basware/error.schema.json",
    ] {
        assert_eq!(read(root, path), shipped(path), "{path}");
    }
    let types = "generated/src/basware/types.rs";
    let (before, after) = (Types::parse(&first.files[types]), Types::parse(&read(root, types)));
    assert_eq!(before.unwrap().lost_in(&after.unwrap()), Vec::<String>::new());
    assert_eq!(check(root).unwrap().to_string(), "Generated files are up to date.");
}

#[test]
fn a_name_that_only_the_lock_file_has_is_kept() {
    let folder = copied("eb64e2b");
    let root = folder.path();
    regen(root).unwrap();
    edit(root, "termwise.lock", "\"format_name: ", "\"our_name: ");
    upgrade(root).unwrap();
    assert!(read(root, "generated/src/maventa/types.rs").contains("pub our_name:"));
}

#[test]
fn a_format_whose_upgrade_would_not_pass_is_left_and_the_others_are_upgraded() {
    let folder = copied("afc3b66");
    let root = folder.path();
    // termwise now maps this field to a term.
    edit(root, MAVENTA, "\"endpoints.receiver.network\" =", "# ");
    edit(root, MAVENTA, "[constants]", "[constants]\n\"endpoints.receiver.network\" = \"OURS\"");
    let of_maventa = || {
        let mut files = contents(root);
        files.retain(|path, _| {
            let path = path.strip_prefix(root).unwrap();
            !path.starts_with("generated") && path.to_string_lossy().contains("maventa")
        });
        files
    };
    let before = of_maventa();

    let done = upgrade(root).unwrap();
    let said = done.to_string();
    assert!(!done.is_complete && said.contains("Left `maventa` as it was"), "{said}");
    assert!(said.contains("`endpoints.receiver.network` already holds a term"), "{said}");
    assert!(said.contains("with your edits in mappings/maventa.toml."), "{said}");
    assert!(of_maventa() == before);
    assert_eq!(read(root, TERMS), shipped(TERMS));
    assert!(note(root).unwrap().contains("copies of maventa;"));
}

#[test]
fn a_file_keeps_its_line_ends_and_a_table_that_is_no_copy_is_named() {
    let folder = copied("afc3b66");
    let root = folder.path();
    write(root, TERMS, &read(root, TERMS).replace('\n', "\r\n"));
    for path in [MAVENTA, "schemas/maventa/overlay.toml"] {
        let text = read(root, path);
        let rows: Vec<_> = text.lines().filter(|line| !line.starts_with('#')).collect();
        write(root, path, &rows.join("\n"));
    }
    let said = upgrade(root).unwrap().to_string();
    assert_eq!(
        std::fs::read_to_string(root.join(TERMS)).unwrap(),
        shipped(TERMS).replace('\n', "\r\n")
    );
    assert!(said.contains("mappings/maventa.toml is too unlike termwise's"), "{said}");
}

#[test]
fn a_failed_write_leaves_every_file_as_it_was() {
    let folder = copied("afc3b66");
    let root = folder.path();
    write(root, "docs", "a file in the way of a folder");
    let before = contents(root);
    assert!(upgrade(root).is_err());
    assert!(contents(root) == before);
}

#[test]
fn a_copy_of_any_version_is_merged_against_its_original() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    let (codes, mut earlier) = ("mappings/codes/maventa-scheme.toml", shipped_files());
    earlier.insert(codes.to_owned(), shipped(codes).replace("GTIN = ", "EAN = ").into_bytes());
    add_shipped(root, "maventa", &earlier).unwrap();
    edit(root, codes, "GLN = \"0088\"\n", "# We have no GLN.\n");
    assert!(note(root).is_some());

    let said = upgrade(root).unwrap().to_string();
    assert!(said.contains(&format!("merged  {codes}")) && !said.contains("conflict"), "{said}");
    let merged = read(root, codes);
    assert!(merged.contains("GTIN = ") && merged.contains("# We have no GLN.\n"), "{merged}");
    assert!(!merged.contains("EAN = ") && !merged.contains("GLN = "), "{merged}");

    // An edit that restores an earlier release's file is an edit too.
    write(root, codes, &release("afc3b66").files[codes]);
    assert_eq!(note(root), None);
}

#[test]
fn no_note_is_given_for_a_format_that_only_has_the_name_nor_in_termwise_itself() {
    let folder = copied("afc3b66");
    let root = folder.path();
    write(root, "codegen/shipped/versions.lock", "../../Cargo.lock");
    assert_eq!(note(root), None);
    fs::remove_dir_all(root.join("codegen")).unwrap();

    // It has the same rows, as a table for the same schema would, and none of termwise's comments.
    fs::remove_file(root.join(TERMS)).unwrap();
    for path in contents(root).into_keys().filter(|path| path.extension().unwrap() == "toml") {
        let text = xtask::read(&path).unwrap();
        let rows: Vec<_> = text.lines().filter(|line| !line.starts_with('#')).collect();
        xtask::write(&path, &rows.join("\n")).unwrap();
    }
    let table = read(root, MAVENTA);
    assert_eq!(note(root), None);
    upgrade(root).unwrap();
    assert_eq!(read(root, MAVENTA), table);
}
