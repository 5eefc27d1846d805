//! A document's module: its root type, `into_terms`, `from_terms`, and its entry in the registry.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    code::{SourceFile, doc, ident, plain},
    envelope,
    render::Renderer,
};
use crate::{
    Error,
    analysis::Format,
    mapper::{DocumentMapper, Named, Writing},
    rust::{Function, FunctionId, Part},
    schema::Document,
};

const RUNTIME: &str = "termwise_runtime";

pub(super) struct Module<'a> {
    pub format: &'a Format,
    pub document: &'a Document,
    /// Whether the project has a term model. Without one, there is no registry.
    pub has_model: bool,
    pub mapper: Option<&'a DocumentMapper>,
    pub functions: &'a [Named<'a>],
}

impl Module<'_> {
    pub fn emit(self) -> Result<String, Error> {
        let mut source = SourceFile::new(&self.docs());
        let root = ident(self.format.schemas.shapes.name(self.document.root));
        source.item(quote!(pub use super::types::{#root as Document, *};));
        let xml = self.xml(&mut source);
        if !self.has_model {
            return source.finish();
        }
        let writing = self.mapper.and_then(|mapper| mapper.writing.as_ref());
        let (mut read, mut impacts) =
            (quote!(None), quote!(&termwise_runtime::impact::Fields::NONE));
        if let Some(mapper) = self.mapper {
            self.methods(mapper, &mut source);
            read = quote!(Some(|source| source.read(Document::into_terms)));
            impacts = source.expr(&mapper.impacts, "super");
        }
        let write =
            writing.map_or(quote!(None), |writing| registered_writing(writing, &mut source));
        let (name, paths) = (
            &self.document.name,
            writing.iter().flat_map(|writing| &writing.envelope.fields).map(|field| &field.path),
        );
        // Only modules are imported: a type's name would hide the schema's type of that name.
        for (module, name) in [(RUNTIME, "registry"), (RUNTIME, "strict"), ("crate", "terms")] {
            source.import(module, name);
        }
        source.item(quote! {
            pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
                name: #name,
                layout: <Document as strict::Strict>::layout,
                xml: #xml,
                check: registry::parse_only::<Document>,
                read: #read,
                write: #write,
                envelope: &[#(#paths),*],
                fields: #impacts,
            };
        });
        source.finish()
    }

    /// Adds `into_terms`, and `from_terms` with its envelope.
    fn methods(&self, mapper: &DocumentMapper, source: &mut SourceFile) {
        let about = "Moves each value to its business term. The report lists the values that no term holds, and those that were assumed.";
        let mut methods =
            vec![self.method(about, "into_terms", Some(quote!(self)), &mapper.into_terms, source)];
        source.import("super", "read");
        if let Some(writing) = &mapper.writing {
            let about = "Writes an invoice. The report lists what was lost, derived and assumed. The error lists every missing term.";
            methods.push(self.method(about, "from_terms", None, &writing.from_terms, source));
            source.import("super", "write");
            envelope::emit(&writing.envelope, &self.format.schemas.shapes, source);
        }
        source.item(quote!(impl Document { #(#methods)* }));
    }

    fn method(
        &self,
        about: &str,
        name: &str,
        receiver: Option<TokenStream>,
        function: &Function,
        source: &mut SourceFile,
    ) -> TokenStream {
        let by_folder = |id: FunctionId| {
            let (folder, name) =
                (ident(self.functions[id.0].direction.verb()), ident(self.functions[id.0].name));
            quote!(#folder::#name)
        };
        source.import_parts(&Part::of_function(function), "super");
        let (docs, function) =
            (doc(about), Renderer(&by_folder).function(name, receiver, function));
        quote!(#docs pub #function)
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
        docs.extend(overlay.required_on_writing.as_ref().map(|reason| {
            format!(
                "\n\nOnly `from_terms` enforces the schema's `required`, and reading does not: {}",
                plain(reason)
            )
        }));
        docs
    }

    /// The XML syntax and its methods, and the registry's reference to it.
    fn xml(&self, source: &mut SourceFile) -> TokenStream {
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
}

fn registered_writing(writing: &Writing, source: &mut SourceFile) -> TokenStream {
    let [accepts, write] =
        [&writing.accepts, &writing.write].map(|closure| source.expr(closure, "super"));
    quote!(Some(registry::Writing { accepts: #accepts, write: #write, read_back: |output| output.read(Document::into_terms) }))
}
