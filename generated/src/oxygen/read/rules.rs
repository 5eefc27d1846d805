// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says. This file has the rules.

use termwise_runtime::mapping::{self, matches};

use crate::terms;
use crate::terms::ids::*;
use super::super::read::why;

pub(crate) fn judge_rules(invoice: &terms::Invoice, judge: &mut mapping::Judge) {
    judge.rule(
        "OXYGEN-01", BT_3, matches(BT_3.of(invoice), &["380", "381", ""]), why::BT_3_INVOICE_TYPE,
    );
    judge.rule("OXYGEN-02", BT_12, BT_12.of(invoice).is_some(), why::BT_12_CONTRACT_REFERENCE);
    if matches(BT_3.of(invoice), &["380"]) {
        judge.rule("OXYGEN-03", BT_11, BT_11.of(invoice).is_some(), why::BT_11_PROJECT_REFERENCE);
    }
    if !matches(BT_3.of(invoice), &["380"]) {
        judge.rule("OXYGEN-04", BT_11, BT_11.of(invoice).is_none(), why::BT_11_PROJECT_REFERENCE_NOT);
    }
    judge.rule(
        "OXYGEN-05", BT_10, BT_10.of(invoice).is_some() || BT_13.of(invoice).is_some(),
        why::BT_10_BUYER_REFERENCE,
    );
    if matches(BT_40.of(invoice), &["GR"]) {
        judge.rule("OXYGEN-06", BG_13, BG_13.is_in(invoice), why::BG_13_DELIVERY_INFORMATION);
    }
    judge.each(BG_20, invoice, |judge, allowance| {
        judge.rule(
            "OXYGEN-07", BT_97, BT_97.of(allowance).is_some() || BT_98.of(allowance).is_some(),
            why::BT_97_DOCUMENT_LEVEL,
        );
    });
    if BT_62.of(invoice).is_some() {
        judge.rule("OXYGEN-08", BT_63, BT_63.of(invoice).is_some(), why::BT_63_SELLER_TAX);
    }
}
