//! Tables of the known keywords, with the drafts that have each and the JSON types that it applies
//! to.

use termwise_runtime::{Json, strict::pointer};

use crate::schema::{
    atom::{ALL, ARRAY, Kinds, NUMBER, OBJECT, STRING},
    dialect::Draft,
};

/// Every constraint keyword: the types that it is about, and its first and last draft.
#[rustfmt::skip]
pub(super) const CONSTRAINTS: &[(&str, Kinds, Draft, Draft)] = {
    use Draft::{Four, Nineteen, Seven, Six, Twenty};
    &[
        ("type", ALL, Four, Twenty), ("enum", ALL, Four, Twenty), ("const", ALL, Six, Twenty),
        ("$ref", ALL, Four, Twenty), ("allOf", ALL, Four, Twenty),
        ("anyOf", ALL, Four, Twenty), ("oneOf", ALL, Four, Twenty),
        ("not", ALL, Four, Twenty), ("if", ALL, Seven, Twenty),
        ("properties", OBJECT, Four, Twenty), ("required", OBJECT, Four, Twenty),
        ("additionalProperties", OBJECT, Four, Twenty), ("patternProperties", OBJECT, Four, Twenty),
        ("propertyNames", OBJECT, Six, Twenty), ("unevaluatedProperties", OBJECT, Nineteen, Twenty),
        ("minProperties", OBJECT, Four, Twenty), ("maxProperties", OBJECT, Four, Twenty),
        ("dependencies", OBJECT, Four, Twenty), ("dependentRequired", OBJECT, Nineteen, Twenty),
        ("dependentSchemas", OBJECT, Nineteen, Twenty),
        ("items", ARRAY, Four, Twenty), ("prefixItems", ARRAY, Twenty, Twenty),
        ("contains", ARRAY, Six, Twenty), ("unevaluatedItems", ARRAY, Nineteen, Twenty),
        ("minItems", ARRAY, Four, Twenty), ("maxItems", ARRAY, Four, Twenty),
        ("uniqueItems", ARRAY, Four, Twenty),
        ("pattern", STRING, Four, Twenty), ("format", STRING, Four, Twenty),
        ("minLength", STRING, Four, Twenty), ("maxLength", STRING, Four, Twenty),
        ("minimum", NUMBER, Four, Twenty), ("exclusiveMinimum", NUMBER, Four, Twenty),
        ("maximum", NUMBER, Four, Twenty), ("exclusiveMaximum", NUMBER, Four, Twenty),
        ("multipleOf", NUMBER, Four, Twenty),
        // Refused, unless waived.
        ("$recursiveRef", ALL, Nineteen, Nineteen), ("$dynamicRef", ALL, Twenty, Twenty),
    ]
};

/// Keywords that act only through another, which reads them.
pub(super) const COMPANIONS: [(&str, &str); 5] = [
    ("then", "if"),
    ("else", "if"),
    ("minContains", "contains"),
    ("maxContains", "contains"),
    ("additionalItems", "items"),
];

/// Keywords that only some dialects give a meaning.
pub(super) const OF_APIS: [&str; 5] =
    ["nullable", "x-nullable", "discriminator", "readOnly", "writeOnly"];

/// Keywords that constrain nothing.
#[rustfmt::skip]
pub(super) const ANNOTATIONS: [&str; 21] = [
    "$schema", "$id", "id", "$anchor", "$dynamicAnchor", "$recursiveAnchor", "$vocabulary",
    "$comment", "$defs", "definitions", "title", "description", "default", "example", "examples",
    "deprecated", "contentEncoding", "contentMediaType", "contentSchema", "externalDocs", "xml",
];

/// The formats of numbers, each with its least and greatest value if it has those.
pub(super) const NUMBER_FORMATS: [(&str, Option<(i128, i128)>); 11] = [
    ("int8", Some((i8::MIN as i128, i8::MAX as i128))),
    ("int16", Some((i16::MIN as i128, i16::MAX as i128))),
    ("int32", Some((i32::MIN as i128, i32::MAX as i128))),
    ("int64", Some((i64::MIN as i128, i64::MAX as i128))),
    ("uint8", Some((0, u8::MAX as i128))),
    ("uint16", Some((0, u16::MAX as i128))),
    ("uint32", Some((0, u32::MAX as i128))),
    ("uint64", Some((0, u64::MAX as i128))),
    ("float", None),
    ("double", None),
    ("decimal", None),
];

/// OpenAPI's formats that any string has.
pub(super) const FREE_FORMATS: [&str; 2] = ["binary", "password"];

/// The keyword that `wrong` is most likely a misspelling of.
pub(super) fn nearest(wrong: &str) -> Option<&'static str> {
    let known = (CONSTRAINTS.iter().map(|row| row.0))
        .chain(COMPANIONS.map(|row| row.0))
        .chain(OF_APIS)
        .chain(ANNOTATIONS);
    let plain = |word: &str| word.to_lowercase().replace(['_', '-', '$', ' '], "");
    let distance = |word: &&str| strsim::damerau_levenshtein(&plain(word), &plain(wrong));
    known.min_by_key(distance).filter(|word| distance(word) <= (word.len() / 4).min(2))
}

/// The schemas directly within a schema or an API's description, with their pointers.
pub(super) fn subschemas<'a>(node: &'a Json, at: &str) -> Vec<(String, &'a Json)> {
    let Json::Object(members) = node else { return Vec::new() };
    let mut found = Vec::new();
    for (keyword, value) in members {
        let at = pointer::child(at, keyword);
        match (keyword.as_str(), value) {
            ("enum" | "const" | "default" | "example" | "examples", _) => {}
            (
                "properties" | "patternProperties" | "dependencies" | "dependentSchemas" | "$defs"
                | "definitions" | "schemas",
                Json::Object(named),
            ) => found.extend(named.iter().map(|(name, inner)| (pointer::child(&at, name), inner))),
            (_, Json::Array(items)) => {
                let items = items.iter().enumerate();
                found.extend(items.map(|(index, inner)| (format!("{at}/{index}"), inner)));
            }
            (_, Json::Object(_)) => found.push((at, value)),
            _ => {}
        }
    }
    found
}
