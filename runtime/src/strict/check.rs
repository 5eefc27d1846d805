//! Checks JSON Schema's constraints, with one function for each keyword. Numeric limits are passed
//! as JSON text, so that they stay exact.

use std::{cmp::Ordering, collections::HashSet, fmt::Display, str::FromStr};

use serde::Serialize;

pub use super::condition::Condition;
#[cfg(feature = "patterns")]
pub use super::pattern::Pattern;
use crate::{Decimal, Json, Number, Violation, error::excerpt};

type Checked = Result<(), Violation>;

fn require(holds: bool, cause: impl FnOnce() -> String) -> Checked {
    if holds { Ok(()) } else { Err(Violation::new(cause())) }
}

/// Parses a scalar from its text.
pub fn parse<T: FromStr<Err: Display>>(text: &str) -> Result<T, Violation> {
    text.parse().map_err(|cause: T::Err| Violation::new(cause.to_string()))
}

/// `format`, beside other constraints.
pub fn format<T: FromStr<Err = Violation>>(text: &str) -> Checked {
    text.parse::<T>().map(drop)
}

/// `format`, by the keyword's value. A format that the runtime has no type for is not checked.
pub fn format_named(name: &str, text: &str) -> Checked {
    match name {
        "byte" => format::<crate::Base64>(text),
        "date" => format::<crate::Date>(text),
        "date-time" => format::<crate::DateTime>(text),
        "duration" => format::<crate::Duration>(text),
        "email" => format::<crate::Email>(text),
        "hostname" => format::<crate::Hostname>(text),
        "ipv4" => format::<crate::Ipv4>(text),
        "ipv6" => format::<crate::Ipv6>(text),
        "time" => format::<crate::Time>(text),
        "uri" => format::<crate::Uri>(text),
        "uri-reference" => format::<crate::UriReference>(text),
        "uuid" => format::<crate::Uuid>(text),
        _ => Ok(()),
    }
}

fn at_least(count: usize, min: usize, unit: &str) -> Checked {
    require(count >= min, || format!("expected at least {min} {unit}, found {count}"))
}

fn at_most(count: usize, max: usize, unit: &str) -> Checked {
    require(count <= max, || format!("expected at most {max} {unit}, found {count}"))
}

/// `minLength`, in code points.
pub fn min_length(text: &str, min: usize) -> Checked {
    at_least(text.chars().count(), min, "character(s)")
}

/// `maxLength`, in code points.
pub fn max_length(text: &str, max: usize) -> Checked {
    at_most(text.chars().count(), max, "character(s)")
}

/// `minItems`.
pub fn min_items<T>(items: &[T], min: usize) -> Checked {
    at_least(items.len(), min, "item(s)")
}

/// `maxItems`.
pub fn max_items<T>(items: &[T], max: usize) -> Checked {
    at_most(items.len(), max, "item(s)")
}

/// `uniqueItems`.
pub fn unique_items(items: &[impl Serialize]) -> Checked {
    let mut seen = HashSet::new();
    items.iter().enumerate().try_for_each(|(index, item)| {
        let is_new = seen.insert(Json::of(item)?.canonical());
        require(is_new, || format!("item {index} repeats an earlier one, but items must be unique"))
    })
}

/// `enum` and `const`.
pub fn among(value: &impl Serialize, allowed: &[&str]) -> Checked {
    let value = Json::of(value)?;
    let found = allowed.iter().any(|text| Json::from_raw(text).is_ok_and(|json| json == value));
    require(found, || {
        format!("expected one of {}, found {}", allowed.join(", "), excerpt(&value.to_string()))
    })
}

/// Whether a number, of any size, has no fraction.
pub fn is_whole(number: &Number) -> bool {
    number.is_multiple_of(&Number::new("1"))
}

fn bound(value: Decimal, limit: &str, holds: fn(Ordering) -> bool, words: &str) -> Checked {
    let order = match Decimal::from_json(limit) {
        Ok(limit) => value.cmp(&limit),
        Err(_) => Number::from(value).cmp(&Number::new(limit)),
    };
    require(holds(order), || format!("expected {words} {limit}, found {value}"))
}

/// `minimum`.
pub fn minimum(value: impl Into<Decimal>, limit: &str) -> Checked {
    bound(value.into(), limit, Ordering::is_ge, "at least")
}

/// `maximum`.
pub fn maximum(value: impl Into<Decimal>, limit: &str) -> Checked {
    bound(value.into(), limit, Ordering::is_le, "at most")
}

/// `exclusiveMinimum`.
pub fn exclusive_minimum(value: impl Into<Decimal>, limit: &str) -> Checked {
    bound(value.into(), limit, Ordering::is_gt, "more than")
}

/// `exclusiveMaximum`.
pub fn exclusive_maximum(value: impl Into<Decimal>, limit: &str) -> Checked {
    bound(value.into(), limit, Ordering::is_lt, "less than")
}

/// `multipleOf`, exactly.
pub fn multiple_of(value: impl Into<Decimal>, step: &str) -> Checked {
    let value = Number::from(value.into());
    let holds = value.is_multiple_of(&Number::new(step));
    require(holds, || format!("expected a multiple of {step}, found {value}"))
}

/// `minProperties`.
pub fn min_properties(present: &[&str], min: usize) -> Checked {
    at_least(present.len(), min, "member(s)")
}

/// `maxProperties`.
pub fn max_properties(present: &[&str], max: usize) -> Checked {
    at_most(present.len(), max, "member(s)")
}

/// `dependentRequired`, for one pair of members.
pub fn dependent_required(present: &[&str], name: &str, needed: &str) -> Checked {
    let holds = !present.contains(&name) || present.contains(&needed);
    require(holds, || format!("missing member `{needed}`, which `{name}` needs"))
}

fn complete_sets(present: &[&str], sets: &[&[&str]]) -> usize {
    sets.iter().filter(|set| set.iter().all(|name| present.contains(name))).count()
}

/// An `anyOf` whose alternatives only require members.
pub fn any_required(present: &[&str], sets: &[&[&str]]) -> Checked {
    require(complete_sets(present, sets) > 0, || format!("expected the members of one of {sets:?}"))
}

/// A `oneOf` whose alternatives only require members.
pub fn one_required(present: &[&str], sets: &[&[&str]]) -> Checked {
    let holds = complete_sets(present, sets) == 1;
    require(holds, || format!("expected the members of exactly one of {sets:?}"))
}
