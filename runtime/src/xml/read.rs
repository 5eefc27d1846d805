//! Reading XML: each element is turned into the JSON that its generated type reads.

use std::collections::HashMap;

use super::{
    Syntax,
    events::{Element, Events, Node},
};
use crate::{
    Decimal, Entry, EntryKind, Error, Impact, Problem, ReadOptions, Report, Violation, from_json,
    read::{Source, without_bom},
    strict::{Layout, Member, Strict, pointer},
};

pub(super) const OUTSIDE: &str = "the schema has no place for this";
const REPEATED: &str = "the schema has room for only one of these";
const WRAPPER: &str = "it belongs to the envelope around the document";

/// Reads XML as a generated type. The report lists each value that the type has no place for.
pub fn from_xml<T: Strict>(text: &str, syntax: &'static Syntax) -> Result<(T, Report), Error> {
    let text = without_bom(text);
    let mut events = Events::new(text);
    let mut reader = Translator { syntax, report: Report::default() };
    let (_, root) = events.find_root(&[syntax], |events, other| reader.beside(events, other))?;
    let mut json = String::new();
    reader.element(&mut events, root, T::layout(), "", &mut json)?;
    loop {
        match events.next()? {
            Node::Start(other) => reader.beside(&mut events, other)?,
            Node::Eof => break,
            Node::Text(_) | Node::End => {}
        }
    }
    let options = ReadOptions::default();
    let source = Source { text, xml: Some(syntax), options };
    let (document, _) = from_json(&json, options).map_err(|error| source.place(error))?;
    Ok((document, reader.report))
}

struct Translator {
    syntax: &'static Syntax,
    report: Report,
}

impl Translator {
    fn element(
        &mut self,
        events: &mut Events<'_>,
        element: Element,
        layout: Layout,
        at: &str,
        json: &mut String,
    ) -> Result<(), Error> {
        let members: &[Member] =
            if let Layout::Object(members, _) = layout { members } else { &[] };
        let position = |name: &str| members.iter().position(|member| member.name == name);
        let invalid = |events: &Events<'_>, cause| {
            events.fault(element.offset, Problem::invalid(cause).at(at))
        };
        // The JSON of each member, and how often it has occurred.
        let mut values = vec![(String::new(), 0_usize); members.len()];
        for (name, value) in element.attributes {
            match position(&name) {
                Some(index) => scalar(&value, (members[index].layout)(), &mut values[index].0)
                    .map_err(|cause| invalid(events, cause))?,
                None => self.lose(pointer::child(at, &name), value, OUTSIDE),
            }
        }
        let (mut text, mut strangers) = (String::new(), HashMap::new());
        loop {
            let child = match events.next()? {
                Node::Start(child) => child,
                Node::Text(more) => {
                    text.push_str(&more);
                    continue;
                }
                Node::End | Node::Eof => break,
            };
            let name = child.member_name(self.syntax);
            let Some(index) = position(&name) else {
                self.lose_element(events, child, &numbered(at, name, &mut strangers), OUTSIDE)?;
                continue;
            };
            let (value, count) = &mut values[index];
            match (members[index].layout)() {
                Layout::List(item) => {
                    value.push(if *count == 0 { '[' } else { ',' });
                    self.element(events, child, item(), &format!("{at}/{name}/{count}"), value)?;
                }
                single if *count == 0 => {
                    self.element(events, child, single, &format!("{at}/{name}"), value)?
                }
                _ => self.lose_element(events, child, &format!("{at}/{name}/{count}"), REPEATED)?,
            }
            *count += 1;
        }
        if !matches!(layout, Layout::Object(..)) {
            return scalar(&text, layout, json).map_err(|cause| invalid(events, cause));
        }
        match position("#text") {
            Some(index) => scalar(&text, (members[index].layout)(), &mut values[index].0)
                .map_err(|cause| invalid(events, cause))?,
            None if text.trim().is_empty() => {}
            None => self.lose(at.to_owned(), text, OUTSIDE),
        }
        json.push('{');
        let present = members.iter().zip(values).filter(|(_, (value, _))| !value.is_empty());
        for (index, (member, (value, _))) in present.enumerate() {
            let end = if value.starts_with('[') { "]" } else { "" };
            json.extend([if index == 0 { "\"" } else { ",\"" }, member.name, "\":", &value, end]);
        }
        json.push('}');
        Ok(())
    }

    fn beside(&mut self, events: &mut Events<'_>, element: Element) -> Result<(), Error> {
        let at = pointer::child("", &element.member_name(self.syntax));
        self.lose_element(events, element, &at, WRAPPER)
    }

    fn lose_element(
        &mut self,
        events: &mut Events<'_>,
        element: Element,
        at: &str,
        reason: &'static str,
    ) -> Result<(), Error> {
        for (name, value) in element.attributes {
            self.lose(pointer::child(at, &name), value, reason);
        }
        let (mut text, mut seen) = (String::new(), HashMap::new());
        loop {
            match events.next()? {
                Node::Start(child) => {
                    let at = numbered(at, child.member_name(self.syntax), &mut seen);
                    self.lose_element(events, child, &at, reason)?;
                }
                Node::Text(more) => text.push_str(&more),
                Node::End | Node::Eof => break,
            }
        }
        if !text.trim().is_empty() {
            self.lose(at.to_owned(), text, reason);
        }
        Ok(())
    }

    fn lose(&mut self, at: String, value: String, reason: &'static str) {
        let is_file = value.len() > 256 && !value.trim().contains(' ') && super::is_base64(&value);
        let impact = match reason {
            WRAPPER => Impact::None,
            _ if is_file => Impact::Material,
            _ => Impact::Detail,
        };
        self.report
            .push(Entry::new(EntryKind::Lost, None, Some(at), value, reason).with_impact(impact));
    }
}

/// The pointer to a child that the schema lacks: from the second of its name on, with an index.
fn numbered(parent: &str, name: String, seen: &mut HashMap<String, usize>) -> String {
    let at = pointer::child(parent, &name);
    let count = seen.entry(name).and_modify(|count| *count += 1).or_default();
    if *count == 0 { at } else { format!("{at}/{count}") }
}

fn scalar(text: &str, layout: Layout, json: &mut String) -> Result<(), Violation> {
    match (layout, text.trim_ascii()) {
        (Layout::Number, number) => json.push_str(&decimal(number)?.to_string()),
        (Layout::Bool, "true" | "1") => json.push_str("true"),
        (Layout::Bool, "false" | "0") => json.push_str("false"),
        (Layout::Bool, other) => return Err(Violation::expected("true or false", other)),
        _ => json.push_str(&serde_json::to_string(text).map_err(crate::strict::raw::cause)?),
    }
    Ok(())
}

/// XML Schema's decimal, which allows `+1`, `.5`, `5.` and `007`, and no exponent.
fn decimal(text: &str) -> Result<Decimal, Violation> {
    if text.contains(['e', 'E']) {
        return Err(Violation::expected("a number such as 12.50", text));
    }
    Decimal::from_text(text)
}
