//! Evaluates constraints on scalars at generation time.
//!
//! The input is a list of checks. The output is the list without redundant checks, or the
//! contradiction among them.

use std::{
    cmp::Ordering,
    collections::{BTreeSet, HashSet},
};

use termwise_runtime::{
    Json, Number, Violation,
    strict::{
        check, condition,
        pattern::{self, Matcher},
    },
};

use super::shape::{Check, Shape};

/// The checks without those that another implies, or what contradicts among them.
pub(super) fn tightest(all: BTreeSet<Check>) -> Result<Vec<Check>, String> {
    let is_implied = |check: &Check| {
        match check {
        Check::Count(keyword, count) if keyword.starts_with("min") => {
            *count == 0
                || all
                    .iter()
                    .any(|other| matches!(other, Check::Count(k, c) if k == keyword && c > count))
        }
        Check::Count(keyword, count) => {
            all.iter().any(|other| matches!(other, Check::Count(k, c) if k == keyword && c < count))
        }
        Check::Limit(keyword @ ("minimum" | "maximum"), limit) => all.iter().any(|other| {
            let order = if *keyword == "minimum" { Ordering::Greater } else { Ordering::Less };
            matches!(other, Check::Limit(k, l) if k == keyword && is_of_format(limit) && number(l).cmp(&number(limit)) == order)
        }),
        _ => false,
    }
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

/// Whether a limit is that of `int32` or `int64`, which a tighter one beside it makes needless.
fn is_of_format(limit: &str) -> bool {
    let limits = [i32::MIN.into(), i32::MAX.into(), i64::MIN, i64::MAX];
    limit.parse().is_ok_and(|limit| limits.contains(&limit))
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

/// An enum of the listed strings that pass the checks. If a pattern reaches its step limit,
/// `report` gets the error, and the shape is plain text.
pub(super) fn text_enum(
    values: &[Json],
    checks: &[Check],
    report: impl FnOnce(Violation),
) -> Result<Shape, String> {
    let mut seen = HashSet::new();
    let texts = values.iter().filter_map(Json::as_str).filter(|text| seen.insert(*text));
    let mut texts: Vec<_> = texts.map(str::to_owned).collect();
    for check in checks {
        let passes = test(check);
        for text in std::mem::take(&mut texts) {
            match passes(&text.clone().into()) {
                Ok(true) => texts.push(text),
                Ok(false) => {}
                Err(cause) => {
                    report(cause);
                    return Ok(Shape::Text(None));
                }
            }
        }
    }
    if texts.is_empty() {
        Err("none of the listed values meets the other constraints".to_owned())
    } else {
        Ok(Shape::Enum(texts))
    }
}

/// Whether a string is known to pass a check on strings.
pub(crate) fn passes(text: &str, check: &Check) -> bool {
    test(check)(&text.to_owned().into()).unwrap_or(false)
}

/// Whether a value passes a check. It fails if a pattern reaches its step limit.
type Test<'a> = Box<dyn Fn(&Json) -> Result<bool, Violation> + 'a>;

/// A check, ready to run on strings and on null.
pub(super) fn test(check: &Check) -> Test<'_> {
    match check {
        Check::Pattern(source) => {
            let matcher = Matcher::new(source).ok();
            Box::new(move |value| match (&matcher, value.as_str()) {
                (Some(matcher), Some(text)) => matcher.try_matches(source, text),
                _ => Ok(true),
            })
        }
        Check::Condition(schema) => {
            let schema = condition::Schema::parse(schema.text()).ok();
            Box::new(move |value| match schema.as_ref().map(|schema| schema.check(value)) {
                Some(Err(cause)) if pattern::is_undecided(&cause) => Err(cause),
                outcome => Ok(matches!(outcome, Some(Ok(())))),
            })
        }
        _ => Box::new(move |value| {
            let outcome = value.as_str().map(|text| match check {
                Check::Count("minLength", min) => check::min_length(text, *min),
                Check::Count(_, max) => check::max_length(text, *max),
                Check::Format(format) => check::format_named(format.keyword, text),
                _ => Ok(()),
            });
            Ok(outcome.is_none_or(|outcome| outcome.is_ok()))
        }),
    }
}
