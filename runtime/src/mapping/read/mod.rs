//! Tracks where each value came from, and what was lost, while `into_terms` reads a document.
//!
//! The generated mapper passes each field of the parsed document to a [`Reader`]. The result is the
//! invoice and its report, or a list of problems.

mod exemptions;
mod losses;
mod minor_units;
mod places;
mod signed_groups;
mod sums;
mod supplied;
mod taken;
mod timestamps;
mod transforms;

use exemptions::HeldReason;
pub(crate) use places::Origins;
use places::{Origin, Places, Step};
use sums::FallbackSum;
pub use taken::Taken;

use std::collections::HashMap;

use serde::Serialize;

use super::{Form, Plain, currency};
use crate::{
    Basis, Entry, EntryKind, Error, Impact, Json, Problem, ProblemKind, Report, Term,
    impact::{self, Classifier, Fields, TermValues},
    model::{Group, Id, Indices, Many, Model, Slot, Spot},
    strict::Holds,
};

/// Used in place of a member name when the value is the current list item or union variant itself.
pub const ITEM: Step = Step::Here;

/// Tracks a mapper's position in a document, and collects the report and the problems.
#[derive(Debug, Default)]
pub struct Reader {
    report: Report,
    problems: Vec<Problem>,
    places: Places,
    origins: Vec<Origin>,
    /// The index of the current occurrence of each repeated group.
    indices: Indices,
    placeholders: &'static [&'static str],
    /// The term whose value was just dropped. Its other parts, such as its scheme, are dropped too.
    dropped_term: Option<&'static Term>,
    /// The term whose value was last read, if that was blank and so counted as absent.
    blank_term: Option<&'static Term>,
    /// The entries of values that were supplied after the document was read.
    supplied: Vec<Entry>,
    /// For each term that is the sum of several values, its entry's position in `supplied`.
    sums: HashMap<Spot, usize>,
    fallback_sums: Vec<FallbackSum>,
    /// The first field of each currency that was read as hundredths, with its term.
    in_cents: Vec<(Id, String)>,
    minor_units: currency::MinorUnits,
    held_reasons: Vec<HeldReason>,
}

impl Reader {
    /// `placeholders` are texts that the format uses for an absent value. The empty text among
    /// them also stands for white space alone.
    pub fn new(placeholders: &'static [&'static str]) -> Self {
        Self {
            placeholders,
            places: Places::new(),
            origins: Vec::with_capacity(super::USUAL_VALUES),
            ..Self::default()
        }
    }

    /// Starts to read a field's value into a term.
    #[inline]
    pub fn term<S, T, F: Holds<Base: Plain>>(
        &mut self,
        slot: Slot<S, T>,
        name: impl Into<Step>,
        value: Option<F>,
    ) -> Taken<'_, F::Base, Slot<S, T>> {
        self.take(slot, Some(slot.id), name.into(), value)
    }

    /// Takes the value of a field that holds no term.
    #[inline]
    pub fn field<F: Holds<Base: Plain>>(
        &mut self,
        name: impl Into<Step>,
        value: Option<F>,
    ) -> Taken<'_, F::Base, ()> {
        self.take((), None, name.into(), value)
    }

    #[inline]
    fn take<P, F: Holds<Base: Plain>>(
        &mut self,
        slot: P,
        id: Option<Id>,
        step: Step,
        value: Option<F>,
    ) -> Taken<'_, F::Base, P> {
        let mut value = value.map(F::into_base);
        if let Some(text) = value.as_mut().and_then(Plain::as_text) {
            if let Some(reason) = self.why_absent(id, text) {
                let placeholder = value.take().map_or(Json::Null, Into::into);
                self.lose_as(None, step, placeholder, reason, (Impact::None, Basis::Value));
            } else if id.is_some_and(Id::is_code) {
                super::trim(text);
            }
        }
        Taken { reader: self, slot, id, step, value }
    }

    /// Why a text counts as absent, if it does. The parts of a blank value, such as its scheme, do too.
    #[inline]
    fn why_absent(&mut self, id: Option<Id>, text: &str) -> Option<&'static str> {
        let is_blank = self.placeholders.contains(&"") && text.trim_ascii().is_empty();
        if let Some(id) = id {
            if id.part.number() == 0 {
                self.blank_term = is_blank.then_some(id.term);
            } else if self.blank_term.is_some_and(|term| term.id == id.term.id) {
                return Some("the value that this describes is empty");
            }
        }
        if is_blank {
            return Some("it is empty");
        }
        self.placeholders.contains(&text).then_some("a placeholder for no value")
    }

    /// The pieces of a field that holds several terms, of which `first` is one.
    pub fn split<F: Holds<Base = String>, const N: usize>(
        &mut self,
        first: impl Into<Id>,
        name: impl Into<Step>,
        value: Option<F>,
        form: Form,
    ) -> [Option<String>; N] {
        let step = name.into();
        let text = self.take((), None, step, value).value;
        let pieces = text.as_deref().map(|text| form.split(text.trim()).ok_or(text));
        if let Some(Err(text)) = pieces {
            let cause = crate::Violation::expected(&format!("the form \"{}\"", form.shown()), text);
            self.refuse_at(Some(first.into()), step, cause);
        }
        let mut pieces = pieces.into_iter().flatten().flatten();
        std::array::from_fn(|_| pieces.next().map(str::to_owned))
    }

    /// Reads a member that is an object.
    #[inline]
    pub fn object<T>(
        &mut self,
        name: impl Into<Step>,
        value: Option<T>,
        read: impl FnOnce(&mut Self, T),
    ) {
        if let Some(value) = value {
            let outer = self.places.enter(name.into());
            read(self, value);
            self.places.leave(outer);
        }
    }

    /// Reads each item of a member that is a list, with its position.
    #[inline]
    pub fn list<T, L: Holds<Base = Vec<T>>>(
        &mut self,
        name: impl Into<Step>,
        list: Option<L>,
        mut read: impl FnMut(&mut Self, usize, T),
    ) {
        self.object(name, list, |reader, list| {
            for (index, item) in into_iter_freeing_chunks(list.into_base()).enumerate() {
                let outer = reader.places.enter(Step::Item(index as u32));
                read(reader, index, item);
                reader.places.leave(outer);
            }
        });
    }

    /// As [`Self::list`], but the items for which `is_last` holds are read after the others.
    pub fn list_with_last<T, L: Holds<Base = Vec<T>>>(
        &mut self,
        name: impl Into<Step>,
        list: Option<L>,
        is_last: impl Fn(&T) -> bool,
        mut read: impl FnMut(&mut Self, usize, T),
    ) {
        self.object(name, list, |reader, list| {
            let mut items: Vec<(usize, T)> = list.into_base().into_iter().enumerate().collect();
            items.sort_by_key(|(_, item)| is_last(item));
            for (index, item) in items {
                let outer = reader.places.enter(Step::Item(index as u32));
                read(reader, index, item);
                reader.places.leave(outer);
            }
        });
    }

    /// Reads the first item of a list that holds `term`. The model has no room for the others.
    #[inline]
    pub fn first<T: Serialize, L: Holds<Base = Vec<T>>>(
        &mut self,
        term: impl Into<Id> + Copy,
        name: impl Into<Step>,
        list: Option<L>,
        mut read: impl FnMut(&mut Self, T),
    ) {
        self.list(name, list, |reader, index, item| {
            if index == 0 { read(reader, item) } else { reader.lose_surplus(term, item) }
        });
    }

    /// Reads the item as one more occurrence of a group.
    #[inline]
    pub fn occurrence<S, G: Default>(
        &mut self,
        group: Many<S, G>,
        scope: &mut S,
        read: impl FnOnce(&mut Self, &mut S, &mut G),
    ) {
        let occurrence = self.next_of(group, scope, |reader, scope, occurrence| {
            reader.found(group.id, Step::Here);
            read(reader, scope, occurrence);
        });
        push((group.list)(scope), occurrence);
    }

    /// Reads the item as one more value of a repeated term, if it has one.
    pub fn repetition<S, T>(
        &mut self,
        term: Many<S, T>,
        scope: &mut S,
        read: impl FnOnce(&mut Self, &mut S, &mut Option<T>),
    ) {
        if let Some(value) = self.next_of(term, scope, read) {
            push((term.list)(scope), value);
        }
    }

    #[inline]
    fn next_of<S, G, O: Default>(
        &mut self,
        many: Many<S, G>,
        scope: &mut S,
        read: impl FnOnce(&mut Self, &mut S, &mut O),
    ) -> O {
        let (outer, mut occurrence) = (self.indices, O::default());
        self.indices = many.id.occurrence(outer, many.of(scope).len());
        read(self, scope, &mut occurrence);
        self.indices = outer;
        occurrence
    }

    /// Records the current object as the source of a group, and creates the group if `is_there`.
    #[inline]
    pub fn group<S>(&mut self, group: Group<S>, scope: &mut S, is_there: bool) {
        self.found(group.id, Step::Here);
        if is_there {
            (group.make)(scope);
        }
    }

    /// The position, from 1, of the item that is being read.
    pub fn position(&self) -> Option<crate::Decimal> {
        self.places.position().map(|index| (i64::from(index) + 1).into())
    }

    #[inline]
    fn found(&mut self, id: Id, step: Step) {
        let origin = self.places.origin(id.at(self.indices), step);
        self.origins.push(origin);
    }

    /// Refuses the document for the value that a term was given.
    pub fn refuse_term<S>(&mut self, slot: Slot<S, String>, scope: &S, cause: &str) {
        let Some(value) = slot.of(scope) else { return };
        let origin = self.origins.iter().find(|origin| origin.is_of(slot.id));
        let path = origin.map(|origin| self.places.pointer_of(origin)).unwrap_or_default();
        let cause = format!("`{}` {cause}", crate::error::excerpt(value));
        self.problems.push(Problem::new(ProblemKind::Unusable, cause).at(path).of(Some(slot.id)));
    }

    #[cold]
    fn refuse_at(&mut self, id: Option<Id>, step: Step, cause: impl ToString) {
        self.problems
            .push(Problem::new(ProblemKind::Unusable, cause).at(self.places.pointer(step)).of(id));
    }

    fn note(
        &mut self,
        kind: EntryKind,
        id: Option<Id>,
        step: Step,
        value: impl Into<Json>,
        reason: impl Into<std::borrow::Cow<'static, str>>,
    ) {
        self.report.push(Entry::new(kind, id, Some(self.places.pointer(step)), value, reason));
    }

    /// The invoice and its report, or every problem. `fields` gives each loss its impact.
    pub fn finish<M: Model>(
        mut self,
        invoice: M,
        fields: &'static Fields,
    ) -> Result<(M, Report), Error> {
        self.report_fallback_sums();
        for (id, path) in self.in_cents {
            let problem = |cause| Problem::new(ProblemKind::Unusable, cause).at(path).of(Some(id));
            self.problems.extend(currency::lacks_cents(&invoice, id).map(problem));
        }
        let origins = Origins::new(fields, M::TERMS, self.places, self.origins);
        let problems = Classifier::of(&origins, Some(&TermValues::new(&invoice, &origins)))
            .classify(&mut self.report.entries);
        Error::unless_empty([self.problems, problems].concat())?;
        impact::adjust_impacts_by_context(&invoice, &mut self.report.entries, |_| true);
        self.report.origins = Some(origins);
        Ok((invoice, self.report.then(Report { entries: self.supplied, ..Report::default() })))
    }
}

/// Pushes an item, reserving room for only one at first. Most lists of an invoice have one item,
/// and a `Vec` would reserve four.
#[inline]
fn push<T>(list: &mut Vec<T>, item: T) {
    if list.is_empty() {
        list.reserve_exact(1);
    }
    list.push(item);
}

/// Iterates over a list. A long list is split into chunks, and each is freed once it has been read,
/// so that the document shrinks in memory while the invoice grows.
#[inline]
fn into_iter_freeing_chunks<T>(mut first: Vec<T>) -> impl Iterator<Item = T> {
    const PIECE: usize = 4096;
    let mut later = Vec::new();
    while first.len() > PIECE {
        later.push(first.split_off(first.len() - PIECE));
        first.shrink_to_fit();
    }
    first.into_iter().chain(later.into_iter().rev().flatten())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_long_list_keeps_its_order() {
        let items: Vec<usize> = (0..10_000).collect();
        assert!(super::into_iter_freeing_chunks(items.clone()).eq(items));
    }
}
