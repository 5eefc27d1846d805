//! Reports and findings for a person: what matters first, and one line for each term or rule.

use std::{collections::HashMap, hash::Hash};

use termwise_rules::{Finding, Severity};
use termwise_runtime::{Entry, EntryKind, Impact, Report, model::Model};

use crate::terminal::{self, Line, Tone};

/// How many details are named on their one line.
const NAMED: usize = 8;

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

pub fn title<M: Model>(id: &str) -> String {
    M::term(id).map_or(id.to_owned(), |term| format!("{id} {}", term.name))
}

fn others(count: usize) -> String {
    if count > 1 { format!(" and {} more", count - 1) } else { String::new() }
}

/// What an entry is about: its term, or else its field.
pub fn subject<M: Model>(entry: &Entry) -> String {
    match (entry.term, entry.path.as_deref().filter(|path| !path.is_empty())) {
        (Some(term), _) => title::<M>(term),
        (None, Some(path)) if entry.kind == EntryKind::Lost => terminal::path(path),
        (None, Some(path)) => format!("a field for {}", terminal::path(path)),
        (None, None) => entry.field.unwrap_or("a field of the target").to_owned(),
    }
}

/// Whether a person should look at an entry. What was derived or filled was asked for.
pub fn matters(entry: &Entry) -> bool {
    matches!(entry.kind, EntryKind::Lost | EntryKind::Assumed) && entry.impact != Impact::None
}

fn line<M: Model>(entry: &Entry, count: usize, file: &str) -> Line {
    let (value, reason) = (terminal::value(&entry.value), &entry.reason);
    let text = format!("{file}{} = {value}{}: {reason}", subject::<M>(entry), others(count));
    match (matters(entry), entry.impact) {
        (true, Impact::Material) => {
            Line::whole(Tone::Warning, format!("{} (material)", entry.kind), &text)
        }
        (true, _) => Line::new(Tone::Warning, entry.kind, text),
        (false, _) => Line::new(Tone::Note, entry.kind, text),
    }
}

/// The material entries, then the details, then a count of the rest. Those that `is_listed` picks
/// get a line of their own, whatever their impact. `file` starts each line, where a run has several.
pub fn report<M: Model>(
    report: &Report,
    file: &str,
    is_listed: &dyn Fn(&Entry) -> bool,
) -> Vec<Line> {
    let mut groups = grouped(report.entries().iter(), |entry: &&Entry| {
        (
            entry.kind,
            entry.impact,
            entry.term.ok_or((&entry.reason, entry.path.as_deref().map(last_name))),
        )
    });
    groups.sort_by_key(|(entry, _)| {
        (!matters(entry), std::cmp::Reverse(entry.impact), entry.kind, entry.term.is_none())
    });
    let (own, shared): (Vec<_>, Vec<_>) = groups.into_iter().partition(|(entry, _)| {
        is_listed(entry) || (matters(entry) && entry.impact == Impact::Material)
    });
    let mut lines: Vec<_> =
        own.iter().map(|(entry, count)| line::<M>(entry, *count, file)).collect();
    let (details, rest): (Vec<_>, Vec<_>) =
        shared.into_iter().partition(|(entry, _)| matters(entry));
    for same in details.chunk_by(|a, b| a.0.kind == b.0.kind) {
        let names: Vec<_> = same.iter().take(NAMED).map(|(entry, _)| subject::<M>(entry)).collect();
        lines.push(match same {
            [(only, count)] => line::<M>(only, *count, file),
            _ => Line::new(
                Tone::Warning,
                same[0].0.kind,
                format!("{file}{}{}", names.join(", "), others(same.len() + 1 - names.len())),
            ),
        });
    }
    let count: usize = rest.iter().map(|(_, count)| count).sum();
    let text = format!(
        "{file}{count} other value(s) were derived, filled, or of no consequence; --verbose lists all"
    );
    lines.extend((count > 0).then(|| Line::new(Tone::Note, "note", text)));
    lines
}

/// What checking passed over: a line for each of the first fields, and a count of the rest.
pub fn skipped<M: Model>(report: &Report, file: &str) -> Vec<Line> {
    let mut lines = self::report::<M>(report, file, &|_| true);
    let rest = lines.split_off(lines.len().min(NAMED)).len();
    lines.extend((rest > 0).then(|| {
        Line::new(Tone::Note, "lost", format!("{file}{rest} more fields; --json lists them all"))
    }));
    lines
}

/// What a file adds to a batch's summary: each term or field whose loss or guess matters, once.
pub type Tally = Vec<(Impact, EntryKind, String)>;

pub fn tally<M: Model>(report: &Report) -> Tally {
    let name = |entry: &Entry| {
        entry
            .term
            .map(title::<M>)
            .or(entry.path.as_deref().map(|path| terminal::path(last_name(path))))
    };
    let each = report
        .entries()
        .iter()
        .filter(|entry| matters(entry))
        .filter_map(|entry| Some((entry.impact, entry.kind, name(entry)?)));
    grouped(each, Clone::clone).into_iter().map(|(key, _)| key).collect()
}

/// In how many files each term was lost or assumed: all that are material, and the commonest details.
pub fn by_term<'a>(tallies: impl Iterator<Item = &'a Tally>) -> Vec<Line> {
    let mut groups = grouped(tallies.flatten(), |key| *key);
    groups.sort_by_key(|(key, files)| (std::cmp::Reverse((key.0, *files)), key.1, &key.2));
    let shown = groups
        .len()
        .min(groups.iter().filter(|(key, _)| key.0 == Impact::Material).count() + NAMED);
    let each = groups[..shown].iter().map(|((impact, kind, name), files)| {
        format!("{name}: {kind} in {files} file(s) ({impact})")
    });
    let more = (groups.len() > shown)
        .then(|| format!("{} more details; --report lists them all", groups.len() - shown));
    each.chain(more).map(|text| Line::new(Tone::Note, "summary", text)).collect()
}

fn last_name(path: &str) -> &str {
    path.rsplit('/').find(|step| step.parse::<usize>().is_err()).unwrap_or(path)
}

/// Which profile `--profile auto` chose.
pub fn profile(profile: termwise_rules::Profile, file: &str) -> Line {
    Line::new(Tone::Note, "profile", format!("{file}{}, by BT-24", profile.name()))
}

/// One line for the first of `count` findings of a rule. `place` is where it stands.
pub fn finding<M: Model>(finding: &Finding, count: usize, place: &str, is_fatal: bool) -> Line {
    let (tone, label) = if is_fatal && finding.severity == Severity::Error {
        (Tone::Error, "error")
    } else {
        (Tone::Warning, "warning")
    };
    let fill = finding.explained_by.map_or(String::new(), |(term, value)| {
        format!(" `--fill {term}={value}` would explain it.")
    });
    let value = finding
        .value
        .as_ref()
        .map_or(String::new(), |value| format!(" = {}", terminal::value(value)));
    let term = finding.term.map_or(String::new(), |term| format!(" {}{value}", title::<M>(term)));
    Line::new(
        tone,
        label,
        format!("{place}[{}]{term}{}: {}", finding.rule, others(count), finding.message) + &fill,
    )
}
