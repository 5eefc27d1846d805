//! Merges the alternatives that only list values into one list. It changes the atoms in place.
//!
//! For example, a `oneOf` of `const: A` and `const: B` becomes `enum: [A, B]`.

use termwise_runtime::Json;

use super::push;
use crate::schema::atom::{self, ALL, Atom, AtomId, Demands, kind_of};

pub(super) fn merge(atoms: &mut Vec<Atom>) {
    let mut is_done = vec![false; atoms.len()];
    (0..is_done.len()).for_each(|id| merge_at(atoms, id, &mut is_done));
}

/// Merges an atom's choices, after those within them: a list may be a choice of lists.
fn merge_at(atoms: &mut Vec<Atom>, id: AtomId, is_done: &mut [bool]) {
    if std::mem::replace(&mut is_done[id], true) {
        return;
    }
    atoms[id].beside().into_iter().for_each(|inner| merge_at(atoms, inner, is_done));
    for mut choice in std::mem::take(&mut atoms[id].demands.choices) {
        let lists: Vec<_> = choice.alternatives.iter().map(|one| as_list(atoms, *one)).collect();
        let is_whole = lists.iter().all(Option::is_some);
        let mut merged = atoms[id].blank();
        let (mut values, mut repeated) = (Vec::new(), Vec::new());
        let mut seen = std::collections::HashSet::new();
        for (one, list) in choice.alternatives.iter().zip(&lists) {
            let Some(list) = list else { continue };
            merged.value_docs.extend(docs(atoms, *one, list));
            for value in list {
                let is_new = match value {
                    Json::String(text) => seen.insert(text),
                    _ => !values.contains(value),
                };
                if is_new { values.push(value.clone()) } else { repeated.push(value) }
            }
        }
        // Under `oneOf`, a value that two alternatives list is invalid.
        let is_ambiguous = choice.exclusive && !repeated.is_empty();
        values.retain(|value| !(choice.exclusive && repeated.contains(&value)));
        if is_whole {
            atoms[id].demands.values.push(values);
            atoms[id].value_docs.append(&mut merged.value_docs);
            continue;
        }
        if lists.iter().flatten().count() > 1 && !is_ambiguous {
            merged.demands.values.push(values);
            let others = choice.alternatives.iter().zip(&lists).filter(|(_, list)| list.is_none());
            let others: Vec<_> = others.map(|(one, _)| *one).collect();
            choice.alternatives = [vec![push(atoms, merged)], others].concat();
        }
        atoms[id].demands.choices.push(choice);
    }
}

/// The values of an alternative that does nothing but list them.
fn as_list(atoms: &[Atom], id: AtomId) -> Option<Vec<Json>> {
    let flat = atom::flatten(atoms, &[id]);
    let only_lists = flat.iter().map(|part| &atoms[*part].demands).all(|demands| {
        *demands
            == Demands {
                types: demands.types,
                values: demands.values.clone(),
                ..Demands::default()
            }
    });
    let kinds = atom::declared_kinds(atoms, &flat).unwrap_or(ALL);
    let mut values = atom::listed_values(atoms, &flat).filter(|_| only_lists)?;
    values.retain(|value| kind_of(value) & kinds != 0);
    Some(values)
}

/// Returns the documentation of an alternative's values. Its title and description are used only if
/// it has a single value.
fn docs(atoms: &[Atom], id: AtomId, values: &[Json]) -> Vec<(String, String)> {
    let flat: Vec<_> = atom::flatten(atoms, &[id]).into_iter().map(|id| &atoms[id]).collect();
    let mut docs: Vec<_> = flat.iter().flat_map(|atom| atom.value_docs.clone()).collect();
    if let [Json::String(only)] = values {
        let title = flat.iter().find_map(|atom| atom.title.as_deref());
        let description = flat.iter().find_map(|atom| atom.description.as_deref());
        let parts: Vec<_> =
            title.map(|title| title.trim_end_matches('.')).into_iter().chain(description).collect();
        docs.extend((!parts.is_empty()).then(|| (only.clone(), parts.join(". "))));
    }
    docs
}

#[cfg(test)]
mod tests {
    use crate::schema::{passes::compile_for_test, shape::Shape};

    const CONSTANTS: &str = r#"{ "oneOf": [{ "const": "A" }, { "const": "B" }] }"#;

    fn root_shape(schema: &str, overlay: &str) -> Shape {
        let (shapes, root) = compile_for_test(schema, overlay).unwrap();
        shapes[root].clone()
    }

    fn enum_of(values: &[&str]) -> Shape {
        Shape::Enum(values.iter().map(|value| value.to_string()).collect())
    }

    #[test]
    fn a_choice_of_constants_becomes_one_enum() {
        assert_eq!(root_shape(CONSTANTS, "version = 2"), enum_of(&["A", "B"]));
    }

    #[test]
    fn version_1_keeps_a_choice_of_constants_as_a_union() {
        assert!(matches!(root_shape(CONSTANTS, "version = 1"), Shape::Union { .. }));
    }

    #[test]
    fn a_value_in_two_alternatives_is_valid_under_any_of_but_not_under_one_of() {
        let any_of = r#"{ "anyOf": [{ "enum": ["A", "B"] }, { "enum": ["B", "C"] }] }"#;
        let one_of = any_of.replace("anyOf", "oneOf");
        assert_eq!(root_shape(any_of, "version = 2"), enum_of(&["A", "B", "C"]));
        assert_eq!(root_shape(&one_of, "version = 2"), enum_of(&["A", "C"]));
    }
}
