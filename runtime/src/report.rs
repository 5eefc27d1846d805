//! What a conversion lost, derived, assumed and filled.

use std::{borrow::Cow, fmt};

use serde::{Serialize, Serializer, ser::SerializeMap};

use crate::{
    Json,
    mapping::{model::term_of, origin::Origins},
};

/// What happened to a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum EntryKind {
    /// It is in the source, and not in the result.
    Lost,
    /// It was calculated, as the target needs it and the source lacks it.
    Derived,
    /// It rests on a code or a reading that the vendor has not confirmed.
    Assumed,
    /// It was supplied from outside the invoice: by a fill or the envelope.
    Filled,
}

impl fmt::Display for EntryKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Lost => "lost",
            Self::Derived => "derived",
            Self::Assumed => "assumed",
            Self::Filled => "filled",
        })
    }
}

/// One value that did not simply pass through.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// What happened.
    pub kind: EntryKind,
    /// The business term, such as `BT-149`, if the value has one.
    pub term: Option<&'static str>,
    /// A JSON pointer into what was read: the vendor's document for `into_terms`, and the
    /// invoice's `terms` form for `from_terms`. [`Report::then`] turns the latter into the former.
    pub path: Option<String>,
    /// The value.
    pub value: Json,
    /// Why, in words.
    pub reason: Cow<'static, str>,
}

impl Entry {
    pub(crate) fn new(
        kind: EntryKind,
        label: &'static str,
        path: Option<String>,
        value: impl Into<Json>,
        reason: impl Into<Cow<'static, str>>,
    ) -> Self {
        Self { kind, term: term_of(label), path, value: value.into(), reason: reason.into() }
    }
}

/// The entries of one step of a conversion, or of several. It serializes as `{"entries": […]}`.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub(crate) entries: Vec<Entry>,
    /// Where each term stood in the document; `None` unless a vendor's document was read.
    pub(crate) origins: Option<Origins>,
}

impl Report {
    /// The entries, in the order in which they arose.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Whether every value simply passed through.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Adds the report of a later step. If this is the report of reading a vendor's document, the
    /// later paths are made to point into that document, as by [`Report::source_of`].
    #[must_use]
    pub fn then(mut self, later: Self) -> Self {
        let first_new = self.entries.len();
        if self.entries.is_empty() {
            self.entries = later.entries;
        } else {
            self.entries.extend(later.entries);
        }
        if let Some(origins) = &self.origins {
            for entry in &mut self.entries[first_new..] {
                entry.path = entry.path.take().and_then(|path| origins.find(&path));
            }
        }
        self.origins = self.origins.or(later.origins);
        self
    }

    /// Where a term, given by its pointer in the `terms` form (`/BG-25/0/BT-131`), stood in the
    /// document that was read. For a term that was not there, it is the group around it, if any.
    pub fn source_of(&self, term_path: &str) -> Option<String> {
        match &self.origins {
            Some(origins) => origins.find(term_path),
            None => Some(term_path.to_owned()),
        }
    }

    /// Frees what [`Report::then`] and [`Report::source_of`] need, once they are done with.
    #[doc(hidden)]
    pub fn forget_sources(&mut self) {
        self.origins = None;
    }

    pub(crate) fn push(&mut self, entry: Entry) {
        self.entries.push(entry);
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([("entries", &self.entries)])
    }
}

impl Serialize for EntryKind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Serialize for Entry {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(5))?;
        map.serialize_entry("kind", &self.kind)?;
        map.serialize_entry("term", &self.term)?;
        map.serialize_entry("path", &self.path)?;
        map.serialize_entry("value", &self.value)?;
        map.serialize_entry("reason", &self.reason)?;
        map.end()
    }
}
