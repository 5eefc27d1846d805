//! The rows for fields that hold no term.

use termwise_runtime::Impact;

use crate::{
    model::{Model, TermId},
    toml_file::{Item, Span},
};

const DEFAULTS: [&str; 6] = ["uuid", "now", "tool-name", "tool-version", "required", "optional"];

/// A function that gives a field's value from terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Function {
    pub name: &'static str,
    /// The Rust type of each term that it takes; an empty one is any. It gives the first's.
    pub takes: &'static [&'static str],
    pub reason: &'static str,
}

const NUMBERS: &[&str] = &["Decimal", "Decimal"];

const FUNCTIONS: [Function; 7] = [
    Function {
        name: "vat-scheme",
        takes: &["String"],
        reason: "the scheme that the VAT number's country implies",
    },
    Function {
        name: "account-scheme",
        takes: &["String"],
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
        takes: &[""],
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
    pub impact: Impact,
    /// If the document is refused for it: the values that are harmless.
    pub refused_unless: Option<Vec<String>>,
}

impl Loss {
    pub fn new(reason: impl Into<String>, impact: Impact) -> Self {
        Self { reason: reason.into(), impact, refused_unless: None }
    }
}

/// What a row says of the fields that it is for, so that a change of theirs is noticed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    /// One field, of this JSON type.
    Leaf(String),
    /// Every field within that has no other row. The digest is of all fields within.
    Subtree(String),
    /// Whatever is there.
    Any,
}

/// What a field is, if it holds no term.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Role {
    Constant {
        value: String,
        unconfirmed: Option<String>,
    },
    Restated(TermId),
    /// `from` has, for each argument, the terms to try in turn.
    Implied {
        function: Function,
        from: Vec<Vec<TermId>>,
        confirmed: Vec<String>,
    },
    /// How the command line makes a value: one of `DEFAULTS`.
    Envelope(String),
    Unmapped(Loss, Extent),
    /// Set by a filter: the patterns that the field matches.
    Matched(Vec<String>),
}

/// A row outside `[terms]`.
#[derive(Clone, Debug)]
pub(crate) struct Decision {
    pub path: String,
    pub role: Role,
    pub span: Span,
}

/// The rows of all sections under `parent` that give fields their roles.
pub(super) fn decisions(parent: &Item<'_>, model: &Model) -> Vec<Decision> {
    let mut decisions = Vec::new();
    let mut decide = |item: &Item<'_>, path: &str, role: Option<Role>| {
        decisions.extend(role.map(|role| Decision {
            path: path.to_owned(),
            role,
            span: item.span.clone(),
        }));
    };
    for item in parent.section("constants") {
        decide(&item, &item.key, constant(&item));
    }
    for item in parent.section("restated") {
        let role = model.find(&item.key, &item).map(Role::Restated);
        item.one_or_many()
            .iter()
            .for_each(|path| decide(path, &path.text().unwrap_or_default(), role.clone()));
    }
    for item in parent.section("implied") {
        decide(&item, &item.key, implied(&item, model));
    }
    for item in parent.section("envelope") {
        let default = item.text();
        if let Some(unknown) =
            default.as_ref().filter(|default| !DEFAULTS.contains(&default.as_str()))
        {
            item.fault(
                item.span
                    .error(format!("unknown envelope default `{unknown}`"))
                    .nearest(unknown, DEFAULTS),
            );
        }
        decide(&item, &item.key, default.map(Role::Envelope));
    }
    for item in parent.section("refused") {
        if item.is_table() {
            item.only_keys(&["reason", "unless"]);
        }
        let harmless = Some(item.many("unless").iter().filter_map(Item::scalar).collect());
        let loss = Loss {
            refused_unless: harmless,
            ..Loss::new(item.reason().unwrap_or_default(), Impact::Material)
        };
        decide(&item, &item.key, Some(Role::Unmapped(loss, Extent::Any)));
    }
    for item in parent.section("unmapped") {
        if item.is_table() {
            item.only_keys(&["reason", "type", "fields", "digest", "impact"]);
        }
        let loss =
            Loss::new(item.reason().unwrap_or_default(), item.impact().unwrap_or(Impact::Detail));
        let leaf = |json_type: &str| {
            Some(Role::Unmapped(loss.clone(), Extent::Leaf(json_type.to_owned())))
        };
        if let Some(digest) = item.optional_text("digest") {
            decide(&item, &item.key, Some(Role::Unmapped(loss.clone(), Extent::Subtree(digest))));
        } else if item.get("fields").is_none() {
            decide(
                &item,
                &item.key,
                leaf(item.optional_text("type").as_deref().unwrap_or("string")),
            );
        }
        for field in item.many("fields") {
            let text = field.text().unwrap_or_default();
            let (path, json_type) = text.rsplit_once(": ").unwrap_or((&text, "string"));
            decide(&field, &format!("{}.{path}", item.key), leaf(json_type));
        }
    }
    decisions
}

fn constant(item: &Item<'_>) -> Option<Role> {
    let value = if item.is_table() {
        item.only_keys(&["value", "unconfirmed"]);
        item.required("value")?.scalar()?
    } else {
        item.scalar()?
    };
    Some(Role::Constant { value, unconfirmed: item.optional_text("unconfirmed") })
}

fn implied(item: &Item<'_>, model: &Model) -> Option<Role> {
    item.only_keys(&["by", "from", "confirmed"]);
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
        || from.iter().zip(function.takes).any(|(terms, rust)| {
            terms
                .iter()
                .any(|id| id.is_group() || !(rust.is_empty() || model[*id].value_type() == *rust))
        })
    {
        item.fault(
            item.span.error(format!("`{name}` cannot take these terms")).help(format!(
                "`from` must name terms of these types: {}",
                function.takes.join(", ")
            )),
        );
        return None;
    }
    Some(Role::Implied { function, from, confirmed: item.texts("confirmed") })
}
