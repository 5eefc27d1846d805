//! Reads the keywords of one schema object according to its dialect.
//!
//! The input is the object's location, and the output is its atom. Each constraint is either
//! enforced or refused, and a keyword without effect gives a warning.

mod applicators;
mod extensions;
mod limits;
mod messages;

use messages::Fault;
use termwise_runtime::Json;

use super::{
    family,
    file::SchemaLocation,
    loader::{Loader, View},
    vocabulary::CONSTRAINTS,
};
use crate::schema::{
    atom::{ALL, ARRAY, Atom, INTEGER, Kinds, NULL, NUMBER, OBJECT, STRING, TYPES},
    dialect::{Dialect, Draft},
};

struct Reader<'a, 'l> {
    loader: &'a mut Loader<'l>,
    place: &'a SchemaLocation,
    node: &'a Json,
    dialect: Dialect,
    atom: Atom,
}

/// Returns an atom with the schema's annotations, such as its title, and no constraints yet.
pub(super) fn annotated(place: &SchemaLocation) -> Atom {
    let node = place.node();
    let text = |key| node.get(key).and_then(Json::as_str).map(str::to_owned);
    Atom {
        file: place.file.path.clone(),
        pointer: place.at.clone(),
        name: place.name(),
        title: text("title"),
        description: text("description"),
        default: node.get("default").cloned(),
        format: text("format"),
        example: match node.get("examples") {
            Some(Json::Array(examples)) => examples.first().cloned(),
            _ => node.get("example").cloned(),
        },
        is_deprecated: node.get("deprecated") == Some(&Json::from(true)),
        ..Atom::default()
    }
}

pub(super) fn read(loader: &mut Loader<'_>, place: &SchemaLocation, view: View) -> Atom {
    let (node, (_, dialect)) = (place.node(), place.scope());
    let mut reader = Reader { loader, place, node, dialect, atom: annotated(place) };
    match node {
        _ if reader.has_flaw(None) => {}
        Json::Bool(allowed) => reader.atom.demands.is_false = !allowed,
        Json::Object(members) => {
            let left_out = family::choice_keyword(node).filter(|_| view == View::Inherited);
            reader.object(members, left_out);
        }
        _ => reader.refuse_value(),
    }
    reader.atom
}

impl Reader<'_, '_> {
    /// Whether `$ref` hides the keywords beside it.
    fn is_only_reference(&self) -> bool {
        self.dialect.draft() <= Draft::Seven && self.node.get("$ref").is_some()
    }

    fn object(&mut self, members: &[(String, Json)], left_out: Option<&str>) {
        let structure = [("properties", OBJECT), ("items", ARRAY)]
            .iter()
            .filter(|(keyword, _)| self.node.get(keyword).is_some())
            .fold(0, |all, (_, kind)| all | kind);
        let declared = self.node.get("type").and_then(types);
        for (keyword, value) in members.iter().filter(|(key, _)| Some(key.as_str()) != left_out) {
            let constraint = CONSTRAINTS.iter().find(|known| known.0 == keyword);
            let Some(&(keyword, mut kinds, first, last)) = constraint else {
                self.other(keyword, value);
                continue;
            };
            if self.loader.is_waived(self.place, keyword) {
                self.waive(keyword, value);
                continue;
            }
            if keyword == "format" {
                kinds = limits::kinds_of_format(value);
            }
            if !(first..=last).contains(&self.dialect.draft()) {
                self.no_effect(keyword, "the schema's dialect does not have it");
            } else if self.is_only_reference() && keyword != "$ref" {
                self.no_effect(keyword, messages::HIDDEN);
            } else if declared.is_some_and(|declared| declared & kinds == 0 && keyword != "type") {
                self.no_effect(keyword, "it is about another type than this schema's");
            } else if !self.has_flaw(Some(keyword)) {
                // The keyword is still read, because it applies wherever no type is implied.
                if declared.is_none() && structure != 0 && structure & kinds == 0 {
                    let why = "it is about another type than `items` or `properties` implies";
                    self.no_effect(keyword, why);
                }
                if ["enum", "const"].contains(&keyword)
                    && declared.is_some_and(|declared| declared & !NULL == STRING)
                {
                    self.values_that_are_not_text(keyword, value);
                }
                match self.constraint(keyword, kinds, value) {
                    Ok(true) if kinds != ALL => {
                        self.atom.hints = (self.atom.hints.0 | kinds, structure)
                    }
                    Ok(_) => {}
                    Err(fault) => self.refuse(keyword, fault),
                }
            }
        }
        self.nullable();
    }

    /// Reads one constraint, and says whether it hints at a type.
    fn constraint(
        &mut self,
        keyword: &'static str,
        kinds: Kinds,
        value: &Json,
    ) -> Result<bool, Fault> {
        let demands = &mut self.atom.demands;
        match (keyword, value) {
            ("type", _) => {
                let kinds = types(value).ok_or(Fault::Malformed(
                    "null, boolean, integer, number, string, array or object, or a list of those",
                ))?;
                demands.types = Some(kinds);
                demands.plain_integer =
                    self.dialect.draft() == Draft::Four && kinds & NUMBER == INTEGER;
            }
            ("enum", Json::Array(values)) if values.is_empty() => demands.is_false = true,
            ("enum", Json::Array(values)) => demands.values.push(values.clone()),
            ("enum", _) => return Err(Fault::Malformed("a list")),
            ("const", _) => demands.values.push(vec![value.clone()]),
            ("required", _) => {
                demands.required =
                    names(value).ok_or(Fault::Malformed("a list of member names"))?;
            }
            ("format", _) => return self.format(kinds, value),
            ("$recursiveRef" | "$dynamicRef", _) => return Err(Fault::Unsupported),
            _ => {
                if !self.applicator(keyword, value)? {
                    let check = self.check(keyword, value)?;
                    self.atom.demands.checks.extend(check.map(|check| (kinds, check)));
                }
            }
        }
        Ok(true)
    }
}

fn types(value: &Json) -> Option<Kinds> {
    match value {
        Json::Array(names) => names.iter().try_fold(0, |all, name| Some(all | types(name)?)),
        _ => TYPES.iter().find(|(name, _)| Some(*name) == value.as_str()).map(|(_, kinds)| *kinds),
    }
}

fn names(value: &Json) -> Option<Vec<String>> {
    let Json::Array(items) = value else { return None };
    items.iter().map(|item| item.as_str().map(str::to_owned)).collect()
}
