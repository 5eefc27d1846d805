//! The termwise generator, which writes a Rust crate for reading and writing e-invoice formats.
//!
//! Its input is a *project*: a folder with JSON Schemas in `schemas/` and mapping tables in
//! `mappings/`, or with a `termwise.toml` that names formats which come with termwise. A mapping table
//! says which field of a format holds which business term of the standard EN 16931.
//!
//! Its output is the crate in `generated/`. That has serde types which reject what the schemas reject,
//! and functions that convert each format to and from the business terms.
//!
//! # Where to start
//!
//! Most projects run the `termwise-codegen` program; see its `--help`. To run the generator from your
//! own xtask, call [`regen`]:
//!
//! ```no_run
//! let outcome = termwise_codegen::regen(std::path::Path::new("."))?;
//! eprintln!("{}{outcome}", outcome.warnings);
//! # Ok::<(), termwise_codegen::Error>(())
//! ```
//!
//! - [`check`] finds out whether the generated code is up to date, and writes nothing.
//! - [`diff()`] reports what changed in the schemas and tables since a git revision.
//! - [`new_table`] writes a first mapping table for a format.
//! - [`run_command_line`] offers these as the commands of your own program.
//!
//! # Related crates
//!
//! Your application depends on the generated crate, and does not need the generator at run time. The
//! generated crate depends on `termwise-runtime`. `termwise-rules` checks invoices against the business
//! rules, and `termwise` is the command line that converts and checks them.

mod analysis;
mod cargo;
mod diagnostic;
mod diff;
mod editor;
mod emit;
mod header;
mod history;
mod identifier;
mod inputs;
mod lock;
mod manifest;
mod mapper;
mod model;
mod outline;
mod output;
mod plan;
mod runtime_features;
mod rust;
mod schema;
mod shipped;
mod source;
mod suggest;
mod summary;
mod table;
mod terms_schema;
mod toml_file;
mod upgrade;
mod wording;

#[doc(hidden)]
pub mod command;
#[doc(hidden)]
pub mod project;

use std::{
    collections::BTreeMap,
    fs, io,
    path::{Path, PathBuf},
};

use analysis::Understood;
pub use diagnostic::Diagnostics;
pub use diff::Diff;
#[doc(hidden)]
pub use inputs::Inputs;
pub use output::{Change, ChangeKind, Outcome};
use termwise_runtime::table_path as path;
use toml_file::Faults;

/// Why the generator stopped. Nothing has been written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The schemas, overlays or tables have faults: all that were found.
    #[error("{0}Nothing was written.")]
    Faults(Diagnostics),
    /// The folder is not a project.
    #[error("error: {} has no schemas/ folder and no termwise.toml; run this in a project, or name one with --root", .0.display())]
    NoProject(PathBuf),
    /// A file could not be read or written.
    #[error("error: {}: {source}", path.display())]
    Io {
        /// The file.
        path: PathBuf,
        /// The system's error.
        source: io::Error,
    },
    /// git could not give the revision.
    #[error("error: cannot read the revision `{revision}`: {cause}")]
    Git {
        /// The revision that was asked for.
        revision: String,
        /// What git said.
        cause: String,
    },
    /// `init` or `add` was asked for what it cannot do.
    #[error("error: {0}")]
    Project(String),
    /// A bug in the generator.
    #[error("error: this is a bug in termwise: {0}")]
    Internal(String),
}

impl Error {
    fn io(path: &Path) -> impl FnOnce(io::Error) -> Self + use<> {
        let path = path.to_owned();
        |source| Self::Io { path, source }
    }

    fn faults(faults: Faults, inputs: &Inputs) -> Self {
        Self::Faults(Diagnostics::new(&faults.into_vec(), inputs))
    }
}

/// Brings the generated crate under `root` up to date, and creates it if it is missing.
/// A new crate joins the cargo workspace around it.
/// Unchanged files are left alone; on an error, all are.
pub fn regen(root: &Path) -> Result<Outcome, Error> {
    run(root, true)
}

/// Finds what [`regen`] would change, and writes nothing.
pub fn check(root: &Path) -> Result<Outcome, Error> {
    run(root, false)
}

fn run(root: &Path, write: bool) -> Result<Outcome, Error> {
    let inputs = Inputs::read(root)?;
    let outcome = run_on(root, &inputs, write, &[])?;
    Ok(Outcome { behind: upgrade::behind(root, &inputs), ..outcome })
}

/// Generates from `inputs`. The `edits` of the project's own files are written with the result, or not at all.
fn run_on(
    root: &Path,
    inputs: &Inputs,
    write: bool,
    edits: &[output::Edit<'_>],
) -> Result<Outcome, Error> {
    let Generated { mut files, runtime_features, warnings, notes, model, .. } =
        generate(inputs, true)?;
    files.extend(shipped::mirror::files(inputs));

    files.extend(editor::files(model.as_ref())?);
    if let Some(model) = &model {
        files.insert(terms_schema::FILE.to_owned(), terms_schema::text(model)?);
    }
    let (manifest, new_crate) = match fs::read_to_string(root.join(manifest::FILE)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            let new_crate = project::NewCrate::for_regen(root)?;
            (new_crate.manifest.clone(), Some(new_crate))
        }
        read => (read.map_err(Error::io(&root.join(manifest::FILE)))?, None),
    };
    let beside_source = manifest::files(&manifest, &runtime_features);

    files.extend(
        beside_source
            .map_err(|fault| Error::Faults(Diagnostics::new(&[fault], &Inputs::default())))?,
    );
    header::name_command(root, &mut files);
    let changes = output::compare(root, &files, &notes)?;
    if write {
        let foreign = output::foreign_files(root, &changes);
        if !foreign.is_empty() {
            return Err(Error::Faults(Diagnostics::new(&foreign, &Inputs::default())));
        }
        let apply = || output::apply(root, &files, &changes, edits);
        match &new_crate {
            Some(new_crate) => new_crate.join(apply)?,
            None => apply()?,
        }
    }
    let advice = new_crate.filter(|_| write).map(|new_crate| new_crate.advice).unwrap_or_default();
    Ok(Outcome { changes, warnings, is_written: write, advice, behind: Vec::new() })
}

/// Compares the schemas and tables under `root` with those at a git revision, or at the commit where
/// the current branch left it. It works while the tables are out of step with the schemas.
pub fn diff(root: &Path, revision: &str) -> Result<Diff, Error> {
    history::diff(root, revision)
}

/// Runs `regen`, `diff`, `new-table` or `upgrade` on the project at `root`, as this program's arguments say.
/// It is the whole `main` of a project's own generator program.
pub fn run_command_line(root: &Path) -> std::process::ExitCode {
    /// Generates strict serde types and EN 16931 mappers from schemas/ and mappings/
    #[derive(clap::Parser)]
    struct Arguments {
        #[command(subcommand)]
        command: command::Command,
    }

    <Arguments as clap::Parser>::parse().command.run(root)
}

/// As [`diff`], on inputs in memory.
#[doc(hidden)]
pub fn compare(old: &Inputs, new: &Inputs) -> Result<Diff, Error> {
    let old = Understood::new(old)?;
    Ok(Diff::between(&old, &Understood::after(&old, new)?))
}

/// Writes `mappings/<format>.toml` with every field and term listed, and returns its path.
/// It never replaces a table.
pub fn new_table(root: &Path, format: &str) -> Result<PathBuf, Error> {
    let mut inputs = Inputs::read(root)?;
    project::refuse_if_referred(&inputs, format)?;
    shipped::refer::add_model(&mut inputs, shipped::current());
    let analysis = Understood::new(&inputs)?.analysis;
    let refuse = |fault| Error::Faults(Diagnostics::new(&[fault], &inputs));
    let names = analysis.formats.iter().map(|format| &format.schemas.name);
    let Some(found) = analysis.formats.iter().find(|found| found.schemas.name == format) else {
        return Err(refuse(
            diagnostic::Diagnostic::in_file(
                &format!("schemas/{format}"),
                "there is no schema here",
            )
            .nearest(format, names),
        ));
    };
    let Some(model) = &analysis.model else {
        return Err(refuse(
            diagnostic::Diagnostic::in_file(model::FILE, "a table needs this file")
                .help("copy termwise's own file to this path"),
        ));
    };
    let path = root.join(format!("mappings/{format}.toml"));
    let text = suggest::table::to_decide(&found.schemas, model);
    fs::create_dir_all(root.join("mappings"))
        .and_then(|()| fs::File::create_new(&path))
        .and_then(|mut file| io::Write::write_all(&mut file, text.as_bytes()))
        .map_err(Error::io(&path))?;
    project::create(root, &editor::missing(root, Some(model))?)?;
    Ok(path)
}

/// The generator's output, in memory.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Generated {
    /// The text of each file, by its path from the project's root.
    pub files: BTreeMap<String, String>,
    /// The generated crate's cargo features.
    pub features: Vec<String>,
    /// Each of those, with the features of the runtime that it enables.
    pub runtime_features: Vec<(String, Vec<&'static str>)>,
    /// Warnings about the inputs.
    pub warnings: Diagnostics,
    notes: summary::Notes,
    model: Option<model::Model>,
}

/// Generates without touching the disk. Without `imply_types`, a node that has no `type` takes any.
#[doc(hidden)]
pub fn generate(inputs: &Inputs, imply_types: bool) -> Result<Generated, Error> {
    let faults = Faults::default();
    let analysis = analysis::analyse(inputs, imply_types, &faults);
    if faults.count() > 0 {
        return Err(Error::faults(faults, inputs));
    }
    let features: Vec<_> =
        analysis.formats.iter().map(|format| emit::feature(&format.schemas.name)).collect();
    let needed = analysis.formats.iter().map(runtime_features::needed_by);
    let runtime_features = features.iter().cloned().zip(needed).collect();
    let mut files = emit::emit(&analysis)?;
    files.insert(lock::FILE.to_owned(), analysis.lock().to_string());
    let notes = summary::notes(&analysis);
    let warnings = Diagnostics::new(&faults.into_vec(), inputs);
    Ok(Generated { files, features, runtime_features, warnings, notes, model: analysis.model })
}
