//! Finds the lost extension terms that only repeat a term which is kept, such as a line's order
//! that is the invoice's order.

use std::collections::{HashMap, HashSet};

use super::term_values::key;
use crate::{
    Basis, Entry, Impact,
    model::{Id, Model, Part, Spot, Term},
};

/// Gives each such entry the impact `none`. `is_kept` says whether a value is in the result.
pub(crate) fn mark_repetitions<M: Model>(
    invoice: &M,
    lost: &mut [Entry],
    is_kept: impl Fn(Spot) -> bool,
) {
    let same_as = |entry: &Entry| entry.spot.map_or(&[][..], |spot| spot.id.term.same_as);
    let ids: HashSet<_> = lost.iter().flat_map(same_as).collect();
    let wanted: HashMap<_, _> =
        ids.into_iter().filter_map(|id| Some((*id, M::term(id)?))).collect();
    if wanted.is_empty() {
        return;
    }
    // A value of a wanted term, as it is seen from a spot.
    let held = |term: &'static Term, spot: Spot, text: &str| {
        (Id { term, part: Part::Whole }.at(spot.indices), key(term, text))
    };
    let (mut kept, mut routes) = (HashSet::new(), HashMap::new());
    invoice.walk(&mut |spot, value| {
        let route = routes.entry(spot.id.term.id).or_insert_with(|| M::route(spot.id.term));
        for term in route.iter().filter(|term| wanted.contains_key(term.id) && is_kept(spot)) {
            kept.extend(value.json().map(|json| held(term, spot, &super::values::text(&json))));
        }
    });
    for entry in lost {
        let (Some(spot), text) = (entry.spot, super::values::text(&entry.value)) else { continue };
        let mut terms = same_as(entry).iter().filter_map(|id| wanted.get(id));
        if terms.any(|term| kept.contains(&held(term, spot, &text))) {
            entry.classify(Impact::None, Basis::Value);
        }
    }
}
