//! Checks the rows with `leftover = true`, which share a field with another row.
//!
//! The input is the completed tree. The output is an error wherever such a row has no partner, or
//! one that it cannot work with.

use super::{Claim, Context, Node, Reach};
use crate::{model::ValueType, table::Role};

/// The options that a leftover may have. Any other would change the value that is compared.
const OPTIONS: [&str; 4] = ["path", "leftover", "impact", "unconfirmed"];

pub(super) fn check(context: Context<'_>, root: &Node) {
    for node in root.all() {
        let (leftovers, others): (Vec<&Claim>, Vec<&Claim>) =
            node.claims.iter().partition(|claim| claim.row.leftover);
        for claim in &leftovers {
            let refuse = |message: String, help: &str| {
                context.faults.push(claim.row.span.error(message).help(help));
            };
            let is_text = |claim: &Claim| {
                let term = &context.model[claim.term];
                let is_routed = matches!(claim.reach, Reach::Exemption(_));
                term.is_plain(ValueType::String) && !term.is_repeated() && !is_routed
            };
            let is_plain = |other: &Claim| {
                let row = &other.row;
                let changes_value = row.codes.is_some()
                    || row.transform.is_some()
                    || row.form.is_some()
                    || row.join.is_some();
                is_text(other) && !changes_value && !other.is_conditional() && !row.copy
            };
            let has_partner = match (&others[..], &node.role) {
                ([], Some((Role::Implied { from, .. }, _))) => !from.is_empty(),
                ([only], None) => is_plain(only),
                _ => false,
            };
            if let Some(option) = claim.row.options.iter().find(|key| !OPTIONS.contains(key)) {
                refuse(format!("`{option}` cannot stand beside `leftover`"), "remove one of them");
            } else if !is_text(claim) || claim.rank > 0 {
                let message = format!("{} cannot be a leftover here", claim.term);
                refuse(
                    message,
                    "`leftover` works only in the first row of a term that holds a single text",
                );
            } else if !has_partner || leftovers.len() > 1 {
                refuse(
                    format!("a leftover needs one other row for `{}`", node.path),
                    "that is a row of [implied], or one of [terms] that takes the text as it is",
                );
            }
        }
    }
}
