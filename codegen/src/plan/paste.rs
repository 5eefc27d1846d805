//! Writes rows of `[unmapped]` for the user to paste into a table.
//!
//! The input is the undecided fields. The output is TOML text.

use std::collections::HashSet;

use termwise_runtime::Json;

use crate::{
    diagnostic::is_hidden,
    outline::{self, Spot},
    schema::shape::Shapes,
    table::Judgement,
};

/// A TOML string on one line, with every control or invisible character escaped.
pub(crate) fn quoted(text: &str) -> String {
    let shown =
        |c: char| if is_hidden(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
    Json::from(text.to_owned()).to_string().chars().map(shown).collect()
}

/// Groups the undecided leaves, each under the outermost field whose leaves are all undecided.
pub(super) fn group<'a>(all: &[Spot], undecided: &'a [Spot]) -> Vec<(String, Vec<&'a Spot>)> {
    let open: HashSet<_> = undecided.iter().map(|spot| spot.path.as_str()).collect();
    let (mut groups, mut rest, mut leaves) = (Vec::new(), all, undecided.iter());
    while let Some(first) = rest.first() {
        let within = &rest
            [..rest.iter().take_while(|spot| outline::is_within(&spot.path, &first.path)).count()];
        let leaves_within = within.iter().filter(|spot| spot.is_leaf);
        let is_open = leaves_within.clone().all(|spot| open.contains(spot.path.as_str()));
        if is_open {
            groups
                .push((first.path.clone(), leaves.by_ref().take(leaves_within.count()).collect()));
        }
        rest = &rest[if is_open { within.len() } else { 1 }..];
    }
    groups
}

/// The keys of an `[unmapped]` row that say why its fields are lost, and how much that matters.
pub(crate) fn keys(reason: &str, judgement: &Judgement) -> String {
    let list = |key: &str, items: Vec<String>| {
        let items: Vec<_> = items.iter().map(|item| quoted(item)).collect();
        (!items.is_empty()).then(|| format!("{key} = [{}]", items.join(", ")))
    };
    let keys = [
        Some(format!("reason = {}", quoted(reason))),
        judgement.impact.map(|impact| format!("impact = \"{impact}\"")),
        list("same-as", judgement.same_as.iter().map(ToString::to_string).collect()),
        list("unless", judgement.unless.clone()),
    ];
    keys.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// The [`keys`] of a row that someone has yet to fill in.
pub(crate) const BLANK: &str = "reason = \"\"";

/// A row for more fields than this has their digest instead of a list.
const MAX_LISTED: usize = 12;

/// The `[unmapped]` row for all fields within `path` that have no other row.
pub(crate) fn subtree_row(path: &str, digest: &str, keys: &str) -> String {
    format!("{} = {{ {keys}, digest = \"{digest}\" }}", quoted(path))
}

/// The `[unmapped]` row for the leaves at or within `path`.
pub(crate) fn unmapped_row(
    shapes: &Shapes,
    path: &str,
    leaves: &[&Spot],
    keys: &str,
    digest: impl FnOnce() -> String,
) -> String {
    if leaves.len() > MAX_LISTED {
        return subtree_row(path, &digest(), keys);
    }
    let key = quoted(path);
    match leaves {
        [leaf] if leaf.path == path && leaf.json_type(shapes) == "string" => {
            if keys == BLANK {
                format!("{key} = \"\"")
            } else {
                format!("{key} = {{ {keys} }}")
            }
        }
        [leaf] if leaf.path == path => {
            format!("{key} = {{ {keys}, type = {} }}", quoted(&leaf.json_type(shapes)))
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
            let line = format!("{key} = {{ {keys}, fields = [{}] }}", fields.join(", "));
            if line.len() <= 130 {
                line
            } else {
                format!("{key} = {{ {keys}, fields = [\n  {},\n] }}", fields.join(",\n  "))
            }
        }
    }
}
