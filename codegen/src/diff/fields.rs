//! The changes between two versions of one document's shapes.

use std::collections::{BTreeMap, BTreeSet};

use super::{Change, paired};
use crate::{
    analysis::Format,
    outline,
    schema::{
        scalars,
        shape::{Check, Field, Id, Shape, Shapes},
    },
};

struct Comparison<'a> {
    old: &'a Shapes,
    new: &'a Shapes,
    /// The pairs of shapes around the one being compared, so that recursion ends.
    around: Vec<(Id, Id)>,
    budget: usize,
    changes: Vec<Change>,
}

pub(super) fn changes(
    document: &str,
    (old, old_root): (&Format, Id),
    (new, new_root): (&Format, Id),
) -> Vec<Change> {
    let (around, changes) = Default::default();
    let mut comparison = Comparison {
        old: &old.schemas.shapes,
        new: &new.schemas.shapes,
        around,
        budget: 4 * outline::MAX_FIELDS,
        changes,
    };
    comparison.value("", old_root, new_root);
    let plans = [old, new]
        .into_iter()
        .flat_map(|format| &format.plans)
        .filter(|plan| plan.used.document == document);
    let mapped: Vec<_> =
        plans.flat_map(|plan| &plan.mapped).filter(|mapped| !mapped.term.is_group()).collect();
    for change in &mut comparison.changes {
        let is_affected = |path: &str| {
            outline::is_within(path, &change.subject)
                || outline::is_within(path, &format!("{}[]", change.subject))
        };
        change.terms = mapped
            .iter()
            .filter(|mapped| is_affected(&mapped.path))
            .map(|mapped| mapped.term)
            .collect();
        if change.subject.is_empty() {
            change.subject = "(root)".to_owned();
        }
    }
    comparison.changes
}

/// The shape without its constraints, and those.
fn constraints(shapes: &Shapes, id: Id) -> (Id, BTreeSet<Check>) {
    let checks = match &shapes[id] {
        Shape::Checked { inner, checks } => {
            return (*inner, checks.iter().cloned().chain(constraints(shapes, *inner).1).collect());
        }
        Shape::Text(format) => format.map(Check::Format).into_iter().collect(),
        Shape::Enum(values) => vec![Check::Among(Vec::from_iter(
            values.iter().map(|value| format!("{value:?}")).collect::<BTreeSet<_>>(),
        ))],
        Shape::Object { presence, .. } => presence.clone(),
        Shape::List { min, max, .. } => [("minItems", *min, 0), ("maxItems", *max, usize::MAX)]
            .into_iter()
            .filter(|(_, n, none)| n != none)
            .map(|(keyword, n, _)| Check::Count(keyword, n))
            .collect(),
        _ => Vec::new(),
    };
    (id, checks.into_iter().collect())
}

/// Whether whatever passed `old` passes `new`.
fn implies(old: &Check, new: &Check) -> bool {
    let is_lower = |keyword: &str| keyword.starts_with("min") || keyword == "exclusiveMinimum";
    match (old, new) {
        (Check::Count(a, old), Check::Count(b, new)) if a == b => {
            if is_lower(a) {
                new <= old
            } else {
                new >= old
            }
        }
        (Check::Limit(a, old), Check::Limit(b, new)) if a == b && *a != "multipleOf" => {
            let (old, new) = (scalars::number(old), scalars::number(new));
            if is_lower(a) { new <= old } else { new >= old }
        }
        (Check::Among(old), Check::Among(new)) => old.iter().all(|value| new.contains(value)),
        _ => old == new,
    }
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

    fn value(&mut self, path: &str, old: Id, new: Id) {
        if self.around.contains(&(old, new)) || self.budget == 0 {
            return;
        }
        self.budget -= 1;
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
            let is_tighter = after.iter().any(|new| !before.iter().any(|old| implies(old, new)));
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
        self.inside(path, old_inner, new_inner);
        self.around.pop();
    }

    fn inside(&mut self, path: &str, old: Id, new: Id) {
        let object = |shapes: &Shapes, id: Id| match &shapes[id] {
            Shape::Object { fields, extra, .. } => Some((
                fields
                    .iter()
                    .map(|field| (field.local_name(shapes.is_xml).to_owned(), field.clone()))
                    .collect(),
                *extra,
            )),
            Shape::Map(value) => Some((BTreeMap::new(), Some(*value))),
            _ => None,
        };
        if let Some(((before, old_extra), (after, new_extra))) =
            object(self.old, old).zip(object(self.new, new))
        {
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
