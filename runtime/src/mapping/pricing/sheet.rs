//! A working copy of an invoice's values, which a step reads and changes by term id.

use std::collections::HashMap;

use crate::{
    Decimal, Entry, EntryKind, Impact, Json, Problem, ProblemKind,
    mapping::{Deriver, currency},
    model::{Id, Indices, Model, Part, Spot, Term, Value},
};

/// Which occurrence of each repeated group is meant.
pub(super) type At = Indices;

/// The invoice itself.
pub(super) const TOP: At = [0; _];

/// Why a step has no result.
#[derive(Debug)]
pub(super) enum Halt {
    /// A value that it needs is absent. Whatever needs the result will report that.
    Lacking,
    /// A result is past the limit of 28 digits.
    Overflow,
    /// The document cannot be converted, for a cause at this term.
    Refused(Spot, String),
}

/// Turns the `None` of a calculation that has overflowed into a [`Halt`].
pub(super) trait Checked {
    fn checked(self) -> Result<Decimal, Halt>;
}

impl Checked for Option<Decimal> {
    fn checked(self) -> Result<Decimal, Halt> {
        self.ok_or(Halt::Overflow)
    }
}

pub(super) struct Sheet<'a> {
    pub deriver: &'a mut Deriver,
    terms: HashMap<&'static str, &'static Term>,
    numbers: HashMap<Spot, Decimal>,
    texts: HashMap<Spot, String>,
    /// How many occurrences each group has, by the spot of its first.
    counts: HashMap<Spot, u32>,
    /// The new values, in order. `None` removes a value.
    changes: Vec<(Spot, Option<String>)>,
    entries: Vec<Entry>,
    /// The spots that had no value.
    made: Vec<Spot>,
}

impl<'a> Sheet<'a> {
    /// Runs a step, and applies its changes if it completes. It returns whether it did.
    pub fn run<M: Model>(
        invoice: &mut M,
        deriver: &'a mut Deriver,
        step: impl FnOnce(&mut Self) -> Result<(), Halt>,
    ) -> bool {
        let mut sheet = Self::of(invoice, deriver);
        let problem = match step(&mut sheet) {
            Ok(()) => {
                sheet.apply(invoice);
                return true;
            }
            Err(Halt::Lacking) => return false,
            Err(Halt::Overflow) => {
                let cause = "an amount that must be calculated is past the limit of 28 digits";
                Problem::new(ProblemKind::Unusable, cause)
            }
            Err(Halt::Refused(spot, cause)) => {
                Problem::new(ProblemKind::Unusable, cause).at(spot.pointer()).of(Some(spot.id))
            }
        };
        sheet.deriver.problems.push(problem);
        false
    }

    /// Reads an invoice's values, and changes nothing.
    pub fn look<M: Model, T>(invoice: &M, read: impl FnOnce(&Sheet<'_>) -> T) -> T {
        read(&Sheet::of(invoice, &mut Deriver::default()))
    }

    fn of<M: Model>(invoice: &M, deriver: &'a mut Deriver) -> Self {
        let (mut numbers, mut texts, mut counts) = (HashMap::new(), HashMap::new(), HashMap::new());
        invoice.walk(&mut |spot, value| match value {
            Value::Number(number) => _ = numbers.insert(spot, number),
            Value::Flag(flag) => _ = texts.insert(spot, flag.to_string()),
            Value::Text(text) if spot.id.part == Part::Whole => {
                _ = texts.insert(spot, text.clone())
            }
            Value::Group => *counts.entry(first_of(spot)).or_default() += 1,
            Value::Text(_) | Value::Date(_) => {}
        });
        let terms = M::TERMS.iter().map(|term| (term.id, term)).collect();
        let (changes, entries, made) = Default::default();
        Self { deriver, terms, numbers, texts, counts, changes, entries, made }
    }

    fn apply<M: Model>(self, invoice: &mut M) {
        if self.changes.is_empty() {
            return;
        }
        let last: HashMap<_, _> = self.changes.iter().map(|(spot, text)| (*spot, text)).collect();
        invoice.edit_all(&mut |spot, _| !last.contains_key(&spot));
        for (spot, _) in &self.changes {
            if let Some(text) = last[spot] {
                invoice.put(*spot, text);
            }
        }
        // An earlier step may have derived a value that this one has replaced.
        let is_replaced = |entry: &Entry| entry.spot.is_some_and(|spot| last.contains_key(&spot));
        self.deriver
            .entries
            .retain(|entry| entry.kind != EntryKind::Derived || !is_replaced(entry));
        let (derived, others): (Vec<_>, Vec<_>) =
            self.entries.into_iter().partition(|entry| entry.kind == EntryKind::Derived);
        self.deriver.entries.extend(derived);
        self.deriver.changed.extend(others);
        self.deriver.made.extend(self.made);
    }

    /// The place of a term. It is `None` if the project's model does not have the term.
    pub fn spot(&self, term: &str, at: At) -> Option<Spot> {
        Some(Id { term: self.terms.get(term)?, part: Part::Whole }.at(at))
    }

    pub fn number(&self, term: &str, at: At) -> Option<Decimal> {
        self.numbers.get(&self.spot(term, at)?).copied()
    }

    pub fn text(&self, term: &str, at: At) -> Option<&str> {
        Some(self.texts.get(&self.spot(term, at)?)?.trim())
    }

    /// Whether a term has a value that the document did not state.
    pub fn is_derived(&self, term: &str, at: At) -> bool {
        self.spot(term, at).is_some_and(|spot| self.deriver.made.contains(&spot))
    }

    /// A term's value, if the document itself states it.
    pub fn stated(&self, term: &str, at: At) -> Option<Decimal> {
        self.number(term, at).filter(|_| !self.is_derived(term, at))
    }

    /// How many decimals the invoice's currency has.
    pub fn decimals(&self) -> u32 {
        self.text("BT-5", TOP).map_or(2, currency::exponent)
    }

    /// The occurrences of a group within `outer`.
    pub fn each(&self, group: &str, outer: At) -> Vec<At> {
        let Some(spot) = self.spot(group, outer) else { return Vec::new() };
        let count = self.counts.get(&first_of(spot)).copied().unwrap_or_default();
        (0..count as usize).map(|index| spot.id.occurrence(outer, index)).collect()
    }

    /// Starts one more occurrence of a group, which must then be given a value.
    pub fn add(&mut self, group: &str, outer: At) -> Result<At, Halt> {
        let spot = self.spot(group, outer).ok_or(Halt::Lacking)?;
        let count = self.counts.entry(first_of(spot)).or_default();
        *count += 1;
        Ok(spot.id.occurrence(outer, *count as usize - 1))
    }

    /// Gives a term a value, and reports it as derived. Nothing happens if it has that value.
    pub fn set(&mut self, term: &str, at: At, value: Decimal, reason: impl Into<String>) {
        let Some(spot) = self.spot(term, at) else { return };
        let old = self.numbers.get(&spot).copied();
        if old != Some(value) || old.is_some_and(|old| old.scale() > value.scale().max(2)) {
            self.numbers.insert(spot, value);
            self.record(EntryKind::Derived, spot, (value.into(), value.to_string()), reason.into());
            self.made.extend(old.is_none().then_some(spot));
        }
    }

    /// As [`Self::set`], for a text or a flag.
    pub fn set_text(&mut self, kind: EntryKind, term: &str, at: At, text: &str, reason: &str) {
        let Some(spot) = self.spot(term, at) else { return };
        let old = self.texts.insert(spot, text.to_owned());
        let json = match spot.id.term.data_type {
            "flag" => Json::Bool(text == "true"),
            _ => text.to_owned().into(),
        };
        self.record(kind, spot, (json, text.to_owned()), reason.to_owned());
        self.made.extend(old.is_none().then_some(spot));
    }

    fn record(
        &mut self,
        kind: EntryKind,
        spot: Spot,
        (json, text): (Json, String),
        reason: String,
    ) {
        self.changes.push((spot, Some(text)));
        self.entries.push(Entry::at(kind, spot, json, reason));
    }

    /// Removes a value whose meaning is now in other terms, and reports that.
    pub fn remove(&mut self, term: &str, at: At, reason: &'static str) {
        let Some(spot) = self.spot(term, at) else { return };
        let flag = self.texts.remove(&spot).map(|text| Json::Bool(text == "true"));
        if let Some(value) = self.numbers.remove(&spot).map(Json::from).or(flag) {
            self.changes.push((spot, None));
            self.note_harmless_loss(spot, value, reason);
        }
    }

    pub fn note_harmless_loss(&mut self, spot: Spot, value: Json, reason: &'static str) {
        let mut entry = Entry::at(EntryKind::Lost, spot, value, reason);
        entry.classify(Impact::None, crate::Basis::Value);
        self.entries.push(entry);
    }

    /// Removes a number without a report entry.
    pub fn clear(&mut self, term: &str, at: At) {
        let spot = self.spot(term, at).filter(|spot| self.numbers.remove(spot).is_some());
        self.changes.extend(spot.map(|spot| (spot, None)));
    }

    pub fn refuse(&self, term: &str, at: At, cause: String) -> Halt {
        self.spot(term, at).map_or(Halt::Lacking, |spot| Halt::Refused(spot, cause))
    }
}

/// The spot of the first occurrence in the same list. A group that does not repeat is its own first.
fn first_of(spot: Spot) -> Spot {
    match spot.id.term.is_repeated() {
        true => spot.id.at(spot.id.occurrence(spot.indices, 0)),
        false => spot,
    }
}
