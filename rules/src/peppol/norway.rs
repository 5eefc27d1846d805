//! `NO-R-*`: for a seller whose VAT number, or else whose address, is Norwegian.

use super::check_digits::is_norwegian;
use crate::{engine::Rules, facts::SELLER};

pub(super) fn add_rules(rules: &mut Rules) {
    rules
        .at(SELLER)
        .when(|_, facts| facts.seller.of_tax == "NO")
        .rule(
            "NO-R-001",
            "BT-31",
            "A Norwegian {} must be NO, an organisation number, and MVA.",
            |seller, _| {
                let mut numbers = seller
                    .vat_numbers()
                    .into_iter()
                    .filter_map(|number| number.raw().strip_prefix("NO"));
                numbers.all(|rest| rest.strip_suffix("MVA").is_some_and(is_norwegian))
            },
        )
        .rule(
            "NO-R-002",
            "BT-32",
            "Most Norwegian sellers must state Foretaksregisteret as {}.",
            |seller, _| {
                seller.any("PartyTaxScheme", |tax| {
                    tax.text("TaxScheme/ID") == "TAX"
                        && tax.text("CompanyID") == "Foretaksregisteret"
                })
            },
        )
        .warning();
}
