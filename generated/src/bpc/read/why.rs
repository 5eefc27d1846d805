// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

use termwise_runtime::Impact;
use termwise_runtime::mapping::Why;

pub const BASIS_TAKEN_BASE_AMOUNT: &str =
    "the basis is taken for a base amount, though the sample has other things there";
pub const CONTACT_IDENTIFIER_TAKEN_BUYER: &str =
    "the contact's identifier is taken for the buyer's reference";
pub const DESCRIPTION_TAKEN_REASON_EXEMPTION: &str =
    "the description is taken for the reason of the exemption";
pub const DESPITE_NAME_TOTAL_WITH: &str = "despite its name, it is the total with tax in the sample";
pub const DOCUMENT_NONE_TAKEN_FROM: &str = "the document has none, so it is taken from BT-118";
pub const DOCUMENT_NONE_TAKEN_FROM_BT: &str = "the document has none, so it is taken from BT-119";
pub const DOES_NOT_SAY_WHAT: Why =
    Why("EN 16931 does not say what kind of subdivision it is", Impact::Detail);
pub const FIELD_HOLDS_TERM_ONLY: Why = Why("the field holds a term only in other cases", Impact::Detail);
pub const FORMAT_TAKES_ANY_WORD: &str = "the format takes any word here, and no term holds one";
pub const ITEM_IDENTIFIER_TAKEN_STANDARD: &str = "the item's identifier is taken for a standard one";
pub const LEDGER_ELEMENT_TAKEN_BUYER: &str =
    "the ledger element is taken for the buyer's accounting reference";
pub const LIST_TAKEN_ONE_UNTDID: &str = "the list is taken for one of UNTDID 7143";
pub const NONE_0_1_2: Why = Why("it is none of [0], [1], [2]", Impact::Detail);
pub const NONE_CURRENCY_CODE_BT: Why = Why("it is none of [currencyCode=BT-5]", Impact::Detail);
pub const NONE_SCHEME_IDENTIFIER_UNCL4461: Why =
    Why("it is none of [schemeIdentifier=UNCL4461]", Impact::Detail);
pub const NONE_TYPE_CODE_INVOICE: Why = Why("it is none of [typeCode=InvoiceReference]", Impact::Detail);
pub const NONE_TYPE_CODE_INVOICED: Why = Why("it is none of [typeCode=InvoicedQuantity|]", Impact::Detail);
pub const NONE_TYPE_CODE_RECEIPT: Why = Why("it is none of [typeCode=ReceiptID]", Impact::Detail);
pub const NONE_TYPE_CODE_SUPPLIER: Why =
    Why("it is none of [typeCode=Supplier Order Number]", Impact::Detail);
pub const NONE_TYPE_CODE_VAT: Why =
    Why("it is none of [typeCode=VAT], [typeCode=Federal|*|]", Impact::Material);
pub const NO_BILL_PARTY: Why = Why("EN 16931 has no bill-to party", Impact::Detail);
pub const NO_DELIVERY_LINE: Why = Why("EN 16931 has no delivery for a line", Impact::Detail);
pub const NO_FREIGHT_TERMS: Why = Why("EN 16931 has no freight terms", Impact::Detail);
pub const NO_STATUS: Why = Why("EN 16931 has no status", Impact::Detail);
pub const NO_SUCH_DETAIL_ALLOWANCE: Why =
    Why("EN 16931 has no such detail of an allowance or charge", Impact::Detail);
pub const NO_SUCH_DETAIL_ITEM: Why = Why("EN 16931 has no such detail of an item", Impact::Detail);
pub const NO_SUCH_DETAIL_PARTY: Why = Why("EN 16931 has no such detail of a party", Impact::Detail);
pub const NO_SUCH_DETAIL_PAYMENT: Why = Why("EN 16931 has no such detail of a payment", Impact::Detail);
pub const NO_SUCH_DETAIL_TAX: Why = Why("EN 16931 has no such detail of a tax", Impact::Detail);
pub const ONE_ACCOUNTING_REFERENCE: Why = Why("EN 16931 has one accounting reference", Impact::Detail);
pub const ONE_CONTACT_PARTY_NAME: Why =
    Why("EN 16931 has one contact for a party: a name, a telephone and an email address", Impact::Detail);
pub const ONLY_IDENTIFIER_DOCUMENT: Why =
    Why("EN 16931 has only the identifier of a document", Impact::Detail);
pub const ONLY_NAME_IDENTIFIERS_PAYEE: Why =
    Why("EN 16931 has only a name and identifiers for the payee", Impact::Detail);
pub const ONLY_VAT_CATEGORY_RATE: Why =
    Why("EN 16931 has only a VAT category and rate on a line", Impact::Detail);
pub const PAYEE_ACCOUNT_TAKEN_BANK: &str = "the payee's account is taken for a bank account";
pub const PERIOD_STATUS_TAKEN_ONE: &str = "the period of the status is taken for the one invoiced";
pub const REASON_TAKEN_CODE_STANDARD: &str = "the reason is taken for a code of the standard's list";
pub const RECEIPT_TAKEN_RECEIVING_ADVICE: &str = "the receipt is taken for the receiving advice";
pub const REFERENCED_DOCUMENT_TAKEN_INVOICED: &str =
    "the referenced document is taken for the invoiced object";
pub const RESTATES_GOODS_CHARGE_WOULD: Why =
    Why("it restates the goods, and as a charge would bill them twice", Impact::Detail);
pub const ROOM_ONLY_ONE: Why = Why("EN 16931 has room for only one", Impact::Detail);
pub const ROOM_ONLY_ONE_2: Why = Why("EN 16931 has room for only one", Impact::Material);
pub const SAMPLE_NO_VAT_NUMBER: &str = "the sample has no VAT number, so the type code VAT is a guess";
pub const SHIPMENT_DATE_TAKEN_DELIVERY: &str = "the shipment's date is taken for that of the delivery";
pub const TABLE_MAPS_FIELD_ONLY: Why =
    Why("the table maps this field only for other kinds of item", Impact::Detail);
pub const TERM_HOLDS_IDENTIFIER_BESIDE: Why =
    Why("the term holds the identifier beside this one", Impact::Detail);
