//! Reading: a function for each object of a document, which moves its fields to their terms.

use super::{Direction, Mapper, position::Position, reader, steps, terms::id};
use crate::{
    identifier,
    model::TermId,
    plan::{Branch, Member, Node},
    rust::{
        Binary, Block, Expr, Function, FunctionId, Home, Path, Pattern, Statement, Type, Unary,
        Variable, none, some, text, texts, var,
    },
    schema::shape::{Id, Shape},
    table::{Loss, Role},
};

/// A value of the document that generated code is about to read.
#[derive(Clone)]
pub(super) struct Input {
    /// Its member's name, or the constant `ITEM`. The reader makes report paths of these.
    pub name: Expr,
    /// An `Option` of the value.
    pub value: Expr,
    /// A test that it is not null, if it may be both absent and null.
    pub is_not_null: Option<Expr>,
}

/// The name of a value that is no member: a list's item, or what a variant holds.
fn item_name() -> Expr {
    Path::new(Home::Mapping, ["ITEM"]).into()
}

impl Input {
    /// The variable `item`.
    pub fn item() -> Self {
        Self { name: item_name(), value: some(var("item")), is_not_null: None }
    }

    /// The same place, with another expression for its value.
    pub fn with(&self, value: Expr) -> Self {
        Self { value, ..self.clone() }
    }
}

impl Mapper<'_> {
    /// Describes the function that reads a node. It takes the reader, the value, and the scopes that are returned.
    pub(super) fn read_function(
        &mut self,
        node: &Node,
        position: &Position,
    ) -> (FunctionId, Vec<Variable>) {
        let mut body: Block = node.groups.iter().map(|group| self.group(node, *group)).collect();
        match self.shapes[node.shape] {
            Shape::Union { .. } => body.push(self.read_variants(node, position)),
            _ => body.extend(self.read_members(node, position)),
        }
        let scopes = self.terms.scopes_in(&body);
        let first =
            [reader_parameter(), (Variable::named("source"), self.shapes.rust_type(node.shape))];
        let parameters = first
            .into_iter()
            .chain(scopes.iter().cloned().map(|(scope, rust)| (scope, rust.borrowed_mut())));
        let function =
            self.add_function(Direction::Read, position, Function::new(parameters, None, body));
        (function, scopes.into_iter().map(|(scope, _)| scope).collect())
    }

    pub(super) fn add_function(
        &mut self,
        direction: Direction,
        position: &Position,
        function: Function,
    ) -> FunctionId {
        let (verb, document) = (direction.verb(), &self.plan.used.document);
        let names = match position.is_root() {
            true => vec![identifier::snake(&format!("{verb} {document}"))],
            false => position.names(verb, document),
        };
        self.functions.add(direction, names, position.file(), function)
    }

    /// A group is there if its object is, unless the object may be there only for other terms.
    fn group(&self, node: &Node, group: TermId) -> Statement {
        let may_be_empty = self
            .shapes
            .fields(node.shape)
            .is_some_and(|fields| fields.iter().all(|field| !field.required));
        let is_there =
            match node.all_claims().all(|claim| self.model.route(claim.term).contains(&group)) {
                false if may_be_empty => {
                    let empty = Expr::from(self.shapes.rust_path(node.shape).join("new")).call([]);
                    var("source").binary(Binary::Equal, empty)
                }
                has_only_its_terms => Expr::Bool(has_only_its_terms),
            };
        reader("group", [id(group), self.terms.around(group), is_there]).statement()
    }

    fn read_members(&mut self, node: &Node, position: &Position) -> Block {
        let mut others =
            self.shapes.other_members(node.shape).map(|_| match self.shapes[node.shape] {
                Shape::Object { .. } => var("source").field("extra"),
                Shape::Checked { .. } => var("source").method("into_inner", []),
                _ => var("source"),
            });
        let mut body = Vec::new();
        if node.members.iter().any(Member::is_key)
            && let Some(map) = others.as_mut()
        {
            body.push(Statement::Let(Pattern::Mutable(Variable::named("others")), map.clone()));
            *map = var("others");
        }
        // A scheme that names a country is compared with the VAT number, so it is read after that.
        let names_country = |branch: &Branch| matches!(&branch.node.role, Some((Role::Matched(patterns), _)) if steps::country_suffix(patterns).is_some());
        let is_last = |member: &&Member| {
            position.vat_number.is_some() && member.branches.iter().any(names_country)
        };
        let (last, first): (Vec<_>, Vec<_>) = node.members.iter().partition(is_last);
        for member in first.into_iter().chain(last) {
            let name = text(&member.field.name);
            let place = match member.is_key() {
                true => var("others").method("remove", [name.clone()]),
                false => var("source").field(&member.field.rust),
            };
            body.extend(self.read_member(member, &self.input(member, name, place), position));
        }
        body.extend(others.map(|map| reader("lose_others", [map.borrowed()]).statement()));
        body
    }

    fn read_variants(&mut self, node: &Node, position: &Position) -> Statement {
        let mut arms = Vec::new();
        for member in &node.members {
            let is_boxed = self.shapes.holds_struct(member.field.shape);
            let place = if is_boxed { var("item").unary(Unary::Deref) } else { var("item") };
            let mut body =
                self.read_member(member, &self.input(member, item_name(), place), position);
            if let Some(variant) =
                member.branches.iter().find_map(|branch| branch.node.variant.as_ref())
            {
                let (slot, scope) =
                    (self.terms.slot(variant.term, None), self.terms.scope(variant.term));
                body.push(reader("fix", [slot, scope, text(&variant.codes[0])]).statement());
            }
            let path = self.shapes.rust_path(node.shape).join(&member.field.rust);
            arms.push((Pattern::Variant(path, Pattern::named("item").into()), body));
        }
        Expr::Match(var("source").into(), arms).statement()
    }

    /// The input for a member whose field is at `place`.
    fn input(&self, member: &Member, name: Expr, place: Expr) -> Input {
        let is_nullable =
            matches!(self.shapes[member.field.shape], Shape::Nullable(_)) && !member.field.boxed;
        let (value, is_not_null) = match (member.field.required, is_nullable) {
            (true, false) => (some(place), None),
            (false, true) => {
                let is_not_null = (!member.is_key())
                    .then(|| place.clone().binary(Binary::NotEqual, some(none())));
                (place.method("flatten", []), is_not_null)
            }
            _ => (place, None),
        };
        Input { name, value, is_not_null }
    }

    fn read_member(&mut self, member: &Member, input: &Input, position: &Position) -> Block {
        match &member.branches[..] {
            [] => {
                vec![self.lose(self.shapes.non_null(member.field.shape), input, &member.unmapped)]
            }
            [only] if member.is_plain() && only.skip.is_none() && only.node.members.is_empty() => {
                self.read_leaf(&only.node, input, &position.branch(self.model, member, only))
            }
            _ => self.read_items(member, input, position),
        }
    }

    /// Reports a value as lost, or refuses the document for it.
    pub(super) fn lose(&self, shape: Id, input: &Input, loss: &Loss) -> Statement {
        let (name, value, reason) = (input.name.clone(), input.value.clone(), text(&loss.reason));
        let is_scalar =
            self.shapes.base(shape).is_some() && !matches!(self.shapes[shape], Shape::Union { .. });
        let call = match &loss.refused_unless {
            Some(harmless) => reader("refuse", [name, value, texts(harmless), reason]),
            None => reader(if is_scalar { "lose" } else { "lose_all" }, [name, value, reason]),
        };
        call.statement()
    }
}

pub(super) fn reader_parameter() -> (Variable, Type) {
    (Variable::named("r"), Type::new(Home::Mapping, ["Reader"]).borrowed_mut())
}
