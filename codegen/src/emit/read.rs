//! `read.rs`: a function for each object of a document, which moves its fields to their terms.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{
    access::{Access, variable},
    code::{ident, number},
    functions::{self, Functions, Position},
};
use crate::{
    identifier,
    model::{Model, TermId},
    path::Selector,
    plan::{Branch, Claim, Member, Node, Plan, Reach, is_literal},
    schema::shape::{Base, Id, Shape, Shapes},
    table::Role,
};

pub(super) struct Reading<'a> {
    pub model: &'a Model,
    pub shapes: &'a Shapes,
    pub plan: &'a Plan,
    pub functions: &'a mut Functions,
}

impl<'a> Reading<'a> {
    /// The call that reads `self`, the whole document.
    pub fn document(&mut self) -> TokenStream {
        let position = Position::default();
        let (name, arguments) =
            self.function(&self.plan.root, &position, &mut Access::new(self.model));
        quote!(read::#name(self, #(&mut #arguments,)* &mut r);)
    }

    fn function(
        &mut self,
        node: &Node,
        position: &Position,
        outer: &mut Access<'a>,
    ) -> (Ident, Vec<Ident>) {
        let mut access = Access::new(self.model);
        let groups: Vec<_> = node
            .groups
            .iter()
            .map(|group| self.group(node, *group, position, &mut access))
            .collect();
        let members: Vec<_> = node
            .members
            .iter()
            .map(|member| self.member(member, &position.member(&member.field.name), &mut access))
            .collect();
        let path = &position.pointer;
        let extra = matches!(self.shapes[node.shape], Shape::Object { extra: Some(_), .. })
            .then(|| quote!(r.lose_extra(#path, &source.extra);));
        let ((parameters, arguments), rust) =
            (functions::parameters(&access, true), self.functions.type_name(self.shapes, node));
        outer.used.append(&mut access.used);
        let document = &self.plan.used.document;
        let name = if path.is_empty() {
            identifier::snake(&format!("read {document}"))
        } else {
            position.function_name("read")
        };
        let rest = quote!((source: #rust, #(#parameters,)* r: &mut Reader) { #(#groups)* #(#members)* #extra });
        (self.functions.add(&name, document, path.is_empty(), rest), arguments)
    }

    /// A group is there if its object is, unless the object may be there for other terms alone.
    fn group(
        &mut self,
        node: &Node,
        group: TermId,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let (label, path) = (group.to_string(), &position.pointer);
        let found = quote!(r.found(&At(#label, #path)););
        if node.all_claims().all(|claim| self.model.route(claim.term).contains(&group)) {
            let create = access.create(group);
            quote!(#found #create)
        } else if node.members.iter().all(|member| !member.field.required) {
            let (create, rust) =
                (access.create(group), self.functions.type_name(self.shapes, node));
            quote!(#found if source == #rust::new() { #create })
        } else {
            found
        }
    }

    fn member(
        &mut self,
        member: &Member,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let field = ident(&member.field.rust);
        let is_nullable =
            matches!(self.shapes[member.field.shape], Shape::Nullable(_)) && !member.field.boxed;
        let value = match (member.field.required, is_nullable) {
            (true, false) => quote!(Some(source.#field)),
            (false, true) => quote!(source.#field.flatten()),
            _ => quote!(source.#field),
        };
        match &member.branches[..] {
            [] => self.lose(
                self.shapes.non_null(member.field.shape),
                &value,
                position,
                &member.unmapped,
            ),
            [only] if member.is_plain() => {
                let position = position.branch(self.model, member, only);
                if only.node.members.is_empty() {
                    return self.leaf(&only.node, &value, &position, access);
                }
                let (name, arguments) = self.function(&only.node, &position, access);
                match member.field.required && !is_nullable {
                    true => quote!(#name(source.#field, #(#arguments,)* r);),
                    false => quote!(if let Some(part) = #value { #name(part, #(#arguments,)* r); }),
                }
            }
            _ => self.dispatch(member, &value, position, access),
        }
    }

    fn lose(
        &self,
        shape: Id,
        value: &TokenStream,
        position: &Position,
        reason: &str,
    ) -> TokenStream {
        let path = &position.pointer;
        match self.shapes.base(shape).filter(|_| !matches!(self.shapes[shape], Shape::Union { .. }))
        {
            Some(_) => quote!(r.lose(#path, #value, #reason);),
            None => quote!(r.lose_all(&At("", #path), #value.as_ref(), #reason);),
        }
    }

    /// Sends each item of a list, or an object, to the first branch that takes it.
    fn dispatch(
        &mut self,
        member: &Member,
        value: &TokenStream,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let (mut flags, mut arms, mut path) = (Vec::new(), Vec::new(), String::new());
        for (number_of_branch, branch) in member.by_specificity().into_iter().enumerate() {
            let position = position.branch(self.model, member, branch);
            path.clone_from(&position.pointer);
            let mut tests: Vec<_> = functions::conditions(&branch.selector)
                .iter()
                .map(|test| functions::condition(self.shapes, access, &branch.node, test))
                .collect();
            if let Selector::Position(index) = branch.selector {
                let index = number(index);
                tests.push(quote!(index == #index));
            }
            let test = |tests: &[TokenStream]| (!tests.is_empty()).then(|| quote!(#(#tests)&&*));
            if let Some(reason) = &branch.skip {
                arms.push((
                    test(&tests),
                    quote!(r.lose_all(&At("", #path), Some(&item), #reason);),
                ));
                continue;
            }
            let body = self.branch(branch, &position, access);
            // A second item may hold more occurrences of a group within it.
            let holds_groups = branch
                .node
                .all()
                .iter()
                .flat_map(|node| &node.members)
                .flat_map(|member| &member.branches)
                .any(|inner| inner.scope.is_some());
            if member.list.is_none()
                || branch.scope.is_some()
                || holds_groups
                || matches!(branch.selector, Selector::Position(_))
            {
                arms.push((test(&tests), body));
                continue;
            }
            let is_first = if member.branches.len() == 1 && tests.is_empty() {
                quote!(index == 0)
            } else {
                let flag = format_ident!(
                    "{}_seen_{number_of_branch}",
                    member.field.rust.trim_end_matches('_')
                );
                flags.push(quote!(let mut #flag = false;));
                quote!(!mem::replace(&mut #flag, true))
            };
            let mut terms: Vec<_> =
                branch.node.all_claims().map(|claim| claim.term.to_string()).collect();
            terms.dedup();
            let label = if let [only] = &terms[..] { only } else { "" };
            let surplus = quote!(r.lose_all(&At(#label, #path), Some(&item), "EN 16931 has room for only one"););
            arms.push((test(&tests), quote!(if #is_first { #body } else { #surplus })));
        }
        let essential = member
            .branches
            .iter()
            .filter_map(|branch| branch.scope)
            .find(|scope| self.model[*scope].essential);
        let selectors: Vec<_> =
            member.branches.iter().map(|branch| branch.selector.to_string()).collect();
        let reason = format!("it is none of {}", selectors.join(", "));
        arms.push((
            None,
            match essential {
                Some(_) => {
                    let cause = format!("this must not be dropped, but {reason}");
                    quote!(r.refuse(&At("", #path), #cause);)
                }
                None => quote!(r.lose_all(&At("", #path), Some(&item), #reason);),
            },
        ));
        let (chain, depth) = (functions::chain(flatten_last(arms)), number(position.lists));
        match member.list {
            Some(_) => {
                quote!(#(#flags)* for (index, item) in Reader::items(#value) { r.item(#depth, index); #chain })
            }
            None if member.field.required
                && !matches!(self.shapes[member.field.shape], Shape::Nullable(_)) =>
            {
                let field = ident(&member.field.rust);
                quote!(let item = source.#field; #chain)
            }
            None => quote!(if let Some(item) = #value { #chain }),
        }
    }

    fn branch(
        &mut self,
        branch: &Branch,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let body = if branch.node.members.is_empty() {
            self.leaf(&branch.node, &quote!(Some(item)), position, access)
        } else {
            let (name, arguments) = self.function(&branch.node, position, access);
            quote!(#name(item, #(#arguments,)* r);)
        };
        let Some(scope) = branch.scope else { return body };
        let own = variable(self.model, Some(scope));
        let binding = access.used.remove(&Some(scope)).then(|| quote!(let #own = &mut occurrence;));
        let (label, path, mutable) =
            (scope.to_string(), &position.pointer, binding.as_ref().map(|_| quote!(mut)));
        let (count, list, rust) =
            (access.field(scope, false), access.field(scope, true), ident(&self.model[scope].rust));
        let (start, end) = if scope.is_group() {
            (quote!(terms::#rust::default()), quote!(Some(occurrence)))
        } else {
            (quote!(None), quote!(occurrence))
        };
        quote! {
            r.open(&At(#label, #path), #count.len());
            let #mutable occurrence = #start;
            #binding
            #body
            r.close(&mut #list, #end);
        }
    }

    fn take(
        &self,
        node: &Node,
        label: &str,
        value: &TokenStream,
        position: &Position,
    ) -> TokenStream {
        let (method, path) = (
            ident(if self.shapes.base(node.shape) == Some(Base::Text) { "text" } else { "take" }),
            &position.pointer,
        );
        quote!(r.#method(&At(#label, #path), #value))
    }

    fn leaf(
        &self,
        node: &Node,
        value: &TokenStream,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let (prefix, claims) = functions::claims(node);
        if claims.is_empty() {
            return self.role(node, value, position, access);
        }
        let rest = if prefix.is_some() { quote!(rest) } else { value.clone() };
        let arm = |claim: &&Claim| {
            let when = claim.row.when.as_ref().map(|when| access.condition(when));
            let beside = claim
                .row
                .beside
                .map(|other| access.field(other, false))
                .map(|other| quote!(#other.is_some()));
            (when.or(beside), self.claim(node, claim, &rest, position, access))
        };
        let mut arms: Vec<_> = claims.iter().map(arm).collect();
        arms.push((
            None,
            self.lose(node.shape, &rest, position, "the field holds a term only in other cases"),
        ));
        let chain = functions::chain(arms);
        let Some((claim, kind)) = prefix else { return chain };
        let code = self.claim(node, claim, &quote!(prefix), position, access);
        quote!(let (prefix, rest) = Prefix::#kind.split(#value); #chain #code)
    }

    fn claim(
        &self,
        node: &Node,
        claim: &Claim,
        value: &TokenStream,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let (term, is_repeated) = (claim.term, self.model[claim.term].is_repeated());
        let label = claim.part.map_or(term.to_string(), |part| format!("{term}/{part}"));
        let (take, steps) =
            (self.take(node, &label, value, position), functions::steps(self.model, claim));
        let assume = claim.row.unconfirmed.as_ref().map(|reason| quote!(.assume(#reason)));
        if matches!(node.role, Some((Role::Restated(_), _))) {
            let (known, slot, check) = (
                access.field(term, false),
                access.field(term, true),
                self.role(node, value, position, access),
            );
            return quote!(if #known.is_some() { #check } else { #take #(#steps)* #assume .store(|| &mut #slot); });
        }
        let end = match (claim.reach, claim.part) {
            (Reach::Shared(group), _) => {
                let (list, own, mut inner) = (
                    access.field(group, true),
                    variable(self.model, Some(group)),
                    Access::new(self.model),
                );
                let parent = self.model[term]
                    .parent
                    .filter(|parent| *parent != group)
                    .map(|parent| inner.field(parent, false));
                let (want, slot) = (
                    parent.map_or(quote!(|_| true), |parent| quote!(|#own| #parent.is_some())),
                    inner.field(term, true),
                );
                quote!(share(&mut #list, #want, |#own| &mut #slot))
            }
            (_, Some(part)) => {
                let (part, own) = (
                    ident(&identifier::snake(part)),
                    if is_repeated {
                        quote::ToTokens::into_token_stream(access.occurrence(term))
                    } else {
                        access.field(term, true)
                    },
                );
                quote!(store_part(|| #own.as_mut().map(|term| &mut term.#part)))
            }
            _ if is_repeated => {
                let own = access.occurrence(term);
                quote!(store(|| &mut *#own))
            }
            _ => {
                let slot = access.field(term, true);
                quote!(store(|| &mut #slot))
            }
        };
        quote!(#take #(#steps)* #assume .#end;)
    }

    fn role(
        &self,
        node: &Node,
        value: &TokenStream,
        position: &Position,
        access: &mut Access<'a>,
    ) -> TokenStream {
        let take = self.take(node, "", value, position);
        match node.role.as_ref().map(|(role, _)| role) {
            Some(Role::Constant { value, .. }) => quote!(#take.expect(&[#value]);),
            Some(Role::Matched(patterns)) => {
                let known = patterns.iter().filter(|pattern| is_literal(pattern));
                quote!(#take.expect(&[#(#known),*]);)
            }
            Some(Role::Restated(term)) => {
                let (take, term) = (
                    self.take(node, &term.to_string(), value, position),
                    access.value(*term, None),
                );
                quote!(#take.agree(#term);)
            }
            Some(Role::Implied { function, from, .. }) if function.is_checked_on_reading() => {
                let implied = access.implied(function.name, from);
                quote!(#take.implied(#implied);)
            }
            Some(Role::Envelope(_)) => self.lose(
                node.shape,
                value,
                position,
                "it belongs to the envelope, not to the invoice",
            ),
            Some(Role::Unmapped { reason, .. }) => self.lose(node.shape, value, position, reason),
            _ => self.lose(node.shape, value, position, "no term holds this"),
        }
    }
}

/// Lets a last arm that is itself an `if … else` continue the chain, as `else if`.
fn flatten_last(
    mut arms: Vec<(Option<TokenStream>, TokenStream)>,
) -> Vec<(Option<TokenStream>, TokenStream)> {
    let Some(last) = arms.iter().position(|(test, _)| test.is_none()) else { return arms };
    arms.truncate(last + 1);
    if let Ok(syn::ExprIf { cond, then_branch, else_branch: Some((_, otherwise)), .. }) =
        syn::parse2(arms[last].1.clone())
        && let syn::Expr::Block(otherwise) = *otherwise
    {
        let (then, otherwise) = (then_branch.stmts, otherwise.block.stmts);
        arms[last] = (Some(quote!(#cond)), quote!(#(#then)*));
        arms.push((None, quote!(#(#otherwise)*)));
    }
    arms
}
