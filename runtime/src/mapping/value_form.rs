//! Tests a value against the `form` of an operator's rule: a named kind, or a regular expression.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, PoisonError},
};

use super::ValueKind;
use crate::strict::pattern::{Matcher, PatternFault};

/// A form that is ready to test values.
#[derive(Debug)]
pub enum ValueForm {
    /// A named kind, such as `{valid-iban}`.
    Kind(&'static ValueKind),
    /// A regular expression, which must match the whole value.
    Expression(Matcher),
}

impl ValueForm {
    /// Reads a form as a table writes it.
    pub fn new(form: &str) -> Result<Self, PatternFault> {
        if let Some(kind) = ValueKind::named(form) {
            return Ok(Self::Kind(kind));
        }
        // It is checked alone first, as the brackets below would make `a)(b` well-formed.
        Matcher::validate(form)?;
        let whole = match form.strip_prefix("(?i)") {
            Some(rest) => format!("(?i)^(?:{rest})$"),
            None => format!("^(?:{form})$"),
        };
        Matcher::new(&whole).map(Self::Expression)
    }

    /// As [`Self::new`], for a form in generated code. Each is compiled once.
    pub(super) fn shared(form: &'static str) -> Option<Arc<Self>> {
        static COMPILED: Mutex<BTreeMap<&str, Option<Arc<ValueForm>>>> =
            Mutex::new(BTreeMap::new());
        let mut compiled = COMPILED.lock().unwrap_or_else(PoisonError::into_inner);
        compiled.entry(form).or_insert_with(|| Self::new(form).ok().map(Arc::new)).clone()
    }

    /// Whether a text has this form, but for the white space around it. A text on which an
    /// expression reaches its step limit does not.
    pub fn fits(&self, text: &str) -> bool {
        match self {
            Self::Kind(kind) => (kind.test)(text.trim()),
            Self::Expression(matcher) => matcher.matches(text.trim()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_expression_must_match_the_whole_value() {
        let fits = |form: &str, text: &str| ValueForm::new(form).unwrap().fits(text);
        assert!(fits("a|bc", " bc\n") && fits("^a$", "a") && fits("(?i)a", "A"));
        assert!(!fits("a|bc", "abc") && !fits("(?i)a", "AA"));
        assert!(ValueForm::new("a)(b").is_err());
    }
}
