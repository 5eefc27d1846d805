//! Evaluates a table's filters and conditions on a field's value.

use std::fmt::Display;

use crate::Decimal;

/// Whether a value fits one of the patterns. `*` stands for any text, `?` for one character, and
/// the empty pattern for an absent value. A name in braces, such as `{iso-11649}`, stands for
/// a kind of reference.
pub fn matches(value: Option<&impl Display>, patterns: &[&str]) -> bool {
    let Some(text) = value.map(ToString::to_string) else {
        return patterns.contains(&"");
    };
    patterns.iter().any(|pattern| match super::ValueKind::named(pattern) {
        Some(kind) => (kind.test)(&text),
        None => glob(pattern, text.trim()),
    })
}

/// As [`matches()`], for a number: `0` also fits `0.00`.
pub fn matches_number(value: Option<&impl Display>, patterns: &[&str]) -> bool {
    let is_equal = |actual| patterns.iter().any(|pattern| pattern.parse::<Decimal>() == Ok(actual));
    matches(value, patterns) || number(value).is_some_and(is_equal)
}

/// Whether a field's value is that of a term. With `or_absent`, also if either is absent.
pub fn matches_term(value: Option<&impl Display>, term: Option<&String>, or_absent: bool) -> bool {
    match (value, term) {
        (Some(value), Some(term)) => value.to_string().trim() == term.trim(),
        _ => or_absent,
    }
}

/// A comparison of a number with zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// `<0`.
    Negative,
    /// `<=0`.
    NotPositive,
    /// `>0`.
    Positive,
    /// `>=0`.
    NotNegative,
}

/// Whether a value is a number with this sign.
pub fn has_sign(value: Option<&impl Display>, sign: Sign) -> bool {
    number(value).is_some_and(|number| match sign {
        Sign::Negative => number < Decimal::ZERO,
        Sign::NotPositive => number <= Decimal::ZERO,
        Sign::Positive => number > Decimal::ZERO,
        Sign::NotNegative => number >= Decimal::ZERO,
    })
}

fn number(value: Option<&impl Display>) -> Option<Decimal> {
    Decimal::from_text(value?.to_string().trim()).ok()
}

/// Whether a text fits a pattern in which `*` stands for any text, and `?` for one character.
pub(crate) fn glob(pattern: &str, text: &str) -> bool {
    let (mut pattern, mut text) = (pattern.chars(), text.chars());
    // The pattern after the last `*`, and the text that this `*` has not taken. Only the last one
    // is ever given more, so the time is at most the product of the two lengths.
    let mut last_star = None;
    loop {
        let fits = match pattern.next() {
            Some('*') => {
                last_star = Some((pattern.clone(), text.clone()));
                true
            }
            Some(wanted) => text.next().is_some_and(|found| wanted == '?' || wanted == found),
            None if text.as_str().is_empty() => return true,
            None => false,
        };
        if !fits {
            let Some((after_star, untaken)) = &mut last_star else { return false };
            if untaken.next().is_none() {
                return false;
            }
            (pattern, text) = (after_star.clone(), untaken.clone());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_star_takes_any_text_and_several_stay_fast() {
        for (pattern, text) in [("*", ""), ("a*", "a"), ("*ab", "aab"), ("*ä?*c", "ääbcc")] {
            assert!(glob(pattern, text), "{pattern} on {text}");
        }
        for (pattern, text) in [("", "a"), ("?", ""), ("*a", "ab"), ("a*b*b", "ab")] {
            assert!(!glob(pattern, text), "{pattern} on {text}");
        }
        assert!(!glob("*|*|*|x|*", &"|".repeat(100_000)));
    }
}
