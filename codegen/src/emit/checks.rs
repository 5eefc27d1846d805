//! The code and the doc comment for a type's constraints.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::quote;
use termwise_runtime::Json;

use super::code::{SourceFile, ident, number, plain};
use crate::{diagnostic::is_hidden, schema::shape::Check};

/// `place`, and then a list of the constraints.
pub(super) fn described(place: &str, checks: &[Check]) -> String {
    let list: String =
        checks.iter().map(|check| format!("\n- {}", plain(&check.to_string()))).collect();
    if checks.is_empty() { place.to_owned() } else { format!("{place} It is checked for:\n{list}") }
}

/// The body of a function that runs `checks` on `value`, and conditions on `whole`.
pub(super) fn body(
    checks: &[Check],
    value: &TokenStream,
    whole: &TokenStream,
    source: &mut SourceFile,
) -> TokenStream {
    source.import("termwise_runtime", "Violation");
    // A pattern or a condition is compiled once, in a static. Where there are several, each gets a block.
    let is_static = |check: &&Check| matches!(check, Check::Pattern(_) | Check::Condition(_));
    let has_several = checks.iter().filter(is_static).count() > 1;
    let (mut statics, mut calls) = (Vec::new(), Vec::new());
    let mut with_static = |item: TokenStream, call: TokenStream| {
        if has_several {
            return quote!({ #item #call? ; });
        }
        statics.push(item);
        call
    };
    for check in checks {
        let module = if matches!(check, Check::Pattern(_)) {
            ("termwise_runtime::strict::check", "Pattern")
        } else {
            ("termwise_runtime::strict", "check")
        };
        source.import(module.0, module.1);
        calls.push(match check {
            Check::Count(keyword, count) => {
                let (function, count) = (ident(&keyword.to_snake_case()), number(*count));
                quote!(check::#function(#value, #count))
            }
            Check::Limit(keyword, limit) => {
                let function = ident(&keyword.to_snake_case());
                quote!(check::#function(*#value, #limit))
            }
            Check::Format(format) => {
                let name = format.keyword;
                quote!(check::format_named(#name, #value))
            }
            Check::Pattern(pattern) => with_static(
                quote!(static PATTERN: Pattern = Pattern::new(#pattern);),
                quote!(PATTERN.check(#value)),
            ),
            Check::Condition(schema) => {
                let schema = raw_json(schema.json());
                let item =
                    quote!(static CONDITION: check::Condition = check::Condition::new(#schema););
                with_static(item, quote!(CONDITION.check(#whole)))
            }
            Check::Unique => quote!(check::unique_items(#value)),
            Check::Among(values) => quote!(check::among(#value, &[#(#values),*])),
            Check::Dependent(name, needed) => {
                quote!(check::dependent_required(#value, #name, #needed))
            }
            Check::Required { exclusive, sets } => {
                let function = ident(if *exclusive { "one_required" } else { "any_required" });
                quote!(check::#function(#value, &[#(&[#(#sets),*]),*]))
            }
        });
    }
    let last = calls.pop_if(|_| !has_several).unwrap_or(quote!(Ok(())));
    let statement = |(check, call): (&Check, TokenStream)| {
        if has_several && is_static(&check) { call } else { quote!(#call?;) }
    };
    let statements = checks.iter().zip(calls).map(statement);
    quote!(#(#statics)* #(#statements)* #last)
}

/// JSON as a raw string, on as many lines as it needs to be read.
fn raw_json(json: &Json) -> TokenStream {
    let text = wrapped(json, 3);
    let escape = |c: char| {
        if is_hidden(c) && c != '\n' { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() }
    };
    let text: String = text.chars().map(escape).collect();
    let hashes =
        (1..).map(|count| "#".repeat(count)).find(|hashes| !text.contains(&format!("\"{hashes}")));
    // proc-macro2 has no constructor for a raw string.
    let raw = format!("r{0}\"{text}\"{0}", hashes.unwrap_or_default()).parse();
    let literal = raw.unwrap_or_else(|_| proc_macro2::Literal::string(&text));
    quote!(#literal)
}

fn wrapped(value: &Json, depth: usize) -> String {
    let (line, indent) = (value.to_string(), "    ".repeat(depth));
    let (open, rows, close): (_, Vec<_>, _) = match value {
        Json::Object(members) if line.len() > 72 => {
            let row = |(name, inner): &(String, Json)| {
                format!("{}: {}", Json::from(name.clone()), wrapped(inner, depth + 1))
            };
            ('{', members.iter().map(row).collect(), '}')
        }
        Json::Array(items) if line.len() > 72 => {
            ('[', items.iter().map(|item| wrapped(item, depth + 1)).collect(), ']')
        }
        _ => return line,
    };
    format!("{open}\n{indent}    {}\n{indent}{close}", rows.join(&format!(",\n{indent}    ")))
}
