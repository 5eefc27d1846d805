//! Gives a role to each field that holds no term, and finds the fields that have no row.
//!
//! The input is the tree that `place` built from `[terms]`, and the table's decisions. A decision
//! is a row outside `[terms]`, such as one of `[constants]` or `[unmapped]`. The output is the
//! completed tree and the undecided fields, which `total` reports.
//!
//! `rows` indexes the decisions by path, `complete` applies them to the tree, and `checks` reports
//! those that are out of date or have no effect.

mod checks;
mod complete;
mod rows;

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Context, Member, Node,
    place::Tree,
    resolve::{Hop, Way},
};
use crate::{
    outline::{self, MAX_FIELDS, Spot},
    table::{Decision, Loss},
};

/// All fields of a document, and the leaves among them that no row covers.
#[derive(Default)]
pub(super) struct Open {
    pub all: Vec<Spot>,
    pub undecided: Vec<Spot>,
}

/// The decisions for one document, indexed for the walk over its tree.
struct Decider<'a> {
    context: Context<'a>,
    /// The decision for each field, by the field's path in the outline.
    decisions: BTreeMap<String, &'a Decision>,
    /// The paths that a row names explicitly, and whose decision has not been applied yet.
    unused: BTreeSet<String>,
    /// The map keys that decisions name, each with the path of its map.
    keys: Vec<(String, Hop)>,
    /// The paths that some row passes through. A union counts as one leaf unless it is among them.
    entered: BTreeSet<String>,
    /// The rows of `[refused]`, by the path of the field that each names.
    guards: BTreeMap<String, &'a Loss>,
}

/// Completes the tree. Returns the document's fields, and each decision with its field's JSON pointer.
pub(super) fn decide<'a>(
    context: Context<'a>,
    tree: &mut Tree,
) -> (Open, Vec<(String, &'a Decision)>) {
    let rows = resolve_rows(context, tree);
    let entered = entered_paths(&rows, &tree.root);
    let all = outline::outline(context.shapes, context.root, &|path| entered.contains(path));
    if all.len() > MAX_FIELDS {
        let fault =
            context.used.span.error(format!("the document has more than {MAX_FIELDS} fields"));
        context.faults.push(fault.help("a table cannot map it"));
        return Default::default();
    }
    let mut decider = Decider {
        context,
        decisions: BTreeMap::new(),
        unused: BTreeSet::new(),
        keys: Vec::new(),
        entered,
        guards: BTreeMap::new(),
    };
    let recorded = decider.record_rows(tree, rows, &all);
    decider.complete(&mut tree.root, &mut vec![context.root], false);
    decider.check_refusals(&tree.root, &recorded.refusals);
    decider.check_unused_rows();
    let undecided = undecided_leaves(context, &tree.root, &all, recorded.paths);
    (Open { all, undecided }, recorded.pointers)
}

/// Follows each decision's path. A path through a union gives one entry for each matching variant.
fn resolve_rows<'a>(context: Context<'a>, tree: &Tree) -> Vec<(&'a Decision, Way)> {
    let mut rows = Vec::new();
    for decision in &context.used.decisions {
        let ways = context.resolve(&[Way::new()], &decision.path, &tree.bases, "", &decision.span);
        let ways = ways.into_iter().flatten().filter(|way| !context.is_overruled(decision, way));
        rows.extend(ways.map(|way| (decision, way)));
    }
    rows
}

/// Returns the paths that a decision or a row of `[terms]` passes through to reach its field.
fn entered_paths(rows: &[(&Decision, Way)], root: &Node) -> BTreeSet<String> {
    let on_the_way =
        rows.iter().flat_map(|(_, way)| way.iter().rev().skip(1)).map(|hop| hop.path.clone());
    let holders = root
        .all()
        .into_iter()
        .filter(|node| !node.members.is_empty())
        .map(|node| node.path.clone());
    on_the_way.chain(holders).collect()
}

/// Returns the leaves that have no term, role or row, either themselves or through an ancestor.
/// `decided` has the paths that the decisions cover.
fn undecided_leaves(
    context: Context<'_>,
    root: &Node,
    all: &[Spot],
    mut decided: BTreeSet<String>,
) -> Vec<Spot> {
    let is_map = |node: &Node| {
        context.shapes.fields(node.shape).is_none_or(<[_]>::is_empty)
            && node.members.iter().any(Member::is_key)
    };
    let taken = root
        .all()
        .into_iter()
        .filter(|node| !node.claims.is_empty() || node.role.is_some() || is_map(node));
    decided.extend(taken.map(|node| node.path.clone()));
    let is_decided = |path: &str| {
        ["", path].iter().any(|candidate| decided.contains(*candidate))
            || path.match_indices('.').any(|(end, _)| decided.contains(&path[..end]))
    };
    all.iter().filter(|spot| spot.is_leaf && !is_decided(&spot.path)).cloned().collect()
}
