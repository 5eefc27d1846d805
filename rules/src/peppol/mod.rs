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

pub(crate) use document::{PROCESS, SPECIFICATION, state as state_document};

use crate::engine::Rules;

pub(crate) fn state(rules: &mut Rules) {
    document::state(rules);
    codes::state(rules);
    identifiers::state(rules);
    denmark::state(rules);
    germany::state(rules, |facts| facts.is_within("DE"));
    greece::state(rules);
    italy::state(rules);
    netherlands::state(rules);
    norway::state(rules);
    sweden::state(rules);
}
