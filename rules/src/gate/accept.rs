//! Matches the keys of `accept`, such as `BT-33`, against the entries of a report.

use termwise_runtime::{
    Entry,
    model::{Model, has_form_of_id},
    registry::Whole,
};

/// A key is not valid if it looks like a term's id and is none, or names nothing.
pub(super) fn is_valid<M: Model>(key: &str) -> bool {
    match has_form_of_id(key) {
        true => M::term(key).is_some(),
        false => !names(key).is_empty() || (key.starts_with('/') && key.len() > 1),
    }
}

/// Whether a key names the entry's term or path, a group or path that contains it, or the group
/// that it was lost with.
pub(super) fn covers<M: Model>(keys: &[String], entry: &Entry) -> bool {
    if keys.is_empty() {
        return false;
    }
    let route = entry.term.and_then(M::term).map(M::route).unwrap_or_default();
    keys.iter().any(|key| {
        route.iter().any(|term| term.id == key)
            || matches!(entry.whole, Whole::Group(group) if group.id == key)
            || entry.path.as_deref().or(entry.field).is_some_and(|path| covers_path(key, path))
    })
}

/// A pointer with an index means that item. Any other path means every item.
fn covers_path(key: &str, path: &str) -> bool {
    let has_index = key.starts_with('/') && key.split('/').any(is_index);
    let starts = |path: &str| {
        path.strip_prefix(key).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    };
    let key_names = names(key);
    match has_index || key_names.is_empty() {
        true => starts(path),
        false => names(path).starts_with(&key_names) || starts(&without_indices(path)),
    }
}

fn is_index(step: &str) -> bool {
    step.parse::<usize>().is_ok()
}

/// Removes the list indices from a pointer, which gives a key that matches every item.
pub(super) fn without_indices(pointer: &str) -> String {
    let steps = pointer.split('/').filter(|step| !is_index(step) && *step != "#text");
    Some(steps.map(without_namespace).collect::<Vec<_>>().join("/"))
        .filter(|key| !key.is_empty())
        .unwrap_or(pointer.to_owned())
}

/// A step without the `{namespace}` that an XML element has where the format has no prefix for it.
pub(super) fn without_namespace(step: &str) -> &str {
    let local = step.strip_prefix('{').and_then(|rest| rest.rsplit_once('}'));
    local.map(|(_, local)| local).filter(|local| !local.is_empty()).unwrap_or(step)
}

/// The member names of a table's path or a JSON pointer: no filters, indices or XML prefixes.
pub fn names(path: &str) -> Vec<&str> {
    let pieces = path.split(['[', ']']).enumerate();
    // Brackets hold a filter, an index or a quoted key.
    let key = |piece| str::strip_prefix(piece, '"')?.strip_suffix('"');
    let outside_brackets =
        pieces.filter_map(|(index, piece)| if index % 2 == 0 { Some(piece) } else { key(piece) });
    let steps = outside_brackets
        .flat_map(|part| part.split(['.', '/']))
        .filter_map(|step| step.rsplit(':').next());
    steps
        .filter(|step| !step.is_empty() && !step.starts_with(['#', '<', '*']) && !is_index(step))
        .collect()
}
