//! A format's folder: its types, its mappers, a module for each document, and its entry in the registry.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    Files,
    code::{SourceFile, doc, ident},
    codes, coverage,
    document::Module,
    impacts, mappers, signed_groups, types,
};
use crate::{
    Error,
    analysis::{Analysis, Format},
    identifier,
    mapper::{self, Mappers, Named, terms},
    model::{Model, TermId},
    runtime_features,
    rust::{FunctionId, Part},
    table::Table,
};

pub(super) fn emit(analysis: &Analysis, format: &Format) -> Result<Files, Error> {
    let mut files = Files::new();
    let (name, model) = (&format.schemas.name, analysis.model.as_ref());
    let mut add = |file: &str, text: String| {
        files.insert(format!("generated/src/{}/{file}.rs", identifier::snake(name)), text)
    };
    let described =
        model.map(|model| mapper::describe(format, model, &analysis.codes)).unwrap_or_default();
    let functions = described.functions.named();
    add("types", types::emit(format, model)?);
    let (mut private, mut public) = (BTreeSet::from(["types"]), Vec::new());
    for document in &format.schemas.documents {
        let mapper = described.documents.get(&document.name);
        let module =
            Module { format, document, has_model: model.is_some(), mapper, functions: &functions };
        add(&identifier::snake(&document.name), module.emit()?);
        public.push(ident(&identifier::snake(&document.name)));
    }
    if !format.schemas.names.words.is_empty() {
        add("codes", codes::of_format(analysis, format)?);
        public.push(ident("codes"));
    }
    if !format.plans.is_empty() {
        add("read/impacts", impacts::emit(format)?);
    }
    let exported = exported(&described);
    for direction in BTreeSet::from_iter(functions.iter().map(|named| named.direction)) {
        private.insert(direction.verb());
        for (file, text) in mappers::folder(name, direction, &functions, &exported)? {
            add(&format!("{}/{file}", direction.verb()), text);
        }
    }

    let mut root = SourceFile::new(&format!(
        "The `{name}` format. Its documents share one set of types, which this module and each document's module export."
    ));
    let private = private.into_iter().map(ident);
    root.item(quote!(#(mod #private;)*));
    root.item(quote!(#(pub mod #public;)*));
    root.item(quote!(
        pub use types::*;
    ));
    for feature in runtime_features::needed_by(format) {
        let docs = doc(&format!("This format needs the feature `{feature}` of termwise-runtime."));
        let constant = ident(&feature.to_uppercase());
        root.item(quote!(#docs const _: () = termwise_runtime::features::#constant;));
    }
    if let Some(model) = model {
        registry_entry(format, model, described.rules.map(|id| &functions[id.0]), &mut root);
    }
    add("mod", root.finish()?);
    Ok(files)
}

/// The functions that are called from outside their folder.
fn exported(described: &Mappers) -> BTreeSet<FunctionId> {
    let methods = described.documents.values().flat_map(|document| {
        [&document.into_terms]
            .into_iter()
            .chain(document.writing.iter().map(|writing| &writing.from_terms))
    });
    let function = |part| if let Part::Function(id) = part { Some(id) } else { None };
    methods.flat_map(Part::of_function).filter_map(function).chain(described.rules).collect()
}

fn registry_entry(
    format: &Format,
    model: &Model,
    rules: Option<&Named<'_>>,
    file: &mut SourceFile,
) {
    let mut documents: Vec<_> =
        format.schemas.documents.iter().map(|document| &document.name).collect();
    // A document with a condition is tried before the one that takes the rest.
    let has_condition = |name: &String| {
        format.plans.iter().any(|plan| plan.used.document == *name && !plan.used.when.is_always())
    };
    documents.sort_by_key(|name| !has_condition(name));
    let (name, modules) =
        (&format.schemas.name, documents.iter().map(|name| ident(&identifier::snake(name))));
    let hints =
        format.schemas.overlay.hints.iter().map(|(pointer, hint)| quote!((#pointer, #hint)));
    let rules =
        rules.map(|named| ident(named.name)).map_or(quote!(|_, _| {}), |name| quote!(read::#name));
    file.item(quote! {
        pub(crate) static FORMAT: termwise_runtime::Format<crate::terms::Invoice> = termwise_runtime::Format {
            name: #name,
            kinds: &[#(#modules::KIND),*],
            hints: &[#(#hints),*],
            mapped: MAPPED,
            rules: #rules,
        };
    });
    let rows = model
        .terms
        .keys()
        .filter(|_| format.table.is_some())
        .flat_map(|term| mapped(format, *term));
    file.import("termwise_runtime::registry", "Mapped");
    file.item(quote!(const MAPPED: &[Mapped] = &[#(#rows),*];));
    let Some(table) = &format.table else { return };
    if let Some(credit) = &table.credit_by_sign {
        let quantity = file.expr(&terms::id(credit.quantity), "self");
        let (prices, turns_prices) =
            (file.expr(&terms::ids(credit.prices.clone()), "self"), credit.turns_prices);
        file.import("termwise_runtime", "mapping");
        file.item(quote! {
            const SIGNS: mapping::Signs = mapping::Signs { quantity: #quantity.id, prices: #prices, turns_prices: #turns_prices };
        });
        format.plans.iter().for_each(|plan| signed_groups::add(plan, model, file));
    }
    if format.plans.iter().any(|plan| plan.used.write) {
        target(format, table, model, file);
    }
}

/// The registry's rows for a term: one for each of its places, or one that says that it has none.
fn mapped(format: &Format, term: TermId) -> Vec<TokenStream> {
    let (places, id) = (coverage::places(format, term), term.to_string());
    if places.is_empty() && !term.is_group() {
        return vec![quote!(Mapped::absent(#id))];
    }
    let row = |(path, is_unconfirmed): (String, bool)| match is_unconfirmed {
        true => quote!(Mapped::unconfirmed(#id, #path)),
        false => quote!(Mapped::at(#id, #path)),
    };
    places.into_iter().map(row).collect()
}

/// The constant that says what must not be dropped, and why the format has no place for a term.
fn target(format: &Format, table: &Table, model: &Model, file: &mut SourceFile) {
    let mut absent = BTreeMap::<&str, Vec<TermId>>::new();
    for term in model.terms.keys() {
        if let Some(reason) = why_not_written(format, table, model, *term) {
            absent.entry(reason).or_default().push(*term);
        }
    }
    let essential =
        model.terms.values().filter(|term| term.essential || table.essential.contains(&term.id));
    let essential = file.expr(&terms::ids(essential.map(|term| term.id)), "self");
    let lists: Vec<_> =
        absent.values().map(|all| file.expr(&terms::ids(all.clone()), "self")).collect();
    let reasons = absent.keys();
    file.import("termwise_runtime", "mapping");
    file.item(quote! {
        const TARGET: mapping::Target = mapping::Target { essential: #essential, absent: &[#((#lists, #reasons)),*] };
    });
}

fn why_not_written<'a>(
    format: &'a Format,
    table: &'a Table,
    model: &Model,
    term: TermId,
) -> Option<&'a String> {
    let rows = || format.plans.iter().filter_map(|plan| plan.used.terms.get(&term)).flatten();
    let read_only =
        rows().find_map(|row| row.read_only.as_ref()).filter(|_| rows().all(|row| !row.write));
    let declared = model
        .route(term)
        .iter()
        .rev()
        .find_map(|outer| table.absent.get(outer))
        .map(|(reason, _)| reason);
    let rest = table.rest_absent.as_ref().filter(|_| rows().next().is_none() && !term.is_group());
    read_only.or(declared).or(rest)
}
