//! A format's folder.

use std::collections::BTreeMap;

use super::{
    Files,
    code::Source,
    codes,
    document::{Mappers, Module},
    layout,
    mapper::{self, access},
    types,
};
use crate::{
    Error,
    analysis::{Analysis, Format},
    identifier,
    model::{Model, TermId},
    table::Table,
};

pub(super) fn emit(analysis: &Analysis, format: &Format) -> Result<Files, Error> {
    let mut files = Files::new();
    let (name, model) = (&format.schemas.name, analysis.model.as_ref());
    let mut add = |file: &str, text: String| {
        files.insert(format!("generated/src/{}/{file}.rs", identifier::snake(name)), text)
    };
    let (mut mappers, mut private) = (Mappers::default(), Vec::new());
    for document in &format.schemas.documents {
        add(
            &identifier::snake(&document.name),
            Module { analysis, format, document }.emit(&mut mappers)?,
        );
    }
    let Mappers { readers, writers, reasons, rules } = mappers;
    let tables = &format.schemas.names.words;
    if !tables.is_empty() {
        add("codes", codes::of_format(analysis, format)?);
    }
    if !format.plans.is_empty() {
        private.push("read");
        add("read/impacts", super::impacts::emit(format)?);
        let doc = format!("From `{name}` documents to terms, as `mappings/{name}.toml` says.");
        let why = if reasons.is_empty() { "" } else { "\npub(super) mod why;" };
        for (file, text) in readers.finish(&doc, Some(&format!("pub(super) mod impacts;{why}")))? {
            add(&format!("read/{file}"), text);
        }
    }
    if !reasons.is_empty() {
        add("read/why", reasons.finish()?);
    }
    private.push("types");
    add("types", types::emit(format, model)?);
    if format.plans.iter().any(|plan| plan.used.write) {
        private.push("write");
        for (file, text) in writers.finish(
            &format!("From terms to `{name}` documents, as `mappings/{name}.toml` says."),
            None,
        )? {
            add(&format!("write/{file}"), text);
        }
    }
    let mut source = Source::new(&format!(
        "The `{name}` format. Its documents share their types, which this module and each of theirs export."
    ));
    let lines = |lines: Vec<String>| lines.join("\n");
    source.text(lines(private.iter().map(|module| format!("mod {module};")).collect()));
    source.text(lines(
        format
            .schemas
            .documents
            .iter()
            .map(|document| format!("pub mod {};", identifier::snake(&document.name)))
            .chain((!tables.is_empty()).then(|| "pub mod codes;".to_owned()))
            .collect(),
    ));
    source.text("pub use types::*;".to_owned());
    if let Some(model) = model {
        registry_entry(format, model, rules.as_deref(), &mut source);
    }
    add("mod", source.finish()?);
    Ok(files)
}

fn registry_entry(format: &Format, model: &Model, rules: Option<&str>, source: &mut Source) {
    let mut documents: Vec<_> = format.schemas.documents.iter().collect();
    // A document with a condition is tried before the one that takes the rest.
    documents.sort_by_key(|document| {
        !format
            .plans
            .iter()
            .any(|plan| plan.used.document == document.name && !plan.used.when.is_always())
    });
    let kinds: Vec<_> = documents
        .iter()
        .map(|document| format!("{}::KIND", identifier::snake(&document.name)))
        .collect();
    let hints: Vec<_> =
        format.schemas.overlay.hints.iter().map(|hint| format!("{hint:?}")).collect();
    let fields = [
        format!("name: {:?},", format.schemas.name),
        layout::filled("kinds: &[", &kinds, "],"),
        layout::filled("hints: &[", &hints, "],"),
        "mapped: MAPPED,".to_owned(),
        format!("rules: {},", rules.unwrap_or("|_, _| {}")),
    ];
    let head = "pub(crate) static FORMAT: termwise_runtime::Format<crate::terms::Invoice> = termwise_runtime::Format";
    source.text(layout::block(head, &fields) + ";");
    let row = |id: TermId| {
        let places = super::coverage::places(format, id);
        let places =
            if places.is_empty() && !id.is_group() { vec![(String::new(), false)] } else { places };
        places
            .into_iter()
            .map(move |(path, unconfirmed)| format!("Mapped(\"{id}\", {path:?}, {unconfirmed})"))
    };
    let rows = model.terms.keys().filter(|_| format.table.is_some()).flat_map(|id| row(*id));
    source.import("termwise_runtime::registry", "Mapped");
    source.rows("const MAPPED: &[Mapped] = &[", rows, "];");
    let Some(table) = &format.table else { return };
    let is_written = format.plans.iter().any(|plan| plan.used.write);
    for item in signs(table).into_iter().chain(is_written.then(|| target(format, table, model))) {
        mapper::import_used(&item, "self", source);
        source.text(item);
    }
}

fn ids<'a>(all: impl IntoIterator<Item = &'a TermId>) -> Vec<String> {
    all.into_iter().map(|id| format!("{}.id", access::id(*id))).collect()
}

fn signs(table: &Table) -> Option<String> {
    let credit = table.credit_by_sign.as_ref()?;
    let fields = [
        format!("quantity: {}.id,", access::id(credit.quantity)),
        layout::filled("prices: &[", &ids(&credit.prices), "],"),
        format!("turns_prices: {},", credit.turns_prices),
    ];
    Some(layout::block("const SIGNS: mapping::Signs = mapping::Signs", &fields) + ";")
}

/// What must not be dropped, and why the format has no place for a term.
fn target(format: &Format, table: &Table, model: &Model) -> String {
    let mut absent = BTreeMap::<&str, Vec<TermId>>::new();
    for id in model.terms.keys() {
        let rows = || format.plans.iter().filter_map(|plan| plan.used.terms.get(id)).flatten();
        let read_only =
            rows().find_map(|row| row.read_only.as_ref()).filter(|_| rows().all(|row| !row.write));
        let declared = model
            .route(*id)
            .iter()
            .rev()
            .find_map(|own| table.absent.get(own))
            .map(|(reason, _)| reason);
        let rest = table.rest_absent.as_ref().filter(|_| rows().next().is_none() && !id.is_group());
        read_only
            .or(declared)
            .or(rest)
            .into_iter()
            .for_each(|reason| absent.entry(reason).or_default().push(*id));
    }
    let essential =
        model.terms.values().filter(|term| term.essential || table.essential.contains(&term.id));
    let row = |(reason, terms): (&&str, &Vec<TermId>)| {
        layout::filled("(", &[layout::filled("&[", &ids(terms), "]"), format!("{reason:?}")], ")")
    };
    let fields = [
        layout::filled("essential: &[", &ids(essential.map(|term| &term.id)), "],"),
        layout::filled("absent: &[", &absent.iter().map(row).collect::<Vec<_>>(), "],"),
    ];
    layout::block("const TARGET: mapping::Target = mapping::Target", &fields) + ";"
}
