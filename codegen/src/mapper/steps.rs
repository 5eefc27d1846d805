//! What both directions know of a scalar field: its claims, and the steps between it and its term.

use termwise_runtime::Impact;

use super::{
    Direction,
    terms::{id, in_mapping},
};
use crate::{
    identifier,
    model::{Term, ValueType},
    path::is_literal,
    plan::{Claim, Node},
    rust::{Expr, Home, Path, Step, none, some, step, text, texts},
    schema::shape::{Base, Id, Shape, Shapes},
    table::{Form, Row, Transform, Unit},
};

/// The name of the static for a code table.
pub(crate) fn codes_name(table: &str) -> String {
    identifier::snake(table).to_uppercase()
}

/// A reference to a code table.
pub(super) fn codes(table: &str) -> Expr {
    Expr::from(Path::new(Home::Format, ["codes", &codes_name(table)])).borrowed()
}

/// The impact that a row states, as an `Option`.
pub(super) fn stated(impact: Option<Impact>) -> Expr {
    let variant = |impact: Impact| {
        Path::new(Home::InScope, ["crate", "Impact", &identifier::pascal(&impact.to_string())])
    };
    impact.map_or(none(), |impact| some(variant(impact).into()))
}

pub(super) fn form(form: &Form) -> Expr {
    Expr::from(in_mapping(["Form"])).call([texts(&form.around)])
}

/// One of the runtime's kinds of prefix, such as `Prefix::Hash`.
pub(super) fn prefix(kind: &str) -> Expr {
    Path::new(Home::Mapping, ["Prefix", kind]).into()
}

/// The step that reports a value as assumed, if the row is unconfirmed.
pub(super) fn assumption(row: &Row) -> Option<Step> {
    row.unconfirmed.as_ref().map(|reason| step("assume", [text(reason)]))
}

/// The steps between a field of this shape and its term. Writing takes those of reading
/// backwards, except that a date may get a time of day.
pub(super) fn conversions(
    shapes: &Shapes,
    shape: Id,
    term: &Term,
    row: &Row,
    direction: Direction,
) -> Vec<Step> {
    let plain = |name: &str| Some(step(name, []));
    // A code table takes and gives the field's word as a text, whatever the term's type is.
    let value_type = if row.codes.is_some() { Some(ValueType::String) } else { term.value_type() };
    let by_field = match (shapes.base(shape), value_type) {
        _ if shapes[shape] == Shape::Any => plain("text"),
        (Some(Base::Integer), Some(ValueType::String)) => plain("integer"),
        (Some(Base::Integer), _) => plain("whole"),
        (Some(Base::Bool), Some(ValueType::String)) => plain("boolean"),
        _ => None,
    };
    let by_form = row
        .form
        .as_ref()
        .filter(|whole| whole.around.len() == 2)
        .map(|whole| step("form", [form(whole)]));
    let is_text = matches!(shapes.base(shape), None | Some(Base::Text));
    let timestamp = match row.transform {
        Some(Transform::UnixSeconds) => plain("unix_seconds"),
        Some(Transform::UnixMilliseconds) => plain("unix_milliseconds"),
        _ => None,
    };
    // XML Schema's dates, and the texts that have a `format`, never have the form `/Date(…)/`.
    let may_be_wrapped = !shapes.is_xml && !matches!(shapes[shape], Shape::Text(Some(_)));
    let by_term = match (value_type, &row.date_form, row.transform, direction) {
        (Some(ValueType::Decimal), ..) if is_text => plain("number"),
        (.., Direction::Write) if timestamp.is_some() && is_text => plain("number"),
        _ if timestamp.is_some() => None,
        (Some(ValueType::Date), Some(pattern), ..) => Some(step("date_as", [text(pattern)])),
        (Some(ValueType::Date), _, Some(Transform::DateTime), Direction::Write) => {
            plain("date_time")
        }
        (Some(ValueType::Date), _, Some(Transform::DateNoon), Direction::Write) => {
            plain("date_noon")
        }
        (Some(ValueType::Date), _, Some(_), Direction::Read) if may_be_wrapped => {
            plain("date_or_timestamp")
        }
        (Some(ValueType::Date), ..) => plain("date"),
        _ => None,
    };
    let scale = match row.transform {
        Some(Transform::Fraction) => plain("fraction"),
        Some(Transform::Cents) => plain("cents"),
        Some(Transform::LowerCase) => plain("lower_case"),
        Some(Transform::MinorUnits) => Some(step("minor_units", term.currency().map(id))),
        _ => None,
    };
    let sign = if row.negate { plain("negate") } else { None };
    let mut steps: Vec<_> =
        [by_field, by_form, by_term, timestamp, scale, sign].into_iter().flatten().collect();
    if direction == Direction::Write {
        steps.reverse();
    }
    steps
}

/// The row by which a field that restates a term is converted.
pub(super) fn restating_row(unit: Unit) -> Row {
    Row { transform: (unit == Unit::Minor).then_some(Transform::MinorUnits), ..Row::default() }
}

/// A field's claims, by what they take of its value.
#[derive(Default)]
pub(super) struct Claims<'a> {
    /// The claim on the value's prefix, with the runtime's name for the kind of prefix.
    pub prefix: Option<(&'a Claim, &'static str)>,
    /// The pieces of a form, in their order.
    pub pieces: Vec<&'a Claim>,
    pub copies: Vec<&'a Claim>,
    /// The claim on a value that the field's other claim, or its role, has no use for.
    pub leftover: Option<&'a Claim>,
    /// Only one of these holds at a time. Those with a condition come first.
    pub others: Vec<&'a Claim>,
}

impl<'a> Claims<'a> {
    pub fn of(node: &'a Node) -> Self {
        let mut claims = Self::default();
        for claim in &node.claims {
            match claim.row.transform {
                _ if claim.row.copy => claims.copies.push(claim),
                _ if claim.row.leftover => claims.leftover = Some(claim),
                _ if claim.shared_form().is_some() => claims.pieces.push(claim),
                Some(Transform::Prefix(kind)) => claims.prefix = Some((claim, kind)),
                _ => claims.others.push(claim),
            }
        }
        claims.pieces.sort_by_key(|claim| claim.shared_form().map(|form| form.own));
        claims.others.sort_by_key(|claim| !claim.is_conditional());
        claims
    }
}

/// What follows the country, if one of a filter's patterns is a scheme such as `NL:VAT`.
pub(super) fn country_suffix(patterns: &[String]) -> Option<&str> {
    patterns.iter().filter(|pattern| is_literal(pattern)).find_map(|pattern| {
        let (country, suffix) = pattern.split_at_checked(2)?;
        let is_country = country.bytes().all(|byte| byte.is_ascii_uppercase());
        (is_country && suffix.starts_with([':', '_', '-'])).then_some(suffix)
    })
}
