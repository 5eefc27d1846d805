//! Sets the final impact on the report entries of the values that the writer could not place.

use std::collections::{HashMap, HashSet};

use super::placed::Placed;
use crate::{
    Basis, Decimal, Entry, Impact, Json,
    impact::{adjust_impacts_by_context, mark_repetitions},
    mapping::{Deriver, exemptions::is_reason},
    model::{Id, Model, Part, Spot, Value},
    report::Whole,
};

/// Adjusts the impact of each entry. `lost` must be in the order in which `Model::walk` visits
/// values.
pub(super) fn adjust_impacts<M: Model>(invoice: M, placed: &Placed, lost: &mut [Entry]) {
    adjust_impacts_by_context(&invoice, lost, |spot| placed.contains(spot));
    mark_repetitions(&invoice, lost, |spot| placed.contains(spot));
    if lost.iter().any(|entry| entry.impact == Impact::Material && !is_derivable::<M>(entry)) {
        mark_lost_groups(&invoice, placed, lost);
    }
    mark_recalculable(invoice, placed, lost);
}

fn is_derivable<M: Model>(entry: &Entry) -> bool {
    entry.spot.is_some_and(|spot| M::DERIVABLE.contains(&spot.id))
}

/// Notes on each entry the outermost group around it of which nothing was written, such as a payee.
fn mark_lost_groups<M: Model>(invoice: &M, placed: &Placed, lost: &mut [Entry]) {
    let groups_around = |spot: Spot| {
        let groups = M::route(spot.id.term).into_iter().filter(|term| term.data_type == "group");
        groups.map(move |term| Id { term, part: Part::Whole }.at(spot.indices))
    };
    let mut unwritten: HashSet<_> =
        lost.iter().filter_map(|entry| entry.spot).flat_map(groups_around).collect();
    let mut open: Vec<Spot> = Vec::new();
    invoice.walk(&mut |spot, value| {
        while open.pop_if(|group| Some(group.id.term.id) != spot.id.term.parent).is_some() {}
        if value == Value::Group {
            open.push(spot);
        } else if placed.contains(spot) {
            open.iter().for_each(|group| _ = unwritten.remove(group));
        }
    });
    for entry in lost {
        let group =
            entry.spot.and_then(|spot| groups_around(spot).find(|outer| unwritten.contains(outer)));
        entry.whole = group.map_or(Whole::Alone, |group| Whole::Group(group.id.term));
    }
}

/// Finds the lost values that can be recalculated exactly from what was written.
fn mark_recalculable<M: Model>(mut invoice: M, placed: &Placed, lost: &mut [Entry]) {
    let derivable = M::DERIVABLE;
    let breakdowns: Vec<_> = derivable.iter().filter(|id| id.term.is_repeated()).collect();
    let is_open = |entry: &&mut Entry| entry.impact != Impact::None && is_derivable::<M>(entry);
    let mut open: HashMap<_, _> =
        lost.iter_mut().filter(is_open).map(|entry| (entry.spot, entry)).collect();
    if open.is_empty() {
        return;
    }
    // An exemption reason alone does not state a part of the breakdown.
    invoice.edit_all(&mut |spot, _| placed.contains(spot) && !is_reason(spot.id));
    invoice.derive_all(&mut Deriver::default());
    let mut elsewhere = HashSet::new();
    invoice.walk(&mut |spot, value| {
        let Some(value) = derivable.contains(&spot.id).then(|| value.json()).flatten() else {
            return;
        };
        match open.get_mut(&Some(spot)) {
            Some(entry) if entry.value == value => entry.classify(Impact::None, Basis::Value),
            // A recalculated breakdown may list its parts in another order.
            _ if breakdowns.iter().any(|group| spot.id.term.parent == Some(group.term.id)) => {
                elsewhere.insert((spot.id, comparable(&value)));
            }
            _ => {}
        }
    });
    for entry in open.into_values().filter(|entry| entry.impact != Impact::None) {
        if entry.spot.is_some_and(|spot| elsewhere.contains(&(spot.id, comparable(&entry.value)))) {
            entry.classify(Impact::None, Basis::Value);
        }
    }
}

/// A value in comparable form: a number if possible, so that `10` equals `10.00`, and otherwise
/// text.
fn comparable(value: &Json) -> Result<Decimal, String> {
    let text = value.to_string();
    text.parse().map_err(|_| text)
}
