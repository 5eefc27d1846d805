//! Code tables whose words give a VAT category together with its rate and its exemption reason, as
//! in `FULL = { category = "S", rate = 24 }`.
//!
//! Such a table is short for several plain ones, and the row that names it is short for several
//! rows: its own, and a `copy` for each further column. `plan::words` takes it from there.

use std::collections::BTreeMap;

use termwise_runtime::{Decimal, mapping::EXEMPT_CATEGORIES};

use super::{Row, Table, Transform, Use, codes::CodeTable};
use crate::{
    model::{Derivation, Model, TermId},
    toml_file::Item,
};

/// What a word may give beside its category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Column {
    Rate,
    Reason,
    ReasonCode,
}

impl Column {
    /// Its key in a row of a code table.
    pub fn key(self) -> &'static str {
        match self {
            Self::Rate => "rate",
            Self::Reason => "reason",
            Self::ReasonCode => "reason-code",
        }
    }

    /// The name of the plain code table that this column of `table` makes.
    pub fn table_name(self, table: &str) -> String {
        format!("{} of {table}", self.key())
    }

    /// The term that it gives, if `category` is the term of a VAT category.
    pub fn term(self, category: TermId, model: &Model) -> Option<TermId> {
        let mut triples = model.derivations.values().flat_map(|derivation| match derivation {
            Derivation::Breakdown { into, parts } => {
                parts.iter().map(|(_, part)| *part).chain([*into]).collect::<Vec<_>>()
            }
            _ => Vec::new(),
        });
        let [_, _, rate] = triples.find(|triple| triple[1] == category)?;
        match self {
            Self::Rate => Some(rate),
            Self::Reason => model.standard_term(120),
            Self::ReasonCode => model.standard_term(121),
        }
    }
}

/// What a word stands for. In a plain row, that is only a code.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Meaning {
    pub code: String,
    rate: Option<Decimal>,
    reason: Option<String>,
    reason_code: Option<String>,
}

impl Meaning {
    pub fn plain(code: String) -> Self {
        Self { code, ..Self::default() }
    }

    /// Reads a value such as `{ category = "S", rate = 24 }`.
    pub fn read(item: &Item<'_>) -> Option<Self> {
        item.only_keys(&["category", "rate", "reason", "reason-code"]);
        let rate = item.get("rate").and_then(|row| {
            let rate = row.scalar()?.parse::<Decimal>().ok();
            if rate.is_none() {
                row.fault(row.span.error("a rate must be a number").help("write rate = 25.5"));
            }
            rate
        });
        let meaning = Self {
            code: item.required_text("category")?,
            rate,
            reason: item.optional_text("reason"),
            reason_code: item.optional_text("reason-code"),
        };
        let has_reason = meaning.reason.is_some() || meaning.reason_code.is_some();
        if has_reason && !EXEMPT_CATEGORIES.contains(&meaning.code.as_str()) {
            let message = format!("the category {} has no exemption reason", meaning.code);
            let help = format!("remove it; only {} have one", EXEMPT_CATEGORIES.join(", "));
            item.fault(item.span.error(message).help(help));
        }
        Some(meaning)
    }

    /// Its values beside the code.
    pub fn columns(&self) -> Vec<(Column, String)> {
        let all = [
            (Column::Rate, self.rate.map(|rate| rate.to_string())),
            (Column::Reason, self.reason.clone()),
            (Column::ReasonCode, self.reason_code.clone()),
        ];
        all.into_iter().filter_map(|(column, value)| Some((column, value?))).collect()
    }
}

impl Row {
    /// Whether one field gives the row's word by itself, so that other rows can read it too.
    pub fn has_whole_word(&self) -> bool {
        self.join.is_none()
            && !self.echo
            && !matches!(self.transform, Some(Transform::Prefix(_)))
            && self.form.as_ref().is_none_or(|form| form.around.len() == 2)
    }
}

impl Table {
    /// Adds a row for each further term that a tax code gives. It comes after the term's own rows.
    pub fn with_tax_rows(mut self, model: &Model, codes: &BTreeMap<String, CodeTable>) -> Self {
        for used in &mut self.uses {
            for (term, row) in tax_rows(used, model, codes) {
                let rows = used.terms.entry(term).or_default();
                // Two categories on one field, such as BT-118 and BT-151, share their reason.
                let is_same = |known: &Row| {
                    (&known.path, &known.codes, &known.when) == (&row.path, &row.codes, &row.when)
                };
                if !rows.iter().any(is_same) {
                    rows.push(row);
                }
            }
        }
        self
    }
}

fn tax_rows(used: &Use, model: &Model, codes: &BTreeMap<String, CodeTable>) -> Vec<(TermId, Row)> {
    let mut added = Vec::new();
    for (category, rows) in &used.terms {
        for row in rows.iter().filter(|row| row.has_whole_word()) {
            let Some(table) = row.codes.as_ref().and_then(|name| codes.get(name)) else { continue };
            for column in table.columns.keys() {
                let Some(term) = column.term(*category, model) else { continue };
                let copy = Row {
                    path: whole_path(used, model, *category, &row.path),
                    span: row.span.clone(),
                    codes: row.codes.clone(),
                    column: Some(*column),
                    copy: true,
                    transform: row.transform,
                    form: row.form.clone(),
                    impact: row.impact,
                    unconfirmed: row.unconfirmed.clone(),
                    when: row.when.clone(),
                    beside: row.beside,
                    ..Row::default()
                };
                added.push((term, copy));
            }
        }
    }
    added
}

/// The path of a row of `term`, with its group named, so that a term of another group can use it.
fn whole_path(used: &Use, model: &Model, term: TermId, path: &str) -> String {
    let mut groups = model.route(term).into_iter().rev().skip(1);
    match groups.find(|group| used.terms.contains_key(group)) {
        Some(group) if path == "." || path.starts_with(".[") => format!("{group}{}", &path[1..]),
        Some(group) if path.starts_with('.') => format!("{group}{path}"),
        _ => path.to_owned(),
    }
}
