//! The commands that `termwise-codegen` and `cargo xtask` share.
//!
//! The input is a parsed command and the project's folder. The output is text for the terminal and
//! an exit code.

use std::{
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

use crate::{Diff, Error};

/// A command of the generator.
#[derive(Debug, clap::Subcommand)]
pub enum Command {
    /// Generate the crate in generated/ from schemas/ and mappings/
    Regen {
        /// Write nothing. List each generated file that is out of date, missing or left over, and exit 1 if there is one
        #[arg(long)]
        check: bool,
    },
    /// Print what changed in schemas/ and mappings/ since a git revision, as Markdown
    Diff {
        /// A git revision. The working tree is compared with the commit where this branch left it (the merge base). A...B compares B with the commit where it left A
        #[arg(default_value = "HEAD")]
        rev: String,
        /// Exit 1 if a change breaks Rust code or documents that were valid. The same as --deny rust,documents
        #[arg(long)]
        deny_breaking: bool,
        /// Exit 1 if a change has one of these effects, separated by commas
        #[arg(long, value_delimiter = ',', value_name = "VERDICTS")]
        deny: Vec<Verdict>,
        /// Print every change as JSON
        #[arg(long)]
        json: bool,
    },
    /// Write a first mapping table, mappings/FORMAT.toml, which lists every field of the schemas in schemas/FORMAT/
    NewTable {
        /// The name of the format's folder in schemas/
        format: String,
    },
    /// Update the formats that you copied from termwise, keeping your edits, and then regenerate
    Upgrade,
}

/// What `diff --deny` can refuse.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
#[non_exhaustive]
pub enum Verdict {
    /// Code that uses the generated crate no longer compiles
    Rust,
    /// A document that was valid may be refused
    Documents,
    /// A conversion may give a different result or report, or refuse different documents
    Output,
}

impl Verdict {
    /// Whether the changes have this verdict, or may have it as not all could be compared.
    fn holds_for(self, diff: &Diff) -> bool {
        let is_found = match self {
            Self::Rust => diff.breaks_rust(),
            Self::Documents => diff.breaks_documents(),
            Self::Output => diff.changes_output(),
        };
        is_found || !diff.is_complete()
    }
}

impl Command {
    /// Runs in the project at `root`.
    pub fn run(&self, root: &Path) -> ExitCode {
        // A closed pipe is no reason to change the exit code.
        match self.outcome(root) {
            Ok((text, is_fine)) => {
                let _ = writeln!(io::stdout(), "{}", text.trim_end());
                ExitCode::from(u8::from(!is_fine))
            }
            Err(error) => {
                let _ = writeln!(io::stderr(), "{error}");
                ExitCode::FAILURE
            }
        }
    }

    fn outcome(&self, root: &Path) -> Result<(String, bool), Error> {
        Ok(match self {
            Self::Regen { check } => {
                let outcome = if *check { crate::check(root)? } else { crate::regen(root)? };
                let _ = write!(io::stderr(), "{}", outcome.warnings);
                (outcome.to_string(), !check || outcome.changes.is_empty())
            }
            Self::Diff { rev, deny_breaking, deny, json } => {
                let diff = crate::diff(root, rev)?;
                let breaking =
                    [Verdict::Rust, Verdict::Documents].into_iter().filter(|_| *deny_breaking);
                let is_denied =
                    breaking.chain(deny.iter().copied()).any(|verdict| verdict.holds_for(&diff));
                (if *json { diff.to_json() } else { diff.to_string() }, !is_denied)
            }
            Self::NewTable { format } => {
                crate::new_table(root, format)?;
                (
                    format!(
                        "Wrote mappings/{format}.toml. Fill it in, and run `regen` to see what is left."
                    ),
                    true,
                )
            }
            Self::Upgrade => {
                let upgrade = crate::project::upgrade(root)?;
                let _ = write!(io::stderr(), "{}", upgrade.regenerated.warnings);
                (upgrade.to_string(), upgrade.is_complete)
            }
        })
    }
}
