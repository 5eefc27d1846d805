//! The productions of XML 1.0 that quick-xml does not check: names, attributes, the declaration,
//! comments and processing instructions.

use std::borrow::Cow;

use quick_xml::{XmlVersion, events::attributes, name::QName};

use super::forbidden_character;
use crate::error::excerpt;

/// The most attributes that one element may have, its namespace declarations included.
const MAX_ATTRIBUTES: usize = 256;

/// Why a piece of XML is refused.
pub(super) struct Fault {
    /// Where, in bytes from the start of the tag, comment or text.
    pub at: usize,
    pub cause: String,
}

impl Fault {
    pub fn new(at: usize, cause: impl ToString) -> Self {
        Self { at, cause: cause.to_string() }
    }
}

/// An attribute as it is written.
pub(super) struct Attribute<'a> {
    pub name: &'a str,
    raw_value: &'a str,
    /// Where its name starts in the tag.
    pub at: usize,
}

impl<'a> Attribute<'a> {
    /// Its value, with references resolved and white space normalised.
    pub fn value(&self) -> Result<Cow<'a, str>, Fault> {
        let raw = attributes::Attribute { key: QName(self.name), value: self.raw_value.into() };
        let value = raw.normalized_value(XmlVersion::Implicit1_0).map_err(|_| {
            let cause = format!(
                "the value of `{}` has an `&` that starts no valid reference; write it as `&amp;`",
                excerpt(self.name)
            );
            Fault::new(self.at, cause)
        })?;
        check_characters(&value)?;
        Ok(value)
    }
}

fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b'\r')
}

/// The offset of the first byte from `from` on that `is_end` accepts, or else the text's length.
fn end_of(text: &str, from: usize, is_end: impl Fn(u8) -> bool) -> usize {
    let rest = text.as_bytes().get(from..).unwrap_or_default();
    rest.iter().position(|byte| is_end(*byte)).map_or(text.len(), |length| from + length)
}

fn after_spaces(text: &str, from: usize) -> usize {
    end_of(text, from, |byte| !is_space(byte))
}

/// The attributes of a tag whose name ends at `end`. `tag` lacks its closing `>`, `/>` or `?>`.
pub(super) fn attributes(tag: &str, mut end: usize) -> Result<Vec<Attribute<'_>>, Fault> {
    let mut found: Vec<Attribute<'_>> = Vec::new();
    loop {
        let at = after_spaces(tag, end);
        if at == tag.len() {
            return Ok(found);
        }
        if at == end {
            return Err(Fault::new(at, "expected a space after the attribute's value"));
        }
        if found.len() == MAX_ATTRIBUTES {
            let cause = format!("the element is past the limit of {MAX_ATTRIBUTES} attributes");
            return Err(Fault::new(0, cause));
        }
        let name = &tag[at..end_of(tag, at, |byte| byte == b'=' || is_space(byte))];
        let fault = |at: usize, cause: &str| {
            Fault::new(at, format!("the attribute `{}` {cause}", excerpt(name)))
        };
        let equals = after_spaces(tag, at + name.len());
        let open = after_spaces(tag, equals + 1);
        let quote = match (tag.as_bytes().get(equals), tag.as_bytes().get(open)) {
            (Some(b'='), Some(&quote)) if quote == b'"' || quote == b'\'' => quote,
            _ => return Err(fault(at, "needs `=` and a value in quotes")),
        };
        let close = end_of(tag, open + 1, |byte| byte == quote || byte == b'<');
        match tag.as_bytes().get(close) {
            Some(b'<') => return Err(fault(close, "has `<` in its value; write it as `&lt;`")),
            None => return Err(fault(at, "has no closing quote")),
            Some(_) => {}
        }
        if found.iter().any(|earlier| earlier.name == name) {
            return Err(fault(at, "is repeated"));
        }
        found.push(Attribute { name, raw_value: &tag[open + 1..close], at });
        end = close + 1;
    }
}

/// Splits a name that stands at `at` into its prefix, which is empty if it has none, and the rest.
pub(super) fn split_name(name: &str, at: usize) -> Result<(&str, &str), Fault> {
    match name.split_once(':') {
        None if is_name(name) => Ok(("", name)),
        Some((prefix, local)) if is_name(prefix) && is_name(local) => Ok((prefix, local)),
        _ => Err(bad_name(name, at)),
    }
}

fn bad_name(name: &str, at: usize) -> Fault {
    if name.is_empty() {
        Fault::new(at, "expected a name; in text, write `<` as `&lt;`")
    } else {
        Fault::new(at, format!("{:?} is not a valid XML name", excerpt(name)))
    }
}

/// Whether a text is an `NCName`: a name without a colon.
fn is_name(text: &str) -> bool {
    let mut characters = text.chars();
    characters.next().is_some_and(starts_name) && characters.all(continues_name)
}

fn starts_name(character: char) -> bool {
    character.is_ascii_alphabetic()
        || matches!(
            u32::from(character),
            0x5f | 0xc0..=0xd6
                | 0xd8..=0xf6
                | 0xf8..=0x2ff
                | 0x370..=0x37d
                | 0x37f..=0x1fff
                | 0x200c..=0x200d
                | 0x2070..=0x218f
                | 0x2c00..=0x2fef
                | 0x3001..=0xd7ff
                | 0xf900..=0xfdcf
                | 0xfdf0..=0xfffd
                | 0x10000..=0xeffff
        )
}

fn continues_name(character: char) -> bool {
    starts_name(character)
        || matches!(
            character,
            '0'..='9' | '-' | '.' | '\u{b7}' | '\u{300}'..='\u{36f}' | '\u{203f}' | '\u{2040}'
        )
}

pub(super) fn check_characters(text: &str) -> Result<(), Fault> {
    forbidden_character(text).map_or(Ok(()), |cause| Err(Fault::new(0, cause)))
}

/// Checks text as it is written, outside a CDATA section.
pub(super) fn check_text(text: &str) -> Result<(), Fault> {
    // Few texts have a bracket, and the search for one byte is the faster one.
    if text.as_bytes().contains(&b']')
        && let Some(at) = text.find("]]>")
    {
        return Err(Fault::new(at, "`]]>` is not allowed in text; write it as `]]&gt;`"));
    }
    Ok(())
}

/// Checks the hyphens in what stands between `<!--` and `-->`.
pub(super) fn check_hyphens(comment: &str) -> Result<(), Fault> {
    match comment.find("--").or_else(|| comment.strip_suffix('-').map(str::len)) {
        Some(at) => Err(Fault::new("<!--".len() + at, "`--` is not allowed inside a comment")),
        None => Ok(()),
    }
}

/// Checks the name of a processing instruction.
pub(super) fn check_target(target: &str) -> Result<(), Fault> {
    let at = "<?".len();
    if target.eq_ignore_ascii_case("xml") {
        let cause = format!("the name `{target}` is reserved; the declaration starts with `<?xml`");
        return Err(Fault::new(at, cause));
    }
    if is_name(target) { Ok(()) } else { Err(bad_name(target, at)) }
}

/// Checks the XML declaration, given without its closing `?>`.
pub(super) fn check_declaration(tag: &str) -> Result<(), Fault> {
    let parts = attributes(tag, "<?xml".len())?;
    if parts.first().is_none_or(|first| first.name != "version") {
        return Err(Fault::new(0, "the XML declaration must start with version=\"1.0\""));
    }
    let mut remaining = ["version", "encoding", "standalone"].into_iter();
    for Attribute { name, raw_value, at } in parts {
        if !remaining.any(|known| known == name) {
            let cause = format!(
                "the XML declaration takes version, encoding and standalone, in that order; found `{}`",
                excerpt(name)
            );
            return Err(Fault::new(at, cause));
        }
        let (is_valid, example) = match name {
            "version" => (is_version(raw_value), "1.0"),
            "encoding" => (is_encoding_name(raw_value), "UTF-8"),
            _ => (matches!(raw_value, "yes" | "no"), "yes or no"),
        };
        if !is_valid {
            let cause = format!(
                "expected a value such as {example} for `{name}` in the XML declaration, found {:?}",
                excerpt(raw_value)
            );
            return Err(Fault::new(at, cause));
        }
    }
    Ok(())
}

fn is_version(text: &str) -> bool {
    text.strip_prefix("1.")
        .is_some_and(|minor| !minor.is_empty() && minor.bytes().all(|byte| byte.is_ascii_digit()))
}

fn is_encoding_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-".contains(&byte))
}
