// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

pub const BG_13_DELIVERY_INFORMATION: &str =
    "BG-13 Delivery information is required when BT-40 is GR (Oxygen, Create Invoice).";
pub const BT_10_BUYER_REFERENCE: &str =
    "BT-10 Buyer reference or BT-13 Purchase order reference is required (Oxygen, Create Invoice).";
pub const BT_11_PROJECT_REFERENCE: &str =
    "BT-11 Project reference is required when BT-3 is 380 (Oxygen, Create Invoice).";
pub const BT_11_PROJECT_REFERENCE_NOT: &str =
    "BT-11 Project reference is not allowed when BT-3 is not 380 (Oxygen, Create Invoice).";
pub const BT_12_CONTRACT_REFERENCE: &str = "BT-12 Contract reference is required (Oxygen, Create Invoice).";
pub const BT_3_INVOICE_TYPE: &str = "BT-3 Invoice type code must be 380 or 381 (Oxygen, Create Invoice).";
pub const BT_63_SELLER_TAX: &str =
    "BT-63 Seller tax representative VAT identifier is required when BT-62 is there (Oxygen, Invoice Model).";
pub const BT_97_DOCUMENT_LEVEL: &str =
    "BT-97 Document level allowance reason or BT-98 Document level allowance reason code is required (Oxygen, Invoice Model).";
pub const DOES_NOT_NAME_CARD: &str = "EN 16931 does not name the card network";
pub const FORMAT_TAKES_ANY_WORD: &str = "the format takes any word here, and no term holds one";
pub const LINE_ALLOWANCES_CHARGES_LINE: &str =
    "a line's allowances and charges have the line's VAT in EN 16931";
pub const NONE_SCHEME_ID_VAT: &str = "it is none of [scheme_id=VAT]";
pub const NONE_SCHEME_ID_VAT_SCHEME: &str = "it is none of [scheme_id=VAT], [scheme_id=TAX|*]";
pub const NO_IDENTIFIER_LINE_ALLOWANCE: &str = "EN 16931 has no identifier for a line's allowance or charge";
pub const OXYGEN_NAMES_ONLY_SCHEME: &str = "Oxygen names only the scheme VAT; any other is read as in UBL";
pub const SCHEME_SEPA_READ_UBL: &str = "the scheme SEPA is read as in UBL";
pub const TABLE_MAPS_FIELD_ONLY: &str = "the table maps this field only for other kinds of item";
pub const TARGET_TAKES_ONLY_WHEN: &str = "the target takes this only when BT-111 is absent";
pub const TARGET_TAKES_ONLY_WHEN_BT: &str =
    "the target takes this only when BT-3 is not 381 or 81 or 83 or 261 or 262 or 296 or 308 or 396 or 420 or 458 or 502 or 503 or 532";
