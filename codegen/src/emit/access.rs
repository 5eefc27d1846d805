//! How generated functions reach a term: through `invoice`, or the occurrence that they work on.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::code::ident;
use crate::{
    identifier,
    model::{Model, TermId},
    table::When,
};

/// Builds expressions for one function, and notes which variables they use.
pub(super) struct Access<'a> {
    pub model: &'a Model,
    /// `None` stands for `invoice`.
    pub used: BTreeSet<Option<TermId>>,
}

/// The variable that holds an occurrence of a repeated group or term.
pub(super) fn variable(model: &Model, scope: Option<TermId>) -> Ident {
    ident(&scope.map_or("invoice".to_owned(), |id| identifier::snake(model[id].short_name())))
}

impl<'a> Access<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, used: BTreeSet::new() }
    }

    /// The field that holds `id`. With `create`, absent groups on the way are made.
    pub fn field(&mut self, id: TermId, create: bool) -> TokenStream {
        let route = self.model.route(id);
        let scope =
            route[..route.len() - 1].iter().rposition(|group| self.model[*group].is_repeated());
        self.used.insert(scope.map(|position| route[position]));
        let start = variable(self.model, scope.map(|position| route[position]));
        let steps = route[scope.map_or(0, |position| position + 1)..route.len() - 1]
            .iter()
            .map(|group| self.accessor(*group, create));
        let field = ident(&self.model[id].field);
        quote!(#start #(.#steps())* .#field)
    }

    fn accessor(&self, group: TermId, create: bool) -> Ident {
        let field = &self.model[group].field;
        if create { format_ident!("{}_mut", field.trim_end_matches('_')) } else { ident(field) }
    }

    /// A statement that makes a single group.
    pub fn create(&mut self, group: TermId) -> TokenStream {
        let field = self.field(group, true);
        quote!(#field.get_or_insert_default();)
    }

    /// The variable of a repeated term's occurrence.
    pub fn occurrence(&mut self, id: TermId) -> Ident {
        self.used.insert(Some(id));
        variable(self.model, Some(id))
    }

    /// An `Option` of a reference to a term's value, or to a part of it.
    pub fn value(&mut self, id: TermId, part: Option<&str>) -> TokenStream {
        let is_compound = !self.model[id].parts().is_empty();
        let part = part.map(|part| ident(&identifier::snake(part)));
        if self.model[id].is_repeated() {
            let own = self.occurrence(id);
            return match part {
                Some(part) => quote!(#own.#part.as_ref()),
                None if is_compound => quote!(Some(&#own.value)),
                None => quote!(Some(#own)),
            };
        }
        let field = self.field(id, false);
        match part {
            Some(part) => quote!(#field.as_ref().and_then(|term| term.#part.as_ref())),
            None if is_compound => quote!(#field.as_ref().map(|term| &term.value)),
            None => quote!(#field.as_ref()),
        }
    }

    pub fn condition(&mut self, when: &When) -> TokenStream {
        let (value, among, not) =
            (self.value(when.term, None), &when.among, when.negated.then(|| quote!(!)));
        quote!(#not matches(#value, &[#(#among),*]))
    }

    /// A call of one of `Implied`'s functions.
    pub fn implied(&mut self, function: &str, from: &[Vec<TermId>]) -> TokenStream {
        let mut argument = |terms: &Vec<TermId>| {
            terms
                .iter()
                .map(|id| self.value(*id, None))
                .reduce(|first, next| quote!(#first.or(#next)))
        };
        let (function, arguments) =
            (ident(&identifier::snake(function)), from.iter().map(&mut argument));
        quote!(Implied::#function(#(#arguments),*))
    }
}
