//! Gives each field that holds no term its role, and finds those that have none.

use std::{
    cell::LazyCell,
    collections::{BTreeMap, BTreeSet},
};

use super::{
    Branch, Context, Member, Node, SetAside,
    digest::Digests,
    impact::pointer_of,
    paste,
    place::Tree,
    resolve::{Hop, Way},
};
use crate::{
    model::Derivation,
    outline::{self, MAX_FIELDS, Spot},
    path::Selector,
    schema::shape::{Id, Shape},
    table::{Decision, Extent, Judgement, Loss, Role},
};

/// A document's fields, and those that nobody has decided about.
#[derive(Default)]
pub(super) struct Open {
    pub all: Vec<Spot>,
    pub undecided: Vec<Spot>,
}

struct Decider<'a> {
    context: Context<'a>,
    /// By the outline's path.
    decisions: BTreeMap<String, &'a Decision>,
    /// The paths of the decisions that a row names, and that no field has taken yet.
    unused: BTreeSet<String>,
    /// The keys of maps that decisions name, each with the path of its map.
    keys: Vec<(String, Hop)>,
    /// The paths of the unions that a row goes into.
    entered: BTreeSet<String>,
    /// The rows of `[refused]` that name one field, by its path.
    guards: BTreeMap<String, &'a Loss>,
}

/// Completes the tree. It also returns each row that is for fields, with their pointer.
pub(super) fn decide<'a>(
    context: Context<'a>,
    tree: &mut Tree,
) -> (Open, Vec<(String, &'a Decision)>) {
    let mut rows = Vec::new();
    for decision in &context.used.decisions {
        let ways = context.resolve(&[Way::new()], &decision.path, &tree.bases, "", &decision.span);
        rows.extend(ways.into_iter().flatten().map(|way| (decision, way)));
    }
    let on_the_way =
        rows.iter().flat_map(|(_, way)| way.iter().rev().skip(1)).map(|hop| hop.path.clone());
    let holders = tree
        .root
        .all()
        .into_iter()
        .filter(|node| !node.members.is_empty())
        .map(|node| node.path.clone());
    let entered: BTreeSet<_> = on_the_way.chain(holders).collect();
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
    // A row for a subtree takes what is left, the innermost first.
    rows.sort_by_key(|(decision, way)| match &decision.role {
        Role::Unmapped(_, Extent::Subtree(_)) => usize::MAX - way.len(),
        _ => 0,
    });
    let digests = LazyCell::new(|| Digests::new(context.shapes, context.root));
    let (mut decided, mut pointers, mut refusals) = (BTreeSet::new(), Vec::new(), Vec::new());
    for (decision, way) in rows {
        if let Role::Unmapped(loss, Extent::Subtree(digest)) = &decision.role {
            decider.compare(
                decision,
                loss,
                digest,
                way.last().map_or("", |hop| &hop.path),
                &digests,
            );
        }
        let pointer = way
            .iter()
            .fold(String::new(), |parent, hop| pointer_of(context.shapes, &parent, &hop.field));
        if let Some(path) = decider.add(tree, decision, way, &all) {
            if matches!(decision.role, Role::Unmapped(_, Extent::Any)) {
                refusals.push((decision, path.clone()));
            }
            decided.insert(path);
            pointers.push((pointer, decision));
        }
    }
    pointers.sort_by(|a, b| a.0.cmp(&b.0));
    decider.complete(&mut tree.root, &mut vec![context.root], false);
    decider.check_refusals(&tree.root, &refusals);
    let is_map = |node: &Node| {
        context.shapes.fields(node.shape).is_none_or(<[_]>::is_empty)
            && node.members.iter().any(Member::is_key)
    };
    let taken = tree
        .root
        .all()
        .into_iter()
        .filter(|node| !node.claims.is_empty() || node.role.is_some() || is_map(node));
    decided.extend(taken.map(|node| node.path.clone()));
    for path in &decider.unused {
        let fault = decider.decisions[path]
            .span
            .error(format!("`{path}` already holds a term, or is tested by a filter"));
        context.faults.push(fault.help("remove one of the two rows"));
    }
    let is_decided = |path: &str| {
        ["", path].iter().any(|candidate| decided.contains(*candidate))
            || path.match_indices('.').any(|(end, _)| decided.contains(&path[..end]))
    };
    let undecided =
        all.iter().filter(|spot| spot.is_leaf && !is_decided(&spot.path)).cloned().collect();
    (Open { all, undecided }, pointers)
}

impl<'a> Decider<'a> {
    fn compare(
        &self,
        decision: &Decision,
        loss: &Loss,
        digest: &str,
        path: &str,
        digests: &Digests<'_>,
    ) {
        if digests.of(path) != digest {
            let (key, change) = (&decision.path, digests.change(path, digest));
            let row = paste::subtree_row(
                key,
                &digests.of(path),
                &paste::keys(&loss.reason, &decision.judgement),
            );
            let fault = decision
                .span
                .error(format!("`{key}` is not as it was when it was set aside: {change}"));
            let new: Vec<_> =
                digests.arrivals(path).into_iter().flat_map(|arrival| arrival.leaves).collect();
            let likely = crate::suggest::terms(self.context.shapes, self.context.model, &new);
            let rows: String =
                likely.iter().map(|suggestion| format!("{}\n", suggestion.row)).collect();
            let advice = match rows.as_str() {
                "" => "map what holds a term; then".to_owned(),
                rows => format!("if the likely term is right, paste under [terms]:\n{rows}then"),
            };
            self.context
                .faults
                .push(fault.help(format!("{advice}, if the reason holds, write:\n{row}")));
        }
    }

    /// Takes in a row, and returns the path that it speaks for.
    fn add(
        &mut self,
        tree: &mut Tree,
        decision: &'a Decision,
        way: Way,
        spots: &[Spot],
    ) -> Option<String> {
        let Context { faults, shapes, .. } = self.context;
        if let (Role::Unmapped(loss, _), Some((last, before))) = (&decision.role, way.split_last())
            && matches!(last.selector, Selector::Filter(_))
            && decision.path.ends_with(']')
        {
            tree.add_filters(self.context, &way, "", &decision.span);
            let Judgement { impact, same_as, unless } = &decision.judgement;
            if !same_as.is_empty() || (!unless.is_empty() && loss.refused_unless.is_none()) {
                let fault =
                    decision.span.error("a row with a filter takes no `same-as` and no `unless`");
                faults.push(fault.help("state the `impact` of the whole item"));
            }
            tree.root.at(before).branch_mut(last).skip =
                Some(SetAside { loss: loss.clone(), impact: *impact });
            return None;
        }
        let is_many = matches!(decision.role, Role::Unmapped(_, Extent::Subtree(_) | Extent::Any));
        let way = if is_many { way } else { self.context.to_text(way) };
        let path = way.last().map(|hop| hop.path.clone()).unwrap_or_default();
        let mut leaves =
            spots.iter().filter(|leaf| leaf.is_leaf && outline::is_under(&leaf.path, &path));
        if let Role::Unmapped(loss, Extent::Any) = &decision.role {
            let field = self.context.to_text(way.clone()).pop();
            self.guards.extend(field.map(|field| (field.path, loss)));
        }
        if let Some((key, before)) = way.split_last().filter(|(last, _)| last.field.rust.is_empty())
        {
            self.keys
                .push((before.last().map(|map| map.path.clone()).unwrap_or_default(), key.clone()));
        } else if is_many {
            leaves.for_each(|leaf| _ = self.decisions.entry(leaf.path.clone()).or_insert(decision));
            return Some(path);
        } else if let Some(spot) = spots.iter().find(|spot| spot.path == path) {
            let fault = match &decision.role {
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
                    let digests = || Digests::new(shapes, self.context.root).of(&path);
                    let row = paste::unmapped_row(
                        shapes,
                        &path,
                        &leaves.by_ref().collect::<Vec<_>>(),
                        &paste::keys(&loss.reason, &decision.judgement),
                        digests,
                    );
                    Some(
                        decision
                            .span
                            .error(message)
                            .help(format!("if the reason holds, write:\n{row}")),
                    )
                }
                _ if !spot.is_leaf => Some(
                    decision
                        .span
                        .error(format!("`{path}` is an object"))
                        .help("name one of its fields"),
                ),
                _ => None,
            };
            if let Some(fault) = fault {
                faults.push(fault);
                return Some(path);
            }
        }
        if self.decisions.insert(path.clone(), decision).is_some() {
            faults.push(
                decision
                    .span
                    .error(format!("`{path}` is decided twice"))
                    .help("remove one of the two rows"),
            );
        }
        self.unused.insert(path.clone());
        Some(path)
    }

    /// A row of `[refused]` for an object is about the fields that have no other row. It needs one.
    fn check_refusals(&self, root: &Node, refusals: &[(&Decision, String)]) {
        let nodes = root.all();
        let has_other_row = |path: &String| {
            let is_taken = |node: &&Node| {
                !node.claims.is_empty() || matches!(node.role, Some((Role::Matched(_), _)))
            };
            nodes.iter().copied().filter(|node| node.path == *path).any(|node| is_taken(&node))
        };
        for (decision, path) in refusals {
            let is_own = |(leaf, row): &(String, &Decision)| {
                row.span == decision.span && !has_other_row(leaf)
            };
            let guards = |node: &&Node| node.guard.is_some() && outline::is_under(&node.path, path);
            if !path.is_empty()
                && !self.within(path).iter().any(is_own)
                && !nodes.iter().any(guards)
            {
                let fault = decision.span.error(format!(
                    "every field of `{path}` has another row, so this refuses nothing"
                ));
                self.context.strictly(fault.help("name the field whose values are refused"));
            }
        }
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
    fn complete(&mut self, node: &mut Node, around: &mut Vec<Id>, is_variant: bool) {
        let shapes = self.context.shapes;
        let (fields, path) = (outline::fields_of(shapes, node.shape), node.path.clone());
        let keys = self.keys.iter().filter(|(map, _)| *map == path).map(|(_, key)| &key.field);
        for field in fields.iter().chain(keys) {
            node.member_mut(field, outline::inside(shapes, field).0);
        }
        let is_union = matches!(shapes[node.shape], Shape::Union { .. });
        for member in &mut node.members {
            self.member(member, &path, is_variant);
            for branch in member.branches.iter_mut().filter(|branch| branch.skip.is_none()) {
                let inner = &mut branch.node;
                let is_closed = outline::is_closed(shapes, &member.field)
                    && !self.entered.contains(&inner.path);
                let has_fields =
                    !is_closed && !outline::fields_within(shapes, &member.field, around).is_empty();
                around.push(inner.shape);
                match has_fields
                    || !inner.members.is_empty()
                    || self.keys.iter().any(|(map, _)| *map == inner.path)
                {
                    true => self.complete(inner, around, is_union),
                    false => self.leaf(inner),
                }
                around.pop();
            }
        }
        node.members.sort_by_key(|member| {
            fields.iter().position(|field| field.name == member.field.name).unwrap_or(usize::MAX)
        });
        self.mark_required_rates(node);
    }

    /// Gives a member that no term's row has reached its one loss, or else a branch for its roles.
    fn member(&mut self, member: &mut Member, parent: &str, is_in_variant: bool) {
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
            let is_envelope = |node: &&Node| {
                decisions
                    .iter()
                    .any(|(path, row)| *path == node.path && matches!(row.role, Role::Envelope(_)))
            };
            let inner = member
                .branches
                .iter()
                .flat_map(|branch| &branch.node.members)
                .flat_map(|inner| &inner.branches);
            if member.list.is_none()
                && inner
                    .map(|branch| &branch.node)
                    .filter(is_envelope)
                    .any(|node| !node.claims.is_empty())
            {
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

    fn leaf(&mut self, node: &mut Node) {
        let Some(decision) = self.decisions.get(&node.path) else { return };
        let is_taken = !node.claims.is_empty()
            || node.role.is_some()
            || !matches!(decision.role, Role::Unmapped(..));
        node.guard = self.guards.get(&node.path).filter(|_| is_taken).map(|loss| (*loss).clone());
        let goes_with = |claim: &super::Claim| match &decision.role {
            Role::Restated(term) => *term == claim.term,
            Role::Implied { .. } => !claim.row.write,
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
