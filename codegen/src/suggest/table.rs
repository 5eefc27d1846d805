//! Writes the first table of a new format. The input is its schemas and the term model, and the
//! output is TOML text.

use termwise_runtime::Impact;

use super::{accounting, fields, words::Vocabulary};
use crate::{
    diagnostic::escaped,
    editor::TABLE_LINE,
    model::Model,
    outline::{self, Spot},
    plan::{digest::Digests, paste},
    schema::{Document, Schemas},
    table::Judgement,
};

/// Past this many fields, a table does not give each its own line.
const MAX_FIELDS: usize = 350;

/// A table in which every field is unmapped and every term absent, with the fields' reasons left to give.
pub(crate) fn to_decide(schemas: &Schemas, model: &Model) -> String {
    let unmapped = |document: &Document| {
        let (shapes, digests) = (&schemas.shapes, Digests::new(&schemas.shapes, document.root));
        let spots = outline::outline(shapes, document.root, &|_| false);
        let row = |spot: &&Spot| match spot.is_leaf {
            true => paste::unmapped_row(shapes, &spot.path, &[spot], paste::BLANK, String::new),
            false => paste::subtree_row(&spot.path, &digests.of(&spot.path), paste::BLANK),
        };
        overview(&spots).iter().map(row).collect()
    };
    let absent: String = model
        .standard_terms()
        .map(|term| {
            format!(
                "{} = \"{} has no field for this\"  # {}\n",
                term.id,
                schemas.name,
                escaped(&term.name)
            )
        })
        .collect();
    let head = "# Move each field that holds a term to [terms], and delete that term from [absent].\n\
        # Give every field that stays a reason: `regen` refuses an empty one.";
    table(head, "both", schemas, model, &unmapped) + "\n[absent]\n" + &absent
}

/// A table that passes `regen` as it is: it only reads, and reports every value as not mapped yet.
pub(crate) fn to_grow(schemas: &Schemas, model: &Model) -> String {
    let shapes = &schemas.shapes;
    let unmapped = |document: &Document| {
        let undecided = Judgement { impact: Some(Impact::Material), ..Judgement::default() };
        let rest = paste::subtree_row(
            ".",
            &Digests::new(shapes, document.root).of(""),
            &paste::keys("it is not mapped yet", &undecided),
        );
        let head = [
            "# Every field that has no other row. A new one still stops `regen`.".to_owned(),
            "# Each stops `--deny material`, until you map it or give it a row with another impact.".to_owned(),
            rest,
            "# The fields are:".to_owned(),
        ];
        head.into_iter().chain(field_list(schemas, document)).collect()
    };
    let head = "# Check the likely rows under [terms], take the `#` from those that are right, and add the others.\n\
        # To write this format too, change \"read\" to \"both\".";
    table(head, "read", schemas, model, &unmapped)
        + &format!("\n[absent]\nrest = \"{} has no field for this\"\n", schemas.name)
}

/// A comment for each field, with the path that a row would use.
fn field_list(schemas: &Schemas, document: &Document) -> Vec<String> {
    let all = fields::of(&schemas.shapes, document.root);
    let line = |spot: &Spot| {
        let variant = all.only_in.get(&spot.path).map(|variant| format!(", only in {variant}"));
        let json_type = spot.json_type(&schemas.shapes);
        comment(&format!("  {}: {json_type}{}", spot.path, variant.unwrap_or_default()))
    };
    overview(&all.spots).into_iter().map(line).collect()
}

/// One line of comment, whatever characters the text has.
fn comment(text: &str) -> String {
    format!("# {}", escaped(text))
}

/// Each leaf; or, if they are too many, what is at the greatest depth that has few enough.
fn overview(spots: &[Spot]) -> Vec<&Spot> {
    let depth = |spot: &Spot| spot.path.matches('.').count();
    let down_to = |most: usize| {
        spots
            .iter()
            .filter(|spot| depth(spot) == most || (spot.is_leaf && depth(spot) < most))
            .collect::<Vec<_>>()
    };
    let deepest = spots.iter().map(depth).max().unwrap_or(0);
    (1..=deepest + 1)
        .rev()
        .map(down_to)
        .find(|rows| rows.len() <= MAX_FIELDS)
        .unwrap_or_else(|| down_to(0))
}

fn table(
    head: &str,
    direction: &str,
    schemas: &Schemas,
    model: &Model,
    unmapped: &dyn Fn(&Document) -> Vec<String>,
) -> String {
    let mut lines = vec![format!("{TABLE_LINE}\n{head}\nversion = 2\n\n[documents]")];
    lines.extend(
        schemas
            .documents
            .iter()
            .map(|document| format!("{} = \"{direction}\"", paste::quoted(&document.name))),
    );
    for document in &schemas.documents {
        let only = if schemas.documents.len() == 1 {
            String::new()
        } else {
            format!("only.{}.", paste::quoted(&document.name))
        };
        lines.push(format!("\n[{only}terms]"));
        lines.extend(likely_rows(schemas, model, document));
        lines.push(format!("\n[{only}constants]\n\n[{only}envelope]\n\n[{only}unmapped]"));
        lines.extend(unmapped(document));
    }
    lines.join("\n") + "\n"
}

/// The likely rows as comments, each group before its terms, and then the remarks.
fn likely_rows(schemas: &Schemas, model: &Model, document: &Document) -> Vec<String> {
    let all = fields::of(&schemas.shapes, document.root);
    let subject = accounting::Document {
        format: &schemas.name,
        model,
        shapes: &schemas.shapes,
        spots: &all.spots,
        vocabulary: Vocabulary::new(),
    };
    let (rows, remarks) = subject.suggest();
    rows.iter().map(|row| row.row()).chain(remarks).map(|line| comment(&line)).collect()
}
