//! The changes between two versions of one document's shapes.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Change,
    accepts::{Acceptance, constraints, imply, members},
    paired,
};
use crate::{
    analysis::Format,
    model::TermId,
    outline,
    schema::shape::{Check, Field, Id, Shape, Shapes},
};

struct Comparison<'a> {
    old: &'a Shapes,
    new: &'a Shapes,
    /// The pairs of shapes around the one being compared, so that recursion ends.
    around: Vec<(Id, Id)>,
    budget: usize,
    acceptance: Acceptance<'a>,
    /// Each term with the path of its field, before and after.
    terms: [Vec<(&'a str, TermId)>; 2],
    changes: Vec<Change>,
}

pub(super) fn changes(
    document: &str,
    (old, old_root): (&Format, Id),
    (new, new_root): (&Format, Id),
) -> Vec<Change> {
    let terms = [old, new].map(|format| {
        let plans = format.plans.iter().filter(|plan| plan.used.document == document);
        let mapped = plans.flat_map(|plan| &plan.mapped).filter(|mapped| !mapped.term.is_group());
        mapped.map(|mapped| (mapped.path.as_str(), mapped.term)).collect()
    });
    let (old, new) = (&old.schemas.shapes, &new.schemas.shapes);
    let (around, changes) = Default::default();
    let (budget, acceptance) = (4 * outline::MAX_FIELDS, Acceptance::new(old, new));
    let mut comparison = Comparison { old, new, around, budget, acceptance, terms, changes };
    comparison.value("", old_root, new_root);
    for change in &mut comparison.changes {
        change.terms = comparison
            .terms
            .iter()
            .flat_map(|terms| terms_within(terms, &change.subject))
            .collect();
        if change.subject.is_empty() {
            change.subject = "(root)".to_owned();
        }
    }
    comparison.changes
}

fn terms_within(terms: &[(&str, TermId)], path: &str) -> BTreeSet<TermId> {
    let is_within =
        |own: &str| outline::is_within(own, path) || outline::is_within(own, &format!("{path}[]"));
    terms.iter().filter(|(own, _)| is_within(own)).map(|(_, term)| *term).collect()
}

impl Comparison<'_> {
    fn push(
        &mut self,
        path: &str,
        what: impl Into<String>,
        breaks_rust: bool,
        breaks_documents: bool,
    ) {
        self.changes.push(Change::new(path, what, breaks_rust, breaks_documents));
    }

    /// Finds the changes, and makes sure that one of them says so if a valid value may be refused.
    fn value(&mut self, path: &str, old: Id, new: Id) {
        if self.around.contains(&(old, new)) {
            return;
        }
        let before = self.changes.len();
        if self.budget > 0 {
            self.budget -= 1;
            self.describe(path, old, new);
        } else if !self.acceptance.is_same(old, new) {
            self.push(path, "changed within, in more places than are compared", true, false);
        }
        let is_said = self.changes[before..].iter().any(|change| change.breaks_documents);
        // Within a recursion, what changed further out is said there.
        let is_recursive = before == self.changes.len() && !self.around.is_empty();
        if is_said || is_recursive || self.acceptance.accepts(old, new) {
            return;
        }
        match self.new[self.new.non_null(new)] {
            Shape::Union { exclusive: true, .. } => self.push(
                path,
                "a value that was valid may now fit two alternatives, or none",
                false,
                true,
            ),
            _ => match self.changes[before..].first_mut().filter(|change| change.subject == path) {
                Some(change) => change.breaks_documents = true,
                None => self.push(path, "a value that was valid may now be refused", false, true),
            },
        }
    }

    fn describe(&mut self, path: &str, old: Id, new: Id) {
        let (old_type, new_type) = (self.old.json_type(old), self.new.json_type(new));
        if old_type != new_type {
            let allowed: Vec<_> = new_type.split(" or ").collect();
            let is_wider = new_type == "any"
                || old_type.split(" or ").all(|kind| {
                    allowed.contains(&kind) || (kind == "integer" && allowed.contains(&"number"))
                });
            self.push(path, format!("retyped from {old_type} to {new_type}"), true, !is_wider);
            if !is_wider {
                return;
            }
        }
        self.around.push((old, new));
        let (old, new) = (self.old.non_null(old), self.new.non_null(new));
        let ((old_inner, before), (new_inner, after)) =
            (constraints(self.old, old), constraints(self.new, new));
        let outer_type = |shapes: &Shapes, id: Id| match shapes[id] {
            Shape::List { min, max, .. } => format!("{min} to {max} items"),
            _ => shapes.rust_type(id, &mut |_| {}).split('<').next().unwrap_or_default().to_owned(),
        };
        let (old_rust, new_rust) = (outer_type(self.old, old), outer_type(self.new, new));
        if before != after {
            let list = |checks: &BTreeSet<Check>, others| {
                Some(
                    checks
                        .difference(others)
                        .map(|check| super::code(&check.to_string()))
                        .collect::<Vec<_>>()
                        .join(", "),
                )
                .filter(|list| !list.is_empty())
            };
            let [from, to] = [list(&before, &after), list(&after, &before)]
                .map(|list| list.unwrap_or("none".to_owned()));
            let is_tighter = !imply(&before, &after);
            self.push(
                path,
                format!("constraints changed from {from} to {to}"),
                old_rust != new_rust || matches!(self.new[new], Shape::Enum(_)),
                is_tighter,
            );
        } else if old_rust != new_rust && old_type == new_type {
            self.push(
                path,
                format!("Rust type changed from `{old_rust}` to `{new_rust}`"),
                true,
                matches!(self.new[new_inner], Shape::Integer { plain: true }),
            );
        }
        let names =
            |shapes: &Shapes, id: Id| BTreeSet::from_iter(shapes.entries[id].variants.clone());
        if before == after
            && old_type == new_type
            && self.old[old].children().len() == self.new[new].children().len()
            && names(self.old, old) != names(self.new, new)
        {
            self.push(path, "Rust variants renamed", true, false);
        }
        self.inside(path, old_inner, new_inner);
        self.around.pop();
    }

    fn inside(&mut self, path: &str, old: Id, new: Id) {
        let object = |shapes: &Shapes, id: Id| {
            let (fields, extra) = members(shapes, id)?;
            let named = fields
                .iter()
                .map(|field| (field.local_name(shapes.is_xml).to_owned(), field.clone()));
            Some((named.collect::<BTreeMap<_, _>>(), extra))
        };
        if let Some(((mut before, old_extra), (mut after, new_extra))) =
            object(self.old, old).zip(object(self.new, new))
        {
            for (was, name) in self.renames(path, &before, &after) {
                let Some((old, new)) = before.remove(&was).zip(after.remove(&name)) else {
                    continue;
                };
                let (from, to) = (crate::path::join(path, &was), crate::path::join(path, &name));
                let is_kept = !new.required
                    && [old_extra, new_extra]
                        .into_iter()
                        .zip([self.old, self.new])
                        .all(|(extra, shapes)| extra.is_some_and(|id| shapes[id] == Shape::Any));
                self.push(
                    &from,
                    format!("renamed to {}", super::code(&to)),
                    old.rust != new.rust,
                    !is_kept,
                );
                self.field(
                    &to,
                    Some(Field { rust: new.rust.clone(), ..old }),
                    Some(new),
                    (None, None),
                );
            }
            for (name, before, after) in paired(&before, &after) {
                self.field(&crate::path::join(path, &name), before, after, (old_extra, new_extra));
            }
            match (old_extra, new_extra) {
                (Some(old), Some(new)) => self.value(&format!("{path}.*"), old, new),
                (Some(_), None) => self.push(path, "closed to other members", true, true),
                (None, Some(_)) => self.push(path, "opened to other members", false, false),
                (None, None) => {}
            }
        }
        match (&self.old[old], &self.new[new]) {
            (Shape::Tuple(before), Shape::Tuple(after)) if before.len() == after.len() => {
                for (index, (old, new)) in before.iter().zip(after).enumerate() {
                    self.value(&format!("{path}[{index}]"), *old, *new);
                }
            }
            (Shape::Tuple(_), _) | (_, Shape::Tuple(_)) => {
                self.push(path, "the items changed", true, true)
            }
            (Shape::List { item: old, .. }, Shape::List { item: new, .. }) => {
                self.value(&format!("{path}[]"), *old, *new)
            }
            (
                Shape::Union { exclusive: was, variants: before },
                Shape::Union { exclusive, variants: after },
            ) => {
                if before.len() == after.len() && was == exclusive {
                    before.iter().zip(after).for_each(|(old, new)| self.value(path, *old, *new));
                } else {
                    self.push(
                        path,
                        format!("alternatives changed from {} to {}", before.len(), after.len()),
                        true,
                        *exclusive || after.len() < before.len(),
                    );
                }
            }
            _ => {}
        }
    }

    /// The members that are gone, each with the new one that it must have become: the only one with
    /// its terms, or else with its shape and its description, or else with its shape.
    fn renames(
        &mut self,
        path: &str,
        before: &BTreeMap<String, Field>,
        after: &BTreeMap<String, Field>,
    ) -> Vec<(String, String)> {
        let gone = before.iter().filter(|(name, _)| !after.contains_key(*name));
        let mut likely = Vec::new();
        for (was, old) in gone {
            for (name, new) in after.iter().filter(|(name, _)| !before.contains_key(*name)) {
                let [old_terms, new_terms] = [(0, was), (1, name)].map(|(side, name)| {
                    terms_within(&self.terms[side], &crate::path::join(path, name))
                });
                let likeness = match self.acceptance.is_same(old.shape, new.shape) {
                    _ if !old_terms.is_empty() && !new_terms.is_empty() => {
                        3 * u8::from(old_terms == new_terms)
                    }
                    true if old.notes.description.is_some()
                        && old.notes.description == new.notes.description =>
                    {
                        2
                    }
                    is_same => u8::from(is_same && old.required == new.required),
                };
                likely.extend((likeness > 0).then_some((likeness, was, name)));
            }
        }
        let is_best = |own: &&(u8, &String, &String)| {
            likely.iter().all(|other| {
                other == *own || other.0 < own.0 || (other.1 != own.1 && other.2 != own.2)
            })
        };
        likely
            .iter()
            .filter(is_best)
            .map(|(_, was, name)| ((*was).clone(), (*name).clone()))
            .collect()
    }

    fn field(
        &mut self,
        path: &str,
        old: Option<Field>,
        new: Option<Field>,
        (old_extra, new_extra): (Option<Id>, Option<Id>),
    ) {
        match (old, new) {
            (None, Some(new)) => {
                let what = format!(
                    "added, {} {}",
                    if new.required || new.expected { "required" } else { "optional" },
                    self.new.json_type(new.shape)
                );
                // An open object took any value under this name before.
                self.push(
                    path,
                    what,
                    new.required,
                    new.required || (old_extra.is_some() && self.new[new.shape] != Shape::Any),
                );
            }
            (Some(_), None) => self.push(
                path,
                "removed",
                true,
                new_extra.is_none_or(|extra| self.new[extra] != Shape::Any),
            ),
            (Some(old), Some(new)) => {
                if (old.required, old.expected) != (new.required, new.expected) {
                    self.push(
                        path,
                        if new.required || new.expected {
                            "made required"
                        } else {
                            "made optional"
                        },
                        old.required != new.required,
                        new.required,
                    );
                }
                if old.boxed != new.boxed {
                    self.push(
                        path,
                        if new.boxed { "now in a `Box`" } else { "no longer in a `Box`" },
                        true,
                        false,
                    );
                }
                if old.name != new.name
                    && old.local_name(self.old.is_xml) == new.local_name(self.new.is_xml)
                {
                    self.push(path, "moved to another namespace", false, true);
                }
                if old.rust != new.rust {
                    self.push(
                        path,
                        format!("Rust field renamed from `{}` to `{}`", old.rust, new.rust),
                        true,
                        false,
                    );
                }
                self.value(path, old.shape, new.shape);
            }
            (None, None) => {}
        }
    }
}
