//! Parses JSON. The input is a file's text, and the output is a `Tree`.

use termwise_runtime::{
    Json, ReadOptions, from_json,
    strict::{pointer, raw},
};

use super::{Flaw, MAX_DEPTH, SyntaxFault, Tree};

pub(super) fn parse(text: &str) -> Result<Tree, SyntaxFault> {
    let Ok(whole) = serde_json::from_str::<&serde_json::value::RawValue>(text) else {
        return Err(syntax_fault(text));
    };
    let mut flaws = Vec::new();
    let root = value(whole.get(), "", 0, &mut flaws);
    Ok(Tree { flaws, ..Tree::new(root) })
}

/// Uses the runtime's parser, so that the message is the same as for a malformed document.
fn syntax_fault(text: &str) -> SyntaxFault {
    let error = from_json::<Json>(text, ReadOptions::default()).err();
    let problem = error.as_ref().map(|error| &error.problems()[0]);
    let (line, column) = problem.and_then(|problem| problem.position).unwrap_or((1, 1));
    let start: usize = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
    let cause = problem.map(|problem| problem.cause.clone()).unwrap_or_default();
    (start + column.saturating_sub(1), cause, "a schema must be well-formed JSON")
}

fn value(text: &str, at: &str, depth: usize, flaws: &mut Vec<Flaw>) -> Json {
    let mut inner = |text, step: &str| value(text, &pointer::child(at, step), depth + 1, flaws);
    let read = match text.as_bytes().first() {
        _ if depth > MAX_DEPTH => {
            Err(format!("the file nests past the limit of {MAX_DEPTH} levels"))
        }
        Some(b'{') => match raw::members(text) {
            Ok(members) => {
                let members = members.iter().map(|m| (m.name.to_string(), inner(m.value, &m.name)));
                Ok(super::object(members.collect(), at, flaws))
            }
            Err(cause) => Err(cause.to_string()),
        },
        Some(b'[') => {
            let items = raw::items(text).unwrap_or_default().into_iter().enumerate();
            Ok(Json::Array(items.map(|(index, item)| inner(item, &index.to_string())).collect()))
        }
        _ => serde_json::from_str(text).map_err(|cause| cause.to_string()),
    };
    read.unwrap_or_else(|cause| {
        flaws.push(Flaw { at: at.to_owned(), cause });
        Json::Null
    })
}
