//! The command that a generated file names.

use super::Shop;

const FILES: [&str; 5] = [
    "generated/Cargo.toml",
    "generated/editor/overlay.schema.json",
    "generated/rustfmt.toml",
    "generated/src/lib.rs",
    "termwise.lock",
];

fn assert_named(shop: &Shop, command: &str) {
    for path in FILES {
        assert!(shop.read(path).contains(&format!("Written by `{command} regen`")), "{path}");
    }
}

#[test]
fn only_a_project_whose_xtask_has_the_generator_names_that() {
    let shop = Shop::new();
    shop.write(".cargo/config.toml", "[alias]\nxtask = \"run --package xtask --\"\n");
    shop.package("xtask", "xtask", "");
    shop.regen(".");
    assert_named(&shop, "termwise-codegen");

    shop.package("xtask", "xtask", "termwise-codegen = \"0.1\"");
    shop.regen(".");
    assert_named(&shop, "cargo xtask");

    // The files are now as an earlier release wrote them in any project, and may be replaced.
    shop.write(".cargo/config.toml", "");
    shop.regen(".");
    assert_named(&shop, "termwise-codegen");
}
