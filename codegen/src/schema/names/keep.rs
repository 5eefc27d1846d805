//! Keeps type names stable between runs.
//!
//! The input is the lock file's names, matched to shapes by `recall`. The output is those names on
//! the shapes, and an alias for each definition that shares its type with another.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::{describe, recall::Recalled, record, words_of};
use crate::{
    identifier::pascal,
    lock::NamedType,
    schema::shape::{Id, Shapes},
    toml_file::Version,
};

/// Gives each type the names that it had. One is its own, and the others become aliases.
pub(super) fn remembered_names(
    shapes: &mut Shapes,
    recalled: &Recalled<'_>,
    version: Version,
    used: &mut HashSet<String>,
) {
    for (id, names) in &recalled.names {
        let mut names = names.clone();
        let is_defined = |named: &NamedType| {
            named
                .definition
                .as_ref()
                .is_some_and(|definition| shapes.entries[*id].definitions.contains(definition))
        };
        // A type with exactly one definition is named after that definition.
        let is_alone = shapes.entries[*id].definitions.len() == 1;
        names.sort_by_key(|(_, named)| (!(is_alone && is_defined(named)), named.same_as.is_some()));
        let definitions =
            names.iter().map(|(_, named)| named.definition.clone().filter(|_| is_defined(named)));
        let definitions: Vec<_> = definitions.collect();
        // The overlay's name replaces the type's own. `[former-names]` keeps that, if it is wanted.
        let is_pinned = !shapes.name(*id).is_empty();
        for ((name, named), definition) in names.into_iter().zip(definitions) {
            let is_replaced = is_pinned && named.same_as.is_none();
            if named.is_pinned || is_replaced || !used.insert(name.to_owned()) {
                continue;
            }
            let is_fit = !is_outdated(shapes, *id, (name, named), version);
            let entry = &mut shapes.entries[*id];
            if entry.name.is_empty() && is_fit {
                (entry.name, entry.stands_for) = (name.to_owned(), definition);
            } else {
                entry.aliases.insert(name.to_owned(), definition);
            }
        }
    }
}

/// Whether a name describes constraints that its type no longer has, such as `TextMax8` after the
/// limit was raised to 20.
fn is_outdated(
    shapes: &Shapes,
    id: Id,
    (name, named): (&str, &NamedType),
    version: Version,
) -> bool {
    version == Version::Two
        && shapes.entries[id].definitions.is_empty()
        && named.takes != record::takes(shapes, id)
        && describe::scalar(shapes, id)
            .is_some_and(|words| pascal(&words_of(&words, version)) != name)
}

/// Gives each definition its own alias, where several share one type. A field that refers to a
/// definition is declared with that alias, so its declared type stays the same if the definitions
/// later differ.
pub(super) fn name_definitions(shapes: &mut Shapes, version: Version, used: &mut HashSet<String>) {
    let mut by_name: Vec<_> = references(shapes).into_iter().collect();
    by_name.sort_by(|a, b| shapes.name(a.0).cmp(shapes.name(b.0)));
    for (id, references) in by_name {
        let entry = &mut shapes.entries[id];
        for definition in references.iter().flatten() {
            let wishes = [describe::short(definition), definition, &format!("{definition} type")]
                .map(|words| pascal(&words_of(words, version)));
            let is_named = |name: &Option<String>| name.as_ref() == Some(definition);
            if is_named(&entry.stands_for) || entry.aliases.values().any(is_named) {
                continue;
            }
            // A name of its own that is free now stands for it: its definition may have been renamed.
            let is_only = references.iter().flatten().count() == 1;
            let is_free_alias = |wish: &&String| entry.aliases.get(*wish) == Some(&None);
            if let Some(alias) = wishes.iter().find(is_free_alias) {
                entry.aliases.insert(alias.clone(), Some(definition.clone()));
            } else if entry.stands_for.is_none()
                && (wishes.contains(&entry.name) || (is_only && references.len() == 1))
            {
                entry.stands_for = Some(definition.clone());
            } else {
                let numbered = (2..).map(|number| format!("{}{number}", wishes[0]));
                let mut all = wishes.iter().cloned().chain(numbered);
                let alias = all.find(|name| !name.ends_with('_') && used.insert(name.clone()));
                entry.aliases.extend(alias.map(|alias| (alias, Some(definition.clone()))));
            }
        }
    }
}

/// For each type, the definitions by which slots refer to it. `None` is a use without a definition.
fn references(shapes: &Shapes) -> BTreeMap<Id, BTreeSet<Option<String>>> {
    let mut references = BTreeMap::<_, BTreeSet<_>>::new();
    for (owner, entry) in
        shapes.entries.iter().enumerate().filter(|(_, entry)| !entry.name.is_empty())
    {
        for (slot, shape) in shapes.slots(owner) {
            if let [held] = shapes.held(shape)[..] {
                let definitions = &shapes.entries[held].definitions;
                let origin =
                    entry.origins.get(&slot).filter(|definition| definitions.contains(*definition));
                references.entry(held).or_default().insert(origin.cloned());
            }
        }
    }
    references
}

/// Declares each slot with the alias that it had, or else with that of its definition.
pub(super) fn declare_slots(shapes: &mut Shapes, recalled: &Recalled<'_>) {
    for owner in 0..shapes.entries.len() {
        for (slot, shape) in shapes.slots(owner) {
            let [held] = shapes.held(shape)[..] else { continue };
            let (origin, aliases) =
                (shapes.entries[owner].origins.get(&slot), &shapes.entries[held].aliases);
            let before = recalled.declared.get(&(owner, slot.clone()));
            let by_origin = aliases
                .iter()
                .find(|(_, definition)| origin.is_some() && definition.as_ref() == origin);
            // An alias for a newtype without a definition describes old constraints, so it is not
            // used.
            let kept = before.and_then(|name| aliases.get_key_value(*name));
            let kept = kept.filter(|_| record::takes(shapes, held).is_none());
            let alias = by_origin.or(kept).map(|(alias, _)| alias.clone());
            shapes.entries[owner].declared.extend(alias.map(|alias| (slot, alias)));
        }
    }
}
