//! The plan: a document's tree of fields, each with what reading and writing do to it.

mod check;
mod decide;
mod order;
mod place;
mod resolve;
pub(crate) mod suggest;
mod total;

use std::collections::BTreeMap;

pub(crate) use check::is_literal;

use crate::{
    model::{Model, TermId},
    path::Selector,
    schema::{
        Schemas,
        shape::{Field, Id, Shapes},
    },
    table::{Role, Row, Table, Use, codes::CodeTable},
    toml_file::{Faults, Span},
};

/// How a term's repeated groups relate to those of the field that holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    /// They are the same.
    Direct,
    /// The field repeats, and the term does not.
    Outer,
    /// The field stands once for all occurrences of this group.
    Shared(TermId),
}

/// A term, or a part of one, on a field.
#[derive(Clone, Debug)]
pub(crate) struct Claim {
    pub term: TermId,
    pub part: Option<&'static str>,
    /// 0 for the term's place, and more for its fallbacks.
    pub rank: usize,
    pub reach: Reach,
    pub row: Row,
}

/// A value: an object with members, or a leaf with claims or a role.
#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    pub shape: Id,
    pub path: String,
    pub members: Vec<Member>,
    pub claims: Vec<Claim>,
    pub role: Option<(Role, Span)>,
    /// The single groups that this value stands for.
    pub groups: Vec<TermId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Member {
    pub field: Field,
    /// The bounds of its length, if it is a list.
    pub list: Option<(usize, usize)>,
    /// Without branches, the whole member is lost, for the reason `unmapped`.
    pub branches: Vec<Branch>,
    pub unmapped: String,
    /// A filter or a row needs it written, though the schema does not.
    pub forced: bool,
}

/// The items of a list, or the values of an object, that one selector picks.
#[derive(Clone, Debug)]
pub(crate) struct Branch {
    pub selector: Selector,
    /// The repeated group or term of which each is an occurrence.
    pub scope: Option<TermId>,
    /// Why these are passed over, if they are.
    pub skip: Option<String>,
    pub node: Node,
}

impl Node {
    /// This node and all within it.
    pub fn all(&self) -> Vec<&Self> {
        let within = self
            .members
            .iter()
            .flat_map(|member| &member.branches)
            .flat_map(|branch| branch.node.all());
        std::iter::once(self).chain(within).collect()
    }

    pub fn all_claims(&self) -> impl Iterator<Item = &Claim> {
        self.all().into_iter().flat_map(|node| &node.claims)
    }

    /// Whether writing can put a value of the invoice or the envelope in here.
    pub fn has_content(&self) -> bool {
        self.all().iter().any(|node| {
            node.claims.iter().any(|claim| claim.row.write)
                || matches!(node.role, Some((Role::Envelope(_), _)))
        })
    }
}

impl Member {
    /// Whether the object around it is incomplete without it.
    pub fn is_needed(&self) -> bool {
        self.field.required || self.field.expected || self.forced
    }
}

/// Where a term stands, for the docs, `explain` and `diff`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mapped {
    pub term: TermId,
    pub part: Option<&'static str>,
    pub rank: usize,
    /// With its filters.
    pub shown: String,
    /// As in the outline.
    pub path: String,
    /// The struct and the member that it ends in.
    pub field: Option<(Id, String)>,
    pub unconfirmed: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub used: Use,
    pub root: Node,
    pub mapped: Vec<Mapped>,
}

/// What every step of planning looks things up in.
#[derive(Clone, Copy)]
struct Context<'a> {
    model: &'a Model,
    shapes: &'a Shapes,
    root: Id,
    codes: &'a BTreeMap<String, CodeTable>,
    used: &'a Use,
    faults: &'a Faults,
}

/// A plan for each document that the table maps. They are fit to emit only if there is no fault.
pub(crate) fn plan(
    table: &Table,
    schemas: &Schemas,
    model: &Model,
    codes: &BTreeMap<String, CodeTable>,
    faults: &Faults,
) -> Vec<Plan> {
    let (mut plans, mut undecided) = (Vec::new(), Vec::new());
    for used in &table.uses {
        let Some(document) =
            schemas.documents.iter().find(|document| document.name == used.document)
        else {
            continue;
        };
        if schemas.shapes.fields(document.root).is_none() {
            faults.push(
                used.span
                    .error(format!("the root of {} is not an object with members", document.file))
                    .help("only such a document can be mapped"),
            );
            continue;
        }
        let context =
            Context { model, shapes: &schemas.shapes, root: document.root, codes, used, faults };
        let mut tree = place::place(context);
        undecided.push((document, decide::decide(context, &mut tree)));
        let mut root = tree.root;
        order::order(context, &mut root);
        check::check(context, &root);
        tree.mapped.sort();
        plans.push(Plan { used: used.clone(), root, mapped: tree.mapped });
    }
    total::fields(table, &schemas.shapes, model, &undecided, faults);
    total::terms(table, model, faults);
    plans
}
