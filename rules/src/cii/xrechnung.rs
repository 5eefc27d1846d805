//! The fatal rules of XRechnung 3.0 for CII: Germany's `BR-DE-*`, and those of Peppol's that it
//! adopts. Its warnings are the same as for UBL, and are judged on the terms.

use std::collections::HashSet;

use super::{
    facts::{ADJUSTMENT, AGREEMENT, BREAKDOWN, DELIVERY, LINE, MEANS, RATE, SETTLEMENT, TOTALS},
    totals::tax_totals,
};
use crate::{
    engine::{Rules, Tolerance},
    facts::Taxed,
    number::Number,
    peppol::germany::has_valid_discounts,
    tree::Element,
    xrechnung::adopts_peppol,
};

/// The parts of a direct debit (BG-19), from the settlement. CII has no element for the group.
const MANDATE: &str = "SpecifiedTradePaymentTerms/DirectDebitMandateID";
const CREDITOR: &str = "CreditorReferenceID";
const DEBITED: &str =
    "SpecifiedTradeSettlementPaymentMeans/PayerPartyDebtorFinancialAccount/IBANID";

pub(super) fn add_rules(rules: &mut Rules) {
    let mut adopted = Rules::default();
    of_peppol(&mut adopted);
    prices_and_amounts(&mut adopted);
    for context in &mut adopted.contexts {
        context.when(|_, facts| adopts_peppol(facts));
    }
    rules.contexts.append(&mut adopted.contexts);
    of_germany(rules);
    payment(rules);
}

fn of_germany(rules: &mut Rules) {
    let seller = format!("{AGREEMENT}/SellerTradeParty");
    let message = "The seller needs a VAT number, a tax number or a representative.";
    rules
        .at(AGREEMENT)
        .filled("BR-DE-15", "BuyerReference")
        .rule("BR-DE-16", "SellerTradeParty", message, |agreement, facts| {
            let codes = ["S", "Z", "E", "AE", "K", "G", "L", "M"];
            let is_number = |id: Element<'_>| {
                id.is_filled() && (id.is("@schemeID", "VA") || id.is("@schemeID", "FC"))
            };
            facts.uses(|usage| {
                usage.taxed == Taxed::Line && usage.is_vat && codes.contains(&usage.code)
            }) == 0
                || agreement.has("SellerTaxRepresentativeTradeParty")
                || agreement.any("SellerTradeParty/SpecifiedTaxRegistration/ID", is_number)
        })
        .rule(
            "BR-DE-22",
            "AdditionalReferencedDocument",
            "Each attachment needs a file name of its own.",
            |agreement, _| {
                let mut names = HashSet::new();
                !agreement.any("AdditionalReferencedDocument", |reference| {
                    let name = reference.first("AttachmentBinaryObject/@filename");
                    name.is_some_and(|name| !names.insert(name.raw()))
                })
            },
        );
    rules.at(&seller).present("BR-DE-2", "DefinedTradeContact");
    for (party, city, code) in [
        (seller.clone(), "BR-DE-3", "BR-DE-4"),
        (format!("{AGREEMENT}/BuyerTradeParty"), "BR-DE-8", "BR-DE-9"),
        (format!("{DELIVERY}/ShipToTradeParty"), "BR-DE-10", "BR-DE-11"),
    ] {
        rules
            .at(&format!("{party}/PostalTradeAddress"))
            .filled(city, "CityName")
            .filled(code, "PostcodeCode");
    }
    rules
        .at(&format!("{seller}/DefinedTradeContact"))
        .rule(
            "BR-DE-5",
            "PersonName",
            "The contact needs a person's or a department's name.",
            |contact, _| {
                contact.any("PersonName", Element::is_filled)
                    || contact.any("DepartmentName", Element::is_filled)
            },
        )
        .filled("BR-DE-6", "TelephoneUniversalCommunication/CompleteNumber")
        .filled("BR-DE-7", "EmailURIUniversalCommunication/URIID");
    rules.at(BREAKDOWN).filled("BR-DE-14", RATE);
    let message = "In {}, a line that starts with # must be as #SKONTO#TAGE=14#PROZENT=2.00#, and end in a line break.";
    rules.at(&format!("{SETTLEMENT}/SpecifiedTradePaymentTerms")).rule(
        "BR-DE-18",
        "Description",
        message,
        |terms, _| terms.first("Description").is_none_or(|text| has_valid_discounts(text.raw())),
    );
}

fn payment(rules: &mut Rules) {
    const ACCOUNT: &str = "PayeePartyCreditorFinancialAccount";
    const CARD: &str = "ApplicableTradeSettlementFinancialCard";
    const DEBTOR: &str = "PayerPartyDebtorFinancialAccount/IBANID";
    let is_debited = |settlement: Element<'_>| {
        [MANDATE, CREDITOR, DEBITED].iter().any(|path| settlement.has(path))
    };
    rules
        .at(SETTLEMENT)
        .present("BR-DE-1", MEANS)
        .rule(
            "BR-DE-30",
            CREDITOR,
            "A direct debit needs {}, with a mandate or an account.",
            move |settlement, _| {
                !is_debited(settlement)
                    || (settlement.has(CREDITOR)
                        && (settlement.has(MANDATE) || settlement.has(DEBITED)))
            },
        )
        .rule(
            "BR-DE-31",
            DEBITED,
            "A direct debit needs the debited account, with a mandate or a creditor.",
            move |settlement, _| {
                !is_debited(settlement)
                    || (settlement.has(DEBITED)
                        && (settlement.has(MANDATE) || settlement.has(CREDITOR)))
            },
        );
    let kinds: [(&str, &[&str], &str); 3] = [
        ("BR-DE-23", &["30", "58"], "a credit transfer"),
        ("BR-DE-24", &["48", "54", "55"], "a card"),
        ("BR-DE-25", &["59"], "a direct debit"),
    ];
    for (index, (id, codes, kind)) in kinds.into_iter().enumerate() {
        // For each means of this kind, whether it has the details of each of the three kinds.
        let details = move |settlement: Element<'_>| {
            let has_debit = settlement.has(MANDATE) || settlement.has(CREDITOR);
            let of_kind = settlement
                .all(MEANS)
                .into_iter()
                .filter(|means| codes.contains(&means.text("TypeCode")));
            of_kind
                .map(|means| [means.has(ACCOUNT), means.has(CARD), has_debit || means.has(DEBTOR)])
                .collect::<Vec<_>>()
        };
        rules
            .at(SETTLEMENT)
            .rule(
                &format!("{id}-a"),
                MEANS,
                &format!("This means of payment needs the details of {kind}."),
                move |settlement, _| details(settlement).iter().all(|has| has[index]),
            )
            .rule(
                &format!("{id}-b"),
                MEANS,
                &format!("With this means of payment, only the details of {kind} may be given."),
                move |settlement, _| {
                    details(settlement)
                        .iter()
                        .all(|has| (0..has.len()).all(|other| other == index || !has[other]))
                },
            );
    }
    let message = "A direct debit needs a mandate reference.";
    rules.at(SETTLEMENT).when(|_, facts| adopts_peppol(facts)).rule(
        "PEPPOL-EN16931-R061",
        MANDATE,
        message,
        |settlement, _| {
            settlement.has(MANDATE)
                || !settlement.any(MEANS, |means| ["49", "59"].contains(&means.text("TypeCode")))
        },
    );
}

fn of_peppol(rules: &mut Rules) {
    rules
        .at("ExchangedDocumentContext")
        .present("PEPPOL-EN16931-R001", "BusinessProcessSpecifiedDocumentContextParameter/ID");
    rules.at("*").rule("PEPPOL-EN16931-R008", "", "{} must not be empty.", |element, _| {
        element.key() == DELIVERY
            || element.elements().next().is_some()
            || element.is_filled()
            || element.key().is_empty()
    });
    rules.at("BuyerTradeParty").present("PEPPOL-EN16931-R010", "URIUniversalCommunication/URIID");
    rules.at("SellerTradeParty").present("PEPPOL-EN16931-R020", "URIUniversalCommunication/URIID");
    let taxes = format!("{TOTALS}/TaxTotalAmount");
    let stated = |settlement: Element<'_>, currency: Option<&str>| {
        settlement.first(TOTALS).map_or(Vec::new(), |totals| tax_totals(totals, currency))
    };
    rules
        .at(SETTLEMENT)
        .rule(
            "PEPPOL-EN16931-R005",
            "TaxCurrencyCode",
            "{} must differ from the invoice's currency.",
            |_, facts| {
                facts
                    .tax_currency
                    .is_none_or(|tax| tax.trim_ascii() != facts.currency.unwrap_or("").trim_ascii())
            },
        )
        .rule(
            "PEPPOL-EN16931-R053",
            &taxes,
            "Only one {} may be in the invoice's currency.",
            move |settlement, facts| stated(settlement, facts.currency).len() <= 1,
        )
        .rule(
            "PEPPOL-EN16931-R054",
            &taxes,
            "One {} must be in another currency if BT-6 is given, and none otherwise.",
            |settlement, facts| {
                let currencies = settlement.all(&format!("{TOTALS}/TaxTotalAmount/@currencyID"));
                let others = currencies
                    .iter()
                    .filter(|stated| facts.currency.is_some_and(|code| code != stated.raw()));
                others.count() == usize::from(facts.tax_currency.is_some())
            },
        )
        .rule(
            "PEPPOL-EN16931-R055",
            &taxes,
            "The VAT totals in the two currencies must have the same sign.",
            move |settlement, facts| {
                let [totals, others] =
                    [facts.currency, facts.tax_currency].map(|code| stated(settlement, code));
                let has_sign = |amounts: &[Number], sign| {
                    amounts.iter().any(|amount| (*amount < Number::ZERO) == sign)
                };
                facts.tax_currency.is_none()
                    || totals.is_empty()
                    || [true, false]
                        .into_iter()
                        .any(|sign| has_sign(&totals, sign) && has_sign(&others, sign))
            },
        );
    for (id, end, is_start) in [
        ("PEPPOL-EN16931-R110", "StartDateTime", true),
        ("PEPPOL-EN16931-R111", "EndDateTime", false),
    ] {
        let message = "A line's period must be within the invoice's.";
        rules.at(&format!("SpecifiedLineTradeSettlement/BillingSpecifiedPeriod/{end}")).rule(
            id,
            "",
            message,
            move |date, facts| {
                let Some(limit) = facts.period.and_then(|period| period.first(end)) else {
                    return true;
                };
                let days = date.first("DateTimeString").zip(limit.first("DateTimeString"));
                days.is_some_and(|(day, limit)| {
                    if is_start { day.raw() >= limit.raw() } else { day.raw() <= limit.raw() }
                })
            },
        );
    }
    let references = "SpecifiedLineTradeSettlement/AdditionalReferencedDocument";
    let message = "A line's {} is only for its object, with the TypeCode 130.";
    rules.at(LINE).rule("PEPPOL-EN16931-R101", references, message, move |line, _| {
        !line.has(references) || line.any(references, |reference| reference.is("TypeCode", "130"))
    });
}

fn prices_and_amounts(rules: &mut Rules) {
    let message = "{} must be its percentage of its base amount.";
    rules
        .at(ADJUSTMENT)
        .rule("PEPPOL-EN16931-R040", "ActualAmount", message, |adjustment, facts| {
            if !(adjustment.has("CalculationPercent") && adjustment.has("BasisAmount")) {
                return true;
            }
            let expected =
                adjustment.number("BasisAmount").percent(adjustment.number("CalculationPercent"));
            let slack = Number::cents_of(if facts.currency == Some("HUF") { 50 } else { 2 });
            (adjustment.number("ActualAmount").or_zero() - expected).abs() <= slack
        })
        .rule("PEPPOL-EN16931-R041", "BasisAmount", "A percentage needs {}.", |adjustment, _| {
            adjustment.has("BasisAmount") || !adjustment.has("CalculationPercent")
        })
        .rule(
            "PEPPOL-EN16931-R042",
            "CalculationPercent",
            "A base amount needs {}.",
            |adjustment, _| adjustment.has("CalculationPercent") || !adjustment.has("BasisAmount"),
        );
    let indicator = "ChargeIndicator/Indicator";
    for (id, context) in [
        ("PEPPOL-EN16931-R043-1", ADJUSTMENT),
        ("PEPPOL-EN16931-R043-2", "AppliedTradeAllowanceCharge"),
    ] {
        rules.at(context).rule(id, indicator, "{} must be true or false.", move |adjustment, _| {
            ["true", "false"].contains(&adjustment.text(indicator))
        });
    }
    let discount = "AppliedTradeAllowanceCharge/ActualAmount";
    rules.at("SpecifiedLineTradeAgreement/GrossPriceProductTradePrice").rule(
        "PEPPOL-EN16931-R044",
        discount,
        "A price may have a discount, but no charge.",
        move |price, _| {
            !price.has(discount)
                || price.is("AppliedTradeAllowanceCharge/ChargeIndicator/Indicator", "false")
        },
    );
    let gross = "GrossPriceProductTradePrice/ChargeAmount";
    rules.at("SpecifiedLineTradeAgreement").when(move |agreement, _| agreement.has(gross)).equals(
        "PEPPOL-EN16931-R046",
        "NetPriceProductTradePrice/ChargeAmount",
        ("BT-148 - BT-147", Tolerance::Exact),
        move |agreement, _| {
            let discount = agreement
                .number("GrossPriceProductTradePrice/AppliedTradeAllowanceCharge/ActualAmount");
            agreement.number(gross) - discount.or_zero()
        },
    );
    rules
        .at("NetPriceProductTradePrice/BasisQuantity|GrossPriceProductTradePrice/BasisQuantity")
        .rule("PEPPOL-EN16931-R121", "", "{} must be above zero.", |quantity, _| {
            quantity.number("") > Number::ZERO
        })
        .rule(
            "PEPPOL-EN16931-R130",
            "",
            "{} must have the unit of the billed quantity.",
            |quantity, _| {
                let line = quantity.parent().parent().parent();
                quantity.first("@unitCode").is_none_or(|unit| {
                    line.is("SpecifiedLineTradeDelivery/BilledQuantity/@unitCode", unit.raw())
                })
            },
        );
}
