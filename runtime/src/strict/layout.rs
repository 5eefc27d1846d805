//! Describes a type's JSON structure at run time, for XML, lenient reading and format detection.

use std::{fmt, marker::PhantomData};

use serde::{Deserializer, Serialize, de};

use super::{
    de::Seed,
    lenient::{Guide, Inside},
};
use crate::{Date, Decimal, Integer, Json, List, Map, Never};

/// The JSON structure of a type. Inner types are functions, because types may be recursive.
#[derive(Clone, Copy, Debug)]
pub enum Layout {
    /// A union or any value: nothing is known of its inside.
    Opaque {
        /// Whether `null` may be one of its values.
        nullable: bool,
    },
    /// A string.
    Text,
    /// A number.
    Number,
    /// A boolean.
    Bool,
    /// `null`, or the inner type.
    Nullable(fn() -> Layout),
    /// An array of the inner type.
    List(fn() -> Layout),
    /// An object: its members, and the type of other members if it is open.
    Object(&'static [Member], Option<fn() -> Layout>),
}

impl Layout {
    /// Whether the value with this JSON text has a JSON type that the layout allows.
    pub(crate) fn may_take(self, text: &str) -> bool {
        match self {
            Self::Opaque { nullable } => nullable || text != "null",
            Self::Text => text.starts_with('"'),
            Self::Number => text.starts_with(|c: char| c == '-' || c.is_ascii_digit()),
            Self::Bool => text.starts_with(['t', 'f']),
            Self::Nullable(inner) => text == "null" || inner().may_take(text),
            Self::List(_) => text.starts_with('['),
            Self::Object(..) => text.starts_with('{'),
        }
    }
}

/// A member of an object.
#[derive(Clone, Copy, Debug)]
pub struct Member {
    /// The name in the document.
    pub name: &'static str,
    /// Whether it must be there.
    pub required: bool,
    /// The layout of its type.
    pub layout: fn() -> Layout,
}

/// A type that generated structs can hold.
pub trait Strict: de::DeserializeOwned + Serialize {
    /// The type's layout.
    fn layout() -> Layout;

    /// The types of its parts, for lenient reading.
    fn inside() -> Inside {
        Inside::Nothing
    }

    /// Deserializes a value. A type overrides this if it can do better than its `Deserialize`.
    #[inline]
    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer)
    }

    /// Deserializes into `slot`, which avoids copying a large struct at each function return.
    #[inline]
    fn read_into<'de, D: Deserializer<'de>>(
        deserializer: D,
        slot: &mut Option<Self>,
    ) -> Result<(), D::Error> {
        *slot = Some(Self::read(deserializer)?);
        Ok(())
    }
}

macro_rules! layouts {
    ($([$($generics:tt)*] $name:ty => $layout:expr $(, $inside:expr)?;)*) => {$(
        impl<$($generics)*> Strict for $name {
            fn layout() -> Layout {
                $layout
            }

            $(fn inside() -> Inside {
                $inside
            })?
        }
    )*};
}

layouts! {
    [] String => Layout::Text;
    [] Date => Layout::Text;
    [] bool => Layout::Bool;
    [] Decimal => Layout::Number;
    [const PLAIN: bool] Integer<PLAIN> => Layout::Number;
    [] () => Layout::Opaque { nullable: true };
    [] Json => Layout::Opaque { nullable: true };
    [] Never => Layout::Opaque { nullable: false };
    [A: Strict] (A,) => Layout::List(Json::layout);
    [A: Strict, B: Strict] (A, B) => Layout::List(Json::layout);
    [A: Strict, B: Strict, C: Strict] (A, B, C) => Layout::List(Json::layout);
    [A: Strict, B: Strict, C: Strict, D: Strict] (A, B, C, D) => Layout::List(Json::layout);
    [T: Strict] Option<T> => Layout::Nullable(T::layout), Inside::Nullable(Guide::of::<T>);
    [T: Strict] Box<T> => T::layout(), T::inside();
    [T: Strict] Map<T> => Layout::Object(&[], Some(T::layout)), Inside::Members(&[], Some(Guide::of::<T>));
    [T: Strict, const MIN: usize, const MAX: usize] List<T, MIN, MAX> => Layout::List(T::layout), Inside::Items(Guide::of::<T>);
}

impl<T: Strict> Strict for Vec<T> {
    fn layout() -> Layout {
        Layout::List(T::layout)
    }

    fn inside() -> Inside {
        Inside::Items(Guide::of::<T>)
    }

    /// Most lists in an invoice have one item, for which serde's own `Vec` would reserve four.
    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Items<T>(PhantomData<T>);

        impl<'de, T: Strict> de::Visitor<'de> for Items<T> {
            type Value = Vec<T>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("an array")
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, mut seq: A) -> Result<Vec<T>, A::Error> {
                let mut items = Vec::with_capacity(1);
                let mut item = None;
                while seq.next_element_seed(Seed(&mut item))?.is_some() {
                    items.extend(item.take());
                }
                Ok(items)
            }
        }

        deserializer.deserialize_seq(Items(PhantomData))
    }
}
