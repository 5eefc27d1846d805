//! Reads the rows for fields that hold no term, such as those of `[constants]` and `[unmapped]`,
//! into `Decision`s.

use termwise_runtime::Impact;

use super::{
    Judgement,
    envelope::{self, EnvelopeRow},
};
use crate::{
    model::{Model, TermId, ValueType},
    toml_file::{Item, Span},
};

/// A function that gives a field's value from terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Function {
    pub name: &'static str,
    /// The type of each term that it takes, where `None` is any. Its result has the type of the first.
    pub takes: &'static [Option<ValueType>],
    pub reason: &'static str,
}

const NUMBERS: &[Option<ValueType>] = &[Some(ValueType::Decimal); 2];

const FUNCTIONS: [Function; 8] = [
    Function {
        name: "vat-scheme",
        takes: &[Some(ValueType::String)],
        reason: "the scheme that the VAT number's country implies",
    },
    Function {
        name: "account-scheme",
        takes: &[Some(ValueType::String)],
        reason: "the scheme that the account number's form implies",
    },
    Function {
        name: "checked-account-scheme",
        takes: &[Some(ValueType::String)],
        reason: "the scheme that the account number's form implies",
    },
    Function {
        name: "tax-amount",
        takes: NUMBERS,
        reason: "the tax on this amount at its rate, which the target needs",
    },
    Function {
        name: "sum",
        takes: NUMBERS,
        reason: "the sum of this and another term, which the target needs",
    },
    Function {
        name: "product",
        takes: NUMBERS,
        reason: "the product of this and another term, which the target needs",
    },
    Function {
        name: "copy",
        takes: &[None],
        reason: "the target needs this value in a second place",
    },
    Function {
        name: "position",
        takes: &[],
        reason: "the item's position in its list, which the target needs",
    },
];

/// What becomes of a value that no term holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Loss {
    pub reason: String,
    /// If such a value makes reading refuse the document, this lists the values that are still
    /// allowed.
    pub refused_unless: Option<Vec<String>>,
}

impl Function {
    /// The form of this function that gives nothing for a malformed value, if it has one. A leftover
    /// compares with that, so a document's claim that a malformed number is an IBAN is kept.
    pub fn checked(self) -> Self {
        let is_checked_form = |other: &Self| other.name.strip_prefix("checked-") == Some(self.name);
        FUNCTIONS.into_iter().find(is_checked_form).unwrap_or(self)
    }

    /// Whether it rounds its result to two decimals.
    pub fn rounds(self) -> bool {
        matches!(self.name, "tax-amount" | "product")
    }
}

impl Loss {
    pub fn new(reason: impl Into<String>) -> Self {
        Self { reason: reason.into(), refused_unless: None }
    }
}

/// The fields that a row covers, recorded so that a change in the schema is noticed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    /// One field, of this JSON type.
    Leaf(String),
    /// Every field within that has no other row. The digest is of all fields within.
    Subtree(String),
    /// Any field at the path, whatever its type.
    Any,
}

/// The unit of the amount in a field that holds no term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    /// That of the terms.
    Whole,
    /// The currency's minor unit.
    Minor,
}

impl Unit {
    /// Reads a row's `transform`.
    fn read(item: &Item<'_>) -> Self {
        match item.get("transform").and_then(|row| row.word(&["minor-units"])) {
            Some(_) => Self::Minor,
            None => Self::Whole,
        }
    }
}

/// What a field is, if it holds no term.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Role {
    Constant {
        value: String,
        unconfirmed: Option<String>,
    },
    Restated(TermId, Unit),
    /// `from` has, for each argument, the terms to try in turn.
    Implied {
        function: Function,
        from: Vec<Vec<TermId>>,
        confirmed: Vec<String>,
        unit: Unit,
    },
    Envelope(EnvelopeRow),
    Unmapped(Loss, Extent),
    /// Set by a filter: the patterns that the field matches.
    Matched(Vec<String>),
}

/// A row outside `[terms]`.
#[derive(Clone, Debug)]
pub(crate) struct Decision {
    pub path: String,
    pub role: Role,
    pub judgement: Judgement,
    pub span: Span,
}

/// The rows of all sections under `parent` that give fields their roles.
pub(super) fn decisions(parent: &Item<'_>, model: &Model) -> Vec<Decision> {
    let decision = |item: &Item<'_>, path: &str, role: Role| Decision {
        path: path.to_owned(),
        role,
        judgement: Judgement { impact: item.impact(), ..Judgement::default() },
        span: item.span.clone(),
    };
    let mut decisions = Vec::new();
    for item in parent.section("constants") {
        decisions.extend(constant(&item).map(|role| decision(&item, &item.key, role)));
    }
    for item in parent.section("restated") {
        let Some(term) = model.find(&item.key, &item) else { continue };
        for row in item.one_or_many() {
            if row.is_table() {
                row.only_keys(&["path", "transform"]);
            }
            let path = row.text_or("path").unwrap_or_default();
            decisions.push(decision(&row, &path, Role::Restated(term, Unit::read(&row))));
        }
    }
    for item in parent.section("implied") {
        decisions.extend(implied(&item, model).map(|role| decision(&item, &item.key, role)));
    }
    for item in parent.section("envelope") {
        decisions.extend(envelope::row(&item).map(|(row, judgement)| Decision {
            path: item.key.clone(),
            role: Role::Envelope(row),
            judgement,
            span: item.span.clone(),
        }));
    }
    decisions.extend(parent.section("refused").iter().map(refused));
    decisions.extend(parent.section("unmapped").iter().flat_map(|item| unmapped(item, model)));
    decisions
}

fn refused(item: &Item<'_>) -> Decision {
    if item.is_table() {
        item.only_keys(&["reason", "unless"]);
    }
    let unless: Vec<_> = item.many("unless").iter().filter_map(Item::scalar).collect();
    let loss =
        Loss { reason: item.reason().unwrap_or_default(), refused_unless: Some(unless.clone()) };
    Decision {
        path: item.key.clone(),
        role: Role::Unmapped(loss, Extent::Any),
        judgement: Judgement { impact: Some(Impact::Material), same_as: Vec::new(), unless },
        span: item.span.clone(),
    }
}

/// Returns the decisions of a row of `[unmapped]`. A row may be a list, to give the fields of one
/// object different reasons.
fn unmapped(row: &Item<'_>, model: &Model) -> Vec<Decision> {
    let mut decisions = Vec::new();
    for item in row.one_or_many() {
        if item.is_table() {
            item.only_keys(
                &[&["reason", "type", "fields", "digest"], &Judgement::KEYS[..]].concat(),
            );
        }
        let (loss, judgement) =
            (Loss::new(item.reason().unwrap_or_default()), Judgement::read(&item, model));
        let mut decide = |path: String, extent: Extent, place: &Item<'_>| {
            let (role, judgement) = (Role::Unmapped(loss.clone(), extent), judgement.clone());
            decisions.push(Decision { path, role, judgement, span: place.span.clone() });
        };
        let (json_type, digest) = (item.optional_text("type"), item.optional_text("digest"));
        let is_for_several = digest.is_some() || item.get("fields").is_some();
        if json_type.is_some() && is_for_several {
            let fault = item.span.error("`type` has no effect beside `fields` or `digest`");
            item.fault(
                fault.help("remove it; a field states its type as \"rate: number\"").warning(),
            );
        }
        if let Some(digest) = digest {
            decide(item.key.clone(), Extent::Subtree(digest), &item);
        } else if !is_for_several {
            decide(item.key.clone(), Extent::Leaf(json_type.unwrap_or("string".to_owned())), &item);
        }
        for field in item.many("fields") {
            let text = field.text().unwrap_or_default();
            let (path, json_type) = text.rsplit_once(": ").unwrap_or((&text, "string"));
            decide(format!("{}.{path}", item.key), Extent::Leaf(json_type.to_owned()), &field);
        }
    }
    decisions
}

fn constant(item: &Item<'_>) -> Option<Role> {
    let value = if item.is_table() {
        item.only_keys(&["value", "unconfirmed", "impact"]);
        item.required("value")?.scalar()?
    } else {
        item.scalar()?
    };
    Some(Role::Constant { value, unconfirmed: item.optional_text("unconfirmed") })
}

fn implied(item: &Item<'_>, model: &Model) -> Option<Role> {
    item.only_keys(&["by", "from", "confirmed", "impact", "transform"]);
    let name = item.required_text("by")?;
    let Some(function) = FUNCTIONS.into_iter().find(|function| function.name == name) else {
        item.fault(
            item.span
                .error(format!("unknown function `{name}`"))
                .nearest(&name, FUNCTIONS.map(|function| function.name)),
        );
        return None;
    };
    let argument = |text: &String| {
        text.split('|').map(|id| model.find(id.trim(), item)).collect::<Option<Vec<_>>>()
    };
    let from: Vec<_> = item.texts("from").iter().map(argument).collect::<Option<_>>()?;
    if from.len() != function.takes.len()
        || from.iter().zip(function.takes).any(|(terms, wanted)| {
            terms
                .iter()
                .any(|id| id.is_group() || (wanted.is_some() && model[*id].value_type() != *wanted))
        })
    {
        item.fault(item.span.error(format!("`{name}` cannot take these terms")).help(format!(
                "`from` must name terms of these types: {}",
                Vec::from_iter(
                    function.takes.iter().map(|wanted| wanted.map_or("any", ValueType::name))
                )
                .join(", ")
            )));
        return None;
    }
    Some(Role::Implied {
        function,
        from,
        confirmed: item.texts("confirmed"),
        unit: Unit::read(item),
    })
}
