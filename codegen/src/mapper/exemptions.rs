//! A VAT exemption reason whose field is outside the breakdown: it stands once, or on a line.
//!
//! Reading holds such a reason back, and places it once the breakdown has been derived. Writing
//! takes it from the part of the breakdown that the field applies to.

use std::collections::BTreeMap;

use termwise_runtime::mapping::EXEMPT_CATEGORIES;

use super::{Mapper, reader, terms::id, writer};
use crate::{
    model::{Exemption, TermId},
    plan::Claim,
    rust::{Block, Expr, Variable, closure, none},
    table::{Assumption, Source, Test, When},
};

/// The runtime's `Exemption`.
pub(super) fn slots(reason: TermId, exemption: Exemption) -> Expr {
    Expr::Tuple([reason, exemption.group, exemption.category].map(id).into())
}

impl Mapper<'_> {
    /// The terms that reading holds back.
    fn held_reasons(&self) -> BTreeMap<TermId, Exemption> {
        let claims = self.plan.root.all_claims();
        claims.filter_map(|claim| Some((claim.term, claim.exemption()?))).collect()
    }

    /// The statements that put the held reasons into the breakdown.
    pub(super) fn place_exemptions(&self) -> Block {
        let place = |(reason, exemption)| {
            reader("place_exemptions", [slots(reason, exemption), self.terms.invoice()]).statement()
        };
        self.held_reasons().into_iter().map(place).collect()
    }

    /// Whether an assumption sets, copies or tests a held reason, and so must wait until that is placed.
    pub(super) fn waits_for_exemption(&self, assumed: &Assumption) -> bool {
        self.held_reasons().into_keys().any(|reason| {
            assumed.term == reason
                || matches!(assumed.source, Source::Term(from) if from == reason)
                || assumed.when.terms().any(|term| term == reason)
        })
    }

    /// An assumption's condition. A held reason is assumed only where the category may have one.
    pub(super) fn when_exempt(&self, assumed: &Assumption) -> When {
        let mut when = assumed.when.clone();
        if let Some(exemption) = self.held_reasons().get(&assumed.term) {
            // The empty pattern is an absent category.
            let among = EXEMPT_CATEGORIES.into_iter().chain([""]).map(str::to_owned).collect();
            when.0.push(Test { term: exemption.category, part: None, among, negated: false });
        }
        when
    }

    /// Has `value`, which writes a claim's term, run in the right part of the breakdown if it needs one.
    pub(super) fn in_breakdown(&self, claim: &Claim, value: Expr) -> Expr {
        let Some(exemption) = claim.exemption() else { return value };
        let category = exemption.field_category.map_or(none(), |term| self.terms.value(term));
        let parameters = [Variable::named("w"), self.terms.variable(Some(exemption.group))];
        let write = closure(parameters, vec![value.value()]);
        writer("exemption", [slots(claim.term, exemption), self.terms.invoice(), category, write])
    }
}
