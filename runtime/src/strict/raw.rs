//! JSON values as the text they were written in, so that no number passes through a float.

use std::{borrow::Cow, fmt};

use serde::{Deserializer, Serializer, de, ser::SerializeStruct};
use serde_json::value::RawValue;

use crate::{Violation, error::excerpt};

/// The name under which `RawValue` asks serde_json for a value's text. Asking directly spares the
/// allocation that `Box<RawValue>` makes for each number, and unlike `&RawValue` works on readers.
pub(crate) const RAW_VALUE: &str = "$serde_json::private::RawValue";

struct WithText<F>(F);

impl<'de, T, F: FnOnce(&str) -> Result<T, Violation>> de::Visitor<'de> for WithText<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value straight from serde_json (not under `untagged` or `flatten`)")
    }

    #[inline]
    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        map.next_key::<de::IgnoredAny>()?;
        map.next_value_seed(self)
    }

    #[inline]
    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.0)(text).map_err(E::custom)
    }
}

impl<'de, T, F: FnOnce(&str) -> Result<T, Violation>> de::DeserializeSeed<'de> for WithText<F> {
    type Value = T;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

/// Hands the next value's JSON text to `parse`.
#[inline]
pub fn read<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    parse: impl FnOnce(&str) -> Result<T, Violation>,
) -> Result<T, D::Error> {
    deserializer.deserialize_newtype_struct(RAW_VALUE, WithText(parse))
}

/// Writes well-formed JSON text as it is.
pub(crate) fn write<S: Serializer>(serializer: S, text: &str) -> Result<S::Ok, S::Error> {
    let mut raw = serializer.serialize_struct(RAW_VALUE, 1)?;
    raw.serialize_field(RAW_VALUE, text)?;
    raw.end()
}

/// A member of an object, as slices of the object's text.
#[derive(Debug)]
pub struct RawMember<'a> {
    /// The name.
    pub name: Cow<'a, str>,
    /// The name as it is written, with its quotes.
    pub quoted_name: &'a str,
    /// The value's text.
    pub value: &'a str,
}

/// The members of an object's text, repeated names included.
pub fn members(object: &str) -> Result<Vec<RawMember<'_>>, Violation> {
    struct Members;

    impl<'de> de::Visitor<'de> for Members {
        type Value = Vec<RawMember<'de>>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object")
        }

        fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
            let mut members = Vec::new();
            while let Some((name, value)) = map.next_entry::<&RawValue, &RawValue>()? {
                let quoted_name = name.get();
                let name = match serde_json::from_str(quoted_name) {
                    Ok(plain) => Cow::Borrowed(plain),
                    Err(_) => Cow::Owned(
                        serde_json::from_str(quoted_name)
                            .map_err(|e| de::Error::custom(cause(e)))?,
                    ),
                };
                members.push(RawMember { name, quoted_name, value: value.get() });
            }
            Ok(members)
        }
    }

    serde_json::Deserializer::from_str(object).deserialize_map(Members).map_err(cause)
}

/// The text of each item of an array.
pub fn items(array: &str) -> Result<Vec<&str>, Violation> {
    let items: Vec<&RawValue> = serde_json::from_str(array).map_err(cause)?;
    Ok(items.into_iter().map(RawValue::get).collect())
}

/// Where `part`, a slice of `whole`, starts.
pub(crate) fn offset(whole: &str, part: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

/// A value's text, as an error shows it.
pub(crate) fn describe(text: &str) -> String {
    match text.as_bytes().first() {
        Some(b'{') => "an object".to_owned(),
        Some(b'[') => "an array".to_owned(),
        Some(b'"') => format!("the string {}", excerpt(text)),
        _ => excerpt(text).into_owned(),
    }
}

/// A serde_json error without its position.
pub(crate) fn cause(error: serde_json::Error) -> Violation {
    let message = error.to_string();
    let position = format!(" at line {} column {}", error.line(), error.column());
    Violation::new(message.strip_suffix(&position).unwrap_or(&message))
}
