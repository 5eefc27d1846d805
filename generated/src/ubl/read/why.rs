// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

pub const CODE_CREDIT_NOTE_INVOICE: &str = "is a code for the `credit-note`, and this is the `invoice`";
pub const DOCUMENT_INVOICE_BUT_CODE: &str =
    "the document is the `invoice`, but its code will make a `credit-note` of it";
pub const FORMAT_TAKES_ANY_WORD: &str = "the format takes any word here, and no term holds one";
pub const MUST_NOT_DROPPED_BUT: &str =
    "this must not be dropped, but it is none of [ChargeIndicator=false], [ChargeIndicator=true]";
pub const NONE_CHARGE_INDICATOR_FALSE: &str = "it is none of [ChargeIndicator=false], [ChargeIndicator=true]";
pub const NONE_CHARGE_INDICATOR_FALSE_2: &str = "it is none of [ChargeIndicator=false|]";
pub const NONE_TAX_AMOUNT_CURRENCY: &str =
    "it is none of [TaxAmount.@currencyID=BT-5|], [TaxAmount.@currencyID=BT-6]";
pub const NONE_TAX_SCHEME_ID: &str = "it is none of [TaxScheme.ID=VAT]";
pub const NONE_TAX_SCHEME_ID_VAT: &str = "it is none of [TaxScheme.ID=VAT], [TaxScheme.ID=TAX|*|]";
pub const NONE_TAX_SCHEME_ID_VAT_VAT: &str = "it is none of [TaxScheme.ID=VAT|vat|]";
pub const NO_CODE_CREDIT_NOTE: &str = "is no code for the `credit-note` that this is";
pub const TABLE_MAPS_FIELD_ONLY: &str = "the table maps this field only for other kinds of item";
pub const UBL_REQUIRES_CARD_NETWORK: &str = "UBL requires a card network, which EN 16931 does not have";
