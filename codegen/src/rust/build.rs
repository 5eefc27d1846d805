//! Short ways to build expressions and statements.

use super::{Binary, Block, Expr, Path, Pattern, Statement, Unary, Variable, free_variables};

/// One call in a chain of methods, such as `.codes(&UNITS)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Step {
    pub name: String,
    pub arguments: Vec<Expr>,
}

/// A condition, unless this is the last arm, and what is done if it holds.
pub(crate) type Arm = (Option<Expr>, Block);

pub(crate) fn step(name: &str, arguments: impl IntoIterator<Item = Expr>) -> Step {
    Step { name: name.to_owned(), arguments: arguments.into_iter().collect() }
}

pub(crate) fn var(name: &str) -> Expr {
    Variable::named(name).into()
}

pub(crate) fn text(value: &str) -> Expr {
    Expr::Text(value.to_owned())
}

/// A slice of string literals.
pub(crate) fn texts<S: AsRef<str>>(values: impl IntoIterator<Item = S>) -> Expr {
    Expr::Array(values.into_iter().map(|value| text(value.as_ref())).collect()).borrowed()
}

pub(crate) fn number(value: usize) -> Expr {
    Expr::Number(value)
}

pub(crate) fn some(value: Expr) -> Expr {
    Expr::from(Path::prelude("Some")).call([value])
}

pub(crate) fn none() -> Expr {
    Path::prelude("None").into()
}

/// The conditions joined by `&&`, unless there are none.
pub(crate) fn all(conditions: impl IntoIterator<Item = Expr>) -> Option<Expr> {
    conditions.into_iter().reduce(|first, next| first.binary(Binary::And, next))
}

/// A closure. Unused parameters become `_`, and one that only passes them on becomes the function.
pub(crate) fn closure(parameters: impl IntoIterator<Item = Variable>, body: Block) -> Expr {
    let parameters: Vec<_> = parameters.into_iter().collect();
    if let [
        Statement::Do(Expr::Call(function, arguments))
        | Statement::Value(Expr::Call(function, arguments)),
    ] = &body[..]
        && parameters.iter().cloned().map(Expr::from).eq(arguments.iter().cloned())
    {
        return (**function).clone();
    }
    let used = free_variables(&body);
    let pattern = |variable| {
        if used.contains(&variable) { Pattern::Variable(variable) } else { Pattern::Ignored }
    };
    Expr::Closure(parameters.into_iter().map(pattern).collect(), body)
}

/// `if … else if … else`, up to the first arm that has no condition.
pub(crate) fn branches(arms: impl IntoIterator<Item = Arm>) -> Block {
    let mut arms = arms.into_iter().collect::<Vec<_>>().into_iter();
    match arms.next() {
        None => Vec::new(),
        Some((None, body)) => body,
        Some((Some(condition), body)) => {
            let has_value = matches!(body.last(), Some(Statement::Value(_)));
            let choice = Expr::If(condition.into(), body, branches(arms));
            vec![if has_value { choice.value() } else { choice.statement() }]
        }
    }
}

impl From<Variable> for Expr {
    fn from(variable: Variable) -> Self {
        Self::Variable(variable)
    }
}

impl From<Path> for Expr {
    fn from(path: Path) -> Self {
        Self::Path(path)
    }
}

impl Expr {
    pub fn call(self, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Call(self.into(), arguments.into_iter().collect())
    }

    pub fn method(self, name: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Method(self.into(), step(name, arguments))
    }

    pub fn chain(self, steps: impl IntoIterator<Item = Step>) -> Self {
        steps.into_iter().fold(self, |receiver, step| Self::Method(receiver.into(), step))
    }

    pub fn field(self, name: &str) -> Self {
        Self::Field(self.into(), name.to_owned())
    }

    pub fn unary(self, operator: Unary) -> Self {
        Self::Unary(operator, self.into())
    }

    pub fn borrowed(self) -> Self {
        self.unary(Unary::Borrow)
    }

    pub fn borrowed_mut(self) -> Self {
        self.unary(Unary::BorrowMut)
    }

    pub fn negated_if(self, is_negated: bool) -> Self {
        if is_negated { self.unary(Unary::Not) } else { self }
    }

    pub fn binary(self, operator: Binary, other: Self) -> Self {
        Self::Binary(operator, self.into(), other.into())
    }

    /// `self?`
    pub fn tried(self) -> Self {
        Self::Try(self.into())
    }

    pub fn statement(self) -> Statement {
        Statement::Do(self)
    }

    pub fn value(self) -> Statement {
        Statement::Value(self)
    }

    /// `let name = self;`
    pub fn bound_to(self, name: &str) -> Statement {
        Statement::Let(Pattern::named(name), self)
    }

    /// The value within, if this is `Some(value)`.
    pub fn as_some(&self) -> Option<&Self> {
        match self {
            Self::Call(function, arguments) if **function == Path::prelude("Some").into() => {
                arguments.first()
            }
            _ => None,
        }
    }

    /// A block as one expression, without braces if it has only its value.
    pub fn of_block(block: Block) -> Self {
        match <[Statement; 1]>::try_from(block) {
            Ok([Statement::Value(value)]) => value,
            Ok(only) => Self::Block(only.into()),
            Err(block) => Self::Block(block),
        }
    }
}
