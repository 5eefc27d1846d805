//! Validates the form and the check digits of identifiers, such as GLNs, organisation numbers and
//! IBANs.

/// The digits of a text, if it has nothing else.
pub(super) fn digits(text: &str) -> Option<Vec<u32>> {
    text.chars()
        .map(|character| character.to_digit(10))
        .collect::<Option<Vec<_>>>()
        .filter(|digits| !digits.is_empty())
}

/// Whether a text has only digits, and a length in `lengths`.
pub(super) fn is_digits(text: &str, lengths: std::ops::RangeInclusive<usize>) -> bool {
    lengths.contains(&text.len()) && digits(text).is_some()
}

/// Multiplies the digits, from right to left, by `weights`, and adds up the products.
fn weighted(text: &str, weights: impl Iterator<Item = u32>) -> Option<u64> {
    Some(
        digits(text)?
            .iter()
            .rev()
            .zip(weights)
            .map(|(digit, weight)| u64::from(digit * weight))
            .sum(),
    )
}

/// GS1's global location number.
pub(super) fn is_gln(text: &str) -> bool {
    weighted(text, [1, 3].into_iter().cycle()).is_some_and(|sum| sum % 10 == 0)
}

/// A Norwegian organisation's number.
pub(super) fn is_norwegian(text: &str) -> bool {
    text.len() == 9
        && weighted(text, [1, 2, 3, 4, 5, 6, 7, 2, 3].into_iter())
            .is_some_and(|sum| sum > 0 && sum % 11 == 0)
}

/// A Belgian enterprise's number.
pub(super) fn is_belgian(text: &str) -> bool {
    is_digits(text, 10..=10)
        && text.parse::<u64>().is_ok_and(|number| 97 - number / 100 % 97 == number % 100)
}

/// Whether a text has `length` digits and passes the Luhn check.
pub(super) fn is_luhn(text: &str, length: usize) -> bool {
    let sum = |digits: Vec<u32>| {
        digits
            .iter()
            .rev()
            .zip([1, 2].into_iter().cycle())
            .map(|(digit, weight)| digit * weight % 10 + digit * weight / 10)
            .sum::<u32>()
    };
    text.len() == length && digits(text).is_some_and(|digits| sum(digits) % 10 == 0)
}

/// An Australian business number. The official check subtracts 1 from the first digit, whose weight
/// is 10; here the remainder must be 10 instead.
pub(super) fn is_australian(text: &str) -> bool {
    text.len() == 11
        && weighted(text, [19, 17, 15, 13, 11, 9, 7, 5, 3, 1, 10].into_iter())
            .is_some_and(|sum| sum % 89 == 10)
}

/// A Greek tax number, in the first nine characters.
pub(super) fn is_greek(text: &str) -> bool {
    let (body, check) = (
        text.get(..8).and_then(|body| weighted(body, (1..).map(|power| 1 << power))),
        text.get(8..9).and_then(|last| last.parse().ok()),
    );
    body.is_some_and(|sum| Some(sum % 11 % 10) == check)
}

/// An Italian tax code: eleven digits, or a person's sixteen characters.
pub(super) fn is_italian_tax_code(text: &str) -> bool {
    let fits = |(byte, form): (u8, u8)| {
        form == b'?'
            || if form == b'A' { byte.is_ascii_alphabetic() } else { byte.is_ascii_digit() }
    };
    is_digits(text, 11..=11)
        || (text.len() == 16 && text.bytes().zip(*b"AAAAAA00A00???0A").all(fits))
}

/// An international bank account number. White space in it does not count.
pub(super) fn is_iban(text: &str) -> bool {
    let compact: String = text.split_whitespace().collect();
    let Some((start, rest)) = compact.split_at_checked(4).filter(|(_, rest)| rest.len() <= 30)
    else {
        return false;
    };
    let (country, check) = start.as_bytes().split_at(2);
    country.iter().all(u8::is_ascii_uppercase)
        && check.iter().all(u8::is_ascii_digit)
        && termwise_runtime::mapping::passes_mod_97(start, rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Asserts that `check` accepts `body` followed by `expected`, and by no other digit.
    fn assert_last_digit(check: fn(&str) -> bool, body: &str, expected: u32) {
        let accepted: Vec<u32> = (0..10).filter(|digit| check(&format!("{body}{digit}"))).collect();
        assert_eq!(accepted, [expected], "{body}");
    }

    #[test]
    fn accepts_only_the_right_last_digit() {
        assert_last_digit(is_gln, "730001000000", 1);
        assert_last_digit(is_norwegian, "92360901", 6);
        assert_last_digit(is_belgian, "040317070", 1);
        assert_last_digit(|text| is_luhn(text, 10), "556036079", 3);
        assert_last_digit(is_australian, "5182475355", 6);
        assert_last_digit(is_greek, "09425921", 6);
    }

    #[test]
    fn refuses_malformed_identifiers() {
        assert!(!is_gln(""));
        assert!(!is_gln("73000100000O1"));
        assert!(!is_norwegian("000000000"));
        assert!(!is_belgian("403170701"));
        assert!(!is_luhn("5560360793", 11));
        assert!(!is_greek("09425921"));
    }

    #[test]
    fn checks_the_form_of_an_italian_tax_code() {
        assert!(is_italian_tax_code("RSSMRA85T10A562S"));
        assert!(is_italian_tax_code("12345678901"));
        assert!(!is_italian_tax_code("RSSMR185T10A562S"));
    }

    #[test]
    fn checks_an_iban() {
        assert!(is_iban("DE89370400440532013000"));
        assert!(is_iban("GB82 WEST 1234 5698 7654 32"));
        for text in ["DE88370400440532013000", "de89370400440532013000", "DE8", ""] {
            assert!(!is_iban(text), "{text}");
        }
    }
}
