//! Checks that a table is complete: every field has a row, and every term is mapped or declared
//! absent.
//!
//! The input is the table and its undecided fields. The output is errors, with rows to paste.

use super::{decide::Open, digest::Digests, paste};
use crate::{
    diagnostic::Diagnostic,
    model::{Model, TermId},
    schema::{Document, shape::Shapes},
    suggest::{self, Suggestion},
    table::Table,
    toml_file::Faults,
};

/// Reports each undecided field. An object whose fields are all undecided gets a single error.
pub(super) fn fields(
    table: &Table,
    shapes: &Shapes,
    model: &Model,
    undecided: &[(&Document, Open)],
    faults: &Faults,
) {
    let mapped: Vec<_> = table.uses.iter().flat_map(|used| used.terms.keys().copied()).collect();
    for (index, (document, Open { all, undecided: spots })) in undecided.iter().enumerate() {
        let suggestions = suggest::terms(shapes, model, spots);
        let digests = std::cell::LazyCell::new(|| Digests::new(shapes, document.root));
        for (path, leaves) in paste::group(all, spots) {
            let everywhere = undecided.iter().all(|(_, others)| {
                others.undecided.iter().any(|other| other.path == leaves[0].path)
            });
            if everywhere && index > 0 {
                continue;
            }
            let section = |name: &str| {
                if everywhere {
                    format!("[{name}]")
                } else {
                    format!("[only.{}.{name}]", document.name)
                }
            };
            let is_new =
                |suggestion: &&Suggestion| leaves.iter().any(|leaf| leaf.path == suggestion.path);
            let taken = |suggestion: &Suggestion| {
                if mapped.contains(&suggestion.term) {
                    "; it has a row, which this may join as a fallback"
                } else {
                    ""
                }
            };
            let likely: Vec<_> = suggestions
                .iter()
                .filter(is_new)
                .map(|suggestion| suggestion.row() + taken(suggestion))
                .collect();
            let mut help = String::new();
            if !likely.is_empty() {
                help = format!(
                    "if the likely term is right, paste under {}:\n{}\nor else, ",
                    section("terms"),
                    likely.join("\n")
                );
            }
            help += &format!(
                "if no term holds it, paste under {} with a reason:\n{}",
                section("unmapped"),
                paste::unmapped_row(shapes, &path, &leaves, paste::BLANK, || digests.of(&path))
            );
            let message =
                format!("the field `{path}` is neither mapped nor unmapped in {}", table.file);
            let place = all
                .iter()
                .find(|spot| spot.path == path)
                .and_then(|spot| spot.field.notes.place.clone());
            let (file, at) = place.unwrap_or((document.file.clone(), String::new()));
            faults.push(Diagnostic::at_pointer(&file, &at, message).help(help));
        }
    }
}

pub(super) fn terms(table: &Table, model: &Model, faults: &Faults) {
    let is_absent =
        |id: TermId| model.route(id).into_iter().find(|id| table.absent.contains_key(id));
    for term in model.terms.values().filter(|term| !term.id.is_group()) {
        let lacking: Vec<_> = table
            .uses
            .iter()
            .filter(|used| !used.holds(term.id))
            .map(|used| used.document.as_str())
            .collect();
        let fault = match is_absent(term.id) {
            Some(absent) if lacking.len() < table.uses.len() => table.absent[&absent]
                .1
                .error(format!("{} is both mapped and declared absent", term.title()))
                .help("remove one of the two rows"),
            None if table.rest_absent.is_some()
                || term.id.is_extension()
                || table.uses.iter().all(|used| used.gives(term.id)) =>
            {
                continue;
            }
            None if table.credit_by_sign.as_ref().is_some_and(|credit| credit.kind == term.id) => {
                continue;
            }
            None if !lacking.is_empty() => {
                let only = if lacking.len() < table.uses.len() {
                    format!(" for {}", lacking.join(", "))
                } else {
                    String::new()
                };
                let help = format!(
                    "paste under [terms]: {0} = \"path\"\nor under [absent]: {0} = \"why the format has no place for it\"",
                    term.id
                );
                Diagnostic::in_file(
                    &table.file,
                    format!("{} is neither mapped nor declared absent{only}", term.title()),
                )
                .help(help)
            }
            _ => continue,
        };
        faults.push(fault);
    }
}
