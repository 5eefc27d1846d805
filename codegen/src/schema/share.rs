//! Merges equal shapes, so that they get one Rust type.
//!
//! The input is the graph from `simplify`. The output is `Shapes`, which also records the
//! definitions that each shape came from.

use std::collections::{HashMap, HashSet, VecDeque};

use super::{
    MAX_NESTING,
    atom::Atom,
    normalise::UnsharedShape,
    shape::{Entry, Id, Shape, Shapes},
};

/// The distinct shapes that the roots lead to, and the roots among them.
pub(super) fn share(
    nodes: &[UnsharedShape],
    roots: &[Id],
    atoms: &[Atom],
    is_xml: bool,
) -> (Shapes, Vec<Id>) {
    let classes = classes(nodes, roots, is_xml);
    let mut shapes = Shapes { is_xml, ..Shapes::default() };
    let (mut ids, mut seen, mut queue) =
        (HashMap::new(), HashSet::new(), VecDeque::from(roots.to_vec()));
    while let Some(node) = queue.pop_front() {
        if !seen.insert(node) {
            continue;
        }
        queue.extend(nodes[node].shape.children());
        let id = *ids.entry(classes[node]).or_insert(shapes.entries.len());
        if id == shapes.entries.len() {
            shapes.entries.push(Entry::new(nodes[node].shape.clone()));
        }
        let entry = &mut shapes.entries[id];
        entry.value_docs.extend(nodes[node].value_docs.iter().cloned());
        for named in nodes[node].named.iter().map(|atom| &atoms[*atom]) {
            entry.definitions.extend(named.name.clone());
            let is_only = entry.definitions.len() == 1;
            entry.description = named.description.clone().filter(|_| is_only);
        }
        for (slot, child) in nodes[node].shape.slots(node) {
            // Of equal objects that refer to different definitions, the same one always wins.
            let known = entry.origins.remove(&slot);
            let origin = known.into_iter().chain(origin(nodes, atoms, child)).min();
            entry.origins.extend(origin.map(|origin| (slot, origin)));
        }
        let known = shapes.entries[id].definition.take();
        let node_definition = nodes[node].definition.and_then(|atom| atoms[atom].definition());
        shapes.entries[id].definition =
            known.into_iter().chain(node_definition).min_by_key(|name| (name.len(), name.clone()));
    }
    for entry in &mut shapes.entries {
        entry.shape.children_mut().into_iter().for_each(|child| *child = ids[&classes[*child]]);
    }
    name_anonymous_cycles(&mut shapes);
    (shapes, roots.iter().map(|root| ids[&classes[*root]]).collect())
}

/// The definition that a value refers to. For a list, that of its items comes first.
fn origin(nodes: &[UnsharedShape], atoms: &[Atom], id: Id) -> Option<String> {
    let inner = |id: &Id| match nodes[*id].shape.children()[..] {
        [only] if !nodes[*id].shape.is_nominal() => Some(only),
        _ => None,
    };
    let name = |id: Id| nodes[id].named.iter().filter_map(|atom| atoms[*atom].name.clone()).min();
    std::iter::successors(Some(id), inner).take(MAX_NESTING).filter_map(name).last()
}

/// Splits the nodes until each class holds only equal ones, recursive or not. Order of members
/// counts only in XML, and each root that has a type of its own stays apart.
fn classes(nodes: &[UnsharedShape], roots: &[Id], is_xml: bool) -> Vec<usize> {
    fn number<K: std::hash::Hash + Eq>(keys: impl Iterator<Item = K>) -> (Vec<usize>, usize) {
        let mut numbers = HashMap::new();
        let classes = keys.map(|key| {
            let next = numbers.len();
            *numbers.entry(key).or_insert(next)
        });
        (classes.collect(), numbers.len())
    }

    let (mut outlines, mut children) = (Vec::new(), Vec::new());
    for (id, node) in nodes.iter().enumerate() {
        let mut outline = node.shape.clone();
        match &mut outline {
            Shape::Object { fields, .. } => {
                fields.iter_mut().for_each(|field| field.notes = Default::default());
                if !is_xml {
                    fields.sort_by(|a, b| a.name.cmp(&b.name));
                }
            }
            Shape::Enum(values) => values.sort(),
            _ => {}
        }
        children.push(outline.children());
        outline.children_mut().into_iter().for_each(|child| *child = 0);
        outlines.push((outline, roots.iter().position(|root| *root == id)));
    }
    let (mut classes, mut count) = number(outlines.into_iter());
    loop {
        let key = |id: Id| {
            (classes[id], children[id].iter().map(|child| classes[*child]).collect::<Vec<_>>())
        };
        let (finer, finer_count) = number((0..nodes.len()).map(key));
        if finer_count == count {
            return classes;
        }
        (classes, count) = (finer, finer_count);
    }
}

/// A list of itself needs a name, which a newtype without checks gives it.
fn name_anonymous_cycles(shapes: &mut Shapes) {
    for id in 0..shapes.entries.len() {
        let inner =
            |id: &Id| shapes[*id].children().first().copied().filter(|_| !shapes[*id].is_nominal());
        let mut seen = HashSet::new();
        let is_cycle = std::iter::successors(inner(&id), inner)
            .take_while(|step| seen.insert(*step))
            .any(|step| step == id);
        if is_cycle && !matches!(shapes[id], Shape::Nullable(_)) {
            shapes.entries.push(shapes.entries[id].clone());
            shapes.entries[id].shape =
                Shape::Checked { inner: shapes.entries.len() - 1, checks: Vec::new() };
        }
    }
}
