//! Marks each field that holds a code with its list, so that `make!` can warn of a code of another.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::code::ident;
use crate::{
    identifier,
    model::{Model, TermId},
};

/// The mark for a field that holds these terms: `[code Enum]`, or `[code]` if their codes have no
/// enum. There is none unless all are the standard's codes, and have the same enum or none.
pub(super) fn mark(model: &Model, terms: &[TermId]) -> Option<TokenStream> {
    if terms.iter().any(|id| id.is_extension() || model[*id].data_type != "code") {
        return None;
    }
    let enum_of = |id: &TermId| {
        let list = model.standard.list_of(*id).filter(|list| !list.codes.is_empty());
        list.map(|list| identifier::pascal(&list.name))
    };
    let mut enums: BTreeSet<Option<String>> = terms.iter().map(enum_of).collect();
    let only = enums.pop_first().filter(|_| enums.is_empty())?;
    let path = only.map(|name| ident(&name)).map(|name| quote!(crate::terms::codes::#name));
    Some(quote!([code #path]))
}
