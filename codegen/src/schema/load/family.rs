//! Finds the schemas that an OpenAPI `discriminator` chooses among. The input is a schema's
//! location, and the output is the locations of its alternatives.
//!
//! A discriminator has two forms. Beside a `oneOf` or an `anyOf` it chooses among their
//! alternatives. Alone, it chooses among the schemas that inherit from this one through `allOf`.

use termwise_runtime::Json;

use super::{
    file::{SchemaLocation, named_schemas},
    loader::{Loader, View},
};

/// Returns the member that the `discriminator` names, unless it is waived or the dialect has none.
pub(super) fn tag_member(loader: &mut Loader<'_>, place: &SchemaLocation) -> Option<String> {
    let value = place.node().get("discriminator")?;
    let member = value.get("propertyName").unwrap_or(value).as_str()?;
    let counts = place.scope().1.is_api() && !loader.is_waived(place, "discriminator");
    counts.then(|| member.to_owned())
}

/// Returns the target of the `$ref` at `place`. A broken reference is reported later, by
/// `keywords`.
pub(super) fn target(loader: &mut Loader<'_>, place: &SchemaLocation) -> Option<SchemaLocation> {
    Some(loader.follow(place, place.node().get("$ref")?.as_str()?).ok()??.0)
}

/// The places in the list under `keyword`.
pub(super) fn list(place: &SchemaLocation, keyword: &str) -> Vec<SchemaLocation> {
    let Some(Json::Array(items)) = place.node().get(keyword) else { return Vec::new() };
    (0..items.len()).map(|index| place.child(keyword).child(&index.to_string())).collect()
}

/// The keyword of the choice beside a discriminator, if there is one.
pub(super) fn choice_keyword(node: &Json) -> Option<&'static str> {
    ["oneOf", "anyOf"].into_iter().find(|keyword| node.get(keyword).is_some())
}

/// Each value of the discriminator's `mapping`, and the schema that it names.
pub(super) fn mapping(
    loader: &mut Loader<'_>,
    place: &SchemaLocation,
) -> Vec<(String, SchemaLocation)> {
    let at = place.child("discriminator").child("mapping");
    let Json::Object(rows) = at.node() else { return Vec::new() };
    let mut found = Vec::new();
    for (tag, value) in rows {
        let text = value.as_str().unwrap_or_default();
        let by_name = format!("#/components/schemas/{text}");
        let is_name = place.file.trail(&by_name[1..]).is_some();
        match loader.follow(place, if is_name { &by_name } else { text }) {
            Ok(target) => found.extend(target.map(|(target, _)| (tag.clone(), target))),
            Err(why) => loader.faults.push(
                (at.child(tag).error(format!("cannot follow `{text}`: {why}"))).help(
                    loader.overlay.repair_entry(&place.file.path, &at.at, tag, Some(value), None),
                ),
            ),
        }
    }
    found
}

/// Returns the schemas that inherit from the one at `place`, or that its `mapping` names.
pub(super) fn heirs(loader: &mut Loader<'_>, place: &SchemaLocation) -> Vec<SchemaLocation> {
    let named = named_schemas(&place.file.root).into_iter().map(|(_, at)| place.to(at));
    let with_parents: Vec<(SchemaLocation, Vec<SchemaLocation>)> = named
        .map(|child| {
            let local = list(&child, "allOf").into_iter().filter(|part| {
                part.node().get("$ref").and_then(Json::as_str).is_some_and(|to| to.starts_with('#'))
            });
            let parents = local.filter_map(|part| target(loader, &part)).collect();
            (child, parents)
        })
        .collect();
    let mut family = vec![place.clone()];
    let mut next = 0;
    while let Some(parent) = family.get(next).cloned() {
        let children =
            with_parents.iter().filter(|(_, parents)| parents.iter().any(|p| p.is(&parent)));
        let children = children.map(|(child, _)| child.clone());
        let mapped = if next == 0 { mapping(loader, place) } else { Vec::new() };
        for child in children.chain(mapped.into_iter().map(|(_, child)| child)) {
            if !family.iter().any(|known| known.is(&child)) {
                family.push(child);
            }
        }
        next += 1;
    }
    family.split_off(1)
}

/// Decides which `View` of `parent` the reference at `from` means. A schema that inherits from
/// `parent` must not include the choice among the heirs, or it would refer to itself.
pub(super) fn view_from(
    loader: &mut Loader<'_>,
    from: &SchemaLocation,
    parent: &SchemaLocation,
) -> View {
    let owner = from.at.rsplit_once("/allOf/").filter(|(_, index)| !index.contains('/'));
    let Some((owner, _)) = owner.zip(tag_member(loader, parent)) else { return View::Whole };
    let owner = from.to(owner.0.to_owned());
    match choice_keyword(parent.node()) {
        Some(keyword) => {
            let mut alternatives = list(parent, keyword).into_iter();
            let is_one =
                alternatives.any(|one| target(loader, &one).is_some_and(|to| to.is(&owner)));
            if is_one { View::Inherited } else { View::Whole }
        }
        // Without a name, an `allOf` only puts a description or `nullable` beside the reference.
        None if owner.name().is_some() => View::Own,
        None => View::Whole,
    }
}
