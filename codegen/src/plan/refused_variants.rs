//! Finds the variants of unions that `[refused]` sets aside, such as a quote beside an invoice.
//!
//! The input is the table. The output is those variants' paths, which other rows do not enter.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Context,
    place::place,
    resolve::{Hop, Way},
};
use crate::{
    schema::shape::Shape,
    table::{Decision, Extent, Role},
    toml_file::Faults,
};

fn is_refusal(row: &Decision) -> bool {
    matches!(row.role, Role::Unmapped(_, Extent::Any))
}

/// Returns the outline's path of each variant that is set aside.
pub(super) fn find(context: Context<'_>) -> BTreeSet<String> {
    let may_name_variant = |row: &&Decision| is_refusal(row) && row.path.contains('<');
    let rows: Vec<_> = context.used.decisions.iter().filter(may_name_variant).collect();
    if rows.is_empty() {
        return BTreeSet::new();
    }
    // A row may start at a group, so the terms are placed on trial. Their faults are reported later.
    let unreported = Faults::default();
    let trial = Context { faults: &unreported, ..context };
    let (bases, mut variants) = (place(trial).bases, BTreeMap::new());
    for row in rows {
        let ways = trial.resolve(&[Way::new()], &row.path, &bases, "", &row.span);
        for hop in ways.iter().flatten().filter_map(|way| way.last()) {
            let is_variant = matches!(context.shapes[hop.owner], Shape::Union { .. });
            if is_variant && hop.selector.conditions().is_empty() {
                variants.insert(hop.path.clone(), row);
            }
        }
    }
    let mut paths: BTreeSet<String> = variants.keys().cloned().collect();
    // A variant stays in use if a term's row names it, or names a field that only it has.
    let root = place(Context { refused_variants: &paths, ..trial }).root;
    for node in root.all() {
        if let Some(row) = variants.get(&node.path)
            && paths.remove(&node.path)
        {
            let message = format!(
                "`{}` holds a term, so only its fields without another row are refused",
                node.path
            );
            let help = "to refuse the whole variant, remove the rows that lead only into it";
            context.faults.push(row.span.error(message).help(help).warning());
        }
    }
    paths
}

impl Context<'_> {
    /// Whether a hop leads into a variant that is set aside.
    pub(super) fn is_refused_variant(self, hop: &Hop) -> bool {
        self.refused_variants.contains(&hop.path)
    }

    /// Whether a row is about something in a variant that another row sets aside. It warns if so.
    pub(super) fn is_overruled(self, row: &Decision, way: &[Hop]) -> bool {
        let checked = if is_refusal(row) { way.len().saturating_sub(1) } else { way.len() };
        let Some(hop) = way.iter().take(checked).find(|hop| self.is_refused_variant(hop)) else {
            return false;
        };
        let fault = row.span.error(format!("this row has no effect, as `{}` is refused", hop.path));
        self.faults.push(fault.help("remove the row").warning());
        true
    }
}
