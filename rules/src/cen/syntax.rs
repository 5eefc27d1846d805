//! `UBL-SR-*`, `UBL-DT-*` and the fatal `UBL-CR-*`: what UBL allows, and EN 16931 does not.

use crate::{
    engine::{ONCE, Rules},
    facts::{BUYER, SELLER},
    tree::Element,
};

/// Each row has a rule's id, its context, and the path that may occur only once there.
#[rustfmt::skip]
const SINGLE: [(&str, &str, &str); 37] = [
    ("UBL-SR-01", "/", "ContractDocumentReference/ID"),
    ("UBL-SR-02", "/", "ReceiptDocumentReference/ID"),
    ("UBL-SR-03", "/", "DespatchDocumentReference/ID"),
    ("UBL-SR-05", "/", "PaymentTerms/Note"),
    ("UBL-SR-06", "BillingReference", "InvoiceDocumentReference"),
    ("UBL-SR-08", "/", "InvoicePeriod"),
    ("UBL-SR-09", "/", "AccountingSupplierParty/Party/PartyLegalEntity/RegistrationName"),
    ("UBL-SR-10", "/", "AccountingSupplierParty/Party/PartyName/Name"),
    ("UBL-SR-11", "/", "AccountingSupplierParty/Party/PartyLegalEntity/CompanyID"),
    ("UBL-SR-14", "/", "AccountingSupplierParty/Party/PartyLegalEntity/CompanyLegalForm"),
    ("UBL-SR-15", "/", "AccountingCustomerParty/Party/PartyLegalEntity/RegistrationName"),
    ("UBL-SR-16", "/", "AccountingCustomerParty/Party/PartyIdentification/ID"),
    ("UBL-SR-17", "/", "AccountingCustomerParty/Party/PartyLegalEntity/CompanyID"),
    ("UBL-SR-22", "TaxRepresentativeParty", "PartyName/Name"),
    ("UBL-SR-23", "TaxRepresentativeParty", "PartyTaxScheme/CompanyID"),
    ("UBL-SR-24", "/", "Delivery"),
    ("UBL-SR-25", "Delivery", "DeliveryParty/PartyName/Name"),
    ("UBL-SR-26", "PaymentMeans", "PaymentID"),
    ("UBL-SR-27", "PaymentMeans", "PaymentMeansCode"),
    ("UBL-SR-28", "PaymentMeans", "PaymentMandate/ID"),
    ("UBL-SR-32", "TaxSubtotal", "TaxCategory/TaxExemptionReason"),
    ("UBL-SR-33", "AdditionalDocumentReference", "DocumentDescription"),
    ("UBL-SR-34", "Line_", "Note"),
    ("UBL-SR-35", "Line_", "OrderLineReference/LineID"),
    ("UBL-SR-36", "Line_", "InvoicePeriod"),
    ("UBL-SR-37", "Line_", "Price/AllowanceCharge/Amount"),
    ("UBL-SR-39", "/", "ProjectReference/ID"),
    ("UBL-SR-40", "/", "AccountingCustomerParty/Party/PartyName/Name"),
    ("UBL-SR-45", "/", "PaymentMeans/PaymentDueDate"),
    ("UBL-SR-46", "/", "PaymentMeans/PaymentMeansCode/@name"),
    ("UBL-SR-49", "/", "InvoicePeriod/DescriptionCode"),
    ("UBL-SR-50", "Line_", "Item/Description"),
    ("UBL-SR-51", "PostalAddress|Address", "AddressLine"),
    ("UBL-SR-52", "Line_", "DocumentReference"),
    ("UBL-SR-54", "/", "PaymentMeans/CardAccount"),
    ("UBL-SR-55", "/", "PaymentMeans/PaymentMandate"),
    ("UBL-SR-56", "/", "OriginatorDocumentReference/ID"),
];

pub(super) fn add_rules(rules: &mut Rules) {
    for (id, context, path) in SINGLE {
        rules.in_xml(context).single(id, path);
    }
    parties(rules);
    references(rules);
    for (id, is_charge) in [("UBL-SR-30", false), ("UBL-SR-31", true)] {
        rules
            .in_xml("AllowanceCharge")
            .when(move |allowance_charge, _| allowance_charge.is_charge() == Some(is_charge))
            .single(id, "AllowanceChargeReason");
    }
    for (id, name) in [("UBL-SR-44", "PaymentID"), ("UBL-SR-47", "PaymentMeansCode")] {
        rules.in_xml("/").rule(
            id,
            &format!("PaymentMeans/{name}"),
            "{} must be the same in every payment instruction.",
            move |_, facts| {
                let mut all =
                    facts.tree.nodes().filter(|node| node.key() == name).map(Element::raw);
                all.next().is_none_or(|first| all.all(|other| other == first))
            },
        );
    }
    rules.in_xml("Line_").rule(
        "UBL-SR-48",
        "Item/ClassifiedTaxCategory",
        "A line needs exactly one tax category.",
        |line, _| line.one("Item/ClassifiedTaxCategory").is_some(),
    );
    let is_of_price = |amount: Element<'_>| {
        amount.ancestors().any(|price| price.key() == "Price" && price.has("AllowanceCharge"))
    };
    rules
        .in_xml("*")
        .when(move |element, _| {
            element.name().ends_with("Amount")
                && !element.name().ends_with("PriceAmount")
                && !is_of_price(element)
        })
        .decimals("UBL-DT-01", "");
    rules
        .in_xml("EmbeddedDocumentBinaryObject")
        .rule("UBL-DT-06", "", "{} needs its media type.", |file, _| file.has("@mimeCode"))
        .rule("UBL-DT-07", "", "{} needs its file name.", |file, _| file.has("@filename"));
}

fn parties(rules: &mut Rules) {
    for (id, party, is_vat) in
        [("UBL-SR-12", SELLER, true), ("UBL-SR-13", SELLER, false), ("UBL-SR-18", BUYER, true)]
    {
        rules.in_xml(party).rule(id, "PartyTaxScheme/CompanyID", ONCE, move |party, _| {
            let is_counted = |tax: &Element<'_>| {
                tax.has("CompanyID")
                    && tax.any("TaxScheme", |scheme| {
                        scheme.any("ID", |id| id.raw().eq_ignore_ascii_case("VAT")) == is_vat
                    })
            };
            party.all("PartyTaxScheme").iter().filter(|tax| is_counted(tax)).count() <= 1
        });
    }
    rules.in_xml(SELLER).rule(
        "UBL-SR-42",
        "",
        "The seller may have at most two tax numbers.",
        |seller, _| seller.all("PartyTaxScheme").len() <= 2,
    );
    rules.in_xml("PartyTaxScheme").rule(
        "UBL-SR-53",
        "CompanyID",
        "A tax number needs both its value and its tax scheme.",
        |tax, _| tax.has("TaxScheme/ID") && tax.has("CompanyID"),
    );
    let is_creditor =
        |id: &Element<'_>| id.any("@schemeID", |scheme| scheme.raw().eq_ignore_ascii_case("SEPA"));
    rules.in_xml("/").rule("UBL-SR-29", "BT-90", ONCE, move |_, facts| {
        facts
            .tree
            .nodes()
            .filter(|id| {
                id.key() == "ID" && id.parent().key() == "PartyIdentification" && is_creditor(id)
            })
            .count()
            <= 1
    });
    let payee = rules.in_xml("PayeeParty");
    for (id, path) in [
        ("UBL-SR-19", "PartyName/Name"),
        ("UBL-SR-20", "PartyIdentification/ID"),
        ("UBL-SR-21", "PartyLegalEntity/CompanyID"),
    ] {
        payee.rule(
            id,
            path,
            "{} may stand only once, and only for a payee whose name is not the seller's.",
            move |payee, facts| {
                let is_other = |name: Element<'_>| {
                    facts.root.any(SELLER, |seller| {
                        seller.any("PartyLegalEntity/RegistrationName", |seller_name| {
                            seller_name.raw() != name.raw()
                        })
                    })
                };
                payee
                    .all(path)
                    .iter()
                    .filter(|element| id != "UBL-SR-20" || !is_creditor(element))
                    .count()
                    <= 1
                    && payee.any("PartyName/Name", is_other)
            },
        );
    }
}

fn references(rules: &mut Rules) {
    let is_object = |reference: Element<'_>| reference.is("DocumentTypeCode", "130");
    rules.in_xml("BillingReference").present("UBL-SR-07", "InvoiceDocumentReference/ID");
    rules.in_xml("/").rule("UBL-SR-04", "BT-18", ONCE, move |root, _| {
        root.all("AdditionalDocumentReference")
            .into_iter()
            .filter(|reference| is_object(*reference) && reference.has("ID"))
            .count()
            <= 1
    });
    rules
        .in_xml("AdditionalDocumentReference")
        .rule(
            "UBL-SR-43",
            "ID",
            "Only an invoiced object (type 130) may have a scheme or a type code.",
            move |reference, facts| {
                is_object(reference)
                    || (facts.is_credit_note && reference.is("DocumentTypeCode", "50"))
                    || !(reference.has("ID/@schemeID") || reference.has("DocumentTypeCode"))
            },
        )
        .rule("UBL-CR-666", "ID", "An invoiced object takes no attachment.", move |reference, _| {
            !(is_object(reference) && reference.has("Attachment"))
        })
        .rule(
            "UBL-CR-673",
            "ID",
            "An invoiced object takes no description.",
            move |reference, _| !(is_object(reference) && reference.has("DocumentDescription")),
        );
}
