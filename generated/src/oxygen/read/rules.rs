// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `oxygen` documents to terms, as `mappings/oxygen.toml` says. This file has the rules.

use termwise_runtime::mapping;
use termwise_runtime::mapping::matches;

use crate::terms;
use crate::terms::ids::*;

pub(crate) fn judge_rules(invoice: &terms::Invoice, judge: &mut mapping::Judge) {
    judge
        .rule(
            "OXYGEN-01",
            BT_3,
            matches(BT_3.of(invoice), &["380", "381", ""]),
            "BT-3 Invoice type code must be 380 or 381 (Oxygen, Create Invoice).",
        );
    judge
        .rule(
            "OXYGEN-02",
            BT_12,
            BT_12.of(invoice).is_some(),
            "BT-12 Contract reference is required (Oxygen, Create Invoice).",
        );
    if matches(BT_3.of(invoice), &["380"]) {
        judge
            .rule(
                "OXYGEN-03",
                BT_11,
                BT_11.of(invoice).is_some(),
                "BT-11 Project reference is required when BT-3 is 380 (Oxygen, Create Invoice).",
            );
    }
    if !matches(BT_3.of(invoice), &["380"]) {
        judge
            .rule(
                "OXYGEN-04",
                BT_11,
                BT_11.of(invoice).is_none(),
                "BT-11 Project reference is not allowed when BT-3 is not 380 (Oxygen, Create Invoice).",
            );
    }
    judge
        .rule(
            "OXYGEN-05",
            BT_10,
            BT_10.of(invoice).is_some() || BT_13.of(invoice).is_some(),
            "BT-10 Buyer reference or BT-13 Purchase order reference is required (Oxygen, Create Invoice).",
        );
    if matches(BT_40.of(invoice), &["GR"]) {
        judge
            .rule(
                "OXYGEN-06",
                BG_13,
                BG_13.is_in(invoice),
                "BG-13 Delivery information is required when BT-40 is GR (Oxygen, Create Invoice).",
            );
    }
    judge
        .each(
            BG_20,
            invoice,
            |judge, allowance| {
                judge
                    .rule(
                        "OXYGEN-07",
                        BT_97,
                        BT_97.of(allowance).is_some() || BT_98.of(allowance).is_some(),
                        "BT-97 Document level allowance reason or BT-98 Document level allowance reason code is required (Oxygen, Invoice Model).",
                    )
            },
        );
    if BT_62.of(invoice).is_some() {
        judge
            .rule(
                "OXYGEN-08",
                BT_63,
                BT_63.of(invoice).is_some(),
                "BT-63 Seller tax representative VAT identifier is required when BT-62 is there (Oxygen, Invoice Model).",
            );
    }
    judge
        .each(
            BG_24,
            invoice,
            |judge, document| {
                judge
                    .rule(
                        "OXYGEN-09",
                        BT_125_MIME_CODE,
                        BT_125.of(document).is_none()
                            || BT_125_MIME_CODE.of(document).is_some(),
                        "BT-125 Attached document (mimeCode) is required (Oxygen, Invoice Model).",
                    )
            },
        );
    judge
        .each(
            BG_24,
            invoice,
            |judge, document| {
                judge
                    .rule(
                        "OXYGEN-10",
                        BT_125_FILENAME,
                        BT_125.of(document).is_none()
                            || BT_125_FILENAME.of(document).is_some(),
                        "BT-125 Attached document (filename) is required (Oxygen, Invoice Model).",
                    )
            },
        );
    judge
        .each(
            BG_25,
            invoice,
            |judge, line| {
                judge
                    .unique(
                        "OXYGEN-11",
                        BT_126,
                        BT_126.of(line),
                        "BT-126 Invoice line identifier must be unique (Oxygen, Invoice Model).",
                    )
            },
        );
    if matches(BT_1.of(invoice), &["*|*|*|5.1|*|*"]) {
        judge
            .rule(
                "OXYGEN-12",
                BG_3,
                !BG_3.of(invoice).is_empty(),
                "BG-3 Preceding invoice reference is required when BT-1 is any text followed by `|` followed by any text followed by `|` followed by any text followed by `|5.1|` followed by any text followed by `|` followed by any text (Oxygen, Greek credit notes).",
            );
    }
    if matches(BT_1.of(invoice), &["*|*|*|5.2|*|*"]) {
        judge
            .rule(
                "OXYGEN-13",
                BG_24,
                BG_24
                    .of(invoice)
                    .iter()
                    .any(|document| matches(XT_18.of(document), &["50"])),
                "XT-18 Supporting document type code must be 50 at least once when BT-1 is any text followed by `|` followed by any text followed by `|` followed by any text followed by `|5.2|` followed by any text followed by `|` followed by any text (Oxygen, Greek credit notes).",
            );
    }
}
