//! Checks that a currency has two decimals, for the fields that hold money in cents.

use crate::model::{Id, Model, Value};

/// The currencies of ISO 4217 that do not have two decimals, by how many they have.
const OTHER_EXPONENTS: [(u32, &str); 3] = [
    (0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"),
    (3, "BHD IQD JOD KWD LYD OMR TND"),
    (4, "CLF UYW"),
];

/// How many decimals a currency's minor unit has.
pub(super) fn exponent(currency: &str) -> u32 {
    let has = |codes: &str| codes.split(' ').any(|code| code.eq_ignore_ascii_case(currency.trim()));
    OTHER_EXPONENTS.iter().find(|(_, codes)| has(codes)).map_or(2, |(exponent, _)| *exponent)
}

/// The term for the currency that a term's values are in, if they are money.
pub(super) fn currency_of(id: Id) -> Option<&'static str> {
    let is_money = matches!(id.term.data_type, "amount" | "price");
    is_money.then_some(if id.term.id == "BT-111" { "BT-6" } else { "BT-5" })
}

/// Why the value of `id` cannot be given in cents, if its currency has none.
pub(super) fn lacks_cents<M: Model>(invoice: &M, id: Id) -> Option<String> {
    let (term, mut cause) = (currency_of(id)?, None);
    invoice.walk(&mut |spot, value| match value {
        Value::Text(code) if spot.id.term.id == term && exponent(code) != 2 => {
            cause = Some(format!(
                "the field holds hundredths, and the currency {code} has no hundredths: it has {} decimals",
                exponent(code)
            ));
        }
        _ => {}
    });
    cause
}
