//! Exchanges the allowances and charges of a credit note, where a format tells them apart by sign.
//!
//! In a negative invoice, a charge of 25 is written as -25, which such a table reads as an
//! allowance of 25. That is the same as a charge of -25. Once it has been moved to the charges,
//! [`super::Signs`] turns it as it does any other amount.

use std::{collections::HashMap, mem};

use crate::{
    Decimal, Entry,
    model::{Id, Indices, Many, Slot, Spot},
};

/// The allowances, or the charges. The terms of the two correspond by their position in each list.
#[derive(Debug)]
pub struct SignedGroup<'a, S, G> {
    /// The group.
    pub group: Many<S, G>,
    /// Its amount, which changes its sign in the other group.
    pub amount: Slot<G, Decimal>,
    /// The other numbers that change their sign, as the table negates them in only one group.
    pub negated: &'a [Slot<G, Decimal>],
    /// The numbers that keep their sign.
    pub numbers: &'a [Slot<G, Decimal>],
    /// Its texts and codes.
    pub texts: &'a [Slot<G, String>],
}

impl<S, G> SignedGroup<'_, S, G> {
    fn ids(&self) -> Vec<Id> {
        let mut ids = vec![self.group.id, self.amount.id];
        ids.extend(self.negated.iter().chain(self.numbers).map(|slot| slot.id));
        ids.extend(self.texts.iter().map(|slot| slot.id));
        ids
    }

    /// Makes the occurrence of the `other` group that has the same effect as `source`.
    fn convert<O: Default>(&self, source: &G, other: &SignedGroup<'_, S, O>) -> O {
        let mut target = O::default();
        copy(&[self.amount], source, &[other.amount], &mut target, |number| -*number);
        copy(self.negated, source, other.negated, &mut target, |number| -*number);
        copy(self.numbers, source, other.numbers, &mut target, |number| *number);
        copy(self.texts, source, other.texts, &mut target, String::clone);
        target
    }
}

fn copy<G, O, T>(
    from: &[Slot<G, T>],
    source: &G,
    to: &[Slot<O, T>],
    target: &mut O,
    change: fn(&T) -> T,
) {
    for (from, to) in from.iter().zip(to) {
        if let Some(value) = from.of(source) {
            (to.set)(target, change(value));
        }
    }
}

/// A generated function that exchanges each pair of groups which its table tells apart by sign.
pub type Regroup<M> = fn(&mut Moves, &mut M);

/// Moves allowances and charges to the other group, and records where each went.
#[derive(Debug)]
pub struct Moves {
    /// Whether an occurrence with this amount changes its group.
    is_moved: fn(Decimal) -> bool,
    terms: HashMap<Id, Member>,
    /// The new place of each occurrence, by its old one.
    occurrences: HashMap<Spot, Spot>,
    indices: Indices,
}

/// What is known about one of the groups, or a term in it.
#[derive(Debug)]
struct Member {
    group: Id,
    counterpart: Id,
}

impl Moves {
    /// Runs `regroup` on the occurrences for whose amount `is_moved` holds.
    pub(super) fn make<M>(
        regroup: Regroup<M>,
        invoice: &mut M,
        is_moved: fn(Decimal) -> bool,
    ) -> Self {
        let (terms, occurrences) = (HashMap::new(), HashMap::new());
        let mut moves = Self { is_moved, terms, occurrences, indices: Indices::default() };
        regroup(&mut moves, invoice);
        moves
    }

    /// Exchanges the occurrences of two groups. In each, the former allowances come first.
    pub fn exchange<S, A: Default, C: Default>(
        &mut self,
        allowances: &SignedGroup<'_, S, A>,
        charges: &SignedGroup<'_, S, C>,
        scope: &mut S,
    ) {
        let old_allowances = mem::take((allowances.group.list)(scope));
        let old_charges = mem::take((charges.group.list)(scope));
        self.distribute(old_allowances, allowances, charges, scope);
        self.distribute(old_charges, charges, allowances, scope);
    }

    /// As [`Self::exchange`], in each line.
    pub fn exchange_in<M, S, A: Default, C: Default>(
        &mut self,
        lines: Many<M, S>,
        allowances: &SignedGroup<'_, S, A>,
        charges: &SignedGroup<'_, S, C>,
        invoice: &mut M,
    ) {
        for (index, line) in (lines.list)(invoice).iter_mut().enumerate() {
            self.indices = lines.id.occurrence(Indices::default(), index);
            self.exchange(allowances, charges, line);
        }
        self.indices = Indices::default();
    }

    /// Puts each of the occurrences that `own` had into `other`, or back into `own`.
    fn distribute<S, G, O: Default>(
        &mut self,
        occurrences: Vec<G>,
        own: &SignedGroup<'_, S, G>,
        other: &SignedGroup<'_, S, O>,
        scope: &mut S,
    ) {
        if !self.terms.contains_key(&own.group.id) {
            for (id, counterpart) in own.ids().into_iter().zip(other.ids()) {
                self.terms.insert(id, Member { group: own.group.id, counterpart });
            }
        }
        for (index, occurrence) in occurrences.into_iter().enumerate() {
            let new = match own.amount.of(&occurrence).copied().is_some_and(self.is_moved) {
                true => self.append(other.group, scope, own.convert(&occurrence, other)),
                false => self.append(own.group, scope, occurrence),
            };
            let old = self.spot(own.group.id, index);
            self.occurrences.insert(old, new);
        }
    }

    fn append<S, G>(&self, group: Many<S, G>, scope: &mut S, occurrence: G) -> Spot {
        let list = (group.list)(scope);
        list.push(occurrence);
        self.spot(group.id, list.len() - 1)
    }

    fn spot(&self, group: Id, index: usize) -> Spot {
        group.at(group.occurrence(self.indices, index))
    }

    /// The moves that lead back.
    pub(super) fn reversed(self) -> Self {
        let occurrences = self.occurrences.iter().map(|(old, new)| (*new, *old)).collect();
        Self { occurrences, ..self }
    }

    /// The groups that were exchanged, and their terms.
    pub(super) fn ids(&self) -> impl Iterator<Item = Id> {
        self.terms.keys().copied()
    }

    /// Every place within the groups before the moves, whether it had a value or not.
    pub(super) fn spots(&self) -> Vec<Spot> {
        let mut spots = Vec::new();
        for occurrence in self.occurrences.keys() {
            let within = self.terms.iter().filter(|(_, member)| member.group == occurrence.id);
            spots.extend(within.map(|(id, _)| id.at(occurrence.indices)));
        }
        spots
    }

    /// The term of the other group that corresponds to the term with this id, such as `BT-92`.
    pub(super) fn counterpart(&self, term: &str) -> Option<&'static str> {
        let (_, member) = self.terms.iter().find(|(id, _)| id.term.id == term)?;
        Some(member.counterpart.term.id)
    }

    /// Where the value is now that was at `spot`.
    pub(super) fn new_spot(&self, spot: Spot) -> Spot {
        let Some(member) = self.terms.get(&spot.id) else { return spot };
        match self.occurrences.get(&member.group.at(spot.indices)) {
            Some(new) if new.id == member.group => spot.id.at(new.indices),
            Some(new) => member.counterpart.at(new.indices),
            None => spot,
        }
    }

    /// Makes an entry about a place in the invoice name the value's new place.
    pub(super) fn update(&self, entry: &mut Entry) {
        let Some(old) = entry.spot else { return };
        let new = self.new_spot(old);
        if new != old {
            entry.spot = Some(new);
            entry.path = Some(new.pointer());
            entry.term = entry.term.and(Some(new.id.term.id));
        }
    }
}
