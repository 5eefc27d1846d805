//! `add`, its suggestions, and the row that sets a subtree aside. `.ci/outside` builds and runs such a project.

use std::{fs, path::Path};

use termwise_codegen::{
    check,
    project::{Added, Origin, add, init},
};

const API: &str = "
openapi: 3.0.3
components:
  schemas:
    Error: { properties: { message: { type: string } } }
    SalesInvoice:
      properties:
        id: { type: string }
        invoiceNumber: { type: string }
        dossier: { type: string, description: The contract (BT-12) }
        amountIncludingVat: { type: number }
        routing: { properties: { emails: { type: array, items: { type: string } } } }
        lines:
          type: array
          items: { properties: { quantity: { type: number }, tax: { properties: { amount: { type: number } } } } }
";

fn project() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("schemas")).unwrap();
    let terms = xtask::read(&xtask::root().join("mappings/terms.toml")).unwrap();
    xtask::write(&folder.path().join("mappings/terms.toml"), &terms).unwrap();
    fs::write(folder.path().join("api.yaml"), API).unwrap();
    folder
}

fn add_acme(root: &Path, schema: Option<&str>) -> Result<Added, termwise_codegen::Error> {
    add(root, "acme", &root.join("api.yaml"), schema)
}

#[test]
fn without_a_name_the_schemas_are_listed_likeliest_first_and_nothing_is_written() {
    let folder = project();
    let Ok(Added::Nothing(names)) = add_acme(folder.path(), None) else {
        panic!("a schema was chosen")
    };
    assert_eq!(names, ["SalesInvoice", "Error"]);
    assert!(
        add_acme(folder.path(), Some("SalesInvoic"))
            .unwrap_err()
            .to_string()
            .contains("did you mean `SalesInvoice`")
    );
    assert!(!folder.path().join("schemas/acme").exists());
}

#[test]
fn the_first_table_suggests_the_right_term_or_none() {
    let folder = project();
    add_acme(folder.path(), Some("SalesInvoice")).unwrap();
    let table = fs::read_to_string(folder.path().join("mappings/acme.toml")).unwrap();
    let rows = table.lines().filter_map(|line| line.strip_prefix("# B")?.split("  #").next());
    assert_eq!(
        rows.map(|row| format!("B{row}")).collect::<Vec<_>>(),
        [
            "BT-1 = \"invoiceNumber\"",
            "BT-12 = \"dossier\"",
            "BT-112 = \"amountIncludingVat\"",
            "BG-25 = \"lines[]\"",
            "BT-129 = \"lines[].quantity\"",
        ]
    );
}

#[test]
fn a_new_field_in_a_subtree_that_is_set_aside_stops_regen() {
    let folder = project();
    add_acme(folder.path(), Some("SalesInvoice")).unwrap();
    check(folder.path()).unwrap();
    let grown = API.replace("{ emails:", "{ fax: { type: string }, emails:");
    fs::write(folder.path().join("schemas/acme/vendor/api.yaml"), grown).unwrap();
    let refusal = check(folder.path()).unwrap_err().to_string();
    assert!(
        refusal.contains("has changed since this row was written")
            && refusal.contains("routing.fax"),
        "{refusal}"
    );
}

#[test]
fn init_makes_a_fresh_project_and_does_not_replace_one() {
    let (folder, repository) = (tempfile::tempdir().unwrap(), xtask::root());
    let shipped = ["schemas", "mappings"]
        .into_iter()
        .flat_map(|name| xtask::files(&repository.join(name)).unwrap());
    let file = |path: std::path::PathBuf| {
        (
            path.strip_prefix(&repository).unwrap().to_str().unwrap().replace('\\', "/"),
            fs::read(&path).unwrap(),
        )
    };
    let shipped = shipped.chain([repository.join("Cargo.lock")]).map(file).collect();
    let (root, origin) = (folder.path().join("billing"), Origin::within(&repository).unwrap());
    init(&root, &origin, &shipped).unwrap();
    assert_eq!(check(&root).unwrap().changes, []);
    let targets = xtask::scratch::output(
        xtask::scratch::cargo(&["metadata", "--no-deps", "--format-version=1"]).current_dir(&root),
    );
    let targets = targets.unwrap();
    for name in ["billing-invoices", "billing-invoices-generated", "codegen", "project"] {
        assert!(targets.contains(&format!("\"name\":\"{name}\"")), "{name}: {targets}");
    }
    assert!(root.join(".github/workflows/termwise.yml").is_file());
    assert!(init(&root, &origin, &shipped).unwrap_err().to_string().contains("there already"));
}
