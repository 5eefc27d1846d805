//! CII as other programs write it: several payment terms, empty elements, and the EXTENDED profile.

use termwise_generated::{EntryKind, Impact, ReadOptions, Report, formats, terms::Invoice};
use termwise_rules::{
    check_document,
    gate::{self, InputError, Options, Refusal},
};

use crate::support::{fixture, invoice, invoice_with, listed, read, through, write};

const TERMS: &str = "SpecifiedTradePaymentTerms";
const LINE: &str = "IncludedSupplyChainTradeLineItem";
const DISCOUNT: &str = "<ram:ApplicableTradePaymentDiscountTerms><ram:CalculationPercent>2</ram:CalculationPercent></ram:ApplicableTradePaymentDiscountTerms>";

fn element(name: &str, content: &str) -> String {
    format!("<ram:{name}>{content}</ram:{name}>")
}

/// Reads the invoice with one VAT rate, in which `change` replaces the first element of a name.
fn read_changed(name: &str, change: impl FnOnce(&str) -> String) -> (Invoice, Report) {
    let mut text = write("cii", invoice("one-rate")).unwrap().0;
    let end_tag = format!("</ram:{name}>");
    let start = text.find(&format!("<ram:{name}>")).unwrap();
    let end = text.find(&end_tag).unwrap() + end_tag.len();
    let changed = change(&text[start..end]);
    text.replace_range(start..end, &changed);
    read("cii", &text).unwrap()
}

fn unchanged() -> Invoice {
    through("cii", invoice("one-rate"))
}

fn due(day: &str) -> String {
    element(
        "DueDateDateTime",
        &format!(r#"<udt:DateTimeString format="102">{day}</udt:DateTimeString>"#),
    )
}

fn worst(report: &Report) -> Option<Impact> {
    report.entries().iter().map(|entry| entry.impact).max()
}

#[test]
fn the_due_date_is_that_of_the_term_without_a_discount() {
    let early = element(TERMS, &format!("{}{DISCOUNT}", due("20260125")));
    let first = read_changed(TERMS, |net| format!("{early}{net}"));
    let last = read_changed(TERMS, |net| format!("{net}{early}"));
    for (mut found, report) in [first, last] {
        assert_eq!(found.early_payment_discount.take(), Some(2.into()));
        assert_eq!(found, unchanged());
        assert_eq!(listed(&report, EntryKind::Lost, "BT-9"), ["\"2026-01-25\""]);
        assert_eq!(report.material_losses().count(), 1, "the deadline");
    }
}

#[test]
fn the_only_due_date_is_kept_in_whichever_term_it_is() {
    let text = element(TERMS, &element("Description", "30 days net"));
    for (rest, discount) in [("", None), (DISCOUNT, Some(2.into()))] {
        let dated = element(TERMS, &format!("{}{rest}", due("20260214")));
        let (mut found, report) = read_changed(TERMS, |_| format!("{text}{dated}"));
        assert_eq!(found.early_payment_discount.take(), discount);
        assert_eq!((found, worst(&report)), (unchanged(), None));
    }
}

#[test]
fn an_empty_element_counts_as_absent() {
    for empty in [
        "<ram:BuyerAssignedID/>",
        "<ram:BuyerAssignedID> \n</ram:BuyerAssignedID>",
        r#"<ram:GlobalID schemeID="0160"/>"#,
    ] {
        let (found, report) = read_changed("SellerAssignedID", |id| format!("{id}{empty}"));
        assert_eq!((found, worst(&report)), (unchanged(), Some(Impact::None)), "{empty}");
    }
}

#[test]
fn a_logistics_charge_is_a_charge() {
    let tax = [("TypeCode", "VAT"), ("CategoryCode", "S"), ("RateApplicablePercent", "25.5")]
        .map(|(name, value)| element(name, value));
    let parts = [
        element("Description", "Freight"),
        element("AppliedAmount", "10.00"),
        element("AppliedTradeTax", &tax.concat()),
    ];
    let charge = element("SpecifiedLogisticsServiceCharge", &parts.concat());
    let (found, report) = read_changed(TERMS, |terms| format!("{charge}{terms}"));
    let expected = invoice_with(
        r#"{"BG-21": [{"BT-99": 10.00, "BT-102": "S", "BT-103": 25.5, "BT-104": "Freight"}]}"#,
    );
    assert_eq!((&found.charges, worst(&report)), (&expected.charges, None));
    assert!(!write("cii", found).unwrap().0.contains("Logistics"));
}

/// A line with other elements in place of its id.
fn line_with(line: &str, id: &str, parent: &str, code: &str) -> String {
    let parts = [("LineID", id), ("ParentLineID", parent), ("LineStatusReasonCode", code)];
    let present = parts.into_iter().filter(|(_, value)| !value.is_empty());
    let head: String = present.map(|(name, value)| element(name, value)).collect();
    line.replacen(&element("LineID", "1"), &head, 1)
}

#[test]
fn only_the_lines_that_count_are_read() {
    let (found, report) = read_changed(LINE, |line| {
        [("A", "", "GROUP"), ("1", "A", "DETAIL"), ("2", "A", "INFORMATION")]
            .map(|(id, parent, code)| line_with(line, id, parent, code))
            .concat()
    });
    assert_eq!((found, worst(&report)), (unchanged(), Some(Impact::Detail)));
}

#[test]
fn an_unknown_kind_of_line_is_a_material_loss() {
    let (found, report) = read_changed(LINE, |line| line_with(line, "1", "", "OTHER"));
    assert_eq!((found, worst(&report)), (unchanged(), Some(Impact::Material)));
}

fn one_rate(format: &str) -> String {
    write(format, invoice("one-rate")).unwrap().0
}

fn with_specification(specification: &str) -> String {
    let text = fixture("rules/cii.xml");
    let start = text.find("urn:cen.eu:en16931:2017").unwrap();
    let end = start + text[start..].find('<').unwrap();
    [&text[..start], specification, &text[end..]].concat()
}

#[test]
fn the_gate_stops_a_valid_ubl_invoice_that_the_rules_for_cii_refuse() {
    let text = one_rate("ubl");
    let (start, end) =
        (text.find("<cbc:TaxableAmount").unwrap(), text.find("</cbc:TaxableAmount>").unwrap());
    let (tag, base) = text[start..end].split_once('>').unwrap();
    let base = base.parse::<f64>().unwrap();
    let cent_off = format!("{}{tag}>{:.2}{}", &text[..start], base + 0.01, &text[end..]);
    let convert = |to| gate::convert(formats::FORMATS, cent_off.as_bytes(), &Options::to(to));
    assert!(convert("ubl").is_ok());
    let Err(Refusal::Denied(denied)) = convert("cii") else { panic!("it passed") };
    assert_eq!(denied.broken.iter().map(|finding| &finding.rule).collect::<Vec<_>>(), ["BR-S-08"]);
}

#[test]
fn a_profile_without_lines_is_named_as_the_cause() {
    let text = with_specification("urn:factur-x.eu:1p0:basicwl");
    let end_tag = format!("</ram:{LINE}>");
    let (start, end) =
        (text.find(&format!("<ram:{LINE}>")).unwrap(), text.rfind(&end_tag).unwrap());
    let text = [&text[..start], &text[end + end_tag.len()..]].concat();
    let refusal =
        gate::convert(formats::FORMATS, text.as_bytes(), &Options::to("ubl")).unwrap_err();
    assert!(matches!(refusal, Refusal::Input(InputError::WithoutLines)), "{refusal}");
}

#[test]
fn a_verdict_names_a_specification_whose_rules_were_not_applied() {
    let dutch = "urn:cen.eu:en16931:2017#compliant#urn:fdc:nen.nl:nlcius:v1.0";
    for (specification, unchecked) in [("urn:cen.eu:en16931:2017", None), (dutch, Some(dutch))] {
        let (cii, text) = (formats::find("cii").unwrap(), with_specification(specification));
        let verdict = check_document(cii, &text, ReadOptions::default(), None).unwrap();
        assert_eq!(verdict.unchecked_specification.as_deref(), unchecked);
    }
}
