//! The rules of the shipped operators' tables, each met and broken, and the rules that `regen` refuses.

use serde_json::{Value, json};
use termwise_codegen::{Inputs, compare, generate};
use termwise_generated::{ReadOptions, formats};
use termwise_rules::{Finding, check_document};

use crate::support::{fixture, real_inputs, terms, write};

const NONE: [&str; 0] = [];

/// The JSON with a member set at each pointer. Null takes the member away.
fn with(mut document: Value, changes: &[(&str, Value)]) -> Value {
    for (pointer, value) in changes {
        let (parent, name) = pointer.rsplit_once('/').unwrap();
        let members = document.pointer_mut(parent).unwrap().as_object_mut().unwrap();
        members.insert(name.to_owned(), value.clone());
        members.retain(|_, member| !member.is_null());
    }
    document
}

/// The invoice with one VAT rate as a document of `format`, after these changes to its terms.
fn written(format: &str, changes: &[(&str, Value)]) -> Value {
    let invoice = with(serde_json::from_str(&fixture("invoices/one-rate.json")).unwrap(), changes);
    serde_json::from_str(&write(format, terms(&invoice.to_string())).unwrap().0).unwrap()
}

/// What the operator's own rules find in a document.
fn findings(format: &str, document: &Value) -> Vec<Finding> {
    let (text, prefix) = (document.to_string(), format.to_uppercase());
    let verdict =
        check_document(formats::find(format).unwrap(), &text, ReadOptions::default(), None);
    let all = verdict.unwrap().findings.into_iter().map(|located| located.finding);
    all.filter(|finding| finding.rule.starts_with(&prefix)).collect()
}

fn broken(format: &str, document: &Value) -> Vec<String> {
    findings(format, document).into_iter().map(|finding| finding.rule).collect()
}

fn places(format: &str, document: &Value) -> Vec<String> {
    let place = |finding: &Finding| format!("{} {}", finding.rule, finding.path);
    findings(format, document).iter().map(place).collect()
}

/// The rules that a sound Basware document breaks after these changes.
fn broken_in_basware(changes: &[(&str, Value)]) -> Vec<String> {
    broken("basware", &with(written("basware", &[]), changes))
}

/// A sound Oxygen document after these changes.
fn oxygen(changes: &[(&str, Value)]) -> Value {
    with(written("oxygen", &[("/BT-11", json!("P-1")), ("/BT-12", json!("C-1"))]), changes)
}

#[test]
fn basware_refuses_a_malformed_iban_and_takes_a_domestic_number() {
    let account = |number: &str| {
        broken("basware", &written("basware", &[("/BG-16/0/BG-17/BT-84", json!(number))]))
    };
    for number in ["FI9700000000000011", "FI97 0000 0000 0000 11", "123456-785", "BANK0000001"] {
        assert_eq!(account(number), NONE, "{number}");
    }
    for number in ["FI9600000000000011", "FI970000000000011", "FI97 0000", "ZZ9700000000000011"] {
        assert_eq!(account(number), ["BASWARE-02"], "{number}");
    }
}

#[test]
fn outside_sepa_a_number_like_a_malformed_iban_is_not_called_one_and_gets_a_warning() {
    let transfer = |number: &str| {
        let changes = [("/BG-16/0/BT-81", json!("30")), ("/BG-16/0/BG-17/BT-84", json!(number))];
        written("basware", &changes)
    };
    assert_eq!(broken("basware", &transfer("FI9700000000000011")), NONE);
    let document = transfer("FI9600000000000011");
    let ids = &document["data"]["paymentMeans"]["financialAccounts"][0]["ids"];
    assert_eq!(*ids, json!([{"id": "FI9600000000000011"}]));
    let [only] = &findings("basware", &document)[..] else { panic!("one finding") };
    assert_eq!(
        (only.rule.as_str(), only.severity),
        ("BASWARE-19", termwise_rules::Severity::Warning)
    );
}

#[test]
fn a_french_number_that_basware_would_refuse_goes_without_its_scheme() {
    let sent = |id: &str| {
        let document =
            written("basware", &[("/BG-7/BT-46", json!({"value": id, "scheme": "0002"}))]);
        assert_eq!(broken("basware", &document), NONE);
        document["data"]["accountingCustomerParty"]["partyIdentifications"].clone()
    };
    assert_eq!(sent("000000018"), json!([{"id": "000000018", "schemeId": "FR:ORGNR"}]));
    assert_eq!(sent("FR18"), json!([{"id": "FR18"}]));
}

#[test]
fn basware_judges_an_account_by_its_declared_type() {
    let declared = |number: &str, scheme: &str| {
        let ids = json!([{"id": number, "schemeId": scheme}]);
        broken_in_basware(&[("/data/paymentMeans/financialAccounts/0/ids", ids)])
    };
    assert_eq!(declared("FI9700000000000011", "IBAN"), NONE);
    assert_eq!(declared("FI9600000000000011", "BBAN"), NONE);
    assert_eq!(declared("123456-785", "IBAN"), ["BASWARE-03"]);
    assert_eq!(declared("FI97 0000", "IBAN"), ["BASWARE-03"]);
    let further = |number: &str| {
        let ids =
            json!([{"id": "123456-785", "schemeId": "BBAN"}, {"id": number, "schemeId": "IBAN"}]);
        broken_in_basware(&[("/data/paymentMeans/financialAccounts/0/ids", ids)])
    };
    assert_eq!(further("FI9700000000000011"), NONE);
    assert_eq!(further("FI9600000000000011"), ["BASWARE-20"]);
}

#[test]
fn basware_wants_a_structured_reference_to_fit_its_type() {
    let reference = |id: &str, scheme: &str| {
        broken_in_basware(&[
            ("/data/paymentMeans/paymentIdentifier", json!({"id": id, "schemeId": scheme})),
            ("/data/paymentMeans/paymentReferenceMessage", Value::Null),
        ])
    };
    assert_eq!(reference("RF741", "ISO"), NONE);
    assert_eq!(reference("RF751", "ISO"), ["BASWARE-04"]);
    assert_eq!(reference("1232", "SPY"), NONE);
    assert_eq!(reference("1233", "SPY"), ["BASWARE-05"]);
}

#[test]
fn basware_takes_an_operator_or_a_printing_preference_but_not_both() {
    let both = [
        ("/processingPreference/sendToServiceProvider", json!("OP-7")),
        ("/processingPreference/printingPreference", json!("PrintingAllowed")),
    ];
    assert_eq!(broken_in_basware(&both[..1]), NONE);
    assert_eq!(broken_in_basware(&both[1..]), NONE);
    assert_eq!(broken_in_basware(&both), ["BASWARE-06"]);
}

#[test]
fn basware_wants_each_party_identifier_to_fit_its_scheme() {
    let identified = |id: &str, scheme: &str| {
        let identifier = json!({"id": id, "schemeId": scheme});
        let mut document = written("basware", &[]);
        for party in ["accountingSupplierParty", "accountingCustomerParty"] {
            let party = &mut document["data"][party];
            party["partyIdentifications"] = json!([identifier]);
            party["partyLegalEntities"] =
                json!([{"registrationName": "Example Oy", "companyIdentifier": identifier}]);
        }
        broken("basware", &document)
    };
    for (rule, scheme, sound, malformed) in [
        ("BASWARE-07", "FI:ORGNR", ["0000001-9", "00000019"], "FI00000019"),
        ("BASWARE-08", "SE:ORGNR", ["0000000018", "000000-0018"], "000000018"),
        ("BASWARE-09", "FR:ORGNR", ["000 000 018", "00000001800010"], "FR00018"),
        ("BASWARE-10", "BE:ORGNR", ["0000000196", "BE 0000.000.196"], "00196"),
        ("BASWARE-11", "DK:ORGNR", ["00000019", "DK00000019"], "000000019"),
        ("BASWARE-12", "NL:ORGNR", ["00000001", "0000 0001"], "0000001"),
        ("BASWARE-13", "NO:ORGNR", ["000000019", "000 000 019"], "00000019"),
        ("BASWARE-13", "NO:VAT", ["NO000000019MVA", "000000019 MVA"], "NO19MVA"),
        ("BASWARE-14", "DE:ORGNR", ["000/000/00001", "00 000 00001"], "HRB 1"),
        ("BASWARE-15", "AT:ORGNR", ["000001 a", "FN 1a"], "000001"),
        ("BASWARE-16", "TIN", ["000-00-0001", "US00-0000001"], "000-00-001"),
        ("BASWARE-17", "DUNS", ["000000001", "00-000-0001"], "00000001"),
        ("BASWARE-18", "GLN", ["6400000000001", "6400000000002"], "640000000001"),
    ] {
        for id in sound {
            assert_eq!(identified(id, scheme), NONE, "{scheme} {id}");
        }
        assert_eq!(identified(malformed, scheme), [rule; 4], "{scheme}");
    }
    assert_eq!(identified("anything", "UNKNOWN"), NONE);
}

#[test]
fn a_finding_on_a_form_has_the_occurrence_its_value_and_words() {
    let ids = json!([{"value": "0000001-9", "scheme": "0212"}, {"value": "640", "scheme": "0088"}]);
    let found = findings("basware", &written("basware", &[("/BG-4/BT-29", ids)]));
    let [finding] = &found[..] else { panic!("{found:?}") };
    assert_eq!(finding.path, "/BG-4/BT-29/1");
    assert_eq!(finding.value.as_ref().and_then(|value| value.as_str()), Some("640"));
    assert!(finding.message.contains("must be a GLN of 13 digits, such as"), "{finding:?}");
}

#[test]
fn maventa_wants_the_base_of_each_percentage() {
    let in_document = "/document/allowanceCharge/0/baseAmount";
    let in_line = "/document/lines/0/allowanceCharge/0/baseAmount";
    for (rule, group, base, occurrence) in [
        (
            "MAVENTA-01",
            "/BG-20",
            in_document,
            json!({"BT-92": 1, "BT-93": 10, "BT-94": 10, "BT-95": "S", "BT-96": 25.5, "BT-97": "A"}),
        ),
        (
            "MAVENTA-02",
            "/BG-21",
            in_document,
            json!({"BT-99": 1, "BT-100": 10, "BT-101": 10, "BT-102": "S", "BT-103": 25.5, "BT-104": "A"}),
        ),
        (
            "MAVENTA-03",
            "/BG-25/0/BG-27",
            in_line,
            json!({"BT-136": 1, "BT-137": 10, "BT-138": 10, "BT-139": "A"}),
        ),
        (
            "MAVENTA-04",
            "/BG-25/0/BG-28",
            in_line,
            json!({"BT-141": 1, "BT-142": 10, "BT-143": 10, "BT-144": "A"}),
        ),
    ] {
        let document = written("maventa", &[(group, json!([occurrence]))]);
        assert_eq!(broken("maventa", &document), NONE, "{rule}");
        assert_eq!(broken("maventa", &with(document, &[(base, Value::Null)])), [rule]);
    }
}

#[test]
fn oxygen_wants_the_type_and_the_name_of_an_embedded_file() {
    let attached = |attachment: Value| {
        let documents = json!([{"id": "D-1", "attachment": attachment}]);
        broken("oxygen", &oxygen(&[("/additional_documents", documents)]))
    };
    let file = json!({"embed": "YQ==", "embed_mime_code": "text/csv", "embed_filename": "a.csv"});
    assert_eq!(attached(file.clone()), NONE);
    assert_eq!(attached(json!({"uri": "https://example.com/a.csv"})), NONE);
    assert_eq!(attached(with(file.clone(), &[("/embed_mime_code", Value::Null)])), ["OXYGEN-09"]);
    assert_eq!(attached(with(file, &[("/embed_filename", Value::Null)])), ["OXYGEN-10"]);
}

#[test]
fn oxygen_finds_each_repeat_of_a_lines_id() {
    let line = oxygen(&[])["lines"][0].clone();
    let numbered = |ids: &[&str]| {
        let lines: Vec<_> =
            ids.iter().map(|id| with(line.clone(), &[("/id", json!(id))])).collect();
        places("oxygen", &oxygen(&[("/lines", Value::Array(lines))]))
    };
    assert_eq!(numbered(&["1", "2", "3"]), NONE);
    assert_eq!(
        numbered(&["1", "2", "1", "1"]),
        ["OXYGEN-11 /BG-25/2/BT-126", "OXYGEN-11 /BG-25/3/BT-126"]
    );
}

#[test]
fn oxygen_wants_what_a_greek_credit_note_refers_to() {
    let credit_note = |pieces: &str, member: &str, value: Value| {
        let document = oxygen(&[
            ("/id", json!(format!("000000036|15/01/2026|0|{pieces}|7"))),
            ("/invoice_type_code", json!(381)),
            ("/project_reference", Value::Null),
            (member, value),
        ]);
        broken("oxygen", &document)
    };
    let (preceding, documents) = ("/billing_reference", "/additional_documents");
    assert_eq!(credit_note("5.1|B", preceding, json!([{"id": "2025-9"}])), NONE);
    assert_eq!(credit_note("5.1|B", preceding, Value::Null), ["OXYGEN-12"]);
    assert_eq!(credit_note("1.1|5.1", preceding, Value::Null), NONE);
    let (plain, typed) = (json!({"id": "D-1"}), json!({"id": "D-2", "document_type_code": "50"}));
    assert_eq!(credit_note("5.2|B", documents, json!([plain, typed])), NONE);
    assert_eq!(credit_note("5.2|B", documents, json!([plain])), ["OXYGEN-13"]);
    assert_eq!(credit_note("5.2|B", documents, Value::Null), ["OXYGEN-13"]);
}

const SCHEMA: &str = r#"{"type": "object", "additionalProperties": false, "properties": {
    "currency": {"type": "string"}, "due": {"type": "number"},
    "ids": {"type": "array", "items": {"type": "object", "additionalProperties": false,
        "properties": {"id": {"type": "string"}, "kind": {"type": "string"}}}}}}"#;

const TABLE: &str = r#"version = 2
[absent]
rest = "no field"
[terms]
BT-5 = "currency"
BT-115 = "due"
BT-29 = { path = "ids[].id", scheme = "kind" }
"#;

/// A project with this table.
fn project(table: &str) -> Inputs {
    let mut inputs = Inputs::default();
    inputs.insert("mappings/terms.toml", real_inputs().get("mappings/terms.toml").unwrap());
    inputs.insert("schemas/acme/invoice.schema.json", SCHEMA);
    inputs.insert("mappings/acme.toml", table);
    inputs
}

/// A project whose one rule has these keys.
fn with_rule(keys: &str) -> Inputs {
    project(&format!("{TABLE}[rules]\nA-1 = {{ {keys}, source = 'Acme' }}"))
}

fn refusal(inputs: &Inputs) -> String {
    generate(inputs, true).err().map(|error| error.to_string()).unwrap_or_default()
}

#[test]
fn regen_refuses_a_rule_that_cannot_work() {
    for (keys, said) in [
        ("required = 'BT-29.schema'", "has no part `schema`"),
        ("required = 'BT-29.version'", "which the table does not map"),
        ("required = 'BT-5', when = { BT-5.scheme = '*' }", "has no part `scheme`"),
        ("required = 'BT-5', when = { BT-29.scheme = '*' }", "does not have one value here"),
        ("required = 'BT-5', form = '{iban}'", "which needs `term`"),
        ("term = 'BT-5', codes = 'EUR', example = 'EUR'", "which needs `form`"),
        ("term = 'BT-5', codes = 'EUR', scheme = '0088'", "cannot use its `scheme`"),
        ("term = 'BT-5', codes = 'EUR', form = '{iban}'", "do not go together"),
        ("term = 'BT-115', form = '{iban}'", "do not go together"),
        ("term = 'BT-5', form = '{valid-ibna}'", "did you mean `{valid-iban}`?"),
        ("term = 'BT-5', form = '(a', example = 'a'", "is not an ECMA-262 pattern"),
        ("term = 'BT-5', form = 'a'", "does not say its form in words"),
        ("term = 'BT-5', form = 'a', example = 'ab'", "does not have the form"),
        ("unique = 'BT-5'", "`unique` takes one text that repeats"),
        ("some = 'BT-29'", "`some` takes `codes`"),
        ("some = 'BT-29', codes = '*', when = { BT-29 = '*' }", "does not have one value here"),
    ] {
        let shown = refusal(&with_rule(keys));
        assert!(shown.contains(said), "{keys}: {shown}");
    }
}

#[test]
fn a_row_can_test_its_own_part_only_on_writing() {
    let with_option = |option: &str| {
        let options = format!("scheme = 'kind', {option} = {{ BT-29.scheme = '0088' }}");
        refusal(&project(&TABLE.replace("scheme = \"kind\"", &options)))
    };
    assert_eq!(with_option("write-when"), "");
    assert!(with_option("when").contains("is read before its parts"));
}

#[test]
fn diff_sees_each_change_of_a_rule() {
    let rules = [
        "required = 'BT-29'",
        "required = 'BT-29.scheme'",
        "unique = 'BT-29'",
        "some = 'BT-29', codes = '1'",
        "term = 'BT-29', codes = '1'",
        "term = 'BT-29', codes = '1', when = { BT-29 = '0088' }",
        "term = 'BT-29', codes = '1', when = { BT-29.scheme = '0088' }",
        "term = 'BT-29', form = '{iban}', scheme = '0088'",
        "term = 'BT-29', form = '{iban}', scheme = '0060'",
        "term = 'BT-29', form = '{valid-iban}', scheme = '0060'",
    ];
    for (before, after) in rules.iter().zip(&rules[1..]) {
        let diff = compare(&with_rule(before), &with_rule(after)).unwrap();
        assert!(diff.changes_output(), "{before} to {after}: {diff}");
    }
}
