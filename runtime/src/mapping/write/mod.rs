//! Tracks which values were written, and what was lost, while `from_terms` builds a document.
//!
//! The generated mapper takes each value of the invoice through a [`Writer`], which records it as
//! placed (written). If a part of the document cannot be completed, its records are rolled back.
//! Each value without a record at the end is reported as lost.

mod envelope;
mod exemptions;
mod finish;
mod given;
mod items;
mod lost;
mod minor_units;
mod others;
mod placed;
mod read_back;
mod signed_groups;
mod transforms;
mod word_choice;

use std::{borrow::Cow, collections::HashMap};

use envelope::EnvelopeLists;
pub use finish::Target;
pub use given::Given;
pub use items::Items;
use placed::Note;
pub(super) use transforms::{MIDNIGHT, NOON};
pub use word_choice::WordChoice;

use super::{Deriver, currency::MinorUnits};
use crate::{
    Entry, EntryKind, Json, Problem,
    model::{Id, Indices, Spot},
};

/// A required field that could not be written. Most gaps are rolled back, so the message is built
/// later.
#[derive(Debug)]
struct Gap {
    spot: Option<Spot>,
    /// Why the value is unusable; `None` if it is absent.
    cause: Option<String>,
}

/// A checkpoint to roll back to: the lengths of the writer's lists at one moment.
#[derive(Clone, Copy, Debug)]
struct Checkpoint {
    placed: usize,
    entries: usize,
    gaps: usize,
}

/// Records which values of an invoice a mapper has written, and collects the report and the
/// problems.
#[derive(Debug, Default)]
pub struct Writer {
    /// What has been derived for the target.
    pub deriver: Deriver,
    placed: Vec<Note>,
    entries: Vec<Entry>,
    gaps: Vec<Gap>,
    /// Problems that fail the conversion even if their part of the document is rolled back.
    fatal: Vec<Problem>,
    /// Why a value was not placed.
    reasons: HashMap<Spot, String>,
    /// The value of each term that is written only once, and the length of `placed` before it.
    once: Vec<(Id, String, usize)>,
    /// The index of the current occurrence of each repeated group.
    indices: Indices,
    /// How many items the list that is being written has so far.
    position: usize,
    /// The first value of each currency that was written as hundredths.
    in_cents: Vec<Spot>,
    minor_units: MinorUnits,
    envelope_lists: EnvelopeLists,
    is_xml: bool,
}

impl Writer {
    /// A writer for JSON.
    pub fn for_json() -> Self {
        Self { placed: Vec::with_capacity(super::USUAL_VALUES), ..Self::default() }
    }

    /// A writer for XML, which cannot hold every character.
    pub fn for_xml() -> Self {
        Self { is_xml: true, ..Self::for_json() }
    }

    #[inline]
    fn mark(&self) -> Checkpoint {
        Checkpoint { placed: self.placed.len(), entries: self.entries.len(), gaps: self.gaps.len() }
    }

    /// Rolls back what was placed and reported since `mark`, and records `reason` for those values.
    fn roll_back(&mut self, mark: Checkpoint, reason: &str) {
        let values = self.placed.drain(mark.placed..).filter_map(Note::spot);
        self.reasons.extend(values.map(|spot| (spot, reason.to_owned())));
        self.once.retain(|(.., before)| *before < mark.placed);
        self.entries.truncate(mark.entries);
    }

    /// Rolls back a part of the document, and gives its first gap as the reason.
    #[inline]
    fn undo(&mut self, mark: Checkpoint) {
        if self.placed.len() == mark.placed {
            return self.entries.truncate(mark.entries);
        }
        let reason = match self.gaps.get(mark.gaps) {
            Some(Gap { cause: Some(cause), .. }) => {
                format!("the part of the target that would hold this was left out: {cause}")
            }
            Some(Gap { spot: Some(spot), .. }) => {
                format!("the target holds this only together with {}", spot.id.key())
            }
            _ => "the target's place for this does not take such a value".to_owned(),
        };
        self.roll_back(mark, &reason);
    }

    /// Writes an optional part, unless it cannot be completed or would hold no value.
    #[inline]
    pub fn optional<T>(&mut self, write: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mark = self.mark();
        let part = write(self);
        self.keep_or_undo(mark, part.is_some(), None).then_some(part)?
    }

    /// Keeps a part that is complete and holds a value, and returns whether it did. Otherwise it
    /// rolls the part back, and moves its gaps into `gaps` or discards them.
    #[inline]
    fn keep_or_undo(
        &mut self,
        mark: Checkpoint,
        is_complete: bool,
        gaps: Option<&mut Vec<Gap>>,
    ) -> bool {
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

    /// Writes a field and discards its gaps, so that its absence does not fail the enclosing part.
    #[inline]
    pub fn if_possible<T>(&mut self, write: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let gaps = self.gaps.len();
        let field = write(self);
        self.gaps.truncate(gaps);
        field
    }

    #[inline]
    fn gap(&mut self, id: Option<Id>, cause: Option<String>) {
        self.gaps.push(Gap { spot: id.map(|id| id.at(self.indices)), cause });
    }

    /// Fails the conversion because of a term's value, even if its field is optional.
    fn refuse(&mut self, id: Id, cause: &str) {
        self.fatal.push(finish::unusable(id.at(self.indices), cause));
    }

    /// Whether a term's value has been placed already.
    pub fn has_placed(&self, id: impl Into<Id>) -> bool {
        let spot = id.into().at(self.indices);
        self.placed.iter().rev().any(|note| note.spot() == Some(spot))
    }

    fn note(
        &mut self,
        kind: EntryKind,
        id: Id,
        value: impl Into<Json>,
        reason: impl Into<Cow<'static, str>>,
    ) {
        self.entries.push(Entry::at(kind, id.at(self.indices), value, reason));
    }
}
