// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `bpc` documents, as `mappings/bpc.toml` says. This file has the payment.

use termwise_runtime::mapping::Writer;

use crate::terms;
use crate::terms::ids::*;
use super::super::types::SchemeIdentifier;

pub(super) fn write_invoice_invoice_header_payment_identifier_uncl4461(
    w: &mut Writer,
    invoice: &terms::Invoice,
) -> Option<SchemeIdentifier> {
    let content = w.shared(BT_81, BG_16, invoice).optional();
    let scheme_identifier = w.constant("UNCL4461");
    Some(SchemeIdentifier {
        content,
        scheme_identifier: Some(scheme_identifier?),
    })
}
