// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod rules;
mod totals;
pub(super) mod impacts;

pub(super) use document::complete_invoice;
pub(super) use rules::judge_rules;
pub(super) use document::read_invoice;
