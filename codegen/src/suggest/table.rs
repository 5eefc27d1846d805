//! Writes the first table of a new format. The input is its schemas and the term model, and the
//! output is TOML text.

use termwise_runtime::Impact;

use crate::{
    model::Model,
    outline::{self, Spot},
    plan::{digest::Digests, paste},
    schema::{Document, Schemas, shape::Shapes},
    table::Judgement,
};

/// Past this many fields, a table does not give each its own line.
const MAX_FIELDS: usize = 350;

/// A table in which every field is unmapped and every term absent, with the fields' reasons left to give.
pub(crate) fn to_decide(schemas: &Schemas, model: &Model) -> String {
    let unmapped = |document: &Document, spots: &[Spot]| {
        let (shapes, digests) = (&schemas.shapes, Digests::new(&schemas.shapes, document.root));
        let row = |spot: &&Spot| match spot.is_leaf {
            true => paste::unmapped_row(shapes, &spot.path, &[spot], paste::BLANK, String::new),
            false => paste::subtree_row(&spot.path, &digests.of(&spot.path), paste::BLANK),
        };
        overview(spots).iter().map(row).collect()
    };
    let absent: String = model
        .standard_terms()
        .map(|term| {
            format!("{} = \"{} has no field for this\"  # {}\n", term.id, schemas.name, term.name)
        })
        .collect();
    let head = "# Move each field that holds a term to [terms], and delete that term from [absent].\n\
        # Give every field that stays a reason: `regen` refuses an empty one.";
    table(head, "both", schemas, model, &unmapped) + "\n[absent]\n" + &absent
}

/// A table that passes `regen` as it is: it only reads, and reports every value as not mapped yet.
pub(crate) fn to_grow(schemas: &Schemas, model: &Model) -> String {
    let shapes = &schemas.shapes;
    let unmapped = |document: &Document, spots: &[Spot]| {
        let undecided = Judgement { impact: Some(Impact::Material), ..Judgement::default() };
        let rest = paste::subtree_row(
            ".",
            &Digests::new(shapes, document.root).of(""),
            &paste::keys("it is not mapped yet", &undecided),
        );
        let fields = overview(spots)
            .into_iter()
            .map(|spot| format!("#   {}: {}", spot.path, spot.json_type(shapes)));
        let head = [
            "# Every field that has no other row. A new one still stops `regen`.".to_owned(),
            "# Each stops `--deny material`, until you map it or give it a row with another impact.".to_owned(),
            rest,
            "# The fields are:".to_owned(),
        ];
        head.into_iter().chain(fields).collect()
    };
    let head = "# Check the likely rows under [terms], take the `#` from those that are right, and add the others.\n\
        # To write this format too, change \"read\" to \"both\".";
    table(head, "read", schemas, model, &unmapped)
        + &format!("\n[absent]\nrest = \"{} has no field for this\"\n", schemas.name)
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
    unmapped: &dyn Fn(&Document, &[Spot]) -> Vec<String>,
) -> String {
    let mut lines = vec![format!("{head}\nversion = 2\n\n[documents]")];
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
        let spots = outline::outline(&schemas.shapes, document.root, &|_| false);
        lines.push(format!("\n[{only}terms]"));
        lines.extend(likely_rows(&schemas.shapes, model, document));
        lines.push(format!("\n[{only}constants]\n\n[{only}envelope]\n\n[{only}unmapped]"));
        lines.extend(unmapped(document, &spots));
    }
    lines
        .iter()
        .map(|line| {
            line.lines().map(crate::diagnostic::escaped).collect::<Vec<_>>().join("\n") + "\n"
        })
        .collect()
}

/// The likely rows as comments, each group before its terms.
fn likely_rows(shapes: &Shapes, model: &Model, document: &Document) -> Vec<String> {
    // A path that leaves a union's variant out holds for each variant that has the field.
    let mut spots = outline::outline(shapes, document.root, &|path| !path.contains('<'));
    for spot in &mut spots {
        spot.path = spot
            .path
            .split('.')
            .filter(|step| !step.starts_with('<'))
            .collect::<Vec<_>>()
            .join(".");
    }
    let mut seen = std::collections::HashSet::new();
    spots.retain(|spot| {
        spot.is_leaf && !spot.field.name.starts_with('<') && seen.insert(spot.path.clone())
    });
    let mut rows = super::terms(shapes, model, &spots);
    rows.extend(super::groups(model, &rows));
    rows.sort_by_key(|suggestion| model.route(suggestion.term));
    rows.iter().map(|suggestion| format!("# {}", suggestion.row)).collect()
}
