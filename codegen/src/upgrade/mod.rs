//! The `upgrade` command, which brings a project's copies of the shipped files up to date.
//!
//! `origin` finds what each copy was made from, and `copies` what has changed since. `merge` and `rows`
//! combine that with the user's edits. This module keeps the upgrades with which the project passes
//! `regen`, and writes them together with the generated code.

mod copies;
mod merge;
mod origin;
mod rows;

use std::{collections::BTreeMap, fmt, fs, path::Path};

use copies::{FileChange, Outdated};
pub(crate) use merge::merge;

use crate::{
    Error, Inputs, Outcome,
    analysis::{self, Understood},
    diagnostic::{Diagnostics, escaped},
    lock::{self, Lock},
    output::Edit,
    shipped::{self, originals, refer},
    toml_file::{self, Faults, Version},
};

/// What [`upgrade`] has done. `Display` lists the files, the conflicts, and the copies that it has left.
#[derive(Debug)]
#[non_exhaustive]
pub struct Upgrade {
    /// The result of the `regen` that is part of it.
    pub regenerated: Outcome,
    /// Whether no copy is behind any more.
    pub is_complete: bool,
    report: Vec<String>,
}

impl fmt::Display for Upgrade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n\n{}", self.regenerated, self.report.join("\n"))
    }
}

/// A copy that is left as it is, and why.
type Refusal<'a> = (&'a Outdated, String);

/// The names of the project's copies that are behind. There are none if that cannot be found out, as
/// it must not stop `regen`.
pub(crate) fn behind(root: &Path, inputs: &Inputs) -> Vec<String> {
    copies::outdated(root, inputs).unwrap_or_default().into_iter().map(|copy| copy.name).collect()
}

/// Brings the copies of shipped files under `root` up to date, keeps the user's edits, and regenerates.
/// A copy is left as it is if its upgrade would not pass `regen`. On an error, nothing is written.
pub fn upgrade(root: &Path) -> Result<Upgrade, Error> {
    let project = Project::read(root)?;
    let copies = copies::outdated(root, &project.own)?;
    let namesakes = copies::namesakes(root, &project.own)?;
    let (mut candidates, mut refused) = (Vec::new(), Vec::new());
    for copy in &copies {
        match copy.changes.iter().find(|change| is_behind_link(root, &change.path)) {
            Some(FileChange { path, .. }) => {
                let cause = format!("{} is reached through a link.", escaped(path));
                refused.push((copy, cause));
            }
            None => candidates.push(copy),
        }
    }
    let accepted = project.passing(candidates, &mut refused)?;

    // Two formats may share a code table, which must be written once.
    let mut texts = BTreeMap::new();
    for copy in &accepted {
        for FileChange { path, text, .. } in &copy.changes {
            texts.insert(
                path.clone(),
                text.as_ref().map(|text| with_line_ends_of(&root.join(path), text)),
            );
        }
        for (path, text) in &copy.originals {
            texts.insert(originals::path_of(path), text.clone());
        }
    }
    let edits: Vec<_> = texts
        .iter()
        .map(|(path, text)| Edit { path, content: text.as_deref().map(str::as_bytes) })
        .collect();
    let regenerated = crate::run_on(root, &project.with(&accepted), true, &edits)?;
    let mut report = report(&accepted, &refused);
    report.extend(namesakes.iter().map(|table| {
        format!("{table} is too unlike termwise's to be a copy of it, so it was left alone.")
    }));
    Ok(Upgrade { regenerated, is_complete: refused.is_empty(), report })
}

/// The new text of a file, with CRLF if the file on disk has that.
fn with_line_ends_of(file: &Path, text: &str) -> String {
    let has_crlf = fs::read_to_string(file).is_ok_and(|old| old.contains("\r\n"));
    if has_crlf { text.replace("\r\n", "\n").replace('\n', "\r\n") } else { text.to_owned() }
}

/// Whether writing a file would replace a link, or change what one leads to.
fn is_behind_link(root: &Path, path: &str) -> bool {
    let mut steps = Path::new(path).ancestors().filter(|step| !step.as_os_str().is_empty());
    steps.any(|step| root.join(step).is_symlink())
}

/// A project before the upgrade.
struct Project {
    own: Inputs,
    /// Its Rust names.
    lock: Lock,
}

impl Project {
    fn read(root: &Path) -> Result<Self, Error> {
        let own = Inputs::read_own(root)?;
        let analysis = Understood::new(&refer::resolve(own.clone(), shipped::current()))?.analysis;
        // A project of an early release has no lock file. Its names are those that its own files give.
        let lock = if own.has(lock::FILE) { analysis.remembered } else { analysis.lock() };
        Ok(Self { own, lock })
    }

    /// Its inputs after the upgrade of these copies.
    fn with(&self, copies: &[&Outdated]) -> Inputs {
        let (mut inputs, mut lock) = (self.own.clone(), self.lock.clone());
        for copy in copies {
            for FileChange { path, text, .. } in &copy.changes {
                let Some(text) = text else {
                    inputs.remove(path);
                    continue;
                };
                inputs.insert(path, text.as_str());
                // `regen` discards the names if the overlay has another version than the lock file.
                if *path == format!("schemas/{}/overlay.toml", copy.name)
                    && let Some(names) = lock.0.get_mut(&copy.name)
                {
                    names.version = stated_version(path, text).unwrap_or(names.version);
                }
            }
        }
        inputs.insert(lock::FILE, lock.to_string());
        refer::resolve(inputs, shipped::current())
    }

    /// What would stop `regen` after the upgrade of these copies.
    fn faults(&self, copies: &[&Outdated]) -> Option<Diagnostics> {
        let (inputs, faults) = (self.with(copies), Faults::default());
        analysis::analyse(&inputs, true, &faults);
        let mut errors = faults.into_vec();
        errors.retain(|fault| !fault.is_warning);
        (!errors.is_empty()).then(|| Diagnostics::new(&errors, &inputs))
    }

    /// Those of the `candidates` whose upgrade passes `regen`. The others are added to `refused`.
    fn passing<'a>(
        &self,
        candidates: Vec<&'a Outdated>,
        refused: &mut Vec<Refusal<'a>>,
    ) -> Result<Vec<&'a Outdated>, Error> {
        if self.faults(&candidates).is_none() {
            return Ok(candidates);
        }
        // No copy is to blame for the faults that the project has already.
        if let Some(faults) = self.faults(&[]) {
            return Err(Error::Faults(faults));
        }
        let mut accepted = Vec::new();
        for copy in candidates {
            accepted.push(copy);
            if let Some(faults) = self.faults(&accepted) {
                accepted.pop();
                let cause = format!(
                    "its new files do not pass `regen` together with your edits in {}. Undo the \
                     edits that are in the way, run `upgrade` again, and then redo those that you \
                     still need. These would be the faults, at their lines in the new files:\n\n{faults}",
                    if copy.edited.is_empty() {
                        "other files".into()
                    } else {
                        copy.edited.join(", ")
                    }
                );
                refused.push((copy, cause.trim_end().to_owned()));
            }
        }
        Ok(accepted)
    }
}

fn stated_version(path: &str, overlay: &str) -> Option<Version> {
    let faults = Faults::default();
    toml_file::read(path, overlay, &faults, |root| root.get("version").map(|_| root.version()))?
}

/// The lines of the report. What needs attention is last, where a terminal leaves it in sight.
fn report(accepted: &[&Outdated], refused: &[Refusal<'_>]) -> Vec<String> {
    let mut lines = Vec::new();
    for copy in accepted {
        lines.push(format!("Upgraded `{}`:", copy.name));
        for FileChange { verb, path, .. } in &copy.changes {
            lines.push(format!("{verb:>8}  {}", escaped(path)));
        }
        lines.extend(copy.conflicts.iter().map(|conflict| format!("conflict  {conflict}")));
    }
    for (copy, cause) in refused {
        lines.push(format!("Left `{}` as it was: {cause}", copy.name));
    }
    if lines.is_empty() {
        lines.push("Your copies of termwise's files are up to date.".to_owned());
    }
    lines
}
