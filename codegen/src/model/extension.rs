//! Adds the extension terms to a model: those that termwise ships, and those of the project's
//! `[extensions]`. They hold values that EN 16931 lacks.

use termwise_runtime::{Impact, model::MAX_LISTS};

use super::{Model, Term, TermId, ValueType, read};
use crate::toml_file::{self, Faults, Item};

const SHIPPED: &str = include_str!("extensions.toml");

/// How many terms and groups EN 16931 has.
const STANDARD_IDS: usize = 196;

/// The first number that a project may give its own extension.
const FIRST_OWN: u16 = 1000;

const KEYS: [&str; 8] =
    ["name", "parent", "cardinality", "type", "field", "impact", "same-as", "unless"];

/// Reads a row of `[extensions]`.
fn extension(row: &Item<'_>) -> Option<Term> {
    row.only_keys(&KEYS);
    let same_as = row.many("same-as");
    Some(Term {
        impact: row.impact().unwrap_or(Impact::Detail),
        same_as: same_as.iter().filter_map(|item| read::id(&item.text()?, item)).collect(),
        unless: row.many("unless").iter().filter_map(Item::scalar).collect(),
        ..read::term(row)?
    })
}

/// Reads a row of the project's own `[extensions]`.
pub(super) fn own(row: &Item<'_>) -> Option<Term> {
    if !TermId::parse(&row.key).is_some_and(|id| id.is_extension() && id.number() >= FIRST_OWN) {
        let fault =
            row.span.error(format!("`{}` is not an id for an extension of your own", row.key));
        row.fault(fault.help(format!(
            "write XT-{FIRST_OWN} for a term, or XG-{FIRST_OWN} for a group; lower numbers are termwise's"
        )));
        return None;
    }
    extension(row)
}

impl Model {
    /// Adds the shipped extensions, unless the project has cut terms out of the standard's model.
    /// One whose Rust name the project uses already gets a longer name.
    pub(super) fn add_shipped_extensions(&mut self) {
        if self.terms.keys().filter(|id| !id.is_extension()).count() < STANDARD_IDS {
            return;
        }
        let shipped = toml_file::read("extensions.toml", SHIPPED, &Faults::default(), |root| {
            root.section("extensions").iter().filter_map(extension).collect::<Vec<_>>()
        });
        for mut term in shipped.unwrap_or_default() {
            if term.parent.is_some_and(|parent| !self.terms.contains_key(&parent)) {
                continue;
            }
            while self.children(term.parent).any(|other| other.field == term.field) {
                term.field += "_extension";
            }
            while term.id.is_group() && self.terms.values().any(|other| other.rust == term.rust) {
                term.rust += "Extension";
            }
            term.same_as.retain(|id| self.terms.contains_key(id));
            self.terms.insert(term.id, term);
        }
    }

    /// Checks a row of the project's `[extensions]` against the rest of the model.
    pub(super) fn check_extension(&self, row: &Item<'_>) {
        let Some(term) = TermId::parse(&row.key).and_then(|id| self.terms.get(&id)) else { return };
        let refuse = |message: String, help: &str| row.fault(row.span.error(message).help(help));
        let lists = self.repeats(term.id);
        if lists.len() > MAX_LISTS {
            let message = format!("{} is nested in more than {MAX_LISTS} lists", term.id);
            refuse(message, "move it to a group further out");
        }
        if term.is_repeated() && term.is_plain(ValueType::Flag) {
            refuse(format!("{} is a flag, and cannot repeat", term.id), "remove `cardinality`");
        }
        if term.id.is_group() {
            for key in ["type", "impact", "same-as", "unless"] {
                if row.get(key).is_some() {
                    let message = format!("`{key}` has no effect on a group");
                    refuse(message, "give it to the group's terms");
                }
            }
        }
        for other in &term.same_as {
            if !self.terms.contains_key(other) {
                self.find(&other.to_string(), row);
            } else if *other == term.id || !lists.starts_with(&self.repeats(*other)) {
                let message =
                    format!("{other} must be another term that has one value for each {}", term.id);
                refuse(message, "name a term of the same group, or of a group around it");
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_shipped_row_is_sound_and_reaches_the_model() {
        let faults = Faults::default();
        let model = Model::read(&crate::shipped::current()[crate::model::FILE], &faults).unwrap();
        let rows = toml_file::read("extensions.toml", SHIPPED, &faults, |root| {
            let rows = root.section("extensions");
            for row in &rows {
                let term = extension(row).unwrap();
                assert_eq!(model[term.id].field, term.field);
                assert_eq!(model[term.id].same_as, term.same_as);
                assert!(term.id.is_extension() && term.id.number() < FIRST_OWN);
                model.check_extension(row);
            }
            rows.len()
        });
        assert_eq!(faults.count(), 0, "{:?}", faults.into_vec());
        assert_eq!(rows, Some(model.terms.len() - STANDARD_IDS));
    }
}
