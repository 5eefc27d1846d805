//! The `termwise` command: converts and checks e-invoices.

mod arguments;
mod batch;
mod check;
mod convert;
mod explain;
mod failure;
mod input;
mod output;
mod summary;
mod terminal;

use std::process::ExitCode;

use arguments::Command;
use clap::{CommandFactory, Parser};

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Convert(arguments) => convert::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Explain { query } => explain::run(&query),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "termwise", &mut script);
            output::to_stdout(&script).map(|()| 0)
        }
    };
    ExitCode::from(outcome.unwrap_or_else(|failure| {
        terminal::print(&failure.lines(None));
        failure.exit_code()
    }))
}
