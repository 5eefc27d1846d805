//! Where a new crate takes termwise from.

use termwise_codegen::project::{Origin, init};

use super::{Shop, shipped};

const INDEX: &str = "sparse+https://crates.example.com/index/";

#[test]
fn the_origin_is_what_cargo_noted_for_the_program() {
    let version = env!("CARGO_PKG_VERSION");
    let git = Origin::Git("https://example.com/termwise".to_owned(), Some("abc123".to_owned()));
    for (source, origin) in [
        (INDEX, Some(Origin::Index(INDEX.to_owned()))),
        (
            "registry+ssh://example.com/index",
            Some(Origin::Index("ssh://example.com/index".to_owned())),
        ),
        ("registry+https://github.com/rust-lang/crates.io-index", Some(Origin::Registry)),
        ("git+https://example.com/termwise?branch=main#abc123", Some(git)),
        ("path+file:///termwise/codegen", None),
    ] {
        let shop = Shop::new();
        let record =
            format!("[v1]\n\"termwise-codegen {version} ({source})\" = [\"termwise-codegen\"]\n");
        shop.write("home/.crates.toml", &record);
        assert_eq!(Origin::noted_for(&shop.root.join("home/bin/termwise-codegen")), origin);
        assert_eq!(Origin::noted_for(&shop.root.join("home/bin/another-program")), None);

        let package =
            format!("name = \"termwise-codegen\"\nversion = \"{version}\"\nsource = \"{source}\"");
        shop.write("Cargo.lock", &format!("[[package]]\n{package}\n"));
        assert_eq!(Origin::noted_for(&shop.root.join("target/debug/xtask")), origin);
    }
}

#[test]
fn a_private_registry_gets_its_name_from_cargos_configuration() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    let (project, origin) = (shop.root.join("billing"), Origin::Index(INDEX.to_owned()));
    let refusal = init(&project, &origin, &shipped()).unwrap_err().to_string();
    let setting = format!("index = \"{INDEX}\"");
    assert!(refusal.contains(&setting) && refusal.contains("--registry NAME"), "{refusal}");
    let by_name = init(&project, &Origin::NamedRegistry("in-house".to_owned()), &shipped());
    assert!(by_name.unwrap_err().to_string().contains("[registries.in-house]"));
    assert!(!shop.has("billing"));

    shop.write(".cargo/config.toml", &format!("[registries.in-house]\n{setting}\n"));
    init(&project, &origin, &shipped()).unwrap();
    assert_eq!(shop.read("Cargo.toml").matches("registry = \"in-house\"").count(), 4);
    assert_eq!(shop.members("."), ["app", "billing-invoices", "billing-invoices-generated"]);
}

#[test]
fn the_source_that_the_workspace_uses_already_wins() {
    let keys = "git = \"https://example.com/termwise\", tag = \"v1\"";
    let rules = format!("termwise-rules = {{ {keys}, features = [\"pdf\"] }}");
    let in_workspace = format!("[workspace.dependencies]\n{rules} # Ours.");
    for (of_workspace, of_app) in [(in_workspace.as_str(), ""), ("", rules.as_str())] {
        let shop = Shop::workspace(&format!("members = [\"app\"]\n{of_workspace}"), "app");
        shop.package("app", "app", of_app);
        shop.regen(".");
        let manifest = shop.read("Cargo.toml");
        assert!(manifest.contains(of_workspace), "{manifest}");
        assert!(manifest.contains(&format!("termwise-runtime = {{ {keys},")), "{manifest}");
        assert_eq!(shop.members("."), ["app", "shop-invoices-generated"]);
    }
}

#[test]
fn unpacked_packages_are_patched_at_the_root_and_do_not_become_members() {
    let shop = Shop::workspace("members = [\"app\"]", "app");
    for suffix in ["", "-codegen", "-generated", "-rules", "-runtime"] {
        shop.package(&format!("vendor/termwise{suffix}"), &format!("termwise{suffix}"), "");
        shop.write(&format!("vendor/termwise{suffix}/Cargo.toml.orig"), "");
    }
    let origin = Origin::within(&shop.root.join("vendor")).unwrap();
    init(&shop.root.join("billing"), &origin, &shipped()).unwrap();
    let patch =
        "[patch.crates-io]\ntermwise-generated = { path = \"vendor/termwise-generated\" }\n";
    assert!(shop.read("Cargo.toml").contains(patch));
    assert_eq!(shop.members("."), ["app", "billing-invoices", "billing-invoices-generated"]);
}
