//! Matches a union's current variants with those in the lock file. The output is the old entry of
//! each variant, if it has one.
//!
//! A schema's alternatives have no names, and their order may change. So they are known by their
//! tags, their definitions, and their members.

use std::collections::BTreeSet;

use super::record;
use crate::{
    lock::{NamedType, Names, Part},
    schema::{
        shape::{Id, Shapes},
        slot::Slot,
    },
};

/// The properties that identify a variant.
struct Features {
    marks: Vec<String>,
    definition: Option<String>,
    takes: Option<String>,
    keys: BTreeSet<String>,
}

/// The evidence that two variants are the same, from the weakest to the strongest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// They have the same JSON type, and no other evidence conflicts.
    Type,
    /// This percentage of the members that either has are common to both.
    Members(usize),
    Definition,
    Tag,
    /// All is the same but for the definition's name.
    Content,
    Everything,
}

impl Features {
    fn tags(&self) -> Vec<&String> {
        self.marks.iter().filter(|mark| mark.contains(" = ")).collect()
    }

    fn likeness(&self, other: &Self) -> Option<Likeness> {
        let has_same_definition = self.definition.is_some() && self.definition == other.definition;
        if (&self.marks, &self.takes, &self.keys) == (&other.marks, &other.takes, &other.keys) {
            return Some(if has_same_definition {
                Likeness::Everything
            } else {
                Likeness::Content
            });
        }
        let has_tags = !self.tags().is_empty() && !other.tags().is_empty();
        let common = self.keys.intersection(&other.keys).count();
        let is_part = common == self.keys.len().min(other.keys.len());
        let percent = 100 * common / self.keys.union(&other.keys).count().max(1);
        if self.marks.first() != other.marks.first() {
            has_same_definition.then_some(Likeness::Definition)
        } else if has_tags && self.tags() == other.tags() {
            Some(Likeness::Tag)
        } else if has_same_definition {
            Some(Likeness::Definition)
        } else if has_tags && !self.tags().iter().any(|tag| other.tags().contains(tag)) {
            None
        } else if common > 0 && (is_part || percent >= 50) {
            Some(Likeness::Members(percent))
        } else {
            (self.keys.is_empty() || other.keys.is_empty()).then_some(Likeness::Type)
        }
    }
}

/// For each variant of the union `id`, the one of `remembered` that it is.
pub(super) fn pair<'a>(
    shapes: &Shapes,
    id: Id,
    remembered: &'a NamedType,
    names: &Names,
) -> Vec<Option<&'a Part>> {
    let of_today = |(index, (shape, marks)): (usize, (Id, Vec<String>))| {
        let held = shapes.held(shape).first().copied();
        Features {
            marks,
            definition: shapes.entries[id].origins.get(&Slot::Variant(index)).cloned(),
            takes: held.and_then(|held| record::takes(shapes, held)),
            keys: held.map(|held| record::keys(shapes, held)).unwrap_or_default(),
        }
    };
    let of_before = |part: &&Part| {
        let name = names.held_by(part).first().copied();
        let held = name.and_then(|name| names.resolve(name)).map(|(_, held)| held);
        let keys = held.into_iter().flat_map(|held| held.parts.keys());
        Features {
            marks: part.marks.clone(),
            definition: name.and_then(|name| names.types.get(name)?.definition.clone()),
            takes: held.and_then(|held| held.takes.clone()),
            keys: keys.filter(|key| key.starts_with('.')).cloned().collect(),
        }
    };
    let mut parts: Vec<_> =
        remembered.parts.values().filter(|part| !part.marks.is_empty()).collect();
    // Variants that nothing tells apart were numbered in their order: `Object`, `Object2`.
    parts.sort_by_key(|part| (part.rust.len(), &part.rust));
    let before: Vec<_> = parts.iter().map(of_before).collect();
    let today = shapes[id].children().into_iter().zip(record::marks(shapes, id));
    let today: Vec<_> = today.enumerate().map(of_today).collect();

    let mut candidates = Vec::new();
    for (new, features) in today.iter().enumerate() {
        let each = before.iter().enumerate();
        candidates.extend(each.filter_map(|(old, was)| Some((features.likeness(was)?, new, old))));
    }
    candidates.sort_by_key(|(likeness, ..)| std::cmp::Reverse(*likeness));
    let (mut paired, mut is_taken) = (vec![None; today.len()], vec![false; parts.len()]);
    for (likeness, new, old) in candidates.iter().copied() {
        // The JSON type alone is enough only if there is no other candidate.
        let is_rival = |&(_, other_new, other_old): &(Likeness, usize, usize)| {
            let is_open = Option::is_none(&paired[other_new]) && !is_taken[other_old];
            is_open && ((other_new == new) != (other_old == old))
        };
        let is_unsure = likeness == Likeness::Type && candidates.iter().any(is_rival);
        if paired[new].is_none() && !is_taken[old] && !is_unsure {
            (paired[new], is_taken[old]) = (Some(parts[old]), true);
        }
    }
    paired
}
