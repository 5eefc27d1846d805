// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `oxygen` documents, as `mappings/oxygen.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod totals;

pub(super) use document::write_invoice;
