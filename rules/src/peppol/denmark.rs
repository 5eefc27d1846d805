//! `DK-R-*`: for a seller whose address is in Denmark. Most hold only if the buyer's is too.

use super::check_digits::is_digits;
use crate::{
    engine::Rules,
    facts::{BUYER, SELLER},
    number::Number,
    tree::Element,
};

const REGISTRATION: &str = "PartyLegalEntity/CompanyID";

pub(super) fn add_rules(rules: &mut Rules) {
    rules
        .at("/")
        .when(|_, facts| facts.seller.of_address == "DK")
        .filled("DK-R-002", &format!("{SELLER}/{REGISTRATION}"))
        .rule(
            "DK-R-014",
            &format!("{SELLER}/{REGISTRATION}"),
            "A Danish {} must have the scheme 0184.",
            |root, _| {
                !root.any(SELLER, |seller| {
                    seller.any(REGISTRATION, |id| id.text("@schemeID") != "0184")
                })
            },
        )
        .rule(
            "DK-R-016",
            "LegalMonetaryTotal/PayableAmount",
            "Within Denmark, a credit note's {} must not be negative.",
            |root, facts| {
                !(facts.is_credit_note
                    && facts.is_within("DK")
                    && root.number("LegalMonetaryTotal/PayableAmount") < Number::ZERO)
            },
        );
    rules
        .at(&format!("{SELLER}/PartyIdentification/ID|{BUYER}/PartyIdentification/ID"))
        .when(|_, facts| facts.is_within("DK"))
        .rule("DK-R-013", "", "Within Denmark, {} needs its scheme.", |id, _| {
            !id.text("@schemeID").is_empty()
        });
    rules
        .at("Line_/Item/CommodityClassification/ItemClassificationCode")
        .when(|code, facts| facts.is_within("DK") && code.is("@listID", "TST"))
        .rule(
            "DK-R-003",
            "",
            "Within Denmark, {} should be of UNSPSC 19.05.01 or 26.08.01.",
            |code, _| {
                ["19.05.01", "19.0501", "26.08.01", "26.0801"]
                    .contains(&code.text("@listVersionID"))
            },
        )
        .warning();
    rules
        .at("AllowanceCharge")
        .when(|allowance_charge, facts| {
            facts.is_within("DK") && allowance_charge.is("AllowanceChargeReasonCode", "ZZZ")
        })
        .rule(
            "DK-R-004",
            "AllowanceChargeReason",
            "For a tax that is not VAT, {} must be its four digits, or have a # within it.",
            |allowance_charge, _| {
                let reason = allowance_charge.text("AllowanceChargeReason");
                is_digits(reason, 4..=4)
                    || (reason.contains('#') && !reason.starts_with('#') && !reason.ends_with('#'))
            },
        );
    payment(rules);
}

/// The kind of payment card that the remittance information starts with, and the length of that text.
fn card(means: Element<'_>) -> (&str, usize) {
    let text = means.first("PaymentID").map_or("", Element::raw);
    (text.get(..3).unwrap_or_default(), text.chars().count())
}

fn payment(rules: &mut Rules) {
    const ACCOUNT: &str = "PayeeFinancialAccount/ID";
    let is = |means: Element<'_>, code| means.is("PaymentMeansCode", code);
    rules
        .at("/PaymentMeans")
        .when(|_, facts| facts.is_within("DK") && !facts.is_credit_note)
        .rule(
            "DK-R-005",
            "PaymentMeansCode",
            "Within Denmark, {} must be 1, 10, 31, 42, 48, 49, 50, 58, 59, 93 or 97.",
            move |means, _| {
                ["1", "10", "31", "42", "48", "49", "50", "58", "59", "93", "97"]
                    .into_iter()
                    .any(|code| is(means, code))
            },
        )
        .rule(
            "DK-R-006",
            ACCOUNT,
            "The means 31 and 42 need {} and the bank's registration number (BT-86).",
            move |means, _| {
                !(is(means, "31") || is(means, "42"))
                    || [ACCOUNT, "PayeeFinancialAccount/FinancialInstitutionBranch/ID"]
                        .iter()
                        .all(|path| !means.text(path).is_empty())
            },
        )
        .rule(
            "DK-R-007",
            "PaymentMandate/ID",
            "The means 49 needs {} and the debited account (BT-91).",
            move |means, _| {
                !is(means, "49")
                    || ["PaymentMandate/ID", "PaymentMandate/PayerFinancialAccount/ID"]
                        .iter()
                        .all(|path| !means.text(path).is_empty())
            },
        )
        .rule(
            "DK-R-008",
            "PaymentID",
            "For a giro, {} must start with 01#, 04# or 15#, and the account have 7 or 8 digits.",
            move |means, _| {
                !is(means, "50")
                    || (["01#", "04#", "15#"].contains(&card(means).0)
                        && is_digits(means.text(ACCOUNT), 7..=8))
            },
        )
        .rule(
            "DK-R-009",
            "PaymentID",
            "After 04# or 15#, {} must have 16 digits.",
            move |means, _| {
                !is(means, "50") || !["04#", "15#"].contains(&card(means).0) || card(means).1 == 19
            },
        )
        .rule(
            "DK-R-010",
            "PaymentID",
            "For FIK, {} must start with 71#, 73# or 75#, and the account have 8 characters.",
            move |means, _| {
                !is(means, "93")
                    || (["71#", "73#", "75#"].contains(&card(means).0)
                        && means.text(ACCOUNT).chars().count() == 8)
            },
        )
        .rule(
            "DK-R-011",
            "PaymentID",
            "After 71# or 75#, {} must have 15 or 16 digits.",
            move |means, _| {
                !is(means, "93")
                    || !["71#", "75#"].contains(&card(means).0)
                    || [18, 19].contains(&card(means).1)
            },
        );
}
