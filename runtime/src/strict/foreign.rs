//! Reads and writes values that do not pass directly through serde_json: those of other serde
//! formats, and those that serde buffers for `flatten` and for tagged and untagged enums.
//!
//! There, a number is an integer or a float. A number that neither can represent exactly, such as
//! `10.00`, is written as a string. If its type does not show that it is a number, the string is
//! wrapped in an object under [`NUMBER`].

use std::fmt;

use serde::{Deserializer, Serializer, de};

use crate::{Json, MAX_DEPTH, Number, value::number::is_json_number};

/// The one member of an object that stands for a number, where text would be read back as text.
const NUMBER: &str = "$number";

/// Whether a serializer or deserializer is serde_json's or wraps it, judging by its error type `E`.
#[inline]
pub(crate) fn is_json<E>() -> bool {
    typeid::of::<E>() == typeid::of::<serde_json::Error>()
}

/// Returns a float's digits if there are at most `limit`, so that no precision can have been lost.
fn exact(digits: String, limit: u32) -> Option<String> {
    let mantissa = digits.split('e').next()?.replace(['-', '.'], "");
    let size: f64 = digits.parse().ok()?;
    let is_short = mantissa.trim_matches('0').len() <= limit as usize;
    (is_short && size.abs() < 10_f64.powi(limit as i32)).then_some(digits)
}

/// Writes a number for a format that is not JSON. `is_typed` says that its reader expects a number.
pub(crate) fn write_number<S: Serializer>(
    out: S,
    text: &str,
    is_typed: bool,
) -> Result<S::Ok, S::Error> {
    let integer = text.parse::<i64>().ok().filter(|integer| integer.to_string() == text);
    let is_same =
        |float: &f64| exact(format!("{float:?}"), f64::DIGITS).is_some_and(|digits| digits == text);
    match (integer, text.parse().ok().filter(is_same)) {
        // A binary format does not record whether it holds an integer, a float or a string.
        _ if is_typed && !out.is_human_readable() => out.serialize_str(text),
        (Some(integer), _) => out.serialize_i64(integer),
        (_, Some(float)) => out.serialize_f64(float),
        _ if is_typed => out.serialize_str(text),
        _ => out.collect_map([(NUMBER, text)]),
    }
}

/// Deserializes any value as `Json`. The field is the current nesting depth.
#[derive(Clone, Copy)]
pub(super) struct Any(pub usize);

impl Any {
    fn inner<E: de::Error>(self) -> Result<Self, E> {
        let too_deep = || E::custom(format!("nesting is past the limit of {MAX_DEPTH} levels"));
        (self.0 < MAX_DEPTH).then_some(Self(self.0 + 1)).ok_or_else(too_deep)
    }

    fn float<E: de::Error>(digits: String, limit: u32) -> Result<Json, E> {
        let cause = format!(
            "the number {digits} came as a float, and cannot be had exactly; read it straight from \
             JSON, without `flatten` or a tagged or untagged enum around it"
        );
        let digits = exact(digits, limit).ok_or_else(|| E::custom(cause))?;
        Ok(Json::Number(Number::new(&digits)))
    }

    /// The rest of an object whose first name has been read.
    pub fn object<'de, A: de::MapAccess<'de>>(
        self,
        mut name: Option<String>,
        mut map: A,
    ) -> Result<Json, A::Error> {
        let (inner, mut members) = (self.inner()?, Vec::new());
        while let Some(current) = name {
            members.push((current, map.next_value_seed(inner)?));
            name = map.next_key()?;
        }
        Ok(match &members[..] {
            [(name, Json::String(text))]
                if name == NUMBER && is_json_number(text) && !is_json::<A::Error>() =>
            {
                Json::Number(Number::new(text))
            }
            _ => Json::Object(members),
        })
    }
}

impl<'de> de::DeserializeSeed<'de> for Any {
    type Value = Json;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Json, D::Error> {
        input.deserialize_any(self)
    }
}

macro_rules! integers {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E>(self, value: $type) -> Result<Json, E> {
            Ok(Json::Number(Number::new(&value.to_string())))
        }
    )*};
}

impl<'de> de::Visitor<'de> for Any {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value that JSON can hold")
    }

    integers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);

    fn visit_f32<E: de::Error>(self, value: f32) -> Result<Json, E> {
        Self::float(format!("{value:?}"), f32::DIGITS)
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Json, E> {
        Self::float(format!("{value:?}"), f64::DIGITS)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(value.into())
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(text.to_owned().into())
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_none<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, input: D) -> Result<Json, D::Error> {
        input.deserialize_any(self)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, input: D) -> Result<Json, D::Error> {
        input.deserialize_any(self)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut seq: A) -> Result<Json, A::Error> {
        let (inner, mut items) = (self.inner()?, Vec::new());
        while let Some(item) = seq.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Json::Array(items))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Json, A::Error> {
        self.object(map.next_key()?, map)
    }
}
