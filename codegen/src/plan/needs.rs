//! Works out which terms a table can read, assume or derive, and reports those that an invoice needs
//! and cannot get.
//!
//! The input is the table. The output is an error if no document can be converted, and a warning if
//! a converted one would not be valid by itself.

use termwise_runtime::{
    Impact,
    mapping::{OUTSIDE_SCOPE, ZERO_RATE_CATEGORIES},
};

use super::Context;
use crate::{
    diagnostic::Diagnostic,
    model::{Derivation, Term, TermId, ValueType},
    table::Source,
    toml_file::Version,
};

const LINES: TermId = TermId::Group(25);

/// What the business rules demand beyond the model's cardinalities: one of these terms, wherever the
/// first one's group is. They are the seller's tax number, the VAT rates, and the reasons.
const ALSO_NEEDED: [&[u16]; 8] =
    [&[31, 32, 63], &[152], &[96], &[103], &[97, 98], &[104, 105], &[139, 140], &[144, 145]];

/// The sets of terms from which reading works out a price, or the amount of an allowance or a charge.
fn pricing_sources(id: TermId) -> &'static [&'static [&'static str]] {
    match id {
        TermId::Term(92) => &[&["BT-94"]],
        TermId::Term(99) => &[&["BT-101"]],
        TermId::Term(136) => &[&["BT-138"], &["XT-81"]],
        TermId::Term(141) => &[&["BT-143"], &["XT-81"]],
        TermId::Term(146) => &[&["BT-131", "BT-129"]],
        _ => &[],
    }
}

impl Context<'_> {
    /// Whether reading can give a term, or all that it is derived from.
    pub(super) fn can_have(self, id: TermId) -> bool {
        let gives = |name: &&str| TermId::parse(name).is_some_and(|term| self.used.gives(term));
        self.used.gives(id)
            || self.pricing().gives(id)
            || self.pricing().names_reason(id)
            || pricing_sources(id).iter().any(|terms| terms.iter().all(gives))
            || match self.model.derivations.get(&id) {
                Some(Derivation::Sum(term)) => self.can_have(*term),
                // Two terms of a line may each follow from the other.
                Some(Derivation::Formula(operands)) if self.model.repeats(id).is_empty() => {
                    operands.iter().all(|operand| operand.optional || self.can_have(operand.term))
                }
                Some(Derivation::Percent { rate, of }) => {
                    (self.used.gives(*rate) && self.used.gives(*of))
                        || (self.can_break_down(id) && self.lacking_rate(id).is_none())
                }
                Some(Derivation::PartOf(_)) => self.can_break_down(id),
                Some(Derivation::Product { quantity, price, .. }) => {
                    self.used.gives(*quantity) && self.used.gives(*price)
                }
                Some(Derivation::Position) => true,
                _ => false,
            }
    }

    /// A line's amount, category and rate, if `id` is a breakdown or stands in one.
    fn summed_in(self, id: TermId) -> Option<[TermId; 3]> {
        match self.model.derivations.get(self.model.repeats(id).first()?)? {
            Derivation::Breakdown { parts, .. } => parts.first().map(|(_, terms)| *terms),
            _ => None,
        }
    }

    /// Whether the lines can be summed for the breakdown that a term stands in.
    pub(super) fn can_break_down(self, id: TermId) -> bool {
        self.summed_in(id).is_some_and(|[amount, category, rate]| {
            self.can_have(amount) && (self.used.gives(category) || self.used.gives(rate))
        })
    }

    /// The term of a line's rate, if only the lack of it keeps every document's tax from being
    /// calculated. `id` is a breakdown, or stands in one.
    fn lacking_rate(self, id: TermId) -> Option<TermId> {
        let [amount, category, rate] = self.summed_in(id)?;
        let is_untaxed = |source: &Source| match source {
            Source::Value(code) => {
                code == OUTSIDE_SCOPE || ZERO_RATE_CATEGORIES.contains(&code.as_str())
            }
            Source::Term(_) => true,
        };
        let may_be_untaxed = self.used.holds(category)
            || self.used.assumed.iter().any(|row| row.term == category && is_untaxed(&row.source));
        (self.can_have(amount) && !self.used.gives(rate) && !may_be_untaxed).then_some(rate)
    }

    /// Reports what an invoice needs and the table cannot give. `impossible` are the terms that
    /// reading should derive, and cannot.
    pub(super) fn tell_of_impossible(self, impossible: &[TermId]) {
        let model = self.model;
        let is_fatal = |id: &&TermId| {
            model[**id].essential || model[**id].parent.is_some_and(|group| model[group].essential)
        };
        let lacks = |id: &&TermId| {
            !self.used.terms.is_empty()
                && !id.is_group()
                && model[**id].essential
                && !model.derivations.contains_key(*id)
                && !self.used.gives(**id)
        };
        let fatal = impossible.iter().filter(is_fatal).chain(model.terms.keys().filter(lacks));
        let told: Vec<_> = fatal.map(|id| self.refuse_for_lack_of(*id)).collect();
        if self.version == Version::Two && self.maps_any_of(LINES) {
            self.warn_of_invalid_results(&told);
        }
    }

    /// Reports a term without which every conversion fails, and returns the term that is the cause.
    fn refuse_for_lack_of(self, id: TermId) -> TermId {
        let derivation = self.model.derivations.get(&id);
        let is_total = derivation.is_some() && self.model.repeats(id).is_empty();
        let mut derivable = self.model.derivations.keys().filter(|_| is_total);
        let rate = derivable.find_map(|other| self.lacking_rate(*other));
        let title = self.model[id].title();
        let (cause, help) = match (rate, derivation) {
            (Some(rate), _) => (
                format!(
                    "the VAT rate is unknown, as {} has no field, and {title} cannot be derived without it",
                    self.model[rate].title()
                ),
                format!(
                    "map the rate, or give it under [assumed], as in {rate} = \"24\". A line's VAT amount does not give it, as that is rounded"
                ),
            ),
            (None, Some(derivation)) => (
                format!("{title} has no field, and cannot be derived"),
                format!("map it, or the terms that it is derived from: {}", derivation.describe()),
            ),
            (None, None) => (
                format!("{title} has no field, and cannot be derived"),
                format!("map it, or give its value under [assumed], as in {id} = \"…\""),
            ),
        };
        let message = format!("no `{}` document can be converted: {cause}", self.used.document);
        self.strictly(Diagnostic::in_file(&self.table.file, message).help(help));
        rate.unwrap_or(id)
    }

    /// Whether the table has a row within a group. An exemption reason alone states no breakdown.
    fn maps_any_of(self, group: TermId) -> bool {
        self.used.terms.keys().any(|id| {
            self.model.route(*id).contains(&group) && self.model.exemption(*id, &[]).is_none()
        })
    }

    /// The terms that a valid invoice has, if it has the groups that the table maps. Any one term of
    /// a set will do. Totals are left out, as they follow from the others.
    fn needed(self) -> Vec<Vec<TermId>> {
        let model = self.model;
        let is_mandatory = |id: TermId| model[id].cardinality.starts_with('1');
        let is_total =
            |id: TermId| model.derivations.contains_key(&id) && model.repeats(id).is_empty();
        // A writer supplies the terms without impact, such as BT-24.
        let is_needed = |term: &&Term| {
            is_mandatory(term.id) && !is_total(term.id) && term.impact != Impact::None
        };
        let mandatory = model.standard_terms().filter(is_needed).map(|term| vec![term.id]);
        let by_rules = ALSO_NEEDED.iter().map(|numbers| {
            numbers.iter().filter_map(|number| model.standard_term(*number)).collect::<Vec<_>>()
        });
        let is_there = |group: TermId| {
            self.maps_any_of(group)
                || (is_mandatory(group) && !model.derivations.contains_key(&group))
        };
        let has_groups =
            |id: &TermId| model.route(*id).into_iter().filter(|step| step.is_group()).all(is_there);
        let mut needed: Vec<_> = mandatory.chain(by_rules).collect();
        needed.retain(|choice| choice.first().is_some_and(has_groups));
        needed.sort();
        needed
    }

    /// Warns of each needed term that no document can give, but for those in `told`.
    fn warn_of_invalid_results(self, told: &[TermId]) {
        let model = self.model;
        let type_by_sign = self.table.credit_by_sign.as_ref().map(|credit| credit.kind);
        let is_settled =
            |id: &TermId| self.can_have(*id) || told.contains(id) || type_by_sign == Some(*id);
        let warn = |what: String, help: String| {
            let message = format!(
                "a valid invoice needs what no `{}` document can give: {what}",
                self.used.document
            );
            self.faults.push(Diagnostic::in_file(&self.table.file, message).help(help).warning());
        };
        let mut fillable = Vec::new();
        for choice in self.needed().iter().filter(|choice| !choice.iter().any(is_settled)) {
            let ids: Vec<_> = choice.iter().map(TermId::to_string).collect();
            let term = &model[choice[0]];
            let title = match &ids[1..] {
                [] => term.title(),
                others => format!("{} (or {})", term.title(), others.join(" or ")),
            };
            let is_in_line = model.route(term.id).contains(&LINES);
            if !term.is_plain(ValueType::Decimal) && (!is_in_line || term.data_type == "code") {
                fillable.push(title);
                continue;
            }
            let sources = pricing_sources(term.id).iter();
            let sources: String =
                sources.map(|terms| format!(", or {}", terms.join(" with "))).collect();
            warn(
                title,
                format!("map it{sources}; or, if it never differs, give it under [assumed]"),
            );
        }
        if !fillable.is_empty() {
            let help = "map each, or give it under [assumed]; or supply it when converting, with --fill-from FILE";
            warn(fillable.join(", "), help.to_owned());
        }
    }
}
