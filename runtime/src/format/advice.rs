//! Says how to mend each missing term that no single fill can supply: in the source, in its table,
//! or with a file to fill from.

use std::collections::HashSet;

use super::{Format, source_field};
use crate::{
    EntryKind, Error, Problem, ProblemKind, Report, Term,
    mapping::Deriver,
    model::{Id, Model, Part, Spot},
};

const TOTALS: &str = "BG-22";
const BREAKDOWN: &str = "BG-23";

/// The parties that every invoice has, each with the term of its name.
const PARTIES: [(&str, &str); 2] = [("BG-4", "BT-27"), ("BG-7", "BT-44")];

/// One term for each group that the totals sum: the lines, the allowances and the charges.
type Summed = [(&'static str, &'static str); 3];

const AMOUNTS: Summed = [("BG-25", "BT-131"), ("BG-20", "BT-92"), ("BG-21", "BT-99")];
const RATES: Summed = [("BG-25", "BT-152"), ("BG-20", "BT-96"), ("BG-21", "BT-103")];
const CATEGORIES: Summed = [("BG-25", "BT-151"), ("BG-20", "BT-95"), ("BG-21", "BT-102")];

impl<M: Model> Format<M> {
    /// Adds advice to the error of writing `invoice`, which was read from this format with the
    /// report `read`. The missing terms of a party without a name become one problem.
    #[doc(hidden)]
    pub fn advise(&self, mut error: Error, invoice: &M, read: &Report) -> Error {
        let mut whole = invoice.clone();
        whole.derive_all(&mut Deriver::default());
        let is_missing = |problem: &Problem| problem.kind == ProblemKind::Missing;
        let missing = error.problems.iter().filter(|problem| is_missing(problem));
        let missing = missing.filter_map(|problem| problem.term).collect();
        let adviser = Adviser { source: self, invoice, whole: &whole, read, missing };
        for problem in error.problems.iter_mut().filter(|problem| is_missing(problem)) {
            if let Some(advice) = adviser.advice(problem) {
                (problem.advice, problem.fill) = (Some(advice), None);
            } else if let Some(unread) = adviser.unread_value(problem) {
                problem.cause = format!("{}; {unread}", problem.cause);
            }
        }
        for (party, name) in PARTIES {
            adviser.join_party(&mut error.problems, party, name);
        }
        error
    }
}

struct Adviser<'a, M: 'static> {
    source: &'a Format<M>,
    invoice: &'a M,
    /// The invoice with all that can be derived.
    whole: &'a M,
    read: &'a Report,
    /// The terms that have a problem of their own.
    missing: Vec<&'static str>,
}

impl<M: Model> Adviser<'_, M> {
    /// The advice for a missing term, unless a fill is the right mend or there is none.
    fn advice(&self, problem: &Problem) -> Option<String> {
        let term = M::term(problem.term?).filter(|term| term.data_type != "group")?;
        if let Some(input) = self.lacking_input(term) {
            let Term { id, name, .. } = *input.id.term;
            let cause = format!("it is calculated from {id} {name}, which is missing");
            if self.missing.contains(&id) {
                return Some(cause);
            }
            return Some(format!("{cause}: {}", self.mend(input.id.term, &input.pointer())));
        }
        let pointer = problem.path.as_deref()?;
        (problem.fill.is_none() && !has(self.invoice, term, pointer))
            .then(|| self.mend(term, pointer))
    }

    /// Says where the source has a value in a missing term's field, and why it was not read. An
    /// example is a date in a notation that the table does not take.
    fn unread_value(&self, problem: &Problem) -> Option<String> {
        let term =
            M::term(problem.term?).filter(|term| problem.fill.as_deref() == Some(term.id))?;
        // In a repeated group, the value might belong to another item.
        if M::route(term).iter().any(|step| step.is_repeated()) {
            return None;
        }
        let rows = self.source.mapped.iter().filter(|row| row.term == term.id);
        let fields: Vec<_> = rows.filter_map(|row| row.path).collect();
        let mut lost = self.read.entries().iter().filter(|entry| {
            entry.kind == EntryKind::Lost && entry.term.is_none_or(|id| id == term.id)
        });
        lost.find_map(|entry| {
            let pointer = entry.path.as_deref()?;
            let is_in_field = fields.iter().any(|path| source_field::is_at(path, pointer));
            is_in_field.then(|| format!("the value at {pointer} was not read: {}", entry.reason))
        })
    }

    /// For a total or a term of the breakdown, the first absent value that keeps it from being derived.
    fn lacking_input(&self, term: &Term) -> Option<Spot> {
        let is_in_breakdown = term.parent == Some(BREAKDOWN)
            && (term.is_number() || !has_group(self.invoice, BREAKDOWN));
        let is_sum = is_derivable::<M>(term) && (is_in_breakdown || term.parent == Some(TOTALS));
        if !is_sum {
            return None;
        }
        // A rate may follow from its category.
        first_absent(self.invoice, AMOUNTS)
            .or_else(|| first_absent(self.whole, RATES))
            .or_else(|| first_absent(self.invoice, CATEGORIES).filter(|_| is_in_breakdown))
    }

    /// How to get the absent value at `pointer`.
    fn mend(&self, term: &Term, pointer: &str) -> String {
        let (id, table) = (term.id, self.source.name);
        if term.takes_one_value() {
            return format!("supply it with --fill {id}=CODE");
        }
        // Only the `terms` format has no table.
        if self.source.mapped.is_empty() {
            return format!("add it to the source, at {pointer}");
        }
        let derivation = has(self.whole, term, pointer).then(|| {
            format!("; to calculate it, add {id} to derive-on-reading in mappings/{table}.toml")
        });
        let mut rows = self.source.mapped.iter().filter(|row| row.term == id);
        match (rows.find_map(|row| row.path), derivation) {
            (Some(path), derivation) => {
                let place = self.read.source_of(pointer).filter(|place| !place.is_empty());
                let place = place.map(|place| format!(" in {place}")).unwrap_or_default();
                let derivation = derivation.unwrap_or_default();
                match source_field::without_filters(path) {
                    Some(field) => format!(
                        "the source's field `{field}` is empty{place}, or is not of a kind that the table reads{derivation}"
                    ),
                    None => format!("the source's field `{path}` is empty{place}{derivation}"),
                }
            }
            (None, Some(_)) if ["BT-115", "BT-131"].contains(&id) => format!(
                "it is calculated while the source is read, before --fill applies, so put the value that you filled under [assumed] in mappings/{table}.toml"
            ),
            (None, Some(derivation)) => format!("the source has no field for it{derivation}"),
            (None, None) => format!(
                "the source has no field for it; give it a row under [terms] or [assumed] in mappings/{table}.toml"
            ),
        }
    }

    /// Replaces the problems about a party's missing terms with one, if its name is among them.
    fn join_party(&self, problems: &mut Vec<Problem>, party: &'static str, name: &'static str) {
        let term_of = |problem: &Problem| {
            let term = M::term(problem.term?).filter(|_| problem.kind == ProblemKind::Missing)?;
            M::route(term).iter().any(|group| group.id == party).then_some(term)
        };
        let terms: Vec<_> = problems.iter().filter_map(term_of).collect();
        let lacks_only_name =
            terms.len() == 1 && self.source.holds(name) && has_group(self.invoice, party);
        let first = problems.iter().position(|problem| term_of(problem).is_some());
        let Some((first, group)) = first.zip(M::term(party)) else { return };
        if lacks_only_name || !self.missing.contains(&name) {
            return;
        }
        let ids: Vec<_> = terms.iter().map(|term| term.id).collect();
        let cause = format!(
            "{party} {} is missing, of which the target needs {}",
            group.name,
            ids.join(", ")
        );
        let advice = format!(
            "supply it with --fill-from FILE, a JSON file of terms such as {{\"{party}\": {{\"{name}\": \"…\"}}}}"
        );
        let joined = Problem {
            term: Some(party),
            advice: Some(advice),
            ..Problem::new(ProblemKind::Missing, cause).at(format!("/{party}"))
        };
        problems.retain(|problem| term_of(problem).is_none());
        problems.insert(first, joined);
    }
}

fn is_derivable<M: Model>(term: &Term) -> bool {
    M::DERIVABLE.iter().any(|id| id.term.id == term.id)
}

/// Whether an invoice has a term's value at a pointer.
fn has<M: Model>(invoice: &M, term: &Term, pointer: &str) -> bool {
    let mut is_there = false;
    invoice
        .walk(&mut |spot, _| is_there |= spot.id.term.id == term.id && spot.pointer() == pointer);
    is_there
}

/// Whether an invoice has a group with a member in it.
fn has_group<M: Model>(invoice: &M, group: &str) -> bool {
    let mut is_there = false;
    invoice.walk(&mut |spot, _| is_there |= spot.id.term.parent == Some(group));
    is_there
}

/// The first place where an occurrence of one of the groups lacks that group's term.
fn first_absent<M: Model>(invoice: &M, summed: Summed) -> Option<Spot> {
    let terms: Vec<_> =
        summed.into_iter().filter_map(|(group, id)| Some((group, M::term(id)?))).collect();
    let (mut wanted, mut present) = (Vec::new(), HashSet::new());
    invoice.walk(&mut |spot, _| {
        for &(group, term) in &terms {
            if spot.id.term.id == group {
                wanted.push(Id { term, part: Part::Whole }.at(spot.indices));
            } else if spot.id.term.id == term.id {
                present.insert(spot);
            }
        }
    });
    wanted.into_iter().find(|spot| !present.contains(spot))
}
