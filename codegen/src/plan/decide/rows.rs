//! Indexes a table's decisions by the paths of the fields that they cover.
//!
//! The input is each decision with its resolved path. The output is the filled [`Decider`], and a
//! [`Recorded`] for the later steps.

use std::{cell::LazyCell, collections::BTreeSet};

use super::Decider;
use crate::{
    outline::{self, Spot},
    path::Selector,
    plan::{
        SetAside,
        digest::Digests,
        impact::pointer_of,
        place::Tree,
        resolve::{Hop, Way},
    },
    table::{Decision, Extent, Judgement, Role},
};

/// What the later steps need to know about the recorded rows.
pub(super) struct Recorded<'a> {
    /// The paths that the rows cover.
    pub paths: BTreeSet<String>,
    /// Each row with the JSON pointer of its field, sorted by pointer.
    pub pointers: Vec<(String, &'a Decision)>,
    /// Each row of `[refused]` with its path.
    pub refusals: Vec<(&'a Decision, String)>,
}

impl<'a> Decider<'a> {
    /// Records every row. `spots` are all fields of the document.
    pub(super) fn record_rows(
        &mut self,
        tree: &mut Tree,
        mut rows: Vec<(&'a Decision, Way)>,
        spots: &[Spot],
    ) -> Recorded<'a> {
        let context = self.context;
        // A row for a subtree covers only the fields without another row, so these rows come last,
        // the innermost first.
        rows.sort_by_key(|(decision, way)| match &decision.role {
            Role::Unmapped(_, Extent::Subtree(_)) => usize::MAX - way.len(),
            _ => 0,
        });
        let digests = LazyCell::new(|| Digests::new(context.shapes, context.root));
        let (mut paths, mut pointers, mut refusals) = (BTreeSet::new(), Vec::new(), Vec::new());
        for (decision, way) in rows {
            if let Role::Unmapped(loss, Extent::Subtree(digest)) = &decision.role {
                let path = way.last().map_or("", |hop| &hop.path);
                self.check_digest(decision, loss, digest, path, &digests);
            }
            if self.skip_filtered_items(tree, decision, &way) {
                continue;
            }
            let pointer = way
                .iter()
                .fold(String::new(), |parent, hop| pointer_of(context.shapes, &parent, &hop.field));
            let path = self.record_row(decision, way, spots);
            if matches!(decision.role, Role::Unmapped(_, Extent::Any)) {
                refusals.push((decision, path.clone()));
            }
            // A variant has the pointer of its union, so its impact would go to the other variants.
            if !context.refused_variants.contains(&path) {
                pointers.push((pointer, decision));
            }
            paths.insert(path);
        }
        pointers.sort_by(|a, b| a.0.cmp(&b.0));
        Recorded { paths, pointers, refusals }
    }

    /// Handles a row whose path ends in a filter, such as `charges[kind=fee]`, by marking the matching
    /// items as skipped. Returns whether the row is of that kind.
    fn skip_filtered_items(&self, tree: &mut Tree, decision: &Decision, way: &[Hop]) -> bool {
        let Role::Unmapped(loss, _) = &decision.role else { return false };
        let Some((last, before)) = way.split_last() else { return false };
        if !matches!(last.selector, Selector::Filter(_)) || !decision.path.ends_with(']') {
            return false;
        }
        tree.add_filters(self.context, way, "", &decision.span);
        let Judgement { impact, same_as, unless } = &decision.judgement;
        if !same_as.is_empty() || (!unless.is_empty() && loss.refused_unless.is_none()) {
            let fault =
                decision.span.error("a row with a filter takes no `same-as` and no `unless`");
            self.context.faults.push(fault.help("state the `impact` of the whole item"));
        }
        tree.root.at(before).branch_mut(last).skip =
            Some(SetAside { loss: loss.clone(), impact: *impact });
        true
    }

    /// Records a row for a field, a map key or a whole subtree, and returns the path that it covers.
    fn record_row(&mut self, decision: &'a Decision, way: Way, spots: &[Spot]) -> String {
        let faults = self.context.faults;
        let is_many = matches!(decision.role, Role::Unmapped(_, Extent::Subtree(_) | Extent::Any));
        let way = if is_many { way } else { self.context.to_text(way) };
        let path = way.last().map(|hop| hop.path.clone()).unwrap_or_default();
        if let Role::Unmapped(loss, Extent::Any) = &decision.role {
            let field = self.context.to_text(way.clone()).pop();
            self.guards.extend(field.map(|field| (field.path, loss)));
        }
        if let Some((key, before)) = way.split_last().filter(|(last, _)| last.field.rust.is_empty())
        {
            self.keys
                .push((before.last().map(|map| map.path.clone()).unwrap_or_default(), key.clone()));
        } else if is_many {
            for leaf in
                spots.iter().filter(|leaf| leaf.is_leaf && outline::is_under(&leaf.path, &path))
            {
                self.decisions.entry(leaf.path.clone()).or_insert(decision);
            }
            return path;
        } else if let Some(fault) = self.single_field_fault(decision, &path, spots) {
            faults.push(fault);
            return path;
        }
        if self.decisions.insert(path.clone(), decision).is_some() {
            faults.push(
                decision
                    .span
                    .error(format!("`{path}` has two rows"))
                    .help("remove one of the two rows"),
            );
        }
        self.unused.insert(path.clone());
        path
    }

    /// Returns the decisions for the fields at or within `path`, each with its field's path.
    pub(super) fn within(&self, path: &str) -> Vec<(String, &'a Decision)> {
        let after = self
            .decisions
            .range(path.to_owned()..)
            .take_while(|(inner, _)| inner.starts_with(path));
        after
            .filter(|(inner, _)| outline::is_within(inner, path))
            .map(|(inner, decision)| (inner.clone(), *decision))
            .collect()
    }
}
