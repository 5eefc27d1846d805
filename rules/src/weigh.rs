//! Finds the lost values without which an invoice is invalid, and marks them as material in the
//! report.

use std::collections::{BTreeSet, HashSet};

use termwise_runtime::{Basis, Entry, EntryKind, Format, Impact, Report, model::Model};

use crate::{
    Finding, Profile, Severity, check_model, complete, drop_findings_on_unsupported_terms, operator,
};

/// Returns the ids of the EN 16931 rules that an invoice breaks, after its absent totals have been
/// derived.
pub(crate) fn broken_en16931_rules<M: Model>(mut invoice: M) -> BTreeSet<String> {
    complete::derive_all_totals(&mut invoice);
    errors::<M>(&check_model(&invoice, Profile::En16931))
}

fn errors<M: Model>(findings: &[Finding]) -> BTreeSet<String> {
    let errors = findings.iter().filter(|finding| finding.severity == Severity::Error);
    // Terms without impact, such as BT-24, are ignored, because a writer of UBL or CII supplies
    // them.
    let errors = errors.filter(|finding| {
        finding.term.and_then(M::term).is_none_or(|term| term.impact != Impact::None)
    });
    errors.map(|finding| finding.rule.clone()).collect()
}

/// Checks an invoice that was read from `format` against the profile and the operator's rules. If
/// `is_lossy`, the second result is that of [`broken_en16931_rules`]; otherwise it is empty. One
/// run of the rules usually gives both.
pub(crate) fn check_result<M: Model>(
    format: &Format<M>,
    (mut invoice, read): (M, Report),
    profile: Profile,
    is_lossy: bool,
) -> (Vec<Finding>, BTreeSet<String>) {
    let operator_findings = operator::check(format, &invoice, &read);
    drop(read);
    complete::derive_unsupported_totals(format, &mut invoice);
    let mut findings = check_model(&invoice, profile);
    let broken = if !is_lossy {
        BTreeSet::new()
    } else if complete::derive_all_totals(&mut invoice) || profile != Profile::En16931 {
        errors::<M>(&check_model(&invoice, Profile::En16931))
    } else {
        errors::<M>(&findings)
    };
    drop_findings_on_unsupported_terms(format, &mut findings);
    ([findings, operator_findings].concat(), broken)
}

/// Marks a lost detail as material if, without it, `invoice` breaks a rule of EN 16931 that it met
/// before.
/// `written` is the report of writing it, before [`Report::then`]. This is one step of
/// [`gate::convert`](crate::gate::convert), and does not by itself show that a result is safe to send.
///
/// If either of two lost values would satisfy a rule, such as a charge's reason or its reason code,
/// the later one is marked.
pub fn weigh<M: Model>(invoice: &M, written: &mut Report) {
    let term_of = |entry: &Entry| {
        entry.term.filter(|_| entry.kind == EntryKind::Lost && entry.impact == Impact::Detail)
    };
    let mut seen = HashSet::new();
    let terms: Vec<_> =
        written.entries().iter().filter_map(term_of).filter(|term| seen.insert(*term)).collect();
    let (known, mut kept) = (broken_en16931_rules(invoice.clone()), invoice.clone());
    for term in terms {
        let losses = || written.entries().iter().filter(|entry| term_of(entry) == Some(term));
        let (spots, mut without): (HashSet<_>, _) =
            (losses().filter_map(Entry::spot).collect(), kept.clone());
        without.edit_all(&mut |spot, _| !spots.contains(&spot));
        if broken_en16931_rules(without.clone()).is_subset(&known) {
            kept = without;
            continue;
        }
        for entry in written.entries_mut().iter_mut().filter(|entry| term_of(entry) == Some(term)) {
            entry.classify(Impact::Material, Basis::Rule);
        }
    }
}
