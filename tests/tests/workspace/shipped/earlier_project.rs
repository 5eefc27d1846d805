//! A project as the release afc3b66 made it with `init` and `add maventa`, through an upgrade.
//!
//! The snapshot in `fixtures/upgrade/` is what that release gives for the sample. Do not update it.

use std::{path::Path, process::Command};

use termwise_codegen::{Inputs, check, project::upgrade};
use xtask::{api::Release, public::Types, scratch};

use super::{
    MAVENTA, TERMS, copy_from, edit, note, read, release, shipped, swap_references, write,
};
use crate::{project::Project, support::fixture};

const SAMPLE: &str = "maventa/paddles.json";
const SNAPSHOT: &str = "maventa/snapshots/paddles.json.snap";
const TYPES: [&str; 3] =
    ["generated/src/maventa/types.rs", "generated/src/ubl/types.rs", "generated/src/terms.rs"];

const WORKSPACE: &str = r#"[package]
name = "billing-invoices"
version = "0.1.0"
edition = "2024"
publish = false

[workspace]
members = ["generated"]

[workspace.dependencies]
termwise-runtime = { version = "=0.1.0" }
"#;

const MANIFEST: &str = r#"[package]
name = "billing-invoices-generated"
version = "0.1.0"
edition = "2024"
publish = false

[lib]
path = "src/lib.rs"

[dependencies]
termwise-runtime.workspace = true
"#;

/// The calls of that release's `src/main.rs` and `tests/project.rs`, in one program.
const MAIN: &str = r#"use scratch_upgraded as termwise_generated;

fn main() -> std::process::ExitCode {
    let Some(samples) = std::env::var_os("SAMPLES") else {
        return termwise::run(termwise_generated::formats::FORMATS);
    };
    termwise::samples::check(termwise_generated::formats::FORMATS, std::path::Path::new(&samples)).unwrap();
    std::process::ExitCode::SUCCESS
}
"#;

const COMMENT: &str = "# Our customers send these two the other way round.\n";
const OUR_ROW: &str = "\"attachments[].description[].language\" = \"we write only in English\"";

fn make_project(earlier: &Release, root: &Path) {
    let inputs = [TERMS, MAVENTA, "mappings/ubl.", "mappings/codes/maventa-"];
    copy_from(earlier, root, &inputs);
    copy_from(earlier, root, &["schemas/maventa/", "schemas/ubl/", "generated/src/lib.rs"]);
    copy_from(earlier, root, &TYPES);
    write(root, "Cargo.toml", WORKSPACE);
    write(root, "generated/Cargo.toml", MANIFEST);
    for path in [SAMPLE, SNAPSHOT] {
        write(root, &format!("samples/{path}"), &fixture(&format!("upgrade/{path}")));
    }
    let list = "# The rows of the table that no sample exercises.\nBT-6 = document.currency.taxCurrency.code\n";
    write(root, "samples/maventa/snapshots/unexercised.txt", list);

    swap_references(root, MAVENTA);
    edit(root, MAVENTA, "BT-11 = ", &format!("{COMMENT}BT-11 = "));
    let row = OUR_ROW
        .replace("we write only in English", "EN 16931 does not record the language of a text");
    edit(root, MAVENTA, &row, OUR_ROW);
}

#[test]
fn its_edits_its_names_its_program_and_its_snapshots_survive() {
    let (folder, earlier) = (tempfile::tempdir().unwrap(), release("afc3b66"));
    let root = folder.path();
    make_project(&earlier, root);
    assert!(note(root).unwrap().contains("terms, maventa, ubl"));

    let done = upgrade(root).unwrap();
    let said = done.to_string();
    assert!(done.is_complete && said.matches("conflict").count() == 1, "{said}");
    assert!(
        said.contains("maventa.toml, [unmapped] attachments[].description[].language"),
        "{said}"
    );
    let table = read(root, MAVENTA);
    for kept in [COMMENT, OUR_ROW, "XT-2 = \"endpoints.receiver.network\""] {
        assert!(table.contains(kept), "{kept}");
    }
    assert_eq!(read(root, "mappings/ubl.toml"), shipped("mappings/ubl.toml"));
    assert_eq!(check(root).unwrap().to_string(), "Generated files are up to date.");
    for path in TYPES {
        let before = Types::parse(&earlier.files[path]).unwrap();
        let lost_in = |code: String| before.lost_in(&Types::parse(&code).unwrap());
        // Only a vendor's change may take a name away. A snapshot in `released/` lists those.
        assert_eq!(lost_in(read(root, path)), lost_in(shipped(path)), "{path}");
    }

    let cli = format!(
        "termwise = {{ path = {:?}, default-features = false }}\n",
        xtask::root().join("cli")
    );
    let project = Project::with_dependencies("upgraded", &Inputs::read(root).unwrap(), MAIN, &cli);
    project.cargo(&["build", "--quiet"]);
    let mut samples = Command::new(xtask::target().join("debug/scratch-upgraded"));
    samples.env("SAMPLES", root.join("samples")).env("INSTA_UPDATE", "no");
    samples.env_remove("UPDATE_SNAPSHOTS").env_remove("INSTA_FORCE_PASS");
    scratch::output(&mut samples).unwrap_or_else(|error| panic!("{error}"));

    let sample = format!("samples/{SAMPLE}");
    edit(root, &sample, "\"dueDate\"", "\"projectReference\": [{\"id\": \"P-1\"}], \"dueDate\"");
    let sample = root.join(sample);
    let terms = project.run(&["convert", "--to", "terms", sample.to_str().unwrap()]);
    assert!(terms.contains("\"BT-12\": \"P-1\""), "{terms}");
}
