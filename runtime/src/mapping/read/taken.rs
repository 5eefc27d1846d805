//! Defines `Taken`, a value that is being read from a field, and the methods that store or report
//! it.

use super::{Reader, Step, losses::ENVELOPE};
use crate::{
    Basis, Decimal, EntryKind, Impact, Violation,
    error::excerpt,
    impact::is_vat_word,
    mapping::{Plain, matches_number},
    model::{Id, Many, Slot},
};

/// A field's value, if it has one. The mapper applies any transforms, and must then consume it with
/// a method such as `store`. `P` is the type of the destination slot.
#[must_use]
#[derive(Debug)]
pub struct Taken<'a, B, P> {
    pub(super) reader: &'a mut Reader,
    pub(super) slot: P,
    pub(super) id: Option<Id>,
    pub(super) step: Step,
    pub(super) value: Option<B>,
}

impl<'a, B, P> Taken<'a, B, P> {
    /// Changes the value. If that fails, the document is refused.
    #[inline]
    pub(super) fn and_then<C>(
        self,
        change: impl FnOnce(&mut Reader, B) -> Result<C, Violation>,
    ) -> Taken<'a, C, P> {
        let Self { reader, slot, id, step, value } = self;
        let value = value.and_then(|value| {
            change(reader, value).map_err(|cause| reader.refuse_at(id, step, cause)).ok()
        });
        Taken { reader, slot, id, step, value }
    }
}

impl<B: Plain, P> Taken<'_, B, P> {
    /// Reports the value as assumed, because the field's meaning is unconfirmed.
    pub fn assume(self, reason: &'static str) -> Self {
        if let Some(value) = &self.value {
            self.reader.note(EntryKind::Assumed, self.id, self.step, value.clone(), reason);
        }
        self
    }

    /// Takes the schema's default where the member is absent, and reports that.
    pub fn or_default(mut self, text: &str) -> Self
    where
        B: std::str::FromStr,
    {
        if self.value.is_some() {
            return self;
        }
        self.value = text.parse().ok();
        self.assume("the member is absent, and this is the schema's default")
    }

    /// Takes the value that an absent field stands for.
    pub fn when_absent(mut self, text: &str) -> Self
    where
        B: std::str::FromStr,
    {
        self.value = self.value.or_else(|| text.parse().ok());
        self
    }

    /// Drops the value without a report entry if it equals `implied`, which follows from other
    /// terms.
    pub fn unless(mut self, implied: Option<impl ToString>) -> Self {
        if let Some(implied) =
            implied.filter(|_| self.value.is_some()).map(|implied| implied.to_string())
        {
            let is_number = |value: &B| {
                implied.parse::<Decimal>().is_ok() && matches_number(Some(value), &[&implied])
            };
            self.value.take_if(|value| value.to_string() == implied || is_number(value));
        }
        self
    }

    fn lose(self, reason: &'static str) {
        if let Some(value) = self.value {
            self.reader.lose_json(None, self.step, value.into(), reason);
        }
    }

    /// Reports the value as lost. It has no impact if it is only another spelling of one of `words`.
    fn lose_comparing_with(self, words: &[&str], reason: &'static str) {
        self.unless_spelling_of(words, reason).lose(reason);
    }

    /// Drops a value that is only another spelling of one of `words`, and reports that.
    fn unless_spelling_of(mut self, words: &[&str], reason: &'static str) -> Self {
        let is_spelling = |value: &mut B| {
            let text = value.to_string();
            words.iter().any(|word| {
                word.eq_ignore_ascii_case(text.trim()) || (is_vat_word(word) && is_vat_word(&text))
            })
        };
        if let Some(value) = self.value.take_if(is_spelling) {
            let class = (Impact::None, Basis::Value);
            self.reader.lose_as(None, self.step, value.into(), reason, class);
        }
        self
    }

    /// Keeps only a value that says something else than the one which other terms imply.
    pub fn unless_implied(self, implied: Option<impl ToString>) -> Self {
        let word = implied.map(|implied| implied.to_string());
        self.unless(word.as_ref()).unless_spelling_of(word.as_deref().as_slice(), NOT_IMPLIED)
    }

    /// Reports a value that is none of those the table expects here.
    pub fn expect(mut self, words: &[&str]) {
        self.value.take_if(|value| matches_number(Some(value), words));
        self.lose_comparing_with(words, "no term holds this, and it is not the usual value");
    }

    /// Reports a value that is not the one which other terms imply.
    pub fn implied(self, implied: Option<impl ToString>) {
        if self.value.is_some() {
            self.unless_implied(implied).lose(NOT_IMPLIED);
        }
    }

    /// As [`Self::implied`], for a rounded amount. A difference of up to a cent is only a detail.
    pub fn implied_rounded(self, implied: Option<Decimal>) {
        self.implied_to_decimals(implied, 2);
    }

    /// As [`Self::implied`]. A difference of up to one in the last of `decimals` is only a detail.
    pub(super) fn implied_to_decimals(self, implied: Option<Decimal>, decimals: i64) {
        let mut rest = self.unless(implied);
        let is_near = |value: &mut B| {
            let gap = || Decimal::from_text(&value.to_string()).ok()?.checked_sub(implied?);
            let units = gap().and_then(|gap| gap.shifted(decimals));
            units.is_some_and(|units| (Decimal::from(-1)..=Decimal::from(1)).contains(&units))
        };
        match rest.value.take_if(is_near) {
            Some(value) => {
                let class = (Impact::Detail, Basis::Value);
                rest.reader.lose_as(None, rest.step, value.into(), NOT_IMPLIED, class);
            }
            None => rest.lose(NOT_IMPLIED),
        }
    }
}

impl<S, T: Plain> Taken<'_, T, Slot<S, T>> {
    /// Stores the value. If the term already has one, an equal value is ignored and a different one
    /// is lost.
    #[inline]
    pub fn store(mut self, scope: &mut S) {
        if let Some(value) = self.value.take() {
            self.put(scope, value);
        }
    }

    /// Stores a value that the document states once for all occurrences of a group. It goes into
    /// each occurrence for which `want` is true, or else into the first, which is created if
    /// needed.
    pub fn share<O>(mut self, group: Many<O, S>, scope: &mut O, want: fn(&S) -> bool)
    where
        S: Default,
    {
        let Some(value) = self.value.take() else { return };
        let (list, outer) = ((group.list)(scope), self.reader.indices);
        if list.is_empty() {
            list.push(S::default());
        }
        let nobody_wants = !list.iter().any(want);
        for (index, occurrence) in list.iter_mut().enumerate() {
            if want(occurrence) || (nobody_wants && index == 0) {
                self.reader.indices = group.id.occurrence(outer, index);
                self.put(occurrence, value.clone());
            }
        }
        self.reader.indices = outer;
    }

    #[inline]
    pub(super) fn put(&mut self, scope: &mut S, value: T) {
        let id = self.slot.id;
        let is_orphan = id.part.number() > 0
            && self.reader.dropped_term.is_some_and(|term| term.id == id.term.id);
        if !is_orphan {
            self.reader.dropped_term = None;
        }
        let (value, reason) = match self.slot.of(scope) {
            _ if is_orphan => (value, NOT_KEPT),
            None => match (self.slot.set)(scope, value) {
                None => return self.reader.found(id, self.step),
                Some(value) => (value, NOT_KEPT),
            },
            Some(held) if *held == value => return,
            Some(_) => {
                self.reader.dropped_term = Some(id.term);
                (value, HAS_ANOTHER)
            }
        };
        self.reader.lose_json(self.id, self.step, value.into(), reason);
    }

    /// Ignores an envelope field that repeats the term. A different value is reported as lost.
    pub fn echo(mut self, scope: &S) {
        self.value.take_if(|value| Some(&*value) == self.slot.of(scope));
        self.lose(ENVELOPE);
    }

    /// Checks a field that restates the term, and refuses the document if the two differ.
    #[inline]
    pub fn agree(self, scope: &S) {
        match (self.value, self.slot.of(scope)) {
            (Some(value), Some(term)) if value != *term => {
                let (value, term) = (value.to_string(), term.to_string());
                let (value, term) = (excerpt(&value), excerpt(&term));
                let cause = format!(
                    "this field must repeat the term's value, but it has `{value}` and the term has `{term}`"
                );
                self.reader.refuse_at(self.id, self.step, cause);
            }
            (Some(value), None) => {
                let reason = "this field only repeats a term, and the document lacks that term";
                self.reader.note(EntryKind::Lost, self.id, self.step, value, reason);
            }
            _ => {}
        }
    }
}

pub(super) const HAS_ANOTHER: &str =
    "the term already has another value from elsewhere in the document";
const NOT_KEPT: &str = "the value that this describes was not kept";
const NOT_IMPLIED: &str =
    "no term holds this, and it differs from the value that follows from the other terms";

impl<S> Taken<'_, String, Slot<S, String>> {
    /// Adds the value to the end of the term's, as one of several fields that are joined.
    pub fn join(mut self, scope: &mut S, separator: &str) {
        let Some(piece) = self.value.take().filter(|piece| !piece.is_empty()) else { return };
        match self.slot.of(scope) {
            Some(start) => {
                let joined = format!("{start}{separator}{piece}");
                (self.slot.set)(scope, joined);
            }
            None => self.put(scope, piece),
        }
    }
}
