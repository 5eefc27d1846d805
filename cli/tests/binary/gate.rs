//! Impact, `--deny material`, `--accept` and `--round`.

use fastrand::Rng;
use serde_json::{Value, json};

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

/// Changes that keep the invoice valid. Each sets values at pointers.
fn variations() -> Vec<Vec<(&'static str, Value)>> {
    let exempt =
        json!([{"BT-116": 1200, "BT-117": 0, "BT-118": "E", "BT-119": 0, "BT-120": "Exempt"}]);
    let untaxed =
        json!({"BT-106": 1200, "BT-109": 1200, "BT-110": 0, "BT-112": 1200, "BT-115": 1200});
    vec![
        vec![("/BT-3", json!("381"))],
        vec![("/BT-3", json!("384"))],
        vec![("/BT-9", json!("2026-12-31"))],
        vec![("/BG-3", json!([{"BT-25": "2025-9"}]))],
        vec![("/BG-4/BT-34", json!(null))],
        vec![("/BG-4/BT-33", json!("Since 1999"))],
        vec![("/BG-7/BT-48", json!(null))],
        vec![("/BG-10", json!({"BT-59": "Example Finance Oy"}))],
        vec![("/BG-16/0/BT-83", json!("Invoice 7"))],
        vec![(
            "/BG-16",
            json!([{"BT-81": "59", "BG-19": {"BT-89": "M-1", "BT-91": "FI0000000000000022"}}]),
        )],
        vec![
            ("/BG-20", json!([{"BT-92": 0, "BT-95": "S", "BT-96": 25.5, "BT-98": "100"}])),
            ("/BG-22/BT-107", json!(0)),
        ],
        vec![("/BG-25/0/BG-29", json!({"BT-146": 6000, "BT-149": 10}))],
        vec![("/BG-22/BT-113", json!(1000)), ("/BG-22/BT-115", json!(506))],
        vec![("/BT-6", json!("SEK")), ("/BG-22/BT-111", json!(3400))],
        vec![
            ("/BG-20", json!(null)),
            ("/BT-6", json!(null)),
            ("/BG-25/0/BG-30", json!({"BT-151": "E", "BT-152": 0})),
            ("/BG-23", exempt),
            ("/BG-22", untaxed),
        ],
    ]
}

/// Who, when, to which account, and how much.
const KEPT: [&str; 19] = [
    "/BT-1",
    "/BT-2",
    "/BT-3",
    "/BT-5",
    "/BT-9",
    "/BG-3/0/BT-25",
    "/BG-4/BT-27",
    "/BG-4/BT-31",
    "/BG-7/BT-44",
    "/BG-7/BT-48",
    "/BG-7/BT-49",
    "/BG-10/BT-59",
    "/BG-16/0/BT-83",
    "/BG-16/0/BG-17/BT-84",
    "/BG-16/0/BG-19/BT-91",
    "/BG-22/BT-112",
    "/BG-22/BT-113",
    "/BG-22/BT-115",
    "/BG-25/0/BT-131",
];

#[test]
fn whatever_passes_the_gate_comes_back_valid_and_the_same_in_what_matters() {
    let (folder, mut rng) = (Folder::new(), Rng::with_seed(11));
    for number in 0..60 {
        let changes: Vec<_> =
            variations().into_iter().filter(|_| rng.u8(..7) == 0).flatten().collect();
        folder.put(&format!("in/{number}.json"), changed(&changes));
    }
    folder.run("check in", "").done();
    let value = |terms: &Value, at: &str| {
        terms.pointer(at).map(|own| own.as_f64().map_or(own.clone(), Value::from))
    };
    for format in ["basware", "cii", "maventa", "oxygen"] {
        folder.run(&format!("convert --to {format} --deny material --out-dir {format} in"), "");
        folder
            .run(&format!("convert --to ubl --deny invalid --out-dir {format}-ubl {format}"), "")
            .done();
        folder.run(&format!("convert --to terms --out-dir {format}-back {format}-ubl"), "").done();
        let passed: Vec<_> = (0..60)
            .filter(|number| folder.path(&format!("{format}-back/{number}.json")).exists())
            .collect();
        assert!(
            passed.len() >= 15 && (passed.len() < 60 || format == "cii"),
            "{format}: {}",
            passed.len()
        );
        for number in passed {
            let [before, after] = ["in".to_owned(), format!("{format}-back")]
                .map(|own| json(&folder.get(&format!("{own}/{number}.json"))));
            KEPT.iter().for_each(|at| {
                assert_eq!(value(&after, at), value(&before, at), "{format}, {at} of {before}")
            });
        }
    }
}

#[test]
fn a_due_date_in_a_form_that_is_not_read_is_a_material_loss() {
    let monthly =
        edited(&converted(&changed(&[]), "cii"), &[("\"102\">20260214", "\"610\">202602")]);
    run("convert --to ubl --deny material", monthly).refused(1, &["lost (material)", "202602"]);
}
