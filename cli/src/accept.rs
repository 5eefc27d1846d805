//! `--accept`: the entries that no `--deny` holds against a document.

use termwise_runtime::{Entry, model::Model};

use crate::{explain::names, failure::Failure};

/// Refuses a key that looks like a term's id and is none, or that names nothing.
pub fn check<M: Model>(keys: &[String]) -> Result<(), Failure> {
    let looks_like_term =
        |key: &str| ["BT-", "BG-"].iter().any(|start| key.to_uppercase().starts_with(start));
    match keys
        .iter()
        .find(|key| (looks_like_term(key) && M::term(key).is_none()) || names(key).is_empty())
    {
        Some(key) => Err(Failure::Usage(format!(
            "--accept `{key}` is neither a term such as BT-33, a group such as BG-6, nor a path"
        ))),
        None => Ok(()),
    }
}

/// Whether a key is the entry's term, a group around that, its path, or a path around that.
pub fn covers<M: Model>(keys: &[String], entry: &Entry) -> bool {
    let route = entry.term.and_then(M::term).map(M::route).unwrap_or_default();
    let is_around = |key: &str, path: &str| {
        // A pointer with an index means that item. Any other path means every item.
        let has_index =
            key.starts_with('/') && key.split('/').any(|step| step.parse::<usize>().is_ok());
        match has_index {
            true => {
                path.strip_prefix(key).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
            }
            false => names(path).starts_with(&names(key)),
        }
    };
    keys.iter().any(|key| {
        route.iter().any(|term| term.id == key)
            || entry.path.as_deref().is_some_and(|path| is_around(key, path))
    })
}
