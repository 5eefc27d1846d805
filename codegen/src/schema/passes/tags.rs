//! Turns each `discriminator` into ordinary constraints. It changes the atoms in place.
//!
//! For example, with `propertyName: kind`, the alternative `Card` must have a member `kind` whose
//! value is `"Card"`.

use termwise_runtime::Json;

use super::push;
use crate::schema::atom::{self, Atom, Discriminator, NULL, OBJECT, STRING};

pub(super) fn add(atoms: &mut Vec<Atom>) {
    for id in 0..atoms.len() {
        let Some(Discriminator { member, tags }) = atoms[id].discriminator.take() else { continue };
        let Some(mut choice) = atoms[id].demands.choices.pop() else { continue };
        let mut is_told_apart = true;
        for (alternative, (tags, is_stated)) in choice.alternatives.iter_mut().zip(tags) {
            let flat = atom::flatten(atoms, &[*alternative]);
            if atom::declared_kinds(atoms, &flat) == Some(NULL) {
                continue;
            }
            let member_atoms = atom::member_atoms(atoms, &flat, &member);
            let listed = atom::listed_values(atoms, &member_atoms);
            // The keys of `mapping` are always text, also for a member that is a number or a boolean.
            let is_text = match (atom::declared_kinds(atoms, &member_atoms), &listed) {
                (Some(kinds), _) => kinds & STRING != 0,
                (None, listed) => listed
                    .as_ref()
                    .is_none_or(|all| all.iter().any(|value| value.as_str().is_some())),
            };
            let value = |tag: String| {
                serde_json::from_str(&tag).ok().filter(|_| !is_text).unwrap_or(tag.into())
            };
            let mut tags: Vec<Json> = tags.into_iter().map(value).collect();
            // The schema's name is only the default tag. If the schema lists other values for the
            // member, those are used.
            if !is_stated
                && listed.is_some_and(|allowed| !tags.iter().any(|tag| allowed.contains(tag)))
            {
                tags.clear();
            }
            let mut tagged = Atom { all_of: vec![*alternative], ..atoms[*alternative].blank() };
            tagged.name = flat.iter().find_map(|id| atoms[*id].name.clone());
            (tagged.demands.types, tagged.demands.required) = (Some(OBJECT), vec![member.clone()]);
            is_told_apart &= !tags.is_empty();
            if !tags.is_empty() {
                let mut values = tagged.blank();
                values.demands.values.push(tags);
                tagged.demands.properties.push((member.clone(), push(atoms, values)));
            }
            *alternative = push(atoms, tagged);
        }
        choice.exclusive &= !is_told_apart;
        atoms[id].demands.choices.push(choice);
    }
}

#[cfg(test)]
mod tests {
    use crate::schema::passes::compile_for_test;

    /// Only the discriminator tells these alternatives apart.
    const SCHEMA: &str = r##"{
        "oneOf": [{ "$ref": "#/definitions/Bank" }, { "$ref": "#/definitions/Card" }],
        "discriminator": DISCRIMINATOR,
        "definitions": {
            "Bank": { "type": "object", "properties": { "kind": { "type": "string" } } },
            "Card": { "type": "object", "properties": { "kind": { "type": "string" } } }
        }
    }"##;

    /// Returns the JSON text of the values that the variants require of `kind`, sorted.
    fn tag_values(discriminator: &str) -> Vec<String> {
        let schema = SCHEMA.replace("DISCRIMINATOR", discriminator);
        let (shapes, root) =
            compile_for_test(&schema, "version = 2\ndialect = \"openapi-3.0\"").unwrap();
        let tag = shapes.tag(root).unwrap();
        assert_eq!(tag.member, "kind");
        let mut values = tag.values.concat();
        values.sort();
        values
    }

    #[test]
    fn without_a_mapping_the_tag_is_the_name_of_the_schema() {
        assert_eq!(tag_values(r#"{ "propertyName": "kind" }"#), [r#""Bank""#, r#""Card""#]);
    }

    #[test]
    fn a_mapping_replaces_the_name_of_the_schema() {
        let discriminator = r##"{
            "propertyName": "kind",
            "mapping": { "bank": "#/definitions/Bank", "card": "#/definitions/Card" }
        }"##;
        assert_eq!(tag_values(discriminator), [r#""bank""#, r#""card""#]);
    }
}
