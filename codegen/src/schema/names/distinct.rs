//! Keeps types apart that have been apart, also when a change gives them the same shape.
//!
//! If one became an alias of the other, a consumer's `impl From<Buyer>` and `impl From<Seller>` would conflict.

use std::collections::BTreeMap;

use super::recall::recall;
use crate::{
    lock::Names,
    schema::{
        shape::{Id, Shape, Shapes},
        slot::Slot,
    },
};

/// Gives each remembered type a shape of its own, and points its slots there.
pub(super) fn keep_distinct(shapes: &mut Shapes, roots: &[Id], lock: &Names) {
    // The copy that each remembered type has got.
    let mut copies = BTreeMap::<&str, Id>::new();
    // Each round parts the types one level further in. The limit is for types that contain themselves.
    for _ in 0..=lock.types.len() {
        let moves = misplaced(shapes, roots, lock);
        if moves.is_empty() {
            return;
        }
        for (owner, slot, held, name) in moves {
            let copy = *copies.entry(name).or_insert_with(|| copy_for(shapes, held, lock, name));
            let position = shapes.slots(owner).iter().position(|(other, _)| *other == slot);
            if let Some(position) = position.filter(|_| shapes[owner].is_nominal()) {
                let value = with_held(shapes, shapes[owner].children()[position], copy);
                *shapes.entries[owner].shape.children_mut()[position] = value;
            }
        }
    }
}

/// The slots that held one type, and now hold a shape that goes on as another. Each comes with its
/// owner, that shape, and the name of the type that it held.
fn misplaced<'a>(shapes: &Shapes, roots: &[Id], lock: &'a Names) -> Vec<(Id, Slot, Id, &'a str)> {
    let recalled = recall(shapes, roots, lock);
    let mut moves = Vec::new();
    for ((owner, slot), declared) in &recalled.declared {
        let value = shapes.slots(*owner).into_iter().find(|(other, _)| other == slot);
        let Some(((_, value), (name, _))) = value.zip(lock.resolve(declared)) else { continue };
        let [held] = shapes.held(value)[..] else { continue };
        let names = recalled.names.get(&held).into_iter().flatten();
        let types: Vec<_> =
            names.filter(|(_, named)| named.same_as.is_none()).map(|(name, _)| *name).collect();
        // A newtype is named after its constraints, so two with the same constraints are one.
        let is_newtype = matches!(shapes[held], Shape::Checked { .. })
            && shapes.entries[held].definitions.is_empty();
        if types.iter().skip(1).any(|other| *other == name)
            && !is_newtype
            && shapes[*owner].is_nominal()
        {
            moves.push((*owner, slot.clone(), held, name));
        }
    }
    moves
}

/// Copies a shape for the remembered type `name`, which takes its definition with it.
fn copy_for(shapes: &mut Shapes, id: Id, lock: &Names, name: &str) -> Id {
    let mut copy = shapes.entries[id].clone();
    let is_its = |alias: &&String| lock.resolve(alias).is_some_and(|(target, _)| target == name);
    let definitions =
        lock.types.keys().filter(is_its).filter_map(|alias| lock.types[alias].definition.as_ref());
    copy.definitions = definitions
        .filter_map(|definition| shapes.entries[id].definitions.take(definition))
        .collect();
    shapes.entries.push(copy);
    shapes.entries.len() - 1
}

/// A value like `value`, with `held` in place of the generated type within its lists and options.
fn with_held(shapes: &mut Shapes, value: Id, held: Id) -> Id {
    if shapes[value].is_nominal() {
        return held;
    }
    if shapes.held(value).is_empty() {
        return value;
    }
    let mut wrapper = shapes.entries[value].clone();
    for inner in wrapper.shape.children_mut() {
        *inner = with_held(shapes, *inner, held);
    }
    shapes.entries.push(wrapper);
    shapes.entries.len() - 1
}
