//! The books of `from_terms`.
//!
//! The mapper borrows the invoice, and the writer notes each value that it places. A part of the
//! target that cannot be completed is undone, notes and all. What has no note at the end is lost.

use std::{borrow::Cow, collections::HashMap, fmt::Display, str::FromStr};

use super::{Indices, MAX_LISTS, fill::fill_key, model::group_identity, pointer};
use crate::{Entry, EntryKind, Json, Problem, strict::Holds};

/// A field that could not be written. Most are undone, so it is cheap until it is shown.
#[derive(Debug)]
pub(super) struct Gap {
    pub path: &'static str,
    pub indices: Indices,
    /// Why the value is unusable; `None` if it is absent.
    pub cause: Option<String>,
}

#[derive(Clone, Copy, Debug)]
struct Mark {
    placed: usize,
    entries: usize,
    gaps: usize,
}

/// Follows a mapper through an invoice.
#[derive(Debug, Default)]
pub struct Writer {
    /// The identity of each value and group that has been placed.
    pub(super) placed: Vec<usize>,
    pub(super) entries: Vec<Entry>,
    pub(super) derived: Vec<Entry>,
    pub(super) gaps: Vec<Gap>,
    /// Problems that no undoing takes back.
    pub(super) fatal: Vec<Problem>,
    /// Why a value was not placed, by identity.
    pub(super) reasons: HashMap<usize, String>,
    /// The value of each term that stands only once, and the length of `placed` before it.
    pub(super) once: Vec<(&'static str, String, usize)>,
    pub(super) indices: Indices,
    pub(super) depth: usize,
    pub(super) is_xml: bool,
}

/// A list of the target while it is written.
#[derive(Debug)]
pub struct Items<T> {
    items: Vec<T>,
    min: usize,
    max: usize,
    start: Mark,
    /// What kept items out, in case the list ends up too short.
    gaps: Vec<Gap>,
}

impl Writer {
    /// A writer for XML, which cannot hold every character.
    pub fn for_xml() -> Self {
        Self { is_xml: true, ..Self::default() }
    }

    fn mark(&self) -> Mark {
        Mark { placed: self.placed.len(), entries: self.entries.len(), gaps: self.gaps.len() }
    }

    /// Takes back what was placed and reported since `mark`.
    fn undo(&mut self, mark: Mark) {
        if self.placed.len() > mark.placed {
            let reason = match self.gaps.get(mark.gaps) {
                Some(Gap { cause: Some(cause), .. }) => {
                    format!("left out with its part of the target: {cause}")
                }
                Some(gap) => {
                    format!("the target holds this only together with {}", fill_key(gap.path))
                }
                None => "the target's place for this does not take such a value".to_owned(),
            };
            self.reasons
                .extend(self.placed.drain(mark.placed..).map(|value| (value, reason.clone())));
            self.once.retain(|(_, _, before)| *before < mark.placed);
        }
        self.entries.truncate(mark.entries);
    }

    /// Writes an optional part, unless it cannot be completed or would hold no value.
    #[inline]
    pub fn optional<T>(&mut self, write: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mark = self.mark();
        let part = write(self);
        self.settle(mark, part.is_some(), None).then_some(part)?
    }

    /// Keeps a part that is complete and holds a value; else undoes it, and moves or drops its gaps.
    fn settle(&mut self, mark: Mark, is_complete: bool, gaps: Option<&mut Vec<Gap>>) -> bool {
        if is_complete && self.placed.len() > mark.placed {
            return true;
        }
        self.undo(mark);
        match gaps {
            Some(gaps) => gaps.extend(self.gaps.drain(mark.gaps..)),
            None => self.gaps.truncate(mark.gaps),
        }
        false
    }

    /// Starts a list that needs `min` items, and takes `max`.
    #[inline]
    pub fn items<T>(&self, min: usize, max: usize) -> Items<T> {
        Items { items: Vec::new(), min, max, start: self.mark(), gaps: Vec::new() }
    }

    /// Adds one item, if it can be completed and holds a value.
    #[inline]
    pub fn one<T>(&mut self, list: &mut Items<T>, write: impl FnOnce(&mut Self) -> Option<T>) {
        if list.items.len() < list.max {
            let mark = self.mark();
            let item = write(self);
            if self.settle(mark, item.is_some(), (list.min > 0).then_some(&mut list.gaps)) {
                if list.items.is_empty() {
                    list.items.reserve_exact(1);
                }
                list.items.extend(item);
            }
        }
    }

    /// Adds the item at `index`, unless one before it is absent.
    pub fn nth<T>(
        &mut self,
        list: &mut Items<T>,
        index: usize,
        write: impl FnOnce(&mut Self) -> Option<T>,
    ) {
        let is_next = list.items.len() == index;
        self.one(list, |writer| write(writer).filter(|_| is_next));
    }

    /// Adds an item for each occurrence that can be completed.
    pub fn each<G: Default, T>(
        &mut self,
        list: &mut Items<T>,
        group: &[G],
        mut write: impl FnMut(&mut Self, &G) -> Option<T>,
    ) {
        self.occurrences(list, group, |writer, list, occurrence| {
            writer.one(list, |writer| write(writer, occurrence));
        });
    }

    /// Adds an item for each occurrence of a group that must not be dropped.
    pub fn every<G: Default, T>(
        &mut self,
        list: &mut Items<T>,
        group: &[G],
        mut write: impl FnMut(&mut Self, &G) -> Option<T>,
    ) {
        list.items.reserve_exact(group.len().min(list.max));
        self.occurrences(list, group, |writer, list, occurrence| {
            if group.is_empty() {
                writer.one(list, |writer| write(writer, occurrence));
            } else if list.items.len() < list.max {
                writer.placed.push(group_identity(occurrence));
                list.items.extend(write(writer, occurrence));
            }
        });
    }

    fn occurrences<G: Default, T>(
        &mut self,
        list: &mut Items<T>,
        group: &[G],
        mut write: impl FnMut(&mut Self, &mut Items<T>, &G),
    ) {
        let depth = self.depth.min(MAX_LISTS - 1);
        self.depth += 1;
        if group.is_empty() && list.min > 0 {
            // An empty occurrence shows which terms the target would need.
            let mark = self.mark();
            let mut trial = self.items(1, 1);
            write(self, &mut trial, &G::default());
            self.placed.truncate(mark.placed);
            self.entries.truncate(mark.entries);
            list.gaps.append(&mut trial.gaps);
        }
        for (index, occurrence) in group.iter().enumerate() {
            self.indices[depth] = index as u32;
            write(self, list, occurrence);
        }
        self.indices[depth] = 0;
        self.depth -= 1;
    }

    /// Ends an optional list. An empty one is left out.
    #[inline]
    pub fn list<T, L: Holds<Base = Vec<T>>>(&mut self, list: Items<T>) -> Option<L> {
        let is_complete = self.gaps.len() == list.start.gaps;
        let finished = (is_complete && !list.items.is_empty())
            .then(|| L::from_base(list.items).ok())
            .flatten();
        if finished.is_none() && is_complete {
            self.undo(list.start);
        }
        finished
    }

    /// Ends a list that must be there. `path` is that of what it holds.
    pub fn required_list<T, L: Holds<Base = Vec<T>>>(
        &mut self,
        mut list: Items<T>,
        path: &'static str,
    ) -> Option<L> {
        let is_short = list.items.len() < list.min;
        let finished = L::from_base(std::mem::take(&mut list.items));
        match finished {
            Ok(finished) if !is_short => return Some(finished),
            Err(cause) if !is_short => self.gap(path, Some(cause.to_string())),
            _ => self.too_short(list, path),
        }
        None
    }

    /// Ends a place for one item.
    pub fn single<T>(&mut self, mut list: Items<T>, path: &'static str) -> Option<T> {
        let item = list.items.pop();
        if item.is_none() && list.min > 0 {
            self.too_short(list, path);
        }
        item
    }

    fn too_short<T>(&mut self, mut list: Items<T>, path: &'static str) {
        self.gaps.append(&mut list.gaps);
        if self.gaps.len() == list.start.gaps {
            self.gap(path, None);
        }
    }

    pub(super) fn gap(&mut self, path: &'static str, cause: Option<String>) {
        self.gaps.push(Gap { path, indices: self.indices, cause });
    }

    /// Whether a term's value has been placed already.
    pub fn has_placed<B>(&self, value: Option<&B>) -> bool {
        value.is_some_and(|value| {
            self.placed.iter().rev().any(|id| *id == super::model::identity(value))
        })
    }

    /// A constant of the format.
    #[inline]
    pub fn constant<T: Holds<Base: FromStr>>(&mut self, text: &'static str) -> Option<T> {
        let value = text.parse().ok().and_then(|base| T::from_base(base).ok());
        if value.is_none() {
            self.gap("", Some(format!("the schema rejects the table's constant `{text}`")));
        }
        value
    }

    /// A constant that is a guess.
    pub fn assumed<T: Holds<Base: FromStr>>(
        &mut self,
        text: &'static str,
        reason: &'static str,
    ) -> Option<T> {
        self.note(EntryKind::Assumed, "", text.to_owned(), reason);
        self.constant(text)
    }

    /// A value that other terms imply. One that is not among `confirmed`, if any are, is a guess.
    pub fn implied<T: Holds<Base: Into<Json> + Clone + Display>>(
        &mut self,
        path: &'static str,
        value: Option<T::Base>,
        confirmed: &[&str],
        reason: &'static str,
    ) -> Option<T> {
        let field = value.clone().and_then(|value| T::from_base(value).ok());
        match value.filter(|_| field.is_some()) {
            Some(value) => {
                let is_sure = confirmed.is_empty() || super::matches(Some(&value), confirmed);
                let kind = if is_sure { EntryKind::Derived } else { EntryKind::Assumed };
                self.entries.push(Entry::new(
                    kind,
                    "",
                    Some(pointer(path, &self.indices)),
                    value,
                    reason,
                ));
            }
            None => self.gap(path, None),
        }
        field
    }

    /// Takes back the gap of a field that is optional after all.
    #[inline]
    pub fn if_possible<T>(&mut self, write: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let gaps = self.gaps.len();
        let field = write(self);
        self.gaps.truncate(gaps);
        field
    }

    /// A value from the envelope.
    pub fn envelope<T: Holds<Base: Into<Json>> + Clone>(
        &mut self,
        value: Option<&T>,
        reason: &'static str,
    ) -> Option<T> {
        match value {
            Some(value) => {
                self.placed.push(0);
                self.note(EntryKind::Filled, "", value.clone().into_base(), reason);
            }
            None => self.gap("", Some(format!("{reason} is absent"))),
        }
        value.cloned()
    }

    pub(super) fn note(
        &mut self,
        kind: EntryKind,
        path: &'static str,
        value: impl Into<Json>,
        reason: impl Into<Cow<'static, str>>,
    ) {
        let at = (!path.is_empty()).then(|| pointer(path, &self.indices));
        self.entries.push(Entry::new(kind, path, at, value, reason));
    }
}
