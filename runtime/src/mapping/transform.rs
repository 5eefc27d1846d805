//! Filters, prefixes and implied values: the parts of a mapping that need no bookkeeping.

use std::fmt::Display;

use crate::{Decimal, strict::Holds};

/// Whether a field's value fits one of the patterns. `*` stands for any text, `?` for one
/// character, and the empty pattern for an absent field.
pub fn matches(value: Option<&impl Display>, patterns: &[&str]) -> bool {
    let Some(text) = value.map(ToString::to_string) else {
        return patterns.contains(&"");
    };
    patterns.iter().any(|pattern| glob(pattern, text.trim()))
}

/// Whether a field's value is that of a term. With `or_absent`, also if either is absent.
pub fn matches_term(value: Option<&impl Display>, term: Option<&String>, or_absent: bool) -> bool {
    match (value, term) {
        (Some(value), Some(term)) => value.to_string().trim() == term.trim(),
        _ => or_absent,
    }
}

fn glob(pattern: &str, text: &str) -> bool {
    let (mut pattern, mut text) = (pattern.chars(), text.chars());
    loop {
        match pattern.next() {
            Some('*') => {
                let (pattern, text) = (pattern.as_str(), text.as_str());
                return (0..=text.len())
                    .filter_map(|at| text.get(at..))
                    .any(|rest| glob(pattern, rest));
            }
            Some(wanted) if text.next().is_some_and(|found| wanted == '?' || wanted == found) => {}
            Some(_) => return false,
            None => return text.next().is_none(),
        }
    }
}

/// A way to keep a code in front of another term's text, in one field.
#[derive(Clone, Copy, Debug)]
pub enum Prefix {
    /// Three capitals between hash signs: `#AAI#text`.
    Hash,
    /// Four digits and a colon: `0088:text`.
    Colon,
}

impl Prefix {
    /// The code, if the field starts with one, and the rest.
    pub fn split<T: Holds<Base = String>>(
        self,
        field: Option<T>,
    ) -> (Option<String>, Option<String>) {
        let text = field.map(T::into_base);
        let parts = text.as_deref().and_then(|text| match self {
            Self::Hash => text.strip_prefix('#')?.split_once('#'),
            Self::Colon => text.split_once(':'),
        });
        match parts.filter(|(code, _)| self.fits(code)) {
            Some((code, rest)) => (Some(code.to_owned()), Some(rest.to_owned())),
            None => (None, text),
        }
    }

    pub(super) fn join(self, code: &str, text: &str) -> Option<String> {
        self.fits(code).then(|| match self {
            Self::Hash => format!("#{code}#{text}"),
            Self::Colon => format!("{code}:{text}"),
        })
    }

    fn fits(self, code: &str) -> bool {
        match self {
            Self::Hash => code.len() == 3 && code.bytes().all(|b| b.is_ascii_uppercase()),
            Self::Colon => code.len() == 4 && code.bytes().all(|b| b.is_ascii_digit()),
        }
    }
}

/// Values that a format wants, no term holds, and other terms imply.
#[derive(Clone, Copy, Debug)]
pub struct Implied;

impl Implied {
    /// `FI:VAT` for a VAT number that starts with `FI`; `VAT` for one without a country.
    pub fn vat_scheme(number: Option<&String>) -> Option<String> {
        let country =
            number?.get(..2).filter(|start| start.bytes().all(|b| b.is_ascii_uppercase()));
        Some(country.map_or("VAT".to_owned(), |country| format!("{country}:VAT")))
    }

    /// `IBAN` for an account number that has its form, and `BBAN` for any other.
    pub fn account_scheme(account: Option<&String>) -> Option<String> {
        let compact: Vec<_> = account?.bytes().filter(|byte| *byte != b' ').collect();
        let is_iban = (15..=34).contains(&compact.len())
            && compact[..2].iter().all(u8::is_ascii_uppercase)
            && compact[2..4].iter().all(u8::is_ascii_digit)
            && compact.iter().all(u8::is_ascii_alphanumeric);
        Some(if is_iban { "IBAN" } else { "BBAN" }.to_owned())
    }

    /// The tax on an amount, to two decimals. Without a rate there is no tax.
    pub fn tax_amount(amount: Option<&Decimal>, rate: Option<&Decimal>) -> Option<Decimal> {
        amount?.percent(rate.copied().unwrap_or_default())
    }
}
