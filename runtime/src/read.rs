//! Parses a document's text into a generated type. Errors give the JSON pointer, line and column.

use serde_path_to_error::Segment;

use crate::{
    Error, MAX_DEPTH, Problem, Report,
    strict::{Strict, lenient, pointer, raw},
    xml,
};

/// How to read a document.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Skip what a vendor may have added since the schema, and list it in the report. That is an
    /// unknown member, a forbidden null, or the smallest optional part that holds an unknown value.
    pub lenient: bool,
}

impl ReadOptions {
    /// The default options, but lenient.
    pub fn lenient() -> Self {
        Self { lenient: true }
    }
}

/// Reads JSON as a generated type. Unlike `serde_json::from_str`, it gives an error's JSON pointer,
/// passes over a byte-order mark, and can be lenient. The report lists what was skipped.
pub fn from_json<T: Strict>(json: &str, options: ReadOptions) -> Result<(T, Report), Error> {
    let json = without_bom(json);
    let mut report = Report::default();
    if let Ok(value) = serde_json::from_str(json) {
        return Ok((value, report));
    }
    let blanked = options
        .lenient
        .then(|| lenient::blank_skipped_parts(json, lenient::Guide::of::<T>(), &mut report).ok());
    let blanked = blanked.flatten();
    Ok((parse_with_error_path(blanked.as_deref().unwrap_or(json))?, report))
}

/// Parses while tracking the path for errors. That is slower, so it runs only after a failed
/// attempt.
fn parse_with_error_path<T: Strict>(json: &str) -> Result<T, Error> {
    let mut deserializer = serde_json::Deserializer::from_str(json);
    let value = tracked(&mut deserializer).map_err(|(path, error)| problem(json, path, error))?;
    deserializer.end().map_err(|error| problem(json, String::new(), error))?;
    Ok(value)
}

/// Reads a value. An error comes with the pointer to its place.
pub(crate) fn tracked<T: Strict>(
    deserializer: &mut serde_json::Deserializer<serde_json::de::StrRead<'_>>,
) -> Result<T, (String, serde_json::Error)> {
    serde_path_to_error::deserialize(deserializer).map_err(|error| {
        let path = error.path().iter().fold(String::new(), |at, segment| match segment {
            Segment::Seq { index } => format!("{at}/{index}"),
            Segment::Map { key } if key != raw::RAW_VALUE => pointer::child(&at, key),
            _ => at,
        });
        (path, error.into_inner())
    })
}

pub(crate) fn problem(json: &str, path: String, error: serde_json::Error) -> Error {
    let (is_data, is_syntax) = (error.is_data(), error.is_syntax());
    let (line, column) = (error.line(), error.column());
    let violation = raw::cause(error).at(&path);
    let (path, cause) = violation.place();
    let well_formed = || serde_json::from_str::<serde::de::IgnoredAny>(json).is_ok();
    let position = if is_data && well_formed() {
        line_and_column(json, &pointer::offsets(json, &[&path]))[0]
    } else {
        (line, column.max(1))
    };
    // serde_json reports a trailing comma differently in a value that it skips, so look at the
    // text.
    let line_start: usize =
        json.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
    let around = json.split_at_checked(line_start + column.saturating_sub(1)).filter(|_| is_syntax);
    let is_trailing = around.is_some_and(|(before, after)| {
        before.trim_end().ends_with(',') && after.starts_with(['}', ']'])
    });
    let cause = match cause {
        _ if is_trailing => "trailing comma; JSON allows none before `}` or `]`".to_owned(),
        "key must be a string" => {
            "key must be a string; a name needs double quotes, and a number a decimal point"
                .to_owned()
        }
        "expected value" => {
            "expected a JSON value; text needs double quotes, and there is no NaN".to_owned()
        }
        "recursion limit exceeded" => format!("nesting is past the limit of {MAX_DEPTH} levels"),
        _ => cause
            .replace("invalid type: sequence", "invalid type: array")
            .replace("invalid type: map", "invalid type: object")
            .replace("EOF while parsing", "the text ends in the middle of"),
    };
    Problem { position: Some(position), ..Problem::invalid(cause).at(path) }.into()
}

pub(crate) fn without_bom(text: &str) -> &str {
    text.strip_prefix('\u{feff}').unwrap_or(text)
}

/// The line and column, both from 1, of each byte offset.
pub fn line_and_column(text: &str, offsets: &[usize]) -> Vec<(usize, usize)> {
    let mut order: Vec<_> = offsets.iter().copied().enumerate().collect();
    order.sort_by_key(|(_, offset)| *offset);
    let mut positions = vec![(1, 1); offsets.len()];
    let (mut position, mut characters) = ((1, 1), text.char_indices().peekable());
    for (index, offset) in order {
        while let Some((_, character)) = characters.next_if(|(at, _)| *at < offset) {
            position =
                if character == '\n' { (position.0 + 1, 1) } else { (position.0, position.1 + 1) };
        }
        positions[index] = position;
    }
    positions
}

/// A document's text, with its syntax.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    pub(crate) text: &'a str,
    pub(crate) xml: Option<&'static xml::Syntax>,
    pub(crate) options: ReadOptions,
}

impl Source<'_> {
    /// Reads the text as a generated type.
    pub fn parse<T: Strict>(self) -> Result<(T, Report), Error> {
        match self.xml {
            Some(syntax) => xml::from_xml(self.text, syntax),
            None => from_json(self.text, self.options),
        }
    }

    /// The line and column of each pointer's value, or of its nearest ancestor if it is absent.
    pub(crate) fn positions(self, pointers: &[&str]) -> Vec<(usize, usize)> {
        let offsets = match self.xml {
            Some(syntax) => xml::offsets(self.text, syntax, pointers),
            None => pointer::offsets(self.text, pointers),
        };
        line_and_column(self.text, &offsets)
    }

    /// Gives each problem the position of its path.
    pub(crate) fn place(self, mut error: Error) -> Error {
        let paths: Vec<_> =
            error.problems.iter().map(|p| p.path.as_deref().unwrap_or("")).collect();
        let positions = self.positions(&paths);
        for (problem, position) in error.problems.iter_mut().zip(positions) {
            problem.position = Some(position);
        }
        error
    }
}
