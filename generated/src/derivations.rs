// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! Terms that follow from others. Each function leaves a stated value as it is.

use termwise_runtime::mapping;
use termwise_runtime::mapping::{Calc, Deriver};

use crate::terms;
use crate::terms::ids::*;

const BT_93_TERMS: mapping::Percentage<terms::Invoice, terms::DocumentLevelAllowance> = mapping::Percentage {
    group: BG_20,
    amount: BT_92,
    percentage: BT_94,
    base: BT_93,
};

/// Drops each BT-94 that has no BT-93.
pub fn drop_percentages_without_bt_93(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.drop_baseless(&BT_93_TERMS, invoice, |allowance| &mut allowance.percentage);
}

/// BT-93 Document level allowance base amount: the amount of the goods of which BT-92 is BT-94 percent.
pub fn bt_93(invoice: &mut terms::Invoice, d: &mut Deriver) {
    if !BT_93_TERMS.lacks_base(invoice) {
        return;
    }
    let goods = Calc::sums_by(BT_152, BT_131, BG_25.of(invoice));
    d.bases(
        &BT_93_TERMS,
        invoice,
        &goods,
        "the amount of the goods of which BT-92 is BT-94 percent",
    );
}

/// BT-96 Document level allowance VAT rate: zero, as the category in BT-95 bears no VAT.
pub fn bt_96(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_20,
        invoice,
        |d, _, allowance| {
            let value = Calc::zero_when(
                BT_95.of(allowance),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            d.derive(
                BT_96,
                value,
                allowance,
                "zero, as the category in BT-95 bears no VAT",
            );
        },
    );
}

const BT_100_TERMS: mapping::Percentage<terms::Invoice, terms::DocumentLevelCharge> = mapping::Percentage {
    group: BG_21,
    amount: BT_99,
    percentage: BT_101,
    base: BT_100,
};

/// Drops each BT-101 that has no BT-100.
pub fn drop_percentages_without_bt_100(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.drop_baseless(&BT_100_TERMS, invoice, |charge| &mut charge.percentage);
}

/// BT-100 Document level charge base amount: the amount of the goods of which BT-99 is BT-101 percent.
pub fn bt_100(invoice: &mut terms::Invoice, d: &mut Deriver) {
    if !BT_100_TERMS.lacks_base(invoice) {
        return;
    }
    let goods = Calc::sums_by(BT_152, BT_131, BG_25.of(invoice));
    d.bases(
        &BT_100_TERMS,
        invoice,
        &goods,
        "the amount of the goods of which BT-99 is BT-101 percent",
    );
}

/// BT-103 Document level charge VAT rate: zero, as the category in BT-102 bears no VAT.
pub fn bt_103(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_21,
        invoice,
        |d, _, charge| {
            let value = Calc::zero_when(
                BT_102.of(charge),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            d.derive(
                BT_103,
                value,
                charge,
                "zero, as the category in BT-102 bears no VAT",
            );
        },
    );
}

/// BT-106 Sum of invoice line net amount: the sum of BT-131.
pub fn bt_106(invoice: &mut terms::Invoice, d: &mut Deriver) -> Calc {
    if let Some(stated) = BT_106.of(invoice) {
        return Calc::Value(*stated);
    }
    let value = Calc::sum(BT_131, BG_25.of(invoice));
    d.derive(BT_106, value, invoice, "the sum of BT-131")
}

/// BT-107 Sum of allowances on document level: the sum of BT-92.
pub fn bt_107(invoice: &mut terms::Invoice, d: &mut Deriver) -> Calc {
    if let Some(stated) = BT_107.of(invoice) {
        return Calc::Value(*stated);
    }
    let value = Calc::sum(BT_92, BG_20.of(invoice));
    d.derive(BT_107, value, invoice, "the sum of BT-92")
}

/// BT-108 Sum of charges on document level: the sum of BT-99.
pub fn bt_108(invoice: &mut terms::Invoice, d: &mut Deriver) -> Calc {
    if let Some(stated) = BT_108.of(invoice) {
        return Calc::Value(*stated);
    }
    let value = Calc::sum(BT_99, BG_21.of(invoice));
    d.derive(BT_108, value, invoice, "the sum of BT-99")
}

/// BT-109 Invoice total amount without VAT: BT-106 - BT-107 + BT-108.
pub fn bt_109(invoice: &mut terms::Invoice, d: &mut Deriver) -> Calc {
    if let Some(stated) = BT_109.of(invoice) {
        return Calc::Value(*stated);
    }
    let value = bt_106(invoice, d) - bt_107(invoice, d).or_zero()
        + bt_108(invoice, d).or_zero();
    d.derive(BT_109, value, invoice, "BT-106 - BT-107 + BT-108")
}

/// BT-110 Invoice total VAT amount: the sum of BT-117.
pub fn bt_110(invoice: &mut terms::Invoice, d: &mut Deriver) -> Calc {
    if let Some(stated) = BT_110.of(invoice) {
        return Calc::Value(*stated);
    }
    bg_23(invoice, d);
    bt_117(invoice, d);
    let value = Calc::sum(BT_117, BG_23.of(invoice)).or_tax_on(invoice, bg_23_parts);
    d.derive(BT_110, value, invoice, "the sum of BT-117")
}

/// BT-112 Invoice total amount with VAT: BT-109 + BT-110.
pub fn bt_112(invoice: &mut terms::Invoice, d: &mut Deriver) -> Calc {
    if let Some(stated) = BT_112.of(invoice) {
        return Calc::Value(*stated);
    }
    let value = bt_109(invoice, d) + bt_110(invoice, d);
    d.derive(BT_112, value, invoice, "BT-109 + BT-110")
}

/// BT-115 Amount due for payment: BT-112 - BT-113 + BT-114.
pub fn bt_115(invoice: &mut terms::Invoice, d: &mut Deriver) -> Calc {
    if let Some(stated) = BT_115.of(invoice) {
        return Calc::Value(*stated);
    }
    let value = bt_112(invoice, d) - Calc::from(BT_113.of(invoice)).or_zero()
        + Calc::from(BT_114.of(invoice)).or_zero();
    d.derive(BT_115, value, invoice, "BT-112 - BT-113 + BT-114")
}

/// BT-116 VAT category taxable amount: the amounts of its category and rate.
pub fn bt_116(invoice: &mut terms::Invoice, d: &mut Deriver) {
    let parts = bg_23_parts(invoice);
    d.each(
        BG_23,
        invoice,
        |d, _, vat_breakdown| {
            let value = Calc::part_of(
                &parts,
                BT_118.of(vat_breakdown),
                BT_119.of(vat_breakdown),
            );
            d.derive(
                BT_116,
                value,
                vat_breakdown,
                "the amounts of its category and rate",
            );
        },
    );
}

/// BT-117 VAT category tax amount: BT-119 percent of BT-116, rounded to two decimals.
pub fn bt_117(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_23,
        invoice,
        |d, _, vat_breakdown| {
            let value = Calc::from(BT_116.of(vat_breakdown))
                .percent(
                    Calc::from(BT_119.of(vat_breakdown))
                        .or(
                            Calc::zero_when(
                                BT_118.of(vat_breakdown),
                                &["O", "E", "Z", "AE", "K", "G"],
                            ),
                        ),
                );
            d.derive(
                BT_117,
                value,
                vat_breakdown,
                "BT-119 percent of BT-116, rounded to two decimals",
            );
        },
    );
}

/// BT-119 VAT category rate: zero, as the category in BT-118 bears no VAT.
pub fn bt_119(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_23,
        invoice,
        |d, _, vat_breakdown| {
            let value = Calc::zero_when(
                BT_118.of(vat_breakdown),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            d.derive(
                BT_119,
                value,
                vat_breakdown,
                "zero, as the category in BT-118 bears no VAT",
            );
        },
    );
}

/// BT-126 Invoice line identifier: its position in the list.
pub fn bt_126(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, position, line| {
            let value = Some(position.to_string());
            d.supply(BT_126, value, line, "its position in the list");
        },
    );
}

/// BT-131 Invoice line net amount: BT-129 times BT-146 + BT-141 - BT-136, rounded to two decimals.
pub fn bt_131(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            let value = Calc::from(BT_129.of(line))
                .times(Calc::from(BT_146.of(line)), BT_149.of(line))
                + Calc::sum(BT_141, BG_28.of(line)).or_zero()
                - Calc::sum(BT_136, BG_27.of(line)).or_zero();
            d.derive(
                BT_131,
                value,
                line,
                "BT-129 times BT-146 + BT-141 - BT-136, rounded to two decimals",
            );
        },
    );
}

const BT_137_TERMS: mapping::Percentage<
    terms::InvoiceLine,
    terms::InvoiceLineAllowance,
> = mapping::Percentage {
    group: BG_27,
    amount: BT_136,
    percentage: BT_138,
    base: BT_137,
};

/// Drops each BT-138 that has no BT-137.
pub fn drop_percentages_without_bt_137(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            d.drop_baseless(&BT_137_TERMS, line, |allowance| &mut allowance.percentage)
        },
    );
}

/// BT-137 Invoice line allowance base amount: the amount of the goods of which BT-136 is BT-138 percent.
pub fn bt_137(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            if !BT_137_TERMS.lacks_base(line) {
                return;
            }
            let goods = [
                Calc::from(BT_129.of(line))
                    .times(Calc::from(BT_146.of(line)), BT_149.of(line)),
                Calc::from(BT_131.of(line)),
            ];
            d.bases(
                &BT_137_TERMS,
                line,
                &goods,
                "the amount of the goods of which BT-136 is BT-138 percent",
            );
        },
    );
}

const BT_142_TERMS: mapping::Percentage<terms::InvoiceLine, terms::InvoiceLineCharge> = mapping::Percentage {
    group: BG_28,
    amount: BT_141,
    percentage: BT_143,
    base: BT_142,
};

/// Drops each BT-143 that has no BT-142.
pub fn drop_percentages_without_bt_142(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            d.drop_baseless(&BT_142_TERMS, line, |charge| &mut charge.percentage)
        },
    );
}

/// BT-142 Invoice line charge base amount: the amount of the goods of which BT-141 is BT-143 percent.
pub fn bt_142(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            if !BT_142_TERMS.lacks_base(line) {
                return;
            }
            let goods = [
                Calc::from(BT_129.of(line))
                    .times(Calc::from(BT_146.of(line)), BT_149.of(line)),
                Calc::from(BT_131.of(line)),
            ];
            d.bases(
                &BT_142_TERMS,
                line,
                &goods,
                "the amount of the goods of which BT-141 is BT-143 percent",
            );
        },
    );
}

/// BT-147 Item price discount: BT-148 - BT-146.
pub fn bt_147(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            let value = Calc::from(BT_148.of(line)) - Calc::from(BT_146.of(line));
            d.derive(BT_147, value, line, "BT-148 - BT-146");
        },
    );
}

/// BT-148 Item gross price: BT-146 + BT-147.
pub fn bt_148(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            let value = Calc::from(BT_146.of(line))
                + Calc::from(BT_147.of(line)).or_zero();
            d.derive(BT_148, value, line, "BT-146 + BT-147");
        },
    );
}

/// BT-152 Invoiced item VAT rate: zero, as the category in BT-151 bears no VAT.
pub fn bt_152(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            let value = Calc::zero_when(
                BT_151.of(line),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            d.derive(
                BT_152,
                value,
                line,
                "zero, as the category in BT-151 bears no VAT",
            );
        },
    );
}

fn bg_23_parts(invoice: &terms::Invoice) -> Vec<mapping::Part> {
    if BG_25.of(invoice).is_empty() {
        return Vec::new();
    }
    let bt_131 = BG_25
        .of(invoice)
        .iter()
        .map(|line| (
            BT_151.of(line).cloned(),
            BT_152.of(line).copied(),
            Calc::from(BT_131.of(line)),
        ));
    let bt_99 = BG_21
        .of(invoice)
        .iter()
        .map(|charge| (
            BT_102.of(charge).cloned(),
            BT_103.of(charge).copied(),
            Calc::from(BT_99.of(charge)),
        ));
    let bt_92 = BG_20
        .of(invoice)
        .iter()
        .map(|allowance| (
            BT_95.of(allowance).cloned(),
            BT_96.of(allowance).copied(),
            -Calc::from(BT_92.of(allowance)),
        ));
    mapping::breakdown(bt_131.chain(bt_99).chain(bt_92))
}

/// BG-23 VAT breakdown: BT-131 + BT-99 - BT-92, by category and rate.
pub fn bg_23(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.break_down(
        (BG_23, BT_116, BT_118, BT_119),
        bg_23_parts(invoice),
        invoice,
        "BT-131 + BT-99 - BT-92, by category and rate",
    );
}

/// BT-146 for one unit, for a format that has no BT-149.
pub fn bt_146_per_unit(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            if let Some(base) = BT_149.of(line).copied() {
                d.per_unit(BT_146, &mut line.price_mut().net, base);
            }
        },
    );
}

/// BT-147 for one unit, for a format that has no BT-149.
pub fn bt_147_per_unit(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            if let Some(base) = BT_149.of(line).copied() {
                d.per_unit(BT_147, &mut line.price_mut().discount, base);
            }
        },
    );
}

/// BT-148 for one unit, for a format that has no BT-149.
pub fn bt_148_per_unit(invoice: &mut terms::Invoice, d: &mut Deriver) {
    d.each(
        BG_25,
        invoice,
        |d, _, line| {
            if let Some(base) = BT_149.of(line).copied() {
                d.per_unit(BT_148, &mut line.price_mut().gross, base);
            }
        },
    );
}

/// Derives each of [`TERMS`] that is absent, as far as it can.
pub fn all(invoice: &mut terms::Invoice, d: &mut Deriver) {
    bt_96(invoice, d);
    bt_103(invoice, d);
    bt_126(invoice, d);
    bt_131(invoice, d);
    bt_147(invoice, d);
    bt_148(invoice, d);
    bt_152(invoice, d);
    bg_23(invoice, d);
    bt_116(invoice, d);
    bt_117(invoice, d);
    bt_119(invoice, d);
    bt_106(invoice, d);
    bt_107(invoice, d);
    bt_108(invoice, d);
    bt_109(invoice, d);
    bt_110(invoice, d);
    bt_112(invoice, d);
    bt_115(invoice, d);
    bt_93(invoice, d);
    bt_100(invoice, d);
    bt_137(invoice, d);
    bt_142(invoice, d);
}

/// The terms that follow from others.
pub const TERMS: &[termwise_runtime::model::Id] = &[
    BT_96.id,
    BT_103.id,
    BT_126.id,
    BT_131.id,
    BT_147.id,
    BT_148.id,
    BT_152.id,
    BG_23.id,
    BT_116.id,
    BT_117.id,
    BT_118.id,
    BT_119.id,
    BT_106.id,
    BT_107.id,
    BT_108.id,
    BT_109.id,
    BT_110.id,
    BT_112.id,
    BT_115.id,
    BT_93.id,
    BT_100.id,
    BT_137.id,
    BT_142.id,
];
