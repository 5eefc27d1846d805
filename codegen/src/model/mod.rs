//! The term model: the business terms and groups that every format is mapped to.
//!
//! The input is `mappings/terms.toml`. The output is a `Model`, in which tables and plans look
//! terms up.

mod derivation;
mod derive;
mod exemption;
mod extension;
mod id;
mod read;
mod standard;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use derivation::{Derivation, Operand};
pub(crate) use exemption::Exemption;
pub(crate) use id::TermId;
pub(crate) use read::is_addition;
pub(crate) use standard::Standard;
use termwise_runtime::Impact;

use crate::toml_file::Item;

pub(crate) const FILE: &str = "mappings/terms.toml";

/// Where the inputs hold the shipped model, if the project's file only adds to it.
pub(crate) const BASE: &str = "shipped/mappings/terms.toml";

/// The type of a term's value, or of a part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ValueType {
    String,
    Decimal,
    Date,
    Flag,
}

/// What a term or a group holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Plain(ValueType),
    /// A text with a scheme and a version.
    Identifier,
    /// A file with a MIME code and a name.
    Attachment,
    Group,
}

impl ValueType {
    /// Its name in Rust.
    pub fn name(self) -> &'static str {
        match self {
            Self::String => "String",
            Self::Decimal => "Decimal",
            Self::Date => "Date",
            Self::Flag => "bool",
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub id: TermId,
    pub name: String,
    pub parent: Option<TermId>,
    pub cardinality: String,
    /// One of `DATA_TYPES`, or `group`.
    pub data_type: String,
    pub field: String,
    /// The name of its Rust type.
    pub rust: String,
    pub content: Content,
    /// Whether a conversion must fail if it would drop this term.
    pub essential: bool,
    pub impact: Impact,
    /// For an extension: the terms that a lost value may repeat without saying anything new.
    pub same_as: Vec<TermId>,
    /// For an extension: the patterns of the values that say nothing, such as `0`.
    pub unless: Vec<String>,
}

impl Term {
    pub fn is_repeated(&self) -> bool {
        self.cardinality.ends_with('n')
    }

    /// The parts beside its value, as the `terms` form names them.
    pub fn parts(&self) -> &'static [&'static str] {
        match self.content {
            Content::Identifier => &["scheme", "version"],
            Content::Attachment => &["mimeCode", "filename"],
            Content::Plain(_) | Content::Group => &[],
        }
    }

    /// The type of its value and of its parts. A group has none.
    pub fn value_type(&self) -> Option<ValueType> {
        match self.content {
            Content::Plain(value_type) => Some(value_type),
            Content::Identifier | Content::Attachment => Some(ValueType::String),
            Content::Group => None,
        }
    }

    /// Whether it is one value of this type, without parts.
    pub fn is_plain(&self, value_type: ValueType) -> bool {
        self.content == Content::Plain(value_type)
    }

    /// The term with the code of its currency, if it is money.
    pub fn currency(&self) -> Option<TermId> {
        let is_money = matches!(self.data_type.as_str(), "amount" | "price");
        is_money.then_some(TermId::Term(if self.id == TermId::Term(111) { 6 } else { 5 }))
    }

    pub fn title(&self) -> String {
        format!("{} {}", self.id, self.name)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Model {
    pub terms: BTreeMap<TermId, Term>,
    pub derivations: BTreeMap<TermId, Derivation>,
    /// Those of the derivations that run only where a table asks for them.
    pub on_demand: BTreeSet<TermId>,
    pub standard: Standard,
    /// A base quantity, and the prices that are for it.
    pub unit_prices: Option<(TermId, Vec<TermId>)>,
}

impl std::ops::Index<TermId> for Model {
    type Output = Term;

    fn index(&self, id: TermId) -> &Term {
        &self.terms[&id]
    }
}

impl Model {
    /// The term that a filter's condition compares its field with, if it does.
    pub fn term_in(&self, condition: &crate::path::Condition) -> Option<TermId> {
        TermId::parse(condition.patterns.first()?).filter(|id| self.terms.contains_key(id))
    }

    /// Returns the term that `text` names, or reports an error at `row`.
    pub fn find(&self, text: &str, row: &Item<'_>) -> Option<TermId> {
        let found = TermId::parse(text).filter(|id| self.terms.contains_key(id));
        if found.is_none() {
            row.fault(
                row.span
                    .error(format!("unknown term `{text}`"))
                    .nearest(text, self.terms.keys().map(TermId::to_string)),
            );
        }
        found
    }

    /// The terms that the strings under `key` name.
    pub fn find_all(&self, row: &Item<'_>, key: &str) -> Vec<TermId> {
        row.many(key).iter().filter_map(|item| self.find(&item.text()?, item)).collect()
    }

    /// The terms of EN 16931, without its groups and without the extensions.
    pub fn standard_terms(&self) -> impl Iterator<Item = &Term> {
        self.terms.values().filter(|term| !term.id.is_group() && !term.id.is_extension())
    }

    pub fn children(&self, parent: Option<TermId>) -> impl Iterator<Item = &Term> {
        self.terms.values().filter(move |term| term.parent == parent)
    }

    /// The groups around a term, outermost first, and then the term.
    pub fn route(&self, id: TermId) -> Vec<TermId> {
        let mut route: Vec<_> = std::iter::successors(Some(id), |id| self[*id].parent).collect();
        route.reverse();
        route
    }

    /// Returns the repeated groups around a term, and the term itself if it repeats.
    pub fn repeats(&self, id: TermId) -> Vec<TermId> {
        self.route(id).into_iter().filter(|id| self[*id].is_repeated()).collect()
    }

    /// The pointer template of a term in the `terms` form, such as `/BG-25/*/BT-131`.
    pub fn pointer(&self, id: TermId) -> String {
        let step =
            |id: &TermId| format!("/{id}{}", if self[*id].is_repeated() { "/*" } else { "" });
        self.route(id).iter().map(step).collect()
    }

    /// The standard's term with this number, if the model has it.
    pub fn standard_term(&self, number: u16) -> Option<TermId> {
        Some(TermId::Term(number)).filter(|id| self.terms.contains_key(id))
    }

    /// The derivation of a term that runs whenever a target needs the term.
    pub fn usual_derivation(&self, id: TermId) -> Option<&Derivation> {
        self.derivations.get(&id).filter(|_| !self.on_demand.contains(&id))
    }

    /// Whether a term is derived as the base of a percentage.
    pub fn is_base(&self, id: TermId) -> bool {
        matches!(self.derivations.get(&id), Some(Derivation::Base { .. }))
    }

    /// The term of the tax amount in `group`, if that is a VAT breakdown. Wherever the breakdown is
    /// derived, this term is too.
    pub fn tax_in(&self, group: TermId) -> Option<TermId> {
        let Derivation::Breakdown { into: [amount, _, own_rate], .. } =
            self.derivations.get(&group)?
        else {
            return None;
        };
        self.derivations.iter().find_map(|(id, derivation)| match derivation {
            Derivation::Percent { rate, of } if rate == own_rate && of == amount => Some(*id),
            _ => None,
        })
    }

    /// The terms whose own derivation runs before that of `target`.
    pub fn derived_before(&self, target: TermId) -> Vec<TermId> {
        let needs = match self.derivations.get(&target) {
            Some(Derivation::Sum(term)) => self.repeats(*term).into_iter().chain([*term]).collect(),
            Some(Derivation::Formula(operands)) if self.repeats(target).is_empty() => {
                operands.iter().map(|operand| operand.term).collect()
            }
            _ => Vec::new(),
        };
        needs.into_iter().filter(|term| self.usual_derivation(*term).is_some()).collect()
    }

    /// Sorts derived terms so that each comes after those it is calculated from: the lines' own,
    /// then a breakdown and its terms, then the totals, and last the bases of percentages.
    pub fn sort_for_deriving(&self, ids: &mut Vec<TermId>) {
        let is_breakdown =
            |id: &TermId| matches!(self.derivations.get(id), Some(Derivation::Breakdown { .. }));
        ids.sort_by_key(|id| match self.repeats(*id).first() {
            Some(group) if is_breakdown(group) => (1, !id.is_group(), *id),
            Some(_) if self.is_base(*id) => (3, false, *id),
            Some(_) => (0, false, *id),
            None => (2, false, *id),
        });
        ids.dedup();
    }
}
