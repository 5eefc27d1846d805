//! `anyOf` and `oneOf`, tried on a value's text so that its digits survive.

use serde::{Deserializer, de::DeserializeOwned};

use super::raw;
use crate::{Json, Violation, error::excerpt};

/// A variant's name, and how to read it.
pub type Variant<T> = (&'static str, fn(&str) -> Result<T, Violation>);

/// Reads one variant.
pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Violation> {
    serde_json::from_str(text).map_err(raw::cause)
}

/// Reads a union by `rule`.
pub fn read<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    variants: &[Variant<T>],
    rule: fn(&str, &[Variant<T>]) -> Result<T, Violation>,
) -> Result<T, D::Error> {
    raw::read(deserializer, |text| rule(text, variants))
}

/// The first variant that accepts the text.
pub fn any_of<T>(text: &str, variants: &[Variant<T>]) -> Result<T, Violation> {
    // Each variant's parser counts depth from zero, so the limit is kept here.
    Json::from_raw(text)?;
    let mut refusals = Vec::new();
    for (name, parse) in variants {
        match parse(text) {
            Ok(value) => return Ok(value),
            Err(cause) => refusals.push((*name, cause)),
        }
    }
    Err(none_fits(&refusals))
}

/// The only variant that accepts the text.
pub fn one_of<T>(text: &str, variants: &[Variant<T>]) -> Result<T, Violation> {
    // A variant that refused only for one of our limits would hide that two variants match.
    within_limits(&Json::from_raw(text)?)?;
    let (mut found, mut refusals) = (None, Vec::new());
    for (name, parse) in variants {
        match (parse(text), &found) {
            (Ok(value), None) => found = Some((name, value)),
            (Ok(_), Some((first, _))) => {
                let cause =
                    format!("the value fits both {first} and {name}, but must fit only one");
                return Err(Violation::new(cause));
            }
            (Err(cause), _) => refusals.push((*name, cause)),
        }
    }
    found.map(|(_, value)| value).ok_or_else(|| none_fits(&refusals))
}

fn within_limits(value: &Json) -> Result<(), Violation> {
    match value {
        Json::Number(number) => number.to_decimal().map(drop),
        Json::Array(items) => items.iter().try_for_each(within_limits),
        Json::Object(members) => members.iter().try_for_each(|(_, value)| within_limits(value)),
        _ => Ok(()),
    }
}

fn none_fits(refusals: &[(&str, Violation)]) -> Violation {
    let each = |(name, cause): &(_, Violation)| format!("{name}: {}", excerpt(&cause.to_string()));
    let causes: Vec<_> = refusals.iter().map(each).collect();
    Violation::new(format!("the value fits no alternative ({})", causes.join("; ")))
}

/// Writing a union, by the same rules.
pub mod write {
    use serde::{Serialize, Serializer, ser::Error};

    use super::Variant;

    /// Writes the variant's value.
    pub fn any_of<T, S: Serializer>(
        value: &impl Serialize,
        _: &[Variant<T>],
        out: S,
    ) -> Result<S::Ok, S::Error> {
        value.serialize(out)
    }

    /// Writes the variant's value, unless another variant would accept it too.
    pub fn one_of<T, S: Serializer>(
        value: &impl Serialize,
        variants: &[Variant<T>],
        out: S,
    ) -> Result<S::Ok, S::Error> {
        let text = serde_json::to_string(value).map_err(Error::custom)?;
        super::one_of(&text, variants).map_err(Error::custom)?;
        super::raw::write(out, &text)
    }
}
