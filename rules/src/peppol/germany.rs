//! `DE-R-*`: for an invoice within Germany. XRechnung has the same rules, as `BR-DE-*`.

use std::collections::HashSet;

use super::check_digits::{digits, is_iban};
use crate::{
    engine::Rules,
    facts::{BUYER, Facts, REPRESENTATIVE, SELLER, Taxed},
    tree::Element,
};

/// `applies` says which invoices the rules are for.
pub(crate) fn add_rules(rules: &mut Rules, applies: fn(&Facts<'_>) -> bool) {
    let guard = move |_: Element<'_>, facts: &Facts<'_>| applies(facts);
    rules
        .at("/")
        .when(guard)
        .present("DE-R-001", "PaymentMeans")
        .filled("DE-R-015", "BuyerReference")
        .rule("DE-R-016", "BT-31", "The seller needs {}, a tax number (BT-32) or a representative (BG-11).", |root, facts| {
            let is_taxed = facts.uses(|usage| usage.taxed != Taxed::Breakdown && ["S", "Z", "E", "AE", "K", "G", "L", "M"].contains(&usage.code)) > 0;
            !is_taxed || root.has(REPRESENTATIVE) || root.any(SELLER, |seller| seller.any("PartyTaxScheme/CompanyID", |id| !id.text("").is_empty()))
        })
        .rule("DE-R-017", "TypeCode_", "{} should be 326, 380, 381, 384, 389, 875, 876 or 877.", |root, _| {
            ["326", "380", "381", "384", "389", "875", "876", "877"].contains(&root.text("TypeCode_"))
        })
        .warning()
        .rule("DE-R-018", "PaymentTerms/Note", "In {}, a line that starts with # must be as #SKONTO#TAGE=14#PROZENT=2.00#, and end in a line break.", |root, _| {
            root.first("PaymentTerms/Note").is_none_or(|note| has_valid_discounts(note.raw()))
        })
        .rule("DE-R-022", "BT-125", "Each {} needs a file name of its own.", |root, _| {
            let mut names = HashSet::new();
            !root.any("AdditionalDocumentReference/Attachment/EmbeddedDocumentBinaryObject/@filename", |name| !names.insert(name.raw()))
        })
        .rule("DE-R-026", "BG-3", "A corrected invoice should have {}.", |root, _| {
            root.text("TypeCode_") != "384" || root.has("BillingReference/InvoiceDocumentReference")
        })
        .warning()
        .rule("DE-R-030", "BT-90", "A direct debit needs {}.", |root, _| {
            let has_creditor = |party| root.any(party, |element| element.is("PartyIdentification/ID/@schemeID", "SEPA"));
            !root.has("PaymentMeans/PaymentMandate") || has_creditor(SELLER) || has_creditor("PayeeParty")
        })
        .rule("DE-R-031", "BT-91", "A direct debit needs {}.", |root, _| {
            !root.has("PaymentMeans/PaymentMandate") || root.has("PaymentMeans/PaymentMandate/PayerFinancialAccount/ID")
        });
    rules.at("/AccountingSupplierParty").when(guard).present("DE-R-002", "Party/Contact");
    for (address, city, code) in [
        (format!("{SELLER}/PostalAddress"), "DE-R-003", "DE-R-004"),
        (format!("{BUYER}/PostalAddress"), "DE-R-008", "DE-R-009"),
        ("/Delivery/DeliveryLocation/Address".to_owned(), "DE-R-010", "DE-R-011"),
    ] {
        rules.at(&address).when(guard).filled(city, "CityName").filled(code, "PostalZone");
    }
    rules
        .at(&format!("{SELLER}/Contact"))
        .when(guard)
        .filled("DE-R-005", "Name")
        .filled("DE-R-006", "Telephone")
        .filled("DE-R-007", "ElectronicMail")
        .rule("DE-R-027", "Telephone", "{} should have at least three digits.", |contact, _| {
            contact.text("Telephone").bytes().filter(u8::is_ascii_digit).count() >= 3
        })
        .warning()
        .rule("DE-R-028", "ElectronicMail", "{} should be an e-mail address.", |contact, _| {
            is_email(contact.text("ElectronicMail"))
        })
        .warning();
    rules.at("/TaxTotal/TaxSubtotal").when(guard).filled("DE-R-014", "TaxCategory/Percent");
    payment(rules, applies);
}

fn payment(rules: &mut Rules, applies: fn(&Facts<'_>) -> bool) {
    const KINDS: [(&str, &[&str], &str); 3] = [
        ("DE-R-023", &["30", "58"], "PayeeFinancialAccount"),
        ("DE-R-024", &["48", "54", "55"], "CardAccount"),
        ("DE-R-025", &["59"], "PaymentMandate"),
    ];
    for (id, codes, details_path) in KINDS {
        rules
            .at("/PaymentMeans")
            .when(move |means, facts| {
                applies(facts) && codes.contains(&means.text("PaymentMeansCode"))
            })
            .present(&format!("{id}-1"), details_path)
            .rule(
                &format!("{id}-2"),
                details_path,
                "With this means of payment, only {} may be given.",
                move |means, _| {
                    KINDS.iter().all(|(.., other)| *other == details_path || !means.has(other))
                },
            );
    }
    for (id, code, account) in [
        ("DE-R-019", "58", "PayeeFinancialAccount/ID"),
        ("DE-R-020", "59", "PaymentMandate/PayerFinancialAccount/ID"),
    ] {
        rules
            .at("/PaymentMeans")
            .when(move |means, facts| applies(facts) && means.text("PaymentMeansCode") == code)
            .rule(id, account, "For SEPA, {} should be an IBAN.", move |means, _| {
                is_iban(means.text(account))
            })
            .warning();
    }
}

/// Whether each line of the payment terms that starts with `#` is a valid cash discount and ends in
/// a line break.
pub(crate) fn has_valid_discounts(terms: &str) -> bool {
    let is_amount = |text: &str| {
        text.split_once('.').is_some_and(|(whole, cents)| {
            digits(whole).is_some() && digits(cents).is_some_and(|cents| cents.len() == 2)
        })
    };
    let is_discount = |line: &str| {
        let fields =
            line.strip_prefix("#SKONTO#TAGE=")?.strip_suffix('#')?.split_once("#PROZENT=")?;
        let (rate, base) = fields.1.split_once("#BASISBETRAG=").unwrap_or((fields.1, "0.00"));
        Some(
            digits(fields.0).is_some()
                && is_amount(rate)
                && is_amount(base.strip_prefix('-').unwrap_or(base)),
        )
    };
    let mut stated = terms.split_inclusive('\n').filter(|line| line.trim().starts_with('#'));
    stated.all(|line| line.ends_with('\n') && is_discount(line.trim()) == Some(true))
}

fn is_email(text: &str) -> bool {
    let Some((name, host)) = text.split_once('@') else { return false };
    let is_word = |word: &str| {
        !word.is_empty()
            && word.chars().all(|c| c.is_ascii_alphanumeric() || "!#$%&\"*+/=?^_`{|}~-".contains(c))
    };
    let is_label = |label: &str| {
        !label.is_empty()
            && !label.starts_with('-')
            && !label.ends_with('-')
            && label.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
    };
    name.split('.').all(is_word) && host.contains('.') && host.split('.').all(is_label)
}
