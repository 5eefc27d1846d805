//! The `termwise` command line, which converts and checks e-invoices, as a library.
//!
//! Use it to build the same program for a project that has formats of its own. Call [`run`] with the
//! formats of your generated crate:
//!
//! ```no_run
//! fn main() -> std::process::ExitCode {
//!     termwise::run(termwise_generated::formats::FORMATS)
//! }
//! ```
//!
//! [`samples::check`] is for that project's tests. It converts sample documents, and compares the
//! results with snapshots.
//!
//! # Related crates
//!
//! - `termwise-codegen` writes the generated crate. Its `init` command creates a project with the
//!   `main` above.
//! - `termwise-rules` does the converting and checking. To convert invoices from your own code, call
//!   its `gate::convert`; you do not need this crate for that.
//! - `termwise-runtime` has the types that these crates share, such as reports and errors.

mod arguments;
mod batch;
mod check;
mod convert;
mod explain;
mod failure;
mod fill_from;
mod hints;
mod input;
mod output;
pub mod samples;
mod summary;
mod terminal;

use std::process::ExitCode;

use arguments::Command;
use termwise_runtime::model::Model;

/// The formats of a generated crate: its `formats::FORMATS`.
pub type Formats<M> = &'static [&'static termwise_runtime::Format<M>];

/// Runs the command that the program's arguments give.
pub fn run<M: Model>(formats: Formats<M>) -> ExitCode {
    let outcome = match arguments::parse(formats) {
        Command::Convert(arguments) => convert::run(&arguments, formats),
        Command::Check(arguments) => check::run(&arguments, formats),
        Command::Explain { query } => explain::run(&query, formats),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(
                shell,
                &mut arguments::grammar(formats),
                "termwise",
                &mut script,
            );
            output::to_stdout(&script).map(|()| 0)
        }
    };
    ExitCode::from(outcome.unwrap_or_else(|failure| {
        terminal::print(&failure.lines::<M>(None));
        failure.exit_code()
    }))
}
