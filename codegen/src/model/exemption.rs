//! Finds how a VAT exemption reason relates to the breakdown, for a field that stands outside it.

use termwise_runtime::mapping::EXEMPTION_REASONS;

use super::{Derivation, Model, TermId, ValueType};

/// The terms that decide which parts of the VAT breakdown a field's reason belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Exemption {
    /// The breakdown's group.
    pub group: TermId,
    /// The category of a part of the breakdown.
    pub category: TermId,
    /// The category of the line, allowance or charge that has the field. It is `None` if the field
    /// stands for the whole invoice.
    pub field_category: Option<TermId>,
}

impl Model {
    /// Returns the terms if `term` is an exemption reason, and its field stands once or in a group
    /// that the breakdown sums. `scopes` are the repeated groups around the field.
    pub fn exemption(&self, term: TermId, scopes: &[TermId]) -> Option<Exemption> {
        let is_reason = EXEMPTION_REASONS.contains(&term.to_string().as_str())
            && self[term].is_plain(ValueType::String);
        let [group] = self.repeats(term)[..] else { return None };
        let derivation = self.derivations.get(&group).filter(|_| is_reason)?;
        let Derivation::Breakdown { into, parts } = derivation else { return None };
        let mut categories = parts.iter().map(|(_, part)| part[1]);
        let field_category = match scopes {
            [] => None,
            _ => Some(categories.find(|category| self.repeats(*category) == scopes)?),
        };
        Some(Exemption { group, category: into[1], field_category })
    }
}
