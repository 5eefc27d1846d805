//! Adjusts the impact of the lost terms whose importance depends on other terms of the invoice.

use std::collections::HashSet;

use crate::{
    Basis, Entry, EntryKind, Impact,
    mapping::is_iban,
    model::{Model, Spot, Value},
};

const ACCOUNT: &str = "BT-84";
const ACCOUNT_TYPE: &str = "XT-20";
const BANK: &str = "BT-86";
const EXEMPTION_TEXT: &str = "BT-120";
const EXEMPTION_CODE: &str = "BT-121";

/// Adjusts the impact of three lost terms. `is_kept` says whether a value is in the result.
///
/// - A lost bank identifier (BT-86) is material if an account number is not an IBAN.
/// - A lost account type (XT-20) that is `IBAN` has no impact if each account has that form.
/// - A lost VAT exemption code (BT-121) is at most a detail if its text (BT-120) is kept.
pub(crate) fn adjust_impacts_by_context<M: Model>(
    invoice: &M,
    entries: &mut [Entry],
    is_kept: impl Fn(Spot) -> bool,
) {
    let depends = |entry: &&mut Entry| {
        (entry.kind, entry.basis) == (EntryKind::Lost, Basis::Term)
            && matches!(entry.term, Some(ACCOUNT_TYPE | BANK | EXEMPTION_CODE))
    };
    let dependent: Vec<_> = entries.iter_mut().filter(depends).collect();
    if dependent.is_empty() {
        return;
    }
    let (mut has_bare_account, mut with_text) = (false, HashSet::new());
    invoice.walk(&mut |spot, value| match (spot.id.term.id, value) {
        (ACCOUNT, Value::Text(number)) => has_bare_account |= !is_iban(number),
        (EXEMPTION_TEXT, _) if is_kept(spot) => _ = with_text.insert(spot.indices),
        _ => {}
    });
    for entry in dependent {
        let has_text = entry.spot.is_some_and(|spot| with_text.contains(&spot.indices));
        match entry.term {
            Some(BANK) if has_bare_account => entry.impact = Impact::Material,
            Some(ACCOUNT_TYPE) if !has_bare_account && entry.value.as_str() == Some("IBAN") => {
                entry.classify(Impact::None, Basis::Value);
            }
            Some(EXEMPTION_CODE) if has_text => entry.impact = entry.impact.min(Impact::Detail),
            _ => {}
        }
    }
}
