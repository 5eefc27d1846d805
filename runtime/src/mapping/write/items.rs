//! Builds a list of the target document, or a field that takes one of several alternatives.

use super::{Checkpoint, Gap, Note, Writer};
use crate::{
    model::{Id, Many},
    strict::Holds,
};

/// A list that is being built. The mapper must finish it with `optional`, `required` or `single`.
#[must_use]
#[derive(Debug)]
pub struct Items<'a, T> {
    writer: &'a mut Writer,
    items: Vec<T>,
    min: usize,
    max: usize,
    start: Checkpoint,
    /// The gaps of the items that were left out. They are reported if the list ends up too short.
    gaps: Vec<Gap>,
}

impl Writer {
    /// Starts a list that needs `min` items, and takes `max`.
    #[inline]
    pub fn items<T>(&mut self, min: usize, max: usize) -> Items<'_, T> {
        Items { start: self.mark(), writer: self, items: Vec::new(), min, max, gaps: Vec::new() }
    }

    /// Starts a list that may have any number of items.
    #[inline]
    pub fn list<T>(&mut self) -> Items<'_, T> {
        self.items(0, usize::MAX)
    }

    /// Writes an optional list with one item. It is left out if the item cannot be completed.
    #[inline]
    pub fn list_of_one<T, L: Holds<Base = Vec<T>>>(
        &mut self,
        write: impl FnOnce(&mut Writer) -> Option<T>,
    ) -> Option<L> {
        self.list().one(write).optional()
    }
}

impl<T> Items<'_, T> {
    /// Adds one item, if it can be completed and holds a value.
    #[inline]
    pub fn one(mut self, write: impl FnOnce(&mut Writer) -> Option<T>) -> Self {
        self.try_add(write);
        self
    }

    /// Adds the item at `index`, unless one before it is absent.
    pub fn nth(self, index: usize, write: impl FnOnce(&mut Writer) -> Option<T>) -> Self {
        let is_next = self.items.len() == index;
        self.one(|writer| write(writer).filter(|_| is_next))
    }

    /// Calls `add` only if `holds` is true.
    pub fn when(self, holds: bool, add: impl FnOnce(Self) -> Self) -> Self {
        if holds { add(self) } else { self }
    }

    #[inline]
    fn build(&mut self, write: impl FnOnce(&mut Writer) -> Option<T>) -> Option<T> {
        let outer = std::mem::replace(&mut self.writer.position, self.items.len());
        let item = write(self.writer);
        self.writer.position = outer;
        item
    }

    #[inline]
    fn try_add(&mut self, write: impl FnOnce(&mut Writer) -> Option<T>) -> bool {
        if self.items.len() >= self.max {
            return false;
        }
        let mark = self.writer.mark();
        let item = self.build(write);
        let is_kept = self.writer.keep_or_undo(
            mark,
            item.is_some(),
            (self.min > 0).then_some(&mut self.gaps),
        );
        if is_kept {
            if self.items.is_empty() {
                self.items.reserve_exact(1);
            }
            self.items.extend(item);
        }
        is_kept
    }

    /// Adds an item for each occurrence that can be completed.
    #[inline]
    pub fn each<S, G: Default>(
        self,
        group: Many<S, G>,
        scope: &S,
        write: impl FnMut(&mut Writer, &G) -> Option<T>,
    ) -> Self {
        self.occurrences(group.id, group.of(scope), false, write)
    }

    /// As [`Self::each`]. Without any occurrence, it adds one item for the terms from outside the
    /// group.
    pub fn each_or_one<S, G: Default>(
        self,
        group: Many<S, G>,
        scope: &S,
        mut write: impl FnMut(&mut Writer, &G) -> Option<T>,
    ) -> Self {
        match group.of(scope).is_empty() {
            true => self.one(|writer| write(writer, &G::default())),
            false => self.each(group, scope, write),
        }
    }

    /// Adds an item for each occurrence of a group that must not be dropped.
    #[inline]
    pub fn every<S, G: Default>(
        self,
        group: Many<S, G>,
        scope: &S,
        write: impl FnMut(&mut Writer, &G) -> Option<T>,
    ) -> Self {
        self.occurrences(group.id, group.of(scope), true, write)
    }

    /// Adds an item for each value of a repeated term.
    pub fn repeat<S, V: Clone>(
        self,
        term: Many<S, V>,
        scope: &S,
        write: impl FnMut(&mut Writer, &Option<V>) -> Option<T>,
    ) -> Self {
        let values: Vec<_> = term.of(scope).iter().cloned().map(Some).collect();
        self.occurrences(term.id, &values, false, write)
    }

    #[inline]
    fn occurrences<G: Default>(
        mut self,
        id: Id,
        all: &[G],
        is_essential: bool,
        mut write: impl FnMut(&mut Writer, &G) -> Option<T>,
    ) -> Self {
        let outer = self.writer.indices;
        if all.is_empty() && self.min > 0 {
            // Try to write an empty occurrence, to find out which missing terms to report.
            let mark = self.writer.mark();
            self.build(|writer| write(writer, &G::default()));
            self.writer.placed.truncate(mark.placed);
            self.writer.entries.truncate(mark.entries);
            self.gaps.extend(self.writer.gaps.drain(mark.gaps..));
        }
        if is_essential {
            self.items.reserve_exact(all.len().min(self.max));
        }
        for (index, occurrence) in all.iter().enumerate() {
            self.writer.indices = id.occurrence(outer, index);
            let is_kept = match is_essential {
                true => self.add_essential(id, |writer| write(writer, occurrence)),
                false => self.try_add(|writer| write(writer, occurrence)),
            };
            if is_kept && id.term.data_type == "group" {
                self.writer.placed.push(Note::Occurrence(id.at(self.writer.indices)));
            }
        }
        self.writer.indices = outer;
        self
    }

    /// Adds an item that must not be dropped. Its gaps are kept, so they fail the enclosing part.
    #[inline]
    fn add_essential(&mut self, id: Id, write: impl FnOnce(&mut Writer) -> Option<T>) -> bool {
        if self.items.len() >= self.max {
            let reason = format!("the target has room for only {} of these", self.max);
            self.writer.reasons.insert(id.at(self.writer.indices), reason);
            return false;
        }
        let gaps = self.writer.gaps.len();
        let item = self.build(write);
        if item.is_none() && self.writer.gaps.len() == gaps {
            self.writer.gap(
                Some(id),
                Some("the target's place for it does not take such values".to_owned()),
            );
        }
        self.items.extend(item);
        true
    }

    /// Ends an optional list. An empty one is left out.
    #[inline]
    pub fn optional<L: Holds<Base = Vec<T>>>(self) -> Option<L> {
        let is_complete = self.writer.gaps.len() == self.start.gaps;
        let finished = (is_complete && !self.items.is_empty())
            .then(|| L::from_base(self.items).ok())
            .flatten();
        if finished.is_none() && is_complete {
            self.writer.undo(self.start);
        }
        finished
    }

    /// Finishes a required list. `held` is the term or group to report if the list is invalid.
    pub fn required<L: Holds<Base = Vec<T>>>(mut self, held: Option<Id>) -> Option<L> {
        let is_short = self.items.len() < self.min;
        match L::from_base(std::mem::take(&mut self.items)) {
            Ok(finished) if !is_short => return Some(finished),
            Err(cause) if !is_short => self.writer.gap(held, Some(cause.to_string())),
            _ => self.too_short(held),
        }
        None
    }

    /// Finishes a field that takes one item. `held` is the term or group to report if it is
    /// missing.
    #[inline]
    pub fn single(mut self, held: Option<Id>) -> Option<T> {
        let item = self.items.pop();
        if item.is_none() && self.min > 0 {
            self.too_short(held);
        }
        item
    }

    fn too_short(mut self, held: Option<Id>) {
        self.writer.gaps.append(&mut self.gaps);
        if self.writer.gaps.len() == self.start.gaps {
            self.writer.gap(held, None);
        }
    }
}
