//! Reads a VAT exemption reason that the document states outside its breakdown: once for the
//! invoice, or on a line. It is held back until the breakdown has been read or derived.

use std::collections::{HashMap, HashSet};

use super::{Origin, Reader, Taken};
use crate::{
    mapping::exemptions::{Exemption, NOT_EXEMPT, applies, is_exempt},
    model::{Id, Indices, Model, Slot, Spot, Value},
};

const HAS_ANOTHER: &str = "its VAT category already has another exemption reason";

/// A reason that has been read, and is not in the invoice yet.
#[derive(Debug)]
pub(super) struct HeldReason {
    text: String,
    origin: Origin,
    /// Where its line's category is, unless it stands for the whole invoice.
    pub(super) category: Option<Spot>,
}

impl<G> Taken<'_, String, Slot<G, String>> {
    /// Holds the value for [`Reader::place_exemptions`]. `category` is the term of the VAT category
    /// in the line, allowance or charge that has the field.
    pub fn exemption(self, category: Option<Id>) {
        let Self { reader, slot, id, step, value } = self;
        let Some(text) = value else { return };
        if text.is_empty() {
            return reader.lose_json(id, step, text.into(), "it is empty");
        }
        let origin = reader.places.origin(slot.id.at(reader.indices), step);
        let category = category.map(|category| category.at(reader.indices));
        reader.held_reasons.push(HeldReason { text, origin, category });
    }
}

impl Reader {
    /// Gives each held value of a term to the parts of the breakdown that it applies to. A value
    /// that no part takes is lost.
    pub fn place_exemptions<M: Model, G: Default>(
        &mut self,
        (reason, group, category): Exemption<M, G>,
        invoice: &mut M,
    ) {
        let all = std::mem::take(&mut self.held_reasons);
        let (own, others): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|held| held.origin.is_of(reason.id));
        self.held_reasons = others;
        let of_lines = categories(&*invoice, &own);
        // The breakdown may still be derived for writing, which copies the reason from this part.
        if group.of(invoice).is_empty() && own.iter().any(|held| held.category.is_none()) {
            (group.list)(invoice).push(G::default());
        }
        let parts = (group.list)(invoice);
        let exempt: Vec<_> =
            (0..parts.len()).filter(|index| is_exempt(category.of(&parts[*index]))).collect();
        for held in own {
            let of_field = held.category.and_then(|spot| of_lines.get(&spot));
            let (mut is_kept, mut why_lost) = (false, NOT_EXEMPT);
            for &index in &exempt {
                let part = &mut parts[index];
                if !applies(category.of(part), of_field) {
                    continue;
                }
                if reason.of(part).is_none() {
                    (reason.set)(part, held.text.clone());
                    let spot = reason.id.at(group.id.occurrence(Indices::default(), index));
                    self.origins.push(self.places.same_field(held.origin, spot));
                }
                is_kept |= reason.of(part) == Some(&held.text);
                why_lost = HAS_ANOTHER;
            }
            if !is_kept {
                let path = self.places.pointer_of(&held.origin);
                self.report.lose(Some(reason.id), path, held.text.into(), why_lost);
            }
        }
    }
}

/// The categories of the lines that have the reasons.
fn categories<M: Model>(invoice: &M, reasons: &[HeldReason]) -> HashMap<Spot, String> {
    let wanted: HashSet<_> = reasons.iter().filter_map(|held| held.category).collect();
    let mut found = HashMap::new();
    if !wanted.is_empty() {
        invoice.walk(&mut |spot, value| {
            if let Value::Text(code) = value
                && wanted.contains(&spot)
            {
                found.insert(spot, code.clone());
            }
        });
    }
    found
}
