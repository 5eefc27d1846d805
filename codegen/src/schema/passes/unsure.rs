//! Keeps unenforced keywords from causing valid documents to be refused. The input is the atoms and
//! the overlay.
//!
//! A waived keyword or an unknown format lets more values match its schema. Under `not`, `if` and
//! `oneOf`, such an extra match can make a valid document fail.

use termwise_runtime::Json;

use crate::{
    diagnostic::Diagnostic,
    schema::{
        Overlay,
        atom::{self, ALL, Atom, AtomId, Choice},
    },
    toml_file::Faults,
};

pub(super) fn settle(atoms: &mut [Atom], overlay: &Overlay, faults: &Faults) {
    let to_waiver = atom::leads_to(atoms, |atom| !atom.waived.is_empty());
    let to_format = atom::leads_to(atoms, |atom| atom.unknown_format.is_some());
    for id in 0..atoms.len() {
        let logic = &atoms[id].demands.logic;
        let tests = [
            ("not", logic.not),
            ("if", logic.branch.map(|(test, ..)| test)),
            ("contains", logic.contains.and_then(|(wanted, _, most)| most.map(|_| wanted))),
        ];
        for (keyword, test) in tests.into_iter().filter_map(|(key, test)| Some((key, test?))) {
            let outer = &atoms[id];
            let waiver = overlay.waiver_entry(&outer.file, &outer.pointer, keyword);
            if let Some(inner) = to_format[test] {
                faults.push(unknown_format(&atoms[inner], keyword).help(waiver));
            } else if let Some(inner) = to_waiver[test] {
                let message = format!("a waiver under `{keyword}` would refuse valid documents");
                faults.push(atoms[inner].error(message).help(waiver));
            }
        }
        for index in 0..atoms[id].demands.choices.len() {
            let choice = &atoms[id].demands.choices[index];
            let first_at_stake = |leads: &[Option<AtomId>]| {
                let unsure =
                    choice.alternatives.iter().filter_map(|one| Some((*one, leads[*one]?)));
                let mut unsure = unsure.filter(|_| choice.exclusive);
                unsure.find(|(one, _)| has_rival(atoms, choice, *one)).map(|(_, inner)| inner)
            };
            if first_at_stake(&to_waiver).is_some() {
                atoms[id].demands.choices[index].exclusive = false;
            } else if let Some(inner) = first_at_stake(&to_format).map(|inner| &atoms[inner]) {
                let waiver = overlay.waiver_entry(&inner.file, &inner.pointer, "format");
                faults.push(unknown_format(inner, "oneOf").help(waiver));
            }
        }
        if is_waived_beside(atoms, id, &to_waiver) {
            let logic = &mut atoms[id].demands.logic;
            (logic.unevaluated_members, logic.unevaluated_items) = (None, None);
        }
    }
}

fn unknown_format(atom: &Atom, outer: &str) -> Diagnostic {
    let name = atom.unknown_format.as_deref().unwrap_or_default();
    let message =
        format!("the format `{name}` is unknown, and the `{outer}` around it depends on it");
    Diagnostic::at_pointer(&atom.file, &format!("{}/format", atom.pointer), message)
}

/// Whether a keyword that tells `unevaluated*` what has been evaluated is waived.
fn is_waived_beside(atoms: &[Atom], id: AtomId, to_waiver: &[Option<AtomId>]) -> bool {
    const EVALUATING: [&str; 18] = [
        "$ref",
        "$dynamicRef",
        "$recursiveRef",
        "allOf",
        "anyOf",
        "oneOf",
        "if",
        "then",
        "else",
        "dependentSchemas",
        "properties",
        "patternProperties",
        "additionalProperties",
        "items",
        "prefixItems",
        "contains",
        "unevaluatedProperties",
        "unevaluatedItems",
    ];
    let logic = &atoms[id].demands.logic;
    let has_unevaluated = logic.unevaluated_members.or(logic.unevaluated_items).is_some();
    let (mut open, mut seen) = (vec![id], std::collections::HashSet::new());
    while let Some(next) = open.pop().filter(|_| has_unevaluated && to_waiver[id].is_some()) {
        if atoms[next].waived.iter().any(|keyword| EVALUATING.contains(keyword)) {
            return true;
        }
        open.extend(atoms[next].beside().into_iter().filter(|inner| seen.insert(*inner)));
    }
    false
}

/// Whether a value may fit both `one` and another alternative, as far as types and tags tell.
fn has_rival(atoms: &[Atom], choice: &Choice, one: AtomId) -> bool {
    let alternative = atom::flatten(atoms, &[one]);
    let kinds = |flat: &[AtomId]| atom::widen(atom::declared_kinds(atoms, flat).unwrap_or(ALL));
    let values = |flat: &[AtomId], name: &str| -> Option<Vec<Json>> {
        atom::listed_values(atoms, &atom::member_atoms(atoms, flat, name))
    };
    let others = choice.alternatives.iter().filter(|other| **other != one);
    others.map(|other| atom::flatten(atoms, &[*other])).any(|other| {
        let mut required =
            alternative.iter().chain(&other).flat_map(|id| &atoms[*id].demands.required);
        let has_tag = required.any(|name| {
            let both = values(&alternative, name).zip(values(&other, name));
            both.is_some_and(|(allowed, other)| !allowed.iter().any(|value| other.contains(value)))
        });
        kinds(&alternative) & kinds(&other) != 0 && !has_tag
    })
}
