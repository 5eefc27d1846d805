//! Generates types from bytes as a JSON or YAML schema. A schema may be refused, but must not lead
//! to an internal error.

#![no_main]

use libfuzzer_sys::fuzz_target;
use termwise_codegen::{Error, Inputs, generate};

fuzz_target!(|bytes: &[u8]| {
    let syntax = if bytes.trim_ascii_start().starts_with(b"{") { "json" } else { "yaml" };
    let mut inputs = Inputs::default();
    inputs.insert(&format!("schemas/fuzz/invoice.schema.{syntax}"), bytes);
    // Each version has its own passes and names. The length chooses, so seeds need no prefix.
    if bytes.len().is_multiple_of(2) {
        inputs.insert("schemas/fuzz/overlay.toml", "version = 2\n");
    }
    if let Err(error) = generate(&inputs, true) {
        let message = error.to_string();
        assert!(matches!(error, Error::Faults(_)), "{message}");
    }
});
