//! `docs/coverage.md`: a row for each term, and a column for each format.

use crate::{
    analysis::Format,
    model::{Model, Term, TermId},
};

/// The paths at which a format holds a term, each with whether the reading is unconfirmed.
pub(super) fn places(format: &Format, id: TermId) -> Vec<(String, bool)> {
    let mut mapped: Vec<_> = format
        .plans
        .iter()
        .flat_map(|plan| &plan.mapped)
        .filter(|mapped| mapped.term == id)
        .collect();
    mapped.sort_by_key(|mapped| mapped.rank);
    let mut places = Vec::<(String, bool)>::new();
    for place in mapped.iter().filter(|mapped| mapped.part.is_none()) {
        if !places.iter().any(|(shown, _)| *shown == place.shown) {
            places.push((
                place.shown.clone(),
                mapped.iter().any(|other| other.rank == place.rank && other.unconfirmed),
            ));
        }
    }
    places
}

pub(super) fn emit(model: &Model, formats: &[Format]) -> String {
    let formats: Vec<_> = formats.iter().filter(|format| format.table.is_some()).collect();
    let row = |first: String, cell: &dyn Fn(&Format) -> String| {
        format!(
            "| {first} |{}\n",
            formats.iter().map(|format| format!(" {} |", cell(format))).collect::<String>()
        )
    };
    let mut text = "<!-- Written by `termwise-codegen regen`. Edit mappings/ instead. -->\n\n# Coverage\n\n\
        Where each format holds each EN 16931 business term. A dash is a term that the format has no\n\
        place for. ⚠ marks a reading, or a code table, that the vendor has not wholly confirmed. The\n\
        impact is that of a lost value which cannot be recalculated and is not zero.\n\n".to_owned();
    let table = |terms: Vec<&Term>| {
        let mut text = row("Term | Impact".to_owned(), &|format| format.schemas.name.clone());
        text += &row("--- | ---".to_owned(), &|_| "---".to_owned());
        text += &row(format!("**Terms held, of {}** |", terms.len()), &|format| {
            terms.iter().filter(|term| !places(format, term.id).is_empty()).count().to_string()
        });
        for term in terms {
            text +=
                &row(format!("{} | {}", term.title(), term.impact), &|format| cell(format, term));
        }
        text
    };
    text += &table(model.standard_terms().collect());
    let is_extension = |term: &&Term| term.id.is_extension() && !term.id.is_group();
    let extensions: Vec<_> = model.terms.values().filter(is_extension).collect();
    if !extensions.is_empty() {
        text += "\n## Extension terms\n\nThese hold values that EN 16931 lacks.\n\n";
        text += &table(extensions);
    }
    text
}

fn cell(format: &Format, term: &Term) -> String {
    let shown = |(path, unconfirmed): &(String, bool)| {
        format!("`{}`{}", path.replace('|', "\\|"), if *unconfirmed { " ⚠" } else { "" })
    };
    let cells: Vec<_> = places(format, term.id).iter().map(shown).collect();
    if cells.is_empty() { "–".to_owned() } else { cells.join("<br>") }
}
