//! Guesses which of a specification's schemas is the invoice.
//!
//! The input is the named schemas of a file. The output is the same list, with the likeliest first.

use heck::ToSnakeCase;
use termwise_runtime::{Json, strict::pointer};

/// Words in a schema's name, each with a score for or against its being the invoice.
#[rustfmt::skip]
const NAME_WORDS: [(&str, i64); 26] = [
    ("invoice", 12), ("document", 6), ("bill", 4), ("factura", 10), ("fattura", 10),
    ("facture", 10), ("rechnung", 10), ("faktura", 10), ("lasku", 10), ("create", 2),
    ("line", -12), ("item", -12), ("list", -10), ("error", -20), ("status", -12), ("type", -12),
    ("search", -12), ("filter", -12), ("summary", -8), ("template", -10), ("recurring", -8),
    ("repeating", -8), ("payment", -8), ("attachment", -12), ("patch", -6), ("update", -4),
];

/// What an invoice has, each as parts of the names that its members may go by.
const MEMBERS: [&[&str]; 9] = [
    &["line", "item", "row", "position"],
    &["currency"],
    &["total", "amount"],
    &["date"],
    &["due"],
    &["tax", "vat"],
    &["number", "id", "code"],
    &["buyer", "customer", "recipient", "contact", "client", "receiver"],
    &["seller", "supplier", "vendor", "sender", "invoicer", "issuer"],
];

/// Sorts names and pointers of the schemas in `root`, likeliest first.
pub(crate) fn sort(root: &Json, schemas: &mut [(String, String)]) {
    schemas.sort_by_cached_key(|(name, at)| (-score(root, name, at), name.len(), name.clone()));
}

/// Lists as many of the names as fit on a screen.
pub(crate) fn listed(schemas: &[(String, String)]) -> String {
    const SHOWN: usize = 60;
    let names: Vec<_> = schemas.iter().take(SHOWN).map(|(name, _)| name.as_str()).collect();
    match schemas.len().saturating_sub(SHOWN) {
        0 => names.join(", "),
        more => format!("{}, and {more} more", names.join(", ")),
    }
}

/// How much the schema at `at` looks like an invoice, by its name and its members.
pub(crate) fn score(root: &Json, name: &str, at: &str) -> i64 {
    let words = name.to_snake_case();
    let has_word = |word: &str| {
        words.split('_').any(|part| part == word || part.strip_suffix('s') == Some(word))
    };
    let by_name: i64 =
        NAME_WORDS.iter().filter(|(word, _)| has_word(word)).map(|(_, weight)| weight).sum();
    let mut members = Vec::new();
    add_members(root, node_at(root, at), 4, &mut members);
    let has =
        |parts: &&&[&str]| members.iter().any(|name| parts.iter().any(|part| name.contains(part)));
    by_name + 3 * MEMBERS.iter().filter(has).count() as i64
}

fn node_at<'a>(root: &'a Json, at: &str) -> Option<&'a Json> {
    pointer::steps(at).try_fold(root, |node, step| node.get(&step))
}

/// The lower-case names of a schema's members, through at most `steps` references and `allOf`s.
fn add_members(root: &Json, node: Option<&Json>, steps: usize, names: &mut Vec<String>) {
    let Some(node) = node.filter(|_| steps > 0) else { return };
    if let Some(Json::Object(members)) = node.get("properties") {
        names.extend(members.iter().map(|(name, _)| name.to_lowercase()));
    }
    let target =
        node.get("$ref").and_then(Json::as_str).and_then(|to| node_at(root, to.strip_prefix('#')?));
    add_members(root, target, steps - 1, names);
    if let Some(Json::Array(parts)) = node.get("allOf") {
        parts.iter().for_each(|part| add_members(root, Some(part), steps - 1, names));
    }
}
