//! What each VAT category demands. The rules for UBL and those for CII share this table.

use crate::{facts::TaxNumbers, number::Number, tree::Element};

/// What a category's rate must be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rate {
    Positive,
    NotNegative,
    Zero,
    Absent,
}

impl Rate {
    /// The words that follow "must" in a message.
    pub fn demand(self) -> &'static str {
        match self {
            Self::Positive => "be above zero",
            Self::NotNegative => "be zero or more",
            Self::Zero => "be zero",
            Self::Absent => "be absent",
        }
    }

    /// Whether the rate at `path` in a category meets the demand.
    pub fn allows(self, category: Element<'_>, path: &str) -> bool {
        match (self, category.number(path)) {
            (Self::Positive, stated) => stated > Number::ZERO,
            (Self::NotNegative, stated) => stated >= Number::ZERO,
            (Self::Zero, stated) => stated == Number::ZERO,
            (Self::Absent, _) => !category.has(path),
        }
    }
}

/// Which parties must have a tax number, in words and as a test.
type RequiredTaxNumbers = (&'static str, fn(TaxNumbers) -> bool);

const ANY_OF_SELLER: RequiredTaxNumbers =
    ("a VAT or tax number of the seller or its representative", |has| has.seller_any);
const VAT_OF_SELLER: RequiredTaxNumbers =
    ("a VAT number of the seller or its representative", |has| has.seller_vat);
const VAT_OF_BOTH: RequiredTaxNumbers =
    ("the VAT numbers of both parties", |has| has.seller_vat && has.buyer_vat);
const ANY_OF_BOTH: RequiredTaxNumbers =
    ("the seller's tax number, and the buyer's VAT number or legal registration", |has| {
        has.seller_any && (has.buyer_vat || has.buyer_registration)
    });
const NO_VAT: RequiredTaxNumbers =
    ("that no party has a VAT number", |has| !has.seller_vat && !has.buyer_vat);

/// A category's code, the prefix of its rules, its rate, the tax numbers that it needs, and whether
/// it needs an exemption reason.
pub(crate) type Category = (&'static str, &'static str, Rate, RequiredTaxNumbers, bool);

pub(crate) const CATEGORIES: [Category; 9] = [
    ("S", "BR-S", Rate::Positive, ANY_OF_SELLER, false),
    ("L", "BR-AF", Rate::NotNegative, ANY_OF_SELLER, false),
    ("M", "BR-AG", Rate::NotNegative, ANY_OF_SELLER, false),
    ("Z", "BR-Z", Rate::Zero, ANY_OF_SELLER, false),
    ("E", "BR-E", Rate::Zero, ANY_OF_SELLER, true),
    ("AE", "BR-AE", Rate::Zero, ANY_OF_BOTH, true),
    ("K", "BR-IC", Rate::Zero, VAT_OF_BOTH, true),
    ("G", "BR-G", Rate::Zero, VAT_OF_SELLER, true),
    ("O", "BR-O", Rate::Absent, NO_VAT, true),
];
