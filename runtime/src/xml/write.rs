//! Writing XML, from the JSON that a generated type writes.

use super::{Syntax, forbidden_character};
use crate::{
    Error, Problem, Violation,
    strict::{Strict, raw},
};

/// Writes a generated type as indented XML.
pub fn to_xml<T: Strict>(document: &T, syntax: &Syntax) -> Result<String, Error> {
    from_json_text(&serde_json::to_string(document).map_err(Problem::invalid)?, syntax)
}

pub(crate) fn from_json_text(json: &str, syntax: &Syntax) -> Result<String, Error> {
    let (namespace, local) = syntax.root;
    let (root, mut declarations) = match syntax.prefixes.iter().find(|(_, own)| *own == namespace) {
        Some((prefix, _)) => (format!("{prefix}:{local}"), String::new()),
        None => (local.to_owned(), format!(" xmlns=\"{namespace}\"")),
    };
    for (prefix, namespace) in syntax.prefixes {
        declarations.push_str(&format!("\n    xmlns:{prefix}=\"{namespace}\""));
    }
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    element(&root, &declarations, json, 0, &mut xml).map_err(Problem::invalid)?;
    Ok(xml)
}

fn element(
    name: &str,
    declarations: &str,
    json: &str,
    depth: usize,
    xml: &mut String,
) -> Result<(), Violation> {
    if json.starts_with('[') {
        return raw::items(json)?.iter().try_for_each(|item| element(name, "", item, depth, xml));
    }
    let indent = "  ".repeat(depth);
    xml.extend([&indent, "<", name, declarations]);
    let members = if json.starts_with('{') { raw::members(json)? } else { Vec::new() };
    for member in &members {
        if let Some(attribute) = member.name.strip_prefix('@') {
            xml.extend([" ", attribute, "=\""]);
            text(name, member.value, true, xml)?;
            xml.push('"');
        }
    }
    xml.push('>');
    let own_text = members.iter().find(|member| member.name == "#text").map(|member| member.value);
    if let Some(json) = own_text.or((!json.starts_with('{')).then_some(json)) {
        text(name, json, false, xml)?;
    }
    let mut children =
        members.iter().filter(|member| !member.name.starts_with(['@', '#'])).peekable();
    if children.peek().is_some() {
        xml.push('\n');
        children.try_for_each(|child| element(&child.name, "", child.value, depth + 1, xml))?;
        xml.push_str(&indent);
    }
    xml.extend(["</", name, ">\n"]);
    Ok(())
}

/// Escapes markup, and the white space that a parser would otherwise normalise.
fn text(element: &str, json: &str, in_attribute: bool, xml: &mut String) -> Result<(), Violation> {
    if !json.starts_with('"') {
        xml.push_str(json);
        return Ok(());
    }
    let text: String = serde_json::from_str(json).map_err(raw::cause)?;
    if let Some(cause) = forbidden_character(&text) {
        return Err(Violation::new(format!("{element}: {cause}")));
    }
    for character in text.chars() {
        match character {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            '\r' => xml.push_str("&#13;"),
            '"' if in_attribute => xml.push_str("&quot;"),
            '\n' if in_attribute => xml.push_str("&#10;"),
            '\t' if in_attribute => xml.push_str("&#9;"),
            other => xml.push(other),
        }
    }
    Ok(())
}
