// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `basware` documents to terms, as `mappings/basware.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod rules;
mod totals;
pub(super) mod impacts;

pub(super) use document::complete_invoice_get;
pub(super) use document::complete_invoice_post;
pub(super) use rules::judge_rules;
pub(super) use document::read_invoice_get;
pub(super) use document::read_invoice_post;
