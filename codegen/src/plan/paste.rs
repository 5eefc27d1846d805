//! Rows of `[unmapped]` to paste for undecided fields.

use std::collections::HashSet;

use termwise_runtime::Json;

use crate::{
    outline::{self, Spot},
    schema::shape::Shapes,
};

pub(crate) fn quoted(text: &str) -> String {
    Json::from(text.to_owned()).to_string()
}

/// The undecided leaves, by the outermost field that has no other leaves.
pub(super) fn group<'a>(all: &[Spot], undecided: &'a [Spot]) -> Vec<(String, Vec<&'a Spot>)> {
    let open: HashSet<_> = undecided.iter().map(|spot| spot.path.as_str()).collect();
    let (mut groups, mut rest, mut leaves) = (Vec::new(), all, undecided.iter());
    while let Some(first) = rest.first() {
        let within = &rest
            [..rest.iter().take_while(|spot| outline::is_within(&spot.path, &first.path)).count()];
        let own = within.iter().filter(|spot| spot.is_leaf);
        let is_open = own.clone().all(|spot| open.contains(spot.path.as_str()));
        if is_open {
            groups.push((first.path.clone(), leaves.by_ref().take(own.count()).collect()));
        }
        rest = &rest[if is_open { within.len() } else { 1 }..];
    }
    groups
}

/// More fields than this are set aside by their digest, and not listed.
const MAX_LISTED: usize = 12;

/// The `[unmapped]` row for all fields within `path` that have no other row.
pub(crate) fn subtree_row(path: &str, digest: &str, reason: &str) -> String {
    format!("{} = {{ reason = {}, digest = \"{digest}\" }}", quoted(path), quoted(reason))
}

/// The `[unmapped]` row for the leaves at or within `path`.
pub(crate) fn unmapped_row(
    shapes: &Shapes,
    path: &str,
    leaves: &[&Spot],
    reason: &str,
    digest: impl FnOnce() -> String,
) -> String {
    if leaves.len() > MAX_LISTED {
        return subtree_row(path, &digest(), reason);
    }
    let (key, reason) = (quoted(path), quoted(reason));
    match leaves {
        [leaf] if leaf.path == path && leaf.json_type(shapes) == "string" => {
            format!("{key} = {reason}")
        }
        [leaf] if leaf.path == path => {
            format!("{key} = {{ reason = {reason}, type = {} }}", quoted(&leaf.json_type(shapes)))
        }
        _ => {
            let field = |leaf: &&Spot| match (
                &leaf.path[path.len() + 1..],
                leaf.json_type(shapes).as_str(),
            ) {
                (name, "string") => quoted(name),
                (name, json_type) => quoted(&format!("{name}: {json_type}")),
            };
            let fields: Vec<_> = leaves.iter().map(field).collect();
            let line = format!("{key} = {{ reason = {reason}, fields = [{}] }}", fields.join(", "));
            if line.len() <= 130 {
                line
            } else {
                format!(
                    "{key} = {{ reason = {reason}, fields = [\n  {},\n] }}",
                    fields.join(",\n  ")
                )
            }
        }
    }
}
