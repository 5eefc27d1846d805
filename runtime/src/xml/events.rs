//! Well-formed XML as starts, texts and ends, with names resolved by namespace.

use std::{borrow::Cow, collections::HashMap, rc::Rc};

use quick_xml::{
    Reader, escape,
    events::{BytesRef, BytesStart, Event},
};

use super::{
    Syntax,
    markup::{self, Fault},
    namespaces::Namespaces,
};
use crate::{
    Error, MAX_DEPTH, Problem,
    error::excerpt,
    read::line_and_column,
    strict::{Member, pointer},
};

const OUTSIDE_ROOT: &str = "expected XML, found text outside any element";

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
    reader: Reader<&'a [u8]>,
    depth: usize,
    had_root: bool,
    namespaces: Namespaces<'a>,
    /// Whether the faults that leave the meaning plain are refused too.
    is_strict: bool,
}

impl<'a> Events<'a> {
    /// Tolerates two faults that leave the meaning plain: white space before the declaration, and
    /// `--` in a comment.
    pub fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        let namespaces = Namespaces::predefined();
        Self { text, reader, depth: 0, had_root: false, namespaces, is_strict: false }
    }

    /// Tolerates no fault.
    pub fn strict(text: &'a str) -> Self {
        Self { is_strict: true, ..Self::new(text) }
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
                Err(Fault { at, cause }) => {
                    return Err(self.fault(offset + at, Problem::invalid(cause)));
                }
            }
        }
    }

    fn step(&mut self, offset: usize) -> Result<Option<Node<'a>>, Fault> {
        // quick-xml would pass over a second byte-order mark.
        if offset == 0 && self.text.starts_with('\u{feff}') {
            return Err(Fault::new(0, OUTSIDE_ROOT));
        }
        let text = match self.reader.read_event().map_err(|error| Fault::new(0, error))? {
            Event::Start(start) => return self.start(&start, offset).map(|e| Some(Node::Start(e))),
            Event::End(_) => {
                self.depth = self.depth.saturating_sub(1);
                self.namespaces.return_to(self.depth);
                return Ok(Some(Node::End));
            }
            Event::Text(text) if self.depth == 0 => {
                markup::check_characters(&text)?;
                return match text.bytes().position(|byte| !byte.is_ascii_whitespace()) {
                    Some(at) => Err(Fault::new(at, OUTSIDE_ROOT)),
                    None => Ok(None),
                };
            }
            Event::CData(_) | Event::GeneralRef(_) if self.depth == 0 => {
                return Err(Fault::new(0, OUTSIDE_ROOT));
            }
            Event::Text(text) => {
                markup::check_text(&text)?;
                text.xml10_content()
            }
            Event::CData(text) => text.xml10_content(),
            Event::GeneralRef(name) => resolve(&name)?,
            Event::Comment(comment) => {
                if self.is_strict {
                    markup::check_hyphens(&comment)?;
                }
                return markup::check_characters(&comment).map(|()| None);
            }
            Event::PI(instruction) => {
                markup::check_target(instruction.target())?;
                return markup::check_characters(instruction.content()).map(|()| None);
            }
            Event::Decl(content) => return self.declaration(&content, offset).map(|()| None),
            Event::DocType(_) => return Err(Fault::new(0, "a DOCTYPE is not allowed; remove it")),
            Event::Eof if self.depth > 0 => {
                return Err(Fault::new(0, "the text ends inside an element"));
            }
            Event::Eof => return Ok(Some(Node::Eof)),
            // The reader gives an empty element as a start and an end.
            Event::Empty(_) => return Ok(None),
        };
        markup::check_characters(&text)?;
        Ok(Some(Node::Text(text)))
    }

    /// The first `length` bytes of the tag at `offset`.
    fn tag(&self, offset: usize, length: usize) -> Result<&'a str, Fault> {
        self.text
            .get(offset..offset + length)
            .ok_or_else(|| Fault::new(0, "the tag cannot be read"))
    }

    /// Checks the declaration's place, and the `content` between its `<?` and `?>`.
    fn declaration(&self, content: &str, offset: usize) -> Result<(), Fault> {
        if !self.text.bytes().take(offset).all(|byte| byte.is_ascii_whitespace()) {
            return Err(Fault::new(0, "an XML declaration is allowed only at the very start"));
        }
        if self.is_strict && offset > 0 {
            let cause = "the XML declaration must come first; remove the white space before it";
            return Err(Fault::new(0, cause));
        }
        markup::check_declaration(self.tag(offset, "<?".len() + content.len())?)
    }

    fn start(&mut self, start: &BytesStart<'_>, offset: usize) -> Result<Element<'a>, Fault> {
        if self.depth == 0 && std::mem::replace(&mut self.had_root, true) {
            return Err(Fault::new(0, "a second root element"));
        }
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(Fault::new(0, format!("nesting is past the limit of {MAX_DEPTH} levels")));
        }
        let tag = self.tag(offset, 1 + start.len())?;
        let name_end = 1 + start.name().into_inner().len();
        let (prefix, local) = markup::split_name(tag.get(1..name_end).unwrap_or_default(), 1)?;
        let written = markup::attributes(tag, name_end)?;
        self.namespaces.declare(&written, self.depth)?;
        let attributes = self.namespaces.members(&written)?;
        let namespace = Rc::clone(self.namespaces.resolve(prefix, 0)?);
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

/// The text that a character reference or a predefined entity stands for.
fn resolve(reference: &BytesRef<'_>) -> Result<Cow<'static, str>, Fault> {
    let name: &str = reference;
    let fault = |what: &str| Fault::new(0, format!("{what} &{};", excerpt(name)));
    match reference.resolve_char_ref().map_err(|_| fault("invalid character reference"))? {
        Some(character) => Ok(Cow::Owned(character.to_string())),
        None => escape::resolve_xml_entity(name)
            .map(Cow::Borrowed)
            .ok_or_else(|| fault("unknown entity")),
    }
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
