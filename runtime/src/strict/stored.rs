//! Helps to implement serde for results that a program may store, such as reports and findings.
//!
//! A stored result is an object whose members have the names of its public fields. Reading passes
//! over other members, so that it takes what a later release or the command line has added.

use std::{
    collections::BTreeSet,
    sync::{Mutex, PoisonError},
};

use serde::{Deserialize, Deserializer, de};

use super::raw;
use crate::{Json, Violation};

/// The members of a stored result.
#[derive(Debug)]
pub struct Members(Json);

/// Deserializes an object, and gives its members to `make`.
pub fn read<'de, T, D: Deserializer<'de>>(
    input: D,
    make: impl FnOnce(&Members) -> Result<T, Violation>,
) -> Result<T, D::Error> {
    match Json::deserialize(input)? {
        object @ Json::Object(_) => make(&Members(object)).map_err(de::Error::custom),
        _ => Err(de::Error::custom("expected an object")),
    }
}

impl Members {
    /// A member's value. An absent one is read as null, which some formats cannot write.
    pub fn get<T: de::DeserializeOwned>(&self, name: &str) -> Result<T, Violation> {
        let Some(value) = self.0.get(name) else {
            let missing = |_| Violation::new(format!("missing member `{name}`"));
            return serde_json::from_str("null").map_err(missing);
        };
        serde_json::from_str(&value.to_string()).map_err(|error| raw::cause(error).within(name))
    }

    /// The member `term`, which is null or a term's id.
    pub fn term(&self) -> Result<Option<&'static str>, Violation> {
        self.get::<Option<String>>("term")?.as_deref().map(term_id).transpose()
    }
}

/// A term's id as the `&'static str` that results hold. Each id is allocated once and never freed.
/// That is bounded, as only the ids that a model can have are taken.
pub fn term_id(text: &str) -> Result<&'static str, Violation> {
    static IDS: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());

    let is_id = text.split_once('-').is_some_and(|(kind, digits)| {
        ["BT", "BG", "XT", "XG"].contains(&kind)
            && digits.parse::<u16>().is_ok_and(|number| number.to_string() == digits)
    });
    if !is_id {
        return Err(Violation::expected("the id of a term, such as BT-1", text));
    }
    let mut ids = IDS.lock().unwrap_or_else(PoisonError::into_inner);
    let id: &'static str = ids.get(text).copied().unwrap_or_else(|| &*text.to_owned().leak());
    ids.insert(id);
    Ok(id)
}

/// Implements `Display`, `FromStr` and serde for an enum of words. A row is `"word" => Variant`.
#[doc(hidden)]
#[macro_export]
macro_rules! stored_words {
    ($name:ident { $($word:literal => $variant:ident,)+ }) => {
        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(match self {
                    $(Self::$variant => $word,)+
                })
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::Violation;

            fn from_str(text: &str) -> Result<Self, $crate::Violation> {
                match text {
                    $($word => Ok(Self::$variant),)+
                    _ => Err($crate::strict::de::not_among(text, &[$($word),+])),
                }
            }
        }

        $crate::text_serde!($name);
    };
}
pub(crate) use stored_words;

/// Implements `Serialize` by the fields that are listed. `compared` also implements `Eq` and `Hash`
/// by them, for a type that has further fields which are not stored.
#[doc(hidden)]
#[macro_export]
macro_rules! stored_fields {
    (compared $name:ident { $($field:ident),+ $(,)? }) => {
        $crate::stored_fields!($name { $($field),+ });

        impl PartialEq for $name {
            fn eq(&self, other: &Self) -> bool {
                $(self.$field == other.$field)&&+
            }
        }

        impl Eq for $name {}

        impl std::hash::Hash for $name {
            fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                $(std::hash::Hash::hash(&self.$field, state);)+
            }
        }
    };
    ($name:ident { $($field:ident),+ $(,)? }) => {
        const _: () = {
            use $crate::strict::serde::{Serialize, Serializer, ser::SerializeMap};

            impl Serialize for $name {
                fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                    let mut map = out.serialize_map(Some([$(stringify!($field)),+].len()))?;
                    $(map.serialize_entry(stringify!($field), &self.$field)?;)+
                    map.end()
                }
            }
        };
    };
}
pub(crate) use stored_fields;
