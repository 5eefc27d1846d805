//! A format's folder.

use std::collections::BTreeSet;

use quote::quote;

use super::{
    Files,
    code::Source,
    document::Module,
    functions::{Functions, codes_name},
    types,
};
use crate::{
    Error,
    analysis::{Analysis, Format},
    identifier,
    model::Model,
};

pub(super) fn emit(analysis: &Analysis, format: &Format) -> Result<Files, Error> {
    let mut files = Files::new();
    let (name, model) = (&format.schemas.name, analysis.model.as_ref());
    let mut add = |file: &str, text: String| {
        files.insert(format!("generated/src/{}/{file}.rs", identifier::snake(name)), text)
    };
    let (mut readers, mut writers) = (Functions::default(), Functions::default());
    let mut private = Vec::new();
    for document in &format.schemas.documents {
        add(
            &identifier::snake(&document.name),
            Module { format, document, model, readers: &mut readers, writers: &mut writers }
                .emit()?,
        );
    }
    let tables: BTreeSet<_> = format
        .plans
        .iter()
        .flat_map(|plan| plan.root.all_claims())
        .filter_map(|claim| claim.row.codes.as_deref())
        .collect();
    if !tables.is_empty() {
        private.push(("codes", codes(analysis, &tables)?));
    }
    if !format.plans.is_empty() {
        private.push((
            "read",
            readers.finish(&format!(
                "From `{name}` documents to terms, as `mappings/{name}.toml` says."
            ))?,
        ));
    }
    private.push(("types", types::emit(format, model)?));
    if format.plans.iter().any(|plan| plan.used.write) {
        private.push((
            "write",
            writers.finish(&format!(
                "From terms to `{name}` documents, as `mappings/{name}.toml` says."
            ))?,
        ));
    }
    let mut source = Source::new(&format!(
        "The `{name}` format. Its documents share their types, which this module and each of theirs export."
    ));
    let lines = |lines: Vec<String>| lines.join("\n");
    source.text(lines(private.iter().map(|(module, _)| format!("mod {module};")).collect()));
    source.text(lines(
        format
            .schemas
            .documents
            .iter()
            .map(|document| format!("pub mod {};", identifier::snake(&document.name)))
            .collect(),
    ));
    source.text("pub use types::*;".to_owned());
    if let Some(model) = model {
        registry_entry(format, model, &mut source);
    }
    add("mod", source.finish()?);
    private.into_iter().for_each(|(module, text)| drop(add(module, text)));
    Ok(files)
}

fn codes(analysis: &Analysis, tables: &BTreeSet<&str>) -> Result<String, Error> {
    let mut source = Source::new("Code tables, from `mappings/codes/`.");
    source.import("termwise_runtime::mapping", "Code");
    source.import("termwise_runtime::mapping", "Codes");
    for (name, table) in analysis.codes.iter().filter(|(name, _)| tables.contains(name.as_str())) {
        let open = format!(
            "pub(super) static {}: Codes = Codes {{ name: {name:?}, keeps_others: {}, rows: &[",
            codes_name(name),
            table.keeps_others
        );
        source.rows(
            &open,
            table
                .rows
                .iter()
                .map(|(variant, word, code)| format!("Code::{variant}({word:?}, {code:?})")),
            "] };",
        );
    }
    source.finish()
}

fn registry_entry(format: &Format, model: &Model, source: &mut Source) {
    let mut documents: Vec<_> = format.schemas.documents.iter().collect();
    // A document with a condition is tried before the one that takes the rest.
    documents.sort_by_key(|document| {
        !format
            .plans
            .iter()
            .any(|plan| plan.used.document == document.name && plan.used.when.is_some())
    });
    let (name, kinds) = (
        &format.schemas.name,
        documents.iter().map(|document| super::code::ident(&identifier::snake(&document.name))),
    );
    let hints = format.schemas.overlay.hints.iter().map(|(at, hint)| quote!((#at, #hint)));
    source.item(quote! {
        pub(crate) static FORMAT: termwise_runtime::Format<crate::terms::Invoice> = termwise_runtime::Format {
            name: #name, kinds: &[#(#kinds::KIND),*], hints: &[#(#hints),*], mapped: MAPPED,
        };
    });
    let row = |id: crate::model::TermId| {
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
    let Some(table) =
        format.table.as_ref().filter(|_| format.plans.iter().any(|plan| plan.used.write))
    else {
        return;
    };
    let arms = table.absent.iter().map(|(absent, (reason, _))| {
        let ids = model
            .terms
            .keys()
            .filter(|id| {
                model.route(**id).contains(absent)
                    && (*id == absent || !table.absent.contains_key(id))
            })
            .map(|id| id.to_string());
        quote!(#(#ids)|* => #reason,)
    });
    let otherwise = "the target has no place for this here";
    source.item(match table.absent.is_empty() {
        true => quote!(fn why_absent(_: &str) -> &'static str { #otherwise }),
        false => quote!(fn why_absent(term: &str) -> &'static str { match term { #(#arms)* _ => #otherwise } }),
    });
}
