//! No option of a row is ignored: it changes the generated mappers, or `regen` refuses it.

use termwise_codegen::{Inputs, generate};

use crate::support::real_inputs;

const SCHEMA: &str = r#"{"type": "object", "additionalProperties": false, "properties": {
    "currency": {"type": "string"}, "due": {"type": "number"}, "legal": {"type": "string"},
    "a": {"type": "string"}, "b": {"type": "string"}}}"#;

/// The rows around the one that is tried, which ends in `OPTION`.
const PLACES: [(&str, &str); 9] = [
    (
        "a row",
        r#"BT-10 = { path = "a"OPTION }
        BT-11 = "b""#,
    ),
    ("a fallback", r#"BT-10 = ["a", { path = "b"OPTION }]"#),
    (
        "a conditional row",
        r#"BT-10 = { path = "a", unless = { BT-5 = ["USD"] }OPTION }
        BT-11 = "b""#,
    ),
    (
        "a copy",
        r#"BT-10 = ["a", "b"]
        BT-11 = { path = "a", copy = trueOPTION }"#,
    ),
    (
        "a piece",
        r#"BT-10 = [{ path = "a", form = "{} - *" }, "b"]
        BT-11 = { path = "a", form = "* - {}"OPTION }"#,
    ),
    (
        "a prefix",
        r#"BT-10 = ["a", "b"]
        BT-11 = { path = "a", transform = "hash-prefix"OPTION }"#,
    ),
    ("a part", r#"BT-30 = { path = "a", scheme = { path = "b"OPTION } }"#),
    ("joined fields", r#"BT-10 = { join = ["a", "b"], separator = "-"OPTION }"#),
    (
        "a shared field",
        r#"BT-82 = { path = "a"OPTION }
        BT-11 = "b""#,
    ),
];

const OPTIONS: [&str; 21] = [
    r#"when = { BT-5 = ["EUR"] }"#,
    r#"write-when = { BT-5 = ["EUR"] }"#,
    r#"write-unless = { BT-5 = ["EUR"] }"#,
    r#"beside = "BT-27""#,
    r#"beside = ["BT-27", "BT-5"]"#,
    r#"unconfirmed = "why""#,
    r#"default = "x""#,
    r#"write-default = "x""#,
    r#"takes = "x*""#,
    r#"takes-not = "x*""#,
    r#"codes = "words""#,
    r#"impact = "none""#,
    r#"date-form = "YYYYMMDD""#,
    r#"lengths = [2]"#,
    "once = true",
    "required = true",
    "again = true",
    "otherwise = true",
    "echo = true",
    "negate = true",
    "sum = true",
];

/// The code of the format's mappers, unless `regen` refuses the rows.
fn mappers(base: &Inputs, rows: &str) -> Option<Vec<String>> {
    let mut inputs = base.clone();
    let table = "version = 2\n[absent]\nrest = \"no field\"\n[terms]\nBT-5 = \"currency\"\nBT-115 = \"due\"\nBT-27 = \"legal\"";
    inputs.insert("mappings/acme.toml", format!("{table}\n{rows}"));
    let files = generate(&inputs, true).ok()?.files.into_iter();
    Some(
        files
            .filter(|(path, _)| path.contains("/acme/") && !path.ends_with("types.rs"))
            .map(|(_, text)| text)
            .collect(),
    )
}

#[test]
fn each_option_in_each_place_takes_effect_or_is_refused() {
    let mut base = Inputs::default();
    let terms = real_inputs().get("mappings/terms.toml").unwrap().to_owned();
    let is_wanted = |line: &&str| {
        let ids = "[terms] BT-5 BT-10 BT-11 BT-27 BT-30 BT-82 BT-115 BG-4 BG-16 BG-22";
        ids.split(' ').any(|id| line.split(' ').next() == Some(id))
    };
    base.insert(
        "mappings/terms.toml",
        terms.lines().filter(is_wanted).collect::<Vec<_>>().join("\n"),
    );
    base.insert("schemas/acme/invoice.schema.json", SCHEMA);
    base.insert("mappings/codes/words.toml", "[confirmed]\nword = \"x\"");
    let (mut ignored, mut effective) = (Vec::new(), 0);
    for (place, rows) in PLACES {
        let plain = mappers(&base, &rows.replace("OPTION", ""))
            .unwrap_or_else(|| panic!("{place} is refused"));
        for option in OPTIONS.into_iter().chain([r#"read-only = "why""#]) {
            match mappers(&base, &rows.replace("OPTION", &format!(", {option}"))) {
                // A fallback is only read in any case, as `read-only` asks.
                Some(code)
                    if code == plain
                        && !(place == "a fallback" && option.starts_with("read-only")) =>
                {
                    ignored.push(format!("{option} on {place}"));
                }
                Some(_) => effective += 1,
                None => {}
            }
        }
    }
    assert!(ignored.is_empty(), "{ignored:#?}");
    assert!(effective > 80, "{effective}");
}
