//! Turns the amounts of an accounting system into those of EN 16931, and back.
//!
//! Such a system may state prices with VAT, a discount that is only a percentage, or an amount
//! without a price. Each function here is one step that a generated mapper calls if its table needs
//! it. A step works on a `Sheet`, and changes the invoice only if it could calculate its whole result.

mod adjustments;
mod complete;
mod gross;
mod lacking;
mod net;
mod percentages;
mod prices;
mod sheet;
mod spread;
mod sums;
mod totals;

pub use adjustments::{name_reasons, split_adjustments, sum_adjustments};
pub use complete::complete;
pub use gross::{Pricing, add_vat, restore};
pub use net::remove_vat;
pub use percentages::{amounts_from_percentages, percentages_from_amounts};
pub use prices::prices_from_amounts;
use sheet::{At, Sheet, TOP};
pub use spread::spread_over_rates;
pub use totals::{note_told_total, settle_totals};

/// The terms of an allowance or a charge.
#[derive(Clone, Copy, Debug)]
struct Extra {
    group: &'static str,
    amount: &'static str,
    base: &'static str,
    percentage: &'static str,
    /// Its reason as a text, and as a code.
    reasons: [&'static str; 2],
    /// Its VAT category and rate. In a line, those are the line's.
    vat: [&'static str; 2],
    is_allowance: bool,
}

const LINES: &str = "BG-25";
const QUANTITY: &str = "BT-129";
const LINE_AMOUNT: &str = "BT-131";
const PRICE: &str = "BT-146";
const BASE_QUANTITY: &str = "BT-149";
const LINE_VAT: [&str; 2] = ["BT-151", "BT-152"];
const BREAKDOWN: &str = "BG-23";
const BREAKDOWN_VAT: [&str; 2] = ["BT-118", "BT-119"];
const WITH_VAT: &str = "BT-112";
const PAID: &str = "BT-113";
const ROUNDING: &str = "BT-114";
const DUE: &str = "BT-115";
const INCLUDES_VAT: &str = "XT-80";
const ADJUSTMENT: &str = "XT-81";

const LINE_EXTRAS: [Extra; 2] = [
    Extra {
        group: "BG-27",
        amount: "BT-136",
        base: "BT-137",
        percentage: "BT-138",
        reasons: ["BT-139", "BT-140"],
        vat: LINE_VAT,
        is_allowance: true,
    },
    Extra {
        group: "BG-28",
        amount: "BT-141",
        base: "BT-142",
        percentage: "BT-143",
        reasons: ["BT-144", "BT-145"],
        vat: LINE_VAT,
        is_allowance: false,
    },
];

const DOCUMENT_EXTRAS: [Extra; 2] = [
    Extra {
        group: "BG-20",
        amount: "BT-92",
        base: "BT-93",
        percentage: "BT-94",
        reasons: ["BT-97", "BT-98"],
        vat: ["BT-95", "BT-96"],
        is_allowance: true,
    },
    Extra {
        group: "BG-21",
        amount: "BT-99",
        base: "BT-100",
        percentage: "BT-101",
        reasons: ["BT-104", "BT-105"],
        vat: ["BT-102", "BT-103"],
        is_allowance: false,
    },
];

impl Extra {
    /// An amount of this kind, as it counts towards a total.
    fn signed(self, amount: crate::Decimal) -> crate::Decimal {
        if self.is_allowance { -amount } else { amount }
    }
}
