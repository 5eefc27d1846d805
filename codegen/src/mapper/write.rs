//! Writing: a function for each object of a document, which builds it from its terms.

use super::{Direction, Mapper, position::Position, writer};
use crate::{
    identifier,
    plan::{Member, Node},
    rust::{
        Block, Expr, Function, FunctionId, Home, Path, Type, Variable, free_variables, none,
        number, some, step, text, var,
    },
    schema::shape::Shape,
};

/// The names in a write function that a local variable must not hide, beside those of its scopes.
const IN_USE: [&str; 8] =
    ["w", "invoice", "envelope", "others", "matches", "matches_number", "matches_term", "has_sign"];

/// One member of an object, ready to be written.
struct Written<'m> {
    member: &'m Member,
    /// An `Option` of its value, unless it never has one.
    value: Option<Expr>,
    /// Whether the object cannot be written without it.
    is_needed: bool,
}

impl Mapper<'_> {
    /// Describes the function that writes a node. It takes the writer, and the variables that are returned.
    pub(super) fn write_function(
        &mut self,
        node: &Node,
        position: &Position,
    ) -> (FunctionId, Vec<Variable>) {
        let body = match self.shapes[node.shape] {
            Shape::Union { .. } => {
                let variants =
                    writer("items", [number(1), number(1)]).chain(self.variants(node, position));
                vec![variants.method("single", [self.held(node, None)]).value()]
            }
            _ => self.write_object(node, position),
        };
        let mut parameters = self.terms.scopes_in(&body);
        if free_variables(&body).contains(&Variable::named("envelope")) {
            let module = identifier::snake(&self.plan.used.document);
            let rust = Type::new(Home::InScope, ["super", "super", &module, "Envelope"]);
            parameters.push((Variable::named("envelope"), rust));
        }
        let arguments = parameters.iter().map(|(variable, _)| variable.clone()).collect();
        let first = (Variable::named("w"), Type::new(Home::Mapping, ["Writer"]).borrowed_mut());
        let parameters = [first]
            .into_iter()
            .chain(parameters.into_iter().map(|(variable, rust)| (variable, rust.borrowed())));
        let function = Function::new(
            parameters,
            Some(self.shapes.rust_type(node.shape).within("Option")),
            body,
        );
        (self.add_function(Direction::Write, position, function), arguments)
    }

    /// An `Option` of a node's value. If it is needed, the writer notes its absence as a gap.
    pub(super) fn write_value(
        &mut self,
        node: &Node,
        is_needed: bool,
        position: &Position,
    ) -> Expr {
        if node.members.is_empty() {
            return self.write_leaf(node, is_needed, position);
        }
        let (function, arguments) = self.write_function(node, position);
        Expr::Function(function)
            .call([var("w")].into_iter().chain(arguments.into_iter().map(Expr::from)))
    }

    fn write_object(&mut self, node: &Node, position: &Position) -> Block {
        let write = |member| {
            let is_needed =
                Member::is_needed(member) && (member.forced || !self.is_nullable(member));
            Written { member, value: self.write_member(member, is_needed, position), is_needed }
        };
        let members: Vec<_> = node.members.iter().map(write).collect();
        // Every member is written before a missing one ends the function, so that all gaps are known.
        let has_locals = members.len() > 1
            && members.iter().any(|written| {
                written.member.is_key() || (written.is_needed && written.value.is_some())
            });
        let (mut body, mut fields) = (Vec::new(), Vec::new());
        let mut others = Expr::from(Path::new(Home::InScope, ["crate", "Map", "default"])).call([]);
        for Written { member, mut value, is_needed } in members {
            if has_locals && let Some(value) = value.as_mut() {
                let local = self.local_name(node, member);
                body.push(std::mem::replace(value, var(&local)).bound_to(&local));
            }
            match (value.map(|value| self.as_field(member, value, is_needed)), member.is_key()) {
                (Some(value), true) => {
                    others = others.method("with", [text(&member.field.name), value])
                }
                (None, true) => {}
                (value, false) => {
                    fields.push((member.field.rust.clone(), value.unwrap_or(self.nothing(member))))
                }
            }
        }
        let path = self.shapes.rust_path(node.shape);
        match self.shapes[node.shape] {
            Shape::Object { extra, .. } => {
                fields.extend(extra.map(|_| ("extra".to_owned(), others)));
                body.push(some(Expr::Struct(path, fields)).value());
            }
            Shape::Checked { .. } => {
                let checked = Expr::from(path.join("new")).call([var("others")]);
                body.extend([others.bound_to("others"), writer("checked", [checked]).value()]);
            }
            _ => body.push(some(others).value()),
        }
        body
    }

    /// Turns an `Option` of a member's value into what its field holds.
    fn as_field(&self, member: &Member, value: Expr, is_needed: bool) -> Expr {
        let options = usize::from(!member.field.required) + usize::from(self.is_nullable(member));
        match (is_needed, options) {
            (true, _) => (0..options).fold(value.tried(), |value, _| some(value)),
            (false, 1) => value,
            (false, _) => value.chain([step("map", [Path::prelude("Some").into()])]),
        }
    }

    /// The field's value for a member that is never written. A required one is a list.
    fn nothing(&self, member: &Member) -> Expr {
        match member.field.required && !self.is_nullable(member) {
            true => Expr::from(Path::new(Home::InScope, ["Vec", "new"])).call([]),
            false => none(),
        }
    }

    pub(super) fn is_nullable(&self, member: &Member) -> bool {
        matches!(self.shapes[member.field.shape], Shape::Nullable(_))
    }

    /// The name of the variable for a member. It hides no other name of the function.
    fn local_name(&self, node: &Node, member: &Member) -> String {
        if member.is_key() {
            let keys = node.members.iter().filter(|other| other.is_key());
            let keys: Vec<_> = keys.map(|other| (other.field.name.as_str(), None)).collect();
            let names = identifier::distinct_names(&keys, identifier::snake, &[], |key| {
                format!("key {key}")
            });
            let named = keys.iter().zip(names).find(|((key, _), _)| *key == member.field.name);
            return named.map(|(_, name)| name).unwrap_or_default();
        }
        let name = member.field.rust.as_str();
        let mut scopes = node.all_claims().flat_map(|claim| self.model.repeats(claim.term));
        let is_in_use = IN_USE.contains(&name)
            || name.starts_with("write_")
            || (name.starts_with("key_") && node.members.iter().any(Member::is_key))
            || scopes.any(|scope| self.terms.variable(Some(scope)).name() == name);
        if is_in_use { format!("{name}_field") } else { name.to_owned() }
    }
}
