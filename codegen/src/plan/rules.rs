//! Checks that each row of `[rules]` can be judged, and is about what the table maps.
//!
//! The input is the table. The output is diagnostics.

use super::Context;
use crate::table::{Row, Rule, Subject};

pub(super) fn check(context: Context<'_>) {
    for rule in &context.table.rules {
        let scopes = rule.scopes(context.model);
        rule.when.terms().for_each(|term| context.visible(term, &scopes, &rule.span));
        context.check_rule_fields(rule);
        for subject in &rule.subjects {
            if !scopes.starts_with(&rule.scopes_of(*subject, context.model)) {
                let message = format!("the terms of the rule {} are in different lists", rule.id);
                context.faults.push(rule.span.error(message).help("make a rule for each"));
            } else if !context.is_in_any_document(*subject) {
                let fault = rule.span.error(format!(
                    "the rule {} is about {subject}, which the table does not map",
                    rule.id
                ));
                context.faults.push(fault.help("map the term, or remove the rule"));
            }
        }
    }
}

impl Context<'_> {
    /// Checks the paths of `or-field`.
    fn check_rule_fields(self, rule: &Rule) {
        let decisions = self.table.uses.iter().flat_map(|used| &used.decisions);
        let paths: Vec<_> = decisions.map(|decision| &decision.path).collect();
        for field in &rule.fields {
            if field.contains('[') || !paths.contains(&field) {
                let fault = rule.span.error(format!(
                    "`{field}` is not a field of [envelope] or [unmapped] outside a list"
                ));
                self.faults.push(fault.nearest(field, &paths));
            }
        }
    }

    /// The rules hold for all of a format's documents, of which only one may have the subject.
    fn is_in_any_document(self, subject: Subject) -> bool {
        self.table.uses.iter().any(|used| Context { used, ..self }.can_read(subject))
    }

    /// Whether reading can give a term, a part of one, or any term of a group.
    fn can_read(self, Subject { term, part }: Subject) -> bool {
        let Some(part) = part else {
            let mut all = self.model.terms.keys();
            return all.any(|id| self.model.route(*id).contains(&term) && self.can_have(*id));
        };
        let has_part = |row: &Row| {
            row.parts.iter().any(|(name, _)| *name == part)
                || row.fixed_parts.iter().any(|(name, _)| *name == part)
        };
        self.used.terms.get(&term).is_some_and(|rows| rows.iter().any(has_part))
            || self.used.assumed.iter().any(|row| row.term == term && row.part == Some(part))
    }
}
