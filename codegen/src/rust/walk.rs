//! Finds what a piece of code refers to: its paths, its functions and its free variables.

use std::collections::BTreeSet;

use super::{Expr, Function, FunctionId, Path, Pattern, Statement, Type, Unary, Variable};

/// Something that code refers to.
pub(crate) enum Part<'a> {
    Path(&'a Path),
    Function(FunctionId),
    /// A variable that the code does not bind itself.
    Variable(&'a Variable),
    /// As `Variable`, where it is borrowed with `&mut`.
    Mutated(&'a Variable),
}

struct Walk<'a> {
    bound: Vec<&'a Variable>,
    parts: Vec<Part<'a>>,
}

/// The variables that a block uses and does not bind.
pub(crate) fn free_variables(block: &[Statement]) -> BTreeSet<Variable> {
    let variable = |part| match part {
        Part::Variable(variable) | Part::Mutated(variable) => Some(Variable::clone(variable)),
        Part::Path(_) | Part::Function(_) => None,
    };
    Part::of_block(block).into_iter().filter_map(variable).collect()
}

impl<'a> Part<'a> {
    pub fn of_block(block: &'a [Statement]) -> Vec<Self> {
        let mut walk = Walk { bound: Vec::new(), parts: Vec::new() };
        walk.block([], block);
        walk.parts
    }

    pub fn of_expr(expr: &'a Expr) -> Vec<Self> {
        let mut walk = Walk { bound: Vec::new(), parts: Vec::new() };
        walk.expr(expr);
        walk.parts
    }

    pub fn of_function(function: &'a Function) -> Vec<Self> {
        let types = function.parameters.iter().map(|(_, rust)| rust).chain(&function.result);
        types.flat_map(Type::paths).map(Self::Path).chain(Self::of_block(&function.body)).collect()
    }
}

impl<'a> Walk<'a> {
    fn path(&mut self, path: &'a Path) {
        self.parts.push(Part::Path(path));
        self.parts.extend(path.arguments.iter().flat_map(Type::paths).map(Part::Path));
    }

    fn bind(&mut self, pattern: &'a Pattern) {
        match pattern {
            Pattern::Ignored => {}
            Pattern::Variable(variable) | Pattern::Mutable(variable) => self.bound.push(variable),
            Pattern::Tuple(items) | Pattern::Array(items) => {
                items.iter().for_each(|item| self.bind(item))
            }
            Pattern::Variant(path, inner) => {
                self.path(path);
                self.bind(inner);
            }
        }
    }

    /// Walks a block within which `patterns` are bound.
    fn block(&mut self, patterns: impl IntoIterator<Item = &'a Pattern>, block: &'a [Statement]) {
        let outer = self.bound.len();
        patterns.into_iter().for_each(|pattern| self.bind(pattern));
        for statement in block {
            match statement {
                Statement::Let(pattern, value) | Statement::LetOrReturn(pattern, value) => {
                    self.expr(value);
                    self.bind(pattern);
                }
                Statement::Do(expr) | Statement::Value(expr) => self.expr(expr),
            }
        }
        self.bound.truncate(outer);
    }

    fn each(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn expr(&mut self, expr: &'a Expr) {
        match expr {
            Expr::Variable(variable) if self.bound.contains(&variable) => {}
            Expr::Variable(variable) => self.parts.push(Part::Variable(variable)),
            Expr::Path(path) => self.path(path),
            Expr::Function(id) => self.parts.push(Part::Function(*id)),
            Expr::Text(_) | Expr::Number(_) | Expr::Bool(_) => {}
            Expr::Call(first, arguments) => self.each([&**first].into_iter().chain(arguments)),
            Expr::Method(first, step) => self.each([&**first].into_iter().chain(&step.arguments)),
            Expr::Unary(operator, inner) => match (operator, &**inner) {
                (Unary::BorrowMut, Expr::Variable(variable)) if !self.bound.contains(&variable) => {
                    self.parts.push(Part::Mutated(variable));
                }
                _ => self.expr(inner),
            },
            Expr::Field(inner, _) | Expr::Try(inner) => self.expr(inner),
            Expr::Binary(_, left, right) => self.each([&**left, &**right]),
            Expr::Array(items) | Expr::Tuple(items) => self.each(items),
            Expr::Struct(path, fields) => {
                self.path(path);
                self.each(fields.iter().map(|(_, value)| value));
            }
            Expr::Closure(patterns, body) => self.block(patterns, body),
            Expr::If(condition, body, otherwise) => {
                self.expr(condition);
                self.block([], body);
                self.block([], otherwise);
            }
            Expr::IfLet(pattern, value, body) => {
                self.expr(value);
                self.block([pattern], body);
            }
            Expr::Match(value, arms) => {
                self.expr(value);
                arms.iter().for_each(|(pattern, body)| self.block([pattern], body));
            }
            Expr::Block(body) => self.block([], body),
            Expr::Return(value) => self.each(value.as_deref()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rust::{closure, var};

    #[test]
    fn a_variable_is_free_until_it_is_bound_and_again_after_its_block() {
        let inner =
            closure([Variable::named("item")], vec![var("item").method("add", [var("a")]).value()]);
        let block = [
            var("b").bound_to("b"),
            var("b").method("map", [inner]).bound_to("c"),
            var("c").value(),
        ];
        assert_eq!(free_variables(&block), ["a", "b"].map(Variable::named).into());
        assert!(
            free_variables(&[block[1].clone(), var("item").value()])
                .contains(&Variable::named("item"))
        );
    }
}
