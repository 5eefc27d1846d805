//! The regular expressions of `pattern` and `patternProperties`.
//!
//! A pattern is ECMA-262's, in Unicode mode. It runs on the `regex` crate, in linear time, unless
//! it looks around or refers back; only then does it run on a backtracking engine.

mod translate;

use std::sync::OnceLock;

pub use translate::PatternFault;

use crate::{Violation, error::excerpt};

/// How large the linear engine's program may be, in bytes. `\p{L}{1,255}` takes about 13 million.
const PROGRAM_LIMIT: usize = 256 << 20;

/// A compiled pattern.
#[derive(Debug)]
pub enum Matcher {
    /// It takes time in proportion to the text.
    Linear(regex::Regex),
    /// It may take longer.
    Backtracking(regress::Regex),
}

impl Matcher {
    /// Compiles a pattern, or says why its meaning is not sure.
    pub fn new(pattern: &str) -> Result<Self, PatternFault> {
        let (linear, backtracking) = Self::prepare(pattern)?;
        let compiled = linear.and_then(|linear| {
            regex::RegexBuilder::new(&linear).size_limit(PROGRAM_LIMIT).build().ok()
        });
        Ok(compiled.map_or(Self::Backtracking(backtracking), Self::Linear))
    }

    /// Says whether [`Self::new`] would succeed, at a fraction of its cost.
    pub fn validate(pattern: &str) -> Result<(), PatternFault> {
        Self::prepare(pattern).map(drop)
    }

    fn prepare(pattern: &str) -> Result<(Option<String>, regress::Regex), PatternFault> {
        let translation = translate::translate(pattern)?;
        let flags = if translation.ignores_case { "ui" } else { "u" };
        let backtracking = regress::Regex::with_flags(&translation.ecma, flags)
            .map_err(|error| PatternFault { cause: error.to_string(), repair: None })?;
        Ok((translation.linear, backtracking))
    }

    /// Whether the pattern matches somewhere in `text`.
    pub fn matches(&self, text: &str) -> bool {
        match self {
            Self::Linear(regex) => regex.is_match(text),
            Self::Backtracking(regex) => regex.find(text).is_some(),
        }
    }

    /// Whether it takes a date such as `2026-01-31`, and not just any digits and dashes.
    pub fn is_for_dates(&self) -> bool {
        self.matches("2026-01-31") && !self.matches("0000-99-9")
    }

    /// Refuses a text that does not match. `pattern` is the source, for the message.
    pub(crate) fn check(&self, pattern: &str, text: &str) -> Result<(), Violation> {
        if self.matches(text) {
            return Ok(());
        }
        // A date's pattern is hard to read, so show the form where the pattern is one.
        let form = if self.is_for_dates() { "a date such as 2026-01-31" } else { "text" };
        let found = excerpt(text);
        Err(Violation::new(format!("expected {form}, found {found:?}; it must match {pattern}")))
    }
}

/// A pattern that is compiled on first use.
#[derive(Debug)]
pub struct Pattern(&'static str, OnceLock<Result<Matcher, PatternFault>>);

impl Pattern {
    /// A pattern that is not compiled yet.
    pub const fn new(source: &'static str) -> Self {
        Self(source, OnceLock::new())
    }

    /// `pattern`.
    pub fn check(&self, text: &str) -> Result<(), Violation> {
        match self.1.get_or_init(|| Matcher::new(self.0)) {
            Ok(matcher) => matcher.check(self.0, text),
            Err(fault) => Err(Violation::new(fault.cause.as_str())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_linear_engine_agrees_with_the_backtracking_one() {
        let patterns = [
            r"^\d+$",
            r"^\w\W$",
            r"^\s*$",
            r"^[\S\d]+$",
            r"^[^\s\x00-\x1f]$",
            r"^.$",
            r"^[^]$",
            r"a[]",
            r"\bb\b",
            r"\Bb",
            r"^\p{L}+$",
            r"^\P{Lu}$",
            r"^[a-c-e]+$",
            r"^[\w-.]+$",
            r"^\cJ$",
            r"^\u00e4$",
            r"^\ud83d\ude00$",
            r"^\u{1F600}$",
            r"^(?<x>a|b){1,2}?$",
            r"^[a&&b~~]+$",
            r"^\{a}$",
            r"^[\b]$",
            r"a$",
            r"(?i)^(pay|ä)$",
            r"^[+--]$",
            r"^[\[x]$",
        ];
        let texts = [
            "", "1", "٣", "a", "ä", "Ä", "a!", " ", "\u{feff}", "\u{85}", "\n", "\r", "a\n", "😀",
            "a b", "äb", "ab", "-", "d", ".", "&~", "{a}", "\u{8}", "PAY", ",", "[",
        ];
        for pattern in patterns {
            let (_, reference) = Matcher::prepare(pattern).unwrap();
            let matcher = Matcher::new(pattern).unwrap();
            assert!(matches!(matcher, Matcher::Linear(_)), "{pattern}");
            for text in texts {
                let expected = reference.find(text).is_some();
                assert_eq!(matcher.matches(text), expected, "{pattern} on {text:?}");
            }
        }
    }

    #[test]
    fn a_needless_escape_does_not_change_the_rest() {
        let matcher = Matcher::new(r"^[\p{L} \-\_]+$").unwrap();
        assert!(matcher.matches("Mäkelä_Oy-1".trim_end_matches('1')) && !matcher.matches("{}"));
    }

    #[test]
    fn only_looking_around_and_referring_back_need_backtracking() {
        assert!(matches!(Matcher::new("^(a+)+$"), Ok(Matcher::Linear(_))));
        for (pattern, text) in [(r"^(a)\1$", "aa"), (r"^(?!b)\w$", "a")] {
            let matcher = Matcher::new(pattern).unwrap();
            assert!(matches!(matcher, Matcher::Backtracking(_)) && matcher.matches(text));
            assert!(!matcher.matches("b"));
        }
    }

    #[test]
    fn another_dialect_is_refused_with_its_repair() {
        for (pattern, repair) in [
            (r"\A\d{4}\z", Some(r"^\d{4}$")),
            (r"^\d{,4}$", Some(r"^\d{0,4}$")),
            (r"^[[:digit:]]+$", Some(r"^[0-9]+$")),
            (r"/^a$/", Some("^a$")),
            (r"^\h+$", None),
            (r"[a-z-[aeiou]]", None),
            (r"a++", None),
        ] {
            assert_eq!(Matcher::new(pattern).unwrap_err().repair.as_deref(), repair, "{pattern}");
        }
    }
}
