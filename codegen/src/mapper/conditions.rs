//! The tests in generated code: a row's conditions on terms, and a filter's conditions on fields.

use super::{
    terms::{Terms, id, in_mapping},
    writer,
};
use crate::{
    model::{TermId, ValueType},
    outline,
    path::{Condition, SIGNS, Sign},
    plan::{Claim, Reach},
    rust::{Expr, Home, Path, Pattern, Type, Variable, all, closure, none, some, text, texts, var},
    schema::shape::{Base, Id, Shape, Shapes},
    table::{Row, Test, When},
};

/// When a row of `[terms]` holds. Both directions get their test from here, so neither can forget a part.
pub(super) struct RowCondition<'a> {
    terms: Terms<'a>,
    when: Option<Expr>,
    beside: Option<TermId>,
}

impl<'a> RowCondition<'a> {
    pub fn of(terms: Terms<'a>, row: &Row) -> Self {
        Self { terms, when: terms.condition(&row.when), beside: row.beside }
    }

    /// On reading, `beside` asks whether the other term has been read.
    pub fn on_reading(self) -> Option<Expr> {
        let beside = self.beside.map(|other| self.terms.value(other).method("is_some", []));
        all(self.when.into_iter().chain(beside))
    }

    /// On writing, `beside` asks whether the other term has been written.
    pub fn on_writing(self) -> Option<Expr> {
        let beside = self.beside.map(|other| writer("has_placed", [self.terms.slot(other, None)]));
        all(self.when.into_iter().chain(beside))
    }
}

/// A call of one of the runtime's tests, such as `matches`.
pub(super) fn runtime_test(name: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::from(Path::new(Home::Mapping, [name])).call(arguments)
}

pub(super) fn has_sign(value: Expr, variant: &str) -> Expr {
    runtime_test("has_sign", [value, in_mapping(["Sign", variant]).into()])
}

fn matches(value: Expr, patterns: &[String], is_number: bool) -> Expr {
    runtime_test(if is_number { "matches_number" } else { "matches" }, [value, texts(patterns)])
}

impl Terms<'_> {
    pub(super) fn test(self, Test { term, part, among, negated }: &Test) -> Expr {
        let value = self.part_value(*term, *part);
        match (&among[..], SIGNS.iter().find(|Sign(written, _)| *among == [*written])) {
            (_, Some(Sign(_, variant))) => has_sign(value, variant).negated_if(*negated),
            ([any], _) if any == "*" => {
                value.method(if *negated { "is_none" } else { "is_some" }, [])
            }
            _ => matches(value, among, self.0[*term].is_plain(ValueType::Decimal))
                .negated_if(*negated),
        }
    }

    /// The test of `when` and `unless`, unless it always holds.
    pub(super) fn condition(self, when: &When) -> Option<Expr> {
        all(when.0.iter().map(|test| self.test(test)))
    }

    /// The test of a claim's `write-when` and `write-unless`, unless it always holds.
    pub(super) fn write_condition(self, claim: &Claim) -> Option<Expr> {
        let condition = self.condition(&claim.row.write_when)?;
        let Reach::Shared(group) = claim.reach else { return Some(condition) };
        if claim.row.write_when.terms().all(|term| !self.0.repeats(term).contains(&group)) {
            return Some(condition);
        }
        let test = closure([self.variable(Some(group))], vec![condition.value()]);
        Some(self.holder(claim, group).method("is_some_and", [test]))
    }

    /// An `Option` of a reference to the value that a claim's field holds.
    pub(super) fn claimed_value(self, claim: &Claim) -> Expr {
        match claim.reach {
            Reach::Shared(group) => {
                self.holder(claim, group).method("and_then", [id(claim.term).field("get")])
            }
            Reach::Direct | Reach::Outer | Reach::Exemption(_) => self.value(claim.term),
        }
    }

    /// An `Option` of the first occurrence of `group` that has a claim's term.
    fn holder(self, claim: &Claim, group: TermId) -> Expr {
        id(claim.term).method("holder", [self.occurrences(group)])
    }

    /// The test of a filter's condition on `item`, a value of this shape.
    pub(super) fn filter(self, shapes: &Shapes, shape: Id, condition: &Condition) -> Expr {
        let absent =
            || Path::prelude("None").with([Type::new(Home::InScope, ["String"]).borrowed()]).into();
        let (value, shape) = match member_of(shapes, var("item"), shape, &condition.path) {
            Some((reached, shape)) => (reached.into_option(), shape),
            None => (absent(), shape),
        };
        match (self.0.term_in(condition), condition.sign) {
            (_, Some(Sign(_, variant))) => has_sign(value, variant),
            (Some(term), _) => {
                let takes_absent = Expr::Bool(condition.patterns.contains(&String::new()));
                runtime_test("matches_term", [value, self.value(term), takes_absent])
            }
            _ => matches(value, &condition.patterns, shapes.base(shape) == Some(Base::Decimal)),
        }
    }
}

/// A value that a filter's path has led to.
enum Reached {
    /// It is always there, at this place.
    Always(Expr),
    /// An `Option` of a reference to it.
    Maybe(Expr),
}

impl Reached {
    fn into_option(self) -> Expr {
        match self {
            Self::Always(place) => some(place.borrowed()),
            Self::Maybe(option) => option,
        }
    }

    /// Goes on to a part of the value. `go` gives the part, in as many `Option`s as `options` says.
    fn then(self, options: usize, go: impl Fn(Expr) -> Expr) -> Self {
        let with_part = |body: Expr| [closure([Variable::named("part")], vec![body.value()])];
        let option = match (self, options) {
            (Self::Always(place), 0) => return Self::Always(go(place)),
            (Self::Always(place), _) => go(place),
            (Self::Maybe(outer), 0) => outer.method("map", with_part(go(var("part")).borrowed())),
            (Self::Maybe(outer), _) => outer.method("and_then", with_part(go(var("part")))),
        };
        let as_ref = Path::new(Home::InScope, ["Option", "as_ref"]);
        Self::Maybe(if options > 1 { option.method("and_then", [as_ref.into()]) } else { option })
    }
}

/// What `path` leads to from the value `start`, and its shape. In XML that is the element's text.
fn member_of(
    shapes: &Shapes,
    start: Expr,
    mut shape: Id,
    path: &[String],
) -> Option<(Reached, Id)> {
    let mut reached = Reached::Always(start);
    for (index, name) in
        path.iter().map(String::as_str).chain(shapes.is_xml.then_some("#text")).enumerate()
    {
        let is_in_path = index < path.len();
        if is_in_path && matches!(shapes[shape], Shape::Union { .. }) {
            return in_variants(shapes, reached.into_option(), shape, &path[index..]);
        }
        let fields = shapes.fields(shape);
        let field =
            fields.into_iter().flatten().find(|field| field.local_name(shapes.is_xml) == name);
        let Some(inner) = field.map(|field| field.shape).or(shapes.other_members(shape)) else {
            return (!is_in_path).then_some((reached, shape));
        };
        let nullable = usize::from(matches!(shapes[inner], Shape::Nullable(_)));
        reached = match field {
            Some(field) if field.required && nullable == 0 => {
                reached.then(0, |value| value.field(&field.rust))
            }
            Some(field) => reached.then(usize::from(!field.required) + nullable, |value| {
                value.field(&field.rust).method("as_ref", [])
            }),
            None => reached.then(1 + nullable, |value| {
                let map = if fields.is_some() { value.field("extra") } else { value };
                map.method("get", [text(name)])
            }),
        };
        shape = shapes.non_null(inner);
    }
    Some((reached, shape))
}

/// As [`member_of`], from an `Option` of a union. The member has another type in each variant, so it is given as text.
fn in_variants(shapes: &Shapes, option: Expr, union: Id, path: &[String]) -> Option<(Reached, Id)> {
    let to_string = || Expr::from(Path::new(Home::InScope, ["ToString", "to_string"]));
    let (mut arms, mut shape) = (Vec::new(), None);
    for variant in outline::fields_of(shapes, union).iter() {
        let rest = if path[0] == variant.name { &path[1..] } else { path };
        let Some((reached, inner)) = member_of(shapes, var("variant"), variant.shape, rest) else {
            continue;
        };
        let value = match reached {
            Reached::Always(place) => some(to_string().call([place.borrowed()])),
            Reached::Maybe(option) => option.method("map", [to_string()]),
        };
        let pattern = Pattern::Variant(
            shapes.rust_path(union).join(&variant.rust),
            Pattern::named("variant").into(),
        );
        arms.push((Pattern::some(pattern), vec![value.value()]));
        shape = Some(inner);
    }
    arms.push((Pattern::Ignored, vec![none().value()]));
    Some((Reached::Maybe(Expr::Match(option.into(), arms).method("as_ref", [])), shape?))
}
