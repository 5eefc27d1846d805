//! What `add` suggests for accounting systems, and how it lists a schema's fields.

use serde_json::{Value, json};
use termwise_codegen::{check, project::add};

fn object(members: Value) -> Value {
    json!({"type": "object", "properties": members})
}

fn list(members: Value) -> Value {
    json!({"type": "array", "items": object(members)})
}

fn of_type(name: &str) -> Value {
    json!({"type": name})
}

/// Adds a format with these members, and returns its project and its first table.
fn added(members: Value) -> (tempfile::TempDir, String) {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    std::fs::create_dir(root.join("schemas")).unwrap();
    let terms = xtask::read(&xtask::root().join("mappings/terms.toml")).unwrap();
    xtask::write(&root.join("mappings/terms.toml"), &terms).unwrap();
    xtask::write(&root.join("bill.json"), &object(members).to_string()).unwrap();
    add(root, "acme", &root.join("bill.json"), None).unwrap();
    let table = xtask::read(&root.join("mappings/acme.toml")).unwrap();
    (folder, table)
}

/// The suggested rows, without their comments.
fn rows(table: &str) -> Vec<&str> {
    let rows = table.lines().filter_map(|line| line.strip_prefix("# ")?.split_once("  # "));
    rows.map(|(row, _)| row).collect()
}

#[test]
fn integer_amounts_and_dates_get_their_transforms() {
    let (_, table) = added(json!({
        "issueDate": {"type": "integer", "format": "unix-time"},
        "dueDate": {"type": "integer", "examples": [1_770_000_000_000_i64]},
        "deliveryDays": of_type("integer"),
        "amountDue": of_type("integer"),
        "lines": list(json!({"quantity": of_type("integer"), "price": of_type("integer")})),
    }));
    let expected = [
        r#"BT-2 = { path = "issueDate", transform = "unix-seconds" }"#,
        r#"BT-9 = { path = "dueDate", transform = "unix-milliseconds" }"#,
        r#"BT-115 = { path = "amountDue", transform = "minor-units" }"#,
        r#"BG-25 = "lines[]""#,
        r#"BT-129 = "lines[].quantity""#,
        r#"BT-146 = { path = "lines[].price", transform = "minor-units" }"#,
    ];
    assert_eq!(rows(&table), expected);
}

#[test]
fn a_ledger_gets_its_buyer_its_payments_and_its_tax_codes() {
    let (text, number) = (of_type("string"), of_type("number"));
    let (_, table) = added(json!({
        "Date": text,
        "Changed": {"type": "string", "examples": ["/Date(1770000000000)/"]},
        "Contact": object(json!({"Name": text, "VatNumber": text})),
        "Payments": list(json!({"Amount": number, "Date": text, "Iban": text})),
        "Rows": list(json!({"Qty": number, "VatCode": text, "RebatePercent": number})),
    }));
    let expected = [
        r#"BT-2 = { path = "Date", transform = "unix-milliseconds" }"#,
        r#"BG-7 = "Contact""#,
        r#"BT-44 = "Contact.Name""#,
        r#"BT-48 = "Contact.VatNumber""#,
        r#"BT-113 = { path = "Payments[].Amount", sum = true }"#,
        r#"BG-25 = "Rows[]""#,
        r#"BT-129 = "Rows[].Qty""#,
        r#"BT-138 = "Rows[].RebatePercent""#,
        r#"BT-151 = { path = "Rows[].VatCode", codes = "acme-tax" }"#,
    ];
    assert_eq!(rows(&table), expected);
    assert!(table.contains(r#"FULL = { category = "S", rate = 24 }"#), "{table}");
    assert!(table.contains("--fill-from"), "{table}");
}

#[test]
fn a_seller_and_a_list_of_accounts_are_taken_as_they_are() {
    let (text, number) = (of_type("string"), of_type("number"));
    let payments = list(json!({"amount": number, "iban": text}));
    let (_, table) = added(json!({"sellerName": text, "payments": payments}));
    let expected =
        [r#"BT-27 = "sellerName""#, r#"BG-16 = "payments[]""#, r#"BT-84 = "payments[].iban""#];
    assert_eq!(rows(&table), expected);
    assert!(!table.contains("--fill-from"), "{table}");
}

#[test]
fn a_flag_or_an_enum_says_that_prices_include_vat() {
    let (_, table) = added(json!({"pricesIncludeVat": of_type("boolean")}));
    assert_eq!(rows(&table), [r#"XT-80 = "pricesIncludeVat""#]);
    let (_, table) = added(json!({"pricing": {"type": "string", "enum": ["net", "gross"]}}));
    assert_eq!(rows(&table), [r#"XT-80 = { path = "pricing", codes = "acme-pricing" }"#]);
    assert!(table.contains(r#""gross" = "true" and "net" = "false""#), "{table}");
}

#[test]
fn a_flag_in_a_list_becomes_two_filters() {
    let extras = list(json!({"is_charge": of_type("boolean"), "amount": of_type("number")}));
    let (_, table) = added(json!({"extras": extras}));
    let expected = [
        r#"BG-20 = "extras[is_charge=false|]""#,
        r#"BT-92 = "extras[is_charge=false|].amount""#,
        r#"BG-21 = "extras[is_charge=true]""#,
        r#"BT-99 = "extras[is_charge=true].amount""#,
    ];
    assert_eq!(rows(&table), expected);
}

#[test]
fn a_description_alone_suggests_no_extension_term() {
    let described = |text: &str| json!({"type": "string", "description": text});
    let (_, table) =
        added(json!({"lender": described("Bank name"), "costCentre": described("Cost centre")}));
    assert_eq!(rows(&table), [r#"XT-17 = "costCentre""#]);
}

#[test]
fn the_fields_within_a_union_are_listed() {
    let variant = |name: &str| {
        let members = json!({"holder": of_type("string"), name: of_type("string")});
        json!({"type": "object", "properties": members, "required": [name], "additionalProperties": false})
    };
    let (_, table) = added(json!({"settle": {"oneOf": [variant("card"), variant("giro")]}}));
    assert_eq!(table.matches("#   settle.holder: string\n").count(), 1, "{table}");
    assert!(table.contains("#   settle.giro: string, only in <"), "{table}");
}

#[test]
fn a_control_character_in_a_name_stays_on_its_line() {
    let name = "memo\nstray = 1\r\u{7f}";
    let (folder, table) =
        added(json!({name: {"type": "string", "description": "BT-22\nstray = 2"}}));
    assert!(table.lines().all(|line| !line.starts_with("stray")), "{table}");
    assert_eq!(rows(&table), [r#"BT-22 = "memo\nstray = 1\r\u007f""#]);
    check(folder.path()).unwrap();

    let empty = "version = 2\n[absent]\nrest = 'no field'";
    xtask::write(&folder.path().join("mappings/acme.toml"), empty).unwrap();
    let refusal = check(folder.path()).unwrap_err().to_string();
    assert!(refusal.contains(r#""memo\nstray = 1\r\u007f" = """#), "{refusal}");
}
