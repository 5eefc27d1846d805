//! Checks whether a text matches a JSON Schema `format`, such as `date-time` or `email`.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::date::digits;
use crate::Date;

fn minutes(text: &str) -> Option<i16> {
    let (hour, minute) = text.split_once(':').filter(|(h, m)| h.len() == 2 && m.len() == 2)?;
    let (hour, minute) = (digits(hour)?, digits(minute)?);
    (hour < 24 && minute < 60).then_some(hour * 60 + minute)
}

// Date libraries take ISO 8601's other forms too, and a leap second at any minute.
pub(super) fn date_time(text: &str) -> Option<()> {
    text.get(..10)?.parse::<Date>().ok()?;
    time(text[10..].strip_prefix(['T', 't'])?)
}

pub(super) fn time(time: &str) -> Option<()> {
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
pub(super) fn is_email(text: &str) -> bool {
    let Some((local, domain)) = text.rsplit_once('@') else {
        return false;
    };
    let in_atom = |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c);
    let local_is_valid = match local.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(quoted) => is_quoted_text(quoted),
        None => local.split('.').all(|atom| !atom.is_empty() && atom.chars().all(in_atom)),
    };
    let domain_is_valid = match domain.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        Some(address) => match address.split_at_checked(5) {
            Some((tag, v6)) if tag.eq_ignore_ascii_case("IPv6:") => v6.parse::<Ipv6Addr>().is_ok(),
            _ => address.parse::<Ipv4Addr>().is_ok(),
        },
        None => is_hostname(domain),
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

pub(super) fn is_hostname(text: &str) -> bool {
    let is_label = |label: &str| {
        (1..=63).contains(&label.len())
            && label.trim_matches('-') == label
            && label.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'-')
    };
    text.len() <= 253 && text.split('.').all(is_label)
}

pub(super) fn is_duration(text: &str) -> bool {
    // Numbers, each with its unit. The units follow one another in `order`, with none left out.
    let has_units = |part: &str, order: &str| {
        let pieces = part.split_inclusive(|c: char| !c.is_ascii_digit());
        let units: Option<String> = pieces
            .map(|piece| piece.chars().last().filter(|_| piece.len() > 1 && piece.is_ascii()))
            .collect();
        units.is_some_and(|units| !units.is_empty() && order.contains(&units))
    };
    let Some(rest) = text.strip_prefix('P') else { return false };
    match rest.split_once('T') {
        None => has_units(rest, "YMD") || has_units(rest, "W"),
        Some((days, time)) => (days.is_empty() || has_units(days, "YMD")) && has_units(time, "HMS"),
    }
}

pub(super) fn is_uuid(text: &str) -> bool {
    text.split('-').map(str::len).eq([8, 4, 4, 4, 12])
        && text.bytes().all(|byte| byte == b'-' || byte.is_ascii_hexdigit())
}

pub(crate) fn is_base64(text: &str) -> bool {
    let data = text.strip_suffix("==").or(text.strip_suffix('=')).unwrap_or(text);
    text.len().is_multiple_of(4)
        && data.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'+' || byte == b'/')
}

#[cfg(all(test, feature = "uuid"))]
mod tests {
    use super::*;

    #[test]
    fn a_uuid_is_what_the_uuid_crate_reads_with_hyphens() {
        let sound = "0b5c7a52-6f0e-4C57-9d0e-3f1f6f1f0a01";
        assert!(is_uuid(sound));
        for start in 0..=sound.len() {
            for end in start..=sound.len().min(start + 2) {
                for new in ["", "0", "F", "g", "-", "+", " ", "\n", "ä", "-0", "0-"] {
                    let text = format!("{}{new}{}", &sound[..start], &sound[end..]);
                    let expected = text.len() == 36 && uuid::Uuid::try_parse(&text).is_ok();
                    assert_eq!(is_uuid(&text), expected, "{text:?}");
                }
            }
        }
    }
}
