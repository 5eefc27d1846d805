//! Describes a type for lenient reading: how to test a value, and the types of the value's parts.

use crate::strict::{Layout, Strict};

/// One type. Inner types are functions, as types may be recursive.
#[derive(Clone, Copy, Debug)]
pub struct Guide {
    /// Whether the type takes the value with this JSON text.
    pub(super) check: fn(&str) -> Result<(), serde_json::Error>,
    pub(super) layout: fn() -> Layout,
    /// The types of its parts.
    pub(super) inside: Inside,
}

/// The parts of a type.
#[derive(Clone, Copy, Debug)]
pub enum Inside {
    /// It has none that could be skipped.
    Nothing,
    /// It is `null` or this type.
    Nullable(fn() -> Guide),
    /// It is a list of this type.
    Items(fn() -> Guide),
    /// The type of each member, in the order of its layout, and that of other members if it is open.
    Members(&'static [fn() -> Guide], Option<fn() -> Guide>),
    /// It is a union.
    Variants {
        /// The union's path in Rust, which tells it from the others.
        name: &'static str,
        /// The member that tells its objects apart, if one does.
        tag: Option<&'static str>,
        /// Its variants.
        variants: &'static [Variant],
    },
}

/// One variant of a union.
#[derive(Clone, Copy, Debug)]
pub struct Variant {
    /// The JSON text of each value of the tag that names it.
    pub tags: &'static [&'static str],
    /// The type that it holds.
    pub guide: fn() -> Guide,
}

impl Guide {
    /// The guide to `T`.
    pub fn of<T: Strict>() -> Self {
        let check = |text: &str| serde_json::from_str::<T>(text).map(drop);
        Self { check, layout: T::layout, inside: T::inside() }
    }
}

/// The guide to the type that a union's variant holds.
pub fn guide_of<T: Strict, U>(_variant: fn(T) -> U) -> Guide {
    Guide::of::<T>()
}
