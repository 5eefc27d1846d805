//! Sorts the tree for reading.
//!
//! The input is the completed tree. In the output, a term is read before whatever depends on it,
//! and the most specific branch is tried first.

use super::{Branch, Context, Member, Node, Reach};
use crate::{
    model::TermId,
    path::{Selector, is_literal},
    schema::shape::Shape,
    table::{MAX_PIECES, Role},
};

/// Terms, each with a step: a row's pieces in turn, then its parts, then the next row's.
#[derive(Default)]
struct Traffic {
    gives: Vec<(TermId, usize)>,
    /// What must have been read: the term at every step below this one.
    needs: Vec<(TermId, usize)>,
    /// As `needs`, as far as the other members allow.
    wants: Vec<(TermId, usize)>,
}

fn traffic(member: &Member) -> Traffic {
    let mut traffic = Traffic::default();
    let nodes: Vec<_> = member.branches.iter().flat_map(|branch| branch.node.all()).collect();
    let branches = nodes
        .iter()
        .flat_map(|node| &node.members)
        .chain([member])
        .flat_map(|member| &member.branches);
    traffic.gives.extend(
        branches.filter_map(|branch| Some((branch.scope.filter(|scope| scope.is_group())?, 0))),
    );
    for node in nodes {
        for claim in &node.claims {
            let step = (
                claim.term,
                (MAX_PIECES + 1) * claim.rank + claim.part.map_or(claim.piece, |_| MAX_PIECES),
            );
            traffic.gives.push(step);
            traffic.needs.push(step);
            let group = if let Reach::Shared(group) = claim.reach { Some(group) } else { None };
            let others = claim.row.when.terms().chain(group).chain(claim.row.beside);
            traffic.needs.extend(others.map(|term| (term, usize::MAX)));
            traffic.wants.extend(claim.category.map(|term| (term, usize::MAX)));
        }
        match &node.role {
            Some((Role::Restated(term, _), _)) if node.claims.is_empty() => {
                traffic.needs.push((*term, usize::MAX))
            }
            Some((Role::Implied { from, .. }, _)) => {
                traffic.wants.extend(from.iter().flatten().map(|term| (*term, usize::MAX)))
            }
            _ => {}
        }
    }
    traffic
}

fn specificity(branch: &Branch) -> u8 {
    match &branch.selector {
        Selector::Position(_) => 0,
        // Filters on terms keep the order of their own terms, as two terms may be equal.
        Selector::Filter(conditions)
            if conditions.iter().flat_map(|c| &c.patterns).any(|p| TermId::parse(p).is_some()) =>
        {
            1
        }
        Selector::Filter(conditions) => {
            let breadth = |pattern: &String| {
                if pattern == "*" { 3 } else { 1 + u8::from(!is_literal(pattern)) }
            };
            conditions
                .iter()
                .flat_map(|condition| &condition.patterns)
                .map(breadth)
                .max()
                .unwrap_or(1)
        }
        Selector::Bare | Selector::Any => 4,
    }
}

impl Member {
    /// Returns the branches in the order in which reading tries them. Writing uses their stored
    /// order.
    pub fn by_specificity(&self) -> Vec<&Branch> {
        let mut branches: Vec<_> =
            self.branches.iter().filter(|branch| !branch.is_envelope).collect();
        // A filter that adds conditions to another comes before that, or it would never be tried.
        branches.sort_by_key(|branch| {
            let branch_conditions = branch.selector.conditions();
            let is_narrowed = |other: &&Branch| {
                let theirs = other.selector.conditions();
                (1..branch_conditions.len()).contains(&theirs.len())
                    && theirs.iter().all(|condition| branch_conditions.contains(condition))
            };
            let wider = self.branches.iter().filter(is_narrowed).map(specificity).min();
            (wider.unwrap_or(u8::MAX).min(specificity(branch)), wider.is_none())
        });
        branches
    }
}

pub(super) fn order(context: Context<'_>, node: &mut Node) {
    for member in &mut node.members {
        member.branches.iter_mut().for_each(|branch| order(context, &mut branch.node));
        member.branches.sort_by_cached_key(|branch| {
            let position =
                if let Selector::Position(index) = branch.selector { index } else { usize::MAX };
            (
                !branch.is_envelope,
                position,
                branch.node.all_claims().map(|claim| (claim.term, claim.rank)).min(),
                branch.selector.to_string(),
            )
        });
    }
    if matches!(context.shapes[node.shape], Shape::Union { .. }) {
        // Only one variant is ever read, and one that stands for certain codes is written first.
        let is_for_all =
            |member: &Member| member.branches.iter().all(|branch| branch.node.variant.is_none());
        return node.members.sort_by_key(is_for_all);
    }
    let mut waiting: Vec<_> =
        node.members.drain(..).map(|member| (traffic(&member), member)).collect();
    while !waiting.is_empty() {
        let waits = |index: usize, needs: &[(TermId, usize)]| {
            let others = waiting.iter().enumerate().filter(|(other, _)| *other != index);
            let mut gives = others.flat_map(|(_, (traffic, _))| &traffic.gives);
            gives.any(|(given, step)| {
                needs.iter().any(|(term, below)| given == term && step < below)
            })
        };
        let ready = || (0..waiting.len()).filter(|index| !waits(*index, &waiting[*index].0.needs));
        let content = ready().find(|index| !waits(*index, &waiting[*index].0.wants));
        let next = content.or_else(|| ready().next()).unwrap_or_else(|| {
            let names: Vec<_> =
                waiting.iter().map(|(_, member)| member.field.name.as_str()).collect();
            let message = format!(
                "under `{}`, the rows for {} each need another to be read first",
                node.path,
                names.join(", ")
            );
            context.faults.push(
                context
                    .used
                    .span
                    .error(message)
                    .help("swap the order of a term's fallbacks, or remove one"),
            );
            0
        });
        node.members.push(waiting.remove(next).1);
    }
}
