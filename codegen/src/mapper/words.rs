//! The steps that take a term through its code table, alone or together with the field's other terms.

use super::{Mapper, exemptions::slots, steps, terms::id};
use crate::{
    plan::{Claim, Node, Reach},
    rust::{Expr, Step, none, step},
    table::Row,
};

/// A reference to a row's code table, or to the column of it that gives the row's term.
pub(super) fn table_of(row: &Row) -> Option<Expr> {
    let name = row.codes.as_deref()?;
    Some(match row.column {
        Some(column) => steps::codes(&column.table_name(name)),
        None => steps::codes(name),
    })
}

impl Mapper<'_> {
    /// The steps that turn a claim's value into the field's word, if its row has a code table.
    pub(super) fn word_steps(&self, node: &Node, claim: &Claim) -> Vec<Step> {
        let Some(table) = table_of(&claim.row) else { return Vec::new() };
        let companions = node.companions(claim, self.model);
        if companions.is_empty() {
            return vec![step("codes", [table])];
        }
        let mut all = vec![step("words", [table])];
        for companion in companions {
            all.extend(self.giving(companion));
            if self.plan.used.terms[&companion.term].iter().any(|row| row.write) {
                all.push(step("or_in_own_field", []));
            }
        }
        all.push(step("choose", []));
        all
    }

    /// The step that has the word give a companion's term too.
    fn giving(&self, companion: &Claim) -> Option<Step> {
        let (term, table) = (companion.term, table_of(&companion.row)?);
        let slot = self.terms.slot(term, companion.part);
        Some(match companion.reach {
            Reach::Direct | Reach::Outer => step("giving", [slot, self.terms.scope(term), table]),
            Reach::Shared(group) => {
                step("giving_each", [slot, id(group), self.terms.around(group), table])
            }
            Reach::Exemption(exemption) => {
                let category = exemption.field_category.map_or(none(), |own| self.terms.value(own));
                step(
                    "giving_reason",
                    [slots(term, exemption), self.terms.invoice(), category, table],
                )
            }
        })
    }
}
