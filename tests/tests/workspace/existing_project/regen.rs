//! The manifest that `regen` makes where there is none, and its edits of the workspace's.

use std::fs;

use termwise_codegen::{check, project::starting, regen};

use super::{SCHEMA, Shop, advised};

const WITH_RULES: [&str; 3] = ["termwise-generated", "termwise-rules", "termwise-runtime"];

#[test]
fn at_a_workspaces_root_the_crate_joins_it_and_works_beside_the_rules() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    let said = shop.regen(".");
    assert_eq!(shop.members("."), ["app", "shop-invoices-generated"]);
    assert!(!shop.has("generated/runtime"));
    shop.package("app", "app", &advised(&said).join("\n"));
    assert_eq!(shop.termwise_in_app("."), WITH_RULES);
    assert_eq!(shop.regen("."), "Generated files are up to date.");
}

#[test]
fn outside_a_workspace_the_crate_keeps_its_released_name_and_works_beside_the_rules() {
    let shop = Shop::new();
    let said = shop.regen(".");
    let released = "termwise-generated = { path = \"../generated\", version = \"=0.1.0\" }";
    shop.package("app", "app", &format!("{released}\n{}", advised(&said)[1]));
    assert_eq!(
        shop.termwise_in_app("app"),
        ["termwise-generated", "termwise-generated", "termwise-rules", "termwise-runtime"]
    );
}

#[test]
fn a_new_member_takes_the_layout_of_the_list_and_comments_stay() {
    for (before, after) in [
        ("[\"app\"] # ours", "[\"app\", \"generated\"] # ours"),
        ("[ \"app\" ]", "[ \"app\", \"generated\" ]"),
        ("[\n  \"app\", # ours\n]", "[\n  \"app\", # ours\n  \"generated\",\n]"),
        ("[\n\t\"app\" # ours\n]", "[\n\t\"app\", # ours\n\t\"generated\"\n]"),
        ("[\"app\", \"./generated/\"]", "[\"app\", \"./generated/\"]"),
    ] {
        let shop = Shop::workspace(&format!("# Sorted by age.\nmembers = {before}"), "app");
        shop.regen(".");
        let manifest = shop.read("Cargo.toml");
        assert!(manifest.contains(&format!("# Sorted by age.\nmembers = {after}\n")), "{manifest}");
    }
}

#[test]
fn each_way_to_write_a_workspace_is_joined() {
    for manifest in [
        "[workspace]\nmembers = [\"*\"]\nexclude = [\".git\"]\n",
        "workspace = { members = [\"app\"] }\n",
        "workspace.members = [\"app\"]\n",
        "[workspace]\r\nmembers = [\"app\"]\r\n",
    ] {
        let shop = Shop::workspace("", "app");
        shop.write("Cargo.toml", manifest);
        shop.regen(".");
        assert_eq!(shop.members("."), ["app", "shop-invoices-generated"], "{manifest}");
        let edited = shop.read("Cargo.toml");
        assert_eq!(edited.replace("\r\n", "").contains('\n'), !manifest.contains('\r'), "{edited}");
    }
}

#[test]
fn a_second_crate_gets_another_name_and_key() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    shop.regen("sales/invoices");
    let said = shop.regen("purchases/invoices");
    assert_eq!(advised(&said)[0], "invoices-2-generated.workspace = true");
    assert_eq!(shop.members("."), ["app", "invoices-2-generated", "invoices-generated"]);
}

#[test]
fn a_crate_that_a_program_expects_comes_back_under_its_name() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    let dependencies = "termwise-generated = { path = \"../generated\" }\n\
        termwise-runtime = { path = \"../generated/runtime\" }";
    shop.package("app", "app", dependencies);
    let before = shop.read("Cargo.toml");
    shop.regen(".");
    assert_eq!(shop.read("Cargo.toml"), before);
    assert_eq!(shop.members("."), ["app", "termwise-generated", "termwise-runtime"]);
}

#[test]
fn a_manifest_with_a_copy_of_the_runtime_keeps_getting_that() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    shop.package("generated", "termwise-generated", "termwise-runtime = { path = \"runtime\" }");
    fs::remove_dir_all(shop.root.join("generated/src")).unwrap();
    let before = shop.read("Cargo.toml");
    shop.regen(".");
    assert!(shop.has("generated/runtime/src/lib.rs"));
    assert_eq!(shop.read("Cargo.toml"), before);
}

#[test]
fn a_workspace_beyond_a_build_folder_or_the_repository_is_left_alone() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    let before = shop.read("Cargo.toml");
    shop.write("submodule/.git", "");
    shop.regen("submodule");
    shop.regen("target/scratch");
    assert_eq!(shop.read("Cargo.toml"), before);
}

#[test]
fn neither_a_check_nor_a_failure_changes_the_workspace() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    shop.write("schemas/bank/transfer.schema.json", SCHEMA);
    shop.write("generated/src/lib.rs", "// By hand.");
    let before = shop.contents();
    assert!(!check(&shop.root).unwrap().changes.is_empty());
    assert!(regen(&shop.root).is_err());
    assert!(shop.contents() == before);
}

#[test]
fn add_starts_a_project_unless_the_workspace_has_one() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    assert!(starting(&shop.root, || Ok(shop.has("schemas"))).unwrap());
    assert!(!shop.has("schemas"), "nothing was added");
    shop.regen("billing");
    let refusal = starting(&shop.root, || Ok(())).unwrap_err().to_string();
    assert!(refusal.contains("has a project in") && refusal.contains("billing"), "{refusal}");
}
