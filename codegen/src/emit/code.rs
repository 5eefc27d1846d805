//! Turns tokens into the text of a file. Each item is parsed by syn, and printed by prettyplease.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

use super::{
    macro_rows::{self, MacroCall},
    render::Renderer,
};
use crate::{
    Error,
    diagnostic::is_hidden,
    rust::{Expr, Home, Part, Path, Type},
};

const HEADER: &str =
    "// Written by `termwise-codegen regen`. Edit schemas/ or mappings/ instead.\n";

pub(super) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub(super) fn number(value: usize) -> TokenStream {
    let literal = Literal::usize_unsuffixed(value);
    if value == usize::MAX { quote!(usize::MAX) } else { quote!(#literal) }
}

/// A doc comment, one attribute for each line.
pub(super) fn doc(text: &str) -> TokenStream {
    let lines = text
        .trim()
        .lines()
        .map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}

/// Someone else's text as one line of Markdown that stays text: no code, link, list or HTML.
pub(crate) fn plain(text: &str) -> String {
    let words: Vec<_> = text
        .split(|c: char| c.is_whitespace() || is_hidden(c))
        .filter(|word| !word.is_empty())
        .collect();
    let line = words.join(" ");
    let mut escaped = String::new();
    for (index, character) in line.char_indices() {
        let starts_block =
            "-+=.)".contains(character) && line[..index].bytes().all(|byte| byte.is_ascii_digit());
        if "\\`*_[]<>#|~&".contains(character) || starts_block || line[index..].starts_with("://") {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// A source file: its doc comment, its imports, and items with a blank line between them.
#[derive(Default)]
pub(super) struct SourceFile {
    doc: String,
    attributes: TokenStream,
    /// The names that are imported from each module.
    imports: BTreeMap<String, BTreeSet<String>>,
    items: Vec<Result<String, syn::Error>>,
}

fn printed(tokens: TokenStream) -> Result<String, syn::Error> {
    Ok(prettyplease::unparse(&syn::parse2(tokens)?))
}

impl SourceFile {
    pub fn new(doc: &str) -> Self {
        Self { doc: doc.to_owned(), ..Self::default() }
    }

    /// Allows a lint in the whole file.
    pub fn allow(&mut self, lint: &str, reason: &str) {
        let lint = ident(lint);
        self.attributes.extend(quote!(#![allow(#lint, reason = #reason)]));
    }

    /// `name` may be `*`.
    pub fn import(&mut self, module: &str, name: &str) {
        self.imports.entry(module.to_owned()).or_default().insert(name.to_owned());
    }

    /// Imports a path's first name. `format` is the path of the format's module from this file.
    fn import_path(&mut self, path: &Path, format: &str) {
        let name = path.names.first().map_or("", String::as_str);
        match path.home {
            Home::InScope => {}
            Home::Std => self.import("std", name),
            Home::Runtime => self.import("termwise_runtime", name),
            Home::Mapping => self.import("termwise_runtime::mapping", name),
            Home::Crate => self.import("crate", name),
            Home::Ids => self.import("crate::terms::ids", "*"),
            Home::Format => self.import(format, name),
            Home::Types => self.import(&format!("{format}::types"), name),
        }
    }

    /// Imports what some code refers to.
    pub fn import_parts(&mut self, parts: &[Part<'_>], format: &str) {
        for part in parts {
            if let Part::Path(path) = part {
                self.import_path(path, format);
            }
        }
    }

    /// Imports the names in a type, in a file that has the format's types in scope already.
    pub fn import_type(&mut self, rust: &Type) {
        let paths = rust.paths().into_iter().filter(|path| path.home != Home::Types);
        paths.for_each(|path| self.import_path(path, "super"));
    }

    /// The tokens of an expression, whose names the file then imports.
    pub fn expr(&mut self, expr: &Expr, format: &str) -> TokenStream {
        self.import_parts(&Part::of_expr(expr), format);
        Renderer::PLAIN.expr(expr)
    }

    /// Adds an item, or several that have no blank lines between them.
    pub fn item(&mut self, item: TokenStream) {
        // prettyplease puts no blank line between an impl's methods.
        self.items
            .push(printed(item).map(|text| text.replace("\n    }\n    ///", "\n    }\n\n    ///")));
    }

    pub fn call(&mut self, call: MacroCall) {
        self.items.push(Ok(call.print()));
    }

    /// Adds a macro call that fits on one line.
    pub fn short_call(&mut self, call: TokenStream) {
        self.items.push(Ok(macro_rows::line(call) + "\n"));
    }

    pub fn finish(self) -> Result<String, Error> {
        let doc = self
            .doc
            .lines()
            .map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
        let is_local =
            |(module, _): &(&String, _)| module.starts_with("crate") || module.starts_with("super");
        let (local, outside): (Vec<_>, Vec<_>) = self.imports.iter().partition(is_local);
        let [outside, local] = [outside, local].map(|all| all.into_iter().map(import).collect());
        let head = [quote!(#(#![doc = #doc])*), self.attributes, outside, local].map(printed);
        let blocks: Result<Vec<_>, _> =
            [Ok(HEADER.to_owned())].into_iter().chain(head).chain(self.items).collect();
        let mut blocks = blocks
            .map_err(|fault| Error::Internal(format!("generated code does not parse: {fault}")))?;
        blocks.retain(|block| !block.is_empty());
        Ok(blocks.join("\n"))
    }
}

fn import((module, names): (&String, &BTreeSet<String>)) -> TokenStream {
    let module = module.split("::").map(ident);
    let name =
        |name: &String| if name == "*" { quote!(*) } else { ident(name).into_token_stream() };
    match &names.iter().map(name).collect::<Vec<_>>()[..] {
        [only] => quote!(use #(#module)::*::#only;),
        several => quote!(use #(#module)::*::{#(#several),*};),
    }
}
