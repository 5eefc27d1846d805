//! Reads and writes `anyOf` and `oneOf`. Variants are tried on the JSON text, so numbers stay
//! exact.
//!
//! Only the variants of the value's JSON type are tried, and for a tagged object only the one that
//! the tag names. If several remain, the results of nested unions are cached, so that they are not
//! parsed again for each outer variant.

use std::{
    any::{Any, TypeId},
    cell::RefCell,
    collections::HashMap,
    ops::Range,
};

use serde::{Serialize, Serializer, ser::Error};

use super::{Layout, Strict, pattern, raw, ser};
use crate::{Json, Violation, error::excerpt, read};

/// One variant of the union `T`.
#[derive(Debug)]
pub struct Variant<T> {
    /// Its name in Rust.
    pub name: &'static str,
    /// The layout of the type that it holds.
    pub layout: fn() -> Layout,
    /// The JSON text of each value of the tag that names it.
    pub tags: &'static [&'static str],
    /// Reads it.
    pub parse: fn(&str) -> Result<T, Violation>,
}

/// How to read and write the union `T`.
#[derive(Debug)]
pub struct Union<T: 'static> {
    /// Whether a value must fit only one variant.
    pub exclusive: bool,
    /// The member that tells its objects apart, if one does.
    pub tag: Option<&'static str>,
    /// The variants, in the order in which they are tried.
    pub variants: &'static [Variant<T>],
}

/// The outermost array or object that a union is reading on this thread.
struct Reading {
    text: Range<usize>,
    /// How many unions are now trying more than one variant.
    undecided: usize,
    /// The cached result of each nested union, by its type and the address range of its text.
    results: HashMap<(TypeId, Range<usize>), Box<dyn Any>>,
}

thread_local! {
    static READING: RefCell<Option<Reading>> = const { RefCell::new(None) };
}

/// Restores the previous `Reading` when it is dropped, also after a panic.
struct Restore(Option<Reading>);

impl Drop for Restore {
    fn drop(&mut self) {
        READING.set(self.0.take());
    }
}

fn with_reading<R>(act: impl FnOnce(&mut Reading) -> R) -> Option<R> {
    READING.with_borrow_mut(|reading| reading.as_mut().map(act))
}

/// Reads one variant's value. An error names the place within it.
pub fn parse<T: Strict>(text: &str) -> Result<T, Violation> {
    if !text.starts_with(['{', '[']) {
        return serde_json::from_str(text).map_err(raw::cause);
    }
    let mut deserializer = serde_json::Deserializer::from_str(text);
    read::tracked(&mut deserializer).map_err(|(path, error)| raw::cause(error).at(&path))
}

/// The layout of the type that a variant holds.
pub fn layout_of<T: Strict, U>(_variant: fn(T) -> U) -> Layout {
    T::layout()
}

impl<T: Clone> Union<T> {
    /// Reads a value from its text.
    pub fn parse(&self, text: &str) -> Result<T, Violation> {
        if !text.starts_with(['{', '[']) {
            return self.choose(text);
        }
        let span = text.as_ptr().addr()..text.as_ptr().addr() + text.len();
        let is_within = |reading: &mut Reading| reading.text.contains(&span.start);
        if with_reading(is_within) != Some(true) {
            // Each variant's parser counts depth from zero, so the limit is kept here.
            Json::from_raw(text)?;
            let reading = Reading { text: span, undecided: 0, results: HashMap::new() };
            let _restore = Restore(READING.replace(Some(reading)));
            return self.choose(text);
        }
        let key = (TypeId::of::<T>(), span);
        let known = with_reading(|reading| reading.results.get(&key)?.downcast_ref().cloned());
        known.flatten().unwrap_or_else(|| {
            let result = self.choose(text);
            with_reading(|reading| {
                if reading.undecided > 0 {
                    reading.results.insert(key, Box::new(result.clone()));
                }
            });
            result
        })
    }

    /// Whether `null` is one of its values.
    pub fn is_nullable(&self) -> bool {
        let nullable = self.variants.iter().filter(|variant| (variant.layout)().may_take("null"));
        let count = nullable.filter(|variant| (variant.parse)("null").is_ok()).count();
        count == 1 || (count > 1 && !self.exclusive)
    }

    /// The variants that may take a text, by its JSON type and its tag.
    fn candidates(&self, text: &str) -> Result<Vec<&Variant<T>>, Violation> {
        let all = self.variants.iter();
        let Some(tag) = self.tag.filter(|_| text.starts_with('{')) else {
            return Ok(all.filter(|variant| (variant.layout)().may_take(text)).collect());
        };
        let members = raw::members(text)?;
        let member = members.iter().find(|member| member.name == tag);
        let member = member.ok_or_else(|| Violation::new(format!("missing member `{tag}`")))?;
        let value = Json::from_raw(member.value)?;
        let is_value = |known: &&str| Json::from_raw(known).is_ok_and(|known| known == value);
        match all.clone().find(|variant| variant.tags.iter().any(is_value)) {
            Some(variant) => Ok(vec![variant]),
            None => {
                let known: Vec<_> = all.flat_map(|variant| variant.tags).copied().collect();
                let (known, found) = (known.join(", "), excerpt(member.value));
                Err(Violation::new(format!("expected one of {known}, found {found}")).within(tag))
            }
        }
    }

    fn choose(&self, text: &str) -> Result<T, Violation> {
        let candidates = match &self.candidates(text)?[..] {
            [only] => return (only.parse)(text),
            [] => self.variants.iter().collect(),
            several => several.to_vec(),
        };
        if self.exclusive {
            // Check termwise's limits first. A variant that failed only on a limit would hide a
            // second match.
            within_limits(&Json::from_raw(text)?)?;
        }
        with_reading(|reading| reading.undecided += 1);
        let result = self.try_each(text, &candidates);
        with_reading(|reading| reading.undecided -= 1);
        result
    }

    fn try_each(&self, text: &str, candidates: &[&Variant<T>]) -> Result<T, Violation> {
        let (mut found, mut refusals) = (None, Vec::new());
        for Variant { name, parse, .. } in candidates {
            match (parse(text), &found) {
                (Ok(value), _) if !self.exclusive => return Ok(value),
                (Ok(value), None) => found = Some((name, value)),
                (Ok(_), Some((first, _))) => {
                    let cause =
                        format!("the value fits both {first} and {name}, but must fit only one");
                    return Err(Violation::new(cause));
                }
                // This variant may fit, so the others cannot settle the choice.
                (Err(cause), _) if pattern::is_undecided(&cause) => return Err(cause),
                (Err(cause), _) => refusals.push((*name, cause)),
            }
        }
        found.map(|(_, value)| value).ok_or_else(|| none_fits(&refusals))
    }

    /// Writes a variant's value, unless it must fit only one variant and another takes it too.
    pub fn write<S: Serializer>(&self, value: &impl Serialize, out: S) -> Result<S::Ok, S::Error> {
        if self.exclusive && ser::is_checking() {
            let fits_one = ser::unchecked_text(value).and_then(|text| {
                if self.candidates(&text)?.len() > 1 { self.parse(&text).map(drop) } else { Ok(()) }
            });
            fits_one.map_err(Error::custom)?;
        }
        if super::foreign::is_json::<S::Error>() {
            return value.serialize(out);
        }
        // A union is read back without type information, so its numbers must be marked as numbers.
        Json::of(value).map_err(Error::custom)?.serialize(out)
    }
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
    const SHOWN: usize = 8;
    let each = |(name, cause): &(_, Violation)| format!("{name}: {}", excerpt(&cause.to_string()));
    let causes: Vec<_> = refusals.iter().take(SHOWN).map(each).collect();
    let more = if refusals.len() > SHOWN { "; …" } else { "" };
    Violation::new(format!("the value fits no alternative ({}{more})", causes.join("; ")))
}
