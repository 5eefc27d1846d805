// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! Terms that follow from others. Each function leaves a stated value as it is.

use termwise_runtime::mapping::{Calc, Writer, breakdown};

use crate::terms;

/// BT-96 Document level allowance VAT rate: zero, as the category in BT-95 bears no VAT.
pub fn bt_96(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, document_level_allowance) in invoice.allowances.iter_mut().enumerate() {
        if document_level_allowance.vat_rate.is_none() {
            let value = Calc::zero_when(
                document_level_allowance.vat_category.as_ref(),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            w.derive(
                "/BG-20/*/BT-96",
                index,
                "zero, as the category in BT-95 bears no VAT",
                value,
                || &mut document_level_allowance.vat_rate,
            );
        }
    }
}

/// BT-103 Document level charge VAT rate: zero, as the category in BT-102 bears no VAT.
pub fn bt_103(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, document_level_charge) in invoice.charges.iter_mut().enumerate() {
        if document_level_charge.vat_rate.is_none() {
            let value = Calc::zero_when(
                document_level_charge.vat_category.as_ref(),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            w.derive(
                "/BG-21/*/BT-103",
                index,
                "zero, as the category in BT-102 bears no VAT",
                value,
                || &mut document_level_charge.vat_rate,
            );
        }
    }
}

/// BT-106 Sum of invoice line net amount: the sum of BT-131.
pub fn bt_106(invoice: &mut terms::Invoice, w: &mut Writer) -> Calc {
    if let Some(stated) = invoice.totals().lines {
        return Calc::Value(stated);
    }
    let value = Calc::sum(invoice.lines.iter().map(|line| line.net_amount));
    w.derive(
        "/BG-22/BT-106",
        0,
        "the sum of BT-131",
        value,
        || &mut invoice.totals_mut().lines,
    )
}

/// BT-107 Sum of allowances on document level: the sum of BT-92.
pub fn bt_107(invoice: &mut terms::Invoice, w: &mut Writer) -> Calc {
    if let Some(stated) = invoice.totals().allowances {
        return Calc::Value(stated);
    }
    let value = Calc::sum(
        invoice
            .allowances
            .iter()
            .map(|document_level_allowance| document_level_allowance.amount),
    );
    w.derive(
        "/BG-22/BT-107",
        0,
        "the sum of BT-92",
        value,
        || &mut invoice.totals_mut().allowances,
    )
}

/// BT-108 Sum of charges on document level: the sum of BT-99.
pub fn bt_108(invoice: &mut terms::Invoice, w: &mut Writer) -> Calc {
    if let Some(stated) = invoice.totals().charges {
        return Calc::Value(stated);
    }
    let value = Calc::sum(
        invoice.charges.iter().map(|document_level_charge| document_level_charge.amount),
    );
    w.derive(
        "/BG-22/BT-108",
        0,
        "the sum of BT-99",
        value,
        || &mut invoice.totals_mut().charges,
    )
}

/// BT-109 Invoice total amount without VAT: BT-106 - BT-107 + BT-108.
pub fn bt_109(invoice: &mut terms::Invoice, w: &mut Writer) -> Calc {
    if let Some(stated) = invoice.totals().without_vat {
        return Calc::Value(stated);
    }
    let value = bt_106(invoice, w) - bt_107(invoice, w).or_zero()
        + bt_108(invoice, w).or_zero();
    w.derive(
        "/BG-22/BT-109",
        0,
        "BT-106 - BT-107 + BT-108",
        value,
        || &mut invoice.totals_mut().without_vat,
    )
}

/// BT-110 Invoice total VAT amount: the sum of BT-117.
pub fn bt_110(invoice: &mut terms::Invoice, w: &mut Writer) -> Calc {
    if let Some(stated) = invoice.totals().vat {
        return Calc::Value(stated);
    }
    bg_23(invoice, w);
    bt_117(invoice, w);
    let value = Calc::sum(
        invoice.vat_breakdown.iter().map(|vat_breakdown| vat_breakdown.tax_amount),
    );
    w.derive(
        "/BG-22/BT-110",
        0,
        "the sum of BT-117",
        value,
        || &mut invoice.totals_mut().vat,
    )
}

/// BT-112 Invoice total amount with VAT: BT-109 + BT-110.
pub fn bt_112(invoice: &mut terms::Invoice, w: &mut Writer) -> Calc {
    if let Some(stated) = invoice.totals().with_vat {
        return Calc::Value(stated);
    }
    let value = bt_109(invoice, w) + bt_110(invoice, w);
    w.derive(
        "/BG-22/BT-112",
        0,
        "BT-109 + BT-110",
        value,
        || &mut invoice.totals_mut().with_vat,
    )
}

/// BT-117 VAT category tax amount: BT-119 percent of BT-116, rounded to two decimals.
pub fn bt_117(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, vat_breakdown) in invoice.vat_breakdown.iter_mut().enumerate() {
        if vat_breakdown.tax_amount.is_none() {
            let value = Calc::from(vat_breakdown.taxable_amount)
                .percent(
                    Calc::from(vat_breakdown.rate)
                        .or(
                            Calc::zero_when(
                                vat_breakdown.category.as_ref(),
                                &["O", "E", "Z", "AE", "K", "G"],
                            ),
                        ),
                );
            w.derive(
                "/BG-23/*/BT-117",
                index,
                "BT-119 percent of BT-116, rounded to two decimals",
                value,
                || &mut vat_breakdown.tax_amount,
            );
        }
    }
}

/// BT-119 VAT category rate: zero, as the category in BT-118 bears no VAT.
pub fn bt_119(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, vat_breakdown) in invoice.vat_breakdown.iter_mut().enumerate() {
        if vat_breakdown.rate.is_none() {
            let value = Calc::zero_when(
                vat_breakdown.category.as_ref(),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            w.derive(
                "/BG-23/*/BT-119",
                index,
                "zero, as the category in BT-118 bears no VAT",
                value,
                || &mut vat_breakdown.rate,
            );
        }
    }
}

/// BT-147 Item price discount: BT-148 - BT-146.
pub fn bt_147(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, line) in invoice.lines.iter_mut().enumerate() {
        if line.price().discount.is_none() {
            let value = Calc::from(line.price().gross) - Calc::from(line.price().net);
            w.derive(
                "/BG-25/*/BG-29/BT-147",
                index,
                "BT-148 - BT-146",
                value,
                || &mut line.price_mut().discount,
            );
        }
    }
}

/// BT-148 Item gross price: BT-146 + BT-147.
pub fn bt_148(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, line) in invoice.lines.iter_mut().enumerate() {
        if line.price().gross.is_none() {
            let value = Calc::from(line.price().net)
                + Calc::from(line.price().discount).or_zero();
            w.derive(
                "/BG-25/*/BG-29/BT-148",
                index,
                "BT-146 + BT-147",
                value,
                || &mut line.price_mut().gross,
            );
        }
    }
}

/// BT-152 Invoiced item VAT rate: zero, as the category in BT-151 bears no VAT.
pub fn bt_152(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, line) in invoice.lines.iter_mut().enumerate() {
        if line.vat().rate.is_none() {
            let value = Calc::zero_when(
                line.vat().category.as_ref(),
                &["O", "E", "Z", "AE", "K", "G"],
            );
            w.derive(
                "/BG-25/*/BG-30/BT-152",
                index,
                "zero, as the category in BT-151 bears no VAT",
                value,
                || &mut line.vat_mut().rate,
            );
        }
    }
}

/// BG-23 VAT breakdown: BT-131 + BT-99 - BT-92, by category and rate.
pub fn bg_23(invoice: &mut terms::Invoice, w: &mut Writer) {
    if !invoice.vat_breakdown.is_empty() {
        return;
    }
    let bt_131 = invoice
        .lines
        .iter()
        .map(|line| (
            line.vat().category.clone(),
            line.vat().rate,
            Calc::from(line.net_amount),
        ));
    let bt_99 = invoice
        .charges
        .iter()
        .map(|document_level_charge| (
            document_level_charge.vat_category.clone(),
            document_level_charge.vat_rate,
            Calc::from(document_level_charge.amount),
        ));
    let bt_92 = invoice
        .allowances
        .iter()
        .map(|document_level_allowance| (
            document_level_allowance.vat_category.clone(),
            document_level_allowance.vat_rate,
            Calc::Nothing.or_zero() - Calc::from(document_level_allowance.amount),
        ));
    let sums = breakdown(bt_131.chain(bt_99).chain(bt_92));
    invoice.vat_breakdown.resize(sums.len(), terms::VatBreakdown::default());
    for (index, (category, rate, sum)) in sums.into_iter().enumerate() {
        let vat_breakdown = &mut invoice.vat_breakdown[index];
        w.derive(
            "/BG-23/*/BT-116",
            index,
            "BT-131 + BT-99 - BT-92, by category and rate",
            sum,
            || &mut vat_breakdown.taxable_amount,
        );
        vat_breakdown.category = w
            .derived(
                "/BG-23/*/BT-118",
                index,
                "the category of the amounts summed",
                category,
            );
        vat_breakdown.rate = w
            .derived("/BG-23/*/BT-119", index, "the rate of the amounts summed", rate);
    }
}

/// BT-146 for one unit, for a format that has no BT-149.
pub fn bt_146_per_unit(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, line) in invoice.lines.iter_mut().enumerate() {
        if let Some(base) = line.price().base_quantity {
            w.per_unit("/BG-25/*/BG-29/BT-146", index, &mut line.price_mut().net, base);
        }
    }
}

/// BT-147 for one unit, for a format that has no BT-149.
pub fn bt_147_per_unit(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, line) in invoice.lines.iter_mut().enumerate() {
        if let Some(base) = line.price().base_quantity {
            w.per_unit(
                "/BG-25/*/BG-29/BT-147",
                index,
                &mut line.price_mut().discount,
                base,
            );
        }
    }
}

/// BT-148 for one unit, for a format that has no BT-149.
pub fn bt_148_per_unit(invoice: &mut terms::Invoice, w: &mut Writer) {
    for (index, line) in invoice.lines.iter_mut().enumerate() {
        if let Some(base) = line.price().base_quantity {
            w.per_unit(
                "/BG-25/*/BG-29/BT-148",
                index,
                &mut line.price_mut().gross,
                base,
            );
        }
    }
}
