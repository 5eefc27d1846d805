//! What survives of an operator's document in which every field of the schema has a value.
//!
//! The documents are compared as plain JSON, so a value counts only if it is at its place again.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use termwise_generated::{EntryKind, Report, formats};

use crate::{
    schema_nodes::Node,
    support::{invoice_with, leaves, read, write},
};

/// A valid invoice that has one of each group whose fields must agree with each other.
const BASE: &str = r#"{
    "BG-20": [{"BT-92": 0, "BT-93": 0, "BT-94": 0, "BT-95": "S", "BT-96": 25.5, "BT-97": "Autumn"}],
    "BG-16": [{"BT-81": "58", "BT-83": "1232", "BG-17": {"BT-84": "FI2112345600000785"}}]
}"#;

/// Values for the fields that take only certain words, by the end of their path.
const WORDS: [(&str, &str); 9] = [
    ("allowanceCharge/0/type", "allowance"),
    ("tax/scheme", "VAT"),
    ("sellerTaxRepresentative/tax/id/type", "VAT"),
    ("allowanceCharge/0/reasonCode", "95"),
    ("electronicMail", "billing@example.com"),
    ("remitToParty/identifier/typeCode", "PartyIdentification"),
    ("countryCode", "SWE"),
    ("allowanceChargeReasonCode", "95"),
    ("exemption/typeCode", "NotExempt"),
];

/// The fields that bear on routing or payment are those with one of these in their path.
const ROUTING_OR_PAYMENT: [&str; 7] =
    ["endpoint", "processingPreference", "/payment", "/payee", "/remit", "dueDate", "payable"];

/// Gives each field within `value` that has none a value. Texts differ from each other.
fn grow(value: &mut Value, node: &Node, pointer: &str) {
    if let Some(item) = node.item() {
        if value.get(0).is_none() {
            *value = json!([null]);
        }
        return grow(&mut value[0], &item, &format!("{pointer}/0"));
    }
    for (name, member) in node.members() {
        grow(&mut value[&name], &member, &format!("{pointer}/{name}"));
    }
    if value.is_null() {
        let name = pointer.trim_end_matches("/0").rsplit('/').next().unwrap();
        let word = WORDS.iter().find(|(end, _)| pointer.ends_with(end));
        *value = match (word, node.values(name).swap_remove(0)) {
            (Some((_, word)), _) => json!(word),
            (None, any) if any == "20270304" => json!(format!("{name} {}", pointer.len())),
            (None, any) if any.is_object() => json!({}),
            (None, fitting) => fitting,
        };
    }
}

fn full(format: &str) -> Value {
    let schema = if format == "basware" { "invoice-post" } else { "invoice" };
    let mut document: Value =
        serde_json::from_str(&write(format, invoice_with(BASE)).unwrap().0).unwrap();
    grow(&mut document, &Node::root(&format!("{format}/{schema}")), "");
    document
}

fn convert(document: &Value, from: &str, to: &str) -> (Value, Report) {
    let (invoice, reading) = read(from, &document.to_string()).unwrap();
    let (text, writing) = write(to, invoice).unwrap();
    (serde_json::from_str(&text).unwrap(), reading.then(writing))
}

/// The pointers of the values that `after` does not have. A date counts without its time.
fn gone(before: &Value, after: &Value) -> Vec<String> {
    let same = |a: &Value, b: &Value| match (a.as_str(), b.as_str()) {
        (Some(a), Some(b)) => a == b || b == format!("{a}T12:00:00Z"),
        _ => a == b || a.as_f64().is_some_and(|a| Some(a) == b.as_f64()),
    };
    let after = leaves(after);
    let is_gone = |(at, value): &(String, Value)| after.get(at).is_none_or(|own| !same(value, own));
    leaves(before).into_iter().filter(is_gone).map(|(at, _)| at).collect()
}

#[test]
fn from_a_format_to_itself_routing_and_payment_survive_and_its_page_has_the_share() {
    // A line's `payment` belongs to a payment receipt, which is no invoice. The others are contact
    // details, the language of a text, and a kind of subdivision.
    let exempt = [
        "/documentLines/0/payment/",
        "/deliveryParty/",
        "/buyerCustomerParty/",
        "/sellerSupplierParty/",
        "/remitToParty/contact/",
        "/language",
        "countrySubDivisionCode/0/typeCode",
    ];
    let (mut listing, mut stale) = (String::new(), Vec::new());
    for format in ["maventa", "basware", "bpc"] {
        let document = full(format);
        let gone = gone(&document, &convert(&document, format, format).0);
        let count = leaves(&document).len();
        let matters = |at: &&String| {
            ROUTING_OR_PAYMENT.iter().any(|word| at.contains(word))
                && !exempt.iter().any(|word| at.contains(word))
        };
        let (kept, serious) = (count - gone.len(), Vec::from_iter(gone.iter().filter(matters)));
        listing += &format!(
            "{format} keeps {kept} of {count} values.\nLost, and about routing or payment: {serious:?}\nLost:\n  {}\n\n",
            gone.join("\n  ")
        );
        // A vendor's next field need not change the page.
        let share = (100 * kept + count / 2) / count;
        let page = xtask::read(&xtask::root().join(format!("docs/formats/{format}.md"))).unwrap();
        let is_stated =
            (share - 1..=share + 1).any(|near| page.contains(&format!("{near} % of its values")));
        stale
            .extend((!is_stated).then(|| format!("{format}.md must say: {share} % of its values")));
    }
    insta::assert_snapshot!(listing);
    assert_eq!(stale, [""; 0]);
}

#[test]
fn between_maventa_and_basware_each_term_that_both_hold_arrives() {
    let terms = |format: &str, document: &Value| -> BTreeMap<_, _> {
        leaves(&serde_json::to_value(read(format, &document.to_string()).unwrap().0).unwrap())
    };
    let mut listing = String::new();
    for (from, to) in [("maventa", "basware"), ("basware", "maventa")] {
        let (document, target) = (full(from), formats::find(to).unwrap());
        let (result, report) = convert(&document, from, to);
        let (before, after) = (terms(from, &document), terms(to, &result));
        // Reading the result drops a percentage that its amounts contradict.
        let report = report.then(read(to, &result.to_string()).unwrap().1);
        let lost: Vec<_> =
            report.entries().iter().filter(|entry| entry.kind == EntryKind::Lost).collect();
        let mut arrived = 0;
        for (pointer, value) in &before {
            let term = pointer.split('/').rfind(|step| step.contains("T-")).unwrap();
            if after.get(pointer) == Some(value) {
                arrived += 1;
            } else if target.holds(term) {
                let entry = lost.iter().find(|entry| entry.term == Some(term));
                let reason = entry.map_or("NOT REPORTED", |entry| &entry.reason);
                listing += &format!("{from} to {to}: {pointer}: {reason}\n");
            }
        }
        assert!(arrived > 80, "{from}: only {arrived} values arrive");
        for pointer in ["/XG-6/XT-2", "/XG-1/0/XT-10", "/XG-1/0/XT-11"] {
            assert_eq!(after.get(pointer), Some(&before[pointer]), "{from}: {pointer}");
        }
    }
    // What is listed here is a term for which the target has less room than the source.
    assert!(!listing.contains("NOT REPORTED"), "{listing}");
    insta::assert_snapshot!(listing);
}
