//! `terms/ids.rs`: the typed id of each term, part and group.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    code::{SourceFile, ident, number},
    macro_rows::MacroCall,
};
use crate::{
    Error, identifier,
    mapper::terms::{Terms, id_name},
    model::{Model, Term},
};

pub(super) fn emit(model: &Model) -> Result<String, Error> {
    let mut file = SourceFile::new(
        "Typed ids. Each knows its term, the scope that it is reached from, and the way from there.",
    );
    file.import("super", "*");
    let rows = model
        .terms
        .values()
        .enumerate()
        .flat_map(|(index, term)| rows(model, index, term))
        .collect();
    file.call(MacroCall { name: quote!(termwise_runtime::term_ids), rows, ..MacroCall::default() });
    file.finish()
}

fn rows(model: &Model, index: usize, term: &Term) -> Vec<TokenStream> {
    let (outer, route) = (Terms(model).outer_scope(term.id), model.route(term.id));
    let start = route.iter().position(|id| Some(*id) == outer).map_or(0, |position| position + 1);
    let groups = route[start..route.len() - 1].iter().map(|id| ident(&model[*id].field));
    let (name, index, field, rust) =
        (ident(&id_name(term.id)), number(index), ident(&term.field), ident(&term.rust));
    let outer = ident(outer.map_or("Invoice", |id| &model[id].rust));
    let (mut scope, mut way, mut rows) = (quote!(#outer), quote!([#(#groups)*] #field), Vec::new());
    if term.is_repeated() {
        rows.push(quote!(many #name: #scope => #rust, #index, #way;));
        (scope, way) = (quote!(Option<#rust>), quote!([]));
    } else if term.id.is_group() {
        rows.push(quote!(group #name: #scope, #index, #way;));
    }
    let Some(value_type) = term.value_type() else { return rows };
    let slot = |part: Option<&str>, inner: Option<&str>| {
        let (name, rust) =
            (ident(&Terms(model).slot_name(term.id, part)), ident(value_type.name()));
        let inner = inner.map(|inner| {
            let (variant, field) =
                (ident(&identifier::pascal(inner)), ident(&identifier::snake(inner)));
            quote!(: #variant #field)
        });
        quote!(term #name: #scope => #rust, #index, #way #inner;)
    };
    rows.push(slot(None, (!term.parts().is_empty()).then_some("value")));
    rows.extend(term.parts().iter().map(|part| slot(Some(part), Some(part))));
    rows
}
