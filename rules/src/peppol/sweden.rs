//! `SE-R-*`: for a seller whose address is in Sweden.

use super::check_digits::is_luhn;
use crate::{
    engine::Rules,
    facts::SELLER,
    number::{Number, is_decimal},
};

pub(super) fn add_rules(rules: &mut Rules) {
    rules
        .at(SELLER)
        .when(|_, facts| facts.has_swedish_vat)
        .rule("SE-R-001", "BT-31", "A Swedish {} must have 14 characters.", |seller, _| {
            seller.vat_numbers().iter().all(|id| id.text("").chars().count() == 14)
        })
        .rule("SE-R-002", "BT-31", "A Swedish {} must end in 12 digits.", |seller, _| {
            seller
                .vat_numbers()
                .iter()
                .all(|id| is_decimal(id.raw().chars().skip(2).take(12).collect::<String>().trim()))
        });
    rules
        .at(&format!("{SELLER}/PartyLegalEntity/CompanyID"))
        .when(|_, facts| facts.seller.of_address == "SE")
        .rule("SE-R-003", "", "A Swedish {} must be a number.", |id, _| is_decimal(id.text("")))
        .rule("SE-R-004", "", "A Swedish {} must have 10 characters.", |id, _| {
            id.text("").chars().count() == 10
        })
        .rule("SE-R-013", "", "A Swedish {} must end in its check digit.", |id, _| {
            is_luhn(id.text(""), 10)
        });
    rules
        .at(&format!("{SELLER}/PartyTaxScheme"))
        .when(|tax, facts| {
            facts.seller.of_address == "SE"
                && !tax.is_vat()
                && tax.has("CompanyID")
                && tax.parent().has("PartyLegalEntity/CompanyID")
        })
        .rule(
            "SE-R-005",
            "CompanyID",
            "A Swedish {} must be the words Godkänd för F-skatt.",
            |tax, _| tax.text("CompanyID").to_uppercase() == "GODKÄND FÖR F-SKATT",
        );
    rules
        .at("TaxCategory|ClassifiedTaxCategory")
        .when(|category, facts| facts.has_swedish_vat && category.is("ID", "S"))
        .rule("SE-R-006", "Percent", "In Sweden, {} must be 6, 12 or 25.", |category, _| {
            [600, 1200, 2500].map(Number::cents_of).contains(&category.number("Percent"))
        });
    payment(rules);
}

fn payment(rules: &mut Rules) {
    for (giro, numeric, length, lengths) in [
        ("SE:PLUSGIRO", "SE-R-007", "SE-R-010", 2..=8),
        ("SE:BANKGIRO", "SE-R-008", "SE-R-009", 7..=8),
    ] {
        let message = format!(
            "At {giro}, {{}} should have {} to {} characters.",
            lengths.start(),
            lengths.end()
        );
        rules
            .at("PaymentMeans/PayeeFinancialAccount/ID")
            .when(move |id, facts| {
                let is_giro = id.parent().text("FinancialInstitutionBranch/ID") == giro;
                facts.seller.of_address == "SE"
                    && is_giro
                    && id.parent().parent().text("PaymentMeansCode") == "30"
            })
            .rule(numeric, "", &format!("At {giro}, {{}} should be a number."), |id, _| {
                is_decimal(id.text(""))
            })
            .warning()
            .rule(length, "", &message, move |id, _| lengths.contains(&id.text("").chars().count()))
            .warning();
    }
    rules
        .at("PaymentMeans/PaymentMeansCode")
        .when(|_, facts| facts.seller.of_address == "SE")
        .rule(
            "SE-R-011",
            "",
            "For a Swedish giro, {} should be 30, with SE:BANKGIRO or SE:PLUSGIRO as the bank.",
            |code, _| !["50", "56"].contains(&code.raw()),
        )
        .warning()
        .rule(
            "SE-R-012",
            "",
            "Within Sweden, {} should be 30 for a credit transfer.",
            |code, facts| code.raw() != "31" || !facts.is_within("SE"),
        )
        .warning();
}
