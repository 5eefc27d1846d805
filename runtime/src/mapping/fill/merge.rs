//! Adds a file's members to an invoice that lacks them. Both are in their `terms` form.

use super::identity::{Likeness, MEANS, PAYMENT, compare, has_instrument, is_other_means};
use crate::{
    Entry, EntryKind, Json, Term,
    model::{Id, Part, has_form_of_id},
};

const SELLER: &str = "BG-4";
const PAYEE: &str = "BG-10";

/// A party, and what is skipped if the invoice has another one: the party, and what is its own.
const BELONGINGS: [(&str, &[&str]); 3] = [
    (SELLER, &[SELLER, PAYEE, "BG-11", PAYMENT]),
    ("BG-7", &["BG-7", "BT-10", "BT-19", "BG-13"]),
    (PAYEE, &[PAYEE, PAYMENT]),
];

/// The allowances and charges, each with its amount and its percentage. One that has neither only
/// completes those of the invoice.
const ADJUSTMENTS: [(&str, [&str; 2]); 4] = [
    ("BG-20", ["BT-92", "BT-94"]),
    ("BG-21", ["BT-99", "BT-101"]),
    ("BG-27", ["BT-136", "BT-138"]),
    ("BG-28", ["BT-141", "BT-143"]),
];

pub(super) struct Merger<'a> {
    pub terms: &'static [Term],
    /// The keys that are not taken, such as `BT-9` or `BT-34.scheme`.
    pub overruled: &'a [&'a str],
    /// One entry for each group or identifier that was not used.
    pub skipped: Vec<Entry>,
}

impl Merger<'_> {
    /// Merges a whole file into the invoice `own`.
    pub fn invoice(&mut self, own: &mut Json, mut file: Json) {
        for (party, belongings) in BELONGINGS {
            let likeness = match (own.get(party), file.get(party)) {
                (Some(held), Some(offered)) => compare(party, held, offered),
                _ => Likeness::Unknown,
            };
            if let Likeness::Different(how) = likeness
                && adds_to(own, &remove(&mut file, belongings))
            {
                self.skip(party, format!("{how}; what belongs to that party is skipped too"));
            }
        }
        let has_payee = |invoice: &Json| invoice.get(PAYEE).is_some_and(|payee| !is_blank(payee));
        if has_payee(own)
            && !has_payee(&file)
            && file.get(SELLER).is_some()
            && adds_to(own, &remove(&mut file, &[PAYMENT]))
        {
            self.skip(PAYMENT, "the file's payment instructions are the seller's, and the invoice has a separate payee".to_owned());
        }
        self.members("", own, file);
    }

    /// Merges the members of the group or identifier `id`.
    fn members(&mut self, id: &str, own: &mut Json, offered: Json) {
        let (Json::Object(own), Json::Object(offered)) = (own, offered) else { return };
        for (name, value) in offered {
            let key = key_of(id, &name);
            let position = own.iter().position(|(held, inner)| *held == name && !is_blank(inner));
            if let Some(position) = position {
                self.complete(&key, &mut own[position].1, value);
            } else if let Some(value) = self.takeable(&key, value) {
                own.retain(|(held, _)| *held != name);
                own.push((name, value));
            }
        }
    }

    /// Merges a member that the invoice has too.
    fn complete(&mut self, id: &str, own: &mut Json, offered: Json) {
        if let (Json::Array(items), Json::Array(others)) = (&mut *own, &offered) {
            self.list(id, items, others);
        } else if matches!(offered, Json::Object(_)) {
            self.occurrence(id, own, offered);
        }
    }

    /// Completes one occurrence of a group, or an identifier, unless the file's is another one.
    fn occurrence(&mut self, id: &str, own: &mut Json, mut offered: Json) {
        let Likeness::Different(how) = compare(id, own, &offered) else {
            return self.members(id, own, offered);
        };
        // The code for a transfer fits any account.
        if id == PAYMENT && !is_other_means(own, &offered) {
            self.members(id, own, remove(&mut offered, &[MEANS]));
        }
        if adds_to(own, &offered) {
            self.skip(id, how);
        }
    }

    /// Completes the occurrences of a repeated group or term.
    fn list(&mut self, id: &str, items: &mut Vec<Json>, offered: &[Json]) {
        if let [only] = offered {
            for item in items {
                self.occurrence(id, item, only.clone());
            }
            return;
        }
        if id == PAYMENT && self.repeat_for_each_account(items, offered) {
            return;
        }
        for item in items {
            let same = offered.iter().find(|other| compare(id, item, other) == Likeness::Same);
            if let Some(same) = same {
                self.members(id, item, same.clone());
            } else if offered.iter().any(|other| adds_to(item, other)) {
                self.skip(
                    id,
                    "the file has several of these, and none matches the invoice's".to_owned(),
                );
            }
        }
    }

    /// If the invoice's only payment has no account, makes one for each of the file's, and says so.
    fn repeat_for_each_account(&mut self, items: &mut Vec<Json>, offered: &[Json]) -> bool {
        let only = match &items[..] {
            [only] if !has_instrument(only) => only.clone(),
            _ => return false,
        };
        let fits =
            |other: &&Json| !matches!(compare(PAYMENT, &only, other), Likeness::Different(_));
        let fitting: Vec<_> = offered.iter().filter(fits).collect();
        if fitting.is_empty() {
            return false;
        }
        items.resize(fitting.len(), only);
        for (item, other) in items.iter_mut().zip(fitting) {
            self.members(PAYMENT, item, other.clone());
        }
        true
    }

    /// What the invoice takes of a member that it lacks, unless that is nothing.
    fn takeable(&self, key: &str, value: Json) -> Option<Json> {
        if self.overruled.contains(&key) {
            return None;
        }
        let taken = match value {
            Json::Array(items) => {
                let whole = items.into_iter().filter(|item| can_stand_alone(key, item));
                Json::Array(whole.filter_map(|item| self.takeable(key, item)).collect())
            }
            Json::Object(members) => {
                let taken = members.into_iter().filter_map(|(name, inner)| {
                    self.takeable(&key_of(key, &name), inner).map(|inner| (name, inner))
                });
                Json::Object(taken.collect())
            }
            scalar => scalar,
        };
        (!is_blank(&taken)).then_some(taken)
    }

    fn skip(&mut self, id: &str, reason: String) {
        if self.skipped.iter().all(|entry| entry.term != Some(id)) {
            let term = self.terms.iter().find(|term| term.id == id);
            let id = term.map(|term| Id { term, part: Part::Whole });
            self.skipped.push(Entry::new(EntryKind::Lost, id, None, Json::Null, reason));
        }
    }
}

/// The key that a fill gives the member `name` of the group or identifier `id`.
fn key_of(id: &str, name: &str) -> String {
    if has_form_of_id(name) { name.to_owned() } else { format!("{id}.{name}") }
}

fn can_stand_alone(group: &str, occurrence: &Json) -> bool {
    let adjustment = ADJUSTMENTS.into_iter().find(|(id, _)| *id == group);
    adjustment.is_none_or(|(_, terms)| terms.iter().any(|term| occurrence.get(term).is_some()))
}

/// Whether a group or a list has no value within it.
fn is_blank(value: &Json) -> bool {
    match value {
        Json::Array(items) => items.iter().all(is_blank),
        Json::Object(members) => members.iter().all(|(_, inner)| is_blank(inner)),
        _ => false,
    }
}

/// Whether `offered` has a member that `own` lacks, at any depth.
fn adds_to(own: &Json, offered: &Json) -> bool {
    match (own, offered) {
        (Json::Array(items), Json::Array(others)) => {
            items.iter().any(|item| others.iter().any(|other| adds_to(item, other)))
        }
        (_, Json::Object(members)) => members.iter().any(|(name, inner)| match own.get(name) {
            Some(held) => adds_to(held, inner),
            None => !is_blank(inner),
        }),
        _ => false,
    }
}

/// Takes members out of an object, and returns them as an object.
fn remove(object: &mut Json, names: &[&str]) -> Json {
    let Json::Object(members) = object else { return Json::Null };
    let (removed, kept): (Vec<_>, Vec<_>) =
        std::mem::take(members).into_iter().partition(|(name, _)| names.contains(&name.as_str()));
    *members = kept;
    Json::Object(removed)
}
