//! Says which values a field of `make!` takes, and converts them.
//!
//! `T` is the field's type. `L` is the code list that it has: an enum of codes, [`OtherList`] or
//! [`AnyList`].

use std::borrow::Cow;

use super::{Strict, check, union};
use crate::{Decimal, Integer, List, Violation};

/// The list of a field that may hold any code.
#[derive(Debug)]
pub enum AnyList {}

/// The list of a field whose codes have no enum, such as a currency.
#[derive(Debug)]
pub enum OtherList {}

/// A list that has the codes of the enum `C`.
pub trait HasCodes<C> {}

impl<C> HasCodes<C> for AnyList {}

/// A value that a field takes as a whole.
///
/// An `Option` or a `Vec` must have only one way to fit a field here. That lets the compiler infer
/// the type of `None`, `vec![]` or `Some(2.into())`. Their other conversions are in [`FromItems`].
#[diagnostic::on_unimplemented(message = "this field is of type `{T}`, and takes no `{Self}`")]
pub trait Fits<T, L> {
    /// The field's value.
    fn fit(self) -> Result<T, Violation>;
}

macro_rules! fits {
    ($([$($generics:tt)*] $value:ty => $field:ty: $convert:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<L, $($generics)*> Fits<$field, L> for $value {
            fn fit(self) -> Result<$field, Violation> {
                $convert(self)
            }
        }
    )*};
}

fits! {
    [T] T => T: Ok;
    [T] T => Option<T>: |value| Ok(Some(value));
    [T] T => Option<Option<T>>: |value| Ok(Some(Some(value)));
    [T] T => Box<T>: |value| Ok(Box::new(value));
    [T] T => Option<Box<T>>: |value| Ok(Some(Box::new(value)));
    [T, const MIN: usize, const MAX: usize] Vec<T> => List<T, MIN, MAX>: List::new;
    [T, const MIN: usize, const MAX: usize] Vec<T> => Option<List<T, MIN, MAX>>: |items| List::new(items).map(Some);
    [T: Text] &str => T: T::from_text;
    [T: Text] &String => T: |text: &String| T::from_text(text.as_str());
    [T: Text] Cow<'_, str> => T: |text: Cow<'_, str>| T::from_text(&text);
    [T: Parsed] String => T: |text: String| T::from_text(&text);
    [T: CheckedNumber] Decimal => T: number;
    [T: CheckedNumber, const PLAIN: bool] Integer<PLAIN> => T: number;
}

/// Reads a number as a document's is read, so that a union takes it as a number and not as text.
fn number<T: Numeric>(value: impl ToString) -> Result<T, Violation> {
    union::parse(&value.to_string())
}

/// A number that [`make!`](crate::make) takes for a numeric field: an integer, a [`Decimal`], or a
/// text such as `"10.50"`. A float is none, as it cannot hold `0.10` exactly.
///
/// The compiler names this trait when it refuses a float. Implementing it has no effect.
#[diagnostic::on_unimplemented(
    message = "a float cannot be an exact number",
    label = "write the number as text, such as \"10.50\", or give a `Decimal`"
)]
pub trait ExactNumber {}

#[diagnostic::do_not_recommend]
impl ExactNumber for Decimal {}

#[diagnostic::do_not_recommend]
impl ExactNumber for &str {}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        fits!([T: Numeric] $integer => T: number;);

        #[diagnostic::do_not_recommend]
        impl ExactNumber for $integer {}
    )*};
}

integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// A float, or an `Option` of one.
pub trait Float {}

impl Float for f32 {}
impl Float for f64 {}
impl<F: Float> Float for Option<F> {}

/// A field's type that is made from a text.
pub trait Text: Sized {
    /// Parses the text, and checks its constraints.
    fn from_text(text: &str) -> Result<Self, Violation>;
}

/// A [`Text`] other than `String`, for which a `String` must be parsed too.
pub trait Parsed: Text {}

/// A field's type that is made from an integer.
pub trait Numeric: Strict {}

/// A [`Numeric`] type other than `Decimal` and `Integer`, which is also made from those.
pub trait CheckedNumber: Numeric {}

impl<T: Text> Text for Option<T> {
    fn from_text(text: &str) -> Result<Self, Violation> {
        T::from_text(text).map(Some)
    }
}

impl<T: Parsed> Parsed for Option<T> {}
impl<T: Numeric> Numeric for Option<T> {}
impl<T: CheckedNumber> CheckedNumber for Option<T> {}

impl Numeric for Decimal {}
impl<const PLAIN: bool> Numeric for Integer<PLAIN> {}

impl Text for String {
    fn from_text(text: &str) -> Result<Self, Violation> {
        Ok(text.to_owned())
    }
}

impl Text for crate::Identifier {
    fn from_text(text: &str) -> Result<Self, Violation> {
        Ok(text.into())
    }
}

impl Parsed for crate::Identifier {}

impl<const PLAIN: bool> Text for Integer<PLAIN> {
    fn from_text(text: &str) -> Result<Self, Violation> {
        check::parse(text)
    }
}

impl<const PLAIN: bool> Parsed for Integer<PLAIN> {}

/// Lets `make!` take a text for each of these types, by its `FromStr`.
#[doc(hidden)]
#[macro_export]
macro_rules! made_from_text {
    ($($name:ty),+) => {$(
        impl $crate::strict::fits::Text for $name {
            fn from_text(text: &str) -> Result<Self, $crate::Violation> {
                text.parse()
            }
        }

        impl $crate::strict::fits::Parsed for $name {}
    )+};
}

made_from_text!(
    crate::Base64,
    crate::Date,
    crate::DateTime,
    crate::Decimal,
    crate::Duration,
    crate::Email,
    crate::Hostname,
    crate::Ipv4,
    crate::Ipv6,
    crate::Time,
    crate::Uri,
    crate::UriReference,
    crate::Uuid
);

/// A field's type that is made from the `Option`, `Vec` or array `V`, by fitting each item.
pub trait FromItems<V, L>: Sized {
    /// Converts the items, and checks their number.
    fn from_items(items: V) -> Result<Self, Violation>;
}

impl<T, V: Fits<T, L>, L> FromItems<Option<V>, L> for Option<T> {
    fn from_items(item: Option<V>) -> Result<Self, Violation> {
        item.map(V::fit).transpose()
    }
}

impl<T, V: Fits<T, L>, L> FromItems<Vec<V>, L> for Vec<T> {
    fn from_items(items: Vec<V>) -> Result<Self, Violation> {
        let fit = |(index, item): (usize, V)| {
            item.fit().map_err(|cause| Violation::new(format!("item {index}: {cause}")))
        };
        items.into_iter().enumerate().map(fit).collect()
    }
}

impl<T, V: Fits<T, L>, L, const N: usize> FromItems<[V; N], L> for Vec<T> {
    fn from_items(items: [V; N]) -> Result<Self, Violation> {
        <Self as FromItems<Vec<V>, L>>::from_items(items.into())
    }
}

impl<T, V, L, const MIN: usize, const MAX: usize> FromItems<V, L> for List<T, MIN, MAX>
where
    Vec<T>: FromItems<V, L>,
{
    fn from_items(items: V) -> Result<Self, Violation> {
        Self::new(<Vec<T> as FromItems<V, L>>::from_items(items)?)
    }
}
