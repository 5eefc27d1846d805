//! Reading XML: each element is turned into the JSON that its generated type reads.

use std::{borrow::Cow, collections::HashMap, fmt::Write};

use super::{
    Syntax,
    events::{Element, Events, Node},
};
use crate::{
    Basis, Decimal, Entry, Error, Impact, Problem, ReadOptions, Report, Violation, from_json,
    read::{Source, without_bom},
    strict::{Layout, Member, Strict, pointer},
};

pub(super) const OUTSIDE: &str = "the schema has no place for this";
const REPEATED: &str = "the element is repeated, and only the first one is read";
const WRAPPER: &str = "it belongs to the envelope around the document";
const STRANGER: &str = "it stands beside the document, and is no part of the envelope's header";

/// Reads XML as a generated type. The report lists each value that the type has no place for.
pub fn from_xml<T: Strict>(text: &str, syntax: &'static Syntax) -> Result<(T, Report), Error> {
    let text = without_bom(text);
    let mut events = Events::new(text);
    let mut reader = Translator { syntax, report: Report::default() };
    let (_, root) = events.find_root(&[syntax], |events, other| reader.beside(events, other))?;
    let mut json = String::with_capacity(text.len() / 2);
    reader.element(&mut events, root, T::layout(), None, &mut json)?;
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

/// The way to an element: that to its parent, its name, and its index if it is in a list.
struct Way<'a>(Option<&'a Way<'a>>, &'static str, Option<usize>);

fn pointer_of(way: Option<&Way<'_>>) -> String {
    let Some(Way(parent, name, index)) = way else { return String::new() };
    format!(
        "{}/{name}{}",
        pointer_of(*parent),
        index.map(|index| format!("/{index}")).unwrap_or_default()
    )
}

/// The JSON of an object, which is written as its members come.
struct Object {
    members: &'static [Member],
    /// Each member so far: which it is, how often it has occurred, and where its value ends.
    written: Vec<(usize, usize, usize)>,
    /// The items that came after another member had interrupted their list, by position in `written`.
    late: HashMap<usize, String>,
}

impl Object {
    fn count(&self, member: usize) -> usize {
        self.written.iter().rfind(|own| own.0 == member).map_or(0, |own| own.1)
    }

    /// Adds a member's value, or an item to its list.
    fn add<E>(
        &mut self,
        member: usize,
        is_list: bool,
        json: &mut String,
        write: impl FnOnce(&mut String) -> Result<(), E>,
    ) -> Result<(), E> {
        let known = self.written.iter().rposition(|own| own.0 == member);
        let position = known.unwrap_or(self.written.len());
        match known {
            Some(_) if position + 1 < self.written.len() => {
                self.written[position].1 += 1;
                let late = self.late.entry(position).or_default();
                late.push(',');
                return write(late);
            }
            Some(_) => json.replace_range(json.len() - 1.., ","),
            None => {
                let start = if position == 0 { "\"" } else { ",\"" };
                json.extend([
                    start,
                    self.members[member].name,
                    if is_list { "\":[" } else { "\":" },
                ]);
                self.written.push((member, 0, 0));
            }
        }
        write(json)?;
        self.written[position] = (member, self.written[position].1 + 1, json.len());
        json.extend(is_list.then_some(']'));
        Ok(())
    }

    fn close(self, json: &mut String) {
        for (position, (.., end)) in
            self.written.iter().enumerate().rev().filter(|_| !self.late.is_empty())
        {
            json.insert_str(*end, self.late.get(&position).map_or("", String::as_str));
        }
        json.push('}');
    }
}

impl Translator {
    fn element(
        &mut self,
        events: &mut Events<'_>,
        element: Element<'_>,
        layout: Layout,
        at: Option<&Way<'_>>,
        json: &mut String,
    ) -> Result<(), Error> {
        let is_object = matches!(layout, Layout::Object(..));
        let members = if let Layout::Object(members, _) = layout { members } else { &[] };
        let position = |name: &str| members.iter().position(|member| member.name == name);
        let invalid = |events: &Events<'_>, cause| {
            events.fault(element.offset, Problem::invalid(cause).at(pointer_of(at)))
        };
        let mut object = Object { members, written: Vec::new(), late: HashMap::new() };
        json.extend(is_object.then_some('{'));
        for (name, value) in element.attributes {
            match position(&name) {
                Some(index) => object
                    .add(index, false, json, |json| scalar(&value, (members[index].layout)(), json))
                    .map_err(|cause| invalid(events, cause))?,
                None => self.lose(pointer::child(&pointer_of(at), &name), value, OUTSIDE),
            }
        }
        let (own_text, mut text, mut strangers) =
            (position("#text"), Cow::from(""), HashMap::new());
        loop {
            match events.next()? {
                Node::Start(child) => {
                    self.child(events, child, &mut object, at, &mut strangers, json)?
                }
                Node::Text(more)
                    if is_object
                        && own_text.is_none()
                        && text.is_empty()
                        && more.trim_ascii().is_empty() => {}
                Node::Text(more) => text += more,
                Node::End | Node::Eof => break,
            }
        }
        match own_text {
            _ if !is_object => {
                return scalar(&text, layout, json).map_err(|cause| invalid(events, cause));
            }
            Some(index) => object
                .add(index, false, json, |json| scalar(&text, (members[index].layout)(), json))
                .map_err(|cause| invalid(events, cause))?,
            None if text.trim().is_empty() => {}
            None => self.lose(pointer_of(at), text.into_owned(), OUTSIDE),
        }
        object.close(json);
        Ok(())
    }

    /// `strangers` counts the children that the object has no place for, by name.
    fn child(
        &mut self,
        events: &mut Events<'_>,
        child: Element<'_>,
        object: &mut Object,
        at: Option<&Way<'_>>,
        strangers: &mut HashMap<String, usize>,
        json: &mut String,
    ) -> Result<(), Error> {
        let Some(index) = child.position_in(object.members, self.syntax) else {
            let at = numbered(&pointer_of(at), child.member_name(self.syntax), strangers);
            return self.lose_whole(events, child, &at, OUTSIDE);
        };
        let (Member { name, layout, .. }, count) = (object.members[index], object.count(index));
        let (is_list, layout) = match layout() {
            Layout::List(item) => (true, item()),
            single if count == 0 => (false, single),
            _ => {
                let surplus = strangers.entry(name.to_owned()).or_default();
                *surplus += 1;
                return self.lose_whole(
                    events,
                    child,
                    &pointer_of(Some(&Way(at, name, Some(*surplus)))),
                    REPEATED,
                );
            }
        };
        let way = Way(at, name, is_list.then_some(count));
        object
            .add(index, is_list, json, |json| self.element(events, child, layout, Some(&way), json))
    }

    fn beside(&mut self, events: &mut Events<'_>, element: Element<'_>) -> Result<(), Error> {
        let at = pointer::child("", &element.member_name(self.syntax));
        let is_header = self.syntax.wrappers.iter().any(|(own, _)| **own == *element.namespace);
        self.lose_whole(events, element, &at, if is_header { WRAPPER } else { STRANGER })
    }

    /// Reports an element's values as lost together.
    fn lose_whole(
        &mut self,
        events: &mut Events<'_>,
        element: Element<'_>,
        at: &str,
        reason: &'static str,
    ) -> Result<(), Error> {
        let first = self.report.entries.len();
        self.lose_element(events, element, at, reason)?;
        let own = self.report.entries.split_off(first);
        self.report.entries.extend(own.into_iter().map(|entry| entry.within(at.len())));
        Ok(())
    }

    fn lose_element(
        &mut self,
        events: &mut Events<'_>,
        element: Element<'_>,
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
        let is_file = crate::impact::is_file(&value);
        let mut entry = Entry::lost(None, at, value, reason);
        // A row of the table may yet give these another class.
        match reason {
            WRAPPER => (entry.impact, entry.basis) = (Impact::None, Basis::Value),
            _ if is_file || reason == STRANGER => {
                (entry.impact, entry.basis) = (Impact::Material, Basis::Caution);
            }
            _ => {}
        }
        self.report.push(entry);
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
        (Layout::Number, number) => write!(json, "{}", decimal(number)?)
            .map_err(|error| Violation::new(error.to_string()))?,
        (Layout::Bool, "true" | "1") => json.push_str("true"),
        (Layout::Bool, "false" | "0") => json.push_str("false"),
        (Layout::Bool, other) => return Err(Violation::expected("true or false", other)),
        _ if text.bytes().all(|byte| byte >= b' ' && byte != b'"' && byte != b'\\') => {
            json.extend(["\"", text, "\""])
        }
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
