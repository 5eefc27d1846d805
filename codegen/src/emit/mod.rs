//! Writes the generated crate. The input is the analysis, and the output is the text of each file.
//!
//! All code is built as tokens. Mappers come from their description in `crate::mapper`.

mod checks;
mod code;
mod code_lists;
mod codes;
mod constructor;
mod coverage;
mod docs;
mod document;
mod envelope;
mod format;
mod front_page;
mod ids;
mod impacts;
mod macro_rows;
mod mappers;
mod model;
mod render;
mod signed_groups;
mod skeleton;
mod types;

use std::collections::BTreeMap;

use code::{SourceFile, ident};
use quote::quote;

use crate::{Error, analysis::Analysis, identifier};

/// The text of each file, by its path from the project's root.
pub(crate) type Files = BTreeMap<String, String>;

/// The file that has a format's types.
pub(crate) fn types_file(format: &str) -> String {
    format!("generated/src/{}/types.rs", identifier::snake(format))
}

pub(crate) const COVERAGE: &str = "docs/coverage.md";

pub(crate) fn emit(analysis: &Analysis) -> Result<Files, Error> {
    let mut files = Files::new();
    std::thread::scope(|scope| {
        let threads: Vec<_> = analysis
            .formats
            .iter()
            .map(|format| scope.spawn(|| format::emit(analysis, format)))
            .collect();
        threads.into_iter().try_for_each(|thread| {
            thread
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
                .map(|own| files.extend(own))
        })
    })?;
    let mut add = |file: &str, text: String| files.insert(format!("generated/src/{file}.rs"), text);
    add("lib", root(analysis)?);
    if let Some(model) = &analysis.model {
        add("terms", model::emit(model)?);
        add("terms/codes", codes::of_standard(model)?);
        add("terms/ids", ids::emit(model)?);
        add("derivations", mappers::derivations(model)?);
        add("formats", registry(analysis)?);
        files.insert(COVERAGE.to_owned(), coverage::emit(model, &analysis.formats));
    }
    Ok(files)
}

/// The cargo feature of a format.
pub(crate) fn feature(format: &str) -> String {
    format.replace('.', "-")
}

/// The name of each format's module, and that of its feature.
fn modules(analysis: &Analysis) -> (Vec<proc_macro2::Ident>, Vec<String>) {
    let names = analysis.formats.iter().map(|format| &format.schemas.name);
    names.map(|name| (ident(&identifier::snake(name)), feature(name))).unzip()
}

fn root(analysis: &Analysis) -> Result<String, Error> {
    let mut source = SourceFile::new(&front_page::text(analysis.model.is_some()));
    let (modules, features) = modules(analysis);
    let of_model = analysis.model.is_some().then(|| {
        quote!(
            #[doc(hidden)]
            pub mod derivations;
            pub mod formats;
            pub mod terms;
        )
    });
    source.item(quote!(#of_model #(#[cfg(feature = #features)] pub mod #modules;)*));
    source.item(quote! {
        pub use termwise_runtime::{
            Attachment, Base64, Basis, Date, DateTime, Decimal, Duration, Email, Entry, EntryKind, Error, Format,
            Hostname, Identifier, Impact, Integer, Ipv4, Ipv6, Json, List, Map, Never, NonEmpty, Number, Output,
            PlainInteger, Problem, ProblemKind, ReadOptions, Report, Term, Time, Uri, UriReference, Uuid, Violation,
            from_json, make,
        };
    });
    source.finish()
}

fn registry(analysis: &Analysis) -> Result<String, Error> {
    let mut source =
        SourceFile::new("Every format by name, for programs that choose one at run time.");
    for name in ["Error", "Format", "Report"] {
        source.import("termwise_runtime", name);
    }
    source.import("termwise_runtime", "registry");
    for name in ["Kind", "Writing", "output", "parse_only"] {
        source.import("termwise_runtime::registry", name);
    }
    source.import("termwise_runtime::strict", "Strict");
    source.import("crate::terms", "Invoice");
    let (modules, features) = modules(analysis);
    source.item(quote! {
        #[doc = " The formats that are compiled in."]
        pub static FORMATS: &[&Format<Invoice>] = &[#(#[cfg(feature = #features)] &crate::#modules::FORMAT,)* &TERMS];
    });
    source.item(quote! {
        #[doc = " The format with this name."]
        pub fn find(name: &str) -> Option<&'static Format<Invoice>> {
            FORMATS.iter().copied().find(|format| format.name() == name)
        }
    });
    source.item(quote! {
        #[doc = " Detects the format of `text` from its root element or top-level members. If it cannot, the error says why."]
        pub fn detect(text: &str) -> Result<&'static Format<Invoice>, Error> {
            registry::detect(FORMATS, text)
        }
    });
    source.item(quote! {
        static TERMS: Format<Invoice> = Format {
            name: "terms",
            kinds: &[Kind {
                name: "invoice", layout: Invoice::layout, xml: None, check: parse_only::<Invoice>,
                read: Some(|source| source.parse()),
                write: Some(Writing {
                    accepts: |_| true,
                    write: |invoice, _| Ok(output((invoice, Report::default()))),
                    read_back: |output| output.read(|invoice| Ok((invoice, Report::default()))),
                }),
                envelope: &[],
                fields: &termwise_runtime::impact::Fields::NONE,
            }],
            hints: &[],
            mapped: &[],
            rules: |_, _| {},
        };
    });
    source.finish()
}
