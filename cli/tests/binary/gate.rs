//! Impact, `--deny material`, `--accept` and `--round`.

use serde_json::json;

use crate::support::{Folder, broken, changed, converted, edited, invoice_as, json, run};

fn rounded_off() -> String {
    changed(&[
        ("/BG-4/BT-33", json!("Since 1999")),
        ("/BG-22/BT-114", json!(0.4)),
        ("/BG-22/BT-115", json!(1506.4)),
    ])
}

#[test]
fn a_material_loss_comes_first_is_refused_and_can_be_accepted() {
    let said = run("convert --to basware", rounded_off()).done().stderr;
    assert!(said.starts_with("lost (material): BT-114"), "{said}");
    run("convert --to basware --deny material", rounded_off()).refused(1, &["1 material loss"]);
    for accepted in ["BT-114", "BG-22", "/BG-22/BT-114"] {
        run(&format!("convert --to basware --deny material --accept {accepted}"), rounded_off())
            .done();
    }
    run("check", converted(&rounded_off(), "basware"))
        .refused(1, &["[BR-CO-16]", "difference is 0.4", "--fill BT-114=0.4"]);
    let ordinary = run("convert --to basware --deny material", changed(&[])).done().stderr;
    assert!((1..=3).contains(&ordinary.lines().count()), "{ordinary}");
}

#[test]
fn the_tax_currency_goes_with_its_total_or_not_at_all() {
    let invoice = changed(&[("/BT-6", json!("SEK")), ("/BG-22/BT-111", json!(3400))]);
    run("convert --to oxygen --deny material", &invoice)
        .refused(1, &["lost (material): BT-6", "lost (material): BT-111"]);
    assert!(!converted(&invoice, "oxygen").contains("SEK"));
}

#[test]
fn a_root_and_its_type_code_must_agree_and_codes_are_trimmed() {
    let (invoice, credit) =
        (invoice_as("ubl"), converted(&changed(&[("/BT-3", json!("381"))]), "ubl"));
    let miscoded = edited(&credit, &[(">381<", ">380<")]);
    assert_eq!(broken(&miscoded, "en16931"), ["BR-CL-01"]);
    run("convert --to maventa", miscoded).refused(1, &["BT-3", "380"]);
    let ran = run("convert --to ubl", edited(&invoice, &[(">380<", ">81<")])).done();
    assert!(ran.stdout.contains("<Invoice ") || ran.stderr.contains("BT-3"), "{}", ran.stderr);
    for format in ["basware", "maventa", "oxygen"] {
        let padded = converted(&edited(&invoice, &[(">380<", "> 380 <")]), format);
        assert_eq!(json(&converted(&padded, "terms"))["BT-3"], "380");
    }
}

#[test]
fn what_ubl_would_misread_is_reported_or_refused() {
    let note = changed(&[("/BG-1/0/BT-22", json!("#ABC#text"))]);
    assert!(run("convert --to ubl", note).done().stderr.contains("BT-21"));
    let file = json!([{"BT-122": "a", "BT-125": {"value": "no base64!", "mimeCode": "text/csv", "filename": "a.csv"}}]);
    run("convert --to ubl", changed(&[("/BG-24", file)])).refused(1, &["BT-125", "Base64"]);
}

#[test]
fn a_failed_conversion_leaves_no_stale_report() {
    let folder = Folder::new();
    folder.run("convert --to basware --report report.json", changed(&[])).done();
    assert_eq!(json(&folder.get("report.json"))["entries"][0]["impact"], "none");
    folder.run("convert --to basware --report report.json", "{").refused(1, &[]);
    assert!(!folder.path("report.json").exists());
}

#[test]
fn rounding_keeps_the_totals_consistent_and_reports_each_amount() {
    let line = |id: &str| json!({"BT-126": id, "BT-129": 1, "BT-130": "H87", "BT-131": 0.335, "BG-29": {"BT-146": 0.335}, "BG-30": {"BT-151": "S", "BT-152": 10}, "BG-31": {"BT-153": "Pin"}});
    let invoice = changed(&[
        ("/BG-25", json!([line("1"), line("2")])),
        ("/BG-23", json!([{"BT-116": 0.67, "BT-117": 0.067, "BT-118": "S", "BT-119": 10}])),
        (
            "/BG-22",
            json!({"BT-106": 0.67, "BT-109": 0.67, "BT-110": 0.067, "BT-112": 0.737, "BT-115": 0.737}),
        ),
    ]);
    run("convert --to ubl --deny invalid", &invoice).refused(1, &["[BR-DEC-23]"]);
    let ran = run("convert --to ubl --deny invalid --round --verbose", &invoice).done();
    assert!(
        ran.stdout.contains(">0.68</cbc:TaxExclusiveAmount>") && ran.stderr.contains("BT-131"),
        "{}",
        ran.stderr
    );
}

#[test]
fn a_due_date_in_a_form_that_is_not_read_is_a_material_loss() {
    let monthly =
        edited(&converted(&changed(&[]), "cii"), &[("\"102\">20260214", "\"610\">202602")]);
    run("convert --to ubl --deny material", monthly).refused(1, &["lost (material)", "202602"]);
}
