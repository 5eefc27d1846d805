//! Parses the arguments of `cargo xtask`, and runs the chosen task.

use std::{path::PathBuf, process::ExitCode};

use clap::Parser;

/// The repository's tasks
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    #[command(flatten)]
    Generator(termwise_codegen::command::Command),
    /// Generate, compile and run a folder in the format of the JSON Schema Test Suite
    Suite {
        /// The folder; its name gives the draft of schemas that state none
        dir: PathBuf,
        /// Also list each refused group and each narrowed case
        #[arg(long)]
        verbose: bool,
    },
    /// Run the checks on outside material, and print a line of counts for each
    Conformance {
        /// A folder with vendors/ and public/, as docs/conformance.md describes
        dir: PathBuf,
        /// Run only this part; repeatable
        #[arg(long, value_name = "PART")]
        only: Vec<xtask::conformance::Part>,
    },
    /// Keep a release's schemas, tables and generated code, for the test of the released API
    HoldApi {
        /// The release's commit
        #[arg(default_value = "HEAD")]
        revision: String,
    },
    /// Measure speed and memory, each beside its peer
    Bench {
        /// The folder of outside material, to time its specifications too
        dir: Option<PathBuf>,
        /// Take only these measurements; repeatable
        #[arg(long, value_name = "PART")]
        only: Vec<xtask::bench::Part>,
    },
}

fn main() -> ExitCode {
    let passed = match Task::parse() {
        Task::Generator(command) => return command.run(&xtask::root()),
        Task::Suite { dir, verbose } => xtask::suite::run(&dir, verbose).map(|counts| {
            println!("{}\n{counts}", counts.scope());
            counts.wrong == 0
        }),
        Task::Conformance { dir, only } => xtask::conformance::run(&dir, &only),
        Task::HoldApi { revision } => xtask::api::hold(&revision).map(|()| true),
        Task::Bench { dir, only } => xtask::bench::run(dir.as_deref(), &only).map(|()| true),
    };
    ExitCode::from(u8::from(!passed.inspect_err(|error| eprintln!("{error}")).unwrap_or(false)))
}
