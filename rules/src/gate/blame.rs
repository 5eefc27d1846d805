//! Finds the lost values that make a result break a rule.
//!
//! If the target has no place for a term, the result is judged together with the source's value, and
//! the loss alone is the complaint. This module is about the other losses, such as a code that the
//! target has no word for. The result is then invalid, which accepting the loss does not change.

use std::collections::{BTreeMap, HashSet};

use termwise_runtime::{
    Entry, EntryKind, Impact, Report,
    model::{Model, Part, Spot},
};

use super::Change;
use crate::{Finding, Severity};

fn is_loss(entry: &Entry) -> bool {
    entry.kind == EntryKind::Lost && entry.impact != Impact::None
}

fn is_unexplained(finding: &Finding) -> bool {
    finding.severity == Severity::Error && finding.caused_by.is_none()
}

/// Blames a finding on the loss of what it asks for: its own term, or that term's scheme.
pub(super) fn by_term(findings: &mut [Finding], report: &Report) {
    let lost: HashSet<_> = report
        .entries()
        .iter()
        .filter(|entry| is_loss(entry) && !entry.portion.is_further)
        .filter_map(|entry| Some((entry.term?, entry.portion.part == Part::Scheme)))
        .collect();
    for finding in findings.iter_mut().filter(|finding| is_unexplained(finding)) {
        let is_caused = |term: &&'static str| match finding.value {
            None => lost.contains(&(*term, false)),
            // The identifier is there, so only the lack of its scheme can be the cause.
            Some(_) => {
                finding.portion.part_name().is_none()
                    && lost.contains(&(*term, true))
                    && !lost.contains(&(*term, false))
            }
        };
        finding.caused_by = finding.term.filter(is_caused);
    }
}

/// Blames a finding on a lost term if the source meets the rule with that term, and not without it.
/// `written` is the report of writing `source`, and `broken_by` gives the rules that an invoice breaks.
pub(super) fn by_trial<M: Model>(
    findings: &mut [Finding],
    source: &M,
    written: &Report,
    broken_by: &dyn Fn(M) -> HashSet<String>,
) {
    let mut lost = BTreeMap::<&'static str, HashSet<Spot>>::new();
    for spot in written.entries().iter().filter(|entry| is_loss(entry)).filter_map(Entry::spot) {
        lost.entry(spot.id.term.id).or_default().insert(spot);
    }
    let known = broken_by(source.clone());
    let is_open = |finding: &Finding| is_unexplained(finding) && !known.contains(&finding.rule);
    for (term, spots) in lost {
        if !findings.iter().any(is_open) {
            return;
        }
        let mut without = source.clone();
        without.edit_all(&mut |spot, _| !spots.contains(&spot));
        let broken = broken_by(without);
        for finding in findings.iter_mut() {
            if is_open(finding) && broken.contains(&finding.rule) {
                finding.caused_by = Some(term);
            }
        }
    }
}

/// Those of `findings` that a change of `report` causes.
pub fn caused_by<'a>(
    change: &Change,
    report: &Report,
    findings: &'a [Finding],
) -> Vec<&'a Finding> {
    let entries = change.entries.iter().filter_map(|position| report.entries().get(*position));
    let terms: HashSet<_> =
        entries.filter(|entry| is_loss(entry)).filter_map(|entry| entry.term).collect();
    let is_caused = |finding: &&Finding| finding.caused_by.is_some_and(|term| terms.contains(term));
    findings.iter().filter(is_caused).collect()
}
