// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `bpc` documents to terms, as `mappings/bpc.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod totals;
pub(super) mod impacts;

pub(super) use document::complete_invoice;
pub(super) use document::read_invoice;
