// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

use termwise_runtime::Impact;
use termwise_runtime::mapping::Why;

pub const CODE_CREDIT_NOTE_INVOICE: &str = "is a code for the `credit-note`, and this is the `invoice`";
pub const DOCUMENT_INVOICE_BUT_CODE: &str =
    "the document is the `invoice`, but its code will make a `credit-note` of it";
pub const FORMAT_TAKES_ANY_WORD: &str = "the format takes any word here, and no term holds one";
pub const MUST_NOT_DROPPED_BUT: Why =
    Why("this must not be dropped, but it is none of [ChargeIndicator=false], [ChargeIndicator=true]", Impact::Material);
pub const NONE_CHARGE_INDICATOR_FALSE: Why =
    Why("it is none of [ChargeIndicator=false], [ChargeIndicator=true]", Impact::Detail);
pub const NONE_CHARGE_INDICATOR_FALSE_2: Why = Why("it is none of [ChargeIndicator=false|]", Impact::Detail);
pub const NONE_TAX_AMOUNT_CURRENCY: Why =
    Why("it is none of [TaxAmount.@currencyID=BT-5|], [TaxAmount.@currencyID=BT-6]", Impact::Detail);
pub const NONE_TAX_SCHEME_ID: Why = Why("it is none of [TaxScheme.ID=VAT]", Impact::Detail);
pub const NONE_TAX_SCHEME_ID_VAT: Why =
    Why("it is none of [TaxScheme.ID=VAT], [TaxScheme.ID=TAX|*|]", Impact::Detail);
pub const NONE_TAX_SCHEME_ID_VAT_VAT: Why = Why("it is none of [TaxScheme.ID=VAT|vat|]", Impact::Material);
pub const NO_CODE_CREDIT_NOTE: &str = "is no code for the `credit-note` that this is";
pub const TABLE_MAPS_FIELD_ONLY: Why =
    Why("the table maps this field only for other kinds of item", Impact::Detail);
pub const UBL_REQUIRES_CARD_NETWORK: &str = "UBL requires a card network, which EN 16931 does not have";
