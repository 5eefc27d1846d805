//! Version 1 of the naming rules, kept so that formats of that version keep their names.
//!
//! The input is a shape, or the member names that lead to it. The output is the words for its Rust
//! name. The rules of version 2 are in `describe` for types and in `members` for variants.

use super::unique_definition;
use crate::schema::shape::{Field, Id, Shape, Shapes};

/// Returns the candidate names for a type, best first, and the stem to number if all are taken.
///
/// For the words `invoice`, `seller` and `address`, the candidates are `address`, `seller address`
/// and `invoice seller address`.
pub(super) fn wishes(words: &[String], definition: Option<&str>) -> (Vec<String>, String) {
    let mut words = words.to_vec();
    // A definition named by its whole path makes a worse name than its member does.
    if let (Some(last), Some(definition)) =
        (words.last_mut(), definition.filter(|name| !name.contains('_')))
    {
        *last = definition.to_owned();
    }
    let tail = |count: usize| words[words.len().saturating_sub(count)..].join(" ");
    ((1..=3).map(tail).collect(), tail(2))
}

/// Returns the words for a union's variant: its definition, or else the value of its alphabetically
/// first constant member, or else its JSON type.
pub(super) fn variant_label(shapes: &Shapes, union: Id, id: Id) -> String {
    let definition_of = |id: Id| shapes.entries[id].definition.clone();
    let constant = |field: &Field| match &shapes[field.shape] {
        Shape::Enum(values) if values.len() == 1 => Some((field.name.clone(), values[0].clone())),
        _ => None,
    };
    let first_constant =
        || shapes.fields(id)?.iter().filter_map(constant).min().map(|(_, value)| value);
    unique_definition(shapes, union, id, definition_of)
        .or_else(first_constant)
        .unwrap_or_else(|| shapes.json_type(id))
}

/// Returns the text unchanged. Unlike version 2, version 1 does not spell out symbols such as `+`.
pub(super) fn words_of(text: &str) -> String {
    text.to_owned()
}
