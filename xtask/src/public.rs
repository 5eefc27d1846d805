//! Parses generated code, and lists its public types. It shares no code with `diff`, so it can
//! verify what `diff` reports about Rust compatibility.

use std::collections::BTreeMap;

use quote::ToTokens;
use syn::{Item, Visibility};

/// The structs, enums and aliases of one generated file.
#[derive(Debug, Default)]
pub struct Types {
    /// Each alias and its type.
    aliases: BTreeMap<String, String>,
    /// For each struct or enum, the type of each field or variant, as words with spaces between.
    members: BTreeMap<String, BTreeMap<String, String>>,
}

fn words(tokens: &impl ToTokens) -> String {
    tokens.to_token_stream().to_string().replace('(', " ( ").replace(')', " ) ").replace(',', " , ")
}

impl Types {
    /// Reads a generated file.
    pub fn parse(text: &str) -> Result<Self, syn::Error> {
        let mut types = Self::default();
        for item in syn::parse_file(text)?.items {
            match item {
                Item::Type(alias) => {
                    _ = types.aliases.insert(alias.ident.to_string(), words(&alias.ty))
                }
                Item::Struct(item) if matches!(item.vis, Visibility::Public(_)) => {
                    let field = |field: &syn::Field| {
                        (
                            field.ident.as_ref().map_or("0".to_owned(), ToString::to_string),
                            words(&field.ty),
                        )
                    };
                    types
                        .members
                        .insert(item.ident.to_string(), item.fields.iter().map(field).collect());
                }
                Item::Enum(item) => {
                    let variant = |variant: &syn::Variant| {
                        (variant.ident.to_string(), words(&variant.fields))
                    };
                    types.members.insert(
                        item.ident.to_string(),
                        item.variants.iter().map(variant).collect(),
                    );
                }
                _ => {}
            }
        }
        Ok(types)
    }

    /// A type with each alias replaced by what it stands for.
    fn resolved(&self, rust: &str) -> String {
        let word = |word: &str| {
            self.aliases.get(word).map_or(word.to_owned(), |aliased| self.resolved(aliased))
        };
        let words =
            rust.split_whitespace().filter(|word| !["termwise_runtime", "::"].contains(word));
        words.map(word).collect::<Vec<_>>().join(" ")
    }

    /// A line for each type, field or variant of these types that `later` lacks, or has with another type.
    pub fn lost_in(&self, later: &Self) -> Vec<String> {
        let mut lost = Vec::new();
        for name in self.members.keys().chain(self.aliases.keys()) {
            if !later.members.contains_key(name) && !later.aliases.contains_key(name) {
                lost.push(format!("{name} is gone"));
                continue;
            }
            let now = later.members.get(&later.resolved(name));
            for (member, was) in self.members.get(&self.resolved(name)).into_iter().flatten() {
                match now.and_then(|now| now.get(member)) {
                    None => lost.push(format!("{name}::{member} is gone")),
                    Some(is) if later.resolved(was) != later.resolved(is) => {
                        let [was, is] = [was, is].map(|rust_type| rust_type.replace(' ', ""));
                        lost.push(format!("{name}::{member} was {was}, and is {is}"));
                    }
                    Some(_) => {}
                }
            }
        }
        lost
    }
}
