//! One row of the report: what changed, where, and whom it breaks.

use std::collections::BTreeSet;

use crate::model::TermId;

/// Why a change breaks each kind of user. `None` is "it does not".
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Verdicts {
    /// Code that compiled against the generated crate no longer does.
    pub rust: Option<String>,
    /// A document that was valid may be refused.
    pub documents: Option<String>,
    /// A conversion may give something else, or refuse something else.
    pub output: Option<String>,
}

/// Where a definition is used.
#[derive(Clone, Debug, Default)]
pub(super) struct Places {
    pub count: usize,
    /// Whether there are more than were counted.
    pub is_cut_short: bool,
    /// The paths of a few.
    pub examples: Vec<String>,
    /// The definition, if the row's subject is a path.
    pub definition: Option<String>,
    /// The definition that the changed member refers to.
    pub refers_to: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Change {
    /// A path, a definition, or a member of one.
    pub subject: String,
    /// What happened, as Markdown.
    pub what: String,
    /// The values, constraints or rows that are gone, and those that are new.
    pub went: Vec<String>,
    pub came: Vec<String>,
    /// What a reviewer should know although nothing breaks.
    pub note: Option<String>,
    pub terms: BTreeSet<TermId>,
    pub verdicts: Verdicts,
    pub places: Places,
    /// Whether a member came, went or got another name. The table's rows must follow such a change.
    pub moves_member: bool,
}

/// The note on a new variant. Every name stands, so it does not count as breaking.
pub(super) const NEW_VARIANT: &str = "a `match` without a wildcard needs a new arm";

impl Change {
    pub fn new(what: impl Into<String>) -> Self {
        Self { what: what.into(), ..Self::default() }
    }

    pub fn at(self, subject: &str) -> Self {
        Self { subject: subject.to_owned(), ..self }
    }

    pub fn values(self, went: Vec<String>, came: Vec<String>) -> Self {
        Self { went, came, ..self }
    }

    pub fn noting(self, holds: bool, note: &str) -> Self {
        Self { note: self.note.clone().or(holds.then(|| note.to_owned())), ..self }
    }

    /// Says why it breaks Rust consumers, if it `holds`. The first reason stays.
    pub fn rust(mut self, holds: bool, why: impl Into<String>) -> Self {
        self.verdicts.rust = self.verdicts.rust.or(holds.then(|| why.into()));
        self
    }

    /// As [`Self::rust`], for documents that were valid.
    pub fn documents(mut self, holds: bool, why: impl Into<String>) -> Self {
        self.verdicts.documents = self.verdicts.documents.or(holds.then(|| why.into()));
        self
    }

    /// As [`Self::rust`], for converted output.
    pub fn output(mut self, holds: bool, why: impl Into<String>) -> Self {
        self.verdicts.output = self.verdicts.output.or(holds.then(|| why.into()));
        self
    }

    /// Takes in the same change at another place.
    pub fn join(&mut self, other: Self) {
        let Verdicts { rust, documents, output } = other.verdicts;
        self.verdicts.rust = self.verdicts.rust.take().or(rust);
        self.verdicts.documents = self.verdicts.documents.take().or(documents);
        self.verdicts.output = self.verdicts.output.take().or(output);
        self.terms.extend(other.terms);
    }

    pub fn is_breaking(&self) -> bool {
        self.verdicts.rust.is_some() || self.verdicts.documents.is_some()
    }

    /// The order of the report: the most severe first, and mapped fields before unmapped ones.
    pub fn rank(&self) -> (u8, bool) {
        let severity = match &self.verdicts {
            Verdicts { documents: Some(_), .. } => 0,
            Verdicts { rust: Some(_), .. } => 1,
            Verdicts { output: Some(_), .. } => 2,
            _ => 3,
        };
        (severity, self.terms.is_empty())
    }
}

/// Text as a Markdown code span, whatever backticks it has.
pub(super) fn code(text: &str) -> String {
    let fence = (1..).map(|count| "`".repeat(count)).find(|fence| !text.contains(fence));
    let space = if text.contains('`') { " " } else { "" };
    format!("{0}{space}{text}{space}{0}", fence.unwrap_or_default())
}

/// What only the first list has, and what only the second has.
pub(super) fn went_and_came(old: &[String], new: &[String]) -> (Vec<String>, Vec<String>) {
    let only = |own: &[String], other: &[String]| {
        let other: BTreeSet<_> = other.iter().collect();
        own.iter().filter(|text| !other.contains(text)).cloned().collect()
    };
    (only(old, new), only(new, old))
}
