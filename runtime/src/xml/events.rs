//! Well-formed XML as starts, texts and ends, with names resolved by namespace.

use std::{borrow::Cow, collections::HashMap, rc::Rc};

use quick_xml::{
    NsReader, XmlVersion, escape,
    events::{BytesStart, Event},
    name::ResolveResult,
};

use super::{Syntax, forbidden_character};
use crate::{
    Error, MAX_DEPTH, Problem,
    error::excerpt,
    read::line_and_column,
    strict::{Member, pointer},
};

const SCHEMA_INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// The start of an element.
#[derive(Debug)]
pub struct Element<'a> {
    /// Its namespace.
    pub namespace: Rc<str>,
    /// Its name within that.
    pub local: &'a str,
    /// Names begin with `@`. Namespace declarations and schema locations are left out.
    pub attributes: Vec<(String, String)>,
    /// Where it starts in the text.
    pub offset: usize,
}

impl Element<'_> {
    pub(super) fn is(&self, (namespace, local): (&str, &str)) -> bool {
        *self.namespace == *namespace && self.local == local
    }

    fn prefix(&self, syntax: &Syntax) -> Option<&'static str> {
        syntax
            .prefixes
            .iter()
            .find(|(_, namespace)| **namespace == *self.namespace)
            .map(|(prefix, _)| *prefix)
    }

    /// The name of the member that this element is.
    pub(super) fn member_name(&self, syntax: &Syntax) -> String {
        match self.prefix(syntax) {
            Some(prefix) => format!("{prefix}:{}", self.local),
            None if *self.namespace == *syntax.root.0 => self.local.to_owned(),
            None => format!("{{{}}}{}", self.namespace, self.local),
        }
    }

    /// Which of an object's members it is.
    pub(super) fn position_in(&self, members: &[Member], syntax: &Syntax) -> Option<usize> {
        let Some(prefix) = self.prefix(syntax) else {
            let name = self.member_name(syntax);
            return members.iter().position(|member| member.name == name);
        };
        let length = prefix.len() + 1 + self.local.len();
        let is_own = |name: &str| {
            name.strip_suffix(self.local).and_then(|start| start.strip_suffix(':')) == Some(prefix)
        };
        members.iter().position(|member| member.name.len() == length && is_own(member.name))
    }
}

pub(super) enum Node<'a> {
    Start(Element<'a>),
    Text(Cow<'a, str>),
    End,
    Eof,
}

pub(super) struct Events<'a> {
    text: &'a str,
    reader: NsReader<&'a [u8]>,
    depth: usize,
    had_root: bool,
    /// The namespaces that were met last, so that each is stored once.
    namespaces: Vec<Rc<str>>,
}

impl<'a> Events<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = NsReader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self { text, reader, depth: 0, had_root: false, namespaces: Vec::new() }
    }

    pub fn fault(&self, offset: usize, problem: Problem) -> Error {
        Problem { position: Some(line_and_column(self.text, &[offset])[0]), ..problem }.into()
    }

    pub fn next(&mut self) -> Result<Node<'a>, Error> {
        loop {
            let offset = self.reader.buffer_position() as usize;
            match self.step(offset) {
                Ok(Some(node)) => return Ok(node),
                Ok(None) => {}
                Err(cause) => return Err(self.fault(offset, Problem::invalid(cause))),
            }
        }
    }

    fn step(&mut self, offset: usize) -> Result<Option<Node<'a>>, String> {
        let text = match self.reader.read_event().map_err(|error| error.to_string())? {
            Event::Start(start) => return self.start(&start, offset).map(|e| Some(Node::Start(e))),
            Event::End(_) => {
                self.depth = self.depth.saturating_sub(1);
                return Ok(Some(Node::End));
            }
            Event::Text(text) => text.xml10_content(),
            Event::CData(text) => text.xml10_content(),
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(|e| e.to_string())? {
                Some(character) => character.to_string().into(),
                None => {
                    let name = name.xml10_content();
                    let known = escape::resolve_xml_entity(&name);
                    known.ok_or_else(|| format!("unknown entity &{};", excerpt(&name)))?.into()
                }
            },
            Event::DocType(_) => return Err("a DOCTYPE is not allowed; remove it".to_owned()),
            Event::Eof if self.depth > 0 => {
                return Err("the text ends inside an element".to_owned());
            }
            Event::Eof => return Ok(Some(Node::Eof)),
            _ => return Ok(None),
        };
        allowed(&text)?;
        match self.depth {
            0 if text.trim().is_empty() => Ok(None),
            0 => Err("expected XML, found text outside any element".to_owned()),
            _ => Ok(Some(Node::Text(text))),
        }
    }

    fn start(&mut self, start: &BytesStart<'_>, offset: usize) -> Result<Element<'a>, String> {
        if self.depth == 0 && std::mem::replace(&mut self.had_root, true) {
            return Err("a second root element".to_owned());
        }
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(format!("nesting is past the limit of {MAX_DEPTH} levels"));
        }
        let mut attributes = Vec::new();
        for attribute in start.attributes() {
            let attribute = attribute.map_err(|error| error.to_string())?;
            if attribute.key.as_namespace_binding().is_some() {
                continue;
            }
            let (bound, local) = self.reader.resolver().resolve_attribute(attribute.key);
            let name = match (namespace(bound)?, local.into_inner()) {
                (SCHEMA_INSTANCE, "schemaLocation" | "noNamespaceSchemaLocation") => continue,
                ("", local) => ["@", local].concat(),
                (namespace, local) => format!("@{{{namespace}}}{local}"),
            };
            let value =
                attribute.normalized_value(XmlVersion::Implicit1_0).map_err(|e| e.to_string())?;
            allowed(&value)?;
            attributes.push((name, value.into_owned()));
        }
        let (bound, local) = self.reader.resolver().resolve_element(start.name());
        let (name, end) = (namespace(bound)?, offset + 1 + start.name().into_inner().len());
        let local = self
            .text
            .get(end - local.into_inner().len()..end)
            .ok_or("an element's name cannot be read")?;
        let namespace =
            self.namespaces.iter().find(|known| ***known == *name).cloned().unwrap_or_else(|| {
                let new = Rc::<str>::from(name);
                self.namespaces.truncate(7);
                self.namespaces.insert(0, new.clone());
                new
            });
        Ok(Element { namespace, local, attributes, offset })
    }

    /// Moves to the first root of one of `syntaxes`, also inside a wrapper, and says whose it is.
    /// `beside` must consume each other child of the wrapper.
    pub fn find_root(
        &mut self,
        syntaxes: &[&Syntax],
        mut beside: impl FnMut(&mut Self, Element<'a>) -> Result<(), Error>,
    ) -> Result<(usize, Element<'a>), Error> {
        let mut outer: Option<Element<'_>> = None;
        loop {
            let element = match self.next()? {
                Node::Start(element) => element,
                Node::Text(_) => continue,
                Node::End | Node::Eof => break,
            };
            if let Some(index) = syntaxes.iter().position(|syntax| element.is(syntax.root)) {
                return Ok((index, element));
            }
            if outer.is_some() {
                beside(self, element)?;
                continue;
            }
            let wraps =
                syntaxes.iter().flat_map(|s| s.wrappers).any(|wrapper| element.is(*wrapper));
            outer = Some(element);
            if !wraps {
                break;
            }
        }
        let roots: Vec<_> =
            syntaxes.iter().map(|s| format!("{} of {}", s.root.1, s.root.0)).collect();
        let (offset, found) = match outer {
            Some(e) => (e.offset, format!("{} of {:?}", excerpt(e.local), excerpt(&e.namespace))),
            None => (0, "none".to_owned()),
        };
        let cause = format!("expected the root element {}; found {found}", roots.join(" or "));
        Err(self.fault(offset, Problem::invalid(cause)))
    }

    /// Passes over the rest of the open element.
    pub fn skip(&mut self) -> Result<(), Error> {
        let depth = self.depth;
        while self.depth >= depth && !matches!(self.next()?, Node::Eof) {}
        Ok(())
    }
}

fn namespace(bound: ResolveResult<'_>) -> Result<&str, String> {
    match bound {
        ResolveResult::Bound(namespace) => Ok(namespace.0),
        ResolveResult::Unbound => Ok(""),
        ResolveResult::Unknown(prefix) => {
            Err(format!("the prefix `{}` is not declared", excerpt(&prefix)))
        }
    }
}

fn allowed(text: &str) -> Result<(), String> {
    forbidden_character(text).map_or(Ok(()), Err)
}

/// Which of `syntaxes` the text is in. It is an error if an envelope holds several documents.
pub(crate) fn choose(text: &str, syntaxes: &[&Syntax]) -> Result<usize, Error> {
    let mut events = Events::new(text);
    let (index, root) = events.find_root(syntaxes, |events, _| events.skip())?;
    let is_wrapped = events.depth > 1;
    let mut events = Events::new(if is_wrapped { text } else { "" });
    loop {
        match events.next()? {
            Node::Start(element) if element.offset == root.offset => events.skip()?,
            Node::Start(element) if syntaxes.iter().any(|syntax| element.is(syntax.root)) => {
                let cause = format!(
                    "the envelope holds several documents, and this `{}` is one more; termwise takes one invoice for each file",
                    element.local
                );
                return Err(events.fault(element.offset, Problem::invalid(cause)));
            }
            Node::Eof => return Ok(index),
            _ => {}
        }
    }
}

/// Where each pointer's element starts; for an absent one, its nearest ancestor.
pub(crate) fn offsets(text: &str, syntax: &Syntax, pointers: &[&str]) -> Vec<usize> {
    let paths: Vec<Vec<String>> = pointers.iter().map(|p| pointer::steps(p).collect()).collect();
    let mut found = vec![0; paths.len()];
    let mut events = Events::new(text);
    if let Ok((_, root)) = events.find_root(&[syntax], |events, _| events.skip()) {
        let wanted = paths.iter().map(Vec::as_slice).enumerate().collect();
        descend(&mut events, syntax, &root, wanted, &mut found);
    }
    found
}

fn descend(
    events: &mut Events<'_>,
    syntax: &Syntax,
    element: &Element<'_>,
    wanted: Vec<(usize, &[String])>,
    found: &mut [usize],
) {
    let mut by_child: HashMap<(String, usize), Vec<_>> = HashMap::new();
    for (index, path) in wanted {
        found[index] = element.offset;
        if let Some((name, rest)) = path.split_first() {
            let position = rest.first().and_then(|step| step.parse().ok());
            let rest = &rest[usize::from(position.is_some())..];
            by_child.entry((name.clone(), position.unwrap_or(0))).or_default().push((index, rest));
        }
    }
    let mut counts: HashMap<String, usize> = HashMap::new();
    loop {
        match events.next() {
            Ok(Node::Start(child)) => {
                let name = child.member_name(syntax);
                let count = counts.entry(name.clone()).or_default();
                let wanted = by_child.remove(&(name, *count)).unwrap_or_default();
                *count += 1;
                descend(events, syntax, &child, wanted, found);
            }
            Ok(Node::Text(_)) => {}
            _ => return,
        }
    }
}
