//! Extension terms: values that EN 16931 lacks are carried, or are lost with their impact.

use serde_json::{Value, json};
use termwise_codegen::generate;
use termwise_generated::{Impact, formats::FORMATS, terms};
use termwise_rules::gate::{self, Options, Refusal};

use crate::support::{inputs_of, invoice_with, one_format, read, through, write};

/// The invoice with one rate in a format, with members set by their JSON pointers.
fn document(format: &str, changes: &[(&str, Value)]) -> String {
    let text = write(format, invoice_with("{}")).unwrap().0;
    let mut document: Value = serde_json::from_str(&text).unwrap();
    for (pointer, value) in changes {
        let (parent, name) = pointer.rsplit_once('/').unwrap();
        document.pointer_mut(parent).unwrap()[name] = value.clone();
    }
    document.to_string()
}

fn gate(text: &str, options: &Options) -> Result<String, String> {
    match gate::convert(FORMATS, text.as_bytes(), options) {
        Ok(converted) => Ok(String::from_utf8(converted.bytes).unwrap()),
        Err(Refusal::Denied(denied)) => Err(denied.to_string()),
        Err(other) => panic!("{other}"),
    }
}

fn passed(text: &str, to: &str) -> Value {
    serde_json::from_str(&gate(text, &Options::to(to)).unwrap()).unwrap()
}

#[test]
fn the_recipients_operator_reaches_basware_and_stops_the_gate_to_ubl() {
    let source = document("maventa", &[("/endpoints/receiver/network", json!("EXMPFIHH"))]);
    let basware = passed(&source, "basware");
    assert_eq!(basware["processingPreference"]["sendToServiceProvider"], "EXMPFIHH");
    assert_eq!(
        passed(&basware.to_string(), "maventa")["endpoints"]["receiver"]["network"],
        "EXMPFIHH"
    );
    let invoice = read("maventa", &source).unwrap().0;
    assert_eq!(invoice.routing().recipient_operator.as_deref(), Some("EXMPFIHH"));
    assert!(gate(&source, &Options::to("ubl")).unwrap_err().contains("XT-2"));
    // The field's path is what earlier releases advised.
    for key in ["XT-2", "XG-6", "endpoints.receiver.network"] {
        gate(&source, &Options::to("ubl").accept(key)).unwrap();
    }
}

#[test]
fn a_fill_sets_an_extension_term() {
    let options = Options::to("basware").fill("XT-2", "EXMPFIHH").fill("XT-4", "true");
    let result: Value =
        serde_json::from_str(&gate(&document("maventa", &[]), &options).unwrap()).unwrap();
    assert_eq!(result["processingPreference"]["sendToServiceProvider"], "EXMPFIHH");
    assert_eq!(result["processingPreference"]["isConsumerRecipient"], true);
}

#[test]
fn a_value_that_says_nothing_new_has_no_impact() {
    let impacts = |changes: &str| -> Vec<_> {
        let report = write("ubl", invoice_with(changes)).unwrap().1;
        let extensions = report.entries().iter().filter(|entry| entry.term >= Some("X"));
        extensions.map(|entry| entry.impact).collect()
    };
    let (none, material) = (Impact::None, Impact::Material);
    assert_eq!(
        impacts(r#"{"XT-40": 0.0, "XG-6": {"XT-3": "NoPrinting", "XT-4": false}}"#),
        [none; 3]
    );
    assert_eq!(
        impacts(r#"{"XT-40": 8, "XG-6": {"XT-3": "PrintingAlways", "XT-4": true}}"#),
        [material; 3]
    );
    let instalments =
        r#"{"BT-9": "2026-03-01", "XG-3": [{"XT-31": "2026-03-01"}, {"XT-31": "2026-04-01"}]}"#;
    assert_eq!(impacts(instalments), [none, material]);
}

#[test]
fn a_lines_own_order_is_carried_and_stops_the_gate_only_if_it_is_another() {
    let with_order = |order: &str| {
        let line = json!({"lineId": "3", "orderReference": order});
        let changes = [
            ("/data/orderReference", json!({"id": "PO-1"})),
            ("/data/documentLines/0/orderLineReference", line),
        ];
        document("basware", &changes)
    };
    let result = passed(&with_order("PO-2"), "basware");
    assert_eq!(result["data"]["documentLines"][0]["orderLineReference"]["orderReference"], "PO-2");
    assert!(gate(&with_order("PO-2"), &Options::to("maventa")).unwrap_err().contains("XT-16"));
    passed(&with_order("PO-1"), "maventa");
}

#[test]
fn payment_terms_are_instalments_only_if_they_have_more_than_one_text() {
    let note = |text: &str| json!([{"text": text}]);
    let part = |text: &str, day: &str| json!({"note": note(text), "amount": 50, "installment": {"dueDate": day}});
    let plain = json!([{"note": note("14 days net")}]);
    let mixed = json!([{"note": note("In two parts")}, part("First", "2026-03-01"), part("In two parts", "2026-09-01")]);
    for (terms, count) in [(plain, 0), (mixed, 3)] {
        let source = document("maventa", &[("/document/payment/terms", terms.clone())]);
        assert_eq!(read("maventa", &source).unwrap().0.instalments.len(), count);
        assert_eq!(passed(&source, "maventa")["document"]["payment"]["terms"], terms);
        assert_eq!(gate(&source, &Options::to("ubl")).is_ok(), count == 0);
    }
}

#[test]
fn a_structured_reference_stays_structured_and_free_text_stays_free() {
    let identifiers = [
        json!({"id": "0000100123457", "schemeId": "KID"}),
        // This KID has the check digit of a Finnish reference too.
        json!({"id": "1232", "schemeId": "KID"}),
        json!({"id": "1232", "schemeId": "SPY"}),
        json!({"id": "77001"}),
    ];
    for identifier in identifiers {
        let changes = [
            ("/data/paymentMeans/paymentIdentifier", identifier.clone()),
            ("/data/paymentMeans/paymentReferenceMessage", json!("Thank you")),
        ];
        let means = &passed(&document("basware", &changes), "basware")["data"]["paymentMeans"];
        assert_eq!(means["paymentIdentifier"], identifier);
        assert_eq!(means["paymentReferenceMessage"], "Thank you");
    }
    let means = |reference: Value| {
        let source =
            document("maventa", &[("/document/payment/instructions/0/paymentID", reference)]);
        passed(&source, "basware")["data"]["paymentMeans"].clone()
    };
    let kid = means(json!({"type": "KID", "value": "0000100123457"}));
    assert_eq!(kid["paymentIdentifier"], json!({"id": "0000100123457", "schemeId": "KID"}));
    let text = means(json!({"value": "Invoice 7"}));
    assert_eq!(
        (&text["paymentIdentifier"], &text["paymentReferenceMessage"]),
        (&Value::Null, &json!("Invoice 7"))
    );
}

#[test]
fn a_number_is_a_finnish_reference_only_beside_a_finnish_account_and_a_message_stays_one() {
    let means = |payments: Value| {
        let text =
            write("basware", invoice_with(&json!({"BG-16": payments}).to_string())).unwrap().0;
        serde_json::from_str::<Value>(&text).unwrap()["data"]["paymentMeans"].clone()
    };
    let account =
        |number: &str| json!({"BT-81": "30", "BT-83": "1232", "BG-17": {"BT-84": number}});
    let finnish = means(
        json!([{"BT-81": "30", "BG-17": {"BT-84": "FI9100000000000022"}}, account("FI9700000000000011")]),
    );
    assert_eq!(finnish["paymentIdentifier"]["schemeId"], "SPY");
    assert_eq!(finnish["paymentReferenceMessage"], Value::Null);
    let norwegian = means(json!([account("NO9386011117947")]));
    assert_eq!(
        (&norwegian["paymentIdentifier"], &norwegian["paymentReferenceMessage"]),
        (&Value::Null, &json!("1232"))
    );
    let message = json!({"paymentMeansCode": "1", "paymentReferenceMessage": "1232"});
    let source = document("basware", &[("/data/paymentMeans", message.clone())]);
    assert_eq!(passed(&source, "basware")["data"]["paymentMeans"], message);
}

#[test]
fn a_debited_account_keeps_its_name_and_its_bank() {
    let account = json!({"name": "Bills", "type": "IBAN", "id": "FI9700000000000011", "institution": {"id": "EXMPFIHH"}});
    let debit = json!([{"type": "59", "mandateID": "M-1", "account": account}]);
    let source = document("maventa", &[("/document/payment/instructions", debit.clone())]);
    assert_eq!(passed(&source, "maventa")["document"]["payment"]["instructions"], debit);
}

#[test]
fn an_accounts_type_is_a_term_only_if_the_number_does_not_imply_it() {
    let account = json!({"type": "BANKGIRO", "id": "5000-0009"});
    let source = document("maventa", &[("/document/payment/instructions/0/account", account)]);
    let ids = &passed(&source, "basware")["data"]["paymentMeans"]["financialAccounts"][0]["ids"];
    assert_eq!(*ids, json!([{"id": "5000-0009", "schemeId": "BANKGIRO"}]));
    assert!(gate(&source, &Options::to("ubl")).unwrap_err().contains("XT-20"));
    assert_eq!(through("maventa", invoice_with("{}")).payments[0].account_type, None);
}

#[test]
fn a_greek_credit_note_keeps_its_document_of_type_50() {
    let changes =
        r#"{"BT-3": "381", "BG-24": [{"BT-122": "3", "BT-123": "Routing", "XT-18": "50"}]}"#;
    let oxygen: Value =
        serde_json::from_str(&write("oxygen", invoice_with(changes)).unwrap().0).unwrap();
    assert_eq!(oxygen["additional_documents"][0]["document_type_code"], "50");
    let invoice = read("oxygen", &oxygen.to_string()).unwrap().0;
    assert!(write("ubl", invoice).unwrap().0.contains("<cbc:DocumentTypeCode>50<"));
}

#[test]
fn a_scheme_gets_its_iso_code_or_stays_a_word_that_xml_leaves_out() {
    for (word, code) in
        [("FR:SIRET", Some("0009")), ("DE:ORGNR", None), ("TIN", None), ("UNKNOWN", None)]
    {
        let id = match word {
            "TIN" => "900-70-0001",
            "DE:ORGNR" => "000/000/00001",
            _ => "10000000000008",
        };
        let ids = json!([{"id": id, "schemeId": word}]);
        let source = document(
            "basware",
            &[("/data/accountingSupplierParty/partyIdentifications", ids.clone())],
        );
        assert_eq!(
            passed(&source, "basware")["data"]["accountingSupplierParty"]["partyIdentifications"],
            ids
        );
        for to in ["ubl", "cii"] {
            let invoice = read(to, &gate(&source, &Options::to(to)).unwrap()).unwrap().0;
            let [only] = &invoice.seller().ids[..] else { panic!("{word} to {to}") };
            assert_eq!((only.value.as_str(), only.scheme.as_deref()), (id, code));
        }
    }
}

#[test]
fn a_nordic_vat_number_is_an_address_for_basware() {
    for (id, scheme, has_code) in [
        ("SE556000000001", "VAT", false),
        ("NO100000008MVA", "NO:VAT", false),
        ("DK10000009", "VAT", true),
    ] {
        let address = json!({"id": id, "schemeId": scheme});
        let changes = [
            ("/processingPreference/sendTo", address.clone()),
            ("/data/accountingCustomerParty/endpoint", address.clone()),
        ];
        let source = document("basware", &changes);
        assert_eq!(passed(&source, "basware")["processingPreference"]["sendTo"], address);
        assert_eq!(gate(&source, &Options::to("ubl")).is_ok(), has_code, "{id}");
        gate(&source, &Options::to("ubl").accept("BT-49")).unwrap();
    }
}

#[test]
fn the_standards_terms_are_listed_apart_from_the_extensions() {
    assert!(terms::TERMS.iter().all(|term| !term.is_extension()));
    assert!(
        terms::EXTENSIONS.len() > 40 && terms::EXTENSIONS.iter().all(|term| term.is_extension())
    );
}

#[test]
fn a_faulty_declaration_is_refused_with_its_cause() {
    let cases = [
        ("XT-9 = { name = 'Route', type = 'text' }", "lower numbers are termwise's"),
        ("BT-900 = { name = 'Route', type = 'text' }", "is not an id for an extension"),
        (
            "XT-1000 = { name = 'Route', type = 'text', parent = 'XG-1001' }",
            "do not lead to the invoice",
        ),
        (
            "XT-1000 = { name = 'Route', type = 'text', same-as = 'BT-126' }",
            "must be another term that has one value",
        ),
        (
            "XT-1000 = { name = 'Route', type = 'text', same-as = 'BT-999' }",
            "unknown term `BT-999`",
        ),
        ("XT-1000 = { name = 'Route', type = 'flag', cardinality = '0..n' }", "cannot repeat"),
        ("XT-1000 = { name = 'Number', type = 'text' }", "name of XT-1000 is taken"),
    ];
    let released = inputs_of(&one_format("oxygen"));
    let model = released.get("mappings/terms.toml").unwrap();
    for (row, cause) in cases {
        let mut inputs = termwise_codegen::Inputs::default();
        inputs.insert("mappings/terms.toml", format!("{model}\n[extensions]\n{row}\n"));
        let message = generate(&inputs, true).unwrap_err().to_string();
        assert!(message.contains(cause), "{row}: {message}");
    }
}
