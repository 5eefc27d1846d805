// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `bpc` documents to terms, as `mappings/bpc.toml` says. This file has the payment.

use termwise_runtime::mapping::Reader;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::SchemeIdentifier;

pub(super) fn read_invoice_invoice_header_payment_identifier_uncl4461(
    r: &mut Reader,
    source: SchemeIdentifier,
    invoice: &mut terms::Invoice,
) {
    r.term(BT_81, "content", source.content).share(BG_16, invoice, |_| true);
    r.field("schemeIdentifier", source.scheme_identifier).expect(&["UNCL4461"]);
}
