//! Turns the description of Rust code in `crate::rust` into tokens.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::code::{ident, number};
use crate::rust::{Binary, Expr, Function, FunctionId, Path, Pattern, Statement, Type, Unary};

impl ToTokens for Type {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Path(path) => path_tokens(path, quote!()),
            Self::Borrowed(inner) => quote!(&#inner),
            Self::BorrowedMut(inner) => quote!(&mut #inner),
            Self::Tuple(items) if items.len() == 1 => quote!((#(#items,)*)),
            Self::Tuple(items) => quote!((#(#items),*)),
            Self::Number(value) => number(*value),
        });
    }
}

/// In an expression, `::` stands before generic arguments. In a type, nothing does.
fn path_tokens(path: &Path, before_arguments: TokenStream) -> TokenStream {
    let (names, arguments) = (path.names.iter().map(|name| ident(name)), &path.arguments);
    let arguments = (!arguments.is_empty()).then(|| quote!(#before_arguments <#(#arguments),*>));
    quote!(#(#names)::* #arguments)
}

impl ToTokens for Path {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(path_tokens(self, quote!(::)));
    }
}

impl ToTokens for Pattern {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(match self {
            Self::Ignored => quote!(_),
            Self::Variable(variable) => ident(variable.name()).into_token_stream(),
            Self::Mutable(variable) => {
                let name = ident(variable.name());
                quote!(mut #name)
            }
            Self::Tuple(items) => quote!((#(#items),*)),
            Self::Array(items) => quote!([#(#items),*]),
            Self::Variant(path, inner) => quote!(#path(#inner)),
        });
    }
}

/// How tightly an expression holds together, from the least to the most.
#[derive(PartialEq, PartialOrd)]
enum Precedence {
    /// A closure, an `if`, and others that need brackets wherever they are an operand.
    Loose,
    Binary(u8),
    Prefix,
    Postfix,
}

fn precedence(expr: &Expr) -> Precedence {
    match expr {
        Expr::Closure(..) | Expr::If(..) | Expr::IfLet(..) | Expr::Block(_) | Expr::Return(_) => {
            Precedence::Loose
        }
        Expr::Binary(Binary::Or, ..) => Precedence::Binary(0),
        Expr::Binary(Binary::And, ..) => Precedence::Binary(1),
        Expr::Binary(Binary::Equal | Binary::NotEqual, ..) => Precedence::Binary(2),
        Expr::Binary(Binary::Add | Binary::Subtract, ..) => Precedence::Binary(3),
        Expr::Unary(..) => Precedence::Prefix,
        _ => Precedence::Postfix,
    }
}

/// Renders code, given how the file refers to each generated function.
#[derive(Clone, Copy)]
pub(super) struct Renderer<'a>(pub &'a dyn Fn(FunctionId) -> TokenStream);

impl Renderer<'_> {
    /// For code that calls no function of a mapper.
    pub const PLAIN: Renderer<'static> =
        Renderer(&|_| quote!(compile_error!("this function is unknown")));

    /// `receiver` is `self` for a method.
    pub fn function(
        self,
        name: &str,
        receiver: Option<TokenStream>,
        function: &Function,
    ) -> TokenStream {
        let parameters = function.parameters.iter().map(|(pattern, rust)| quote!(#pattern: #rust));
        let (name, parameters) = (ident(name), receiver.into_iter().chain(parameters));
        let (result, body) = (function.result.iter(), self.block(&function.body));
        quote!(fn #name(#(#parameters),*) #(-> #result)* #body)
    }

    fn block(self, statements: &[Statement]) -> TokenStream {
        let statements = statements.iter().map(|statement| match statement {
            Statement::Let(pattern, value) => {
                let value = self.expr(value);
                quote!(let #pattern = #value;)
            }
            Statement::LetOrReturn(pattern, value) => {
                let value = self.expr(value);
                quote!(let #pattern = #value else { return };)
            }
            Statement::Do(expr) if !has_block(expr) => {
                let expr = self.expr(expr);
                quote!(#expr;)
            }
            Statement::Do(expr) | Statement::Value(expr) => self.expr(expr),
        });
        quote!({ #(#statements)* })
    }

    /// The body of a closure or of a match arm. A single expression needs no braces.
    fn body(self, statements: &[Statement]) -> TokenStream {
        match statements {
            [Statement::Do(only) | Statement::Value(only)] if !has_block(only) => self.expr(only),
            _ => self.block(statements),
        }
    }

    fn list(self, items: &[Expr]) -> TokenStream {
        let items = items.iter().map(|item| self.expr(item));
        quote!(#(#items),*)
    }

    /// An operand, in brackets if it holds together less than `least`.
    fn operand(self, expr: &Expr, least: &Precedence) -> TokenStream {
        let tokens = self.expr(expr);
        if precedence(expr) < *least { quote!((#tokens)) } else { tokens }
    }

    pub fn expr(self, expr: &Expr) -> TokenStream {
        let receiver = |inner: &Expr| self.operand(inner, &Precedence::Postfix);
        match expr {
            Expr::Variable(variable) => ident(variable.name()).into_token_stream(),
            Expr::Path(path) => path.into_token_stream(),
            Expr::Function(id) => (self.0)(*id),
            Expr::Text(text) => quote!(#text),
            Expr::Number(value) => number(*value),
            Expr::Bool(value) => quote!(#value),
            Expr::Call(function, arguments) => {
                let (function, arguments) = (receiver(function), self.list(arguments));
                quote!(#function(#arguments))
            }
            Expr::Method(inner, step) => {
                let (inner, name, arguments) =
                    (receiver(inner), ident(&step.name), self.list(&step.arguments));
                quote!(#inner.#name(#arguments))
            }
            Expr::Field(inner, name) => {
                let (inner, name) = (
                    receiver(inner),
                    name.parse().map_or_else(|_| ident(name).into_token_stream(), number),
                );
                quote!(#inner.#name)
            }
            Expr::Try(inner) => {
                let inner = receiver(inner);
                quote!(#inner?)
            }
            Expr::Unary(operator, inner) => self.unary(*operator, inner),
            Expr::Binary(operator, left, right) => {
                self.binary(*operator, [left, right], &precedence(expr))
            }
            Expr::Array(items) => {
                let items = self.list(items);
                quote!([#items])
            }
            Expr::Tuple(items) => {
                let items = self.list(items);
                quote!((#items))
            }
            Expr::Struct(path, fields) => {
                let fields = fields.iter().map(|(name, value)| self.field(name, value));
                quote!(#path { #(#fields),* })
            }
            Expr::Closure(parameters, body) => {
                let body = self.body(body);
                quote!(|#(#parameters),*| #body)
            }
            Expr::If(condition, body, otherwise) => self.choice(condition, body, otherwise),
            Expr::IfLet(pattern, value, body) => {
                let (value, body) = (self.expr(value), self.block(body));
                quote!(if let #pattern = #value #body)
            }
            Expr::Match(value, arms) => {
                let (value, patterns) = (self.expr(value), arms.iter().map(|(pattern, _)| pattern));
                let bodies = arms.iter().map(|(_, body)| self.body(body));
                quote!(match #value { #(#patterns => #bodies,)* })
            }
            Expr::Block(body) => self.block(body),
            Expr::Return(value) => {
                let value = value.as_ref().map(|value| self.expr(value));
                quote!(return #value)
            }
        }
    }

    fn unary(self, operator: Unary, inner: &Expr) -> TokenStream {
        let inner = self.operand(inner, &Precedence::Prefix);
        match operator {
            Unary::Borrow => quote!(&#inner),
            Unary::BorrowMut => quote!(&mut #inner),
            Unary::Deref => quote!(*#inner),
            Unary::Not => quote!(!#inner),
            Unary::Negate => quote!(-#inner),
        }
    }

    fn binary(
        self,
        operator: Binary,
        operands: [&Expr; 2],
        precedence: &Precedence,
    ) -> TokenStream {
        // `a - (b + c)` needs its brackets, and `a && (b && c)` does not.
        let right = if operator == Binary::Subtract { &Precedence::Prefix } else { precedence };
        let (left, right) =
            (self.operand(operands[0], precedence), self.operand(operands[1], right));
        match operator {
            Binary::Or => quote!(#left || #right),
            Binary::And => quote!(#left && #right),
            Binary::Equal => quote!(#left == #right),
            Binary::NotEqual => quote!(#left != #right),
            Binary::Add => quote!(#left + #right),
            Binary::Subtract => quote!(#left - #right),
        }
    }

    /// A field of a struct's literal, by its name alone if its value is the variable of that name.
    fn field(self, name: &str, value: &Expr) -> TokenStream {
        let is_shorthand = matches!(value, Expr::Variable(variable) if variable.name() == name);
        let (name, value) = (ident(name), self.expr(value));
        if is_shorthand { value } else { quote!(#name: #value) }
    }

    fn choice(self, condition: &Expr, body: &[Statement], otherwise: &[Statement]) -> TokenStream {
        let (condition, body) = (self.expr(condition), self.block(body));
        let otherwise = match otherwise {
            [] => None,
            [
                Statement::Do(next @ (Expr::If(..) | Expr::IfLet(..)))
                | Statement::Value(next @ Expr::If(..)),
            ] => Some(self.expr(next)),
            statements => Some(self.block(statements)),
        };
        let otherwise = otherwise.iter();
        quote!(if #condition #body #(else #otherwise)*)
    }
}

/// Whether an expression ends in a block, and so needs no semicolon as a statement.
fn has_block(expr: &Expr) -> bool {
    matches!(expr, Expr::If(..) | Expr::IfLet(..) | Expr::Match(..) | Expr::Block(_))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rust::{Variable, branches, closure, var};

    fn assert_renders(expr: &Expr, expected: &TokenStream) {
        assert_eq!(Renderer::PLAIN.expr(expr).to_string(), expected.to_string());
    }

    #[test]
    fn operands_get_the_brackets_that_they_need_and_no_others() {
        let [a, b, c] = ["a", "b", "c"].map(var);
        let either = a.clone().binary(Binary::Or, b.clone());
        assert_renders(&either.clone().binary(Binary::And, c.clone()), &quote!((a || b) && c));
        assert_renders(&either.negated_if(true), &quote!(!(a || b)));
        let sum = b.clone().binary(Binary::Add, c.clone());
        assert_renders(&a.clone().binary(Binary::Subtract, sum.clone()), &quote!(a - (b + c)));
        assert_renders(&sum.binary(Binary::Subtract, a.clone()), &quote!(b + c - a));
        assert_renders(&a.clone().unary(Unary::Deref).method("m", []), &quote!((*a).m()));
        let choice =
            Expr::of_block(branches([(Some(a), vec![b.value()]), (None, vec![c.value()])]));
        assert_renders(&choice.tried(), &quote!((if a { b } else { c })?));
    }

    #[test]
    fn a_closure_names_only_what_it_uses() {
        let parameters = || ["w", "line"].map(Variable::named);
        assert_renders(
            &closure(parameters(), vec![var("f").call([var("w")]).value()]),
            &quote!(|w, _| f(w)),
        );
        assert_renders(
            &closure(parameters(), vec![var("f").call([var("w"), var("line")]).value()]),
            &quote!(f),
        );
    }
}
