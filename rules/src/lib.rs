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
mod finding;
mod library;
mod presence;

pub use finding::{Finding, Severity};
use termwise_generated::{Format, derivations, terms::Invoice};
use termwise_runtime::mapping::Writer;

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

/// As [`check`], for an invoice that was read from `format`, which is not faulted for what it has
/// no place for: such totals are derived first, and findings about such terms are left out.
pub fn check_in(format: &Format<Invoice>, mut invoice: Invoice, profile: Profile) -> Vec<Finding> {
    complete(format, &mut invoice);
    let mut findings = check(&invoice, profile);
    findings.retain(|finding| finding.term.is_none_or(|term| format.holds(term)));
    findings
}

fn complete(format: &Format<Invoice>, invoice: &mut Invoice) {
    let (mut stated, breakdown) = (invoice.totals().clone(), invoice.vat_breakdown.clone());
    let mut derived = Writer::default();
    for derive in [
        derivations::bt_106,
        derivations::bt_107,
        derivations::bt_108,
        derivations::bt_110,
        derivations::bt_109,
        derivations::bt_112,
    ] {
        derive(invoice, &mut derived);
    }
    let totals = invoice.totals();
    for (term, slot, value) in [
        ("BT-106", &mut stated.lines, totals.lines),
        ("BT-107", &mut stated.allowances, totals.allowances),
        ("BT-108", &mut stated.charges, totals.charges),
        ("BT-109", &mut stated.without_vat, totals.without_vat),
        ("BT-110", &mut stated.vat, totals.vat),
        ("BT-112", &mut stated.with_vat, totals.with_vat),
    ] {
        if !format.holds(term) {
            *slot = value;
        }
    }
    invoice.totals = Some(stated);
    if format.holds("BT-116") {
        invoice.vat_breakdown = breakdown;
    }
}
