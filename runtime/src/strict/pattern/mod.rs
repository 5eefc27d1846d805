//! The regular expressions of `pattern` and `patternProperties`.
//!
//! A pattern is ECMA-262's, in Unicode mode. It runs on the `regex` crate, in linear time, unless
//! it looks around or refers back; only then does it run on a backtracking engine, which has a
//! step limit.

mod program;
mod search;
mod syntax;
mod translate;

use std::sync::OnceLock;

use program::Program;
use search::{OutOfSteps, STEP_LIMIT};
pub use translate::PatternFault;
use translate::Translation;

use crate::{Violation, error::excerpt};

/// How large the linear engine's program may be, in bytes. `\p{L}{1,255}` takes about 13 million.
const PROGRAM_LIMIT: usize = 256 << 20;

/// The start of the message for a search that reached the step limit.
const UNDECIDED: &str = "a pattern gives no verdict within the limit of";

/// Whether a violation says that a pattern reached the step limit. Such a value is neither valid
/// nor invalid, so it must not decide a `not`, an `if` or a union.
pub fn is_undecided(violation: &Violation) -> bool {
    violation.place().1.starts_with(UNDECIDED)
}

fn syntax_fault(error: regress::Error) -> PatternFault {
    PatternFault { cause: error.to_string(), repair: None }
}

/// A compiled pattern.
#[derive(Debug)]
pub enum Matcher {
    /// It takes time in proportion to the text.
    Linear(regex::Regex),
    /// It may take longer, up to a limit.
    Backtracking(Program),
}

impl Matcher {
    /// Compiles a pattern, or says why its meaning is not sure.
    pub fn new(pattern: &str) -> Result<Self, PatternFault> {
        let (translation, _) = Self::prepare(pattern)?;
        let compiled = translation.linear.as_ref().and_then(|linear| {
            regex::RegexBuilder::new(linear).size_limit(PROGRAM_LIMIT).build().ok()
        });
        match compiled {
            Some(regex) => Ok(Self::Linear(regex)),
            None => Self::with_backtracking(&translation),
        }
    }

    fn with_backtracking(translation: &Translation) -> Result<Self, PatternFault> {
        let tree = syntax::parse(&translation.ecma, translation.ignores_case);
        Program::new(&tree).map(Self::Backtracking).map_err(syntax_fault)
    }

    /// Says whether [`Self::new`] would succeed, at a fraction of its cost.
    pub fn validate(pattern: &str) -> Result<(), PatternFault> {
        Self::prepare(pattern).map(drop)
    }

    /// Whether a pattern needs backtracking and has one repetition within another, so that a short
    /// text may take many steps.
    pub fn may_be_slow(pattern: &str) -> bool {
        Self::prepare(pattern).is_ok_and(|(Translation { ecma, linear, ignores_case }, _)| {
            linear.is_none() && syntax::parse(&ecma, ignores_case).root.nests_repetition(false)
        })
    }

    /// Translates a pattern, and has `regress` check its syntax.
    fn prepare(pattern: &str) -> Result<(Translation, regress::Regex), PatternFault> {
        let translation = translate::translate(pattern)?;
        let flags = if translation.ignores_case { "ui" } else { "u" };
        let checked = regress::Regex::with_flags(&translation.ecma, flags).map_err(syntax_fault)?;
        Ok((translation, checked))
    }

    /// Whether the pattern matches somewhere in `text`. It fails at the step limit. `pattern` is
    /// the source, for the message.
    pub fn try_matches(&self, pattern: &str, text: &str) -> Result<bool, Violation> {
        self.search(text).map_err(|OutOfSteps| {
            let found = excerpt(text);
            Violation::new(format!("{UNDECIDED} {STEP_LIMIT} steps: {pattern} on {found:?}"))
        })
    }

    /// Whether the pattern is known to match somewhere in `text`. It is false at the step limit,
    /// so use [`Self::try_matches`] to validate a value.
    pub fn matches(&self, text: &str) -> bool {
        self.search(text).unwrap_or(false)
    }

    fn search(&self, text: &str) -> Result<bool, OutOfSteps> {
        match self {
            Self::Linear(regex) => Ok(regex.is_match(text)),
            Self::Backtracking(program) => search::is_match(program, text),
        }
    }

    /// Whether it takes a date such as `2026-01-31`, and not just any digits and dashes.
    pub fn is_for_dates(&self) -> bool {
        self.matches("2026-01-31") && !self.matches("0000-99-9")
    }

    /// Refuses a text that does not match. `pattern` is the source, for the message.
    pub(crate) fn check(&self, pattern: &str, text: &str) -> Result<(), Violation> {
        if self.try_matches(pattern, text)? {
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
    fn both_engines_agree_with_regress() {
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
            r"^[^\uD800-\uDFFF]+$",
            r"^[ -\uD900]+$",
            r"^[\uDC00-\u{1F600}]$",
            r"a|\uD800",
        ];
        let texts = [
            "", "1", "٣", "a", "ä", "Ä", "a!", " ", "\u{feff}", "\u{85}", "\n", "\r", "a\n", "😀",
            "a b", "äb", "ab", "-", "d", ".", "&~", "{a}", "\u{8}", "PAY", ",", "[",
        ];
        for pattern in patterns {
            let (translation, reference) = Matcher::prepare(pattern).unwrap();
            let backtracking = Matcher::with_backtracking(&translation).unwrap();
            let matcher = Matcher::new(pattern).unwrap();
            assert!(matches!(matcher, Matcher::Linear(_)), "{pattern}");
            for text in texts {
                let expected = reference.find(text).is_some();
                assert_eq!(matcher.matches(text), expected, "{pattern} on {text:?}");
                assert_eq!(backtracking.matches(text), expected, "{pattern} on {text:?}");
            }
        }
    }

    #[test]
    fn looking_around_and_referring_back_agree_with_regress() {
        let patterns = [
            r"^(?!\s)([ab]+ ?)+$",
            r"^(?=.*a)(?=.*b).{2,3}$",
            r"(?<=a+)b",
            r"(?<!^a|ä)b$",
            r"(?<=\1(.))b",
            r"^(?=(a+))\1b",
            r"^(?=(a+?))\1b",
            r"^(a)?b\1$",
            r"^(?:(a)|b)+\1$",
            r"^(?<x>.+)\k<x>$",
            r"(?i)^(.)\1$",
            r"^(?!b)(a*)*b$",
            r"^(?!b)(a|ab?){2}b?$",
            r"^(?:(?!ab).)*$",
        ];
        let mut texts = vec![String::new()];
        for index in 0..156 {
            let longer = ['a', 'b', 'A', 'ä', ' '].map(|last| format!("{}{last}", texts[index]));
            texts.extend(longer);
        }
        for pattern in patterns {
            let (_, reference) = Matcher::prepare(pattern).unwrap();
            let matcher = Matcher::new(pattern).unwrap();
            for text in &texts {
                let found = matcher.try_matches(pattern, text).unwrap();
                assert_eq!(found, reference.find(text).is_some(), "{pattern} on {text:?}");
            }
        }
    }

    #[test]
    fn nested_repetition_gets_a_verdict() {
        let name = "Mallilan Kanootti ja Vaellus Oy";
        for pattern in [r"^(?!\s)([A-Za-z0-9]+ ?)+$", r"^([^.\uD800-\uDFFF]+ ?)+$"] {
            let matcher = Matcher::new(pattern).unwrap();
            assert!(matcher.try_matches(pattern, name).unwrap());
            assert!(!matcher.try_matches(pattern, &format!("{name}.")).unwrap());
        }
    }

    #[test]
    fn the_step_limit_is_an_error() {
        for (pattern, length) in [(r"^(a+)+\1$", 60), (r"^(?:(?=a*!).)*$", 100_000)] {
            let text = "a".repeat(length) + "!";
            let error = Matcher::new(pattern).unwrap().check(pattern, &text).unwrap_err();
            assert!(is_undecided(&error.within("name")), "{pattern}");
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
