//! Gives each field that holds no term its role, and finds those that have none.

use std::collections::{BTreeMap, BTreeSet};

use super::{Context, Node, place::Tree, resolve::Hop};
use crate::{
    outline::{self, MAX_FIELDS, Spot},
    path::Selector,
    schema::shape::Id,
    table::{Decision, Role},
};

const ELSEWHERE: &str = "the table maps this field only for other kinds of item";

struct Decider<'a> {
    context: Context<'a>,
    /// By the outline's path.
    decisions: BTreeMap<String, &'a Decision>,
    applied: BTreeSet<String>,
}

/// Completes the tree, and returns the fields that nobody has decided about.
pub(super) fn decide<'a>(context: Context<'a>, tree: &mut Tree) -> Vec<Spot<'a>> {
    let spots = outline::outline(context.shapes, context.root);
    if spots.len() > MAX_FIELDS {
        context.faults.push(
            context
                .used
                .span
                .error(format!("the document has more than {MAX_FIELDS} fields"))
                .help("a table cannot map it"),
        );
        return Vec::new();
    }
    let mut decider = Decider { context, decisions: BTreeMap::new(), applied: BTreeSet::new() };
    let mut decided = BTreeSet::new();
    for decision in &context.used.decisions {
        let Some(hops) = context.resolve(&[], &decision.path, &tree.bases, "", &decision.span)
        else {
            continue;
        };
        decided.extend(decider.add(tree, decision, hops, &spots));
    }
    decided.extend(
        tree.root
            .all()
            .iter()
            .filter(|node| !node.claims.is_empty() || node.role.is_some())
            .map(|node| node.path.clone()),
    );
    decider.complete(&mut tree.root, &mut vec![context.root]);
    for (path, decision) in
        decider.decisions.iter().filter(|(path, _)| !decider.applied.contains(*path))
    {
        context.faults.push(
            decision
                .span
                .error(format!("`{path}` already holds a term, or is tested by a filter"))
                .help("remove one of the two rows"),
        );
    }
    let is_decided = |path: &str| {
        decided.contains(path)
            || path.match_indices('.').any(|(end, _)| decided.contains(&path[..end]))
    };
    spots.into_iter().filter(|spot| spot.is_leaf && !is_decided(&spot.path)).collect()
}

impl<'a> Decider<'a> {
    /// Takes in a row, and returns the path that it speaks for.
    fn add(
        &mut self,
        tree: &mut Tree,
        decision: &'a Decision,
        hops: Vec<Hop>,
        spots: &[Spot<'_>],
    ) -> Option<String> {
        let Context { faults, shapes, .. } = self.context;
        let (last, before) = hops.split_last()?;
        if let (Role::Unmapped { reason, .. }, Selector::Filter(_), true) =
            (&decision.role, &last.selector, decision.path.ends_with(']'))
        {
            tree.add_filters(self.context, &hops, "", &decision.span);
            tree.root.at(before).branch_mut(last).skip = Some(reason.clone());
            return None;
        }
        let hops = self.context.to_text(hops);
        let path = hops.last()?.path.clone();
        let spot = spots.iter().find(|spot| spot.path == path)?;
        let fault = match &decision.role {
            Role::Unmapped { reason, json_type }
                if !spot.is_leaf || spot.json_type(shapes) != *json_type =>
            {
                let leaves: Vec<_> = spots
                    .iter()
                    .filter(|leaf| leaf.is_leaf && outline::is_within(&leaf.path, &path))
                    .collect();
                let message = match spot.is_leaf {
                    true => format!(
                        "`{path}` is of type {}, but was left unmapped as of type {json_type}",
                        spot.json_type(shapes)
                    ),
                    false => format!("`{path}` has fields, and each must be named"),
                };
                decision.span.error(message).help(format!(
                    "if the reason holds, write:\n{}",
                    super::suggest::unmapped_row(shapes, &path, &leaves, reason)
                ))
            }
            _ if !spot.is_leaf => {
                decision.span.error(format!("`{path}` is an object")).help("name one of its fields")
            }
            _ if self.decisions.insert(path.clone(), decision).is_some() => decision
                .span
                .error(format!("`{path}` is decided twice"))
                .help("remove one of the two rows"),
            _ => return Some(path),
        };
        faults.push(fault);
        Some(path)
    }

    fn within(&self, path: &str) -> Vec<(String, &'a Decision)> {
        let after = self
            .decisions
            .range(path.to_owned()..)
            .take_while(|(inner, _)| inner.starts_with(path));
        after
            .filter(|(inner, _)| outline::is_within(inner, path))
            .map(|(inner, decision)| (inner.clone(), *decision))
            .collect()
    }

    /// Adds the members that no term's row has reached, in the schema's order.
    fn complete(&mut self, node: &mut Node, around: &mut Vec<Id>) {
        let shapes = self.context.shapes;
        let fields = shapes.fields(node.shape).unwrap_or_default();
        let parent = node.path.clone();
        for field in fields {
            let ((list, shape), path) =
                (outline::inside(shapes, field), outline::path_of(shapes, &parent, field));
            let is_leaf = outline::fields_within(shapes, field, around).is_empty();
            if node.member_mut(field, list).branches.iter().all(|branch| branch.skip.is_some()) {
                let decisions = self.within(&path);
                let reasons: BTreeSet<_> = decisions
                    .iter()
                    .map(|(_, d)| {
                        if let Role::Unmapped { reason, .. } = &d.role {
                            Some(reason)
                        } else {
                            None
                        }
                    })
                    .collect();
                if reasons.len() > 1 || reasons.contains(&None) {
                    let selector = if list.is_some() { Selector::Any } else { Selector::Bare };
                    node.branch_mut(&Hop {
                        owner: node.shape,
                        field: field.clone(),
                        list,
                        selector,
                        shape,
                        path,
                    });
                } else {
                    node.member_mut(field, list).unmapped = reasons
                        .first()
                        .copied()
                        .flatten()
                        .map_or(ELSEWHERE, String::as_str)
                        .to_owned();
                    self.applied.extend(decisions.into_iter().map(|(path, _)| path));
                }
            }
            around.push(shape);
            for branch in node
                .member_mut(field, list)
                .branches
                .iter_mut()
                .filter(|branch| branch.skip.is_none())
            {
                if is_leaf {
                    self.leaf(&mut branch.node)
                } else {
                    self.complete(&mut branch.node, around)
                }
            }
            around.pop();
        }
        node.members
            .sort_by_key(|member| fields.iter().position(|field| field.name == member.field.name));
    }

    fn leaf(&mut self, node: &mut Node) {
        let Some(decision) = self.decisions.get(&node.path) else { return };
        let restates_own =
            node.claims.iter().all(|claim| decision.role == Role::Restated(claim.term));
        if node.role.is_none() && restates_own {
            node.role = Some((decision.role.clone(), decision.span.clone()));
            self.applied.insert(node.path.clone());
        }
    }
}
