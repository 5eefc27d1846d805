//! Gives each value that reading has lost its [`Impact`].
//!
//! The input is the report of reading a document, and the [`Fields`] that `regen` wrote for it. The
//! output is that report, in which each entry has the class from the first rule that applies:
//!
//! 1. The `impact` that its row states.
//! 2. The class of the terms that it might have been.
//! 3. `material`, if nobody has judged it and it could move money.
//! 4. `detail`.
//!
//! The rules look only at an entry's path and value, so JSON and XML are treated alike.

mod context;
mod fields;
mod repetition;
mod term_values;
mod values;

pub(crate) use context::adjust_impacts_by_context;
pub use fields::{Field, Fields};
pub(crate) use repetition::mark_repetitions;
pub(crate) use term_values::TermValues;
pub(crate) use values::{is_file, is_vat_word};

use crate::{
    Basis, Entry, EntryKind, Impact, Json, Problem, ProblemKind,
    error::excerpt,
    mapping::{Origins, matches_number},
    model::Id,
};

/// What is known of the document whose losses are classified.
pub(crate) struct Classifier<'a> {
    pub fields: &'static Fields,
    /// Whether the document states its amount due. Without it, no total would reveal a lost amount.
    pub states_amount_due: bool,
    /// The values of the terms that rows compare with. It is `None` if the invoice is not at hand.
    pub terms: Option<&'a TermValues<'a>>,
}

impl<'a> Classifier<'a> {
    /// For a document that was read as terms.
    pub fn of(origins: &Origins, terms: Option<&'a TermValues<'a>>) -> Self {
        Self { fields: origins.fields, states_amount_due: origins.has("BT-115"), terms }
    }

    /// Classifies the entries that are not classified yet. It returns a problem for each value
    /// that restates a term and disagrees with it.
    pub fn classify(&self, entries: &mut [Entry]) -> Vec<Problem> {
        let mut problems = Vec::new();
        for entry in entries.iter_mut() {
            if std::mem::take(&mut entry.is_unclassified)
                && let Some(field) = entry.path.as_deref().and_then(|path| self.fields.find(path))
            {
                problems.extend(self.apply(field, entry));
            }
            let is_unjudged = (entry.kind, entry.basis) == (EntryKind::Lost, Basis::Default);
            if is_unjudged && self.could_move_money(&entry.value) {
                entry.classify(Impact::Material, Basis::Caution);
            }
        }
        problems
    }

    /// Applies the first two rules.
    fn apply(&self, field: &Field, entry: &mut Entry) -> Option<Problem> {
        if let Some(reason) = field.reason {
            entry.reason = reason.into();
        }
        let (text, path) = (values::text(&entry.value), entry.path.as_deref().unwrap_or_default());
        let repeats = |id: &Id| self.terms.is_some_and(|terms| terms.has(*id, path, &text));
        if field.is_restatement && self.terms.is_some() && !field.same_as.iter().any(repeats) {
            let cause = format!(
                "this field must repeat the term's value, but it has `{}`, which differs",
                excerpt(&text)
            );
            return Some(
                Problem::new(ProblemKind::Unusable, cause)
                    .at(path)
                    .of(field.same_as.first().copied()),
            );
        }
        let is_own_term = field.terms.iter().any(|id| Some(id.term.id) == entry.term);
        let of_row = field.impact_of_terms.map(|impact| (impact, Basis::Row));
        let of_row = of_row.or(field.stated.filter(|_| !is_own_term));
        let of_terms =
            field.terms.iter().map(|id| (id.term.impact, Basis::Term)).max_by_key(|class| class.0);
        // A second allowance of the same amount is one more allowance, and no repetition.
        let can_repeat = |id: &&Id| !is_amount(id) || id.term.lists == 0;
        let lacks =
            |id: &Id| is_amount(id) && self.terms.is_some_and(|terms| !terms.has_any(*id, path));
        let is_harmless = matches_number(Some(&text), field.unless)
            || field.same_as.iter().any(repeats)
            || matches!(field.terms, [only] if only.term.says_nothing(&entry.value))
            || field
                .terms
                .iter()
                .filter(can_repeat)
                .filter(|_| field.stated.is_none())
                .any(repeats)
            || (of_row.is_none()
                && of_terms.is_some()
                && values::is_zero(&entry.value)
                && field.terms.iter().all(lacks));
        let of_value = is_harmless.then_some((Impact::None, Basis::Value));
        let of_file = field.is_file.then_some((Impact::Material, Basis::Caution));
        if let Some((impact, basis)) = of_value.or(of_row).or(of_terms).or(of_file) {
            entry.classify(impact, basis);
        }
        None
    }

    /// Applies the third rule: whether the value is an embedded file or, in a document without an
    /// amount due, a number other than zero or a flag that is set.
    fn could_move_money(&self, value: &Json) -> bool {
        match value {
            Json::String(text) if is_file(text) => true,
            _ if self.states_amount_due => false,
            Json::Bool(flag) => *flag,
            Json::Number(_) => !values::is_zero(value),
            Json::String(text) => values::is_set(text, self.fields.has_numbers_as_text),
            _ => false,
        }
    }
}

fn is_amount(id: &Id) -> bool {
    id.term.data_type == "amount"
}
