//! Defines the report of a conversion: the values that were lost, derived, assumed or filled.

use std::borrow::Cow;

use crate::{
    Decimal, Json,
    impact::Classifier,
    mapping::Origins,
    model::{Id, Spot, Term},
    portion::Portion,
    strict::lenient::Gaps,
};

/// How much a value in a report matters. They sort from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Impact {
    /// The value can be recalculated from the output, carries no information, or belongs to an
    /// envelope.
    None,
    /// It is a part of the invoice, but changes neither what is owed, nor by or to whom.
    Detail,
    /// It says which document this is, who the parties are, where it goes, what, when or how to
    /// pay, or how it is taxed; or it is an embedded file; or the invoice is invalid without it.
    Material,
}

/// Why a value has its [`Impact`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Basis {
    /// A row of the table states the impact.
    Row,
    /// It is the impact of the value's term, or of the terms that its field can hold.
    Term,
    /// The value differs from a constant of the format.
    Constant,
    /// The value itself decides: it is empty or zero, repeats a term, or can be recalculated.
    Value,
    /// Without the value, the invoice breaks a business rule that it met.
    Rule,
    /// No table row classifies the value, and it could affect the amount to pay.
    Caution,
    /// No table row classifies the value, so it counts as a detail.
    Default,
}

/// The larger unit that was lost together with a value. It lets a message name a lost party once
/// instead of listing each of its fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whole {
    /// The value was lost by itself.
    Alone,
    /// An object or a list of the source. Its pointer is the entry's path without this many final
    /// bytes.
    Object(usize),
    /// A group of the invoice, of which nothing was written.
    Group(&'static Term),
}

/// What happened to a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum EntryKind {
    /// It is in the source, and not in the result.
    Lost,
    /// It was calculated, as the target needs it and the source lacks it.
    Derived,
    /// It depends on a code or an interpretation that the vendor has not confirmed.
    Assumed,
    /// It was supplied from outside the invoice: by a fill or the envelope.
    Filled,
}

/// One value that was lost, derived, assumed or filled.
#[derive(Clone, Debug)]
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
    /// How much the value matters.
    pub impact: Impact,
    /// Why it has that impact.
    pub basis: Basis,
    /// The object or group that was lost together with the value.
    #[doc(hidden)]
    pub whole: Whole,
    /// Which piece of the term the value is.
    #[doc(hidden)]
    pub portion: Portion,
    /// Whether the table's rows have yet to be consulted for its impact.
    pub(crate) is_unclassified: bool,
    /// Its place in the invoice, while `path` is into the `terms` form.
    pub(crate) spot: Option<Spot>,
    /// The path of the target's field, for a value that belongs to no term.
    #[doc(hidden)]
    pub field: Option<&'static str>,
}

impl Entry {
    /// Makes an entry with the impact of its term. A derived or empty value, or a zero amount, has
    /// none.
    pub(crate) fn new(
        kind: EntryKind,
        id: Option<Id>,
        path: Option<String>,
        value: impl Into<Json>,
        reason: impl Into<Cow<'static, str>>,
    ) -> Self {
        let (term, value) = (id.map(|id| id.term), value.into());
        let is_zero =
            matches!(&value, Json::Number(number) if number.to_decimal() == Ok(Decimal::ZERO));
        let (impact, basis) = match term {
            _ if kind == EntryKind::Derived || is_empty(&value) => (Impact::None, Basis::Value),
            Some(term) if is_zero && term.data_type == "amount" => (Impact::None, Basis::Value),
            Some(term) if term.says_nothing(&value) => (Impact::None, Basis::Value),
            Some(term) => (term.impact, Basis::Term),
            None => (Impact::Detail, Basis::Default),
        };
        Self {
            kind,
            term: term.map(|term| term.id),
            path,
            value,
            reason: reason.into(),
            impact,
            basis,
            whole: Whole::Alone,
            portion: id.map(|id| Portion::of(id.part)).unwrap_or_default(),
            is_unclassified: false,
            spot: None,
            field: None,
        }
    }

    /// An entry about a place in the invoice.
    pub(crate) fn at(
        kind: EntryKind,
        spot: Spot,
        value: impl Into<Json>,
        reason: impl Into<Cow<'static, str>>,
    ) -> Self {
        Self {
            spot: Some(spot),
            ..Self::new(kind, Some(spot.id), Some(spot.pointer()), value, reason)
        }
    }

    /// The value's place in the invoice. It is `None` once [`Report::then`] has replaced it with a
    /// path into the source document.
    #[doc(hidden)]
    pub fn spot(&self) -> Option<Spot> {
        self.spot
    }

    /// An entry for a value that reading has lost. The table's rows give it its impact later.
    pub(crate) fn lost(
        id: Option<Id>,
        path: String,
        value: impl Into<Json>,
        reason: &'static str,
    ) -> Self {
        let entry = Self::new(EntryKind::Lost, id, Some(path), value, reason);
        Self { is_unclassified: !is_empty(&entry.value), ..entry }
    }

    /// An entry for a row of `[doubts]`, which may state an impact.
    pub(crate) fn doubt(
        spot: Spot,
        value: impl Into<Json>,
        reason: &'static str,
        impact: Option<Impact>,
    ) -> Self {
        let mut entry = Self::at(EntryKind::Assumed, spot, value, reason);
        impact.into_iter().for_each(|impact| entry.classify(impact, Basis::Row));
        entry
    }

    /// The same entry, as a part of the object whose pointer has `length` bytes.
    pub(crate) fn within(self, length: usize) -> Self {
        match self.path.as_ref().map_or(0, |path| path.len().saturating_sub(length)) {
            0 => self,
            rest => Self { whole: Whole::Object(rest), ..self },
        }
    }

    /// Sets the final impact and its basis.
    #[doc(hidden)]
    pub fn classify(&mut self, impact: Impact, basis: Basis) {
        (self.impact, self.basis, self.is_unclassified) = (impact, basis, false);
    }

    /// Returns the entry with another impact, unless the value itself has already decided the
    /// impact.
    pub(crate) fn with_impact(mut self, impact: Impact, basis: Basis) -> Self {
        if self.basis != Basis::Value {
            self.classify(impact, basis);
        }
        self.is_unclassified = false;
        self
    }
}

fn is_empty(value: &Json) -> bool {
    matches!(value, Json::Null) || value.as_str().is_some_and(str::is_empty)
}

/// The entries of one step of a conversion, or of several. It serializes as `{"entries": […]}`.
///
/// Reports are equal if their entries are. One that is deserialized has only those, and no longer
/// knows the sources that [`Report::source_of`] gives.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub(crate) entries: Vec<Entry>,
    /// Where each term came from in the document. It is `None` unless a vendor's document was read.
    pub(crate) origins: Option<Origins>,
    /// How many entries at the start are for values that parsing skipped.
    pub(crate) skipped: usize,
    /// The list items that parsing skipped.
    pub(crate) gaps: Gaps,
}

impl Report {
    /// The entries, in the order in which they arose.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The lost values that are material.
    ///
    /// This alone does not show that a result is safe to send: it leaves out what only the business
    /// rules reveal, and the doubts that a table marks as material. `termwise_rules::gate::convert`
    /// checks all of these.
    pub fn material_losses(&self) -> impl Iterator<Item = &Entry> {
        self.entries
            .iter()
            .filter(|entry| entry.kind == EntryKind::Lost && entry.impact == Impact::Material)
    }

    /// The entries, so that the business rules can adjust their impact.
    #[doc(hidden)]
    pub fn entries_mut(&mut self) -> &mut [Entry] {
        &mut self.entries
    }

    /// Returns only the entries for values that parsing skipped, without those from mapping.
    #[doc(hidden)]
    pub fn of_parsing(&self) -> Self {
        Self { entries: self.entries[..self.skipped].to_vec(), ..Self::default() }
    }

    /// Whether the report has no entries.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Adds the report of a later step. If this is the report of reading a vendor's document, the
    /// later paths are made to point into that document, as by [`Report::source_of`]. If it is the
    /// report of parsing one, its entries now get the impact that the format's table gives them.
    #[must_use]
    pub fn then(mut self, mut later: Self) -> Self {
        later.restore_indices(&std::mem::take(&mut self.gaps));
        if let (None, Some(origins)) = (&self.origins, &later.origins) {
            Classifier::of(origins, None).classify(&mut self.entries);
        }
        let first_new = self.entries.len();
        if self.entries.is_empty() {
            self.entries = later.entries;
        } else {
            self.entries.extend(later.entries);
        }
        if let Some(origins) = &self.origins {
            for entry in &mut self.entries[first_new..] {
                entry.path = match entry.spot.take() {
                    Some(spot) => origins.find(spot),
                    None => entry.path.take().and_then(|path| origins.find_pointer(&path)),
                };
            }
        }
        self.origins = self.origins.or(later.origins);
        self
    }

    /// Corrects the list indices in a mapper's report for the items that parsing skipped. If item 0
    /// was skipped, the mapper's `/lines/0` is the document's `/lines/1`.
    pub(crate) fn restore_indices(&mut self, gaps: &Gaps) {
        let Some(origins) = self.origins.as_mut().filter(|_| !gaps.is_empty()) else { return };
        origins.gaps = gaps.clone();
        for entry in &mut self.entries {
            let Some(path) = entry.path.take() else { continue };
            if let Whole::Object(rest) = &mut entry.whole {
                let object = gaps.restore(path[..path.len() - *rest].to_owned());
                *rest = gaps.restore(path.clone()).len() - object.len();
            }
            entry.path = Some(gaps.restore(path));
        }
    }

    /// Where a term, given by its pointer in the `terms` form (`/BG-25/0/BT-131`), stood in the
    /// document that was read. For a term that was not there, it is the group around it, if any.
    pub fn source_of(&self, term_path: &str) -> Option<String> {
        match &self.origins {
            Some(origins) => origins.find_pointer(term_path),
            None => Some(term_path.to_owned()),
        }
    }

    /// Frees what [`Report::then`] and [`Report::source_of`] need, once they are done with.
    #[doc(hidden)]
    pub fn forget_sources(&mut self) {
        self.origins = None;
    }

    /// Lists each scalar within a value that reading has lost.
    pub(crate) fn lose(&mut self, id: Option<Id>, path: String, value: Json, reason: &'static str) {
        let length = path.len();
        value.into_leaves(path, &mut |path, leaf| {
            self.push(Entry::lost(id, path, leaf, reason).within(length));
        });
    }

    pub(crate) fn push(&mut self, entry: Entry) {
        self.entries.push(entry);
    }
}
