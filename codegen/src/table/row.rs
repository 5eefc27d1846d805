//! One row of a table's `[terms]`.

use crate::{
    model::{Model, TermId},
    toml_file::{Item, Span},
};

/// Each transform's name.
const TRANSFORMS: [(&str, Transform); 6] = [
    ("date", Transform::Date),
    ("date-time", Transform::DateTime),
    ("fraction", Transform::Fraction),
    ("integer", Transform::Integer),
    ("hash-prefix", Transform::Prefix("Hash")),
    ("colon-prefix", Transform::Prefix("Colon")),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Transform {
    Date,
    DateTime,
    Fraction,
    Integer,
    /// The runtime's name for the kind of prefix.
    Prefix(&'static str),
}

/// A row that holds only while a code is, or is not, one of those listed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct When {
    pub term: TermId,
    pub among: Vec<String>,
    pub negated: bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub path: String,
    pub span: Span,
    pub codes: Option<String>,
    pub transform: Option<Transform>,
    pub unconfirmed: Option<String>,
    pub default: Option<String>,
    pub once: bool,
    pub required: bool,
    pub write: bool,
    pub when: Option<When>,
    pub beside: Option<TermId>,
    pub parts: Vec<(&'static str, Row)>,
}

/// A term's rows: its place, and then its fallbacks.
pub(super) fn rows(item: &Item<'_>, id: TermId, model: &Model) -> Vec<Row> {
    let items = item.one_or_many();
    if items.is_empty() || (id.is_group() && items.len() > 1) {
        item.fault(
            item.span
                .error(format!("{id} needs a path, and a group takes no fallbacks"))
                .help(format!("write {id} = \"path\"")),
        );
    }
    let mut rows: Vec<_> = items
        .iter()
        .filter_map(|item| row(item, model, model[id].parts(), id.is_group()))
        .collect();
    if let Some(first) = rows.first_mut() {
        first.write = true;
    }
    rows
}

fn row(item: &Item<'_>, model: &Model, parts: &[&'static str], is_group: bool) -> Option<Row> {
    let plain = Row { path: item.text_or("path")?, span: item.span.clone(), ..Row::default() };
    if !item.is_table() {
        return Some(plain);
    }
    let options = [
        "path",
        "codes",
        "transform",
        "unconfirmed",
        "default",
        "once",
        "required",
        "write",
        "when",
        "unless",
        "beside",
    ];
    item.only_keys(&[if is_group { &options[..1] } else { &options }, parts].concat());
    let transform = item.optional_text("transform").and_then(|name| {
        let found = TRANSFORMS.iter().find(|(known, _)| *known == name);
        if found.is_none() {
            item.fault(
                item.span
                    .error(format!("unknown transform `{name}`"))
                    .nearest(&name, TRANSFORMS.map(|(name, _)| name)),
            );
        }
        Some(found?.1)
    });
    let mut row = Row {
        codes: item.optional_text("codes"),
        transform,
        unconfirmed: item.optional_text("unconfirmed"),
        default: item.optional_text("default"),
        once: item.flag("once"),
        required: item.flag("required"),
        write: item.flag("write"),
        when: when(item, model),
        beside: model.find_all(item, "beside").pop(),
        parts: parts
            .iter()
            .filter_map(|part| Some((*part, row(&item.get(part)?, model, &[], false)?)))
            .collect(),
        ..plain
    };
    // An identifier is no code; its scheme is.
    if let Some((_, scheme)) =
        row.parts.iter_mut().find(|(part, scheme)| *part == "scheme" && scheme.codes.is_none())
    {
        scheme.codes = row.codes.take();
    }
    Some(row)
}

/// The `when` or `unless` of a row or a document.
pub(super) fn when(item: &Item<'_>, model: &Model) -> Option<When> {
    let all: Vec<_> = ["when", "unless"]
        .iter()
        .flat_map(|key| item.section(key).into_iter().map(move |row| (row, *key == "unless")))
        .collect();
    let (row, negated) = all.first()?;
    let term = model.find(&row.key, row)?;
    if all.len() > 1 || model[term].rust != "String" || model[term].is_repeated() {
        item.fault(
            row.span
                .error("a condition takes one term that holds a code")
                .help("write when = { BT-3 = [\"381\"] }"),
        );
        return None;
    }
    Some(When {
        term,
        among: row.one_or_many().iter().filter_map(Item::text).collect(),
        negated: *negated,
    })
}
