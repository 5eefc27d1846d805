//! Tests a mapping table with sample documents and their snapshots.
//!
//! Each file in `samples/<format>/` is read, and written back in the same format. Its terms, its
//! reports and the rewritten document are stored in `samples/<format>/snapshots/`, where a reviewer
//! sees how a change of the table affects them.

use std::{
    collections::HashSet,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

mod review;
mod snapshot;

use termwise_rules::gate::names;
use termwise_runtime::{Format, model::Model};

use crate::{Formats, fill_from};
use snapshot::Snapshot;

/// Why the samples do not pass. `Debug` shows it as `Display` does, so a test can return it.
#[derive(thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file or a folder could not be read or written.
    #[error("{}: {}", .0.display(), .1)]
    Io(PathBuf, io::Error),
    /// What is wrong with each sample that fails.
    #[error("\n{}", .0.join("\n\n"))]
    Failed(Vec<String>),
}

impl std::fmt::Debug for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}

/// Compares each sample under `folder` with its snapshot, and lists the table rows that no sample
/// uses.
///
/// Snapshots are reviewed as with insta. One that differs is an error, and is written to a `.snap.new`
/// file. A missing one is written, but is an error if the variable `CI` is set. `INSTA_UPDATE=always`
/// or `UPDATE_SNAPSHOTS=1` accepts all.
///
/// A sample must be readable, unless its name has `refused` in it. If there is a file
/// `<format>.fill-from.json` beside a format's folder, its samples are read as with `--fill-from`.
pub fn check<M: Model>(formats: Formats<M>, folder: &Path) -> Result<(), Error> {
    let mut failures = Vec::new();
    for format_folder in entries(folder)?.into_iter().filter(|path| path.is_dir()) {
        match formats.iter().find(|format| format_folder.ends_with(format.name())) {
            Some(format) => check_format(formats, format, &format_folder, &mut failures)?,
            None => failures
                .push(format!("{}: there is no format of this name", format_folder.display())),
        }
    }
    if failures.is_empty() { Ok(()) } else { Err(Error::Failed(failures)) }
}

/// A folder's entries, sorted, without hidden files and Markdown files.
fn entries(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let listed = match fs::read_dir(folder) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Vec::new()),
        listed => listed
            .and_then(|all| all.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()),
    };
    let mut paths = listed.map_err(|error| Error::Io(folder.to_owned(), error))?;
    paths.retain(|path| !name_of(path).starts_with('.') && !name_of(path).ends_with(".md"));
    paths.sort();
    Ok(paths)
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn check_format<M: Model>(
    formats: Formats<M>,
    format: &Format<M>,
    folder: &Path,
    failures: &mut Vec<String>,
) -> Result<(), Error> {
    let samples: Vec<_> = entries(folder)?.into_iter().filter(|path| path.is_file()).collect();
    let supply = folder.with_file_name(format!("{}.fill-from.json", format.name()));
    let supply = match supply.is_file().then(|| fill_from::read(formats, &supply)).transpose() {
        Ok(terms) => terms,
        Err(failure) => {
            failures.push(failure.to_string());
            return Ok(());
        }
    };
    let mut exercised = HashSet::new();
    for path in &samples {
        let bytes = fs::read(path).map_err(|error| Error::Io(path.clone(), error))?;
        let made = Snapshot::of(formats, format, &bytes, supply.as_deref());
        let snapshot = match (made, name_of(path).contains("refused")) {
            (Ok(snapshot), false) => snapshot,
            (Err(refusal), true) => Snapshot::refused(&refusal),
            (outcome, _) => {
                let cause = outcome.err().map_or(
                    "its name says that it is refused, but it is read".to_owned(),
                    |refusal| refusal.to_string(),
                );
                failures.push(format!("{}: {cause}", path.display()));
                continue;
            }
        };
        exercised.extend(snapshot.exercised.iter().cloned());
        let (name, samples) = (name_of(path), folder.parent().map(name_of).unwrap_or_default());
        let source = format!("{samples}/{}/{name}", format.name());
        failures.extend(review::review(
            &folder.join(format!("snapshots/{name}.snap")),
            &source,
            &snapshot,
        )?);
    }
    let is_idle = |row: &&termwise_runtime::registry::Mapped| {
        let is_idle = |path| !exercised.contains(&(row.term, names(path).join(".")));
        ["BT-", "XT-"].iter().any(|kind| row.term.starts_with(kind))
            && row.path.is_some_and(is_idle)
    };
    let idle: Vec<_> = format.mapped.iter().filter(is_idle).collect();
    if !samples.is_empty() {
        let list = folder.join("snapshots/unexercised.txt");
        let rows: String = idle
            .iter()
            .map(|row| format!("{} = {}\n", row.term, row.path.unwrap_or_default()))
            .collect();
        write(&list, &format!("# The rows of the table that no sample exercises.\n{rows}"))?;
        let terms: Vec<_> = idle.iter().map(|row| row.term).collect();
        // A passing test would hide `eprintln` output. A failure to write is ignored.
        let _ = writeln!(
            io::stderr(),
            "{}: no sample exercises {} row(s): {} (see {})",
            format.name(),
            terms.len(),
            terms.join(" "),
            list.display()
        );
    }
    Ok(())
}

fn write(path: &Path, text: &str) -> Result<(), Error> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    let made = path.parent().map_or(Ok(()), fs::create_dir_all);
    made.and_then(|()| fs::write(path, text)).map_err(|error| Error::Io(path.to_owned(), error))
}
