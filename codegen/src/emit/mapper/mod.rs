//! A format's mappers: a function for each object of a document, and a statement for each row.

pub(super) mod access;
mod complete;
mod functions;
mod read;
mod read_leaf;
mod reasons;
mod rules;
mod steps;
mod write;
mod write_leaf;

use std::collections::BTreeMap;

pub(super) use functions::{Functions, import_used};
pub(super) use reasons::Reasons;
pub(super) use steps::codes_name;

use super::{envelope::Envelope, layout};
use crate::{
    model::Model,
    plan::Plan,
    schema::shape::Shapes,
    table::{Table, codes::CodeTable},
};

/// Writes the functions for one document, in one direction.
pub(super) struct Mapper<'a> {
    pub model: &'a Model,
    pub shapes: &'a Shapes,
    pub codes: &'a BTreeMap<String, CodeTable>,
    pub table: &'a Table,
    pub plan: &'a Plan,
    pub envelope: &'a Envelope,
    pub functions: &'a mut Functions,
    pub reasons: &'a mut Reasons,
}
