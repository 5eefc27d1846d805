//! The end of `from_terms`: what the writer has no note of is lost.

use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
};

use super::{
    Writer,
    fill::{self, fill_key},
    model::{Model, Visit, term_of},
    pointer,
    writer::Gap,
};
use crate::{Entry, EntryKind, Error, Problem, ProblemKind, Report};

impl Writer {
    /// The document and its report, or every problem. Nothing in `essential` may be lost, and
    /// `absent` says why the format has no place for a term.
    pub fn finish<M: Model, T>(
        mut self,
        invoice: &M,
        document: Option<T>,
        essential: &[&str],
        absent: fn(&str) -> &'static str,
    ) -> Result<(T, Report), Error> {
        let mut problems = std::mem::take(&mut self.fatal);
        problems.extend(problems_of::<M>(&self.gaps));
        Error::unless_empty(problems)?;
        let mut problems = Vec::new();
        self.placed.sort();
        let derived_terms: HashSet<_> =
            self.derived.iter().filter_map(|entry| entry.term).collect();
        let (mut unplaced_derived, mut derived_paths) = (HashSet::new(), None::<HashSet<_>>);
        let mut next = 0;
        invoice.walk(&mut |trail, visit| {
            if (matches!(visit, Visit::Group(_)) && !essential.contains(&trail.term()))
                || seek(&self.placed, &mut next, visit.identity())
            {
                return;
            }
            let (term, path) = (trail.term(), trail.to_string());
            let reason = self
                .reasons
                .get(&visit.identity())
                .map_or(absent(term).into(), |own| Cow::from(own.clone()));
            let derived = || self.derived.iter().filter_map(|entry| entry.path.as_ref()).collect();
            if essential.contains(&term) {
                let name = M::term(term).map_or("", |term| term.name);
                let cause = format!("{term} {name} must not be dropped, but {reason}");
                problems.push(Problem::new(ProblemKind::Unusable, cause).at(path).of(term));
            } else if derived_terms.contains(term)
                && derived_paths.get_or_insert_with(derived).contains(&path)
            {
                unplaced_derived.insert(path);
            } else if let Some(value) = visit.value() {
                self.entries.push(Entry::new(EntryKind::Lost, term, Some(path), value, reason));
            }
        });
        Error::unless_empty(problems)?;
        let mut entries = self.derived;
        entries.retain(|entry| {
            !entry.path.as_ref().is_some_and(|path| unplaced_derived.contains(path))
        });
        entries.append(&mut self.entries);
        let document = document
            .ok_or_else(|| Problem::new(ProblemKind::Missing, "the target cannot be completed"))?;
        Ok((document, Report { entries, origins: None }))
    }
}

/// Searches a sorted list, first near the last find: a walk mostly goes up through memory.
fn seek(sorted: &[usize], next: &mut usize, wanted: usize) -> bool {
    let start = next.saturating_sub(32);
    let near = &sorted[start..sorted.len().min(start + 64)];
    let found = near
        .binary_search(&wanted)
        .map(|at| start + at)
        .or_else(|_| sorted.binary_search(&wanted))
        .ok();
    *next = found.unwrap_or(*next);
    found.is_some()
}

/// One problem for each missing term, however often it is missing, and one for each unusable value.
fn problems_of<M: Model>(gaps: &[Gap]) -> Vec<Problem> {
    let mut places: HashMap<&str, HashSet<String>> = HashMap::new();
    for gap in gaps.iter().filter(|gap| gap.cause.is_none()) {
        places.entry(gap.path).or_default().insert(pointer(gap.path, &gap.indices));
    }
    let describe = |gap: &Gap| {
        let term = term_of(gap.path).and_then(M::term);
        let problem = match (&gap.cause, term) {
            (Some(cause), Some(term)) => Problem::new(
                ProblemKind::Unusable,
                format!("{} {} is unusable: {cause}", term.id, term.name),
            ),
            (Some(cause), None) => Problem::new(ProblemKind::Unusable, cause),
            (None, term) => {
                let (count, term, key) =
                    (places.remove(gap.path)?.len(), term?, fill_key(gap.path));
                let part =
                    key.split_once('.').map_or(String::new(), |(_, part)| format!(" ({part})"));
                let often = if count > 1 { format!(" in {count} places") } else { String::new() };
                let mend = match term.data_type {
                    "group" => String::new(),
                    _ => format!("; supply it with --fill {key}={}", fill::placeholder(term)),
                };
                Problem::new(
                    ProblemKind::Missing,
                    format!("{} {}{part} is missing{often}{mend}", term.id, term.name),
                )
            }
        };
        Some(problem.at(pointer(gap.path, &gap.indices)).of(gap.path))
    };
    gaps.iter().filter_map(describe).collect()
}
