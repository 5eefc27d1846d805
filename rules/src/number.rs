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
