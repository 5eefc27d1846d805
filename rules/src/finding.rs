//! A broken rule, and where.

use std::collections::{HashMap, HashSet};

use termwise_generated::{Json, terms::Invoice};
use termwise_runtime::model::Model;

/// How much a finding weighs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The invoice is invalid.
    Error,
    /// The invoice is valid, but this deserves a look.
    Warning,
}

/// One rule, broken in one place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The official id, such as `BR-CO-10`.
    pub rule: String,
    /// How much it weighs.
    pub severity: Severity,
    /// The term or group that it is about.
    pub term: Option<&'static str>,
    /// A JSON pointer into the `terms` form. `Report::source_of` finds it in the document read.
    pub path: String,
    /// The term's value, if it has one.
    pub value: Option<Json>,
    /// What the rule demands.
    pub message: String,
}

impl Finding {
    /// `indices` are those of the repeated groups around the term, outermost first.
    pub(crate) fn new(rule: &str, term: &str, indices: &[usize], message: String) -> Self {
        let term = Invoice::term(term);
        let mut route: Vec<_> =
            std::iter::successors(term, |term| Invoice::term(term.parent?)).collect();
        route.reverse();
        let (mut path, mut indices) = (String::new(), indices.iter());
        for step in route {
            path += &format!("/{}", step.id);
            if step.cardinality.ends_with('n') {
                let Some(index) = indices.next() else { break };
                path += &format!("/{index}");
            }
        }
        Self {
            rule: rule.to_owned(),
            severity: Severity::Error,
            term: term.map(|term| term.id),
            path,
            value: None,
            message,
        }
    }
}

/// Gives each finding its term's value. Where the rule does not say which occurrence of a list it
/// is about, that is known only if there is one.
pub(crate) fn add_values(invoice: &Invoice, findings: &mut [Finding]) {
    let wanted: HashSet<_> = findings.iter().filter_map(|finding| finding.term).collect();
    let mut values = HashMap::<_, Vec<_>>::new();
    invoice.walk(&mut |trail, visit| {
        let Some(value) = wanted.contains(trail.id.term.id).then(|| visit.json()).flatten() else {
            return;
        };
        let whole = trail.pointer();
        let path = whole.strip_suffix("/value").unwrap_or(&whole);
        if path.len() < whole.len() || path.ends_with(trail.id.term.id) {
            let lists = path
                .match_indices('/')
                .filter(|(at, _)| path[at + 1..].starts_with(|c: char| c.is_ascii_digit()));
            for end in lists.map(|(at, _)| at).chain([path.len()]) {
                values
                    .entry((trail.id.term.id, path[..end].to_owned()))
                    .or_default()
                    .push((path.to_owned(), value.clone()));
            }
        }
    });
    for finding in findings {
        if let Some([(path, value)]) = finding
            .term
            .and_then(|term| values.get(&(term, finding.path.clone())))
            .map(Vec::as_slice)
        {
            (finding.path, finding.value) = (path.clone(), Some(value.clone()));
        }
    }
}
