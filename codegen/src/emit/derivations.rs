//! `derivations.rs`: one function for each derivation of `terms.toml`.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    access::{Access, variable},
    code::{Source, doc, ident},
};
use crate::{
    Error,
    derivation::Derivation,
    identifier,
    model::{Model, TermId},
};

pub(super) fn function_name(id: TermId) -> Ident {
    ident(&identifier::snake(&id.to_string()))
}

pub(super) fn per_unit_name(price: TermId) -> Ident {
    ident(&identifier::snake(&format!("{price} per unit")))
}

pub(super) fn emit(model: &Model) -> Result<String, Error> {
    let mut source =
        Source::new("Terms that follow from others. Each function leaves a stated value as it is.");
    if !model.derivations.is_empty() || model.unit_prices.is_some() {
        source.import("termwise_runtime::mapping", "Writer");
        source.import("crate", "terms");
    }
    for (id, derivation) in &model.derivations {
        source.import("termwise_runtime::mapping", "Calc");
        let (docs, name) = (
            doc(&format!("{}: {}.", model[*id].title(), derivation.describe())),
            function_name(*id),
        );
        let emitter =
            Emitter { access: Access::new(model), target: *id, reason: derivation.describe() };
        let (result, body) = match (derivation, model.repeats(*id).first()) {
            (Derivation::Breakdown { into, parts }, _) => {
                source.import("termwise_runtime::mapping", "breakdown");
                (None, emitter.breakdown(*into, parts))
            }
            (_, Some(group)) => (None, emitter.in_each(*group, derivation)),
            (_, None) => (Some(quote!(-> Calc)), emitter.once(derivation)),
        };
        source.item(quote!(#docs pub fn #name(invoice: &mut terms::Invoice, w: &mut Writer) #result { #body }));
    }
    for (base, price) in model
        .unit_prices
        .iter()
        .flat_map(|(base, prices)| prices.iter().map(|price| (*base, *price)))
    {
        let (mut access, group) = (Access::new(model), model.repeats(base)[0]);
        let (list, own, quantity) =
            (access.field(group, true), variable(model, Some(group)), access.field(base, false));
        let (name, path, field) =
            (per_unit_name(price), model.pointer(price, None), access.field(price, true));
        let docs = doc(&format!("{price} for one unit, for a format that has no {base}."));
        source.item(quote! {
            #docs
            pub fn #name(invoice: &mut terms::Invoice, w: &mut Writer) {
                for (index, #own) in #list.iter_mut().enumerate() {
                    if let Some(base) = #quantity { w.per_unit(#path, index, &mut #field, base); }
                }
            }
        });
    }
    source.finish()
}

struct Emitter<'a> {
    access: Access<'a>,
    target: TermId,
    reason: String,
}

impl Emitter<'_> {
    /// A term as a `Calc`, derived first where that is possible here.
    fn operand(&mut self, id: TermId) -> TokenStream {
        let (model, field) = (self.access.model, self.access.field(id, false));
        match model.derivations.get(&id) {
            Some(_) if model.repeats(id).is_empty() => {
                let function = function_name(id);
                quote!(#function(invoice, w))
            }
            Some(zero @ Derivation::Zero { .. }) => {
                let zero = self.value(zero);
                quote!(Calc::from(#field).or(#zero))
            }
            _ => quote!(Calc::from(#field)),
        }
    }

    fn value(&mut self, derivation: &Derivation) -> TokenStream {
        match derivation {
            Derivation::Sum(term) => {
                let group = self.access.model.repeats(*term)[0];
                let (list, own, field) = (
                    self.access.field(group, false),
                    variable(self.access.model, Some(group)),
                    self.access.field(*term, false),
                );
                quote!(Calc::sum(#list.iter().map(|#own| #field)))
            }
            Derivation::Formula(operands) => operands
                .iter()
                .enumerate()
                .map(|(index, operand)| {
                    let sign = if operand.negated {
                        quote!(-)
                    } else if index > 0 {
                        quote!(+)
                    } else {
                        quote!()
                    };
                    let (value, zero) =
                        (self.operand(operand.term), operand.optional.then(|| quote!(.or_zero())));
                    quote!(#sign #value #zero)
                })
                .collect(),
            Derivation::Percent { rate, of } => {
                let (of, rate) = (self.operand(*of), self.operand(*rate));
                quote!(#of.percent(#rate))
            }
            Derivation::Zero { code, among } => {
                let code = self.access.value(*code, None);
                quote!(Calc::zero_when(#code, &[#(#among),*]))
            }
            Derivation::Breakdown { .. } => quote!(Calc::Unknown),
        }
    }

    fn store(&mut self, derivation: &Derivation, index: TokenStream) -> TokenStream {
        let (path, value, slot) = (
            self.access.model.pointer(self.target, None),
            self.value(derivation),
            self.access.field(self.target, true),
        );
        let reason = &self.reason;
        quote! {
            let value = #value;
            w.derive(#path, #index, #reason, value, || &mut #slot)
        }
    }

    fn once(mut self, derivation: &Derivation) -> TokenStream {
        let needs = derivation
            .needs(self.access.model, self.target)
            .into_iter()
            .filter(|_| matches!(derivation, Derivation::Sum(_)))
            .map(function_name);
        let (field, store) =
            (self.access.field(self.target, false), self.store(derivation, quote!(0)));
        quote! {
            if let Some(stated) = #field { return Calc::Value(stated); }
            #(#needs(invoice, w);)*
            #store
        }
    }

    fn in_each(mut self, group: TermId, derivation: &Derivation) -> TokenStream {
        let (list, own) =
            (self.access.field(group, true), variable(self.access.model, Some(group)));
        let (field, store) =
            (self.access.field(self.target, false), self.store(derivation, quote!(index)));
        quote!(for (index, #own) in #list.iter_mut().enumerate() { if #field.is_none() { #store; } })
    }

    fn breakdown(mut self, into: [TermId; 3], parts: &[(bool, [TermId; 3])]) -> TokenStream {
        let model = self.access.model;
        let (mut lists, mut chain) = (Vec::new(), None);
        for (negated, part) in parts {
            let group = model.repeats(part[0])[0];
            let (list, own, name) = (
                self.access.field(group, false),
                variable(model, Some(group)),
                function_name(part[0]),
            );
            let ([amount, category, rate], zero) = (
                part.map(|id| self.access.field(id, false)),
                negated.then(|| quote!(Calc::Nothing.or_zero() -)),
            );
            lists.push(quote!(let #name = #list.iter().map(|#own| (#category.clone(), #rate, #zero Calc::from(#amount)));));
            chain = Some(chain.map_or(quote!(#name), |chain| quote!(#chain.chain(#name))));
        }
        let (list, own, rust) = (
            self.access.field(self.target, true),
            variable(model, Some(self.target)),
            ident(&model[self.target].rust),
        );
        let ([amount, category, rate], [amount_at, category_at, rate_at]) =
            (into.map(|id| self.access.field(id, true)), into.map(|id| model.pointer(id, None)));
        let reason = &self.reason;
        quote! {
            if !#list.is_empty() { return; }
            #(#lists)*
            let sums = breakdown(#chain);
            #list.resize(sums.len(), terms::#rust::default());
            for (index, (category, rate, sum)) in sums.into_iter().enumerate() {
                let #own = &mut #list[index];
                w.derive(#amount_at, index, #reason, sum, || &mut #amount);
                #category = w.derived(#category_at, index, "the category of the amounts summed", category);
                #rate = w.derived(#rate_at, index, "the rate of the amounts summed", rate);
            }
        }
    }
}
