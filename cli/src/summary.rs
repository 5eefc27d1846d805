//! Turns reports and findings into terminal lines: one for each term or rule, the most important
//! first.

use termwise_rules::{
    Finding, Severity,
    gate::{self, Change, Warning, grouped},
};
use termwise_runtime::{Basis, Entry, EntryKind, Impact, Report, model::Model, registry::Whole};

use crate::terminal::{self, Line, Tone};

/// The most details that a summary names. The rest are only counted.
const NAMED: usize = 8;

/// The most changes that get a line each, unless all are to be listed.
const LISTED: usize = 200;

pub fn title<M: Model>(id: &str) -> String {
    M::term(id).map_or(id.to_owned(), |term| format!("{id} {}", term.name))
}

fn others(count: usize) -> String {
    if count > 1 { format!(" and {} more", count - 1) } else { String::new() }
}

/// Whether the user should review a value. Derived and filled values are expected, so they need no
/// review.
fn needs_review(kind: EntryKind, impact: Impact) -> bool {
    matches!(kind, EntryKind::Lost | EntryKind::Assumed) && impact != Impact::None
}

/// Formats one change as a line.
fn line(change: &Change, file: &str) -> Line {
    let text = format!("{file}{}", change.text);
    match (needs_review(change.kind, change.impact), change.impact) {
        (true, Impact::Material) => {
            Line::whole(Tone::Warning, format!("{} (material)", change.kind), &text)
        }
        (true, _) => Line::new(Tone::Warning, change.kind, text),
        (false, _) => Line::new(Tone::Note, change.kind, text),
    }
}

/// The end of a denied change's line: the rules that the result breaks because of it, which are among
/// `fatal`, or else how to accept it.
pub fn advice<M: Model>(change: &Change, report: &Report, fatal: &[Finding]) -> String {
    let rules = grouped(gate::caused_by(change, report, fatal).into_iter(), |own| own.rule.clone());
    if rules.is_empty() {
        let way_back = match (change.kind, change.accept.as_deref()) {
            (EntryKind::Lost, Some("BG-4")) => {
                "; when you convert back, --fill-from can supply the seller"
            }
            _ => "",
        };
        return format!("{way_back}{}", change.advice());
    }
    // Two rules may make the same demand, which is then said once.
    let alike = grouped(rules.into_iter().map(|same| same[0]), |own| own.message.clone());
    let mut end = "; without it, the result breaks".to_owned();
    for same in alike {
        for (index, finding) in same.iter().enumerate() {
            end += &match index + 1 == same.len() {
                true => format!(" {}", broken_rule::<M>(finding)),
                false => format!(" [{}] and", finding.rule),
            };
        }
    }
    end
}

/// Whether a value is in a list item that a row sets aside, such as a line that does not count. Its
/// path alone would suggest that an ordinary item is lost, so the reason must be shown.
fn is_set_aside(entry: &Entry) -> bool {
    let (Whole::Object(rest), Some(path)) = (entry.whole, entry.path.as_deref()) else {
        return false;
    };
    let item = path.get(..path.len().saturating_sub(rest)).unwrap_or_default();
    entry.basis == Basis::Row
        && item.rsplit_once('/').is_some_and(|(_, last)| last.parse::<usize>().is_ok())
}

/// Lists the material changes, then the details, then a count of the rest. A denied change gets a
/// separate line, as does every change with `lists_all`. `file` is the prefix of each line, and
/// `if_denied` gives the end of the line for a change that is denied.
pub fn report<M: Model>(
    report: &Report,
    file: &str,
    lists_all: bool,
    if_denied: &dyn Fn(&Change) -> Option<String>,
) -> Vec<Line> {
    let (mut lines, mut details, mut rest) = (Vec::new(), Vec::new(), 0);
    for change in gate::changes::<M>(report) {
        if let Some(end) = if_denied(&change) {
            lines.push(line(&change, file).with_end(&end));
            continue;
        }
        match needs_review(change.kind, change.impact) && !change.repeats_a_loss {
            _ if lists_all => lines.push(line(&change, file)),
            true if change.impact == Impact::Material => lines.push(line(&change, file)),
            true if change.entries.iter().any(|at| is_set_aside(&report.entries()[*at])) => {
                let text = format!("{file}{}", change.text);
                lines.push(Line::whole(Tone::Warning, change.kind, &text));
            }
            true => details.push(change),
            false => rest += change.entries.len(),
        }
    }
    if !lists_all && lines.len() > LISTED {
        let text = format!("{file}{} more; --verbose lists all", lines.len() - LISTED);
        lines.truncate(LISTED);
        lines.push(Line::new(Tone::Warning, "warning", text));
    }
    for same in details.chunk_by(|a, b| a.kind == b.kind) {
        let names: Vec<_> = same.iter().take(NAMED).map(|change| change.subject.as_str()).collect();
        lines.push(match same {
            [only] => line(only, file),
            _ => Line::new(
                Tone::Warning,
                same[0].kind,
                format!("{file}{}{}", names.join(", "), others(same.len() + 1 - names.len())),
            ),
        });
    }
    if rest > 0 {
        let other = if lines.is_empty() { "" } else { "other " };
        let text = format!(
            "{file}{rest} {other}value(s) were derived, filled, or of no consequence; --verbose lists all"
        );
        lines.push(Line::new(Tone::Note, "note", text));
    }
    lines
}

/// Formats the warnings about the input file itself.
pub fn warnings(warnings: &[Warning], file: &str) -> Vec<Line> {
    warnings
        .iter()
        .map(|warning| Line::new(Tone::Warning, "warning", format!("{file}{warning}")))
        .collect()
}

/// Lists the first few fields that parsing skipped, and counts the rest.
pub fn skipped<M: Model>(report: &Report, file: &str) -> Vec<Line> {
    let mut lines = self::report::<M>(report, file, true, &|_| None);
    let rest = lines.split_off(lines.len().min(NAMED)).len();
    if rest > 0 {
        let text = format!("{file}{rest} more fields; --json lists them all");
        lines.push(Line::new(Tone::Note, "lost", text));
    }
    lines
}

/// One file's share of a batch's summary: each term or field with a loss or an assumption to
/// review.
pub type Tally = Vec<(Impact, EntryKind, String)>;

pub fn tally<M: Model>(report: &Report) -> Tally {
    let each = report
        .entries()
        .iter()
        .zip(gate::titles::<M>(report))
        .filter(|(entry, _)| needs_review(entry.kind, entry.impact))
        .filter_map(|(entry, title)| {
            let field = || entry.path.as_deref().map(|path| terminal::path(last_name(path)));
            Some((entry.impact, entry.kind, title.or_else(field)?))
        });
    grouped(each, Clone::clone).into_iter().flat_map(|same| same.into_iter().next()).collect()
}

/// In how many files each term was lost or assumed: all that are material, and the commonest details.
pub fn by_term<'a>(tallies: impl Iterator<Item = &'a Tally>) -> Vec<Line> {
    let groups = grouped(tallies.flatten(), |key| *key).into_iter();
    let mut groups: Vec<_> = groups.map(|same| (same[0], same.len())).collect();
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

/// How many files of other kinds the input folders have, if they have any.
pub fn passed_over(count: usize) -> Option<Line> {
    let text = format!("{count} other file(s) skipped: not .json, .xml or .pdf");
    (count > 0).then(|| Line::new(Tone::Note, "summary", text))
}

fn last_name(path: &str) -> &str {
    path.rsplit('/').find(|step| step.parse::<usize>().is_err()).unwrap_or(path)
}

/// Which profile `--profile auto` chose.
pub fn profile(profile: termwise_rules::Profile, file: &str) -> Line {
    Line::new(Tone::Note, "profile", format!("{file}{}, by BT-24", profile.name()))
}

/// Says that BT-24 names a specification whose rules termwise does not have.
pub fn unchecked(specification: &str, applied: termwise_rules::Profile, file: &str) -> Line {
    let text = format!(
        "{file}checked by the rules of {}. Those of {}, which BT-24 names, were not applied",
        applied.name(),
        specification.escape_debug()
    );
    Line::new(Tone::Note, "profile", text)
}

/// Formats the first of a rule's `count` findings. `place` is the prefix that gives its location.
pub fn finding<M: Model>(finding: &Finding, count: usize, place: &str, is_fatal: bool) -> Line {
    let (tone, label) = if is_fatal && finding.severity == Severity::Error {
        (Tone::Error, "error")
    } else {
        (Tone::Warning, "warning")
    };
    let fill = finding.explained_by.map_or(String::new(), |(term, value)| {
        format!(" If {term} really is {value}, supply it with `convert --fill {term}={value}`.")
    });
    let elsewhere = match count {
        0 | 1 => String::new(),
        _ => format!(" The rule is broken in this place and {} more.", count - 1),
    };
    Line::new(tone, label, format!("{place}{}{fill}{elsewhere}", broken_rule::<M>(finding)))
}

/// A finding's rule, term, value and message. The term's name is not said twice in a row.
fn broken_rule<M: Model>(finding: &Finding) -> String {
    let Finding { rule, message, .. } = finding;
    let Some(id) = finding.term else { return format!("[{rule}]: {message}") };
    let title = title::<M>(id);
    let name = M::term(id).map_or(id, |term| term.name);
    let after_name = message.strip_prefix(title.as_str()).or(message.strip_prefix(name));
    let after_name = after_name.filter(|rest| rest.starts_with(' '));
    let Some(value) = finding.value.as_ref().map(terminal::value) else {
        return match after_name {
            Some(rest) => format!("[{rule}] {title}{rest}"),
            None => format!("[{rule}] {title}: {message}"),
        };
    };
    if let Some(part) = finding.portion.part_name() {
        let identifier = finding.portion.identifier.as_deref().map_or(String::new(), |text| {
            format!(" = {}", terminal::value(&text.to_owned().into()))
        });
        return format!("[{rule}] {title}{identifier} with the {part} {value}: {message}");
    }
    let verbs = [" must ", " may ", " should ", " needs ", " is "];
    match after_name.filter(|rest| verbs.iter().any(|verb| rest.starts_with(verb))) {
        Some(rest) => format!("[{rule}] {title} = {value}: It{rest}"),
        None => format!("[{rule}] {title} = {value}: {message}"),
    }
}
