//! Supplies what an invoice lacks from the terms of another, such as a file with the seller.
//!
//! The two are merged in their `terms` form. `identity` says whether two groups are the same thing,
//! `reasons` places VAT exemption reasons, and `defaults` lets a table's assumptions give way.

mod defaults;
mod identity;
mod merge;
mod reasons;

use std::collections::HashSet;

use merge::Merger;

use crate::{
    Entry, EntryKind, Error, Json, Problem, ProblemKind, ReadOptions, Report, from_json,
    model::{Model, Value},
    read::{Source, without_bom},
};

/// The outcome of filling an invoice.
#[derive(Debug, Default)]
pub struct Filled {
    /// The values that were supplied. The paths point into the `terms` form.
    pub report: Report,
    /// An entry for each group or identifier that was not used, because the invoice has another one.
    pub skipped: Vec<Entry>,
}

/// Reads the text of a `terms` file to fill from. Like any fill, it may have no empty value.
pub fn parse_terms<M: Model>(text: &str) -> Result<M, Error> {
    let options = ReadOptions::default();
    let (terms, _) = from_json::<M>(text, options)?;
    let mut problems = Vec::new();
    terms.walk(&mut |spot, value| {
        if matches!(value, Value::Text(content) if content.is_empty()) {
            let problem = Problem::new(ProblemKind::BadFill, "the value is empty");
            problems.push(problem.at(spot.pointer()));
        }
    });
    let source = Source { text: without_bom(text), xml: None, options };
    Error::unless_empty(problems).map_err(|error| source.place(error))?;
    Ok(terms)
}

/// Supplies what `invoice` lacks from `other`. What is skipped is reported as lost, without impact.
pub fn fill_from<M: Model>(invoice: &mut M, other: &M) -> Report {
    let Filled { mut report, skipped } = supply(invoice, std::slice::from_ref(other), &[]);
    report.entries.extend(skipped);
    report
}

/// Supplies what an invoice lacks from `files`, of which the first wins.
///
/// `read` is the report of reading the invoice, and loses the entries of the defaults that the files
/// replace. The keys of `fills` are left for the writer to supply.
pub fn fill_after_reading<M: Model>(
    invoice: &mut M,
    read: &mut Report,
    files: &[M],
    fills: &[(String, String)],
) -> Filled {
    if files.is_empty() {
        return Filled::default();
    }
    // A filled account must be there first, or it would get the bank of a file's account.
    let account = fills.iter().find(|(key, _)| key == identity::ACCOUNT);
    let first = account.and_then(|(key, text)| invoice.fill_term(key, text).ok());
    defaults::give_way(invoice, read, files);
    let overruled: Vec<_> = fills.iter().map(|(key, _)| key.as_str()).collect();
    let Filled { report, skipped } = supply(invoice, files, &overruled);
    Filled { report: first.unwrap_or_default().then(report), skipped }
}

/// Fills from each file in turn. The keys in `overruled`, such as `BT-34.scheme`, are not taken.
fn supply<M: Model>(invoice: &mut M, files: &[M], overruled: &[&str]) -> Filled {
    let Ok(mut own) = Json::of(&*invoice) else { return Filled::default() };
    let mut merger = Merger { terms: M::TERMS, overruled, skipped: Vec::new() };
    let mut exemptions = Vec::new();
    for mut file in files.iter().filter_map(|file| Json::of(file).ok()) {
        exemptions.extend(reasons::take(&mut file));
        merger.invoice(&mut own, file);
    }
    let Ok(merged) = serde_json::from_str::<M>(&own.to_string()) else { return Filled::default() };
    // Merging only adds, so each value of the invoice is still at its spot.
    let (mut stated, mut report) = (HashSet::new(), Report::default());
    invoice.walk(&mut |spot, _| _ = stated.insert(spot));
    merged.walk(&mut |spot, value| {
        if !stated.contains(&spot)
            && let Some(value) = value.json()
        {
            report.push(Entry::at(EntryKind::Filled, spot, value, "supplied by a fill"));
        }
    });
    *invoice = merged;
    for reason in exemptions.iter().filter(|reason| !overruled.contains(&reason.term)) {
        report = report.then(reasons::fill(invoice, reason));
    }
    Filled { report, skipped: merger.skipped }
}
