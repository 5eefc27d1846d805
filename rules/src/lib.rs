//! The EN 16931 business rules, and Peppol's, on an [`Invoice`].
//!
//! Most come from the `en16931` crate. Its model takes an absent amount for zero and refuses a third
//! decimal, so presence, decimals and arithmetic are judged here, on the invoice's own values.
//!
//! ```
//! use termwise_generated::terms::Invoice;
//! use termwise_rules::{Profile, check};
//!
//! let findings = check(&Invoice::default(), Profile::En16931);
//! assert!(findings.iter().any(|finding| finding.rule == "BR-02" && finding.term == Some("BT-1")));
//! ```

mod arithmetic;
mod bridge;
mod complete;
mod document;
mod finding;
mod library;
mod operator;
mod presence;
mod weigh;

pub use document::{Located, Verdict, check_document};
pub use finding::{Finding, Severity};
use termwise_generated::{Format, terms::Invoice};
use termwise_runtime::model::Model;
pub use weigh::{newly_broken, weigh};

/// A set of rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// EN 16931, as CEN's validation artefacts have it.
    #[default]
    En16931,
    /// That, and Peppol BIS Billing 3 without its national rules.
    Peppol,
}

impl Profile {
    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::En16931 => "en16931",
            Self::Peppol => "peppol",
        }
    }
}

/// The rules that an invoice breaks, sorted by rule.
pub fn check(invoice: &Invoice, profile: Profile) -> Vec<Finding> {
    let mut findings = presence::check(invoice);
    findings.extend(arithmetic::check(invoice, profile));
    findings.extend(library::check(invoice, profile));
    findings.sort_by(|a, b| a.rule.cmp(&b.rule));
    findings.dedup();
    finding::add_values(invoice, &mut findings);
    findings
}

/// As [`check`], for an invoice that was read from `format`. See [`check_model_in`].
pub fn check_in(format: &Format<Invoice>, invoice: Invoice, profile: Profile) -> Vec<Finding> {
    check_model_in(format, invoice, profile)
}

/// As [`check`], for the `Invoice` of any project's generated crate.
pub fn check_model<M: Model>(invoice: &M, profile: Profile) -> Vec<Finding> {
    (invoice as &dyn std::any::Any)
        .downcast_ref()
        .map(|own| check(own, profile))
        .unwrap_or_default()
}

/// As [`check_model`], for an invoice that was read from `format`.
///
/// The format is not faulted for what it has no place for: such totals are derived first, and
/// findings about such terms are left out.
pub fn check_model_in<M: Model>(
    format: &Format<M>,
    mut invoice: M,
    profile: Profile,
) -> Vec<Finding> {
    complete::in_place_of(format, &mut invoice);
    let mut findings = check_model(&invoice, profile);
    findings.retain(|finding| finding.term.is_none_or(|term| format.holds(term)));
    findings
}
