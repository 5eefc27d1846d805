//! Defines the parts of the generated `Invoice`, and how mappers and rules reach its values.
//!
//! A [`Slot`] is the typed id of a term: it knows the term, and how to get and set its value. A
//! [`Spot`] is one place in one invoice: a term, and which occurrence of each group around it.

mod fill;
mod node;
mod slot;
mod term;

pub use fill::Fill;
pub use node::{Attachment, Cursor, Edit, Identifier, Node, Value, ValueMut, Visit};
pub use slot::{Group, Many, Slot};
pub use term::{Id, Indices, MAX_LISTS, Part, Spot, Term, has_form_of_id};

use crate::{Error, Report, strict::Strict};

/// The root of the term model.
pub trait Model: Node + Strict + Clone + Default + Send + 'static {
    /// Every term and group, with the extensions.
    const TERMS: &'static [Term];

    /// The terms that follow from others.
    const DERIVABLE: &'static [Id];

    /// Derives each of those that is absent, as far as it can.
    fn derive_all(&mut self, deriver: &mut crate::mapping::Deriver);

    /// The term or group with this id.
    fn term(id: &str) -> Option<&'static Term> {
        Self::TERMS.iter().find(|term| term.id == id)
    }

    /// The groups around a term, outermost first, and then the term.
    fn route(term: &'static Term) -> Vec<&'static Term> {
        let mut route: Vec<_> =
            std::iter::successors(Some(term), |term| Self::term(term.parent?)).collect();
        route.reverse();
        route
    }

    /// Calls `visit` for each value, and for each occurrence of a group.
    fn walk(&self, visit: &mut Visit<'_>) {
        self.visit(Cursor::ROOT, visit);
    }

    /// Lets `edit` change each value. One for which it returns `false` is removed.
    fn edit_all(&mut self, edit: &mut Edit<'_>) {
        self.edit(Cursor::ROOT, edit);
    }

    /// Gives an absent term a value in one place. That may be in the next occurrence of a group.
    fn put(&mut self, spot: Spot, text: &str) {
        self.fill(Cursor::ROOT, &mut Fill::at(spot, text, Self::route(spot.id.term)));
    }

    /// Supplies a term wherever it is absent.
    fn fill_term(&mut self, key: &str, text: &str) -> Result<Report, Error> {
        let mut fill =
            Fill::new(key, text, |id| Self::term(id).map(Self::route).unwrap_or_default())?;
        Ok(crate::mapping::fill_where_allowed(self, key, |invoice| {
            invoice.fill(Cursor::ROOT, &mut fill);
            fill.report
        }))
    }
}
