// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

use termwise_runtime::Impact;
use termwise_runtime::mapping::Why;

pub const BASWARE_CALLS_FACTOR_0: &str = "Basware calls this a factor, so 0.1 is taken as 10 %";
pub const BASWARE_DELIVERY_PARTY_MAY: &str = "Basware's delivery party may be the carrier, not the recipient";
pub const BASWARE_DOES_NOT_STATE: &str =
    "Basware does not state the sign of a credit note's amounts, and these are taken as they stand";
pub const BASWARE_OWN_ID_DOCUMENT: Why =
    Why("it is Basware's own id of a document, and not that invoice's number", Impact::Detail);
pub const BASWARE_RECORD_DELIVERY_NO: Why =
    Why("it is Basware's record of the delivery, and no part of the invoice", Impact::None);
pub const BELONGS_ENVELOPE_NOT_INVOICE: Why =
    Why("it belongs to the envelope, not to the invoice", Impact::None);
pub const BELONGS_PAYMENT_RECEIPT: Why = Why("it belongs to a payment receipt", Impact::Detail);
pub const BT_49_BUYER_ELECTRONIC: &str =
    "BT-49 Buyer electronic address or processingPreference.sendTo.id or bumId is required (Basware Network API, Document routing).";
pub const DOES_NOT_TELL_GOODS: Why = Why("EN 16931 does not tell goods from services", Impact::Detail);
pub const EXEMPTION_REASONS_ONLY_VAT: Why =
    Why("EN 16931 has exemption reasons only in the VAT breakdown", Impact::Detail);
pub const FORMAT_TAKES_ANY_WORD: &str = "the format takes any word here, and no term holds one";
pub const IDENTIFIES_BANK_BY_ONE: Why = Why("EN 16931 identifies a bank by one identifier", Impact::Detail);
pub const LINE_ALLOWANCES_CHARGES_LINE: Why =
    Why("a line's allowances and charges have the line's VAT in EN 16931", Impact::Detail);
pub const MUST_NOT_DROPPED_BUT: Why =
    Why("this must not be dropped, but it is none of [chargeIndicator=false], [chargeIndicator=true]", Impact::Material);
pub const NAMES_FILE_BASWARE_STORE: Why = Why("it names a file in Basware's store", Impact::Detail);
pub const NONE_CHARGE_INDICATOR_FALSE: Why =
    Why("it is none of [chargeIndicator=false], [chargeIndicator=true]", Impact::Detail);
pub const NONE_SCHEME_ID_VAT: Why = Why("it is none of [schemeId=VAT|NO:VAT|*:VAT|]", Impact::Material);
pub const NONE_SCHEME_ID_VAT_NO: Why =
    Why("it is none of [schemeId=VAT|NO:VAT|*:VAT|], [schemeId=TAX|*]", Impact::Material);
pub const NOTHING_SAYS_BASWARE_KNOWS: &str = "nothing says that Basware knows the scheme SEPA";
pub const NO_BAR_CODE: Why = Why("EN 16931 has no bar code", Impact::Detail);
pub const NO_CUSTOMER_SUPPLIER_ACCOUNT: Why =
    Why("EN 16931 has no customer or supplier account", Impact::Detail);
pub const NO_CUSTOM_FIELDS: Why = Why("EN 16931 has no custom fields", Impact::Detail);
pub const NO_DELIVERY_LINE: Why = Why("EN 16931 has no delivery for a line", Impact::Detail);
pub const NO_DISTRICT_ADDRESS: Why = Why("EN 16931 has no district in an address", Impact::Detail);
pub const NO_EXCHANGE_RATE: Why = Why("EN 16931 has no exchange rate", Impact::Detail);
pub const NO_FAX_NUMBER: Why = Why("EN 16931 has no fax number", Impact::Detail);
pub const NO_NOTE_PARTY: Why = Why("EN 16931 has no note on a party", Impact::Detail);
pub const NO_SCHEME_IDENTIFIER: Why = Why("EN 16931 has no scheme for this identifier", Impact::Detail);
pub const NO_TERM_HOLDS_NOT: Why =
    Why("no term holds this, and it is not what the terms imply", Impact::Detail);
pub const NO_VAT_AMOUNTS_LINE: Why = Why("EN 16931 has no VAT amounts on a line", Impact::Detail);
pub const ONE_BUYER_ONE_SELLER: Why = Why("EN 16931 has one buyer and one seller", Impact::Detail);
pub const ONE_ORDER_WHOLE_INVOICE: Why = Why("EN 16931 has one order for the whole invoice", Impact::Detail);
pub const ONLY_CODE_VAT_CATEGORY: Why = Why("EN 16931 has only the code of a VAT category", Impact::Detail);
pub const ONLY_NAME_IDENTIFIER_ADDRESS: Why =
    Why("EN 16931 has only a name, an identifier and an address for the delivery", Impact::Detail);
pub const ONLY_NUMBERS_ORDER: Why = Why("EN 16931 has only the numbers of the order", Impact::Detail);
pub const PAYMENT_TERMS_ONLY_TEXT: Why = Why("EN 16931 has payment terms only as text", Impact::Detail);
pub const ROOM_ONLY_ONE: Why = Why("EN 16931 has room for only one", Impact::Material);
pub const ROUNDS_TAX_WHILE_BT: Why =
    Why("it rounds the tax, while BT-114 rounds the amount due", Impact::Detail);
pub const ROUTES_DOCUMENT_NO_PART: Why =
    Why("it routes the document, and is no part of the invoice", Impact::None);
pub const SCHEME_ACCOUNT_NUMBER_FORM: &str = "the scheme that the account number's form implies";
pub const SCHEME_NOT_VAT_TAKEN: &str =
    "a scheme that is not VAT is taken for a tax registration, and written as TAX";
pub const TABLE_MAPS_FIELD_ONLY: Why =
    Why("the table maps this field only for other kinds of item", Impact::Detail);
pub const TAX_AMOUNT_AT_RATE: &str = "the tax on this amount at its rate, which the target needs";
pub const TYPE_CODE_130_TAKEN: &str = "type code 130 is taken to mean what it does in UBL";
