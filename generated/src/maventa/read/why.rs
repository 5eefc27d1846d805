// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

pub const DESCRIBES_SENDING_SYSTEM_NOT: &str = "it describes the sending system, not the invoice";
pub const DOES_NOT_MARK_ATTACHMENT: &str = "EN 16931 does not mark an attachment as the invoice's image";
pub const DOES_NOT_NAME_CARD: &str = "EN 16931 does not name the card network";
pub const DOES_NOT_NAME_RECIPIENT: &str = "EN 16931 does not name the recipient's operator";
pub const DOES_NOT_NAME_SENDER: &str = "EN 16931 does not name the sender's operator";
pub const DOES_NOT_RECORD_LANGUAGE: &str = "EN 16931 does not record the language of a text";
pub const FIELD_HOLDS_TERM_ONLY: &str = "the field holds a term only in other cases";
pub const MAVENTA_DOES_NOT_STATE: &str =
    "Maventa does not state the sign of a credit note's amounts, and a negative one may be a debit";
pub const MUST_NOT_DROPPED_BUT: &str =
    "this must not be dropped, but it is none of [type=allowance], [type=charge]";
pub const NONE_SCHEME_VAT: &str = "it is none of [scheme=VAT]";
pub const NONE_SCHEME_VAT_SCHEME: &str = "it is none of [scheme=VAT], [scheme=TAX|*]";
pub const NONE_TYPE_ALLOWANCE_TYPE: &str = "it is none of [type=allowance], [type=charge]";
pub const NO_DOCUMENT_ATTRIBUTES: &str = "EN 16931 has no document attributes";
pub const NO_INSTALMENTS: &str = "EN 16931 has no instalments";
pub const ONE_ELECTRONIC_ADDRESS_BUYER: &str = "EN 16931 has one electronic address for the buyer";
pub const ONE_ELECTRONIC_ADDRESS_SELLER: &str = "EN 16931 has one electronic address for the seller";
pub const ONE_NAME_PAYEE: &str = "EN 16931 has one name for the payee";
pub const ONLY_VAT_TOTAL_ACCOUNTING: &str = "EN 16931 has only the VAT total in the accounting currency";
pub const PAYMENT_TERMS_ONLY_TEXT: &str = "EN 16931 has payment terms only as text";
pub const REMITTANCE_INFORMATION_NO_SCHEME: &str = "EN 16931's remittance information has no scheme";
pub const SCHEME_ACCOUNT_NUMBER_FORM: &str = "the scheme that the account number's form implies";
pub const SCHEME_VAT_NUMBER_COUNTRY: &str = "the scheme that the VAT number's country implies";
