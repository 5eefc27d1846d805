//! Prints, compares and stores reports and errors.

use std::fmt;

use serde::{Deserialize, Deserializer};

use crate::{
    Basis, Entry, EntryKind, Error, Impact, Json, Problem, ProblemKind, Report, Violation,
    error::excerpt,
    strict::stored::{self, stored_fields, stored_words},
};

stored_words!(Impact { "none" => None, "detail" => Detail, "material" => Material, });

stored_words!(Basis {
    "row" => Row,
    "term" => Term,
    "constant" => Constant,
    "value" => Value,
    "rule" => Rule,
    "caution" => Caution,
    "default" => Default,
});

stored_words!(EntryKind {
    "lost" => Lost,
    "derived" => Derived,
    "assumed" => Assumed,
    "filled" => Filled,
});

stored_words!(ProblemKind {
    "invalid" => Invalid,
    "missing" => Missing,
    "unusable" => Unusable,
    "bad-fill" => BadFill,
});

stored_fields!(compared Entry { kind, term, path, value, reason, impact, basis });
stored_fields!(compared Report { entries });
stored_fields!(Problem { kind, term, path, position, cause, fill, advice });
stored_fields!(Error { problems });

impl<'de> Deserialize<'de> for Entry {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        stored::read(input, |members| {
            let (kind, path) = (members.get("kind")?, members.get("path")?);
            let (value, reason) = (members.get::<Json>("value")?, members.get::<String>("reason")?);
            Ok(Self {
                term: members.term()?,
                impact: members.get("impact")?,
                basis: members.get("basis")?,
                ..Self::new(kind, None, path, value, reason)
            })
        })
    }
}

impl<'de> Deserialize<'de> for Report {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        stored::read(input, |members| {
            Ok(Self { entries: members.get("entries")?, ..Self::default() })
        })
    }
}

impl<'de> Deserialize<'de> for Problem {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        stored::read(input, |members| {
            Ok(Self {
                kind: members.get("kind")?,
                term: members.term()?,
                path: members.get("path")?,
                position: members.get("position")?,
                cause: members.get("cause")?,
                fill: members.get("fill")?,
                advice: members.get("advice")?,
            })
        })
    }
}

impl<'de> Deserialize<'de> for Error {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        stored::read(input, |members| {
            let error = Self::unless_empty(members.get("problems")?).err();
            error.ok_or_else(|| Violation::new("an error has at least one problem"))
        })
    }
}

impl std::error::Error for Problem {}

/// One line, such as `lost (detail): BT-10 at /ref = "A": the reason`. A long value is shortened.
impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}): ", self.kind, self.impact)?;
        match (self.term, self.path.as_deref().filter(|path| !path.is_empty())) {
            (Some(term), Some(path)) => write!(f, "{term} at {path} = ")?,
            (Some(place), None) | (None, Some(place)) => write!(f, "{place} = ")?,
            (None, None) => {}
        }
        write!(f, "{}: {}", excerpt(&self.value.to_string()), self.reason)
    }
}

/// A line for each entry.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = self.entries.iter().map(Entry::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl<'a> IntoIterator for &'a Report {
    type Item = &'a Entry;
    type IntoIter = std::slice::Iter<'a, Entry>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries.iter()
    }
}
