// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From `maventa` documents to terms, as `mappings/maventa.toml` says. This file has the rules.

use termwise_runtime::mapping;

use crate::terms;
use crate::terms::ids::*;

pub(crate) fn judge_rules(invoice: &terms::Invoice, judge: &mut mapping::Judge) {
    judge
        .each(
            BG_20,
            invoice,
            |judge, allowance| {
                if BT_94.of(allowance).is_some() {
                    judge
                        .rule(
                            "MAVENTA-01",
                            BT_93,
                            BT_93.of(allowance).is_some(),
                            "BT-93 Document level allowance base amount is required when BT-94 is there (MaventaJSON, allowanceCharge.percentage).",
                        );
                }
            },
        );
    judge
        .each(
            BG_21,
            invoice,
            |judge, charge| {
                if BT_101.of(charge).is_some() {
                    judge
                        .rule(
                            "MAVENTA-02",
                            BT_100,
                            BT_100.of(charge).is_some(),
                            "BT-100 Document level charge base amount is required when BT-101 is there (MaventaJSON, allowanceCharge.percentage).",
                        );
                }
            },
        );
    judge
        .each(
            BG_25,
            invoice,
            |judge, line| {
                judge
                    .each(
                        BG_27,
                        line,
                        |judge, allowance| {
                            if BT_138.of(allowance).is_some() {
                                judge
                                    .rule(
                                        "MAVENTA-03",
                                        BT_137,
                                        BT_137.of(allowance).is_some(),
                                        "BT-137 Invoice line allowance base amount is required when BT-138 is there (MaventaJSON, allowanceCharge.percentage).",
                                    );
                            }
                        },
                    )
            },
        );
    judge
        .each(
            BG_25,
            invoice,
            |judge, line| {
                judge
                    .each(
                        BG_28,
                        line,
                        |judge, charge| {
                            if BT_143.of(charge).is_some() {
                                judge
                                    .rule(
                                        "MAVENTA-04",
                                        BT_142,
                                        BT_142.of(charge).is_some(),
                                        "BT-142 Invoice line charge base amount is required when BT-143 is there (MaventaJSON, allowanceCharge.percentage).",
                                    );
                            }
                        },
                    )
            },
        );
}
