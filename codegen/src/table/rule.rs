//! Reads the rows of `[rules]`, which state an operator's additional business rules.

use super::{Subject, Test, When, rule_form::Forms};
use crate::{
    model::{Content, Model, TermId, ValueType},
    toml_file::{Item, Span},
};

/// The keys that name a rule's subjects. A rule has one of them.
const DEMANDS: [&str; 6] = ["required", "forbidden", "one-of", "term", "unique", "some"];

const OPTIONS: [&str; 12] = [
    "codes",
    "min-length",
    "max-length",
    "form",
    "description",
    "example",
    "scheme",
    "when",
    "unless",
    "source",
    "or-field",
    "warning",
];

const USAGE: &str = "write `required`, `forbidden`, `one-of` or `unique` with terms, `term` with `codes`, `form` or lengths, or `some` with `codes`";

/// Pairs of keys of which the first has no effect without the second.
const NEEDS: [(&str, &str); 4] =
    [("form", "term"), ("scheme", "term"), ("description", "form"), ("example", "form")];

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
    /// The one term, if it is there, has one of these forms.
    Form(Forms),
    /// No two occurrences of the innermost list around the one term have the same value of it.
    Unique,
    /// In some occurrence of that list, the one term fits one of these patterns.
    InSome(Vec<String>),
}

impl Demand {
    /// Reads what the rule `item` demands of the subjects that it names under `key`.
    fn read(item: &Item<'_>, key: &str, subjects: &[Subject], model: &Model) -> Option<Self> {
        let codes: Vec<_> = item.many("codes").iter().filter_map(Item::scalar).collect();
        let [least, most] = ["min-length", "max-length"].map(|key| item.get(key)?.count());
        let options = [
            ("codes", !codes.is_empty()),
            ("lengths", least.or(most).is_some()),
            ("form", !item.many("form").is_empty()),
        ];
        let given: Vec<_> =
            options.into_iter().filter(|(_, is_given)| *is_given).map(|(name, _)| name).collect();
        let (least, most) = (least.unwrap_or(0), most.unwrap_or(usize::MAX));
        let are_values = subjects.iter().all(|own| !own.term.is_group());
        let are_texts =
            subjects.iter().all(|own| model[own.term].value_type() == Some(ValueType::String));
        let is_in_list = subjects.iter().all(|own| !model.repeats(own.term).is_empty());
        match (key, subjects.len(), &given[..]) {
            ("required", 1, []) | ("one-of", 2.., []) => Some(Self::Present),
            ("forbidden", _, []) => Some(Self::Absent),
            ("term", _, ["codes"]) if are_values => Some(Self::Codes(codes)),
            ("term", _, ["lengths"]) if are_texts && least <= most => {
                Some(Self::Length(least, most))
            }
            ("term", _, ["form"]) if are_texts => Forms::read(item).map(Self::Form),
            ("unique", 1, []) if are_texts && is_in_list => Some(Self::Unique),
            ("some", 1, ["codes"]) if are_values && is_in_list => Some(Self::InSome(codes)),
            _ => {
                let help = match key {
                    "unique" => {
                        "`unique` takes one text that repeats, or that is in a repeated group"
                    }
                    "some" => {
                        "`some` takes `codes`, and one term that repeats, or that is in a repeated group"
                    }
                    _ => USAGE,
                };
                refuse(item, "has keys or terms that do not go together", help);
                None
            }
        }
    }
}

fn refuse(item: &Item<'_>, message: &str, help: &str) {
    item.fault(item.span.error(format!("the rule {} {message}", item.key)).help(help));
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
    /// Whether a breach is only a warning.
    pub is_warning: bool,
    /// The source of the rule.
    pub source: String,
    pub span: Span,
}

impl Rule {
    /// Reads a row. It gives a rule for each of the terms that it lists under `term`, and else one.
    pub(super) fn read(item: &Item<'_>, model: &Model) -> Option<Vec<Self>> {
        item.only_keys(&[&DEMANDS[..], &OPTIONS[..]].concat());
        let stated: Vec<_> = DEMANDS.into_iter().filter(|key| item.get(key).is_some()).collect();
        let [key] = stated[..] else {
            refuse(item, "must state exactly one requirement", USAGE);
            return None;
        };
        for (option, needed) in NEEDS {
            if item.get(option).is_some() && item.get(needed).is_none() {
                refuse(item, &format!("has `{option}`, which needs `{needed}`"), USAGE);
                return None;
            }
        }
        let names = item.many(key);
        let find = |name: &Item<'_>| Subject::find(&name.text()?, name, model);
        let subjects: Vec<_> = names.iter().filter_map(find).collect();
        if names.is_empty() {
            let fault = item.span.error(format!("the rule {} names no term", item.key));
            item.fault(fault.warning().help("name one, or remove the rule"));
        }
        if subjects.is_empty() {
            return None;
        }
        let demand = Demand::read(item, key, &subjects, model)?;
        let (when, source) = (When::read(item, "", model), item.required("source")?.reason()?);
        let fields = item.texts("or-field");
        if !fields.is_empty() && !matches!(demand, Demand::Present) {
            refuse(item, "has `or-field`, but does not require a term", USAGE);
        }
        let (id, span) = (item.key.clone(), item.span.clone());
        let rule = Self {
            id,
            subjects,
            fields,
            demand,
            when,
            is_warning: item.flag("warning"),
            source,
            span,
        };
        Some(if key == "term" { rule.for_each_subject(item, model) } else { vec![rule] })
    }

    /// A rule for each subject. The row's `scheme` becomes a condition on that subject's scheme.
    fn for_each_subject(&self, item: &Item<'_>, model: &Model) -> Vec<Self> {
        let schemes = item.texts("scheme");
        let have_schemes =
            self.subjects.iter().all(|own| model[own.term].content == Content::Identifier);
        if item.get("scheme").is_some() && (schemes.is_empty() || !have_schemes) {
            let help = "list at least one scheme, and only terms that have a scheme";
            refuse(item, "cannot use its `scheme`", help);
        }
        let own_rule = |subject: &Subject| {
            let mut rule = Self { subjects: vec![*subject], ..self.clone() };
            if !schemes.is_empty() {
                let (term, among) = (subject.term, schemes.clone());
                rule.when.0.push(Test { term, part: Some("scheme"), among, negated: false });
            }
            rule
        };
        self.subjects.iter().map(own_rule).collect()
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
        } else if matches!(self.demand, Demand::InSome(_)) {
            scopes.pop();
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
            Demand::Form(forms) => format!("must {}", forms.wording),
            Demand::Unique => "must be unique".to_owned(),
            Demand::InSome(codes) if *codes == ["*"] => "is required at least once".to_owned(),
            Demand::InSome(codes) => {
                format!("must be {} at least once", crate::wording::patterns(codes))
            }
        };
        let when = if self.when.is_always() {
            String::new()
        } else {
            format!(" when {}", self.when.describe())
        };
        format!("{terms} {demand}{when} ({}).", self.source)
    }
}
