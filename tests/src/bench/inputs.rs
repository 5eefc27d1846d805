//! Made-up inputs of any size.

use serde_json::{Value, json};
use termwise_generated::{ReadOptions, formats};

/// A Basware invoice of `lines` lines, as compact JSON, that Maventa can hold.
pub fn basware_invoice(lines: usize) -> String {
    let money = |cents: usize| format!("{}.{:02}", cents / 100, cents % 100);
    let amount = |cents| format!(r#"{{"currencyId":"EUR","amount":{}}}"#, money(cents));
    let tax = |base: usize, with_base: bool| {
        let (vat, base) = (
            money(base / 4),
            if with_base { format!(r#""taxableAmount":{},"#, money(base)) } else { String::new() },
        );
        format!(
            r#"{{"currencyId":"EUR","amount":{vat},"taxSubtotals":[{{"currencyId":"EUR","amount":{vat},{base}"percent":25,"taxCategory":{{"id":"S"}}}}]}}"#
        )
    };
    let (mut total, mut all) = (0, Vec::new());
    for n in 1..=lines {
        let (quantity, price) = (1 + n % 7, 400 + 4 * (n % 911));
        total += quantity * price;
        all.push(format!(
            r#"{{"id":"{n}","quantity":{{"amount":{quantity},"unitCode":"H87"}},"lineExtension":{},"item":{{"name":"Paddle, model {n}","descriptions":[{{"description":"Carbon shaft, two parts, 210 cm"}}],"taxPercent":25,"sellersItem":{{"id":"P-{n}"}}}},"price":{},"taxTotals":[{}]}}"#,
            amount(quantity * price), amount(price), tax(quantity * price, false),
        ));
    }
    let party = |name: &str, vat: &str| {
        let address = json!({"addressLine": "Rantatie 4", "cityName": "Oulu", "postalZone": "90100", "countryId": "FI"});
        json!({"partyName": name, "postalAddress": address, "partyTaxScheme": {"company": {"id": vat, "schemeId": "VAT"}}})
    };
    let payment = json!({"paymentMeansCode": "58", "paymentDueDate": "2026-02-14", "financialAccounts": [{"ids": [{"id": "FI4950009420028730", "schemeId": "IBAN"}]}]});
    format!(
        r#"{{"clientToken":"0b5c7a52-6f0e-4c57-9d0e-3f1f6f1f0a01","documentType":"Invoice","data":{{"externalDocumentIdentifier":{{"id":"2026-001"}},"issueDate":"2026-01-15","documentCurrencyCode":"EUR","accountingSupplierParty":{},"accountingCustomerParty":{},"paymentMeans":{payment},"taxTotal":{},"legalMonetaryTotal":{{"lineExtensionAmount":{},"payableAmount":{}}},"documentLines":[{}]}}}}"#,
        party("Example Kayaks Oy", "FI00000001"),
        party("Sample Outdoors Oy", "FI00000002"),
        tax(total, true),
        amount(total),
        amount(total + total / 4),
        all.join(","),
    )
}

/// The same invoice as UBL.
pub fn ubl_invoice(lines: usize) -> String {
    xml_invoice("ubl", lines)
}

/// The same invoice as CII.
pub fn cii_invoice(lines: usize) -> String {
    xml_invoice("cii", lines)
}

/// A short UBL invoice with `count` elements that UBL lacks, each with a name of its own.
pub fn with_unknown_elements(count: usize) -> String {
    let unknown: Vec<_> = (0..count).map(|n| format!("<cbc:X{n}>x</cbc:X{n}>")).collect();
    ubl_invoice(1).replace("</Invoice>", &(unknown.concat() + "</Invoice>"))
}

/// A short UBL invoice whose VAT breakdown has `count` rates, which no line uses.
pub fn with_vat_rates(count: usize) -> String {
    let (text, end) = (ubl_invoice(1), "</cac:TaxSubtotal>");
    let span = text.find("<cac:TaxSubtotal>").zip(text.find(end)).expect("a breakdown");
    let subtotal = &text[span.0..span.1 + end.len()];
    let rated = |n| subtotal.replace("<cbc:Percent>25", &format!("<cbc:Percent>1.{n:05}"));
    text.replace(subtotal, &(0..count).map(rated).collect::<String>())
}

fn xml_invoice(format: &str, lines: usize) -> String {
    let [from, to] = ["basware", format].map(|name| formats::find(name).expect("a format"));
    let (invoice, _) =
        from.read(&basware_invoice(lines), ReadOptions::default()).expect("a valid invoice");
    let (document, _) = to.write(invoice, &[]).expect("a complete invoice");
    String::from_utf8(document.to_indented().expect("XML")).expect("UTF-8")
}

/// A schema of `copies` copies of `schema`, no two of which share a shape.
pub fn widened(schema: &str, copies: usize) -> String {
    fn mark(node: &mut Value, copy: usize) {
        node.get_mut("items").into_iter().for_each(|items| mark(items, copy));
        if let Some(Value::Object(members)) = node.get_mut("properties") {
            members.values_mut().for_each(|member| mark(member, copy));
            members.insert(format!("mark{copy}"), json!({"type": "string"}));
        }
    }

    let copy = |copy| {
        let mut schema: Value = serde_json::from_str(schema).expect("a checked-in schema");
        mark(&mut schema, copy);
        (format!("copy{copy}"), schema)
    };
    let members: serde_json::Map<_, _> = (0..copies).map(copy).collect();
    json!({"$schema": "http://json-schema.org/draft-04/schema#", "type": "object", "properties": members}).to_string()
}
