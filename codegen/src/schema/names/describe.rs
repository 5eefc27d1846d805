//! Proposes type names by the rules of version 2.
//!
//! The input is a shape and the path to it. The output is candidate names: the specification's name
//! if there is one, or else a description such as `TextMax8`.

use std::collections::BTreeSet;

use heck::ToSnakeCase;
use termwise_runtime::strict::pattern::Matcher;

use super::Way;
use crate::{
    identifier::readable,
    schema::shape::{Check, Id, Shape, Shapes},
};

/// Member names that are too common to name a type alone, so the owner's name is put before them.
const VAGUE: [&str; 10] =
    ["type", "status", "state", "kind", "key", "code", "class", "method", "mode", "value"];

/// A definition's name without its package: `Invoice` for `bill.Invoice`.
pub(super) fn short(definition: &str) -> &str {
    let last = definition.rsplit('.').next().unwrap_or(definition);
    if last.starts_with(char::is_alphabetic) { last } else { definition }
}

/// Returns the candidate names for a type, best first, and the stem to number if all are taken.
/// `uses` are the names of all the members that have this type.
pub(super) fn wishes(shapes: &Shapes, way: &Way, uses: &BTreeSet<String>) -> (Vec<String>, String) {
    let (id, words) = (way.shape, &way.words);
    let definitions = &shapes.entries[id].definitions;
    let tail = |count: usize| words[words.len().saturating_sub(count)..].join(" ");
    let owner = &words[words.len().saturating_sub(2)];
    let wishes = match (definitions.first(), scalar(shapes, id)) {
        (Some(only), _) if definitions.len() == 1 => {
            vec![short(only).to_owned(), only.clone(), format!("{only} {}", kind(shapes, id))]
        }
        (Some(_), _) => {
            shared(shapes, id, &definitions.iter().map(|name| short(name).to_owned()).collect())
        }
        (None, Some(what)) => vec![what.clone(), format!("{owner} {what}")],
        (None, None) if uses.len() > 1 => shared(shapes, id, uses),
        (None, None) => {
            let variant =
                way.union.as_ref().map(|(union, name)| format!("{} {name}", shapes.name(*union)));
            let shortest = 1 + usize::from(VAGUE.contains(&tail(1).to_lowercase().as_str()));
            let by_kind = format!("{} {}", tail(shortest), kind(shapes, id));
            variant.into_iter().chain((shortest..=3).map(tail)).chain([by_kind]).collect()
        }
    };
    let wishes: Vec<_> = wishes.iter().map(|wish| readable(wish)).collect();
    let stem = wishes[0].clone();
    (wishes, stem)
}

fn kind(shapes: &Shapes, id: Id) -> String {
    match &shapes[id] {
        Shape::Enum(_) => "code".to_owned(),
        Shape::Union { .. } => "choice".to_owned(),
        _ => shapes.json_type(id).replace("string", "text").replace("array", "list"),
    }
}

/// Returns candidates for a type that several names refer to: their common ending, or else a
/// description of its content.
fn shared(shapes: &Shapes, id: Id, names: &BTreeSet<String>) -> Vec<String> {
    let split = |name: &String| {
        Vec::from_iter(readable(name).to_snake_case().split('_').map(str::to_owned))
    };
    let all: Vec<_> = names.iter().map(split).collect();
    let ends_all =
        |count: &usize| all.iter().all(|words| words.ends_with(&all[0][all[0].len() - count..]));
    let ending = (1..=all[0].len())
        .take_while(ends_all)
        .last()
        .map(|count| all[0][all[0].len() - count..].join(" "));
    let qualified = ending.as_ref().map(|ending| format!("{ending} {}", kind(shapes, id)));
    let either = (names.len() == 2 && matches!(shapes[id], Shape::Object { .. })).then(|| {
        let common =
            all[0].iter().zip(&all[1]).take_while(|(a, b)| a == b).count().min(all[1].len() - 1);
        format!("{} or {}", all[0].join(" "), all[1][common..].join(" "))
    });
    [ending, either, qualified].into_iter().flatten().chain([contents(shapes, id)]).collect()
}

/// What a type holds, in a few words.
fn contents(shapes: &Shapes, id: Id) -> String {
    let first = |mut words: Vec<&str>, link: &str, more: &str| {
        words.sort_unstable();
        let rest = if words.len() > 2 { more } else { "" };
        format!("{} {rest}", words[..words.len().min(2)].join(link))
    };
    match &shapes[id] {
        Shape::Enum(values) => {
            first(values.iter().map(String::as_str).collect(), " or ", "or other")
        }
        Shape::Union { .. } => first(
            shapes.entries[id].variants.iter().map(String::as_str).collect(),
            " or ",
            "or other",
        ),
        Shape::Object { fields, .. } if !fields.is_empty() => {
            let has_required = fields.iter().any(|field| field.required);
            let main = fields.iter().filter(|field| field.required || !has_required);
            format!("with {}", first(main.map(|field| field.rust.as_str()).collect(), " and ", ""))
        }
        _ => format!("checked {}", kind(shapes, id)),
    }
}

/// The name of a number or a text that its constraints describe, and of a union of plain types.
pub(super) fn scalar(shapes: &Shapes, id: Id) -> Option<String> {
    let (inner, checks) = match &shapes[id] {
        Shape::Checked { inner, checks } => (&shapes[*inner], checks),
        Shape::Union { variants, .. }
            if variants
                .iter()
                .all(|one| !shapes[*one].is_nominal() && shapes.base(*one).is_some()) =>
        {
            let mut names = shapes.entries[id].variants.clone();
            names.sort();
            return Some(names.join(" or "));
        }
        _ => return None,
    };
    match inner {
        Shape::Text(_) => text(checks),
        Shape::Decimal => number(checks, "decimal"),
        Shape::Integer { .. } => number(checks, "integer"),
        _ => None,
    }
}

fn text(checks: &[Check]) -> Option<String> {
    let (mut noun, mut least, mut most) = ("text", 0, None);
    for check in checks {
        match check {
            Check::Count("minLength", count) => least = *count,
            Check::Count(_, count) => most = Some(*count),
            Check::Format(format) => noun = format.rust,
            Check::Pattern(pattern) => return form(pattern).map(str::to_owned),
            _ => return None,
        }
    }
    Some(match (least, most) {
        (1, None) => format!("non empty {noun}"),
        (_, None) => format!("{noun} min {least}"),
        (0, Some(most)) => format!("{noun} max {most}"),
        (_, Some(most)) if most == least => format!("{noun} of {most}"),
        (_, Some(most)) => format!("{noun} {least} to {most}"),
    })
}

/// What a pattern is for, if it is one of the usual ones.
fn form(pattern: &str) -> Option<&'static str> {
    let matcher = Matcher::new(pattern).ok()?;
    let forms = [
        ("2026-01-31", "date text"),
        ("2026-01-31T12:00:00Z", "date time text"),
        ("123e4567-e89b-42d3-a456-426614174000", "uuid text"),
        ("12.50", "decimal text"),
    ];
    let is_picky = ["0000-99-9", "any words", "A-1"].iter().all(|text| !matcher.matches(text));
    forms.into_iter().find(|(sample, _)| is_picky && matcher.matches(sample)).map(|(_, name)| name)
}

fn number(checks: &[Check], noun: &str) -> Option<String> {
    let limit = |check| {
        if let &Check::Limit(keyword, ref limit) = check {
            Some((keyword, limit.trim_end_matches(".0")))
        } else {
            None
        }
    };
    let mut limits: Vec<_> = checks.iter().map(limit).collect::<Option<_>>()?;
    limits.sort_by_key(|(keyword, _)| (*keyword == "multipleOf", keyword.ends_with("aximum")));
    let words = |(keyword, limit): &(&str, &str)| match *keyword {
        "minimum" => format!(" from {}", readable(limit)),
        "maximum" => format!(" to {}", readable(limit)),
        "exclusiveMinimum" => format!(" above {}", readable(limit)),
        "exclusiveMaximum" => format!(" below {}", readable(limit)),
        _ => format!(" in steps of {}", readable(limit)),
    };
    Some(match limits[..] {
        [("minimum", "0")] => format!("non negative {noun}"),
        [("exclusiveMinimum", "0")] => format!("positive {noun}"),
        [("minimum", "1")] if noun == "integer" => format!("positive {noun}"),
        [("minimum", "-2147483648"), ("maximum", "2147483647")] => "int32".to_owned(),
        [("minimum", "-9223372036854775808"), ("maximum", "9223372036854775807")] => {
            "int64".to_owned()
        }
        _ => format!("{noun}{}", limits.iter().map(words).collect::<String>()),
    })
}
