//! Finds the currency of each field that is in minor units, and checks that the table gives it.
//!
//! The input is the completed tree. The output is diagnostics.

use std::collections::BTreeSet;

use super::{Context, Node};
use crate::{
    model::{Model, TermId, ValueType},
    table::{Role, Transform, Unit},
    toml_file::Span,
};

impl Role {
    /// The term with the currency of the amount that the field restates or is implied by.
    pub fn currency(&self, model: &Model) -> Option<TermId> {
        match self {
            Self::Restated(term, _) => model[*term].currency(),
            Self::Implied { from, .. } => {
                from.iter().flatten().find_map(|term| model[*term].currency())
            }
            _ => None,
        }
    }

    pub fn is_in_minor_units(&self) -> bool {
        matches!(self, Self::Restated(_, Unit::Minor) | Self::Implied { unit: Unit::Minor, .. })
    }
}

impl Node {
    /// The terms with the currencies in whose minor units the fields within are.
    pub fn minor_unit_currencies(&self, model: &Model) -> BTreeSet<TermId> {
        rows(self, model).into_iter().filter_map(|(_, currency)| currency).collect()
    }
}

/// Each row that says `minor-units`, with the term for its currency if it is about money.
fn rows<'a>(root: &'a Node, model: &Model) -> Vec<(&'a Span, Option<TermId>)> {
    let of_terms = (root.all_claims())
        .filter(|claim| claim.row.transform == Some(Transform::MinorUnits))
        .map(|claim| (&claim.row.span, model[claim.term].currency()));
    let of_roles = (root.all().into_iter().filter_map(|node| node.role.as_ref()))
        .filter(|(role, _)| role.is_in_minor_units())
        .map(|(role, span)| (span, role.currency(model)));
    of_terms.chain(of_roles).collect()
}

pub(super) fn check(context: Context<'_>, root: &Node) {
    let model = context.model;
    let is_given = |currency: TermId| {
        context.used.gives(currency)
            && model[currency].is_plain(ValueType::String)
            && model.repeats(currency).is_empty()
    };
    for (span, currency) in rows(root, model) {
        let fault = match currency {
            Some(currency) if is_given(currency) => continue,
            Some(currency) => span
                .error(format!("`minor-units` needs the currency {currency}, which has no row"))
                .help(format!("map {currency}, or give its value under [assumed]")),
            None => span
                .error("only an amount or a price can be in minor units")
                .help("remove the transform"),
        };
        context.faults.push(fault);
    }
}
