// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

pub const MUST_NOT_DROPPED_BUT: &str =
    "this must not be dropped, but it is none of [ChargeIndicator.Indicator=false], [ChargeIndicator.Indicator=true]";
pub const NONE_CHARGE_INDICATOR_INDICATOR: &str = "it is none of [ChargeIndicator.Indicator=false|]";
pub const NONE_CHARGE_INDICATOR_INDICATOR_FALSE: &str =
    "it is none of [ChargeIndicator.Indicator=false], [ChargeIndicator.Indicator=true]";
pub const NONE_CURRENCY_ID_BT: &str = "it is none of [@currencyID=BT-5|], [@currencyID=BT-6]";
pub const NONE_FORMAT_102: &str = "it is none of [@format=102]";
pub const NONE_ID_SCHEME_ID: &str = "it is none of [ID.@schemeID=VA], [ID.@schemeID=FC]";
pub const NONE_ID_SCHEME_ID_FC: &str = "it is none of [ID.@schemeID=FC], [ID.@schemeID=VA]";
pub const NONE_ID_SCHEME_ID_VA: &str = "it is none of [ID.@schemeID=VA]";
pub const NONE_TYPE_CODE_130: &str = "it is none of [TypeCode=130]";
pub const NONE_TYPE_CODE_50: &str = "it is none of [TypeCode=50], [TypeCode=130], [TypeCode=916|]";
pub const NONE_TYPE_CODE_VAT: &str = "it is none of [TypeCode=VAT|]";
pub const NO_TAX_NUMBER_BUYER: &str = "EN 16931 has no tax number for the buyer but that for VAT";
pub const ROOM_ONLY_ONE: &str = "EN 16931 has room for only one";
pub const TABLE_MAPS_FIELD_ONLY: &str = "the table maps this field only for other kinds of item";
