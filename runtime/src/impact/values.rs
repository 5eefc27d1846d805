//! Recognizes embedded files, numbers and names for VAT from a value alone.

use std::borrow::Cow;

use crate::{Decimal, Json};

/// How PDF, PNG, JPEG, GIF, TIFF, ZIP and XML files start in Base64.
const FILE_STARTS: [&str; 7] =
    ["JVBERi0", "iVBORw0KGgo", "/9j/", "R0lGOD", "SUkqA", "UEsDB", "PD94bW"];

/// From this length on, any text in Base64 is taken for a file.
const FILE_LENGTH: usize = 256;

/// The abbreviations for value added tax in Europe's languages, and CII's `VA`.
const VAT_WORDS: &str = "VAT VA ALV MOMS MVA MWST UST BTW TVA IVA DPH PDV PVN PVM KM DDV AFA FPA";

/// A scalar as text, without quotes or the white space around it.
pub(super) fn text(value: &Json) -> Cow<'_, str> {
    value.as_str().map_or_else(|| value.to_string().into(), |text| text.trim().into())
}

pub(super) fn is_zero(value: &Json) -> bool {
    Decimal::from_text(&text(value)) == Ok(Decimal::ZERO)
}

/// Whether a text is an embedded file.
pub(crate) fn is_file(text: &str) -> bool {
    let text = text.trim();
    let is_likely =
        text.len() > FILE_LENGTH || FILE_STARTS.iter().any(|start| text.starts_with(start));
    (is_likely && !text.contains(' ') && crate::xml::is_base64(text))
        || (text.starts_with("data:") && text.contains(";base64,"))
}

/// Whether a text stands for `true`, or for a number other than zero. Digits alone are often an
/// identifier, so they count only in a format that `has_numbers_as_text`.
pub(super) fn is_set(text: &str, has_numbers_as_text: bool) -> bool {
    let text = text.trim();
    let number = text.trim_end_matches('%').trim_end().replace(',', ".");
    let is_only_digits = text.bytes().all(|byte| byte.is_ascii_digit());
    let is_identifier = is_only_digits && (!has_numbers_as_text || text.starts_with('0'));
    text.eq_ignore_ascii_case("true")
        || (!is_identifier
            && Decimal::from_text(&number).is_ok_and(|parsed| parsed != Decimal::ZERO))
}

/// Whether a tax scheme's name is a spelling of VAT, such as `vat`, `MwSt.` or `FI:VAT`.
pub(crate) fn is_vat_word(text: &str) -> bool {
    let word = match text.trim().split_once(':') {
        Some((country, word)) if country.len() == 2 => word,
        _ => text,
    };
    let word: String = word.chars().filter(|letter| !" .-_".contains(*letter)).collect();
    VAT_WORDS.split(' ').chain(["ValueAddedTax"]).any(|known| known.eq_ignore_ascii_case(&word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_spelling_of_vat_is_a_vat_word() {
        assert!(
            ["VAT", "vat", " MwSt. ", "NO:VAT", "Value added tax"].into_iter().all(is_vat_word)
        );
        assert!(!["GST", "TAX", "", "FI:ORGNR", "NOT VAT"].into_iter().any(is_vat_word));
    }

    #[test]
    fn digits_alone_are_a_number_only_where_the_format_writes_numbers_as_text() {
        assert!(["40.00", "-3", "12,5 %", "true"].iter().all(|text| is_set(text, false)));
        assert!(!["40", "0.00", "B-9", "false", ""].iter().any(|text| is_set(text, false)));
        assert!(is_set("40", true) && !is_set("00100", true));
    }

    #[test]
    fn a_short_file_is_known_by_its_start() {
        assert!(is_file("JVBERi0xLjQK") && is_file("data:text/csv;base64,YQ=="));
        assert!(
            is_file(&"AAAA".repeat(100)) && !is_file("AAAA") && !is_file(&"a note ".repeat(99))
        );
    }
}
