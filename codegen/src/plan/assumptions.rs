//! Orders the rows of `[assumed]`, and adds the doubts that a table's own rows imply.

use super::Context;
use crate::{
    model::TermId,
    table::{Assumption, Doubt, Source, Test, When},
};

/// The amounts of the document's and of a line's allowance.
const ALLOWANCES: [TermId; 2] = [TermId::Term(92), TermId::Term(136)];

/// Whether a row copies or tests another term.
fn uses(row: &Assumption, term: TermId) -> bool {
    row.term != term
        && (matches!(row.source, Source::Term(from) if from == term)
            || row.when.terms().any(|tested| tested == term))
}

/// Sorts the rows so that each comes after those for the terms that it uses, and after the earlier
/// rows for its own term. Apart from that, rows without a condition come first.
pub(super) fn in_order(rows: Vec<Assumption>) -> Vec<Assumption> {
    let is_late = |row: &Assumption| {
        (matches!(row.source, Source::Term(_)) || !row.when.is_always())
            && !rows.iter().any(|other| uses(other, row.term))
    };
    let mut waiting: Vec<_> = (0..rows.len()).collect();
    waiting.sort_by_key(|index| is_late(&rows[*index]));
    let mut ordered = Vec::new();
    while !waiting.is_empty() {
        let is_next_of_term = |index: usize| {
            waiting.iter().all(|other| *other >= index || rows[*other].term != rows[index].term)
        };
        let has_inputs =
            |index: usize| waiting.iter().all(|other| !uses(&rows[index], rows[*other].term));
        // Two rows may use each other, and then the first goes first.
        let next = (waiting.iter().position(|index| is_next_of_term(*index) && has_inputs(*index)))
            .or_else(|| waiting.iter().position(|index| is_next_of_term(*index)));
        ordered.push(rows[waiting.remove(next.unwrap_or_default())].clone());
    }
    ordered
}

impl Context<'_> {
    /// A row with `negate` expects an allowance to be a negative number. If a document has a positive
    /// one, its sender most likely meant a discount all the same, and not the charge that it would be.
    pub(super) fn doubts_of_negated_allowances(self) -> Vec<Doubt> {
        let doubt = |term: TermId| {
            let row = self.used.terms.get(&term)?.iter().find(|row| row.negate)?;
            let is_decided = self.used.doubts.iter().any(|doubt| doubt.term == term);
            (self.table.credit_by_sign.is_none() && !is_decided).then(|| Doubt {
                term,
                when: When(vec![Test { term, part: None, among: vec!["<0".to_owned()], negated: false }]),
                reason: "the format has a discount as a negative number, and this one has the other sign".to_owned(),
                impact: Some(termwise_runtime::Impact::Material),
                span: row.span.clone(),
            })
        };
        ALLOWANCES.into_iter().filter_map(doubt).collect()
    }
}
