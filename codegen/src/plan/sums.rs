//! Finds the rows that add up a list without saying so, and checks those that add to another row.
//!
//! The paid amount of a list of payments is their sum. `standard.toml` lists such terms.

use super::{Branch, Context, Node, Reach};
use crate::{model::TermId, path::Selector, table::Row};

/// Sets `sums_list` on each claim that adds up a list.
pub(super) fn mark(context: Context<'_>, root: &mut Node) {
    for term in &context.model.standard.list_sums {
        if context.used.terms.contains_key(term) {
            mark_term(context, *term, root, false);
        }
    }
}

/// `is_in_parts` says that a list around `node` has the parts of the term's sum.
fn mark_term(context: Context<'_>, term: TermId, node: &mut Node, is_in_parts: bool) {
    for claim in node.claims.iter_mut().filter(|claim| claim.term == term) {
        let row = &claim.row;
        let states_its_use = row.sum || row.never_sums || row.copy || row.echo;
        claim.sums_list = is_in_parts && claim.reach == Reach::Direct && !states_its_use;
    }
    for member in &mut node.members {
        let is_list = member.list.is_some();
        for branch in &mut member.branches {
            let is_in_parts = is_in_parts || (is_list && has_parts(context, term, branch));
            mark_term(context, term, &mut branch.node, is_in_parts);
        }
    }
}

/// Whether a list's items can be parts of the term. Items with other totals or with lines cannot:
/// each is a whole invoice, or its totals in one currency.
fn has_parts(context: Context<'_>, term: TermId, branch: &Branch) -> bool {
    let model = context.model;
    let is_of_whole_invoice = |other: TermId| {
        let parent = model[other].parent;
        other != term
            && parent.is_some_and(|group| parent == model[term].parent || model[group].essential)
    };
    !matches!(branch.selector, Selector::Position(_))
        && !branch.node.all_claims().any(|claim| is_of_whole_invoice(claim.term))
}

/// Refuses a row that adds to the first while both are written, as reading would double the term.
pub(super) fn check(context: Context<'_>) {
    let is_always_written = |row: &Row| {
        let has_condition = !row.when.is_always() || !row.write_when.is_always();
        let takes_some = !row.takes.is_empty() || !row.takes_not.is_empty();
        context.used.write && row.write && !row.otherwise && !has_condition && !takes_some
    };
    for (term, rows) in &context.used.terms {
        let written = rows.iter().filter(|row| is_always_written(row));
        for row in written.skip(1).filter(|row| row.sum) {
            let message = format!("{term} would be written twice, and read as the sum of both");
            let help = "remove `write` or `again`: the sum is written to the term's first field";
            context.strictly(row.span.error(message).help(help));
        }
    }
}
