//! `Invoice::complete` calculates what follows from the lines, and the gate takes the result.

use termwise_generated::{EntryKind, ProblemKind, formats::FORMATS, terms::Invoice};
use termwise_rules::{
    Profile, check,
    gate::{self, Options, Refusal},
};

use crate::support::{invoice_with, listed};

/// A line for `quantity` at `price`. `vat` and `more` are further members.
fn line(quantity: u32, price: &str, vat: &str, more: &str) -> String {
    format!(
        r#"{{"BT-129": {quantity}, "BT-130": "H87", "BG-29": {{"BT-146": {price}}},
            "BG-30": {{{vat}}}, "BG-31": {{"BT-153": "Paddle"}}{more}}}"#
    )
}

const STANDARD: &str = r#""BT-151": "S", "BT-152": 24"#;

/// An invoice with these lines and further members, and otherwise without sums.
fn draft(lines: &[String], more: &str) -> Invoice {
    let absent = ["BG-22", "BG-23"].into_iter().filter(|group| !more.contains(group));
    let absent: String = absent.map(|group| format!(r#", "{group}": null"#)).collect();
    invoice_with(&format!(r#"{{"BG-25": [{}]{absent}{more}}}"#, lines.join(",")))
}

fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

/// Completes an invoice, which must then be valid and need nothing more.
fn completed(mut invoice: Invoice) -> Invoice {
    assert!(!invoice.complete().unwrap().is_empty());
    assert_eq!(check(&invoice, Profile::En16931), []);
    let before = json(&invoice);
    assert!(invoice.complete().unwrap().is_empty());
    assert_eq!(json(&invoice), before);
    invoice
}

/// The paths of the problems, which must leave the invoice as it was.
fn refused(mut invoice: Invoice, kind: ProblemKind) -> Vec<String> {
    let before = json(&invoice);
    let error = invoice.complete().unwrap_err();
    assert_eq!(json(&invoice), before);
    assert!(error.problems().iter().all(|problem| problem.kind == kind), "{error}");
    error.problems().iter().filter_map(|problem| problem.path.clone()).collect()
}

#[test]
fn only_ids_amounts_the_breakdown_and_the_totals_are_derived() {
    let mut invoice = draft(&[line(3, "10.10", STANDARD, "")], "");
    let report = invoice.complete().unwrap();
    let mut terms: Vec<_> = report.entries().iter().filter_map(|entry| entry.term).collect();
    terms.sort_unstable();
    assert_eq!(
        terms.join(" "),
        "BT-106 BT-109 BT-110 BT-112 BT-115 BT-116 BT-117 BT-118 BT-119 BT-126 BT-131"
    );
    assert_eq!(listed(&report, EntryKind::Derived, "BT-115"), ["37.57"]);
    assert_eq!(json(&invoice.lines[0].price), r#"{"BT-146":10.10}"#);
}

#[test]
fn percentages_and_adjustments_become_amounts() {
    let lines = [
        line(1, "100", STANDARD, r#", "BG-27": [{"BT-138": 10}]"#),
        line(1, "50", r#""BT-151": "S", "BT-152": 10"#, r#", "XT-81": -10"#),
    ];
    let invoice = completed(draft(&lines, r#", "BG-20": [{"BT-94": 50}]"#));
    let amounts: Vec<_> = invoice.allowances.iter().map(|allowance| allowance.amount).collect();
    assert_eq!(json(&amounts), "[45.00,20.00]");
    assert_eq!(json(&invoice.totals().due), "77.80");
    assert_eq!(invoice.lines[1].adjustment, None);
}

#[test]
fn the_amount_due_is_what_the_customer_was_told() {
    let lines = vec![line(1, "9.99", r#""BT-151": "S", "BT-152": 21"#, ""); 2];
    let invoice = completed(draft(&lines, r#", "XT-80": true"#));
    assert_eq!(json(&[invoice.totals().rounding, invoice.totals().due]), "[-0.01,19.98]");
    let stated = draft(&lines, r#", "XT-80": true, "BG-22": {"BT-112": 19.98}"#);
    assert_eq!(refused(stated, ProblemKind::Unusable), ["/BG-22/BT-112"]);

    let lines = [line(1, "999", r#""BT-151": "S", "BT-152": 10"#, "")];
    let in_yen = completed(draft(&lines, r#", "BT-5": "JPY""#));
    assert_eq!(in_yen.totals().due, Some(1099.into()));
}

#[test]
fn a_stated_exempt_part_does_not_hide_the_taxed_one() {
    let lines = [line(1, "100", STANDARD, ""), line(1, "30", r#""BT-151": "E""#, "")];
    for part in [r#"{"BT-118": "E", "BT-120": "Tuition"}"#, r#"{"BT-120": "Tuition"}"#] {
        let breakdown = format!(r#", "BG-23": [{part}]"#);
        let invoice = completed(draft(&lines, &breakdown));
        assert_eq!((invoice.vat_breakdown.len(), invoice.totals().due), (2, Some(154.into())));
    }
    let taxed = |part: &str| draft(&lines[..1], &format!(r#", "BG-23": [{part}]"#));
    let (needless, empty) = (taxed(r#"{"BT-120": "Tuition"}"#), taxed(r#"{"BT-118": "E"}"#));
    assert_eq!(refused(needless, ProblemKind::Unusable), ["/BG-23/0/BT-120"]);
    assert_eq!(refused(empty, ProblemKind::Missing), ["/BG-23/0/BT-116"]);
}

#[test]
fn what_is_outside_the_scope_of_vat_gets_no_rate() {
    let mut invoice = draft(&[line(1, "30", r#""BT-151": "O""#, "")], "");
    invoice.complete().unwrap();
    assert_eq!((invoice.lines[0].vat().rate, invoice.vat_breakdown[0].rate), (None, None));
    assert_eq!(invoice.totals().due, Some(30.into()));
}

#[test]
fn a_stated_value_stays_and_the_gate_judges_it() {
    let lines = [line(2, "5", STANDARD, r#", "BT-126": "A", "BT-131": 10.0"#)];
    let mut invoice = draft(&lines, r#", "BG-22": {"BT-115": 99}"#);
    invoice.complete().unwrap();
    assert_eq!(json(&(&invoice.lines[0].id, invoice.lines[0].net_amount)), r#"["A",10.0]"#);
    let refusal = gate::convert_invoice(FORMATS, &invoice, &Options::to("ubl")).unwrap_err();
    let Refusal::Denied(denied) = refusal else { panic!("{refusal}") };
    assert!(denied.broken.iter().any(|finding| finding.rule == "BR-CO-16"), "{denied}");
}

#[test]
fn an_error_names_all_that_is_lacking() {
    let missing = |lines: &[String], more: &str| refused(draft(lines, more), ProblemKind::Missing);
    assert_eq!(missing(&[], ""), ["/BG-25/0"]);
    let bare = r#"{"BT-129": 1, "BG-30": {"BT-151": "S"}}"#.to_owned();
    assert_eq!(
        missing(&[line(1, "5", STANDARD, ""), bare], r#", "BG-21": [{"BT-102": "Z"}]"#),
        ["/BG-25/1/BG-29/BT-146", "/BG-25/1/BG-30/BT-152", "/BG-21/0/BT-99"]
    );
    let clashing = [line(1, "5", STANDARD, r#", "BT-126": "2""#), line(1, "5", STANDARD, "")];
    assert_eq!(missing(&clashing, ""), ["/BG-25/1/BT-126"]);
    let huge = draft(&[line(99, &"9".repeat(27), STANDARD, "")], "");
    assert_eq!(refused(huge, ProblemKind::Unusable), ["/BG-25/0/BT-131"]);
    let per_nothing = line(2, "5", STANDARD, "").replace(r#""BT-146""#, r#""BT-149": 0, "BT-146""#);
    assert_eq!(
        refused(draft(&[per_nothing], ""), ProblemKind::Unusable),
        ["/BG-25/0/BG-29/BT-149"]
    );
}

#[test]
fn a_value_goes_through_the_gate_as_its_text_does() {
    let invoice = completed(draft(&[line(3, "10.10", STANDARD, "")], ""));
    let options = Options::to("ubl");
    let of_value = gate::convert_invoice(FORMATS, &invoice, &options).unwrap();
    let of_text = gate::convert(FORMATS, json(&invoice).as_bytes(), &options).unwrap();
    assert_eq!(of_value.bytes, of_text.bytes);
}
