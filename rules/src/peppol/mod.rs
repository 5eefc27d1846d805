//! Peppol BIS Billing 3: its own rules, its identifiers, and the national rules.

mod check_digits;
mod codes;
mod denmark;
mod document;
pub(crate) mod germany;
mod greece;
mod identifiers;
mod italy;
mod netherlands;
mod norway;
mod sweden;

pub(crate) use document::{PROCESS, SPECIFICATION, add_rules as add_document_rules};

use crate::engine::Rules;

pub(crate) fn add_rules(rules: &mut Rules) {
    document::add_rules(rules);
    codes::add_rules(rules);
    identifiers::add_rules(rules);
    denmark::add_rules(rules);
    germany::add_rules(rules, |facts| facts.is_within("DE"));
    greece::add_rules(rules);
    italy::add_rules(rules);
    netherlands::add_rules(rules);
    norway::add_rules(rules);
    sweden::add_rules(rules);
}
