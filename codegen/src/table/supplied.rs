//! Reads the rows for values that no field holds: `[assumed]`, `[doubts]`, `[variants]` and
//! `[credit-by-sign]`.

use termwise_runtime::Impact;

use super::when::When;
use crate::model::ValueType;
use crate::{
    model::{Model, TermId},
    toml_file::{Item, Span},
};

#[derive(Clone, Debug)]
pub(crate) enum Source {
    Value(String),
    Term(TermId),
}

/// A value that reading gives a term which the document lacks.
#[derive(Clone, Debug)]
pub(crate) struct Assumption {
    pub term: TermId,
    pub part: Option<&'static str>,
    pub source: Source,
    pub when: When,
    pub reason: String,
    pub span: Span,
}

/// A case in which it is unconfirmed what a term's value means.
#[derive(Clone, Debug)]
pub(crate) struct Doubt {
    pub term: TermId,
    pub when: When,
    pub reason: String,
    /// If it is material, the doubt stops the gate as a loss does.
    pub impact: Option<Impact>,
    pub span: Span,
}

/// The codes of a term that a union's variant stands for. Reading gives the first.
#[derive(Clone, Debug)]
pub(crate) struct Variant {
    pub path: String,
    pub term: TermId,
    pub codes: Vec<String>,
    pub span: Span,
}

/// A format whose credit note is an invoice with negative amounts.
#[derive(Clone, Debug)]
pub(crate) struct CreditBySign {
    /// The amount whose sign distinguishes a credit note from an invoice.
    pub total: TermId,
    /// The terms of the type code, a line's quantity, and its prices.
    pub kind: TermId,
    pub quantity: TermId,
    pub prices: Vec<TermId>,
    pub turns_prices: bool,
}

pub(super) fn assumptions(parent: &Item<'_>, model: &Model) -> Vec<Assumption> {
    let assumption = |item: &Item<'_>| {
        let (id, name) = item.key.split_once('.').unzip();
        let term = model.find(id.unwrap_or(&item.key), item)?;
        let part = model[term].parts().iter().copied().find(|part| Some(*part) == name);
        if part != name || term.is_group() || model[term].is_repeated() {
            let fault = item.span.error(format!("`{}` cannot be assumed", item.key));
            item.fault(
                fault
                    .help("name a term that has one value, or a part of it as in \"BT-49.scheme\""),
            );
            return None;
        }
        if item.many("from").len() + item.many("value").len() > 1 {
            let fault =
                item.span.error(format!("`{}` can be assumed from only one source", item.key));
            item.fault(
                fault.help("give one `value` or one term in `from`; a list of rows gives several"),
            );
        }
        let (source, usual) = match (item.is_table(), model.find_all(item, "from").pop()) {
            (_, Some(other)) => {
                (Source::Term(other), format!("the document has none, so it is taken from {other}"))
            }
            (is_table, None) => {
                let value =
                    if is_table { item.required("value")?.scalar()? } else { item.scalar()? };
                (
                    Source::Value(value),
                    "the document has none, and this is the table's default".to_owned(),
                )
            }
        };
        if item.is_table() {
            item.only_keys(&["value", "from", "when", "unless", "reason"]);
        }
        let (when, reason) =
            (When::read(item, "", model), item.optional_text("reason").unwrap_or(usual));
        Some(Assumption { term, part, source, when, reason, span: item.span.clone() })
    };
    parent
        .section("assumed")
        .iter()
        .flat_map(Item::one_or_many)
        .filter_map(|item| assumption(&item))
        .collect()
}

pub(super) fn doubts(parent: &Item<'_>, model: &Model) -> Vec<Doubt> {
    let doubt = |item: &Item<'_>| {
        item.only_keys(&["reason", "when", "unless", "impact"]);
        let (term, when) = (model.find(&item.key, item)?, When::read(item, "", model));
        Some(Doubt {
            term,
            when,
            reason: item.reason()?,
            impact: item.impact(),
            span: item.span.clone(),
        })
    };
    let rows = parent.section("doubts");
    rows.iter().flat_map(Item::one_or_many).filter_map(|item| doubt(&item)).collect()
}

pub(super) fn variants(parent: &Item<'_>, model: &Model) -> Vec<Variant> {
    let variant = |item: &Item<'_>| {
        let rows = item.rows();
        let term = rows.first().and_then(|row| model.find(&row.key, row));
        let codes = rows.first().map(|row| item.texts(&row.key)).unwrap_or_default();
        let term = term.filter(|term| {
            rows.len() == 1 && model[*term].is_plain(ValueType::String) && !codes.is_empty()
        });
        if term.is_none() {
            let fault = item.span.error("a variant's row must list the codes of exactly one term");
            item.fault(fault.help("write \"document.<CreditNote>\" = { BT-3 = [\"381\"] }"));
        }
        Some(Variant { path: item.key.clone(), term: term?, codes, span: item.span.clone() })
    };
    parent.section("variants").iter().filter_map(variant).collect()
}

pub(super) fn credit_by_sign(root: &Item<'_>, model: &Model) -> Option<CreditBySign> {
    let item = root.get("credit-by-sign")?;
    item.only_keys(&["total", "negative"]);
    let total = model.find(&item.required_text("total")?, &item)?;
    if !model[total].is_plain(ValueType::Decimal) || !model.repeats(total).is_empty() {
        item.fault(
            item.span.error(format!("{total} is not a total")).help("write total = \"BT-112\""),
        );
        return None;
    }
    let negative = item.get("negative").and_then(|row| row.word(&["quantity", "price"]));
    Some(CreditBySign {
        total,
        kind: model.find("BT-3", &item)?,
        quantity: model.find("BT-129", &item)?,
        prices: [146, 147, 148]
            .into_iter()
            .filter_map(|number| model.standard_term(number))
            .collect(),
        turns_prices: negative == Some("price"),
    })
}
