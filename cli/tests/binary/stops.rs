//! Documents from an operator's side that would change their meaning, and that the gate stops.

use serde_json::{Value, json};

use crate::support::{Ran, changed, converted, edited, json, run, with_members};

const GATE: &str = "--deny material,invalid";

/// The test invoice in a JSON format, with a value at each pointer.
fn own(format: &str, changes: &[(&str, Value)]) -> String {
    with_members(&converted(&changed(&[]), format), changes)
}

pub fn xml(format: &str, edits: &[(&str, &str)]) -> String {
    edited(&converted(&changed(&[]), format), edits)
}

#[track_caller]
pub fn passes(document: &str, to: &str) -> Ran {
    run(&format!("convert --to {to} {GATE}"), document).done()
}

/// Asserts that the gate stops a document, names each of `values`, and gives the options that let it through.
#[track_caller]
pub fn stops(document: &str, to: &str, values: &[&str]) -> String {
    let ran = run(&format!("convert --to {to} {GATE}"), document);
    let said = ran.stderr.clone();
    ran.refused(1, values);
    let advice: Vec<_> =
        said.lines().filter_map(|line| Some(line.split_once("let it through, add ")?.1)).collect();
    run(&format!("convert --to {to} {GATE} {}", advice.join(" ")), document).done();
    said
}

#[test]
fn basware_routes_by_send_to() {
    let only = own("basware", &[("/data/accountingCustomerParty/endpoint", Value::Null)]);
    assert!(passes(&only, "ubl").stdout.contains("schemeID=\"0216\">003700000027<"));
    let differing = own("basware", &[("/processingPreference/sendTo/id", json!("003700000035"))]);
    for to in ["ubl", "basware"] {
        stops(&differing, to, &["BT-49", "003700000027"]);
        assert!(converted(&differing, to).contains("003700000035"));
    }
}

#[test]
fn a_negative_credit_note_stops_only_where_the_format_does_not_state_its_signs() {
    let negative = changed(&[
        ("/BT-3", json!("381")),
        ("/BT-12", json!("C-1")),
        ("/BG-25/0/BT-129", json!(-2)),
        ("/BG-25/0/BT-131", json!(-1200)),
        ("/BG-23", json!([{"BT-116": -1200, "BT-117": -306, "BT-118": "S", "BT-119": 25.5}])),
        (
            "/BG-22",
            json!({"BT-106": -1200, "BT-109": -1200, "BT-110": -306, "BT-112": -1506, "BT-115": -1506}),
        ),
    ]);
    for format in ["maventa", "basware"] {
        stops(&converted(&negative, format), "ubl", &["BT-115", "-1506", "1 material doubt"]);
        stops(&negative, format, &["BT-115"]);
    }
    for format in ["ubl", "cii", "oxygen"] {
        passes(&converted(&negative, format), "ubl");
    }
}

#[test]
fn a_file_in_an_item_that_holds_no_file_stops() {
    let file =
        json!({"embed": "YSxiCg==", "embed_mime_code": "text/csv", "embed_filename": "a.csv"});
    let documents = json!([{"id": "M-1", "document_type_code": "130", "attachment": file}]);
    stops(&own("oxygen", &[("/additional_documents", documents)]), "ubl", &["a.csv"]);
}

#[test]
fn a_branch_is_carried_and_an_account_type_stops_unless_the_number_implies_it() {
    let account = |own: Value| ("/data/paymentMeans/financialAccounts", json!([own]));
    let branch = own(
        "basware",
        &[account(json!({"financialInstitutionBranchId": "062-111", "ids": [{"id": "11223344"}]}))],
    );
    assert!(passes(&branch, "ubl").stdout.contains("<cbc:ID>062-111</cbc:ID>"));
    assert!(
        passes(&branch, "basware").stdout.contains("\"financialInstitutionBranchId\": \"062-111\"")
    );
    run("convert --to bpc --deny material --accept BT-48 --accept BT-49 --accept BT-83", &branch)
        .refused(1, &["lost (material): BT-86"]);
    let typed = |id: &str, scheme: &str| {
        own("basware", &[account(json!({"ids": [{"id": id, "schemeId": scheme}]}))])
    };
    stops(&typed("5050-1055", "BANKGIRO"), "ubl", &["BANKGIRO"]);
    assert!(passes(&typed("5050-1055", "BANKGIRO"), "maventa").stdout.contains("BANKGIRO"));
    passes(&typed("FI9700000000000011", "iban"), "maventa");
}

#[test]
fn instalments_stop_but_one_term_for_the_whole_amount_does_not() {
    let term = |amount: u32, day: &str| json!({"note": [{"text": "As agreed"}], "amount": amount, "installment": {"dueDate": day}});
    let terms = |terms: Value| own("maventa", &[("/document/payment/terms", terms)]);
    stops(
        &terms(json!([term(753, "2026-02-14"), term(753, "2026-08-14")])),
        "ubl",
        &["753", "2026-08-14"],
    );
    passes(&terms(json!([term(1506, "2026-02-14")])), "ubl");
    let second = "</cac:PaymentTerms><cac:PaymentTerms><cbc:Note>Half in August</cbc:Note></cac:PaymentTerms>";
    stops(&xml("ubl", &[("</cac:PaymentTerms>", second)]), "cii", &["Half in August"]);
}

#[test]
fn the_operator_of_the_recipient_stops() {
    stops(
        &own("maventa", &[("/endpoints/receiver/network", json!("EXMPFIHH"))]),
        "ubl",
        &["EXMPFIHH"],
    );
    stops(
        &own("basware", &[("/processingPreference/sendToServiceProvider", json!("OP-7"))]),
        "ubl",
        &["OP-7"],
    );
}

#[test]
fn only_a_spelling_of_vat_has_no_impact() {
    let scheme = |word: &str| own("maventa", &[("/document/lines/0/tax/scheme", json!(word))]);
    stops(&scheme("GST"), "ubl", &["GST"]);
    passes(&scheme("vat"), "ubl");
    let charge = |category: &str, rate: f64| {
        let charges = json!([{"amount": 0, "reason": "Packing", "tax_category": {"id": category, "percent": rate}}]);
        own("oxygen", &[("/lines/0/charges", charges)])
    };
    stops(&charge("Z", 0.0), "ubl", &["\"Z\""]);
    passes(&charge("S", 25.5), "ubl");
}

#[test]
fn a_line_of_another_order_stops() {
    let order = |number: &str| {
        own(
            "basware",
            &[(
                "/data/documentLines/0/orderLineReference",
                json!({"lineId": "3", "orderReference": number}),
            )],
        )
    };
    stops(&order("PO-2"), "ubl", &["PO-2"]);
    passes(&order("PO-7731"), "ubl");
}

#[test]
fn a_further_party_stops_if_it_differs_and_is_named_once() {
    let seller = json(&own("basware", &[]))["data"]["accountingSupplierParty"].clone();
    passes(&own("basware", &[("/data/sellerSupplierParty", seller.clone())]), "ubl");
    let mut other = seller;
    other["partyName"] = json!("Another Seller Oy");
    other["postalAddress"]["cityName"] = json!("Kemi");
    let both = own(
        "basware",
        &[("/data/sellerSupplierParty", other.clone()), ("/data/buyerCustomerParty", other)],
    );
    for said in [
        stops(&both, "ubl", &["Another Seller Oy"]),
        run("convert --to ubl --verbose", &both).stderr,
    ] {
        for party in ["sellerSupplierParty", "buyerCustomerParty"] {
            assert_eq!(said.lines().filter(|line| line.contains(party)).count(), 1, "{said}");
        }
    }
    let payee =
        changed(&[("/BG-10", json!({"BT-59": "Example Finance Oy", "BT-60": {"value": "F-1"}}))]);
    let said = stops(
        &payee,
        "basware",
        &["BG-10 Payee (BT-59 = \"Example Finance Oy\", BT-60 = \"F-1\")"],
    );
    assert_eq!(said.lines().filter(|line| line.contains("BT-60")).count(), 1, "{said}");
}

/// The test invoice from Basware, with one discount on its line: 2 × 750, less 300.
fn discounted(discount: Value) -> String {
    own(
        "basware",
        &[
            ("/data/documentLines/0/price/amount", json!(750)),
            ("/data/documentLines/0/allowanceCharges", json!([discount])),
        ],
    )
}

#[test]
fn a_discount_that_no_filter_takes_stops() {
    stops(&discounted(json!({"amount": 300, "allowanceChargeReason": "Autumn"})), "ubl", &["300"]);
}

#[test]
fn a_percentage_gets_its_base_or_is_not_written() {
    let written = |factor: f64, to: &str| {
        let discount = json!({"chargeIndicator": false, "amount": 300, "multiplierFactorNumeric": factor, "allowanceChargeReason": "Autumn"});
        passes(&discounted(discount), to)
    };
    let discount =
        json(&written(0.2, "maventa").stdout)["document"]["lines"][0]["allowanceCharge"][0].clone();
    assert_eq!(
        (discount["percentage"].as_f64(), discount["baseAmount"].as_f64()),
        (Some(20.0), Some(1500.0))
    );
    for to in ["maventa", "ubl"] {
        let ran = written(20.0, to);
        assert!(
            !ran.stdout.contains("2000") && ran.stderr.contains("lost: BT-138"),
            "{}",
            ran.stderr
        );
    }
}

#[test]
fn an_amount_in_another_currency_is_refused_in_cii_as_in_ubl() {
    let currency = |code: &str| {
        xml(
            "cii",
            &[("<ram:DuePayableAmount>", &format!("<ram:DuePayableAmount currencyID=\"{code}\">"))],
        )
    };
    run("convert --to ubl", currency("USD"))
        .refused(1, &["line ", "DuePayableAmount/@currencyID", "BT-5", "USD"]);
    passes(&currency("EUR"), "ubl");
}

#[test]
fn a_test_invoice_or_a_copy_stops() {
    let marked = |before: &str, name: &str, value: bool| {
        xml(
            "cii",
            &[(
                before,
                &format!("<ram:{name}><udt:Indicator>{value}</udt:Indicator></ram:{name}>{before}"),
            )],
        )
    };
    for (before, name) in
        [("<ram:GuidelineSpecified", "TestIndicator"), ("<ram:IncludedNote>", "CopyIndicator")]
    {
        stops(&marked(before, name, true), "ubl", &[name]);
        passes(&marked(before, name, false), "ubl");
    }
    stops(
        &xml(
            "ubl",
            &[("<cbc:IssueDate>", "<cbc:CopyIndicator>true</cbc:CopyIndicator><cbc:IssueDate>")],
        ),
        "cii",
        &["CopyIndicator"],
    );
}

#[test]
fn a_vat_number_that_no_filter_takes_stops() {
    stops(&xml("cii", &[("\"VA\">FI00000027", "\"VAT\">FI00000027")]), "ubl", &["FI00000027"]);
}

#[test]
fn several_discounts_on_a_price_are_added_up() {
    let discount = |amount: &str| {
        format!(
            "<ram:AppliedTradeAllowanceCharge><ram:ChargeIndicator><udt:Indicator>false</udt:Indicator></ram:ChargeIndicator><ram:ActualAmount>{amount}</ram:ActualAmount></ram:AppliedTradeAllowanceCharge>"
        )
    };
    let discounts = ["30.00", "15.00", "5.00"].map(discount).concat();
    let cii = converted(&changed(&[("/BG-25/0/BG-29/BT-148", json!(650))]), "cii");
    let (start, end) = (cii.find("<ram:AppliedTrade"), cii.find("</ram:GrossPrice").unwrap());
    let ubl =
        passes(&[&cii[..start.unwrap_or(end)], &discounts, &cii[end..]].concat(), "ubl").stdout;
    assert!(ubl.contains(">50.00</cbc:Amount>"), "{}", ubl.split("<cac:Price>").nth(1).unwrap());
}

#[test]
fn withheld_tax_stops_and_harmless_elements_do_not() {
    let withheld = "<cac:WithholdingTaxTotal><cbc:TaxAmount currencyID=\"EUR\">240.00</cbc:TaxAmount></cac:WithholdingTaxTotal><cac:LegalMonetaryTotal>";
    for to in ["ubl", "cii", "maventa", "basware"] {
        stops(
            &xml("ubl", &[("<cac:LegalMonetaryTotal>", withheld)]),
            to,
            &["WithholdingTaxTotal", "240.00"],
        );
    }
    let harmless = [
        ("<cbc:IssueDate>", "<cbc:UUID>1234</cbc:UUID><cbc:IssueDate>"),
        ("<cbc:PaymentMeansCode>", "<cbc:PaymentMeansCode listID=\"UNCL4461\">"),
        ("<cbc:ElectronicMail>", "<cbc:Telefax>555</cbc:Telefax><cbc:ElectronicMail>"),
    ];
    passes(&xml("ubl", &harmless), "cii");
}

#[test]
fn one_loss_is_one_complaint_which_accept_settles() {
    let prepaid = changed(&[("/BG-22/BT-113", json!(1000)), ("/BG-22/BT-115", json!(506))]);
    let said = stops(&prepaid, "basware", &["--accept BT-113"]);
    assert!(!said.contains("BR-CO-16"), "{said}");
    let wrong = changed(&[("/BG-22/BT-113", json!(1000)), ("/BG-22/BT-115", json!(500))]);
    run(&format!("convert --to basware {GATE} --accept BT-113"), wrong).refused(1, &["BR-CO-16"]);
}

#[test]
fn a_repeated_amount_stops_only_if_it_differs_also_if_it_is_zero() {
    let second = |amount: &str| {
        let element = format!(
            "<cbc:PayableAmount currencyID=\"EUR\">{amount}</cbc:PayableAmount></cac:LegalMonetaryTotal>"
        );
        xml("ubl", &[("</cac:LegalMonetaryTotal>", &element)])
    };
    stops(&second("0"), "cii", &["PayableAmount"]);
    passes(&second("1506"), "cii");
    let same = json!([{"amount": 150, "chargeIndicator": false, "allowanceChargeReason": "A"}, {"amount": 150}]);
    stops(&own("basware", &[("/data/documentLines/0/allowanceCharges", same)]), "ubl", &["150"]);
}
