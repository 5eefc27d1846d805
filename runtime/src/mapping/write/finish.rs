//! Finishes `from_terms`: reports each value that was not written as lost, and returns the document
//! with its report, or the problems.

use std::{
    borrow::Cow,
    collections::{HashMap, HashSet},
};

use super::{Gap, Writer, lost::adjust_impacts, placed::Placed};
use crate::{
    Entry, EntryKind, Error, Problem, ProblemKind, Report,
    mapping::currency,
    model::{Id, Model, Spot, Value},
};

/// What the writer needs to know about the target format to report the unwritten values.
#[derive(Debug)]
pub struct Target {
    /// The terms and groups that must not be dropped.
    pub essential: &'static [Id],
    /// The terms that the format has no place for, and why.
    pub absent: &'static [(&'static [Id], &'static str)],
}

impl Target {
    fn why_absent(&self, id: Id) -> &'static str {
        let row = self
            .absent
            .iter()
            .find(|(ids, _)| ids.iter().any(|absent| absent.term.index == id.term.index));
        match row {
            Some((_, reason)) => reason,
            None if id.term.is_extension() => "the target has no place for this",
            None => "the target has no place for this here",
        }
    }
}

impl Writer {
    /// Removes the loss of a value that another field holds exactly. For example, one field may
    /// have only the nearest word for a code, while a second field has the code itself.
    fn drop_losses_written_elsewhere(&mut self) {
        let mut balance = HashMap::<Spot, isize>::new();
        let lost = self.entries.iter().filter(|entry| entry.kind == EntryKind::Lost);
        lost.filter_map(|entry| entry.spot).for_each(|spot| *balance.entry(spot).or_default() -= 1);
        if !balance.is_empty() {
            self.placed
                .iter()
                .filter_map(|note| note.spot())
                .for_each(|spot| _ = balance.entry(spot).and_modify(|count| *count += 1));
            self.entries.retain(|entry| {
                entry.kind != EntryKind::Lost || entry.spot.is_none_or(|spot| balance[&spot] <= 0)
            });
        }
    }

    /// The document and its report, or every problem.
    pub fn finish<M: Model, T>(
        mut self,
        invoice: M,
        document: Option<T>,
        target: &Target,
    ) -> Result<(T, Report), Error> {
        let mut problems = std::mem::take(&mut self.deriver.problems);
        // A refused value of a required field is a gap too, and is named once.
        let key = |problem: &Problem| (problem.path.clone(), problem.cause.clone());
        let refused: HashSet<_> = self.fatal.iter().map(key).collect();
        let mut gaps = problems_of(&self.gaps);
        gaps.retain(|gap| !refused.contains(&key(gap)));
        problems.extend(self.fatal.drain(..).chain(gaps));
        problems.extend(self.unwritten_envelope_items());
        problems.extend(self.in_cents.iter().filter_map(|spot| {
            let cause = currency::lacks_cents(&invoice, spot.id)?;
            Some(Problem::new(ProblemKind::Unusable, cause).at(spot.pointer()).of(Some(spot.id)))
        }));
        Error::unless_empty(problems)?;
        self.drop_losses_written_elsewhere();
        let mut placed = Placed::new(M::TERMS.len(), &std::mem::take(&mut self.placed));
        for (part, whole) in &self.deriver.covered {
            if placed.contains(*whole) {
                placed.insert(*part);
            }
        }
        let mut derived = std::mem::take(&mut self.deriver.entries);
        let made = std::mem::take(&mut self.deriver.made);
        let mut is_essential = vec![false; M::TERMS.len()];
        target.essential.iter().for_each(|id| is_essential[usize::from(id.term.index)] = true);
        let (mut problems, mut lost) = (Vec::new(), Vec::new());
        invoice.walk(&mut |spot, value| {
            let term = spot.id.term;
            let is_essential = is_essential[usize::from(term.index)];
            if (value == Value::Group && !(is_essential && term.is_repeated()))
                || placed.contains(spot)
            {
                return;
            }
            let reason = self
                .reasons
                .remove(&spot)
                .map_or_else(|| target.why_absent(spot.id).into(), Cow::from);
            if is_essential {
                let cause = format!("{} {} must not be dropped, but {reason}", term.id, term.name);
                problems.push(
                    Problem::new(ProblemKind::Unusable, cause).at(spot.pointer()).of(Some(spot.id)),
                );
            } else if !made.contains(&spot) {
                lost.extend(
                    value.json().map(|value| Entry::at(EntryKind::Lost, spot, value, reason)),
                );
            }
        });
        Error::unless_empty(problems)?;
        let document = document
            .ok_or_else(|| Problem::new(ProblemKind::Missing, "the target cannot be completed"))?;
        derived.retain(|entry| {
            entry.kind != EntryKind::Derived || entry.spot.is_some_and(|spot| placed.contains(spot))
        });
        adjust_impacts(invoice, &placed, &mut lost);
        let entries = derived
            .into_iter()
            .chain(self.deriver.changed)
            .chain(self.entries)
            .chain(lost)
            .collect();
        Ok((document, Report { entries, ..Report::default() }))
    }
}

/// The problem of a value that the target cannot take.
pub(super) fn unusable(spot: Spot, cause: &str) -> Problem {
    let cause = format!("{} {} is unusable: {cause}", spot.id.term.id, spot.id.term.name);
    Problem::new(ProblemKind::Unusable, cause).at(spot.pointer()).of(Some(spot.id))
}

/// One problem for each missing term, however often it is missing, and one for each unusable value.
fn problems_of(gaps: &[Gap]) -> Vec<Problem> {
    let mut places: HashMap<Id, HashSet<Spot>> = HashMap::new();
    for spot in gaps.iter().filter(|gap| gap.cause.is_none()).filter_map(|gap| gap.spot) {
        places.entry(spot.id).or_default().insert(spot);
    }
    let describe = |gap: &Gap| {
        let Some(spot) = gap.spot else {
            return gap
                .cause
                .as_ref()
                .map(|cause| Problem::new(ProblemKind::Unusable, cause).at(""));
        };
        let (term, key) = (spot.id.term, spot.id.key());
        let problem = match &gap.cause {
            Some(cause) => return Some(unusable(spot, cause)),
            None => {
                let count = places.remove(&spot.id)?.len();
                let part =
                    key.split_once('.').map_or(String::new(), |(_, part)| format!(" ({part})"));
                let often = if count > 1 { format!(" in {count} places") } else { String::new() };
                let cause = format!("{} {}{part} is missing{often}", term.id, term.name);
                let is_part = spot.id.part.number() > 0;
                Problem {
                    fill: (is_part || term.takes_one_value()).then_some(key),
                    ..Problem::new(ProblemKind::Missing, cause)
                }
            }
        };
        Some(problem.at(spot.pointer()).of(Some(spot.id)))
    };
    let mut problems: Vec<_> = gaps.iter().filter_map(describe).collect();
    problems.dedup();
    problems
}
