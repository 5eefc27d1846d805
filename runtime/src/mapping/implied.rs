//! Calculates values that a format needs and no term holds, such as `IBAN` as an account's scheme.

use super::Prefix;
use crate::Decimal;

/// The functions of a table's `[implied]`.
#[derive(Clone, Copy, Debug)]
pub struct Implied;

impl Implied {
    /// `FI:VAT` for a VAT number that starts with `FI`; `VAT` for one without a country.
    pub fn vat_scheme(number: Option<&String>) -> Option<String> {
        Self::country_scheme(number, ":VAT", &["*"], "VAT")
    }

    /// Returns the number's country code followed by `suffix`, such as `FI:VAT`, if that matches
    /// `allowed`. Otherwise it returns `usual`, or `None` if `usual` is another country's scheme.
    pub fn country_scheme(
        number: Option<&String>,
        suffix: &str,
        allowed: &[&str],
        usual: &str,
    ) -> Option<String> {
        let Some((country, _)) = Prefix::Country.parts(number?.trim()) else {
            return Some(usual.to_owned());
        };
        let national = Some(format!("{country}{suffix}"))
            .filter(|scheme| super::matches(Some(scheme), allowed));
        national.or_else(|| (!usual.ends_with(suffix)).then(|| usual.to_owned()))
    }

    /// Returns zero if `category` is one of `categories`, which have no rate although the format
    /// needs one.
    pub fn no_rate(category: Option<&String>, categories: &[&str]) -> Option<Decimal> {
        super::matches(category, categories).then_some(Decimal::ZERO)
    }

    /// `IBAN` for an account number that has its form, and `BBAN` for any other.
    pub fn account_scheme(account: Option<&String>) -> Option<String> {
        Some(if super::references::is_iban(account?) { "IBAN" } else { "BBAN" }.to_owned())
    }

    /// As [`Self::account_scheme`], but a malformed IBAN gets no scheme.
    pub fn checked_account_scheme(account: Option<&String>) -> Option<String> {
        let is_malformed = |number: &&String| {
            super::matches(Some(number), &["{iban}", "{iban-start}"])
                && !super::iban::is_valid_iban(number)
        };
        Self::account_scheme(account.filter(|number| !is_malformed(number)))
    }

    /// The tax on an amount, to two decimals. Without a rate there is no tax.
    pub fn tax_amount(amount: Option<&Decimal>, rate: Option<&Decimal>) -> Option<Decimal> {
        amount?.percent(rate.copied().unwrap_or_default())
    }

    /// The sum of two amounts, of which the second may be absent.
    pub fn sum(first: Option<&Decimal>, second: Option<&Decimal>) -> Option<Decimal> {
        first?.checked_add(second.copied().unwrap_or_default())
    }

    /// The product of a quantity and a price, to two decimals.
    pub fn product(first: Option<&Decimal>, second: Option<&Decimal>) -> Option<Decimal> {
        first?.rounded_product(*second?, Decimal::from(1))
    }

    /// The value itself.
    pub fn copy<T: Clone>(value: Option<&T>) -> Option<T> {
        value.cloned()
    }
}
