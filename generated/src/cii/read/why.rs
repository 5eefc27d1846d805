// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

use termwise_runtime::Impact;
use termwise_runtime::mapping::Why;

pub const MUST_NOT_DROPPED_BUT: Why =
    Why("this must not be dropped, but it is none of [ChargeIndicator.Indicator=false], [ChargeIndicator.Indicator=true]", Impact::Material);
pub const NONE_CHARGE_INDICATOR_INDICATOR: Why =
    Why("it is none of [ChargeIndicator.Indicator=false|]", Impact::Detail);
pub const NONE_CHARGE_INDICATOR_INDICATOR_FALSE: Why =
    Why("it is none of [ChargeIndicator.Indicator=false], [ChargeIndicator.Indicator=true]", Impact::Detail);
pub const NONE_CURRENCY_ID_BT: Why =
    Why("it is none of [@currencyID=BT-5|], [@currencyID=BT-6]", Impact::Detail);
pub const NONE_FORMAT_102: Why = Why("it is none of [@format=102]", Impact::Material);
pub const NONE_FORMAT_102_2: Why = Why("it is none of [@format=102]", Impact::Detail);
pub const NONE_ID_SCHEME_ID: Why = Why("it is none of [ID.@schemeID=VA], [ID.@schemeID=FC]", Impact::Detail);
pub const NONE_ID_SCHEME_ID_VA: Why = Why("it is none of [ID.@schemeID=VA]", Impact::Detail);
pub const NONE_TYPE_CODE_130: Why = Why("it is none of [TypeCode=130]", Impact::Detail);
pub const NONE_TYPE_CODE_50: Why =
    Why("it is none of [TypeCode=50], [TypeCode=130], [TypeCode=916|]", Impact::Detail);
pub const NONE_TYPE_CODE_VAT: Why = Why("it is none of [TypeCode=VAT|]", Impact::Material);
pub const NONE_TYPE_CODE_VAT_2: Why = Why("it is none of [TypeCode=VAT|]", Impact::Detail);
pub const ROOM_ONLY_ONE: Why = Why("EN 16931 has room for only one", Impact::Material);
pub const TABLE_MAPS_FIELD_ONLY: Why =
    Why("the table maps this field only for other kinds of item", Impact::Detail);
