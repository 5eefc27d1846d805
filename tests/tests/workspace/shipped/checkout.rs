//! The generator's build script, in a package and in a checkout without symbolic links.

use std::{path::Path, process::Command};

use xtask::scratch;

use super::write;

/// Each entry of `codegen/shipped/`, and where its link leads from the repository's root.
const LINKS: [(&str, &str); 4] = [
    ("schemas", "schemas"),
    ("mappings", "mappings"),
    ("released", "tests/fixtures/released"),
    ("versions.lock", "Cargo.lock"),
];

/// Writes a file at `path`, or a folder with a file if its name has no extension.
fn put(root: &Path, path: &str) {
    let file = if path.contains('.') { path.to_owned() } else { format!("{path}/file") };
    write(root, &file, "");
}

#[test]
fn the_build_script_finds_the_shipped_files_or_says_why_not() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path();
    let script = root.join(format!("build{}", std::env::consts::EXE_SUFFIX));
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc
        .current_dir(xtask::root())
        .args(["--edition=2024", "codegen/build.rs", "-o"])
        .arg(&script);
    scratch::output(&mut rustc).unwrap();
    let run = |package: &str, is_embedded: bool| {
        let mut command = Command::new(&script);
        command.current_dir(root.join(package)).env_remove("CARGO_FEATURE_EMBED_SHIPPED");
        if is_embedded {
            command.env("CARGO_FEATURE_EMBED_SHIPPED", "1");
        }
        scratch::output(&mut command)
    };

    // Without symbolic links, git writes each link's target as a text file.
    for (name, target) in LINKS {
        write(root, &format!("codegen/shipped/{name}"), &format!("../../{target}"));
        put(root, &format!("package/shipped/{name}"));
    }
    let refusal = run("codegen", true).unwrap_err().to_string();
    assert!(refusal.contains("../schemas is missing"), "{refusal}");
    for (_, target) in LINKS {
        assert!(xtask::root().join(target).exists(), "{target}");
        put(root, target);
    }
    let (in_checkout, in_package) = (run("codegen", true).unwrap(), run("package", true).unwrap());
    for (name, target) in LINKS {
        assert!(in_checkout.contains(&format!("=../{target}\n")), "{in_checkout}");
        assert!(in_package.contains(&format!("=shipped/{name}\n")), "{in_package}");
    }

    assert!(in_checkout.contains("rerun-if-changed=../mappings"));
    assert!(!run("codegen", false).unwrap().contains("rerun-if-changed=../"));
}

#[test]
fn nothing_else_needs_a_link() {
    let root = xtask::root();
    for file in xtask::files(&root.join("examples")).unwrap() {
        let mut steps = file.ancestors().take_while(|step| *step != root.as_path());
        assert!(!steps.any(Path::is_symlink), "{}", file.display());
    }
    for file in xtask::files(&root.join("codegen/src")).unwrap() {
        let text = xtask::read(&file).unwrap();
        let is_through_link = text.contains("../shipped") || text.contains("_DIR/shipped");
        assert!(!is_through_link, "{}", file.display());
    }
}

#[test]
fn xtask_does_not_embed_the_shipped_files() {
    let tree = ["tree", "--offline", "--package=xtask", "--depth=1", "--format={p} [{f}]"];
    let tree = scratch::output(&mut scratch::cargo(&tree)).unwrap();
    assert!(tree.contains("termwise-codegen") && !tree.contains("embed-shipped"), "{tree}");
}
