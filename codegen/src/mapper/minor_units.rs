//! The code for fields in a currency's minor unit. Both directions find the currency first.

use super::{Mapper, reader, terms::id, writer};
use crate::{
    model::TermId,
    rust::{Block, Expr, FunctionId, Statement, Variable, closure, none, some, text, var},
    table::{Function, Source},
};

impl Mapper<'_> {
    /// The statement that reads a copy of the document to find its currencies, if a field needs them.
    /// `read` reads the root, and `complete` applies `[assumed]`.
    pub(super) fn find_currencies(
        &self,
        read: FunctionId,
        complete: Option<FunctionId>,
    ) -> Option<Statement> {
        let currencies = self.plan.root.minor_unit_currencies(self.model);
        if currencies.is_empty() {
            return None;
        }
        let arguments = [var("r"), var("self").method("clone", []), self.terms.invoice()];
        let mut body = vec![Expr::Function(read).call(arguments).statement()];
        let is_assumed = self.plan.supply.assumed.iter().any(|row| currencies.contains(&row.term));
        if let Some(complete) = complete.filter(|_| is_assumed) {
            body.push(Expr::Function(complete).call([var("r"), self.terms.invoice()]).statement());
        }
        let terms = Expr::Array(currencies.into_iter().map(id).collect()).borrowed();
        let trial = closure([Variable::named("r"), self.terms.variable(None)], body);
        Some(reader("find_currencies", [terms, trial]).statement())
    }

    /// The statements that tell the writer of the currencies that its fields need.
    pub(super) fn note_currencies(&self) -> Block {
        let note = |term: TermId| {
            let default = self.default_currency(term).map_or(none(), |code| some(text(code)));
            writer("currency", [id(term), self.terms.invoice().borrowed(), default]).statement()
        };
        self.plan.root.minor_unit_currencies(self.model).into_iter().map(note).collect()
    }

    /// The code that a written document is read as having, if the invoice lacks `term`.
    fn default_currency(&self, term: TermId) -> Option<&str> {
        let claims = || self.plan.root.all_claims().filter(move |claim| claim.term == term);
        if let Some(written) = claims().find_map(|claim| claim.row.default.as_deref()) {
            return Some(written);
        }
        if let Some(claim) = claims().find(|claim| claim.schema_default.is_some()) {
            // The schema's default is one of the format's words.
            let word = claim.schema_default.as_deref()?;
            let table = claim.row.codes.as_ref().and_then(|name| self.codes.get(name));
            let listed = table.and_then(|table| table.read_rows().find(|row| row.1 == word));
            return Some(listed.map_or(word, |row| row.2.as_str()));
        }
        let assumed = self.plan.supply.assumed.iter().find(|row| row.term == term)?;
        match &assumed.source {
            Source::Value(code) if assumed.when.is_always() => Some(code.as_str()),
            _ => None,
        }
    }

    /// The closure that calculates an implied amount in the `MinorUnit` that it is given.
    pub(super) fn implied_minor(&self, function: Function, from: &[Vec<TermId>]) -> Expr {
        let name = crate::identifier::snake(function.name);
        let value = var("minor_unit").method(&name, self.terms.implied_arguments(from));
        closure([Variable::named("minor_unit")], vec![value.value()])
    }
}
