//! Supplies the values of envelope fields, from the user's fills or the table's defaults.
//!
//! A fill is a `KEY=VALUE` pair, as given to `--fill`. The envelope is the part of a document that
//! is not the invoice, such as a client token.

use std::{fmt, str::FromStr};

use crate::{Error, Problem, ProblemKind, strict::check};

/// Whether a fill's key is the envelope field's path, or the end of it.
pub(super) fn names(key: &str, path: &str) -> bool {
    path.strip_suffix(key).is_some_and(|start| start.is_empty() || start.ends_with('.'))
}

/// The fills of one conversion, from which an envelope is made.
#[derive(Clone, Copy, Debug)]
pub struct Fills<'a>(pub(super) &'a [(String, String)]);

impl Fills<'_> {
    /// The value for an optional envelope field.
    pub fn optional<T: FromStr<Err: fmt::Display>>(self, path: &str) -> Result<Option<T>, Error> {
        let given = self.0.iter().rev().find(|(key, _)| names(key, path));
        given.map(|(_, text)| Self::parse(path, text)).transpose()
    }

    /// The value for an envelope field, or else the table's default.
    pub fn required<T: FromStr<Err: fmt::Display>>(
        self,
        path: &str,
        default: &str,
    ) -> Result<T, Error> {
        if let Some(given) = self.optional(path)? {
            return Ok(given);
        }
        let text = match default {
            "uuid" => uuid::Uuid::new_v4().to_string(),
            "now" => format!("{:.0}", jiff::Timestamp::now()),
            "tool-name" => "termwise".to_owned(),
            "tool-version" => env!("CARGO_PKG_VERSION").to_owned(),
            _ => {
                let problem =
                    Problem::new(ProblemKind::BadFill, format!("the envelope needs `{path}`"));
                return Err(Problem { fill: Some(path.to_owned()), ..problem }.into());
            }
        };
        Self::parse(path, &text)
    }

    fn parse<T: FromStr<Err: fmt::Display>>(path: &str, text: &str) -> Result<T, Error> {
        check::parse(text)
            .map_err(|cause| Problem::new(ProblemKind::BadFill, format!("{path}: {cause}")).into())
    }
}
