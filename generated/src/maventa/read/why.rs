// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

use termwise_runtime::Impact;
use termwise_runtime::mapping::Why;

pub const BELONGS_ENVELOPE_NOT_INVOICE: Why =
    Why("it belongs to the envelope, not to the invoice", Impact::None);
pub const DESCRIBES_SENDING_SYSTEM_NOT: Why =
    Why("it describes the sending system, not the invoice", Impact::None);
pub const DOES_NOT_MARK_ATTACHMENT: Why =
    Why("EN 16931 does not mark an attachment as the invoice's image", Impact::Detail);
pub const DOES_NOT_NAME_CARD: Why = Why("EN 16931 does not name the card network", Impact::Detail);
pub const DOES_NOT_RECORD_LANGUAGE: Why =
    Why("EN 16931 does not record the language of a text", Impact::Detail);
pub const FIELD_HOLDS_TERM_ONLY: Why = Why("the field holds a term only in other cases", Impact::Detail);
pub const MUST_NOT_DROPPED_BUT: Why =
    Why("this must not be dropped, but it is none of [type=allowance], [type=charge]", Impact::Material);
pub const NONE_SCHEME_VAT: Why = Why("it is none of [scheme=VAT]", Impact::Material);
pub const NONE_SCHEME_VAT_SCHEME: Why = Why("it is none of [scheme=VAT], [scheme=TAX|*]", Impact::Material);
pub const NONE_TYPE_ALLOWANCE_TYPE: Why =
    Why("it is none of [type=allowance], [type=charge]", Impact::Detail);
pub const NO_DOCUMENT_ATTRIBUTES: Why = Why("EN 16931 has no document attributes", Impact::Detail);
pub const NO_INSTALMENTS: Why = Why("EN 16931 has no instalments", Impact::Detail);
pub const NO_TERM_HOLDS_NOT: Why =
    Why("no term holds this, and it is not what the terms imply", Impact::Detail);
pub const ONE_NAME_PAYEE: Why = Why("EN 16931 has one name for the payee", Impact::Detail);
pub const ONLY_VAT_TOTAL_ACCOUNTING: Why =
    Why("EN 16931 has only the VAT total in the accounting currency", Impact::Detail);
pub const PAYMENT_TERMS_ONLY_TEXT: Why = Why("EN 16931 has payment terms only as text", Impact::Detail);
pub const REMITTANCE_INFORMATION_NO_SCHEME: Why =
    Why("EN 16931's remittance information has no scheme", Impact::Detail);
pub const ROUTES_DOCUMENT_NO_PART: Why =
    Why("it routes the document, and is no part of the invoice", Impact::None);
pub const SCHEME_ACCOUNT_NUMBER_FORM: &str = "the scheme that the account number's form implies";
pub const SCHEME_VAT_NUMBER_COUNTRY: &str = "the scheme that the VAT number's country implies";
