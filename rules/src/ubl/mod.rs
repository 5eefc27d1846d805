//! Between a tree and the two things that it is made from: UBL's text, and an invoice's terms.

mod binding;
mod build;
mod locate;
mod read;
mod structure;

pub(crate) use build::of_terms;
pub(crate) use locate::{Locator, pointer};
pub(crate) use read::{is_ubl, of_xml};
pub(crate) use structure::{add_rules as add_structure_rules, is_date};
