//! Reads a negative invoice whose allowances and charges are told apart by their sign.

use std::collections::HashSet;

use super::Reader;
use crate::{
    Decimal,
    mapping::{Moves, Regroup},
    model::{Model, Slot},
};

impl Reader {
    /// Calls `supply`, which assumes and derives terms. If the `total` is negative, the allowances
    /// and charges are exchanged first, so that each gets the defaults of its real group.
    pub fn with_signed_groups<M: Model>(
        &mut self,
        invoice: &mut M,
        regroup: Regroup<M>,
        total: Slot<M, Decimal>,
        supply: impl Fn(&mut Self, &mut M),
    ) {
        // The exchange changes no total, so one that is not stated can be derived on a copy.
        let amount = total.of(invoice).copied().or_else(|| {
            let mut copy = M::clone(invoice);
            supply(&mut Self::default(), &mut copy);
            total.of(&copy).copied()
        });
        if amount.is_none_or(|amount| amount >= Decimal::ZERO) {
            return supply(self, invoice);
        }
        self.regroup(invoice, regroup);
        supply(self, invoice);
        // `supply` may have made further allowances and charges from signed amounts.
        self.regroup(invoice, regroup);
    }

    /// Moves each allowance or charge with a positive amount to the other group, where it is
    /// negative. What has been recorded about its values follows them.
    fn regroup<M>(&mut self, invoice: &mut M, regroup: Regroup<M>) {
        let moves = Moves::make(regroup, invoice, |amount| amount > Decimal::ZERO);
        // The pointers of the document's items that changed their group.
        let mut items = HashSet::new();
        for origin in &mut self.origins {
            let Some(id) = moves.ids().find(|id| origin.is_of(*id)) else { continue };
            let spot = moves.new_spot(id.at(self.places.indices_of(origin)));
            if spot.id != id && id.term.data_type == "group" {
                items.insert(self.places.pointer_of(origin));
            }
            *origin = self.places.same_field(*origin, spot);
        }
        for entry in &mut self.report.entries {
            let path = entry.path.as_deref().unwrap_or_default();
            let is_moved = items.contains(path)
                || path.match_indices('/').any(|(end, _)| items.contains(&path[..end]));
            if is_moved {
                entry.term = entry.term.map(|term| moves.counterpart(term).unwrap_or(term));
            }
        }
        self.supplied.iter_mut().for_each(|entry| moves.update(entry));
        for held in &mut self.held_reasons {
            held.category = held.category.map(|spot| moves.new_spot(spot));
        }
    }
}
