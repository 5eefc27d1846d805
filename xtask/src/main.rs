//! `cargo xtask`. It never links the generated crate, so it runs when that is broken.

use std::{path::Path, process::ExitCode};

use clap::Parser;

/// The repository's tasks
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    #[command(flatten)]
    Generator(termwise_codegen::command::Command),
}

fn main() -> ExitCode {
    let Task::Generator(command) = Task::parse();
    command.run(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."))
}
