// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod rules;
mod totals;
pub(super) mod impacts;

pub(super) use rules::judge_rules;
pub(super) use document::read_invoice;
