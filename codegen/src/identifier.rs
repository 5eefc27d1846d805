//! Makes Rust identifiers.
//!
//! The input is arbitrary text from a schema, such as a member's name or an enum's value. The
//! output is a valid identifier that differs from its siblings.

use std::collections::HashSet;

use heck::{ToPascalCase, ToSnakeCase};

const SYMBOLS: [(char, &str); 12] = [
    ('<', "less"),
    ('>', "greater"),
    ('=', "equal"),
    ('!', "not"),
    ('+', "plus"),
    ('-', "minus"),
    ('*', "star"),
    ('/', "slash"),
    ('%', "percent"),
    ('&', "and"),
    ('.', "dot"),
    ('#', "hash"),
];

fn word_for(symbol: char) -> Option<&'static str> {
    SYMBOLS.iter().find(|(known, _)| *known == symbol).map(|(_, word)| *word)
}

/// Spells out what a case conversion would drop, where nothing else is left to tell names apart.
fn spelled(text: &str) -> String {
    if text.chars().any(|c| c.is_ascii_alphanumeric()) {
        return text.replace(|c: char| !c.is_ascii_alphanumeric(), " ");
    }
    let word = |c| word_for(c).map_or_else(|| format!("u{:x}", u32::from(c)), str::to_owned);
    if text.is_empty() {
        "empty".to_owned()
    } else {
        text.chars().map(word).collect::<Vec<_>>().join(" ")
    }
}

/// A text in ASCII words, as version 2 names it: `määrä` is `maara`, and `A+` is `A plus`.
/// Punctuation that only joins words, as in `line-total`, stays as it is.
pub(crate) fn readable(text: &str) -> String {
    let characters: Vec<_> = deunicode::deunicode_with_tofu(text, " ").chars().collect();
    let mut words = String::new();
    for (index, character) in characters.iter().copied().enumerate() {
        let (before, after) = (characters.get(index.wrapping_sub(1)), characters.get(index + 1));
        let word = match character {
            '+' | '%' | '<' | '>' | '=' | '&' | '*' | '!' => word_for(character),
            '-' if before.is_none() || after.is_none() => word_for(character),
            '.' if [before, after].iter().all(|c| c.is_some_and(char::is_ascii_digit)) => {
                Some("point")
            }
            _ => None,
        };
        words += &word.map_or(character.to_string(), |word| format!(" {word} "));
    }
    if words.trim().is_empty() { text.to_owned() } else { words.trim().to_owned() }
}

/// Repeats the case conversion until the name stops changing, because typify converts it once more.
fn settled(text: &str, convert: fn(&str) -> String) -> String {
    let mut name = spelled(text).trim().to_owned();
    if name.starts_with(|c: char| c.is_ascii_digit()) {
        name.insert(0, 'x');
    }
    loop {
        let next = convert(&name);
        if next == name {
            return name;
        }
        name = next;
    }
}

pub(crate) fn snake(text: &str) -> String {
    let name = settled(text, |text| text.to_snake_case());
    if typify::accept_as_ident(&name) { name } else { format!("{name}_") }
}

pub(crate) fn pascal(text: &str) -> String {
    let name = settled(text, |text| text.to_pascal_case());
    if name == "Self" { "Self_".to_owned() } else { name }
}

/// Whether a text can be the name of a type, a field or a variant.
pub(crate) fn is_identifier(text: &str) -> bool {
    let is_word = text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    is_word && syn::parse_str::<syn::Ident>(text).is_ok()
}

/// The name of an enum's variant.
pub(crate) fn variant(text: &str) -> String {
    pascal(text).replace("Self_", "SelfValue")
}

/// Returns a distinct name for each member, which is given as its text and its name in the lock
/// file. A new member never takes a name from the lock file. Its name is `convert` applied to the
/// `words` of its text.
pub(crate) fn distinct_names(
    members: &[(&str, Option<&str>)],
    convert: fn(&str) -> String,
    taken: &[&str],
    words: impl Fn(&str) -> String,
) -> Vec<String> {
    let mut taken: HashSet<_> = taken.iter().copied().collect();
    let remembered = members.iter().map(|(_, name)| *name);
    let kept: Vec<_> =
        remembered.map(|name| name.filter(|name| !name.is_empty() && taken.insert(name))).collect();
    let newcomers = members.iter().zip(&kept).filter(|(_, kept)| kept.is_none());
    let texts: Vec<_> = newcomers.map(|((text, _), _)| *text).collect();
    let wishes = texts.iter().map(|text| convert(&words(text))).collect();
    let mut new = made_distinct(&texts, wishes, convert, &Vec::from_iter(taken)).into_iter();
    kept.into_iter().filter_map(|kept| kept.map(str::to_owned).or_else(|| new.next())).collect()
}

/// Makes `names`, one for each of `texts`, distinct by numbering the duplicates. A text that is
/// already spelled like its identifier keeps the name without a number.
pub(crate) fn made_distinct(
    texts: &[&str],
    mut names: Vec<String>,
    convert: fn(&str) -> String,
    taken: &[&str],
) -> Vec<String> {
    let mut order: Vec<_> = (0..texts.len()).collect();
    order.sort_by_key(|index| (names[*index] != texts[*index], texts[*index]));
    let wanted: HashSet<_> = names.iter().cloned().collect();
    let mut used: HashSet<_> = taken.iter().map(|name| name.to_string()).collect();
    for index in order {
        if !used.insert(names[index].clone()) {
            let mut numbered = (2..).map(|n| convert(&format!("{} {n}", names[index])));
            names[index] = numbered
                .find(|name| !wanted.contains(name) && used.insert(name.clone()))
                .unwrap_or_default();
        }
    }
    names
}

/// Returns the singular of a word, such as `line` for `lines`.
pub(crate) fn singular(name: &str) -> String {
    match (name.strip_suffix("ies"), name.strip_suffix("sses"), name.strip_suffix('s')) {
        (Some(stem), ..) if stem.len() > 1 => format!("{stem}y"),
        (_, Some(stem), _) => format!("{stem}ss"),
        (.., Some(stem)) if ["che", "she", "xe"].iter().any(|end| stem.ends_with(end)) => {
            stem[..stem.len() - 1].to_owned()
        }
        (.., Some(stem)) if stem.len() > 1 && !stem.ends_with(['s', 'u', 'i']) => stem.to_owned(),
        _ => name.to_owned(),
    }
}
