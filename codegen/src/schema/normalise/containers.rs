//! Builds the shape of an array or an object from the atoms that apply to it.

use std::collections::{BTreeSet, HashMap, HashSet};

use termwise_runtime::{Json, strict::pattern::Matcher};

use super::{Job, Normaliser};
use crate::schema::{
    atom::{self, ARRAY, AtomId, OBJECT},
    condition,
    shape::{Check, Field, Notes, Shape},
};

/// The most items that a Rust tuple is made for.
const MAX_TUPLE: usize = 4;

impl<'a> Normaliser<'a> {
    fn is_false(&self, atoms: &[AtomId]) -> bool {
        self.demands(&self.flatten(atoms)).iter().any(|demands| demands.is_false)
    }

    /// Returns an array's shape. The checks that the shape cannot express remain in `checks`.
    pub(super) fn array(&mut self, job: &Job, checks: &mut Vec<Check>, is_listed: bool) -> Shape {
        if let Some(tuple) = self.tuple(job, checks).filter(|_| !is_listed) {
            checks.clear();
            return tuple;
        }
        let mut items = Vec::new();
        for id in &job.atoms {
            let demands = &self.atoms[*id].demands;
            if demands.first_items.is_empty() {
                items.extend(demands.items);
            } else {
                checks.extend(condition::of_items(self.atoms, *id, job.mode.direction));
            }
        }
        let (mut min, mut max) = (0, usize::MAX);
        // A list that needs a type of its own keeps all its constraints there.
        if !is_listed && checks.iter().all(|check| matches!(check, Check::Count(..))) {
            for check in checks.drain(..) {
                match check {
                    Check::Count("minItems", count) => min = count,
                    Check::Count(_, count) => max = count,
                    _ => {}
                }
            }
        }
        Shape::List { item: self.inner(&items, job.mode), min, max }
    }

    /// A tuple, if the array has a fixed number of scalars and nothing else to check.
    fn tuple(&mut self, job: &Job, checks: &[Check]) -> Option<Shape> {
        let demands = self.demands(&job.atoms);
        let length = demands
            .iter()
            .map(|d| d.first_items.len())
            .max()
            .filter(|n| (1..=MAX_TUPLE).contains(n))?;
        let rest: Vec<_> = demands.iter().filter_map(|d| d.items).collect();
        let (least, most) = (Check::Count("minItems", length), Check::Count("maxItems", length));
        let is_fixed =
            checks == [most, least.clone()] || (checks == [least] && self.is_false(&rest));
        let at = |index: usize| -> Vec<_> {
            demands.iter().filter_map(|d| d.first_items.get(index).copied().or(d.items)).collect()
        };
        let is_scalar = |index| self.kinds(&self.flatten(&at(index))).0 & (ARRAY | OBJECT) == 0;
        let is_tuple = is_fixed && (0..length).all(is_scalar);
        is_tuple.then(|| {
            Shape::Tuple((0..length).map(|index| self.inner(&at(index), job.mode)).collect())
        })
    }

    fn matches(&mut self, job: &Job, pattern: &'a str, name: &str) -> bool {
        let matcher = self.matchers.entry(pattern).or_insert_with(|| Matcher::new(pattern).ok());
        match matcher.as_ref().map(|matcher| matcher.try_matches(pattern, name)) {
            Some(Ok(is_match)) => is_match,
            Some(Err(cause)) => {
                // `regen` stops, so the pattern is not run on the other names.
                *matcher = None;
                self.report_undecided(job, &cause);
                false
            }
            None => false,
        }
    }

    /// Returns an object's shape. The checks that the shape cannot express remain in `checks`.
    pub(super) fn object(&mut self, job: &Job, checks: &mut Vec<Check>) -> Shape {
        let demands = self.demands(&job.atoms);
        let declared: Vec<HashMap<_, _>> = demands
            .iter()
            .map(|d| d.properties.iter().map(|(name, id)| (name, *id)).collect())
            .collect();
        let required: BTreeSet<_> = demands.iter().flat_map(|d| &d.required).collect();
        let names = demands.iter().flat_map(|d| &d.properties).map(|(name, _)| name);
        let (mut fields, mut seen) = (Vec::new(), HashSet::new());
        for name in names.chain(required.iter().copied()).filter(|name| seen.insert(*name)) {
            let mut atoms = Vec::new();
            for (demands, declared) in demands.iter().zip(&declared) {
                let matching =
                    demands.patterns.iter().filter(|(pattern, _)| self.matches(job, pattern, name));
                let member_schemas: Vec<_> = declared
                    .get(name)
                    .into_iter()
                    .chain(matching.map(|(_, id)| id))
                    .copied()
                    .collect();
                atoms.extend(if member_schemas.is_empty() {
                    Vec::from_iter(demands.additional)
                } else {
                    member_schemas
                });
            }
            fields.push(self.field(job, name, &atoms, required.contains(name)));
        }
        let extra = self.other_members(job, checks).map(|atoms| self.inner(&atoms, job.mode));
        match extra {
            Some(extra)
                if fields.is_empty()
                    && checks.iter().all(|check| matches!(check, Check::Condition(_))) =>
            {
                Shape::Map(extra)
            }
            extra => Shape::Object { fields, extra, presence: std::mem::take(checks) },
        }
    }

    fn field(&mut self, job: &Job, name: &str, atoms: &[AtomId], is_listed: bool) -> Field {
        let flat = self.flatten(atoms);
        let is_required = is_listed && atom::is_sent(self.atoms, &flat, job.mode.direction);
        if is_listed && !is_required && job.mode.direction.is_none() {
            let message =
                format!("`{name}` is required in one direction, so it is taken as optional");
            let help = "say which way the document goes in overlay.toml, as in\n[directions]\ninvoice = \"request\"";
            self.faults.push(
                self.atoms[atoms[0]].error(message).help(help).warning().of_kind("direction", name),
            );
        }
        let only_on_writing = self.overlay.required_on_writing.is_some();
        let all = || flat.iter().map(|id| &self.atoms[*id]);
        let notes = Notes {
            title: all().find_map(|atom| atom.title.clone()),
            description: all().find_map(|atom| atom.description.clone()),
            default: all().find_map(|atom| atom.default.as_ref().map(Json::to_string)),
            format: all().find_map(|atom| atom.format.clone()),
            example: all().find_map(|atom| atom.example.as_ref().map(Json::to_string)),
            place: all().next().map(|atom| (atom.file.clone(), atom.pointer.clone())),
            is_deprecated: all().any(|atom| atom.is_deprecated),
            is_new: false,
        };
        Field {
            name: name.to_owned(),
            shape: self.inner(atoms, job.mode),
            required: is_required && !only_on_writing,
            expected: is_required && only_on_writing,
            notes,
            rust: String::new(),
            boxed: false,
        }
    }

    /// The atoms that every member without a field fits, unless there can be none. What only some
    /// of those members must fit is added to `checks`.
    fn other_members(&self, job: &Job, checks: &mut Vec<Check>) -> Option<Vec<AtomId>> {
        let (mut common, mut conditions) = (Vec::new(), Vec::new());
        for id in &job.atoms {
            let demands = &self.atoms[*id].demands;
            let condition = |has_values| {
                condition::of_other_members(self.atoms, *id, job.mode.direction, has_values)
            };
            match &demands.patterns[..] {
                [] => common.extend(demands.additional),
                [(pattern, schema)] if pattern.is_empty() || pattern == ".*" => {
                    common.push(*schema)
                }
                [(_, schema)] if self.is_false(demands.additional.as_slice()) => {
                    common.push(*schema);
                    conditions.extend(condition(false));
                }
                _ => conditions.extend(condition(true)),
            }
        }
        (!self.is_false(&common)).then(|| {
            checks.append(&mut conditions);
            common
        })
    }
}
