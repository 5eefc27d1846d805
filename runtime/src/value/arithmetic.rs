//! Sums and divides decimals, and makes them from integers of 128 bits.

use std::iter::Sum;

use crate::{Decimal, Violation};

impl Decimal {
    /// The number without its sign.
    #[must_use]
    pub fn abs(self) -> Self {
        if self < Self::ZERO { -self } else { self }
    }

    /// Whether it is zero, with any number of decimals.
    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    /// The quotient with exactly `decimals` decimals, a half going away from zero: `10` by `3` to two
    /// is `3.33`. It is `None` if `divisor` is zero, or if that needs more than 28 digits.
    pub fn checked_div(self, divisor: Self, decimals: u32) -> Option<Self> {
        let [above, below] = [self, divisor].map(|n| rust_decimal::Decimal::from(n).mantissa());
        let sign = above.signum() * below.signum();
        if below == 0 || decimals > rust_decimal::Decimal::MAX_SCALE {
            return None;
        }
        // Long division, as the dividend with all its zeros may not fit 128 bits. A divisor that does
        // not fit them gives zero, and so does the largest that does.
        let (up, down) = (decimals + divisor.scale(), self.scale());
        let below = below.abs().saturating_mul(10_i128.pow(down.saturating_sub(up)));
        let (mut quotient, mut rest) = (above.abs() / below, above.abs() % below);
        for _ in down..up {
            quotient = quotient.checked_mul(10)?.checked_add(rest * 10 / below)?;
            rest = rest * 10 % below;
        }
        let size = quotient.checked_add(i128::from(rest * 2 >= below))?;
        Self::from_parts(size * sign, decimals.into())
    }
}

/// The exact sum, or `None` if it needs more than 28 digits. The sum of nothing is zero.
impl Sum<Decimal> for Option<Decimal> {
    fn sum<I: Iterator<Item = Decimal>>(mut values: I) -> Self {
        values.try_fold(Decimal::ZERO, Decimal::checked_add)
    }
}

impl<'a> Sum<&'a Decimal> for Option<Decimal> {
    fn sum<I: Iterator<Item = &'a Decimal>>(values: I) -> Self {
        values.copied().sum()
    }
}

/// The exact sum. The sum of nothing is zero.
///
/// # Panics
///
/// If the sum needs more than 28 digits. For the numbers of a received document, sum into an
/// `Option<Decimal>`, which cannot panic.
impl Sum for Decimal {
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        values.sum::<Option<Self>>().expect("the sum of decimals needs more than 28 digits")
    }
}

impl<'a> Sum<&'a Decimal> for Decimal {
    fn sum<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        values.copied().sum()
    }
}

macro_rules! from_long_integers {
    ($($integer:ty),*) => {$(
        impl TryFrom<$integer> for Decimal {
            type Error = Violation;

            fn try_from(value: $integer) -> Result<Self, Violation> {
                value.to_string().parse()
            }
        }
    )*};
}

from_long_integers!(i128, u128);

#[cfg(test)]
mod tests {
    use super::*;

    fn number(text: &str) -> Decimal {
        text.parse().unwrap()
    }

    #[test]
    fn a_quotient_is_rounded_once_to_the_stated_decimals() {
        let (large, small) = ("9".repeat(28), format!("0.{}1", "0".repeat(27)));
        let (large, small) = (large.as_str(), small.as_str());
        for (above, below, decimals, expected) in [
            ("10", "3", 2, Some("3.33")),
            ("-1", "8", 2, Some("-0.13")),
            ("0.4449", "-1", 2, Some("-0.44")),
            ("-0.001", "1", 2, Some("0.00")),
            ("1.50", "0.5", 0, Some("3")),
            (large, large, 20, Some("1.00000000000000000000")),
            (small, large, 0, Some("0")),
            (large, small, 0, None),
            ("1", "0", 2, None),
            ("0", "1", u32::MAX, None),
        ] {
            let quotient = number(above).checked_div(number(below), decimals);
            assert_eq!(quotient.map(|n| n.to_string()).as_deref(), expected, "{above} / {below}");
        }
    }

    #[test]
    fn abs_keeps_the_decimals_and_zero_has_any() {
        assert_eq!(["-1.50", "2.0"].map(|text| number(text).abs().to_string()), ["1.50", "2.0"]);
        assert_eq!(["0.00", "0.01"].map(|text| number(text).is_zero()), [true, false]);
    }

    #[test]
    fn a_sum_is_exact_or_none() {
        let sum = |texts: &[&str]| texts.iter().map(|text| number(text)).sum::<Option<Decimal>>();
        assert_eq!(sum(&["0.10", "0.2"]).unwrap().to_string(), "0.30");
        assert_eq!([number("1.5"), number("2")].iter().sum::<Decimal>(), number("3.5"));
        assert_eq!(sum(&[]), Some(Decimal::ZERO));
        assert_eq!(sum(&[&"9".repeat(28), "1"]), None);
    }

    #[test]
    fn every_integer_converts_unless_it_is_too_long() {
        assert_eq!(Decimal::from(u64::MAX).to_string(), u64::MAX.to_string());
        assert_eq!([Decimal::from(2_usize), 2.into()], [Decimal::from(2_u8); 2]);
        assert_eq!(Decimal::try_from(-2_i128), Ok(number("-2")));
        assert!(Decimal::try_from(u128::MAX).is_err());
    }
}
