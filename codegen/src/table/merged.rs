//! Reads a table's `[merged]`: the lists whose items are read together, as if they were one.

use crate::toml_file::{Item, Span};

/// A row of `[merged]`.
#[derive(Clone, Debug)]
pub(crate) struct Merged {
    pub path: String,
    pub span: Span,
    /// The items that have this member are read after the others.
    pub last_with: Option<String>,
}

pub(super) fn rows(parent: &Item<'_>) -> Vec<Merged> {
    let mut rows = Vec::new();
    for row in parent.section("merged") {
        row.only_keys(&["last-with"]);
        rows.push(Merged {
            path: row.key.clone(),
            span: row.span.clone(),
            last_with: row.optional_text("last-with"),
        });
    }
    rows
}
