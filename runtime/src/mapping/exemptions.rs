//! Knows which parts of the VAT breakdown may have an exemption reason.
//!
//! EN 16931 requires a reason on each part whose category bears no VAT for a legal cause, and forbids
//! one on any other part. So a reason that is given once goes only to the former.

use std::collections::HashSet;

use super::Deriver;
use crate::{
    Entry, EntryKind, Report,
    model::{Cursor, Id, Indices, Many, Model, Node, Slot, Spot, Value},
};

/// The terms of an exemption reason: its text and its code.
pub const EXEMPTION_REASONS: [&str; 2] = ["BT-120", "BT-121"];

/// The VAT categories that have an exemption reason.
pub const EXEMPT_CATEGORIES: [&str; 5] = ["E", "AE", "K", "G", "O"];

const BREAKDOWN: &str = "BG-23";
const CATEGORY: &str = "BT-118";

pub(super) const NOT_EXEMPT: &str =
    "no VAT category that it could apply to has an exemption reason";

/// A term of the reason, the breakdown's group, and the term of its category.
pub(super) type Exemption<S, G> = (Slot<G, String>, Many<S, G>, Slot<G, String>);

pub(super) fn is_reason(id: Id) -> bool {
    EXEMPTION_REASONS.contains(&id.term.id)
}

/// Whether a category may have a reason. An absent one may.
pub(super) fn is_exempt(category: Option<&String>) -> bool {
    category.is_none_or(|code| EXEMPT_CATEGORIES.contains(&code.trim()))
}

/// Whether a field's reason is that of a part of the breakdown. `of_field` is the category of the
/// line that has the field, or `None` if the field stands for the whole invoice.
pub(super) fn applies(of_part: Option<&String>, of_field: Option<&String>) -> bool {
    is_exempt(of_part)
        && is_exempt(of_field)
        && of_part.zip(of_field).is_none_or(|(part, field)| part.trim() == field.trim())
}

/// Removes the reason from one part of the breakdown.
pub(super) fn remove_reason(part: &mut impl Node) {
    part.edit(Cursor::ROOT, &mut |spot, _| !is_reason(spot.id));
}

impl Deriver {
    /// Reports the reason as lost that the only stated part of the breakdown has.
    pub(super) fn lose_reason(&mut self, part: &impl Node) {
        part.visit(Cursor::ROOT, &mut |spot, value| {
            if let Some(value) = value.json().filter(|_| is_reason(spot.id)) {
                self.changed.push(Entry::at(EntryKind::Lost, spot, value, NOT_EXEMPT));
            }
        });
    }
}

/// For each part of the breakdown, whether it may have a reason.
fn exempt_parts<M: Model>(invoice: &M) -> Vec<bool> {
    let mut parts = Vec::new();
    invoice.walk(&mut |spot, value| match (spot.id.term.id, value) {
        (BREAKDOWN, _) => parts.push(true),
        (CATEGORY, Value::Text(code)) => {
            parts.pop();
            parts.push(is_exempt(Some(code)));
        }
        _ => {}
    });
    parts
}

/// Runs `fill`, which supplies the term `key` wherever it is absent, but keeps a reason out of the
/// categories that must not have one.
///
/// If the breakdown is yet to be derived, the reason waits in a part of its own, from which
/// [`Deriver::break_down`] copies it. The report names the parts that will get it.
pub(crate) fn fill_where_allowed<M: Model>(
    invoice: &mut M,
    key: &str,
    fill: impl FnOnce(&mut M) -> Report,
) -> Report {
    if !EXEMPTION_REASONS.contains(&key) {
        return fill(invoice);
    }
    let mut whole = invoice.clone();
    whole.derive_all(&mut Deriver::default());
    let (stated, parts) = (exempt_parts(invoice).len(), exempt_parts(&whole));
    if parts.is_empty() {
        return fill(invoice);
    }
    if !parts.contains(&true) {
        return Report::default();
    }
    let mut report = fill(invoice);
    let Some(first) = report.entries.first().cloned() else { return report };
    let Some(Spot { id, .. }) = first.spot else { return report };
    let spots = |wanted: bool| {
        let positions = (0..parts.len()).filter(|index| parts[*index] == wanted);
        let spots = positions.map(|index| id.at(id.occurrence(Indices::default(), index)));
        spots.collect::<Vec<_>>()
    };
    if stated == parts.len() {
        let forbidden: HashSet<_> = spots(false).into_iter().map(Some).collect();
        let wrong = report.entries.iter().map(|entry| entry.spot);
        let wrong: HashSet<_> = wrong.filter(|spot| forbidden.contains(spot)).collect();
        invoice.edit_all(&mut |spot, _| !wrong.contains(&Some(spot)));
        report.entries.retain(|entry| !wrong.contains(&entry.spot));
    } else {
        let entry = |spot| Entry::at(first.kind, spot, first.value.clone(), first.reason.clone());
        report.entries = spots(true).into_iter().map(entry).collect();
    }
    report
}
