//! Replaces the module `pattern` when the feature `patterns` is off.
//!
//! Conditions still work. A format whose conditions have a pattern does not compile without the
//! feature. Should one get here all the same, its pattern gives no verdict, as at the step limit.

use std::convert::Infallible;

use crate::Violation;

const UNDECIDED: &str = "a pattern needs the feature `patterns` of termwise-runtime";

/// Whether a violation says that a pattern gave no verdict. It must not decide a `not`, an `if` or
/// a union.
pub(super) fn is_undecided(violation: &Violation) -> bool {
    violation.place().1.starts_with(UNDECIDED)
}

/// A pattern that cannot be run.
#[derive(Debug)]
pub(super) struct Matcher;

impl Matcher {
    pub fn new(_: &str) -> Result<Self, Infallible> {
        Ok(Self)
    }

    pub fn try_matches(&self, pattern: &str, _: &str) -> Result<bool, Violation> {
        Err(Violation::new(format!("{UNDECIDED}: {pattern}")))
    }

    pub fn check(&self, pattern: &str, text: &str) -> Result<(), Violation> {
        self.try_matches(pattern, text).map(drop)
    }
}
