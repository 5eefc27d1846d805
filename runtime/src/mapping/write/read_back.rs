//! Checks the terms that the target has no field for, but that its reader supplies: defaults,
//! derived terms, and a second term on one field. Such a term is not lost if reading the output
//! gives the same value.

use std::collections::{HashMap, HashSet};

use super::{Note, Writer};
use crate::{
    Decimal, Entry, EntryKind, Error, Report,
    model::{Id, Indices, Model, Part, Spot, Value},
};

impl Writer {
    /// Compares the `supplied` terms of `invoice` with those that were read back from the output.
    pub fn read_back<M: Model>(
        &mut self,
        invoice: &M,
        read: Option<Result<(M, Report), Error>>,
        supplied: &[Id],
    ) {
        let back = match read {
            Some(Ok((back, _))) => back,
            Some(Err(error)) => return self.fatal.extend(error.problems),
            None => return,
        };
        let (mut read_values, mut order) = (HashMap::new(), Vec::new());
        let mut sources = self.sources();
        if let Some((first, positions)) = breakdown_positions(invoice, &back) {
            sources.entry(first).or_insert(positions);
        }
        let groups: HashMap<_, Vec<_>> = (supplied.iter())
            .map(|id| {
                (*id, M::route(id.term).into_iter().filter(|term| term.is_repeated()).collect())
            })
            .collect();
        back.walk(&mut |spot, value| {
            if let Some((groups, value)) =
                groups.get(&spot.id).and_then(|groups| Some((groups, value.json()?)))
            {
                let source_spot = original_spot(spot, groups, &sources);
                order.push(source_spot);
                read_values.insert(source_spot, value);
            }
        });
        let placed: HashSet<_> = self
            .placed
            .iter()
            // A term of which only some pieces were placed is read back as another value.
            .filter(|note| !matches!(note, Note::Piece(..)))
            .filter_map(|note| note.spot())
            .filter(|spot| groups.contains_key(&spot.id))
            .collect();
        invoice.walk(&mut |spot, value: Value<'_>| {
            let Some(again) = read_values.get(&spot) else { return };
            if value.json().as_ref() == Some(again) {
                read_values.remove(&spot);
                self.placed.push(Note::Value(spot));
            } else {
                self.reasons.entry(spot).or_insert_with(|| {
                    format!("the target has no field for it, and would be read as having {again}")
                });
            }
        });
        for spot in order.into_iter().filter(|spot| !placed.contains(spot)) {
            let reason =
                "the target does not state this term, so it will be read as having this value";
            self.entries.extend(
                read_values
                    .remove(&spot)
                    .map(|value| Entry::at(EntryKind::Assumed, spot, value, reason)),
            );
        }
    }

    /// Lists the invoice index of each written occurrence. The key is the spot of the group's first
    /// occurrence.
    fn sources(&self) -> HashMap<Spot, Vec<u32>> {
        let mut sources = HashMap::<_, Vec<_>>::new();
        for note in &self.placed {
            if let Note::Occurrence(spot) = note {
                let first = spot.id.at(spot.id.occurrence(spot.indices, 0));
                let index = spot.indices.get(usize::from(spot.id.term.lists) - 1);
                sources.entry(first).or_default().extend(index);
            }
        }
        sources
    }
}

/// For each part of the VAT breakdown that was read back, the index of the original part with the same
/// category and rate. A derived breakdown may have another order. The spot is that of the first part.
fn breakdown_positions<M: Model>(invoice: &M, back: &M) -> Option<(Spot, Vec<u32>)> {
    let parts = |invoice: &M| {
        let mut parts = Vec::<(String, Decimal)>::new();
        invoice.walk(&mut |spot, value| match (spot.id.term.id, value, parts.last_mut()) {
            ("BG-23", ..) => parts.push(Default::default()),
            ("BT-118", Value::Text(code), Some(part)) => part.0.clone_from(code),
            ("BT-119", Value::Number(rate), Some(part)) => part.1 = rate,
            _ => {}
        });
        parts
    };
    let indices: HashMap<_, _> = parts(invoice).into_iter().zip(0..).collect();
    let positions: Option<Vec<u32>> =
        parts(back).iter().map(|part| indices.get(part).copied()).collect();
    let first = Id { term: M::term("BG-23")?, part: Part::Whole }.at(Indices::default());
    Some((first, positions?))
}

/// Maps a spot in the invoice that was read back to the original invoice. The indices differ if
/// occurrences were left out.
fn original_spot(
    spot: Spot,
    groups: &[&'static crate::Term],
    sources: &HashMap<Spot, Vec<u32>>,
) -> Spot {
    let mut indices = Indices::default();
    for (depth, (term, index)) in groups.iter().zip(spot.indices).enumerate() {
        let written = sources.get(&Id { term, part: Part::Whole }.at(indices));
        indices[depth] = written.and_then(|all| all.get(index as usize)).copied().unwrap_or(index);
    }
    spot.id.at(indices)
}
