//! `regen` says which term an invoice needs and a table can never give.

use serde_json::json;
use termwise_codegen::{Inputs, generate};

use crate::support::{REAL_OUTPUT, real_inputs};

/// The rows of a table whose documents give valid invoices. Those of a line start with a dot.
const ROWS: [(&str, &str, &str); 11] = [
    ("BT-1", "number", "string"),
    ("BT-5", "currency", "string"),
    ("BT-27", "seller", "string"),
    ("BT-31", "vatNumber", "string"),
    ("BT-44", "buyer", "string"),
    ("BT-115", "due", "number"),
    ("BT-129", ".count", "number"),
    ("BT-131", ".net", "number"),
    ("BT-146", ".price", "number"),
    ("BT-152", ".rate", "number"),
    ("BT-153", ".title", "string"),
];

/// The warnings, or else the errors, for the table without some rows and with one assumed category.
fn regen(without: &[&str], category: &str) -> Result<String, String> {
    let object = || json!({"type": "object", "additionalProperties": false, "properties": {}});
    let (mut root, mut line, mut rows) = (object(), object(), String::new());
    for (term, path, json_type) in ROWS.into_iter().filter(|row| !without.contains(&row.0)) {
        let owner = if path.starts_with('.') { &mut line } else { &mut root };
        owner["properties"][path.trim_start_matches('.')] = json!({"type": json_type});
        rows += &format!("{term} = '{path}'\n");
    }
    root["properties"]["items"] = json!({"type": "array", "items": line});
    let table = format!(
        "version = 2\n[terms]\nBG-25 = 'items[]'\n{rows}[absent]\nrest = 'no field'\n[assumed]\n\
         BT-2 = '2026-03-02'\nBT-3 = '380'\nBT-40 = 'SE'\nBT-55 = 'SE'\nBT-130 = 'H87'\nBT-151 = '{category}'\n"
    );
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    inputs.insert("schemas/acme/invoice.schema.json", root.to_string());
    inputs.insert("mappings/acme.toml", table);
    match generate(&inputs, true) {
        Ok(generated) => Ok(generated.warnings.to_string()),
        Err(error) => Err(error.to_string()),
    }
}

#[test]
fn a_table_that_can_read_or_derive_every_needed_term_passes_without_a_word() {
    for without in [&[][..], &["BT-115", "BT-131"], &["BT-146"]] {
        assert_eq!(regen(without, "S"), Ok(String::new()), "{without:?}");
    }
}

#[test]
fn a_table_without_a_rate_is_refused_only_if_no_document_could_be_converted() {
    let error = regen(&["BT-115", "BT-152"], "S").unwrap_err();
    assert!(error.contains("the VAT rate is unknown") && error.contains("BT-152 = "), "{error}");
    for (without, category) in [(&["BT-152"][..], "S"), (&["BT-115", "BT-152"][..], "E")] {
        let warning = regen(without, category).unwrap();
        assert!(warning.contains("BT-152") && !warning.contains("--fill"), "{warning}");
    }
}

#[test]
fn a_table_without_a_seller_passes_with_one_warning() {
    let warning = regen(&["BT-27", "BT-31"], "S").unwrap();
    assert_eq!(warning.matches("warning").count(), 1, "{warning}");
    for text in ["BT-27 Seller name", "BT-31", "--fill-from"] {
        assert!(warning.contains(text), "{warning}");
    }
}

#[test]
fn the_shipped_tables_can_give_every_needed_term() {
    let warnings = REAL_OUTPUT.warnings.to_string();
    assert!(!warnings.contains("a valid invoice needs"), "{warnings}");
}
