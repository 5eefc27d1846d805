//! A document's module: its root type, `into_terms`, `from_terms`, and its entry in the registry.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    access::Access,
    code::{Source, doc, ident, plain},
    derivations,
    envelope::Envelope,
    functions::{self, Functions},
    read::Reading,
    write::Writing,
};
use crate::{
    Error,
    analysis::Format,
    model::{Model, TermId},
    plan::{Node, Plan},
    schema::Document,
    table::Table,
};

const RUNTIME: &str = "termwise_runtime";

pub(super) struct Module<'a> {
    pub format: &'a Format,
    pub document: &'a Document,
    pub model: Option<&'a Model>,
    pub readers: &'a mut Functions,
    pub writers: &'a mut Functions,
}

impl Module<'_> {
    pub fn emit(mut self) -> Result<String, Error> {
        let mut source = Source::new(&self.docs());
        let root = self.format.schemas.shapes.name(self.document.root);
        source.text(format!("pub use super::types::{{{root} as Document, *}};"));
        let xml = self.xml(&mut source);
        let Some(model) = self.model else { return source.finish() };
        let (mut read, mut write, mut envelope) = (quote!(None), quote!(None), quote!(&[]));
        let plan = self.format.plans.iter().find(|plan| plan.used.document == self.document.name);
        if let Some((plan, table)) = plan.zip(self.format.table.as_ref()) {
            let mut methods = vec![self.reading(model, plan, table, &mut source)];
            read = quote!(Some(|source| source.read(Document::into_terms)));
            if plan.used.write {
                let own = Envelope::of(plan);
                own.emit(&self.format.schemas.shapes, &mut source);
                methods.push(self.writing(model, plan, table, &own, &mut source));
                let (paths, made) = (own.paths(), own.of_fills());
                let accepts = plan
                    .used
                    .when
                    .as_ref()
                    .map(|when| Access::new(model).condition(when))
                    .map_or(quote!(|_| true), |test| quote!(|invoice| #test));
                let fills = ident(if paths.is_empty() { "_" } else { "fills" });

                (write, envelope) = (
                    quote!(Some((#accepts, |invoice, #fills| Document::from_terms(invoice, #made).map(registry::output)))),
                    quote!(&[#(#paths),*]),
                );
            }
            let methods = quote!(impl Document { #(#methods)* });
            functions::import_used(quote!(#methods #write), &mut source);
            source.item(methods);
        }
        let name = &self.document.name;
        // Only modules are imported: a type's name would hide the schema's type of that name.
        for (module, name) in [(RUNTIME, "registry"), (RUNTIME, "strict"), ("crate", "terms")] {
            source.import(module, name);
        }
        source.item(quote! {
            pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
                name: #name, layout: <Document as strict::Strict>::layout, xml: #xml, check: registry::parse_only::<Document>, read: #read, write: #write, envelope: #envelope,
            };
        });
        source.finish()
    }

    fn docs(&self) -> String {
        let overlay = &self.format.schemas.overlay;
        let mut docs =
            format!("The `{}` document, from `{}`.", self.document.name, self.document.file);
        let is_own = |file: &str| {
            file == self.document.file
                || self.format.schemas.documents.iter().all(|other| other.file != file)
        };
        for (heading, amendments) in
            [("Repaired", &overlay.repairs), ("Waived, and so not enforced", &overlay.waivers)]
        {
            let own = amendments.iter().filter(|amendment| is_own(&amendment.file));
            let list: String = own
                .map(|a| {
                    format!("\n- {}", plain(&format!("{} at #{}: {}", a.keyword, a.at, a.reason)))
                })
                .collect();
            if !list.is_empty() {
                docs += &format!("\n\n# {heading}\n{list}");
            }
        }
        docs.extend(
            overlay
                .required_on_writing
                .as_ref()
                .map(|reason| format!("\n\n`required` binds only `from_terms`: {}", plain(reason))),
        );
        docs
    }

    /// The XML syntax and its methods, and the registry's reference to it.
    fn xml(&self, source: &mut Source) -> TokenStream {
        let Some(xml) = &self.format.schemas.overlay.xml else { return quote!(None) };
        let pair = |(a, b): &(String, String)| quote!((#a, #b));
        let (root, prefixes, wrappers) = (
            xml.roots.get(&self.document.name).map(pair),
            xml.prefixes.iter().map(pair),
            xml.wrappers.iter().map(pair),
        );
        source.import(RUNTIME, "xml");
        source.item(quote!(static SYNTAX: xml::Syntax = xml::Syntax { root: #root, prefixes: &[#(#prefixes),*], wrappers: &[#(#wrappers),*] };));
        let (from, to) = (
            doc("Reads XML. The report lists each value that the type has no place for."),
            doc("Writes indented XML."),
        );
        source.item(quote! {
            impl Document {
                #from
                pub fn from_xml(text: &str) -> Result<(Self, crate::Report), crate::Error> { xml::from_xml(text, &SYNTAX) }
                #to
                pub fn to_xml(&self) -> Result<String, crate::Error> { xml::to_xml(self, &SYNTAX) }
            }
        });
        quote!(Some(&SYNTAX))
    }

    fn reading(
        &mut self,
        model: &Model,
        plan: &Plan,
        table: &Table,
        source: &mut Source,
    ) -> TokenStream {
        source.import("super", "read");
        let call =
            Reading { model, shapes: &self.format.schemas.shapes, plan, functions: self.readers }
                .document();
        let docs = doc(
            "Moves each value to its business term. The report lists what has none, and what is assumed.",
        );
        let (placeholders, mutable) =
            (&table.placeholders, (!plan.mapped.is_empty()).then(|| quote!(mut)));
        quote! {
            #docs
            pub fn into_terms(self) -> Result<(terms::Invoice, crate::Report), crate::Error> {
                let #mutable invoice = terms::Invoice::default();
                let mut r = Reader::new(&[#(#placeholders),*]);
                #call
                r.finish(invoice)
            }
        }
    }

    fn writing(
        &mut self,
        model: &Model,
        plan: &Plan,
        table: &Table,
        envelope: &Envelope,
        source: &mut Source,
    ) -> TokenStream {
        source.import("super", "write");
        let essential: Vec<_> = model
            .terms
            .values()
            .filter(|term| term.essential || table.essential.contains(&term.id))
            .map(|term| term.id)
            .collect();
        let shapes = &self.format.schemas.shapes;
        let call = Writing {
            model,
            shapes,
            plan,
            envelope,
            essential: &essential,
            functions: self.writers,
        }
        .document();
        let holds = |id: &TermId| plan.used.terms.contains_key(id);
        let prices = model
            .unit_prices
            .iter()
            .filter(|(base, _)| !holds(base))
            .flat_map(|(_, prices)| prices);
        let steps: Vec<_> = prices
            .copied()
            .filter(holds)
            .map(derivations::per_unit_name)
            .chain(
                needed_derivations(model, plan, table).into_iter().map(derivations::function_name),
            )
            .collect();
        let docs = doc(
            "Writes an invoice. The report lists what was lost, derived and assumed; the error, every missing term.",
        );
        let (start, mutable) = (
            if shapes.is_xml { quote!(for_xml) } else { quote!(default) },
            (!steps.is_empty()).then(|| quote!(mut)),
        );
        let (essential, parameter) = (
            essential.iter().map(TermId::to_string),
            ident(if envelope.paths().is_empty() { "_envelope" } else { "envelope" }),
        );
        quote! {
            #docs
            pub fn from_terms(#mutable invoice: terms::Invoice, #parameter: Envelope) -> Result<(Self, crate::Report), crate::Error> {
                let mut w = Writer::#start();
                #(derivations::#steps(&mut invoice, &mut w);)*
                let document = #call;
                w.finish(&invoice, document, &[#(#essential),*], super::why_absent)
            }
        }
    }
}

/// The derivable terms that the target needs, or the table asks for: groups first.
fn needed_derivations(model: &Model, plan: &Plan, table: &Table) -> Vec<TermId> {
    /// A required field is needed if its object is, or if the object holds other terms too.
    fn collect(node: &Node, is_needed: bool, needed: &mut BTreeSet<TermId>) {
        let holders = node
            .members
            .iter()
            .filter(|member| member.branches.iter().any(|branch| branch.node.has_content()))
            .count();
        needed.extend(
            node.claims.iter().filter(|claim| is_needed && claim.row.write).map(|claim| claim.term),
        );
        for member in &node.members {
            let is_needed = member.is_needed() && (is_needed || holders > 1);
            for branch in &member.branches {
                needed.extend(
                    branch
                        .scope
                        .filter(|_| is_needed && member.list.is_none_or(|(min, _)| min > 0)),
                );
                collect(&branch.node, is_needed || branch.scope.is_some(), needed);
            }
        }
    }

    let mut needed = table.derive.iter().copied().collect();
    collect(&plan.root, true, &mut needed);
    let mut needed: Vec<_> =
        needed.into_iter().filter(|id| model.derivations.contains_key(id)).collect();
    needed.sort_by_key(|id| !id.is_group());
    needed
}
