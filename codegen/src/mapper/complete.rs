//! The end of reading: the terms that no field holds, and the check that the document is of its own kind.

use super::{
    Direction, Mapper,
    conditions::has_sign,
    derivations,
    position::DOCUMENT,
    read::reader_parameter,
    reader, steps,
    terms::{id, in_mapping},
};
use crate::{
    identifier,
    model::{TermId, ValueType},
    plan::Plan,
    rust::{
        Block, Expr, Function, FunctionId, Home, Path, Pattern, Statement, Variable, branches,
        none, text, var,
    },
    table::{Assumption, Doubt, Source, Test, When},
};

/// Gives `calls` the variable `d`, and then hands what they have derived to the reader.
fn with_deriver(calls: Block) -> Block {
    if calls.is_empty() {
        return calls;
    }
    let deriver = Expr::from(in_mapping(["Deriver", "default"])).call([]);
    let start = Statement::Let(Pattern::Mutable(Variable::named("d")), deriver);
    [vec![start], calls, vec![reader("derived", [var("d")]).statement()]].concat()
}

impl Mapper<'_> {
    /// The function that completes the invoice, if there is anything to do. `all` are the format's plans.
    pub(super) fn complete_function(&mut self, all: &[Plan]) -> Option<FunctionId> {
        let mut body = self.check_kind(all);
        let (later, first): (Vec<&Assumption>, Vec<_>) =
            self.plan.supply.assumed.iter().partition(|assumed| self.waits_for_exemption(assumed));
        for assumed in first {
            body.extend(self.wherever(assumed.term, &assumed.when, self.assume(assumed)));
        }
        body.extend(with_deriver(self.derive()));
        body.extend(self.place_exemptions());
        for assumed in later {
            let when = self.when_exempt(assumed);
            body.extend(self.wherever(assumed.term, &when, self.assume(assumed)));
        }
        if let Some(credit) = &self.table.credit_by_sign {
            body = self.supply_with_signed_groups(credit.total, body);
        }
        body.splice(..0, with_deriver(self.pricing_first()));
        if let Some(credit) = &self.table.credit_by_sign {
            let signs = Expr::from(Path::new(Home::Format, ["SIGNS"])).borrowed();
            let code = text(&self.model.standard.credit_notes[0]);
            let turn = reader("credit", [self.terms.invoice(), signs, id(credit.kind), code]);
            body.extend(branches([(
                Some(has_sign(self.terms.value(credit.total), "Negative")),
                vec![turn.statement()],
            )]));
        }
        for doubt in &self.plan.used.doubts {
            body.extend(self.wherever(
                doubt.term,
                &doubt.when,
                reader("doubt", self.doubt_arguments(doubt)),
            ));
        }
        if body.is_empty() {
            return None;
        }
        let invoice = (self.terms.variable(None), self.terms.scope_type(None).borrowed_mut());
        let name = identifier::snake(&format!("complete {}", self.plan.used.document));
        let function = Function::new([reader_parameter(), invoice], None, body);
        Some(self.functions.add(Direction::Read, vec![name], DOCUMENT, function))
    }

    pub(super) fn doubt_arguments(&self, doubt: &Doubt) -> [Expr; 4] {
        [
            self.terms.slot(doubt.term, None),
            self.terms.scope(doubt.term),
            text(&doubt.reason),
            steps::stated(doubt.impact),
        ]
    }

    /// Runs `action` in each occurrence that a term stands in, where a condition holds.
    fn wherever(&self, term: TermId, when: &When, action: Expr) -> Block {
        let body = branches([(self.terms.condition(when), vec![action.statement()])]);
        let groups = self.model.repeats(term).into_iter().rev();
        groups.fold(body, |body, group| vec![self.in_occurrences("each", group, body)])
    }

    fn assume(&self, assumed: &Assumption) -> Expr {
        let (slot, scope) =
            (self.terms.slot(assumed.term, assumed.part), self.terms.scope(assumed.term));
        let from = match &assumed.source {
            Source::Value(value) => {
                return reader("assume", [slot, scope, text(value), text(&assumed.reason)]);
            }
            Source::Term(from) => *from,
        };
        let other_group = self
            .model
            .repeats(from)
            .pop()
            .filter(|group| !self.model.repeats(assumed.term).contains(group));
        let value = match other_group {
            Some(group) => id(from).method("sole", [self.terms.occurrences(group)]),
            None if self.model[from].value_type() == Some(ValueType::String) => {
                self.terms.value(from).method("cloned", [])
            }
            None => self.terms.value(from).method("copied", []),
        };
        reader("assume_from", [slot, value, scope, text(&assumed.reason)])
    }

    fn derive(&self) -> Block {
        let names = self
            .plan
            .supply
            .derived
            .iter()
            .flat_map(|term| derivations::requested(self.model, *term));
        let call = |name: String| {
            derivations::path(&name)
                .call([self.terms.invoice(), var("d").borrowed_mut()])
                .statement()
        };
        let [before, after] = self.pricing_around_derivations();
        [before, names.map(call).collect(), after].concat()
    }

    /// Refuses a document whose type code would have it written as another of the format's documents.
    fn check_kind(&self, all: &[Plan]) -> Block {
        let used = &self.plan.used;
        let single_test = |when: &When| match &when.0[..] {
            [test] if !test.negated && self.model[test.term].is_plain(ValueType::String) => {
                Some(test.clone())
            }
            _ => None,
        };
        let check = |test: Test, method: &str, reason: String, last: Option<Expr>| {
            let action = reader(
                method,
                [id(test.term), self.terms.invoice(), text(&reason)].into_iter().chain(last),
            );
            branches(
                (!test.among.is_empty())
                    .then(|| (Some(self.terms.test(&test)), vec![action.statement()])),
            )
        };
        let (this, mut body) = (&used.document, Vec::new());
        if let Some(Test { term, among, .. }) = single_test(&used.when) {
            let among = [among, used.tolerates.clone(), vec![String::new()]].concat();
            let reason =
                format!("is not a valid code for this document, which is of the kind `{this}`");
            let is_another = Test { term, part: None, among, negated: true };
            body.extend(check(is_another, "refuse_term", reason, None));
        }
        for other in
            all.iter().map(|plan| &plan.used).filter(|_| used.when.is_always() && used.write)
        {
            let Some(test) = single_test(&other.when) else { continue };
            let (tolerated, refused) =
                test.among.iter().cloned().partition(|code| used.tolerates.contains(code));
            let other = &other.document;
            let reason = format!(
                "is a code for the document kind `{other}`, but this document is of the kind `{this}`"
            );
            body.extend(check(Test { among: refused, ..test }, "refuse_term", reason, None));
            let reason =
                format!("the document is of the kind `{this}`, but its code marks it as `{other}`");
            body.extend(check(Test { among: tolerated, ..test }, "doubt", reason, Some(none())));
        }
        body
    }
}
