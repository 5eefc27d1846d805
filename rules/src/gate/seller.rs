//! Makes the seller one loss, for a target that has no place for it. Such a format keeps the seller
//! and its bank accounts in the user's settings.

use std::collections::HashSet;

use termwise_runtime::{Entry, EntryKind, Format, Report, model::Model, registry::Whole};

pub(super) const SELLER: &str = "BG-4";

const PAYEE: &str = "BG-10";
const TRANSFER: &str = "BG-17";
const ACCOUNT: &str = "BT-84";

/// The means of payment, and the terms that describe its account and its bank.
const OF_ACCOUNT: [&str; 10] =
    ["BT-81", ACCOUNT, "BT-85", "BT-86", "XT-20", "XT-23", "XT-24", "XT-25", "XT-26", "XT-29"];

/// Marks the seller's lost values as lost together, so that one `--accept` settles them. That
/// includes its accounts, unless the target has a place for one, or they may be a payee's.
pub(super) fn join_losses<M: Model>(to: &Format<M>, written: &mut Report) {
    let Some(seller) = M::term(SELLER).filter(|_| !to.holds(SELLER)) else { return };
    let lost_term = |entry: &Entry| entry.term.filter(|_| entry.kind == EntryKind::Lost);
    let is_lost_from = |entry: &Entry, group: &str| {
        let term = lost_term(entry).and_then(M::term);
        term.is_some_and(|term| M::route(term).iter().any(|step| step.id == group))
    };
    // An account's terms stand in one occurrence of BG-16, which is their outermost list.
    let payment = |entry: &Entry| entry.spot().map(|spot| spot.indices[0]);
    let has_payee = written.entries().iter().any(|entry| is_lost_from(entry, PAYEE));
    let mut accounts = HashSet::new();
    if !(has_payee || to.holds(PAYEE) || to.holds(TRANSFER)) {
        let lost = written.entries().iter().filter(|entry| lost_term(entry) == Some(ACCOUNT));
        accounts.extend(lost.filter_map(payment));
    }
    for entry in written.entries_mut() {
        let is_of_account = lost_term(entry).is_some_and(|term| OF_ACCOUNT.contains(&term))
            && payment(entry).is_some_and(|index| accounts.contains(&index));
        if is_of_account || is_lost_from(entry, SELLER) {
            entry.whole = Whole::Group(seller);
        }
    }
}
