//! What a change of a generated file means to its consumers, as far as its text shows.

use std::collections::{BTreeMap, BTreeSet};

/// A note for the public types that are gone, and one for each field that has another type.
pub(crate) fn notes(old: &str, new: &str) -> Vec<String> {
    let gone: Vec<_> = types(old).difference(&types(new)).copied().collect();
    let before = fields(old);
    let retyped = fields(new).into_iter().filter_map(|((owner, member), (now, terms))| {
        let (was, _) = before.get(&(owner, member)).filter(|(was, _)| *was != now)?;
        let terms =
            if terms.is_empty() { String::new() } else { format!(" ({})", terms.join(", ")) };
        Some(format!("retyped: {member} of {owner}{terms} was {was}, and is {now}"))
    });
    (!gone.is_empty())
        .then(|| format!("types gone: {}", gone.join(", ")))
        .into_iter()
        .chain(retyped)
        .collect()
}

fn types(text: &str) -> BTreeSet<&str> {
    let declared = text
        .lines()
        .filter_map(|line| line.strip_prefix("pub struct ").or(line.strip_prefix("pub enum ")));
    declared.filter_map(|rest| rest.split([' ', '(']).next()).collect()
}

/// The Rust type and the terms of each field, by its struct and its name in the document.
fn fields(text: &str) -> BTreeMap<(&str, &str), (&str, Vec<&str>)> {
    let (mut owner, mut terms, mut declared, mut fields) =
        ("", Vec::new(), BTreeMap::new(), BTreeMap::new());
    for line in text.lines().map(str::trim) {
        if let Some(doc) = line.strip_prefix("///") {
            terms.extend(
                doc.split(". ")
                    .take(1)
                    .flat_map(|first| first.split([' ', ',', '.']))
                    .filter(|word| word.starts_with("BT-")),
            );
        } else if let Some(rest) = line.strip_prefix("pub struct ") {
            (owner, terms) = (rest.split([' ', '(']).next().unwrap_or_default(), Vec::new());
        } else if let Some((field, rust)) =
            line.strip_prefix("pub ").and_then(|rest| rest.strip_suffix(',')?.split_once(": "))
        {
            declared.insert(field, (rust, std::mem::take(&mut terms)));
        } else if let Some((member, row)) = line.rsplit_once(" => ") {
            let field = row.split(':').next().and_then(|field| declared.remove(field));
            fields.extend(field.map(|field| ((owner, member), field)));
        }
    }
    fields
}
