//! `GR-R-*` and `GR-S-*`: for a seller whose VAT number, or else whose address, is Greek.

use super::check_digits::{digits, is_greek};
use crate::{
    engine::Rules,
    facts::{BUYER, Countries, Facts, REPRESENTATIVE, SELLER},
    tree::Element,
};

const MARK: &str = "##M.AR.K##";
const ADDRESS: &str = "##INVOICE|URL##";
const TYPES: [&str; 6] = ["1.1", "1.6", "2.1", "2.4", "5.1", "5.2"];

fn is_in_greece(countries: &Countries) -> bool {
    ["GR", "EL"].contains(&countries.of_tax.as_str())
}

fn applies(_: Element<'_>, facts: &Facts<'_>) -> bool {
    is_in_greece(&facts.seller)
}

fn is_vat_number(number: Element<'_>) -> bool {
    number.raw().strip_prefix("EL").is_some_and(is_greek)
}

fn has_one_vat_number(party: Element<'_>, _: &Facts<'_>) -> bool {
    matches!(party.vat_numbers()[..], [only] if is_vat_number(only))
}

pub(super) fn add_rules(rules: &mut Rules) {
    invoice_number(rules);
    let has_name = |party: Element<'_>, _: &Facts<'_>| {
        party.any("PartyName/Name", |name| !name.raw().is_empty())
    };
    rules
        .at(SELLER)
        .when(applies)
        .rule("GR-R-002", "PartyName/Name", "A Greek seller needs {}.", has_name)
        .rule("GR-R-003", "BT-31", "A Greek {} must be EL and a tax number.", |seller, _| {
            seller.vat_numbers().into_iter().all(is_vat_number)
        })
        .rule("GR-S-011", "BT-31", "A Greek seller should have one {}.", has_one_vat_number)
        .warning();
    rules.at(BUYER).when(applies).rule(
        "GR-R-005",
        "PartyName/Name",
        "A Greek seller must give {}.",
        has_name,
    );
    let is_domestic =
        |node: Element<'_>, facts: &Facts<'_>| applies(node, facts) && is_in_greece(&facts.buyer);
    rules.at(BUYER).when(is_domestic).rule(
        "GR-R-006",
        "BT-48",
        "Within Greece, {} must be EL and a tax number.",
        has_one_vat_number,
    );
    let is_tax_number =
        |id: Element<'_>, _: &Facts<'_>| id.is("@schemeID", "9933") && is_greek(id.raw());
    let message = "In Greece, {} must be a tax number under the scheme 9933.";
    // A representative's VAT number does not count here.
    let is_sellers_own =
        |id: Element<'_>, _: &Facts<'_>| is_in_greece(&Countries::new(Some(id.parent()), None));
    rules.at(&format!("{SELLER}/EndpointID")).when(is_sellers_own).rule(
        "GR-R-009",
        "",
        message,
        is_tax_number,
    );
    rules.at(&format!("{BUYER}/EndpointID")).when(is_domestic).rule(
        "GR-R-010",
        "",
        message,
        is_tax_number,
    );
    references(rules);
}

/// The number has six segments: the tax number, the date, a branch, a type, a series and a serial number.
fn invoice_number(rules: &mut Rules) {
    fn segment(id: Element<'_>, index: usize) -> &str {
        id.raw().split('|').nth(index).unwrap_or_default()
    }

    rules
        .at("/ID")
        .when(applies)
        .rule("GR-R-001-1", "", "A Greek {} must have six segments, with | between.", |id, _| {
            id.raw().split('|').count() == 6
        })
        .rule(
            "GR-R-001-2",
            "",
            "The first segment of {} must be the tax number of the seller or its representative.",
            |id, facts| {
                let (tax_number, parties) = (
                    segment(id, 0),
                    [SELLER, REPRESENTATIVE].into_iter().flat_map(|party| facts.root.all(party)),
                );
                tax_number.len() == 9
                    && is_greek(tax_number)
                    && parties
                        .flat_map(Element::vat_numbers)
                        .any(|number| number.raw().get(2..11) == Some(tax_number))
            },
        )
        .rule(
            "GR-R-001-3",
            "",
            "The second segment of {} must be the issue date, as DD/MM/YYYY.",
            |id, facts| {
                let issued = facts.root.text("IssueDate");
                !issued.is_empty() && segment(id, 1).split('/').eq(issued.rsplit('-'))
            },
        )
        .rule("GR-R-001-4", "", "The third segment of {} must be a whole number.", |id, _| {
            digits(segment(id, 2).trim()).is_some()
        })
        .rule(
            "GR-R-001-5",
            "",
            &format!("The fourth segment of {{}} must be one of {}.", TYPES.join(", ")),
            |id, _| TYPES.contains(&segment(id, 3)),
        )
        .rule("GR-R-001-6", "", "The fifth segment of {} must not be empty.", |id, _| {
            !segment(id, 4).is_empty()
        })
        .rule("GR-R-001-7", "", "The sixth segment of {} must not be empty.", |id, _| {
            !segment(id, 5).is_empty()
        });
}

fn references(rules: &mut Rules) {
    let count = |root: Element<'_>, description| {
        root.all("AdditionalDocumentReference")
            .iter()
            .filter(|reference| reference.is("DocumentDescription", description))
            .count()
    };
    rules
        .at("/")
        .when(|root, facts| applies(root, facts) && facts.seller.of_address == "GR")
        .rule(
            "GR-R-004-1",
            "BG-24",
            &format!("A Greek invoice needs one supporting document described as {MARK}."),
            move |root, _| count(root, MARK) == 1,
        )
        .rule(
            "GR-S-008-1",
            "BG-24",
            &format!("A Greek invoice should have one supporting document described as {ADDRESS}."),
            move |root, _| count(root, ADDRESS) == 1,
        )
        .warning()
        .rule(
            "GR-R-008-2",
            "BG-24",
            &format!("Only one supporting document may be described as {ADDRESS}."),
            move |root, _| count(root, ADDRESS) <= 1,
        );
    let described = |text| {
        move |reference: Element<'_>, facts: &Facts<'_>| {
            applies(reference, facts) && reference.is("DocumentDescription", text)
        }
    };
    rules
        .at("AdditionalDocumentReference")
        .when(move |reference, facts| {
            described(MARK)(reference, facts) && facts.seller.of_address == "GR"
        })
        .rule(
            "GR-R-004-2",
            "ID",
            "The M.AR.K number in {} must be a positive whole number.",
            |reference, _| {
                !reference
                    .any("ID", |id| !id.raw().starts_with(|first| ('1'..='9').contains(&first)))
            },
        );
    rules
        .at("AdditionalDocumentReference")
        .when(described(ADDRESS))
        .filled("GR-R-008-3", "Attachment/ExternalReference/URI");
}
