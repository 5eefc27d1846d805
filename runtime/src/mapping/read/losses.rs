//! Reports the document's values that map to no term. Most get their impact later, from their path.

use serde::Serialize;

use super::{Reader, Step};
use crate::{Basis, Entry, Impact, Json, Map, mapping::matches_number, model::Id, strict::Holds};

/// An impact and its basis, for a loss whose impact is known at once.
pub(super) type Class = (Impact, Basis);

impl Reader {
    /// Reports a scalar that no term takes.
    #[inline]
    pub fn lose<F: Holds<Base: Into<Json>>>(
        &mut self,
        name: impl Into<Step>,
        value: Option<F>,
        reason: &'static str,
    ) {
        if let Some(value) = value {
            self.lose_json(None, name.into(), value.into_base().into(), reason);
        }
    }

    /// Reports each scalar within a value that no term takes.
    #[inline]
    pub fn lose_all(
        &mut self,
        name: impl Into<Step>,
        value: Option<impl Serialize>,
        reason: &'static str,
    ) {
        if let Some(value) = value {
            let step = name.into();
            let value = self.json(step, &value);
            self.lose_json(None, step, value, reason);
        }
    }

    /// Reports a field of the envelope.
    pub fn envelope<F: Holds<Base: Into<Json>>>(
        &mut self,
        name: impl Into<Step>,
        value: Option<F>,
    ) {
        if let Some(value) = value {
            let class = (Impact::None, Basis::Row);
            self.lose_as(None, name.into(), value.into_base().into(), ENVELOPE, class);
        }
    }

    /// Reports an item that a row's filter excludes. `impact` is the impact that the row states.
    pub fn set_aside(
        &mut self,
        item: impl Serialize,
        reason: &'static str,
        impact: Option<Impact>,
    ) {
        let class = impact.map_or((Impact::Detail, Basis::Default), |stated| (stated, Basis::Row));
        let item = self.json(Step::Here, &item);
        self.lose_as(None, Step::Here, item, reason, class);
    }

    /// Reports a further item where the model has room for one. `term` is what it would hold.
    pub fn lose_surplus(&mut self, term: impl Into<Id>, item: impl Serialize) {
        let item = self.json(Step::Here, &item);
        let first = self.report.entries.len();
        self.lose_json(Some(term.into()), Step::Here, item, "EN 16931 has room for only one");
        self.mark_as_further(first);
    }

    /// Notes that the entries from `first` on are of a term that keeps another value.
    fn mark_as_further(&mut self, first: usize) {
        for entry in &mut self.report.entries[first..] {
            entry.portion.is_further = true;
        }
    }

    /// Reports the members of an open object or a map that no row names.
    #[inline]
    pub fn lose_others(&mut self, members: &Map<impl Serialize>) {
        if members.is_empty() {
            return;
        }
        let Json::Object(members) = self.json(Step::Here, members) else { return };
        let object = self.places.pointer(Step::Here);
        for (name, value) in members {
            let pointer = crate::strict::pointer::child(&object, &name);
            self.report.lose(None, pointer, value, "the schema does not name this member");
        }
    }

    /// Refuses the document if the field holds any value but null, or one of `harmless`.
    /// It says whether the field is harmless.
    pub fn guard(
        &mut self,
        name: impl Into<Step>,
        value: Option<&impl Serialize>,
        harmless: &[&str],
        reason: &'static str,
    ) -> bool {
        let Some(value) = value else { return true };
        let (step, mut is_harmless) = (name.into(), true);
        self.json(step, value).into_leaves(String::new(), &mut |_, leaf| {
            let text = leaf.as_str().map_or(leaf.to_string(), str::to_owned);
            is_harmless &= leaf == Json::Null || matches_number(Some(&text), harmless);
        });
        if !is_harmless {
            self.refuse_at(None, step, reason);
        }
        is_harmless
    }

    /// As [`Self::guard`], for a field that has no other row. A harmless value is reported as lost.
    pub fn refuse(
        &mut self,
        name: impl Into<Step>,
        value: Option<impl Serialize>,
        harmless: &[&str],
        reason: &'static str,
    ) {
        let step = name.into();
        if let Some(value) = value.filter(|value| self.guard(step, Some(value), harmless, reason)) {
            let (value, class) = (self.json(step, &value), (Impact::None, Basis::Row));
            self.lose_as(
                None,
                step,
                value,
                "the value means that the invoice has no such thing",
                class,
            );
        }
    }

    /// Converts a value to JSON. If that fails, it records a problem and returns an empty array.
    fn json(&mut self, step: Step, value: &impl Serialize) -> Json {
        Json::of(value).unwrap_or_else(|cause| {
            self.refuse_at(None, step, cause);
            Json::Array(Vec::new())
        })
    }

    pub(super) fn lose_json(
        &mut self,
        id: Option<Id>,
        step: Step,
        value: Json,
        reason: &'static str,
    ) {
        let first = self.report.entries.len();
        self.report.lose(id, self.places.pointer(step), value, reason);
        if id.zip(self.dropped_term).is_some_and(|(id, dropped)| id.term.id == dropped.id) {
            self.mark_as_further(first);
        }
    }

    /// Reports a value whose impact does not depend on its path.
    pub(super) fn lose_as(
        &mut self,
        id: Option<Id>,
        step: Step,
        value: Json,
        reason: &'static str,
        (impact, basis): Class,
    ) {
        let first = self.report.entries.len();
        self.lose_json(id, step, value, reason);
        let is_open = |entry: &&mut Entry| entry.is_unclassified;
        for entry in self.report.entries[first..].iter_mut().filter(is_open) {
            entry.classify(impact, basis);
        }
    }
}

pub(super) const ENVELOPE: &str = "it belongs to the envelope, not to the invoice";
