//! `check`, `explain`, help and completions.

use crate::support::{TERMS, invoice_as, json, run};

#[test]
fn a_finding_says_where_it_stands_in_the_users_document() {
    for (format, path) in [
        ("basware", "/data/legalMonetaryTotal/payableAmount/amount"),
        ("ubl", "/cac:LegalMonetaryTotal/cbc:PayableAmount/#text"),
    ] {
        let good = invoice_as(format);
        run("check", &good).done();
        let at = good.rfind("1646.42").unwrap();
        let (wrong, line) =
            (format!("{}1.5{}", &good[..at], &good[at + 7..]), good[..at].lines().count());
        run("check --schema-only", &wrong).done();
        run("check", &wrong).refused(
            1,
            &[&format!("line {line}: {path}: [BR-CO-16] BT-115 Amount due for payment = 1.5")],
        );
        let verdict = json(&run("check --json", &wrong).stdout);
        let finding = &verdict["findings"][0];
        assert_eq!(
            serde_json::json!([
                verdict["valid"],
                finding["rule"],
                finding["term"],
                finding["value"],
                finding["path"],
                finding["line"]
            ]),
            serde_json::json!([false, "BR-CO-16", "BT-115", 1.5, path, line])
        );
    }
}

#[test]
fn the_profile_chooses_the_rules() {
    run("check --profile peppol", TERMS).refused(1, &["PEPPOL-EN16931-R001"]);
}

#[test]
fn a_refused_document_is_a_finding_without_a_rule() {
    let ran = run("check --json --from terms", "{\"BT-1\": 7}");
    let finding = &json(&ran.stdout)["findings"][0];
    assert_eq!(
        (ran.code, finding["rule"].is_null(), finding["path"].as_str()),
        (Some(1), true, Some("/BT-1"))
    );
}

#[test]
fn basware_documents_that_are_no_v3_invoice_say_so() {
    let notifications = r#"{"hasMoreItems": false, "notifications": []}"#;
    run("check --schema-only", notifications).done();
    run("convert --to ubl", notifications).refused(1, &["notification-get"]);
    run("convert --to ubl", r#"{"bumId": "x", "data": {"creditNoteLines": []}}"#)
        .refused(1, &["v3 replaces it"]);
}

#[test]
fn explain_takes_a_term_or_a_path() {
    let by_term = run("explain BT-113", "").done().stdout;
    assert!(
        by_term.contains("maventa   document.monetaryTotal.prepaidAmount")
            && by_term.contains("basware   (no place for it)"),
        "{by_term}"
    );
    for path in
        ["bt-113", "monetaryTotal.prepaidAmount", "/cac:LegalMonetaryTotal/cbc:PrepaidAmount/#text"]
    {
        assert_eq!(run(&format!("explain {path}"), "").done().stdout, by_term);
    }
    assert!(run("explain BT-94", "").stdout.contains("multiplierFactorNumeric  (unconfirmed)"));
    run("explain monetaryTotal.prepayedAmount", "").refused(2, &["did you mean"]);
}

#[test]
fn help_has_examples_and_completions_have_the_formats() {
    ["--help", "convert --help", "check --help"]
        .iter()
        .for_each(|arguments| assert!(run(arguments, "").done().stdout.contains("Examples:")));
    assert!(run("completions bash", "").done().stdout.contains("maventa"));
}
