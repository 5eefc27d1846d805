//! The generator as a program, for projects without an xtask.

use std::{path::PathBuf, process::ExitCode};

use clap::Parser;
use termwise_codegen::command::Command;

/// Generates strict serde types and EN 16931 mappers from schemas/ and mappings/
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// The project: a folder that has schemas/ and mappings/
    #[arg(long, global = true, default_value = ".", value_name = "DIR")]
    root: PathBuf,
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    arguments.command.run(&arguments.root)
}
