//! Sets the terms that no field holds: a table's fixed codes, its defaults, and derived values.

use std::str::FromStr;

use super::{Reader, Step};
use crate::{
    Entry, EntryKind, Impact,
    mapping::{Deriver, Plain, Signs},
    model::{Many, Model, Slot},
};

impl Reader {
    /// Goes through the occurrences of a group that has been read.
    pub fn each<S, G>(
        &mut self,
        group: Many<S, G>,
        scope: &mut S,
        mut act: impl FnMut(&mut Self, &mut S, &mut G),
    ) {
        if group.of(scope).is_empty() {
            return;
        }
        let (mut list, outer) = (std::mem::take((group.list)(scope)), self.indices);
        for (index, occurrence) in list.iter_mut().enumerate() {
            self.indices = group.id.occurrence(outer, index);
            act(self, scope, occurrence);
        }
        (*(group.list)(scope), self.indices) = (list, outer);
    }

    /// Sets a term to the code that the value's location implies, such as the kind of a union's
    /// variant.
    pub fn fix<S>(&mut self, slot: Slot<S, String>, scope: &mut S, code: &str) {
        let is_dropped = self.dropped_term.is_some_and(|term| term.id == slot.id.term.id);
        if slot.of(scope).is_none() && !is_dropped && (slot.set)(scope, code.to_owned()).is_none() {
            self.found(slot.id, Step::Here);
        }
    }

    /// Sets an absent term to the table's default, and reports it as assumed.
    pub fn assume<S, T: Plain + FromStr>(
        &mut self,
        slot: Slot<S, T>,
        scope: &mut S,
        text: &str,
        reason: &'static str,
    ) {
        self.assume_from(slot, text.parse().ok(), scope, reason);
    }

    /// Sets an absent term to another term's value, and reports it as assumed.
    pub fn assume_from<S, T: Plain>(
        &mut self,
        slot: Slot<S, T>,
        value: Option<T>,
        scope: &mut S,
        reason: &'static str,
    ) {
        if let Some(value) = value.filter(|_| slot.of(scope).is_none())
            && (slot.set)(scope, value.clone()).is_none()
        {
            self.supplied.push(Entry::at(
                EntryKind::Assumed,
                slot.id.at(self.indices),
                value,
                reason,
            ));
        }
    }

    /// Reports that it is unconfirmed what a term's value means. `impact` is what the row states.
    pub fn doubt<S, T: Plain>(
        &mut self,
        slot: Slot<S, T>,
        scope: &S,
        reason: &'static str,
        impact: Option<Impact>,
    ) {
        let spot = slot.id.at(self.indices);
        let entry = slot.of(scope).map(|value| Entry::doubt(spot, value.clone(), reason, impact));
        self.supplied.extend(entry);
    }

    /// Adds the deriver's entries and problems to the reader's.
    pub fn derived(&mut self, mut deriver: Deriver) {
        self.supplied.append(&mut deriver.entries);
        self.supplied.append(&mut deriver.changed);
        self.problems.append(&mut deriver.problems);
    }

    /// Makes a credit note of a document whose total is negative. `kind` is its type code.
    pub fn credit<M: Model>(
        &mut self,
        invoice: &mut M,
        signs: &Signs,
        kind: Slot<M, String>,
        code: &str,
    ) {
        let spot = kind.id.at(self.indices);
        if kind.of(invoice).is_none_or(|stated| stated != code) {
            (kind.set)(invoice, code.to_owned());
            self.supplied.retain(|assumed| assumed.spot != Some(spot));
            self.supplied.push(Entry::at(
                EntryKind::Derived,
                spot,
                code.to_owned(),
                "the total is negative",
            ));
        }
        self.supplied.append(&mut signs.turn_back(invoice));
    }
}
