//! The code and the doc comment for a type's constraints.

use heck::ToSnakeCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::code::{Source, ident, number, plain};
use crate::schema::shape::Check;

/// `place`, and then a list of the constraints.
pub(super) fn described(place: &str, checks: &[Check]) -> String {
    let list: String =
        checks.iter().map(|check| format!("\n- {}", plain(&check.to_string()))).collect();
    if checks.is_empty() { place.to_owned() } else { format!("{place} It is checked for:\n{list}") }
}

/// The body of a function that runs `checks` on `value`.
pub(super) fn body(checks: &[Check], value: &TokenStream, source: &mut Source) -> TokenStream {
    source.import("termwise_runtime", "Violation");
    let (mut statics, mut calls) = (Vec::new(), Vec::new());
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
                source.import("termwise_runtime", format.rust);
                let rust = ident(format.rust);
                quote!(check::format::<#rust>(#value))
            }
            Check::Pattern(pattern) => {
                let name = if statics.is_empty() {
                    ident("PATTERN")
                } else {
                    format_ident!("PATTERN_{}", statics.len() + 1)
                };
                statics.push(quote!(static #name: Pattern = Pattern::new(#pattern);));
                quote!(#name.check(#value))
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
    let last = calls.pop().unwrap_or(quote!(Ok(())));
    quote!(#(#statics)* #(#calls?;)* #last)
}
