//! Checks e-invoices against the business rules of EN 16931, Peppol and XRechnung, and converts them
//! safely.
//!
//! A business rule is a demand such as "the totals add up", with an official id such as `BR-CO-16`. A
//! [`Profile`] is a set of such rules, and a [`Finding`] describes a rule that an invoice breaks.
//!
//! # Where to start
//!
//! - [`gate::convert`] converts a document to another format. By default, it refuses if the result
//!   would break a rule, or lose a value that changes who pays whom, what, when or how.
//! - [`check_document`] checks the text of a document, and says where in it each finding is.
//! - [`check`] checks an [`Invoice`] of `termwise-generated`. For the `Invoice` of your own generated
//!   crate, use [`check_model`].
//!
//! ```
//! use termwise_generated::terms::Invoice;
//! use termwise_rules::{Profile, check};
//!
//! let findings = check(&Invoice::default(), Profile::En16931);
//! assert!(findings.iter().any(|finding| finding.rule == "BR-02" && finding.term == Some("BT-1")));
//! ```
//!
//! Like the official rules, these are written against XML elements. UBL and CII each have their own
//! version of them. A document in any other format is read into business terms, from which a tree of
//! UBL elements is built and checked.
//!
//! The cargo feature `pdf` lets [`gate::convert`] read the invoice in a Factur-X or ZUGFeRD PDF.
//!
//! # Related crates
//!
//! The formats and the `Invoice` type come from a crate that `termwise-codegen` generates:
//! `termwise-generated` for the formats that come with termwise, or your own. Reports and errors are
//! types of `termwise-runtime`. The `termwise` command line calls this crate.

mod categories;
mod cen;
mod cii;
mod complete;
mod document;
mod engine;
mod extension;
mod facts;
mod finding;
pub mod gate;
mod located;
mod number;
mod operator;
mod peppol;
mod pointers;
mod profile;
mod results;
mod tree;
mod ubl;
mod weigh;
mod xrechnung;

pub use document::{Verdict, check_document};
pub use finding::{Finding, Severity};
pub use located::Located;
pub use profile::Profile;
use termwise_generated::{Format, terms::Invoice};
use termwise_runtime::model::{Model, Value};
pub use weigh::weigh;

/// The rules that an invoice breaks, sorted by rule.
pub fn check(invoice: &Invoice, profile: Profile) -> Vec<Finding> {
    check_model(invoice, profile)
}

/// The profile that an invoice's BT-24 names.
pub fn profile_of<M: Model>(invoice: &M) -> Profile {
    Profile::named_by(&specification_of(invoice))
}

/// The text of an invoice's BT-24, which is empty if it has none.
fn specification_of<M: Model>(invoice: &M) -> String {
    let mut specification = String::new();
    invoice.walk(&mut |spot, value| {
        if let (Value::Text(text), "BT-24") = (value, spot.id.term.id) {
            specification = text.to_string();
        }
    });
    specification
}

/// As [`check`], for an invoice that was read from `format`. See [`check_model_in`].
pub fn check_in(format: &Format<Invoice>, invoice: Invoice, profile: Profile) -> Vec<Finding> {
    check_model_in(format, invoice, profile)
}

/// As [`check`], for the `Invoice` of any project's generated crate.
pub fn check_model<M: Model>(invoice: &M, profile: Profile) -> Vec<Finding> {
    finding::findings(&ubl::of_terms(invoice), profile)
        .into_iter()
        .map(|(finding, _)| finding)
        .collect()
}

/// As [`check_model`], for an invoice that was read from `format`.
///
/// Totals that the format cannot store are derived first. Findings about terms that it cannot store
/// are left out.
pub fn check_model_in<M: Model>(
    format: &Format<M>,
    mut invoice: M,
    profile: Profile,
) -> Vec<Finding> {
    complete::derive_unsupported_totals(format, &mut invoice);
    let mut findings = check_model(&invoice, profile);
    drop_findings_on_unsupported_terms(format, &mut findings);
    findings
}

/// Removes the findings about terms that the format cannot store. Those about a scheme that has no
/// code go too, if the format is not XML: operators name such schemes with words, such as `DE:ORGNR`,
/// and the writers of UBL and CII leave them out.
fn drop_findings_on_unsupported_terms<M: Model>(format: &Format<M>, findings: &mut Vec<Finding>) {
    findings.retain(|finding| finding.term.is_none_or(|term| format.holds(term)));
    let is_about_uncoded_scheme = |finding: &Finding| {
        let value = finding.value.as_ref().and_then(|value| value.as_str());
        finding.rule.starts_with("BR-CL-")
            && finding
                .term
                .and_then(M::term)
                .is_some_and(|term| term.data_type == "scheme-identifier")
            && value.is_some_and(termwise_runtime::mapping::is_uncoded_scheme)
    };
    if format.extension() != "xml" {
        findings.retain(|finding| !is_about_uncoded_scheme(finding));
    }
}
