//! Schemas that could keep the generator busy get a result or a refusal.

use serde_json::{Value, json};
use termwise_codegen::generate;

use crate::support::inputs_of;

/// The warnings about a schema, or else its errors.
fn regen(schema: &Value) -> Result<String, String> {
    let inputs = inputs_of(&[("schemas/a/b.schema.json".to_owned(), format!("{schema:#}"))]);
    match generate(&inputs, true) {
        Ok(generated) => Ok(generated.warnings.to_string()),
        Err(error) => Err(error.to_string()),
    }
}

#[test]
fn only_a_backtracking_pattern_with_nested_repetition_gets_a_warning() {
    for (pattern, is_slow) in [
        (r"^(?!\s)([A-Za-z0-9]+ ?)+$", true),
        (r"^([A-Za-z0-9]+ ?)+$", false),
        (r"^([^.\uD800-\uDFFF]+ ?)+$", false),
        (r"^(?!\s)[A-Za-z0-9 ]+$", false),
    ] {
        let names = ["Mallilan Kanootti ja Vaellus Oy", "Mallilan Kanootti ja Vaellus Oy."];
        for schema in [
            json!({"type": "string", "pattern": pattern, "enum": names}),
            json!({"type": "object", "patternProperties": {pattern: {"type": "string"}}}),
        ] {
            let warnings = regen(&schema).unwrap();
            assert_eq!(warnings.contains("needs backtracking"), is_slow, "{schema}: {warnings}");
        }
    }
}

#[test]
fn a_pattern_at_its_step_limit_stops_regen() {
    let (pattern, long) = (r"^(a+)+\1$", "a".repeat(60) + "!");
    let text = long.as_str();
    for schema in [
        json!({"type": "string", "pattern": pattern, "enum": ["aa", text]}),
        json!({"properties": {text: {}}, "patternProperties": {pattern: {"type": "string"}}}),
    ] {
        let error = regen(&schema).unwrap_err();
        assert!(error.contains("no verdict within the limit of 5000000 steps"), "{error}");
    }
}

/// A schema whose `payment` has `count` independent choices between two members.
fn with_choices(count: usize) -> Value {
    let member = |name: &str| json!({"properties": {name: {"type": "string"}}, "required": [name]});
    let choice = |n: usize| json!({"oneOf": [member(&format!("a{n}")), member(&format!("b{n}"))]});
    let choices: Vec<_> = (0..count).map(choice).collect();
    json!({"type": "object", "properties": {"payment": {"type": "object", "allOf": choices}}})
}

#[test]
fn too_many_combinations_are_refused_with_their_place() {
    regen(&with_choices(4)).unwrap();
    for count in [11, 13] {
        let error = regen(&with_choices(count)).unwrap_err();
        assert!(error.contains("limit of 1024 combinations"), "{error}");
        assert!(error.contains("#/properties/payment"), "{error}");
    }
}
