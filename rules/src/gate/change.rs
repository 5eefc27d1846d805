//! Groups a report's entries for display, into one [`Change`] for each term, field or party.

use std::{borrow::Cow, cmp::Reverse, collections::HashMap, fmt, hash::Hash};

use termwise_runtime::{Entry, EntryKind, Impact, Report, model::Model, registry::Whole};

use super::accept::{without_indices, without_namespace};

/// The longest value, or step of a path, that a message shows whole, in characters.
const LONGEST: usize = 48;

/// How many of a party's or an account's values are shown.
const SHOWN: usize = 4;

/// Values of a report that one decision settles: those of one term or field, in all lines, or those
/// of a party or an account that is lost as a whole.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// What happened to the values.
    pub kind: EntryKind,
    /// The greatest of their impacts.
    pub impact: Impact,
    /// The term or group with its name, or else the path in the source.
    pub subject: String,
    /// The key for [`Options::accept`](super::Options::accept) that lets the values through.
    pub accept: Option<String>,
    /// The positions of the values in [`Report::entries`].
    pub entries: Vec<usize>,
    /// The subject, the first values and the reason, in one line.
    #[doc(hidden)]
    pub text: String,
}

impl Change {
    /// What to add to a command line to let the values through, quoted for a shell.
    #[doc(hidden)]
    pub fn advice(&self) -> String {
        let is_plain = |c: char| c.is_alphanumeric() || "/-_.:@".contains(c);
        match &self.accept {
            Some(key) if key.chars().all(is_plain) => {
                format!("; to let it through, add --accept {key}")
            }
            Some(key) => {
                format!("; to let it through, add --accept '{}'", key.replace('\'', r"'\''"))
            }
            None => String::new(),
        }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}): {}", self.kind, self.impact, self.text)
    }
}

/// What an entry is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Subject {
    Term(&'static str),
    /// A pointer into the source, without indices.
    Path(String),
    /// A path of the target.
    Field(Option<&'static str>),
}

impl Subject {
    fn of(entry: &Entry) -> Self {
        match (entry.term, entry.path.as_deref()) {
            (Some(term), _) => Self::Term(term),
            (None, Some(path)) => Self::Path(without_indices(path)),
            (None, None) => Self::Field(entry.field),
        }
    }

    /// The party, account or other whole that the entry was lost with.
    fn around(entry: &Entry) -> Option<Self> {
        match entry.whole {
            Whole::Group(group) => Some(Self::Term(group.id)),
            Whole::Object(_) => Some(Self::Path(without_indices(split(entry).0))),
            Whole::Alone => None,
        }
    }
}

/// Splits an entry's path into the path of the object that it was lost with, and the rest.
fn split(entry: &Entry) -> (&str, &str) {
    let path = entry.path.as_deref().unwrap_or_default();
    let rest = if let Whole::Object(length) = entry.whole { length } else { 0 };
    path.split_at_checked(path.len().saturating_sub(rest)).unwrap_or((path, ""))
}

/// A report's changes, the most severe first.
pub fn changes<M: Model>(report: &Report) -> Vec<Change> {
    let entries = report.entries();
    let key = |position: &usize| {
        let entry = &entries[*position];
        match Subject::around(entry) {
            Some(whole) => (entry.kind, None, whole),
            None => (entry.kind, Some(entry.impact), Subject::of(entry)),
        }
    };
    let groups = grouped(0..entries.len(), key);
    let mut changes: Vec<_> =
        groups.into_iter().map(|positions| describe::<M>(entries, positions)).collect();
    changes.sort_by_key(|change| {
        let was_asked_for = matches!(change.kind, EntryKind::Derived | EntryKind::Filled);
        let is_of_term = entries[change.entries[0]].term.is_some();
        (
            was_asked_for || change.impact == Impact::None,
            Reverse(change.impact),
            change.kind,
            !is_of_term,
        )
    });
    changes
}

fn describe<M: Model>(all: &[Entry], positions: Vec<usize>) -> Change {
    // The name identifies a party best, so it is shown first.
    let is_name = |entry: &Entry| {
        let name = match entry.whole {
            Whole::Group(_) => entry.term.and_then(M::term).map_or("", |term| term.name),
            _ => split(entry).1,
        };
        name.to_lowercase().ends_with("name")
    };
    let mut entries: Vec<_> = positions.iter().map(|position| &all[*position]).collect();
    let member = |entry: &Entry| match entry.whole {
        Whole::Object(_) => Subject::Path(without_indices(split(entry).1)),
        _ => Subject::of(entry),
    };
    let first_member = member(entries[0]);
    let has_several = entries.iter().any(|entry| member(entry) != first_member);
    if has_several {
        entries.sort_by_cached_key(|entry| (Reverse(entry.impact), !is_name(entry)));
    }
    let first = entries[0];
    let whole = Subject::around(first).filter(|_| has_several);
    let path =
        if whole.is_some() { split(first).0 } else { first.path.as_deref().unwrap_or_default() };
    let (subject, accept) = match whole.unwrap_or(Subject::of(first)) {
        Subject::Term(id) => (
            M::term(id).map_or(id.to_owned(), |term| format!("{id} {}", term.name)),
            Some(id.to_owned()),
        ),
        Subject::Path(key) => {
            let shown = shown(path);
            let subject =
                if first.kind == EntryKind::Lost { shown } else { format!("a field for {shown}") };
            (subject, Some(key).filter(|key| !key.is_empty()))
        }
        Subject::Field(field) => {
            (field.unwrap_or("a field of the target").to_owned(), field.map(str::to_owned))
        }
    };
    let value = |entry: &Entry| shortened(&entry.value.to_string()).into_owned();
    let more = |shown: usize| match entries.len().saturating_sub(shown) {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    let values = if has_several {
        let named = |entry: &&Entry| {
            let name = match entry.whole {
                Whole::Group(_) => entry.term.unwrap_or_default().to_owned(),
                _ => last_steps(split(entry).1),
            };
            format!("{name} = {}", value(entry))
        };
        format!(
            " ({}{})",
            entries.iter().take(SHOWN).map(named).collect::<Vec<_>>().join(", "),
            more(SHOWN)
        )
    } else {
        format!(" = {}{}", value(first), more(1))
    };
    let text = format!("{subject}{values}: {}", first.reason);
    let impact = entries.iter().map(|entry| entry.impact).fold(first.impact, Impact::max);
    Change { kind: first.kind, impact, subject, accept, entries: positions, text }
}

/// A pointer as a message shows it.
fn shown(pointer: &str) -> String {
    let steps = pointer.split('/').filter(|step| *step != "#text").map(without_namespace);
    steps.map(shortened).collect::<Vec<_>>().join("/")
}

/// The last two names of a pointer, which tell one value of a party from another.
fn last_steps(pointer: &str) -> String {
    let path = shown(&without_indices(pointer));
    let start = path.rmatch_indices('/').take(2).last().map_or(0, |(at, _)| at + 1);
    path[start..].to_owned()
}

/// The start of a text that comes from a document, and may be too long to show.
pub fn shortened(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// The items that have the same key, in the order first seen. No group is empty.
pub fn grouped<T, K: Eq + Hash>(
    items: impl Iterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<Vec<T>> {
    let (mut groups, mut positions) = (Vec::<Vec<T>>::new(), HashMap::new());
    for item in items {
        let position = *positions.entry(key(&item)).or_insert(groups.len());
        match groups.get_mut(position) {
            Some(group) => group.push(item),
            None => groups.push(vec![item]),
        }
    }
    groups
}
