//! Finds out whether a project's table is a copy of a shipped one, and what each file was copied from.
//!
//! The input is the project's files and its originals. A copy that has no original is compared with
//! this version and with each release, and the nearest counts.

use std::collections::HashSet;

use crate::{
    Inputs, model,
    shipped::{self, Texts, releases},
};

/// The files that the project's table `name` and its schemas were copied from. It is `None` if the
/// project has no such table, or if that only has the name of a shipped one.
pub(super) fn of_table(inputs: &Inputs, originals: &Texts, name: &str) -> Option<Texts> {
    let table = shipped::table(name);
    let own = inputs.own(&table)?;
    if table == model::FILE && model::is_addition(own) {
        return None;
    }
    let is_recorded = originals.contains_key(&table);
    let files =
        if is_recorded { shipped::files_of(originals, name) } else { nearest(inputs, name)? };
    // Two tables for one schema may well have the same rows, but not the same comments.
    let has_rows = has_most_lines(own, files.get(&table)?);
    let has_comment = files.iter().any(|(path, text)| {
        let is_its_own = *path == table || !shipped::is_code_table(path);
        is_its_own && inputs.own(path).is_some_and(|copy| has_a_comment(copy, text))
    });
    let is_copy = if is_recorded { has_rows || has_comment } else { has_rows && has_comment };
    is_copy.then_some(files)
}

/// The text that the file at `path` was copied from. `origin` is what [`of_table`] has found.
///
/// It may be of another version than the table, as formats share code tables, and as a user may have
/// replaced one file by hand.
pub(super) fn of_file(
    inputs: &Inputs,
    originals: &Texts,
    origin: &Texts,
    path: &str,
) -> Option<String> {
    let with_table = origin.get(path);
    let Some(own) = inputs.own(path) else { return with_table.cloned() };
    if let Some(original) = originals.get(path) {
        return Some(original.clone());
    }
    let mut candidates: Vec<&String> = with_table.into_iter().collect();
    for version in versions() {
        candidates.extend(version.get(path));
    }
    let nearest = candidates.into_iter().min_by_key(|text| distance(own, text))?;
    (with_table.is_some() || has_most_lines(own, nearest)).then(|| nearest.clone())
}

/// Each version of termwise. The latest is first, so that it wins a tie.
fn versions() -> Vec<&'static Texts> {
    std::iter::once(shipped::current()).chain(releases::all()).collect()
}

/// The files of the table `name` in the version from which the project's differ least.
fn nearest(inputs: &Inputs, name: &str) -> Option<Texts> {
    let total = |files: &Texts| -> usize {
        files.iter().map(|(path, text)| distance(inputs.own(path).unwrap_or_default(), text)).sum()
    };
    let current = shipped::files_of(shipped::current(), name);
    if total(&current) == 0 {
        return Some(current);
    }
    let all = versions().into_iter().map(|version| shipped::files_of(version, name));
    all.filter(|files| !files.is_empty()).min_by_key(total)
}

/// The distinct lines of a text, without their spaces.
fn lines(text: &str) -> HashSet<String> {
    let compact = text.lines().map(|line| line.split_whitespace().collect::<String>());
    compact.filter(|line| !line.is_empty()).collect()
}

/// How many lines only one of the texts has.
fn distance(own: &str, original: &str) -> usize {
    if own == original { 0 } else { lines(own).symmetric_difference(&lines(original)).count() }
}

/// Whether `own` has at least half of the lines of `original`.
fn has_most_lines(own: &str, original: &str) -> bool {
    let original = lines(original);
    lines(own).intersection(&original).count() * 2 >= original.len()
}

/// Whether `own` has one of the comments of `original`. The line for editors is not one.
fn has_a_comment(own: &str, original: &str) -> bool {
    let is_comment =
        |line: &String| line.starts_with('#') && !line.starts_with("#:") && line.len() > 1;
    lines(own).intersection(&lines(original)).any(is_comment)
}
