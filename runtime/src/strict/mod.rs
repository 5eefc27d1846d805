//! Provides what generated types call to read and write exactly what their schema allows.

pub mod check;
mod codes;
pub mod condition;
pub mod de;
pub mod draft;
pub mod fits;
mod foreign;
mod layout;
pub mod lenient;
mod macros;
#[cfg(feature = "patterns")]
pub mod pattern;
#[cfg(not(feature = "patterns"))]
#[path = "pattern/disabled.rs"]
mod pattern;
pub mod pointer;
pub mod raw;
pub mod ser;
pub mod setter;
pub mod stored;
pub mod union;

pub use layout::{Layout, Member, Strict};
pub use serde;

use crate::{Date, Decimal, Integer, Json, List, Map, Violation};

/// The constraints of a checked newtype.
pub trait Constrained<T: ?Sized> {
    /// Whether the schema allows `value`.
    fn check(value: &T) -> Result<(), Violation>;
}

/// A type that adds constraints to a base type, such as `Email` to `String`. Mappers use the base
/// type.
pub trait Holds: Sized {
    /// The type without the constraints.
    type Base;

    /// Drops the constraints.
    fn into_base(self) -> Self::Base;

    /// Checks the constraints.
    fn from_base(base: Self::Base) -> Result<Self, Violation>;
}

macro_rules! holds {
    ($([$($generics:tt)*] $name:ty => $base:ty: $into:expr, $from:expr;)*) => {$(
        impl<$($generics)*> Holds for $name {
            type Base = $base;

            #[inline]
            fn into_base(self) -> $base {
                $into(self)
            }

            #[inline]
            fn from_base(base: $base) -> Result<Self, Violation> {
                $from(base)
            }
        }
    )*};
}

holds! {
    [] String => String: std::convert::identity, Ok;
    [] Json => Json: std::convert::identity, Ok;
    [] bool => bool: std::convert::identity, Ok;
    [] Decimal => Decimal: std::convert::identity, Ok;
    [const PLAIN: bool] Integer<PLAIN> => Self: std::convert::identity, Ok;
    [] Date => String: |date: Self| date.to_string(), |text: String| text.parse();
    [T] Vec<T> => Vec<T>: std::convert::identity, Ok;
    [T] Map<T> => Map<T>: std::convert::identity, Ok;
    [T, const MIN: usize, const MAX: usize] List<T, MIN, MAX> => Vec<T>: List::into_inner, List::new;
}
