//! What the gate and its messages make of unusual UBL and CII.

use serde_json::{Value, json};

use crate::{
    stops::{passes, stops, xml},
    support::{changed, converted, edited, run},
};

/// The test invoice in a format, with `more` before the first `place`.
fn with_before(format: &str, place: &str, more: &str) -> String {
    xml(format, &[(place, &format!("{more}{place}"))])
}

#[test]
fn an_element_that_the_xsd_lacks_stops() {
    for (format, place, unknown) in [
        ("cii", "<ram:DuePayableAmount>", "<ram:TotalPrePaidAmount>77.00</ram:TotalPrePaidAmount>"),
        ("cii", "<ram:BilledQuantity", "<ram:Deposit><ram:Sum>77.00</ram:Sum></ram:Deposit>"),
        ("cii", "</ram:BilledQuantity>", "<ram:Extra>77.00</ram:Extra>"),
        ("cii", "<ram:IssueDateTime>", r#"<Purpose xmlns="urn:example">77.00</Purpose>"#),
        ("ubl", "<cac:Item>", "<cbc:DepositAmount>77.00</cbc:DepositAmount>"),
        ("ubl", "<cac:Item>", r#"<cac:Deposit amount="77.00"/>"#),
        ("ubl", "<cac:Item>", "<cac:Delivery><cbc:Fee>77.00</cbc:Fee></cac:Delivery>"),
    ] {
        stops(&with_before(format, place, unknown), "ubl", &["77.00", "no such element"]);
    }
}

#[test]
fn an_element_of_an_invoice_is_unknown_in_a_credit_note() {
    let credit_note = converted(&changed(&[("/BT-3", json!("381"))]), "ubl");
    let project = "<cac:ProjectReference><cbc:ID>P-77</cbc:ID></cac:ProjectReference></CreditNote>";
    stops(
        &edited(&credit_note, &[("</CreditNote>", project)]),
        "cii",
        &["P-77", "no such element"],
    );
}

#[test]
fn a_harmless_element_of_the_xsd_passes() {
    let terms = "<ram:ApplicableTradeDeliveryTerms><ram:DeliveryTypeCode>EXW</ram:DeliveryTypeCode></ram:ApplicableTradeDeliveryTerms>";
    passes(&with_before("cii", "<ram:BuyerOrderReferencedDocument>", terms), "ubl");
    passes(&with_before("cii", "<ram:TypeCode>380", "<ram:Name>Invoice</ram:Name>"), "ubl");
}

#[test]
fn a_charge_for_freight_that_is_not_read_stops() {
    let in_line = |amount: &str| {
        let charge = format!(
            "<ram:SpecifiedLogisticsServiceCharge><ram:AppliedAmount>{amount}</ram:AppliedAmount></ram:SpecifiedLogisticsServiceCharge>"
        );
        with_before("cii", "<ram:SpecifiedTradeSettlementLineMonetarySummation>", &charge)
    };
    stops(&in_line("77.00"), "ubl", &["77.00", "logistics charge"]);
    passes(&in_line("0.00"), "ubl");
    let terms = "<cac:DeliveryTerms><cac:AllowanceCharge><cbc:Amount>77.00</cbc:Amount></cac:AllowanceCharge></cac:DeliveryTerms>";
    stops(&with_before("ubl", "</cac:InvoiceLine>", terms), "cii", &["77.00", "within a delivery"]);
}

#[test]
fn very_many_unknown_elements_make_a_short_refusal() {
    let unknown: Vec<_> = (0..50_000).map(|n| format!("<cbc:X{n}>x</cbc:X{n}>")).collect();
    let ran = run(
        "convert --to cii --deny material",
        with_before("ubl", "</Invoice>", &unknown.concat()),
    );
    assert!(ran.stderr.lines().count() < 210);
    ran.refused(1, &["49800 more", "50000 material loss(es)"]);
}

#[test]
fn a_base_quantity_on_the_gross_price_alone_must_be_confirmed_by_the_lines_amount() {
    // The line is 2 × 600.00 = 1200.00.
    let priced = |base: &str, quantity: &str| {
        let end = "</ram:GrossPriceProductTradePrice>";
        let based = format!(r#"<ram:BasisQuantity unitCode="H87">{base}</ram:BasisQuantity>{end}"#);
        let billed = format!(">{quantity}</ram:BilledQuantity>");
        xml("cii", &[(end, &based), (">2</ram:BilledQuantity>", &billed)])
    };
    passes(&priced("1", "2"), "ubl");
    assert!(passes(&priced("100", "200"), "ubl").stdout.contains(">100</cbc:BaseQuantity>"));
    for quantity in ["2", "0"] {
        for to in ["ubl", "cii"] {
            stops(&priced("100", quantity), to, &["BT-149", "only the gross price"]);
        }
    }
    let end = "</ram:NetPriceProductTradePrice>";
    let based = format!(r#"<ram:BasisQuantity unitCode="H87">100</ram:BasisQuantity>{end}"#);
    passes(&edited(&priced("100", "2"), &[(end, &based)]), "ubl");
}

/// The first element of a name, with its tags.
fn element<'a>(text: &'a str, name: &str) -> &'a str {
    let end_tag = format!("</{name}>");
    &text[text.find(&format!("<{name}>")).unwrap()..text.find(&end_tag).unwrap() + end_tag.len()]
}

#[test]
fn a_line_that_does_not_count_is_named_as_such() {
    let cii = with_before("cii", "<ram:TypeCode>380", "<ram:Name>Invoice</ram:Name>");
    let line = element(&cii, "ram:IncludedSupplyChainTradeLineItem");
    let marked = "</ram:LineID><ram:LineStatusReasonCode>GROUP</ram:LineStatusReasonCode>";
    let group = edited(line, &[("</ram:LineID>", marked)]);
    let said = passes(&edited(&cii, &[(line, &format!("{group}{line}"))]), "ubl").stderr;
    assert!(said.contains("this line is not part of the totals"), "{said}");
    let ran = run("convert --to ubl", edited(&cii, &[(line, &group)]));
    assert!(!ran.stderr.contains("--fill"), "{}", ran.stderr);
    ran.refused(1, &["no line that counts", "GROUP"]);
}

#[test]
fn an_issue_date_in_another_format_is_not_called_missing() {
    let timed = xml("cii", &[("\"102\">20260115", "\"204\">20260115093000")]);
    run("check", timed).refused(1, &["[BR-03] BT-2", "is in the format 204", "format 102"]);
}

#[test]
fn a_specification_whose_rules_were_not_applied_gets_a_note() {
    let (plain, own) = ("urn:cen.eu:en16931:2017", "urn:cen.eu:en16931:2017#compliant#urn:example");
    let note = format!("Those of {own}, which BT-24 names, were not applied");
    let named = xml("cii", &[(plain, own)]);
    let unnamed = changed(&[("/BG-2", json!(null))]);
    for ran in [
        run("check", &named).done(),
        passes(&named, "ubl"),
        run(&format!("convert --to ubl --fill BT-24={own}"), unnamed).done(),
    ] {
        assert!(ran.stderr.contains(&note), "{}", ran.stderr);
    }
    assert!(!passes(&xml("cii", &[]), "ubl").stderr.contains("not applied"));
}

#[test]
fn what_only_the_rules_for_cii_refuse_stops_on_the_way_to_cii() {
    let standard = json!({"BT-116": 1200, "BT-117": 306, "BT-118": "S", "BT-119": 25.5});
    let unused = json!({"BT-116": 0, "BT-117": 0, "BT-118": "Z", "BT-119": 0});
    for (pointer, value, profile, rule) in [
        ("/BG-23", json!([standard, unused]), "en16931", "[BR-Z-01]"),
        ("/BG-16/0/BG-19", json!({"BT-90": "FI00ZZZ00000019"}), "xrechnung", "[BR-DE-23-b]"),
        ("/BG-3", json!([{"BT-25": "2025-8"}, {"BT-25": "2025-9"}]), "xrechnung", "D16B"),
    ] {
        let phone = ("/BG-4/BG-6/BT-42", json!("+358 9 000"));
        let terms = changed(&[("/BG-2", Value::Null), phone, (pointer, value)]);
        let gate = format!("--profile {profile} --deny material,invalid");
        let ubl = run(&format!("convert --to ubl {gate}"), terms).done().stdout;
        run(&format!("convert --to cii {gate}"), ubl).refused(1, &[rule]);
    }
}

#[test]
fn an_empty_element_of_cii_does_not_reach_peppol() {
    let cii = with_before("cii", "<ram:CityName>", "<ram:LineTwo/>");
    run(
        "convert --to ubl --profile peppol --deny material,invalid",
        edited(
            &cii,
            &[(
                "urn:cen.eu:en16931:2017",
                "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0",
            )],
        ),
    )
    .done();
}

#[test]
fn a_lost_signature_is_one_short_line() {
    let signature = r#"<UBLExtensions xmlns="urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2">
        <UBLExtension><ExtensionContent><Signature xmlns="http://www.w3.org/2000/09/xmldsig#">
        <SignatureValue>Yg==</SignatureValue><KeyInfo><KeyName>Kayaks</KeyName></KeyInfo>
        </Signature></ExtensionContent></UBLExtension></UBLExtensions>"#;
    let said = passes(&with_before("ubl", "<cbc:CustomizationID>", signature), "cii").stderr;
    let lost: Vec<_> = said.lines().filter(|line| line.starts_with("lost")).collect();
    assert!(
        matches!(lost[..], [only] if only.contains("a signature does not hold") && only.len() < 200),
        "{said}"
    );
}

/// `cargo xtask bench` measures how the time grows with the number of rates.
#[test]
fn very_many_vat_rates_are_all_judged_and_reported_in_one_line() {
    let ubl = xml("ubl", &[]);
    let part = element(&ubl, "cac:TaxSubtotal");
    let parts: Vec<_> = (0..2000).map(|n| part.replace(">25.5<", &format!(">1.{n:04}<"))).collect();
    let ran = run("check", edited(&ubl, &[(part, &parts.concat())]));
    assert!(ran.stderr.lines().count() < 10);
    ran.refused(1, &["[BR-S-09]", "and 1999 more"]);
}
