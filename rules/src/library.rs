//! Runs the `en16931` crate's rules, and puts its findings in our terms.

use en16931::{Group, invoice as theirs, profiles, validation};
use termwise_generated::terms::{Invoice, PaymentInstructions};

use crate::{
    Finding, Profile, Severity, arithmetic,
    bridge::{self, code, text},
    presence,
};

/// The rules about each kind of payment means. The others hold for the rest of the invoice.
const TRANSFER: &[&str] = &["BR-49", "BR-50", "BR-61", "BR-CL-16"];
const CARD: &[&str] = &["BR-51"];
const DEBIT: &[&str] = &["PEPPOL-EN16931-R061"];

pub(crate) fn check(invoice: &Invoice, profile: Profile) -> Vec<Finding> {
    let profile =
        if profile == Profile::Peppol { &profiles::PEPPOL_BIS_3 } else { &profiles::EN16931 };
    // The others are not even run: one of them takes time for each line times each VAT rate.
    let all = validation::rules::CORE.iter().chain(profile.extra_rules);
    let rules: Vec<_> = all.copied().filter(|rule| counts(rule.id.as_str())).collect();
    let validate = |invoice: &theirs::Invoice| validation::validate_with(invoice, &rules);
    let report = validate(&bridge::invoice(invoice));
    let mut findings: Vec<_> =
        report.findings().iter().map(|finding| translate(finding, finding.path.index)).collect();
    // An absent address crosses as an empty one, and must not be faulted for its country as well.
    findings.retain(|finding| match finding.rule.as_str() {
        "BR-09" => invoice.seller().address.is_some(),
        "BR-11" => invoice.buyer().address.is_some(),
        "BR-20" => invoice.tax_representative().address.is_some(),
        _ => true,
    });
    // The library checks only the seller's and the buyer's country against the code list.
    for (term, country) in [
        ("BT-69", &invoice.tax_representative().address().country),
        ("BT-80", &invoice.delivery().address().country),
    ] {
        let mut alone = theirs::Invoice::default();
        alone.seller.address.country = code(country);
        let report = validate(&alone);
        let own = report.findings().iter().filter(|finding| finding.rule == "BR-CL-14");
        findings.extend(
            own.map(|finding| Finding::new(&finding.rule, term, &[], finding.message.clone())),
        );
    }
    for (index, payment) in
        invoice.payments.iter().enumerate().filter(|(_, payment)| !is_only_creditor(payment))
    {
        for (rules, means) in means(payment) {
            let mut alone = theirs::Invoice::default();
            alone.payment = Some(theirs::PaymentInstructions {
                means_code: code(&payment.means_code),
                means_text: None,
                remittance_information: None,
                means,
            });
            let report = validate(&alone);
            findings.extend(
                report
                    .findings()
                    .iter()
                    .filter(|finding| rules.contains(&finding.rule.as_str()))
                    .map(|finding| translate(finding, Some(index))),
            );
        }
    }
    findings
}

/// Whether a rule is official, and is not judged elsewhere.
fn counts(rule: &str) -> bool {
    let is_unofficial = rule.starts_with("EN-") || rule == "BR-CO-25";
    !is_unofficial && !arithmetic::judges(rule) && !presence::RULES.contains(&rule)
}

/// Several formats keep BT-90 with a party, where it can stand without any payment instruction.
fn is_only_creditor(payment: &PaymentInstructions) -> bool {
    let mut only = PaymentInstructions::default();
    only.direct_debit_mut().creditor_id.clone_from(&payment.direct_debit().creditor_id);
    only.direct_debit().creditor_id.is_some() && *payment == only
}

fn means(
    payment: &PaymentInstructions,
) -> [(&'static [&'static str], Option<theirs::PaymentMeans>); 3] {
    let transfer = payment.transfer.as_ref().map(|transfer| {
        let (account_identifier, account_name, provider_identifier) =
            (text(&transfer.account_id), text(&transfer.account_name), text(&transfer.provider_id));
        theirs::PaymentMeans::CreditTransfer(vec![theirs::CreditTransfer {
            account_identifier,
            account_name,
            provider_identifier,
        }])
    });
    let card = payment.card.as_ref().map(|card| {
        theirs::PaymentMeans::Card(theirs::PaymentCard {
            primary_account_number: text(&card.number),
            holder_name: text(&card.holder_name),
        })
    });
    let debit = payment.direct_debit.as_ref().map(|debit| {
        let (mandate_reference, creditor_identifier, debited_account) =
            (text(&debit.mandate_id), text(&debit.creditor_id), text(&debit.account_id));
        theirs::PaymentMeans::DirectDebit(theirs::DirectDebit {
            mandate_reference,
            creditor_identifier,
            debited_account,
        })
    });
    [(TRANSFER, transfer), (CARD, card), (DEBIT, debit)]
}

fn translate(finding: &validation::Finding, index: Option<usize>) -> Finding {
    let group = match finding.path.group {
        Group::Seller => "BG-4",
        Group::Buyer => "BG-7",
        Group::Payee => "BG-10",
        Group::TaxRepresentative => "BG-11",
        Group::Delivery => "BG-13",
        Group::Payment => "BG-16",
        Group::DocumentAllowance => "BG-20",
        Group::DocumentCharge => "BG-21",
        Group::Totals => "BG-22",
        Group::VatBreakdown => "BG-23",
        Group::Attachment => "BG-24",
        Group::Line => "BG-25",
        _ => "",
    };
    let term = finding.path.term.map_or(group.to_owned(), |term| term.to_string());
    let severity = if finding.severity == validation::Severity::Fatal {
        Severity::Error
    } else {
        Severity::Warning
    };
    Finding {
        severity,
        ..Finding::new(&finding.rule, &term, index.as_slice(), finding.message.clone())
    }
}
