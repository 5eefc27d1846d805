//! The JSON types that a shape's values may have, as a set.

use super::shape::{Id, Shape, Shapes};

/// A set of JSON's types. Integers and other numbers are one type here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct JsonTypes(u8);

impl JsonTypes {
    const NONE: Self = Self(0);
    const NULL: Self = Self(1);
    const BOOLEAN: Self = Self(1 << 1);
    const NUMBER: Self = Self(1 << 2);
    const STRING: Self = Self(1 << 3);
    const ARRAY: Self = Self(1 << 4);
    pub const OBJECT: Self = Self(1 << 5);
    const ANY: Self = Self((1 << 6) - 1);

    /// Whether a value may have a type of both sets.
    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn is_single(self) -> bool {
        self.0.count_ones() == 1
    }

    fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Shapes {
    pub fn json_types(&self, id: Id) -> JsonTypes {
        match &self[id] {
            Shape::Any => JsonTypes::ANY,
            Shape::Never => JsonTypes::NONE,
            Shape::Null => JsonTypes::NULL,
            Shape::Bool => JsonTypes::BOOLEAN,
            Shape::Text(_) | Shape::Enum(_) => JsonTypes::STRING,
            Shape::Decimal | Shape::Integer { .. } => JsonTypes::NUMBER,
            Shape::List { .. } | Shape::Tuple(_) => JsonTypes::ARRAY,
            Shape::Map(_) | Shape::Object { .. } => JsonTypes::OBJECT,
            Shape::Checked { inner, .. } => self.json_types(*inner),
            Shape::Nullable(inner) => self.json_types(*inner).with(JsonTypes::NULL),
            Shape::Union { variants, .. } => variants
                .iter()
                .map(|variant| self.json_types(*variant))
                .fold(JsonTypes::NONE, JsonTypes::with),
        }
    }
}
