//! Adds up several values of a document to give one term, such as payments to the paid amount.

use super::{Reader, Taken, taken::HAS_ANOTHER};
use crate::{
    Basis, Decimal, Entry, EntryKind, Impact,
    model::{Id, Slot, Spot},
};

const TOO_LONG: &str = "the sum is past the limit of 28 digits";

/// The items of a list that is a fallback for its term.
#[derive(Debug)]
pub(super) struct FallbackSum {
    spot: Spot,
    /// The row's position among those of its term.
    rank: usize,
    /// The value that an earlier row gave the term, if one did. The items are then only compared with it.
    stated: Option<Decimal>,
    sum: Decimal,
    /// The pointer and the value of each item that is compared.
    items: Vec<(String, Decimal)>,
}

/// The entry for a value that is a part of a sum.
fn part(id: Id, path: String, value: Decimal) -> Entry {
    Entry::lost(Some(id), path, value, "it is added to the term's other values")
        .with_impact(Impact::None, Basis::Value)
}

impl<S> Taken<'_, Decimal, Slot<S, Decimal>> {
    /// Adds the value to the term's. The parts are reported as lost without impact, and the sum as derived.
    pub fn add_to(mut self, scope: &mut S) {
        let Some(value) = self.value.take() else { return };
        let Some(held) = self.slot.of(scope).copied() else { return self.put(scope, value) };
        let (id, reader) = (self.slot.id, self.reader);
        let Some(sum) = held.checked_add(value) else {
            return reader.refuse_at(Some(id), self.step, TOO_LONG);
        };
        (self.slot.set)(scope, sum);
        let spot = id.at(reader.indices);
        let derived = Entry::at(EntryKind::Derived, spot, sum, "the sum of the document's values");
        match reader.sums.get(&spot) {
            Some(position) => reader.supplied[*position] = derived,
            None => {
                let first = reader.origins.iter().rfind(|origin| origin.is_of(id));
                let first = first.map(|origin| part(id, reader.places.pointer_of(origin), held));
                reader.report.entries.extend(first);
                reader.sums.insert(spot, reader.supplied.len());
                reader.supplied.push(derived);
            }
        }
        reader.report.push(part(id, reader.places.pointer(self.step), value));
    }

    /// As [`Self::add_to`], for an item of a list that is the fallback at `rank`. If an earlier row
    /// has given the term, the list's sum is compared with that instead.
    pub fn add_as_fallback(self, scope: &mut S, rank: usize) {
        let Some(value) = self.value else { return };
        let spot = self.slot.id.at(self.reader.indices);
        let lists = &mut self.reader.fallback_sums;
        if lists.last().is_none_or(|list| (list.spot, list.rank) != (spot, rank)) {
            let stated = self.slot.of(scope).copied();
            lists.push(FallbackSum { spot, rank, stated, sum: Decimal::ZERO, items: Vec::new() });
        }
        let Some(list) = lists.last_mut().filter(|list| list.stated.is_some()) else {
            return self.add_to(scope);
        };
        match list.sum.checked_add(value) {
            Some(sum) => {
                list.sum = sum;
                list.items.push((self.reader.places.pointer(self.step), value));
            }
            None => self.reader.refuse_at(self.id, self.step, TOO_LONG),
        }
    }
}

impl Reader {
    /// Reports the lists that were compared with their term. A sum that differs is lost.
    pub(super) fn report_fallback_sums(&mut self) {
        for FallbackSum { spot, stated, sum, items, .. } in std::mem::take(&mut self.fallback_sums)
        {
            if let Some((first, _)) = items.first().filter(|_| stated != Some(sum)) {
                self.report.push(Entry::lost(Some(spot.id), first.clone(), sum, HAS_ANOTHER));
            }
            if items.len() > 1 {
                let parts = items.into_iter().map(|(path, value)| part(spot.id, path, value));
                self.report.entries.extend(parts);
            }
        }
    }
}
