//! `regen` and `diff`, from the version of termwise that Cargo.lock has:
//! `cargo run --example codegen -- regen`.

use std::{path::Path, process::ExitCode};

fn main() -> ExitCode {
    termwise_codegen::run_command_line(Path::new(env!("CARGO_MANIFEST_DIR")))
}
