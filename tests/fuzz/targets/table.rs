//! Generates mappers from bytes as the table of a small schema. A table may be refused, but must
//! not lead to an internal error.

#![no_main]

use libfuzzer_sys::fuzz_target;
use termwise_codegen::{Error, Inputs, generate};

const SCHEMA: &str = include_str!("../../fixtures/mini/schemas/mini/invoice.schema.json");
const TERMS: &str = include_str!("../../fixtures/mini/mappings/terms.toml");

fuzz_target!(|bytes: &[u8]| {
    let mut inputs = Inputs::default();
    inputs.insert("schemas/mini/invoice.schema.json", SCHEMA);
    inputs.insert("mappings/terms.toml", TERMS);
    inputs.insert("mappings/mini.toml", bytes);
    if let Err(error) = generate(&inputs, true) {
        let message = error.to_string();
        assert!(matches!(error, Error::Faults(_)), "{message}");
    }
});
