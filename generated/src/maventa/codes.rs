// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The format's words for the standard's codes, from `mappings/codes/`.

use termwise_runtime::code_enum;
use termwise_runtime::mapping::{Code, Codes};

code_enum!(
/// The words of the code table maventa-document-type.
DocumentType {
    CreditNote = "credit_note" => "381" confirmed,
    Invoice = "invoice" => "380" confirmed,
});

pub(super) static MAVENTA_DOCUMENT_TYPE: Codes = Codes {
    name: "maventa-document-type",
    keeps_others: false,
    others_are_standard: false,
    rows: &[
        Code::Confirmed("credit_note", "381"),
        Code::Confirmed("invoice", "380"),
        Code::Nearest("credit_note", "81"),
        Code::Nearest("credit_note", "83"),
        Code::Nearest("credit_note", "261"),
        Code::Nearest("credit_note", "262"),
        Code::Nearest("credit_note", "296"),
        Code::Nearest("credit_note", "308"),
        Code::Nearest("credit_note", "396"),
        Code::Nearest("credit_note", "420"),
        Code::Nearest("credit_note", "458"),
        Code::Nearest("credit_note", "502"),
        Code::Nearest("credit_note", "503"),
        Code::Nearest("credit_note", "532"),
        Code::Nearest("invoice", "71"),
        Code::Nearest("invoice", "80"),
        Code::Nearest("invoice", "82"),
        Code::Nearest("invoice", "84"),
        Code::Nearest("invoice", "102"),
        Code::Nearest("invoice", "130"),
        Code::Nearest("invoice", "202"),
        Code::Nearest("invoice", "203"),
        Code::Nearest("invoice", "204"),
        Code::Nearest("invoice", "211"),
        Code::Nearest("invoice", "218"),
        Code::Nearest("invoice", "219"),
        Code::Nearest("invoice", "295"),
        Code::Nearest("invoice", "325"),
        Code::Nearest("invoice", "326"),
        Code::Nearest("invoice", "331"),
        Code::Nearest("invoice", "382"),
        Code::Nearest("invoice", "383"),
        Code::Nearest("invoice", "384"),
        Code::Nearest("invoice", "385"),
        Code::Nearest("invoice", "386"),
        Code::Nearest("invoice", "387"),
        Code::Nearest("invoice", "388"),
        Code::Nearest("invoice", "389"),
        Code::Nearest("invoice", "390"),
        Code::Nearest("invoice", "393"),
        Code::Nearest("invoice", "394"),
        Code::Nearest("invoice", "395"),
        Code::Nearest("invoice", "456"),
        Code::Nearest("invoice", "457"),
        Code::Nearest("invoice", "471"),
        Code::Nearest("invoice", "472"),
        Code::Nearest("invoice", "473"),
        Code::Nearest("invoice", "500"),
        Code::Nearest("invoice", "501"),
        Code::Nearest("invoice", "527"),
        Code::Nearest("invoice", "553"),
        Code::Nearest("invoice", "575"),
        Code::Nearest("invoice", "623"),
        Code::Nearest("invoice", "633"),
        Code::Nearest("invoice", "751"),
        Code::Nearest("invoice", "780"),
        Code::Nearest("invoice", "817"),
        Code::Nearest("invoice", "870"),
        Code::Nearest("invoice", "875"),
        Code::Nearest("invoice", "876"),
        Code::Nearest("invoice", "877"),
        Code::Nearest("invoice", "935"),
    ],
};

code_enum!(
/// The words of the code table maventa-scheme.
Scheme {
    FiOrgnr = "FI:ORGNR" => "0212" confirmed,
    FiOvtcode = "FI:OVTCODE" => "0216" confirmed,
    FiVat = "FI:VAT" => "0213" confirmed,
    Gln = "GLN" => "0088" confirmed,
    Gtin = "GTIN" => "0160" confirmed,
    NoOrgnr = "NO:ORGNR" => "0192" confirmed,
    NoVat = "NO:VAT" => "NO:VAT" confirmed,
    DkVat = "DK:VAT" => "0198" unconfirmed,
    BeOrgnr = "BE:ORGNR" => "0208" unconfirmed,
    DkOrgnr = "DK:ORGNR" => "0184" unconfirmed,
    FrOrgnr = "FR:ORGNR" => "0002" unconfirmed,
    FrSiret = "FR:SIRET" => "0009" unconfirmed,
    NlOrgnr = "NL:ORGNR" => "0106" unconfirmed,
    SeOrgnr = "SE:ORGNR" => "0007" unconfirmed,
});

pub(super) static MAVENTA_SCHEME: Codes = Codes {
    name: "maventa-scheme",
    keeps_others: true,
    others_are_standard: false,
    rows: &[
        Code::Confirmed("FI:ORGNR", "0212"),
        Code::Confirmed("FI:OVTCODE", "0216"),
        Code::Confirmed("FI:VAT", "0213"),
        Code::Confirmed("GLN", "0088"),
        Code::Confirmed("GTIN", "0160"),
        Code::Confirmed("NO:ORGNR", "0192"),
        Code::Confirmed("NO:VAT", "NO:VAT"),
        Code::Unconfirmed("DK:VAT", "0198"),
        Code::Alias("BE:ORGNR", "0208"),
        Code::Alias("DK:ORGNR", "0184"),
        Code::Alias("FR:ORGNR", "0002"),
        Code::Alias("FR:SIRET", "0009"),
        Code::Alias("NL:ORGNR", "0106"),
        Code::Alias("SE:ORGNR", "0007"),
    ],
};

code_enum!(
/// The words of the code table maventa-tax-category.
TaxCategory {
    StandardRate = "standard_rate" => "S" confirmed,
    Exempt = "exempt" => "E" unconfirmed,
    Export = "export" => "G" unconfirmed,
    IntraCommunity = "intra_community" => "K" unconfirmed,
    OutsideScope = "outside_scope" => "O" unconfirmed,
    ReverseCharge = "reverse_charge" => "AE" unconfirmed,
    ZeroRated = "zero_rated" => "Z" unconfirmed,
});

pub(super) static MAVENTA_TAX_CATEGORY: Codes = Codes {
    name: "maventa-tax-category",
    keeps_others: true,
    others_are_standard: false,
    rows: &[
        Code::Confirmed("standard_rate", "S"),
        Code::Unconfirmed("exempt", "E"),
        Code::Unconfirmed("export", "G"),
        Code::Unconfirmed("intra_community", "K"),
        Code::Unconfirmed("outside_scope", "O"),
        Code::Unconfirmed("reverse_charge", "AE"),
        Code::Unconfirmed("zero_rated", "Z"),
    ],
};
