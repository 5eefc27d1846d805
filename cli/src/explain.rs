//! Runs `termwise explain`: takes a term or a path, and prints where each format stores that term.

use termwise_rules::gate::names;
use termwise_runtime::{Term, model::Model};

use crate::{Formats, failure::Failure, output, summary::title};

pub fn run<M: Model>(query: &str, formats: Formats<M>) -> Result<u8, Failure> {
    let by_name =
        |term: &&Term| term.id.eq_ignore_ascii_case(query) || term.name.eq_ignore_ascii_case(query);
    let mut found: Vec<_> = M::TERMS.iter().filter(by_name).collect();
    if found.is_empty() {
        found = M::TERMS
            .iter()
            .filter(|term| paths(term, formats).any(|path| ends_with(path, query)))
            .collect();
    }
    if found.is_empty() {
        let known =
            M::TERMS.iter().flat_map(|term| paths(term, formats).chain([term.id, term.name]));
        let likeness =
            |known: &&str| strsim::sorensen_dice(&known.to_lowercase(), &query.to_lowercase());
        let nearest = known
            .max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
            .filter(|best| likeness(best) > 0.3);
        let hint = nearest.map_or(String::new(), |nearest| format!("; did you mean `{nearest}`?"));
        return Err(Failure::Usage(format!(
            "`{query}` is neither a term nor a field that holds one{hint}"
        )));
    }
    output::to_stdout(
        found
            .into_iter()
            .map(|term| describe(term, formats))
            .collect::<Vec<_>>()
            .join("\n")
            .as_bytes(),
    )?;
    Ok(0)
}

fn paths<M>(term: &Term, formats: Formats<M>) -> impl Iterator<Item = &'static str> {
    formats
        .iter()
        .flat_map(|format| format.mapped)
        .filter(|row| row.term == term.id)
        .filter_map(|row| row.path)
}

fn ends_with(path: &str, query: &str) -> bool {
    let query = names(query);
    !query.is_empty() && names(path).ends_with(&query)
}

fn describe<M: Model>(term: &Term, formats: Formats<M>) -> String {
    let parent = term.parent.map_or(String::new(), |parent| format!(", in {}", title::<M>(parent)));
    let mut text =
        format!("{} ({}, {}{parent})\n", title::<M>(term.id), term.data_type, term.cardinality);
    for format in formats {
        for (index, row) in format.mapped.iter().filter(|row| row.term == term.id).enumerate() {
            let (name, path) = (
                if index == 0 { format.name() } else { "" },
                row.path.unwrap_or("(no place for it)"),
            );
            text += &format!(
                "  {name:<9} {path}{}\n",
                if row.is_unconfirmed { "  (unconfirmed)" } else { "" }
            );
        }
    }
    text
}
