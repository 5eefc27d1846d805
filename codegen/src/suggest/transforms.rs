//! Suggests a row's `transform`, from the field's type and from what the schema says about it.

use crate::{
    model::{Term, ValueType},
    outline::Spot,
    schema::shape::{Base, Shape, Shapes},
};

/// A transform's name, and a sentence that says why it is suggested, unless that is obvious.
type Choice = (&'static str, &'static str);

/// `has_wrapped_dates` says whether any field of the document [`is_wrapped_date`].
pub(super) fn of(
    shapes: &Shapes,
    leaf: &Spot,
    term: &Term,
    has_wrapped_dates: bool,
) -> Option<Choice> {
    let is_integer = shapes.base(leaf.shape) == Some(Base::Integer);
    match term.value_type()? {
        ValueType::Date => of_date(shapes, leaf, has_wrapped_dates),
        ValueType::String if is_integer => Some(("integer", "")),
        ValueType::Decimal if is_integer && matches!(&term.data_type[..], "amount" | "price") => {
            Some(("minor-units", "An integer amount is likely in the currency's minor unit."))
        }
        _ => None,
    }
}

fn of_date(shapes: &Shapes, leaf: &Spot, has_wrapped_dates: bool) -> Option<Choice> {
    match &shapes[leaf.shape] {
        Shape::Text(Some(format)) if format.keyword == "date" => return None,
        Shape::Text(Some(format)) if format.keyword == "date-time" => {
            return Some(("date-time", ""));
        }
        _ => {}
    }
    let (said, notes) = (said_of(leaf), &leaf.field.notes);
    let is_count = shapes.base(leaf.shape) == Some(Base::Integer)
        || said.contains("unix")
        || said.contains("epoch");
    // Until the year 5000, a count of seconds has fewer than 12 digits.
    let is_in_milliseconds = said.contains("milli")
        || said.split(|c: char| !c.is_ascii_alphabetic()).any(|word| word == "ms")
        || example_digits(leaf) >= 12;
    Some(if is_wrapped_date(leaf) {
        ("unix-milliseconds", "The schema shows it as /Date(…)/.")
    } else if is_count && is_in_milliseconds {
        ("unix-milliseconds", "It is likely in milliseconds since 1970.")
    } else if is_count {
        ("unix-seconds", "It is likely in seconds since 1970.")
    } else if has_wrapped_dates && notes.example.is_none() && notes.format.is_none() {
        (
            "unix-milliseconds",
            "The schema shows other dates as /Date(…)/. If this one is not, use \"date\".",
        )
    } else {
        ("date", "")
    })
}

/// Whether the schema describes or shows a field's value as `/Date(1769817600000)/`.
pub(super) fn is_wrapped_date(leaf: &Spot) -> bool {
    let notes = &leaf.field.notes;
    [&notes.description, &notes.example].into_iter().flatten().any(|text| text.contains("/Date("))
}

/// Whether an integer may be a time since 1970, and is neither a number of days nor like 20260131.
pub(super) fn may_be_unix_time(leaf: &Spot) -> bool {
    let said = said_of(leaf);
    let is_stated = said.contains("unix") || said.contains("epoch");
    let is_other = leaf.field.name.to_lowercase().contains("day")
        || said.contains("yyyy")
        || (1..=8).contains(&example_digits(leaf));
    is_stated || !is_other
}

/// A field's format and description, in lower case.
fn said_of(leaf: &Spot) -> String {
    let notes = &leaf.field.notes;
    let texts = [&notes.format, &notes.description].map(|text| text.as_deref().unwrap_or_default());
    texts.join(" ").to_lowercase()
}

fn example_digits(leaf: &Spot) -> usize {
    let example = leaf.field.notes.example.as_deref().unwrap_or_default();
    example.bytes().filter(u8::is_ascii_digit).count()
}
