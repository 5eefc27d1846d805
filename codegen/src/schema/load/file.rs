//! A parsed schema file, and a location within it.
//!
//! The input is the file's tree of values. `File` indexes it, so that a value can be found by JSON
//! pointer, id or anchor.

use std::{cell::OnceCell, collections::HashMap, rc::Rc};

use termwise_runtime::{Json, strict::pointer};

use super::vocabulary;
use crate::{
    diagnostic::Diagnostic,
    schema::dialect::{Dialect, Draft, is_api_description},
    source::{Flaw, Tree},
};

/// Objects with more members than this get an index, as a search for each `$ref` would be slow.
const LARGE: usize = 32;

/// Where a file keeps its named schemas.
const SECTIONS: [&str; 3] = ["/components/schemas", "/definitions", "/$defs"];

pub(super) struct File {
    pub path: String,
    pub root: Json,
    pub flaws: Vec<Flaw>,
    /// See [`Tree::spellings`].
    pub spellings: HashMap<String, String>,
    /// The position of each member of each large object, by its pointer.
    positions: HashMap<String, usize>,
    /// The pointer of each schema that has an id or an anchor, by its URL.
    identified: OnceCell<HashMap<String, String>>,
}

/// The location of a value: its file, its JSON pointer, and the dialect that the file is read in.
#[derive(Clone)]
pub(super) struct SchemaLocation {
    pub file: Rc<File>,
    pub at: String,
    pub dialect: Dialect,
}

impl File {
    pub fn new(path: &str, Tree { root, flaws, spellings, .. }: Tree) -> Self {
        let mut positions = HashMap::new();
        index_positions(&root, "", &mut positions);
        Self {
            path: path.to_owned(),
            root,
            flaws,
            spellings,
            positions,
            identified: OnceCell::new(),
        }
    }

    /// The values from the root to the one at `at`.
    pub fn trail(&self, at: &str) -> Option<Vec<&Json>> {
        let (mut nodes, mut here) = (vec![&self.root], String::new());
        for step in pointer::steps(at) {
            here = pointer::child(&here, &step);
            nodes.push(match nodes.last()? {
                Json::Array(items) => items.get(step.parse::<usize>().ok()?)?,
                Json::Object(members) if members.len() > LARGE => {
                    &members[*self.positions.get(&here)?].1
                }
                node => node.get(&step)?,
            });
        }
        Some(nodes)
    }

    /// The URL that stands for the file where it has no id.
    pub fn url(&self) -> String {
        format!("file:///{}", percent_encoded(&self.path))
    }

    /// The pointer of each schema that has an id or an anchor, by its URL.
    pub fn identified(&self, dialect: Dialect) -> &HashMap<String, String> {
        self.identified.get_or_init(|| {
            let mut found = HashMap::from([(self.url(), String::new())]);
            let mut open = vec![(&self.root, String::new(), self.url(), dialect)];
            while let Some((node, at, base, dialect)) = open.pop() {
                let (base, dialect) = enter(node, base, dialect);
                found.entry(base.clone()).or_insert(at.clone());
                let old_style = own_id(node, dialect).and_then(|id| Some(id.split_once('#')?.1));
                let anchors = ["$anchor", "$dynamicAnchor"].map(|key| node.get(key)?.as_str());
                for anchor in anchors.into_iter().chain([old_style]).flatten() {
                    found.entry(format!("{base}#{anchor}")).or_insert(at.clone());
                }
                let inner = vocabulary::subschemas(node, &at).into_iter().rev();
                open.extend(inner.map(|(at, node)| (node, at, base.clone(), dialect)));
            }
            found
        })
    }
}

impl SchemaLocation {
    pub fn node(&self) -> &Json {
        self.file.trail(&self.at).and_then(|trail| trail.last().copied()).unwrap_or(&Json::Null)
    }

    pub fn child(&self, step: &str) -> Self {
        self.to(pointer::child(&self.at, step))
    }

    /// Another place in the same file.
    pub fn to(&self, at: String) -> Self {
        Self { at, ..self.clone() }
    }

    pub fn is(&self, other: &Self) -> bool {
        self.file.path == other.file.path && self.at == other.at
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at_pointer(&self.file.path, &self.at, message)
    }

    /// The URL that references here are relative to, and the dialect here: an id or a `$schema` on
    /// the way from the file's root may have changed them.
    pub fn scope(&self) -> (String, Dialect) {
        let trail = self.file.trail(&self.at).unwrap_or_default();
        let start = (self.file.url(), self.dialect);
        trail.into_iter().fold(start, |(base, dialect), node| enter(node, base, dialect))
    }

    /// The name that the specification gives the schema here: its key, or its file's name.
    pub fn name(&self) -> Option<String> {
        let Some((section, _)) = self.at.rsplit_once('/') else {
            let file = self.file.path.rsplit('/').next()?;
            let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
            return Some(stem.trim_end_matches(".schema").to_owned());
        };
        let is_named = SECTIONS.iter().any(|known| section.ends_with(known))
            && !section.ends_with("/properties/definitions");
        pointer::steps(&self.at).last().filter(|_| is_named)
    }

    /// Whether this is a part of an API's description that is no schema, such as a response.
    pub fn is_no_schema(&self) -> bool {
        let steps: Vec<_> = pointer::steps(&self.at).collect();
        let steps: Vec<_> = steps.iter().map(String::as_str).collect();
        is_api_description(&self.file.root)
            && match steps[..] {
                [] | ["components" | "definitions"] | ["components", _] => true,
                ["components", "schemas", ..] => false,
                ["components", section, ..] if section.starts_with("x-") => false,
                ["components" | "paths" | "responses" | "parameters" | "webhooks", ..] => {
                    !steps.contains(&"schema")
                }
                _ => false,
            }
    }
}

/// The name and pointer of each schema in a file's sections of definitions.
pub(crate) fn named_schemas(root: &Json) -> Vec<(String, String)> {
    let section = |at: &'static str| {
        let members = match pointer::steps(at).try_fold(root, |node, step| node.get(&step)) {
            Some(Json::Object(members)) => &members[..],
            _ => &[],
        };
        members.iter().map(move |(name, _)| (name.clone(), pointer::child(at, name)))
    };
    SECTIONS.into_iter().flat_map(section).collect()
}

fn own_id(node: &Json, dialect: Dialect) -> Option<&str> {
    let is_hidden = dialect.draft() <= Draft::Seven && node.get("$ref").is_some();
    node.get(dialect.id_keyword()?)?.as_str().filter(|_| !is_hidden)
}

/// The base URL and the dialect within `node`, given those around it.
fn enter(node: &Json, base: String, dialect: Dialect) -> (String, Dialect) {
    let named = node.get("$schema").and_then(Json::as_str).and_then(Dialect::of_uri);
    let is_the_same = |named: &Dialect| dialect.is_api() && named.draft() == dialect.draft();
    let dialect = named.filter(|named| !is_the_same(named)).unwrap_or(dialect);
    let address = own_id(node, dialect).and_then(|id| id.split('#').next());
    (address.and_then(|address| joined(&base, address)).unwrap_or(base), dialect)
}

/// A reference without a fragment, resolved against `base`.
pub(super) fn joined(base: &str, address: &str) -> Option<String> {
    if address.is_empty() {
        return Some(base.to_owned());
    }
    let (base, address) = (fluent_uri::Uri::parse(base).ok()?, percent_encoded(address));
    let url = fluent_uri::UriRef::parse(address.as_str()).ok()?.resolve_against(&base).ok()?;
    Some(url.normalize().into_string())
}

/// Escapes what people write in a reference, and a URL may not have: spaces and other alphabets.
fn percent_encoded(text: &str) -> String {
    let byte = |byte: u8| match byte.is_ascii_graphic() && !b"\"<>\\^`{|}".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    text.bytes().map(byte).collect()
}

fn index_positions(node: &Json, at: &str, positions: &mut HashMap<String, usize>) {
    match node {
        Json::Object(members) => {
            for (position, (name, value)) in members.iter().enumerate() {
                if members.len() > LARGE {
                    positions.insert(pointer::child(at, name), position);
                }
                if matches!(value, Json::Object(_) | Json::Array(_)) {
                    index_positions(value, &pointer::child(at, name), positions);
                }
            }
        }
        Json::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                index_positions(item, &format!("{at}/{index}"), positions);
            }
        }
        _ => {}
    }
}
