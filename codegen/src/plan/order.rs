//! Orders members so that a term is read before whatever depends on it, and branches so that the
//! most specific is tried first.

use super::{Branch, Context, Member, Node, Reach};
use crate::{model::TermId, path::Selector, table::Role};

/// Terms, each with a step: twice a row's rank, and one more for a part.
#[derive(Default)]
struct Traffic {
    gives: Vec<(TermId, usize)>,
    /// What must have been read: the term at every step below this one.
    needs: Vec<(TermId, usize)>,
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
            let step = (claim.term, 2 * claim.rank + usize::from(claim.part.is_some()));
            traffic.gives.push(step);
            traffic.needs.push(step);
            let group = if let Reach::Shared(group) = claim.reach { Some(group) } else { None };
            let tested = claim.row.when.as_ref().map(|when| when.term);
            traffic.needs.extend(
                [group, tested, claim.row.beside]
                    .into_iter()
                    .flatten()
                    .map(|term| (term, usize::MAX)),
            );
        }
        match &node.role {
            Some((Role::Restated(term), _)) if node.claims.is_empty() => {
                traffic.needs.push((*term, usize::MAX))
            }
            Some((Role::Implied { function, from, .. }, _)) if function.is_checked_on_reading() => {
                traffic.needs.extend(from.iter().flatten().map(|term| (*term, usize::MAX)))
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
                if pattern == "*" { 3 } else { 1 + u8::from(!super::is_literal(pattern)) }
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
    /// The branches in the order that reading tries them. Writing takes them as they stand.
    pub fn by_specificity(&self) -> Vec<&Branch> {
        let mut branches: Vec<_> = self.branches.iter().collect();
        branches.sort_by_key(|branch| specificity(branch));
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
                position,
                branch.node.all_claims().map(|claim| (claim.term, claim.rank)).min(),
                branch.selector.to_string(),
            )
        });
    }
    let mut waiting: Vec<_> =
        node.members.drain(..).map(|member| (traffic(&member), member)).collect();
    while !waiting.is_empty() {
        let waits_for = |own: &Traffic, other: &Traffic| {
            own.needs.iter().any(|(term, below)| {
                other.gives.iter().any(|(given, step)| given == term && step < below)
            })
        };
        let is_ready = |index: &usize| {
            !waiting.iter().enumerate().any(|(other, (traffic, _))| {
                other != *index && waits_for(&waiting[*index].0, traffic)
            })
        };
        let next = (0..waiting.len()).find(is_ready).unwrap_or_else(|| {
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
