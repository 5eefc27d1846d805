//! Checks an IBAN's country, length and check digits.

use super::references::{is_iban, passes_mod_97};

/// Each length of an IBAN, with its countries. They are those of SWIFT's IBAN registry, release 101.
const LENGTHS: [(usize, &str); 18] = [
    (15, "NO"),
    (16, "BE"),
    (18, "DK FI FK FO GL NL SD"),
    (19, "MK SI"),
    (20, "AT BA EE KZ LT LU MN XK"),
    (21, "CH HR LI LV"),
    (22, "BG BH CR DE GB GE IE ME RS VA"),
    (23, "AE GI IL IQ OM SO TL"),
    (24, "AD CZ ES MD PK RO SA SE SK TN VG"),
    (25, "LY PT ST"),
    (26, "IS TR"),
    (27, "BI DJ FR GR IT MC MR SM"),
    (28, "AL AZ BY CY DO GT HN HU LB NI PL SV"),
    (29, "BR EG PS QA UA"),
    (30, "JO KW MU YE"),
    (31, "MT SC"),
    (32, "LC"),
    (33, "RU"),
];

/// The length that an IBAN has in the country whose code starts this text.
fn length_for(text: &str) -> Option<usize> {
    let country = text.get(..2)?;
    let row = LENGTHS.iter().find(|(_, countries)| countries.split(' ').any(|own| own == country));
    row.map(|(length, _)| *length)
}

/// Whether a text starts as an IBAN does: with a country that has IBANs, and two digits.
pub(super) fn starts_as_iban(text: &str) -> bool {
    let compact = text.trim().replace(' ', "");
    length_for(&compact).is_some()
        && compact.get(2..4).is_some_and(|check| check.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether a text is an IBAN with its country's length and the right check digits. Spaces do not
/// count.
pub(super) fn is_valid_iban(text: &str) -> bool {
    let compact = text.trim().replace(' ', "");
    let Some((start, rest)) = compact.split_at_checked(4) else { return false };
    // These leave the same remainders as 97, 98 and 02, and are never issued.
    let is_unused = ["00", "01", "99"].iter().any(|check| start.ends_with(check));
    is_iban(&compact)
        && length_for(start) == Some(compact.len())
        && !is_unused
        && passes_mod_97(start, rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_country_the_length_and_the_check_digits_all_count() {
        assert!(is_valid_iban("FI9700000000000011") && is_valid_iban("FI97 0000 0000 0000 11"));
        // Each of these has the right remainder.
        for text in ["FI970000000000011", "FI0000000000000011", "ZZ6000000000000011"] {
            assert!(passes_mod_97(&text[..4], &text[4..]) && !is_valid_iban(text), "{text}");
        }
        for text in ["FI9600000000000011", "FI97", "FIä7", "Fä", ""] {
            assert!(!is_valid_iban(text), "{text}");
        }
    }

    #[test]
    fn a_domestic_number_does_not_start_as_an_iban() {
        assert!(starts_as_iban("FI97 0000"));
        for text in ["123456-785", "RABO0000000001", "ZZ12", "FI", "FIä"] {
            assert!(!starts_as_iban(text), "{text}");
        }
    }
}
