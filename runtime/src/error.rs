//! Defines the error types: `Violation` for a value that breaks a constraint, and `Error` for a
//! document that cannot be read or written.

use std::{borrow::Cow, fmt};

use crate::pointer_syntax;

/// A value breaks a constraint of its type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation(Box<str>);

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Violation {}

impl Violation {
    #[cold]
    pub(crate) fn new(cause: impl Into<Box<str>>) -> Self {
        Self(cause.into())
    }

    /// Puts one member name or array index in front of the violation's path.
    pub(crate) fn within(self, step: &str) -> Self {
        self.at(&pointer_syntax::child("", step))
    }

    /// Puts `path` in front of the violation's path. serde keeps only an error's text, so the path
    /// is stored in the text: `at "/a/0": the cause`.
    pub(crate) fn at(self, path: &str) -> Self {
        match self.place() {
            _ if path.is_empty() => self,
            (inner, cause) => {
                let quoted = serde_json::Value::String(path.to_owned() + &inner);
                Self::new(format!("at {quoted}: {cause}"))
            }
        }
    }

    /// Splits the text into the JSON pointer, which may be empty, and the cause.
    pub(crate) fn place(&self) -> (String, &str) {
        let split = || {
            let rest = self.0.strip_prefix("at ")?;
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            let path = strings.next()?.ok()?;
            Some((path, rest[strings.byte_offset()..].strip_prefix(": ")?))
        };
        split().unwrap_or((String::new(), &self.0))
    }

    pub(crate) fn expected(form: &str, found: &str) -> Self {
        Self::new(format!("expected {form}, found {:?}", excerpt(found)))
    }
}

/// Shortens a text to 80 characters for a message.
pub(crate) fn excerpt(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// Why a document could not be read or written: every problem found, at least one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) problems: Vec<Problem>,
}

impl Error {
    /// The problems, in the order found.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }

    /// `Ok` if there are no problems.
    pub(crate) fn unless_empty(problems: Vec<Problem>) -> Result<(), Self> {
        if problems.is_empty() { Ok(()) } else { Err(Self { problems }) }
    }
}

impl std::error::Error for Error {}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self { problems: vec![problem] }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = self.problems.iter().map(Problem::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

/// What kind of thing is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ProblemKind {
    /// The text is not well-formed, or its schema rejects it.
    Invalid,
    /// The target needs a term that the invoice lacks.
    Missing,
    /// A value is present, but cannot be converted and must not be dropped.
    Unusable,
    /// A fill names nothing that can be filled, or its value does not fit.
    BadFill,
}

/// One thing that is wrong, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// What kind of thing is wrong.
    pub kind: ProblemKind,
    /// The business term or group concerned, such as `BT-146`.
    pub term: Option<&'static str>,
    /// A JSON pointer: into the document on reading, into the `terms` form on writing.
    pub path: Option<String>,
    /// The line and column in the text, both from 1.
    pub position: Option<(usize, usize)>,
    /// The cause, in words.
    pub cause: String,
    /// The key of a fill that would supply what is missing, such as `BT-9`, `BT-30.scheme` or an
    /// envelope field's path. There is none for a sum, or for a value that differs from line to line.
    pub fill: Option<String>,
    /// How to mend what no single fill can, such as which field of the source is empty. Only the gate
    /// gives this, as it knows the source. `Display` leaves it out.
    pub advice: Option<String>,
}

impl Problem {
    pub(crate) fn new(kind: ProblemKind, cause: impl ToString) -> Self {
        Self {
            kind,
            term: None,
            path: None,
            position: None,
            cause: cause.to_string(),
            fill: None,
            advice: None,
        }
    }

    pub(crate) fn invalid(cause: impl ToString) -> Self {
        Self::new(ProblemKind::Invalid, cause)
    }

    pub(crate) fn at(self, path: impl Into<String>) -> Self {
        Self { path: Some(path.into()), ..self }
    }

    pub(crate) fn of(self, id: Option<crate::model::Id>) -> Self {
        Self { term: id.map(|id| id.term.id), ..self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((line, column)) = self.position {
            write!(f, "line {line}, column {column}: ")?;
        }
        if let Some(path) = self.path.as_deref().filter(|path| !path.is_empty()) {
            let steps: Vec<_> = path.split('/').map(excerpt).collect();
            write!(f, "{}: ", steps.join("/"))?;
        }
        match self.term {
            Some(term) if !self.cause.starts_with(term) => write!(f, "{term}: {}", self.cause),
            _ => f.write_str(&self.cause),
        }
    }
}
