//! A case for each family of rules, on XML as it is written.

use serde_json::json;

use crate::support::{broken, changed, converted, edited, json, run};

/// XML without the white space between its elements.
fn compact(xml: &str) -> String {
    xml.lines().map(|line| if line.contains("xmlns") { line } else { line.trim() }).collect()
}

fn ubl() -> String {
    compact(
        &run("convert --to ubl --profile peppol", changed(&[("/BG-2", json!(null))])).done().stdout,
    )
}

type Case<'a> = (&'a str, &'a [(&'a str, &'a str)]);

/// The document meets the profile, and each case's edits make it break that case's rule.
#[track_caller]
fn assert_each_breaks(document: &str, profile: &str, cases: &[Case<'_>]) {
    assert_eq!(broken(document, profile), [""; 0]);
    for (rule, edits) in cases {
        let found = broken(&edited(document, edits), profile);
        assert!(found.iter().any(|own| own == rule), "{rule}: {found:?}");
    }
}

const VAT: &str = "<cac:TaxScheme><cbc:ID>VAT</cbc:ID></cac:TaxScheme>";

#[test]
fn cens_rules() {
    let allowance = "<cac:AllowanceCharge><cbc:ChargeIndicator>true</cbc:ChargeIndicator>\
        <cbc:AllowanceChargeReasonCode>no</cbc:AllowanceChargeReasonCode><cbc:Amount currencyID=\"EUR\">0</cbc:Amount>\
        </cac:AllowanceCharge><cac:Item>";
    let cash = "</cac:PaymentMeans><cac:PaymentMeans><cbc:PaymentMeansCode>10</cbc:PaymentMeansCode></cac:PaymentMeans>";
    let terms = "<cac:PaymentTerms><cbc:Note>Or sooner</cbc:Note></cac:PaymentTerms><cac:TaxTotal>";
    assert_each_breaks(
        &ubl(),
        "en16931",
        &[
            ("BR-25", &[("Sea kayak", "")]),
            (
                "BR-CO-10",
                &[("1200.0</cbc:LineExtensionAmount>", "1100.0</cbc:LineExtensionAmount>")],
            ),
            ("BR-DEC-18", &[("0</cbc:PayableAmount>", "000</cbc:PayableAmount>")]),
            ("BR-S-09", &[("25.5", "24")]),
            ("BR-CL-01", &[(">380<", ">381<")]),
            ("BR-CL-05", &[("<cbc:BuyerReference>", "<cbc:TaxCurrencyCode/><cbc:BuyerReference>")]),
            ("BR-CL-20", &[("<cac:Item>", allowance)]),
            (
                "BR-47",
                &[(&format!("{VAT}</cac:TaxCategory>"), "<cac:TaxScheme/></cac:TaxCategory>")],
            ),
            (
                "BR-CO-04",
                &[(&format!("{VAT}</cac:Classified"), "<cac:TaxScheme/></cac:Classified")],
            ),
            ("UBL-SR-05", &[("<cac:TaxTotal>", terms)]),
            ("UBL-SR-47", &[("</cac:PaymentMeans>", cash)]),
            ("UBL-SR-53", &[(VAT, "<cac:TaxScheme/>")]),
            ("UBL-DT-01", &[("0</cbc:TaxableAmount>", "000</cbc:TaxableAmount>")]),
            (
                "UBL-XSD",
                &[
                    ("<cbc:DueDate>2026-02-14</cbc:DueDate>", ""),
                    ("<cbc:ID>", "<cbc:DueDate>2026-02-14</cbc:DueDate><cbc:ID>"),
                ],
            ),
        ],
    );
}

#[test]
fn peppols_rules_and_each_countrys() {
    let charge = "<cac:AllowanceCharge><cbc:ChargeIndicator>true</cbc:ChargeIndicator><cbc:Amount currencyID=\"EUR\">1</cbc:Amount>\
        <cbc:BaseAmount currencyID=\"EUR\">599</cbc:BaseAmount></cac:AllowanceCharge></cac:Price>";
    assert_each_breaks(
        &ubl(),
        "peppol",
        &[
            ("PEPPOL-EN16931-R044", &[("</cac:Price>", charge)]),
            ("PEPPOL-EN16931-R046", &[("</cac:Price>", charge)]),
            ("PEPPOL-EN16931-F001", &[("2026-01-15", "2026-01-15+02:00")]),
            ("PEPPOL-EN16931-CL008", &[("\"0216\"", "\"EM\"")]),
            ("PEPPOL-COMMON-R040", &[("\"0216\">003700000019", "\"0088\">6400000000003")]),
            ("DE-R-006", &[(">FI<", ">DE<"), (">FI<", ">DE<")]),
            ("DK-R-014", &[(">FI<", ">DK<"), (">FI<", ">DK<")]),
            ("GR-R-001-1", &[("FI00000019", "EL000000000")]),
            (
                "IT-R-002",
                &[
                    ("FI00000019", "IT00000000000"),
                    ("<cbc:StreetName>Rantatie 4</cbc:StreetName>", ""),
                ],
            ),
            ("NL-R-003", &[(">FI<", ">NL<")]),
            ("NO-R-001", &[("FI00000019", "NO123")]),
            ("SE-R-001", &[(">FI<", ">SE<"), ("FI00000019", "SE123")]),
        ],
    );
}

#[test]
fn xrechnung_is_supplied_judged_and_chosen_by_its_identifier() {
    let invoice = changed(&[("/BG-2", json!(null)), ("/BG-4/BG-6/BT-42", json!("+358 9 000"))]);
    let document =
        compact(&run("convert --to ubl --profile xrechnung --deny invalid", invoice).done().stdout);
    assert_each_breaks(
        &document,
        "xrechnung",
        &[("BR-DE-15", &[("<cbc:BuyerReference>Oulu store</cbc:BuyerReference>", "")])],
    );
    assert!(run("check --profile auto", &document).done().stderr.contains("xrechnung, by BT-24"));
    let unaddressed = edited(
        &document,
        &[("<cbc:EndpointID schemeID=\"0216\">003700000027</cbc:EndpointID>", "")],
    );
    assert_eq!(broken(&unaddressed, "auto"), ["PEPPOL-EN16931-R010"]);
    let earlier = edited(
        &unaddressed,
        &[("xeinkauf.de:kosit:xrechnung_3.0", "xoev-de:kosit:standard:xrechnung_2.3")],
    );
    assert_eq!(broken(&earlier, "auto"), [""; 0]);
    assert_eq!(json(&run("check --json", &document).stdout)["profile"], "en16931");
    assert!(run("--version", "").stdout.contains("xrechnung: XRechnung 3.0"));
}

#[test]
fn cii_is_judged_by_its_terms_and_its_syntax() {
    let cii = converted(&changed(&[]), "cii");
    assert_each_breaks(
        &compact(&cii),
        "en16931",
        &[
            ("BR-25", &[("Sea kayak", "")]),
            (
                "CII-DT-031",
                &[("<ram:DuePayableAmount>", "<ram:DuePayableAmount currencyID=\"EUR\">")],
            ),
            ("BR-CO-04", &[("<ram:TypeCode>VAT</ram:TypeCode>", "")]),
            (
                "CII-XSD",
                &[(
                    "<ram:ApplicableHeaderTradeDelivery>",
                    "<ram:ApplicableHeaderTradeDelivery>soon",
                )],
            ),
            ("CII-XSD", &[("<ram:DuePayableAmount>", "<ram:DuePayableAmount unitCode=\"C62\">")]),
            ("CII-XSD", &[("<ram:SellerTradeParty>", "<ram:SellerTradeParty xml:lang=\"fi\">")]),
            ("CII-DT-037", &[("<ram:TypeCode>VAT", "<ram:TypeCode>GST")]),
            (
                "CII-XSD",
                &[("<ram:ApplicableHeaderTradeDelivery></ram:ApplicableHeaderTradeDelivery>", "")],
            ),
            (
                "CII-XSD",
                &[
                    ("<ram:ID>2026-0044</ram:ID>", ""),
                    ("<ram:IssueDateTime>", "<ram:ID>7</ram:ID><ram:IssueDateTime>"),
                ],
            ),
            ("FACTUR-X-PROFILE", &[("urn:cen.eu:en16931:2017", "urn:factur-x.eu:1p0:basicwl")]),
        ],
    );
    let wrong = edited(&cii, &[("1506.0</ram:DuePayable", "1.5</ram:DuePayable")]);
    let line = wrong.lines().position(|line| line.contains("DuePayable")).unwrap() + 1;
    run("check", wrong).refused(1, &[&format!("line {line}: "), "[BR-CO-16]"]);
}

#[test]
fn only_a_plain_type_code_of_cii_may_not_have_a_name() {
    let cii = compact(&converted(&changed(&[]), "cii"));
    let named = edited(&cii, &[("<ram:TypeCode>380", "<ram:TypeCode name=\"Invoice\">380")]);
    assert_eq!(broken(&named, "en16931"), ["CII-DT-008"]);

    let code = "</ram:CategoryCode><ram:DueDateTypeCode name=\"Issue\">5</ram:DueDateTypeCode>";
    let due = edited(&cii, &[("</ram:CategoryCode>", code)]);
    assert_eq!(broken(&due, "en16931"), [""; 0]);
}
