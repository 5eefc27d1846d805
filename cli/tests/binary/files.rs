//! Many files, and where output may go.

use crate::support::{Folder, TERMS, invoice_as, json};

#[test]
fn one_bad_file_does_not_stop_the_rest() {
    let folder = Folder::new();
    folder.put("in/a.json", invoice_as("basware"));
    folder.put("in/bad.json", "{");
    folder.put("in/sub/c.xml", invoice_as("ubl"));
    folder.put("in/notes.txt", "no document");
    folder
        .run("convert --to oxygen --out-dir out --report r.json in", "")
        .refused(1, &["bad.json", "3 files: 2 converted, 1 failed"]);
    ["out/a.json", "out/sub/c.json"]
        .iter()
        .for_each(|name| assert_eq!(json(&folder.get(name))["id"], "2026-0042"));
    assert_eq!(folder.path("out").read_dir().unwrap().count(), 2, "something else was left there");
    assert!(
        json(&folder.get("r.json"))["entries"][0]["file"].as_str().unwrap().ends_with("a.json")
    );
    folder.run("check in", "").refused(1, &["3 files: 2 valid, 1 failed"]);
}

#[test]
fn an_output_never_replaces_an_input_or_another_output() {
    let folder = Folder::new();
    folder.put("a.json", TERMS);
    folder.put("b/a.json", TERMS.replace("2026-0042", "other"));
    folder
        .run("convert --to oxygen -o ./b/../a.json a.json", "")
        .refused(2, &["would replace the input"]);
    folder
        .run("convert --to oxygen --report a.json a.json", "")
        .refused(2, &["would replace the input"]);
    folder
        .run("convert --to oxygen --report x -o x a.json", "")
        .refused(2, &["would replace the output"]);
    folder
        .run("convert --to oxygen --out-dir . a.json", "")
        .refused(1, &["would replace the input"]);
    assert_eq!(folder.get("a.json"), TERMS);
    folder
        .run("convert --to oxygen --out-dir out a.json b/a.json", "")
        .refused(1, &["would replace the output of a.json"]);
    assert_eq!(json(&folder.get("out/a.json"))["id"], "2026-0042");
}

#[test]
fn an_output_is_replaced_whole_or_not_at_all() {
    let folder = Folder::new();
    folder.put("out.xml", "old");
    folder.run("convert --to ubl -o out.xml", "{\"BT-1\": \"7\"}").refused(1, &["BT-2"]);
    assert_eq!(folder.get("out.xml"), "old");
    // A second name keeps the old content only if the file is replaced rather than written into.
    std::fs::hard_link(folder.path("out.xml"), folder.path("link")).unwrap();
    folder.run("convert --to ubl -o out.xml", TERMS).done();
    assert_eq!((folder.get("out.xml"), folder.get("link")), (invoice_as("ubl"), "old".to_owned()));
    folder.run("convert --to ubl -o no/out.xml", TERMS).refused(1, &["cannot write no/out.xml"]);
    folder.run("convert --to ubl absent.json", "").refused(1, &["absent.json: cannot read it"]);
}

#[test]
fn the_next_run_removes_only_abandoned_temporary_files() {
    let folder = Folder::new();
    folder.put("in/a.json", TERMS);
    folder.put("in/sub/b.json", TERMS);
    let abandoned =
        ["out/.termwise-a1B2c3D4e5F6.partial", "out/sub/.termwise-000000000000.partial"];
    let in_use = "out/.termwise-111111111111.partial";
    let kept = [in_use, "out/.termwise-notes.partial", "out/.termwiseconfig"];
    abandoned.iter().chain(&kept).for_each(|name| folder.put(name, "text"));
    let held = std::fs::File::open(folder.path(in_use)).unwrap();
    held.lock().unwrap();
    folder.run("convert --to ubl --out-dir out in", "").done();
    abandoned.iter().for_each(|name| assert!(!folder.path(name).exists(), "{name}"));
    kept.iter().for_each(|name| assert!(folder.path(name).exists(), "{name}"));
}

#[test]
fn files_of_other_kinds_in_a_folder_are_counted() {
    let folder = Folder::new();
    folder.put("in/a.json", TERMS);
    let commands = ["check --schema-only in", "convert --to ubl --out-dir out in"];
    assert!(!folder.run(commands[0], "").done().stderr.contains("file(s) skipped"));
    for name in ["in/notes.txt", "in/sub/invoices.zip", "in/.hidden"] {
        folder.put(name, "no document");
    }
    // First the folder has one document, and then it has two.
    for document in ["in/a.json", "in/b.json"] {
        folder.put(document, TERMS);
        for command in commands {
            let said = folder.run(command, "").done().stderr;
            assert!(said.contains("summary: 2 other file(s) skipped"), "{said}");
        }
    }
}
