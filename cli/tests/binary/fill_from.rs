//! `--fill-from`: a `terms` file supplies what is absent, and never mixes two identities.

use serde_json::{Value, json};

use crate::support::{Folder, Ran, changed, json};

const GATE: &str = "--deny material,invalid";

fn seller() -> Value {
    json!({
        "BT-27": "Northern Ropes AB", "BT-31": "SE000000001801",
        "BT-30": {"value": "0000000018", "scheme": "0007"},
        "BG-5": {"BT-37": "Kiruna", "BT-40": "SE"},
    })
}

fn account(number: &str, bank: &str) -> Value {
    json!({"BT-81": "30", "BG-17": {"BT-84": number, "BT-86": bank}})
}

/// Runs a command with `--fill-from` for each of the files.
fn run_with(command: &str, invoice: &str, files: &[Value]) -> Ran {
    let (folder, mut command) = (Folder::new(), command.to_owned());
    for (index, file) in files.iter().enumerate() {
        folder.put(&format!("{index}.json"), file.to_string());
        command += &format!(" --fill-from {index}.json");
    }
    folder.run(&command, invoice)
}

/// The terms of a filled invoice, and what was said.
fn filled(options: &str, invoice: &str, files: &[Value]) -> (Value, String) {
    let command = format!("convert --from terms --to terms --verbose{options}");
    let ran = run_with(&command, invoice, files).done();
    (json(&ran.stdout), ran.stderr)
}

#[test]
fn a_file_gives_the_seller_and_its_accounts() {
    let invoice = changed(&[("/BG-4", Value::Null), ("/BG-16", Value::Null)]);
    let accounts = json!([account("111", "AAAASESS"), account("222", "BBBBSESS")]);
    let files = [json!({"BT-1": "other", "BG-4": seller(), "BG-16": accounts})];
    let (terms, said) = filled("", &invoice, &files);
    assert_eq!([&terms["BG-4"], &terms["BG-16"]], [&seller(), &accounts]);
    assert_eq!(terms["BT-1"], "2026-0044");
    assert!(said.contains("filled: BT-27 Seller name = \"Northern Ropes AB\""), "{said}");
    run_with(&format!("convert --to ubl {GATE}"), &invoice, &files).done();
}

#[test]
fn a_fill_wins_and_then_the_first_file() {
    let invoice = changed(&[("/BG-4", Value::Null)]);
    let files = [json!({"BT-11": "A", "BG-4": seller()}), json!({"BT-11": "B", "BT-12": "C"})];
    let (terms, _) = filled(" --fill BT-27=Ropes --fill BT-30=7", &invoice, &files);
    assert_eq!([&terms["BT-11"], &terms["BT-12"]], ["A", "C"]);
    assert_eq!([&terms["BG-4"]["BT-27"], &terms["BG-4"]["BT-31"]], ["Ropes", "SE000000001801"]);
    assert_eq!(terms["BG-4"]["BT-30"], json!({"value": "7"}));
}

#[test]
fn one_occurrence_fills_each_of_the_invoices() {
    let lines = json!([{"BT-126": "1"}, {"BT-126": "2", "BT-130": "HUR"}]);
    let invoice = changed(&[("/BG-25", lines)]);
    let file = json!({"BG-25": [{"BT-130": "C62", "BT-133": "4000"}], "BG-20": [{"BT-95": "S"}]});
    let (terms, _) = filled("", &invoice, &[file]);
    let expected = json!([
        {"BT-126": "1", "BT-130": "C62", "BT-133": "4000"},
        {"BT-126": "2", "BT-130": "HUR", "BT-133": "4000"},
    ]);
    assert_eq!([&terms["BG-25"], &terms["BG-20"]], [&expected, &Value::Null]);
}

#[test]
fn a_payment_gets_only_the_details_of_its_own_account() {
    let (first, second) = (account("111", "AAAASESS"), account("222", "BBBBSESS"));
    let with_reference = |payment: &Value| {
        let mut payment = payment.clone();
        payment["BT-83"] = "R-9".into();
        payment
    };
    let (reference, card) = (json!([{"BT-83": "R-9"}]), json!([{"BT-81": "48"}]));
    let known = json!([{"BG-17": {"BT-84": "222"}}]);
    let (one, both) = (json!([first]), json!([first, second]));
    for (own, offered, expected, is_skipped) in [
        (&reference, &one, json!([with_reference(&first)]), false),
        (&reference, &both, json!([with_reference(&first), with_reference(&second)]), false),
        (&known, &both, json!([second]), false),
        (&known, &one, json!([{"BT-81": "30", "BG-17": {"BT-84": "222"}}]), true),
        (&card, &one, card.clone(), true),
    ] {
        let invoice = changed(&[("/BG-16", own.clone())]);
        let (terms, said) = filled("", &invoice, &[json!({"BG-16": offered})]);
        assert_eq!(terms["BG-16"], expected);
        assert_eq!(said.contains("does not supply BG-16"), is_skipped, "{said}");
    }
    let unpaid = changed(&[("/BG-16", Value::Null)]);
    let (terms, _) = filled(" --fill BT-84=333", &unpaid, &[json!({"BG-16": one})]);
    assert_eq!(terms["BG-16"], json!([{"BT-81": "30", "BG-17": {"BT-84": "333"}}]));
}

#[test]
fn another_seller_is_skipped_with_its_accounts() {
    let own = json!({"BT-27": "Example Kayaks Oy"});
    let invoice = changed(&[("/BG-4", own.clone()), ("/BG-16", Value::Null)]);
    let other = json!({"BT-11": "A", "BG-4": seller(), "BG-16": [account("111", "AAAASESS")]});
    let (terms, said) = filled("", &invoice, std::slice::from_ref(&other));
    assert_eq!([&terms["BG-4"], &terms["BG-16"]], [&own, &Value::Null]);
    assert_eq!(terms["BT-11"], "A");
    assert!(said.contains("does not supply BG-4 Seller: its BT-27 is \"Northern"), "{said}");

    let same = json!({"BG-4": {"BT-27": "EXAMPLE KAYAKS OY", "BT-31": "FI00000019"}});
    let (terms, _) = filled("", &invoice, &[other, same]);
    assert_eq!(terms["BG-4"], json!({"BT-27": "Example Kayaks Oy", "BT-31": "FI00000019"}));
}

#[test]
fn a_scheme_goes_only_to_its_own_identifier() {
    let invoice = changed(&[("/BT-18", json!({"value": "M-1"}))]);
    for (value, scheme) in [("M-1", json!("AAA")), ("M-2", Value::Null)] {
        let file = json!({"BT-18": {"value": value, "scheme": "AAA"}});
        let (terms, _) = filled("", &invoice, &[file]);
        assert_eq!([&terms["BT-18"]["value"], &terms["BT-18"]["scheme"]], [&json!("M-1"), &scheme]);
    }
}

#[test]
fn an_exemption_reason_goes_only_to_its_exempt_category() {
    let line = |category: &str, rate: u8| json!({"BT-131": 10, "BG-30": {"BT-151": category, "BT-152": rate}});
    let lines = json!([line("S", 10), line("E", 0), line("G", 0)]);
    let invoice = changed(&[("/BG-25", lines), ("/BG-23", Value::Null)]);
    let reasons = json!([
        {"BT-120": "Tuition"},
        {"BT-118": "G", "BT-120": "Export"},
        {"BT-118": "K", "BT-120": "Within the EU"},
    ]);
    let (terms, _) = filled("", &invoice, &[json!({"BG-23": reasons})]);
    let parts = terms["BG-23"].as_array().unwrap().iter();
    let reasons: Value = parts.map(|part| part["BT-120"].clone()).collect();
    assert_eq!(reasons, json!([null, "Tuition", "Export"]));
}

#[test]
fn a_bad_file_is_wrong_usage_and_no_output_replaces_a_good_one() {
    let folder = Folder::new();
    for (text, cause) in [
        ("{\n  \"BT-27\": \"Ropes\"\n}", "BT-27"),
        ("{\n  \"BT-11\": \"\"\n}", "the value is empty"),
    ] {
        folder.put("ours.json", text);
        for command in ["convert --to ubl", "check"] {
            let ran = folder.run(&format!("{command} --fill-from ours.json"), changed(&[]));
            ran.refused(2, &["ours.json: line 2, column ", cause]);
        }
    }
    folder.run("convert --to ubl --fill-from none.json", "").refused(2, &["none.json"]);
    folder.put("ours.json", "{}");
    let ran = folder.run("convert --to terms --fill-from ours.json -o ours.json", changed(&[]));
    ran.refused(2, &["would replace"]);
}

#[test]
fn each_of_several_inputs_is_filled() {
    let folder = Folder::new();
    folder.put("ours.json", json!({"BG-4": seller()}).to_string());
    for name in ["in/a.json", "in/b.json"] {
        folder.put(name, changed(&[("/BG-4", Value::Null)]));
    }
    folder.run("check --fill-from ours.json in", "").done();
    folder
        .run(&format!("convert --to ubl {GATE} --fill-from ours.json --out-dir out in"), "")
        .done();
    assert!(["out/a.xml", "out/b.xml"].iter().all(|name| folder.get(name).contains("Northern")));
}
