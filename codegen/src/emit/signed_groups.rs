//! The function that exchanges a credit note's allowances and charges, where only their sign tells
//! them apart.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{SourceFile, ident};
use crate::{
    mapper::{regroup_name, terms},
    model::{Model, TermId},
    plan::{Pair, Plan, SignedGroups},
};

/// Adds a document's function to the format's module, if it needs one.
pub(super) fn add(plan: &Plan, model: &Model, file: &mut SourceFile) {
    if plan.signed_groups.is_empty() {
        return;
    }
    let mut statements = Vec::new();
    for signed in &plan.signed_groups {
        let (allowances, charges) = (group(signed, 0, file), group(signed, 1, file));
        let exchange = match model[signed.groups[0]].parent {
            Some(parent) => {
                let lines = slot(parent, file);
                quote!(moves.exchange_in(#lines, &allowances, &charges, invoice);)
            }
            None => quote!(moves.exchange(&allowances, &charges, invoice);),
        };
        statements.push(quote! {
            let allowances = #allowances;
            let charges = #charges;
            #exchange
        });
    }
    let name = ident(&regroup_name(&plan.used.document));
    file.import("termwise_runtime", "mapping");
    file.item(quote! {
        /// Exchanges a credit note's allowances and charges, which only their sign tells apart.
        fn #name(moves: &mut mapping::Moves, invoice: &mut crate::terms::Invoice) {
            #(#statements)*
        }
    });
}

/// `side` is 0 for the allowances, and 1 for the charges.
fn group(signed: &SignedGroups, side: usize, file: &mut SourceFile) -> TokenStream {
    let (group, amount) = (slot(signed.groups[side], file), slot(signed.amounts[side], file));
    let mut list = |pairs: &[Pair]| {
        let slots: Vec<_> = pairs.iter().map(|pair| slot(pair[side], file)).collect();
        quote!(&[#(#slots),*])
    };
    let (negated, numbers) = (list(&signed.negated), list(&signed.numbers));
    let texts = list(&signed.texts);
    quote! {
        mapping::SignedGroup { group: #group, amount: #amount, negated: #negated, numbers: #numbers, texts: #texts }
    }
}

fn slot(term: TermId, file: &mut SourceFile) -> TokenStream {
    file.expr(&terms::id(term), "self")
}
