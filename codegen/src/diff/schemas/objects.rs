//! Compares two objects, member by member.

use std::collections::BTreeMap;

use heck::ToSnakeCase;

use super::{Comparison, Spot, accepts::members, usage::OTHERS, values::listed_words};
use crate::{
    diff::{
        change::{Change, code},
        paired,
    },
    path,
    schema::{
        shape::{Field, Id, Shape, Shapes},
        slot::Slot,
    },
};

/// An object's fields, by their names without XML's prefixes.
type Fields<'a> = BTreeMap<&'a str, &'a Field>;

/// How alike two names must be, from 0 to 1, for one to pass as the other's new name.
const ALIKE: f64 = 0.85;

fn by_name(shapes: &Shapes, id: Id) -> (Fields<'_>, Option<Id>) {
    let (fields, others) = members(shapes, id).unwrap_or_default();
    (fields.iter().map(|field| (field.local_name(shapes.is_xml), field)).collect(), others)
}

impl Comparison<'_> {
    pub(super) fn object(&mut self, spot: &Spot, old: Id, new: Id) {
        let (mut before, old_others) = by_name(&self.old.shapes, old);
        let (mut after, new_others) = by_name(&self.new.shapes, new);
        self.order(spot, old, new);
        for (was, is) in self.renames((old, &before), (new, &after)) {
            if let Some((was, is)) = before.remove(was).zip(after.remove(is)) {
                self.renamed(spot, was, is, [old_others, new_others]);
            }
        }
        for (_, was, is) in paired(&before, &after) {
            let at = self.member_spot(spot, was.copied(), is.copied());
            match (was, is) {
                (Some(was), Some(is)) => self.field(&at, was, is, &was.rust),
                (None, Some(is)) => self.added(&at, is, old_others),
                (Some(was), None) => self.removed(&at, was, new_others),
                (None, None) => {}
            }
        }
        match (old_others, new_others) {
            (Some(was), Some(is)) => {
                let members = [OTHERS; 2].map(|name| Some(name.to_owned()));
                let at = Spot { members, ..self.slot_spot(spot, [&Slot::Others; 2], ".*") };
                self.value(&at, was, is, &mut Vec::new());
            }
            (Some(_), None) => self.found(
                spot,
                Change::new("closed to other members")
                    .rust(true, "the field `extra` is gone")
                    .documents(true, "one with another member is refused"),
            ),
            (None, Some(_)) => self.found_in_code(spot, Change::new("opened to other members")),
            (None, None) => {}
        }
    }

    /// The spot of a slot of the pair at `spot`. `slots` are the old and the new one.
    pub(super) fn slot_spot(&self, spot: &Spot, slots: [&Slot; 2], steps: &str) -> Spot {
        let pair = &self.pairs[spot.pair];
        Spot {
            definition: self.new.shapes.entries[pair.new].origins.get(slots[1]).cloned(),
            alias: self.old.shapes.entries[pair.old].declared.get(slots[0]).cloned(),
            ..spot.then(steps)
        }
    }

    fn member_spot(&self, spot: &Spot, old: Option<&Field>, new: Option<&Field>) -> Spot {
        let Some(latest) = new.or(old) else { return spot.clone() };
        let slots = [old, new].map(|field| Slot::Member(field.unwrap_or(latest).name.clone()));
        let steps = format!(".{}", path::quote(latest.local_name(self.new.shapes.is_xml)));
        Spot {
            members: [old, new].map(|field| field.map(|field| field.name.clone())),
            declaration: latest.notes.place.clone(),
            ..self.slot_spot(spot, [&slots[0], &slots[1]], &steps)
        }
    }

    /// In XML, the order of elements is part of the format.
    fn order(&mut self, spot: &Spot, old: Id, new: Id) {
        let [before, after] =
            [(&self.old.shapes, old), (&self.new.shapes, new)].map(|(shapes, id)| {
                let names = shapes.fields(id).unwrap_or_default().iter().map(|field| &field.name);
                Vec::from_iter(names.filter(|name| !name.starts_with(['@', '#'])))
            });
        let kept = before.iter().filter(|name| after.contains(name));
        if self.new.shapes.is_xml && !kept.eq(after.iter().filter(|name| before.contains(name))) {
            let why = "elements in the old order may be refused";
            self.found(spot, Change::new("elements reordered").documents(true, why));
        }
    }

    fn added(&mut self, spot: &Spot, field: &Field, old_others: Option<Id>) {
        let shapes = &self.new.shapes;
        let presence = if field.required || field.expected { "required" } else { "optional" };
        // An object that was open to any member is not held to that: no addition could pass otherwise.
        let was_open = old_others.is_some_and(|id| self.old.shapes[id] == Shape::Any);
        let is_narrower =
            !was_open && old_others.is_some_and(|id| !self.acceptance.accepts(id, field.shape));
        let change = Change::new(format!("added, {presence} {}", shapes.json_type(field.shape)))
            .rust(field.required, "code that makes the struct must give it")
            .documents(field.required, "one without it is refused")
            .documents(is_narrower, "one that has a member of this name may be refused")
            .noting(was_open, "old documents may have used this name, as the object is open");
        let mut change = Change { moves_member: true, ..change };
        // Whatever the table says of it, a writer must now fill it.
        if field.expected && self.usage[1].of_type(self.pairs[spot.pair].new).is_used {
            change = change.output(true, "writing must fill it");
        }
        self.found(spot, change);
    }

    fn removed(&mut self, spot: &Spot, field: &Field, new_others: Option<Id>) {
        let is_still_taken = new_others.is_some_and(|id| self.acceptance.accepts(field.shape, id));
        let change = Change::new("removed")
            .rust(true, format!("the field {} is gone", code(&field.rust)))
            .documents(!is_still_taken, "one that has it is refused");
        self.found(spot, Change { moves_member: true, ..change });
    }

    fn renamed(&mut self, spot: &Spot, was: &Field, is: &Field, others: [Option<Id>; 2]) {
        let takes_any =
            |shapes: &Shapes, id: Option<Id>| id.is_some_and(|id| shapes[id] == Shape::Any);
        let is_open =
            takes_any(&self.old.shapes, others[0]) && takes_any(&self.new.shapes, others[1]);
        let what = format!("renamed to {}", code(is.local_name(self.new.shapes.is_xml)));
        let change = Change::new(what)
            .rust(
                was.rust != is.rust,
                format!("the field {} is now {}", code(&was.rust), code(&is.rust)),
            )
            .documents(is.required || !is_open, "one with the old name is refused");
        let at = self.member_spot(spot, Some(was), Some(is));
        let old_steps = self.member_spot(spot, Some(was), None).steps;
        self.found(
            &Spot { steps: old_steps, ..at.clone() },
            Change { moves_member: true, ..change },
        );
        self.field(&at, was, is, &is.rust);
    }

    /// `known_name` is the Rust name that needs no row of its own.
    fn field(&mut self, spot: &Spot, was: &Field, is: &Field, known_name: &str) {
        if (was.required, was.expected) != (is.required, is.expected) {
            let what = if is.required || is.expected { "made required" } else { "made optional" };
            let change = Change::new(what)
                .rust(was.required && !is.required, "the field is now an `Option`")
                .rust(is.required && !was.required, "the field is no longer an `Option`")
                .documents(is.required && !was.required, "one without it is refused")
                .output(
                    is.expected && self.usage[1].of_type(self.pairs[spot.pair].new).is_used,
                    "writing must fill it",
                );
            self.found(spot, change);
        }
        if was.name != is.name
            && was.local_name(self.old.shapes.is_xml) == is.local_name(self.new.shapes.is_xml)
        {
            let why = "an element in the old namespace is not read";
            self.found(spot, Change::new("moved to another namespace").documents(true, why));
        }
        if was.notes.default != is.notes.default {
            let [went, came] = [was, is].map(|field| Vec::from_iter(field.notes.default.clone()));
            self.found(spot, Change::new("default changed").values(went, came));
        }
        if was.notes.is_deprecated != is.notes.is_deprecated {
            let what = if is.notes.is_deprecated { "deprecated" } else { "no longer deprecated" };
            self.found_in_code(spot, Change::new(what));
        }
        if was.boxed != is.boxed {
            let what = if is.boxed { "now in a `Box`" } else { "no longer in a `Box`" };
            self.found_in_code(spot, Change::new(what).rust(true, "the field has another type"));
        }
        if known_name != is.rust {
            let what = format!("Rust field renamed from {} to {}", code(&was.rust), code(&is.rust));
            let why = "the old name is gone, or stands for another member";
            self.found_in_code(spot, Change::new(what).rust(true, why));
        }
        self.value(spot, was.shape, is.shape, &mut Vec::new());
    }

    /// The members that are gone, each with the new one that it must have become.
    fn renames<'f>(
        &mut self,
        (old, before): (Id, &Fields<'f>),
        (new, after): (Id, &Fields<'f>),
    ) -> Vec<(&'f str, &'f str)> {
        let mut likely = Vec::new();
        for (old_name, was) in before.iter().filter(|(name, _)| !after.contains_key(*name)) {
            for (new_name, is) in after.iter().filter(|(name, _)| !before.contains_key(*name)) {
                let evidence = self.evidence((old, was), (new, is));
                likely.extend(evidence.map(|evidence| (evidence, *old_name, *new_name)));
            }
        }
        let is_best = |own: &&(Evidence, &str, &str)| {
            let is_apart = |other: &(_, &str, &str)| other.1 != own.1 && other.2 != own.2;
            likely.iter().all(|other| other == *own || other.0 < own.0 || is_apart(other))
        };
        likely.iter().filter(is_best).map(|(_, was, is)| (*was, *is)).collect()
    }

    /// What speaks for the new member being the old one. That both are strings is not enough.
    fn evidence(&mut self, (old, was): (Id, &Field), (new, is): (Id, &Field)) -> Option<Evidence> {
        let old_terms = self.usage[0].of_member(old, &was.name).terms;
        let new_terms = self.usage[1].of_member(new, &is.name).terms;
        if !old_terms.is_empty() && !new_terms.is_empty() {
            return (old_terms == new_terms).then_some(Evidence::Terms);
        }
        let [old_words, new_words] = [was, is].map(|field| field.name.to_snake_case());
        let descriptions = was.notes.description.as_ref().zip(is.notes.description.as_ref());
        let shapes = &self.new.shapes;
        let is_distinctive =
            |id: &Id| shapes.fields(*id).is_some() || listed_words(shapes, *id).len() > 1;
        if !self.acceptance.is_same(was.shape, is.shape) {
            None
        } else if descriptions.is_some_and(|(was, is)| was == is) {
            Some(Evidence::Description)
        } else if strsim::jaro_winkler(&old_words, &new_words) >= ALIKE {
            Some(Evidence::Name)
        } else {
            let is_telling =
                descriptions.is_none() && shapes.held(is.shape).iter().any(is_distinctive);
            is_telling.then_some(Evidence::Shape)
        }
    }
}

/// What an old and a new member have in common, from the weakest sign of a rename to the strongest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Evidence {
    Shape,
    Name,
    Description,
    Terms,
}
