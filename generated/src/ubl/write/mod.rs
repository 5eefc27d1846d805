// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `ubl` documents, as `mappings/ubl.toml` says.

mod document;
mod lines;
mod parties;
mod payment;
mod totals;

pub(super) use document::write_credit_note;
pub(super) use document::write_invoice;
