//! Supplies a file's VAT exemption reasons, to the parts of the breakdown that may have one.

use std::collections::HashSet;

use crate::{
    Json, Report,
    mapping::{Deriver, EXEMPTION_REASONS, exemptions::is_exempt},
    model::{Model, Spot, Value},
};

const BREAKDOWN: &str = "BG-23";
const CATEGORY: &str = "BT-118";
const AMOUNTS: [&str; 2] = ["BT-116", "BT-117"];

/// An exemption reason or its code.
pub(super) struct Reason {
    pub term: &'static str,
    text: String,
    /// The category that it is for, unless it is for each exempt one.
    category: Option<String>,
}

/// Takes the reasons out of a file in its `terms` form, with the parts that only carry one. Those
/// for one category come first.
pub(super) fn take(file: &mut Json) -> Vec<Reason> {
    let Json::Object(members) = file else { return Vec::new() };
    let Some((_, Json::Array(parts))) = members.iter_mut().find(|(id, _)| id == BREAKDOWN) else {
        return Vec::new();
    };
    let mut reasons = Vec::new();
    parts.retain_mut(|part| {
        let text_of = |term: &str| part.get(term).and_then(Json::as_str).map(str::to_owned);
        let before = reasons.len();
        for term in EXEMPTION_REASONS {
            if let Some(text) = text_of(term) {
                reasons.push(Reason { term, text, category: text_of(CATEGORY) });
            }
        }
        if let Json::Object(terms) = part {
            terms.retain(|(id, _)| !EXEMPTION_REASONS.contains(&id.as_str()));
        }
        reasons.len() == before || AMOUNTS.iter().any(|amount| part.get(amount).is_some())
    });
    reasons.sort_by_key(|reason| reason.category.is_none());
    reasons
}

/// Supplies a reason where a fill of its term would, but not to another category than its own.
pub(super) fn fill<M: Model>(invoice: &mut M, reason: &Reason) -> Report {
    let (mut derived, mut others) = (Report::default(), HashSet::new());
    if let Some(category) = &reason.category {
        let (mut whole, mut deriver, mut is_used) = (invoice.clone(), Deriver::default(), false);
        whole.derive_all(&mut deriver);
        whole.walk(&mut |spot, value| {
            if let (CATEGORY, Value::Text(code)) = (spot.id.term.id, value)
                && is_exempt(Some(code))
            {
                if code.trim() == category.trim() {
                    is_used = true;
                } else {
                    others.insert(spot.indices);
                }
            }
        });
        if !is_used {
            return derived;
        }
        // A breakdown that is derived later would give the reason to each exempt category.
        if !others.is_empty() {
            derived = keep_only_breakdown(&mut whole, deriver);
            *invoice = whole;
        }
    }
    let mut filled = invoice.fill_term(reason.term, &reason.text).unwrap_or_default();
    let spots = filled.entries.iter().filter_map(|entry| entry.spot);
    let wrong: HashSet<_> = spots.filter(|spot| others.contains(&spot.indices)).collect();
    invoice.edit_all(&mut |spot, _| !wrong.contains(&spot));
    filled.entries.retain(|entry| entry.spot.is_none_or(|spot| !wrong.contains(&spot)));
    derived.then(filled)
}

/// Removes what has been derived outside the breakdown, and returns the report of the rest.
fn keep_only_breakdown<M: Model>(invoice: &mut M, deriver: Deriver) -> Report {
    let is_kept = |spot: Spot| spot.id.term.parent == Some(BREAKDOWN);
    let Deriver { mut entries, made, .. } = deriver;
    invoice.edit_all(&mut |spot, _| is_kept(spot) || !made.contains(&spot));
    entries.retain(|entry| entry.spot.is_some_and(is_kept));
    Report { entries, ..Report::default() }
}
