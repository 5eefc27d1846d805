//! The generated code is fresh, and each sample document converts as its snapshot says.

use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn the_generated_code_is_fresh() {
    match termwise_codegen::check(Path::new(ROOT)) {
        Ok(outcome) => assert!(outcome.changes.is_empty(), "{outcome}"),
        Err(error) => panic!("{error}"),
    }
}

#[test]
fn the_samples_convert_as_their_snapshots_say() -> Result<(), termwise::samples::Error> {
    let samples = Path::new(ROOT).join("samples");
    termwise::samples::check(termwise_generated::formats::FORMATS, &samples)
}
