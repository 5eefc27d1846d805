//! Evaluates the JSON Schema keywords that have no subschema, such as `type` and `minimum`.

use std::cmp::Ordering;

use super::{count, evaluate::Evaluation, items, shown};
use crate::{Json, Number, Violation, strict::check};

fn has_type(value: &Json, name: &str) -> bool {
    match (value, name) {
        (Json::Number(number), "integer") => check::is_whole(number),
        // The generator's word for draft 4's integer.
        (Json::Number(number), "plain integer") => !number.as_str().contains(['.', 'e', 'E']),
        (Json::Null, "null")
        | (Json::Bool(_), "boolean")
        | (Json::Number(_), "number")
        | (Json::String(_), "string")
        | (Json::Array(_), "array")
        | (Json::Object(_), "object") => true,
        _ => false,
    }
}

fn meets_limit(keyword: &str, number: &Number, limit: &Number) -> bool {
    match (keyword, number.cmp(limit)) {
        ("multipleOf", _) => number.is_multiple_of(limit),
        ("minimum", order) => order.is_ge(),
        ("maximum", order) => order.is_le(),
        ("exclusiveMinimum", order) => order == Ordering::Greater,
        ("exclusiveMaximum", order) => order == Ordering::Less,
        _ => true,
    }
}

impl Evaluation<'_> {
    pub(super) fn scalar(
        &self,
        keyword: &str,
        argument: &Json,
        value: &Json,
    ) -> Result<(), Violation> {
        let bound = || count(Some(argument)).unwrap_or_default();
        let holds = match (keyword, argument, value) {
            ("type", Json::String(name), _) => has_type(value, name),
            ("type", ..) => {
                let mut names = items(Some(argument)).iter().filter_map(Json::as_str);
                names.any(|name| has_type(value, name))
            }
            ("const", ..) => argument == value,
            ("enum", ..) => items(Some(argument)).contains(value),
            ("pattern", Json::String(pattern), Json::String(text)) => {
                return self.schema.matcher(pattern)?.check(pattern, text);
            }
            ("format", Json::String(name), Json::String(text)) => {
                return check::format_named(name, text);
            }
            ("minLength", _, Json::String(text)) => return check::min_length(text, bound()),
            ("maxLength", _, Json::String(text)) => return check::max_length(text, bound()),
            ("minItems", _, Json::Array(all)) => return check::min_items(all, bound()),
            ("maxItems", _, Json::Array(all)) => return check::max_items(all, bound()),
            ("uniqueItems", _, Json::Array(all)) => return check::unique_items(all),
            ("minProperties", _, Json::Object(all)) => all.len() >= bound(),
            ("maxProperties", _, Json::Object(all)) => all.len() <= bound(),
            (_, Json::Number(limit), Json::Number(number)) => meets_limit(keyword, number, limit),
            _ => true,
        };
        if holds {
            return Ok(());
        }
        let (demand, found) = (shown(argument), shown(value));
        Err(Violation::new(format!("expected `{keyword}` {demand}, found {found}")))
    }
}
