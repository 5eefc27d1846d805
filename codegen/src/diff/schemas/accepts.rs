//! Whether a new shape takes every value that an old one took. Where that is unsure, it does not.
//!
//! There is one exception. An object that was open to any member may name a new optional one,
//! although an old document could have had another value under that name.

use std::collections::{BTreeSet, HashMap};

use termwise_runtime::{Decimal, strict::check};

use super::{
    apart::{are_apart, is_for_text},
    conditions::is_as_lenient,
};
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
        (Check::Among(old), new) if is_for_text(new) => old.iter().all(|value| {
            serde_json::from_str(value).is_ok_and(|text: String| scalars::passes(&text, new))
        }),
        (Check::Limit("multipleOf", old), Check::Limit("multipleOf", new)) => {
            old.parse::<Decimal>().is_ok_and(|old| check::multiple_of(old, new).is_ok())
        }
        (Check::Condition(old), Check::Condition(new)) => is_as_lenient(old.json(), new.json()),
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

/// Compares the shapes of one version with those of another.
pub(super) struct Acceptance<'a> {
    old: &'a Shapes,
    new: &'a Shapes,
    /// What is known of each pair, for the question "the same?" or else "accepted?". A pair that is
    /// being compared is taken to hold, so that recursion ends.
    known: HashMap<(Id, Id, bool), bool>,
    /// The pairs that were found to hold, in order. Those after one that fails may have rested on it.
    held: Vec<(Id, Id, bool)>,
    /// The comparison of the new shapes with the old ones. That one has none, and makes no exception.
    backwards: Option<Box<Self>>,
}

impl<'a> Acceptance<'a> {
    pub fn new(old: &'a Shapes, new: &'a Shapes) -> Self {
        let between =
            |old, new| Self { old, new, known: HashMap::new(), held: Vec::new(), backwards: None };
        Self { backwards: Some(Box::new(between(new, old))), ..between(old, new) }
    }

    /// Whether no value fits both shapes.
    pub fn are_apart(&self, old: Id, new: Id) -> bool {
        are_apart((self.old, old), (self.new, new))
    }

    /// Whether the union `new` may refuse an old value that its variant `chosen` takes, because it is
    /// a `oneOf` and another variant takes the value too. The old shape is given with the position
    /// of the value's variant, if it is a union.
    pub fn has_rival(
        &mut self,
        (old, variant): (Id, Option<usize>),
        (new, chosen): (Id, usize),
    ) -> bool {
        let (shapes, later) = (self.old, self.new);
        let Shape::Union { exclusive: true, variants } = &later[new] else { return false };
        let own = variant.map_or(old, |position| shapes[old].children()[position]);
        // A value of an old `oneOf` fitted none of the other variants, so it fits nothing narrower.
        let mut excluded = Vec::new();
        if let (Shape::Union { exclusive: true, variants }, Some(position)) =
            (&shapes[old], variant)
        {
            excluded = [&variants[..position], &variants[position + 1..]].concat();
        }
        let mut others = variants.iter().enumerate().filter(|(position, _)| *position != chosen);
        others.any(|(_, other)| {
            !self.are_apart(own, *other)
                && !excluded.iter().any(|was| self.is_narrower(*was, *other))
        })
    }

    /// Whether `old` surely took every value that `new` takes.
    fn is_narrower(&mut self, old: Id, new: Id) -> bool {
        self.is_same(old, new) || self.backwards.as_mut().is_some_and(|back| back.accepts(new, old))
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
            let (was, is) = (in_order(&own.old[old]), in_order(&own.new[new]));
            let (before, after) = (was.children(), is.children());
            bare(was) == bare(is)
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
            (Shape::Union { variants: before, .. }, Shape::Union { variants: after, .. }) => {
                before.iter().enumerate().all(|(position, was)| {
                    self.accepts(*was, new)
                        || after.iter().enumerate().any(|(chosen, is)| {
                            self.accepts(*was, *is)
                                && !self.has_rival((old, Some(position)), (new, chosen))
                        })
                })
            }
            (Shape::Union { .. }, Shape::Nullable(new)) if self.accepts(old, *new) => true,
            (Shape::Union { variants, .. }, _) => {
                variants.iter().all(|old| self.accepts(*old, new))
            }
            (_, Shape::Nullable(new)) => self.accepts(old, *new),
            (_, Shape::Union { variants, .. }) => {
                variants.iter().enumerate().any(|(chosen, is)| {
                    self.accepts(old, *is) && !self.has_rival((old, None), (new, chosen))
                })
            }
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
            let binding_extra =
                old_extra.filter(|id| shapes[*id] != Shape::Any || self.backwards.is_none());
            pairs.extend(
                after
                    .iter()
                    .filter(|new| named(before, &new.name).is_none())
                    .filter_map(|new| Some((binding_extra?, Some(new.shape)))),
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

/// A shape with its members or values sorted.
fn in_order(shape: &Shape) -> Shape {
    let mut shape = shape.clone();
    match &mut shape {
        Shape::Object { fields, .. } => fields.sort_by(|a, b| a.name.cmp(&b.name)),
        Shape::Enum(values) => values.sort(),
        _ => {}
    }
    shape
}

/// A shape without what is within it, and without what only describes it.
fn bare(mut shape: Shape) -> Shape {
    shape.children_mut().into_iter().for_each(|inner| *inner = 0);
    if let Shape::Object { fields, .. } = &mut shape {
        for field in fields {
            (field.notes, field.rust, field.boxed) = Default::default();
        }
    }
    shape
}
