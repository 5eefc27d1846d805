//! `termwise.lock`: the Rust names that `regen` has given, so that a later run gives them again.
//!
//! This module is the file's content and its text. `schema::names` matches it with today's shapes.

mod text;

use std::collections::BTreeMap;

use crate::toml_file::Version;

/// The file's path from the project's root.
pub(crate) const FILE: &str = "termwise.lock";

/// The names of each format, by its folder's name.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Lock(pub BTreeMap<String, Names>);

/// The names of one format.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Names {
    /// The overlay's version, whose rules made these names.
    pub version: Version,
    pub types: BTreeMap<String, NamedType>,
    /// For each code table in use, the variant for each of the format's words.
    pub words: BTreeMap<String, BTreeMap<String, String>>,
}

/// What a type's name stands for.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct NamedType {
    /// `struct`, `enum`, `union`, `newtype` or `alias`.
    pub kind: String,
    /// The name of the specification's schema that it is for.
    pub definition: Option<String>,
    /// For an alias of another generated type, that type's name.
    pub same_as: Option<String>,
    /// What a newtype or a union of scalars takes, such as `string, maxLength 8`.
    pub takes: Option<String>,
    /// Whether the overlay gives the name. Such a name goes when its entry there goes.
    pub is_pinned: bool,
    /// Its fields and values as `.name`, its variants as `<Name>`, and `others` and `inner`.
    pub parts: BTreeMap<String, Part>,
}

/// A field, a value of an enum, or a variant of a union.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Part {
    /// Its Rust name, if it has one.
    pub rust: String,
    /// Its Rust type, such as `Option<Vec<Line>>`. An enum's value has none.
    pub rust_type: String,
    /// What tells a variant from the others, as a schema gives it no name. The first is its JSON type.
    pub marks: Vec<String>,
}

/// The key of a field or of an enum's value among a type's parts.
pub(crate) fn key(name: &str) -> String {
    format!(".{name}")
}

impl Part {
    pub fn is_boxed(&self) -> bool {
        self.rust_type.trim_start_matches("Option<").starts_with("Box<")
    }
}

impl Names {
    /// The generated types within a part, by the names under which it holds them.
    pub fn held_by<'a>(&self, part: &'a Part) -> Vec<&'a str> {
        let words = part.rust_type.split(['<', '>', '(', ')', ',', ' ']);
        words.filter(|word| self.types.contains_key(*word)).collect()
    }

    /// The field for a member of the struct with this name or alias.
    pub fn field(&self, owner: &str, member: &str) -> Option<&Part> {
        self.resolve(owner)?.1.parts.get(&key(member))
    }

    /// The type with this name or alias, and its own name.
    pub fn resolve(&self, name: &str) -> Option<(&str, &NamedType)> {
        let target = self.types.get(name)?.same_as.as_deref().unwrap_or(name);
        self.types.get_key_value(target).map(|(name, found)| (name.as_str(), found))
    }
}

impl Lock {
    /// Adds what only `other` knows.
    fn add(&mut self, other: Self) {
        for (format, names) in other.0 {
            let known = self.0.entry(format).or_insert_with(|| names.clone());
            for (table, theirs) in names.words {
                let ours = known.words.entry(table).or_default();
                *ours = theirs.into_iter().chain(ours.clone()).collect();
            }
            for (name, theirs) in names.types {
                let ours = known.types.entry(name).or_insert_with(|| theirs.clone());
                for (key, part) in theirs.parts {
                    ours.parts.entry(key).or_insert(part);
                }
            }
        }
    }
}
