//! `convert`'s options.

use serde_json::json;

use crate::support::{Folder, TERMS, invoice_as, json, run};

#[test]
fn the_report_points_into_the_input() {
    let (folder, source) = (Folder::new(), invoice_as("maventa"));
    assert_eq!(
        folder.run("convert --to basware --report r.json -o out.json", &source).done().stdout,
        ""
    );
    assert_eq!(json(&folder.get("out.json"))["documentType"], "Invoice");
    let report = json(&folder.get("r.json"));
    let lost: Vec<_> = report["entries"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|entry| entry["kind"] == "lost")
        .collect();
    assert!(lost.contains(&&json!({"kind": "lost", "term": "BT-148", "path": "/document/lines/2/unitPrice/grossAmount", "value": 50.0, "reason": "Basware has no field for this", "impact": "none", "basis": "value"})));
    lost.iter().for_each(|entry| {
        assert_eq!(json(&source).pointer(entry["path"].as_str().unwrap()), Some(&entry["value"]))
    });
}

#[test]
fn a_fill_supplies_what_is_absent_and_never_overrides() {
    let without = TERMS.replace("\"BT-9\": \"2026-02-14\",", "");
    run("convert --to maventa", &without)
        .refused(1, &["BT-9 Payment due date is missing", "--fill BT-9=YYYY-MM-DD"]);
    let fills = "--fill BT-9=2026-03-01 --fill BT-1=other --fill BT-133=4000 --fill BT-59=Payee --fill BT-60=1 --fill BT-60.scheme=0088";
    let ran = run(&format!("convert --to terms --verbose {fills}"), &without).done();
    let filled = json(&ran.stdout);
    assert_eq!(
        [&filled["BT-9"], &filled["BT-1"], &filled["BG-25"][2]["BT-133"]],
        ["2026-03-01", "2026-0042", "4000"]
    );
    assert_eq!(
        filled["BG-10"],
        json!({"BT-59": "Payee", "BT-60": {"value": "1", "scheme": "0088"}})
    );
    assert!(
        ran.stderr.contains(
            "filled: BT-133 Invoice line Buyer accounting reference = \"4000\" and 2 more"
        )
    );
}

#[test]
fn the_envelope_is_new_each_time_unless_filled() {
    let token = |fill| {
        json(&run(&format!("convert --to basware{fill}"), TERMS).done().stdout)["clientToken"]
            .clone()
    };
    assert_ne!(token(""), token(""));
    assert_eq!(token(" --fill clientToken=retry"), "retry");
    assert_eq!(
        json(&run("convert --to basware --fill sendTo.id=7", TERMS).done().stdout)["processingPreference"]
            ["sendTo"],
        json!({"id": "7"})
    );
}

#[test]
fn wrong_usage_exits_2() {
    for (arguments, text) in [
        ("convert", "--to"),
        ("convert --to edifact", "possible values"),
        ("convert --to ubl --fill BT-9=31.01.2026", "a date such as"),
        ("convert --to ubl --fill BT-4=1", "no such term"),
        ("convert --to basware --fill token=1", "clientToken"),
        ("convert --to maventa --fill timestamp=now", "a date and time"),
        ("convert --to ubl a.json b.json", "--out-dir"),
        ("convert --to ubl --deny everything", "possible values"),
    ] {
        run(arguments, TERMS).refused(2, &[text]);
    }
}

#[test]
fn deny_refuses_and_writes_only_the_report() {
    let folder = Folder::new();
    folder
        .run("convert --to basware --deny lost,assumed -o out.json --report r.json", TERMS)
        .refused(1, &["lost value(s)", "1 assumed value(s)"]);
    assert!(!folder.path("out.json").exists() && folder.path("r.json").exists());
    run("convert --to ubl --deny lost,assumed,invalid", TERMS).done();
    run("convert --to terms --deny invalid", invoice_as("maventa")).done();
    let wrong = TERMS.replace("\"BT-115\": 1646.42", "\"BT-115\": 1");
    assert!(
        run("convert --to ubl", &wrong)
            .done()
            .stderr
            .contains("warning: the result breaks [BR-CO-16]")
    );
    run("convert --to ubl --deny invalid", &wrong).refused(1, &["BR-CO-16"]);
}

#[test]
fn cii_has_its_own_codes_and_places_and_reports_what_it_repeats() {
    let invoice = crate::support::changed(&[
        ("/BT-8", "35".into()),
        (
            "/BG-4/BT-29",
            serde_json::json!([{"value": "6400000000001", "scheme": "0088"}, {"value": "K-7"}]),
        ),
        ("/BG-16/0/BG-17/BT-84", "12-3456".into()),
        ("/BG-25/0/BG-29", serde_json::json!({"BT-146": 6000, "BT-148": 6000, "BT-149": 10})),
    ]);
    let ran = run("convert --to cii --verbose --deny lost,invalid", &invoice).done();
    for element in [
        "<udt:DateTimeString format=\"102\">20260115<",
        "<ram:DueDateTypeCode>29<",
        "<ram:ID>K-7<",
        "<ram:GlobalID schemeID=\"0088\">6400000000001<",
        "<ram:ProprietaryID>12-3456<",
    ] {
        assert_eq!(ran.stdout.matches(element).count(), 1, "{element}");
    }
    assert!(
        ran.stderr.contains("derived: BT-149") && !ran.stdout.contains("IBANID"),
        "{}",
        ran.stderr
    );
    assert_eq!(json(&run("convert --to terms", ran.stdout).done().stdout), json(&invoice));
}
