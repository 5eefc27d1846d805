//! Reads the rows of `[rules]`, which state an operator's additional business rules.

use super::{Subject, When};
use crate::model::ValueType;
use crate::{
    model::{Model, TermId},
    toml_file::{Item, Span},
};

const DEMANDS: [&str; 4] = ["required", "forbidden", "one-of", "term"];

#[derive(Clone, Debug)]
pub(crate) enum Demand {
    /// At least one of the terms is there.
    Present,
    /// None of them is.
    Absent,
    /// The one term, if it is there, fits one of these patterns.
    Codes(Vec<String>),
    /// The one term, if it is there, has so many characters.
    Length(usize, usize),
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub id: String,
    /// Never empty.
    pub subjects: Vec<Subject>,
    /// The paths of fields that hold no term, and would do in place of the terms.
    pub fields: Vec<String>,
    pub demand: Demand,
    pub when: When,
    /// The source of the rule.
    pub source: String,
    pub span: Span,
}

impl Rule {
    pub(super) fn read(item: &Item<'_>, model: &Model) -> Option<Self> {
        item.only_keys(
            &[
                &DEMANDS[..],
                &["codes", "min-length", "max-length", "when", "unless", "source", "or-field"],
            ]
            .concat(),
        );
        let refuse = |message: &str| {
            let help = "write `required`, `forbidden` or `one-of` with terms, or `term` with `codes` or lengths";
            item.fault(item.span.error(format!("the rule {} {message}", item.key)).help(help));
        };
        let stated: Vec<_> = DEMANDS.into_iter().filter(|key| item.get(key).is_some()).collect();
        let [key] = stated[..] else {
            refuse("must make one demand");
            return None;
        };
        let find = |name: &Item<'_>| Subject::find(&name.text()?, name, model);
        let (subjects, codes) = (
            item.many(key).iter().filter_map(find).collect::<Vec<_>>(),
            item.many("codes").iter().filter_map(Item::scalar).collect::<Vec<_>>(),
        );
        let [least, most] = ["min-length", "max-length"].map(|key| item.get(key)?.count());
        let value_type = model[subjects.first()?.term].value_type();
        let demand = match (key, subjects.len(), !codes.is_empty(), least.or(most).is_some()) {
            ("required", 1, false, false) | ("one-of", 2.., false, false) => Demand::Present,
            ("forbidden", _, false, false) => Demand::Absent,
            ("term", 1, true, false) if !subjects[0].term.is_group() => Demand::Codes(codes),
            ("term", 1, false, true)
                if value_type == Some(ValueType::String)
                    && least.unwrap_or(0) <= most.unwrap_or(usize::MAX) =>
            {
                Demand::Length(least.unwrap_or(0), most.unwrap_or(usize::MAX))
            }
            _ => {
                refuse("has keys or terms that do not go together");
                return None;
            }
        };
        let (when, source) = (When::read(item, "", model), item.required("source")?.reason()?);
        let fields = item.texts("or-field");
        if !fields.is_empty() && !matches!(demand, Demand::Present) {
            refuse("has `or-field`, and requires nothing");
        }
        Some(Self {
            id: item.key.clone(),
            fields,
            subjects,
            demand,
            when,
            source,
            span: item.span.clone(),
        })
    }

    /// The repeated groups and terms in each of whose occurrences it is judged.
    pub fn scopes(&self, model: &Model) -> Vec<TermId> {
        let each = self.subjects.iter().map(|subject| self.scopes_of(*subject, model));
        each.max_by_key(Vec::len).unwrap_or_default()
    }

    /// The repeated groups and terms in whose occurrences one of its subjects is judged.
    pub fn scopes_of(&self, Subject { term, part }: Subject, model: &Model) -> Vec<TermId> {
        let mut scopes = model.repeats(term);
        let is_about_the_list = match self.demand {
            Demand::Present => part.is_none(),
            // A condition on the term itself picks the occurrences that are forbidden.
            Demand::Absent => part.is_none() && self.when.terms().all(|tested| tested != term),
            _ => false,
        };
        if is_about_the_list {
            scopes.retain(|scope| *scope != term);
        }
        scopes
    }

    /// What it demands, in words.
    pub fn message(&self, model: &Model) -> String {
        let terms = self
            .subjects
            .iter()
            .map(|subject| subject.title(model))
            .chain(self.fields.iter().cloned())
            .collect::<Vec<_>>()
            .join(" or ");
        let demand = match &self.demand {
            Demand::Present => "is required".to_owned(),
            Demand::Absent => "is not allowed".to_owned(),
            Demand::Codes(codes) => format!("must be {}", crate::wording::patterns(codes)),
            Demand::Length(0, most) => format!("may have at most {most} characters"),
            Demand::Length(least, usize::MAX) => format!("must have at least {least} characters"),
            Demand::Length(least, most) => format!("must have {least} to {most} characters"),
        };
        let when = if self.when.is_always() {
            String::new()
        } else {
            format!(" when {}", self.when.describe())
        };
        format!("{terms} {demand}{when} ({}).", self.source)
    }
}
