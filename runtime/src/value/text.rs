//! Strings with a JSON Schema `format`. Each keeps its text as it was written.

use std::{
    fmt,
    net::{Ipv4Addr, Ipv6Addr},
    str::FromStr,
};

use super::date::digits;
use crate::{Date, Violation, strict::de::text_serde};

macro_rules! formatted_text {
    ($(#[$doc:meta])* $name:ident, $is_valid:expr, $expected:literal) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct $name(String);

        impl $name {
            /// The text.
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl FromStr for $name {
            type Err = Violation;

            fn from_str(text: &str) -> Result<Self, Violation> {
                if $is_valid(text) {
                    Ok(Self(text.to_owned()))
                } else {
                    Err(Violation::expected($expected, text))
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.0)
            }
        }

        text_serde!($name);
    };
}

formatted_text!(
    /// An RFC 3339 date and time, with its own offset and fraction.
    DateTime, |text| date_time(text).is_some(), "a date and time such as 2026-01-31T12:00:00Z"
);
formatted_text!(
    /// An RFC 5321 mailbox.
    Email, is_email, "an email address such as name@example.com"
);
formatted_text!(
    /// An RFC 3986 URI, with a scheme.
    Uri, |text| fluent_uri::Uri::parse(text).is_ok(), "a URI such as https://example.com/a"
);
formatted_text!(
    /// A UUID with hyphens, in either case.
    Uuid,
    |text: &str| text.len() == 36 && uuid::Uuid::try_parse(text).is_ok(),
    "a UUID such as 123e4567-e89b-42d3-a456-426614174000"
);

fn minutes(text: &str) -> Option<i16> {
    let (hour, minute) = text.split_once(':').filter(|(h, m)| h.len() == 2 && m.len() == 2)?;
    let (hour, minute) = (digits(hour)?, digits(minute)?);
    (hour < 24 && minute < 60).then_some(hour * 60 + minute)
}

// Date libraries take ISO 8601's other forms too, and a leap second at any minute.
fn date_time(text: &str) -> Option<()> {
    text.get(..10)?.parse::<Date>().ok()?;
    let time = text[10..].strip_prefix(['T', 't'])?;
    let local = minutes(time.get(..5)?)?;
    let second = digits(time.get(5..8)?.strip_prefix(':')?)?;
    let mut zone = &time[8..];
    if let Some(fraction) = zone.strip_prefix('.') {
        zone = fraction.trim_start_matches(|c: char| c.is_ascii_digit());
        (zone.len() < fraction.len()).then_some(())?;
    }
    let offset = match zone.split_at_checked(1)? {
        ("Z" | "z", "") => 0,
        ("+", offset) => minutes(offset)?,
        ("-", offset) => -minutes(offset)?,
        _ => return None,
    };
    let last_minute_in_utc = (local - offset).rem_euclid(1440) == 1439;
    (second < 60 || (second == 60 && last_minute_in_utc)).then_some(())
}

// Address crates follow RFC 5322 and 6531, which allow what `format: email` does not.
fn is_email(text: &str) -> bool {
    let Some((local, domain)) = text.rsplit_once('@') else {
        return false;
    };
    let in_atom = |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c);
    let local_is_valid = match local.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(quoted) => is_quoted_text(quoted),
        None => local.split('.').all(|atom| !atom.is_empty() && atom.chars().all(in_atom)),
    };
    let is_label = |label: &str| {
        (1..=63).contains(&label.len())
            && label.trim_matches('-') == label
            && label.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-')
    };
    let domain_is_valid = match domain.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        Some(address) => match address.split_at_checked(5) {
            Some((tag, v6)) if tag.eq_ignore_ascii_case("IPv6:") => v6.parse::<Ipv6Addr>().is_ok(),
            _ => address.parse::<Ipv4Addr>().is_ok(),
        },
        None => domain.len() <= 253 && domain.split('.').all(is_label),
    };
    local.len() <= 64 && local_is_valid && domain_is_valid
}

fn is_quoted_text(text: &str) -> bool {
    let printable = |b: u8| (b' '..=b'~').contains(&b);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        let fits = match byte {
            b'\\' => bytes.next().is_some_and(printable),
            _ => byte != b'"' && printable(byte),
        };
        if !fits {
            return false;
        }
    }
    true
}
