//! The generator as a program, for projects without an xtask.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::{Parser, Subcommand};
use termwise_codegen::{
    Error,
    command::Command,
    project::{self, Added, Files, Init},
};

/// termwise's own `Cargo.lock`, from where `build.rs` has found it.
const VERSIONS: &[u8] =
    include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/", env!("TERMWISE_LOCK")));

/// Generates strict serde types and EN 16931 mappers from schemas/ and mappings/
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  termwise-codegen init invoices
  termwise-codegen add maventa
  termwise-codegen add acme openapi.yaml --schema Invoice
  termwise-codegen regen
  termwise-codegen diff main --deny rust,documents

Exit status: 0 done, 1 the command failed or is unfinished, or --check or --deny found a change,
2 wrong usage."
)]
struct Arguments {
    /// The project's folder, which has schemas/ or termwise.toml [default: the current folder, or the nearest project above it]
    #[arg(long, global = true, value_name = "DIR")]
    root: Option<PathBuf>,
    #[command(subcommand)]
    task: Task,
}

#[derive(Subcommand)]
enum Task {
    /// Create a project that has termwise's command line, the business rules, the UBL format and tests
    Init(Init),
    /// Add a format that comes with termwise, or a new one from a vendor's schema
    ///
    /// With FILE, this copies the vendor's files to schemas/FORMAT/vendor/. It also writes a schema that
    /// refers to the invoice's schema in them, an overlay for your repairs, and a first mapping table.
    /// Run it again to update the vendor's files.
    #[command(after_help = "\
Examples:
  termwise-codegen add maventa
  termwise-codegen add maventa --copy
  termwise-codegen add acme openapi.yaml --schema Invoice")]
    Add {
        /// The format's name, or `terms` for the definitions of the business terms
        format: String,
        /// The vendor's JSON Schema or OpenAPI file [default: use the format of this name that comes with termwise]
        file: Option<PathBuf>,
        /// Which schema in FILE describes the invoice, by name or as `#/a/pointer` [default: list the candidates, the most likely first]
        #[arg(long, value_name = "NAME", requires = "file")]
        schema: Option<String>,
        /// Copy termwise's files for this format into the project, so that you can edit them [default: only name the format in termwise.toml]
        #[arg(long, conflicts_with = "file")]
        copy: bool,
    },
    #[command(flatten)]
    Generator(Command),
}

fn main() -> ExitCode {
    let Arguments { root, task } = Arguments::parse();
    let is_init = matches!(task, Task::Init(_));
    let program = program(root.as_deref());
    let root = root
        .or_else(|| project::root_around(Path::new(".")).filter(|_| !is_init))
        .unwrap_or(".".into());
    let outcome = match task {
        Task::Generator(command) => return command.run(&root),
        Task::Init(init) => init.run(&root, &shipped()).map(|said| (said, true)),
        Task::Add { format, file, schema, copy } => project::starting(&root, || match file {
            Some(file) => add(&root, &format, &file, schema.as_deref(), &program),
            None => add_shipped(&root, &format, copy, &program),
        }),
    };
    // A closed pipe is no reason to change the exit code.
    let _ = match &outcome {
        Ok((text, _)) => writeln!(io::stdout(), "{text}"),
        Err(error) => writeln!(io::stderr(), "{error}"),
    };
    if matches!(outcome, Ok((_, true))) { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// How to run this program on the same project again, for a message that names the next command.
fn program(root: Option<&Path>) -> String {
    match root.map(|root| root.display().to_string()) {
        Some(root) if root.contains(' ') => format!("termwise-codegen --root \"{root}\""),
        Some(root) => format!("termwise-codegen --root {root}"),
        None => "termwise-codegen".to_owned(),
    }
}

fn shipped() -> Files {
    let mut files = project::shipped_files();
    files.insert("Cargo.lock".to_owned(), VERSIONS.to_vec());
    files
}

/// What to say, and whether the task is done.
type Said = Result<(String, bool), Error>;

fn add_shipped(root: &Path, format: &str, copy: bool, program: &str) -> Said {
    let done = if copy {
        project::add_shipped(root, format, &shipped())?;
        format!(
            "Copied `{format}`. Its table is mappings/{format}.toml; commit .termwise/ with it."
        )
    } else if project::refer_to_shipped(root, format)? {
        format!("Added `{format}` to termwise.toml.")
    } else {
        format!("The project has termwise's `{format}` already.")
    };
    Ok((format!("{done} Run `{program} regen`."), true))
}

fn add(root: &Path, format: &str, file: &Path, schema: Option<&str>, program: &str) -> Said {
    Ok(match project::add(root, format, file, schema)? {
        Added::Whole => (
            format!(
                "Added schemas/{format}/. Fill in mappings/{format}.toml, and run `{program} regen`."
            ),
            true,
        ),
        Added::Updated => (
            format!(
                "Replaced the files in schemas/{format}/vendor/. Run `{program} regen`, and then `diff`."
            ),
            true,
        ),
        Added::WithoutTable(faults) => {
            let next = format!(
                "Fix these in schemas/{format}/overlay.toml, and run `{program} new-table {format}`."
            );
            (format!("{faults}Added schemas/{format}/, but no table. {next}"), false)
        }
        Added::Nothing(names) => (
            format!(
                "Name the invoice's schema with --schema. The likeliest are first:\n  {}",
                names.join("\n  ")
            ),
            false,
        ),
    })
}
