//! Turns findings into rows: one for each change, with its terms and the places that use it.

use std::collections::{BTreeSet, HashMap};

use super::{Comparison, Finding, Pair, Source, Spot, usage::Use};
use crate::diff::change::{Change, Places};

/// How many paths are counted. Types that refer to one another have very many.
const MOST_PATHS: usize = 100_000;

/// How many paths to a pair are kept as examples.
const EXAMPLES: usize = 6;

/// Where a document starts.
pub(super) struct Start {
    pub pair: usize,
    /// Whether it was converted, so that to refuse it changes a conversion.
    pub is_mapped: bool,
}

/// The paths from the documents to each pair, shortest first.
struct Paths {
    counts: Vec<usize>,
    examples: Vec<Vec<String>>,
    is_cut_short: bool,
}

/// A path, and then further steps. The first step of a document has no dot.
pub(super) fn join(path: &str, steps: &str) -> String {
    let is_start = path.is_empty() || path.ends_with(": ");
    format!("{path}{}", steps.strip_prefix('.').filter(|_| is_start).unwrap_or(steps))
}

fn shown(path: String) -> String {
    if path.is_empty() || path.ends_with(": ") { path + "(root)" } else { path }
}

/// These pairs and all within them.
pub(super) fn reachable(pairs: &[Pair], from: impl IntoIterator<Item = usize>) -> BTreeSet<usize> {
    let (mut found, mut waiting) = (BTreeSet::new(), Vec::from_iter(from));
    while let Some(pair) = waiting.pop() {
        if found.insert(pair) {
            waiting.extend(pairs[pair].edges.iter().map(|(_, inner)| inner));
        }
    }
    found
}

impl Paths {
    /// Counts the paths that pass through no pair twice.
    fn count(pairs: &[Pair], starts: &[Start]) -> Self {
        struct Step<'a> {
            pair: usize,
            text: &'a str,
            before: Option<usize>,
        }

        let (mut counts, mut examples) = (vec![0; pairs.len()], vec![Vec::new(); pairs.len()]);
        let first =
            |start: &Start| Step { pair: start.pair, text: &pairs[start.pair].site, before: None };
        let mut steps: Vec<_> = starts.iter().map(first).collect();
        let mut next = 0;
        while next < steps.len().min(MOST_PATHS) {
            let way: Vec<_> =
                std::iter::successors(Some(&steps[next]), |own| Some(&steps[own.before?]))
                    .collect();
            let pair = way[0].pair;
            counts[pair] += 1;
            if examples[pair].len() < EXAMPLES {
                examples[pair]
                    .push(way.iter().rev().fold(String::new(), |path, own| join(&path, own.text)));
            }
            let onward =
                pairs[pair].edges.iter().filter(|(_, to)| way.iter().all(|own| own.pair != *to));
            let onward: Vec<_> =
                onward.map(|(text, to)| Step { pair: *to, text, before: Some(next) }).collect();
            steps.extend(onward);
            next += 1;
        }
        Self { counts, examples, is_cut_short: next < steps.len() }
    }
}

pub(super) fn rows(comparison: &Comparison<'_>, starts: &[Start]) -> Vec<Change> {
    if comparison.findings.is_empty() {
        return Vec::new();
    }
    let paths = Paths::count(&comparison.pairs, starts);
    let mapped = starts.iter().filter(|start| start.is_mapped).map(|start| start.pair);
    let converted = reachable(&comparison.pairs, mapped);
    let (mut groups, mut positions) = (Vec::<Vec<&Finding>>::new(), HashMap::new());
    for finding in &comparison.findings {
        let Change { what, went, came, .. } = &finding.change;
        let position =
            *positions.entry((&finding.source, what, went, came)).or_insert(groups.len());
        groups.resize_with(groups.len().max(position + 1), Vec::new);
        groups[position].push(finding);
    }
    let row = |group: Vec<&Finding>| {
        let mut judged =
            group.iter().map(|own| judged(comparison, own, converted.contains(&own.spot.pair)));
        let mut change = judged.next()?;
        judged.for_each(|other| change.join(other));
        Some(placed(change, &group, &comparison.pairs, &paths))
    };
    groups.into_iter().filter_map(row).collect()
}

/// What the old and the new table do with a spot.
fn use_of(comparison: &Comparison<'_>, spot: &Spot) -> Use {
    let pair = &comparison.pairs[spot.pair];
    let mut all = Use::default();
    for ((usage, id), member) in
        comparison.usage.iter().zip([pair.old, pair.new]).zip(&spot.members)
    {
        match member {
            Some(name) => all.add(&usage.of_member(id, name)),
            None if spot.members == [None, None] => all.add(&usage.of_type(id)),
            None => {}
        }
    }
    all
}

/// A finding's change with its terms, and its verdict on converted output.
fn judged(comparison: &Comparison<'_>, finding: &Finding, is_converted: bool) -> Change {
    let Use { terms, is_used } = use_of(comparison, &finding.spot);
    let refuses = is_converted && finding.change.verdicts.documents.is_some();
    Change { terms, ..finding.change.clone() }
        .output(is_used && finding.can_change_output, "the table reads or writes it")
        .output(refuses, "a document that converted may be refused")
}

/// Names the row by its path if it has one place, and else by its definition.
fn placed(change: Change, group: &[&Finding], pairs: &[Pair], paths: &Paths) -> Change {
    let mut spots: Vec<_> =
        group.iter().map(|own| (own.spot.pair, own.spot.steps.as_str())).collect();
    spots.dedup();
    let count = spots.iter().map(|(pair, _)| paths.counts[*pair].max(1)).sum();
    // The first path to each spot comes before the second to any, as that shows more.
    let example = |rank: usize| {
        spots.iter().filter_map(move |(pair, steps)| {
            Some(shown(join(paths.examples[*pair].get(rank)?, steps)))
        })
    };
    let examples: Vec<_> = (0..EXAMPLES).flat_map(example).take(EXAMPLES).collect();
    let (first, pair) = (group[0], &pairs[group[0].spot.pair]);
    let (site, definition) = match &first.source {
        Source::Definition(name) | Source::Type(name) => (name.clone(), Some(name.clone())),
        _ => (shown(join(&pair.site, &first.spot.steps)), pair.definition.clone()),
    };
    let is_single = count == 1 && !paths.is_cut_short;
    let subject = examples.first().filter(|_| is_single).cloned().unwrap_or(site);
    let refers_to = first.spot.definition.clone().filter(|own| Some(own) != definition.as_ref());
    let places =
        Places { count, is_cut_short: paths.is_cut_short, examples, definition, refers_to };
    Change { subject, places, ..change }
}
