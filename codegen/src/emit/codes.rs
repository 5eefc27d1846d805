//! Code tables, and the enums for a format's words and for the standard's short lists.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    code::{SourceFile, ident, plain},
    macro_rows::MacroCall,
};
use crate::{
    Error,
    analysis::{Analysis, Format},
    identifier,
    mapper::codes_name,
    model::Model,
    table::codes::CodeTable,
};

/// The enum of a code table, without the format's name in front.
pub(super) fn enum_name(format: &str, table: &str) -> String {
    let name = identifier::pascal(table.strip_prefix(&format!("{format}-")).unwrap_or(table));
    // The module has these names already.
    let taken = ["Code", "Codes", "Default", "From", "Option", "Result", "String", "TryFrom"];
    if taken.contains(&name.as_str()) { name + "Word" } else { name }
}

fn variants(texts: &[&str]) -> Vec<String> {
    let names = texts.iter().map(|text| identifier::variant(&identifier::readable(text))).collect();
    identifier::made_distinct(texts, names, identifier::variant, &[])
}

/// A format's `codes.rs`.
pub(super) fn of_format(analysis: &Analysis, format: &Format) -> Result<String, Error> {
    let mut source =
        SourceFile::new("The format's words for the standard's codes, from `mappings/codes/`.");
    source.import("termwise_runtime::mapping", "Code");
    source.import("termwise_runtime::mapping", "Codes");
    let mut named = BTreeSet::new();
    for (name, variants) in &format.schemas.names.words {
        let (table, short) = (&analysis.codes[name], enum_name(&format.schemas.name, name));
        let rust = if named.insert(short.clone()) {
            short
        } else {
            identifier::pascal(&format!("{name} table"))
        };
        words(&rust, name, table, variants, &mut source);
        source.item(static_table(name, table));
        for (column, rows) in &table.columns {
            let own = CodeTable { rows: rows.clone(), ..CodeTable::default() };
            source.item(static_table(&column.table_name(name), &own));
        }
    }
    source.finish()
}

/// The static that the mappers use.
fn static_table(name: &str, table: &CodeTable) -> TokenStream {
    let (constant, keeps_others) = (ident(&codes_name(name)), table.keeps_others);
    let are_standard = table.others_are_standard;
    let rows = table.rows.iter().map(|(variant, word, code)| {
        let variant = ident(variant);
        quote!(Code::#variant(#word, #code))
    });
    quote! {
        pub(super) static #constant: Codes = Codes { name: #name, keeps_others: #keeps_others, others_are_standard: #are_standard, rows: &[#(#rows),*] };
    }
}

fn words(
    rust: &str,
    name: &str,
    table: &CodeTable,
    variants: &BTreeMap<String, String>,
    source: &mut SourceFile,
) {
    let rows: Vec<_> = table.read_rows().collect();
    if rows.is_empty() {
        return;
    }
    let row = |(kind, word, code): &(&str, String, String)| {
        let (variant, status) = (
            ident(&variants[word]),
            ident(if *kind == "Confirmed" { "confirmed" } else { "unconfirmed" }),
        );
        quote!(#variant = #word => #code #status,)
    };
    let (rust, doc) = (ident(rust), Some(format!("The words of the code table {}.", plain(name))));
    source.import("termwise_runtime", "code_enum");
    let rows = rows.into_iter().map(row).collect();
    source.call(MacroCall {
        name: quote!(code_enum),
        doc,
        head: quote!(#rust),
        rows,
        ..MacroCall::default()
    });
}

/// `terms/codes.rs`.
pub(super) fn of_standard(model: &Model) -> Result<String, Error> {
    let mut source = SourceFile::new(
        "The standard's short code lists. Each converts to and from the text of its terms.",
    );
    source.import("termwise_runtime", "code_enum");
    for list in model.standard.code_lists.iter().filter(|list| !list.codes.is_empty()) {
        let names = variants(&list.codes.iter().map(|(_, name)| name.as_str()).collect::<Vec<_>>());
        let terms: Vec<_> = list.terms.iter().map(ToString::to_string).collect();
        let row = |((code, _), name): (&(String, String), String)| {
            let name = ident(&name);
            quote!(#name = #code,)
        };
        let rust = ident(&identifier::pascal(&list.name));
        source.call(MacroCall {
            name: quote!(code_enum),
            doc: Some(format!("The codes of {}.", terms.join(", "))),
            head: quote!(#[non_exhaustive] #rust),
            rows: list.codes.iter().zip(names).map(row).collect(),
            ..MacroCall::default()
        });
    }
    source.finish()
}
