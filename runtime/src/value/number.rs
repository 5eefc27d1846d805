//! Defines `Number`, a JSON number of any size that is compared exactly.

use std::{cmp::Ordering, fmt, hash, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Decimal, Violation, strict::raw};

/// A number as its document wrote it, of any length. Comparison is by value.
#[derive(Clone, Debug)]
pub struct Number(Box<str>);

/// `0.digits × 10^exponent`, with no zero at either end of `digits`.
#[derive(PartialEq, Hash)]
struct Scientific {
    sign: i8,
    exponent: i64,
    digits: String,
}

impl Number {
    /// Wraps text that is known to be a JSON number.
    pub(crate) fn new(text: &str) -> Self {
        Self(text.into())
    }

    /// The number's text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The number as a decimal, unless it has more than 28 digits.
    pub fn to_decimal(&self) -> Result<Decimal, Violation> {
        Decimal::from_json(&self.0)
    }

    /// Whether this is a multiple of `step`. For a step of over 37 digits, only 0 counts as one.
    pub(crate) fn is_multiple_of(&self, step: &Self) -> bool {
        let (value, step) = (self.scientific(), step.scientific());
        if value.sign == 0 {
            return true;
        }
        let last_place = |n: &Scientific| n.exponent - n.digits.len() as i64;
        let zeros = last_place(&value) - last_place(&step);
        let modulus = step.digits.parse::<u128>().ok();
        let Some(modulus) = modulus.filter(|m| zeros >= 0 && *m < u128::MAX / 20) else {
            return false;
        };
        // 128 zeros supply every factor of 2 and 5 that the modulus can have.
        let padding = std::iter::repeat_n(b'0', zeros.min(128) as usize);
        let digits = value.digits.bytes().chain(padding);
        digits.fold(0, |rest, digit| (rest * 10 + u128::from(digit - b'0')) % modulus) == 0
    }

    /// Text that two numbers share exactly when they are equal.
    pub(crate) fn canonical(&self) -> String {
        let Scientific { sign, exponent, digits } = self.scientific();
        format!("{sign}.{digits}e{exponent}")
    }

    fn scientific(&self) -> Scientific {
        let (mantissa, power) = self.0.split_once(['e', 'E']).unwrap_or((&self.0, "0"));
        let huge = if power.starts_with('-') { i32::MIN } else { i32::MAX };
        let power = i64::from(power.parse().unwrap_or(huge));
        let unsigned = mantissa.trim_start_matches('-');
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let all = format!("{whole}{fraction}");
        let significant = all.trim_start_matches('0');
        let (sign, exponent) = match significant {
            "" => (0, 0),
            _ => (
                if mantissa.starts_with('-') { -1 } else { 1 },
                power + significant.len() as i64 - fraction.len() as i64,
            ),
        };
        let digits = significant.trim_end_matches('0').to_owned();
        Scientific { sign, exponent, digits }
    }
}

pub(crate) fn is_json_number(text: &str) -> bool {
    text.starts_with(|c: char| c == '-' || c.is_ascii_digit())
        && text.ends_with(|c: char| c.is_ascii_digit())
        && serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok()
}

impl From<Decimal> for Number {
    fn from(value: Decimal) -> Self {
        Self(value.to_string().into())
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (self.scientific(), other.scientific());
        let size = (a.exponent, &a.digits).cmp(&(b.exponent, &b.digits));
        a.sign.cmp(&b.sign).then(if a.sign < 0 { size.reverse() } else { size })
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.scientific() == other.scientific()
    }
}

impl Eq for Number {}

impl hash::Hash for Number {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        hash::Hash::hash(&self.scientific(), state);
    }
}

impl FromStr for Number {
    type Err = Violation;

    /// Reads a number as JSON writes it.
    fn from_str(text: &str) -> Result<Self, Violation> {
        if is_json_number(text) {
            Ok(Self::new(text))
        } else {
            Err(Violation::expected("a number such as 12.50", text))
        }
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        raw::write_number(serializer, &self.0, true)
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        raw::read_number(deserializer, Self::from_str)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn order_is_by_value() {
        let rising = ["-1e400", "-2", "-1.5", "-0", "0.001", "0.01", "1", "10.5", "1.8e308"];
        assert!(rising.map(Number::new).is_sorted_by(|a, b| a < b));
        assert_eq!(Number::new("1.0"), Number::new("10e-1"));
    }

    #[test]
    fn multiples_are_exact() {
        let multiple = |value, step| Number::new(value).is_multiple_of(&Number::new(step));
        assert!(multiple("19.99", "0.01") && multiple("-4.5", "1.5") && multiple("1e300", "0.5"));
        assert!(!multiple("0.00751", "0.0001") && !multiple("35", "1.5"));
    }
}
