//! Atoms, the form that schemas have between loading and normalising.
//!
//! An atom holds the keywords of one schema object, with the same meaning in every dialect. `load`
//! makes atoms, `passes` rewrites them, and `normalise` merges them into shapes.

use std::collections::HashSet;

use termwise_runtime::{Json, strict::check};

use super::shape::Check;
use crate::diagnostic::Diagnostic;

pub(super) type AtomId = usize;

/// A placeholder for a schema that accepts any value. `passes` replaces it with a real atom.
pub(super) const ANYTHING: AtomId = AtomId::MAX;

/// A set of JSON types.
pub(super) type Kinds = u8;
pub(super) const NULL: Kinds = 1;
pub(super) const BOOL: Kinds = 2;
pub(super) const INTEGER: Kinds = 4;
pub(super) const FRACTION: Kinds = 8;
pub(super) const NUMBER: Kinds = INTEGER | FRACTION;
pub(super) const STRING: Kinds = 16;
pub(super) const ARRAY: Kinds = 32;
pub(super) const OBJECT: Kinds = 64;
pub(super) const ALL: Kinds = 127;

pub(super) const TYPES: [(&str, Kinds); 7] = [
    ("null", NULL),
    ("boolean", BOOL),
    ("integer", INTEGER),
    ("number", NUMBER),
    ("string", STRING),
    ("array", ARRAY),
    ("object", OBJECT),
];

pub(super) fn kind_of(value: &Json) -> Kinds {
    match value {
        Json::Null => NULL,
        Json::Bool(_) => BOOL,
        Json::Number(number) if check::is_whole(number) => INTEGER,
        Json::Number(_) => FRACTION,
        Json::String(_) => STRING,
        Json::Array(_) => ARRAY,
        Json::Object(_) => OBJECT,
    }
}

/// An `anyOf` or a `oneOf`.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Choice {
    pub exclusive: bool,
    pub alternatives: Vec<AtomId>,
}

/// The keywords that a check enforces at run time, as no type can.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Logic {
    pub not: Option<AtomId>,
    /// `if`, `then` and `else`.
    pub branch: Option<(AtomId, Option<AtomId>, Option<AtomId>)>,
    pub member_names: Option<AtomId>,
    pub dependent: Vec<(String, AtomId)>,
    /// `contains`, and the least and the most items that may fit it.
    pub contains: Option<(AtomId, usize, Option<usize>)>,
    pub unevaluated_members: Option<AtomId>,
    pub unevaluated_items: Option<AtomId>,
}

/// The constraints of the atom itself, without those from `allOf` and `$ref`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Demands {
    pub is_false: bool,
    pub types: Option<Kinds>,
    pub plain_integer: bool,
    /// The values of `enum` and of `const`.
    pub values: Vec<Vec<Json>>,
    /// Each check, with the types that it applies to.
    pub checks: Vec<(Kinds, Check)>,
    /// Checks that must not change a type of version 1: see `passes::late_formats`.
    pub late_checks: Vec<(Kinds, Check)>,
    pub properties: Vec<(String, AtomId)>,
    pub patterns: Vec<(String, AtomId)>,
    pub required: Vec<String>,
    pub additional: Option<AtomId>,
    /// The schemas of the first items, and that of the rest.
    pub first_items: Vec<AtomId>,
    pub items: Option<AtomId>,
    pub choices: Vec<Choice>,
    pub logic: Logic,
    /// The one direction in which the value is sent, if it is `readOnly` or `writeOnly`.
    pub only_in: Option<Direction>,
}

/// The direction in which a document is sent, which decides how `readOnly` and `writeOnly` apply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Direction {
    Request,
    Response,
}

/// OpenAPI's `discriminator`, on the last of an atom's choices.
#[derive(Clone, Debug)]
pub(super) struct Discriminator {
    pub member: String,
    /// For each alternative, the values that name it, and whether a mapping gives them.
    pub tags: Vec<(Vec<String>, bool)>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Atom {
    pub file: String,
    pub pointer: String,
    pub demands: Demands,
    /// `allOf`, and the target of `$ref`.
    pub all_of: Vec<AtomId>,
    /// The types that its keywords are about, and those among them that `properties` or `items` is.
    pub hints: (Kinds, Kinds),
    /// The name that the specification gives it, if it is a definition or a file of its own.
    pub name: Option<String>,
    pub title: Option<String>,
    pub description: Option<String>,
    pub default: Option<Json>,
    /// Its `format` and its first example, which only suggestions use.
    pub format: Option<String>,
    pub example: Option<Json>,
    pub is_deprecated: bool,
    /// What the schema says of each of its string values.
    pub value_docs: Vec<(String, String)>,
    pub discriminator: Option<Discriminator>,
    /// The keywords that the overlay waives here.
    pub waived: Vec<&'static str>,
    pub unknown_format: Option<String>,
    /// It is `nullable` without a `type`, so the type that its keywords imply includes null.
    pub implies_null: bool,
    /// It is `nullable`, and the overlay lets that outweigh the keywords beside it.
    pub is_nullable_always: bool,
}

impl Atom {
    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at_pointer(&self.file, &self.pointer, message)
    }

    /// Returns an atom with the same source location and no constraints.
    pub fn blank(&self) -> Self {
        Self { file: self.file.clone(), pointer: self.pointer.clone(), ..Self::default() }
    }

    /// The atom's name, if it is what version 1 takes for a definition.
    pub fn definition(&self) -> Option<String> {
        let steps: Vec<_> = termwise_runtime::strict::pointer::steps(&self.pointer).collect();
        match &steps[..] {
            [section, name] if section == "$defs" || section == "definitions" => Some(name.clone()),
            _ => None,
        }
    }

    /// Returns the schema that this atom refers to, if it refers to exactly one and adds nothing.
    pub fn only_target(&self) -> Option<AtomId> {
        let adds_nothing =
            self.demands == Demands { only_in: self.demands.only_in, ..Demands::default() };
        if let [only] = self.all_of[..] { adds_nothing.then_some(only) } else { None }
    }

    /// Returns the subschemas that apply to the same value as this atom, such as those of `allOf`.
    pub fn beside(&self) -> Vec<AtomId> {
        let Demands { choices, logic, .. } = &self.demands;
        let branch =
            logic.branch.iter().flat_map(|(test, then, other)| [Some(*test), *then, *other]);
        (self.all_of.iter().copied())
            .chain(choices.iter().flat_map(|choice| choice.alternatives.iter().copied()))
            .chain(logic.not)
            .chain(branch.flatten())
            .chain(logic.dependent.iter().map(|(_, id)| *id))
            .collect()
    }

    /// Every schema within it.
    pub fn children(&self) -> Vec<AtomId> {
        let Demands { properties, patterns, additional, first_items, items, logic, .. } =
            &self.demands;
        let single = [
            *additional,
            *items,
            logic.member_names,
            logic.contains.map(|(id, ..)| id),
            logic.unevaluated_members,
            logic.unevaluated_items,
        ];
        (self.beside().into_iter())
            .chain(properties.iter().chain(patterns).map(|(_, id)| *id))
            .chain(first_items.iter().copied())
            .chain(single.into_iter().flatten())
            .collect()
    }
}

/// The atoms, with all that their `allOf` and `$ref` add.
pub(super) fn flatten(atoms: &[Atom], start: &[AtomId]) -> Vec<AtomId> {
    let (mut flat, mut seen) = (Vec::new(), HashSet::new());
    let mut stack: Vec<_> = start.iter().rev().copied().collect();
    while let Some(id) = stack.pop() {
        if seen.insert(id) {
            flat.push(id);
            stack.extend(atoms[id].all_of.iter().rev());
        }
    }
    flat
}

/// The values that every `enum` and `const` of the atoms allows, if there is any of those.
pub(super) fn listed_values(atoms: &[Atom], flat: &[AtomId]) -> Option<Vec<Json>> {
    let mut lists = flat.iter().flat_map(|id| &atoms[*id].demands.values);
    let mut common = lists.next()?.clone();
    lists.for_each(|list| common.retain(|value| list.contains(value)));
    Some(common)
}

/// The types that the atoms' `type`, `enum` and `const` allow, if they have any of those.
pub(super) fn declared_kinds(atoms: &[Atom], flat: &[AtomId]) -> Option<Kinds> {
    let listed = listed_values(atoms, flat)
        .map(|values| values.iter().fold(0, |all, value| all | kind_of(value)));
    flat.iter().filter_map(|id| atoms[*id].demands.types).chain(listed).reduce(|a, b| a & b)
}

/// The atoms, flattened, that `properties` gives for one member.
pub(super) fn member_atoms(atoms: &[Atom], flat: &[AtomId], name: &str) -> Vec<AtomId> {
    let properties = flat.iter().flat_map(|id| &atoms[*id].demands.properties);
    let declared: Vec<_> =
        properties.filter(|(member, _)| member == name).map(|(_, id)| *id).collect();
    flatten(atoms, &declared)
}

/// Whether a value with these atoms is sent in a document's direction, and so can be required.
pub(super) fn is_sent(atoms: &[Atom], flat: &[AtomId], direction: Option<Direction>) -> bool {
    flat.iter().filter_map(|id| atoms[*id].demands.only_in).all(|only| Some(only) == direction)
}

/// Integers and fractions share their syntax, so either counts as both.
pub(super) fn widen(kinds: Kinds) -> Kinds {
    if kinds & NUMBER == 0 { kinds } else { kinds | NUMBER }
}

/// For each atom, the first of the `wanted` atoms at or within it.
pub(super) fn leads_to(atoms: &[Atom], wanted: impl Fn(&Atom) -> bool) -> Vec<Option<AtomId>> {
    leads_to_any(atoms, (0..atoms.len()).filter(|id| wanted(&atoms[*id])))
}

/// As `leads_to`, for atoms given by their ids.
pub(super) fn leads_to_any(
    atoms: &[Atom],
    wanted: impl IntoIterator<Item = AtomId>,
) -> Vec<Option<AtomId>> {
    let mut parents = vec![Vec::new(); atoms.len()];
    for (id, atom) in atoms.iter().enumerate() {
        atom.children()
            .into_iter()
            .filter(|child| *child != ANYTHING)
            .for_each(|child| parents[child].push(id));
    }
    let mut found = vec![None; atoms.len()];
    for start in wanted {
        let mut open = vec![start];
        while let Some(id) = open.pop() {
            if found[id].is_none() {
                found[id] = Some(start);
                open.extend(&parents[id]);
            }
        }
    }
    found
}
