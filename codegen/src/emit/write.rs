//! `write.rs`: a function for each object of a document, which builds it from its terms.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    access::{Access, variable},
    code::{ident, number},
    envelope::Envelope,
    functions::{self, Functions, Position},
};
use crate::{
    identifier,
    model::{Model, TermId},
    path::Selector,
    plan::{Branch, Claim, Member, Node, Plan, Reach},
    schema::shape::{Shape, Shapes},
    table::Role,
};

pub(super) struct Writing<'a> {
    pub model: &'a Model,
    pub shapes: &'a Shapes,
    pub plan: &'a Plan,
    pub envelope: &'a Envelope,
    pub essential: &'a [TermId],
    pub functions: &'a mut Functions,
}

impl<'a> Writing<'a> {
    /// The call that writes the whole document.
    pub fn document(&mut self) -> TokenStream {
        let (name, arguments) =
            self.function(&self.plan.root, &Position::default(), &mut Access::new(self.model));
        quote!(write::#name(#(&#arguments,)* &mut w))
    }

    fn function(
        &mut self,
        node: &Node,
        position: &Position,
        outer: &mut Access<'a>,
    ) -> (Ident, Vec<Ident>) {
        let mut access = Access::new(self.model);
        let scopes: BTreeSet<_> =
            node.all_claims().flat_map(|claim| self.model.repeats(claim.term)).collect();
        let scopes: Vec<_> = scopes.into_iter().map(|id| variable(self.model, Some(id))).collect();
        let (mut statements, mut fields) = (Vec::new(), Vec::new());
        for member in &node.members {
            let (field, local) =
                (ident(&member.field.rust), Self::local(&scopes, &member.field.rust));
            let is_nullable = matches!(self.shapes[member.field.shape], Shape::Nullable(_));
            let is_needed = member.is_needed() && (member.forced || !is_nullable);
            let Some(statement) = self.member(
                member,
                &local,
                is_needed,
                &position.member(&member.field.name),
                &mut access,
            ) else {
                fields.push(if member.field.required && !is_nullable {
                    quote!(#field: Vec::new())
                } else {
                    quote!(#field: None)
                });
                continue;
            };
            statements.push(statement);
            let options = usize::from(!member.field.required) + usize::from(is_nullable);
            fields.push(match (is_needed, options) {
                (true, _) => {
                    let value = (0..options).fold(quote!(#local?), |value, _| quote!(Some(#value)));
                    quote!(#field: #value)
                }
                (false, 1) if local == field => quote!(#field),
                (false, 1) => quote!(#field: #local),
                (false, _) => quote!(#field: #local.map(Some)),
            });
        }
        fields.extend(
            matches!(self.shapes[node.shape], Shape::Object { extra: Some(_), .. })
                .then(|| quote!(extra: termwise_runtime::Map::default())),
        );
        let ((mut parameters, mut arguments), rust) =
            (functions::parameters(&access, false), self.functions.type_name(self.shapes, node));
        outer.used.append(&mut access.used);
        let document = &self.plan.used.document;
        if node.all().iter().any(|node| matches!(node.role, Some((Role::Envelope(_), _)))) {
            let module = ident(&identifier::snake(document));
            parameters.push(quote!(envelope: &super::#module::Envelope));
            arguments.push(ident("envelope"));
        }
        let (is_root, writer) =
            (position.pointer.is_empty(), ident(if statements.is_empty() { "_" } else { "w" }));
        let name = if is_root {
            identifier::snake(&format!("write {document}"))
        } else {
            position.function_name("write")
        };
        let rest = quote!((#(#parameters,)* #writer: &mut Writer) -> Option<#rust> { #(#statements)* Some(#rust { #(#fields),* }) });
        (self.functions.add(&name, document, is_root, rest), arguments)
    }

    /// A variable for a field, that hides none of the function's own.
    fn local(scopes: &[Ident], field: &str) -> Ident {
        let is_taken = ["invoice", "envelope", "w", "matches", "matches_term"].contains(&field)
            || field.starts_with("write_")
            || scopes.iter().any(|scope| scope == field);
        if is_taken { format_ident!("{field}_field") } else { ident(field) }
    }

    /// Statements that leave an `Option` of the member's value in `local`, unless it never has one.
    fn member(
        &mut self,
        member: &Member,
        local: &Ident,
        is_needed: bool,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Option<TokenStream> {
        let branches: Vec<_> =
            member.branches.iter().filter(|branch| member.writes(branch)).collect();
        let first = branches.first()?;
        if member.is_plain() {
            let value = self.value(
                &first.node,
                is_needed,
                &position.branch(self.model, member, first),
                access,
            );
            let is_optional_object = !is_needed && !first.node.members.is_empty();
            return Some(if is_optional_object {
                quote!(let #local = w.optional(|w| #value);)
            } else {
                quote!(let #local = #value;)
            });
        }
        let (min, max) = member.list.map_or((usize::from(is_needed), 1), |(min, max)| {
            (min.max(usize::from(member.field.expected)), max)
        });
        let (min, max) = (number(if is_needed { min } else { 0 }), number(max));
        let additions: Vec<_> = (0..branches.len())
            .map(|index| self.branch(member, &branches[..=index], local, position, access))
            .collect();
        let held = first.scope.or(first.node.all_claims().next().map(|claim| claim.term));
        let path = held.map(|id| self.model.pointer(id, None)).unwrap_or_default();
        let end = match member.list {
            None => quote!(w.single(#local, #path)),
            Some(_) if is_needed => quote!(w.required_list(#local, #path)),
            Some(_) => quote!(w.list(#local)),
        };
        Some(quote!(let mut #local = w.items(#min, #max); #(#additions)* let #local = #end;))
    }

    /// Adds the items of the last of `branches` to the list in `local`.
    fn branch(
        &mut self,
        member: &Member,
        branches: &[&Branch],
        local: &Ident,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Option<TokenStream> {
        let (branch, earlier) = branches.split_last()?;
        let mut item =
            self.value(&branch.node, true, &position.branch(self.model, member, branch), access);
        let conditions = functions::conditions(&branch.selector);
        // A filter on a field that a term fills holds only if the term's value fits it.
        for test in conditions
            .iter()
            .filter(|test| test.patterns.first().is_some_and(|first| first.contains(['*', '?'])))
        {
            let test = functions::condition(self.shapes, access, &branch.node, test);
            item = quote!(#item.filter(|item| #test));
        }
        let closure = |item: &TokenStream| match syn::parse2::<syn::ExprCall>(item.clone()) {
            Ok(call) if call.args.len() == 1 => quote::ToTokens::to_token_stream(&call.func),
            _ => quote!(|w| #item),
        };
        let addition = match (branch.scope, &branch.selector) {
            (Some(scope), _) => {
                let own = if access.used.remove(&Some(scope)) {
                    variable(self.model, Some(scope))
                } else {
                    ident("_")
                };
                let (method, list) = (
                    ident(if self.essential.contains(&scope) { "every" } else { "each" }),
                    access.field(scope, false),
                );
                quote!(w.#method(&mut #local, &#list, |w, #own| #item);)
            }
            (None, Selector::Position(index)) => {
                let (index, item) = (number(*index), closure(&item));
                quote!(w.nth(&mut #local, #index, #item);)
            }
            (None, _) => {
                let item = closure(&item);
                quote!(w.one(&mut #local, #item);)
            }
        };
        // Two branches told apart by terms are one where those terms are equal.
        let term = |branch: &Branch| {
            functions::conditions(&branch.selector).iter().find_map(|test| self.model.term_in(test))
        };
        let pairs = earlier.iter().filter_map(|other| term(branch).zip(term(other)));
        let differ: Vec<_> = pairs
            .map(|(own, other)| (access.field(own, false), access.field(other, false)))
            .map(|(own, other)| quote!(#own != #other))
            .collect();
        Some(if differ.is_empty() { addition } else { quote!(if #(#differ)&&* { #addition }) })
    }

    /// An `Option` of a node's value. If it is needed, its absence is a gap.
    fn value(
        &mut self,
        node: &Node,
        is_needed: bool,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        if !node.members.is_empty() {
            let (name, arguments) = self.function(node, position, access);
            return quote!(#name(#(#arguments,)* w));
        }
        let end = ident(if is_needed { "required" } else { "optional" });
        let (prefix, mut claims) = functions::claims(node);
        claims.retain(|claim| claim.row.write);
        if claims.is_empty() {
            return self.role(node, is_needed, &end, access);
        }
        let prefixed = prefix.map(|(claim, kind)| {
            let code = access.value(claim.term, claim.part);
            quote!(.prefixed(Prefix::#kind, #code))
        });
        let arm = |claim: &&Claim| {
            let (when, beside) = (
                claim.row.when.as_ref().map(|when| access.condition(when)),
                claim.row.beside.map(|other| access.value(other, None)),
            );
            let repeat = claim.row.beside.zip(beside.as_ref()).map(|(other, value)| {
                let reason = format!("the target needs this beside {other}, so it repeats {other}");
                quote!(.or_repeat(#value, #reason))
            });
            let given = self.claim(claim, repeat, access);
            (
                when.or(beside.map(|value| quote!(w.has_placed(#value)))),
                quote!(#given #prefixed .#end()),
            )
        };
        let mut arms: Vec<_> = claims.iter().map(arm).collect();
        arms.push((None, quote!(None)));
        functions::chain(arms)
    }

    fn claim(
        &self,
        claim: &Claim,
        repeat: Option<TokenStream>,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let (row, path) = (&claim.row, self.model.pointer(claim.term, claim.part));
        let start = if let Reach::Shared(group) = claim.reach {
            let (list, own, value) = (
                access.field(group, false),
                variable(self.model, Some(group)),
                Access::new(self.model).value(claim.term, claim.part),
            );
            let members = self.plan.root.all().into_iter().flat_map(|node| &node.members);
            let is_listed = members
                .filter(|member| member.list.is_some())
                .flat_map(|member| &member.branches)
                .any(|branch| branch.scope == Some(group));
            let method = ident(if is_listed && self.model[claim.term].parent == Some(group) {
                "common"
            } else {
                "shared"
            });
            quote!(w.#method(#path, &#list, |#own| #value))
        } else {
            let method =
                ident(if matches!(self.model[claim.term].rust.as_str(), "Decimal" | "Date") {
                    "term"
                } else {
                    "text"
                });
            let value = access.value(claim.term, claim.part);
            quote!(w.#method(#path, #value))
        };
        let once = (row.once || claim.reach == Reach::Outer).then(|| quote!(.once()));
        let default = row.default.as_ref().map(|text| quote!(.or_default(#text)));
        let assume = row.unconfirmed.as_ref().map(|reason| quote!(.assume(#reason)));
        let [transform, codes] = functions::steps(self.model, claim);
        quote!(#start #once #default #repeat #assume #codes #transform)
    }

    fn role(
        &self,
        node: &Node,
        is_needed: bool,
        end: &Ident,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let fallible =
            |value: TokenStream| if is_needed { value } else { quote!(w.if_possible(|w| #value)) };
        match node.role.as_ref().map(|(role, _)| role) {
            Some(Role::Constant { value, unconfirmed: None }) => quote!(w.constant(#value)),
            Some(Role::Constant { value, unconfirmed: Some(reason) }) => {
                quote!(w.assumed(#value, #reason))
            }
            Some(Role::Matched(patterns)) => {
                let value = patterns.first();
                match patterns.iter().any(|pattern| pattern == "*") {
                    true => {
                        quote!(w.assumed(#value, "the format takes any word here, and no term holds one"))
                    }
                    false => quote!(w.constant(#value)),
                }
            }
            Some(Role::Restated(term)) => {
                let (path, value) = (self.model.pointer(*term, None), access.value(*term, None));
                quote!(w.restate(#path, #value).#end())
            }
            Some(Role::Implied { function, from, confirmed }) => {
                let (path, value, reason) = (
                    self.model.pointer(from[0][0], None),
                    access.implied(function.name, from),
                    function.reason,
                );
                fallible(quote!(w.implied(#path, #value, &[#(#confirmed),*], #reason)))
            }
            Some(Role::Envelope(_)) => {
                let (value, reason) =
                    (self.envelope.value(&node.path), format!("the envelope's {}", node.path));
                fallible(quote!(w.envelope(#value, #reason)))
            }
            _ => quote!(None),
        }
    }
}
