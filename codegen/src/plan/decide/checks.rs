//! Reports the decisions that no longer match the schema, or that have no effect.
//!
//! The input is the decisions and the document's fields. The output is diagnostics, some of which
//! offer a corrected row to paste.

use super::Decider;
use crate::{
    diagnostic::Diagnostic,
    outline::{self, Spot},
    plan::{Node, digest::Digests, paste},
    table::{Decision, Extent, Loss, Role},
};

impl Decider<'_> {
    /// Reports a row for a subtree whose fields have changed since its `digest` was written.
    pub(super) fn check_digest(
        &self,
        decision: &Decision,
        loss: &Loss,
        digest: &str,
        path: &str,
        digests: &Digests<'_>,
    ) {
        if digests.of(path) == digest {
            return;
        }
        let (key, change) = (&decision.path, digests.change(path, digest));
        let row = paste::subtree_row(
            key,
            &digests.of(path),
            &paste::keys(&loss.reason, &decision.judgement),
        );
        let fault = decision
            .span
            .error(format!("`{key}` has changed since this row was written: {change}"));
        let new: Vec<_> =
            digests.arrivals(path).into_iter().flat_map(|arrival| arrival.leaves).collect();
        let likely = crate::suggest::terms(self.context.shapes, self.context.model, &new);
        let rows: String =
            likely.iter().map(|suggestion| format!("{}\n", suggestion.row())).collect();
        let advice = match rows.as_str() {
            "" => "map each field that holds a term; then".to_owned(),
            rows => format!("if the likely term is right, paste under [terms]:\n{rows}then"),
        };
        self.context
            .faults
            .push(fault.help(format!("{advice}, if the reason still applies, write:\n{row}")));
    }

    /// Returns the fault of a row for one field, if its path names an object or the type has changed.
    pub(super) fn single_field_fault(
        &self,
        decision: &Decision,
        path: &str,
        spots: &[Spot],
    ) -> Option<Diagnostic> {
        let shapes = self.context.shapes;
        let spot = spots.iter().find(|spot| spot.path == path)?;
        match &decision.role {
            Role::Unmapped(loss, Extent::Leaf(json_type))
                if !spot.is_leaf || spot.json_type(shapes) != *json_type =>
            {
                let message = match spot.is_leaf {
                    true => format!(
                        "`{path}` is of type {}, but was left unmapped as of type {json_type}",
                        spot.json_type(shapes)
                    ),
                    false => format!("`{path}` has fields, and each must be named"),
                };
                let leaves: Vec<_> = spots
                    .iter()
                    .filter(|leaf| leaf.is_leaf && outline::is_under(&leaf.path, path))
                    .collect();
                let keys = paste::keys(&loss.reason, &decision.judgement);
                let digest = || Digests::new(shapes, self.context.root).of(path);
                let row = paste::unmapped_row(shapes, path, &leaves, &keys, digest);
                Some(
                    decision
                        .span
                        .error(message)
                        .help(format!("if the reason still applies, write:\n{row}")),
                )
            }
            _ if !spot.is_leaf => Some(
                decision
                    .span
                    .error(format!("`{path}` is an object"))
                    .help("name one of its fields"),
            ),
            _ => None,
        }
    }

    /// Reports each row that could not be applied, because its field has a term or a filter.
    pub(super) fn check_unused_rows(&self) {
        for path in &self.unused {
            let fault = self.decisions[path]
                .span
                .error(format!("`{path}` already holds a term, or is tested by a filter"));
            self.context.faults.push(fault.help("remove one of the two rows"));
        }
    }

    /// Reports each row of `[refused]` that refuses nothing. Such a row for an object applies only to
    /// the fields without another row, so there must be at least one of those.
    pub(super) fn check_refusals(&self, root: &Node, refusals: &[(&Decision, String)]) {
        let nodes = root.all();
        let has_other_row = |path: &String| {
            let is_taken = |node: &&Node| {
                !node.claims.is_empty() || matches!(node.role, Some((Role::Matched(_), _)))
            };
            nodes.iter().copied().filter(|node| node.path == *path).any(|node| is_taken(&node))
        };
        for (decision, path) in refusals {
            let is_covered = |(leaf, row): &(String, &Decision)| {
                row.span == decision.span && !has_other_row(leaf)
            };
            let guards = |node: &&Node| node.guard.is_some() && outline::is_under(&node.path, path);
            if !path.is_empty()
                && !self.within(path).iter().any(is_covered)
                && !nodes.iter().any(guards)
            {
                let fault = decision.span.error(format!(
                    "every field of `{path}` has another row, so this refuses nothing"
                ));
                self.context.strictly(fault.help("name the field whose values are refused"));
            }
        }
    }
}
