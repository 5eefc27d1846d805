//! Taking in a vendor's new files, and the faults of YAML that real ones have.

use std::fs;

use termwise_codegen::{
    Inputs, generate,
    project::{Added, add},
    regen,
};

fn api(schemas: &str) -> String {
    format!("openapi: 3.0.3\ncomponents:\n  schemas:\n{schemas}")
}

const BILL: &str = "    Bill:
      properties:
        from: { $ref: '#/components/schemas/Firm' }
        to: { $ref: '#/components/schemas/Firm' }
    Firm: { properties: { name: { type: string } } }
";

#[test]
fn add_again_replaces_the_vendors_files_and_regen_names_what_has_come() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    let terms = xtask::read(&xtask::root().join("mappings/terms.toml")).unwrap();
    xtask::write(&root.join("mappings/terms.toml"), &terms).unwrap();
    fs::create_dir(root.join("schemas")).unwrap();
    let download = |name: &str, schemas: &str, chosen| {
        fs::write(root.join(name), api(schemas)).unwrap();
        add(root, "acme", &root.join(name), chosen).unwrap()
    };
    download("api.yaml", BILL, Some("Bill"));
    regen(root).unwrap();
    let table = xtask::read(&root.join("mappings/acme.toml")).unwrap();

    let grown = BILL
        .replace("name: {", "telex: { type: string }, name: {")
        .replace("        to:", "        dueDate: { type: string }\n        to:");
    assert!(matches!(download("api (1).yaml", &grown, None), Added::Updated));
    assert_eq!(
        xtask::files(&root.join("schemas/acme/vendor")).unwrap(),
        [root.join("schemas/acme/vendor/api.yaml")]
    );
    assert_eq!(xtask::read(&root.join("mappings/acme.toml")).unwrap(), table);
    let refusal = regen(root).unwrap_err().to_string();
    assert!(refusal.contains("`dueDate`, `from.telex` (in 2 places) are new"), "{refusal}");
    assert!(refusal.contains("BT-9 = { path = \"dueDate\""), "{refusal}");

    let renamed = BILL.replace("Bill:", "SalesInvoice:");
    assert!(
        matches!(download("api.yaml", &renamed, None), Added::Nothing(names) if names[0] == "SalesInvoice")
    );
    fs::write(root.join("schemas/acme/vendor/api.yaml"), api(&renamed)).unwrap();
    let refusal = regen(root).unwrap_err().to_string();
    assert!(
        refusal.contains("likeliest first: SalesInvoice, Firm") && !refusal.contains("[[repair]]"),
        "{refusal}"
    );
    download("api.yaml", &renamed, Some("SalesInvoice"));
    regen(root).unwrap();
}

/// The warnings and the types, or else the refusal.
fn outcome(schemas: &str, overlay: &str) -> Result<(String, String), String> {
    let mut inputs = Inputs::default();
    inputs.insert("schemas/acme/vendor/api.yaml", api(schemas));
    inputs.insert(super::SCHEMA, r##"{"$ref": "vendor/api.yaml#/components/schemas/Bill"}"##);
    inputs.insert("schemas/acme/overlay.toml", overlay);
    let generated = generate(&inputs, true).map_err(|error| error.to_string())?;
    Ok((generated.warnings.to_string(), generated.files["generated/src/acme/types.rs"].clone()))
}

/// The repair that a message proposes.
fn repair(message: &str) -> String {
    let lines = message.lines().map(str::trim).skip_while(|line| *line != "[[repair]]");
    lines.take(7).collect::<Vec<_>>().join("\n").replace('…', "the quotes are missing")
}

#[test]
fn codes_without_quotes_are_named_with_a_repair_that_keeps_their_zeros() {
    let schemas = |codes: &str| {
        format!("    Bill: {{ properties: {{ scheme: {{ type: string, enum: [{codes}] }} }} }}")
    };
    let (warning, _) = outcome(&schemas("GLN, 0037"), "").unwrap();
    let refusal = outcome(&schemas("0037, 9944"), "").unwrap_err();
    assert!(!refusal.contains("contradicts"), "{refusal}");
    for (codes, message) in [("GLN, 0037", warning), ("0037, 9944", refusal)] {
        let (warnings, types) = outcome(&schemas(codes), &repair(&message)).unwrap();
        assert!(warnings.is_empty() && types.contains("\"0037\" =>"), "{message}\n{warnings}");
    }
}

#[test]
fn a_discriminator_may_be_an_integer() {
    let schemas = "    Bill:
      oneOf: [{ $ref: '#/components/schemas/Debit' }, { $ref: '#/components/schemas/Credit' }]
      discriminator: { propertyName: side, mapping: { 7: Debit, 8: Credit } }
    Debit: { properties: { side: { type: integer } } }
    Credit: { properties: { side: { type: integer, enum: [8] } } }";
    let (_, types) = outcome(schemas, "").unwrap();
    assert!(types.contains(r#"Debit if ["7"]"#) && types.contains(r#"Credit if ["8"]"#), "{types}");
}

#[test]
fn a_quoted_text_that_stands_too_far_left_is_read_with_a_warning() {
    let schemas =
        "    Bill:\n      example: '[\n  1\n]'\n      properties:\n        memo: { type: strin }\n";
    assert!(outcome(schemas, "").unwrap_err().contains("api.yaml:9:"));
    let (warning, types) = outcome(&schemas.replace("strin ", "string "), "").unwrap();
    assert!(
        warning.contains("2 line(s) of quoted texts") && types.contains("pub memo"),
        "{warning}"
    );
}
