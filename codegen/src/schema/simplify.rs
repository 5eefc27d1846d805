//! Drops impossible variants, unwraps unions of one variant, and refuses contradictions.
//!
//! The input is the graph from `normalise`, which is changed in place.

use std::collections::HashSet;

use super::{
    Overlay,
    atom::Atom,
    normalise::UnsharedShape,
    shape::{Id, Shape},
};
use crate::toml_file::Faults;

/// Simplifies in place, and returns the roots.
pub(super) fn simplify(
    nodes: &mut Vec<UnsharedShape>,
    roots: &[Id],
    atoms: &[Atom],
    overlay: &Overlay,
    faults: &Faults,
) -> Option<Vec<Id>> {
    spread_never(nodes);
    split_off_null(nodes);
    let resolve = |mut id: Id| {
        while let Shape::Union { variants, .. } = &nodes[id].shape
            && let [only] = variants[..]
        {
            id = only;
        }
        id
    };
    let targets: Vec<_> = (0..nodes.len()).map(resolve).collect();
    for (id, target) in targets.iter().enumerate() {
        // The only variant of a union takes the union's name, unless it already has a name.
        if nodes[*target].named.is_empty() {
            nodes[*target].named = nodes[id].named.clone();
        }
    }
    for node in nodes.iter_mut() {
        node.shape.children_mut().into_iter().for_each(|child| *child = targets[*child]);
    }
    let roots: Vec<_> = roots.iter().map(|root| targets[*root]).collect();
    let before = faults.count();
    let (mut stack, mut seen) = (roots.clone(), HashSet::new());
    while let Some(id) = stack.pop() {
        let node = &nodes[id];
        if !seen.insert(id) {
            continue;
        }
        stack.extend(node.shape.children());
        if let (Some(why), Some(atom), true) = (&node.contradiction, node.atom, node.must_hold) {
            let Atom { file, pointer, .. } = &atoms[atom];
            let help = format!(
                "write `false` where nothing is allowed; else {}",
                overlay.repair_entry(file, pointer, "…", Some(&"…".to_owned().into()), Some("…"))
            );
            faults.push(
                atoms[atom].error(format!("this schema contradicts itself: {why}")).help(help),
            );
        }
    }
    (faults.count() == before).then_some(roots)
}

/// Turns each shape that requires an impossible value into `Never`.
fn spread_never(nodes: &mut [UnsharedShape]) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for id in (0..nodes.len()).rev() {
            let is_never = |id: &Id| nodes[*id].shape == Shape::Never;
            // The innermost contradiction is the one to show.
            let (cause, why) = match &nodes[id].shape {
                Shape::Union { variants, .. } if variants.iter().all(is_never) => {
                    // If all alternatives are the schema `false`, that is intended and not a
                    // contradiction.
                    if variants.iter().all(|one| nodes[*one].contradiction.is_none()) {
                        (nodes[id].shape, changed) = (Shape::Never, true);
                        continue;
                    }
                    (None, "none of its alternatives can hold".to_owned())
                }
                Shape::Object { fields, .. } => {
                    match fields.iter().find(|field| field.required && is_never(&field.shape)) {
                        Some(field) => (
                            Some(field.shape),
                            format!("it requires `{}`, and allows no value for it", field.name),
                        ),
                        None => continue,
                    }
                }
                Shape::Checked { inner, .. } if is_never(inner) => {
                    (Some(*inner), "no value meets it".to_owned())
                }
                _ => continue,
            };
            let inner = cause
                .map(|cause| nodes[cause].clone())
                .filter(|inner| inner.contradiction.is_some() && inner.atom.is_some());
            let node = &mut nodes[id];
            (node.contradiction, node.atom) =
                inner.map_or((Some(why), node.atom), |inner| (inner.contradiction, inner.atom));
            (node.shape, changed) = (Shape::Never, true);
        }
    }
    let never: Vec<_> = nodes.iter().map(|node| node.shape == Shape::Never).collect();
    for node in nodes {
        if let Shape::Union { variants, .. } = &mut node.shape {
            variants.retain(|variant| !never[*variant]);
        }
    }
}

/// Turns "null or others" into a nullable union of the others.
fn split_off_null(nodes: &mut Vec<UnsharedShape>) {
    for id in 0..nodes.len() {
        let Shape::Union { exclusive: false, variants } = &nodes[id].shape else { continue };
        let others: Vec<_> = variants
            .iter()
            .copied()
            .filter(|variant| nodes[*variant].shape != Shape::Null)
            .collect();
        if others.is_empty() {
            nodes[id].shape = Shape::Null;
        } else if others.len() < variants.len() {
            nodes.push(UnsharedShape {
                shape: Shape::Union { exclusive: false, variants: others },
                ..nodes[id].clone()
            });
            nodes[id].shape = Shape::Nullable(nodes.len() - 1);
        }
    }
}
