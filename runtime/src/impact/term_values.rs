//! Looks up the values of an invoice's terms, to tell whether a lost field only repeats one
//! (`same-as`).

use std::{
    cell::RefCell,
    collections::{HashMap, HashSet},
};

use crate::{
    Decimal,
    mapping::Origins,
    model::{Id, Model, Part, Spot, Term, Value, Visit},
};

/// A value in comparable form: a number if possible, so that `10` equals `10.00`, and otherwise
/// text.
type Key = Result<Decimal, String>;

/// One term's values, grouped by the pointer of the line or other occurrence that contains them.
/// The entry for the empty pointer has all of the values.
type ByOccurrence = HashMap<String, HashSet<Key>>;

/// Looks values up in an invoice. Few documents need it, so it gathers a term's values on first use.
pub(crate) struct TermValues<'a> {
    walk: Box<dyn Fn(&mut Visit<'_>) + 'a>,
    route: fn(&'static Term) -> Vec<&'static Term>,
    origins: &'a Origins,
    gathered: RefCell<HashMap<&'static str, ByOccurrence>>,
}

impl<'a> TermValues<'a> {
    pub fn new<M: Model>(invoice: &'a M, origins: &'a Origins) -> Self {
        let walk = Box::new(|visit: &mut Visit<'_>| invoice.walk(visit));
        Self { walk, route: M::route, origins, gathered: RefCell::default() }
    }

    /// Whether a term has the value that stands at `pointer`. A group stands for all its terms.
    pub(super) fn has(&self, id: Id, pointer: &str, text: &str) -> bool {
        self.test(id, pointer, |values| values.contains(&key(id.term, text)))
    }

    /// Whether a term has any value, as seen from `pointer`.
    pub(super) fn has_any(&self, id: Id, pointer: &str) -> bool {
        self.test(id, pointer, |values| !values.is_empty())
    }

    /// Tests a term's values. If `pointer` is inside a line, only that line's values of a line term
    /// count.
    fn test(&self, id: Id, pointer: &str, test: impl Fn(&HashSet<Key>) -> bool) -> bool {
        let mut gathered = self.gathered.borrow_mut();
        let by_occurrence = gathered.entry(id.term.id).or_insert_with(|| self.gather(id.term));
        let mut starts = pointer.rmatch_indices('/').map(|(end, _)| &pointer[..end]);
        starts.find_map(|start| by_occurrence.get(start)).is_some_and(test)
    }

    fn gather(&self, wanted: &'static Term) -> ByOccurrence {
        let groups: Vec<_> =
            (self.route)(wanted).into_iter().filter(|term| term.is_repeated()).collect();
        let (mut gathered, mut is_within) = (ByOccurrence::new(), HashMap::new());
        // The empty pointer, and then that of each occurrence around the value that is visited.
        let (mut around, mut identifier) = (vec![String::new()], String::new());
        (self.walk)(&mut |spot: Spot, value| {
            let term = spot.id.term;
            let is_group = |group: &&Term| value == Value::Group && group.index == term.index;
            if let Some(depth) = groups.iter().position(is_group) {
                let pointer = self.origins.find(spot).unwrap_or_default();
                gathered.entry(pointer.clone()).or_default();
                around.splice(depth + 1.., [pointer]);
            }
            let is_wanted = || (self.route)(term).iter().any(|outer| outer.id == wanted.id);
            if *is_within.entry(term.index).or_insert_with(is_wanted) {
                for text in spellings(spot, value, &mut identifier) {
                    for pointer in &around {
                        gathered.entry(pointer.clone()).or_default().insert(key(wanted, &text));
                    }
                }
            }
        });
        gathered
    }
}

/// The texts that stand for a value. An identifier may be written after its scheme, as `0088:123`.
/// `identifier` keeps the last one's value until its scheme is visited.
fn spellings(spot: Spot, value: Value<'_>, identifier: &mut String) -> Vec<String> {
    let Some(value) = value.json() else { return Vec::new() };
    let text = super::values::text(&value).into_owned();
    match spot.id.part {
        Part::Value => identifier.clone_from(&text),
        Part::Scheme => return vec![format!("{text}:{identifier}"), text],
        _ => {}
    }
    vec![text]
}

pub(super) fn key(term: &Term, text: &str) -> Key {
    Decimal::from_text(text).ok().filter(|_| term.is_number()).ok_or_else(|| text.to_owned())
}
