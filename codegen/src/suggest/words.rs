//! Matches field names with terms by their words.
//!
//! The input is a path or a sentence. It is reduced to a set of normalised words, which is compared
//! with each term's patterns.

use std::collections::BTreeSet;

use heck::ToSnakeCase;

use crate::{
    identifier,
    model::TermId,
    toml_file::{self, Faults, Item},
};

pub(super) type Words = BTreeSet<String>;

/// Alternatives for each word, and whether it may be absent.
pub(super) struct Pattern(Vec<(Vec<String>, bool)>);

impl Pattern {
    fn new(text: &str) -> Self {
        let slot = |word: &str| {
            (
                word.trim_end_matches('?').split('/').map(str::to_owned).collect(),
                word.ends_with('?'),
            )
        };
        Self(text.split_whitespace().map(slot).collect())
    }

    pub fn fits(&self, words: &Words) -> bool {
        let is_filled = |(choices, is_optional): &(Vec<String>, bool)| {
            *is_optional || choices.iter().any(|word| words.contains(word))
        };
        self.0.iter().all(is_filled)
            && words.iter().all(|word| self.0.iter().any(|(choices, _)| choices.contains(word)))
    }
}

#[derive(Default)]
pub(super) struct Vocabulary {
    fillers: Vec<String>,
    /// A word or several with `_` around each, and what stands for that. The longest come first.
    synonyms: Vec<(String, String)>,
    /// Each pattern with its term, and its place among that term's.
    pub patterns: Vec<(TermId, usize, Pattern)>,
    /// Each pattern under `[signs]`, with its name.
    signs: Vec<(String, Pattern)>,
}

impl Vocabulary {
    pub fn new() -> Self {
        toml_file::read(
            "vocabulary.toml",
            include_str!("vocabulary.toml"),
            &Faults::default(),
            |root| Self::read(&root),
        )
        .unwrap_or_default()
    }

    fn read(root: &Item<'_>) -> Self {
        let split = |text: Option<String>| {
            text.unwrap_or_default().split_whitespace().map(str::to_owned).collect::<Vec<_>>()
        };
        let mut vocabulary =
            Self { fillers: split(root.optional_text("fillers")), ..Self::default() };
        for row in root.section("synonyms") {
            vocabulary.synonyms.extend(
                split(row.text())
                    .iter()
                    .map(|other| (format!("_{other}_"), format!("_{}_", row.key))),
            );
        }
        vocabulary.synonyms.sort_by_key(|(other, _)| std::cmp::Reverse(other.matches('_').count()));
        for row in root.section("signs") {
            let texts = row.one_or_many().into_iter().filter_map(|item| item.text());
            vocabulary.signs.extend(texts.map(|text| (row.key.clone(), Pattern::new(&text))));
        }
        for section in root.many("terms") {
            let prefixes = section.texts("in");
            for row in section.rows().iter().filter(|row| row.key != "in") {
                let terms: Vec<_> = row.key.split(' ').map(TermId::parse).collect();
                for (rank, text) in section.texts(&row.key).iter().enumerate() {
                    // One term takes every prefix, and several take one each.
                    for index in 0..prefixes.len().max(1) {
                        let term = if terms.len() == 1 {
                            terms[0]
                        } else {
                            terms.get(index).copied().flatten()
                        };
                        let prefix = prefixes.get(index).map_or("", String::as_str);
                        vocabulary.patterns.extend(
                            term.map(|term| {
                                (term, rank, Pattern::new(&format!("{prefix} {text}")))
                            }),
                        );
                    }
                }
            }
        }
        vocabulary
    }

    /// Whether a path or a word fits one of the patterns of a sign.
    pub fn shows(&self, sign: &str, text: &str) -> bool {
        let words = self.words(text);
        self.signs.iter().any(|(name, pattern)| name == sign && pattern.fits(&words))
    }

    /// The words of a path, a name or a sentence: singular, with synonyms made one, and no fillers.
    pub fn words(&self, text: &str) -> Words {
        let mut words = Words::new();
        for step in text.split('.') {
            let spaced: String = step
                .chars()
                .flat_map(|c| [c.is_ascii_digit().then_some(' '), Some(c)])
                .flatten()
                .collect();
            let singular: Vec<_> = spaced
                .to_snake_case()
                .split('_')
                .map(|word| identifier::singular(word).replace("taxe", "tax"))
                .collect();
            let plain = self
                .synonyms
                .iter()
                .fold(format!("_{}_", singular.join("_")), |text, (other, word)| {
                    text.replace(other, word)
                });
            // A list of items at the top is the lines.
            let is_lines = step.ends_with("[]")
                && ["_item_", "_invoice_item_", "_line_item_", "_item_list_"]
                    .contains(&plain.as_str());
            words.extend(if is_lines { "line" } else { &plain }.split('_').map(str::to_owned));
        }
        words.retain(|word| !word.is_empty() && !self.fillers.contains(word));
        words
    }
}
