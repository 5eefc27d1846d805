//! A format's `read/impacts.rs`: for each document, what its table says about the values that reading loses.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use termwise_runtime::Impact;

use super::code::{SourceFile, ident};
use crate::{
    Error,
    analysis::Format,
    identifier,
    mapper::{impacts_name as name, terms::id_name},
    model::TermId,
    plan::{Plan, impact::FieldImpact},
    table::{Judgement, Outside},
};

pub(super) fn emit(format: &Format) -> Result<String, Error> {
    let mut source =
        SourceFile::new("The impact of each field's values, where reading loses them.");
    let mut rows = Rows::default();
    let is_shared = |pointer: &String, field: &FieldImpact| {
        format.plans.iter().all(|plan| plan.impacts.fields.get(pointer) == Some(field))
    };
    let mut lists = BTreeMap::new();
    for plan in &format.plans {
        let (shared, own): (Vec<_>, Vec<_>) =
            plan.impacts.fields.iter().partition(|(pointer, field)| is_shared(pointer, field));
        let mut named = Vec::new();
        let own_name = format_ident!("FIELDS_ONLY_IN_{}", name(&plan.used.document));
        for (name, fields) in [(ident("FIELDS_IN_ALL"), shared), (own_name, own)] {
            if !fields.is_empty() {
                let fields = fields.into_iter().map(|(pointer, field)| rows.named(pointer, field));
                lists.insert(name.clone(), fields.collect::<Vec<_>>());
                named.push(name);
            }
        }
        let outside = outside_name(format, plan);
        lists.insert(
            outside.clone(),
            plan.used.outside.iter().map(|row| rows.outside(row)).collect(),
        );
        let (name, is_xml) = (ident(&name(&plan.used.document)), format.schemas.shapes.is_xml);
        let has_numbers_as_text = plan.impacts.has_numbers_as_text;
        source.item(quote! {
            pub(crate) static #name: Fields = Fields {
                named: &[#(#named),*],
                outside: #outside,
                has_numbers_as_text: #has_numbers_as_text,
                is_xml: #is_xml,
            };
        });
    }
    for (name, fields) in lists {
        source.item(quote!(const #name: &[Field] = &[#(#fields),*];));
    }
    source.import("termwise_runtime::impact", "Field");
    source.import("termwise_runtime::impact", "Fields");
    rows.imports.into_iter().for_each(|(module, name)| source.import(module, name));
    source.finish()
}

/// The constant for a document's rows of `[outside]`. Documents with the same rows share it.
fn outside_name(format: &Format, plan: &Plan) -> Ident {
    let spans =
        |plan: &Plan| plan.used.outside.iter().map(|row| row.span.clone()).collect::<Vec<_>>();
    if format.plans.iter().all(|other| spans(other) == spans(plan)) {
        ident("FIELDS_OUTSIDE_THE_SCHEMA")
    } else {
        format_ident!("FIELDS_OUTSIDE_OF_{}", name(&plan.used.document))
    }
}

/// Makes the rows, and notes what they need imported.
#[derive(Default)]
struct Rows {
    imports: BTreeSet<(&'static str, &'static str)>,
}

impl Rows {
    fn named(&mut self, pointer: &str, field: &FieldImpact) -> TokenStream {
        let terms = self.ids("terms", field.terms.iter());
        let constant = field.is_constant.then(|| quote!(.constant()));
        let file = field.is_file.then(|| quote!(.file()));
        let of_terms = self.impact("impact_of_terms", field.impact_of_terms);
        let judgement = self.judgement(&field.judgement);
        quote!(Field::at(#pointer) #terms #of_terms #constant #file #judgement)
    }

    fn outside(&mut self, row: &Outside) -> TokenStream {
        let Outside { reason, judgement, restates, .. } = row;
        let compared =
            restates.iter().chain(&judgement.same_as).filter(|_| judgement.impact.is_none());
        let (terms, restates) =
            (self.ids("terms", compared), self.ids("restates", restates.iter()));
        let (pointer, judgement) = (row.pointer(), self.judgement(judgement));
        quote!(Field::at(#pointer) #terms #restates #judgement .reason(#reason))
    }

    fn judgement(&mut self, Judgement { impact, same_as, unless }: &Judgement) -> TokenStream {
        let impact = self.impact("impact", *impact);
        let same_as = self.ids("same_as", same_as.iter());
        let unless = (!unless.is_empty()).then(|| quote!(.unless(&[#(#unless),*])));
        quote!(#impact #same_as #unless)
    }

    fn impact(&mut self, method: &str, impact: Option<Impact>) -> Option<TokenStream> {
        let (method, class) = (ident(method), ident(&identifier::pascal(&impact?.to_string())));
        self.imports.insert(("termwise_runtime", "Impact"));
        Some(quote!(.#method(Impact::#class)))
    }

    /// A call of `method` with the terms' ids, unless there are none.
    fn ids<'a>(
        &mut self,
        method: &str,
        terms: impl Iterator<Item = &'a TermId>,
    ) -> Option<TokenStream> {
        let ids: Vec<_> = terms.map(|term| ident(&id_name(*term))).collect();
        (!ids.is_empty()).then(|| {
            self.imports.insert(("crate::terms::ids", "*"));
            let method = ident(method);
            quote!(.#method(&[#(#ids.id),*]))
        })
    }
}
