//! Supplies the values of envelope fields, from the user's fills or the table's defaults.
//!
//! A fill is a `KEY=VALUE` pair, as given to `--fill`. The envelope is the part of a document that
//! is not the invoice, such as a client token.

use std::{fmt, str::FromStr};

use crate::{Error, Problem, ProblemKind, strict::check};

/// Whether a fill's key is the envelope field's path, or the end of it. A field within a list is
/// also named by the list, and the list may be written `files`, `files[]` or `files[0]`.
pub(super) fn names(key: &str, path: &str) -> bool {
    let Some((list, _)) = path.rsplit_once("[]") else { return is_end(key, path) };
    let key = without_brackets(key);
    is_end(&key, &without_brackets(path)) || is_end(&key, &without_brackets(list))
}

fn is_end(key: &str, path: &str) -> bool {
    path.strip_suffix(key).is_some_and(|start| start.is_empty() || start.ends_with('.'))
}

/// Removes each `[]`, and each index such as `[0]`.
fn without_brackets(path: &str) -> String {
    let mut pieces = path.split('[');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(']') {
            Some(rest) => plain.push_str(rest),
            None => plain.extend(["[", piece]),
        }
    }
    plain
}

/// The index in a key such as `files[1].id`.
fn index_in(key: &str) -> Option<usize> {
    key.rsplit_once('[')?.1.split_once(']')?.0.parse().ok()
}

/// Refuses a key whose index is past `position`, which is where its value would be written.
fn check_index(key: &str, position: usize) -> Result<(), Error> {
    if index_in(key).is_none_or(|index| index <= position) {
        return Ok(());
    }
    let cause = format!("{key}: the list has no item before this one; the first is [0]");
    Err(Problem::new(ProblemKind::BadFill, cause).into())
}

/// The fills of one conversion, from which an envelope is made.
#[derive(Clone, Copy, Debug)]
pub struct Fills<'a>(pub(super) &'a [(String, String)]);

impl Fills<'_> {
    /// The value for an optional envelope field.
    pub fn optional<T: FromStr<Err: fmt::Display>>(self, path: &str) -> Result<Option<T>, Error> {
        let given = self.0.iter().rev().find(|(key, _)| names(key, path));
        let Some((key, text)) = given else { return Ok(None) };
        check_index(key, 0)?;
        Self::parse(path, text).map(Some)
    }

    /// The values for an envelope field within a list, one from each fill. They are in the order of
    /// the fills, unless the keys have indices.
    pub fn repeated<T: FromStr<Err: fmt::Display>>(self, path: &str) -> Result<Vec<T>, Error> {
        let mut given: Vec<_> =
            self.0.iter().filter(|(key, _)| names(key, path)).enumerate().collect();
        given.sort_by_key(|(position, (key, _))| index_in(key).unwrap_or(*position));
        let mut values = Vec::new();
        for (_, (key, text)) in given {
            check_index(key, values.len())?;
            values.push(Self::parse(path, text)?);
        }
        Ok(values)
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
            #[cfg(feature = "uuid")]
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
