//! `new`, which takes a struct's required fields by position.

use std::collections::HashSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::code::doc;

/// `parameters` are names with their types, and `values` are the fields of the struct's literal.
pub(super) fn positional(
    owner: &str,
    parameters: &[(Ident, TokenStream)],
    values: &[TokenStream],
) -> TokenStream {
    if parameters.is_empty() {
        let docs = doc("Makes one without members.");
        return quote!(#docs pub fn new() -> Self { Self::default() });
    }
    let types: HashSet<_> = parameters.iter().map(|(_, rust)| rust.to_string()).collect();
    let note = format!("its arguments can swap unnoticed; use `make!({owner} {{ … }})`");
    let deprecated = (types.len() < parameters.len()).then(|| quote!(#[deprecated(note = #note)]));
    let allow = (parameters.len() > 7)
        .then(|| quote!(#[allow(clippy::too_many_arguments, reason = "the schema requires them")]));
    let (docs, parameters) = (
        doc("Makes one from its required members."),
        parameters.iter().map(|(name, rust)| quote!(#name: #rust)),
    );
    quote!(#docs #deprecated #allow pub fn new(#(#parameters),*) -> Self { Self { #(#values),* } })
}
