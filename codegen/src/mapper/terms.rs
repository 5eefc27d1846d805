//! How generated code reaches a term: by its typed id, in `invoice` or in an occurrence of a group.
//!
//! The variable that holds the invoice, or one occurrence of a repeated group or term, is a *scope*.
//! `BT_131.of(line)` is the term BT-131 in the scope `line`.

use crate::{
    identifier,
    model::{Model, TermId, ValueType},
    rust::{Block, Expr, Home, Path, Type, Variable, closure, free_variables, none, some},
    table::Function,
};

/// The variables that generated functions have for other things than scopes.
const OTHER_VARIABLES: [&str; 14] = [
    "invoice", "envelope", "source", "item", "items", "index", "others", "position", "prefix",
    "rest", "r", "w", "d", "judge",
];

/// The name of the constant for a term or a group, such as `BT_27`.
pub(crate) fn id_name(term: TermId) -> String {
    term.to_string().replace('-', "_")
}

/// The typed id of a term or a group.
pub(crate) fn id(term: TermId) -> Expr {
    Path::new(Home::Ids, [id_name(term).as_str()]).into()
}

/// A slice of untyped ids, such as `&[BT_1.id, BT_2.id]`.
pub(crate) fn ids(terms: impl IntoIterator<Item = TermId>) -> Expr {
    Expr::Array(terms.into_iter().map(|term| id(term).field("id")).collect()).borrowed()
}

/// An `Option` of a term's untyped id.
pub(super) fn optional_id(term: Option<TermId>) -> Expr {
    term.map_or(none(), |term| some(id(term).field("id")))
}

/// An item of the runtime's `mapping` module, by a path that starts with `mapping`. Such a name is
/// not imported by itself, as a schema may have a type of the same name.
pub(crate) fn in_mapping<'a>(names: impl IntoIterator<Item = &'a str>) -> Path {
    Path::new(Home::Runtime, ["mapping"].into_iter().chain(names))
}

/// Builds the expressions that depend on the term model.
#[derive(Clone, Copy)]
pub(crate) struct Terms<'a>(pub &'a Model);

impl Terms<'_> {
    /// The name of the constant for a term's value, or for a part of it, such as `BT_30_SCHEME`.
    pub fn slot_name(self, term: TermId, part: Option<&str>) -> String {
        match part.or(self.0[term].is_repeated().then_some("value")) {
            Some(part) => format!("{}_{}", id_name(term), identifier::snake(part).to_uppercase()),
            None => id_name(term),
        }
    }

    pub fn slot(self, term: TermId, part: Option<&str>) -> Expr {
        Path::new(Home::Ids, [self.slot_name(term, part).as_str()]).into()
    }

    /// The innermost repeated group around a term or a group.
    pub fn outer_scope(self, term: TermId) -> Option<TermId> {
        self.0.repeats(term).into_iter().rfind(|other| *other != term)
    }

    /// The variable for a scope. `None` is the invoice.
    pub fn variable(self, scope: Option<TermId>) -> Variable {
        let Some(repeated) = scope else { return Variable::Scope(None, "invoice".to_owned()) };
        let name = identifier::snake(&identifier::singular(&self.0[repeated].field));
        let mut outer = self.0.repeats(repeated).into_iter().filter(|other| *other != repeated);
        let is_taken = OTHER_VARIABLES.contains(&name.as_str())
            || outer.any(|other| self.variable(Some(other)).name() == name);
        Variable::Scope(scope, if is_taken { format!("this_{name}") } else { name })
    }

    pub fn invoice(self) -> Expr {
        self.variable(None).into()
    }

    /// The Rust type of a scope's variable.
    pub fn scope_type(self, scope: Option<TermId>) -> Type {
        match scope.map(|repeated| &self.0[repeated]) {
            None => Type::new(Home::Crate, ["terms", "Invoice"]),
            Some(group) if group.id.is_group() => Type::new(Home::Crate, ["terms", &group.rust]),
            Some(term) if term.is_plain(ValueType::String) => {
                Type::new(Home::InScope, ["String"]).within("Option")
            }
            Some(term) => Type::new(Home::InScope, ["crate", &term.rust]).within("Option"),
        }
    }

    /// The scopes that a function's body uses, which become its parameters.
    pub fn scopes_in(self, body: &Block) -> Vec<(Variable, Type)> {
        let typed = |variable: Variable| match variable {
            Variable::Scope(scope, _) => Some((variable, self.scope_type(scope))),
            Variable::Named(_) => None,
        };
        free_variables(body).into_iter().filter_map(typed).collect()
    }

    /// The scope in which a term's value is.
    pub fn scope(self, term: TermId) -> Expr {
        self.variable(self.0.repeats(term).pop()).into()
    }

    /// The scope in which a group, or the list of a repeated term, is.
    pub fn around(self, term: TermId) -> Expr {
        self.variable(self.outer_scope(term)).into()
    }

    /// An `Option` of a reference to a term's value.
    pub fn value(self, term: TermId) -> Expr {
        self.part_value(term, None)
    }

    /// As [`Self::value`], or for a part of the term.
    pub fn part_value(self, term: TermId, part: Option<&str>) -> Expr {
        self.slot(term, part).method("of", [self.scope(term)])
    }

    /// The slice of a repeated group's or term's occurrences.
    pub fn occurrences(self, repeated: TermId) -> Expr {
        id(repeated).method("of", [self.around(repeated)])
    }

    /// The arguments of a method that runs `body` for occurrences of a repeated group or term.
    /// The closure's parameters are `first`, and then the occurrence.
    pub fn for_occurrences(
        self,
        repeated: TermId,
        first: impl IntoIterator<Item = Variable>,
        body: Block,
    ) -> [Expr; 3] {
        let parameters = first.into_iter().chain([self.variable(Some(repeated))]);
        [id(repeated), self.around(repeated), closure(parameters, body)]
    }

    /// A call of one of `Implied`'s functions.
    pub fn implied(self, function: Function, from: &[Vec<TermId>]) -> Expr {
        implied(&identifier::snake(function.name), self.implied_arguments(from))
    }

    /// The arguments of such a call. Each is the first of its terms that is there.
    pub fn implied_arguments(self, from: &[Vec<TermId>]) -> Vec<Expr> {
        let argument = |terms: &Vec<TermId>| {
            terms
                .iter()
                .map(|term| self.value(*term))
                .reduce(|first, next| first.method("or", [next]))
        };
        from.iter().filter_map(argument).collect()
    }
}

/// A call of the function `name` of the runtime's `Implied`.
pub(super) fn implied(name: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::from(Path::new(Home::Mapping, ["Implied", name])).call(arguments)
}
