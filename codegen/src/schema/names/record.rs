//! Records a format's names. The input is the named shapes, and the output is their entries for the
//! lock file.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    lock::{NamedType, Names, Part, key},
    schema::{
        shape::{Field, Id, Shape, Shapes},
        slot::Slot,
    },
    toml_file::Version,
};

/// `pinned` are the types that the overlay names.
pub(super) fn record(shapes: &Shapes, version: Version, pinned: &BTreeSet<Id>) -> Names {
    let mut types = BTreeMap::new();
    for (id, entry) in shapes.entries.iter().enumerate().filter(|(_, entry)| !entry.name.is_empty())
    {
        let named = NamedType {
            kind: kind(shapes, id).to_owned(),
            definition: entry.stands_for.clone(),
            same_as: None,
            takes: takes(shapes, id),
            is_pinned: pinned.contains(&id),
            parts: parts(shapes, id),
        };
        types.insert(entry.name.clone(), named);
        for (alias, definition) in &entry.aliases {
            let named = NamedType {
                kind: "alias".to_owned(),
                definition: definition.clone(),
                same_as: Some(entry.name.clone()),
                ..NamedType::default()
            };
            types.insert(alias.clone(), named);
        }
    }
    Names { version, types, words: BTreeMap::new() }
}

pub(super) fn kind(shapes: &Shapes, id: Id) -> &'static str {
    match shapes[id] {
        Shape::Object { .. } => "struct",
        Shape::Enum(_) => "enum",
        Shape::Union { .. } => "union",
        Shape::Checked { .. } => "newtype",
        _ => "alias",
    }
}

/// Describes the values that a newtype or a union of scalars accepts. Such a type has no members to
/// identify it by.
pub(super) fn takes(shapes: &Shapes, id: Id) -> Option<String> {
    const LONGEST: usize = 120;
    let checks = match &shapes[id] {
        Shape::Checked { checks, .. } => checks.iter().map(ToString::to_string).collect(),
        Shape::Union { .. } if shapes.base(id).is_some() => Vec::new(),
        _ => return None,
    };
    let text = [vec![shapes.json_type(id)], checks].concat().join(", ");
    Some(text[..text.floor_char_boundary(LONGEST)].to_owned())
}

/// The keys of a struct's fields, or of an enum's values.
pub(super) fn keys(shapes: &Shapes, id: Id) -> BTreeSet<String> {
    match &shapes[id] {
        Shape::Object { fields, .. } => fields.iter().map(|field| key(&field.name)).collect(),
        Shape::Enum(values) => values.iter().map(|value| key(value)).collect(),
        _ => BTreeSet::new(),
    }
}

/// The key of a slot. A variant has none but its name, so it is found by its marks.
pub(super) fn slot_key(slot: &Slot) -> Option<String> {
    match slot {
        Slot::Member(name) => Some(key(name)),
        Slot::Others => Some("others".to_owned()),
        Slot::Inner => Some("inner".to_owned()),
        Slot::Variant(_) => None,
    }
}

fn parts(shapes: &Shapes, id: Id) -> BTreeMap<String, Part> {
    let entry = &shapes.entries[id];
    if let Shape::Enum(values) = &entry.shape {
        let part = |rust: &String| Part { rust: rust.clone(), ..Part::default() };
        return values
            .iter()
            .map(|value| key(value))
            .zip(entry.variants.iter().map(part))
            .collect();
    }
    let (fields, marks) = (shapes.fields(id).unwrap_or_default(), marks(shapes, id));
    let part = |(index, (slot, shape)): (usize, (Slot, Id))| {
        let rust_type = shapes.slot_type(id, &slot, shape).to_string();
        let mut part = Part { rust_type, ..Part::default() };
        match slot {
            Slot::Member(_) => {
                let (field, inner) =
                    (&fields[index], shapes.field_type(id, &fields[index]).to_string());
                part.rust.clone_from(&field.rust);
                part.rust_type = if field.required { inner } else { format!("Option<{inner}>") };
            }
            Slot::Variant(_) => {
                (part.rust, part.marks) = (entry.variants[index].clone(), marks[index].clone())
            }
            Slot::Others | Slot::Inner if shapes.held(shape).is_empty() => return None,
            Slot::Others | Slot::Inner => {}
        }
        Some((slot_key(&slot).unwrap_or_else(|| format!("<{}>", part.rust)), part))
    };
    shapes.slots(id).into_iter().enumerate().filter_map(part).collect()
}

/// The marks of each variant of a union: its JSON type, and the members that have one value.
/// Variants that are alike in that and in their members' names get the types of those too.
pub(super) fn marks(shapes: &Shapes, union: Id) -> Vec<Vec<String>> {
    let Shape::Union { variants, .. } = &shapes[union] else { return Vec::new() };
    let fields = |id: Id| shapes.held(id).first().and_then(|id| shapes.fields(*id));
    let each = |id: Id, mark: &dyn Fn(&Field) -> Option<String>| {
        Vec::from_iter(BTreeSet::from_iter(fields(id).into_iter().flatten().filter_map(mark)))
    };
    let constant = |field: &Field| match &shapes.listed_values(field.shape)?[..] {
        [only] => Some(format!("{} = {only}", field.name)),
        _ => None,
    };
    let typed = |field: &Field| {
        let optional = if field.required { "" } else { "?" };
        Some(format!("{}{optional}: {}", field.name, type_mark(shapes, field.shape)))
    };
    let short = |id: &Id| [vec![type_mark(shapes, *id)], each(*id, &constant)].concat();
    let outline = |id: &Id| (short(id), each(*id, &|field| Some(field.name.clone())));
    let outlines: Vec<_> = variants.iter().map(outline).collect();
    let marks = |(id, variant_outline): (&Id, &_)| {
        let has_twin = outlines.iter().filter(|other| *other == variant_outline).count() > 1;
        [short(id), if has_twin { each(*id, &typed) } else { Vec::new() }].concat()
    };
    variants.iter().zip(&outlines).map(marks).collect()
}

fn type_mark(shapes: &Shapes, id: Id) -> String {
    match &shapes[id] {
        Shape::List { item, .. } => format!("array of {}", type_mark(shapes, *item)),
        Shape::Map(value) => format!("map of {}", type_mark(shapes, *value)),
        Shape::Text(Some(format)) => format.keyword.to_owned(),
        Shape::Enum(_) => "listed string".to_owned(),
        _ => shapes.json_type(id),
    }
}
