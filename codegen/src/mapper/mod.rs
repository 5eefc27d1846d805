//! Describes a format's mappers: a function for each object of a document, and a statement for each row.
//!
//! The input is the format's plans. The output is a [`Mappers`], in the terms of the `rust` module.
//! Generated code calls the runtime's `Reader` as `r`, and its `Writer` as `w`.

mod complete;
mod conditions;
pub(crate) mod derivations;
mod document;
mod envelope;
mod exemptions;
mod functions;
mod minor_units;
mod position;
mod pricing;
mod read;
mod read_items;
mod read_leaf;
mod rules;
mod signed_groups;
mod steps;
pub(crate) mod terms;
mod words;
mod write;
mod write_items;
mod write_leaf;

use std::collections::BTreeMap;

pub(crate) use document::{DocumentMapper, Writing, impacts_name};
pub(crate) use envelope::Envelope;
pub(crate) use functions::{Functions, Named};
pub(crate) use signed_groups::regroup_name;
pub(crate) use steps::codes_name;
use terms::Terms;

use crate::{
    analysis::Format,
    model::Model,
    plan::Plan,
    rust::{Expr, FunctionId, var},
    schema::shape::Shapes,
    table::{Table, codes::CodeTable},
};

/// All the mapping code of one format.
#[derive(Default)]
pub(crate) struct Mappers {
    /// The methods of each mapped document, by its name.
    pub documents: BTreeMap<String, DocumentMapper>,
    /// The functions that those call.
    pub functions: Functions,
    /// The function that checks the operator's own rules, if the table has any.
    pub rules: Option<FunctionId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Direction {
    Read,
    Write,
}

impl Direction {
    /// The name of its module, with which its functions' names start too.
    pub fn verb(self) -> &'static str {
        match self {
            Self::Read => "read",
            Self::Write => "write",
        }
    }
}

/// Describes the code for one document.
struct Mapper<'a> {
    model: &'a Model,
    terms: Terms<'a>,
    shapes: &'a Shapes,
    codes: &'a BTreeMap<String, CodeTable>,
    table: &'a Table,
    plan: &'a Plan,
    envelope: Envelope,
    functions: &'a mut Functions,
}

pub(crate) fn describe(
    format: &Format,
    model: &Model,
    codes: &BTreeMap<String, CodeTable>,
) -> Mappers {
    let mut mappers = Mappers::default();
    let Some(table) = &format.table else { return mappers };
    for plan in &format.plans {
        let (shapes, envelope, functions) =
            (&format.schemas.shapes, Envelope::of(plan), &mut mappers.functions);
        let mut mapper =
            Mapper { model, terms: Terms(model), shapes, codes, table, plan, envelope, functions };
        mappers.rules = mapper.rules();
        mappers.documents.insert(plan.used.document.clone(), mapper.document(&format.plans));
    }
    mappers
}

/// A call of the reader.
fn reader(method: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    var("r").method(method, arguments)
}

/// A call of the writer.
fn writer(method: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    var("w").method(method, arguments)
}
