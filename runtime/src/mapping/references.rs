//! Recognizes the kinds of reference that a table can name in a pattern, such as `{iban}`.

/// The form of an IBAN: two capitals, two digits, and 11 to 30 letters and digits.
pub(crate) fn is_iban(text: &str) -> bool {
    let compact: Vec<_> = text.bytes().filter(|byte| *byte != b' ').collect();
    (15..=34).contains(&compact.len())
        && compact[..2].iter().all(u8::is_ascii_uppercase)
        && compact[2..4].iter().all(u8::is_ascii_digit)
        && compact.iter().all(u8::is_ascii_alphanumeric)
}

/// ISO 11649: `RF`, two check digits, and up to 21 letters and digits.
pub(super) fn is_creditor_reference(text: &str) -> bool {
    let compact = text.replace(' ', "");
    let Some((start, rest)) =
        compact.split_at_checked(4).filter(|(start, _)| start.starts_with("RF"))
    else {
        return false;
    };
    (1..=21).contains(&rest.len()) && passes_mod_97(start, rest)
}

/// ISO 7064's check of an IBAN or a creditor reference. `start` is its first four characters.
pub fn passes_mod_97(start: &str, rest: &str) -> bool {
    let remainder = rest.chars().chain(start.chars()).try_fold(0, |sum, character| {
        let value = character.to_digit(36)?;
        Some((sum * if value > 9 { 100 } else { 10 } + value) % 97)
    });
    remainder == Some(1)
}

/// A Finnish bank reference: 4 to 20 digits. The last is a check digit, with the weights 7, 3 and
/// 1.
pub(super) fn is_finnish_reference(text: &str) -> bool {
    let digits: Option<Vec<_>> =
        text.chars().filter(|c| *c != ' ').rev().map(|c| c.to_digit(10)).collect();
    digits.is_some_and(|digits| {
        let weighted =
            digits.iter().zip([1, 7, 3].into_iter().cycle()).map(|(digit, weight)| digit * weight);
        (4..=20).contains(&digits.len()) && weighted.sum::<u32>() % 10 == 0
    })
}

/// A Finnish e-invoicing address: `0037`, the eight digits of a business id, and up to five more characters.
pub(super) fn is_ovt_code(text: &str) -> bool {
    let parts = text.strip_prefix("0037").and_then(|rest| rest.split_at_checked(8));
    parts.is_some_and(|(id, unit)| id.bytes().all(|byte| byte.is_ascii_digit()) && unit.len() <= 5)
}

/// Two capitals for the country, and then 2 to 13 capitals and digits, of which one is a digit.
pub(super) fn is_vat_number(text: &str) -> bool {
    let is_plain = text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit());
    is_plain
        && (4..=15).contains(&text.len())
        && text.find(|c: char| c.is_ascii_digit()).is_some_and(|first| first >= 2)
}

/// The number of a French company, of 9 digits, or of one of its sites, of 14.
pub(super) fn is_siren_or_siret(text: &str) -> bool {
    let digits = || text.bytes().filter(|byte| *byte != b' ');
    matches!(digits().count(), 9 | 14) && digits().all(|byte| byte.is_ascii_digit())
}

/// An identifier's scheme that operators name with a word, as it has no code in ISO 6523: a national
/// register such as `DE:ORGNR`, a tax number, or a scheme that is said to be unknown.
pub fn is_uncoded_scheme(text: &str) -> bool {
    let is_capitals = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_uppercase());
    let is_national = |(country, register): (&str, &str)| {
        country.len() == 2 && is_capitals(country) && is_capitals(register)
    };
    ["TIN", "VAT", "UNKNOWN"].contains(&text) || text.split_once(':').is_some_and(is_national)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_check_digit_makes_free_text() {
        assert!(
            is_creditor_reference("RF18 5390 0754 7034")
                && !is_creditor_reference("RF19 5390 0754 7034")
        );
        assert!(
            is_finnish_reference("1232")
                && is_finnish_reference("12345 61")
                && !is_finnish_reference("1233")
        );
        assert!(!is_creditor_reference("RFä") && !is_finnish_reference("Invoice 1232"));
    }
}
