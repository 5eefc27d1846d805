//! Reads and writes JSON values as their original text, so that no number passes through a float.

use std::{borrow::Cow, fmt};

use serde::{Deserializer, Serializer, de, ser::SerializeStruct};
use serde_json::value::RawValue;

use super::foreign::{self, Any};
use crate::{Json, Violation, error::excerpt, value::number::is_json_number};

/// The name under which `RawValue` asks serde_json for a value's text. Asking directly spares the
/// allocation that `Box<RawValue>` makes for each number, and unlike `&RawValue` works on readers.
pub(crate) const RAW_VALUE: &str = "$serde_json::private::RawValue";

/// A visitor that passes a value's JSON text to `parse`, whichever deserializer supplies the value.
struct WithText<F> {
    parse: F,
    is_number: bool,
}

impl<T, F: FnOnce(&str) -> Result<T, Violation>> WithText<F> {
    #[cold]
    fn foreign<E: de::Error>(self, value: Json) -> Result<T, E> {
        let is_written_number = self.is_number && !foreign::is_json::<E>();
        let text = match value {
            Json::String(text) if is_written_number && is_json_number(&text) => text,
            other => other.to_string(),
        };
        (self.parse)(&text).map_err(E::custom)
    }
}

macro_rules! foreign_scalars {
    ($($method:ident($($value:ident: $type:ty)?))*) => {$(
        fn $method<E: de::Error>(self, $($value: $type)?) -> Result<T, E> {
            self.foreign(Any(0).$method($($value)?)?)
        }
    )*};
}

impl<'de, T, F: FnOnce(&str) -> Result<T, Violation>> de::Visitor<'de> for WithText<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Any(0).expecting(f)
    }

    /// serde_json answers with an object whose one member is the text.
    #[inline]
    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        match super::de::name(&mut map)? {
            Some(name) if name == RAW_VALUE => {
                (self.parse)(&map.next_value_seed(super::de::Text)?).map_err(de::Error::custom)
            }
            name => self.foreign(Any(0).object(name.map(Cow::into_owned), map)?),
        }
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, input: D) -> Result<T, D::Error> {
        self.foreign(input.deserialize_any(Any(0))?)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, seq: A) -> Result<T, A::Error> {
        self.foreign(Any(0).visit_seq(seq)?)
    }

    foreign_scalars! {
        visit_i64(value: i64) visit_u64(value: u64) visit_i128(value: i128) visit_u128(value: u128)
        visit_f32(value: f32) visit_f64(value: f64) visit_bool(value: bool) visit_str(value: &str)
        visit_unit() visit_none()
    }
}

/// Hands the next value's JSON text to `parse`.
#[inline]
pub fn read<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    parse: impl FnOnce(&str) -> Result<T, Violation>,
) -> Result<T, D::Error> {
    deserializer.deserialize_newtype_struct(RAW_VALUE, WithText { parse, is_number: false })
}

/// As [`read`], for a number, which a format that is not JSON may have as text.
#[inline]
pub(crate) fn read_number<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    parse: impl FnOnce(&str) -> Result<T, Violation>,
) -> Result<T, D::Error> {
    let visitor = WithText { parse, is_number: true };
    if deserializer.is_human_readable() {
        deserializer.deserialize_newtype_struct(RAW_VALUE, visitor)
    } else {
        deserializer.deserialize_str(visitor)
    }
}

/// Writes a number's digits as they are. `is_typed` says that its reader expects a number.
#[inline]
pub(crate) fn write_number<S: Serializer>(
    serializer: S,
    text: &str,
    is_typed: bool,
) -> Result<S::Ok, S::Error> {
    if !foreign::is_json::<S::Error>() {
        return foreign::write_number(serializer, text, is_typed);
    }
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
