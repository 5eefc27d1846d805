//! What the emitters of readers and writers share: function names, parameters, filters, imports.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

use super::{
    access::{Access, variable},
    code::{Source, ident},
};
use crate::{
    Error, identifier,
    model::Model,
    path::{Condition, Selector},
    plan::{Branch, Claim, Node},
    schema::shape::{Shape, Shapes},
    table::Transform,
};

/// The functions of one file. Documents that need the same function share it.
#[derive(Default)]
pub(super) struct Functions {
    by_name: BTreeMap<String, (String, TokenStream)>,
    types: BTreeSet<String>,
}

impl Functions {
    /// Adds a function, given all that follows its name, and returns the name that it got.
    pub fn add(&mut self, name: &str, document: &str, is_root: bool, rest: TokenStream) -> Ident {
        let text = rest.to_string();
        let qualified = identifier::snake(&format!("{name} in {document}"));
        let mut candidates = [name.to_owned(), qualified.clone()]
            .into_iter()
            .chain((2..).map(|n| format!("{qualified}_{n}")));
        let name = candidates
            .find(|name| self.by_name.get(name).is_none_or(|(other, _)| *other == text))
            .unwrap_or_default();
        let (function, visibility) = (ident(&name), is_root.then(|| quote!(pub(super))));
        self.by_name.insert(name, (text, quote!(#visibility fn #function #rest)));
        function
    }

    /// The name of one of the format's types, which the file then imports.
    pub fn type_name(&mut self, shapes: &Shapes, node: &Node) -> Ident {
        self.types.insert(shapes.name(node.shape).to_owned());
        ident(shapes.name(node.shape))
    }

    pub fn finish(self, doc: &str) -> Result<String, Error> {
        let mut source = Source::new(doc);
        if !self.types.is_empty() {
            source.import("super::types", "*");
        }
        for (_, function) in self.by_name.into_values() {
            import_used(function.clone(), &mut source);
            source.item(function);
        }
        source.finish()
    }
}

/// Imports the helpers that the code calls, and the modules that it names.
pub(super) fn import_used(code: TokenStream, source: &mut Source) {
    let trees: Vec<_> = code.into_iter().collect();
    for (index, tree) in trees.iter().enumerate() {
        let is_punct = |tree: Option<&TokenTree>, wanted| matches!(tree, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted);
        let is_module = is_punct(trees.get(index + 1), ':') && is_punct(trees.get(index + 2), ':');
        let is_call = matches!(trees.get(index + 1), Some(TokenTree::Group(_)))
            && !is_punct(trees.get(index.wrapping_sub(1)), '.');
        match tree {
            TokenTree::Group(group) => import_used(group.stream(), source),
            TokenTree::Ident(name) => match name.to_string().as_str() {
                name @ ("At" | "Reader" | "Writer" | "Prefix" | "Implied") => {
                    source.import("termwise_runtime::mapping", name)
                }
                name @ ("matches" | "matches_term") if is_call => {
                    source.import("termwise_runtime::mapping", name)
                }
                name @ ("terms" | "derivations") if is_module => source.import("crate", name),
                "codes" if is_module => source.import("super", "codes"),
                "mem" if is_module => source.import("std", "mem"),
                _ => {}
            },
            _ => {}
        }
    }
}

/// Where in the document and the model a function works.
#[derive(Clone, Default)]
pub(super) struct Position {
    /// The words of the function's name.
    pub words: Vec<String>,
    /// The pointer template into the document, and how many lists it passes through.
    pub pointer: String,
    pub lists: usize,
}

impl Position {
    pub fn member(&self, name: &str) -> Self {
        Self {
            pointer: termwise_runtime::strict::pointer::child(&self.pointer, name),
            ..self.clone()
        }
    }

    /// Within a member's branch. A function is named after its group, and the members since.
    pub fn branch(&self, model: &Model, member: &crate::plan::Member, branch: &Branch) -> Self {
        let mut inner = self.clone();
        if member.list.is_some() {
            inner.pointer += "/*";
            inner.lists += 1;
        }
        let terms: BTreeSet<_> = branch.node.all_claims().map(|claim| claim.term).collect();
        let only_term =
            terms.first().copied().filter(|_| terms.len() == 1 && member.branches.len() > 1);
        match branch.scope.or(branch.node.groups.first().copied()).or(only_term) {
            Some(id) => inner.words = vec![model[id].short_name().to_owned()],
            None => inner.words.push(member.field.rust.clone()),
        }
        inner
    }

    pub fn function_name(&self, verb: &str) -> String {
        identifier::snake(&format!("{verb} {}", self.words.join(" ")))
    }
}

/// A function's parameters for the variables that it uses, and the arguments for them.
pub(super) fn parameters(access: &Access<'_>, for_reading: bool) -> (Vec<TokenStream>, Vec<Ident>) {
    let each = access.used.iter().map(|scope| {
        let (name, rust) = (
            variable(access.model, *scope),
            ident(scope.map_or("Invoice", |id| &access.model[id].rust)),
        );
        let is_term = scope.is_some_and(|id| !id.is_group());
        let rust = match (is_term, rust == "String") {
            (false, _) => quote!(terms::#rust),
            (true, true) => quote!(String),
            (true, false) => quote!(termwise_runtime::#rust),
        };
        let parameter = match (for_reading, is_term) {
            (true, true) => quote!(#name: &mut Option<#rust>),
            (true, false) => quote!(#name: &mut #rust),
            (false, _) => quote!(#name: &#rust),
        };
        (parameter, name)
    });
    each.unzip()
}

/// The test of one condition on `item`, a value of the node's shape.
pub(super) fn condition(
    shapes: &Shapes,
    access: &mut Access<'_>,
    node: &Node,
    condition: &Condition,
) -> TokenStream {
    let (mut place, mut value, mut shape) = (quote!(item), None, node.shape);
    for name in condition.path.iter().map(String::as_str).chain(["#text"]) {
        let Some(field) = shapes
            .fields(shape)
            .and_then(|fields| fields.iter().find(|field| field.local_name(shapes.is_xml) == name))
        else {
            break;
        };
        let (rust, is_nullable) =
            (ident(&field.rust), matches!(shapes[field.shape], Shape::Nullable(_)));
        let flatten = (is_nullable && !field.required).then(|| quote!(.and_then(Option::as_ref)));
        match (&value, field.required && !is_nullable) {
            (None, true) => place = quote!(#place.#rust),
            (None, false) => value = Some(quote!(#place.#rust.as_ref() #flatten)),
            (Some(outer), true) => value = Some(quote!(#outer.map(|part| &part.#rust))),
            (Some(outer), false) => {
                value = Some(quote!(#outer.and_then(|part| part.#rust.as_ref()) #flatten))
            }
        }
        shape = shapes.non_null(field.shape);
    }
    let (value, patterns) = (value.unwrap_or(quote!(Some(&#place))), &condition.patterns);
    match access.model.term_in(condition) {
        Some(term) => {
            let (term, or_absent) = (access.value(term, None), patterns.contains(&String::new()));
            quote!(matches_term(#value, #term, #or_absent))
        }
        None => quote!(matches(#value, &[#(#patterns),*])),
    }
}

pub(super) fn conditions(selector: &Selector) -> &[Condition] {
    if let Selector::Filter(conditions) = selector { conditions } else { &[] }
}

/// A claim's transform and its code table, as steps of a chain, in the order of reading.
pub(super) fn steps(model: &Model, claim: &Claim) -> [Option<TokenStream>; 2] {
    let transform = match claim.row.transform {
        Some(Transform::DateTime) => Some(quote!(.date_time())),
        Some(Transform::Fraction) => Some(quote!(.fraction())),
        Some(Transform::Integer) => Some(quote!(.integer())),
        _ => (model[claim.term].rust == "Date").then(|| quote!(.date())),
    };
    [
        transform,
        claim.row.codes.as_deref().map(codes_name).map(|name| quote!(.codes(&codes::#name))),
    ]
}

pub(super) fn codes_name(table: &str) -> Ident {
    ident(&identifier::snake(table).to_uppercase())
}

/// A leaf's prefix, if it has one, and its other claims, those with a condition first.
pub(super) fn claims(node: &Node) -> (Option<(&Claim, Ident)>, Vec<&Claim>) {
    let prefix = node.claims.iter().find_map(|claim| {
        if let Some(Transform::Prefix(kind)) = claim.row.transform {
            Some((claim, ident(kind)))
        } else {
            None
        }
    });
    let mut others: Vec<_> = node.claims.iter().filter(|claim| !claim.is_prefix()).collect();
    others.sort_by_key(|claim| claim.row.when.is_none() && claim.row.beside.is_none());
    (prefix, others)
}

/// `if … else if … else`, from arms of which only the last may lack a condition.
pub(super) fn chain(arms: Vec<(Option<TokenStream>, TokenStream)>) -> TokenStream {
    let count = arms
        .iter()
        .position(|(condition, _)| condition.is_none())
        .map_or(arms.len(), |last| last + 1);
    let arm = |(condition, body): (Option<TokenStream>, TokenStream)| match condition {
        Some(condition) => quote!(if #condition { #body }),
        None if count == 1 => body,
        None => quote!({ #body }),
    };
    let arms = arms.into_iter().take(count).map(arm);
    quote!(#(#arms)else*)
}
