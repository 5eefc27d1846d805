// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `cii` documents to terms, as `mappings/cii.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod totals;
pub(super) mod impacts;

pub(super) use document::read_invoice;
