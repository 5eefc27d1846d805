//! Atoms: the keywords of one schema object, with the same meaning whatever its draft.

use termwise_runtime::{Json, strict::check};

use super::shape::Check;
use crate::diagnostic::Diagnostic;

pub(super) type AtomId = usize;

/// A set of JSON types.
pub(super) type Kinds = u8;
pub(super) const NULL: Kinds = 1;
pub(super) const BOOL: Kinds = 2;
pub(super) const INTEGER: Kinds = 4;
pub(super) const FRACTION: Kinds = 8;
pub(super) const NUMBER: Kinds = INTEGER | FRACTION;
pub(super) const STRING: Kinds = 16;
pub(super) const ARRAY: Kinds = 32;
pub(super) const OBJECT: Kinds = 64;
pub(super) const ALL: Kinds = 127;

pub(super) fn kind_of(value: &Json) -> Kinds {
    match value {
        Json::Null => NULL,
        Json::Bool(_) => BOOL,
        Json::Number(number) if check::is_whole(number) => INTEGER,
        Json::Number(_) => FRACTION,
        Json::String(_) => STRING,
        Json::Array(_) => ARRAY,
        Json::Object(_) => OBJECT,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Draft {
    Four,
    Six,
    Seven,
    Nineteen,
    Twenty,
}

impl Draft {
    pub fn of(uri: &str) -> Option<Self> {
        let path =
            uri.strip_prefix("https://").or(uri.strip_prefix("http://"))?.trim_end_matches('#');
        match path.strip_prefix("json-schema.org/")? {
            "draft-04/schema" => Some(Self::Four),
            "draft-06/schema" => Some(Self::Six),
            "draft-07/schema" => Some(Self::Seven),
            "draft/2019-09/schema" => Some(Self::Nineteen),
            "draft/2020-12/schema" | "schema" => Some(Self::Twenty),
            _ => None,
        }
    }
}

/// What an atom demands by itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Demands {
    pub is_false: bool,
    pub types: Option<Kinds>,
    pub plain_integer: bool,
    /// The values of `enum` and of `const`.
    pub values: Vec<Vec<Json>>,
    /// Each check, with the types that it applies to.
    pub checks: Vec<(Kinds, Check)>,
    pub properties: Vec<(String, AtomId)>,
    pub required: Vec<String>,
    pub additional: Option<AtomId>,
    pub items: Option<AtomId>,
    /// Each `anyOf` and `oneOf`: whether it is exclusive, and its alternatives.
    pub choices: Vec<(bool, Vec<AtomId>)>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Atom {
    pub file: String,
    pub pointer: String,
    pub demands: Demands,
    /// `allOf`, and the target of `$ref`.
    pub all_of: Vec<AtomId>,
    /// The types that its keywords are about, and those among them that `properties` or `items` is.
    pub hints: (Kinds, Kinds),
    pub description: Option<String>,
}

impl Atom {
    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at_pointer(&self.file, &self.pointer, message)
    }

    /// The atom's name, if it is a definition.
    pub fn definition(&self) -> Option<String> {
        let steps: Vec<_> = termwise_runtime::strict::pointer::steps(&self.pointer).collect();
        match &steps[..] {
            [section, name] if section == "$defs" || section == "definitions" => Some(name.clone()),
            _ => None,
        }
    }
}
