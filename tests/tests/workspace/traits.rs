//! Results can be printed, compared and stored, and the public types have the usual traits.

use std::{collections::HashSet, fmt::Debug, fmt::Display, hash::Hash, str::FromStr};

use serde::{Serialize, de::DeserializeOwned};
use termwise_generated::{
    Basis, Date, DateTime, Decimal, Email, Entry, EntryKind, Error, Format, Identifier, Impact,
    Integer, Json, Map, NonEmpty, Number, Output, Problem, ProblemKind, ReadOptions, Report, Term,
    Uuid, Violation, formats, maventa, oxygen, terms::Invoice, terms::codes::VatCategory,
};
use termwise_rules::{
    Finding, Located, Profile, Severity, Verdict, check_document,
    gate::{self, Assessment, Converted, Denied, Deny, Options, Refusal},
};

use crate::support::{invoice, invoice_with, read, write};

/// Fails to compile unless each type has the traits, and can be shared between threads.
macro_rules! have {
    ([$($traits:tt)+]: $($name:ty),+) => {{
        fn has<T: Debug + Send + Sync + $($traits)+>() {}
        $(has::<$name>();)+
    }};
}

#[test]
fn the_public_types_have_the_usual_traits() {
    have!([Display + FromStr + Serialize + DeserializeOwned + Eq + Hash]:
        Basis, Deny, Json, ProblemKind, Profile, VatCategory);
    have!([Display + FromStr + Serialize + DeserializeOwned + Ord + Hash]:
        Date, DateTime, Decimal, Email, EntryKind, Impact, Integer, Number, Severity, Uuid);
    have!([Display + Serialize + DeserializeOwned + Eq]:
        Entry, Error, Finding, Located, Problem, Report, Verdict);
    have!([Display + Serialize + Eq]: Assessment, Denied, Refusal, gate::Change, gate::Warning);
    have!([std::error::Error]: Denied, Error, Problem, Refusal, Violation);
    have!([Eq + Hash]: Entry, Finding, Identifier, Invoice, Map<Json>, NonEmpty<Json>, Term,
        maventa::invoice::Envelope, oxygen::invoice::Document);
    have!([Eq]: Converted, Options);
    have!(['static]: Format<Invoice>, Output);
}

/// Stores a value as JSON, and checks that it comes back equal and with the same text.
fn stored<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T) -> String {
    let json = serde_json::to_string(value).unwrap();
    let back: T = serde_json::from_str(&json).unwrap();
    assert_eq!(&back, value);
    assert_eq!(serde_json::to_string(&back).unwrap(), json);
    json
}

#[test]
fn a_report_survives_its_json_form() {
    let (text, written) = write("basware", invoice("invoice")).unwrap();
    assert!(!written.is_empty());
    stored(&written);
    stored(&read("basware", &text).unwrap().1.then(written));

    // The command line adds `file` to the entries of several documents.
    let entry = r#""kind":"lost","term":"BT-113","path":"/paid","value":10.50,"reason":"no field","impact":"material","basis":"term""#;
    let parse =
        |entry: &str| serde_json::from_str::<Report>(&format!(r#"{{"entries":[{{{entry}}}]}}"#));
    let report = parse(&format!(r#""file":"a.json",{entry}"#)).unwrap();
    assert_eq!(stored(&report), format!(r#"{{"entries":[{{{entry}}}]}}"#));
    assert_eq!(report.to_string(), "lost (material): BT-113 at /paid = 10.50: no field");
    for (old, new) in [("BT-113", "BT-0113"), ("BT-113", "paid"), ("lost", "gone"), ("basis", "b")]
    {
        assert!(parse(&entry.replace(old, new)).is_err(), "{new}");
    }
}

#[test]
fn verdicts_and_errors_are_printed_and_stored() {
    let wrong = invoice_with(
        r#"{"BT-1": null, "BG-22": {"BT-106": 1200.00, "BT-112": 1506.00, "BT-115": 6.00}}"#,
    );
    let (terms, text) = (formats::find("terms").unwrap(), serde_json::to_string(&wrong).unwrap());
    let verdict = check_document(terms, &text, ReadOptions::default(), None).unwrap();
    stored(&verdict);
    assert!(verdict.to_string().contains(": error [BR-02]"), "{verdict}");
    assert!(verdict.findings[0].finding.to_string().starts_with("error [BR-02] at /BT-1: "));

    let error = read("terms", r#"{"BT-2": "soon"}"#).unwrap_err();
    assert!(stored(&error).starts_with(r#"{"problems":[{"kind":"invalid","#));
    assert!(serde_json::from_str::<Error>(r#"{"problems": []}"#).is_err());

    let with_payee = invoice_with(r#"{"BG-10": {"BT-59": "Example Finance Oy"}}"#);
    let refusal = gate::convert_invoice(formats::FORMATS, &with_payee, &Options::to("basware"));
    let json = serde_json::to_value(refusal.unwrap_err()).unwrap();
    assert_eq!(json["denied"]["changes"][0]["accept"], "BT-59");
}

#[test]
fn a_profile_parses_from_its_name() {
    for profile in Profile::ALL {
        assert_eq!(profile.name().parse::<Profile>().as_ref(), Ok(profile));
    }
    assert!("Peppol".parse::<Profile>().unwrap_err().to_string().contains("\"peppol\""));
    assert!(Severity::Warning < Severity::Error);
}

#[test]
fn equal_values_have_one_hash() {
    let texts = [r#"{"a": 1.0, "b": []}"#, r#"{"b": [], "a": 10e-1}"#];
    assert_eq!(HashSet::from(texts.map(|text| text.parse::<Json>().unwrap())).len(), 1);
    assert_eq!(HashSet::from(["1.0", "1"].map(|text| text.parse::<Number>().unwrap())).len(), 1);
}

#[test]
fn an_invoice_of_the_same_model_is_copied_with_every_digit() {
    let original = invoice("invoice");
    let (copy, report) = Invoice::from_model(&original).unwrap();
    assert!(report.is_empty());
    assert_eq!(stored(&copy), stored(&original));
}
