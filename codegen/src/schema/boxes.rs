//! Marks the fields that need a `Box` because a struct would otherwise contain itself.
//!
//! The input is the shapes, which are changed in place.

use std::collections::HashSet;

use super::shape::{Field, Id, Shape, Shapes};

/// Boxes each field through which a struct contains itself. Unions box their structs anyway.
///
/// A field for which `had_no_box` holds keeps its type if the other boxes break its cycle. So a new
/// member that closes a cycle takes the box itself.
pub(super) fn box_cycles(shapes: &mut Shapes, had_no_box: impl Fn(Id, &Field) -> bool) {
    box_where(shapes, |owner, field| !had_no_box(owner, field));
    box_where(shapes, |_, _| true);
}

/// Boxes those of the chosen fields that lie on a cycle without a box.
fn box_where(shapes: &mut Shapes, is_chosen: impl Fn(Id, &Field) -> bool) {
    let needs_box = |owner: Id| {
        let fields = shapes.fields(owner).unwrap_or_default().iter();
        fields
            .map(|field| is_chosen(owner, field) && contains(shapes, field.shape, owner))
            .collect()
    };
    let needed: Vec<Vec<bool>> = (0..shapes.entries.len()).map(needs_box).collect();
    for (entry, needed) in shapes.entries.iter_mut().zip(needed) {
        if let Shape::Object { fields, .. } = &mut entry.shape {
            fields.iter_mut().zip(needed).for_each(|(field, needed)| field.boxed |= needed);
        }
    }
}

/// Whether a value of `outer` contains a value of `wanted` inline, with no heap allocation in
/// between.
fn contains(shapes: &Shapes, outer: Id, wanted: Id) -> bool {
    let (mut stack, mut seen) = (vec![outer], HashSet::new());
    while let Some(id) = stack.pop() {
        if id == wanted {
            return true;
        }
        let inline = match &shapes[id] {
            Shape::Object { fields, .. } => {
                fields.iter().filter(|field| !field.boxed).map(|field| field.shape).collect()
            }
            Shape::Nullable(inner) | Shape::Checked { inner, .. } => vec![*inner],
            _ => Vec::new(),
        };
        stack.extend(inline.into_iter().filter(|inner| seen.insert(*inner)));
    }
    false
}
