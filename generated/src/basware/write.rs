// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `basware` documents, as `mappings/basware.toml` says.

use termwise_runtime::mapping::{Implied, Prefix, Writer, matches};

use crate::terms;
use super::codes;
use super::types::*;

fn write_additional_supporting_document(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<AdditionalDocumentReference> {
    let id = w
        .text("/BG-24/*/BT-122", additional_supporting_document.reference.as_ref())
        .required();
    Some(AdditionalDocumentReference {
        id: id?,
        scheme_id: None,
        issue_date: None,
        type_code: None,
    })
}

fn write_bank_assigned_creditor_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .shared(
            "/BG-16/*/BG-19/BT-90",
            &invoice.payments,
            |payment_instructions| {
                payment_instructions.direct_debit().creditor_id.as_ref()
            },
        )
        .required();
    let scheme_id = w.constant("SEPA");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer(invoice: &terms::Invoice, w: &mut Writer) -> Option<Party> {
    let mut endpoint = w.items(0, 1);
    w.one(
        &mut endpoint,
        |w| {
            write_buyer_electronic_address(invoice, w)
                .filter(|item| matches(Some(&item.id), &["????:*"]))
        },
    );
    w.one(&mut endpoint, |w| write_buyer_electronic_address_in_invoice_post(invoice, w));
    let endpoint = w.single(endpoint, "/BG-7/BT-49/value");
    let mut party_identifications = w.items(0, usize::MAX);
    w.one(&mut party_identifications, |w| write_buyer_party_identifications(invoice, w));
    let party_identifications = w.list(party_identifications);
    let postal_address = w.optional(|w| write_buyer_postal_address(invoice, w));
    let party_tax_scheme = w.optional(|w| write_buyer_party_tax_scheme(invoice, w));
    let mut party_legal_entities = w.items(0, usize::MAX);
    w.one(&mut party_legal_entities, |w| write_buyer_party_legal_entities(invoice, w));
    let party_legal_entities = w.list(party_legal_entities);
    let party_name = if w.has_placed(invoice.buyer().name.as_ref()) {
        w.text("/BG-7/BT-45", invoice.buyer().trading_name.as_ref())
            .or_repeat(
                invoice.buyer().name.as_ref(),
                "the target needs this beside BT-44, so it repeats BT-44",
            )
            .required()
    } else {
        w.text("/BG-7/BT-44", invoice.buyer().name.as_ref()).required()
    };
    let contact = w.optional(|w| write_buyer_contact(invoice, w));
    Some(Party {
        endpoint,
        party_identifications,
        postal_address,
        party_tax_scheme,
        party_legal_entities,
        party_name: party_name?,
        contact,
        supplier_assigned_account_id: None,
        customer_assigned_account_id: None,
        note: None,
    })
}

fn write_buyer_contact(invoice: &terms::Invoice, w: &mut Writer) -> Option<Contact> {
    let name = w
        .text("/BG-7/BG-9/BT-56", invoice.buyer().contact().name.as_ref())
        .optional();
    let telephone = w
        .text("/BG-7/BG-9/BT-57", invoice.buyer().contact().telephone.as_ref())
        .optional();
    let electronic_mail = w
        .text("/BG-7/BG-9/BT-58", invoice.buyer().contact().email.as_ref())
        .optional();
    Some(Contact {
        name,
        telephone,
        telefax: None,
        electronic_mail,
    })
}

fn write_buyer_electronic_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-7/BT-49/value",
            invoice.buyer().electronic_address.as_ref().map(|term| &term.value),
        )
        .prefixed(
            Prefix::Colon,
            invoice
                .buyer()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_electronic_address_in_invoice_post(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-7/BT-49/value",
            invoice.buyer().electronic_address.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-7/BT-49/scheme",
            invoice
                .buyer()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_buyer_party_identifications(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text("/BG-7/BT-46/value", invoice.buyer().id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-7/BT-46/scheme",
            invoice.buyer().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_buyer_party_legal_entities(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<LegalEntity> {
    let registration_name = w
        .text("/BG-7/BT-44", invoice.buyer().name.as_ref())
        .required();
    let company_identifier = write_buyer_party_legal_entities_company_identifier(
        invoice,
        w,
    );
    Some(LegalEntity {
        registration_name: registration_name?,
        company_identifier: company_identifier?,
    })
}

fn write_buyer_party_legal_entities_company_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-7/BT-47/value",
            invoice.buyer().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-7/BT-47/scheme",
            invoice.buyer().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_buyer_party_tax_scheme(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyTaxScheme> {
    let mut company = w.items(0, 1);
    w.one(&mut company, |w| write_buyer_party_tax_scheme_company(invoice, w));
    let company = w.single(company, "/BG-7/BT-48");
    Some(PartyTaxScheme { company })
}

fn write_buyer_party_tax_scheme_company(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Company> {
    let id = w.text("/BG-7/BT-48", invoice.buyer().vat_id.as_ref()).optional();
    let scheme_id = w.constant("VAT");
    Some(Company {
        id,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let city_name = w
        .text("/BG-7/BG-8/BT-52", invoice.buyer().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-7/BG-8/BT-53", invoice.buyer().address().post_code.as_ref())
        .optional();
    let address_line = w
        .text("/BG-7/BG-8/BT-50", invoice.buyer().address().line1.as_ref())
        .optional();
    let address_line2 = w
        .text("/BG-7/BG-8/BT-51", invoice.buyer().address().line2.as_ref())
        .optional();
    let address_line3 = w
        .text("/BG-7/BG-8/BT-163", invoice.buyer().address().line3.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-7/BG-8/BT-54", invoice.buyer().address().subdivision.as_ref())
        .optional();
    let country_id = w
        .text("/BG-7/BG-8/BT-55", invoice.buyer().address().country.as_ref())
        .optional();
    Some(PostalAddress {
        city_name,
        postal_zone,
        address_line,
        address_line2,
        address_line3,
        locality: None,
        country_subentity,
        country_id,
    })
}

fn write_data(invoice: &terms::Invoice, w: &mut Writer) -> Option<Data> {
    let external_document_identifier = write_data_external_document_identifier(
        invoice,
        w,
    );
    let issue_date = w.term("/BT-2", invoice.issue_date.as_ref()).date().required();
    let document_currency_code = w.text("/BT-5", invoice.currency.as_ref()).optional();
    let note_field = w
        .shared("/BG-1/*/BT-22", &invoice.notes, |note| note.text.as_ref())
        .optional();
    let mut allowance_charges = w.items(0, usize::MAX);
    w.every(
        &mut allowance_charges,
        &invoice.allowances,
        |w, document_level_allowance| write_document_level_allowance(
            document_level_allowance,
            w,
        ),
    );
    w.every(
        &mut allowance_charges,
        &invoice.charges,
        |w, document_level_charge| write_document_level_charge(document_level_charge, w),
    );
    let allowance_charges = w.list(allowance_charges);
    let order_reference = w.optional(|w| write_data_order_reference(invoice, w));
    let mut contract_document_references = w.items(0, usize::MAX);
    w.one(
        &mut contract_document_references,
        |w| write_data_contract_document_references(invoice, w),
    );
    let contract_document_references = w.list(contract_document_references);
    let mut additional_document_reference = w.items(0, 1);
    w.one(
        &mut additional_document_reference,
        |w| write_invoiced_object_identifier(invoice, w),
    );
    w.each(
        &mut additional_document_reference,
        &invoice.preceding_invoices,
        |w, preceding_invoice_reference| write_preceding_invoice_reference(
            preceding_invoice_reference,
            w,
        ),
    );
    w.each(
        &mut additional_document_reference,
        &invoice.documents,
        |w, additional_supporting_document| write_additional_supporting_document(
            additional_supporting_document,
            w,
        ),
    );
    let additional_document_reference = w
        .single(additional_document_reference, "/BT-18/value");
    let billing_reference = w.optional(|w| write_data_billing_reference(invoice, w));
    let accounting_customer_party = write_buyer(invoice, w);
    let delivery = w.optional(|w| write_data_delivery(invoice, w));
    let delivery_party = w.optional(|w| write_delivery_information(invoice, w));
    let payment_means = w.optional(|w| write_data_payment_means(invoice, w));
    let accounting_supplier_party = write_seller(invoice, w);
    let payment_terms = w.optional(|w| write_data_payment_terms(invoice, w));
    let invoice_period = w.optional(|w| write_invoicing_period(invoice, w));
    let legal_monetary_total = write_document_totals(invoice, w);
    let tax_total = w.optional(|w| write_data_tax_total(invoice, w));
    let buyer_reference = w.optional(|w| write_data_buyer_reference(invoice, w));
    let mut document_lines = w.items(0, usize::MAX);
    w.every(&mut document_lines, &invoice.lines, |w, line| write_line(invoice, line, w));
    let document_lines = w.required_list(document_lines, "/BG-25/*");
    Some(Data {
        external_document_identifier: external_document_identifier?,
        issue_date: issue_date?,
        document_currency_code,
        note: note_field,
        allowance_charges,
        is_issued_against_order: None,
        order_reference,
        contract_document_references,
        additional_document_reference,
        billing_reference,
        accounting_customer_party: accounting_customer_party?,
        buyer_customer_party: None,
        seller_supplier_party: None,
        delivery,
        delivery_party,
        payment_means,
        accounting_supplier_party: accounting_supplier_party?,
        payment_terms,
        invoice_period,
        tax_exchange_rate: None,
        legal_monetary_total: legal_monetary_total?,
        tax_total,
        buyer_reference,
        custom_fields: None,
        document_lines: document_lines?,
    })
}

fn write_data_billing_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .shared(
            "/BG-3/*/BT-25",
            &invoice.preceding_invoices,
            |preceding_invoice_reference| preceding_invoice_reference.number.as_ref(),
        )
        .required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_buyer_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<BuyerReference> {
    let id = w.text("/BT-10", invoice.buyer_reference.as_ref()).required();
    Some(BuyerReference { id: id? })
}

fn write_data_contract_document_references(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w.text("/BT-12", invoice.contract_reference.as_ref()).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_delivery(invoice: &terms::Invoice, w: &mut Writer) -> Option<Delivery> {
    let actual_delivery_date = w
        .term("/BG-13/BT-72", invoice.delivery().date.as_ref())
        .date()
        .optional();
    let delivery_note_reference = w
        .optional(|w| write_data_delivery_delivery_note_reference(invoice, w));
    Some(Delivery {
        actual_delivery_date,
        delivery_note_reference,
    })
}

fn write_data_delivery_delivery_note_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w.text("/BT-16", invoice.despatch_advice_reference.as_ref()).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_external_document_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w.text("/BT-1", invoice.number.as_ref()).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_order_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<OrderReference> {
    let id = w.text("/BT-13", invoice.purchase_order_reference.as_ref()).required();
    let sales_order_id = w
        .text("/BT-14", invoice.sales_order_reference.as_ref())
        .optional();
    Some(OrderReference {
        id: id?,
        scheme_id: None,
        customer_reference: None,
        sales_order_id,
        issue_date: None,
    })
}

fn write_data_payment_means(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PaymentMeans> {
    let payment_due_date = w.term("/BT-9", invoice.due_date.as_ref()).date().optional();
    let mut financial_accounts = w.items(0, usize::MAX);
    w.each(
        &mut financial_accounts,
        &invoice.payments,
        |w, payment_instructions| write_payment_instructions(payment_instructions, w),
    );
    let financial_accounts = w.list(financial_accounts);
    let payment_means_code = w
        .common(
            "/BG-16/*/BT-81",
            &invoice.payments,
            |payment_instructions| payment_instructions.means_code.as_ref(),
        )
        .required();
    let payment_identifier = w
        .optional(|w| write_data_payment_means_payment_identifier(invoice, w));
    Some(PaymentMeans {
        payment_due_date,
        financial_accounts,
        payment_means_code: payment_means_code?,
        payment_identifier,
        payment_reference_message: None,
    })
}

fn write_data_payment_means_payment_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .common(
            "/BG-16/*/BT-83",
            &invoice.payments,
            |payment_instructions| payment_instructions.remittance_information.as_ref(),
        )
        .required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_data_payment_terms(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PaymentTerms> {
    let note = w.text("/BT-20", invoice.payment_terms.as_ref()).optional();
    Some(PaymentTerms {
        settlement_period: None,
        note,
        penalty_surcharge_percent: None,
    })
}

fn write_data_tax_total(invoice: &terms::Invoice, w: &mut Writer) -> Option<TaxTotal> {
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let amount = w.term("/BG-22/BT-110", invoice.totals().vat.as_ref()).required();
    let mut tax_subtotals = w.items(0, usize::MAX);
    w.every(
        &mut tax_subtotals,
        &invoice.vat_breakdown,
        |w, vat_breakdown| write_vat_breakdown(invoice, vat_breakdown, w),
    );
    let tax_subtotals = w.list(tax_subtotals);
    Some(TaxTotal {
        currency_id: currency_id?,
        amount: amount?,
        rounding_amount: None,
        tax_subtotals,
    })
}

fn write_deliver_to_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let city_name = w
        .text("/BG-13/BG-15/BT-77", invoice.delivery().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-13/BG-15/BT-78", invoice.delivery().address().post_code.as_ref())
        .optional();
    let address_line = w
        .text("/BG-13/BG-15/BT-75", invoice.delivery().address().line1.as_ref())
        .optional();
    let address_line2 = w
        .text("/BG-13/BG-15/BT-76", invoice.delivery().address().line2.as_ref())
        .optional();
    let address_line3 = w
        .text("/BG-13/BG-15/BT-165", invoice.delivery().address().line3.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-13/BG-15/BT-79", invoice.delivery().address().subdivision.as_ref())
        .optional();
    let country_id = w
        .text("/BG-13/BG-15/BT-80", invoice.delivery().address().country.as_ref())
        .optional();
    Some(PostalAddress {
        city_name,
        postal_zone,
        address_line,
        address_line2,
        address_line3,
        locality: None,
        country_subentity,
        country_id,
    })
}

fn write_delivery_information(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Party> {
    let mut party_identifications = w.items(0, usize::MAX);
    w.one(
        &mut party_identifications,
        |w| write_delivery_information_party_identifications(invoice, w),
    );
    let party_identifications = w.list(party_identifications);
    let party_name = w
        .text("/BG-13/BT-70", invoice.delivery().party_name.as_ref())
        .assume("Basware's delivery party may be the carrier, not the recipient")
        .required();
    let postal_address = w.optional(|w| write_deliver_to_address(invoice, w));
    Some(Party {
        endpoint: None,
        party_identifications,
        party_name: party_name?,
        postal_address,
        party_tax_scheme: None,
        party_legal_entities: None,
        contact: None,
        supplier_assigned_account_id: None,
        customer_assigned_account_id: None,
        note: None,
    })
}

fn write_delivery_information_party_identifications(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-13/BT-71/value",
            invoice.delivery().location_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-13/BT-71/scheme",
            invoice.delivery().location_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_document_level_allowance(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w
        .text("/BG-20/*/BT-98", document_level_allowance.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-20/*/BT-97", document_level_allowance.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-20/*/BT-94", document_level_allowance.percentage.as_ref())
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w
        .term("/BG-20/*/BT-92", document_level_allowance.amount.as_ref())
        .optional();
    let mut tax_categories = w.items(0, usize::MAX);
    w.one(
        &mut tax_categories,
        |w| write_document_level_allowance_tax_categories(document_level_allowance, w),
    );
    let tax_categories = w.list(tax_categories);
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories,
        extra: termwise_runtime::Map::default(),
    })
}

fn write_document_level_allowance_tax_categories(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w
        .text("/BG-20/*/BT-95", document_level_allowance.vat_category.as_ref())
        .optional();
    let percent = w
        .term("/BG-20/*/BT-96", document_level_allowance.vat_rate.as_ref())
        .optional();
    Some(TaxCategory {
        id,
        scheme_id: None,
        name: None,
        percent,
        tax_exemption_reason_code: None,
        tax_exemption_reason: None,
        extra: termwise_runtime::Map::default(),
    })
}

fn write_document_level_charge(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w
        .text("/BG-21/*/BT-105", document_level_charge.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-21/*/BT-104", document_level_charge.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-21/*/BT-101", document_level_charge.percentage.as_ref())
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w
        .term("/BG-21/*/BT-99", document_level_charge.amount.as_ref())
        .optional();
    let mut tax_categories = w.items(0, usize::MAX);
    w.one(
        &mut tax_categories,
        |w| write_document_level_charge_tax_categories(document_level_charge, w),
    );
    let tax_categories = w.list(tax_categories);
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories,
        extra: termwise_runtime::Map::default(),
    })
}

fn write_document_level_charge_tax_categories(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w
        .text("/BG-21/*/BT-102", document_level_charge.vat_category.as_ref())
        .optional();
    let percent = w
        .term("/BG-21/*/BT-103", document_level_charge.vat_rate.as_ref())
        .optional();
    Some(TaxCategory {
        id,
        scheme_id: None,
        name: None,
        percent,
        tax_exemption_reason_code: None,
        tax_exemption_reason: None,
        extra: termwise_runtime::Map::default(),
    })
}

fn write_document_totals(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<LegalMonetaryTotal> {
    let payable_amount = write_document_totals_payable_amount(invoice, w);
    let line_extension_amount = w
        .optional(|w| write_document_totals_line_extension_amount(invoice, w));
    Some(LegalMonetaryTotal {
        payable_amount: payable_amount?,
        line_extension_amount,
    })
}

fn write_document_totals_line_extension_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let amount = w.term("/BG-22/BT-106", invoice.totals().lines.as_ref()).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}

fn write_document_totals_payable_amount(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Amount> {
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let amount = w.term("/BG-22/BT-115", invoice.totals().due.as_ref()).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}

pub(super) fn write_invoice_post(
    invoice: &terms::Invoice,
    envelope: &super::invoice_post::Envelope,
    w: &mut Writer,
) -> Option<InvoicePostDocument> {
    let client_token = w
        .envelope(Some(&envelope.client_token), "the envelope's clientToken");
    let document_type = w
        .text("/BT-3", invoice.type_code.as_ref())
        .codes(&codes::BASWARE_DOCUMENT_TYPE)
        .required();
    let processing_preference = w.optional(|w| write_processing_preference(envelope, w));
    let data = write_data(invoice, w);
    Some(InvoicePostDocument {
        client_token: client_token?,
        document_type: document_type?,
        file_refs: None,
        processing_preference,
        data: data?,
    })
}

fn write_invoiced_object_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AdditionalDocumentReference> {
    let id = w
        .text("/BT-18/value", invoice.object_id.as_ref().map(|term| &term.value))
        .assume("type code 130 is taken to mean what it does in UBL")
        .required();
    let scheme_id = w
        .text(
            "/BT-18/scheme",
            invoice.object_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let type_code = w.constant("130");
    Some(AdditionalDocumentReference {
        id: id?,
        scheme_id,
        issue_date: None,
        type_code: Some(type_code?),
    })
}

fn write_invoicing_period(invoice: &terms::Invoice, w: &mut Writer) -> Option<Period> {
    let start_date = w
        .term("/BG-14/BT-73", invoice.period().start.as_ref())
        .date()
        .optional();
    let end_date = w
        .term("/BG-14/BT-74", invoice.period().end.as_ref())
        .date()
        .optional();
    Some(Period { start_date, end_date })
}

fn write_item_attribute(
    item_attribute: &terms::ItemAttribute,
    w: &mut Writer,
) -> Option<ItemProperty> {
    let name = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-160", item_attribute.name.as_ref())
        .required();
    let value = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-161", item_attribute.value.as_ref())
        .required();
    Some(ItemProperty {
        name: name?,
        value: value?,
    })
}

fn write_line(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Line> {
    let id = w.text("/BG-25/*/BT-126", line.id.as_ref()).required();
    let note = w.text("/BG-25/*/BT-127", line.note.as_ref()).optional();
    let quantity = w.optional(|w| write_line_quantity(line, w));
    let line_extension = write_line_line_extension(invoice, line, w);
    let mut tax_totals = w.items(0, usize::MAX);
    w.one(&mut tax_totals, |w| write_line_tax_totals(invoice, line, w));
    let tax_totals = w.list(tax_totals);
    let item = write_line_item(line, w);
    let price = w.optional(|w| write_line_price(invoice, line, w));
    let order_line_reference = w.optional(|w| write_line_order_line_reference(line, w));
    let mut allowance_charges = w.items(0, usize::MAX);
    w.each(
        &mut allowance_charges,
        &line.allowances,
        |w, line_allowance| write_line_allowance(line_allowance, w),
    );
    w.each(
        &mut allowance_charges,
        &line.charges,
        |w, line_charge| write_line_charge(line_charge, w),
    );
    let allowance_charges = w.list(allowance_charges);
    let mut additional_item_properties = w.items(0, usize::MAX);
    w.each(
        &mut additional_item_properties,
        &line.item().attributes,
        |w, item_attribute| write_item_attribute(item_attribute, w),
    );
    let additional_item_properties = w.list(additional_item_properties);
    Some(Line {
        id: id?,
        note,
        quantity,
        service_indicator: None,
        line_extension: line_extension?,
        payment: None,
        tax_totals,
        item: item?,
        price,
        delivery: None,
        order_line_reference,
        allowance_charges,
        custom_fields: None,
        additional_item_properties,
    })
}

fn write_line_allowance(
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("false");
    let allowance_charge_reason_code = w
        .text("/BG-25/*/BG-27/*/BT-140", line_allowance.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-25/*/BG-27/*/BT-139", line_allowance.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-25/*/BG-27/*/BT-138", line_allowance.percentage.as_ref())
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w
        .term("/BG-25/*/BG-27/*/BT-136", line_allowance.amount.as_ref())
        .optional();
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories: None,
        extra: termwise_runtime::Map::default(),
    })
}

fn write_line_charge(
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let charge_indicator = w.constant("true");
    let allowance_charge_reason_code = w
        .text("/BG-25/*/BG-28/*/BT-145", line_charge.reason_code.as_ref())
        .optional();
    let allowance_charge_reason = w
        .text("/BG-25/*/BG-28/*/BT-144", line_charge.reason.as_ref())
        .optional();
    let multiplier_factor_numeric = w
        .term("/BG-25/*/BG-28/*/BT-143", line_charge.percentage.as_ref())
        .assume("Basware calls this a factor, so 0.1 is taken as 10 %")
        .fraction()
        .optional();
    let amount = w
        .term("/BG-25/*/BG-28/*/BT-141", line_charge.amount.as_ref())
        .optional();
    Some(AllowanceCharge {
        charge_indicator: Some(charge_indicator?),
        allowance_charge_reason_code,
        allowance_charge_reason,
        multiplier_factor_numeric,
        amount,
        tax_categories: None,
        extra: termwise_runtime::Map::default(),
    })
}

fn write_line_item(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Item> {
    let mut descriptions = w.items(0, usize::MAX);
    w.one(&mut descriptions, |w| write_line_item_descriptions(line, w));
    let descriptions = w.list(descriptions);
    let name = w.text("/BG-25/*/BG-31/BT-153", line.item().name.as_ref()).optional();
    let tax_percent = w
        .term("/BG-25/*/BG-30/BT-152", line.vat().rate.as_ref())
        .optional();
    let sellers_item = w.optional(|w| write_line_item_sellers_item(line, w));
    let buyers_item = w.optional(|w| write_line_item_buyers_item(line, w));
    Some(Item {
        descriptions,
        name,
        tax_percent,
        sellers_item,
        buyers_item,
    })
}

fn write_line_item_buyers_item(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w.text("/BG-25/*/BG-31/BT-156", line.item().buyer_id.as_ref()).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_line_item_descriptions(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Description> {
    let description = w
        .text("/BG-25/*/BG-31/BT-154", line.item().description.as_ref())
        .optional();
    Some(Description { description })
}

fn write_line_item_sellers_item(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w.text("/BG-25/*/BG-31/BT-155", line.item().seller_id.as_ref()).required();
    Some(Identifier {
        id: id?,
        scheme_id: None,
    })
}

fn write_line_line_extension(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let amount = w.term("/BG-25/*/BT-131", line.net_amount.as_ref()).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}

fn write_line_order_line_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<OrderLineReference> {
    let line_id = w
        .text("/BG-25/*/BT-132", line.order_line_reference.as_ref())
        .required();
    Some(OrderLineReference {
        line_id: line_id?,
        order_reference: None,
    })
}

fn write_line_price(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<Amount> {
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let amount = w.term("/BG-25/*/BG-29/BT-146", line.price().net.as_ref()).required();
    Some(Amount {
        currency_id: currency_id?,
        amount: amount?,
    })
}

fn write_line_quantity(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Quantity> {
    let amount = w.term("/BG-25/*/BT-129", line.quantity.as_ref()).optional();
    let unit_code = w.text("/BG-25/*/BT-130", line.unit_code.as_ref()).optional();
    Some(Quantity { amount, unit_code })
}

fn write_line_tax_totals(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<LineTaxTotal> {
    let amount = w
        .implied(
            "/BG-25/*/BT-131",
            Implied::tax_amount(line.net_amount.as_ref(), line.vat().rate.as_ref()),
            &[],
            "the tax on this amount at its rate, which the target needs",
        );
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let mut tax_subtotals = w.items(0, usize::MAX);
    w.one(&mut tax_subtotals, |w| write_line_tax_totals_tax_subtotals(invoice, line, w));
    let tax_subtotals = w.list(tax_subtotals);
    Some(LineTaxTotal {
        amount: amount?,
        currency_id: currency_id?,
        transaction_currency_tax: None,
        tax_subtotals,
    })
}

fn write_line_tax_totals_tax_subtotals(
    invoice: &terms::Invoice,
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<TaxSubtotal> {
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let amount = w
        .implied(
            "/BG-25/*/BT-131",
            Implied::tax_amount(line.net_amount.as_ref(), line.vat().rate.as_ref()),
            &[],
            "the tax on this amount at its rate, which the target needs",
        );
    let percent = w.term("/BG-25/*/BG-30/BT-152", line.vat().rate.as_ref()).optional();
    let tax_category = w
        .optional(|w| write_line_tax_totals_tax_subtotals_tax_category(line, w));
    Some(TaxSubtotal {
        currency_id: currency_id?,
        amount: amount?,
        percent,
        taxable_amount: None,
        tax_category,
    })
}

fn write_line_tax_totals_tax_subtotals_tax_category(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<SubtotalCategory> {
    let id = w.text("/BG-25/*/BG-30/BT-151", line.vat().category.as_ref()).required();
    Some(SubtotalCategory {
        id: id?,
        scheme_id: None,
        name: None,
        tax_exemption_reason: None,
    })
}

fn write_payment_instructions(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<FinancialAccount> {
    let financial_institution_id = w
        .text(
            "/BG-16/*/BG-17/BT-86",
            payment_instructions.transfer().provider_id.as_ref(),
        )
        .optional();
    let mut ids = w.items(0, usize::MAX);
    w.one(&mut ids, |w| write_payment_instructions_ids(payment_instructions, w));
    let ids = w.list(ids);
    Some(FinancialAccount {
        financial_institution_name: None,
        financial_institution_id,
        financial_institution_id_scheme_id: None,
        financial_institution_branch_id: None,
        financial_institution_branch_scheme_id: None,
        ids,
        accounting: None,
    })
}

fn write_payment_instructions_ids(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-16/*/BG-17/BT-84",
            payment_instructions.transfer().account_id.as_ref(),
        )
        .required();
    let scheme_id = w
        .if_possible(|w| {
            w
                .implied(
                    "/BG-16/*/BG-17/BT-84",
                    Implied::account_scheme(
                        payment_instructions.transfer().account_id.as_ref(),
                    ),
                    &["IBAN"],
                    "the scheme that the account number's form implies",
                )
        });
    Some(Identifier { id: id?, scheme_id })
}

fn write_preceding_invoice_reference(
    preceding_invoice_reference: &terms::PrecedingInvoiceReference,
    w: &mut Writer,
) -> Option<AdditionalDocumentReference> {
    let id = w
        .text("/BG-3/*/BT-25", preceding_invoice_reference.number.as_ref())
        .required();
    let issue_date = w
        .term("/BG-3/*/BT-26", preceding_invoice_reference.issue_date.as_ref())
        .date()
        .optional();
    let type_code = w.constant("380");
    Some(AdditionalDocumentReference {
        id: id?,
        scheme_id: None,
        issue_date,
        type_code: Some(type_code?),
    })
}

fn write_processing_preference(
    envelope: &super::invoice_post::Envelope,
    w: &mut Writer,
) -> Option<ProcessingPreference> {
    let send_to = write_processing_preference_send_to(envelope, w);
    Some(ProcessingPreference {
        send_to: send_to?,
        receive_from: None,
        reply_to: None,
        send_to_service_provider: None,
        printing_preference: None,
        recipient_notification_preference: None,
        is_consumer_recipient: None,
    })
}

fn write_processing_preference_send_to(
    envelope: &super::invoice_post::Envelope,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .envelope(
            envelope.processing_preference_send_to_id.as_ref(),
            "the envelope's processingPreference.sendTo.id",
        );
    let scheme_id = w
        .if_possible(|w| {
            w
                .envelope(
                    envelope.processing_preference_send_to_scheme_id.as_ref(),
                    "the envelope's processingPreference.sendTo.schemeId",
                )
        });
    Some(Identifier { id: id?, scheme_id })
}

fn write_seller(invoice: &terms::Invoice, w: &mut Writer) -> Option<Party> {
    let mut endpoint = w.items(0, 1);
    w.one(
        &mut endpoint,
        |w| {
            write_seller_electronic_address(invoice, w)
                .filter(|item| matches(Some(&item.id), &["????:*"]))
        },
    );
    w.one(
        &mut endpoint,
        |w| write_seller_electronic_address_in_invoice_post(invoice, w),
    );
    let endpoint = w.single(endpoint, "/BG-4/BT-34/value");
    let mut party_identifications = w.items(0, usize::MAX);
    w.each(
        &mut party_identifications,
        &invoice.seller().ids,
        |w, seller_identifier| write_seller_identifier(seller_identifier, w),
    );
    w.one(
        &mut party_identifications,
        |w| write_bank_assigned_creditor_identifier(invoice, w),
    );
    let party_identifications = w.list(party_identifications);
    let postal_address = w.optional(|w| write_seller_postal_address(invoice, w));
    let party_tax_scheme = w.optional(|w| write_seller_party_tax_scheme(invoice, w));
    let mut party_legal_entities = w.items(0, usize::MAX);
    w.one(&mut party_legal_entities, |w| write_seller_party_legal_entities(invoice, w));
    let party_legal_entities = w.list(party_legal_entities);
    let party_name = if w.has_placed(invoice.seller().name.as_ref()) {
        w.text("/BG-4/BT-28", invoice.seller().trading_name.as_ref())
            .or_repeat(
                invoice.seller().name.as_ref(),
                "the target needs this beside BT-27, so it repeats BT-27",
            )
            .required()
    } else {
        w.text("/BG-4/BT-27", invoice.seller().name.as_ref()).required()
    };
    let contact = w.optional(|w| write_seller_contact(invoice, w));
    Some(Party {
        endpoint,
        party_identifications,
        postal_address,
        party_tax_scheme,
        party_legal_entities,
        party_name: party_name?,
        contact,
        supplier_assigned_account_id: None,
        customer_assigned_account_id: None,
        note: None,
    })
}

fn write_seller_contact(invoice: &terms::Invoice, w: &mut Writer) -> Option<Contact> {
    let name = w
        .text("/BG-4/BG-6/BT-41", invoice.seller().contact().name.as_ref())
        .optional();
    let telephone = w
        .text("/BG-4/BG-6/BT-42", invoice.seller().contact().telephone.as_ref())
        .optional();
    let electronic_mail = w
        .text("/BG-4/BG-6/BT-43", invoice.seller().contact().email.as_ref())
        .optional();
    Some(Contact {
        name,
        telephone,
        telefax: None,
        electronic_mail,
    })
}

fn write_seller_electronic_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-4/BT-34/value",
            invoice.seller().electronic_address.as_ref().map(|term| &term.value),
        )
        .prefixed(
            Prefix::Colon,
            invoice
                .seller()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .required();
    let scheme_id = w.constant("ISO6523-ACTORID-UPIS");
    Some(Identifier {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_electronic_address_in_invoice_post(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-4/BT-34/value",
            invoice.seller().electronic_address.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-4/BT-34/scheme",
            invoice
                .seller()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_seller_identifier(
    seller_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w.text("/BG-4/BT-29/*/value", Some(&seller_identifier.value)).required();
    let scheme_id = w
        .text("/BG-4/BT-29/*/scheme", seller_identifier.scheme.as_ref())
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_seller_party_legal_entities(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<LegalEntity> {
    let registration_name = w
        .text("/BG-4/BT-27", invoice.seller().name.as_ref())
        .required();
    let company_identifier = write_seller_party_legal_entities_company_identifier(
        invoice,
        w,
    );
    Some(LegalEntity {
        registration_name: registration_name?,
        company_identifier: company_identifier?,
    })
}

fn write_seller_party_legal_entities_company_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identifier> {
    let id = w
        .text(
            "/BG-4/BT-30/value",
            invoice.seller().legal_id.as_ref().map(|term| &term.value),
        )
        .required();
    let scheme_id = w
        .text(
            "/BG-4/BT-30/scheme",
            invoice.seller().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .codes(&codes::BASWARE_SCHEME)
        .optional();
    Some(Identifier { id: id?, scheme_id })
}

fn write_seller_party_tax_scheme(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PartyTaxScheme> {
    let mut company = w.items(0, 1);
    w.one(&mut company, |w| write_seller_vat_identifier(invoice, w));
    w.one(&mut company, |w| write_seller_tax_registration_identifier(invoice, w));
    let company = w.single(company, "/BG-4/BT-31");
    Some(PartyTaxScheme { company })
}

fn write_seller_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PostalAddress> {
    let city_name = w
        .text("/BG-4/BG-5/BT-37", invoice.seller().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-4/BG-5/BT-38", invoice.seller().address().post_code.as_ref())
        .optional();
    let address_line = w
        .text("/BG-4/BG-5/BT-35", invoice.seller().address().line1.as_ref())
        .optional();
    let address_line2 = w
        .text("/BG-4/BG-5/BT-36", invoice.seller().address().line2.as_ref())
        .optional();
    let address_line3 = w
        .text("/BG-4/BG-5/BT-162", invoice.seller().address().line3.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-4/BG-5/BT-39", invoice.seller().address().subdivision.as_ref())
        .optional();
    let country_id = w
        .text("/BG-4/BG-5/BT-40", invoice.seller().address().country.as_ref())
        .optional();
    Some(PostalAddress {
        city_name,
        postal_zone,
        address_line,
        address_line2,
        address_line3,
        locality: None,
        country_subentity,
        country_id,
    })
}

fn write_seller_tax_registration_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Company> {
    let id = w
        .text("/BG-4/BT-32", invoice.seller().tax_registration_id.as_ref())
        .assume(
            "a scheme that is not VAT is taken for a tax registration, and written as TAX",
        )
        .optional();
    let scheme_id = w
        .assumed("TAX", "the format takes any word here, and no term holds one");
    Some(Company {
        id,
        scheme_id: Some(scheme_id?),
    })
}

fn write_seller_vat_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Company> {
    let id = w.text("/BG-4/BT-31", invoice.seller().vat_id.as_ref()).optional();
    let scheme_id = w.constant("VAT");
    Some(Company {
        id,
        scheme_id: Some(scheme_id?),
    })
}

fn write_vat_breakdown(
    invoice: &terms::Invoice,
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<TaxSubtotal> {
    let currency_id = w.restate("/BT-5", invoice.currency.as_ref()).required();
    let amount = w.term("/BG-23/*/BT-117", vat_breakdown.tax_amount.as_ref()).required();
    let percent = w.term("/BG-23/*/BT-119", vat_breakdown.rate.as_ref()).optional();
    let taxable_amount = w
        .term("/BG-23/*/BT-116", vat_breakdown.taxable_amount.as_ref())
        .optional();
    let tax_category = w
        .optional(|w| write_vat_breakdown_tax_category(vat_breakdown, w));
    Some(TaxSubtotal {
        currency_id: currency_id?,
        amount: amount?,
        percent,
        taxable_amount,
        tax_category,
    })
}

fn write_vat_breakdown_tax_category(
    vat_breakdown: &terms::VatBreakdown,
    w: &mut Writer,
) -> Option<SubtotalCategory> {
    let id = w.text("/BG-23/*/BT-118", vat_breakdown.category.as_ref()).required();
    let tax_exemption_reason = w
        .text("/BG-23/*/BT-120", vat_breakdown.exemption_reason.as_ref())
        .optional();
    Some(SubtotalCategory {
        id: id?,
        scheme_id: None,
        name: None,
        tax_exemption_reason,
    })
}
