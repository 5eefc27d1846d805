//! Reading a list or an inner object: each item goes to the first branch whose filter takes it.

use super::{
    Mapper,
    position::{Position, selector_words},
    read::Input,
    reader, steps,
    terms::id,
    write_items::holds_outer_term,
};
use crate::{
    identifier,
    model::TermId,
    outline,
    path::Selector,
    plan::{Branch, Member, SetAside},
    rust::{
        Arm, Binary, Block, Expr, Home, Path, Pattern, Statement, Variable, all, branches, closure,
        number, text, var,
    },
    schema::shape::Shape,
    table::Loss,
};

fn is_at(index: usize) -> Expr {
    var("index").binary(Binary::Equal, number(index))
}

impl Mapper<'_> {
    pub(super) fn read_items(
        &mut self,
        member: &Member,
        input: &Input,
        position: &Position,
    ) -> Block {
        let shape = outline::inside(self.shapes, &member.field).1;
        let may_be_null = matches!(self.shapes[shape], Shape::Nullable(_));
        let [r, index, item] = ["r", "index", "item"].map(Variable::named);
        let (mut statements, mut arms) = (Vec::new(), Vec::<Arm>::new());
        for branch in member.by_specificity() {
            if arms.last().is_some_and(|(test, _)| test.is_none()) {
                break;
            }
            let test = self.selector_test(branch);
            let mut body = self.read_branch(branch, &position.branch(self.model, member, branch));
            if member.list.is_some() && takes_only_one(branch) {
                let takes_every_item = member.branches.len() == 1 && test.is_none() && !may_be_null;
                if let Some(term) = only_term(branch).filter(|_| takes_every_item) {
                    let arguments = [
                        id(term),
                        input.name.clone(),
                        input.value.clone(),
                        closure([r, item], body),
                    ];
                    return vec![reader("first", arguments).statement()];
                }
                let is_first = if takes_every_item {
                    is_at(0)
                } else {
                    self.is_first(member, branch, &mut statements)
                };
                body = branches([(Some(is_first), body), (None, vec![self.lose_surplus(branch)])]);
            }
            arms.push((test, body));
        }
        arms.push((None, vec![self.lose(shape, &Input::item(), &self.untaken(member))]));
        let mut body = branches(arms);
        if may_be_null {
            body.insert(
                0,
                Statement::LetOrReturn(Pattern::some(Pattern::named("item")), var("item")),
            );
        }
        let (name, value) = (input.name.clone(), input.value.clone());
        let last_with = member.branches.iter().find_map(|branch| branch.node.last_with.as_ref());
        let call = match (member.list, last_with) {
            (None, _) => reader("object", [name, value, closure([r, item], body)]),
            (Some(_), None) => reader("list", [name, value, closure([r, index, item], body)]),
            (Some(_), Some(field)) => {
                let has_field = var("item").field(&field.rust).method("is_some", []);
                let is_last = closure([item.clone()], vec![has_field.value()]);
                reader("list_with_last", [name, value, is_last, closure([r, index, item], body)])
            }
        };
        statements.push(call.statement());
        for branch in &member.branches {
            if let Some(group) = branch.scope.filter(|group| holds_outer_term(*group, branch)) {
                let drop = id(group).method("drop_if_all_empty", [self.terms.around(group)]);
                statements.push(drop.statement());
            }
        }
        statements
    }

    /// Whether a branch takes `item`, unless it takes every item.
    fn selector_test(&self, branch: &Branch) -> Option<Expr> {
        if let Selector::Position(index) = branch.selector {
            return Some(is_at(index));
        }
        let conditions = branch.selector.conditions().iter();
        all(conditions
            .map(|condition| self.terms.filter(self.shapes, branch.node.shape, condition)))
    }

    /// The test that a branch has not had an item yet. Its flag is declared in `statements`.
    fn is_first(&self, member: &Member, branch: &Branch, statements: &mut Block) -> Expr {
        let name = member.field.local_name(self.shapes.is_xml);
        let words = format!("has {name} {}", selector_words(self.model, &branch.selector));
        let mut flag = Variable::Named(identifier::snake(&identifier::readable(&words)));
        // Filters may differ only after their first words.
        while statements.iter().any(|declared| matches!(declared, Statement::Let(Pattern::Mutable(known), _) if *known == flag)) {
            flag = Variable::Named(format!("{}_too", flag.name()));
        }
        statements.push(Statement::Let(Pattern::Mutable(flag.clone()), Expr::Bool(false)));
        let replace = Expr::from(Path::new(Home::Std, ["mem", "replace"]));
        replace.call([Expr::from(flag).borrowed_mut(), Expr::Bool(true)]).negated_if(true)
    }

    fn lose_surplus(&self, branch: &Branch) -> Statement {
        match only_term(branch) {
            Some(term) => reader("lose_surplus", [id(term), var("item")]).statement(),
            None => self.lose(
                branch.node.shape,
                &Input::item(),
                &Loss::new("EN 16931 has room for only one"),
            ),
        }
    }

    /// What becomes of an item that no branch takes.
    fn untaken(&self, member: &Member) -> Loss {
        let reason = crate::wording::untaken(&member.by_specificity(), self.model);
        let mut scopes = member.branches.iter().filter_map(|branch| branch.scope);
        match scopes.any(|scope| self.model[scope].essential) {
            true => Loss {
                reason: format!("this must not be dropped, but {reason}"),
                refused_unless: Some(Vec::new()),
            },
            false => Loss::new(reason),
        }
    }

    /// Reads `item` as its branch says.
    fn read_branch(&mut self, branch: &Branch, position: &Position) -> Block {
        let body = match &branch.skip {
            Some(SetAside { loss, impact }) if loss.refused_unless.is_none() => {
                return vec![
                    reader("set_aside", [var("item"), text(&loss.reason), steps::stated(*impact)])
                        .statement(),
                ];
            }
            Some(SetAside { loss, .. }) => {
                return vec![self.lose(branch.node.shape, &Input::item(), loss)];
            }
            None if branch.node.members.is_empty() => {
                self.read_leaf(&branch.node, &Input::item(), position)
            }
            None => {
                let (function, scopes) = self.read_function(&branch.node, position);
                let arguments =
                    [var("r"), var("item")].into_iter().chain(scopes.into_iter().map(Expr::from));
                vec![Expr::Function(function).call(arguments).statement()]
            }
        };
        match branch.scope {
            Some(scope) => vec![self.in_occurrences(
                if scope.is_group() { "occurrence" } else { "repetition" },
                scope,
                body,
            )],
            None => body,
        }
    }

    /// Has the reader run `body` in one or each occurrence. It lends the scope around it again.
    pub(super) fn in_occurrences(&self, method: &str, repeated: TermId, body: Block) -> Statement {
        let first = [Variable::named("r"), self.terms.variable(self.terms.outer_scope(repeated))];
        reader(method, self.terms.for_occurrences(repeated, first, body)).statement()
    }
}

/// A branch's term, if it has only one.
fn only_term(branch: &Branch) -> Option<TermId> {
    let first = branch.node.all_claims().next()?.term;
    branch.node.all_claims().all(|claim| claim.term == first).then_some(first)
}

/// Whether the model has room for only the first item of a branch. It has room for more if they are
/// added up or merged, or hold occurrences of a repeated group.
fn takes_only_one(branch: &Branch) -> bool {
    let mut inner = branch
        .node
        .all()
        .into_iter()
        .flat_map(|node| &node.members)
        .flat_map(|member| &member.branches);
    let has_terms = branch.node.all_claims().next().is_some();
    let is_summed = branch.node.all_claims().any(|claim| claim.row.sum || claim.sums_list);
    let is_once = branch.scope.is_none()
        && branch.skip.is_none()
        && !branch.node.is_merged
        && !matches!(branch.selector, Selector::Position(_));
    is_once && has_terms && !is_summed && inner.all(|inner| inner.scope.is_none())
}
