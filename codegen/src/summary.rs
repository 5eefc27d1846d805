//! Describes what a run of `regen` changes for users of the generated crate.
//!
//! The input is the analysis, with the lock file's old and new names. The output is notes for each
//! generated file.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    analysis::{Analysis, Format},
    emit,
    lock::{Names, Part},
    schema::shape::{Field, Id},
};

/// Notes for the summary, by the generated file that they are about.
pub(crate) type Notes = BTreeMap<String, Vec<String>>;

/// A note for the public types that are gone, and one for each field that has another type.
pub(crate) fn notes(analysis: &Analysis) -> Notes {
    let of_format = |format: &Format| {
        let before = analysis.remembered.0.get(&format.schemas.name)?;
        let notes = gone(before, format).into_iter().chain(retyped(before, format));
        Some((emit::types_file(&format.schemas.name), notes.collect()))
    };
    analysis.formats.iter().filter_map(of_format).collect()
}

fn gone(before: &Names, format: &Format) -> Option<String> {
    let names = before.types.keys().map(String::as_str);
    let gone: Vec<_> = names.filter(|name| format.schemas.type_named(name).is_none()).collect();
    (!gone.is_empty()).then(|| format!("types gone: {}", gone.join(", ")))
}

fn retyped(before: &Names, format: &Format) -> Vec<String> {
    let (schemas, shapes) = (&format.schemas, &format.schemas.shapes);
    // An alias stands for its type, so the old type is written with today's names.
    let with_own_names = |part: &Part| {
        let is_break = |c: char| !c.is_alphanumeric() && c != '_';
        let rename = |piece: &str| {
            let word = piece.trim_end_matches(is_break);
            let current_name =
                schemas.type_named(word).filter(|_| !word.is_empty()).map(|id| shapes.name(id));
            format!("{}{}", current_name.unwrap_or(word), &piece[word.len()..])
        };
        part.rust_type.split_inclusive(is_break).map(rename).collect::<String>()
    };
    let note = |owner: Id, field: &Field| {
        let name = shapes.name(owner);
        let (was, now) =
            before.field(name, &field.name).zip(schemas.names.field(name, &field.name))?;
        (was.rust_type != now.rust_type && with_own_names(was) != with_own_names(now)).then(|| {
            let (member, terms) = (&field.name, terms(format, owner, field));
            format!(
                "retyped: {member:?} of {name}{terms} was {}, and is {}",
                was.rust_type, now.rust_type
            )
        })
    };
    let of_type =
        |id: Id| shapes.fields(id).into_iter().flatten().filter_map(move |field| note(id, field));
    (0..shapes.entries.len()).flat_map(of_type).collect()
}

/// A field's terms in brackets, if it has any.
fn terms(format: &Format, owner: Id, field: &Field) -> String {
    let mapped = format.plans.iter().flat_map(|plan| &plan.mapped);
    let on_field = mapped.filter(|mapped| mapped.field == Some((owner, field.name.clone())));
    let terms: BTreeSet<_> =
        on_field.map(|mapped| mapped.term).filter(|id| !id.is_group()).collect();
    let terms: Vec<_> = terms.iter().map(ToString::to_string).collect();
    if terms.is_empty() { String::new() } else { format!(" ({})", terms.join(", ")) }
}
