//! Adds the remaining fields to the tree, and applies the recorded decisions to them.
//!
//! The input tree has only the fields that terms and filters reach. In the output, each object has
//! all its members in the schema's order, and each decided field has its role or its loss.

use super::Decider;
use crate::{
    model::Derivation,
    outline,
    path::Selector,
    plan::{Branch, Claim, Member, Node},
    schema::shape::{Id, Shape},
    table::{Decision, Extent, Role},
};

impl Decider<'_> {
    /// Completes `node` and everything within it. `around` has the shapes of the enclosing values,
    /// which ends the walk in a recursive type. `is_variant` says that `node` is a union's variant.
    pub(super) fn complete(&mut self, node: &mut Node, around: &mut Vec<Id>, is_variant: bool) {
        let shapes = self.context.shapes;
        let (fields, path) = (outline::fields_of(shapes, node.shape), node.path.clone());
        let keys = self.keys.iter().filter(|(map, _)| *map == path).map(|(_, key)| &key.field);
        for field in fields.iter().chain(keys) {
            node.member_mut(field, outline::inside(shapes, field).0);
        }
        let is_union = matches!(shapes[node.shape], Shape::Union { .. });
        for member in &mut node.members {
            self.complete_member(member, &path, is_variant);
            for branch in member.branches.iter_mut().filter(|branch| branch.skip.is_none()) {
                let inner = &mut branch.node;
                let is_closed = outline::is_closed(shapes, &member.field)
                    && !self.entered.contains(&inner.path);
                let has_fields =
                    !is_closed && !outline::fields_within(shapes, &member.field, around).is_empty();
                let has_keys = self.keys.iter().any(|(map, _)| *map == inner.path);
                around.push(inner.shape);
                if has_fields || has_keys || !inner.members.is_empty() {
                    self.complete(inner, around, is_union);
                } else {
                    self.complete_leaf(inner);
                }
                around.pop();
            }
        }
        node.members.sort_by_key(|member| {
            fields.iter().position(|field| field.name == member.field.name).unwrap_or(usize::MAX)
        });
        self.mark_required_rates(node);
    }

    /// Decides how a member is handled. If no term reaches it and all its fields are lost for the same
    /// reason, it is lost as a whole. Otherwise it needs a branch, whose fields get their roles later.
    fn complete_member(&mut self, member: &mut Member, parent: &str, is_in_variant: bool) {
        let shapes = self.context.shapes;
        let (path, shape) = (
            outline::path_of(shapes, parent, &member.field),
            shapes.non_null(outline::inside(shapes, &member.field).1),
        );
        let decisions = self.within(&path);
        let selector = if member.list.is_some() { Selector::Any } else { Selector::Bare };
        let mut new = Branch {
            selector,
            scope: None,
            skip: None,
            is_envelope: false,
            node: Node { shape, path, ..Node::default() },
        };
        if member.branches.iter().any(|branch| branch.skip.is_none()) {
            if needs_envelope_branch(member, &decisions) {
                member.branches.push(Branch { is_envelope: true, ..new });
            }
            return;
        }
        // A variant's tag can have only one value, and so needs no row.
        let is_free = decisions
            .iter()
            .all(|(_, row)| matches!(row.role, Role::Unmapped(_, Extent::Subtree(_))));
        if let Some([value]) = shapes
            .words(shape)
            .as_deref()
            .filter(|_| is_in_variant && is_free && member.field.required)
        {
            new.node.role = Some((
                Role::Constant { value: value.clone(), unconfirmed: None },
                self.context.used.span.clone(),
            ));
            return member.branches.push(new);
        }
        let losses: Vec<_> = decisions
            .iter()
            .map(|(_, row)| if let Role::Unmapped(loss, _) = &row.role { Some(loss) } else { None })
            .collect();
        let has_keys = self.keys.iter().any(|(map, _)| outline::is_within(map, &new.node.path));
        if has_keys || losses.iter().any(|loss| loss.is_none() || *loss != losses[0]) {
            return member.branches.push(new);
        }
        if let Some(Some(loss)) = losses.first() {
            member.unmapped = (*loss).clone();
        }
        decisions.iter().for_each(|(path, _)| _ = self.unused.remove(path));
    }

    /// Gives a leaf the role that its row states, unless that conflicts with a term or a filter.
    fn complete_leaf(&mut self, node: &mut Node) {
        let Some(decision) = self.decisions.get(&node.path) else { return };
        let is_taken = !node.claims.is_empty()
            || node.role.is_some()
            || !matches!(decision.role, Role::Unmapped(..));
        node.guard = self.guards.get(&node.path).filter(|_| is_taken).map(|loss| (*loss).clone());
        let goes_with = |claim: &Claim| match &decision.role {
            Role::Restated(term, _) => *term == claim.term,
            Role::Implied { .. } => !claim.row.write || claim.row.leftover,
            _ => false,
        };
        if node.role.is_none() && node.claims.iter().all(goes_with) {
            node.role = Some((decision.role.clone(), decision.span.clone()));
            self.unused.remove(&node.path);
        }
    }

    /// Finds the rates that the schema requires even where their category, beside them, forbids one.
    fn mark_required_rates(&self, node: &mut Node) {
        let model = self.context.model;
        let beside: Vec<_> = node
            .members
            .iter()
            .flat_map(|member| &member.branches)
            .flat_map(|branch| &branch.node.claims)
            .map(|claim| claim.term)
            .collect();
        let required = node.members.iter_mut().filter(|member| member.field.required);
        for claim in required
            .flat_map(|member| &mut member.branches)
            .flat_map(|branch| &mut branch.node.claims)
        {
            if let Some(Derivation::Zero { code, .. }) = model.derivations.get(&claim.term) {
                claim.category = Some(*code).filter(|code| {
                    beside.contains(code) && model.standard.forbidden_rates.contains(&claim.term)
                });
            }
        }
    }
}

/// Whether the member is a single object with a field that both holds a term and has an envelope row.
fn needs_envelope_branch(member: &Member, decisions: &[(String, &Decision)]) -> bool {
    let has_envelope_row = |node: &Node| {
        decisions
            .iter()
            .any(|(path, row)| *path == node.path && matches!(row.role, Role::Envelope(_)))
    };
    let mut inner = member
        .branches
        .iter()
        .flat_map(|branch| &branch.node.members)
        .flat_map(|inner| &inner.branches);
    member.list.is_none()
        && inner.any(|branch| has_envelope_row(&branch.node) && !branch.node.claims.is_empty())
}
