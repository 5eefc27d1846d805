//! Finds the values that reading has lost, and that a fill has put back into the target's envelope.

use super::{Format, fills::names};
use crate::{Entry, EntryKind, Json, Report, strict::pointer, table_path};

impl<M: 'static> Format<M> {
    /// Removes from `read` the loss of each value that a fill has written at the same path of this
    /// format. `written` is the report of writing with `fills`.
    #[doc(hidden)]
    pub fn drop_refilled_losses(
        &self,
        read: &mut Report,
        written: &Report,
        fills: &[(String, String)],
    ) {
        let is_of_envelope =
            |entry: &&Entry| entry.kind == EntryKind::Filled && entry.term.is_none();
        let mut refills: Vec<(&str, &Json)> = Vec::new();
        for entry in written.entries.iter().filter(is_of_envelope) {
            let text = entry.value.as_str().map_or_else(|| entry.value.to_string(), str::to_owned);
            for (key, _) in fills.iter().filter(|(_, value)| *value == text) {
                let paths = self.kinds.iter().flat_map(|kind| kind.envelope);
                let named = paths.filter(|path| names(key, path));
                refills.extend(named.map(|path| (*path, &entry.value)));
            }
        }
        let is_refilled = |entry: &Entry| {
            let at = entry.path.as_deref().unwrap_or_default();
            entry.kind == EntryKind::Lost
                && refills.iter().any(|(path, value)| **value == entry.value && is_at(at, path))
        };
        let skipped = read.entries.iter().take(read.skipped);
        read.skipped = skipped.filter(|entry| !is_refilled(entry)).count();
        read.entries.retain(|entry| !is_refilled(entry));
    }
}

/// Whether a JSON pointer leads to the field at a table's path, in any item of a list.
fn is_at(at: &str, path: &str) -> bool {
    let Ok(mut steps) = table_path::parse(path) else { return false };
    steps.retain(|step| step.variant().is_none());
    let members: Vec<_> =
        pointer::steps(at).filter(|name| name.parse::<usize>().is_err()).collect();
    // A table's path leaves out the prefix of an XML name.
    let is_same = |(member, step): (&String, &table_path::Step)| {
        *member == step.name || member.split_once(':').is_some_and(|(_, local)| local == step.name)
    };
    members.len() == steps.len() && members.iter().zip(&steps).all(is_same)
}
