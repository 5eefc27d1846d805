//! Documents made from each real schema, and changed in one place, get the verdict of the
//! `jsonschema` crate; and the valid ones come back as the same JSON.

use fastrand::Rng;
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use termwise_generated::{basware, bpc, maventa, oxygen, ubl};

use crate::support::{schema, validator};

const DOCUMENTS: usize = 100;
const CHANGES_EACH: usize = 25;

/// Texts of which one fits each pattern and format of the real schemas.
const TEXTS: [&str; 11] = [
    "text ä",
    "",
    "2026-01-31",
    "2026-02-30",
    "2026-01-31+02:00",
    "2026-01-31T12:00:00Z",
    "a@example.com",
    "https://example.com/a",
    "123e4567-e89b-42d3-a456-426614174000",
    "1769860800000",
    "Invoice",
];

fn sample(schema: &Value, rng: &mut Rng) -> Value {
    let kind = match &schema["type"] {
        Value::Array(kinds) => kinds[rng.usize(..kinds.len())].as_str(),
        kind => kind.as_str(),
    };
    match (kind.unwrap(), schema["enum"].as_array()) {
        (_, Some(values)) => values[rng.usize(..values.len())].clone(),
        ("object", _) => {
            let required = [&schema["required"], &schema["anyOf"][0]["required"]]
                .into_iter()
                .filter_map(Value::as_array)
                .flatten()
                .collect::<Vec<_>>();
            let members = schema["properties"].as_object().unwrap().iter();
            let member = |(name, inner): (&String, &Value)| {
                (required.contains(&&json!(name)) || rng.u8(..5) < 2)
                    .then(|| (name.clone(), sample(inner, rng)))
            };
            Value::Object(members.filter_map(member).collect())
        }
        ("array", _) => {
            let bounds =
                schema["minItems"].as_u64().unwrap_or(0)..=schema["maxItems"].as_u64().unwrap_or(2);
            (0..rng.u64(bounds)).map(|_| sample(&schema["items"], rng)).collect()
        }
        ("string", _) if schema.get("pattern").is_none() && schema.get("format").is_none() => {
            json!(TEXTS[rng.usize(..2)])
        }
        ("string", _) => {
            let validator = validator(schema);
            TEXTS.map(|text| json!(text)).into_iter().find(|text| validator.is_valid(text)).unwrap()
        }
        ("number", _) => json!(f64::from(rng.i16(..)) / 8.0),
        ("integer", _) => json!(rng.i16(..)),
        _ => json!(rng.bool()),
    }
}

fn pointers(value: &Value, at: String, all: &mut Vec<String>) {
    match value {
        Value::Object(members) => {
            members.iter().for_each(|(name, inner)| pointers(inner, format!("{at}/{name}"), all))
        }
        Value::Array(items) => items
            .iter()
            .enumerate()
            .for_each(|(index, inner)| pointers(inner, format!("{at}/{index}"), all)),
        _ => {}
    }
    all.push(at);
}

fn change(place: &mut Value, rng: &mut Rng) {
    match (&mut *place, rng.u8(..4)) {
        (Value::Object(members), 0) => drop(members.insert("unheardOf".to_owned(), json!(1.5))),
        (Value::Object(members), 1 | 2) if !members.is_empty() => {
            let name = members.keys().nth(rng.usize(..members.len())).unwrap().clone();
            members.remove(&name);
        }
        (Value::Array(items), 0) => items.clear(),
        (Value::Array(items), 1) => items.extend(items.clone()),
        (Value::String(text), 0 | 1) => *text = TEXTS[rng.usize(..TEXTS.len())].to_owned(),
        (Value::String(text), 2) => *text = text.repeat(200),
        _ => {
            *place = [
                json!(null),
                json!(true),
                json!(7),
                json!(2.5),
                json!("7"),
                json!([]),
                json!({}),
                json!([place]),
            ][rng.usize(..8)]
            .clone()
        }
    }
}

/// Puts each `$ref`'s target in its place. `required` goes too where it binds only writing.
fn inline(node: &mut Value, definitions: &Value, keeps_required: bool) {
    if let Some(name) = node["$ref"].as_str().and_then(|target| target.rsplit('/').next()) {
        *node = definitions[name].clone();
    }
    let Value::Object(members) = node else { return };
    members.retain(|keyword, _| keeps_required || keyword != "required");
    members
        .get_mut("items")
        .into_iter()
        .for_each(|items| inline(items, definitions, keeps_required));
    let properties = members.get_mut("properties").and_then(Value::as_object_mut);
    properties
        .into_iter()
        .flat_map(|all| all.values_mut())
        .for_each(|inner| inline(inner, definitions, keeps_required));
}

fn agrees<T: DeserializeOwned + Serialize>(name: &str) {
    let (mut schema, is_ubl) = (schema(name), name.starts_with("ubl"));
    let components = || {
        serde_json::from_str(
            &xtask::read(&xtask::root().join("schemas/ubl/components.json")).unwrap(),
        )
        .unwrap()
    };
    let holder: Value = if is_ubl { components() } else { schema.clone() };
    inline(&mut schema, &holder["$defs"], !is_ubl);
    // The documented narrowing, and the overlay's repair.
    xtask::peer::imply_types(&mut schema);
    let schema: Value =
        serde_json::from_str(&schema.to_string().replace("^d{13}", r"^\\d{13}")).unwrap();
    let (validator, mut rng, mut verdicts) = (validator(&schema), Rng::with_seed(16931), [0, 0]);
    for _ in 0..DOCUMENTS {
        let (original, mut places) = (sample(&schema, &mut rng), Vec::new());
        assert!(validator.is_valid(&original), "{original}");
        pointers(&original, String::new(), &mut places);
        for _ in 0..CHANGES_EACH {
            let (mut document, place) = (original.clone(), &places[rng.usize(..places.len())]);
            change(document.pointer_mut(place).unwrap(), &mut rng);
            let read = serde_json::from_str::<T>(&document.to_string());
            assert_eq!(
                read.is_ok(),
                validator.is_valid(&document),
                "{name} at {place}: {:?}, {:?}",
                document.pointer(place),
                read.err()
            );
            verdicts[usize::from(read.is_ok())] += 1;
            if let Ok(read) = read {
                assert_eq!(
                    serde_json::from_str::<Value>(&serde_json::to_string(&read).unwrap()).unwrap(),
                    document
                );
            }
        }
    }
    assert!(verdicts.iter().all(|count| *count >= 250), "too one-sided to mean much: {verdicts:?}");
}

macro_rules! agreement {
    ($($test:ident: $name:literal, $document:ty;)*) => {$(
        #[test]
        fn $test() {
            agrees::<$document>($name);
        }
    )*};
}

agreement! {
    basware_invoice_post: "basware/invoice-post", basware::invoice_post::Document;
    basware_invoice_get: "basware/invoice-get", basware::invoice_get::Document;
    basware_notification_post: "basware/notification-post", basware::notification_post::Document;
    basware_notification_get: "basware/notification-get", basware::notification_get::Document;
    bpc_invoice: "bpc/invoice", bpc::invoice::Document;
    maventa_invoice: "maventa/invoice", maventa::invoice::Document;
    oxygen_invoice: "oxygen/invoice", oxygen::invoice::Document;
    ubl_invoice: "ubl/invoice", ubl::invoice::Document;
    ubl_credit_note: "ubl/credit-note", ubl::credit_note::Document;
}
