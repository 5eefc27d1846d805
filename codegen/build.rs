//! Finds the files that termwise ships, and tells the compiler where they are.
//!
//! A package has them in `shipped/`. In a checkout that folder holds symbolic links, which
//! `cargo package` follows. Where git has written each link as a small text file, as on Windows,
//! the files are taken from their places in the checkout.

use std::{env, path::Path, process::ExitCode};

/// Each variable to set, its path in a package, and its path in a checkout. Both are relative to this
/// folder, in which cargo runs the script.
const PLACES: [(&str, &str, &str); 4] = [
    ("TERMWISE_SCHEMAS", "shipped/schemas", "../schemas"),
    ("TERMWISE_MAPPINGS", "shipped/mappings", "../mappings"),
    ("TERMWISE_RELEASED", "shipped/released", "../tests/fixtures/released"),
    ("TERMWISE_LOCK", "shipped/versions.lock", "../Cargo.lock"),
];

fn main() -> ExitCode {
    let is_package = Path::new("shipped/schemas").is_dir();
    // Each new run of this script makes cargo compile the library again. So without the feature, an
    // edit of a table must not cause one.
    let is_embedded = env::var_os("CARGO_FEATURE_EMBED_SHIPPED").is_some();
    println!("cargo::rerun-if-changed=build.rs");
    for (variable, in_package, in_checkout) in PLACES {
        let path = if is_package { in_package } else { in_checkout };
        if !Path::new(path).exists() {
            eprintln!(
                "error: termwise-codegen cannot find the files that it ships, as {path} is missing.\n\
                 Build it in a whole checkout of termwise, or from a package that was made in a \
                 checkout with symbolic links."
            );
            return ExitCode::FAILURE;
        }
        println!("cargo::rustc-env={variable}={path}");
        if is_embedded && Path::new(path).is_dir() {
            // The compiler notices a changed file, but not a new one.
            println!("cargo::rerun-if-changed={path}");
        }
    }
    ExitCode::SUCCESS
}
