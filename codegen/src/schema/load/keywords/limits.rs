//! Reads counts, bounds, patterns and formats. The input is a keyword and its value, and the output
//! is a `Check`.

use termwise_runtime::{
    Decimal, Json, Number,
    strict::{check, pattern::Matcher},
};

use super::{Fault, Reader};
use crate::schema::{
    atom::{ALL, Kinds, NUMBER, STRING},
    dialect::{Dialect, Draft},
    load::vocabulary::{FREE_FORMATS, NUMBER_FORMATS},
    shape::{Check, FORMATS},
};

/// The types that a `format` is about.
pub(super) fn kinds_of_format(value: &Json) -> Kinds {
    match value.as_str() {
        Some(name) if FORMATS.iter().any(|format| format.keyword == name) => STRING,
        // APIs also put these on strings that hold a number, where they say nothing more.
        Some(name) if NUMBER_FORMATS.iter().any(|(known, _)| *known == name) => NUMBER | STRING,
        _ => ALL,
    }
}

/// A count that no document can reach is treated as the largest possible count.
pub(super) fn count(value: &Json) -> Result<usize, Fault> {
    match value {
        Json::Number(number)
            if check::is_whole(number) && *number >= Number::from(Decimal::ZERO) =>
        {
            let decimal = number.to_decimal().ok();
            let small = decimal.and_then(|n| n.to_string().split('.').next()?.parse::<u32>().ok());
            Ok(small.unwrap_or(u32::MAX) as usize)
        }
        _ => Err(Fault::Malformed("a whole number, not negative")),
    }
}

impl Reader<'_, '_> {
    pub(super) fn check(
        &self,
        keyword: &'static str,
        value: &Json,
    ) -> Result<Option<Check>, Fault> {
        Ok(match (keyword, value) {
            ("uniqueItems", Json::Bool(unique)) => unique.then_some(Check::Unique),
            ("uniqueItems", _) => return Err(Fault::Malformed("a boolean")),
            ("pattern", Json::String(pattern)) => {
                Matcher::validate(pattern).map_err(Fault::Pattern)?;
                self.warn_if_slow(keyword, pattern);
                Some(Check::Pattern(pattern.clone()))
            }
            ("pattern", _) => return Err(Fault::Malformed("a string")),
            (
                "minItems" | "maxItems" | "minLength" | "maxLength" | "minProperties"
                | "maxProperties",
                _,
            ) => Some(Check::Count(keyword, count(value)?)),
            _ => self.bound(keyword, value)?,
        })
    }

    /// Reads a `format`, and says whether it hints at a type.
    pub(super) fn format(&mut self, kinds: Kinds, value: &Json) -> Result<bool, Fault> {
        let name = value.as_str().ok_or(Fault::Malformed("a string"))?;
        let demands = &mut self.atom.demands;
        if let Some(format) = FORMATS.iter().find(|format| format.keyword == name) {
            let list =
                if format.is_late() { &mut demands.late_checks } else { &mut demands.checks };
            list.push((kinds, Check::Format(*format)));
            return Ok(!format.is_late());
        }
        match NUMBER_FORMATS.iter().find(|(known, _)| *known == name) {
            Some((_, Some((least, most)))) => demands.late_checks.extend(
                [("minimum", least), ("maximum", most)]
                    .map(|(keyword, limit)| (NUMBER, Check::Limit(keyword, limit.to_string()))),
            ),
            Some((_, None)) => {}
            None if FREE_FORMATS.contains(&name) => {}
            None => self.unknown_format(name),
        }
        Ok(false)
    }

    fn bound(&self, keyword: &'static str, value: &Json) -> Result<Option<Check>, Fault> {
        // In draft 4, the exclusive keywords are switches on the inclusive ones. Real APIs mix
        // the two spellings up, and each can mean only one thing.
        let is_four = self.dialect.draft() == Draft::Four;
        let takes_switch = is_four || self.dialect == Dialect::OpenApi31;
        let switched = |switch| {
            let is_on = takes_switch && self.node.get(switch) == Some(&Json::Bool(true));
            if is_on { switch } else { keyword }
        };
        let is_exclusive = keyword.starts_with("exclusive");
        let (keyword, number) = match (keyword, value) {
            (_, Json::Bool(_)) if is_exclusive && takes_switch => {
                if !is_four {
                    let message =
                        format!("`{keyword}` is a boolean, and is read as in OpenAPI 3.0");
                    self.warn(keyword, &message);
                }
                return Ok(None);
            }
            (_, Json::Number(number)) if is_exclusive && is_four && self.dialect.is_api() => {
                self.warn(
                    keyword,
                    &format!("`{keyword}` is a number, and is read as in OpenAPI 3.1"),
                );
                (keyword, number)
            }
            _ if is_exclusive && is_four => return Err(Fault::Malformed("a boolean in draft 4")),
            ("minimum", Json::Number(number)) => (switched("exclusiveMinimum"), number),
            ("maximum", Json::Number(number)) => (switched("exclusiveMaximum"), number),
            ("multipleOf", Json::Number(step)) if *step <= Number::from(Decimal::ZERO) => {
                return Err(Fault::Malformed("more than zero"));
            }
            (_, Json::Number(number)) => (keyword, number),
            _ => return Err(Fault::Malformed("a number")),
        };
        Ok(Some(Check::Limit(keyword, number.to_string())))
    }
}
