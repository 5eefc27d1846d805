//! Applies the names that the overlay sets.
//!
//! The input is the overlay's paths and names. The output is renamed shapes, and an error for each
//! entry that does not apply.

use std::collections::HashSet;

use super::RESERVED;
use crate::{
    identifier::{self, pascal, snake},
    path::{self, Selector, Step},
    schema::{
        Document, Overlay,
        shape::{Id, Shape, Shapes},
    },
    toml_file::{Faults, Span},
};

/// The first document that `find` finds something in, of those that a path is for. A path may
/// start with a document's name and a colon.
fn search<T>(
    documents: &[Document],
    path: &str,
    find: impl Fn(Id, &[Step]) -> Option<T>,
) -> Option<T> {
    let (only, steps) =
        path.split_once(": ").map_or((None, path), |(name, steps)| (Some(name), steps));
    let steps = path::parse(steps).ok()?;
    let mut candidates =
        documents.iter().filter(|document| only.is_none_or(|only| only == document.name));
    candidates.find_map(|document| find(document.root, &steps))
}

/// The struct, at `id` or among its variants, that has a member of this name, and the member's position.
fn owner(shapes: &Shapes, id: Id, name: &str) -> Option<(Id, usize)> {
    match &shapes[id] {
        Shape::Object { fields, .. } => {
            Some((id, fields.iter().position(|field| field.local_name(shapes.is_xml) == name)?))
        }
        Shape::Union { variants, .. } => variants.iter().find_map(|one| owner(shapes, *one, name)),
        Shape::Nullable(inner) | Shape::Checked { inner, .. } => owner(shapes, *inner, name),
        _ => None,
    }
}

fn follow(shapes: &Shapes, root: Id, steps: &[Step]) -> Option<Id> {
    steps.iter().try_fold(root, |id, step| {
        let next = match (owner(shapes, id, &step.name), step.variant()) {
            (Some((owner, position)), _) => shapes.fields(owner)?[position].shape,
            (None, Some(variant)) => {
                let position = shapes.entries[id].variants.iter().position(|name| name == variant);
                *shapes[id].children().get(position?)?
            }
            (None, None) => shapes.other_members(id).filter(|_| step.name == "*")?,
        };
        match (&step.selector, &shapes[shapes.non_null(next)]) {
            (Selector::Bare, _) => Some(shapes.non_null(next)),
            (Selector::Position(index), Shape::Tuple(items)) => {
                Some(shapes.non_null(*items.get(*index)?))
            }
            _ => Some(shapes.non_null(shapes.list(shapes.non_null(next))?.0)),
        }
    })
}

fn stale(span: &Span, what: &str) -> crate::diagnostic::Diagnostic {
    span.error(format!("this name no longer applies: {what}"))
        .help("remove it, or give the path where it is now")
}

pub(super) fn types(
    shapes: &mut Shapes,
    documents: &[Document],
    overlay: &Overlay,
    used: &mut HashSet<String>,
    faults: &Faults,
) {
    for (name, path, span) in &overlay.names {
        let found = search(documents, path, |root, steps| follow(shapes, root, steps));
        let fault = match found.filter(|id| shapes[*id].is_nominal()) {
            None => span
                .error(format!(
                    "this name no longer applies: no type of its own stands at `{path}`"
                ))
                .help("remove it, or give the path where the type is now"),
            Some(id) if !shapes.name(id).is_empty() => span
                .error(format!("the type at `{path}` is already named `{}`", shapes.name(id)))
                .help("equal shapes are one type; remove one of the names"),
            Some(_) if pascal(name) != *name || !used.insert(name.clone()) => span
                .error(format!("`{name}` is reserved, or not in PascalCase"))
                .help("choose another name"),
            Some(id) => {
                shapes.entries[id].name.clone_from(name);
                continue;
            }
        };
        faults.push(fault);
    }
}

/// Gives the names of fields and variants. All are looked up before any is changed, so that two can trade names.
pub(super) fn members(
    shapes: &mut Shapes,
    documents: &[Document],
    overlay: &Overlay,
    faults: &Faults,
) {
    let mut renames = Vec::new();
    for (path, name, span) in &overlay.field_names {
        let found = search(documents, path, |root, steps| {
            let (last, before) = steps.split_last()?;
            owner(shapes, follow(shapes, root, before)?, &last.name)
        });
        match found {
            Some((id, position)) => renames.push((id, position, name, span)),
            None => faults.push(stale(span, &format!("there is no field `{path}`"))),
        }
    }
    for (path, old, name, span) in &overlay.variant_names {
        let found =
            search(documents, path, |root, steps| follow(shapes, root, steps)).and_then(|id| {
                let keys = if let Shape::Enum(values) = &shapes[id] {
                    values
                } else {
                    &shapes.entries[id].variants
                };
                Some((id, keys.iter().position(|key| key == old)?))
            });
        match found {
            Some((id, position)) => renames.push((id, position, name, span)),
            None => faults.push(stale(span, &format!("`{path}` has no value or variant `{old}`"))),
        }
    }
    for (id, position, name, _) in &renames {
        let entry = &mut shapes.entries[*id];
        match &mut entry.shape {
            Shape::Object { fields, .. } => fields[*position].rust.clone_from(name),
            _ => entry.variants[*position].clone_from(name),
        }
    }
    for (id, _, name, span) in renames {
        let (count, is_identifier, case) = match &shapes[id] {
            Shape::Object { fields, extra, .. } => {
                let all =
                    fields.iter().map(|field| field.rust.as_str()).chain(extra.map(|_| "extra"));
                (all.filter(|other| other == name).count(), snake(name) == *name, "snake_case")
            }
            _ => {
                let count =
                    shapes.entries[id].variants.iter().filter(|other| *other == name).count();
                (count, identifier::variant(name) == *name, "PascalCase")
            }
        };
        if count != 1 || !is_identifier {
            let message =
                format!("`{name}` is taken, or not in {case}, or the member has two names");
            faults.push(span.error(message).help("choose another name"));
        }
    }
}

pub(super) fn former_names(shapes: &Shapes, overlay: &Overlay, faults: &Faults) {
    let names = || shapes.entries.iter().map(|entry| &entry.name).filter(|name| !name.is_empty());
    for (former, current, span) in &overlay.former_names {
        let is_taken = RESERVED.split_whitespace().any(|name| name == former)
            || names().any(|name| name == former);
        if is_taken || pascal(former) != *former {
            faults.push(
                span.error(format!("`{former}` is in use, or not in PascalCase")).help("remove it"),
            );
        } else if !names().any(|name| name == current) {
            faults.push(
                span.error(format!("no type is named `{current}`")).nearest(current, names()),
            );
        }
    }
}
