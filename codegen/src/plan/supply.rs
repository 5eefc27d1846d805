//! Plans the terms that reading assumes or derives, and checks that the result is enough for an
//! invoice.
//!
//! The input is the completed tree and the table. The output is a `Supply`.

use super::{Claim, Context, Node, check::parses, pricing::Pricing};
use crate::{
    diagnostic::Diagnostic,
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
    // An assumption must be applied before another one that copies or tests its term.
    assumed.sort_by_key(|assumption| {
        (matches!(assumption.source, Source::Term(_)) || !assumption.when.is_always())
            && !has_dependents(assumption, &used.assumed)
    });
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

fn has_dependents(assumption: &Assumption, all: &[Assumption]) -> bool {
    let depends = |other: &Assumption| {
        matches!(other.source, Source::Term(from) if from == assumption.term)
            || other.when.terms().any(|term| term == assumption.term)
    };
    all.iter().any(|other| other.term != assumption.term && depends(other))
}

impl Context<'_> {
    /// Whether reading can give a term, or all that it is derived from.
    pub(super) fn can_have(self, id: TermId) -> bool {
        let all = |ids: &[TermId]| ids.iter().all(|id| self.can_have(*id));
        self.used.gives(id)
            || self.pricing().gives(id)
            || match self.model.derivations.get(&id) {
                Some(Derivation::Sum(term)) => all(&[*term]),
                // Two terms of a line may each follow from the other.
                Some(Derivation::Formula(operands)) if self.model.repeats(id).is_empty() => {
                    operands.iter().all(|operand| operand.optional || all(&[operand.term]))
                }
                Some(Derivation::Percent { rate, of }) => {
                    self.used.gives(*rate) && self.used.gives(*of) || self.can_break_down(id)
                }
                Some(Derivation::PartOf(_)) => self.can_break_down(id),
                Some(Derivation::Product { quantity, price, .. }) => {
                    self.used.gives(*quantity) && self.used.gives(*price)
                }
                Some(Derivation::Position) => true,
                _ => false,
            }
    }

    /// Whether the breakdown that a term stands in can be made from the lines.
    fn can_break_down(self, id: TermId) -> bool {
        let breakdown =
            self.model.repeats(id).first().and_then(|group| self.model.derivations.get(group));
        let Some(Derivation::Breakdown { parts, .. }) = breakdown else { return false };
        parts.first().is_some_and(|(_, [amount, category, rate])| {
            self.can_have(*amount) && (self.used.gives(*category) || self.used.gives(*rate))
        })
    }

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
        // Reading back compares by position, and a derived breakdown may have another order. So if
        // the format has none of it, the writer finds by itself what can be recalculated.
        let is_figure =
            |id: TermId| model.route(id).contains(&group) && model.exemption(id, &[]).is_none();
        if !model.terms.keys().any(|id| is_figure(*id) && self.used.gives(*id)) {
            supply.supplied.retain(|(id, _)| !is_figure(*id));
        }
    }

    /// A table without an amount due, a currency or its lines' amounts fails in every conversion.
    fn tell_of_impossible(self, impossible: &[TermId]) {
        let is_fatal = |id: &TermId| {
            self.model[*id].essential
                || self.model[*id].parent.is_some_and(|group| self.model[group].essential)
        };
        let lacks = |id: &TermId| {
            !id.is_group()
                && self.model[*id].essential
                && !self.model.derivations.contains_key(id)
                && !self.used.gives(*id)
        };
        let lacking = self.model.terms.keys().filter(|id| !self.used.terms.is_empty() && lacks(id));
        for id in impossible.iter().filter(|id| is_fatal(id)).chain(lacking) {
            let help = match self.model.derivations.get(id) {
                Some(derivation) => format!(
                    "map it, or the terms that it is derived from: {}",
                    derivation.describe()
                ),
                None => format!("map it, or give its value under [assumed], as in {id} = \"…\""),
            };
            let message = format!(
                "no `{}` document can be converted: {} has no field, and cannot be derived",
                self.used.document,
                self.model[*id].title()
            );
            self.strictly(Diagnostic::in_file(&self.table.file, message).help(help));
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
                    "write a value as the `terms` form would, or name a term of the same type",
                ));
            }
        }
        for doubt in &self.used.doubts {
            if model[doubt.term].is_repeated() {
                let fault = doubt.span.error(format!("{} repeats, and takes no doubt", doubt.term));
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
