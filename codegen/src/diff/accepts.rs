//! Whether a new shape takes every value that an old one took. Where that is unsure, it does not.

use std::collections::{BTreeSet, HashMap};

use crate::schema::{
    scalars,
    shape::{Check, Field, Id, Shape, Shapes},
};

/// The shape without its constraints, and those.
pub(super) fn constraints(shapes: &Shapes, id: Id) -> (Id, BTreeSet<Check>) {
    let checks = match &shapes[id] {
        Shape::Checked { inner, checks } => {
            let (innermost, more) = constraints(shapes, *inner);
            return (innermost, checks.iter().cloned().chain(more).collect());
        }
        Shape::Text(format) => format.map(Check::Format).into_iter().collect(),
        Shape::Enum(_) => {
            let values = BTreeSet::from_iter(shapes.listed_values(id).unwrap_or_default());
            vec![Check::Among(values.into_iter().collect())]
        }
        Shape::Object { presence, .. } => presence.clone(),
        Shape::List { min, max, .. } => [("minItems", *min, 0), ("maxItems", *max, usize::MAX)]
            .into_iter()
            .filter(|(_, count, none)| count != none)
            .map(|(keyword, count, _)| Check::Count(keyword, count))
            .collect(),
        _ => Vec::new(),
    };
    (id, checks.into_iter().collect())
}

/// Whether whatever passed all of `old` passes all of `new`.
pub(super) fn imply(old: &BTreeSet<Check>, new: &BTreeSet<Check>) -> bool {
    new.iter().all(|new| old.iter().any(|old| implies(old, new)))
}

fn implies(old: &Check, new: &Check) -> bool {
    let is_lower = |keyword: &str| keyword.starts_with("min") || keyword == "exclusiveMinimum";
    match (old, new) {
        (Check::Count(a, old), Check::Count(b, new)) if a == b => {
            if is_lower(a) {
                new <= old
            } else {
                new >= old
            }
        }
        (Check::Limit(a, old), Check::Limit(b, new)) if a == b && *a != "multipleOf" => {
            let (old, new) = (scalars::number(old), scalars::number(new));
            if is_lower(a) { new <= old } else { new >= old }
        }
        (Check::Among(old), Check::Among(new)) => old.iter().all(|value| new.contains(value)),
        _ => old == new,
    }
}

/// The named members of an object or a map, and the shape of its others.
pub(super) fn members(shapes: &Shapes, id: Id) -> Option<(&[Field], Option<Id>)> {
    match &shapes[id] {
        Shape::Object { fields, extra, .. } => Some((fields, *extra)),
        Shape::Map(value) => Some((&[], Some(*value))),
        _ => None,
    }
}

/// Whether no value has the JSON type of both shapes.
fn are_apart((own, a): (&Shapes, Id), (other, b): (&Shapes, Id)) -> bool {
    let [a, b] =
        [own.json_type(a), other.json_type(b)].map(|types| types.replace("integer", "number"));
    a.split(" or ").all(|a| b.split(" or ").all(|b| a != b && a != "any" && b != "any"))
}

/// Compares the shapes of one version with those of another.
pub(super) struct Acceptance<'a> {
    old: &'a Shapes,
    new: &'a Shapes,
    /// What is known of each pair, for the question "the same?" or else "accepted?". A pair that is
    /// being compared is taken to hold, so that recursion ends.
    known: HashMap<(Id, Id, bool), bool>,
    /// The pairs that were found to hold, in order. Those after one that fails may have rested on it.
    held: Vec<(Id, Id, bool)>,
}

impl<'a> Acceptance<'a> {
    pub fn new(old: &'a Shapes, new: &'a Shapes) -> Self {
        Self { old, new, known: HashMap::new(), held: Vec::new() }
    }

    fn remembered(&mut self, key: (Id, Id, bool), find: fn(&mut Self, Id, Id) -> bool) -> bool {
        if let Some(known) = self.known.get(&key) {
            return *known;
        }
        let before = self.held.len();
        self.known.insert(key, true);
        self.held.push(key);
        let holds = find(self, key.0, key.1);
        if !holds {
            self.held.drain(before..).for_each(|key| _ = self.known.remove(&key));
            self.known.insert(key, false);
        }
        holds
    }

    /// Whether the two take the same values in the same way.
    pub fn is_same(&mut self, old: Id, new: Id) -> bool {
        self.remembered((old, new, true), |own, old, new| {
            let (before, after) = (own.old[old].children(), own.new[new].children());
            bare(&own.old[old]) == bare(&own.new[new])
                && before.into_iter().zip(after).all(|(old, new)| own.is_same(old, new))
        })
    }

    /// Whether `new` surely takes every value that `old` took.
    pub fn accepts(&mut self, old: Id, new: Id) -> bool {
        self.is_same(old, new) || self.remembered((old, new, false), Self::by_kind)
    }

    fn by_kind(&mut self, old: Id, new: Id) -> bool {
        let (shapes, later) = (self.old, self.new);
        match (&shapes[old], &later[new]) {
            (Shape::Never, _) | (_, Shape::Any) | (Shape::Null, Shape::Nullable(_)) => true,
            (Shape::Nullable(old), Shape::Nullable(new)) => self.accepts(*old, *new),
            (Shape::Union { variants, .. }, _) => {
                variants.iter().all(|old| self.accepts(*old, new))
            }
            (_, Shape::Nullable(new)) => self.accepts(old, *new),
            (_, Shape::Union { exclusive, variants }) => (0..variants.len()).any(|chosen| {
                let is_tagged =
                    later.fields(variants[chosen]).is_some() && later.tag(new).is_some();
                let is_apart = |other: usize| {
                    other == chosen || are_apart((shapes, old), (later, variants[other]))
                };
                (!exclusive || is_tagged || (0..variants.len()).all(is_apart))
                    && self.accepts(old, variants[chosen])
            }),
            _ => {
                let ((old_inner, before), (new_inner, after)) =
                    (constraints(shapes, old), constraints(later, new));
                let is_bare = (old_inner, new_inner) == (old, new);
                imply(&before, &after)
                    && if is_bare {
                        self.within(old, new)
                    } else {
                        self.unchecked(old_inner, new_inner)
                    }
            }
        }
    }

    /// As [`Self::accepts`], for shapes whose constraints have been compared.
    fn unchecked(&mut self, old: Id, new: Id) -> bool {
        self.within(old, new) || self.accepts(old, new)
    }

    fn within(&mut self, old: Id, new: Id) -> bool {
        let (shapes, later) = (self.old, self.new);
        if let Some(((before, old_extra), (after, new_extra))) =
            members(shapes, old).zip(members(later, new))
        {
            let named =
                |fields: &'a [Field], name: &str| fields.iter().find(|field| field.name == name);
            let mut pairs: Vec<_> = old_extra.map(|old| (old, new_extra)).into_iter().collect();
            pairs.extend(before.iter().map(|old| {
                (old.shape, named(after, &old.name).map(|new| new.shape).or(new_extra))
            }));
            pairs.extend(
                after
                    .iter()
                    .filter(|new| named(before, &new.name).is_none())
                    .filter_map(|new| Some((old_extra?, Some(new.shape)))),
            );
            return after.iter().all(|new| {
                !new.required || named(before, &new.name).is_some_and(|old| old.required)
            }) && pairs
                .into_iter()
                .all(|(old, new)| new.is_some_and(|new| self.accepts(old, new)));
        }
        match (&shapes[old], &later[new]) {
            (Shape::Text(_) | Shape::Enum(_), Shape::Text(_) | Shape::Enum(_))
            | (Shape::Decimal | Shape::Integer { .. }, Shape::Decimal)
            | (Shape::Bool, Shape::Bool) => true,
            (Shape::Integer { plain: was }, Shape::Integer { plain }) => *was || !plain,
            (Shape::List { item: old, .. }, Shape::List { item: new, .. }) => {
                self.accepts(*old, *new)
            }
            (Shape::Tuple(before), Shape::Tuple(after)) => {
                before.len() == after.len()
                    && before.iter().zip(after).all(|(old, new)| self.accepts(*old, *new))
            }
            _ => false,
        }
    }
}

/// A shape without what is within it, and without what only describes it.
fn bare(shape: &Shape) -> Shape {
    let mut shape = shape.clone();
    shape.children_mut().into_iter().for_each(|inner| *inner = 0);
    if let Shape::Object { fields, .. } = &mut shape {
        fields.iter_mut().for_each(|field| field.notes = Default::default());
    }
    shape
}
