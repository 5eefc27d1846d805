//! Defines `Given`, a term's value that is being written, and the methods that create and consume
//! it.

use std::str::FromStr;

use super::{Checkpoint, Note, Writer};
use crate::{
    Entry, EntryKind, Problem, ProblemKind,
    mapping::Plain,
    model::{Id, Many, Slot},
    strict::Holds,
    xml,
};

const ONLY_ONE: &str = "the target has room for only one value of this term";

/// A term's value, if it has one. The mapper applies any transforms, and must then call `optional`
/// or `required`.
#[must_use]
#[derive(Debug)]
pub struct Given<'a, B> {
    pub(super) writer: &'a mut Writer,
    pub(super) id: Id,
    /// The value, or why it is unusable.
    pub(super) value: Option<Result<B, String>>,
    /// The checkpoint to roll back to if the value cannot be written.
    pub(super) start: Checkpoint,
}

impl Writer {
    /// Takes a term's value.
    #[inline]
    pub fn term<S, T: Plain>(&mut self, slot: Slot<S, T>, scope: &S) -> Given<'_, T> {
        let start = self.mark();
        let value = slot.of(scope).map(|value| self.place(slot.id, value));
        Given { writer: self, id: slot.id, value, start }
    }

    /// Takes a term's value for a field that only restates it.
    #[inline]
    pub fn restate<S, T: Plain>(&mut self, slot: Slot<S, T>, scope: &S) -> Given<'_, T> {
        let value = slot.of(scope).map(|value| self.usable(slot.id, value));
        Given { start: self.mark(), writer: self, id: slot.id, value }
    }

    #[inline]
    fn place<T: Plain>(&mut self, id: Id, value: &T) -> Result<T, String> {
        self.placed.push(Note::Value(id.at(self.indices)));
        self.usable(id, value)
    }

    /// Copies a value, trims it if it is a code, and records a problem if an XML target cannot hold
    /// it.
    #[inline]
    fn usable<T: Plain>(&mut self, id: Id, value: &T) -> Result<T, String> {
        let mut value = value.clone();
        if let Some(text) = value.as_text() {
            if id.is_code() {
                crate::mapping::trim(text);
            }
            if self.is_xml {
                self.refuse_for_xml(id, text);
            }
        }
        Ok(value)
    }

    fn refuse_for_xml(&mut self, id: Id, text: &str) {
        let is_file = id.part == crate::model::Part::Value && id.term.data_type == "binary";
        let cause = xml::forbidden_character(text).or_else(|| {
            (is_file && !xml::is_base64(text))
                .then(|| "an attached file must be in Base64".to_owned())
        });
        if let Some(cause) = cause {
            let problem = Problem::new(ProblemKind::Unusable, cause)
                .at(id.at(self.indices).pointer())
                .of(Some(id));
            if self.fatal.last() != Some(&problem) {
                self.fatal.push(problem);
            }
        }
    }

    /// Takes the first value among a group's occurrences, for a field that stands for them all.
    pub fn shared<O, S, T: Plain>(
        &mut self,
        slot: Slot<S, T>,
        group: Many<O, S>,
        scope: &O,
    ) -> Given<'_, T> {
        let (start, outer, mut value) = (self.mark(), self.indices, None);
        let first = group.of(scope).iter().find_map(slot.get);
        for (index, occurrence) in group.of(scope).iter().enumerate() {
            self.indices = group.id.occurrence(outer, index);
            match slot.of(occurrence) {
                Some(stated) if Some(stated) == first => value = Some(self.place(slot.id, stated)),
                Some(_) => _ = self.reasons.insert(slot.id.at(self.indices), ONLY_ONE.to_owned()),
                None => {}
            }
        }
        self.indices = outer;
        Given { writer: self, id: slot.id, value, start }
    }

    /// As [`Self::shared`], where the target applies the value to every occurrence. An occurrence
    /// that had another value, or none, is reported as assumed.
    pub fn common<O, S, T: Plain>(
        &mut self,
        slot: Slot<S, T>,
        group: Many<O, S>,
        scope: &O,
    ) -> Given<'_, T> {
        let start = self.mark();
        if let Some(first) = group.of(scope).iter().find_map(slot.get) {
            let others = group
                .of(scope)
                .iter()
                .enumerate()
                .filter(|(_, occurrence)| slot.of(occurrence) != Some(first));
            for (index, _) in others {
                let spot = slot.id.at(group.id.occurrence(self.indices, index));
                let reason = "the target has one value for all items of the group, so this item gets that value too";
                self.entries.push(Entry::at(EntryKind::Assumed, spot, first.clone(), reason));
            }
        }
        Given { start, ..self.shared(slot, group, scope) }
    }
}

impl<'a, B> Given<'a, B> {
    /// Changes the value. If that fails, it is unusable.
    #[inline]
    pub(super) fn and_then<C>(
        self,
        change: impl FnOnce(&mut Writer, B) -> Result<C, String>,
    ) -> Given<'a, C> {
        let Self { writer, id, value, start } = self;
        let value = value.map(|value| change(writer, value?));
        Given { writer, id, value, start }
    }

    /// The field, if the term has a value that it can hold.
    #[inline]
    pub fn optional<T: Holds<Base = B>>(self) -> Option<T> {
        self.end(false)
    }

    /// Returns a required field. If it has no value, the enclosing part cannot be completed.
    #[inline]
    pub fn required<T: Holds<Base = B>>(self) -> Option<T> {
        self.end(true)
    }

    #[inline]
    fn end<T: Holds<Base = B>>(self, is_required: bool) -> Option<T> {
        let cause =
            match self.value.map(|value| T::from_base(value?).map_err(|cause| cause.to_string())) {
                Some(Ok(field)) => return Some(field),
                Some(Err(cause)) => {
                    self.writer.roll_back(self.start, &cause);
                    Some(cause)
                }
                None => None,
            };
        if is_required {
            self.writer.gap(Some(self.id), cause);
        }
        None
    }
}

impl<B: Plain> Given<'_, B> {
    /// Reports the value as assumed, because the field's meaning is unconfirmed.
    pub fn assume(self, reason: &'static str) -> Self {
        if let Some(Ok(value)) = &self.value {
            self.writer.note(EntryKind::Assumed, self.id, value.clone(), reason);
        }
        self
    }

    /// Writes the term only the first time. Later, an equal value is covered and another is lost.
    pub fn once(mut self) -> Self {
        let Some(Ok(value)) = &self.value else { return self };
        let text = value.to_string();
        match self.writer.once.iter().find(|(id, ..)| *id == self.id) {
            None => self.writer.once.push((self.id, text, self.start.placed)),
            Some((_, first, _)) if *first == text => self.value = None,
            Some(_) => self.value = Some(Err(ONLY_ONE.to_owned())),
        }
        self
    }

    /// Writes `value` by leaving the field out, as that is what an absent field means here.
    pub fn when_absent(mut self, value: &str) -> Self {
        self.value.take_if(|given| given.as_ref().is_ok_and(|given| given.to_string() == value));
        self
    }

    /// Reports that the value is written a second time.
    pub fn again(self) -> Self {
        if let Some(Ok(value)) = &self.value {
            self.writer.note(
                EntryKind::Derived,
                self.id,
                value.clone(),
                "the target repeats this value",
            );
        }
        self
    }

    /// Leaves out a value that an earlier row has placed.
    pub fn otherwise(mut self) -> Self {
        // A field for all occurrences may have its value from any of them.
        let (earlier, own) = self.writer.placed.split_at(self.start.placed);
        let spot = own.first().and_then(|note| note.spot());
        if spot.is_some() && earlier.iter().rev().any(|note| note.spot() == spot) {
            self.writer.placed.truncate(self.start.placed);
            self.value = None;
        }
        self
    }

    /// Leaves out a value that the format does not allow here.
    pub fn only_if(self, is_allowed: bool, reason: &'static str) -> Self {
        self.and_then(|_, value| if is_allowed { Ok(value) } else { Err(reason.to_owned()) })
    }

    /// Keeps the value only if it matches one of the patterns or, if `wanted` is false, only if it
    /// matches none.
    pub fn takes(self, wanted: bool, patterns: &[&str]) -> Self {
        let fits = matches!(&self.value, Some(Ok(value)) if crate::mapping::matches_number(Some(value), patterns));
        self.only_if(fits == wanted, "the target's field does not take a value of this form")
    }

    /// Writes the table's default where the term is absent, and reports it.
    pub fn or_default(mut self, text: &'static str) -> Self
    where
        B: FromStr,
    {
        if let (None, Ok(value)) = (&self.value, text.parse::<B>()) {
            let reason = "the target needs a value, and this is the table's default";
            self.writer.note(EntryKind::Assumed, self.id, value.clone(), reason);
            self.value = Some(Ok(value));
        }
        self
    }

    /// Repeats another term's value where this one is absent, and reports it.
    pub fn or_repeat<S>(mut self, other: Slot<S, B>, scope: &S) -> Self {
        if let (None, Some(value)) = (&self.value, other.of(scope)) {
            let reason =
                format!("the target needs this beside {0}, so it repeats {0}", other.id.term.id);
            self.writer.note(EntryKind::Derived, self.id, value.clone(), reason);
            self.value = Some(Ok(value.clone()));
        }
        self
    }
}
