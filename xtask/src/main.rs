//! Parses the arguments of `cargo xtask`, and runs the chosen task.

use std::{path::PathBuf, process::ExitCode};

use clap::Parser;

/// Development tasks for the termwise repository
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    #[command(flatten)]
    Generator(termwise_codegen::command::Command),
    /// Test generated types against a folder of cases in the format of the JSON Schema Test Suite
    Suite {
        /// The folder of cases. Its name, such as draft7, is the draft of each schema that has no `$schema`
        dir: PathBuf,
        /// Also list each schema that the generator refuses, and each valid case that a generated type rejects
        #[arg(long)]
        verbose: bool,
    },
    /// Test termwise against vendors' files and official test suites, and print a line of counts for each check
    Conformance {
        /// A folder with vendors/ and public/, as docs/conformance.md describes
        dir: PathBuf,
        /// Run only this part. May be given several times
        #[arg(long, value_name = "PART")]
        only: Vec<xtask::conformance::Part>,
    },
    /// Archive a release's schemas, tables and generated code in tests/fixtures/released/, so that a test can check that its API still compiles
    HoldApi {
        /// The release's commit
        #[arg(default_value = "HEAD")]
        revision: String,
    },
    /// Measure speed and memory, and compare them with those of similar tools
    Bench {
        /// The folder that `conformance` takes. If it is given, the specifications in it are timed too
        dir: Option<PathBuf>,
        /// Measure only this part. May be given several times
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
