//! Parses schema files.
//!
//! The input is JSON or YAML text. The output is a `Tree` of values, or the byte offsets of given
//! JSON pointers.

mod json;
mod quoted;
mod yaml;

use std::collections::HashMap;

use termwise_runtime::{Json, strict::pointer};

/// How deep a file's arrays and objects may nest.
const MAX_DEPTH: usize = 200;

/// A file's values.
#[derive(Clone, Debug)]
pub(crate) struct Tree {
    pub root: Json,
    pub flaws: Vec<Flaw>,
    /// How YAML's numbers and booleans are written, where JSON writes them otherwise: `0088` is 88.
    pub spellings: HashMap<String, String>,
    pub outdented: Option<quoted::Outdented>,
}

impl Tree {
    fn new(root: Json) -> Self {
        Self { root, flaws: Vec::new(), spellings: HashMap::new(), outdented: None }
    }

    /// The warning about a file that was read although it is not well-formed.
    pub fn warning(&self) -> Option<SyntaxProblem> {
        let quoted::Outdented { first: offset, count } = self.outdented?;
        let message =
            format!("{count} line(s) of quoted texts are indented less than YAML 1.2 allows");
        let help = "they are read as libyaml reads them, so nothing needs to change";
        Some(SyntaxProblem { offset, message, help })
    }
}

/// A value that cannot be read, or a duplicated member. It is an error only if a schema uses it.
#[derive(Clone, Debug)]
pub(crate) struct Flaw {
    pub at: String,
    pub cause: String,
}

/// A place where a file is not well-formed JSON or YAML.
#[derive(Debug)]
pub(crate) struct SyntaxProblem {
    /// The byte offset in the file's text.
    pub offset: usize,
    pub message: String,
    pub help: &'static str,
}

pub(crate) fn is_yaml(path: &str) -> bool {
    path.ends_with(".yaml") || path.ends_with(".yml")
}

/// Parses a file, as YAML or JSON by its name.
pub(crate) fn parse(path: &str, text: &str) -> Result<Tree, SyntaxProblem> {
    let parsed = if is_yaml(path) { yaml::parse(text) } else { json::parse(text) };
    parsed.map_err(|(offset, message, help)| SyntaxProblem {
        offset: text.floor_char_boundary(offset),
        message,
        help,
    })
}

/// Where each pointer's value starts; for an absent one, its nearest ancestor.
pub(crate) fn offsets(path: &str, text: &str, pointers: &[&str]) -> Vec<usize> {
    if is_yaml(path) { yaml::offsets(text, pointers) } else { pointer::offsets(text, pointers) }
}

/// A syntax error as the parsers return it: the byte offset, the message and the help.
type SyntaxFault = (usize, String, &'static str);

/// An object from members whose names may repeat. A repetition with another value is a flaw.
fn object(all: Vec<(String, Json)>, at: &str, flaws: &mut Vec<Flaw>) -> Json {
    let mut positions = HashMap::new();
    let mut members = Vec::<(String, Json)>::new();
    for (name, value) in all {
        let position = *positions.entry(name.clone()).or_insert(members.len());
        match members.get(position) {
            None => members.push((name, value)),
            Some((_, first)) if *first == value => {}
            Some(_) => flaws.push(Flaw {
                at: pointer::child(at, &name),
                cause: format!("the member `{name}` occurs twice, with different values"),
            }),
        }
    }
    Json::Object(members)
}

/// Whether the pointer `at` is `ancestor`, or leads into it.
pub(crate) fn is_at_or_under(at: &str, ancestor: &str) -> bool {
    at.strip_prefix(ancestor).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}
