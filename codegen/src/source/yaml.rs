//! Parses YAML 1.2. The input is a file's text, and the output is a `Tree`.
//!
//! It follows the core schema, so `NO`, `on` and dates are strings. A number keeps its digits.

use std::{collections::HashMap, rc::Rc};

use saphyr_parser::{Event, Marker, Parser, ScalarStyle, Tag};
use termwise_runtime::{Json, strict::pointer};

use super::{
    Flaw, MAX_DEPTH, SyntaxFault, Tree,
    quoted::{Indented, Outdented},
};

/// How many values a file's aliases may add to it. A long text counts once for every 64 bytes.
const MAX_ALIASED: usize = 1_000_000;

enum Content {
    /// The text, and its value or why it has none.
    Scalar(String, Result<Json, String>),
    Sequence(Vec<Rc<YamlValue>>),
    /// Keys and values in turn.
    Mapping(Vec<Rc<YamlValue>>),
}

struct YamlValue {
    offset: usize,
    content: Content,
    /// How many values it has, and how deep they nest, with aliases expanded.
    size: usize,
    height: usize,
}

pub(super) fn parse(text: &str) -> Result<Tree, SyntaxFault> {
    let (node, outdented) = document(text)?;
    let mut tree = Tree { outdented, ..Tree::new(Json::Null) };
    tree.root = value(&node, "", &mut tree);
    Ok(tree)
}

pub(super) fn offsets(text: &str, pointers: &[&str]) -> Vec<usize> {
    let Ok((root, _)) = document(text) else { return vec![0; pointers.len()] };
    let find = |at: &&str| {
        let (mut node, mut offset) = (&*root, root.offset);
        for step in pointer::steps(at) {
            let child = match &node.content {
                Content::Sequence(items) => {
                    let item = step.parse().ok().and_then(|index: usize| items.get(index));
                    item.map(|item| (&**item, &**item))
                }
                _ => node.members().into_iter().find(|(key, _)| key.text() == Some(&step)),
            };
            let Some((key, child)) = child else { break };
            // A block starts on the line below its key, so the key is the more useful place to
            // show.
            let is_scalar = child.text().is_some() && child.offset > key.offset;
            (node, offset) = (child, if is_scalar { child.offset } else { key.offset });
        }
        offset
    };
    pointers.iter().map(find).collect()
}

/// The file's one document, and the quoted lines that had to be indented to read it.
fn document(text: &str) -> Result<(Rc<YamlValue>, Option<Outdented>), SyntaxFault> {
    match nodes(text, |offset| offset) {
        Err((_, cause, _)) if cause.contains("indentation in quoted scalar") => {
            let indented = Indented::new(text);
            Ok((nodes(&indented.text, |offset| indented.original(offset))?, indented.outdented()))
        }
        parsed => Ok((parsed?, None)),
    }
}

/// `in_file` turns an offset in `text` into one in the file.
fn nodes(text: &str, in_file: impl Fn(usize) -> usize) -> Result<Rc<YamlValue>, SyntaxFault> {
    let starts: Vec<_> = text.char_indices().map(|(offset, _)| offset).collect();
    let offset_of =
        |marker: &Marker| in_file(starts.get(marker.index()).copied().unwrap_or(text.len()));
    let (mut anchors, mut aliased) = (HashMap::<usize, Rc<YamlValue>>::new(), 0);
    // Each collection that is not closed yet: its offset, its anchor, and its nodes so far.
    let mut open = Vec::<(usize, usize, Vec<Rc<YamlValue>>)>::new();
    let mut root = None;
    for event in Parser::new_from_str(text) {
        let (event, span) = event.map_err(|error| {
            (
                offset_of(error.marker()),
                error.info().to_owned(),
                "a schema must be well-formed YAML",
            )
        })?;
        let offset = offset_of(&span.start);
        let (node, anchor) = match event {
            Event::DocumentStart(_) if root.is_some() => {
                let cause = "the file has a second document".to_owned();
                return Err((offset, cause, "save each document as a file of its own"));
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                open.push((offset, anchor, Vec::new()));
                continue;
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let (offset, anchor, nodes) = open.pop().unwrap_or_default();
                (YamlValue::collection(offset, nodes, event == Event::MappingEnd), anchor)
            }
            Event::Scalar(text, style, anchor, tag) => {
                let (size, value) = (1 + text.len() / 64, scalar(&text, style, tag.as_deref()));
                let content = Content::Scalar(text.into_owned(), value);
                (Rc::new(YamlValue { offset, content, size, height: 0 }), anchor)
            }
            Event::Alias(anchor) => {
                let cause = "this alias is inside its own anchor".to_owned();
                let node = anchors.get(&anchor).ok_or((offset, cause, "write a `$ref` instead"))?;
                aliased += node.size;
                (node.clone(), 0)
            }
            _ => continue,
        };
        if aliased > MAX_ALIASED {
            let cause = format!("the aliases expand past the limit of {MAX_ALIASED} values");
            return Err((offset, cause, "write a `$ref` instead"));
        }
        if node.height + open.len() > MAX_DEPTH {
            let cause = format!("the file nests past the limit of {MAX_DEPTH} levels");
            return Err((offset, cause, "flatten it"));
        }
        if anchor != 0 {
            anchors.insert(anchor, node.clone());
        }
        match open.last_mut() {
            Some((.., nodes)) => nodes.push(node),
            None => root = Some(node),
        }
    }
    root.ok_or((0, "the file is empty".to_owned(), "write {} for any value"))
}

impl YamlValue {
    fn collection(offset: usize, nodes: Vec<Rc<Self>>, is_mapping: bool) -> Rc<Self> {
        let size = 1 + nodes.iter().map(|node| node.size).sum::<usize>();
        let height = 1 + nodes.iter().map(|node| node.height).max().unwrap_or(0);
        let content = if is_mapping { Content::Mapping(nodes) } else { Content::Sequence(nodes) };
        Rc::new(Self { offset, content, size, height })
    }

    fn text(&self) -> Option<&str> {
        if let Content::Scalar(text, _) = &self.content { Some(text) } else { None }
    }

    /// A mapping's keys and values. The key `<<` brings in those of other mappings that it lacks:
    /// YAML 1.2 dropped that, but specifications still use it.
    fn members(&self) -> Vec<(&Self, &Self)> {
        let Content::Mapping(nodes) = &self.content else { return Vec::new() };
        let pairs = nodes.chunks_exact(2).map(|pair| (&*pair[0], &*pair[1]));
        let (merges, mut members): (Vec<_>, Vec<_>) =
            pairs.partition(|(key, value)| key.text() == Some("<<") && value.text().is_none());
        let mut names: std::collections::HashSet<_> = members.iter().map(|m| m.0.text()).collect();
        for (_, merged) in merges {
            let others = match &merged.content {
                Content::Sequence(all) => all.iter().flat_map(|node| node.members()).collect(),
                _ => merged.members(),
            };
            members.extend(others.into_iter().filter(|(key, _)| names.insert(key.text())));
        }
        members
    }
}

fn value(node: &YamlValue, at: &str, tree: &mut Tree) -> Json {
    match &node.content {
        Content::Scalar(text, Ok(value)) => {
            if matches!(value, Json::Number(_) | Json::Bool(_)) && value.to_string() != *text {
                tree.spellings.insert(at.to_owned(), text.clone());
            }
            value.clone()
        }
        Content::Scalar(_, Err(cause)) => {
            tree.flaws.push(Flaw { at: at.to_owned(), cause: cause.clone() });
            Json::Null
        }
        Content::Sequence(items) => {
            let item = |(index, item): (usize, &Rc<YamlValue>)| {
                value(item, &format!("{at}/{index}"), tree)
            };
            Json::Array(items.iter().enumerate().map(item).collect())
        }
        Content::Mapping(_) => {
            let mut members = Vec::new();
            for (key, inner) in node.members() {
                match key.text() {
                    Some(name) => {
                        members
                            .push((name.to_owned(), value(inner, &pointer::child(at, name), tree)));
                    }
                    None => tree.flaws.push(Flaw {
                        at: at.to_owned(),
                        cause: "a key here is a list or a mapping, and JSON has only text"
                            .to_owned(),
                    }),
                }
            }
            super::object(members, at, &mut tree.flaws)
        }
    }
}

fn scalar(text: &str, style: ScalarStyle, tag: Option<&Tag>) -> Result<Json, String> {
    let is_text = match tag {
        None => style != ScalarStyle::Plain,
        Some(tag) if tag.is_yaml_core_schema() => {
            !["null", "bool", "int", "float"].contains(&tag.suffix.as_str())
        }
        Some(tag) if tag.handle.is_empty() && tag.suffix == "!" => true,
        Some(tag) => return Err(format!("the tag `{tag}` has no meaning in JSON")),
    };
    Ok(match text {
        _ if is_text => text.to_owned().into(),
        "" | "~" | "null" | "Null" | "NULL" => Json::Null,
        "true" | "True" | "TRUE" => true.into(),
        "false" | "False" | "FALSE" => false.into(),
        _ if [".inf", ".nan"].contains(&&*text.trim_start_matches(['+', '-']).to_lowercase()) => {
            return Err(format!("JSON has no number {text}"));
        }
        _ => number(text).unwrap_or_else(|| text.to_owned().into()),
    })
}

/// A number of YAML's, such as `+1.50`, `.5` or `0x1F`, in JSON's spelling.
fn number(text: &str) -> Option<Json> {
    for (prefix, radix) in [("0x", 16), ("0o", 8)] {
        if let Some(digits) = text.strip_prefix(prefix).filter(|rest| !rest.starts_with('+')) {
            return serde_json::from_str(&u128::from_str_radix(digits, radix).ok()?.to_string())
                .ok();
        }
    }
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (digits, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let mut all = whole.bytes().chain(fraction.bytes()).peekable();
    if all.peek().is_none() || !all.all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let sign = if text.starts_with('-') { "-" } else { "" };
    let whole = Some(whole.trim_start_matches('0')).filter(|rest| !rest.is_empty()).unwrap_or("0");
    let point = if fraction.is_empty() { "" } else { "." };
    serde_json::from_str(&format!("{sign}{whole}{point}{fraction}{exponent}")).ok()
}
