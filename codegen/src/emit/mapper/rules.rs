//! The function that judges an invoice by an operator's own rules.

use super::{
    Mapper,
    access::{self, Access},
    layout::{self, with_closure},
};
use crate::{
    model::TermId,
    table::{Demand, Rule, Test, When},
};

impl<'a> Mapper<'a> {
    /// The path of the function, if the table has rules.
    pub fn rules(&mut self) -> Option<String> {
        let body: Vec<_> = self.table.rules.iter().flat_map(|rule| self.rule(rule)).collect();
        let rest = (!body.is_empty()).then(|| {
            layout::block("(invoice: &terms::Invoice, judge: &mut mapping::Judge)", &body)
        })?;
        Some(format!("read::{}", self.functions.add_public("judge rules", "rules", rest)))
    }

    fn rule(&mut self, rule: &Rule) -> Vec<String> {
        let (mut access, first) = (Access::new(self.model), rule.terms[0]);
        let mut each = |is_there| {
            rule.terms.iter().map(|term| presence(&mut access, *term, is_there)).collect::<Vec<_>>()
        };
        let holds = match &rule.demand {
            Demand::Present => {
                let fields = rule.fields.iter().map(|path| {
                    format!("judge.has_field({:?})", format!("/{}", path.replace('.', "/")))
                });
                each(true).into_iter().chain(fields).collect::<Vec<_>>().join(" || ")
            }
            Demand::Absent => each(false).join(" && "),
            Demand::Codes(codes) => {
                let test = Test {
                    term: first,
                    among: [&codes[..], &[String::new()]].concat(),
                    negated: false,
                };
                access.condition(&When(vec![test])).unwrap_or_default()
            }
            Demand::Length(least, most) => {
                format!(
                    "mapping::Judge::has_length({}, {least}, {})",
                    access.value(first),
                    layout::count(*most)
                )
            }
        };
        let arguments = [
            format!("{:?}", rule.id),
            access::id(first),
            holds,
            self.reasons.text(&rule.message(self.model)),
        ];
        let mut body = layout::branches(vec![(
            access.condition(&rule.when),
            vec![layout::filled("judge.rule(", &arguments, ");")],
        )]);
        for many in rule.scopes(self.model).into_iter().rev() {
            let own = access::variable(self.model, Some(many));
            // The occurrence of a repeated term is its own scope, which is an `Option`.
            body.splice(
                ..0,
                (!many.is_group()).then(|| format!("let {own} = &Some({own}.clone());")),
            );
            body = vec![
                with_closure(
                    &format!("judge.each({}, {}, ", access::id(many), access.around(many)),
                    &format!("judge, {own}"),
                    &body,
                ) + ";",
            ];
        }
        body
    }
}

/// The test that a term or a group is there, or is not.
fn presence(access: &mut Access<'_>, id: TermId, is_there: bool) -> String {
    let not = |wanted: bool| if wanted { "!" } else { "" };
    match (access.model[id].is_repeated(), id.is_group()) {
        (true, _) => format!("{}{}.is_empty()", not(is_there), access.occurrences(id)),
        (_, true) => format!("{}{}.is_in({})", not(!is_there), access::id(id), access.around(id)),
        _ => format!("{}.is_{}()", access.value(id), if is_there { "some" } else { "none" }),
    }
}
