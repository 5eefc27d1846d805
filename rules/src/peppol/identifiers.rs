//! `PEPPOL-COMMON-*`: an identifier has the form of its scheme.

use super::check_digits::{self as check, is_digits};
use crate::engine::Rules;

/// A rule's id, the scheme's code, the identifier's name in messages, whether a failure is an
/// error, and the test.
type Row = (&'static str, &'static str, &'static str, bool, fn(&str) -> bool);

const SCHEMES: [Row; 10] = [
    ("R040", "0088", "a GLN", true, check::is_gln),
    ("R041", "0192", "a Norwegian organisation number", true, check::is_norwegian),
    ("R042", "0184", "a Danish CVR number", true, |id| {
        is_digits(id.strip_prefix("DK").unwrap_or(id), 8..=8)
    }),
    ("R043", "0208", "a Belgian enterprise number", true, check::is_belgian),
    ("R044", "0201", "an Italian IPA code", false, |id| {
        id.len() == 6 && id.bytes().all(|byte| byte.is_ascii_alphanumeric())
    }),
    ("R045", "0210", "an Italian tax code", false, check::is_italian_tax_code),
    ("R046", "9907", "an Italian tax code", false, check::is_italian_tax_code),
    ("R047", "0211", "an Italian VAT number", false, |id| {
        id.strip_prefix("IT").or(id.strip_prefix("it")).is_none_or(|code| check::is_luhn(code, 11))
    }),
    ("R049", "0007", "a Swedish organisation number", true, |id| check::is_luhn(id, 10)),
    ("R050", "0151", "an Australian business number", true, check::is_australian),
];

pub(super) fn add_rules(rules: &mut Rules) {
    for (id, scheme, name, is_fatal, test) in SCHEMES {
        let context = rules
            .at("EndpointID|PartyIdentification/ID|CompanyID")
            .when(move |identifier, _| identifier.is("@schemeID", scheme));
        context.rule(
            &format!("PEPPOL-COMMON-{id}"),
            "",
            &format!("Under the scheme {scheme}, {{}} must be {name}."),
            move |identifier, _| test(identifier.text("")),
        );
        if !is_fatal {
            context.warning();
        }
    }
}
