// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The format's words for the standard's codes, from `mappings/codes/`.

use termwise_runtime::code_enum;
use termwise_runtime::mapping::{Code, Codes};

code_enum!(
/// The words of the code table basware-allowance-reason.
AllowanceReason {
    X19 = "19" => "95" unconfirmed,
    X39 = "39" => "95" unconfirmed,
    X66 = "66" => "95" unconfirmed,
    X74 = "74" => "95" unconfirmed,
    X75 = "75" => "95" unconfirmed,
    X77 = "77" => "95" unconfirmed,
    X78 = "78" => "95" unconfirmed,
    X79 = "79" => "95" unconfirmed,
});

pub(super) static BASWARE_ALLOWANCE_REASON: Codes = Codes {
    name: "basware-allowance-reason",
    keeps_others: false,
    others_are_standard: false,
    rows: &[
        Code::Unconfirmed("19", "95"),
        Code::Alias("39", "95"),
        Code::Alias("66", "95"),
        Code::Alias("74", "95"),
        Code::Alias("75", "95"),
        Code::Alias("77", "95"),
        Code::Alias("78", "95"),
        Code::Alias("79", "95"),
    ],
};

code_enum!(
/// The words of the code table basware-charge-reason.
ChargeReason {
    X21 = "21" => "AA" unconfirmed,
});

pub(super) static BASWARE_CHARGE_REASON: Codes = Codes {
    name: "basware-charge-reason",
    keeps_others: false,
    others_are_standard: false,
    rows: &[Code::Unconfirmed("21", "AA")],
};

code_enum!(
/// The words of the code table basware-document-type.
DocumentType {
    CreditNote = "CreditNote" => "381" confirmed,
    Invoice = "Invoice" => "380" confirmed,
});

pub(super) static BASWARE_DOCUMENT_TYPE: Codes = Codes {
    name: "basware-document-type",
    keeps_others: false,
    others_are_standard: false,
    rows: &[
        Code::Confirmed("CreditNote", "381"),
        Code::Confirmed("Invoice", "380"),
        Code::Nearest("CreditNote", "81"),
        Code::Nearest("CreditNote", "83"),
        Code::Nearest("CreditNote", "261"),
        Code::Nearest("CreditNote", "262"),
        Code::Nearest("CreditNote", "296"),
        Code::Nearest("CreditNote", "308"),
        Code::Nearest("CreditNote", "396"),
        Code::Nearest("CreditNote", "420"),
        Code::Nearest("CreditNote", "458"),
        Code::Nearest("CreditNote", "502"),
        Code::Nearest("CreditNote", "503"),
        Code::Nearest("CreditNote", "532"),
        Code::Nearest("Invoice", "71"),
        Code::Nearest("Invoice", "80"),
        Code::Nearest("Invoice", "82"),
        Code::Nearest("Invoice", "84"),
        Code::Nearest("Invoice", "102"),
        Code::Nearest("Invoice", "130"),
        Code::Nearest("Invoice", "202"),
        Code::Nearest("Invoice", "203"),
        Code::Nearest("Invoice", "204"),
        Code::Nearest("Invoice", "211"),
        Code::Nearest("Invoice", "218"),
        Code::Nearest("Invoice", "219"),
        Code::Nearest("Invoice", "295"),
        Code::Nearest("Invoice", "325"),
        Code::Nearest("Invoice", "326"),
        Code::Nearest("Invoice", "331"),
        Code::Nearest("Invoice", "382"),
        Code::Nearest("Invoice", "383"),
        Code::Nearest("Invoice", "384"),
        Code::Nearest("Invoice", "385"),
        Code::Nearest("Invoice", "386"),
        Code::Nearest("Invoice", "387"),
        Code::Nearest("Invoice", "388"),
        Code::Nearest("Invoice", "389"),
        Code::Nearest("Invoice", "390"),
        Code::Nearest("Invoice", "393"),
        Code::Nearest("Invoice", "394"),
        Code::Nearest("Invoice", "395"),
        Code::Nearest("Invoice", "456"),
        Code::Nearest("Invoice", "457"),
        Code::Nearest("Invoice", "471"),
        Code::Nearest("Invoice", "472"),
        Code::Nearest("Invoice", "473"),
        Code::Nearest("Invoice", "500"),
        Code::Nearest("Invoice", "501"),
        Code::Nearest("Invoice", "527"),
        Code::Nearest("Invoice", "553"),
        Code::Nearest("Invoice", "575"),
        Code::Nearest("Invoice", "623"),
        Code::Nearest("Invoice", "633"),
        Code::Nearest("Invoice", "751"),
        Code::Nearest("Invoice", "780"),
        Code::Nearest("Invoice", "817"),
        Code::Nearest("Invoice", "870"),
        Code::Nearest("Invoice", "875"),
        Code::Nearest("Invoice", "876"),
        Code::Nearest("Invoice", "877"),
        Code::Nearest("Invoice", "935"),
        Code::Refused("PaymentReceipt", "a payment receipt has no meaning in EN 16931"),
    ],
};

code_enum!(
/// The words of the code table basware-scheme.
Scheme {
    AtOrgnr = "AT:ORGNR" => "AT:ORGNR" confirmed,
    BeOrgnr = "BE:ORGNR" => "0208" confirmed,
    DeOrgnr = "DE:ORGNR" => "DE:ORGNR" confirmed,
    DkOrgnr = "DK:ORGNR" => "0184" confirmed,
    Duns = "DUNS" => "0060" confirmed,
    EmailRfc2822 = "EMAIL-RFC2822" => "EM" confirmed,
    FiOrgnr = "FI:ORGNR" => "0212" confirmed,
    FrOrgnr = "FR:ORGNR" => "0002" confirmed,
    FrSiret = "FR:SIRET" => "0009" confirmed,
    Gln = "GLN" => "0088" confirmed,
    NlOrgnr = "NL:ORGNR" => "0106" confirmed,
    NoOrgnr = "NO:ORGNR" => "0192" confirmed,
    NoVat = "NO:VAT" => "NO:VAT" confirmed,
    SeOrgnr = "SE:ORGNR" => "0007" confirmed,
    Tin = "TIN" => "TIN" confirmed,
    Unknown = "UNKNOWN" => "UNKNOWN" confirmed,
    Iban = "IBAN" => "9918" unconfirmed,
});

pub(super) static BASWARE_SCHEME: Codes = Codes {
    name: "basware-scheme",
    keeps_others: true,
    others_are_standard: false,
    rows: &[
        Code::Confirmed("AT:ORGNR", "AT:ORGNR"),
        Code::Confirmed("BE:ORGNR", "0208"),
        Code::Confirmed("DE:ORGNR", "DE:ORGNR"),
        Code::Confirmed("DK:ORGNR", "0184"),
        Code::Confirmed("DUNS", "0060"),
        Code::Confirmed("EMAIL-RFC2822", "EM"),
        Code::Confirmed("FI:ORGNR", "0212"),
        Code::Confirmed("FR:ORGNR", "0002"),
        Code::Confirmed("FR:SIRET", "0009"),
        Code::Confirmed("GLN", "0088"),
        Code::Confirmed("NL:ORGNR", "0106"),
        Code::Confirmed("NO:ORGNR", "0192"),
        Code::Confirmed("NO:VAT", "NO:VAT"),
        Code::Confirmed("SE:ORGNR", "0007"),
        Code::Confirmed("TIN", "TIN"),
        Code::Confirmed("UNKNOWN", "UNKNOWN"),
        Code::Unconfirmed("IBAN", "9918"),
    ],
};

code_enum!(
/// The words of the code table basware-unit.
Unit {
    Pce = "PCE" => "H87" unconfirmed,
});

pub(super) static BASWARE_UNIT: Codes = Codes {
    name: "basware-unit",
    keeps_others: true,
    others_are_standard: true,
    rows: &[Code::Alias("PCE", "H87")],
};

code_enum!(
/// The words of the code table vat-address.
VatAddress {
    Ad = "AD" => "9922" confirmed,
    Al = "AL" => "9923" confirmed,
    At = "AT" => "9914" confirmed,
    Ba = "BA" => "9924" confirmed,
    Be = "BE" => "9925" confirmed,
    Bg = "BG" => "9926" confirmed,
    Ch = "CH" => "9927" confirmed,
    Cy = "CY" => "9928" confirmed,
    Cz = "CZ" => "9929" confirmed,
    De = "DE" => "9930" confirmed,
    Dk = "DK" => "0198" confirmed,
    Ee = "EE" => "9931" confirmed,
    El = "EL" => "9933" confirmed,
    Es = "ES" => "9920" confirmed,
    Fi = "FI" => "0213" confirmed,
    Fr = "FR" => "9957" confirmed,
    Gb = "GB" => "9932" confirmed,
    Hr = "HR" => "9934" confirmed,
    Hu = "HU" => "9910" confirmed,
    Ie = "IE" => "9935" confirmed,
    Is = "IS" => "IS:VAT" confirmed,
    It = "IT" => "0211" confirmed,
    Li = "LI" => "9936" confirmed,
    Lt = "LT" => "9937" confirmed,
    Lu = "LU" => "9938" confirmed,
    Lv = "LV" => "9939" confirmed,
    Mc = "MC" => "9940" confirmed,
    Me = "ME" => "9941" confirmed,
    Mk = "MK" => "9942" confirmed,
    Mt = "MT" => "9943" confirmed,
    Nl = "NL" => "9944" confirmed,
    Pl = "PL" => "9945" confirmed,
    Pt = "PT" => "9946" confirmed,
    Ro = "RO" => "9947" confirmed,
    Rs = "RS" => "9948" confirmed,
    Se = "SE" => "SE:VAT" confirmed,
    Si = "SI" => "9949" confirmed,
    Sk = "SK" => "9950" confirmed,
    Sm = "SM" => "9951" confirmed,
    Tr = "TR" => "9952" confirmed,
    Va = "VA" => "9953" confirmed,
    No = "NO" => "NO:VAT" unconfirmed,
});

pub(super) static VAT_ADDRESS: Codes = Codes {
    name: "vat-address",
    keeps_others: false,
    others_are_standard: false,
    rows: &[
        Code::Confirmed("AD", "9922"),
        Code::Confirmed("AL", "9923"),
        Code::Confirmed("AT", "9914"),
        Code::Confirmed("BA", "9924"),
        Code::Confirmed("BE", "9925"),
        Code::Confirmed("BG", "9926"),
        Code::Confirmed("CH", "9927"),
        Code::Confirmed("CY", "9928"),
        Code::Confirmed("CZ", "9929"),
        Code::Confirmed("DE", "9930"),
        Code::Confirmed("DK", "0198"),
        Code::Confirmed("EE", "9931"),
        Code::Confirmed("EL", "9933"),
        Code::Confirmed("ES", "9920"),
        Code::Confirmed("FI", "0213"),
        Code::Confirmed("FR", "9957"),
        Code::Confirmed("GB", "9932"),
        Code::Confirmed("HR", "9934"),
        Code::Confirmed("HU", "9910"),
        Code::Confirmed("IE", "9935"),
        Code::Confirmed("IS", "IS:VAT"),
        Code::Confirmed("IT", "0211"),
        Code::Confirmed("LI", "9936"),
        Code::Confirmed("LT", "9937"),
        Code::Confirmed("LU", "9938"),
        Code::Confirmed("LV", "9939"),
        Code::Confirmed("MC", "9940"),
        Code::Confirmed("ME", "9941"),
        Code::Confirmed("MK", "9942"),
        Code::Confirmed("MT", "9943"),
        Code::Confirmed("NL", "9944"),
        Code::Confirmed("PL", "9945"),
        Code::Confirmed("PT", "9946"),
        Code::Confirmed("RO", "9947"),
        Code::Confirmed("RS", "9948"),
        Code::Confirmed("SE", "SE:VAT"),
        Code::Confirmed("SI", "9949"),
        Code::Confirmed("SK", "9950"),
        Code::Confirmed("SM", "9951"),
        Code::Confirmed("TR", "9952"),
        Code::Confirmed("VA", "9953"),
        Code::Alias("NO", "NO:VAT"),
    ],
};
