//! The changes between two versions of a format's table, its code tables, and the term model.
//!
//! Each version is turned into facts: all that its plans say, but for their wording. A fact that
//! differs is a row, and changes converted output.

mod facts;
mod rows;

use std::collections::BTreeSet;

use facts::{Api, Fact, Facts, Key};

use super::{
    change::{Change, NEW_VARIANT, went_and_came},
    paired,
};
use crate::{
    analysis::{Analysis, Format},
    model::{Model, Term, TermId},
    table::codes::CodeTable,
};

type Version<'a> = (&'a Analysis, &'a Format);

const WHY_OUTPUT: &str = "the mappers are made from it";

/// `of_schemas` are the rows for the format's schemas. What follows from those gets no second row.
pub(super) fn changes(old: Version<'_>, new: Version<'_>, of_schemas: &[Change]) -> Vec<Change> {
    let moved = of_schemas.iter().filter(|change| change.moves_member);
    let moved: BTreeSet<_> = moved.flat_map(|change| change.terms.iter().copied()).collect();
    let [before, after] = [old.1, new.1].map(facts::of_format);
    let mut changes = Vec::<Change>::new();
    for (document, before, after) in paired(&before, &after) {
        let Some((before, after)) = before.zip(after) else {
            changes.extend(mapping_came_or_went(document, before.is_some(), [old.1, new.1]));
            continue;
        };
        for (key, was, is) in paired(&before.all, &after.all) {
            let follows = follows_schema(key, [was, is], [before, after], &moved);
            let Some(change) =
                fact_change(key, was, is).filter(|own| !follows || own.is_breaking())
            else {
                continue;
            };
            // Most rows hold for each of a table's documents.
            let is_same = |known: &&mut Change| {
                (&known.subject, &known.what, &known.went, &known.came, &known.terms)
                    == (&change.subject, &change.what, &change.went, &change.came, &change.terms)
            };
            match changes.iter_mut().find(is_same) {
                Some(known) => known.join(change),
                None => changes.push(change),
            }
        }
    }
    changes.extend(code_tables(old, new));
    changes
}

/// The row for a document that only one version maps. One that came or went itself has its row.
fn mapping_came_or_went(document: &str, was_mapped: bool, formats: [&Format; 2]) -> Option<Change> {
    let has_it = |format: &&Format| format.schemas.documents.iter().any(|own| own.name == document);
    (formats.iter().all(has_it) && !document.is_empty()).then(|| {
        (Change::new(if was_mapped { "no longer mapped" } else { "now mapped" }).at(document))
            .rust(was_mapped, "its mappers are gone")
            .output(true, "whether it converts has changed")
    })
}

/// Whether a fact differs only as it must, because a member came, went or got another name.
fn follows_schema(
    key: &Key,
    facts: [Option<&Fact>; 2],
    versions: [&Facts<'_>; 2],
    moved: &BTreeSet<TermId>,
) -> bool {
    match (key, facts) {
        (Key::Term(term, _), [Some(was), Some(is)]) => {
            moved.contains(term) && was.options == is.options
        }
        (Key::Term(term, _), _) => moved.contains(term),
        // An open object still takes a member that is removed, and its loss is then judged differently.
        (_, [Some(Fact { pointer: Some(at), .. }), None]) => {
            !versions[1].has_field(at) && !versions[1].is_open_at(at)
        }
        (_, [None, Some(Fact { pointer: Some(at), .. })]) => {
            !versions[0].has_field(at) && !versions[0].expects(at)
        }
        _ => false,
    }
}

fn fact_change(key: &Key, was: Option<&Fact>, is: Option<&Fact>) -> Option<Change> {
    let lines = [was, is].map(|fact| fact.map_or(&[][..], |fact| &fact.lines));
    let latest = is.or(was).filter(|_| lines[0] != lines[1])?;
    let (went, came) = went_and_came(lines[0], lines[1]);
    let what = match (key, was, is) {
        (Key::Term(..), None, _) => "coverage gained".to_owned(),
        (Key::Term(..), _, None) => "coverage lost".to_owned(),
        _ if went.is_empty() && came.is_empty() => format!("{} reordered", key.aspect()),
        _ => format!("{} changed", key.aspect()),
    };
    let terms = was.into_iter().chain(is).flat_map(|fact| fact.terms.iter().copied()).collect();
    let change = Change { terms, ..Change::new(what).at(&latest.subject).values(went, came) };
    let why = broken_api(was.and_then(|fact| fact.api), is.and_then(|fact| fact.api));
    Some(change.rust(why.is_some(), why.unwrap_or_default()).output(true, WHY_OUTPUT))
}

fn broken_api(was: Option<Api>, is: Option<Api>) -> Option<&'static str> {
    match (was, is) {
        _ if was == is => None,
        (Some(Api::Envelope { .. }), _) => {
            Some("the field of `Envelope` is gone, or has another type")
        }
        (_, Some(Api::Envelope { is_optional: false, is_repeated: false })) => {
            Some("code that makes an `Envelope` must give it")
        }
        (Some(Api::Constant), _) => Some("`make!` no longer fills it in"),
        (Some(Api::Writer), _) => Some("`from_terms` is gone"),
        _ => None,
    }
}

/// A row for each code table that was in use and has changed. Its words are an enum's variants.
fn code_tables(old: Version<'_>, new: Version<'_>) -> Vec<Change> {
    let mut changes = Vec::new();
    for (name, variants) in &old.1.schemas.names.words {
        let subject = format!("codes/{name}");
        let Some(new_variants) = new.1.schemas.names.words.get(name) else {
            let change = Change::new("no longer in use").at(&subject);
            changes.push(change.rust(!variants.is_empty(), "its enum is gone"));
            continue;
        };
        let (before, after) = (&old.0.codes[name], &new.0.codes[name]);
        let (was, is) = (code_rows(before), code_rows(after));
        let is_renamed = variants.iter().any(|(word, own)| new_variants.get(word) != Some(own));
        if was == is && !is_renamed {
            continue;
        }
        let claims = new.1.plans.iter().flat_map(|plan| plan.root.all_claims());
        let terms =
            claims.filter(|own| own.row.codes.as_ref() == Some(name)).map(|own| own.term).collect();
        let takes_others = |table: &CodeTable| table.keeps_others || table.loses_others;
        let loses_word = variants.keys().any(|word| !new_variants.contains_key(word));
        let (went, came) = went_and_came(&was, &is);
        let change = (Change::new("rows changed").at(&subject).values(went, came))
            .rust(is_renamed, "a word's variant is gone")
            .documents(
                (loses_word || takes_others(before)) && !takes_others(after),
                "a word without a row is refused",
            )
            .output(was != is, WHY_OUTPUT)
            .noting(!is_renamed && new_variants.len() > variants.len(), NEW_VARIANT);
        changes.push(Change { terms, ..change });
    }
    changes
}

fn code_rows(table: &CodeTable) -> Vec<String> {
    let CodeTable { keeps_others, others_are_standard, loses_others, rows, columns } = table;
    let row = |(section, word, code): &(&str, String, String)| match *section {
        "Confirmed" => format!("{word} = {code}"),
        // In place of a code it has a reason, whose wording does not count.
        "Refused" => format!("{word} is refused"),
        _ => format!("{word} = {code} ({})", section.to_lowercase()),
    };
    let keeping = if *others_are_standard { "others-are-standard" } else { "keep-others" };
    let flags = [keeps_others.then_some(keeping), loses_others.then_some("lose-others")];
    let further = columns.iter().flat_map(|(column, rows)| {
        rows.iter().map(move |(_, word, value)| format!("{word}.{} = {value}", column.key()))
    });
    let flags = flags.into_iter().flatten().map(str::to_owned);
    rows.iter().map(row).chain(further).chain(flags).collect()
}

pub(super) fn model_changes(old: &Analysis, new: &Analysis) -> Vec<Change> {
    let Some(before) = &old.model else { return Vec::new() };
    let empty = Model::default();
    let after = new.model.as_ref().unwrap_or(&empty);
    let change = |(id, was, is): (&TermId, Option<&Term>, Option<&Term>)| {
        let api =
            |term: &Term| (term.field.clone(), term.rust.clone(), term.parent, term.is_repeated());
        let form = |term: &Term| (term.rust.clone(), term.parent, term.is_repeated());
        let change = match (was, is) {
            (None, _) => Change::new("term added"),
            (Some(_), None) => Change::new("term removed"),
            (Some(was), Some(is)) => {
                let (went, came) = went_and_came(&term_rows(was, before), &term_rows(is, after));
                let has_effect = went.iter().chain(&came).any(|row| !row.starts_with("field = "));
                if went.is_empty() && came.is_empty() {
                    return None;
                }
                Change::new("term changed").values(went, came).output(has_effect, WHY_OUTPUT)
            }
        };
        let change = (change.at(&id.to_string()))
            .rust(
                was.is_some() && was.map(api) != is.map(api),
                "its field is gone, or has another type",
            )
            .documents(
                was.is_some() && was.map(form) != is.map(form),
                "stored `terms` JSON may be refused",
            )
            .output(is.is_none(), WHY_OUTPUT);
        Some(Change { terms: [*id].into(), ..change })
    };
    paired(&before.terms, &after.terms).into_iter().filter_map(change).collect()
}

/// All that the model says of a term, but for its name.
fn term_rows(term: &Term, model: &Model) -> Vec<String> {
    // `standard` is termwise's own, and so the same for both versions.
    let Model { terms: _, derivations, on_demand, standard: _, unit_prices } = model;
    let Term {
        id,
        name: _,
        parent,
        cardinality,
        data_type,
        field,
        rust,
        content: _,
        essential,
        impact,
        same_as,
        unless,
    } = term;
    let rows = [
        Some(format!("field = {field}")),
        Some(format!("type = {data_type} ({rust})")),
        Some(format!("cardinality = {cardinality}")),
        Some(format!("impact = {impact}")),
        parent.map(|parent| format!("parent = {parent}")),
        (!same_as.is_empty()).then(|| format!("same-as = {same_as:?}")),
        (!unless.is_empty()).then(|| format!("unless = {unless:?}")),
        essential.then(|| "essential".to_owned()),
        derivations.get(id).map(|derivation| format!("derived as {derivation:?}")),
        on_demand.contains(id).then(|| "derived on demand".to_owned()),
        unit_prices
            .as_ref()
            .filter(|(base, _)| base == id)
            .map(|(_, all)| format!("the base of {all:?}")),
    ];
    rows.into_iter().flatten().collect()
}
