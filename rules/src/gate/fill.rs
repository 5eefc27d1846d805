//! Fills a document's invoice from `terms` files, for a conversion or for a check.

use std::collections::HashSet;

use termwise_runtime::{
    Entry, Error, Format, ReadOptions, Report,
    mapping::{Filled, fill_after_reading},
    model::Model,
};

use super::{Warning, aspect::title};
use crate::{
    Finding, Profile, Verdict, check_document, check_model, cii, complete, document,
    drop_findings_on_unsupported_terms, operator, specification_of, ubl,
};

/// A warning for each thing that the files have, and that was not used.
pub(super) fn warnings<M: Model>(skipped: &[Entry]) -> Vec<Warning> {
    let warning = |entry: &Entry| {
        let subject = title::<M>(entry.term.unwrap_or_default());
        Warning::NotFilled(format!("{subject}: {}", entry.reason))
    };
    skipped.iter().map(warning).collect()
}

/// As [`check_document`], for the document together with what `supplies` add to it. The operator's
/// rules are about the document alone.
pub fn check_filled<M: Model>(
    format: &Format<M>,
    text: &str,
    options: ReadOptions,
    profile: Option<Profile>,
    supplies: &[M],
) -> Result<(Verdict, Vec<Warning>), Error> {
    if supplies.is_empty() || ubl::is_ubl(format) || cii::is_cii(format) {
        let unused = "anything to UBL or CII, which are checked as they stand";
        let warning = (!supplies.is_empty()).then(|| Warning::NotFilled(unused.to_owned()));
        return Ok((check_document(format, text, options, profile)?, Vec::from_iter(warning)));
    }
    let (mut invoice, mut read) = format.read(text, options)?;
    let operator_findings = operator::check(format, &invoice, &read);
    let Filled { report, skipped } = fill_after_reading(&mut invoice, &mut read, supplies, &[]);
    let specification = specification_of(&invoice);
    let profile = profile.unwrap_or_else(|| Profile::named_by(&specification));
    let findings = [check_terms(format, invoice, profile, &report), operator_findings].concat();
    let verdict = Verdict {
        profile,
        findings: document::locate_terms(format, text, &read, findings),
        skipped: read.of_parsing(),
        unchecked_specification: Profile::unknown(&specification),
    };
    Ok((verdict, warnings::<M>(&skipped)))
}

/// As [`crate::check_model_in`], but keeps the findings about what `filled` reports. If the format
/// has no place for a group that was filled, such as the seller, all its terms count.
fn check_terms<M: Model>(
    format: &Format<M>,
    mut invoice: M,
    profile: Profile,
    filled: &Report,
) -> Vec<Finding> {
    let subject = |id: &'static str| {
        let outermost = M::term(id).and_then(|term| M::route(term).first().map(|group| group.id));
        outermost.filter(|group| !format.holds(group)).unwrap_or(id)
    };
    let terms: HashSet<_> = filled.entries().iter().filter_map(|entry| entry.term).collect();
    let subjects: HashSet<_> = terms.into_iter().map(subject).collect();
    let is_filled =
        |finding: &Finding| finding.term.is_some_and(|id| subjects.contains(subject(id)));
    complete::derive_unsupported_totals(format, &mut invoice);
    let (of_filled, mut findings): (Vec<_>, Vec<_>) =
        check_model(&invoice, profile).into_iter().partition(is_filled);
    drop_findings_on_unsupported_terms(format, &mut findings);
    findings.extend(of_filled);
    findings.sort_by(|a, b| a.rule.cmp(&b.rule));
    findings
}
