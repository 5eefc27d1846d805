//! Gives some objects and lists the name that the vocabulary knows them by, such as `buyer` for a
//! `contact`. Terms are suggested for the renamed fields, and the rows then get the real paths.

use super::{Suggestion, accounting::Document};
use crate::{
    outline::{self, Spot},
    path,
};

pub(super) struct Alias {
    /// The path in the outline, the one that terms are suggested for, and the one in the rows.
    field: String,
    alias: String,
    row: String,
    /// The sentence for the first of its rows.
    note: &'static str,
}

impl Alias {
    /// An alias for `spot` in the same object, unless a field has that name.
    fn new(document: &Document<'_>, spot: &Spot, name: &str, note: &'static str) -> Option<Self> {
        let own = path::quote(spot.field.local_name(document.shapes.is_xml));
        let parent = spot.path.trim_end_matches("[]").strip_suffix(own.as_str())?;
        let alias = format!("{parent}{name}");
        let is_free = document.spots.iter().all(|other| other.path != alias);
        is_free.then(|| Self { field: spot.path.clone(), alias, row: spot.path.clone(), note })
    }
}

/// The object that is likely the other party of an accounting system's invoice.
pub(super) fn contact(document: &Document<'_>) -> Option<Alias> {
    let is_contact = |spot: &&Spot| {
        !spot.is_leaf && !spot.path.ends_with("[]") && document.shows("contact", &spot.path)
    };
    let note = "This party may be the buyer. In a bill that you receive, it is the seller.";
    Alias::new(document, document.spots.iter().find(is_contact)?, "buyer", note)
}

/// Two aliases for each list whose items have a flag such as `is_charge`.
pub(super) fn flagged_lists(document: &Document<'_>) -> Vec<Alias> {
    let mut aliases = Vec::new();
    for flag in document.leaves().filter(|leaf| document.is_flag(leaf)) {
        let Some((list, name)) = flag.path.rsplit_once('.') else { continue };
        // A filter has no way to quote a member's name.
        let is_plain = name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-');
        let Some(stem) = list.strip_suffix("[]").filter(|_| is_plain) else { continue };
        let no = if flag.field.required { "false" } else { "false|" };
        let values = if document.shows("charge-flag", name) {
            [no, "true"]
        } else if document.shows("allowance-flag", name) {
            ["true", no]
        } else {
            continue;
        };
        let Some(spot) = document.spots.iter().find(|spot| spot.path == list) else { continue };
        if document.member(list, "quantity").is_some() {
            continue;
        }
        for (group, value) in ["allowances[]", "charges[]"].into_iter().zip(values) {
            let alias = Alias::new(document, spot, group, "A flag tells allowances from charges.");
            let row = format!("{stem}[{name}={value}]");
            aliases.extend(alias.map(|alias| Alias { row, ..alias }));
        }
    }
    aliases
}

/// The leaves under their aliases. One that has two aliases stands twice.
pub(super) fn apply(aliases: &[Alias], leaves: &[Spot]) -> Vec<Spot> {
    let mut renamed = Vec::new();
    for leaf in leaves {
        let before = renamed.len();
        for alias in aliases.iter().filter(|alias| outline::is_within(&leaf.path, &alias.field)) {
            let path = format!("{}{}", alias.alias, &leaf.path[alias.field.len()..]);
            renamed.push(Spot { path, ..leaf.clone() });
        }
        if renamed.len() == before {
            renamed.push(leaf.clone());
        }
    }
    renamed
}

/// Gives the rows their real paths.
pub(super) fn undo(aliases: &[Alias], rows: &mut [Suggestion]) {
    for alias in aliases {
        let within = rows.iter_mut().filter(|row| outline::is_within(&row.path, &alias.alias));
        for (index, row) in within.enumerate() {
            row.path = format!("{}{}", alias.row, &row.path[alias.alias.len()..]);
            if index == 0 {
                row.note = alias.note.to_owned();
            }
        }
    }
}
