// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `cii` documents, as `mappings/cii.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod totals;

pub(super) use document::write_invoice;
