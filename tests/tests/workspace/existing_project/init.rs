//! Where `init` puts its packages, and what it leaves alone.

use termwise_codegen::{
    check,
    project::{add_shipped, init, init_bare, starting},
};

use super::{Shop, advised, checkout, shipped};

#[test]
fn a_project_joins_the_workspace_and_its_workflow_goes_to_the_repositorys_root() {
    let shop = Shop::new();
    shop.write("rust/Cargo.toml", "[workspace]\nresolver = \"3\"\nmembers = [\"crates/*\"]\n");
    shop.write("rust/Cargo.lock", "version = 4\n");
    shop.package("rust/crates/app", "billing_invoices", "");
    shop.write(".github/workflows/termwise.yml", "another project's");
    init(&shop.root.join("rust/crates/billing"), &checkout(), &shipped()).unwrap();

    assert_eq!(shop.read("rust/Cargo.lock"), "version = 4\n");
    assert!(
        !shop.has("rust/crates/billing/Cargo.lock") && !shop.has("rust/crates/billing/.github")
    );
    let members = "members = [\"crates/*\", \"crates/billing/generated\"]\n";
    assert!(shop.read("rust/Cargo.toml").contains(members));
    assert_eq!(
        shop.members("rust/crates/billing"),
        ["billing-invoices-2", "billing-invoices-generated", "billing_invoices"]
    );
    let workflow = shop.read(".github/workflows/termwise-billing-invoices-2.yml");
    for line in [
        "working-directory: \"rust\"\n",
        "run: cargo run --package billing-invoices-2 --quiet --example codegen -- regen --check\n",
        "run: cargo test --package billing-invoices-2\n",
    ] {
        assert!(workflow.contains(line), "{workflow}");
    }
}

#[test]
fn in_a_root_package_the_command_line_gets_a_folder_of_its_own() {
    let shop = Shop::new();
    shop.package(".", "app", "");
    shop.package("tools/fuzz", "fuzz", "");
    let before = shop.read("Cargo.toml");
    init(&shop.root.join("."), &checkout(), &shipped()).unwrap();

    assert!(shop.read("Cargo.toml").starts_with(before.trim_end()));
    assert_eq!(shop.members("."), ["app", "shop-invoices", "shop-invoices-generated"]);
    assert_eq!(shop.members("tools/fuzz"), ["fuzz"]);
    assert!(!shop.has("src/main.rs") && !shop.has("README.md"));
    for runner in ["shop-invoices/examples/codegen.rs", "shop-invoices/tests/project.rs"] {
        assert!(shop.read(runner).contains("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/..\")"));
    }
    assert_eq!(check(&shop.root.join("shop-invoices/..")).unwrap().changes, []);
}

#[test]
fn a_folder_that_the_workspace_excludes_gets_a_workspace_of_its_own() {
    let shop = Shop::workspace("members = [\"app\"]\nexclude = [\"tools\"]", "app");
    let before = shop.read("Cargo.toml");
    init(&shop.root.join("tools/billing"), &checkout(), &shipped()).unwrap();
    assert_eq!(shop.read("Cargo.toml"), before);
    assert_eq!(shop.members("tools/billing"), ["billing-invoices", "billing-invoices-generated"]);
    let workflow = shop.read(".github/workflows/termwise.yml");
    assert!(workflow.contains("working-directory: \"tools/billing\""), "{workflow}");
}

#[test]
fn the_bare_crate_brings_only_the_runtime_and_shares_that_with_the_rules() {
    let shop = Shop::workspace("members = [\"crates/*\"]", "crates/app");
    let said = init_bare(&shop.root.join("crates/billing"), &checkout(), &shipped()).unwrap();
    assert_eq!(shop.members("."), ["app", "billing-invoices-generated"]);
    assert!(!shop.has(".github") && !shop.has("crates/billing/src"));

    let lines = advised(&said);
    shop.package("crates/app", "app", lines[0]);
    assert_eq!(shop.termwise_in_app("."), ["termwise-runtime"]);
    shop.package("crates/app", "app", &lines.join("\n"));
    assert_eq!(
        shop.termwise_in_app("."),
        ["termwise-generated", "termwise-rules", "termwise-runtime"]
    );
}

#[test]
fn no_pattern_of_members_comes_to_match_a_folder_that_is_no_package() {
    let shop = Shop::workspace("members = [\"*\"]\nexclude = [\".git\"]", "app");
    init(&shop.root, &checkout(), &shipped()).unwrap();
    add_shipped(&shop.root, "oxygen", &shipped()).unwrap();
    shop.write("samples/oxygen/first.json", "{}");
    assert_eq!(shop.members("."), ["app", "shop-invoices", "shop-invoices-generated"]);

    let shop = Shop::workspace("members = [\"crates/*/*\"]", "crates/sales/app");
    let before = shop.contents();
    let refusal = init(&shop.root.join("crates/billing"), &checkout(), &shipped()).unwrap_err();
    assert!(refusal.to_string().contains("which is not a package"), "{refusal}");
    assert!(shop.contents() == before);
    init(&shop.root.join("crates/sales/billing"), &checkout(), &shipped()).unwrap();
    assert_eq!(shop.members("."), ["app", "billing-invoices", "billing-invoices-generated"]);
}

#[test]
fn add_starts_no_second_project_beside_one_that_only_refers_to_formats() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    init_bare(&shop.root.join("billing"), &checkout(), &shipped()).unwrap();
    let refusal = starting(&shop.root, || Ok(())).unwrap_err().to_string();
    assert!(refusal.contains("the workspace has a project in"), "{refusal}");
}

#[test]
fn a_failure_leaves_everything_as_it_was() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    // The last step, which generates the crate, stops at this file.
    shop.write("schemas/broken/invoice.schema.json", "{");
    let before = shop.contents();
    let refusal = init(&shop.root, &checkout(), &shipped()).unwrap_err().to_string();
    assert!(refusal.contains("schemas/broken"), "{refusal}");
    assert!(shop.contents() == before);

    shop.write("Cargo.toml", "[workspace]\nmembers = \"app\"\n");
    let refusal =
        init(&shop.root.join("billing"), &checkout(), &shipped()).unwrap_err().to_string();
    assert!(refusal.contains("`workspace.members` is not a list"), "{refusal}");
    assert!(!shop.has("billing"));
}
