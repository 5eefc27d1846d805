//! Rust names for types, fields and variants. None depends on the order of a schema's members.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, HashMap, HashSet},
};

use heck::{ToPascalCase, ToSnakeCase};

use super::{
    Document, Overlay,
    shape::{Id, Shape, Shapes},
};
use crate::{table::path::quote, toml_file::Faults};

/// The prelude's names, and those that generated modules import or define.
const RESERVED: &str = "Self Option Some None Result Ok Err Vec String Box Default Clone Copy Debug Eq PartialEq Ord \
    PartialOrd Hash From Into TryFrom TryInto AsRef AsMut Iterator IntoIterator Extend Send Sync Sized Drop Fn FnMut FnOnce \
    ToString ToOwned Document Envelope Date DateTime Decimal Email Integer PlainInteger Json List Map Never NonEmpty Uri Uuid \
    Violation Constrained Pattern At Reader Writer Prefix Implied Mapped";

/// Spells out what a case conversion would drop, where nothing else is left to tell names apart.
fn spelled(text: &str) -> String {
    const SYMBOLS: [(char, &str); 12] = [
        ('<', "less"),
        ('>', "greater"),
        ('=', "equal"),
        ('!', "not"),
        ('+', "plus"),
        ('-', "minus"),
        ('*', "star"),
        ('/', "slash"),
        ('%', "percent"),
        ('&', "and"),
        ('.', "dot"),
        ('#', "hash"),
    ];
    if text.chars().any(|c| c.is_ascii_alphanumeric()) {
        return text.replace(|c: char| !c.is_ascii_alphanumeric(), " ");
    }
    let word = |c| {
        SYMBOLS
            .iter()
            .find(|(symbol, _)| *symbol == c)
            .map_or_else(|| format!("u{:x}", u32::from(c)), |(_, word)| word.to_string())
    };
    if text.is_empty() {
        "empty".to_owned()
    } else {
        text.chars().map(word).collect::<Vec<_>>().join(" ")
    }
}

/// Converts until the name stays, as typify converts the names it is given once more.
fn settled(text: &str, convert: fn(&str) -> String) -> String {
    let mut name = spelled(text).trim().to_owned();
    if name.starts_with(|c: char| c.is_ascii_digit()) {
        name.insert(0, 'x');
    }
    loop {
        let next = convert(&name);
        if next == name {
            return name;
        }
        name = next;
    }
}

pub(crate) fn snake(text: &str) -> String {
    let name = settled(text, |text| text.to_snake_case());
    if typify::accept_as_ident(&name) { name } else { format!("{name}_") }
}

pub(crate) fn pascal(text: &str) -> String {
    let name = settled(text, |text| text.to_pascal_case());
    if name == "Self" { "Self_".to_owned() } else { name }
}

/// A distinct identifier for each text. The one that is its own identifier keeps it.
pub(crate) fn distinct(texts: &[&str], convert: fn(&str) -> String, taken: &[&str]) -> Vec<String> {
    let mut names: Vec<_> = texts.iter().map(|text| convert(text)).collect();
    let mut order: Vec<_> = (0..texts.len()).collect();
    order.sort_by_key(|index| (names[*index] != texts[*index], texts[*index]));
    let wanted: HashSet<_> = names.iter().cloned().collect();
    let mut used: HashSet<_> = taken.iter().map(|name| name.to_string()).collect();
    for index in order {
        if !used.insert(names[index].clone()) {
            let mut numbered = (2..).map(|n| convert(&format!("{} {n}", names[index])));
            names[index] = numbered
                .find(|name| !wanted.contains(name) && used.insert(name.clone()))
                .unwrap_or_default();
        }
    }
    names
}

/// The variant names of a union: by definition, by a constant member, or by type.
pub(crate) fn variants(shapes: &Shapes, variants: &[Id]) -> Vec<String> {
    let label = |id: &Id| {
        let constant = |field: &super::shape::Field| match &shapes[field.shape] {
            Shape::Enum(values) if values.len() == 1 => {
                Some((field.name.clone(), values[0].clone()))
            }
            _ => None,
        };
        let tag = || shapes.fields(*id)?.iter().filter_map(constant).min().map(|(_, value)| value);
        let own = shapes.entries[*id].definition.clone().filter(|name| {
            variants
                .iter()
                .filter(|other| shapes.entries[**other].definition.as_ref() == Some(name))
                .count()
                == 1
        });
        own.or_else(tag).unwrap_or_else(|| shapes.json_type(*id))
    };
    let labels: Vec<_> = variants.iter().map(label).collect();
    distinct(&labels.iter().map(String::as_str).collect::<Vec<_>>(), pascal, &[])
}

fn singular(name: &str) -> String {
    match (name.strip_suffix("ies"), name.strip_suffix("sses"), name.strip_suffix('s')) {
        (Some(stem), ..) if stem.len() > 1 => format!("{stem}y"),
        (_, Some(stem), _) => format!("{stem}ss"),
        (.., Some(stem)) if ["che", "she", "xe"].iter().any(|end| stem.ends_with(end)) => {
            stem[..stem.len() - 1].to_owned()
        }
        (.., Some(stem)) if stem.len() > 1 && !stem.ends_with(['s', 'u', 'i']) => stem.to_owned(),
        _ => name.to_owned(),
    }
}

/// A way to a shape. The least of them names it: through the fewest optional members, then the
/// shortest. What a vendor adds is nearly always optional, so it seldom takes a name away.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Way {
    optional_steps: usize,
    depth: usize,
    path: String,
    /// The words for a name, outermost first.
    words: Vec<String>,
    shape: Id,
}

pub(super) fn assign(
    shapes: &mut Shapes,
    documents: &[Document],
    overlay: &Overlay,
    faults: &Faults,
) {
    name_fields(shapes);
    let mut used: HashSet<_> = RESERVED.split_whitespace().map(str::to_owned).collect();
    for document in documents {
        let name = pascal(&format!("{} document", document.name));
        used.insert(name.clone());
        shapes.entries[document.root].name = name;
    }
    pin(shapes, documents, overlay, &mut used, faults);
    let start = |document: &Document| Way {
        optional_steps: 0,
        depth: 0,
        path: String::new(),
        words: vec![document.name.clone()],
        shape: document.root,
    };
    let mut ways: BinaryHeap<_> = documents.iter().map(start).map(Reverse).collect();
    let (mut seen, mut numbers) = (HashSet::new(), HashMap::new());
    while let Some(Reverse(way)) = ways.pop() {
        if !seen.insert(way.shape) {
            continue;
        }
        ways.extend(ways_on(shapes, &way).into_iter().map(Reverse));
        let entry = &mut shapes.entries[way.shape];
        if entry.shape.is_nominal() && entry.name.is_empty() {
            let mut words = way.words;
            // A definition named by its whole path makes a worse name than its member does.
            if let (Some(last), Some(definition)) =
                (words.last_mut(), entry.definition.as_ref().filter(|name| !name.contains('_')))
            {
                last.clone_from(definition);
            }
            let tail = |count: usize| words[words.len().saturating_sub(count)..].join(" ");
            let last_number = numbers.entry(tail(2)).or_insert(1);
            let numbered = std::iter::repeat_with(|| {
                *last_number += 1;
                format!("{} {last_number}", tail(2))
            });
            entry.name = (1..=3)
                .map(tail)
                .chain(numbered)
                .map(|words| pascal(&words))
                .find(|name| !name.ends_with('_') && used.insert(name.clone()))
                .unwrap_or_default();
        }
        entry.path = way.path;
    }
}

fn ways_on(shapes: &Shapes, way: &Way) -> Vec<Way> {
    let step = |shape, suffix: &str, word: Option<String>, optional: bool| Way {
        optional_steps: way.optional_steps + usize::from(optional),
        depth: way.depth + 1,
        path: format!("{}{suffix}", way.path).trim_start_matches('.').to_owned(),
        words: way.words.iter().cloned().chain(word).collect(),
        shape,
    };
    let last = way.words.last().cloned().unwrap_or_default();
    match &shapes[way.shape] {
        Shape::Object { fields, extra, .. } => {
            let named = fields.iter().map(|field| {
                let name = field.local_name(shapes.is_xml);
                step(
                    field.shape,
                    &format!(".{}", quote(name)),
                    Some(name.to_owned()),
                    !field.required && !field.expected,
                )
            });
            named
                .chain(extra.map(|extra| step(extra, ".*", Some(format!("{last} extra")), true)))
                .collect()
        }
        Shape::List { item, .. } => {
            let mut way = step(*item, "[]", None, false);
            way.words.pop();
            way.words.push(singular(&last));
            vec![way]
        }
        Shape::Map(value) => vec![step(*value, ".*", Some(format!("{last} value")), false)],
        Shape::Nullable(inner) | Shape::Checked { inner, .. } => {
            vec![step(*inner, "", None, false)]
        }
        Shape::Union { variants: ids, .. } => ids
            .iter()
            .zip(variants(shapes, ids))
            .map(|(id, name)| step(*id, "", Some(format!("{last} {name}")), false))
            .collect(),
        _ => Vec::new(),
    }
}

fn name_fields(shapes: &mut Shapes) {
    let is_xml = shapes.is_xml;
    for entry in &mut shapes.entries {
        if let Shape::Object { fields, extra, .. } = &mut entry.shape {
            let texts: Vec<_> = fields.iter().map(|field| field.local_name(is_xml)).collect();
            let names = distinct(&texts, snake, if extra.is_some() { &["extra"] } else { &[] });
            fields.iter_mut().zip(names).for_each(|(field, name)| field.rust = name);
        }
    }
}

/// Gives the overlay's names.
fn pin(
    shapes: &mut Shapes,
    documents: &[Document],
    overlay: &Overlay,
    used: &mut HashSet<String>,
    faults: &Faults,
) {
    for (name, path, span) in &overlay.names {
        let (only, steps) = path
            .split_once(": ")
            .map_or((None, path.as_str()), |(document, steps)| (Some(document), steps));
        let mut candidates =
            documents.iter().filter(|document| only.is_none_or(|only| only == document.name));
        let found = candidates.find_map(|document| follow(shapes, document.root, steps));
        let fault = match found.filter(|id| shapes[*id].is_nominal()) {
            None => span
                .error(format!(
                    "this name no longer applies: no type of its own stands at `{path}`"
                ))
                .help("remove it, or give the path where the type is now"),
            Some(id) if !shapes.name(id).is_empty() => span
                .error(format!("the type at `{path}` is already named `{}`", shapes.name(id)))
                .help("equal shapes are one type; remove one of the names"),
            Some(_) if pascal(name) != *name || !used.insert(name.clone()) => span
                .error(format!("`{name}` is reserved, or not in PascalCase"))
                .help("choose another name"),
            Some(id) => {
                shapes.entries[id].name.clone_from(name);
                continue;
            }
        };
        faults.push(fault);
    }
}

fn follow(shapes: &Shapes, root: Id, path: &str) -> Option<Id> {
    crate::table::path::parse(path).ok()?.iter().try_fold(root, |id, step| {
        let field =
            shapes.fields(id)?.iter().find(|field| field.local_name(shapes.is_xml) == step.name)?;
        let id = shapes.non_null(field.shape);
        if step.is_bare() { Some(id) } else { Some(shapes.non_null(shapes.list(id)?.0)) }
    })
}
