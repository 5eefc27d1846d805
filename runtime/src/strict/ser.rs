//! Serializes an object's members. There is one function for each kind of member.

use std::cell::Cell;

use serde::{
    Serialize,
    ser::{Error, SerializeMap},
};

use super::Layout;
use crate::{Map, Violation};

thread_local! {
    static IS_CHECKING: Cell<bool> = const { Cell::new(true) };
}

/// Whether a value must check its constraints before it is serialized. This is false while an
/// enclosing value is serialized for a check, because checking again would double the work at each
/// level.
pub fn is_checking() -> bool {
    IS_CHECKING.get()
}

/// A value's JSON text, for a check to look at.
pub(crate) fn unchecked_text(value: &impl Serialize) -> Result<String, Violation> {
    struct Restore(bool);

    impl Drop for Restore {
        fn drop(&mut self) {
            IS_CHECKING.set(self.0);
        }
    }

    let _restore = Restore(IS_CHECKING.replace(false));
    serde_json::to_string(value).map_err(super::raw::cause)
}

/// Writes a member that is always there.
#[inline]
pub fn required<M: SerializeMap>(
    map: &mut M,
    name: &str,
    value: &impl Serialize,
) -> Result<(), M::Error> {
    map.serialize_entry(name, value)
}

/// Writes a member unless it is absent.
#[inline]
pub fn optional<M: SerializeMap>(
    map: &mut M,
    name: &str,
    value: &Option<impl Serialize>,
) -> Result<(), M::Error> {
    value.as_ref().map_or(Ok(()), |value| map.serialize_entry(name, value))
}

/// Writes a list unless it is empty.
pub fn repeated<M: SerializeMap>(
    map: &mut M,
    name: &str,
    items: &[impl Serialize],
) -> Result<(), M::Error> {
    if items.is_empty() { Ok(()) } else { map.serialize_entry(name, items) }
}

/// Writes an open object's extra members. It fails if one has the name of a declared member.
pub fn extra<M: SerializeMap>(
    map: &mut M,
    members: &Map<impl Serialize>,
    layout: Layout,
) -> Result<(), M::Error> {
    members.iter().try_for_each(|(name, value)| match layout {
        Layout::Object(named, _) if named.iter().any(|member| member.name == name) => {
            Err(Error::custom(format!("the extra member `{name}` has a field of its own")))
        }
        _ => map.serialize_entry(name, value),
    })
}

/// Counts the members that are present. A binary format needs the count before the members.
#[inline]
pub fn count(present: &[bool]) -> usize {
    present.iter().filter(|is_there| **is_there).count()
}
