//! Lists the kinds of value that a table can name in a pattern, such as `{iban}`.

use super::{iban, references};

/// A named kind of value.
#[derive(Debug)]
pub struct ValueKind {
    /// How a table writes it.
    pub name: &'static str,
    /// What it is, in words that can follow "must be".
    pub description: &'static str,
    /// Whether a text is of this kind.
    pub test: fn(&str) -> bool,
}

impl ValueKind {
    /// Every kind.
    pub const ALL: &'static [Self] = &[
        Self { name: "{iban}", description: "an IBAN", test: references::is_iban },
        Self {
            name: "{iban-start}",
            description: "a number that starts as an IBAN does",
            test: iban::starts_as_iban,
        },
        Self {
            name: "{valid-iban}",
            description: "an IBAN with its country's length and the right check digits",
            test: iban::is_valid_iban,
        },
        Self {
            name: "{iso-11649}",
            description: "a creditor reference of ISO 11649 with the right check digits",
            test: references::is_creditor_reference,
        },
        Self {
            name: "{finnish-reference}",
            description: "a Finnish bank reference with the right check digit",
            test: references::is_finnish_reference,
        },
        Self {
            name: "{ovt-code}",
            description: "a Finnish OVT code",
            test: |text| references::is_ovt_code(text.trim()),
        },
        Self {
            name: "{vat-number}",
            description: "a VAT number that starts with its country",
            test: |text| references::is_vat_number(text.trim()),
        },
        Self {
            name: "{siren}",
            description: "a French SIREN of 9 digits or a SIRET of 14",
            test: references::is_siren_or_siret,
        },
        Self {
            name: "{uncoded-scheme}",
            description: "a scheme that has no ISO code",
            test: |text| references::is_uncoded_scheme(text.trim()),
        },
    ];

    /// The kind that a pattern names, if it names one.
    pub fn named(pattern: &str) -> Option<&'static Self> {
        if !pattern.starts_with('{') {
            return None;
        }
        Self::ALL.iter().find(|kind| kind.name == pattern)
    }
}
