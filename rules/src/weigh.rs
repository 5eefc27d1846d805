//! Losses that matter because the invoice is invalid without them.

use std::collections::{BTreeSet, HashSet};

use termwise_runtime::{Entry, EntryKind, Impact, Report, model::Model};

use crate::{Profile, Severity, check_model, complete};

/// The rules that an invoice breaks once its absent totals are derived.
fn broken<M: Model>(mut invoice: M, profile: Profile) -> BTreeSet<String> {
    complete::for_the_standard(&mut invoice);
    let errors = check_model(&invoice, profile)
        .into_iter()
        .filter(|finding| finding.severity == Severity::Error);
    // Whoever writes the standard's syntax supplies a term that says nothing, such as BT-24.
    let errors = errors.filter(|finding| {
        finding.term.and_then(M::term).is_none_or(|term| term.impact != Impact::None)
    });
    errors.map(|finding| finding.rule).collect()
}

/// The rules of EN 16931 that `result`, a converted invoice as it is read back, breaks and its
/// source does not. `source` is called only if the result breaks any.
pub fn newly_broken<M: Model>(result: M, source: impl FnOnce() -> Option<M>) -> Vec<String> {
    let after = broken(result, Profile::En16931);
    let before =
        (!after.is_empty()).then(source).flatten().map(|source| broken(source, Profile::En16931));
    after
        .into_iter()
        .filter(|rule| before.as_ref().is_none_or(|before| !before.contains(rule)))
        .collect()
}

/// Makes each lost detail material without which `invoice` breaks a rule of EN 16931 that it met.
/// `written` is the report of writing it, before [`Report::then`].
///
/// Where either of two values would do, as a charge's reason or its code, the later one is material.
pub fn weigh<M: Model>(invoice: &M, written: &mut Report) {
    let term_of = |entry: &Entry| {
        entry.term.filter(|_| entry.kind == EntryKind::Lost && entry.impact == Impact::Detail)
    };
    let mut seen = HashSet::new();
    let terms: Vec<_> =
        written.entries().iter().filter_map(term_of).filter(|term| seen.insert(*term)).collect();
    let (known, mut kept) = (broken(invoice.clone(), Profile::En16931), invoice.clone());
    for term in terms {
        let own = || written.entries().iter().filter(|entry| term_of(entry) == Some(term));
        let (spots, mut without): (HashSet<_>, _) =
            (own().filter_map(Entry::spot).collect(), kept.clone());
        without.edit_all(&mut |spot, _| !spots.contains(&spot));
        if broken(without.clone(), Profile::En16931).is_subset(&known) {
            kept = without;
            continue;
        }
        for entry in written.entries_mut().iter_mut().filter(|entry| term_of(entry) == Some(term)) {
            entry.impact = Impact::Material;
        }
    }
}
