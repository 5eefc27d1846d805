// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod totals;

pub(super) use document::write_invoice;
