//! Builds the element tree from UBL text or from an invoice's terms, and maps its elements back to
//! terms.

mod binding;
mod build;
mod locate;
mod read;
mod structure;

pub(crate) use build::of_terms;
pub(crate) use locate::{Locator, pointer};
pub(crate) use read::{is_ubl, of_xml};
pub(crate) use structure::{add_rules as add_structure_rules, allows_child, is_date};
