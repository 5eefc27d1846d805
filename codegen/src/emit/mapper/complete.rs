//! The end of reading: the terms that no field holds, and whether the document is of its own kind.

use super::{
    Mapper,
    access::{self, Access},
    functions::DOCUMENT,
    layout::{self, with_closure},
};
use crate::{
    emit::derivations,
    model::TermId,
    plan::Plan,
    table::{Assumption, Doubt, Source, Test, When},
};

impl<'a> Mapper<'a> {
    /// The statement that completes `invoice`, if there is anything to do. `all` are the format's plans.
    pub fn complete_document(&mut self, all: &[Plan]) -> Option<String> {
        let (plan, mut body) = (self.plan, self.kind(all));
        for assumed in &plan.supply.assumed {
            body.extend(self.in_each(assumed.term, &assumed.when, |mapper, access| {
                mapper.assume(assumed, access)
            }));
        }
        if !plan.supply.derived.is_empty() {
            body.push("let mut d = mapping::Deriver::default();".to_owned());
            let functions =
                plan.supply.derived.iter().flat_map(|id| derivations::requested(self.model, *id));
            body.extend(functions.map(|name| format!("derivations::{name}(invoice, &mut d);")));
            body.push("r.derived(d);".to_owned());
        }
        if let Some(credit) = &self.table.credit_by_sign {
            let turn = format!(
                "r.credit(invoice, &super::super::SIGNS, {}, {:?});",
                access::id(credit.kind),
                self.model.standard.credit_notes[0]
            );
            body.push(layout::block(
                &format!(
                    "if has_sign({}.of(invoice), mapping::Sign::Negative)",
                    access::id(credit.total)
                ),
                &[turn],
            ));
        }
        for doubt in &plan.used.doubts {
            body.extend(self.in_each(doubt.term, &doubt.when, |mapper, access| {
                let slot = access::slot(mapper.model, doubt.term, None);
                format!(
                    "r.doubt({slot}, {}, {}, {});",
                    access.scope(doubt.term),
                    mapper.reasons.text(&doubt.reason),
                    super::steps::stated(doubt.impact)
                )
            }));
        }
        let rest = (!body.is_empty())
            .then(|| layout::block("(r: &mut Reader, invoice: &mut terms::Invoice)", &body))?;
        let name =
            self.functions.add_public(&format!("complete {}", plan.used.document), DOCUMENT, rest);
        Some(format!("read::{name}(&mut r, &mut invoice);"))
    }

    /// The statement that reports a doubt on writing, where `invoice` is not yet a reference.
    pub fn write_doubt(&mut self, doubt: &Doubt) -> Vec<String> {
        let mut access = Access::new(self.model);
        let action = format!(
            "w.doubt({}, {}, {}, {});",
            access::slot(self.model, doubt.term, None),
            access.scope(doubt.term),
            self.reasons.text(&doubt.reason),
            super::steps::stated(doubt.impact)
        );
        let mut body = layout::branches(vec![(access.condition(&doubt.when), vec![action])]);
        for many in self.model.repeats(doubt.term).into_iter().rev() {
            let open = format!("w.each({}, {}, ", access::id(many), access.around(many));
            body = vec![
                with_closure(
                    &open,
                    &format!("w, {}", access::variable(self.model, Some(many))),
                    &body,
                ) + ";",
            ];
        }
        vec![layout::block("", &[vec!["let invoice = &invoice;".to_owned()], body].concat())]
    }

    /// Runs a statement in each occurrence that a term stands in, where a condition holds.
    fn in_each(
        &mut self,
        term: TermId,
        when: &When,
        statement: impl FnOnce(&mut Self, &mut Access<'a>) -> String,
    ) -> Vec<String> {
        let mut access = Access::new(self.model);
        let mut body =
            layout::branches(vec![(access.condition(when), vec![statement(self, &mut access)])]);
        for group in self.model.repeats(term).into_iter().rev() {
            let (around, own) = (
                access.parameter(access::outer_scope(self.model, group)),
                access.parameter(Some(group)),
            );
            let open = format!("r.each({}, {}, ", access::id(group), access.around(group));
            body = vec![with_closure(&open, &format!("r, {around}, {own}"), &body) + ";"];
        }
        body
    }

    fn assume(&mut self, assumed: &Assumption, access: &mut Access<'a>) -> String {
        let (slot, scope) =
            (access::slot(self.model, assumed.term, assumed.part), access.scope(assumed.term));
        let reason = self.reasons.text(&assumed.reason);
        let from = match &assumed.source {
            Source::Value(text) => {
                return format!("r.assume({slot}, {scope}, {text:?}, {reason});");
            }
            Source::Term(from) => *from,
        };
        let value = match self
            .model
            .repeats(from)
            .pop()
            .filter(|group| !self.model.repeats(assumed.term).contains(group))
        {
            Some(group) => format!("{}.sole({})", access::id(from), access.occurrences(group)),
            None if self.model[from].value_type() == "String" => {
                format!("{}.cloned()", access.value(from))
            }
            None => format!("{}.copied()", access.value(from)),
        };
        layout::filled("r.assume_from(", &[slot, value, scope, reason], ");")
    }

    /// Refuses a document whose code would have it written as another of the format's documents.
    fn kind(&mut self, all: &[Plan]) -> Vec<String> {
        let used = &self.plan.used;
        let one_test = |when: &When| match &when.0[..] {
            [test] if !test.negated && self.model[test.term].rust == "String" => Some(test.clone()),
            _ => None,
        };
        let mut cases = Vec::new();
        if let Some(Test { term, among, .. }) = one_test(&used.when) {
            let among = [among, used.tolerates.clone(), vec![String::new()]].concat();
            cases.push((
                Test { term, among, negated: true },
                "refuse_term",
                format!("is no code for the `{}` that this is", used.document),
            ));
        }
        for other in
            all.iter().map(|plan| &plan.used).filter(|_| used.when.is_always() && used.write)
        {
            let Some(test) = one_test(&other.when) else { continue };
            let (tolerated, refused) =
                test.among.iter().cloned().partition(|code| used.tolerates.contains(code));
            let (own, other) = (&used.document, &other.document);
            cases.push((
                Test { among: refused, ..test },
                "refuse_term",
                format!("is a code for the `{other}`, and this is the `{own}`"),
            ));
            cases.push((
                Test { among: tolerated, ..test },
                "doubt",
                format!("the document is the `{own}`, but its code will make a `{other}` of it"),
            ));
        }
        let check = |(test, method, reason): (Test, &str, String)| {
            let action = format!(
                "r.{method}({}, invoice, {}{});",
                access::id(test.term),
                self.reasons.text(&reason),
                if method == "doubt" { ", None" } else { "" }
            );
            layout::branches(vec![(
                Access::new(self.model).condition(&When(vec![test])),
                vec![action],
            )])
        };
        cases.into_iter().filter(|(test, ..)| !test.among.is_empty()).flat_map(check).collect()
    }
}
