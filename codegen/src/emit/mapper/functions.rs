//! The functions of a format's `read/` or `write/` folder: their names, files and imports.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use proc_macro2::{TokenStream, TokenTree};

use crate::{
    Error,
    emit::code::{Source, tokens},
    identifier,
    model::{Model, TermId},
    plan::{Branch, Member, Node},
    schema::shape::{Id, Shapes},
};

const MAX_NAME: usize = 48;
const MAPPING: &str = "termwise_runtime::mapping";

/// The file for what belongs to no other.
pub(super) const DOCUMENT: &str = "document";

/// Where in the document and the model a function works.
#[derive(Clone, Default)]
pub(super) struct Position {
    /// The nearest group or term, and then the members since.
    words: Vec<String>,
    /// The file of the nearest function that holds terms.
    file: Option<String>,
    /// The one VAT number within the nearest object that has any.
    pub vat_number: Option<TermId>,
}

impl Position {
    pub fn is_root(&self) -> bool {
        self.file.is_none()
    }

    pub fn file(&self) -> &str {
        self.file.as_deref().unwrap_or(DOCUMENT)
    }

    /// Within a member's branch.
    pub fn branch(&self, model: &Model, member: &Member, branch: &Branch) -> Self {
        let terms: BTreeSet<_> = branch.node.all_claims().map(|claim| claim.term).collect();
        let only_term =
            terms.first().copied().filter(|_| terms.len() == 1 && member.branches.len() > 1);
        let words = match branch.scope.or(branch.node.groups.first().copied()).or(only_term) {
            Some(id) => {
                let word = |id: &TermId| {
                    if model[*id].is_repeated() {
                        identifier::singular(&model[*id].field)
                    } else {
                        model[*id].field.clone()
                    }
                };
                vec![model.route(id).iter().map(word).collect::<Vec<_>>().join(" ")]
            }
            None => [
                &self.words[..],
                &[if member.is_key() { &member.field.name } else { &member.field.rust }.clone()],
            ]
            .concat(),
        };
        let numbers: Vec<_> =
            terms.iter().filter(|term| model.standard.vat_numbers.contains(term)).collect();
        let vat_number = if let [only] = numbers[..] { Some(*only) } else { self.vat_number };
        Self {
            words,
            file: Some(file_of(model, &branch.node).unwrap_or(self.file()).to_owned()),
            vat_number,
        }
    }

    /// The names to try, shortest first.
    pub fn names(&self, verb: &str) -> Vec<String> {
        let (first, rest) =
            self.words.split_first().map_or(("", &[][..]), |(first, rest)| (first, rest));
        let with_last = |count: usize| {
            identifier::snake(&format!("{verb} {first} {}", rest[rest.len() - count..].join(" ")))
        };
        (rest.len().min(1)..=rest.len()).map(with_last).collect()
    }
}

/// The file of the group that a node's first term is in, if most of its terms are in that file.
fn file_of<'m>(model: &'m Model, node: &Node) -> Option<&'m str> {
    let file = |term: TermId| {
        model.standard.files.get(&model.route(term)[0]).map_or(DOCUMENT, String::as_str)
    };
    let files: Vec<_> = node.all_claims().map(|claim| file(claim.term)).collect();
    let is_usual =
        |one: &&str| 4 * files.iter().filter(|other| *other == one).count() > 3 * files.len();
    files.iter().copied().find(is_usual).or((!files.is_empty()).then_some(DOCUMENT))
}

struct Function {
    file: String,
    /// All that follows its name.
    rest: String,
    is_public: bool,
}

/// Places that need the same function share it.
#[derive(Default)]
pub(in crate::emit) struct Functions {
    by_name: BTreeMap<String, Function>,
    by_text: HashMap<String, String>,
    /// The module of each type that they name.
    types: HashMap<String, &'static str>,
}

impl Functions {
    /// Adds a function that the format's other modules call, and returns its name.
    pub(super) fn add_public(&mut self, name: &str, file: &str, rest: String) -> String {
        let name = self.add(vec![identifier::snake(name)], "", file, rest);
        self.by_name.entry(name.clone()).and_modify(|function| function.is_public = true);
        name
    }

    /// Adds a function under the first of `names` that is free, and returns that.
    pub(super) fn add(
        &mut self,
        names: Vec<String>,
        document: &str,
        file: &str,
        rest: String,
    ) -> String {
        if let Some(name) = self.by_text.get(&rest) {
            return name.clone();
        }
        let first = names.first().cloned().unwrap_or_default();
        let stem = first[..first.len().min(MAX_NAME - 4)].trim_end_matches('_');
        let qualified = identifier::snake(&format!("{first} in {document}"));
        let short = names
            .into_iter()
            .chain([qualified, stem.to_owned()])
            .filter(|name| name.len() <= MAX_NAME);
        let mut candidates = short.chain((2..).map(|number| format!("{stem}_{number}")));
        let name = candidates.find(|name| !self.by_name.contains_key(name)).unwrap_or_default();
        self.by_text.insert(rest.clone(), name.clone());
        self.by_name
            .insert(name.clone(), Function { file: file.to_owned(), rest, is_public: false });
        name
    }

    /// The Rust type of a shape, which the file then imports.
    pub(super) fn type_name(&mut self, shapes: &Shapes, id: Id) -> String {
        let rust = shapes
            .rust_type(id, &mut |name| _ = self.types.insert(name.to_owned(), "termwise_runtime"));
        let mut within = vec![id];
        while let Some(id) = within.pop() {
            match shapes[id].is_nominal() {
                true => _ = self.types.insert(shapes.name(id).to_owned(), "super::super::types"),
                false => within.extend(shapes[id].children()),
            }
        }
        rust
    }

    /// The text of each file by its name. `mod` has `more`, and exports what other modules call.
    pub fn finish(self, doc: &str, more: Option<&str>) -> Result<Vec<(String, String)>, Error> {
        let (mut sources, mut shared) = (BTreeMap::<&str, Source>::new(), BTreeSet::new());
        for Function { file, rest, .. } in self.by_name.values() {
            let source = sources
                .entry(file)
                .or_insert_with(|| Source::new(&format!("{doc} This file has the {file}.")));
            for name in import_used(rest, "super::super", source) {
                source.import_from(self.types.get(&name).copied(), &name);
                if let Some(other) = self.by_name.get(&name).filter(|other| other.file != *file) {
                    source.import(&format!("super::{}", other.file), &name);
                    shared.insert(name);
                }
            }
        }
        let mut root = Source::new(doc);
        root.text(
            sources
                .keys()
                .map(|file| format!("mod {file};"))
                .chain(more.map(str::to_owned))
                .collect::<Vec<_>>()
                .join("\n"),
        );
        let mut exports = Vec::new();
        for (name, Function { file, rest, is_public }) in &self.by_name {
            let visibility = if *is_public {
                "pub(crate) "
            } else if shared.contains(name) {
                "pub(super) "
            } else {
                ""
            };
            sources
                .entry(file)
                .and_modify(|source| source.text(format!("{visibility}fn {name}{rest}")));
            exports.extend(is_public.then(|| format!("pub(super) use {file}::{name};")));
        }
        root.text(exports.join("\n"));
        sources
            .into_iter()
            .chain([("mod", root)])
            .map(|(file, source)| Ok((file.to_owned(), source.finish()?)))
            .collect()
    }
}

/// Imports the helpers and the modules that code names, where `format` is the path of the format's
/// module. It returns the other names that are no fields, methods or parts of a path.
pub(in crate::emit) fn import_used(code: &str, format: &str, source: &mut Source) -> Vec<String> {
    let mut others = Vec::new();
    scan(tokens(code), &mut |name, is_module, is_call| match name {
        "Reader" | "Writer" | "Prefix" | "Implied" | "ITEM" => source.import(MAPPING, name),
        "matches" | "matches_number" | "matches_term" | "has_sign" if is_call => {
            source.import(MAPPING, name)
        }
        "mapping" if is_module => source.import(MAPPING, "self"),
        "terms" | "derivations" if is_module => source.import("crate", name),
        "codes" if is_module => source.import(format, name),
        "why" if is_module => source.import(&format!("{format}::read"), name),
        "mem" if is_module => source.import("std", name),
        _ if name.starts_with("BT_") || name.starts_with("BG_") => {
            source.import("crate::terms::ids", "*")
        }
        _ => others.push(name.to_owned()),
    });
    others
}

/// Tells of each name, whether `::` follows it, and whether brackets do.
fn scan(code: TokenStream, found: &mut dyn FnMut(&str, bool, bool)) {
    let trees: Vec<_> = code.into_iter().collect();
    let is = |index: usize, wanted| matches!(trees.get(index), Some(TokenTree::Punct(punct)) if punct.as_char() == wanted);
    for (index, tree) in trees.iter().enumerate() {
        let (before, second_before) = (index.wrapping_sub(1), index.wrapping_sub(2));
        match tree {
            TokenTree::Group(group) => scan(group.stream(), found),
            TokenTree::Ident(_)
                if is(before, '.') || (is(before, ':') && is(second_before, ':')) => {}
            TokenTree::Ident(name) => {
                let is_call = matches!(trees.get(index + 1), Some(TokenTree::Group(_)));
                found(&name.to_string(), is(index + 1, ':') && is(index + 2, ':'), is_call);
            }
            _ => {}
        }
    }
}
