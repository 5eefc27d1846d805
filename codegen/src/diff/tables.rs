//! The changes between two versions of a format's table and code tables.

use std::collections::{BTreeMap, BTreeSet};

use super::{Change, code, paired};
use crate::{
    analysis::{Analysis, Format},
    model::TermId,
    table::Role,
};

/// The words that code tables gain and lose. Each is a variant of an enum.
pub(super) fn words(
    old: &Format,
    new: &Format,
    old_analysis: &Analysis,
    new_analysis: &Analysis,
) -> Vec<Change> {
    let tables = |format: &Format, analysis: &Analysis| {
        let names = format
            .plans
            .iter()
            .flat_map(|plan| plan.root.all_claims())
            .filter_map(|claim| claim.row.codes.as_ref());
        let each =
            names.filter_map(|name| analysis.codes.get_key_value(name)).map(|(name, table)| {
                (name.clone(), table.read_rows().map(|row| row.1.clone()).collect::<BTreeSet<_>>())
            });
        each.collect::<BTreeMap<_, _>>()
    };
    let mut changes = Vec::new();
    for (name, before, after) in paired(&tables(old, old_analysis), &tables(new, new_analysis)) {
        let (Some(before), after) = (before, after.unwrap_or_default()) else { continue };
        for (words, others, verb) in [(&after, &before, "added"), (&before, &after, "removed")] {
            let listed: Vec<_> = words.difference(others).map(|word| code(word)).collect();
            let change = Change::new(
                &format!("codes/{name}"),
                format!("words {verb}: {}", listed.join(", ")),
                true,
                verb == "removed",
            );
            changes.extend((!listed.is_empty()).then_some(change));
        }
    }
    changes
}

/// Terms gained, lost, moved or read another way, and the envelope's fields.
pub(super) fn coverage(
    old: &Format,
    new: &Format,
    old_analysis: &Analysis,
    new_analysis: &Analysis,
) -> Vec<Change> {
    let places = |format: &Format, analysis: &Analysis| {
        let mut places = BTreeMap::<TermId, (BTreeSet<String>, BTreeSet<String>)>::new();
        for plan in &format.plans {
            for mapped in plan.mapped.iter().filter(|mapped| !mapped.term.is_group()) {
                places.entry(mapped.term).or_default().0.insert(mapped.shown.clone());
            }
            for claim in plan.root.all_claims() {
                let (row, codes) = (
                    &claim.row,
                    claim.row.codes.as_ref().and_then(|name| analysis.codes.get(name)),
                );
                let options = (
                    claim.part,
                    claim.rank,
                    codes,
                    row.transform,
                    &row.default,
                    &row.when,
                    row.beside,
                    row.once,
                    row.write,
                    row.unconfirmed.is_some(),
                    (
                        &row.form,
                        &row.date_form,
                        &row.join,
                        row.negate,
                        &row.write_when,
                        &row.takes,
                        &row.takes_not,
                    ),
                );
                places.entry(claim.term).or_default().1.insert(format!("{options:?}"));
            }
        }
        places
    };
    let list = |paths: &BTreeSet<String>| Vec::from_iter(paths.iter().cloned()).join(", ");
    let mut changes = Vec::new();
    for (term, before, after) in paired(&places(old, old_analysis), &places(new, new_analysis)) {
        let change = match (before, after) {
            (None, Some(after)) => Change::new(&list(&after.0), "coverage gained", false, false),
            (Some(before), None) => Change::new(&list(&before.0), "coverage lost", false, false),
            (Some(before), Some(after)) if before.0 != after.0 => Change::new(
                &list(&after.0),
                format!("mapping moved here from {}", code(&list(&before.0))),
                false,
                false,
            ),
            (Some(before), Some(after)) if before.1 != after.1 => {
                Change::new(&list(&after.0), "mapping's codes or options changed", false, false)
            }
            _ => continue,
        };
        changes.push(Change { terms: [term].into(), ..change });
    }
    for (path, before, after) in paired(&roles(old), &roles(new)) {
        let is_envelope =
            |role: &Option<String>| role.as_ref().is_some_and(|role| role.starts_with("envelope"));
        let is = |role: &Option<String>, start: &str| {
            role.as_ref().is_some_and(|role| role.starts_with(start))
        };
        let is_optional = |role| is(role, "envelope (optional)");
        // A consumer names an envelope's fields, and may leave a constant out.
        let breaks_rust = match (is_envelope(&before), is_envelope(&after)) {
            (true, true) => is_optional(&before) != is_optional(&after),
            (true, false) => true,
            (false, true) => !is_optional(&after),
            (false, false) => is(&before, "constant") && !is(&after, "constant"),
        };
        if before != after {
            let [before, after] = [before, after].map(|role| role.unwrap_or("none".to_owned()));
            changes.push(Change::new(
                &path,
                format!("role changed from {before} to {after}"),
                breaks_rust,
                false,
            ));
        }
    }
    changes
}

/// The fields that writing fills without a term.
fn roles(format: &Format) -> BTreeMap<String, String> {
    let role = |node: &crate::plan::Node| {
        let text = match &node.role.as_ref()?.0 {
            Role::Constant { value, .. } => format!("constant {}", code(value)),
            Role::Envelope(default) => format!("envelope ({default})"),
            Role::Implied { function, .. } => format!("implied ({})", function.name),
            _ => return None,
        };
        Some((node.path.clone(), text))
    };
    format.plans.iter().flat_map(|plan| plan.root.all()).filter_map(role).collect()
}
