//! Plans the terms that reading assumes or derives.
//!
//! The input is the completed tree and the table. The output is a `Supply`.

use super::{Claim, Context, Node, check::parses, pricing::Pricing};
use crate::{
    model::{Derivation, TermId},
    table::{Assumption, Source, When},
    toml_file::{Span, Version},
};

#[derive(Clone, Debug, Default)]
pub(crate) struct Supply {
    pub assumed: Vec<Assumption>,
    /// In the order in which they are derived.
    pub derived: Vec<TermId>,
    /// The terms and parts that a reader may give where nothing was written for them.
    pub supplied: Vec<(TermId, Option<&'static str>)>,
    pub pricing: Pricing,
}

pub(super) fn plan(context: Context<'_>, root: &Node) -> Supply {
    let Context { model, used, table, .. } = context;
    let mut assumed = used.assumed.clone();
    let assumption = |term, part, value: &str, reason: &str, span: &Span| {
        let (source, reason) = (Source::Value(value.to_owned()), reason.to_owned());
        Assumption { term, part, source, when: When::default(), reason, span: span.clone() }
    };
    for claim in root
        .all_claims()
        .filter(|claim| table.version == Version::Two && !claim.row.is_default_written_only)
    {
        let is_new = !model[claim.term].is_repeated()
            && !assumed.iter().any(|assumption| {
                (assumption.term, assumption.part) == (claim.term, claim.part)
                    && assumption.when.is_always()
            });
        let reason = "the document has none, and this is the table's default";
        assumed.extend(
            claim
                .row
                .default
                .iter()
                .filter(|_| is_new)
                .map(|value| assumption(claim.term, claim.part, value, reason, &claim.row.span)),
        );
    }
    if let Some(credit) = table.credit_by_sign.as_ref().filter(|credit| !used.gives(credit.kind)) {
        assumed.push(assumption(credit.kind, None, "380", "the total is not negative", &used.span));
    }
    let assumed = super::assumptions::in_order(assumed);
    let is_in_use = |id: TermId| match model.repeats(id).first() {
        Some(group) => used.terms.keys().any(|term| model.route(*term).contains(group)),
        None => !used.terms.is_empty(),
    };
    let lacking = model
        .standard
        .always_derived
        .iter()
        .copied()
        .filter(|id| model.derivations.contains_key(id) && !used.gives(*id) && is_in_use(*id));
    let (mut derived, impossible): (Vec<_>, Vec<_>) = lacking.partition(|id| context.can_have(*id));
    context.tell_of_impossible(&impossible);
    let pricing = context.pricing();
    context.check_pricing(&pricing);
    let asked = table.derive_on_reading.iter().copied().chain(pricing.needs_derived());
    derived.extend(asked.filter(|id| model.derivations.contains_key(id)));
    derived.extend(table.derive_on_reading.iter().filter_map(|id| model.tax_in(*id)));
    model.sort_for_deriving(&mut derived);
    context.check_rows();
    let unwritten = root.all().into_iter().flat_map(|node| {
        node.claims.iter().filter(move |claim| {
            (claim.row.copy && !node.is_companion(claim, model))
                || claim.schema_default.is_some()
                || claim.row.join.as_ref().is_some_and(|join| join.whole.is_none())
        })
    });
    let mut supplied: Vec<_> = unwritten
        .map(|claim| (claim.term, claim.part))
        .chain(assumed.iter().map(|assumption| (assumption.term, assumption.part)))
        .collect();
    let terms_of = |id: &TermId| match &model.derivations[id] {
        Derivation::Breakdown { into, .. } => into.to_vec(),
        // The writer finds by itself whether a lost base can be recalculated.
        Derivation::Base { .. } => Vec::new(),
        _ => vec![*id],
    };
    supplied.extend(
        derived
            .iter()
            .flat_map(terms_of)
            .chain(pricing.supplied())
            .chain(table.credit_by_sign.as_ref().map(|credit| credit.kind))
            .map(|id| (id, None)),
    );
    supplied.sort_unstable();
    supplied.dedup();
    let mut supply = Supply { assumed, derived, supplied, pricing };
    if let Some(exemption) = root.all_claims().find_map(Claim::exemption) {
        context.derive_for_reasons(exemption.group, &mut supply);
    }
    supply
}

impl Context<'_> {
    /// Has reading derive the breakdown `group`, so that an exemption reason from outside it has
    /// parts to go to.
    fn derive_for_reasons(self, group: TermId, supply: &mut Supply) {
        let model = self.model;
        if !self.can_break_down(group) {
            return;
        }
        supply.derived.push(group);
        supply.derived.extend(model.tax_in(group));
        model.sort_for_deriving(&mut supply.derived);
        // If the format has none of it, the writer finds by itself what can be recalculated. Only
        // a breakdown that follows the document's own rounding must be read back for that.
        let is_figure =
            |id: TermId| model.route(id).contains(&group) && model.exemption(id, &[]).is_none();
        let is_held = model.terms.keys().any(|id| is_figure(*id) && self.used.gives(*id));
        if !is_held && supply.pricing.needs_derived().is_empty() {
            supply.supplied.retain(|(id, _)| !is_figure(*id));
        }
    }

    /// Checks the rows of `[assumed]` and `[doubts]`.
    fn check_rows(self) {
        let model = self.model;
        for assumption in &self.used.assumed {
            let (scopes, value_type) =
                (model.repeats(assumption.term), model[assumption.term].value_type());
            assumption.when.terms().for_each(|term| self.visible(term, &scopes, &assumption.span));
            let fits = match &assumption.source {
                Source::Value(text) => parses(value_type, text) && !text.is_empty(),
                Source::Term(from) => {
                    let outer = model
                        .repeats(*from)
                        .split_last()
                        .map(|(_, outer)| outer.to_vec())
                        .unwrap_or_default();
                    !from.is_group()
                        && !model[*from].is_repeated()
                        && model[*from].value_type() == value_type
                        && scopes.starts_with(&outer)
                }
            };
            if !fits {
                let fault = assumption.span.error(format!(
                    "{} is of type {}, and cannot be given this",
                    model[assumption.term].title(),
                    model[assumption.term].data_type
                ));
                self.faults.push(fault.help(
                    "write a value as in the `terms` format, or name a term of the same type",
                ));
            }
        }
        for doubt in &self.used.doubts {
            if model[doubt.term].is_repeated() {
                let fault = doubt.span.error(format!(
                    "{} repeats, so it cannot have a row under [doubts]",
                    doubt.term
                ));
                self.faults.push(fault.help("give its row `unconfirmed = \"why\"`"));
            }
            doubt
                .when
                .terms()
                .chain([doubt.term])
                .for_each(|term| self.visible(term, &model.repeats(doubt.term), &doubt.span));
        }
    }
}
