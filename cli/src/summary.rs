//! Reports and findings in a few lines: one for each term or rule, however often it occurs.

use std::{collections::HashMap, hash::Hash};

use termwise_generated::{Entry, EntryKind, Report, terms::TERMS};
use termwise_rules::{Finding, Severity};

use crate::terminal::{self, Line, Tone};

/// How many groups of one kind are shown.
const SHOWN: usize = 12;

/// The first of each group with its size, in the order first seen.
pub fn grouped<T, K: Eq + Hash>(
    items: impl Iterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<(T, usize)> {
    let (mut groups, mut positions) = (Vec::<(T, usize)>::new(), HashMap::new());
    for item in items {
        let position = *positions.entry(key(&item)).or_insert(groups.len());
        match groups.get_mut(position) {
            Some((_, count)) => *count += 1,
            None => groups.push((item, 1)),
        }
    }
    groups
}

pub fn title(id: &str) -> String {
    TERMS
        .iter()
        .find(|term| term.id == id)
        .map_or(id.to_owned(), |term| format!("{id} {}", term.name))
}

fn others(count: usize) -> String {
    if count > 1 { format!(" and {} more", count - 1) } else { String::new() }
}

/// `file` starts each line, where a run has several.
pub fn report(report: &Report, file: &str) -> Vec<Line> {
    let mut lines = Vec::new();
    for (kind, tone) in [
        (EntryKind::Lost, Tone::Warning),
        (EntryKind::Assumed, Tone::Warning),
        (EntryKind::Derived, Tone::Note),
        (EntryKind::Filled, Tone::Note),
    ] {
        let entries = report.entries().iter().filter(|entry| entry.kind == kind);
        let mut groups = grouped(entries, |entry: &&Entry| {
            entry.term.ok_or((&entry.reason, entry.path.as_deref().map(last_name)))
        });
        groups.sort_by_key(|(entry, _)| entry.term.is_none());
        for (entry, count) in groups.iter().take(SHOWN) {
            let subject = entry.term.map(title).or(entry
                .path
                .as_deref()
                .filter(|_| kind == EntryKind::Lost)
                .map(terminal::path));
            let subject = subject.map_or(String::new(), |subject| format!("{subject} = "));
            lines.push(Line::new(
                tone,
                kind,
                format!(
                    "{file}{subject}{}{}: {}",
                    terminal::value(&entry.value),
                    others(*count),
                    entry.reason
                ),
            ));
        }
        let rest: usize = groups.iter().skip(SHOWN).map(|(_, count)| count).sum();
        lines.extend((rest > 0).then(|| {
            Line::new(tone, kind, format!("{file}{rest} more values; --report lists them all"))
        }));
    }
    lines
}

fn last_name(path: &str) -> &str {
    path.rsplit('/').find(|step| step.parse::<usize>().is_err()).unwrap_or(path)
}

/// One line for the first of `count` findings of a rule. `place` is where it stands.
pub fn finding(finding: &Finding, count: usize, place: &str, is_fatal: bool) -> Line {
    let (tone, label) = if is_fatal && finding.severity == Severity::Error {
        (Tone::Error, "error")
    } else {
        (Tone::Warning, "warning")
    };
    let value = finding
        .value
        .as_ref()
        .map_or(String::new(), |value| format!(" = {}", terminal::value(value)));
    let term = finding.term.map_or(String::new(), |term| format!(" {}{value}", title(term)));
    Line::new(
        tone,
        label,
        format!("{place}[{}]{term}{}: {}", finding.rule, others(count), finding.message),
    )
}
