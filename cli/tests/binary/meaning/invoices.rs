//! Seeded invoices in each format: valid ones, some with what only that operator's side can say.

use fastrand::Rng;
use serde_json::{Value, json};
use termwise_generated::formats::FORMATS;
use termwise_rules::gate::{self, Options};

use crate::support::{changed, with_members};

/// Changes that keep the invoice valid. Each sets values at pointers.
fn variations() -> Vec<Vec<(&'static str, Value)>> {
    let exempt =
        json!([{"BT-116": 1200, "BT-117": 0, "BT-118": "E", "BT-119": 0, "BT-120": "Exempt"}]);
    let untaxed =
        json!({"BT-106": 1200, "BT-109": 1200, "BT-110": 0, "BT-112": 1200, "BT-115": 1200});
    vec![
        vec![("/BT-3", json!("381"))],
        vec![("/BT-3", json!("384"))],
        vec![("/BT-9", json!("2026-12-31"))],
        vec![("/BG-3", json!([{"BT-25": "2025-9"}]))],
        vec![("/BG-4/BT-34", json!(null))],
        vec![("/BG-4/BT-33", json!("Since 1999"))],
        vec![("/BG-7/BT-48", json!(null))],
        vec![("/BG-7/BT-49", json!({"value": "6400000000001", "scheme": "0088"}))],
        vec![("/BG-16/0/BG-17", json!({"BT-84": "11223344", "BT-86": "062-111"}))],
        vec![("/BG-10", json!({"BT-59": "Example Finance Oy"}))],
        vec![("/BG-16/0/BT-83", json!("Invoice 7"))],
        vec![(
            "/BG-16",
            json!([{"BT-81": "59", "BG-19": {"BT-89": "M-1", "BT-91": "FI0000000000000022"}}]),
        )],
        vec![
            ("/BG-20", json!([{"BT-92": 0, "BT-95": "S", "BT-96": 25.5, "BT-98": "100"}])),
            ("/BG-22/BT-107", json!(0)),
        ],
        vec![("/BG-25/0/BG-29", json!({"BT-146": 6000, "BT-149": 10}))],
        vec![("/BG-22/BT-113", json!(1000)), ("/BG-22/BT-115", json!(506))],
        vec![("/BT-6", json!("SEK")), ("/BG-22/BT-111", json!(3400))],
        vec![
            ("/BG-20", json!(null)),
            ("/BT-6", json!(null)),
            ("/BG-25/0/BG-30", json!({"BT-151": "E", "BT-152": 0})),
            ("/BG-23", exempt),
            ("/BG-22", untaxed),
        ],
    ]
}

/// What a JSON format can say beyond the standard. Each sets a value at a pointer.
fn own_members(format: &str) -> Vec<(&'static str, Value)> {
    let instalment = |day: &str| json!({"note": [{"text": "Half"}], "amount": 753, "installment": {"dueDate": day}});
    match format {
        "basware" => vec![
            (
                "/processingPreference/sendTo",
                json!({"id": "003700000035", "schemeId": "ISO6523-ACTORID-UPIS"}),
            ),
            ("/processingPreference/sendToServiceProvider", json!("OP-7")),
            ("/data/accountingCustomerParty/endpoint", json!(null)),
            ("/data/sellerSupplierParty", json!({"partyName": "Another Seller Oy"})),
            ("/data/documentLines/0/allowanceCharges", json!([{"amount": 9}])),
            ("/data/customFields", json!([{"name": "Colour", "value": "Red"}])),
        ],
        "maventa" => vec![
            (
                "/document/payment/terms",
                json!([instalment("2026-02-14"), instalment("2026-08-14")]),
            ),
            ("/document/lines/0/tax/scheme", json!("GST")),
            ("/document/seller/tax/scheme", json!("ABN")),
            ("/language", json!("fi")),
        ],
        "oxygen" => vec![
            ("/buyer/tax_scheme", json!([{"company_id": "FI00000035", "scheme_id": "ALV"}])),
            (
                "/lines/0/charges",
                json!([{"amount": 0, "reason": "Box", "tax_category": {"id": "S", "percent": 10}}]),
            ),
        ],
        "bpc" => vec![(
            "/invoice/invoiceHeader/billToParty",
            json!({"name": {"content": "Another Buyer Oy"}}),
        )],
        _ => Vec::new(),
    }
}

/// What an XML format can say beyond the standard. Each puts a text in place of another.
fn own_elements(format: &str) -> &'static [(&'static str, &'static str)] {
    match format {
        "ubl" => &[
            (
                "<cac:LegalMonetaryTotal>",
                "<cac:WithholdingTaxTotal><cbc:TaxAmount currencyID=\"EUR\">24</cbc:TaxAmount></cac:WithholdingTaxTotal><cac:LegalMonetaryTotal>",
            ),
            (
                "</cac:PaymentTerms>",
                "<cbc:InstallmentDueDate>2026-08-14</cbc:InstallmentDueDate></cac:PaymentTerms>",
            ),
            ("<cbc:IssueDate>", "<cbc:UUID>7</cbc:UUID><cbc:IssueDate>"),
        ],
        "cii" => &[
            ("<ram:DuePayableAmount>", "<ram:DuePayableAmount currencyID=\"USD\">"),
            (
                "<ram:GuidelineSpecified",
                "<ram:TestIndicator><udt:Indicator>true</udt:Indicator></ram:TestIndicator><ram:GuidelineSpecified",
            ),
            ("\"VA\">FI00000027", "\"VAT\">FI00000027"),
            (
                "</ram:ApplicableHeaderTradeSettlement>",
                "<ram:PayerTradeParty><ram:Name>Another Payer Oy</ram:Name></ram:PayerTradeParty></ram:ApplicableHeaderTradeSettlement>",
            ),
        ],
        _ => &[],
    }
}

/// An invoice in a format, unless that cannot hold the one that was drawn.
pub fn draw(format: &str, rng: &mut Rng) -> Option<String> {
    // Oxygen wants a contract and a project, and the BPC has no place for the others.
    let mut changes = vec![("/BT-11", json!("P-1")), ("/BT-12", json!("C-1"))];
    changes.extend(variations().into_iter().filter(|_| rng.u8(..12) == 0).flatten());
    if rng.u8(..4) == 0 {
        changes.extend(
            ["/BG-7/BT-48", "/BG-7/BT-49", "/BG-16/0/BT-83"].map(|pointer| (pointer, Value::Null)),
        );
    }
    let written =
        gate::convert(FORMATS, changed(&changes).as_bytes(), &Options::to(format).deny([]));
    let mut text = String::from_utf8(written.ok()?.bytes).unwrap();
    for (pointer, value) in own_members(format).into_iter().filter(|_| rng.u8(..7) == 0) {
        if crate::support::json(&text).pointer(pointer.rsplit_once('/').unwrap().0).is_some() {
            text = with_members(&text, &[(pointer, value)]);
        }
    }
    for (old, new) in own_elements(format).iter().filter(|_| rng.u8(..7) == 0) {
        text = text.replacen(old, new, 1);
    }
    Some(text)
}
