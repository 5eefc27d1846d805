//! The day a schema changes: the names, the report, git, and reading what a vendor has added.

mod behaviour;
mod git;
mod lenient;
mod names;
mod reports;
mod updating;

use std::{path::Path, process::Command};

use serde_json::{Value, json};
use termwise_codegen::{Diff, Inputs, compare, generate};
use xtask::public::Types;

const SCHEMA: &str = "schemas/acme/invoice.schema.json";
const LOCK: &str = "termwise.lock";

/// An object that has only these members.
fn closed(members: Value) -> Value {
    json!({"type": "object", "additionalProperties": false, "properties": members})
}

fn with(mut schema: Value, keyword: &str, value: Value) -> Value {
    schema[keyword] = value;
    schema
}

fn text() -> Value {
    json!({"type": "string"})
}

fn to(definition: &str) -> Value {
    json!({"$ref": format!("#/$defs/{definition}")})
}

/// A project in memory after a run of `regen`.
struct State {
    inputs: Inputs,
    types: String,
}

impl State {
    fn first(schema: &Value, version: u8) -> Self {
        let mut inputs = Inputs::default();
        inputs.insert(SCHEMA, schema.to_string());
        inputs.insert("schemas/acme/overlay.toml", format!("version = {version}"));
        Self::regenerated(inputs)
    }

    fn regenerated(mut inputs: Inputs) -> Self {
        let files = generate(&inputs, true).unwrap_or_else(|error| panic!("{error}")).files;
        inputs.insert(LOCK, files[LOCK].as_str());
        let again = generate(&inputs, true).unwrap().files;
        assert!(
            again == files,
            "a second run changes something:\n{}\n{}",
            files[LOCK],
            again[LOCK]
        );
        Self { inputs, types: files["generated/src/acme/types.rs"].clone() }
    }

    /// The state after a change of one file, and its report. What that calls compatible must be so.
    fn after(&self, path: &str, content: &impl ToString) -> (Self, Diff) {
        let mut inputs = self.inputs.clone();
        inputs.insert(path, content.to_string());
        let (diff, next) = (compare(&self.inputs, &inputs).unwrap(), Self::regenerated(inputs));
        assert_eq!(compare(&self.inputs, &next.inputs).unwrap().to_string(), diff.to_string());
        let lost = self.lost_in(&next);
        assert!(diff.breaks_rust() || lost.is_empty(), "{lost:?}\n{diff}\n{}", content.to_string());
        (next, diff)
    }

    fn lost_in(&self, later: &Self) -> Vec<String> {
        Types::parse(&self.types).unwrap().lost_in(&Types::parse(&later.types).unwrap())
    }

    fn assert_has(&self, code: &str) {
        assert!(self.types.contains(code), "no `{code}` in\n{}", self.types);
    }
}

fn rows(diff: &Diff) -> Vec<String> {
    diff.to_string().lines().filter(|line| line.starts_with("| `")).map(str::to_owned).collect()
}

fn git(folder: &Path, arguments: &str) -> String {
    let settings = "-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false -c protocol.file.allow=always";
    let mut command = Command::new("git");
    xtask::scratch::output(
        command.current_dir(folder).args(settings.split(' ')).args(arguments.split(' ')),
    )
    .unwrap()
}
