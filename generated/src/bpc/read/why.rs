// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The reasons that reports and errors give.

pub const BASIS_TAKEN_BASE_AMOUNT: &str =
    "the basis is taken for a base amount, though the sample has other things there";
pub const CONTACT_IDENTIFIER_TAKEN_BUYER: &str =
    "the contact's identifier is taken for the buyer's reference";
pub const DESCRIPTION_TAKEN_REASON_EXEMPTION: &str =
    "the description is taken for the reason of the exemption";
pub const DESPITE_NAME_TOTAL_WITH: &str = "despite its name, it is the total with tax in the sample";
pub const DOCUMENT_NONE_TAKEN_FROM: &str = "the document has none, so it is taken from BT-118";
pub const DOCUMENT_NONE_TAKEN_FROM_BT: &str = "the document has none, so it is taken from BT-119";
pub const DOES_NOT_SAY_WHAT: &str = "EN 16931 does not say what kind of subdivision it is";
pub const FIELD_HOLDS_TERM_ONLY: &str = "the field holds a term only in other cases";
pub const FORMAT_TAKES_ANY_WORD: &str = "the format takes any word here, and no term holds one";
pub const ITEM_IDENTIFIER_TAKEN_STANDARD: &str = "the item's identifier is taken for a standard one";
pub const LEDGER_ELEMENT_TAKEN_BUYER: &str =
    "the ledger element is taken for the buyer's accounting reference";
pub const LIST_TAKEN_ONE_UNTDID: &str = "the list is taken for one of UNTDID 7143";
pub const NONE_0_1_2: &str = "it is none of [0], [1], [2]";
pub const NONE_CURRENCY_CODE_BT: &str = "it is none of [currencyCode=BT-5]";
pub const NONE_SCHEME_IDENTIFIER_UNCL4461: &str = "it is none of [schemeIdentifier=UNCL4461]";
pub const NONE_TYPE_CODE_INVOICE: &str = "it is none of [typeCode=InvoiceReference]";
pub const NONE_TYPE_CODE_INVOICED: &str = "it is none of [typeCode=InvoicedQuantity|]";
pub const NONE_TYPE_CODE_RECEIPT: &str = "it is none of [typeCode=ReceiptID]";
pub const NONE_TYPE_CODE_SUPPLIER: &str = "it is none of [typeCode=Supplier Order Number]";
pub const NONE_TYPE_CODE_VAT: &str = "it is none of [typeCode=VAT], [typeCode=Federal|*|]";
pub const NO_BILL_PARTY: &str = "EN 16931 has no bill-to party";
pub const NO_DELIVERY_LINE: &str = "EN 16931 has no delivery for a line";
pub const NO_FREIGHT_TERMS: &str = "EN 16931 has no freight terms";
pub const NO_STATUS: &str = "EN 16931 has no status";
pub const NO_SUCH_DETAIL_ALLOWANCE: &str = "EN 16931 has no such detail of an allowance or charge";
pub const NO_SUCH_DETAIL_ITEM: &str = "EN 16931 has no such detail of an item";
pub const NO_SUCH_DETAIL_PARTY: &str = "EN 16931 has no such detail of a party";
pub const NO_SUCH_DETAIL_PAYMENT: &str = "EN 16931 has no such detail of a payment";
pub const NO_SUCH_DETAIL_TAX: &str = "EN 16931 has no such detail of a tax";
pub const ONE_ACCOUNTING_REFERENCE: &str = "EN 16931 has one accounting reference";
pub const ONE_CONTACT_PARTY_NAME: &str =
    "EN 16931 has one contact for a party: a name, a telephone and an email address";
pub const ONLY_IDENTIFIER_DOCUMENT: &str = "EN 16931 has only the identifier of a document";
pub const ONLY_NAME_IDENTIFIERS_PAYEE: &str = "EN 16931 has only a name and identifiers for the payee";
pub const ONLY_VAT_CATEGORY_RATE: &str = "EN 16931 has only a VAT category and rate on a line";
pub const PAYEE_ACCOUNT_TAKEN_BANK: &str = "the payee's account is taken for a bank account";
pub const PERIOD_STATUS_TAKEN_ONE: &str = "the period of the status is taken for the one invoiced";
pub const REASON_TAKEN_CODE_STANDARD: &str = "the reason is taken for a code of the standard's list";
pub const RECEIPT_TAKEN_RECEIVING_ADVICE: &str = "the receipt is taken for the receiving advice";
pub const REFERENCED_DOCUMENT_TAKEN_INVOICED: &str =
    "the referenced document is taken for the invoiced object";
pub const RESTATES_GOODS_CHARGE_WOULD: &str = "it restates the goods, and as a charge would bill them twice";
pub const ROOM_ONLY_ONE: &str = "EN 16931 has room for only one";
pub const SAMPLE_NO_VAT_NUMBER: &str = "the sample has no VAT number, so the type code VAT is a guess";
pub const SHIPMENT_DATE_TAKEN_DELIVERY: &str = "the shipment's date is taken for that of the delivery";
pub const TERM_HOLDS_IDENTIFIER_BESIDE: &str = "the term holds the identifier beside this one";
