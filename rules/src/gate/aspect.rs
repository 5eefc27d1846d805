//! Works out what of a term an entry is about: all of it, or only a piece such as a time of day.

use std::collections::HashMap;

use termwise_runtime::{
    Basis, Entry, EntryKind, Json, Report,
    model::{Model, Part, Value},
};

/// How much of a value an entry is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Extent {
    All,
    /// One more value, beside the one that the term keeps.
    Further,
    /// The value is lost, but one near it is written: a rounded amount, or the nearest word.
    Exact,
    /// The nearest word, which is written in place of a lost code.
    Nearest,
    TimeOfDay,
    TimeZone,
}

/// What of its term an entry is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Aspect {
    pub extent: Extent,
    /// The name of a part such as the scheme, unless it is the term's own value.
    pub part: Option<&'static str>,
}

impl Aspect {
    /// The aspect of the entry at a position of a report.
    pub fn of<M: Model>(entries: &[Entry], position: usize) -> Self {
        let entry = &entries[position];
        let (before, after) = (entries[..position].last(), entries.get(position + 1));
        let is_paired = |neighbour: Option<&Entry>, kind: EntryKind| {
            neighbour.is_some_and(|other| other.kind == kind && is_replacement(entry, other))
        };
        let extent = time_of::<M>(entry).unwrap_or_else(|| match entry.kind {
            EntryKind::Lost if entry.portion.is_further => Extent::Further,
            EntryKind::Lost
                if is_paired(before, EntryKind::Assumed)
                    || is_paired(after, EntryKind::Derived) =>
            {
                Extent::Exact
            }
            EntryKind::Assumed
                if is_paired(after, EntryKind::Lost)
                    && after.is_some_and(|lost| !lost.portion.is_further) =>
            {
                Extent::Nearest
            }
            _ => Extent::All,
        });
        Self { extent, part: entry.portion.part_name() }
    }

    /// The words that go before "of" and the term, such as `the scheme`. A whole value has none.
    pub fn words(self) -> Option<String> {
        let noun = self.part.unwrap_or("value");
        match self.extent {
            Extent::All | Extent::Nearest => self.part.map(|part| format!("the {part}")),
            Extent::Further => Some(format!("a further {noun}")),
            Extent::Exact => Some(format!("the exact {noun}")),
            Extent::TimeOfDay => Some("the time of day".to_owned()),
            Extent::TimeZone => Some("the time zone".to_owned()),
        }
    }

    /// This aspect of a term, such as `the scheme of BT-49 Buyer electronic address`.
    pub fn title<M: Model>(self, id: &str) -> String {
        match self.words() {
            Some(words) => format!("{words} of {}", title::<M>(id)),
            None => title::<M>(id),
        }
    }
}

/// A term's id and name.
pub(super) fn title<M: Model>(id: &str) -> String {
    M::term(id).map_or(id.to_owned(), |term| format!("{id} {}", term.name))
}

/// Whether two entries have different values for one place. Rounding and the choice of a nearest
/// word each report the old and the new value side by side.
fn is_replacement(a: &Entry, b: &Entry) -> bool {
    a.term.is_some()
        && (a.term, a.portion.part, &a.path) == (b.term, b.portion.part, &b.path)
        && a.value != b.value
}

/// What an entry about a date has beyond its day, if only that is lost or assumed.
fn time_of<M: Model>(entry: &Entry) -> Option<Extent> {
    if entry.basis != Basis::Value || !matches!(entry.kind, EntryKind::Lost | EntryKind::Assumed) {
        return None;
    }
    let extent = match &entry.value {
        Json::String(text) => match text.trim().get("YYYY-MM-DD".len()..)?.chars().next()? {
            '+' | '-' | 'Z' | 'z' => Extent::TimeZone,
            _ => Extent::TimeOfDay,
        },
        // A timestamp.
        Json::Number(_) => Extent::TimeOfDay,
        _ => return None,
    };
    (M::term(entry.term?)?.data_type == "date").then_some(extent)
}

/// The position of the value that the part at `position` is reported together with, such as the
/// identifier that a scheme is lost with. For any other entry it is `position` itself.
pub(super) fn owner(entries: &[Entry], position: usize) -> usize {
    let part = &entries[position];
    if part.portion.part_name().is_none() {
        return position;
    }
    // A value comes before its parts, of which it has two at most.
    let nearest_value = (position.saturating_sub(2)..position)
        .rev()
        .take_while(|at| (entries[*at].kind, entries[*at].term) == (part.kind, part.term))
        .find(|at| entries[*at].portion.part_name().is_none());
    let is_owner = |at: &usize| {
        let value = &entries[*at];
        (part.kind == EntryKind::Lost || value.reason == part.reason)
            && indices(value).iter().zip(&indices(part)).all(|(a, b)| a == b)
    };
    nearest_value.filter(is_owner).unwrap_or(position)
}

/// The list indices in an entry's path, which tell one line from another.
pub(super) fn indices(entry: &Entry) -> Vec<usize> {
    let steps = entry.path.as_deref().unwrap_or_default().split('/');
    steps.filter_map(|step| step.parse().ok()).collect()
}

/// What each entry of a report is about, in words, if it has a term.
pub fn titles<M: Model>(report: &Report) -> Vec<Option<String>> {
    let entries = report.entries();
    let each = entries.iter().enumerate().map(|(position, entry)| {
        entry.term.map(|id| Aspect::of::<M>(entries, owner(entries, position)).title::<M>(id))
    });
    each.collect()
}

/// Notes on each entry about a scheme the identifier that it belongs to, if the invoice has only one
/// of that term. A scheme may be cut out of the identifier, and means little to a user by itself.
pub(super) fn name_identifiers<M: Model>(invoice: &M, read: &mut Report) {
    let is_part = |entry: &Entry| entry.portion.part == Part::Scheme && !entry.portion.is_further;
    if !read.entries().iter().any(is_part) {
        return;
    }
    let mut identifiers = HashMap::<&str, Option<Box<str>>>::new();
    invoice.walk(&mut |spot, value| {
        if let (Part::Value, "scheme-identifier", Value::Text(text)) =
            (spot.id.part, spot.id.term.data_type, value)
        {
            identifiers
                .entry(spot.id.term.id)
                .and_modify(|only| *only = None)
                .or_insert_with(|| Some(text.as_str().into()));
        }
    });
    for entry in read.entries_mut().iter_mut().filter(|entry| is_part(entry)) {
        entry.portion.identifier = entry.term.and_then(|id| identifiers.get(id)?.clone());
    }
}
