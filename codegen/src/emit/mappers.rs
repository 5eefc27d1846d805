//! A format's `read/` and `write/` folders, and `derivations.rs`, from their descriptions in `mapper`.

use std::collections::{BTreeMap, BTreeSet};

use quote::{ToTokens, quote};

use super::{
    code::{SourceFile, doc, ident},
    render::Renderer,
};
use crate::{
    Error,
    mapper::{
        Direction, Named,
        derivations::{self, Item},
    },
    model::Model,
    rust::{FunctionId, Part},
};

/// The path of a format's module, from a file in its `read/` or `write/` folder.
const FORMAT: &str = "super::super";

/// The text of each file of one direction's folder, by its name. `exported` are the functions that
/// the format's other modules call.
pub(super) fn folder(
    format: &str,
    direction: Direction,
    functions: &[Named<'_>],
    exported: &BTreeSet<FunctionId>,
) -> Result<Vec<(String, String)>, Error> {
    let about = match direction {
        Direction::Read => {
            format!("From `{format}` documents to terms, as `mappings/{format}.toml` says.")
        }
        Direction::Write => {
            format!("From terms to `{format}` documents, as `mappings/{format}.toml` says.")
        }
    };
    let all = functions.iter().enumerate().map(|(index, named)| (FunctionId(index), named));
    let mut sorted: Vec<_> = all.filter(|(_, named)| named.direction == direction).collect();
    sorted.sort_by_key(|(_, named)| named.name);

    let (mut files, mut shared) = (BTreeMap::<&str, SourceFile>::new(), BTreeSet::new());
    for (_, named) in &sorted {
        let new_file = || SourceFile::new(&format!("{about} This file has the {}.", named.file));
        let (file, parts) =
            (files.entry(named.file).or_insert_with(new_file), Part::of_function(named.function));
        file.import_parts(&parts, FORMAT);
        for part in parts {
            if let Part::Function(id) = part
                && functions[id.0].file != named.file
            {
                file.import(&format!("super::{}", functions[id.0].file), functions[id.0].name);
                shared.insert(id);
            }
        }
    }
    let by_name = |id: FunctionId| ident(functions[id.0].name).into_token_stream();
    let mut exports = Vec::new();
    for (id, named) in sorted {
        let (module, name) = (ident(named.file), ident(named.name));
        let visibility = if exported.contains(&id) {
            exports.push(quote!(pub(super) use #module::#name;));
            quote!(pub(crate))
        } else if shared.contains(&id) {
            quote!(pub(super))
        } else {
            quote!()
        };
        let function = Renderer(&by_name).function(named.name, None, named.function);
        files.entry(named.file).and_modify(|file| file.item(quote!(#visibility #function)));
    }

    let (mut root, modules) = (SourceFile::new(&about), files.keys().map(|file| ident(file)));
    let impacts = (direction == Direction::Read).then(|| {
        quote!(
            pub(super) mod impacts;
        )
    });
    root.item(quote!(#(mod #modules;)* #impacts));
    root.item(quote!(#(#exports)*));
    files
        .into_iter()
        .chain([("mod", root)])
        .map(|(name, file)| Ok((name.to_owned(), file.finish()?)))
        .collect()
}

pub(super) fn derivations(model: &Model) -> Result<String, Error> {
    let mut file = SourceFile::new(
        "Terms that follow from others. Each function leaves a stated value as it is.",
    );
    let described = derivations::describe(model);
    for item in &described.items {
        match item {
            Item::Function { name, doc: about, function } => {
                file.import_parts(&Part::of_function(function), "crate");
                let docs = about.as_deref().map(doc).into_iter();
                let function = Renderer::PLAIN.function(name, None, function);
                file.item(quote!(#(#docs pub)* #function));
            }
            Item::Constant { name, rust, value } => {
                file.import_type(rust);
                let (name, value) = (ident(name), file.expr(value, "crate"));
                file.item(quote!(const #name: #rust = #value;));
            }
        }
    }
    let (docs, terms) =
        (doc("The terms that follow from others."), file.expr(&described.derivable, "crate"));
    file.item(quote!(#docs pub const TERMS: &[termwise_runtime::model::Id] = #terms;));
    file.finish()
}
