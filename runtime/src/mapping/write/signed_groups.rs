//! Writes a negative invoice whose allowances and charges are told apart by their sign.

use std::{collections::HashMap, mem};

use super::{Note, Writer};
use crate::{
    Decimal,
    mapping::{Moves, Regroup},
    model::Model,
};

impl Writer {
    /// Calls `write`. If the invoice `is_credit`, its signs have been turned, and `write` gets a copy
    /// with the allowances and charges exchanged. The report names the places in the original.
    pub fn with_signed_groups<M: Model, T>(
        &mut self,
        invoice: &M,
        regroup: Regroup<M>,
        is_credit: bool,
        write: impl FnOnce(&mut Self, &M) -> T,
    ) -> T {
        if !is_credit {
            return write(self, invoice);
        }
        let mut copy = M::clone(invoice);
        let back = Moves::make(regroup, &mut copy, |amount| amount != Decimal::ZERO).reversed();
        let (mark, earlier_reasons) = (self.mark(), mem::take(&mut self.reasons));
        let document = write(self, &copy);

        for note in self.placed.iter_mut().skip(mark.placed) {
            if let Note::Value(spot) | Note::Piece(spot, ..) | Note::Occurrence(spot) = note {
                *spot = back.new_spot(*spot);
            }
        }
        self.entries.iter_mut().skip(mark.entries).for_each(|entry| back.update(entry));
        let gaps = self.gaps.iter_mut().skip(mark.gaps).filter_map(|gap| gap.spot.as_mut());
        for spot in gaps.chain(&mut self.in_cents) {
            *spot = back.new_spot(*spot);
        }
        for (spot, reason) in mem::replace(&mut self.reasons, earlier_reasons) {
            self.reasons.insert(back.new_spot(spot), reason);
        }
        self.move_fatal_problems(&back);
        document
    }

    /// A problem has only the pointer of its place.
    fn move_fatal_problems(&mut self, back: &Moves) {
        if self.fatal.is_empty() {
            return;
        }
        let spots: HashMap<_, _> =
            back.spots().into_iter().map(|spot| (spot.pointer(), back.new_spot(spot))).collect();
        for problem in &mut self.fatal {
            if let Some(spot) = problem.path.as_ref().and_then(|path| spots.get(path)) {
                problem.path = Some(spot.pointer());
                problem.term = Some(spot.id.term.id);
            }
        }
    }
}
