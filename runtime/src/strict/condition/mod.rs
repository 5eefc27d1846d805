//! Checks at run time the schema constraints that no Rust type can express, such as `if` and `not`.
//!
//! The generator writes each such constraint as a small, readable schema of draft 2020-12. This
//! module evaluates it whenever a value is read, constructed or written.

mod arrays;
mod evaluate;
mod objects;
mod scalars;

use std::{collections::HashMap, sync::OnceLock};

use serde::Serialize;

use super::{pattern::Matcher, raw, ser};
use crate::{Json, Violation};

/// A condition that is parsed on first use.
#[derive(Debug)]
pub struct Condition(&'static str, OnceLock<Result<Schema, Violation>>);

impl Condition {
    /// A condition from its JSON text.
    pub const fn new(source: &'static str) -> Self {
        Self(source, OnceLock::new())
    }

    /// Refuses a value that breaks the condition, and names the place within it.
    pub fn check(&self, value: &impl Serialize) -> Result<(), Violation> {
        let schema = self.1.get_or_init(|| Schema::parse(self.0)).as_ref().map_err(Clone::clone)?;
        schema.check(&Json::from_raw(&ser::unchecked_text(value)?)?)
    }
}

/// A parsed condition.
#[derive(Debug)]
pub struct Schema {
    root: Json,
    /// Each string that may be a pattern. It is compiled if it is used as one.
    patterns: HashMap<String, OnceLock<Option<Matcher>>>,
}

impl Schema {
    /// Parses what the generator wrote.
    pub fn parse(source: &str) -> Result<Self, Violation> {
        let root: Json = serde_json::from_str(source).map_err(raw::cause)?;
        let mut patterns = HashMap::new();
        let mut open = vec![&root];
        while let Some(node) = open.pop() {
            let pattern = node.get("pattern").and_then(Json::as_str).into_iter();
            let keys = members(node.get("patternProperties")).iter().map(|(key, _)| key.as_str());
            patterns.extend(pattern.chain(keys).map(|text| (text.to_owned(), OnceLock::new())));
            open.extend(
                members(Some(node)).iter().map(|(_, value)| value).chain(items(Some(node))),
            );
        }
        Ok(Self { root, patterns })
    }

    /// Refuses a value that breaks the condition.
    pub fn check(&self, value: &Json) -> Result<(), Violation> {
        let outcome = evaluate::Evaluation::new(self).apply(&self.root, value);
        outcome.map(drop)
    }

    /// Whether checking a value may need a regular expression.
    pub fn has_patterns(&self) -> bool {
        !self.patterns.is_empty()
    }

    fn matcher(&self, pattern: &str) -> Result<&Matcher, Violation> {
        let compiled = self.patterns.get(pattern);
        compiled
            .and_then(|cell| cell.get_or_init(|| Matcher::new(pattern).ok()).as_ref())
            .ok_or_else(|| Violation::new(format!("the pattern {pattern} does not compile")))
    }
}

fn members(value: Option<&Json>) -> &[(String, Json)] {
    if let Some(Json::Object(members)) = value { members } else { &[] }
}

fn items(value: Option<&Json>) -> &[Json] {
    if let Some(Json::Array(items)) = value { items } else { &[] }
}

fn count(value: Option<&Json>) -> Option<usize> {
    if let Some(Json::Number(number)) = value { number.as_str().parse().ok() } else { None }
}

/// Formats a schema for a message, shortened if it is long.
fn shown(schema: &Json) -> String {
    crate::error::excerpt(&schema.to_string()).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{ReadOptions, from_json};

    #[derive(Debug)]
    struct Line {
        rates: Vec<bool>,
    }

    impl Line {
        fn check(&self, _: &[&str]) -> Result<(), Violation> {
            static CONDITION: Condition =
                Condition::new(r#"{"properties": {"rates": {"items": {"not": {"const": true}}}}}"#);
            CONDITION.check(self)
        }
    }

    crate::json_object!(Line { "rates" => rates: required Vec<bool>, } where Line::check);

    #[test]
    fn a_pattern_at_its_step_limit_does_not_satisfy_not() {
        let schema = Schema::parse(r#"{"not": {"pattern": "^(a+)+\\1$"}}"#).unwrap();
        assert!(schema.check(&Json::from("a!".to_owned())).is_ok());
        let error = schema.check(&Json::from("a".repeat(60) + "!")).unwrap_err();
        assert!(error.to_string().contains("no verdict"), "{error}");
    }

    #[test]
    fn a_condition_names_its_place_on_reading_and_holds_on_writing() {
        let error = from_json::<Vec<Line>>("[{\"rates\": [false,\ntrue]}]", ReadOptions::default());
        let expected =
            r#"line 2, column 1: /0/rates/1: the value fits {"const":true}, which `not` forbids"#;
        assert_eq!(error.unwrap_err().to_string(), expected);
        let error = serde_json::to_string(&Line { rates: vec![true] }).unwrap_err();
        assert!(error.to_string().starts_with(r#"at "/rates/0": the value fits"#));
    }
}
