//! What both directions know of a leaf: its claims, and the steps between its field and its term.

use super::layout;
use crate::{
    identifier,
    path::is_literal,
    plan::{Claim, Node},
    schema::shape::{Base, Id, Shape, Shapes},
    table::{Form, Row, Transform},
};

/// The constant for a code table.
pub(in crate::emit) fn codes_name(table: &str) -> String {
    identifier::snake(table).to_uppercase()
}

/// The impact that a row states, as an `Option`.
pub(super) fn stated(impact: Option<termwise_runtime::Impact>) -> String {
    impact.map_or("None".to_owned(), |impact| format!("Some(crate::Impact::{impact:?})"))
}

pub(super) fn form(form: &Form) -> String {
    format!("mapping::Form({})", layout::texts(&form.around))
}

/// The steps from a field of this shape to a term of the type `rust`, in the order of reading.
/// Writing takes the same backwards, but that a date may get a time.
pub(super) fn conversions(
    shapes: &Shapes,
    shape: Id,
    rust: &str,
    row: &Row,
    is_writing: bool,
) -> Vec<String> {
    let by_field = match (shapes.base(shape), rust) {
        _ if shapes[shape] == Shape::Any => Some(".text()"),
        (Some(Base::Integer), "String") => Some(".integer()"),
        (Some(Base::Integer), _) => Some(".whole()"),
        _ => None,
    };
    let own_form = row
        .form
        .as_ref()
        .filter(|form| form.around.len() == 2)
        .map(|own| format!(".form({})", form(own)));
    let by_term = match (rust, &row.date_form, row.transform) {
        ("Decimal", ..) if matches!(shapes.base(shape), None | Some(Base::Text)) => {
            Some(".number()".to_owned())
        }
        ("Date", Some(pattern), _) => Some(format!(".date_as({pattern:?})")),
        ("Date", _, Some(Transform::DateTime)) if is_writing => Some(".date_time()".to_owned()),
        ("Date", _, Some(Transform::DateNoon)) if is_writing => Some(".date_noon()".to_owned()),
        ("Date", ..) => Some(".date()".to_owned()),
        _ => None,
    };
    let scale = match row.transform {
        Some(Transform::Fraction) => Some(".fraction()"),
        Some(Transform::Cents) => Some(".cents()"),
        _ => None,
    };
    let fixed = |step: Option<&str>| step.map(str::to_owned);
    [fixed(by_field), own_form, by_term, fixed(scale), fixed(row.negate.then_some(".negate()"))]
        .into_iter()
        .flatten()
        .collect()
}

/// A leaf's claims, by what they take of its value.
pub(super) struct Claims<'a> {
    /// With the runtime's name for the kind of prefix.
    pub prefix: Option<(&'a Claim, &'static str)>,
    /// The pieces of a form, in their order.
    pub pieces: Vec<&'a Claim>,
    pub copies: Vec<&'a Claim>,
    /// Of these one holds at a time. Those with a condition come first.
    pub others: Vec<&'a Claim>,
}

impl<'a> Claims<'a> {
    pub fn of(node: &'a Node) -> Self {
        let mut claims =
            Self { prefix: None, pieces: Vec::new(), copies: Vec::new(), others: Vec::new() };
        for claim in &node.claims {
            match claim.row.transform {
                _ if claim.row.copy => claims.copies.push(claim),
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
        (country.bytes().all(|byte| byte.is_ascii_uppercase())
            && suffix.starts_with([':', '_', '-']))
        .then_some(suffix)
    })
}
