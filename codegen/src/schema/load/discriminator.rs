//! Reads a schema that may have OpenAPI's `discriminator`.
//!
//! The input is the schema's location. The output is its atom, which records the tag member and the
//! tag values of each alternative. `passes::tags` later turns those into constraints.

use super::{
    family::{choice_keyword, heirs, list, mapping, tag_member, target},
    file::SchemaLocation,
    keywords,
    loader::{Loader, View},
};
use crate::schema::atom::{Atom, Choice, Discriminator};

/// Reads a schema with its discriminator, if it has one.
pub(super) fn read(loader: &mut Loader<'_>, place: &SchemaLocation) -> Atom {
    let Some(member) = tag_member(loader, place) else {
        return keywords::read(loader, place, View::Own);
    };
    let mapping = mapping(loader, place);
    let (mut atom, named) = match choice_keyword(place.node()) {
        Some(keyword) => {
            let named = list(place, keyword).iter().map(|one| target(loader, one)).collect();
            (keywords::read(loader, place, View::Own), named)
        }
        None => {
            let mut family = heirs(loader, place);
            if family.is_empty() {
                return keywords::read(loader, place, View::Own);
            }
            let is_named_itself = mapping.is_empty() || mapping.iter().any(|(_, to)| to.is(place));
            family.extend(is_named_itself.then(|| place.clone()));
            (inheritance(loader, place, &family), Vec::from_iter(family.into_iter().map(Some)))
        }
    };
    let tags = |schema: &Option<SchemaLocation>| {
        let Some(schema) = schema else { return (Vec::new(), false) };
        let extension_tags = ["x-discriminator-value", "x-ms-discriminator-value"]
            .map(|key| Some(schema.node().get(key)?.as_str()?.to_owned()));
        let mapped = mapping.iter().filter(|(_, to)| to.is(schema)).map(|(tag, _)| tag.clone());
        let stated: Vec<_> = mapped.chain(extension_tags.into_iter().flatten()).collect();
        if stated.is_empty() { (Vec::from_iter(schema.name()), false) } else { (stated, true) }
    };
    // The choice that the discriminator is about comes last.
    atom.demands.choices.sort_by_key(|choice| choice.exclusive);
    if atom.demands.choices.last().is_some_and(|choice| choice.alternatives.len() == named.len()) {
        atom.discriminator = Some(Discriminator { member, tags: named.iter().map(tags).collect() });
    }
    atom
}

/// The choice among a family of schemas.
fn inheritance(loader: &mut Loader<'_>, place: &SchemaLocation, family: &[SchemaLocation]) -> Atom {
    let mut atom = keywords::annotated(place);
    let alternatives = family.iter().map(|schema| loader.atom(schema, View::Own)).collect();
    atom.demands.choices.push(Choice { exclusive: false, alternatives });
    atom
}
