//! Reads what a row states about the impact of a lost value into a `Judgement`. It also reads the
//! rows of `[outside]`.

use termwise_runtime::{Impact, strict::pointer};

use crate::{
    model::{Model, TermId},
    path::{self, Selector},
    toml_file::{Item, Span},
};

/// The keys `impact`, `same-as` and `unless` of a row.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Judgement {
    pub impact: Option<Impact>,
    /// Losing a value has no impact if one of these terms or groups has the same value.
    pub same_as: Vec<TermId>,
    /// The values that are of no impact, such as `0`.
    pub unless: Vec<String>,
}

impl Judgement {
    pub(super) const KEYS: [&str; 3] = ["impact", "same-as", "unless"];

    pub(super) fn read(item: &Item<'_>, model: &Model) -> Self {
        Self {
            impact: item.impact(),
            same_as: model.find_all(item, "same-as"),
            unless: item.many("unless").iter().filter_map(Item::scalar).collect(),
        }
    }
}

/// A row of `[outside]`: the elements or members at a path that the schema does not name.
#[derive(Clone, Debug)]
pub(crate) struct Outside {
    /// Each may have `*` for any text. `**` stands for any number of names.
    pub names: Vec<String>,
    pub reason: String,
    pub judgement: Judgement,
    /// The term that the value must repeat, or else the document is refused.
    pub restates: Option<TermId>,
    pub span: Span,
}

impl Outside {
    /// Its path as a JSON pointer.
    pub fn pointer(&self) -> String {
        self.names.iter().fold(String::new(), |parent, name| pointer::child(&parent, name))
    }
}

/// The rows of `[outside]`, with one for each of a row's `fields`.
pub(super) fn outside(parent: &Item<'_>, model: &Model) -> Vec<Outside> {
    let mut rows = Vec::new();
    for item in parent.section("outside").iter().flat_map(Item::one_or_many) {
        item.only_keys(&[&["reason", "fields", "restates"], &Judgement::KEYS[..]].concat());
        let judgement = Judgement::read(&item, model);
        let restates = item.optional_text("restates").and_then(|id| model.find(&id, &item));
        let is_judged = judgement.impact.is_some() || !judgement.same_as.is_empty();
        if is_judged == item.get("restates").is_some() {
            let message = "a row of [outside] needs `impact` or `same-as`, or else `restates`";
            item.fault(item.span.error(message).help("add impact = \"material\""));
        }
        let (reason, fields) = (item.reason().unwrap_or_default(), item.many("fields"));
        let mut add = |place: &Item<'_>, inner: &str| {
            let both = names(&item.key, place).zip(names(inner, place));
            rows.extend(both.map(|(outer, inner)| Outside {
                names: [outer, inner].concat(),
                reason: reason.clone(),
                judgement: judgement.clone(),
                restates,
                span: place.span.clone(),
            }));
        };
        if fields.is_empty() {
            add(&item, "");
        }
        fields.iter().for_each(|field| add(field, &field.text().unwrap_or_default()));
    }
    rows
}

fn names(text: &str, item: &Item<'_>) -> Option<Vec<String>> {
    let steps = path::parse(text.strip_prefix('.').unwrap_or(text)).and_then(|steps| {
        let is_plain = |step: &path::Step| matches!(step.selector, Selector::Bare | Selector::Any);
        steps.iter().all(is_plain).then_some(steps).ok_or("it takes no filter and no position")
    });
    match steps {
        Ok(steps) => Some(steps.into_iter().map(|step| step.name).collect()),
        Err(cause) => {
            let fault = item.span.error(format!("`{text}` is not a path for [outside]: {cause}"));
            item.fault(fault.help("write names with dots, as in \"PaymentTerms.Amount\""));
            None
        }
    }
}
