//! Whether two shapes have no value in common. Where that is unsure, they have one.

use super::accepts::{constraints, members};
use crate::schema::{
    scalars,
    shape::{Check, Field, Id, Shape, Shapes},
};

/// How many objects deep a difference is looked for.
const MOST_DEPTH: usize = 3;

/// A shape, and the version that it is of.
type Side<'a> = (&'a Shapes, Id);

pub(super) fn are_apart(a: Side<'_>, b: Side<'_>) -> bool {
    differ(a, b, MOST_DEPTH)
}

fn differ(a: Side<'_>, b: Side<'_>, depth: usize) -> bool {
    let have_other_types = !a.0.json_types(a.1).overlaps(b.0.json_types(b.1));
    have_other_types || excludes(a, b, depth) || excludes(b, a, depth)
}

/// Whether every value of `a` has something that `b` refuses: a listed text, or a required member.
fn excludes((shapes, a): Side<'_>, (others, b): Side<'_>, depth: usize) -> bool {
    match (&shapes[a], &others[b]) {
        (Shape::Enum(values), Shape::Enum(listed)) => {
            !values.iter().any(|own| listed.contains(own))
        }
        (Shape::Enum(values), Shape::Text(_) | Shape::Checked { .. }) => {
            let (inner, checks) = constraints(others, b);
            let is_refused = |text: &String| {
                checks.iter().any(|check| is_for_text(check) && !scalars::passes(text, check))
            };
            matches!(others[inner], Shape::Text(_)) && values.iter().all(is_refused)
        }
        (Shape::Object { fields, .. }, _) => members(others, b).is_some_and(|(named, extra)| {
            let is_refused = |field: &Field| {
                let shape = named.iter().find(|own| own.name == field.name).map(|own| own.shape);
                shape.or(extra).is_none_or(|id| {
                    depth > 0 && differ((shapes, field.shape), (others, id), depth - 1)
                })
            };
            fields.iter().filter(|field| field.required).any(is_refused)
        }),
        (Shape::Checked { .. }, Shape::Checked { .. }) => {
            // JSON has several spellings of one number, so only plain ones are told apart.
            let is_plain = |all: &Vec<String>| {
                all.iter().all(|own| own.parse::<u64>().is_ok() || own.parse::<bool>().is_ok())
            };
            let listed = shapes
                .listed_values(a)
                .filter(is_plain)
                .zip(others.listed_values(b).filter(is_plain));
            listed.is_some_and(|(own, other)| !own.iter().any(|value| other.contains(value)))
        }
        _ => false,
    }
}

/// Whether [`scalars::passes`] can run a check on a text by itself.
pub(super) fn is_for_text(check: &Check) -> bool {
    matches!(
        check,
        Check::Count("minLength" | "maxLength", _) | Check::Pattern(_) | Check::Format(_)
    )
}
