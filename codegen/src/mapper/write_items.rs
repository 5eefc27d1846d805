//! Writing one member: a plain value, or the items of a list, or the variants of a union.

use super::{Mapper, position::Position, terms::optional_id, writer};
use crate::{
    model::TermId,
    outline,
    path::{Condition, Selector, is_literal},
    plan::{Branch, Member, Node, Reach},
    rust::{Binary, Expr, Home, Path, Step, Variable, all, closure, number, step, texts, var},
    schema::shape::Shape,
    table::{Role, Test, When},
};

/// A closure that takes the writer.
pub(super) fn with_writer(value: Expr) -> Expr {
    closure([Variable::named("w")], vec![value.value()])
}

/// The step `.map(function)`.
fn map(function: Path) -> Step {
    step("map", [function.into()])
}

/// Steps that add items, but only under a condition.
fn only_when(condition: Option<Expr>, steps: Vec<Step>) -> Vec<Step> {
    match condition.filter(|_| !steps.is_empty()) {
        Some(condition) => {
            let add = closure([Variable::named("list")], vec![var("list").chain(steps).value()]);
            vec![step("when", [condition, add])]
        }
        None => steps,
    }
}

impl Mapper<'_> {
    /// An `Option` of a member's value, unless it never has one.
    pub(super) fn write_member(
        &mut self,
        member: &Member,
        is_needed: bool,
        position: &Position,
    ) -> Option<Expr> {
        let first = member.branches.iter().find(|branch| member.writes(branch))?;
        if member.is_plain() {
            let value = self.write_value(
                &first.node,
                is_needed,
                &position.branch(self.model, member, first),
            );
            let is_direct = is_needed || first.node.members.is_empty();
            return Some(if is_direct { value } else { writer("optional", [with_writer(value)]) });
        }
        let (min, max) = member
            .list
            .map_or((1, 1), |(min, max)| (min.max(usize::from(member.field.expected)), max));
        let min = if is_needed { min } else { 0 };
        let item = outline::inside(self.shapes, &member.field).1;
        let wrapping = match self.shapes[item] {
            Shape::Nullable(_) => vec![map(Path::prelude("Some"))],
            _ => Vec::new(),
        };
        let additions = self.additions(member, &wrapping, position);
        let end = match (member.list, self.held(&first.node, first.scope)) {
            (None, held) => step("single", [held]),
            (Some(_), held) if is_needed => step("required", [held]),
            (Some(_), _) => step("optional", []),
        };
        Some(match (min, max, &additions[..]) {
            (0, usize::MAX, [only]) if only.name == "one" && !is_needed => {
                writer("list_of_one", only.arguments.clone())
            }
            (0, usize::MAX, _) => writer("list", []).chain(additions).chain([end]),
            _ => writer("items", [number(min), number(max)]).chain(additions).chain([end]),
        })
    }

    /// The id of what a node holds, which an error names if the node is missing.
    pub(super) fn held(&self, node: &Node, scope: Option<TermId>) -> Expr {
        optional_id(scope.or(node.all_claims().next().map(|claim| claim.term)))
    }

    /// The steps that add a member's items. `wrapping` turns each value into an item of the list.
    fn additions(&mut self, member: &Member, wrapping: &[Step], position: &Position) -> Vec<Step> {
        let branches: Vec<_> =
            member.branches.iter().filter(|branch| member.writes(branch)).collect();
        let mut steps = Vec::new();
        for (index, branch) in branches.iter().enumerate() {
            let position = position.branch(self.model, member, branch);
            // Where a list's items are of a union, its variants may be the occurrences.
            let is_union = matches!(self.shapes[branch.node.shape], Shape::Union { .. })
                && wrapping.is_empty();
            let mut variants = branch.node.members.iter().flat_map(|variant| &variant.branches);
            if member.list.is_some()
                && is_union
                && branch.scope.is_none()
                && variants.any(|inner| inner.scope.is_some())
            {
                steps.extend(self.variants(&branch.node, &position));
                continue;
            }
            let addition = self.addition(branch, wrapping, &position);
            steps.extend(only_when(self.differs_from(branch, &branches[..index]), vec![addition]));
        }
        steps
    }

    /// Branches whose filters compare a field with a term are one item where those terms are equal.
    /// This tests that a branch's term differs from those of the earlier branches.
    fn differs_from(&self, branch: &Branch, earlier: &[&Branch]) -> Option<Expr> {
        let term = |branch: &Branch| {
            branch.selector.conditions().iter().find_map(|test| self.model.term_in(test))
        };
        let value = self.terms.value(term(branch)?);
        let others = earlier.iter().filter_map(|other| term(other));
        all(others.map(|other| value.clone().binary(Binary::NotEqual, self.terms.value(other))))
    }

    /// The steps that add the variants of a union.
    pub(super) fn variants(&mut self, node: &Node, position: &Position) -> Vec<Step> {
        // A variant without codes is written only where no other variant's code applies.
        let coded = node
            .members
            .iter()
            .flat_map(|member| &member.branches)
            .filter_map(|branch| branch.node.variant.as_ref());
        let has_other_code = When(
            coded
                .map(|variant| Test {
                    term: variant.term,
                    part: None,
                    among: variant.codes.clone(),
                    negated: true,
                })
                .collect(),
        );
        let mut steps = Vec::new();
        for member in node
            .members
            .iter()
            .filter(|member| member.branches.iter().any(|branch| branch.node.has_content()))
        {
            let layers = [
                self.is_nullable(member).then(|| Path::prelude("Some")),
                self.shapes
                    .holds_struct(member.field.shape)
                    .then(|| Path::new(Home::InScope, ["Box", "new"])),
                Some(self.shapes.rust_path(node.shape).join(&member.field.rust)),
            ];
            let wrapping: Vec<_> = layers.into_iter().flatten().map(map).collect();
            let additions = match member.list {
                Some(_) => {
                    let list = self.write_member(member, true, position);
                    Vec::from_iter(
                        list.map(|list| step("one", [with_writer(list.chain(wrapping))])),
                    )
                }
                None => self.additions(member, &wrapping, position),
            };
            let has_codes = member.branches.iter().any(|branch| branch.node.variant.is_some());
            steps.extend(only_when(
                self.terms.condition(&has_other_code).filter(|_| !has_codes),
                additions,
            ));
        }
        steps
    }

    /// The step that adds the item, or the items, of one branch.
    fn addition(&mut self, branch: &Branch, wrapping: &[Step], position: &Position) -> Step {
        let filter = |condition: &Condition| {
            let test = self.terms.filter(self.shapes, branch.node.shape, condition);
            step("filter", [closure([Variable::named("item")], vec![test.value()])])
        };
        let conditions = branch.selector.conditions().iter();
        let filters: Vec<_> =
            conditions.filter(|condition| may_fail(branch, condition)).map(filter).collect();
        let item =
            self.write_value(&branch.node, true, position).chain(filters).chain(wrapping.to_vec());
        let mut body = vec![item.value()];
        if let Some(variant) = &branch.node.variant {
            let arguments = [
                self.terms.slot(variant.term, None),
                self.terms.scope(variant.term),
                texts(&variant.codes),
            ];
            body.insert(
                0,
                writer("variant", arguments)
                    .method("then_some", [Expr::Tuple(Vec::new())])
                    .tried()
                    .statement(),
            );
        }
        let w = Variable::named("w");
        match (branch.scope, &branch.selector) {
            (Some(scope), _) => {
                let is_essential =
                    self.model[scope].essential || self.table.essential.contains(&scope);
                let method = match (scope.is_group(), is_essential) {
                    (false, _) => "repeat",
                    (true, true) => "every",
                    (true, false) if holds_outer_term(scope, branch) => "each_or_one",
                    (true, false) => "each",
                };
                step(method, self.terms.for_occurrences(scope, [w], body))
            }
            (None, Selector::Position(index)) => step("nth", [number(*index), closure([w], body)]),
            (None, _) => self.envelope.addition(&branch.node.path, closure([w], body)),
        }
    }
}

/// Whether the items of an extension group also hold a term from outside it. One item is then
/// written for that term, even if the group has no occurrence.
pub(super) fn holds_outer_term(group: TermId, branch: &Branch) -> bool {
    group.is_extension() && branch.node.all_claims().any(|claim| claim.reach == Reach::Outer)
}

/// Whether a written item may fail its branch's filter. It cannot if the filter's own word is written.
fn may_fail(branch: &Branch, condition: &Condition) -> bool {
    let is_filled_by_term = branch.node.all().iter().any(|node| {
        !node.claims.is_empty() && matches!(&node.role, Some((Role::Matched(patterns), _)) if *patterns == condition.patterns)
    });
    is_filled_by_term
        || condition.patterns.first().is_none_or(|first| !first.is_empty() && !is_literal(first))
}
