//! Decimal arithmetic that follows the XPath of the official rules.

use std::{cmp::Ordering, fmt, iter::Sum, ops};

use rust_decimal::{Decimal, RoundingStrategy};

/// A decimal, or `None` if it is absent, malformed or too large. Like NaN, `None` propagates
/// through arithmetic, and is neither equal to, less than nor greater than any number.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number(pub Option<Decimal>);

impl Number {
    pub const ZERO: Self = Self(Some(Decimal::ZERO));
    pub const ONE: Self = Self(Some(Decimal::ONE));

    /// Parses an `xs:decimal`. Decimals past the 28th digit are rounded.
    pub fn parse(text: &str) -> Self {
        Self(
            is_decimal(text)
                .then(|| text.trim_start_matches('+').trim_end_matches('.').parse().ok())
                .flatten(),
        )
    }

    /// Returns `count` hundredths: `cents_of(2)` is 0.02.
    pub fn cents_of(count: i64) -> Self {
        Self(Some(Decimal::new(count, 2)))
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0.or(other.0))
    }

    pub fn or_zero(self) -> Self {
        self.or(Self::ZERO)
    }

    pub fn abs(self) -> Self {
        Self(self.0.map(|value| value.abs()))
    }

    /// Rounds halves towards positive infinity, as XPath does: 2.345 becomes 2.35, and -2.345
    /// becomes -2.34.
    pub fn round(self, decimals: u32) -> Self {
        let down = |value: Decimal| {
            value.round_dp_with_strategy(decimals, RoundingStrategy::ToNegativeInfinity)
        };
        Self((self + Self(Some(Decimal::new(5, decimals + 1)))).0.map(down))
    }

    /// `rate` percent of this.
    pub fn percent(self, rate: Self) -> Self {
        self * rate / Self(Some(Decimal::ONE_HUNDRED))
    }
}

/// Whether a text is XML Schema's decimal, which allows `+1`, `.5` and `5.`, and no exponent.
pub(crate) fn is_decimal(text: &str) -> bool {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    whole.len() + fraction.len() > 0
        && whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
}

macro_rules! operations {
    ($($name:ident $method:ident $checked:ident;)*) => {$(
        impl ops::$name for Number {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.zip(other.0).and_then(|(a, b)| a.$checked(b)))
            }
        }
    )*};
}

operations! {
    Add add checked_add;
    Sub sub checked_sub;
    Mul mul checked_mul;
    Div div checked_div;
}

impl Sum for Number {
    fn sum<I: Iterator<Item = Self>>(numbers: I) -> Self {
        numbers.fold(Self::ZERO, |sum, number| sum + number)
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.0?.cmp(&other.0?))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(value) => write!(f, "{value}"),
            None => f.write_str("not to be calculated"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parses_xml_schema_decimals_only() {
        for (text, cents) in [("12.50", 1250), ("+1", 100), (".5", 50), ("5.", 500), ("-0.07", -7)]
        {
            assert_eq!(Number::parse(text), Number::cents_of(cents), "{text}");
        }
        for text in ["", ".", "-", "1e3", "1,5", "1_000", " 1", "1.2.3"] {
            assert!(Number::parse(text).0.is_none(), "{text}");
        }
    }

    #[test]
    fn rounds_halves_towards_positive_infinity() {
        for (text, cents) in [("2.344", 234), ("2.345", 235), ("-2.345", -234), ("-2.346", -235)] {
            assert_eq!(Number::parse(text).round(2), Number::cents_of(cents), "{text}");
        }
    }

    #[test]
    fn calculates_exactly() {
        assert_eq!(Number::parse("19.99").percent(Number::parse("25.5")), Number::parse("5.09745"));
        let sum: Number = ["0.1", "0.2"].into_iter().map(Number::parse).sum();
        assert_eq!(sum, Number::cents_of(30));
    }

    #[test]
    fn an_absent_number_propagates_and_is_not_comparable() {
        let absent = Number(None);
        assert!((absent + Number::ONE).0.is_none());
        assert_ne!(absent, Number(None));
        assert_eq!(absent.partial_cmp(&Number::ZERO), None);
        assert_eq!(absent.or_zero(), Number::ZERO);
    }

    #[test]
    fn overflow_and_division_by_zero_give_no_number() {
        assert!((Number(Some(Decimal::MAX)) + Number::ONE).0.is_none());
        assert!((Number::ONE / Number::ZERO).0.is_none());
    }
}
