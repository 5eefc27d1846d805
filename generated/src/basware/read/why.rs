// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

pub const BASWARE_CALLS_FACTOR_0: &str = "Basware calls this a factor, so 0.1 is taken as 10 %";
pub const BASWARE_DELIVERY_PARTY_MAY: &str = "Basware's delivery party may be the carrier, not the recipient";
pub const BASWARE_DOES_NOT_STATE: &str =
    "Basware does not state the sign of a credit note's amounts, and a negative one may be a debit";
pub const BASWARE_OWN_ID_DOCUMENT: &str =
    "it is Basware's own id of a document, and not that invoice's number";
pub const BASWARE_RECORD_DELIVERY_NO: &str =
    "it is Basware's record of the delivery, and no part of the invoice";
pub const BELONGS_PAYMENT_RECEIPT: &str = "it belongs to a payment receipt";
pub const BT_49_BUYER_ELECTRONIC: &str =
    "BT-49 Buyer electronic address or processingPreference.sendTo.id or bumId is required (Basware Network API, Document routing).";
pub const DOES_NOT_NAME_RECIPIENT: &str = "EN 16931 does not name the recipient's operator";
pub const DOES_NOT_SAY_HOW: &str = "EN 16931 does not say how a document is delivered";
pub const DOES_NOT_TELL_GOODS: &str = "EN 16931 does not tell goods from services";
pub const EXEMPTION_REASONS_ONLY_VAT: &str = "EN 16931 has exemption reasons only in the VAT breakdown";
pub const FORMAT_TAKES_ANY_WORD: &str = "the format takes any word here, and no term holds one";
pub const IDENTIFIES_BANK_BY_ONE: &str = "EN 16931 identifies a bank by one identifier";
pub const LINE_ALLOWANCES_CHARGES_LINE: &str =
    "a line's allowances and charges have the line's VAT in EN 16931";
pub const MUST_NOT_DROPPED_BUT: &str =
    "this must not be dropped, but it is none of [chargeIndicator=false], [chargeIndicator=true]";
pub const NAMES_FILE_BASWARE_STORE: &str = "it names a file in Basware's store";
pub const NONE_CHARGE_INDICATOR_FALSE: &str = "it is none of [chargeIndicator=false], [chargeIndicator=true]";
pub const NONE_SCHEME_ID_VAT: &str = "it is none of [schemeId=VAT|NO:VAT|*:VAT|]";
pub const NONE_SCHEME_ID_VAT_NO: &str = "it is none of [schemeId=VAT|NO:VAT|*:VAT|], [schemeId=TAX|*]";
pub const NOTHING_SAYS_BASWARE_KNOWS: &str = "nothing says that Basware knows the scheme SEPA";
pub const NO_BAR_CODE_MAY: &str = "EN 16931 has no bar code, and it may name another account or amount";
pub const NO_CUSTOMER_SUPPLIER_ACCOUNT: &str = "EN 16931 has no customer or supplier account";
pub const NO_CUSTOM_FIELDS: &str = "EN 16931 has no custom fields";
pub const NO_DELIVERY_LINE: &str = "EN 16931 has no delivery for a line";
pub const NO_DISTRICT_ADDRESS: &str = "EN 16931 has no district in an address";
pub const NO_EXCHANGE_RATE: &str = "EN 16931 has no exchange rate";
pub const NO_FAX_NUMBER: &str = "EN 16931 has no fax number";
pub const NO_NOTE_PARTY: &str = "EN 16931 has no note on a party";
pub const NO_SCHEME_IDENTIFIER: &str = "EN 16931 has no scheme for this identifier";
pub const NO_VAT_AMOUNTS_LINE: &str = "EN 16931 has no VAT amounts on a line";
pub const ONE_BUYER_ONE_SELLER: &str = "EN 16931 has one buyer and one seller";
pub const ONE_ORDER_WHOLE_INVOICE: &str = "EN 16931 has one order for the whole invoice";
pub const ONLY_CODE_VAT_CATEGORY: &str = "EN 16931 has only the code of a VAT category";
pub const ONLY_NAME_IDENTIFIER_ADDRESS: &str =
    "EN 16931 has only a name, an identifier and an address for the delivery";
pub const ONLY_NUMBERS_ORDER: &str = "EN 16931 has only the numbers of the order";
pub const PAYMENT_TERMS_ONLY_TEXT: &str = "EN 16931 has payment terms only as text";
pub const ROOM_ONLY_ONE: &str = "EN 16931 has room for only one";
pub const ROUNDS_TAX_WHILE_BT: &str = "it rounds the tax, while BT-114 rounds the amount due";
pub const SCHEME_ACCOUNT_NUMBER_FORM: &str = "the scheme that the account number's form implies";
pub const SCHEME_NOT_VAT_TAKEN: &str =
    "a scheme that is not VAT is taken for a tax registration, and written as TAX";
pub const TABLE_MAPS_FIELD_ONLY: &str = "the table maps this field only for other kinds of item";
pub const TAX_AMOUNT_AT_RATE: &str = "the tax on this amount at its rate, which the target needs";
pub const TYPE_CODE_130_TAKEN: &str = "type code 130 is taken to mean what it does in UBL";
