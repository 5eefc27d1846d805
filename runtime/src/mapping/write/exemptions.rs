//! Writes a VAT exemption reason to a field outside the breakdown: once for the invoice, or on a line.

use super::{Note, Writer};
use crate::{
    Entry, EntryKind,
    mapping::exemptions::{Exemption, applies},
    model::Indices,
};

const ONLY_ONE: &str = "the target has room for only one exemption reason here";
const GETS_IT_TOO: &str = "the target has one exemption reason here, so this part gets it too";

impl Writer {
    /// Runs `write` in the first part of the breakdown that has a reason for the field. `of_field` is
    /// the category of the line that has the field, or `None` if it stands for the whole invoice.
    ///
    /// A reader gives the value to every part that the field applies to. So another part's reason is
    /// written too if it is the same, and is lost if it differs.
    pub fn exemption<S, G: Default, T>(
        &mut self,
        (reason, group, category): Exemption<S, G>,
        scope: &S,
        of_field: Option<&String>,
        write: impl FnOnce(&mut Self, &G) -> Option<T>,
    ) -> Option<T> {
        let (outer, placed, blank) = (self.indices, self.placed.len(), G::default());
        let parts: Vec<(Indices, &G)> = (group.of(scope).iter().enumerate())
            .filter(|&(_, part)| applies(category.of(part), of_field))
            .map(|(index, part)| (group.id.occurrence(outer, index), part))
            .collect();
        let source = parts.iter().find(|&&(_, part)| reason.of(part).is_some()).or(parts.first());
        let (own, part) = source.copied().unwrap_or((Indices::default(), &blank));
        self.indices = own;
        let field = write(self, part);
        self.indices = outer;
        let Some(text) = reason.of(part).filter(|_| self.placed.len() > placed) else {
            return field;
        };
        for &(indices, other) in parts.iter().filter(|(indices, _)| *indices != own) {
            let spot = reason.id.at(indices);
            if reason.of(other) == Some(text) {
                self.placed.push(Note::Value(spot));
            } else {
                self.reasons.insert(spot, ONLY_ONE.to_owned());
                self.entries.push(Entry::at(EntryKind::Assumed, spot, text.clone(), GETS_IT_TOO));
            }
        }
        field
    }
}
