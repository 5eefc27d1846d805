//! Defines `Decimal`, an exact number whose checked arithmetic fails instead of rounding.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Violation, error::excerpt, strict::raw};

const DIGITS: u32 = 28;
const LIMIT: i128 = 10_i128.pow(DIGITS);

/// A number of up to 28 digits that keeps its scale: `10.00` is written back as `10.00`.
///
/// Comparison is by value, so `10.00` equals `10`.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decimal(rust_decimal::Decimal);

impl Decimal {
    /// Zero, with no decimals.
    pub const ZERO: Self = Self(rust_decimal::Decimal::ZERO);

    /// How many digits follow the decimal point.
    pub fn scale(self) -> u32 {
        self.0.scale()
    }

    /// The exact sum, or `None` if it needs more than 28 digits.
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let scale = self.scale().max(other.scale());
        let aligned = |n: Self| n.0.mantissa().checked_mul(10_i128.pow(scale - n.scale()));
        Self::from_parts(aligned(self)?.checked_add(aligned(other)?)?, scale.into())
    }

    /// The exact difference, or `None` if it needs more than 28 digits.
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.checked_add(Self(-other.0))
    }

    /// The exact product, or `None` if it needs more than 28 digits. `1.50` times `3` is `4.50`.
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let whole = self.0.mantissa().checked_mul(other.0.mantissa());
        let scaled = whole
            .and_then(|mantissa| Self::from_parts(mantissa, (self.scale() + other.scale()).into()));
        scaled.or_else(|| {
            self.product(other)
                .and_then(|(mantissa, scale)| Self::from_parts(mantissa, scale.into()))
        })
    }

    /// This with exactly `decimals` decimals, a half going away from zero: `2.345` to two is `2.35`,
    /// and `2` is `2.00`. It is `None` if that needs more than 28 digits.
    pub fn round(self, decimals: u32) -> Option<Self> {
        Self::rounded(self.0.mantissa(), 1, i64::from(self.scale()), decimals)
    }

    /// This times `other`, divided by `divisor`, and rounded once to two decimals.
    pub(crate) fn rounded_product(self, other: Self, divisor: Self) -> Option<Self> {
        self.scaled(other, divisor, 2)
    }

    /// This times `other`, divided by `divisor`, and rounded once, half away from zero.
    pub(crate) fn scaled(self, other: Self, divisor: Self, decimals: u32) -> Option<Self> {
        let ((mantissa, scale), divisor) = (self.product(other)?, divisor.0.normalize());
        Self::rounded(
            mantissa,
            divisor.mantissa(),
            i64::from(scale) - i64::from(divisor.scale()),
            decimals,
        )
    }

    /// `above / below`, with the point moved `scale` places to the left, and rounded.
    fn rounded(mut above: i128, mut below: i128, scale: i64, decimals: u32) -> Option<Self> {
        let shift = i64::from(decimals) - scale;
        let side = if shift >= 0 { &mut above } else { &mut below };
        *side = side.checked_mul(10_i128.checked_pow(u32::try_from(shift.abs()).ok()?)?)?;
        let size = above.checked_abs()?.checked_add(below.abs() / 2)?.checked_div(below.abs())?;
        Self::from_parts(size * above.signum() * below.signum(), decimals.into())
    }

    /// Reads a number from a string that holds one: as JSON writes it, or as `+1`, `.5` or `007`.
    pub(crate) fn from_text(text: &str) -> Result<Self, Violation> {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let mut digits = whole.bytes().chain(fraction.bytes()).peekable();
        if digits.peek().is_some() && digits.all(|byte| byte.is_ascii_digit()) {
            if text.starts_with(|c: char| c.is_ascii_digit()) {
                return Self::from_json(text);
            }
            Self::from_json(&format!("{}0{unsigned}", if text.starts_with('-') { "-" } else { "" }))
        } else if super::number::is_json_number(text) {
            Self::from_json(text)
        } else {
            Err(Violation::expected("a number such as 12.50", text))
        }
    }

    /// The exact quotient, or `None` if there is none within 28 digits.
    pub(crate) fn exact_div(self, divisor: Self) -> Option<Self> {
        let quotient = self.0.checked_div(divisor.0)?.normalize();
        let (mantissa, scale) = Self(quotient).product(divisor)?;
        let back = Self::from_parts(mantissa, scale.into())?;
        let padded = Self::from_parts(0, self.scale().into())?;
        (back == self).then(|| Self(quotient).checked_add(padded))?
    }

    /// `percent` % of this, rounded once to two decimals, half away from zero.
    pub(crate) fn percent(self, percent: Self) -> Option<Self> {
        self.rounded_product(percent, Self::from(100))
    }

    /// This times ten to the power of `places`.
    pub(crate) fn shifted(self, places: i64) -> Option<Self> {
        Self::from_parts(self.0.mantissa(), i64::from(self.scale()) - places)
    }

    pub(crate) fn is_whole(self) -> bool {
        self.0.is_integer()
    }

    fn product(self, other: Self) -> Option<(i128, u32)> {
        let (a, b) = (self.0.normalize(), other.0.normalize());
        Some((a.mantissa().checked_mul(b.mantissa())?, a.scale() + b.scale()))
    }

    pub(super) fn from_parts(mut mantissa: i128, scale: i64) -> Option<Self> {
        if scale < 0 && mantissa != 0 {
            let zeros = u32::try_from(scale.checked_neg()?).ok()?;
            mantissa = mantissa.checked_mul(10_i128.checked_pow(zeros)?)?;
        }
        let scale = u32::try_from(scale.max(0)).ok()?;
        if mantissa.checked_abs()? >= LIMIT {
            return None;
        }
        let exact = rust_decimal::Decimal::try_from_i128_with_scale(mantissa, scale);
        exact.ok().map(Self)
    }

    /// Reads text that is known to be a JSON number. `None` means too many digits.
    #[inline]
    fn from_number(text: &str) -> Option<Self> {
        let (mut mantissa, mut scale, mut in_fraction) = (0_i128, 0_i64, false);
        for (at, byte) in text.bytes().enumerate() {
            match byte {
                b'0'..=b'9' if mantissa >= LIMIT => return None,
                b'0'..=b'9' => {
                    mantissa = mantissa * 10 + i128::from(byte - b'0');
                    scale += i64::from(in_fraction);
                }
                b'.' => in_fraction = true,
                b'e' | b'E' => {
                    scale -= i64::from(text[at + 1..].parse::<i32>().ok()?);
                    break;
                }
                _ => {}
            }
        }
        let mut value = Self::from_parts(mantissa, scale)?;
        value.0.set_sign_negative(text.starts_with('-'));
        Some(value)
    }

    /// A fast path of `from_number` for the usual case: a short number without a sign or an
    /// exponent.
    #[inline]
    fn from_short(text: &str) -> Option<Self> {
        let (mut mantissa, mut scale) = (0_u64, 0);
        if text.len() > 19 {
            return None;
        }
        for (at, byte) in text.bytes().enumerate() {
            match byte {
                b'0'..=b'9' => mantissa = mantissa * 10 + u64::from(byte - b'0'),
                b'.' => scale = (text.len() - at - 1) as u32,
                _ => return None,
            }
        }
        Some(Self(rust_decimal::Decimal::from_parts(
            mantissa as u32,
            (mantissa >> 32) as u32,
            0,
            false,
            scale,
        )))
    }

    /// Reads any JSON value's text, and says what is wrong with one that is no number.
    #[inline]
    pub(crate) fn from_json(text: &str) -> Result<Self, Violation> {
        Self::from_short(text).map_or_else(|| Self::from_other(text), Ok)
    }

    fn from_other(text: &str) -> Result<Self, Violation> {
        if !text.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
            return Err(not_a_number("with a point, without quotes", &raw::describe(text)));
        }
        Self::from_number(text).ok_or_else(|| {
            let shown = excerpt(text);
            Violation::new(format!("the number {shown} is past the limit of {DIGITS} digits"))
        })
    }

    /// Calls `with` on the digits, without allocating.
    fn with_text<T>(self, with: impl FnOnce(&str) -> T) -> T {
        let mut buffer = [b'0'; 32];
        let (mut at, mut written) = (buffer.len(), 0);
        let mut rest = self.0.mantissa().unsigned_abs();
        while rest > 0 || written <= self.scale() {
            if written == self.scale() && written > 0 {
                at -= 1;
                buffer[at] = b'.';
            }
            // Dividing 64 bits is several times faster, and nearly every amount fits.
            let (next, digit) = match u64::try_from(rest) {
                Ok(small) => (u128::from(small / 10), (small % 10) as u8),
                Err(_) => (rest / 10, (rest % 10) as u8),
            };
            at -= 1;
            buffer[at] += digit;
            (rest, written) = (next, written + 1);
        }
        if self.0.is_sign_negative() {
            at -= 1;
            buffer[at] = b'-';
        }
        with(std::str::from_utf8(&buffer[at..]).unwrap_or_default())
    }
}

fn not_a_number(form: &str, found: &str) -> Violation {
    Violation::new(format!("expected a number such as 12.50 ({form}), found {found}"))
}

impl FromStr for Decimal {
    type Err = Violation;

    /// Reads a number as JSON writes it.
    fn from_str(text: &str) -> Result<Self, Violation> {
        if super::number::is_json_number(text) {
            Self::from_json(text)
        } else {
            Err(not_a_number("with a point", &format!("{:?}", excerpt(text))))
        }
    }
}

impl std::ops::Neg for Decimal {
    type Output = Self;

    /// The same digits with the other sign. Zero has none.
    fn neg(self) -> Self {
        Self(if self.0.is_zero() { self.0.abs() } else { -self.0 })
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Decimal {
            fn from(value: $integer) -> Self {
                Self(value.into())
            }
        }
    )*};
}

from_integers!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);

impl TryFrom<rust_decimal::Decimal> for Decimal {
    type Error = Violation;

    fn try_from(value: rust_decimal::Decimal) -> Result<Self, Violation> {
        value.to_string().parse()
    }
}

impl From<Decimal> for rust_decimal::Decimal {
    fn from(value: Decimal) -> Self {
        value.0
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A precision past the 28 digits only adds zeros.
        let wanted = f.precision().unwrap_or(self.scale() as usize);
        let shown = if wanted < self.scale() as usize {
            self.round(wanted as u32).unwrap_or(*self)
        } else {
            *self
        };
        shown.with_text(|text| {
            let digits = text.trim_start_matches('-');
            let (is_positive, zeros) =
                (digits.len() == text.len(), wanted.saturating_sub(shown.scale() as usize));
            if zeros == 0 {
                return f.pad_integral(is_positive, "", digits);
            }
            let point = if shown.scale() == 0 { "." } else { "" };
            f.pad_integral(is_positive, "", &format!("{digits}{point}{}", "0".repeat(zeros)))
        })
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.with_text(|text| raw::write_number(serializer, text, true))
    }
}

impl<'de> Deserialize<'de> for Decimal {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        raw::read_number(deserializer, Self::from_json)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(text: &str) -> Decimal {
        text.parse().unwrap()
    }

    #[test]
    fn digits_come_back_as_they_went_in() {
        let longest = "-0.0000000000000000000000000001";
        for text in
            ["10.00", "-0.50", "0", "-0", "0.000005", &"9".repeat(19), longest, &"9".repeat(28)]
        {
            let read: Decimal = serde_json::from_reader(text.as_bytes()).unwrap();
            assert_eq!(serde_json::to_string(&read).unwrap(), text);
        }
    }

    #[test]
    fn exponents_are_exact_or_refused() {
        assert_eq!(number("1.50e-3").to_string(), "0.00150");
        assert_eq!(number("12E+2").to_string(), "1200");
        for text in ["1e28", "1e-29", "1e99999999999", &"9".repeat(29), "1,5", "01", ""] {
            assert!(text.parse::<Decimal>().is_err(), "{text}");
        }
    }

    #[test]
    fn arithmetic_is_exact_or_refused() {
        assert_eq!(number("30.30").percent(number("15")).unwrap().to_string(), "4.55");
        assert_eq!(number("-30.30").percent(number("15")).unwrap().to_string(), "-4.55");
        assert_eq!(number("2.00").exact_div(number("100")).unwrap().to_string(), "0.02");
        assert_eq!(number("2.00").exact_div(number("3")), None);
        assert_eq!(number("2.00").exact_div(Decimal::ZERO), None);
        assert_eq!(number(&"9".repeat(28)).checked_add(number("0.1")), None);
    }
}
