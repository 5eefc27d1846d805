//! Evaluates a schema on a value, including the keywords that combine schemas, such as `allOf` and
//! `if`.

use std::collections::{BTreeSet, HashMap};

use super::{Schema, items, members, shown};
use crate::{Json, Violation, strict::pattern};

/// The positions of the members or items that a schema has looked at, for `unevaluated*`.
pub(super) type Seen = BTreeSet<usize>;
pub(super) type Outcome = Result<Seen, Violation>;

/// The deepest nesting of schemas during evaluation. It prevents a stack overflow.
const MAX_OPEN: usize = 400;

pub(super) struct Evaluation<'a> {
    pub schema: &'a Schema,
    /// Caches the result of each definition on each array and object. A value is identified by its
    /// address, which does not change during evaluation.
    known: HashMap<(&'a str, *const Json), Outcome>,
    open: usize,
    is_too_deep: bool,
    /// The error of a pattern that reached its step limit, which ends the evaluation.
    undecided: Option<Violation>,
}

impl<'a> Evaluation<'a> {
    pub fn new(schema: &'a Schema) -> Self {
        Self { schema, known: HashMap::new(), open: 0, is_too_deep: false, undecided: None }
    }

    pub fn apply(&mut self, schema: &'a Json, value: &Json) -> Outcome {
        if let Some(cause) = &self.undecided {
            return Err(cause.clone());
        }
        if matches!(schema, Json::Bool(false)) {
            return Err(Violation::new("the schema allows no value here"));
        }
        self.open += 1;
        self.is_too_deep |= self.open > MAX_OPEN;
        let outcome = if self.is_too_deep { Ok(Seen::new()) } else { self.keywords(schema, value) };
        self.open -= 1;
        // Fail at every level, so that an enclosing `not` cannot turn this error into a success.
        if self.is_too_deep {
            return Err(Violation::new(format!("a condition nests past the limit of {MAX_OPEN}")));
        }
        if let Err(cause) = &outcome
            && pattern::is_undecided(cause)
        {
            self.undecided = Some(cause.clone());
        }
        self.undecided.clone().map_or(outcome, Err)
    }

    fn keywords(&mut self, schema: &'a Json, value: &Json) -> Outcome {
        let mut seen = Seen::new();
        for (keyword, argument) in members(Some(schema)) {
            match keyword.as_str() {
                "$ref" => seen.extend(self.definition(argument, value)?),
                "allOf" => {
                    for part in items(Some(argument)) {
                        seen.extend(self.apply(part, value)?);
                    }
                }
                "anyOf" | "oneOf" => seen.extend(self.choice(keyword, argument, value)?),
                "not" if self.apply(argument, value).is_ok() => {
                    let cause = format!("the value fits {}, which `not` forbids", shown(argument));
                    return Err(Violation::new(cause));
                }
                "if" => seen.extend(self.branch(schema, argument, value)?),
                _ => self.scalar(keyword, argument, value)?,
            }
        }
        match value {
            Json::Object(members) => self.object(schema, value, members, seen),
            Json::Array(items) => self.array(schema, items, seen),
            _ => Ok(seen),
        }
    }

    fn definition(&mut self, reference: &'a Json, value: &Json) -> Outcome {
        let name = reference.as_str().unwrap_or_default().trim_start_matches("#/$defs/");
        let key = (name, std::ptr::from_ref(value));
        if let Some(outcome) = self.known.get(&key) {
            return outcome.clone();
        }
        let target = self.schema.root.get("$defs").and_then(|all| all.get(name));
        let target = target.ok_or_else(|| Violation::new(format!("no definition {name}")))?;
        let outcome = self.apply(target, value);
        if matches!(value, Json::Array(_) | Json::Object(_)) {
            self.known.insert(key, outcome.clone());
        }
        outcome
    }

    fn choice(&mut self, keyword: &str, alternatives: &'a Json, value: &Json) -> Outcome {
        let fitting = items(Some(alternatives)).iter().map(|schema| self.apply(schema, value));
        let fitting: Vec<_> = fitting.flatten().collect();
        let count = fitting.len();
        if count == 0 || (count > 1 && keyword == "oneOf") {
            let cause = format!("the value fits {count} of `{keyword}` {}", shown(alternatives));
            return Err(Violation::new(cause));
        }
        Ok(fitting.into_iter().flatten().collect())
    }

    fn branch(&mut self, schema: &'a Json, test: &'a Json, value: &Json) -> Outcome {
        let (keyword, verb, mut seen) = match self.apply(test, value) {
            Ok(seen) => ("then", "holds", seen),
            Err(_) => ("else", "does not hold", Seen::new()),
        };
        if let Some(demand) = schema.get(keyword) {
            let explain = |cause: Violation| {
                Violation::new(format!("{cause}, by `{keyword}`, as `if` {} {verb}", shown(test)))
            };
            seen.extend(self.apply(demand, value).map_err(explain)?);
        }
        Ok(seen)
    }
}
