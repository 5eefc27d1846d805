//! `IT-R-*`: for a seller whose VAT number, or else whose address, is Italian.

use crate::{engine::Rules, facts::SELLER};

pub(super) fn add_rules(rules: &mut Rules) {
    rules
        .at(&format!("{SELLER}/PartyTaxScheme"))
        .when(|tax, facts| facts.seller.of_tax == "IT" && tax.text("TaxScheme/ID") != "VAT")
        .rule(
            "IT-R-001",
            "CompanyID",
            "An Italian {} must have 11 to 16 capitals and digits.",
            |tax, _| {
                let id = tax.text("CompanyID");
                (11..=16).contains(&id.len())
                    && id.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
            },
        );
    rules
        .at(SELLER)
        .when(|_, facts| facts.seller.of_tax == "IT")
        .present("IT-R-002", "PostalAddress/StreetName")
        .present("IT-R-003", "PostalAddress/CityName")
        .present("IT-R-004", "PostalAddress/PostalZone");
}
