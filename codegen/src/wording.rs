//! Puts a table's patterns and filters into words, for the messages that a user of a format sees.

use termwise_runtime::mapping::ValueKind;

use crate::{
    model::Model,
    path::{Condition, Selector},
    plan::Branch,
};

/// Alternative patterns in words that can follow "is" or "must be", such as `380, 381 or absent`.
pub(crate) fn patterns(patterns: &[String]) -> String {
    let has = |wanted: &str| patterns.iter().any(|pattern| pattern == wanted);
    match (has("*"), has("")) {
        (true, true) => "anything".to_owned(),
        (true, false) => "there".to_owned(),
        _ => any_of(patterns.iter().map(String::as_str).map(pattern).collect()),
    }
}

/// Why none of a member's branches takes an item.
pub(crate) fn untaken(branches: &[&Branch], model: &Model) -> String {
    let selectors: Vec<_> = branches.iter().map(|branch| &branch.selector).collect();
    only_if(&selectors, &|condition| model.term_in(condition).map(|term| term.to_string()))
}

/// Gives the id of the term that a condition compares its field with, if it does.
type TermIn<'a> = dyn Fn(&Condition) -> Option<String> + 'a;

fn only_if(selectors: &[&Selector], term_in: &TermIn<'_>) -> String {
    let mut positions = Vec::new();
    // Each filter as its fields and their patterns. Filters on one and the same field are joined.
    let mut filters: Vec<Vec<(String, Vec<String>)>> = Vec::new();
    for selector in selectors {
        if let Selector::Position(index) = selector {
            positions.push(index.saturating_add(1).to_string());
        }
        let tests: Vec<_> = selector.conditions().iter().map(|own| test(own, term_in)).collect();
        let same_field = filters
            .iter()
            .position(|other| other.len() == 1 && tests.len() == 1 && other[0].0 == tests[0].0);
        match same_field {
            Some(at) => filters[at][0].1.extend(tests.into_iter().flat_map(|(_, own)| own)),
            None if tests.is_empty() => {}
            None => filters.push(tests),
        }
    }
    let mut cases = Vec::new();
    if !positions.is_empty() {
        cases.push(format!("it is item {} of its list", any_of(positions)));
    }
    for tests in filters {
        let each = tests.iter().map(|(field, own)| format!("its {field} is {}", patterns(own)));
        cases.push(each.collect::<Vec<_>>().join(" and "));
    }
    if cases.is_empty() {
        return "no row of the table reads it".to_owned();
    }
    format!("it is read only if {}", cases.join(", or if "))
}

/// The field that a condition tests, and the patterns that it takes.
fn test(condition: &Condition, term_in: &TermIn<'_>) -> (String, Vec<String>) {
    let field = condition.path.join(".").replace('@', "");
    let mut patterns = match condition.sign {
        Some(sign) => vec![sign.0.to_owned()],
        None => condition.patterns.clone(),
    };
    if let (Some(term), Some(first)) = (term_in(condition), patterns.first_mut()) {
        *first = format!("the value of {term}");
    }
    (field, patterns)
}

fn pattern(pattern: &str) -> String {
    let words = match pattern {
        "" => "absent",
        "<0" => "negative",
        "<=0" => "zero or negative",
        ">0" => "positive",
        ">=0" => "zero or positive",
        _ if pattern.contains(['*', '?']) => return with_wildcards(pattern),
        _ => ValueKind::named(pattern).map_or(pattern, |kind| kind.description),
    };
    words.to_owned()
}

/// A pattern in which `*` stands for any text, and `?` for one character.
fn with_wildcards(pattern: &str) -> String {
    let inner = pattern.trim_matches('*');
    if !inner.is_empty() && !inner.contains(['*', '?']) {
        let verb = match (pattern.starts_with('*'), pattern.ends_with('*')) {
            (true, true) => "contains",
            (true, false) => "ends with",
            (false, _) => "starts with",
        };
        return format!("a text that {verb} `{inner}`");
    }
    let characters: Vec<_> = pattern.chars().collect();
    let is_plain = |character: &char| !matches!(character, '*' | '?');
    let runs = characters.chunk_by(|a, b| a == b || (is_plain(a) && is_plain(b)));
    let pieces = runs.map(|run| match run {
        ['*', ..] => "any text".to_owned(),
        ['?'] => "1 character".to_owned(),
        ['?', ..] => format!("{} characters", run.len()),
        _ => format!("`{}`", run.iter().collect::<String>()),
    });
    pieces.collect::<Vec<_>>().join(" followed by ")
}

/// `a`, `a or b`, or `a, b or c`.
fn any_of(mut words: Vec<String>) -> String {
    let last = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} or {last}", words.join(", ")) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_is_said_in_words() {
        for (alternatives, words) in [
            ("380|381", "380 or 381"),
            ("VAT|*:VAT|", "VAT, a text that ends with `:VAT` or absent"),
            ("RF*|*x*", "a text that starts with `RF` or a text that contains `x`"),
            ("????:*", "4 characters followed by `:` followed by any text"),
            ("{iban}", "an IBAN"),
            ("<0", "negative"),
            ("TAX|*", "there"),
        ] {
            let alternatives: Vec<_> = alternatives.split('|').map(str::to_owned).collect();
            assert_eq!(patterns(&alternatives), words);
        }
    }

    #[test]
    fn filters_are_said_in_words() {
        let term_in = |condition: &Condition| {
            condition.patterns.first().filter(|first| first.starts_with("BT-")).cloned()
        };
        // Each step of a path stands for one branch.
        for (path, words) in [
            ("a[kind=fee].a[kind=tip]", "its kind is fee or tip"),
            ("a[0].a[1]", "it is item 1 or 2 of its list"),
            ("a[@currency=BT-5|]", "its currency is the value of BT-5 or absent"),
            (
                "a[kind=fee,sum<0].a[id=*]",
                "its kind is fee and its sum is negative, or if its id is there",
            ),
        ] {
            let steps = crate::path::parse(path).unwrap();
            let selectors: Vec<_> = steps.iter().map(|step| &step.selector).collect();
            assert_eq!(only_if(&selectors, &term_in), format!("it is read only if {words}"));
        }
    }
}
