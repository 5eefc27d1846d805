//! The names of a struct's fields, and of the variants of an enum or a union.

use super::{describe, words_of};
use crate::{
    identifier::{self, made_distinct, pascal, snake},
    schema::shape::{Field, Id, Shape, Shapes},
    toml_file::Version,
};

pub(super) fn name_all(shapes: &mut Shapes, version: Version) {
    let named = |texts: &[&str], convert: fn(&str) -> String, taken: &[&str]| {
        let names = texts.iter().map(|text| convert(&words_of(text, version))).collect();
        made_distinct(texts, names, convert, taken)
    };
    let is_xml = shapes.is_xml;
    for id in 0..shapes.entries.len() {
        let labels = match &shapes[id] {
            Shape::Union { variants, .. } => {
                variants.iter().map(|one| label(shapes, id, *one, version)).collect()
            }
            _ => Vec::new(),
        };
        let entry = &mut shapes.entries[id];
        match &mut entry.shape {
            Shape::Object { fields, extra, .. } => {
                let texts: Vec<_> = fields.iter().map(|field| field.local_name(is_xml)).collect();
                let names = named(&texts, snake, if extra.is_some() { &["extra"] } else { &[] });
                fields.iter_mut().zip(names).for_each(|(field, name)| field.rust = name);
            }
            Shape::Enum(values) => {
                let texts: Vec<_> = values.iter().map(String::as_str).collect();
                entry.variants = named(&texts, identifier::variant, &[]);
            }
            _ => {
                entry.variants =
                    named(&Vec::from_iter(labels.iter().map(String::as_str)), pascal, &[])
            }
        }
    }
}

/// The words for a union's variant: its definition, its tag, or its type.
fn label(shapes: &Shapes, union: Id, id: Id, version: Version) -> String {
    let others = || shapes[union].children().into_iter().filter(|other| *other != id);
    let definition = |id: Id| match version {
        Version::One => shapes.entries[id].definition.clone(),
        Version::Two => {
            shapes.entries[id].definitions.first().map(|name| describe::short(name).to_owned())
        }
    };
    let is_twice = shapes[union].children().iter().filter(|other| **other == id).count() > 1;
    let own = definition(id)
        .filter(|name| !is_twice && others().all(|other| definition(other).as_ref() != Some(name)));
    let constant = |field: &Field| match &shapes[field.shape] {
        Shape::Enum(values) if values.len() == 1 => Some((field.name.clone(), values[0].clone())),
        _ => None,
    };
    let first_constant =
        || shapes.fields(id)?.iter().filter_map(constant).min().map(|(_, value)| value);
    if version == Version::One {
        return own.or_else(first_constant).unwrap_or_else(|| shapes.json_type(id));
    }
    let tag = || {
        let position = shapes[union].children().iter().position(|one| *one == id)?;
        Some(shapes.tag(union)?.values[position].first()?.trim_matches('"').to_owned())
    };
    let has_rival = others().any(|other| shapes.json_type(other) == shapes.json_type(id));
    own.or_else(tag).unwrap_or_else(|| match &shapes[id] {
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
