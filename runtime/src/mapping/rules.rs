//! Checks an invoice against an operator's rules, from the `[rules]` of its table.

use std::collections::HashSet;

#[cfg(feature = "patterns")]
use super::ValueForm;
use super::ValueKind;
use crate::model::{Id, Indices, Many, Spot};

/// One of an operator's rules, broken in one place.
#[derive(Clone, Copy, Debug)]
pub struct Breach {
    /// The rule's id.
    pub rule: &'static str,
    /// Where it is broken.
    pub spot: Spot,
    /// What the rule demands, and who says so.
    pub message: &'static str,
    /// Whether it is only a warning, which does not make the document invalid.
    pub is_warning: bool,
}

/// Collects the breaches while generated code checks an invoice against an operator's rules.
#[derive(Debug, Default)]
pub struct Judge {
    /// The rules that are broken so far.
    pub breaches: Vec<Breach>,
    indices: Indices,
    /// The pointers of the document's fields that hold no term.
    fields: Vec<String>,
    /// The values that each rule of uniqueness has seen. The spot is the first of their list.
    seen: HashSet<(&'static str, Spot, String)>,
}

impl Judge {
    /// Starts a check. `read` is the report from reading the document.
    pub fn new(read: &crate::Report) -> Self {
        let outside = read.entries().iter().filter(|entry| entry.term.is_none());
        Self { fields: outside.filter_map(|entry| entry.path.clone()).collect(), ..Self::default() }
    }

    /// Whether the document has a value at a pointer that holds no term.
    pub fn has_field(&self, pointer: &str) -> bool {
        self.fields.iter().any(|field| field == pointer)
    }

    /// Notes a breach unless the rule `holds`.
    pub fn rule(
        &mut self,
        rule: &'static str,
        about: impl Into<Id>,
        holds: bool,
        message: &'static str,
    ) {
        if !holds {
            let spot = about.into().at(self.indices);
            self.breaches.push(Breach { rule, spot, message, is_warning: false });
        }
    }

    /// Makes warnings of a rule's breaches so far.
    pub fn only_warn_of(&mut self, rule: &str) {
        for breach in self.breaches.iter_mut().filter(|breach| breach.rule == rule) {
            breach.is_warning = true;
        }
    }

    /// Notes a breach if the rule has seen this value in an earlier occurrence of the same list.
    pub fn unique(
        &mut self,
        rule: &'static str,
        about: impl Into<Id>,
        value: Option<&String>,
        message: &'static str,
    ) {
        let Some(value) = value else { return };
        let id: Id = about.into();
        let first = id.at(id.occurrence(self.indices, 0));
        let is_new = self.seen.insert((rule, first, value.trim().to_owned()));
        self.rule(rule, id, is_new, message);
    }

    /// Judges each occurrence of a group.
    pub fn each<S, G>(
        &mut self,
        group: Many<S, G>,
        scope: &S,
        mut judge: impl FnMut(&mut Self, &G),
    ) {
        let outer = self.indices;
        for (index, occurrence) in group.of(scope).iter().enumerate() {
            self.indices = group.id.occurrence(outer, index);
            judge(self, occurrence);
        }
        self.indices = outer;
    }

    /// Whether a text, if there is one, has one of these forms.
    #[cfg(feature = "patterns")]
    pub fn has_form(text: Option<&String>, forms: &[&'static str]) -> bool {
        let Some(text) = text else { return true };
        forms.iter().copied().filter_map(ValueForm::shared).any(|form| form.fits(text))
    }

    /// As `has_form`, where every form is a named kind, such as `{iban}`. It needs no regular
    /// expressions.
    pub fn has_kind(text: Option<&String>, kinds: &[&str]) -> bool {
        let Some(text) = text else { return true };
        kinds.iter().copied().filter_map(ValueKind::named).any(|kind| (kind.test)(text.trim()))
    }

    /// Whether a text, if there is one, has from `least` to `most` characters.
    pub fn has_length(text: Option<&String>, least: usize, most: usize) -> bool {
        text.is_none_or(|text| (least..=most).contains(&text.chars().count()))
    }
}
