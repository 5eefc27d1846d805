//! Derives the totals that a format cannot store, as its recipient would, and adds them to the
//! invoice.

use std::collections::HashSet;

use termwise_runtime::{Format, mapping::Deriver, model::Model};

/// The sums that EN 16931 demands, and the terms of the VAT breakdown.
const SUMS: [&str; 6] = ["BT-106", "BT-107", "BT-108", "BT-109", "BT-110", "BT-112"];
const BREAKDOWN: [&str; 4] = ["BT-116", "BT-117", "BT-118", "BT-119"];

/// Derives the sums and the breakdown that `format` cannot state.
pub(crate) fn derive_unsupported_totals<M: Model>(format: &Format<M>, invoice: &mut M) {
    let breakdown = BREAKDOWN.into_iter().filter(|_| !format.holds("BT-116"));
    derive(
        invoice,
        &SUMS.into_iter().filter(|term| !format.holds(term)).chain(breakdown).collect::<Vec<_>>(),
    );
}

/// Derives every absent sum and the VAT breakdown, as writing UBL or CII would. Returns whether
/// anything was derived.
pub(crate) fn derive_all_totals<M: Model>(invoice: &mut M) -> bool {
    derive(invoice, &[&SUMS[..], &BREAKDOWN].concat())
}

fn derive<M: Model>(invoice: &mut M, wanted: &[&str]) -> bool {
    if wanted.is_empty() {
        return false;
    }
    let mut deriver = Deriver::default();
    invoice.derive_all(&mut deriver);
    let unwanted: HashSet<_> =
        deriver.made().filter(|spot| !wanted.contains(&spot.id.term.id)).collect();
    if !unwanted.is_empty() {
        invoice.edit_all(&mut |spot, _| !unwanted.contains(&spot));
    }
    deriver.made().count() > unwanted.len()
}
