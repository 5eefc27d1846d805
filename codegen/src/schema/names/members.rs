//! Names the fields of structs, and the variants of enums and unions.
//!
//! The input is the shapes and the lock file's names. The new names are stored in the shapes.

use super::{describe, recall::Recalled, unique_definition, version_1, words_of};
use crate::{
    identifier::{self, distinct_names, pascal, snake},
    lock,
    schema::{
        shape::{Field, Id, Shape, Shapes},
        slot::Slot,
    },
    toml_file::Version,
};

pub(super) fn name_all(shapes: &mut Shapes, recalled: &Recalled<'_>, version: Version) {
    let words = |text: &str| words_of(text, version);
    for id in 0..shapes.entries.len() {
        let source = recalled.sources.get(&id);
        let by_key = |name: &str| Some(source?.parts.get(&lock::key(name))?.rust.as_str());
        let names = match &shapes[id] {
            Shape::Object { fields, extra, .. } => {
                let each = fields
                    .iter()
                    .map(|field| (field.local_name(shapes.is_xml), by_key(&field.name)));
                let taken: &[_] = if extra.is_some() { &["extra"] } else { &[] };
                distinct_names(&each.collect::<Vec<_>>(), snake, taken, words)
            }
            Shape::Enum(values) => {
                let each: Vec<_> =
                    values.iter().map(|value| (value.as_str(), by_key(value))).collect();
                distinct_names(&each, identifier::variant, &[], words)
            }
            Shape::Union { variants, .. } => {
                let labels =
                    Vec::from_iter(variants.iter().map(|one| label(shapes, id, *one, version)));
                let kept =
                    |index| Some(recalled.parts.get(&(id, Slot::Variant(index)))?.rust.as_str());
                let each =
                    labels.iter().enumerate().map(|(index, label)| (label.as_str(), kept(index)));
                distinct_names(&each.collect::<Vec<_>>(), pascal, &[], words)
            }
            _ => continue,
        };
        let entry = &mut shapes.entries[id];
        if let Shape::Object { fields, .. } = &mut entry.shape {
            for (field, name) in fields.iter_mut().zip(names) {
                field.notes.is_new = source.is_some() && by_key(&field.name).is_none();
                field.rust = name;
            }
        } else {
            entry.variants = names;
        }
    }
}

/// The words for a union's variant: its definition, its tag, or its type.
fn label(shapes: &Shapes, union: Id, id: Id, version: Version) -> String {
    match version {
        Version::One => version_1::variant_label(shapes, union, id),
        Version::Two => variant_label(shapes, union, id),
    }
}

/// Returns the words for a union's variant by the rules of version 2.
fn variant_label(shapes: &Shapes, union: Id, id: Id) -> String {
    let others = || shapes[union].children().into_iter().filter(|other| *other != id);
    let definition_of = |id: Id| {
        shapes.entries[id].definitions.first().map(|name| describe::short(name).to_owned())
    };
    let by_definition = unique_definition(shapes, union, id, definition_of);
    let tag = || {
        let position = shapes[union].children().iter().position(|one| *one == id)?;
        Some(shapes.tag(union)?.values[position].first()?.trim_matches('"').to_owned())
    };
    let has_rival = others().any(|other| shapes.json_type(other) == shapes.json_type(id));
    by_definition.or_else(tag).unwrap_or_else(|| match &shapes[id] {
        _ if !has_rival => shapes.json_type(id),
        Shape::Enum(_) => "listed".to_owned(),
        Shape::Text(Some(format)) => format.rust.to_owned(),
        Shape::Object { fields, .. } => {
            // The member that it requires, and no other variant does.
            let is_own = |field: &&Field| {
                let mut rivals =
                    others().flat_map(|other| shapes.fields(other).unwrap_or_default());
                field.required && !rivals.any(|rival| rival.required && rival.name == field.name)
            };
            let member = fields.iter().filter(is_own).map(|field| &field.name).min();
            member.map_or(shapes.json_type(id), |name| format!("with {name}"))
        }
        _ if others().all(|other| matches!(shapes[other], Shape::Enum(_))) => "other".to_owned(),
        _ => shapes.json_type(id),
    })
}
