//! `terms.rs`: `Invoice` and its groups.

use quote::{format_ident, quote};

use super::{
    code::{SourceFile, doc, ident, number, plain},
    code_lists,
    macro_rows::MacroCall,
};
use crate::{
    Error, identifier,
    model::{Model, Term, ValueType},
};

pub(super) fn emit(model: &Model) -> Result<String, Error> {
    let mut source = SourceFile::new(
        "The invoice by EN 16931 business term. It serializes as the `terms` format.\n\n\
         Every term is optional, and an absent amount is not zero. The crate `termwise-rules` checks that an invoice is complete and valid.",
    );
    source.import("termwise_runtime", "term_group");
    source.import("termwise_runtime", "Term");
    source.import("termwise_runtime::model", "Model");
    source.item(quote!(
        pub mod codes;
        #[doc(hidden)]
        pub mod ids;
    ));
    group(model, None, &mut source);
    methods(model, &mut source);
    for term in model.terms.values().filter(|term| term.id.is_group()) {
        group(model, Some(term), &mut source);
    }
    let row = |(index, term): (usize, &Term)| {
        let place = [
            term.id.to_string(),
            term.parent.map(|parent| parent.to_string()).unwrap_or_default(),
            model.pointer(term.id),
        ];
        let Term { cardinality, data_type, impact, name, .. } = term;
        let (index, impact) = (number(index), ident(&identifier::pascal(&impact.to_string())));
        let (same_as, unless) = (term.same_as.iter().map(ToString::to_string), &term.unless);
        let same_as = (!term.same_as.is_empty()).then(|| quote!(.same_as(&[#(#same_as),*])));
        let unless = (!unless.is_empty()).then(|| quote!(.unless(&[#(#unless),*])));
        quote!(Term::new(#index, [#(#place),*], [#cardinality, #data_type], crate::Impact::#impact, #name) #same_as #unless)
    };
    let count = number(model.terms.keys().filter(|id| !id.is_extension()).count());
    let docs = doc("Every business term, and then every group.");
    source.item(quote!(#docs pub const TERMS: &[Term] = ALL_TERMS.split_at(#count).0;));
    let docs = doc("Every extension term, and then every extension group. EN 16931 lacks these.");
    source.item(quote!(#docs pub const EXTENSIONS: &[Term] = ALL_TERMS.split_at(#count).1;));
    let rows = model.terms.values().enumerate().map(row);
    source.item(quote!(const ALL_TERMS: &[Term] = &[#(#rows),*];));
    source.item(quote!(impl Model for Invoice { const TERMS: &'static [Term] = ALL_TERMS;
        const DERIVABLE: &'static [termwise_runtime::model::Id] = crate::derivations::TERMS;
        fn derive_all(&mut self, deriver: &mut termwise_runtime::mapping::Deriver) { crate::derivations::all(self, deriver); } }));
    source.finish()
}

/// The methods of `Invoice` that call the runtime.
fn methods(model: &Model, source: &mut SourceFile) {
    // A project may have given a group the name of a method, and its accessor keeps that name.
    let is_free = |name: &str| {
        !model
            .children(None)
            .any(|term| term.id.is_group() && !term.is_repeated() && term.field == name)
    };
    let docs = doc(
        "Supplies what this lacks from `other`, such as the seller, and reports each value as filled.\n\n\
        It never overrides. If `other` has another party, account or address than this, that is \
        skipped, and reported as lost without impact.",
    );
    let fill_from = quote!(#docs pub fn fill_from(&mut self, other: &Self) -> crate::Report {
        termwise_runtime::mapping::fill_from(self, other)
    });
    let docs = doc(
        "Calculates the lines' ids and amounts, the VAT breakdown and the totals, and reports each.\n\n\
        A stated value stays, except that XT-80 and XT-81 are turned into the standard's terms. \
        An error names each value that is lacking, and leaves the invoice as it was.",
    );
    let complete = is_free("complete").then(|| {
        quote!(#docs pub fn complete(&mut self) -> Result<crate::Report, crate::Error> {
            termwise_runtime::mapping::pricing::complete(self)
        })
    });
    let docs = doc(
        "Copies the `Invoice` of another generated crate, which must use the same `termwise-runtime`.\n\n\
        The report lists as lost each value of a term that this crate lacks.",
    );
    let from_model = is_free("from_model").then(|| {
        quote!(#docs pub fn from_model(other: &impl Model) -> Result<(Self, crate::Report), crate::Error> {
            termwise_runtime::mapping::from_model(other)
        })
    });
    source.item(quote!(impl Invoice { #fill_from #complete #from_model }));
}

fn group(model: &Model, group: Option<&Term>, source: &mut SourceFile) {
    let name = ident(group.map_or("Invoice", |group| &group.rust));
    let (mut fields, mut rows, mut accessors) = (Vec::new(), Vec::new(), Vec::new());
    for term in model.children(group.map(|group| group.id)) {
        let is_in_prelude = term.is_plain(ValueType::String) || term.is_plain(ValueType::Flag);
        if !term.id.is_group() && !is_in_prelude {
            source.import("termwise_runtime", &term.rust);
        }
        let (docs, field, rust) =
            (doc(&format!("{}.", plain(&term.title()))), ident(&term.field), ident(&term.rust));
        let (id, index) = (term.id.to_string(), number(model.terms.range(..term.id).count()));
        let list = code_lists::mark(model, &[term.id]);
        if term.is_repeated() {
            fields.push(quote!(#docs pub #field: Vec<#rust>));
            rows.push(quote!(#id [#index] => #field: repeated Vec<#rust> #list,));
        } else {
            fields.push(quote!(#docs pub #field: Option<#rust>));
            rows.push(quote!(#id [#index] => #field: optional #rust #list,));
        }
        if term.id.is_group() && !term.is_repeated() {
            source.import("std::sync", "LazyLock");
            let (get, change) = (
                doc(&format!("{}, or an empty one.", term.id)),
                doc(&format!("{}, made if it is absent.", term.id)),
            );
            let field_mut = format_ident!("{}_mut", term.field.trim_end_matches('_'));
            accessors.push(quote! {
                #get
                pub fn #field(&self) -> &#rust {
                    static EMPTY: LazyLock<#rust> = LazyLock::new(#rust::default);
                    self.#field.as_ref().unwrap_or_else(|| &EMPTY)
                }
                #change
                pub fn #field_mut(&mut self) -> &mut #rust {
                    self.#field.get_or_insert_default()
                }
            });
        }
    }
    let docs = doc(&group.map_or("An invoice or a credit note.".to_owned(), |group| {
        format!("{}.", plain(&group.title()))
    }));
    source.item(quote!(#docs #[derive(Clone, Debug, Default, PartialEq, Eq, Hash)] #[non_exhaustive] pub struct #name { #(#fields,)* }));
    if !accessors.is_empty() {
        source.item(quote!(impl #name { #(#accessors)* }));
    }
    source.call(MacroCall {
        name: quote!(term_group),
        head: quote!(#name),
        rows,
        ..MacroCall::default()
    });
}
