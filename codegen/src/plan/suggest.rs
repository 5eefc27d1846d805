//! Rows to paste for undecided fields, and the starting table of a new format.

use std::collections::{BTreeSet, HashSet};

use heck::ToSnakeCase;
use termwise_runtime::Json;

use crate::{
    model::{Model, Term, TermId},
    outline::{self, Spot},
    schema::{
        Schemas,
        shape::{Base, Shape, Shapes},
    },
};

fn quoted(text: &str) -> String {
    Json::from(text.to_owned()).to_string()
}

/// The undecided leaves, by the outermost field that has no other leaves.
pub(super) fn group<'a>(all: &[Spot], undecided: &'a [Spot]) -> Vec<(String, Vec<&'a Spot>)> {
    let open: HashSet<_> = undecided.iter().map(|spot| spot.path.as_str()).collect();
    let (mut groups, mut rest, mut leaves) = (Vec::new(), all, undecided.iter());
    while let Some(first) = rest.first() {
        let within = &rest
            [..rest.iter().take_while(|spot| outline::is_within(&spot.path, &first.path)).count()];
        let own = within.iter().filter(|spot| spot.is_leaf);
        let is_open = own.clone().all(|spot| open.contains(spot.path.as_str()));
        if is_open {
            groups.push((first.path.clone(), leaves.by_ref().take(own.count()).collect()));
        }
        rest = &rest[if is_open { within.len() } else { 1 }..];
    }
    groups
}

/// More fields than this are set aside by their digest, and not listed.
const MAX_LISTED: usize = 12;

/// The `[unmapped]` row for all fields within `path` that have no other row.
pub(super) fn subtree_row(path: &str, digest: &str, reason: &str) -> String {
    format!("{} = {{ reason = {}, digest = \"{digest}\" }}", quoted(path), quoted(reason))
}

/// The `[unmapped]` row for the leaves at or within `path`.
pub(super) fn unmapped_row(
    shapes: &Shapes,
    path: &str,
    leaves: &[&Spot],
    reason: &str,
    digest: impl FnOnce() -> String,
) -> String {
    if leaves.len() > MAX_LISTED {
        return subtree_row(path, &digest(), reason);
    }
    let (key, reason) = (quoted(path), quoted(reason));
    match leaves {
        [leaf] if leaf.path == path && leaf.json_type(shapes) == "string" => {
            format!("{key} = {reason}")
        }
        [leaf] if leaf.path == path => {
            format!("{key} = {{ reason = {reason}, type = {} }}", quoted(&leaf.json_type(shapes)))
        }
        _ => {
            let field = |leaf: &&Spot| match (
                &leaf.path[path.len() + 1..],
                leaf.json_type(shapes).as_str(),
            ) {
                (name, "string") => quoted(name),
                (name, json_type) => quoted(&format!("{name}: {json_type}")),
            };
            let fields: Vec<_> = leaves.iter().map(field).collect();
            let line = format!("{key} = {{ reason = {reason}, fields = [{}] }}", fields.join(", "));
            if line.len() <= 130 {
                line
            } else {
                format!(
                    "{key} = {{ reason = {reason}, fields = [\n  {},\n] }}",
                    fields.join(",\n  ")
                )
            }
        }
    }
}

/// The words of a name or a sentence, with the usual synonyms made one.
fn words(text: &str) -> BTreeSet<String> {
    let same = |word: &str| {
        match word {
            "id" | "no" | "number" | "identification" => "identifier",
            "ref" => "reference",
            "tax" => "vat",
            "supplier" | "vendor" => "seller",
            "customer" => "buyer",
            "prepaid" => "paid",
            "zip" | "postal" => "post",
            "qty" => "quantity",
            other => other
                .strip_suffix('s')
                .filter(|stem| stem.len() > 3 && !stem.ends_with('s'))
                .unwrap_or(other),
        }
        .to_owned()
    };
    text.to_snake_case()
        .split('_')
        .filter(|word| !["", "the", "of", "to", "for", "in", "on", "or", "a"].contains(word))
        .map(same)
        .collect()
}

fn likely_term<'m>(
    shapes: &Shapes,
    model: &'m Model,
    leaf: &Spot,
    mapped: &[TermId],
) -> Option<&'m Term> {
    let description = leaf.field.notes.description.as_deref().unwrap_or_default();
    let mut named = description
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '-')
        .filter_map(TermId::parse);
    if let Some(term) = named.find_map(|id| model.terms.get(&id).filter(|_| !id.is_group())) {
        return Some(term);
    }
    let (own, around, described) = (words(&leaf.field.name), words(&leaf.path), words(description));
    let base = shapes.base(leaf.shape)?;
    let score = |term: &Term| {
        let name = words(&term.name);
        let share = |part: &BTreeSet<String>, whole: &BTreeSet<String>| {
            100 * part.intersection(whole).count() / whole.len().max(1)
        };
        let by_name = (share(&name, &own) + share(&around, &name)) / 2;
        let by_description =
            if name.len() > 1 && name.is_subset(&described) { 70 + 5 * name.len() } else { 0 };
        let repeats_alike = model.repeats(term.id).is_empty() != leaf.path.contains("[]");
        by_name.max(by_description)
            + 10 * usize::from(repeats_alike)
            + 5 * usize::from(!mapped.contains(&term.id))
    };
    let fitting = model.terms.values().rev().filter(|term| {
        !term.id.is_group()
            && (term.rust == "Decimal") == (base == Base::Decimal)
            && base != Base::Bool
    });
    fitting.max_by_key(|term| score(term)).filter(|term| score(term) >= 80)
}

/// The `[terms]` row for a leaf whose name or description suggests a term.
pub(super) fn term_row(
    shapes: &Shapes,
    model: &Model,
    leaf: &Spot,
    mapped: &[TermId],
) -> Option<String> {
    let term = likely_term(shapes, model, leaf, mapped)?;
    let place = match &shapes[leaf.shape] {
        Shape::Text(Some(format)) if format.keyword == "date" => quoted(&leaf.path),
        _ if term.rust == "Date" => {
            format!("{{ path = {}, transform = \"date\" }}", quoted(&leaf.path))
        }
        _ => quoted(&leaf.path),
    };
    let taken = if mapped.contains(&term.id) {
        "; it has a row, which this may join as a fallback"
    } else {
        ""
    };
    Some(format!("{} = {place}  # {}{taken}", term.id, term.name))
}

/// A table that lists every field as unmapped and every term as absent, with the fields' reasons left to give.
pub(crate) fn starting_table(schemas: &Schemas, model: &Model) -> String {
    let shapes = &schemas.shapes;
    let mut text = "# Move each field that holds a term to [terms], and delete that term from [absent].\n\
        # Give every field that stays a reason: `regen` refuses an empty one.\nversion = 1\n\n[documents]\n".to_owned();
    text.extend(
        schemas.documents.iter().map(|document| format!("{} = \"both\"\n", quoted(&document.name))),
    );
    text += "\n[terms]\n\n[constants]\n\n[envelope]\n";
    for document in &schemas.documents {
        text += &if schemas.documents.len() == 1 {
            "\n[unmapped]\n".to_owned()
        } else {
            format!("\n[only.{}.unmapped]\n", quoted(&document.name))
        };
        for leaf in
            outline::outline(shapes, document.root, &|_| false).iter().filter(|spot| spot.is_leaf)
        {
            text.extend(term_row(shapes, model, leaf, &[]).map(|row| format!("# {row}\n")));
            text += &(unmapped_row(shapes, &leaf.path, &[leaf], "", String::new) + "\n");
        }
    }
    text += "\n[absent]\n";
    text.extend(model.terms.values().filter(|term| !term.id.is_group()).map(|term| {
        format!("{} = \"{} has no field for this\"  # {}\n", term.id, schemas.name, term.name)
    }));
    text
}
