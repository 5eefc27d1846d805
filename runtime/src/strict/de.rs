//! Deserializes an object's members, and makes the errors for unknown, missing and duplicate ones.

use std::{borrow::Cow, fmt};

use serde::{
    Deserializer,
    de::{DeserializeSeed, Error, MapAccess, Visitor},
};

use super::{Layout, Member, Strict};
use crate::{Map, Violation, error::excerpt};

/// The start of the error message for an unknown member.
pub(crate) const UNKNOWN: &str = "unknown member";

/// Reads a value into a slot.
pub(crate) struct Seed<'a, T>(pub &'a mut Option<T>);

impl<'de, T: Strict> DeserializeSeed<'de> for Seed<'_, T> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        T::read_into(deserializer, self.0)
    }
}

/// Reads a value by way of [`Strict::read_into`].
#[inline]
pub fn through_slot<'de, T: Strict, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut slot = None;
    T::read_into(deserializer, &mut slot)?;
    slot.ok_or_else(|| Error::custom("the deserializer gave no value"))
}

pub(super) struct Text;

impl<'de> Visitor<'de> for Text {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    #[inline]
    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Self::Value, E> {
        Ok(text.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(text.to_owned().into())
    }
}

impl<'de> DeserializeSeed<'de> for Text {
    type Value = Cow<'de, str>;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_str(self)
    }
}

/// Reads a string, and nothing else, as a `T`.
pub fn parsed<'de, T, D>(deserializer: D) -> Result<T, D::Error>
where
    T: std::str::FromStr<Err = Violation>,
    D: Deserializer<'de>,
{
    Text.deserialize(deserializer)?.parse().map_err(Error::custom)
}

/// The next member's name.
#[inline]
pub fn name<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Option<Cow<'de, str>>, A::Error> {
    map.next_key_seed(Text)
}

/// Reads the value of the member `name` into `slot`.
#[inline]
pub fn member<'de, T: Strict, A: MapAccess<'de>>(
    map: &mut A,
    slot: &mut Option<T>,
    name: &str,
) -> Result<(), A::Error> {
    if slot.is_some() {
        return Err(duplicate(name));
    }
    map.next_value_seed(Seed(slot))
}

/// Reads the value of a member that the schema does not name.
pub fn extra<'de, T: Strict, A: MapAccess<'de>>(
    map: &mut A,
    members: &mut Map<T>,
    name: &str,
) -> Result<(), A::Error> {
    let mut value = None;
    map.next_value_seed(Seed(&mut value))?;
    match value.and_then(|value| members.insert(name.to_owned(), value)) {
        Some(_) => Err(duplicate(name)),
        None => Ok(()),
    }
}

#[cold]
fn duplicate<E: Error>(name: &str) -> E {
    E::custom(format!("duplicate member `{}`", excerpt(name)))
}

/// The error for a required member that is absent.
#[cold]
pub fn missing<E: Error>(name: &str) -> E {
    E::custom(format!("missing member `{name}`"))
}

/// Fails on the value of a member that a closed object does not have, so that the error's path
/// ends at that member.
#[cold]
pub fn unknown<'de, A: MapAccess<'de>>(map: &mut A, name: &str, layout: Layout) -> A::Error {
    struct Refuse<'a>(&'a str);

    impl<'de> DeserializeSeed<'de> for Refuse<'_> {
        type Value = ();

        fn deserialize<D: Deserializer<'de>>(self, _: D) -> Result<(), D::Error> {
            Err(Error::custom(self.0))
        }
    }

    let members: &[Member] = if let Layout::Object(members, _) = layout { members } else { &[] };
    let name = excerpt(name);
    let likeness = |m: &&Member| strsim::jaro_winkler(&m.name.to_lowercase(), &name.to_lowercase());
    let nearest = members.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    let cause = match nearest.filter(|member| likeness(member) > 0.9) {
        Some(member) => format!("{UNKNOWN} `{name}`; did you mean `{}`?", member.name),
        None => format!("{UNKNOWN} `{name}`"),
    };
    map.next_value_seed(Refuse(&cause)).err().unwrap_or_else(|| Error::custom(cause))
}

/// The error for a string that is none of an enum's.
pub fn not_among(found: &str, allowed: &[&str]) -> Violation {
    Violation::expected(&format!("one of {allowed:?}"), found)
}

/// Implements serde's traits through `Display` and `FromStr`.
#[doc(hidden)]
#[macro_export]
macro_rules! text_serde {
    ($name:ty) => {
        const _: () = {
            use $crate::strict::serde;

            impl serde::Serialize for $name {
                fn serialize<__S: serde::Serializer>(
                    &self,
                    out: __S,
                ) -> Result<__S::Ok, __S::Error> {
                    out.collect_str(self)
                }
            }

            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<__D: serde::Deserializer<'de>>(
                    input: __D,
                ) -> Result<Self, __D::Error> {
                    $crate::strict::de::parsed(input)
                }
            }
        };
    };
}
pub(crate) use text_serde;
