//! The function that checks an invoice against an operator's own rules, from the table's `[rules]`.

use super::{
    Direction, Mapper,
    terms::{id, in_mapping},
};
use crate::{
    model::TermId,
    rust::{
        Binary, Block, Expr, Function, FunctionId, Pattern, Statement, Type, Variable, all,
        branches, number, some, text, var,
    },
    table::{Demand, Rule, Test},
};

impl Mapper<'_> {
    /// The function, if the table has rules.
    pub(super) fn rules(&mut self) -> Option<FunctionId> {
        let body: Block = self.table.rules.iter().flat_map(|rule| self.rule(rule)).collect();
        if body.is_empty() {
            return None;
        }
        let parameters = [
            (self.terms.variable(None), self.terms.scope_type(None).borrowed()),
            (Variable::named("judge"), Type::from(in_mapping(["Judge"])).borrowed_mut()),
        ];
        let function = Function::new(parameters, None, body);
        Some(self.functions.add(Direction::Read, vec!["judge_rules".to_owned()], "rules", function))
    }

    fn rule(&self, rule: &Rule) -> Block {
        let holds = self.demand(rule).unwrap_or(Expr::Bool(true));
        let arguments = [text(&rule.id), id(rule.terms[0]), holds, text(&rule.message(self.model))];
        let check = var("judge").method("rule", arguments).statement();
        let mut body = branches([(self.terms.condition(&rule.when), vec![check])]);
        for repeated in rule.scopes(self.model).into_iter().rev() {
            if !repeated.is_group() {
                // The scope of a repeated term is an `Option` of its value.
                let variable = self.terms.variable(Some(repeated));
                let scope = some(Expr::from(variable.clone()).method("clone", [])).borrowed();
                body.insert(0, Statement::Let(Pattern::Variable(variable), scope));
            }
            let arguments = self.terms.for_occurrences(repeated, [Variable::named("judge")], body);
            body = vec![var("judge").method("each", arguments).statement()];
        }
        body
    }

    /// The test that a rule's demand is met.
    fn demand(&self, rule: &Rule) -> Option<Expr> {
        let first = rule.terms[0];
        match &rule.demand {
            Demand::Present => {
                let pointer = |path: &String| format!("/{}", path.replace('.', "/"));
                let fields = rule
                    .fields
                    .iter()
                    .map(|path| var("judge").method("has_field", [text(&pointer(path))]));
                let terms = rule.terms.iter().map(|term| self.presence(*term, true));
                terms.chain(fields).reduce(|first, next| first.binary(Binary::Or, next))
            }
            Demand::Absent => all(rule.terms.iter().map(|term| self.presence(*term, false))),
            Demand::Codes(codes) => {
                // The empty pattern lets an absent term pass.
                let among = [&codes[..], &[String::new()]].concat();
                Some(self.terms.test(&Test { term: first, among, negated: false }))
            }
            Demand::Length(least, most) => {
                let has_length = Expr::from(in_mapping(["Judge", "has_length"]));
                Some(has_length.call([self.terms.value(first), number(*least), number(*most)]))
            }
        }
    }

    /// The test that a term or a group is there, or that it is not.
    fn presence(&self, term: TermId, is_there: bool) -> Expr {
        match (self.model[term].is_repeated(), term.is_group()) {
            (true, _) => self.terms.occurrences(term).method("is_empty", []).negated_if(is_there),
            (_, true) => id(term).method("is_in", [self.terms.around(term)]).negated_if(!is_there),
            _ => self.terms.value(term).method(if is_there { "is_some" } else { "is_none" }, []),
        }
    }
}
