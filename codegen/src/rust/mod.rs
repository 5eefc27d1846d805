//! A typed description of the Rust code that mappers are made of.
//!
//! `mapper` builds it from a plan, and `emit` turns it into tokens. It holds no layout and no source
//! text, so imports and unused parameters are found by walking it.

mod build;
mod types;
mod walk;

pub(crate) use build::{
    Arm, Step, all, branches, closure, none, number, some, step, text, texts, var,
};
pub(crate) use types::{Home, Path, Type};
pub(crate) use walk::{Part, free_variables};

use crate::model::TermId;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Variable {
    /// The invoice, or an occurrence of a repeated group or term. Two groups may have the same name.
    Scope(Option<TermId>, String),
    Named(String),
}

/// A generated function. It gets its name once all functions are known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FunctionId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Unary {
    Borrow,
    BorrowMut,
    Deref,
    Not,
    Negate,
}

/// From the operator that binds the least to those that bind the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Binary {
    Or,
    And,
    Equal,
    NotEqual,
    Add,
    Subtract,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Expr {
    Variable(Variable),
    Path(Path),
    Function(FunctionId),
    Text(String),
    Number(usize),
    Bool(bool),
    Call(Box<Expr>, Vec<Expr>),
    Method(Box<Expr>, Step),
    Field(Box<Expr>, String),
    Unary(Unary, Box<Expr>),
    Binary(Binary, Box<Expr>, Box<Expr>),
    /// `value?`
    Try(Box<Expr>),
    Array(Vec<Expr>),
    Tuple(Vec<Expr>),
    Struct(Path, Vec<(String, Expr)>),
    Closure(Vec<Pattern>, Block),
    /// The condition, and the two blocks. An empty second block is left out.
    If(Box<Expr>, Block, Block),
    IfLet(Pattern, Box<Expr>, Block),
    Match(Box<Expr>, Vec<(Pattern, Block)>),
    Block(Block),
    Return(Option<Box<Expr>>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Pattern {
    Ignored,
    Variable(Variable),
    Mutable(Variable),
    Tuple(Vec<Pattern>),
    Array(Vec<Pattern>),
    /// A variant with one value, such as `Some(item)`.
    Variant(Path, Box<Pattern>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Statement {
    Let(Pattern, Expr),
    /// `let pattern = value else { return };`
    LetOrReturn(Pattern, Expr),
    Do(Expr),
    /// The expression that ends a block, and is its value.
    Value(Expr),
}

pub(crate) type Block = Vec<Statement>;

/// A function without its name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Function {
    /// A method's `self` is not among them.
    pub parameters: Vec<(Pattern, Type)>,
    pub result: Option<Type>,
    pub body: Block,
}

impl Variable {
    pub fn named(name: &str) -> Self {
        Self::Named(name.to_owned())
    }

    pub fn name(&self) -> &str {
        let (Self::Scope(_, name) | Self::Named(name)) = self;
        name
    }
}

impl Pattern {
    pub fn named(name: &str) -> Self {
        Self::Variable(Variable::named(name))
    }

    pub fn some(inner: Self) -> Self {
        Self::Variant(Path::prelude("Some"), inner.into())
    }

    /// The variable, or `_` if `body` does not use it.
    pub fn if_used(variable: Variable, body: &[Statement]) -> Self {
        if free_variables(body).contains(&variable) {
            Self::Variable(variable)
        } else {
            Self::Ignored
        }
    }
}

impl Function {
    /// A parameter that the body does not use is written as `_`.
    pub fn new(
        parameters: impl IntoIterator<Item = (Variable, Type)>,
        result: Option<Type>,
        body: Block,
    ) -> Self {
        let used = free_variables(&body);
        let pattern = |variable| {
            if used.contains(&variable) { Pattern::Variable(variable) } else { Pattern::Ignored }
        };
        let parameters =
            parameters.into_iter().map(|(variable, rust)| (pattern(variable), rust)).collect();
        Self { parameters, result, body }
    }
}
