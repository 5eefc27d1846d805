//! An [`Invoice`] in the model of the `en16931` crate.
//!
//! That model needs every amount, to two decimals. The rules that calculate are not taken from it,
//! so an amount crosses as its sign alone: all that the remaining rules look at.

use en16931::{
    DocumentKind, DocumentReference, InvoiceAmount, Percentage, Quantity, UnitPriceAmount,
    invoice as theirs,
};
use termwise_generated::{Date, Decimal, Identifier, terms, terms::Invoice};

/// The codes of BT-3 that make a credit note.
const CREDIT_NOTES: [&str; 13] =
    ["81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "502", "503", "532"];

pub(crate) fn text(value: &Option<String>) -> Option<String> {
    value.as_deref().map(|text| text.trim().to_owned())
}

pub(crate) fn code(value: &Option<String>) -> Option<theirs::Code> {
    text(value).filter(|code| !code.is_empty()).map(theirs::Code::new)
}

fn required_code(value: &Option<String>) -> theirs::Code {
    theirs::Code::new(text(value).unwrap_or_default())
}

fn reference(value: &Option<String>) -> Option<DocumentReference> {
    text(value).map(DocumentReference::new)
}

fn identifier(id: &Identifier) -> en16931::Identifier {
    match text(&id.scheme) {
        Some(scheme) => en16931::Identifier::schemed(id.value.trim(), scheme),
        None => en16931::Identifier::new(id.value.trim()),
    }
}

fn date(value: Option<Date>) -> Option<en16931::Date> {
    value.and_then(|date| en16931::Date::new(date.year().into(), date.month(), date.day()).ok())
}

fn sign(value: Decimal) -> InvoiceAmount {
    InvoiceAmount::from_minor_units(value.cmp(&Decimal::ZERO) as i64)
}

fn amount(value: Option<Decimal>) -> InvoiceAmount {
    sign(value.unwrap_or_default())
}

/// A price, quantity or rate, as its sign.
fn signum(value: Decimal) -> rust_decimal::Decimal {
    sign(value).to_minor_units().into()
}

fn percentage(value: Option<Decimal>) -> Option<Percentage> {
    value.map(|value| Percentage::new(signum(value)))
}

fn vat(category: &Option<String>, rate: Option<Decimal>) -> theirs::LineVat {
    theirs::LineVat { category: required_code(category), rate: percentage(rate) }
}

// The groups that these take are of one form, but each of its own type.
macro_rules! address {
    ($address:expr) => {
        theirs::PostalAddress {
            line1: text(&$address.line1),
            line2: text(&$address.line2),
            line3: text(&$address.line3),
            city: text(&$address.city),
            post_code: text(&$address.post_code),
            subdivision: text(&$address.subdivision),
            country: code(&$address.country),
        }
    };
}

macro_rules! party {
    ($party:expr) => {
        theirs::Party {
            name: text(&$party.name),
            trading_name: text(&$party.trading_name),
            legal_registration: $party.legal_id.as_ref().map(identifier),
            vat_identifier: text(&$party.vat_id),
            electronic_address: $party.electronic_address.as_ref().map(identifier),
            address: address!($party.address()),
            contact: theirs::Contact {
                name: text(&$party.contact().name),
                phone: text(&$party.contact().telephone),
                email: text(&$party.contact().email),
            },
            ..theirs::Party::default()
        }
    };
}

macro_rules! adjustments {
    ($list:expr, $name:ident $(, $vat:ident)?) => {
        $list.iter().map(|item| theirs::$name {
            amount: amount(item.amount),
            base_amount: item.base_amount.map(sign),
            percentage: percentage(item.percentage),
            reason: text(&item.reason),
            reason_code: code(&item.reason_code),
            $($vat: $vat(&item.vat_category, item.vat_rate),)?
        }).collect()
    };
}

/// The invoice without its payment instructions, of which their model holds only one.
pub(crate) fn invoice(ours: &Invoice) -> theirs::Invoice {
    let mut invoice = theirs::Invoice::default();
    let is_credit_note =
        text(&ours.type_code).is_some_and(|code| CREDIT_NOTES.contains(&code.as_str()));
    invoice.kind = if is_credit_note { DocumentKind::CreditNote } else { DocumentKind::Invoice };
    header(ours, &mut invoice);
    parties(ours, &mut invoice);
    invoice.allowances = adjustments!(ours.allowances, DocumentAllowanceCharge, vat);
    invoice.charges = adjustments!(ours.charges, DocumentAllowanceCharge, vat);
    invoice.vat_breakdown = ours.vat_breakdown.iter().map(breakdown).collect();
    invoice.attachments = ours.documents.iter().map(document).collect();
    invoice.lines = ours.lines.iter().map(line).collect();
    let totals = ours.totals();
    // Where both currencies are the same, one total serves for both.
    let same_currency =
        totals.vat.filter(|_| ours.vat_currency.is_some() && ours.vat_currency == ours.currency);
    invoice.totals.vat_total = totals.vat.map(sign);
    invoice.totals.vat_total_accounting = totals.vat_in_vat_currency.or(same_currency).map(sign);
    invoice.totals.due = amount(totals.due);
    invoice
}

fn header(ours: &Invoice, invoice: &mut theirs::Invoice) {
    invoice.specification_id = text(&ours.process().specification);
    invoice.business_process = text(&ours.process().business_process);
    invoice.number = text(&ours.number);
    invoice.issue_date = date(ours.issue_date);
    invoice.type_code = code(&ours.type_code);
    invoice.currency = code(&ours.currency);
    invoice.vat_accounting_currency = code(&ours.vat_currency);
    invoice.vat_point_date = date(ours.vat_point_date);
    invoice.vat_point_date_code = code(&ours.vat_point_date_code);
    invoice.due_date = date(ours.due_date);
    invoice.buyer_reference = text(&ours.buyer_reference);
    invoice.project_reference = reference(&ours.project_reference);
    invoice.contract_reference = reference(&ours.contract_reference);
    invoice.purchase_order_reference = reference(&ours.purchase_order_reference);
    invoice.sales_order_reference = reference(&ours.sales_order_reference);
    invoice.receiving_advice_reference = reference(&ours.receiving_advice_reference);
    invoice.despatch_advice_reference = reference(&ours.despatch_advice_reference);
    invoice.tender_reference = reference(&ours.tender_reference);
    invoice.object_identifier = ours.object_id.as_ref().map(identifier);
    invoice.accounting_reference = text(&ours.accounting_reference);
    invoice.payment_terms = text(&ours.payment_terms);
    invoice.invoicing_period = ours
        .period
        .as_ref()
        .map(|period| theirs::Period { start: date(period.start), end: date(period.end) });
    invoice.notes = ours
        .notes
        .iter()
        .map(|note| theirs::InvoiceNote {
            subject_code: code(&note.subject_code),
            note: text(&note.text),
        })
        .collect();
    let preceding = |other: &terms::PrecedingInvoiceReference| theirs::PrecedingInvoice {
        reference: text(&other.number).unwrap_or_default().into(),
        issue_date: date(other.issue_date),
    };
    invoice.preceding_invoices = ours.preceding_invoices.iter().map(preceding).collect();
}

fn parties(ours: &Invoice, invoice: &mut theirs::Invoice) {
    let (seller, buyer) = (ours.seller(), ours.buyer());
    invoice.seller = party!(seller);
    invoice.seller.identifiers = seller.ids.iter().map(identifier).collect();
    invoice.seller.tax_registration = text(&seller.tax_registration_id);
    invoice.seller.additional_legal_information = text(&seller.legal_information);
    invoice.buyer = party!(buyer);
    invoice.buyer.identifiers = buyer.id.iter().map(identifier).collect();
    invoice.payee = ours.payee.as_ref().map(|payee| theirs::Payee {
        name: text(&payee.name),
        identifier: payee.id.as_ref().map(identifier),
        legal_registration: payee.legal_id.as_ref().map(identifier),
    });
    invoice.tax_representative =
        ours.tax_representative.as_ref().map(|party| theirs::TaxRepresentative {
            name: text(&party.name),
            vat_identifier: text(&party.vat_id),
            address: address!(party.address()),
        });
    invoice.delivery = ours.delivery.as_ref().map(|delivery| theirs::Delivery {
        party_name: text(&delivery.party_name),
        location: delivery.location_id.as_ref().map(identifier),
        date: date(delivery.date),
        address: delivery.address.as_ref().map(|address| address!(address)),
    });
}

fn breakdown(entry: &terms::VatBreakdown) -> theirs::VatBreakdown {
    theirs::VatBreakdown {
        taxable_amount: amount(entry.taxable_amount),
        tax_amount: amount(entry.tax_amount),
        category: required_code(&entry.category),
        rate: percentage(entry.rate),
        exemption_reason: text(&entry.exemption_reason),
        exemption_reason_code: code(&entry.exemption_reason_code),
    }
}

fn document(document: &terms::AdditionalSupportingDocument) -> theirs::SupportingDocument {
    // No rule reads a file's content or name.
    let attachment = document
        .attachment
        .as_ref()
        .and_then(|file| en16931::Attachment::new(Vec::new(), text(&file.mime_code)?, "file").ok());
    theirs::SupportingDocument {
        reference: text(&document.reference).unwrap_or_default().into(),
        description: text(&document.description),
        uri: text(&document.location),
        attachment,
    }
}

fn line(line: &terms::InvoiceLine) -> theirs::InvoiceLine {
    let (price, item) = (line.price(), line.item());
    let unit_price = |value| UnitPriceAmount::new(signum(value));
    theirs::InvoiceLine {
        id: text(&line.id).unwrap_or_default(),
        note: text(&line.note),
        order_line_reference: reference(&line.order_line_reference),
        accounting_reference: text(&line.accounting_reference),
        object_identifier: line.object_id.as_ref().map(identifier),
        quantity: Quantity::new(signum(line.quantity.unwrap_or_default())),
        unit_code: required_code(&line.unit_code),
        net_amount: amount(line.net_amount),
        period: line
            .period
            .as_ref()
            .map(|period| theirs::Period { start: date(period.start), end: date(period.end) }),
        allowances: adjustments!(line.allowances, LineAllowanceCharge),
        charges: adjustments!(line.charges, LineAllowanceCharge),
        price: theirs::PriceDetails {
            net_price: unit_price(price.net.unwrap_or_default()),
            price_discount: price.discount.map(unit_price),
            gross_price: price.gross.map(unit_price),
            base_quantity: price.base_quantity.map(|value| Quantity::new(signum(value))),
            base_quantity_code: code(&price.base_unit_code),
        },
        vat: vat(&line.vat().category, line.vat().rate),
        item: theirs::Item {
            name: text(&item.name),
            description: text(&item.description),
            seller_identifier: text(&item.seller_id),
            buyer_identifier: text(&item.buyer_id),
            standard_identifier: item.standard_id.as_ref().map(identifier),
            classification_identifiers: item.classifications.iter().map(identifier).collect(),
            origin_country: code(&item.origin_country),
            attributes: item
                .attributes
                .iter()
                .map(|a| theirs::ItemAttribute { name: text(&a.name), value: text(&a.value) })
                .collect(),
        },
    }
}
