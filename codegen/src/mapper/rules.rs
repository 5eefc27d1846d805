//! The function that checks an invoice against an operator's own rules, from the table's `[rules]`.

use super::{
    Direction, Mapper,
    terms::{id, in_mapping},
};
use crate::{
    model::TermId,
    rust::{
        Binary, Block, Expr, Function, FunctionId, Pattern, Statement, Type, Variable, all,
        branches, closure, number, some, text, texts, var,
    },
    table::{Demand, Rule, Subject, Test},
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
        let (scopes, first) = (rule.scopes(self.model), rule.subjects[0]);
        let about = match (&rule.demand, self.model.repeats(first.term).pop()) {
            (Demand::InSome(_), Some(list)) => id(list),
            _ if self.has_one_value(first.term, &scopes) => self.terms.slot(first.term, first.part),
            _ => id(first.term),
        };
        let method = if matches!(rule.demand, Demand::Unique) { "unique" } else { "rule" };
        let judged = self.demand(rule, &scopes).unwrap_or(Expr::Bool(true));
        let arguments = [text(&rule.id), about, judged, text(&rule.message(self.model))];
        let check = var("judge").method(method, arguments).statement();
        let mut body = branches([(self.terms.condition(&rule.when), vec![check])]);
        for repeated in scopes.into_iter().rev() {
            let inner = self.in_scope_of(repeated, body);
            let arguments = self.terms.for_occurrences(repeated, [Variable::named("judge")], inner);
            body = vec![var("judge").method("each", arguments).statement()];
        }
        if rule.is_warning {
            body.push(var("judge").method("only_warn_of", [text(&rule.id)]).statement());
        }
        body
    }

    /// The body of a closure that is given an occurrence of a repeated group or term.
    fn in_scope_of(&self, repeated: TermId, mut body: Block) -> Block {
        if !repeated.is_group() {
            // The scope of a repeated term is an `Option` of its value.
            let variable = self.terms.variable(Some(repeated));
            let scope = some(Expr::from(variable.clone()).method("clone", [])).borrowed();
            body.insert(0, Statement::Let(Pattern::Variable(variable), scope));
        }
        body
    }

    /// The test that a rule's demand is met. For `unique` it is the value, which the judge compares.
    fn demand(&self, rule: &Rule, scopes: &[TermId]) -> Option<Expr> {
        let Subject { term, part } = rule.subjects[0];
        let presence =
            |is_there| rule.subjects.iter().map(move |own| self.presence(*own, is_there, scopes));
        match &rule.demand {
            Demand::Present => {
                let pointer = |path: &String| format!("/{}", path.replace('.', "/"));
                let fields = rule
                    .fields
                    .iter()
                    .map(|path| var("judge").method("has_field", [text(&pointer(path))]));
                // `required` asks for a part only where its term is there.
                let lacks_term = (part.is_some() && rule.subjects.len() == 1)
                    .then(|| self.terms.value(term).method("is_none", []));
                let alternatives = lacks_term.into_iter().chain(presence(true)).chain(fields);
                alternatives.reduce(|first, next| first.binary(Binary::Or, next))
            }
            Demand::Absent => all(presence(false)),
            Demand::Codes(codes) => {
                // The empty pattern lets an absent term pass.
                let among = [&codes[..], &[String::new()]].concat();
                Some(self.terms.test(&Test { term, part, among, negated: false }))
            }
            Demand::Length(least, most) => {
                let has_length = Expr::from(in_mapping(["Judge", "has_length"]));
                Some(has_length.call([
                    self.terms.part_value(term, part),
                    number(*least),
                    number(*most),
                ]))
            }
            Demand::Form(forms) => {
                let function = if forms.has_expression() { "has_form" } else { "has_kind" };
                let has_form = Expr::from(in_mapping(["Judge", function]));
                Some(has_form.call([self.terms.part_value(term, part), texts(&forms.any_of)]))
            }
            Demand::Unique => Some(self.terms.part_value(term, part)),
            Demand::InSome(codes) => {
                let list = self.model.repeats(term).pop()?;
                let test = Test { term, part, among: codes.clone(), negated: false };
                let body = self.in_scope_of(list, vec![self.terms.test(&test).value()]);
                let fits = closure([self.terms.variable(Some(list))], body);
                Some(self.terms.occurrences(list).method("iter", []).method("any", [fits]))
            }
        }
    }

    /// Whether a term has at most one value in an occurrence of `scopes`.
    fn has_one_value(&self, term: TermId, scopes: &[TermId]) -> bool {
        !term.is_group() && scopes.starts_with(&self.model.repeats(term))
    }

    /// The test that a term, a part or a group is there, or that it is not.
    fn presence(&self, Subject { term, part }: Subject, is_there: bool, scopes: &[TermId]) -> Expr {
        if self.has_one_value(term, scopes) {
            let value = self.terms.part_value(term, part);
            value.method(if is_there { "is_some" } else { "is_none" }, [])
        } else if self.model[term].is_repeated() {
            self.terms.occurrences(term).method("is_empty", []).negated_if(is_there)
        } else {
            id(term).method("is_in", [self.terms.around(term)]).negated_if(!is_there)
        }
    }
}
