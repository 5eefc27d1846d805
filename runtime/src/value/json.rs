//! Defines `Json`, any JSON value. It keeps the digits of numbers and the order of members.

use std::{collections::HashSet, fmt, hash, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{
    Decimal, Integer, MAX_DEPTH, Number, Violation,
    strict::{pointer, raw},
};

/// Any JSON value. Unlike `serde_json::Value`, it keeps every digit and refuses duplicate names.
///
/// Equality is JSON Schema's: numbers by value, and members in any order.
#[derive(Clone, Debug)]
pub enum Json {
    /// `null`.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number.
    Number(Number),
    /// A string.
    String(String),
    /// An array.
    Array(Vec<Json>),
    /// An object's members, in the order of its document.
    Object(Vec<(String, Json)>),
}

impl Json {
    /// The member called `name`, if this is an object that has one.
    pub fn get(&self, name: &str) -> Option<&Self> {
        match self {
            Self::Object(members) => members.iter().find(|(n, _)| n == name).map(|(_, v)| v),
            _ => None,
        }
    }

    /// The text, if this is a string.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::String(text) => Some(text),
            _ => None,
        }
    }

    /// Serializes `value`, and returns the result as `Json`.
    pub(crate) fn of(value: &impl Serialize) -> Result<Self, Violation> {
        Self::from_raw(&serde_json::to_string(value).map_err(raw::cause)?)
    }

    /// Builds the value of well-formed JSON text that has no space around it.
    pub(crate) fn from_raw(text: &str) -> Result<Self, Violation> {
        Self::nested(text, &mut Vec::new())
    }

    fn nested(text: &str, path: &mut Vec<String>) -> Result<Self, Violation> {
        let refuse = |path: &[String], cause: &str| {
            let at: String = path.iter().map(|step| pointer::child("", step)).collect();
            Err(Violation::new(format!("{cause} at {}", crate::error::excerpt(&at))))
        };
        if path.len() >= MAX_DEPTH {
            return refuse(path, &format!("nesting is past the limit of {MAX_DEPTH} levels"));
        }
        Ok(match text.as_bytes().first() {
            Some(b'{') => {
                let (mut members, mut seen) = (Vec::new(), HashSet::new());
                for member in raw::members(text)? {
                    path.push(member.name.to_string());
                    if !seen.insert(member.name) {
                        return refuse(path, "duplicate member");
                    }
                    let value = Self::nested(member.value, path)?;
                    members.extend(path.pop().map(|name| (name, value)));
                }
                Self::Object(members)
            }
            Some(b'[') => {
                let mut items = Vec::new();
                for item in raw::items(text)? {
                    path.push(items.len().to_string());
                    items.push(Self::nested(item, path)?);
                    path.pop();
                }
                Self::Array(items)
            }
            Some(b'"') => Self::String(serde_json::from_str(text).map_err(raw::cause)?),
            Some(b't' | b'f') => Self::Bool(text == "true"),
            Some(b'n') => Self::Null,
            _ => Self::Number(Number::new(text)),
        })
    }

    /// Calls `visit` with the pointer and value of each scalar within, nulls included.
    pub(crate) fn into_leaves(self, at: String, visit: &mut dyn FnMut(String, Self)) {
        match self {
            Self::Array(items) => {
                for (index, item) in items.into_iter().enumerate() {
                    item.into_leaves(format!("{at}/{index}"), visit);
                }
            }
            Self::Object(members) => {
                for (name, value) in members {
                    value.into_leaves(pointer::child(&at, &name), visit);
                }
            }
            scalar => visit(at, scalar),
        }
    }

    /// Text that two values share exactly when they are equal.
    pub(crate) fn canonical(&self) -> String {
        match self {
            Self::Number(number) => number.canonical(),
            Self::Array(items) => {
                let items: Vec<_> = items.iter().map(Self::canonical).collect();
                format!("[{}]", items.join(","))
            }
            Self::Object(members) => {
                let member = |(name, value): &(_, Self)| format!("{name:?}:{}", value.canonical());
                let mut members: Vec<_> = members.iter().map(member).collect();
                members.sort();
                format!("{{{}}}", members.join(","))
            }
            scalar => scalar.to_string(),
        }
    }
}

impl PartialEq for Json {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::String(text), Self::String(other)) => text == other,
            _ => self.canonical() == other.canonical(),
        }
    }
}

impl Eq for Json {}

impl hash::Hash for Json {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        hash::Hash::hash(&self.canonical(), state);
    }
}

impl FromStr for Json {
    type Err = Violation;

    /// Reads JSON text. `From<&str>` makes a string instead.
    fn from_str(text: &str) -> Result<Self, Violation> {
        serde_json::from_str(text).map_err(|error| Violation::new(error.to_string()))
    }
}

impl fmt::Display for Json {
    /// Writes compact JSON.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&serde_json::to_string(self).map_err(|_| fmt::Error)?)
    }
}

impl From<String> for Json {
    fn from(text: String) -> Self {
        Self::String(text)
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::String(text.to_owned())
    }
}

impl From<crate::Date> for Json {
    fn from(date: crate::Date) -> Self {
        date.to_string().into()
    }
}

impl From<bool> for Json {
    fn from(value: bool) -> Self {
        Self::Bool(value)
    }
}

impl From<Decimal> for Json {
    fn from(value: Decimal) -> Self {
        Self::Number(value.into())
    }
}

impl<const PLAIN: bool> From<Integer<PLAIN>> for Json {
    fn from(value: Integer<PLAIN>) -> Self {
        Decimal::from(value).into()
    }
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(value) => serializer.serialize_bool(*value),
            Self::Number(number) => raw::write_number(serializer, number.as_str(), false),
            Self::String(text) => serializer.serialize_str(text),
            Self::Array(items) => items.serialize(serializer),
            Self::Object(members) => serializer.collect_map(members.iter().map(|(n, v)| (n, v))),
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        raw::read(deserializer, Self::from_raw)
    }
}
