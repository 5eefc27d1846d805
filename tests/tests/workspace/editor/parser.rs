//! The schemas allow the same keys and words as the generator's parser.
//!
//! The parser is asked through its diagnostics. At each place it is given every word that its own
//! source has in quotes, and it must call those unknown that the schema lacks.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;
use termwise_codegen::{Inputs, generate};

use super::{SCHEMAS, TERMS, objects};

/// The kind of a file, the keys that lead to a table in it, and the rows without which the parser
/// does not read the rest of that table.
type Place = (&'static str, &'static str, &'static str);

/// Each table that has fixed keys.
const PLACES: &[Place] = &[
    ("table", "", ""),
    ("table", "only.invoice", ""),
    ("table", "documents.invoice", ""),
    ("table", "terms.BT-1", "path=a"),
    ("table", "terms.BG-25", "path=a"),
    ("table", "terms.BT-29", "path=a"),
    ("table", "terms.BT-125", "path=a"),
    ("table", "terms.BT-29.scheme", "path=a"),
    ("table", "constants.a", "value=a"),
    ("table", "restated.BT-115", "path=a"),
    ("table", "implied.a", "by=position"),
    ("table", "envelope.a", "default=uuid"),
    ("table", "unmapped.a", ""),
    ("table", "outside.a", ""),
    ("table", "refused.a", ""),
    ("table", "merged.a", ""),
    ("table", "assumed.BT-1", "value=a"),
    ("table", "doubts.BT-1", "reason=a"),
    ("table", "rules.a", ""),
    ("table", "credit-by-sign", "total=BT-115"),
    ("code-table", "", ""),
    ("code-table", "confirmed.a", ""),
    ("overlay", "", ""),
    ("overlay", "repair", ""),
    ("overlay", "waive", ""),
    ("overlay", "xml", ""),
    ("overlay", "xml.roots.invoice", ""),
    ("overlay", "xml.wrappers", ""),
    ("terms", "", ""),
    ("terms", "terms.BT-1", "name=a cardinality=1..1 type=text"),
    ("terms", "extensions.XT-1000", "name=a type=text"),
    ("terms", "unit-prices", ""),
];

/// Rows whose key is the user's, and whose value is one of some words.
const SHORT_ROWS: [(Place, &str); 3] = [
    (("table", "documents", ""), "invoice"),
    (("table", "envelope", ""), "a"),
    (("overlay", "directions", ""), "invoice"),
];

const MODEL: &str = "[terms]
BT-1 = { name = 'Number', cardinality = '1..1', type = 'identifier' }
BT-29 = { name = 'Seller', cardinality = '0..1', type = 'scheme-identifier' }
BT-115 = { name = 'Due', cardinality = '1..1', type = 'amount' }
BT-125 = { name = 'File', cardinality = '0..1', type = 'binary' }
BG-25 = { name = 'Line', cardinality = '1..n' }
BT-131 = { name = 'Amount', parent = 'BG-25', cardinality = '1..1', type = 'amount' }
";

/// A value that is in no list of words.
const WRONG: &str = "~";

/// The generator's diagnostics for a file that has `keys` at the place, each with `value`.
fn diagnostics((kind, table, needed): Place, keys: &[&str], value: &str) -> String {
    let mut rows: BTreeMap<&str, &str> =
        needed.split(' ').filter_map(|row| row.split_once('=')).collect();
    rows.extend(keys.iter().map(|key| (*key, value)));
    let mut text = if table.is_empty() { String::new() } else { format!("[{table}]\n") };
    for (key, value) in rows {
        text.push_str(&format!("{key:?} = {value:?}\n"));
    }
    // The parser reaches a part's row only if the term has a path, and `unit-prices` only after terms.
    if let Some(term) = table.strip_suffix(".scheme") {
        text.push_str(&format!("[{term}]\npath = 'a'\n"));
    } else if kind == "terms" {
        text.push_str("[terms]\n");
    }
    let mut inputs = Inputs::default();
    // A broken schema stops the generator after it has parsed the TOML files.
    inputs.insert("schemas/acme/invoice.schema.json", "{");
    inputs.insert(TERMS, MODEL);
    let path = match kind {
        "table" => "mappings/acme.toml",
        "code-table" => "mappings/codes/acme.toml",
        "overlay" => "schemas/acme/overlay.toml",
        _ => TERMS,
    };
    inputs.insert(path, text);
    generate(&inputs, true).unwrap_err().to_string()
}

/// Each word in quotes that could be a key, in the generator's files that read TOML.
fn vocabulary() -> BTreeSet<String> {
    let is_key = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_alphanumeric())
            && word.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
    };
    let mut words = BTreeSet::new();
    for file in xtask::files(&xtask::root().join("codegen/src")).unwrap() {
        let source = xtask::read(&file).unwrap();
        if !source.contains("Item<'") {
            continue;
        }
        // One string may have several keys, and may go on in the next line.
        for quoted in source.replace("\\\n", " ").split('"') {
            if quoted.split_whitespace().all(is_key) {
                words.extend(quoted.split_whitespace().map(str::to_owned));
            }
        }
    }
    words
}

/// A schema, and those that it refers to, combines, or has for its items.
fn forms<'a>(root: &'a Value, node: &'a Value) -> Vec<&'a Value> {
    let mut inner: Vec<&Value> = node.get("items").into_iter().collect();
    inner.extend(node["$ref"].as_str().map(|to| root.pointer(&to[1..]).unwrap()));
    inner.extend(["allOf", "anyOf"].into_iter().filter_map(|key| node[key].as_array()).flatten());
    std::iter::once(node).chain(inner.into_iter().flat_map(|own| forms(root, own))).collect()
}

/// The schemas that apply to the value under the dotted `keys`.
fn schemas_at(kind: &str, keys: &str) -> Vec<&'static Value> {
    let root: &'static Value = &SCHEMAS[kind];
    let mut nodes = forms(root, root);
    for key in keys.split('.').filter(|key| !key.is_empty()) {
        let inner = nodes
            .into_iter()
            .filter_map(|node| node["properties"].get(key).or(node.get("additionalProperties")));
        nodes = inner.flat_map(|node| forms(root, node)).collect();
    }
    nodes
}

fn schema_keys((kind, table, _): Place) -> BTreeSet<&'static str> {
    let nodes = schemas_at(kind, table).into_iter();
    let tables = nodes.filter_map(|node| node["properties"].as_object());
    tables.flat_map(|keys| keys.keys()).map(String::as_str).collect()
}

/// Whether it is the id of a term or a group. Those differ between the two models.
fn is_id(word: &str) -> bool {
    ["BT-", "BG-", "XT-", "XG-"].into_iter().any(|start| word.starts_with(start))
}

/// The words that the schema lists for a key's value.
fn schema_words((kind, table, _): Place, key: &str) -> BTreeSet<String> {
    let mut values: Vec<&Value> = Vec::new();
    for node in schemas_at(kind, &format!("{table}.{key}")) {
        values.extend(node.get("const"));
        values.extend(node["enum"].as_array().into_iter().flatten());
    }
    let words = values.into_iter().filter_map(Value::as_str);
    words.filter(|word| !is_id(word)).map(str::to_owned).collect()
}

/// The words that the parser takes for a key's value. There are none if it takes any.
fn parser_words(place: Place, key: &str) -> BTreeSet<String> {
    let said = diagnostics(place, &[key], WRONG);
    for fault in said.split("\n\n") {
        let title = fault.lines().next().unwrap_or_default();
        if !title.contains(&format!("`{WRONG}`")) {
            continue;
        }
        if let Some((_, list)) = fault.split_once("expected one of: ") {
            return list.split(", ").filter(|word| !is_id(word)).map(str::to_owned).collect();
        }
        // A diagnostic does not show a long list, so each word is tried.
        if fault.contains("did you mean") {
            let mut words = vocabulary();
            words.extend(schema_words(place, key));
            words.retain(|word| {
                !diagnostics(place, &[key], word).contains(&title.replace(WRONG, word))
            });
            return words;
        }
    }
    BTreeSet::new()
}

#[test]
fn each_table_with_fixed_keys_is_among_the_places() {
    let reached: Vec<&Value> =
        PLACES.iter().flat_map(|(kind, table, _)| schemas_at(kind, table)).collect();
    for node in SCHEMAS.values().flat_map(objects) {
        let has_fixed_keys = node["additionalProperties"].as_bool() == Some(false)
            && node["properties"].get("BT-1").is_none();
        let is_reached = reached.iter().any(|own| std::ptr::eq(*own, node));
        assert!(is_reached || !has_fixed_keys, "add a place to PLACES for {node}");
    }
}

#[test]
fn the_schemas_have_the_parsers_keys() {
    let vocabulary = vocabulary();
    assert!(["write-unless", "tolerates", "to-json"].iter().all(|key| vocabulary.contains(*key)));
    let mut faults = Vec::new();
    for &place in PLACES {
        let keys = schema_keys(place);
        let is_unknown = |said: &str, key: &str| said.contains(&format!("unknown key `{key}`"));
        let others: Vec<&str> =
            vocabulary.iter().map(String::as_str).filter(|word| !keys.contains(*word)).collect();
        for some in others.chunks(50) {
            let said = diagnostics(place, some, WRONG);
            for key in some.iter().filter(|key| !is_unknown(&said, key)) {
                faults
                    .push(format!("{place:?}: the parser takes `{key}`, and the schema does not"));
            }
        }
        for key in keys {
            if is_unknown(&diagnostics(place, &[key], WRONG), key) {
                faults
                    .push(format!("{place:?}: the schema takes `{key}`, and the parser does not"));
            }
        }
    }
    assert!(faults.is_empty(), "update codegen/src/editor/:\n{}", faults.join("\n"));
}

#[test]
fn the_schemas_have_the_parsers_words() {
    let mut rows = SHORT_ROWS.to_vec();
    for &place in PLACES {
        rows.extend(schema_keys(place).into_iter().map(|key| (place, key)));
    }
    let mut lists = 0;
    for (place, key) in rows {
        let words = parser_words(place, key);
        assert_eq!(
            schema_words(place, key),
            words,
            "update codegen/src/editor/: `{key}` {place:?}"
        );
        lists += usize::from(!words.is_empty());
    }
    assert!(lists > 20);
}
