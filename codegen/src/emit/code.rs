//! Turning tokens into the text of a file.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use super::layout;
use crate::{Error, diagnostic::is_hidden};

const HEADER: &str = "// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.\n";

pub(super) fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// The tokens of Rust text that the generator has put together from identifiers.
pub(super) fn tokens(text: &str) -> TokenStream {
    text.parse().unwrap_or_else(|_| quote!(compile_error!(#text)))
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

/// A source file: its doc comment, imports, and items with a blank line between them.
#[derive(Default)]
pub(super) struct Source {
    doc: String,
    attributes: String,
    imports: BTreeSet<(String, String)>,
    items: Vec<String>,
    fault: Option<syn::Error>,
}

impl Source {
    pub fn new(doc: &str) -> Self {
        Self { doc: doc.to_owned(), ..Self::default() }
    }

    /// Allows a lint in the whole file.
    pub fn allow(&mut self, lint: &str, reason: &str) {
        self.attributes += &format!("#![allow({lint}, reason = {reason:?})]\n");
    }

    pub fn import(&mut self, module: &str, name: &str) {
        self.imports.insert((module.to_owned(), name.to_owned()));
    }

    /// Imports a name, if it has a module.
    pub fn import_from(&mut self, module: Option<&str>, name: &str) {
        module.into_iter().for_each(|module| self.import(module, name));
    }

    pub fn item(&mut self, item: TokenStream) {
        match syn::parse2::<syn::File>(item) {
            Ok(file) => self.items.push(
                prettyplease::unparse(&file).replace("\n    }\n    ///", "\n    }\n\n    ///"),
            ),
            Err(fault) => self.fault = Some(fault),
        }
    }

    pub fn text(&mut self, text: String) {
        self.items.push(text + "\n");
    }

    /// A block of rows between `open` and `close`. prettyplease would run a macro's rows together.
    pub fn rows(&mut self, open: &str, rows: impl IntoIterator<Item = String>, close: &str) {
        let rows: String = rows.into_iter().map(|row| format!("    {row},\n")).collect();
        self.text(format!("{open}\n{rows}{close}"));
    }

    pub fn finish(self) -> Result<String, Error> {
        if let Some(fault) = self.fault {
            return Err(Error::Internal(format!("generated code does not parse: {fault}")));
        }
        let doc: String = self
            .doc
            .lines()
            .map(|line| format!("//! {line}").trim_end().to_owned() + "\n")
            .collect();
        let imports: Vec<_> = self.imports.into_iter().collect();
        let (own, outside): (Vec<_>, Vec<_>) = imports
            .chunk_by(|a, b| a.0 == b.0)
            .partition(|chunk| chunk[0].0.starts_with("crate") || chunk[0].0.starts_with("super"));
        let block = |chunks: Vec<&[(String, String)]>| {
            let line = |chunk: &[(String, String)]| match chunk {
                [(module, name)] if name == "self" => format!("use {module};\n"),
                [(module, name)] => format!("use {module}::{name};\n"),
                _ => {
                    let mut names: Vec<_> = chunk.iter().map(|import| import.1.clone()).collect();
                    names.sort_by_key(|name| name != "self");
                    layout::filled(&format!("use {}::{{", chunk[0].0), &names, "};") + "\n"
                }
            };
            chunks.into_iter().map(line).collect::<String>()
        };
        let blocks = [HEADER.to_owned(), doc, self.attributes, block(outside), block(own)]
            .into_iter()
            .chain(self.items);
        Ok(blocks.filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n"))
    }
}
