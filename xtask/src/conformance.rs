//! Runs `cargo xtask conformance`: checks termwise against third-party schemas, documents and
//! validators.

use std::path::Path;

use clap::ValueEnum;

use crate::{
    Error, judge, operators, read, root, scratch, suite, target,
    trial::{self, Trial, Verdict},
};

/// The most lines that Basware's two invoice schemas may generate.
const BASWARE_LINES: usize = 2000;

/// A part of the checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Part {
    /// Test the shipped formats against their vendors' own schemas and examples
    Vendors,
    /// Generate code from the specifications of other operators
    Operators,
    /// Run the JSON Schema Test Suite
    Suite,
    /// Convert invoices, and check the results with independent validators
    Invoices,
    /// Compare termwise's business rules with the official stylesheet and unit tests
    Verdicts,
    /// Test the example projects, and the rows that new-table suggests
    Examples,
    /// Run regen and diff on real revisions of vendors' schemas
    History,
}

/// Runs the checks, or only some parts of them, and says whether all passed.
pub fn run(folder: &Path, only: &[Part]) -> Result<bool, Error> {
    let folder = folder.canonicalize().map_err(|error| Error::Io(folder.to_owned(), error))?;
    let mut passed = true;
    for part in Part::value_variants().iter().filter(|part| only.is_empty() || only.contains(part))
    {
        passed &= match part {
            Part::Vendors => vendor_schemas(&folder.join("vendors"))?,
            Part::Operators => operators::run(&folder.join("operators"))?,
            Part::Suite => suites(&folder.join("public/json-schema-suite"))?,
            Part::Examples => crate::examples::run(&folder)?,
            Part::History => crate::history::run(&folder.join("history"))?,
            Part::Invoices => run_judge("main.py", &folder)?,
            Part::Verdicts => run_judge("verdicts.py", &folder)?,
        };
    }
    Ok(passed)
}

fn suites(suites: &Path) -> Result<bool, Error> {
    let mut folders: Vec<_> = crate::files(suites)?
        .iter()
        .filter_map(|file| file.parent()?.strip_prefix(suites).ok()?.iter().next())
        .map(ToOwned::to_owned)
        .collect();
    folders.dedup();
    let mut passed = true;
    for name in folders {
        let counts = suite::run(&suites.join(&name), false)?;
        println!("suite {}: {counts}; {}", name.display(), counts.scope());
        passed &= counts.wrong == 0 && counts.refused_in_scope == 0;
    }
    Ok(passed)
}

/// Builds `termwise`, and runs one of the scripts in `xtask/judge` on it.
fn run_judge(script: &str, folder: &Path) -> Result<bool, Error> {
    scratch::output(&mut scratch::cargo(&["build", "--quiet", "--package", "termwise"]))?;
    scratch::status(judge(script).arg(target().join("debug/termwise")).arg(folder).arg(root()))
}

/// Checks that the vendors' unmodified schemas generate code without warnings, and that their
/// examples survive a round trip through those types and through ours.
fn vendor_schemas(vendors: &Path) -> Result<bool, Error> {
    let (mut trial, mut names, mut schemas) = (Trial::default(), Vec::new(), 0);
    let files_of = |folder: &Path, ending: &str| {
        let paths = crate::files(folder)?
            .into_iter()
            .filter(|path| path.to_string_lossy().ends_with(ending));
        paths
            .map(|path| {
                Ok((
                    path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
                    read(&path)?,
                ))
            })
            .collect::<Result<Vec<_>, Error>>()
    };
    for format in ["basware", "bpc", "maventa", "oxygen"] {
        let (ours, theirs) = (root().join("schemas").join(format), vendors.join(format));
        let mut sets = vec![files_of(&ours, "")?];
        let published = files_of(&theirs, ".schema.json")?;
        if !published.is_empty() {
            schemas += published.len();
            trial.add(&trial::generate(&published, true)?);
            // The vendor's files replace ours. The overlay, and a schema that only we have, stay.
            let mut others = files_of(&ours, "")?;
            others.retain(|(name, _)| {
                published.iter().all(|(published_name, _)| published_name != name)
            });
            sets.push([published, others].concat());
        }
        for files in sets {
            let module = trial.add(&trial::generate(&files, true)?);
            for (name, json) in files_of(&theirs, ".example.json")? {
                let document = name.trim_end_matches(".example.json");
                if files.iter().any(|(file, _)| *file == format!("{document}.schema.json")) {
                    trial.case(&module, &document.replace('-', "_"), &json);
                    names.push(format!("{format}/{name}"));
                }
            }
        }
    }
    let verdicts = trial.run("vendors", true)?;
    let failures: Vec<_> = names
        .iter()
        .zip(&verdicts)
        .filter(|(_, verdict)| !matches!(verdict, Verdict::Accepted(_)))
        .collect();
    failures.iter().for_each(|(name, verdict)| println!("  {name}: {verdict:?}"));
    println!("vendor schemas: {schemas} generate, compile and pass clippy and rustdoc");
    println!(
        "vendor examples: {} of {} readings come back as the same JSON",
        names.len() - failures.len(),
        names.len()
    );
    let mut invoices = files_of(&vendors.join("basware"), ".schema.json")?;
    invoices.retain(|(name, _)| name.starts_with("invoice"));
    let generated = trial::generate(&invoices, true)?;
    let lines: usize = generated
        .files
        .iter()
        .filter(|(path, _)| path.contains("/case/"))
        .map(|(_, text)| text.lines().count())
        .sum();
    println!("basware invoice POST and GET types: {lines} lines, of at most {BASWARE_LINES}");
    Ok(failures.is_empty() && lines < BASWARE_LINES)
}
