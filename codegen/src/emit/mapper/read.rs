//! Reading: a function for each object of a document, which moves its fields to their terms.

use super::{
    Mapper,
    access::{self, Access},
    functions::{DOCUMENT, Position},
    layout::{self, Arm, with_closure},
    steps,
};
use crate::{
    model::TermId,
    outline,
    path::Selector,
    plan::{Branch, Member, Node, SetAside},
    schema::shape::{Id, Shape},
    table::{Loss, Role},
};

/// A value that generated code is about to read.
#[derive(Clone)]
pub(super) struct Source {
    /// Its name as a literal, or `ITEM`.
    pub name: String,
    /// An `Option` of it.
    pub value: String,
    /// If it may be both absent and null: a test that it is not null.
    pub is_not_null: Option<String>,
}

impl Source {
    fn item() -> Self {
        Self { name: "ITEM".to_owned(), value: "Some(item)".to_owned(), is_not_null: None }
    }

    /// The same place, with another expression for its value.
    pub fn with(&self, value: impl Into<String>) -> Self {
        Self { value: value.into(), ..self.clone() }
    }
}

impl<'a> Mapper<'a> {
    /// The statement that reads `self`, the whole document.
    pub fn read_document(&mut self) -> String {
        let (name, arguments) =
            self.read_function(&self.plan.root, &Position::default(), &mut Access::new(self.model));
        format!(
            "read::{name}(&mut r, self{});",
            arguments.iter().map(|name| format!(", &mut {name}")).collect::<String>()
        )
    }

    fn read_function(
        &mut self,
        node: &Node,
        position: &Position,
        outer: &mut Access<'a>,
    ) -> (String, Vec<String>) {
        let (mut access, rust) =
            (Access::new(self.model), self.functions.type_name(self.shapes, node.shape));
        let mut body: Vec<_> =
            node.groups.iter().map(|group| self.group(node, &rust, *group, &mut access)).collect();
        match self.shapes[node.shape] {
            Shape::Union { .. } => {
                body.push(self.read_variants(node, &rust, position, &mut access))
            }
            _ => body.extend(self.read_members(node, position, &mut access)),
        }
        let (parameters, arguments) = access.parameters("&mut ");
        outer.used.append(&mut access.used);
        let parameters =
            [vec!["r: &mut Reader".to_owned(), format!("source: {rust}")], parameters].concat();
        let (rest, document) = (
            layout::block(&layout::filled("(", &parameters, ")"), &body),
            &self.plan.used.document,
        );
        let name = match position.is_root() {
            true => self.functions.add_public(&format!("read {document}"), DOCUMENT, rest),
            false => self.functions.add(position.names("read"), document, position.file(), rest),
        };
        (name, arguments)
    }

    /// A group is there if its object is, unless the object may be there for other terms alone.
    fn group(&self, node: &Node, rust: &str, group: TermId, access: &mut Access<'a>) -> String {
        let may_be_empty = self
            .shapes
            .fields(node.shape)
            .is_some_and(|fields| fields.iter().all(|field| !field.required));
        let is_there =
            match node.all_claims().all(|claim| self.model.route(claim.term).contains(&group)) {
                false if may_be_empty => format!("source == {rust}::new()"),
                is_own => is_own.to_string(),
            };
        format!("r.group({}, {}, {is_there});", access::id(group), access.around(group))
    }

    fn read_members(
        &mut self,
        node: &Node,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let others = self.shapes.other_members(node.shape).map(|_| match self.shapes[node.shape] {
            Shape::Object { .. } => "source.extra",
            Shape::Checked { .. } => "source.into_inner()",
            _ => "source",
        });
        let has_keys = node.members.iter().any(Member::is_key);
        let mut body = Vec::from_iter(
            others.filter(|_| has_keys).map(|others| format!("let mut others = {others};")),
        );
        // A scheme that names a country is held against the number, and so is read after that.
        let names_country = |member: &&Member| {
            let is_so = |branch: &Branch| matches!(&branch.node.role, Some((Role::Matched(patterns), _)) if steps::country_suffix(patterns).is_some());
            position.vat_number.is_some() && member.branches.iter().any(is_so)
        };
        let (last, first): (Vec<_>, Vec<_>) = node.members.iter().partition(names_country);
        for member in first.into_iter().chain(last) {
            let name = format!("{:?}", member.field.name);
            let place = if member.is_key() {
                format!("others.remove({name})")
            } else {
                format!("source.{}", member.field.rust)
            };
            body.extend(self.read_member(
                member,
                self.source(member, name, &place),
                position,
                access,
            ));
        }
        body.extend(others.map(|others| {
            format!("r.lose_others(&{});", if has_keys { "others" } else { others })
        }));
        body
    }

    fn read_variants(
        &mut self,
        node: &Node,
        rust: &str,
        position: &Position,
        access: &mut Access<'a>,
    ) -> String {
        let mut arm = |member: &Member| {
            let place = if self.shapes.holds_struct(member.field.shape) { "*item" } else { "item" };
            let mut body = self.read_member(
                member,
                self.source(member, "ITEM".to_owned(), place),
                position,
                access,
            );
            if let Some(variant) =
                member.branches.iter().find_map(|branch| branch.node.variant.as_ref())
            {
                let (slot, scope) =
                    (access::slot(self.model, variant.term, None), access.scope(variant.term));
                body.push(format!("r.fix({slot}, {scope}, {:?});", variant.codes[0]));
            }
            layout::block(&format!("{rust}::{}(item) =>", member.field.rust), &body)
        };
        layout::block("match source", &node.members.iter().map(&mut arm).collect::<Vec<_>>())
    }

    fn source(&self, member: &Member, name: String, place: &str) -> Source {
        let is_nullable =
            matches!(self.shapes[member.field.shape], Shape::Nullable(_)) && !member.field.boxed;
        let (value, is_not_null) = match (member.field.required, is_nullable) {
            (true, false) => (format!("Some({place})"), None),
            (false, true) => (
                format!("{place}.flatten()"),
                (!member.is_key()).then(|| format!("{place} != Some(None)")),
            ),
            _ => (place.to_owned(), None),
        };
        Source { name, value, is_not_null }
    }

    fn read_member(
        &mut self,
        member: &Member,
        source: Source,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        match &member.branches[..] {
            [] => {
                vec![self.lose(self.shapes.non_null(member.field.shape), &source, &member.unmapped)]
            }
            [only] if member.is_plain() && only.skip.is_none() && only.node.members.is_empty() => {
                self.read_leaf(
                    &only.node,
                    &source,
                    &position.branch(self.model, member, only),
                    access,
                )
            }
            _ => self.dispatch(member, &source, position, access),
        }
    }

    pub(super) fn lose(
        &mut self,
        shape: Id,
        Source { name, value, .. }: &Source,
        loss: &Loss,
    ) -> String {
        let why = self.reasons.text(&loss.reason);
        let is_scalar =
            self.shapes.base(shape).is_some() && !matches!(self.shapes[shape], Shape::Union { .. });
        match &loss.refused_unless {
            Some(harmless) => {
                format!("r.refuse({name}, {value}, {}, {why});", layout::texts(harmless))
            }
            None => format!(
                "r.{}({name}, {value}, {why});",
                if is_scalar { "lose" } else { "lose_all" }
            ),
        }
    }

    /// Sends each item of a list, or an object, to the first branch that takes it.
    fn dispatch(
        &mut self,
        member: &Member,
        source: &Source,
        position: &Position,
        access: &mut Access<'a>,
    ) -> Vec<String> {
        let Source { name, value, .. } = source;
        let shape = outline::inside(self.shapes, &member.field).1;
        let may_be_null = matches!(self.shapes[shape], Shape::Nullable(_));
        let (mut statements, mut arms, mut has_index) = (Vec::new(), Vec::<Arm>::new(), false);
        for (number, branch) in member.by_specificity().into_iter().enumerate() {
            if arms.last().is_some_and(|(test, _)| test.is_none()) {
                break;
            }
            let mut tests: Vec<_> = branch
                .selector
                .conditions()
                .iter()
                .map(|test| access.filter(self.shapes, branch.node.shape, test))
                .collect();
            if let Selector::Position(index) = branch.selector {
                tests.push(format!("index == {index}"));
                has_index = true;
            }
            let mut body = match &branch.skip {
                Some(SetAside { loss, impact }) if loss.refused_unless.is_none() => {
                    let reason = self.reasons.text(&loss.reason);
                    vec![format!("r.set_aside(item, {reason}, {});", steps::stated(*impact))]
                }
                Some(SetAside { loss, .. }) => {
                    vec![self.lose(branch.node.shape, &Source::item(), loss)]
                }
                None => {
                    self.read_branch(branch, &position.branch(self.model, member, branch), access)
                }
            };
            if member.list.is_some() && takes_only_one(branch) {
                let (is_alone, term) =
                    (member.branches.len() == 1 && tests.is_empty(), self.only_term(branch));
                if let Some(term) = term.as_ref().filter(|_| is_alone && !may_be_null) {
                    return vec![
                        with_closure(
                            &format!("r.first({term}, {name}, {value}, "),
                            "r, item",
                            &body,
                        ) + ";",
                    ];
                }
                let flag =
                    crate::identifier::snake(&format!("{} seen {number}", member.field.name));
                let is_first = if is_alone && !may_be_null {
                    "index == 0".to_owned()
                } else {
                    format!("!mem::replace(&mut {flag}, true)")
                };
                has_index |= is_first.starts_with("index");
                statements
                    .extend(is_first.starts_with('!').then(|| format!("let mut {flag} = false;")));
                let surplus = term.map_or_else(
                    || self.surplus(branch),
                    |term| format!("r.lose_surplus({term}, item);"),
                );
                body = layout::branches(vec![(Some(is_first), body), (None, vec![surplus])]);
            }
            arms.push((layout::all(&tests), body));
        }
        if arms.iter().all(|(test, _)| test.is_some()) {
            arms.push((None, vec![self.lose(shape, &Source::item(), &self.untaken(member))]));
        }
        let body = [
            Vec::from_iter(
                may_be_null.then(|| "let Some(item) = item else { return };".to_owned()),
            ),
            layout::branches(arms),
        ]
        .concat();
        let (method, parameters) = match (member.list, has_index) {
            (None, _) => ("object", "r, item"),
            (_, true) => ("list", "r, index, item"),
            (_, false) => ("list", "r, _, item"),
        };
        statements
            .push(with_closure(&format!("r.{method}({name}, {value}, "), parameters, &body) + ";");
        statements
    }

    /// The constant of a branch's term, if it has only one.
    fn only_term(&self, branch: &Branch) -> Option<String> {
        let first = branch.node.all_claims().next()?.term;
        branch.node.all_claims().all(|claim| claim.term == first).then(|| access::id(first))
    }

    fn surplus(&mut self, branch: &Branch) -> String {
        self.lose(branch.node.shape, &Source::item(), &Loss::new("EN 16931 has room for only one"))
    }

    /// What becomes of an item that no branch takes.
    fn untaken(&self, member: &Member) -> Loss {
        let selectors: Vec<_> =
            member.by_specificity().iter().map(|branch| branch.selector.to_string()).collect();
        let reason = format!("it is none of {}", selectors.join(", "));
        match member
            .branches
            .iter()
            .filter_map(|branch| branch.scope)
            .any(|scope| self.model[scope].essential)
        {
            true => Loss {
                reason: format!("this must not be dropped, but {reason}"),
                refused_unless: Some(Vec::new()),
            },
            false => Loss::new(reason),
        }
    }

    fn read_branch(
        &mut self,
        branch: &Branch,
        position: &Position,
        outer: &mut Access<'a>,
    ) -> Vec<String> {
        let mut access = Access::new(self.model);
        let body = if branch.node.members.is_empty() {
            self.read_leaf(&branch.node, &Source::item(), position, &mut access)
        } else {
            let (name, arguments) = self.read_function(&branch.node, position, &mut access);
            vec![format!(
                "{name}(r, item{});",
                arguments.iter().map(|name| format!(", {name}")).collect::<String>()
            )]
        };
        let body = match branch.scope {
            Some(scope) => {
                let (around, own) = (
                    access.parameter(access::outer_scope(self.model, scope)),
                    access.parameter(Some(scope)),
                );
                let method = if scope.is_group() { "occurrence" } else { "repetition" };
                let open = format!("r.{method}({}, {}, ", access::id(scope), access.around(scope));
                vec![with_closure(&open, &format!("r, {around}, {own}"), &body) + ";"]
            }
            None => body,
        };
        outer.used.append(&mut access.used);
        body
    }
}

/// Whether the model has room for only the first item of a branch. A second item may hold more
/// occurrences of a group within it.
fn takes_only_one(branch: &Branch) -> bool {
    let mut inner = branch
        .node
        .all()
        .into_iter()
        .flat_map(|node| &node.members)
        .flat_map(|member| &member.branches);
    let has_terms = branch.node.all_claims().next().is_some();
    let is_summed = branch.node.all_claims().any(|claim| claim.row.sum);
    let is_once = branch.scope.is_none()
        && branch.skip.is_none()
        && !matches!(branch.selector, Selector::Position(_));
    is_once && has_terms && !is_summed && inner.all(|inner| inner.scope.is_none())
}
