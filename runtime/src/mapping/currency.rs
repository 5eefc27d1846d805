//! Knows the minor unit of each currency, for the fields that hold money in it or in cents.

use super::Implied;
use crate::{
    Decimal,
    error::excerpt,
    model::{Id, Model, Value},
};

/// The currencies of ISO 4217 that do not have two decimals, by how many they have.
const OTHER_EXPONENTS: [(u32, &str); 3] = [
    (0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"),
    (3, "BHD IQD JOD KWD LYD OMR TND"),
    (4, "CLF UYW"),
];

/// The currencies that have two decimals, with some that were withdrawn lately. A code that is in
/// neither list, such as XAU for gold, has no minor unit.
const WITH_HUNDREDTHS: &str = "\
    AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN \
    BZD CAD CDF CHE CHF CHW CNH CNY COP COU CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD \
    FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD \
    KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN \
    NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SLL \
    SOS SRD SSP STD STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU UZS VED VES \
    WST XCD XCG YER ZAR ZMW ZWG ZWL";

fn is_among(codes: &str, currency: &str) -> bool {
    codes.split(' ').any(|code| code.eq_ignore_ascii_case(currency.trim()))
}

fn other_exponent(currency: &str) -> Option<u32> {
    let listed = OTHER_EXPONENTS.iter().find(|(_, codes)| is_among(codes, currency));
    listed.map(|(exponent, _)| *exponent)
}

/// How many decimals a currency's minor unit has. For an unknown code, that is two.
pub(super) fn exponent(currency: &str) -> u32 {
    other_exponent(currency).unwrap_or(2)
}

/// A currency's minor unit. Its public methods are those of `Implied` for amounts. They take whole
/// units, and give minor units.
#[derive(Clone, Copy, Debug)]
pub struct MinorUnit {
    exponent: i64,
}

impl MinorUnit {
    /// An amount in minor units.
    pub fn copy(self, amount: Option<&Decimal>) -> Option<Decimal> {
        let count = amount?.shifted(self.exponent)?;
        // 1000.00 yen are written as 1000.
        if count.is_whole() { count.round(0) } else { Some(count) }
    }

    /// The sum of two amounts, of which the second may be absent.
    pub fn sum(self, first: Option<&Decimal>, second: Option<&Decimal>) -> Option<Decimal> {
        self.copy(Implied::sum(first, second).as_ref())
    }

    /// The tax on an amount, rounded once to the minor unit.
    pub fn tax_amount(self, amount: Option<&Decimal>, rate: Option<&Decimal>) -> Option<Decimal> {
        Implied::tax_amount(self.in_hundreds(amount).as_ref(), rate)?.shifted(2)
    }

    /// The product of a quantity and a price, rounded once to the minor unit.
    pub fn product(self, first: Option<&Decimal>, second: Option<&Decimal>) -> Option<Decimal> {
        Implied::product(self.in_hundreds(first).as_ref(), second)?.shifted(2)
    }

    /// A factor in hundreds of minor units. Two decimals of the product are then one minor unit.
    fn in_hundreds(self, factor: Option<&Decimal>) -> Option<Decimal> {
        factor?.shifted(self.exponent - 2)
    }

    /// A count of minor units in whole units.
    pub(super) fn in_whole_units(self, count: Decimal) -> Option<Decimal> {
        count.shifted(-self.exponent)
    }
}

/// The minor units of one invoice's currencies, by the term that has the currency's code.
#[derive(Debug, Default)]
pub(super) struct MinorUnits(Vec<Currency>);

#[derive(Debug)]
struct Currency {
    term: Id,
    unit: MinorUnit,
    /// Why it has no minor unit, until that has been reported.
    fault: Option<String>,
}

impl MinorUnits {
    /// Notes the code that `term` has, or that it has none.
    pub fn add(&mut self, term: Id, code: Option<&str>) {
        let fault = match code {
            Some(code) if other_exponent(code).is_some() || is_among(WITH_HUNDREDTHS, code) => None,
            Some(code) => Some(format!("`{}` is not a currency with a minor unit", excerpt(code))),
            None => Some("the invoice has no such currency".to_owned()),
        };
        let fault = fault.map(|fault| {
            format!("the field is in the minor unit of the currency {}, and {fault}", term.key())
        });
        let unit = MinorUnit { exponent: exponent(code.unwrap_or_default()).into() };
        self.0.push(Currency { term, unit, fault });
    }

    /// The minor unit of the currency in `term`. Without one it is hundredths, so that the mapper
    /// can go on to find the document's other problems.
    pub fn of(&self, term: Id) -> MinorUnit {
        let currency = self.0.iter().find(|currency| currency.term == term);
        currency.map_or(MinorUnit { exponent: 2 }, |currency| currency.unit)
    }

    /// Why the currency in `term` has no minor unit. Only the first call returns that.
    pub fn take_fault(&mut self, term: Id) -> Option<String> {
        self.0.iter_mut().find(|currency| currency.term == term)?.fault.take()
    }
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
                "the field holds hundredths, and the currency {code} has no hundredths: it has {} decimals; the table needs transform = \"minor-units\"",
                exponent(code)
            ));
        }
        _ => {}
    });
    cause
}
