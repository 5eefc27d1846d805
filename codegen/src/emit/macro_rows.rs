//! Prints a call of one of the runtime's macros with one row on each line.
//!
//! prettyplease cannot know a macro's syntax, and would run the rows together. This is the only
//! layout that the generator does itself.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// The words of the macros that a type follows, so that a tuple after them is no list of arguments.
const BEFORE_A_TYPE: [&str; 3] = ["required", "optional", "repeated"];

/// `name!(head { rows } tail);`
#[derive(Default)]
pub(super) struct MacroCall {
    pub name: TokenStream,
    /// A doc comment, which the macro puts on the item that it makes.
    pub doc: Option<String>,
    pub head: TokenStream,
    /// Each has its own comma or semicolon.
    pub rows: Vec<TokenStream>,
    pub tail: TokenStream,
}

impl MacroCall {
    pub fn print(self) -> String {
        let [name, head, tail] = [self.name, self.head, self.tail].map(line);
        let rows: String =
            self.rows.into_iter().map(|row| format!("    {}\n", line(row))).collect();
        let doc = self.doc.map(|doc| format!("\n/// {doc}\n")).unwrap_or_default();
        match (head.as_str(), tail.as_str()) {
            ("", _) => format!("{name}! {{\n{rows}}}\n"),
            (_, "") => format!("{name}!({doc}{head} {{\n{rows}}});\n"),
            _ => format!("{name}!({doc}{head} {{\n{rows}}} {tail});\n"),
        }
    }
}

/// Tokens on one line, spaced as rustfmt would space them.
pub(super) fn line(tokens: TokenStream) -> String {
    let (mut text, mut takes_space, mut is_callable) = (String::new(), false, false);
    for token in tokens {
        let (piece, wants_space) = match &token {
            TokenTree::Group(group) => match (group.delimiter(), line(group.stream())) {
                (Delimiter::Parenthesis, inner) => (format!("({inner})"), !is_callable),
                (Delimiter::Bracket, inner) => (format!("[{inner}]"), true),
                (Delimiter::Brace, inner) => (format!("{{ {inner} }}"), true),
                (Delimiter::None, inner) => (inner, true),
            },
            TokenTree::Punct(punct) => (punct.to_string(), !",;:<>!".contains(punct.as_char())),
            word => (word.to_string(), true),
        };
        text += if takes_space && wants_space { " " } else { "" };
        text += &piece;
        let is_joint =
            matches!(&token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint);
        takes_space =
            !is_joint && !["::", "..", "<", "!", "#"].iter().any(|end| text.ends_with(end));
        is_callable =
            matches!(token, TokenTree::Ident(_)) && !BEFORE_A_TYPE.contains(&piece.as_str());
    }
    text
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use super::*;

    #[test]
    fn a_row_reads_as_rust_does() {
        let row = line(quote!("a<b" => a: optional (List<Vec<x::Y>, 2>, ()) = "1", ..extra: Json;));
        assert_eq!(row, r#""a<b" => a: optional (List<Vec<x::Y>, 2>, ()) = "1", ..extra: Json;"#);
        assert_eq!(line(quote!(checked!(text Code(String));)), "checked!(text Code(String));");
    }
}
