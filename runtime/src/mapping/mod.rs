//! Provides the functions that generated mappers call.
//!
//! A mapper is the code generated from a format's mapping table. Its `into_terms` turns a document
//! into an invoice with a [`Reader`], and its `from_terms` does the reverse with a [`Writer`]. Both
//! track every value, so that one which is not converted appears in the report.

mod base_quantity;
mod bases;
mod codes;
mod currency;
mod derive;
mod exemptions;
mod fill;
mod filter;
mod iban;
mod implied;
mod kinds;
mod other_model;
pub mod pricing;
mod read;
mod references;
mod round;
mod rules;
mod signed_groups;
mod signs;
mod text;
mod timestamp;
#[cfg(feature = "patterns")]
mod value_form;
mod vat_parts;
mod write;

use std::fmt::Display;

pub use base_quantity::doubt_base_quantities;
pub use bases::Percentage;
pub use codes::{Code, Codes};
pub use currency::MinorUnit;
pub use derive::{Calc, Deriver};
pub(crate) use exemptions::fill_where_allowed;
pub use exemptions::{EXEMPT_CATEGORIES, EXEMPTION_REASONS};
pub use fill::{Filled, fill_after_reading, fill_from, parse_terms};
pub(crate) use filter::glob;
pub use filter::{Sign, has_sign, matches, matches_number, matches_term};
pub use implied::Implied;
pub use kinds::ValueKind;
pub use other_model::from_model;
pub(crate) use read::Origins;
pub use read::{ITEM, Reader, Taken};
pub(crate) use references::is_iban;
pub use references::{is_uncoded_scheme, passes_mod_97};
pub use round::round;
pub use rules::{Breach, Judge};
pub use signed_groups::{Moves, Regroup, SignedGroup};
pub use signs::Signs;
pub use text::{Form, Join, Prefix};
#[cfg(feature = "patterns")]
pub use value_form::ValueForm;
pub use vat_parts::{OUTSIDE_SCOPE, Part, ZERO_RATE_CATEGORIES, breakdown};
pub use write::{Given, Items, Target, WordChoice, Writer};

use crate::{Date, Decimal, Integer, Json};

/// The initial capacity of the lists that track values. It fits an ordinary invoice without
/// reallocation.
const USUAL_VALUES: usize = 512;

/// A scalar type that a mapper can copy between a field and a term.
pub trait Plain: Into<Json> + Clone + PartialEq + Display {
    /// The text, if this is one.
    fn as_text(&mut self) -> Option<&mut String> {
        None
    }
}

impl Plain for String {
    #[inline]
    fn as_text(&mut self) -> Option<&mut String> {
        Some(self)
    }
}

impl Plain for Json {
    fn as_text(&mut self) -> Option<&mut String> {
        if let Self::String(text) = self { Some(text) } else { None }
    }
}

impl Plain for bool {}
impl Plain for Date {}
impl Plain for Decimal {}
impl<const PLAIN: bool> Plain for Integer<PLAIN> {}

/// Removes the white space around a code.
#[inline]
fn trim(code: &mut String) {
    if code.trim_ascii().len() != code.len() {
        *code = code.trim_ascii().to_owned();
    }
}
