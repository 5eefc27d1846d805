//! Groups a report's entries for display, into one [`Change`] for each term, field or party.

use std::{
    borrow::Cow,
    cmp::Reverse,
    collections::{HashMap, HashSet},
    fmt,
    hash::Hash,
};

use termwise_runtime::{Entry, EntryKind, Impact, Json, Report, model::Model, registry::Whole};

use super::{
    accept::{names, without_indices, without_namespace},
    aspect::{Aspect, Extent, indices, owner, title},
};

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
    /// The term or group with its name, or else the path in the source. If only a piece of a term is
    /// meant, it says which, as in `the time of day of BT-2 Invoice issue date`.
    pub subject: String,
    /// The key for [`Options::accept`](super::Options::accept) that lets the values through.
    pub accept: Option<String>,
    /// The positions of the values in [`Report::entries`].
    pub entries: Vec<usize>,
    /// The subject, the first values and the reason, in one line.
    #[doc(hidden)]
    pub text: String,
    /// Whether it only names the word that replaces a code, whose loss is a change of its own.
    #[doc(hidden)]
    pub repeats_a_loss: bool,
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
        let position = owner(entries, *position);
        let entry = &entries[position];
        if let Some(whole) = Subject::around(entry) {
            return (entry.kind, whole, None);
        }
        let subject = Subject::of(entry);
        // Only their reasons tell the fields of an envelope apart.
        let reason = (subject == Subject::Field(None)).then_some(&entry.reason);
        (entry.kind, subject, Some((entry.impact, Aspect::of::<M>(entries, position), reason)))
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
    let mut values = distinct_values::<M>(all, &positions);
    let first_member = member(&all[values[0]]);
    let has_several = values.iter().any(|at| member(&all[*at]) != first_member);
    if has_several {
        values.sort_by_cached_key(|at| (Reverse(all[*at].impact), !is_name(&all[*at])));
    }
    let (first, aspect) = (&all[values[0]], Aspect::of::<M>(all, values[0]));
    let whole = Subject::around(first).filter(|_| has_several);
    let path =
        if whole.is_some() { split(first).0 } else { first.path.as_deref().unwrap_or_default() };
    let about = whole.unwrap_or(Subject::of(first));
    let (subject, accept) = match &about {
        Subject::Term(id) if has_several => (title::<M>(id), Some((*id).to_owned())),
        Subject::Term(id) => (aspect.title::<M>(id), Some((*id).to_owned())),
        Subject::Path(key) if first.kind == EntryKind::Lost => (shown(path), Some(key.clone())),
        Subject::Path(key) => {
            (format!("a value that follows from {}", shown(path)), Some(key.clone()))
        }
        Subject::Field(Some(field)) => {
            let plain = names(field).join(".");
            (plain.clone(), Some(plain))
        }
        Subject::Field(None) => ("a field of the target".to_owned(), None),
    };
    let accept = accept.filter(|key| !key.is_empty());
    let more = |shown: usize| match values.len().saturating_sub(shown) {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    let named = |at: &usize| {
        let entry = &all[*at];
        let name = match (entry.whole, entry.term.unwrap_or_default(), entry.portion.part_name()) {
            (Whole::Group(_), id, Some(part)) => format!("the {part} of {id}"),
            (Whole::Group(_), id, None) => id.to_owned(),
            _ => last_steps(split(entry).1),
        };
        format!("{name} = {}", with_parts(all, *at))
    };
    let value = with_parts(all, values[0]);
    let stated = match (&about, aspect.part.and(aspect.words())) {
        _ if has_several => {
            let listed: Vec<_> = values.iter().take(SHOWN).map(named).collect();
            format!("{subject} ({}{})", listed.join(", "), more(SHOWN))
        }
        // A part's value is not the term's, so it does not stand after the equals sign.
        (Subject::Term(id), Some(part)) => {
            let identifier = first
                .portion
                .identifier
                .as_deref()
                .map(|text| format!(" = {}", shown_value(&Json::from(text.to_owned()))));
            let (term, identifier) = (title::<M>(id), identifier.unwrap_or_default());
            format!("{part} {value} of {term}{identifier}{}", more(1))
        }
        (Subject::Path(_), _) if first.kind != EntryKind::Lost => {
            format!("the value {value} that follows from {}{}", shown(path), more(1))
        }
        _ => format!("{subject} = {value}{}", more(1)),
    };
    Change {
        kind: first.kind,
        impact: positions.iter().map(|at| all[*at].impact).fold(first.impact, Impact::max),
        subject,
        accept,
        entries: positions,
        text: format!("{stated}: {}", first.reason),
        repeats_a_loss: aspect.extent == Extent::Nearest,
    }
}

/// Which member of its party or other whole an entry is.
fn member(entry: &Entry) -> Subject {
    match entry.whole {
        Whole::Object(_) => Subject::Path(without_indices(split(entry).1)),
        _ => Subject::of(entry),
    }
}

/// The positions of the values that a message counts, which is at least the first. A part that goes
/// with its value is not counted, nor is a value that a second field repeats. The same value in
/// another line is.
fn distinct_values<M: Model>(all: &[Entry], positions: &[usize]) -> Vec<usize> {
    let first = &all[positions[0]];
    let is_single = first.whole == Whole::Alone
        && first
            .term
            .and_then(M::term)
            .is_some_and(|term| !M::route(term).iter().any(|step| step.is_repeated()));
    let mut seen = HashSet::new();
    let mut values = positions.to_vec();
    values.retain(|at| {
        let entry = &all[*at];
        let occurrence = match entry.path {
            _ if is_single => Vec::new(),
            Some(_) => indices(entry),
            None => vec![*at],
        };
        owner(all, *at) == *at && seen.insert((member(entry), occurrence, entry.value.to_string()))
    });
    values
}

/// The value at a position with the parts that go with it, as in `"0037" with the scheme "0216"`.
fn with_parts(all: &[Entry], position: usize) -> String {
    let parts = (position + 1..all.len()).take_while(|at| owner(all, *at) == position);
    let parts: Vec<_> = parts
        .map(|at| {
            let name = all[at].portion.part_name().unwrap_or_default();
            format!("the {name} {}", shown_value(&all[at].value))
        })
        .collect();
    let value = shown_value(&all[position].value);
    if parts.is_empty() { value } else { format!("{value} with {}", parts.join(" and ")) }
}

fn shown_value(value: &Json) -> String {
    shortened(&value.to_string()).into_owned()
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
    match &path[start..] {
        // The text of an XML element has no name of its own.
        "" => "text".to_owned(),
        names => names.to_owned(),
    }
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
