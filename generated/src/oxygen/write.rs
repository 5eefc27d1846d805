// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! From terms to `oxygen` documents, as `mappings/oxygen.toml` says.

use termwise_runtime::mapping::Writer;

use crate::terms;
use super::types::*;

fn write_additional_supporting_document(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<AdditionalDocument> {
    let id = w
        .text("/BG-24/*/BT-122", additional_supporting_document.reference.as_ref())
        .required();
    let document_description = w
        .text("/BG-24/*/BT-123", additional_supporting_document.description.as_ref())
        .optional();
    let attachment = w
        .optional(|w| write_additional_supporting_document_attachment(
            additional_supporting_document,
            w,
        ));
    Some(AdditionalDocument {
        id: id?,
        scheme_id: None,
        document_type_code: None,
        document_description,
        attachment,
    })
}

fn write_additional_supporting_document_attachment(
    additional_supporting_document: &terms::AdditionalSupportingDocument,
    w: &mut Writer,
) -> Option<Attachment> {
    let uri = w
        .text("/BG-24/*/BT-124", additional_supporting_document.location.as_ref())
        .optional();
    let embed = w
        .text(
            "/BG-24/*/BT-125/value",
            additional_supporting_document.attachment.as_ref().map(|term| &term.value),
        )
        .optional();
    let embed_mime_code = w
        .text(
            "/BG-24/*/BT-125/mimeCode",
            additional_supporting_document
                .attachment
                .as_ref()
                .and_then(|term| term.mime_code.as_ref()),
        )
        .optional();
    let embed_filename = w
        .text(
            "/BG-24/*/BT-125/filename",
            additional_supporting_document
                .attachment
                .as_ref()
                .and_then(|term| term.filename.as_ref()),
        )
        .optional();
    Some(Attachment {
        uri,
        embed,
        embed_mime_code,
        embed_filename,
    })
}

fn write_bank_assigned_creditor_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identification> {
    let id = w
        .shared(
            "/BG-16/*/BG-19/BT-90",
            &invoice.payments,
            |payment_instructions| {
                payment_instructions.direct_debit().creditor_id.as_ref()
            },
        )
        .assume("the scheme SEPA is read as in UBL")
        .required();
    let scheme_id = w.constant("SEPA");
    Some(Identification {
        id: id?,
        scheme_id: Some(scheme_id?),
    })
}

fn write_buyer(invoice: &terms::Invoice, w: &mut Writer) -> Option<Buyer> {
    let endpoint_id = w
        .text(
            "/BG-7/BT-49/value",
            invoice.buyer().electronic_address.as_ref().map(|term| &term.value),
        )
        .optional();
    let endpoint_scheme_id = w
        .text(
            "/BG-7/BT-49/scheme",
            invoice
                .buyer()
                .electronic_address
                .as_ref()
                .and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let name = w.text("/BG-7/BT-45", invoice.buyer().trading_name.as_ref()).optional();
    let mut identification = w.items(0, usize::MAX);
    w.one(&mut identification, |w| write_buyer_identification(invoice, w));
    let identification = w.list(identification);
    let legal_entity = write_buyer_legal_entity(invoice, w);
    let address = write_buyer_postal_address(invoice, w);
    let mut tax_scheme = w.items(0, usize::MAX);
    w.one(&mut tax_scheme, |w| write_buyer_tax_scheme(invoice, w));
    let tax_scheme = w.list(tax_scheme);
    let contact = w.optional(|w| write_buyer_contact(invoice, w));
    Some(Buyer {
        endpoint_id,
        endpoint_scheme_id,
        name,
        identification,
        legal_entity: legal_entity?,
        address: address?,
        tax_scheme,
        contact,
    })
}

fn write_buyer_contact(invoice: &terms::Invoice, w: &mut Writer) -> Option<Contact> {
    let name = w
        .text("/BG-7/BG-9/BT-56", invoice.buyer().contact().name.as_ref())
        .optional();
    let telephone = w
        .text("/BG-7/BG-9/BT-57", invoice.buyer().contact().telephone.as_ref())
        .optional();
    let email = w
        .text("/BG-7/BG-9/BT-58", invoice.buyer().contact().email.as_ref())
        .optional();
    Some(Contact { name, telephone, email })
}

fn write_buyer_identification(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identification> {
    let id = w
        .text("/BG-7/BT-46/value", invoice.buyer().id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-7/BT-46/scheme",
            invoice.buyer().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identification {
        id: id?,
        scheme_id,
    })
}

fn write_buyer_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<BuyerLegalEntity> {
    let registration_name = w
        .text("/BG-7/BT-44", invoice.buyer().name.as_ref())
        .required();
    let company_id = w
        .text(
            "/BG-7/BT-47/value",
            invoice.buyer().legal_id.as_ref().map(|term| &term.value),
        )
        .optional();
    let scheme_id = w
        .text(
            "/BG-7/BT-47/scheme",
            invoice.buyer().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(BuyerLegalEntity {
        registration_name: registration_name?,
        company_id,
        scheme_id,
    })
}

fn write_buyer_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street_name = w
        .text("/BG-7/BG-8/BT-50", invoice.buyer().address().line1.as_ref())
        .optional();
    let additional_street_name = w
        .text("/BG-7/BG-8/BT-51", invoice.buyer().address().line2.as_ref())
        .optional();
    let city_name = w
        .text("/BG-7/BG-8/BT-52", invoice.buyer().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-7/BG-8/BT-53", invoice.buyer().address().post_code.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-7/BG-8/BT-54", invoice.buyer().address().subdivision.as_ref())
        .optional();
    let address_line = w
        .text("/BG-7/BG-8/BT-163", invoice.buyer().address().line3.as_ref())
        .optional();
    let country = w
        .text("/BG-7/BG-8/BT-55", invoice.buyer().address().country.as_ref())
        .required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_buyer_tax_scheme(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxScheme> {
    let company_id = w.text("/BG-7/BT-48", invoice.buyer().vat_id.as_ref()).required();
    let scheme_id = w.constant("VAT");
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}

fn write_deliver_to_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street_name = w
        .text("/BG-13/BG-15/BT-75", invoice.delivery().address().line1.as_ref())
        .optional();
    let additional_street_name = w
        .text("/BG-13/BG-15/BT-76", invoice.delivery().address().line2.as_ref())
        .optional();
    let city_name = w
        .text("/BG-13/BG-15/BT-77", invoice.delivery().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-13/BG-15/BT-78", invoice.delivery().address().post_code.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-13/BG-15/BT-79", invoice.delivery().address().subdivision.as_ref())
        .optional();
    let address_line = w
        .text("/BG-13/BG-15/BT-165", invoice.delivery().address().line3.as_ref())
        .optional();
    let country = w
        .text("/BG-13/BG-15/BT-80", invoice.delivery().address().country.as_ref())
        .required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_delivery_information(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Delivery> {
    let party_name = w
        .text("/BG-13/BT-70", invoice.delivery().party_name.as_ref())
        .optional();
    let location = w.optional(|w| write_delivery_information_location(invoice, w));
    let date = w
        .term("/BG-13/BT-72", invoice.delivery().date.as_ref())
        .date()
        .optional();
    Some(Delivery {
        party_name,
        location,
        date,
    })
}

fn write_delivery_information_location(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Location> {
    let id = w
        .text(
            "/BG-13/BT-71/value",
            invoice.delivery().location_id.as_ref().map(|term| &term.value),
        )
        .optional();
    let scheme_id = w
        .text(
            "/BG-13/BT-71/scheme",
            invoice.delivery().location_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let address = w.optional(|w| write_deliver_to_address(invoice, w));
    Some(Location { id, scheme_id, address })
}

fn write_document_level_allowance(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let amount = w
        .term("/BG-20/*/BT-92", document_level_allowance.amount.as_ref())
        .required();
    let base_amount = w
        .term("/BG-20/*/BT-93", document_level_allowance.base_amount.as_ref())
        .optional();
    let percent = w
        .term("/BG-20/*/BT-94", document_level_allowance.percentage.as_ref())
        .optional();
    let tax_category = write_document_level_allowance_tax_category(
        document_level_allowance,
        w,
    );
    let reason = w
        .text("/BG-20/*/BT-97", document_level_allowance.reason.as_ref())
        .optional();
    let reason_code = w
        .text("/BG-20/*/BT-98", document_level_allowance.reason_code.as_ref())
        .optional();
    Some(AllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        tax_category: tax_category?,
        reason,
        reason_code,
    })
}

fn write_document_level_allowance_tax_category(
    document_level_allowance: &terms::DocumentLevelAllowance,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w
        .text("/BG-20/*/BT-95", document_level_allowance.vat_category.as_ref())
        .required();
    let percent = w
        .term("/BG-20/*/BT-96", document_level_allowance.vat_rate.as_ref())
        .optional();
    Some(TaxCategory { id: id?, percent })
}

fn write_document_level_charge(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<AllowanceCharge> {
    let amount = w
        .term("/BG-21/*/BT-99", document_level_charge.amount.as_ref())
        .required();
    let base_amount = w
        .term("/BG-21/*/BT-100", document_level_charge.base_amount.as_ref())
        .optional();
    let percent = w
        .term("/BG-21/*/BT-101", document_level_charge.percentage.as_ref())
        .optional();
    let tax_category = write_document_level_charge_tax_category(
        document_level_charge,
        w,
    );
    let reason = w
        .text("/BG-21/*/BT-104", document_level_charge.reason.as_ref())
        .optional();
    let reason_code = w
        .text("/BG-21/*/BT-105", document_level_charge.reason_code.as_ref())
        .optional();
    Some(AllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        tax_category: tax_category?,
        reason,
        reason_code,
    })
}

fn write_document_level_charge_tax_category(
    document_level_charge: &terms::DocumentLevelCharge,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w
        .text("/BG-21/*/BT-102", document_level_charge.vat_category.as_ref())
        .required();
    let percent = w
        .term("/BG-21/*/BT-103", document_level_charge.vat_rate.as_ref())
        .optional();
    Some(TaxCategory { id: id?, percent })
}

fn write_document_totals(invoice: &terms::Invoice, w: &mut Writer) -> Option<Totals> {
    let total_net_amount = w
        .term("/BG-22/BT-106", invoice.totals().lines.as_ref())
        .required();
    let total_allowance_amount = w
        .term("/BG-22/BT-107", invoice.totals().allowances.as_ref())
        .optional();
    let total_charge_amount = w
        .term("/BG-22/BT-108", invoice.totals().charges.as_ref())
        .optional();
    let total_tax_exclusive_amount = w
        .term("/BG-22/BT-109", invoice.totals().without_vat.as_ref())
        .required();
    let total_tax_inclusive_amount = w
        .term("/BG-22/BT-112", invoice.totals().with_vat.as_ref())
        .required();
    let total_prepaid_amount = w
        .term("/BG-22/BT-113", invoice.totals().paid.as_ref())
        .optional();
    let rounding_amount = w
        .term("/BG-22/BT-114", invoice.totals().rounding.as_ref())
        .optional();
    let total_payable_amount = w
        .term("/BG-22/BT-115", invoice.totals().due.as_ref())
        .required();
    Some(Totals {
        total_net_amount: total_net_amount?,
        total_allowance_amount,
        total_charge_amount,
        total_tax_exclusive_amount: total_tax_exclusive_amount?,
        total_tax_inclusive_amount: total_tax_inclusive_amount?,
        total_prepaid_amount,
        rounding_amount,
        total_payable_amount: total_payable_amount?,
    })
}

pub(super) fn write_invoice(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<InvoiceDocument> {
    let id = w.text("/BT-1", invoice.number.as_ref()).required();
    let issue_date = w.term("/BT-2", invoice.issue_date.as_ref()).date().required();
    let invoice_type_code = w
        .text("/BT-3", invoice.type_code.as_ref())
        .integer()
        .required();
    let currency_code = w.text("/BT-5", invoice.currency.as_ref()).required();
    let tax_currency_code = w.text("/BT-6", invoice.vat_currency.as_ref()).optional();
    let tax_point_date = w
        .term("/BT-7", invoice.vat_point_date.as_ref())
        .date()
        .optional();
    let due_date = w.term("/BT-9", invoice.due_date.as_ref()).date().optional();
    let buyer_reference = w.text("/BT-10", invoice.buyer_reference.as_ref()).optional();
    let project_reference = w
        .text("/BT-11", invoice.project_reference.as_ref())
        .optional();
    let contract_document_reference = w
        .text("/BT-12", invoice.contract_reference.as_ref())
        .optional();
    let receipt_document_reference = w
        .text("/BT-15", invoice.receiving_advice_reference.as_ref())
        .optional();
    let despatch_document_reference = w
        .text("/BT-16", invoice.despatch_advice_reference.as_ref())
        .optional();
    let originator_document_reference = w
        .text("/BT-17", invoice.tender_reference.as_ref())
        .optional();
    let accounting_cost = w
        .text("/BT-19", invoice.accounting_reference.as_ref())
        .optional();
    let payment_terms = w.text("/BT-20", invoice.payment_terms.as_ref()).optional();
    let note_field = w
        .shared("/BG-1/*/BT-22", &invoice.notes, |note| note.text.as_ref())
        .optional();
    let order_reference = w.optional(|w| write_order_reference(invoice, w));
    let mut billing_reference = w.items(0, usize::MAX);
    w.each(
        &mut billing_reference,
        &invoice.preceding_invoices,
        |w, preceding_invoice_reference| write_preceding_invoice_reference(
            preceding_invoice_reference,
            w,
        ),
    );
    let billing_reference = w.list(billing_reference);
    let buyer = write_buyer(invoice, w);
    let tax_representative = w
        .optional(|w| write_seller_tax_representative_party(invoice, w));
    let delivery = w.optional(|w| write_delivery_information(invoice, w));
    let invoice_period = w.optional(|w| write_invoicing_period(invoice, w));
    let mut payment_means = w.items(0, usize::MAX);
    w.each(
        &mut payment_means,
        &invoice.payments,
        |w, payment_instructions| write_payment_instructions(payment_instructions, w),
    );
    let payment_means = w.list(payment_means);
    let seller = write_seller(invoice, w);
    let payee = w.optional(|w| write_payee(invoice, w));
    let mut allowances = w.items(0, usize::MAX);
    w.every(
        &mut allowances,
        &invoice.allowances,
        |w, document_level_allowance| write_document_level_allowance(
            document_level_allowance,
            w,
        ),
    );
    let allowances = w.list(allowances);
    let mut charges = w.items(0, usize::MAX);
    w.every(
        &mut charges,
        &invoice.charges,
        |w, document_level_charge| write_document_level_charge(document_level_charge, w),
    );
    let charges = w.list(charges);
    let mut additional_documents = w.items(0, usize::MAX);
    w.one(&mut additional_documents, |w| write_invoiced_object_identifier(invoice, w));
    w.each(
        &mut additional_documents,
        &invoice.documents,
        |w, additional_supporting_document| write_additional_supporting_document(
            additional_supporting_document,
            w,
        ),
    );
    let additional_documents = w.list(additional_documents);
    let mut lines = w.items(1, usize::MAX);
    w.every(&mut lines, &invoice.lines, |w, line| write_line(line, w));
    let lines = w.required_list(lines, "/BG-25/*");
    let totals = write_document_totals(invoice, w);
    Some(InvoiceDocument {
        id: Some(id?),
        invoice_number: None,
        issue_date: issue_date?,
        invoice_type_code: invoice_type_code?,
        currency_code: currency_code?,
        tax_currency_code,
        tax_point_date,
        due_date,
        buyer_reference,
        project_reference,
        contract_document_reference,
        receipt_document_reference,
        despatch_document_reference,
        originator_document_reference,
        accounting_cost,
        payment_terms,
        note: note_field,
        order_reference,
        billing_reference,
        buyer: buyer?,
        tax_representative,
        delivery,
        invoice_period,
        payment_means,
        seller: seller?,
        payee,
        allowances,
        charges,
        additional_documents,
        lines: lines?,
        totals: totals?,
    })
}

fn write_invoiced_object_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<AdditionalDocument> {
    let id = w
        .text("/BT-18/value", invoice.object_id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BT-18/scheme",
            invoice.object_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let document_type_code = w.constant("130");
    Some(AdditionalDocument {
        id: id?,
        scheme_id,
        document_type_code: Some(document_type_code?),
        document_description: None,
        attachment: None,
    })
}

fn write_invoicing_period(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<InvoicePeriod> {
    let start_date = w
        .term("/BG-14/BT-73", invoice.period().start.as_ref())
        .date()
        .optional();
    let end_date = w
        .term("/BG-14/BT-74", invoice.period().end.as_ref())
        .date()
        .optional();
    let description_code = w
        .text("/BT-8", invoice.vat_point_date_code.as_ref())
        .optional();
    Some(InvoicePeriod {
        start_date,
        end_date,
        description_code,
    })
}

fn write_item_attribute(
    item_attribute: &terms::ItemAttribute,
    w: &mut Writer,
) -> Option<Property> {
    let name = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-160", item_attribute.name.as_ref())
        .required();
    let value = w
        .text("/BG-25/*/BG-31/BG-32/*/BT-161", item_attribute.value.as_ref())
        .required();
    Some(Property {
        name: name?,
        value: value?,
    })
}

fn write_item_classification_identifier(
    item_classification_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<Classification> {
    let code = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/value",
            Some(&item_classification_identifier.value),
        )
        .required();
    let list_id = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/scheme",
            item_classification_identifier.scheme.as_ref(),
        )
        .optional();
    let version_id = w
        .text(
            "/BG-25/*/BG-31/BT-158/*/version",
            item_classification_identifier.version.as_ref(),
        )
        .optional();
    Some(Classification {
        code: code?,
        list_id,
        version_id,
    })
}

fn write_item_information(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Item> {
    let name = w.text("/BG-25/*/BG-31/BT-153", line.item().name.as_ref()).required();
    let description = w
        .text("/BG-25/*/BG-31/BT-154", line.item().description.as_ref())
        .optional();
    let seller_assigned_id = w
        .text("/BG-25/*/BG-31/BT-155", line.item().seller_id.as_ref())
        .optional();
    let buyer_assigned_id = w
        .text("/BG-25/*/BG-31/BT-156", line.item().buyer_id.as_ref())
        .optional();
    let standard_id = w
        .text(
            "/BG-25/*/BG-31/BT-157/value",
            line.item().standard_id.as_ref().map(|term| &term.value),
        )
        .optional();
    let standard_scheme_id = w
        .text(
            "/BG-25/*/BG-31/BT-157/scheme",
            line.item().standard_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let mut classifications = w.items(0, usize::MAX);
    w.each(
        &mut classifications,
        &line.item().classifications,
        |w, item_classification_identifier| write_item_classification_identifier(
            item_classification_identifier,
            w,
        ),
    );
    let classifications = w.list(classifications);
    let origin_country = w
        .text("/BG-25/*/BG-31/BT-159", line.item().origin_country.as_ref())
        .optional();
    let tax_category = write_line_vat_information(line, w);
    Some(Item {
        name: name?,
        description,
        seller_assigned_id,
        buyer_assigned_id,
        standard_id,
        standard_scheme_id,
        classifications,
        origin_country,
        tax_category: tax_category?,
    })
}

fn write_line(line: &terms::InvoiceLine, w: &mut Writer) -> Option<Line> {
    let id = w.text("/BG-25/*/BT-126", line.id.as_ref()).required();
    let note = w.text("/BG-25/*/BT-127", line.note.as_ref()).optional();
    let document_reference = w.optional(|w| write_line_document_reference(line, w));
    let quantity = w.term("/BG-25/*/BT-129", line.quantity.as_ref()).required();
    let unit_code = w.text("/BG-25/*/BT-130", line.unit_code.as_ref()).required();
    let net_value = w.term("/BG-25/*/BT-131", line.net_amount.as_ref()).required();
    let order_line_reference = w
        .text("/BG-25/*/BT-132", line.order_line_reference.as_ref())
        .optional();
    let accounting_cost = w
        .text("/BG-25/*/BT-133", line.accounting_reference.as_ref())
        .optional();
    let invoice_period = w.optional(|w| write_line_period(line, w));
    let mut allowances = w.items(0, usize::MAX);
    w.each(
        &mut allowances,
        &line.allowances,
        |w, line_allowance| write_line_allowance(line_allowance, w),
    );
    let allowances = w.list(allowances);
    let mut charges = w.items(0, usize::MAX);
    w.each(
        &mut charges,
        &line.charges,
        |w, line_charge| write_line_charge(line_charge, w),
    );
    let charges = w.list(charges);
    let price_details = write_price_details(line, w);
    let item = write_item_information(line, w);
    let mut properties = w.items(0, usize::MAX);
    w.each(
        &mut properties,
        &line.item().attributes,
        |w, item_attribute| write_item_attribute(item_attribute, w),
    );
    let properties = w.list(properties);
    Some(Line {
        id: id?,
        note,
        document_reference,
        quantity: quantity?,
        unit_code: unit_code?,
        net_value: net_value?,
        order_line_reference,
        accounting_cost,
        invoice_period,
        allowances,
        charges,
        price_details: price_details?,
        item: item?,
        properties,
    })
}

fn write_line_allowance(
    line_allowance: &terms::InvoiceLineAllowance,
    w: &mut Writer,
) -> Option<LineAllowanceCharge> {
    let amount = w
        .term("/BG-25/*/BG-27/*/BT-136", line_allowance.amount.as_ref())
        .required();
    let base_amount = w
        .term("/BG-25/*/BG-27/*/BT-137", line_allowance.base_amount.as_ref())
        .optional();
    let percent = w
        .term("/BG-25/*/BG-27/*/BT-138", line_allowance.percentage.as_ref())
        .optional();
    let reason = w
        .text("/BG-25/*/BG-27/*/BT-139", line_allowance.reason.as_ref())
        .optional();
    let reason_code = w
        .text("/BG-25/*/BG-27/*/BT-140", line_allowance.reason_code.as_ref())
        .optional();
    Some(LineAllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        reason,
        reason_code,
        id: None,
        tax_category: None,
    })
}

fn write_line_charge(
    line_charge: &terms::InvoiceLineCharge,
    w: &mut Writer,
) -> Option<LineAllowanceCharge> {
    let amount = w
        .term("/BG-25/*/BG-28/*/BT-141", line_charge.amount.as_ref())
        .required();
    let base_amount = w
        .term("/BG-25/*/BG-28/*/BT-142", line_charge.base_amount.as_ref())
        .optional();
    let percent = w
        .term("/BG-25/*/BG-28/*/BT-143", line_charge.percentage.as_ref())
        .optional();
    let reason = w
        .text("/BG-25/*/BG-28/*/BT-144", line_charge.reason.as_ref())
        .optional();
    let reason_code = w
        .text("/BG-25/*/BG-28/*/BT-145", line_charge.reason_code.as_ref())
        .optional();
    Some(LineAllowanceCharge {
        amount: amount?,
        base_amount,
        percent,
        reason,
        reason_code,
        id: None,
        tax_category: None,
    })
}

fn write_line_document_reference(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<DocumentReference> {
    let id = w
        .text("/BG-25/*/BT-128/value", line.object_id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-25/*/BT-128/scheme",
            line.object_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let document_type_code = w.constant("130");
    Some(DocumentReference {
        id: id?,
        scheme_id,
        document_type_code,
    })
}

fn write_line_period(line: &terms::InvoiceLine, w: &mut Writer) -> Option<LinePeriod> {
    let start_date = w
        .term("/BG-25/*/BG-26/BT-134", line.period().start.as_ref())
        .date()
        .optional();
    let end_date = w
        .term("/BG-25/*/BG-26/BT-135", line.period().end.as_ref())
        .date()
        .optional();
    Some(LinePeriod { start_date, end_date })
}

fn write_line_vat_information(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<TaxCategory> {
    let id = w.text("/BG-25/*/BG-30/BT-151", line.vat().category.as_ref()).required();
    let percent = w.term("/BG-25/*/BG-30/BT-152", line.vat().rate.as_ref()).optional();
    Some(TaxCategory { id: id?, percent })
}

fn write_order_reference(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<OrderReference> {
    let id = w.text("/BT-13", invoice.purchase_order_reference.as_ref()).optional();
    let sales_order_id = w
        .text("/BT-14", invoice.sales_order_reference.as_ref())
        .optional();
    Some(OrderReference {
        id,
        sales_order_id,
    })
}

fn write_payee(invoice: &terms::Invoice, w: &mut Writer) -> Option<Payee> {
    let name = w.text("/BG-10/BT-59", invoice.payee().name.as_ref()).required();
    let mut identification = w.items(0, usize::MAX);
    w.one(&mut identification, |w| write_payee_identifier(invoice, w));
    let identification = w.list(identification);
    let legal_entity = w.optional(|w| write_payee_legal_entity(invoice, w));
    Some(Payee {
        name: name?,
        identification,
        legal_entity,
    })
}

fn write_payee_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Identification> {
    let id = w
        .text("/BG-10/BT-60/value", invoice.payee().id.as_ref().map(|term| &term.value))
        .required();
    let scheme_id = w
        .text(
            "/BG-10/BT-60/scheme",
            invoice.payee().id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(Identification {
        id: id?,
        scheme_id,
    })
}

fn write_payee_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<PayeeLegalEntity> {
    let company_id = w
        .text(
            "/BG-10/BT-61/value",
            invoice.payee().legal_id.as_ref().map(|term| &term.value),
        )
        .optional();
    let scheme_id = w
        .text(
            "/BG-10/BT-61/scheme",
            invoice.payee().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    Some(PayeeLegalEntity {
        company_id,
        scheme_id,
    })
}

fn write_payment_instructions(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<PaymentMeans> {
    let payment_code = w
        .text("/BG-16/*/BT-81", payment_instructions.means_code.as_ref())
        .required();
    let payment_description = w
        .text("/BG-16/*/BT-82", payment_instructions.means_text.as_ref())
        .optional();
    let payment_id = w
        .text("/BG-16/*/BT-83", payment_instructions.remittance_information.as_ref())
        .optional();
    let credit_transfer = w
        .optional(|w| write_payment_instructions_credit_transfer(
            payment_instructions,
            w,
        ));
    let card_account = w
        .optional(|w| write_payment_instructions_card_account(payment_instructions, w));
    let direct_debit = w
        .optional(|w| write_payment_instructions_direct_debit(payment_instructions, w));
    Some(PaymentMeans {
        payment_code: payment_code?,
        payment_description,
        payment_id,
        credit_transfer,
        card_account,
        direct_debit,
    })
}

fn write_payment_instructions_card_account(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<CardAccount> {
    let pan = w
        .text("/BG-16/*/BG-18/BT-87", payment_instructions.card().number.as_ref())
        .required();
    let holder_name = w
        .text("/BG-16/*/BG-18/BT-88", payment_instructions.card().holder_name.as_ref())
        .optional();
    Some(CardAccount {
        pan: pan?,
        network_id: None,
        holder_name,
    })
}

fn write_payment_instructions_credit_transfer(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<CreditTransfer> {
    let account_id = w
        .text(
            "/BG-16/*/BG-17/BT-84",
            payment_instructions.transfer().account_id.as_ref(),
        )
        .required();
    let account_name = w
        .text(
            "/BG-16/*/BG-17/BT-85",
            payment_instructions.transfer().account_name.as_ref(),
        )
        .optional();
    let institution_id = w
        .text(
            "/BG-16/*/BG-17/BT-86",
            payment_instructions.transfer().provider_id.as_ref(),
        )
        .optional();
    Some(CreditTransfer {
        account_id: account_id?,
        account_name,
        institution_id,
    })
}

fn write_payment_instructions_direct_debit(
    payment_instructions: &terms::PaymentInstructions,
    w: &mut Writer,
) -> Option<DirectDebit> {
    let id = w
        .text(
            "/BG-16/*/BG-19/BT-89",
            payment_instructions.direct_debit().mandate_id.as_ref(),
        )
        .optional();
    let payer_account_id = w
        .text(
            "/BG-16/*/BG-19/BT-91",
            payment_instructions.direct_debit().account_id.as_ref(),
        )
        .optional();
    Some(DirectDebit {
        id,
        payer_account_id,
    })
}

fn write_preceding_invoice_reference(
    preceding_invoice_reference: &terms::PrecedingInvoiceReference,
    w: &mut Writer,
) -> Option<BillingReference> {
    let id = w
        .text("/BG-3/*/BT-25", preceding_invoice_reference.number.as_ref())
        .required();
    let issue_date = w
        .term("/BG-3/*/BT-26", preceding_invoice_reference.issue_date.as_ref())
        .date()
        .optional();
    Some(BillingReference {
        id: id?,
        issue_date,
    })
}

fn write_price_details(
    line: &terms::InvoiceLine,
    w: &mut Writer,
) -> Option<PriceDetails> {
    let price_amount = w
        .term("/BG-25/*/BG-29/BT-146", line.price().net.as_ref())
        .required();
    let discount_amount = w
        .term("/BG-25/*/BG-29/BT-147", line.price().discount.as_ref())
        .optional();
    let base_amount = w
        .term("/BG-25/*/BG-29/BT-148", line.price().gross.as_ref())
        .optional();
    let base_quantity = w
        .term("/BG-25/*/BG-29/BT-149", line.price().base_quantity.as_ref())
        .optional();
    let base_quantity_unit_code = w
        .text("/BG-25/*/BG-29/BT-150", line.price().base_unit_code.as_ref())
        .optional();
    Some(PriceDetails {
        price_amount: price_amount?,
        discount_amount,
        base_amount,
        base_quantity,
        base_quantity_unit_code,
    })
}

fn write_seller(invoice: &terms::Invoice, w: &mut Writer) -> Option<Seller> {
    let name = w.text("/BG-4/BT-28", invoice.seller().trading_name.as_ref()).optional();
    let mut identification = w.items(0, usize::MAX);
    w.each(
        &mut identification,
        &invoice.seller().ids,
        |w, seller_identifier| write_seller_identifier(seller_identifier, w),
    );
    w.one(&mut identification, |w| write_bank_assigned_creditor_identifier(invoice, w));
    let identification = w.list(identification);
    let legal_entity = write_seller_legal_entity(invoice, w);
    let address = write_seller_postal_address(invoice, w);
    let mut tax_scheme = w.items(0, usize::MAX);
    w.one(&mut tax_scheme, |w| write_seller_vat_identifier(invoice, w));
    w.one(&mut tax_scheme, |w| write_seller_tax_registration_identifier(invoice, w));
    let tax_scheme = w.list(tax_scheme);
    let contact = w.optional(|w| write_seller_contact(invoice, w));
    Some(Seller {
        name,
        identification,
        legal_entity: legal_entity?,
        address: address?,
        tax_scheme,
        contact,
    })
}

fn write_seller_contact(invoice: &terms::Invoice, w: &mut Writer) -> Option<Contact> {
    let name = w
        .text("/BG-4/BG-6/BT-41", invoice.seller().contact().name.as_ref())
        .optional();
    let telephone = w
        .text("/BG-4/BG-6/BT-42", invoice.seller().contact().telephone.as_ref())
        .optional();
    let email = w
        .text("/BG-4/BG-6/BT-43", invoice.seller().contact().email.as_ref())
        .optional();
    Some(Contact { name, telephone, email })
}

fn write_seller_identifier(
    seller_identifier: &termwise_runtime::Identifier,
    w: &mut Writer,
) -> Option<Identification> {
    let id = w.text("/BG-4/BT-29/*/value", Some(&seller_identifier.value)).required();
    let scheme_id = w
        .text("/BG-4/BT-29/*/scheme", seller_identifier.scheme.as_ref())
        .optional();
    Some(Identification {
        id: id?,
        scheme_id,
    })
}

fn write_seller_legal_entity(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<SellerLegalEntity> {
    let registration_name = w
        .text("/BG-4/BT-27", invoice.seller().name.as_ref())
        .required();
    let company_id = w
        .text(
            "/BG-4/BT-30/value",
            invoice.seller().legal_id.as_ref().map(|term| &term.value),
        )
        .optional();
    let scheme_id = w
        .text(
            "/BG-4/BT-30/scheme",
            invoice.seller().legal_id.as_ref().and_then(|term| term.scheme.as_ref()),
        )
        .optional();
    let company_legal_form = w
        .text("/BG-4/BT-33", invoice.seller().legal_information.as_ref())
        .optional();
    Some(SellerLegalEntity {
        registration_name: registration_name?,
        company_id,
        scheme_id,
        company_legal_form,
    })
}

fn write_seller_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street_name = w
        .text("/BG-4/BG-5/BT-35", invoice.seller().address().line1.as_ref())
        .optional();
    let additional_street_name = w
        .text("/BG-4/BG-5/BT-36", invoice.seller().address().line2.as_ref())
        .optional();
    let city_name = w
        .text("/BG-4/BG-5/BT-37", invoice.seller().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text("/BG-4/BG-5/BT-38", invoice.seller().address().post_code.as_ref())
        .optional();
    let country_subentity = w
        .text("/BG-4/BG-5/BT-39", invoice.seller().address().subdivision.as_ref())
        .optional();
    let address_line = w
        .text("/BG-4/BG-5/BT-162", invoice.seller().address().line3.as_ref())
        .optional();
    let country = w
        .text("/BG-4/BG-5/BT-40", invoice.seller().address().country.as_ref())
        .required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_seller_tax_registration_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxScheme> {
    let company_id = w
        .text("/BG-4/BT-32", invoice.seller().tax_registration_id.as_ref())
        .assume("Oxygen names only the scheme VAT; any other is read as in UBL")
        .required();
    let scheme_id = w
        .assumed("TAX", "the format takes any word here, and no term holds one");
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}

fn write_seller_tax_representative_party(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxRepresentative> {
    let name = w
        .text("/BG-11/BT-62", invoice.tax_representative().name.as_ref())
        .required();
    let mut tax_scheme = w.items(1, 1);
    w.one(
        &mut tax_scheme,
        |w| write_seller_tax_representative_party_tax_scheme(invoice, w),
    );
    let tax_scheme = w.required_list(tax_scheme, "/BG-11/BT-63");
    let address = write_seller_tax_representative_postal_address(invoice, w);
    Some(TaxRepresentative {
        name: name?,
        tax_scheme: tax_scheme?,
        address: address?,
    })
}

fn write_seller_tax_representative_party_tax_scheme(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxScheme> {
    let company_id = w
        .text("/BG-11/BT-63", invoice.tax_representative().vat_id.as_ref())
        .required();
    let scheme_id = w.constant("VAT");
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}

fn write_seller_tax_representative_postal_address(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<Address> {
    let street_name = w
        .text(
            "/BG-11/BG-12/BT-64",
            invoice.tax_representative().address().line1.as_ref(),
        )
        .optional();
    let additional_street_name = w
        .text(
            "/BG-11/BG-12/BT-65",
            invoice.tax_representative().address().line2.as_ref(),
        )
        .optional();
    let city_name = w
        .text("/BG-11/BG-12/BT-66", invoice.tax_representative().address().city.as_ref())
        .optional();
    let postal_zone = w
        .text(
            "/BG-11/BG-12/BT-67",
            invoice.tax_representative().address().post_code.as_ref(),
        )
        .optional();
    let country_subentity = w
        .text(
            "/BG-11/BG-12/BT-68",
            invoice.tax_representative().address().subdivision.as_ref(),
        )
        .optional();
    let address_line = w
        .text(
            "/BG-11/BG-12/BT-164",
            invoice.tax_representative().address().line3.as_ref(),
        )
        .optional();
    let country = w
        .text(
            "/BG-11/BG-12/BT-69",
            invoice.tax_representative().address().country.as_ref(),
        )
        .required();
    Some(Address {
        street_name,
        additional_street_name,
        city_name,
        postal_zone,
        country_subentity,
        address_line,
        country: country?,
    })
}

fn write_seller_vat_identifier(
    invoice: &terms::Invoice,
    w: &mut Writer,
) -> Option<TaxScheme> {
    let company_id = w.text("/BG-4/BT-31", invoice.seller().vat_id.as_ref()).required();
    let scheme_id = w.constant("VAT");
    Some(TaxScheme {
        company_id: company_id?,
        scheme_id: scheme_id?,
    })
}
