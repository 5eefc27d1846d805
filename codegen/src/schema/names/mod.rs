//! Gives Rust names to types, fields and variants. The input is the shapes, the overlay and the
//! lock file.
//!
//! The overlay's names come first, then those that the lock file remembers, and then new ones.
//! None depends on the order of a schema's members. The output is the named shapes, and the lock's
//! new content.

mod describe;
mod distinct;
mod keep;
mod members;
mod pins;
mod recall;
mod record;
mod variants;
mod version_1;

use std::{
    cmp::Reverse,
    collections::{BTreeSet, BinaryHeap, HashMap, HashSet},
};

use super::{
    Document, Overlay, boxes,
    shape::{FORMATS, Id, Shape, Shapes},
    slot::Slot,
};
use crate::{
    identifier::{self, pascal, singular},
    lock::Names,
    path::quote,
    toml_file::{Faults, Version},
};

/// The prelude's names, and those that generated modules import or define.
const RESERVED: &str = "Self Option Some None Result Ok Err Vec String Box Default Clone Copy Debug Eq PartialEq Ord \
    PartialOrd Hash From Into TryFrom TryInto AsRef AsMut Iterator IntoIterator Extend Send Sync Sized Drop Fn FnMut FnOnce \
    ToString ToOwned Document Envelope Date DateTime Decimal Email Integer PlainInteger Json List Map Never NonEmpty Uri Uuid \
    Violation Constrained Pattern At Reader Writer Prefix Implied Mapped";

/// A path from a document's root to a shape. A type is named after its best path: the one with the
/// fewest optional members, and then the shortest. Members that a vendor adds are nearly always
/// optional, so they seldom change a name.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Way {
    optional_steps: usize,
    depth: usize,
    path: String,
    /// The words for a name, outermost first.
    words: Vec<String>,
    shape: Id,
    /// The union that it is a variant of, and that variant's name.
    union: Option<(Id, String)>,
}

pub(super) fn assign(
    shapes: &mut Shapes,
    documents: &[Document],
    overlay: &Overlay,
    remembered: Option<&Names>,
    faults: &Faults,
) -> Names {
    let mut used: HashSet<_> = RESERVED.split_whitespace().map(str::to_owned).collect();
    for document in documents {
        let name = pascal(&format!("{} document", document.name));
        used.insert(name.clone());
        shapes.entries[document.root].name = name;
    }
    let roots: Vec<_> = documents.iter().map(|document| document.root).collect();
    if let Some(lock) = remembered {
        distinct::keep_distinct(shapes, &roots, lock);
    }
    let recalled = remembered.map(|lock| recall::recall(shapes, &roots, lock)).unwrap_or_default();
    boxes::box_cycles(shapes, |owner, field| {
        let part = recalled.parts.get(&(owner, Slot::Member(field.name.clone())));
        part.is_some_and(|part| !part.is_boxed())
    });
    members::name_all(shapes, &recalled, overlay.version);
    pins::types(shapes, documents, overlay, &mut used, faults);
    let is_pinned = |id: &Id| !shapes.name(*id).is_empty() && !roots.contains(id);
    let pinned = (0..shapes.entries.len()).filter(is_pinned).collect();
    used.extend(overlay.former_names.iter().map(|(former, ..)| former.clone()));
    keep::remembered_names(shapes, &recalled, overlay.version, &mut used);
    name_new_types(shapes, documents, overlay, &mut used);
    keep::name_definitions(shapes, overlay.version, &mut used);
    keep::declare_slots(shapes, &recalled);
    let is_taken = |rust: &&str| shapes.named(rust).is_some();
    shapes.hidden = FORMATS.iter().map(|format| format.rust).filter(is_taken).collect();
    // The overlay refers to a variant by the name that it has without the overlay, so that is kept.
    let names = record::record(shapes, overlay.version, &pinned);
    pins::members(shapes, documents, overlay, faults);
    pins::former_names(shapes, overlay, faults);
    names
}

fn name_new_types(
    shapes: &mut Shapes,
    documents: &[Document],
    overlay: &Overlay,
    used: &mut HashSet<String>,
) {
    let (mut ways, uses) = best_ways(shapes, documents);
    if overlay.version == Version::Two {
        // The specification's own names come first, so that no other type takes one.
        ways.sort_by_key(|way| shapes.entries[way.shape].definitions.is_empty());
    }
    let mut numbers = HashMap::new();
    for way in ways {
        let entry = &shapes.entries[way.shape];
        if entry.shape.is_nominal() && entry.name.is_empty() {
            let (wishes, stem) = match overlay.version {
                Version::One => version_1::wishes(&way.words, entry.definition.as_deref()),
                Version::Two => describe::wishes(shapes, &way, &uses[&way.shape]),
            };
            let last_number = numbers.entry(stem.clone()).or_insert(1);
            let numbered = std::iter::repeat_with(|| {
                *last_number += 1;
                format!("{stem} {last_number}")
            });
            shapes.entries[way.shape].name = (wishes.into_iter().chain(numbered))
                .map(|words| pascal(&words))
                .find(|name| !name.ends_with('_') && used.insert(name.clone()))
                .unwrap_or_default();
        }
        shapes.entries[way.shape].path = way.path;
    }
}

/// Returns the best path to each shape, best first, and for each shape the last word of every path
/// to it.
fn best_ways(shapes: &Shapes, documents: &[Document]) -> (Vec<Way>, HashMap<Id, BTreeSet<String>>) {
    let start = |document: &Document| Way {
        optional_steps: 0,
        depth: 0,
        path: String::new(),
        words: vec![document.name.clone()],
        shape: document.root,
        union: None,
    };
    let mut ways: BinaryHeap<_> = documents.iter().map(start).map(Reverse).collect();
    let (mut best, mut uses) = (Vec::new(), HashMap::<Id, BTreeSet<String>>::new());
    while let Some(Reverse(way)) = ways.pop() {
        let is_first = !uses.contains_key(&way.shape);
        let word = way.words.last().cloned().unwrap_or_default();
        let is_new_word = uses.entry(way.shape).or_default().insert(word);
        // A list or an option has no name, so each of its uses is a use of what it holds.
        if is_first
            || (is_new_word && matches!(shapes[way.shape], Shape::List { .. } | Shape::Nullable(_)))
        {
            ways.extend(ways_on(shapes, &way).into_iter().map(Reverse));
        }
        best.extend(is_first.then_some(way));
    }
    (best, uses)
}

fn ways_on(shapes: &Shapes, way: &Way) -> Vec<Way> {
    let step = |shape, suffix: &str, word: Option<String>, optional: bool| Way {
        optional_steps: way.optional_steps + usize::from(optional),
        depth: way.depth + 1,
        path: format!("{}{suffix}", way.path).trim_start_matches('.').to_owned(),
        words: way.words.iter().cloned().chain(word).collect(),
        shape,
        union: None,
    };
    let last = way.words.last().cloned().unwrap_or_default();
    match &shapes[way.shape] {
        Shape::Object { fields, extra, .. } => {
            let named = fields.iter().map(|field| {
                let (name, is_optional) =
                    (field.local_name(shapes.is_xml), !field.required && !field.expected);
                step(field.shape, &format!(".{}", quote(name)), Some(name.to_owned()), is_optional)
            });
            let extra = extra.map(|extra| step(extra, ".*", Some(format!("{last} extra")), true));
            named.chain(extra).collect()
        }
        Shape::List { item, .. } => {
            let mut way = step(*item, "[]", None, false);
            way.words.pop();
            way.words.push(singular(&last));
            vec![way]
        }
        Shape::Tuple(items) => {
            let item = |(index, item): (usize, &Id)| {
                step(*item, &format!("[{index}]"), Some(format!("{last} {}", index + 1)), false)
            };
            items.iter().enumerate().map(item).collect()
        }
        Shape::Map(value) => vec![step(*value, ".*", Some(format!("{last} value")), false)],
        Shape::Nullable(inner) | Shape::Checked { inner, .. } => {
            vec![step(*inner, "", None, false)]
        }
        Shape::Union { variants, .. } => (variants.iter().zip(&shapes.entries[way.shape].variants))
            .map(|(id, name)| Way {
                union: Some((way.shape, name.clone())),
                ..step(*id, "", Some(format!("{last} {name}")), false)
            })
            .collect(),
        _ => Vec::new(),
    }
}

/// Prepares a text for use in a name, by the rules of the given version.
fn words_of(text: &str, version: Version) -> String {
    match version {
        Version::One => version_1::words_of(text),
        Version::Two => identifier::readable(text),
    }
}

/// The definition of the variant `id` of `union`, unless another variant has the same one.
fn unique_definition(
    shapes: &Shapes,
    union: Id,
    id: Id,
    definition_of: impl Fn(Id) -> Option<String>,
) -> Option<String> {
    let variants = shapes[union].children();
    let is_twice = variants.iter().filter(|other| **other == id).count() > 1;
    let name = definition_of(id)?;
    let is_shared =
        variants.iter().any(|other| *other != id && definition_of(*other).as_ref() == Some(&name));
    if is_twice || is_shared { None } else { Some(name) }
}
