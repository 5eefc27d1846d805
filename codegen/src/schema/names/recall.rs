//! Matches the names in the lock file with the current shapes. The output is a `Recalled`.
//!
//! A name goes to the shape that is now where its type was, so the old types and the new shapes are
//! walked together from the documents' roots. A type that has moved is found by its definition or
//! by its members.

use std::collections::{BTreeMap, BTreeSet, HashSet, VecDeque};

use super::{record, variants};
use crate::{
    lock::{NamedType, Names, Part},
    schema::{
        shape::{Id, Shape, Shapes},
        slot::Slot,
    },
};

/// The lock file's entries, matched to the current shapes.
#[derive(Default)]
pub(super) struct Recalled<'a> {
    /// The remembered names of each shape, with what the lock says of each.
    pub names: BTreeMap<Id, Vec<(&'a str, &'a NamedType)>>,
    /// For each shape, the type in the lock file whose member names it keeps.
    pub sources: BTreeMap<Id, &'a NamedType>,
    /// The remembered part for each slot.
    pub parts: BTreeMap<(Id, Slot), &'a Part>,
    /// The name under which each slot held a generated type.
    pub declared: BTreeMap<(Id, Slot), &'a str>,
}

struct Search<'a, 's> {
    shapes: &'s Shapes,
    lock: &'a Names,
    /// For each name, the shapes that are now where its type was, and in how many places.
    claims: BTreeMap<&'a str, BTreeMap<Id, usize>>,
    followed: HashSet<(Id, &'a str)>,
}

/// `roots` have their names already.
pub(super) fn recall<'a>(shapes: &Shapes, roots: &[Id], lock: &'a Names) -> Recalled<'a> {
    let mut search = Search { shapes, lock, claims: BTreeMap::new(), followed: HashSet::new() };
    roots.iter().for_each(|root| search.follow(*root, shapes.name(*root)));
    search.follow_definitions();
    search.follow_members();

    let mut recalled = Recalled::default();
    let mut losers = Vec::new();
    for (name, claims) in &search.claims {
        let Some((winner, (_, source))) = search.winner(name, claims).zip(lock.resolve(name))
        else {
            continue;
        };
        let named = &lock.types[*name];
        recalled.names.entry(winner).or_default().push((name, named));
        if named.same_as.is_none() {
            recalled.sources.entry(winner).or_insert(source);
        }
        losers.extend(claims.keys().map(|id| (*id, source)));
    }
    // A type that has split from another gets a new name, and its fields keep theirs.
    for (id, source) in losers {
        recalled.sources.entry(id).or_insert(source);
    }
    // An alias that no field is declared with stays with the type that it was for.
    for (alias, named) in
        lock.types.iter().filter(|(name, _)| !search.claims.contains_key(&***name))
    {
        let has_target = |names: &&mut Vec<(&str, _)>| {
            names.iter().any(|(name, _)| Some(*name) == named.same_as.as_deref())
        };
        if let Some(names) = recalled.names.values_mut().find(has_target) {
            names.push((alias, named));
        }
    }
    for (id, source) in &recalled.sources {
        for (slot, _, part) in search.parts(*id, source) {
            let name = lock.held_by(part).first().copied();
            recalled.declared.extend(name.map(|name| ((*id, slot.clone()), name)));
            recalled.parts.insert((*id, slot), part);
        }
    }
    recalled
}

impl<'a> Search<'a, '_> {
    /// Each slot of a shape that `source` had too, with the shape in it.
    fn parts(&self, id: Id, source: &'a NamedType) -> Vec<(Slot, Id, &'a Part)> {
        let variants = match self.shapes[id] {
            Shape::Union { .. } => variants::pair(self.shapes, id, source, self.lock),
            _ => Vec::new(),
        };
        let part = |(slot, shape): (Slot, Id)| {
            let part = match &slot {
                Slot::Variant(index) => variants[*index],
                _ => source.parts.get(&record::slot_key(&slot)?),
            };
            Some((slot, shape, part?))
        };
        self.shapes.slots(id).into_iter().filter_map(part).collect()
    }

    /// Records that the shape `id` is where the type `name` was, and continues with the members of
    /// both.
    fn follow(&mut self, id: Id, name: &str) {
        let mut waiting = VecDeque::from([(id, name)]);
        while let Some((id, name)) = waiting.pop_front() {
            let Some(((name, _), (own_name, source))) =
                self.lock.types.get_key_value(name).zip(self.lock.resolve(name))
            else {
                continue;
            };
            if source.kind != record::kind(self.shapes, id) || self.is_another_type(id, name) {
                continue;
            }
            *self.claims.entry(name).or_default().entry(id).or_default() += 1;
            self.claims.entry(own_name).or_default().entry(id).or_default();
            if self.followed.insert((id, own_name)) {
                for (_, shape, part) in self.parts(id, source) {
                    let names = self.lock.held_by(part);
                    waiting.extend(self.shapes.held(shape).into_iter().zip(names));
                }
            }
        }
    }

    fn has_definition(&self, id: Id, named: &NamedType) -> bool {
        named
            .definition
            .as_ref()
            .is_some_and(|definition| self.shapes.entries[id].definitions.contains(definition))
    }

    /// Whether the lock knows the shape by another definition, as when a member now refers to that.
    fn is_another_type(&self, id: Id, name: &str) -> bool {
        let named = &self.lock.types[name];
        named.definition.is_some()
            && self.shapes.name(id).is_empty()
            && !self.has_definition(id, named)
            && self.lock.types.values().any(|other| self.has_definition(id, other))
    }

    fn unnamed_types(&self) -> Vec<Id> {
        let is_unnamed =
            |id: &Id| self.shapes[*id].is_nominal() && self.shapes.name(*id).is_empty();
        (0..self.shapes.entries.len()).filter(is_unnamed).collect()
    }

    /// Finds each type whose definition now stands in other places.
    fn follow_definitions(&mut self) {
        let types = self.unnamed_types();
        for (name, named) in &self.lock.types {
            let mut claimants = self.claims.get(name.as_str()).into_iter().flat_map(BTreeMap::keys);
            if !claimants.any(|id| self.has_definition(*id, named)) {
                let found = types.iter().filter(|id| self.has_definition(**id, named));
                Vec::from_iter(found).into_iter().for_each(|id| self.follow(*id, name));
            }
        }
    }

    /// Finds each type that is still missing, if just one new type has its members.
    fn follow_members(&mut self) {
        let claimed: BTreeSet<_> = self.claims.values().flat_map(BTreeMap::keys).copied().collect();
        let mut open = self.unnamed_types();
        open.retain(|id| !claimed.contains(id));
        for (name, named) in &self.lock.types {
            let has_members = named.parts.keys().any(|key| key.starts_with('.'));
            if has_members && !self.claims.contains_key(name.as_str()) {
                let found: Vec<_> =
                    open.iter().filter(|id| self.is_unchanged(**id, named)).collect();
                if let [only] = found[..] {
                    self.follow(*only, name);
                }
            }
        }
    }

    fn is_unchanged(&self, id: Id, source: &NamedType) -> bool {
        let keys = source.parts.keys().filter(|key| key.starts_with('.'));
        keys.eq(&record::keys(self.shapes, id)) && source.takes == record::takes(self.shapes, id)
    }

    /// Where one type has split into several, its name goes to the one with its definition, or else
    /// to the unchanged one, or else to the one that is used in most of its places.
    fn winner(&self, name: &str, claims: &BTreeMap<Id, usize>) -> Option<Id> {
        let (named, (_, source)) = (self.lock.types.get(name)?, self.lock.resolve(name)?);
        let rank = |(id, count): &(&Id, &usize)| {
            let is_root = self.shapes.name(**id) == name;
            (is_root, self.has_definition(**id, named), self.is_unchanged(**id, source), **count)
        };
        claims.iter().rev().max_by_key(rank).map(|(id, _)| *id)
    }
}
