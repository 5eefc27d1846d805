//! `diff` against what the mappers do. A table and its schema are edited at random, each result is
//! compiled, and samples are run through it.

use std::collections::BTreeMap;

use fastrand::Rng;
use termwise_codegen::{Inputs, compare, generate};
use xtask::public::Types;

use crate::{project::Project, support::real_inputs};

const SCHEMA: &str = r#"{"type": "object", "additionalProperties": false, "required": ["no"], "properties": {
  "no": {"type": "string", "maxLength": 9}, "v": {"type": "string"}, "day": {"type": "string"},
  "cur": {"type": "string", "default": "EUR"}, "due": {"type": "number"}, "kind": {"enum": ["bill", "refund"]},
  "ref": {"type": "string"}, "ref2": {"type": "string"}, "held": {"type": "number"}, "memo": {"type": "string"},
  "gross": {"type": "number"}, "token": {"type": "string"},
  "rows": {"type": "array", "items": {"type": "object", "additionalProperties": false, "properties": {
    "net": {"type": "number"}, "rate": {"type": "number"}, "pos": {"type": "integer"}, "tag": {"type": "string"}}}}}}"#;

const TABLE: &str = r#"version = 2
placeholders = ["n/a"]
essential = []
[terms]
BT-1 = "no"
BT-2 = { path = "day", date-form = "YYYYMMDD" }
BT-3 = { path = "kind", codes = "acme" }
BT-5 = "cur"
BT-10 = ["ref", "ref2"]
BT-115 = { path = "due" }
BG-25 = "rows[]"
BT-131 = ".net"
BT-152 = { path = ".rate", transform = "fraction" }
[assumed]
BT-130 = { value = "C62", reason = "pieces" }
[constants]
v = "1"
[restated]
BT-115 = "gross"
[implied]
"rows[].pos" = { by = "position" }
[envelope]
token = "optional"
[refused]
held = { reason = "withheld", unless = [0] }
[unmapped]
memo = { reason = "internal", impact = "detail" }
"rows[].tag" = "internal"
[rules]
A-1 = { term = "BT-10", max-length = 3, source = "the vendor" }
[doubts]
BT-115 = { when = { BT-3 = "381" }, reason = "its sign is unsure" }
[absent]
rest = "no field"
"#;

const CODES: &str = "[confirmed]\nbill = \"380\"\nrefund = \"381\"\n";

/// A piece of the schema, the table or the code table, and what may stand in its place.
const EDITS: &[(&str, &[&str])] = &[
    (r#""maxLength": 9"#, &[r#""maxLength": 2"#, r#""maxLength": 30"#]),
    (r#""default": "EUR""#, &[r#""default": "SEK""#, r#""description": "Money""#]),
    (r#""required": ["no"]"#, &[r#""required": []"#, r#""required": ["no", "ref"]"#]),
    (
        r#""memo": {"type": "string"}"#,
        &[
            r#""memo": {"type": "string", "maxLength": 1}"#,
            r#""memo": {"type": "string", "deprecated": true}"#,
        ],
    ),
    (
        r#""tag": {"type": "string"}"#,
        &[r#""tag": {"type": "string", "title": "Tag"}"#, r#""tag": {"enum": ["x"]}"#],
    ),
    (r#"["n/a"]"#, &["[]", r#"["n/a", "R-77"]"#]),
    ("essential = []", &[r#"essential = ["BT-11"]"#]),
    ("YYYYMMDD", &["YYYYDDMM"]),
    (
        r#"["ref", "ref2"]"#,
        &[
            r#"["ref2", "ref"]"#,
            r#"["ref", { path = "ref2", write = true }]"#,
            r#"[{ path = "ref", unconfirmed = "so" }, "ref2"]"#,
        ],
    ),
    (
        r#"path = "due""#,
        &[r#"path = "due", negate = true"#, r#"path = "due", transform = "cents""#],
    ),
    (r#", transform = "fraction""#, &["", r#", write-default = "24""#]),
    (r#""C62""#, &[r#""HUR""#, r#""C62", when = { BT-3 = "381" }"#]),
    (r#"v = "1""#, &[r#"v = "2""#, r#"v = { value = "1", impact = "none" }"#]),
    (r#"BT-115 = "gross""#, &[r#"BT-112 = "gross""#]),
    (r#"token = "optional""#, &[r#"token = "tool-name""#]),
    ("unless = [0]", &["unless = [0, 5]", "unless = [5]"]),
    (r#"impact = "detail""#, &[r#"impact = "material""#, r#"impact = "none""#]),
    ("max-length = 3", &["max-length = 8", r#"form = "R-.*", example = "R-1""#]),
    (r#"BT-3 = "381" }, reason"#, &[r#"BT-3 = "380" }, reason"#]),
    (
        "\"380\"\nrefund = \"381\"",
        &["\"381\"\nrefund = \"380\"", "\"380\"\n[unconfirmed]\nrefund = \"381\""],
    ),
    ("\"withheld\"", &["\"it is kept back\""]),
    ("\"no field\"", &["\"there is no field\""]),
    ("\"pieces\"", &["\"all is sold by the piece\""]),
];

const SAMPLES: [&str; 4] = [
    r#"{"no": "A-100", "v": "1", "day": "20260304", "due": 12.4, "kind": "bill", "ref": "R-77", "memo": "hello", "gross": 12.4,
        "rows": [{"net": 10, "rate": 0.24, "pos": 1, "tag": "y"}, {"net": 0}]}"#,
    r#"{"no": "B", "v": "3", "cur": "EUR", "due": 500, "kind": "refund", "ref": "n/a", "ref2": "Q", "held": 0, "token": "t"}"#,
    r#"{"no": "C", "due": 1, "held": 5}"#,
    r#"{"no": "D", "due": 1, "ref": "P", "ref2": "Q"}"#,
];

/// Prints a line for each sample: whether it parses, and then all that comes of it but for reasons.
const MAIN: &str = r#"use scratch_behaviour::{Error, ReadOptions, Report, formats};

fn entries(report: &Report) -> Vec<String> {
    report.entries().iter().map(|e| format!("{} {:?} {:?} {} {}", e.kind, e.term, e.path, e.value, e.impact)).collect()
}

fn run(name: &str, sample: &str) -> Result<String, Error> {
    let format = formats::find(name).unwrap();
    let (mut invoice, report) = format.read(sample, ReadOptions::default())?;
    let mut judge = termwise_runtime::mapping::Judge::new(&report);
    (format.rules)(&invoice, &mut judge);
    let read = format!("{invoice:?} {:?} {}", entries(&report), judge.breaches.len());
    invoice.project_reference = Some("P".into());
    let (output, report) = format.write(invoice, &[])?;
    Ok(format!("{read} {:?} {:?}", String::from_utf8(output.to_compact()?), entries(&report)))
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    for sample in &arguments[2..] {
        let parses = formats::find(&arguments[1]).unwrap().check_schema(sample, ReadOptions::default()).is_ok();
        println!("{parses} {}", run(&arguments[1], sample).unwrap_or("refused".to_owned()));
    }
}
"#;

fn add(inputs: &mut Inputs, name: &str, [schema, table, codes]: &[String; 3]) {
    inputs.insert(&format!("schemas/{name}/invoice.schema.json"), schema.as_str());
    inputs
        .insert(&format!("mappings/{name}.toml"), table.replace("\"acme\"", &format!("{name:?}")));
    inputs.insert(&format!("mappings/codes/{name}.toml"), codes.as_str());
}

#[test]
fn whatever_changes_behaviour_is_said_to_change_output() {
    let mut model = Inputs::default();
    model.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    let project = |files: &[String; 3]| {
        let mut inputs = model.clone();
        add(&mut inputs, "acme", files);
        inputs
    };
    let first = [SCHEMA, TABLE, CODES].map(str::to_owned);
    let generated =
        generate(&project(&first), true).unwrap_or_else(|error| panic!("{error}")).files;
    let (mut rng, mut all, mut edited) = (Rng::with_seed(1904), model.clone(), BTreeMap::new());
    add(&mut all, "first", &first);
    // Each edit is made once, and some have a second one beside them.
    for (number, (piece, choice)) in
        EDITS.iter().flat_map(|(piece, all)| all.iter().map(move |own| (piece, own))).enumerate()
    {
        let mut files = first.clone().map(|text| text.replacen(piece, choice, 1));
        assert_ne!(files, first, "{piece}");
        if rng.u8(..4) == 0 {
            let (piece, choices) = rng.choice(EDITS).unwrap();
            let choice = rng.choice(*choices).unwrap();
            files = files.map(|text| text.replacen(piece, choice, 1));
        }
        let mut inputs = project(&files);
        inputs.insert(super::LOCK, generated[super::LOCK].as_str());
        let types =
            generate(&inputs, true).unwrap_or_else(|error| panic!("{choice}: {error}")).files;
        let [before, after] = [&generated, &types]
            .map(|own| Types::parse(&own["generated/src/acme/types.rs"]).unwrap());
        let diff = compare(&project(&first), &inputs).unwrap();
        assert!(diff.breaks_rust() || before.lost_in(&after).is_empty(), "{diff}");
        add(&mut all, &format!("edit{number}"), &files);
        edited.insert(format!("edit{number}"), (choice, diff));
    }

    let program = Project::new("behaviour", &all, MAIN);
    program.cargo(&["build", "--quiet"]);
    let run = |name: &str| program.run(&[&[name], &SAMPLES[..]].concat());
    let (expected, mut counts) = (run("first"), [0, 0]);
    assert_eq!(expected.matches("true Invoice").count(), 3, "{expected}");
    for (name, (choice, diff)) in edited {
        let outcome = run(&name);
        assert!(
            outcome == expected || diff.changes_output(),
            "{choice}\n{diff}\n{expected}\n{outcome}"
        );
        assert!(
            diff.breaks_documents() || outcome.lines().all(|line| line.starts_with("true")),
            "{choice}\n{diff}"
        );
        counts[0] += usize::from(outcome != expected);
        counts[1] += usize::from(!diff.changes_output());
    }
    assert!(counts[0] >= 25 && counts[1] >= 4, "changed, and called the same: {counts:?}");
}
