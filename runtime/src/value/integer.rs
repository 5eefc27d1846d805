//! Defines `Integer`, for JSON Schema's `integer` type.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Decimal, Violation, strict::raw};

/// A whole number of up to 28 digits. As in draft 6 and later, `1.0` is valid. It is written back
/// as `1.0`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer<const PLAIN: bool = false>(Decimal);

/// A whole number as draft 4 has it: written without a fraction or an exponent.
pub type PlainInteger = Integer<true>;

impl<const PLAIN: bool> Integer<PLAIN> {
    /// The value, if it fits.
    pub fn to_i64(self) -> Option<i64> {
        rust_decimal::Decimal::from(self.0).try_into().ok()
    }

    fn checked(value: Decimal, text: &str) -> Result<Self, Violation> {
        if value.is_whole() && !(PLAIN && text.contains(['.', 'e', 'E'])) {
            Ok(Self(value))
        } else {
            Err(Violation::new(format!("expected an integer such as 12, found {text}")))
        }
    }
}

impl<const PLAIN: bool> FromStr for Integer<PLAIN> {
    type Err = Violation;

    fn from_str(text: &str) -> Result<Self, Violation> {
        Self::checked(text.parse()?, text)
    }
}

impl<const PLAIN: bool> From<i64> for Integer<PLAIN> {
    fn from(value: i64) -> Self {
        Self(value.into())
    }
}

impl<const PLAIN: bool> TryFrom<Decimal> for Integer<PLAIN> {
    type Error = Violation;

    fn try_from(value: Decimal) -> Result<Self, Violation> {
        Self::checked(value, &value.to_string())
    }
}

impl<const PLAIN: bool> From<Integer<PLAIN>> for Decimal {
    fn from(value: Integer<PLAIN>) -> Self {
        value.0
    }
}

impl<const PLAIN: bool> fmt::Display for Integer<PLAIN> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<const PLAIN: bool> Serialize for Integer<PLAIN> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, const PLAIN: bool> Deserialize<'de> for Integer<PLAIN> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        raw::read_number(deserializer, |text| Self::checked(Decimal::from_json(text)?, text))
    }
}
