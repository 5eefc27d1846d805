//! Constraints that can be settled at generation time.

use std::collections::{BTreeSet, HashSet};

use termwise_runtime::{Date, DateTime, Email, Json, Number, Uri, Uuid, strict::check};

use super::shape::{Check, Shape};

/// The checks without those that another implies, or what contradicts among them.
pub(super) fn tightest(all: BTreeSet<Check>) -> Result<Vec<Check>, String> {
    let is_implied = |check: &Check| match check {
        Check::Count(keyword, count) if keyword.starts_with("min") => {
            *count == 0
                || all
                    .iter()
                    .any(|other| matches!(other, Check::Count(k, c) if k == keyword && c > count))
        }
        Check::Count(keyword, count) => {
            all.iter().any(|other| matches!(other, Check::Count(k, c) if k == keyword && c < count))
        }
        _ => false,
    };
    let checks: Vec<_> = all.iter().filter(|check| !is_implied(check)).cloned().collect();
    let bounds =
        || checks.iter().filter(|check| matches!(check, Check::Count(..) | Check::Limit(..)));
    for (low, high) in bounds().flat_map(|low| bounds().map(move |high| (low, high))) {
        if excludes(low, high) {
            return Err(format!("`{low}` and `{high}` leave no value"));
        }
    }
    Ok(checks)
}

fn excludes(low: &Check, high: &Check) -> bool {
    match (low, high) {
        (Check::Count(min, a), Check::Count(max, b)) => {
            min.starts_with("min") && max.starts_with("max") && a > b
        }
        (
            Check::Limit(min @ ("minimum" | "exclusiveMinimum"), a),
            Check::Limit(max @ ("maximum" | "exclusiveMaximum"), b),
        ) => number(a)
            .zip(number(b))
            .is_some_and(|(a, b)| a > b || (a == b && (*min, *max) != ("minimum", "maximum"))),
        _ => false,
    }
}

pub(crate) fn number(text: &str) -> Option<Number> {
    if let Ok(Json::Number(number)) = serde_json::from_str(text) { Some(number) } else { None }
}

/// An enum of the listed strings that pass the checks.
pub(super) fn text_enum(values: &[Json], checks: &[Check]) -> Result<Shape, String> {
    let mut seen = HashSet::new();
    let texts = values.iter().filter_map(Json::as_str).filter(|text| seen.insert(*text));
    let texts: Vec<_> = texts
        .filter(|text| checks.iter().all(|check| passes(text, check)))
        .map(str::to_owned)
        .collect();
    if texts.is_empty() {
        Err("none of the listed values meets the other constraints".to_owned())
    } else {
        Ok(Shape::Enum(texts))
    }
}

/// Whether a string passes a check on strings.
pub(crate) fn passes(text: &str, check: &Check) -> bool {
    match check {
        Check::Count("minLength", min) => check::min_length(text, *min),
        Check::Count(_, max) => check::max_length(text, *max),
        Check::Pattern(pattern) => {
            return check::Pattern::compile(pattern).is_ok_and(|regex| regex.find(text).is_some());
        }
        Check::Format(format) => match format.keyword {
            "date" => check::format::<Date>(text),
            "date-time" => check::format::<DateTime>(text),
            "email" => check::format::<Email>(text),
            "uri" => check::format::<Uri>(text),
            _ => check::format::<Uuid>(text),
        },
        _ => Ok(()),
    }
    .is_ok()
}
