// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The format's words for the standard's codes, from `mappings/codes/`.

use termwise_runtime::code_enum;
use termwise_runtime::mapping::{Code, Codes};

code_enum!(
/// The words of the code table cii-tax-point.
TaxPoint {
    X29 = "29" => "35" confirmed,
    X5 = "5" => "3" confirmed,
    X72 = "72" => "432" confirmed,
});

pub(super) static CII_TAX_POINT: Codes = Codes {
    name: "cii-tax-point",
    keeps_others: false,
    others_are_standard: false,
    rows: &[
        Code::Confirmed("29", "35"),
        Code::Confirmed("5", "3"),
        Code::Confirmed("72", "432"),
    ],
};
