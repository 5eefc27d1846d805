//! Has typify build the structs and enums, from a schema that holds only what it handles well:
//! every shape named, no keyword but `properties`, `required` and `enum`, and each other type
//! replaced by ours.

use std::collections::{BTreeMap, HashMap};

use serde_json::{Value, json};
use typify::{TypeSpace, TypeSpaceSettings};

use crate::{
    Error,
    rust::Type,
    schema::shape::{Field, Shape, Shapes},
};

/// typify's item for each struct that has fields and each enum, by name.
pub(super) fn build(shapes: &Shapes) -> Result<HashMap<String, syn::Item>, Error> {
    let (mut definitions, mut leaves) = (BTreeMap::new(), HashMap::new());
    let prefix = free_prefix(shapes);
    for (id, entry) in shapes.entries.iter().enumerate() {
        let definition = match &entry.shape {
            Shape::Enum(_) => json!({ "type": "string", "enum": entry.variants }),
            Shape::Object { fields, .. } if !fields.is_empty() => {
                let mut property = |field: &Field| {
                    let next = format!("{prefix}{}", leaves.len());
                    let leaf = leaves.entry(shapes.field_type(id, field)).or_insert(next);
                    (field.rust.clone(), json!({ "$ref": format!("#/definitions/{leaf}") }))
                };
                let properties: serde_json::Map<_, _> = fields.iter().map(&mut property).collect();
                let required: Vec<_> =
                    fields.iter().filter(|field| field.required).map(|field| &field.rust).collect();
                json!({ "type": "object", "properties": properties, "required": required, "additionalProperties": false })
            }
            _ => continue,
        };
        definitions.insert(entry.name.clone(), definition);
    }
    let mut settings = TypeSpaceSettings::default();
    let mut types = HashMap::new();
    for (rust, leaf) in leaves {
        // typify takes only a path for a replacement, so the type is put in afterwards.
        settings.with_replacement(&leaf, &leaf, std::iter::empty());
        definitions.insert(leaf.clone(), Value::Bool(true));
        types.insert(leaf, rust);
    }
    let internal = |cause: &dyn std::fmt::Display| Error::Internal(format!("typify: {cause}"));
    let schema = |(name, definition)| {
        serde_json::from_value::<schemars::schema::Schema>(definition).map(|schema| (name, schema))
    };
    let definitions: Vec<(String, _)> = definitions
        .into_iter()
        .map(schema)
        .collect::<Result<_, _>>()
        .map_err(|error| internal(&error))?;
    let mut space = TypeSpace::new(&settings);
    space.add_ref_types(definitions).map_err(|error| internal(&error))?;
    let file: syn::File = syn::parse2(space.to_stream()).map_err(|error| internal(&error))?;
    let named = |mut item: syn::Item| match &mut item {
        syn::Item::Struct(inner) => {
            inner.fields.iter_mut().for_each(|field| tidy(&mut field.ty, &types));
            Some((inner.ident.to_string(), item))
        }
        syn::Item::Enum(inner) => Some((inner.ident.to_string(), item)),
        _ => None,
    };
    Ok(file.items.into_iter().filter_map(named).collect())
}

/// A start of a name that none of the format's types has.
fn free_prefix(shapes: &Shapes) -> String {
    let mut prefix = "Leaf".to_owned();
    while shapes.entries.iter().any(|entry| entry.name.starts_with(&prefix)) {
        prefix.push('x');
    }
    prefix
}

/// Writes one of typify's types as a person would: `Option<T>` without its path, and our type for each leaf.
fn tidy(rust: &mut syn::Type, leaves: &HashMap<String, Type>) {
    let syn::Type::Path(syn::TypePath { path, .. }) = rust else { return };
    let Some(mut last) = path.segments.last().cloned() else { return };
    if let Some(ours) = leaves.get(&last.ident.to_string()) {
        *rust = syn::Type::Verbatim(quote::quote!(#ours));
        return;
    }
    if let syn::PathArguments::AngleBracketed(arguments) = &mut last.arguments {
        for argument in &mut arguments.args {
            if let syn::GenericArgument::Type(inner) = argument {
                tidy(inner, leaves);
            }
        }
    }
    *path = last.into();
}
