//! Whenever `diff` calls a random change compatible, what was valid still is, by the `jsonschema` crate.

use fastrand::Rng;
use serde_json::{Value, json};
use termwise_codegen::compare;

use crate::support::{inputs_of, validator};

const NAMES: [&str; 3] = ["a", "b", "c"];

fn schema(rng: &mut Rng, depth: u8) -> Value {
    let (low, high) = (rng.usize(..3), rng.usize(3..7));
    match rng.u8(..if depth == 0 { 9 } else { 15 }) {
        0 => json!({"type": "string"}),
        1 => json!({"type": "string", "maxLength": high}),
        2 => json!({"type": "string", "minLength": high}),
        3 => json!({"enum": &["x", "yy", "zzzzz"][..=low]}),
        4 => json!({"type": "integer", "minimum": low}),
        5 => json!({"type": "number", "maximum": high}),
        6 => json!({"type": ["string", "null"]}),
        7 => json!({"type": "number"}),
        8 => json!({}),
        9 => json!({"type": "array", "items": schema(rng, depth - 1), "minItems": low}),
        10 => json!({"oneOf": [schema(rng, depth - 1), schema(rng, depth - 1)]}),
        11 => json!({"anyOf": [schema(rng, depth - 1), schema(rng, depth - 1)]}),
        _ => object(rng, depth),
    }
}

fn object(rng: &mut Rng, depth: u8) -> Value {
    let members: serde_json::Map<_, _> = NAMES[..rng.usize(1..3)]
        .iter()
        .map(|name| (name.to_string(), schema(rng, depth - 1)))
        .collect();
    json!({"type": "object", "properties": members, "required": &NAMES[..rng.usize(..2)], "additionalProperties": rng.bool()})
}

/// Changes one place, at any depth.
fn change(node: &mut Value, rng: &mut Rng) {
    let inner = ["/properties/a", "/properties/b", "/items", "/oneOf/0", "/oneOf/1", "/anyOf/0"];
    let chosen =
        rng.choice(inner.iter().filter(|at| node.pointer(at).is_some()).collect::<Vec<_>>());
    if let Some(at) = chosen.filter(|_| rng.u8(..4) > 0) {
        return change(node.pointer_mut(at).unwrap(), rng);
    }
    let bound = ["maxLength", "minLength", "minimum", "maximum", "minItems"]
        .into_iter()
        .find(|key| node.get(key).is_some());
    match (rng.u8(..5), bound, node.get("properties").is_some()) {
        (1.., Some(key), _) => node[key] = rng.usize(..9).into(),
        (1, _, true) => node["additionalProperties"] = rng.bool().into(),
        (2, _, true) => node["required"] = json!(&NAMES[..rng.usize(..2)]),
        (3.., _, true) => node["properties"]["c"] = schema(rng, 0),
        (1, ..) => *node = json!({"oneOf": [node.clone(), schema(rng, 0)]}),
        _ => *node = schema(rng, 0),
    }
}

/// A value that has about the shape of a schema, and may well break it.
fn sample(schema: &Value, rng: &mut Rng) -> Value {
    if let Some(variants) = schema["oneOf"].as_array().or(schema["anyOf"].as_array()) {
        return sample(&variants[rng.usize(..2)], rng);
    }
    match (schema["type"].as_str(), rng.u8(..4)) {
        (Some("object"), _) => {
            let member = |name: &&str| {
                rng.bool().then(|| (name.to_string(), sample(&schema["properties"][name], rng)))
            };
            Value::Object(NAMES.iter().filter_map(member).collect())
        }
        (Some("array"), count) => (0..count).map(|_| sample(&schema["items"], rng)).collect(),
        (Some("string"), _) | (None, 0) => {
            json!(rng.choice(["x", "y", "z"]).unwrap().repeat(rng.usize(..9)))
        }
        (Some(_), 0) | (None, 1) => json!(f64::from(rng.u8(..9)) + 0.5),
        (Some(_), _) | (None, 2) => json!(rng.u8(..9)),
        (None, _) => Value::Null,
    }
}

/// Whether `diff` says that a valid document may be refused, unless a schema does not generate.
fn refuses_documents(old: &Value, new: &Value) -> Option<bool> {
    let [old, new] = [old, new].map(|schema| {
        inputs_of(&[("schemas/any/invoice.schema.json".to_owned(), schema.to_string())])
    });
    Some(compare(&old, &new).ok()?.breaks_documents())
}

#[test]
fn what_diff_calls_compatible_refuses_no_valid_document() {
    let (mut rng, mut counts) = (Rng::with_seed(16931), [0, 0]);
    for _ in 0..1500 {
        let old = object(&mut rng, 3);
        let mut new = old.clone();
        change(&mut new, &mut rng);
        let Some(refuses) = refuses_documents(&old, &new).filter(|_| old != new) else { continue };
        counts[usize::from(refuses)] += 1;
        let (before, after) = (validator(&old), validator(&new));
        // `diff` lets an open object name a new member, so no sample uses such a name.
        let is_named = |schema: &Value| schema.to_string().contains("\"c\":");
        let is_new_name = is_named(&new) && !is_named(&old);
        let samples = (0..if refuses { 0 } else { 200 }).map(|_| sample(&old, &mut rng));
        for document in samples.filter(|document| !(is_new_name && is_named(document))) {
            assert!(
                !before.is_valid(&document) || after.is_valid(&document),
                "{old}\n{new}\n{document}"
            );
        }
    }
    assert!(counts.iter().all(|count| *count > 200), "too one-sided to mean much: {counts:?}");
}

#[test]
fn a_wider_alternative_of_one_of_is_breaking() {
    let up_to = |length| json!({"oneOf": [{"type": "string", "maxLength": length}, {"type": "string", "minLength": 10}]});
    assert_eq!(refuses_documents(&up_to(5), &up_to(20)), Some(true));
}
