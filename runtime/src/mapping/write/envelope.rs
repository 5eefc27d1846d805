//! Writes a list whose items come from the envelope, such as references to uploaded files.

use std::collections::BTreeMap;

use super::{Items, Note, Writer};
use crate::{Basis, Entry, EntryKind, Impact, Json, Problem, ProblemKind, strict::Holds};

#[derive(Debug, Default)]
pub(super) struct EnvelopeLists {
    /// The index of the values that the current item gets.
    index: usize,
    /// How many values the envelope has for each field, by the field's path.
    counts: BTreeMap<&'static str, usize>,
}

impl<T> Items<'_, T> {
    /// Adds an item for each of the envelope's `count` values. With none it still tries one item,
    /// so that a required list can say which field is absent.
    pub fn of_envelope(
        self,
        count: usize,
        mut write: impl FnMut(&mut Writer) -> Option<T>,
    ) -> Self {
        let mut items = self;
        for index in 0..count.max(1) {
            items = items.one(|writer| {
                writer.envelope_lists.index = index;
                write(writer)
            });
        }
        items
    }
}

impl Writer {
    /// The current item's value for the field at `path`.
    pub fn envelope_item<T: Holds<Base: Into<Json>> + Clone>(
        &mut self,
        values: &[T],
        path: &'static str,
    ) -> Option<T> {
        self.envelope_lists.counts.insert(path, values.len());
        let reason = format!("the envelope's {path}");
        let Some(value) = values.get(self.envelope_lists.index) else {
            self.gap(None, Some(format!("{reason} is absent")));
            return None;
        };
        self.placed.push(Note::Envelope);
        let entry = Entry::new(EntryKind::Filled, None, None, value.clone().into_base(), reason);
        self.entries
            .push(Entry { field: Some(path), ..entry.with_impact(Impact::None, Basis::Row) });
        Some(value.clone())
    }

    /// A problem for each field of which the document does not have every value.
    pub(super) fn unwritten_envelope_items(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        for (&path, &given) in &self.envelope_lists.counts {
            let written = self.entries.iter().filter(|entry| entry.field == Some(path)).count();
            if written < given {
                let cause = format!(
                    "{path}: only {written} of {given} value(s) can be written; the schema limits the list, or requires another field beside this one"
                );
                problems.push(Problem::new(ProblemKind::BadFill, cause));
            }
        }
        problems
    }
}
