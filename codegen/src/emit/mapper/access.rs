//! How generated functions reach a term: by its id, in `invoice` or the occurrence that they work on.

use std::collections::BTreeSet;

use super::layout;
use crate::{
    identifier,
    model::{Model, TermId},
    outline,
    path::{Condition, SIGNS},
    schema::shape::{Base, Id, Shape, Shapes},
    table::{Function, Test, When},
};

/// The variables that generated functions have for other things.
pub(super) const VARIABLES: [&str; 14] = [
    "invoice", "envelope", "source", "item", "items", "index", "others", "position", "prefix",
    "rest", "r", "w", "d", "judge",
];

/// Builds expressions for one function, and notes which variables they use.
pub(in crate::emit) struct Access<'a> {
    pub model: &'a Model,
    /// `None` stands for `invoice`.
    pub used: BTreeSet<Option<TermId>>,
}

/// The variable that holds an occurrence of a repeated group or term.
pub(in crate::emit) fn variable(model: &Model, scope: Option<TermId>) -> String {
    let Some(id) = scope else { return "invoice".to_owned() };
    let name = identifier::snake(&identifier::singular(&model[id].field));
    let mut outer = model
        .repeats(id)
        .into_iter()
        .filter(|other| *other != id)
        .map(|other| variable(model, Some(other)));
    if VARIABLES.contains(&name.as_str()) || outer.any(|other| other == name) {
        format!("own_{name}")
    } else {
        name
    }
}

/// The constant for a term or a group, such as `BT_27`.
pub(in crate::emit) fn id(id: TermId) -> String {
    id.to_string().replace('-', "_")
}

/// The constant for a term's value, or for a part of it.
pub(in crate::emit) fn slot(model: &Model, term: TermId, part: Option<&str>) -> String {
    match part.or(model[term].is_repeated().then_some("value")) {
        Some(part) => format!("{}_{}", id(term), identifier::snake(part).to_uppercase()),
        None => id(term),
    }
}

/// The innermost repeated group around a term or a group.
pub(in crate::emit) fn outer_scope(model: &Model, id: TermId) -> Option<TermId> {
    model.repeats(id).into_iter().rfind(|other| *other != id)
}

/// The Rust type of a scope's variable.
pub(in crate::emit) fn scope_type(model: &Model, scope: Option<TermId>) -> String {
    match scope.map(|id| &model[id]) {
        None => "terms::Invoice".to_owned(),
        Some(group) if group.id.is_group() => format!("terms::{}", group.rust),
        Some(term) if term.rust == "String" => "Option<String>".to_owned(),
        Some(term) => format!("Option<crate::{}>", term.rust),
    }
}

impl<'a> Access<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, used: BTreeSet::new() }
    }

    fn named(&mut self, scope: Option<TermId>) -> String {
        self.used.insert(scope);
        variable(self.model, scope)
    }

    /// The variable in which a term's value is.
    pub fn scope(&mut self, term: TermId) -> String {
        self.named(self.model.repeats(term).pop())
    }

    /// The variable in which a group, or the list of a repeated term, is.
    pub fn around(&mut self, id: TermId) -> String {
        self.named(outer_scope(self.model, id))
    }

    /// A closure's parameter for a scope, which is `_` unless it has been used since.
    pub fn parameter(&mut self, scope: Option<TermId>) -> String {
        if self.used.remove(&scope) { variable(self.model, scope) } else { "_".to_owned() }
    }

    /// An `Option` of a reference to a term's value.
    pub fn value(&mut self, term: TermId) -> String {
        format!("{}.of({})", slot(self.model, term, None), self.scope(term))
    }

    /// The slice of a repeated group's or term's occurrences.
    pub fn occurrences(&mut self, many: TermId) -> String {
        format!("{}.of({})", id(many), self.around(many))
    }

    fn test(&mut self, Test { term, among, negated }: &Test) -> String {
        let (value, not) = (self.value(*term), if *negated { "!" } else { "" });
        match (&among[..], SIGNS.iter().find(|sign| *among == [sign.0])) {
            (_, Some(sign)) => format!("{not}has_sign({value}, mapping::Sign::{})", sign.1),
            ([any], _) if any == "*" => {
                format!("{value}.is_{}()", if *negated { "none" } else { "some" })
            }
            _ if self.model[*term].rust == "Decimal" => {
                format!("{not}matches_number({value}, {})", layout::texts(among))
            }
            _ => format!("{not}matches({value}, {})", layout::texts(among)),
        }
    }

    pub fn condition(&mut self, when: &When) -> Option<String> {
        layout::all(&when.0.iter().map(|test| self.test(test)).collect::<Vec<_>>())
    }

    /// A call of one of `Implied`'s functions.
    pub fn implied(&mut self, function: Function, from: &[Vec<TermId>]) -> String {
        let mut argument = |terms: &Vec<TermId>| {
            terms
                .iter()
                .map(|id| self.value(*id))
                .reduce(|first, next| format!("{first}.or({next})"))
        };
        let arguments: Vec<_> = from.iter().filter_map(&mut argument).collect();
        format!("Implied::{}({})", identifier::snake(function.name), arguments.join(", "))
    }

    /// The test of a filter's condition on `item`, a value of this shape.
    pub fn filter(&mut self, shapes: &Shapes, shape: Id, condition: &Condition) -> String {
        let (value, shape) = member_of(shapes, "item", shape, &condition.path)
            .unwrap_or(("None::<&String>".to_owned(), shape));
        let patterns = layout::texts(&condition.patterns);
        match (self.model.term_in(condition), condition.sign) {
            (_, Some(sign)) => format!("has_sign({value}, mapping::Sign::{})", sign.1),
            (Some(term), _) => format!(
                "matches_term({value}, {}, {})",
                self.value(term),
                condition.patterns.contains(&String::new())
            ),
            _ if shapes.base(shape) == Some(Base::Decimal) => {
                format!("matches_number({value}, {patterns})")
            }
            _ => format!("matches({value}, {patterns})"),
        }
    }

    /// A function's parameters for the variables that it uses, and the arguments for them.
    pub fn parameters(&self, reference: &str) -> (Vec<String>, Vec<String>) {
        let each = self.used.iter().map(|scope| {
            let name = variable(self.model, *scope);
            (format!("{name}: {reference}{}", scope_type(self.model, *scope)), name)
        });
        each.unzip()
    }
}

/// An `Option` of a reference to what a path leads to from the variable `start`, and its shape.
fn member_of(shapes: &Shapes, start: &str, mut shape: Id, path: &[String]) -> Option<(String, Id)> {
    let (mut place, mut option) = (start.to_owned(), None::<String>);
    for (index, name) in
        path.iter().map(String::as_str).chain(shapes.is_xml.then_some("#text")).enumerate()
    {
        if index < path.len() && matches!(shapes[shape], Shape::Union { .. }) {
            return in_variants(
                shapes,
                &option.unwrap_or(format!("Some(&{place})")),
                shape,
                &path[index..],
            );
        }
        let fields = shapes.fields(shape);
        let field = fields
            .and_then(|fields| fields.iter().find(|field| field.local_name(shapes.is_xml) == name));
        let Some(inner) = field.map(|field| field.shape).or(shapes.other_members(shape)) else {
            if index < path.len() {
                return None;
            }
            break;
        };
        let is_nullable = matches!(shapes[inner], Shape::Nullable(_));
        let (step, depth) = match field {
            Some(field) if field.required && !is_nullable => (format!(".{}", field.rust), 0),
            Some(field) => (
                format!(".{}.as_ref()", field.rust),
                usize::from(!field.required) + usize::from(is_nullable),
            ),
            None => (
                format!("{}.get({name:?})", if fields.is_some() { ".extra" } else { "" }),
                1 + usize::from(is_nullable),
            ),
        };
        let flatten = if depth > 1 { ".and_then(Option::as_ref)" } else { "" };
        match (&option, depth) {
            (None, 0) => place += &step,
            (None, _) => option = Some(format!("{place}{step}{flatten}")),
            (Some(outer), 0) => option = Some(format!("{outer}.map(|part| &part{step})")),
            (Some(outer), _) => {
                option = Some(format!("{outer}.and_then(|part| part{step}){flatten}"))
            }
        }
        shape = shapes.non_null(inner);
    }
    Some((option.unwrap_or(format!("Some(&{place})")), shape))
}

/// As [`member_of`], from an `Option` of a union. Each variant has its own type there, so it gives text.
fn in_variants(shapes: &Shapes, option: &str, union: Id, path: &[String]) -> Option<(String, Id)> {
    let (variants, mut arms, mut shape) = (outline::fields_of(shapes, union), Vec::new(), None);
    for variant in variants.iter() {
        let rest = if path[0] == variant.name { &path[1..] } else { path };
        let Some((value, inner)) = member_of(shapes, "variant", variant.shape, rest) else {
            continue;
        };
        let text = match value.strip_prefix("Some(&").and_then(|place| place.strip_suffix(')')) {
            Some(place) => format!("Some(ToString::to_string(&{place}))"),
            None => format!("{value}.map(ToString::to_string)"),
        };
        arms.push(format!(
            "Some(super::super::types::{}::{}(variant)) => {text},",
            shapes.name(union),
            variant.rust
        ));
        shape = Some(inner);
    }
    arms.push("_ => None,".to_owned());
    Some((layout::block(&format!("match {option}"), &arms) + ".as_ref()", shape?))
}
