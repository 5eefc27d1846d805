//! Removes the values that a table only assumed, where a file has a value for the term.

use std::collections::{HashMap, HashSet};

use super::{identity::party_named_by, supply};
use crate::{
    EntryKind, Json, Report,
    model::{Id, Model, Part, Spot, Value},
};

/// The currency and the VAT categories. Reading has calculated with them, as it has with numbers
/// and flags, so these stay.
const CALCULATED_WITH: [&str; 5] = ["BT-5", "BT-95", "BT-102", "BT-118", "BT-151"];

/// A value that the table has supplied, and the document lacks.
struct Assumed {
    spot: Spot,
    value: Json,
    /// The position of its entry in the report of reading.
    entry: usize,
}

/// Removes each assumed value that the files would replace, and its entry in `read`.
pub(super) fn give_way<M: Model>(invoice: &mut M, read: &mut Report, files: &[M]) {
    let mut assumed = find(&*invoice, read);
    if assumed.is_empty() {
        return;
    }
    let mut trial = invoice.clone();
    remove(&mut trial, &assumed);
    let filled = supply(&mut trial, files, &[]).report.entries.into_iter();
    let offered: HashMap<Spot, Json> =
        filled.filter_map(|entry| Some((entry.spot?, entry.value))).collect();
    // If a file has another party than the table assumed, nothing of the table's party stays.
    let other_parties: Vec<_> = (assumed.iter())
        .filter(|one| offered.get(&one.spot).is_some_and(|value| *value != one.value))
        .filter_map(|one| party_named_by(one.spot.id.term.id))
        .collect();
    assumed.retain(|Assumed { spot, .. }| {
        let of_value = Id { part: Part::Value, ..spot.id }.at(spot.indices);
        offered.contains_key(spot)
            || offered.contains_key(&of_value)
            || (!other_parties.is_empty()
                && M::route(spot.id.term).iter().any(|group| other_parties.contains(&group.id)))
    });
    remove(invoice, &assumed);
    let replaced: HashSet<usize> = assumed.iter().map(|one| one.entry).collect();
    let entries = std::mem::take(&mut read.entries).into_iter().enumerate();
    read.entries = entries.filter(|(at, _)| !replaced.contains(at)).map(|(_, kept)| kept).collect();
}

/// The assumed values that may give way. They are reported as assumed, and come from no field.
fn find<M: Model>(invoice: &M, read: &Report) -> Vec<Assumed> {
    let Some(origins) = &read.origins else { return Vec::new() };
    let mut entries = HashMap::<_, Vec<usize>>::new();
    for (position, entry) in read.entries.iter().enumerate() {
        if let (EntryKind::Assumed, Some(term)) = (entry.kind, entry.term)
            && !CALCULATED_WITH.contains(&term)
        {
            let key = (term, entry.path.clone(), entry.value.to_string());
            entries.entry(key).or_default().push(position);
        }
    }
    let mut assumed = Vec::new();
    invoice.walk(&mut |spot, value| {
        if matches!(value, Value::Text(_) | Value::Date(_))
            && !origins.has_field_for(spot)
            && let Some(value) = value.json()
        {
            let key = (spot.id.term.id, origins.find(spot), value.to_string());
            if let Some(entry) = entries.get_mut(&key).and_then(Vec::pop) {
                assumed.push(Assumed { spot, value, entry });
            }
        }
    });
    assumed
}

fn remove<M: Model>(invoice: &mut M, assumed: &[Assumed]) {
    let spots: HashSet<_> = assumed.iter().map(|one| one.spot).collect();
    invoice.edit_all(&mut |spot, _| !spots.contains(&spot));
}
