//! `read/why.rs`: each reason that a format's mappers give, written once.

use std::collections::BTreeMap;

use crate::{Error, emit::code::Source, identifier};

/// The words that say least about a reason.
const FILLERS: &str =
    "a an and as be en 16931 for has have in is it its of on or s so that the this to";

/// The definition of each constant, by its name.
#[derive(Default)]
pub(in crate::emit) struct Reasons(BTreeMap<String, String>);

impl Reasons {
    /// The constant for a text.
    pub fn text(&mut self, reason: &str) -> String {
        self.add(reason, format!("&str = {reason:?}"))
    }

    /// A constant is named by as few of its first words as tell it from the others.
    fn add(&mut self, reason: &str, definition: String) -> String {
        let snake = identifier::snake(reason);
        let words: Vec<_> = snake
            .split('_')
            .filter(|word| !FILLERS.split(' ').any(|filler| filler == *word))
            .collect();
        let name = |count: usize| {
            identifier::snake(&words[..count.min(words.len())].join(" ")).to_uppercase()
        };
        let mut candidates =
            (4..8).map(name).chain((2..).map(|number| format!("{}_{number}", name(4))));
        let name = candidates
            .find(|name| self.0.get(name).is_none_or(|other| *other == definition))
            .unwrap_or_default();
        self.0.insert(name.clone(), definition);
        format!("why::{name}")
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn finish(self) -> Result<String, Error> {
        let mut source = Source::new("The reasons that reports and errors give.");
        let constant = |(name, definition): (&String, &String)| {
            let line = format!("pub const {name}: {definition};");
            if line.len() > 110 { line.replacen(" = ", " =\n    ", 1) } else { line }
        };
        source.text(self.0.iter().map(constant).collect::<Vec<_>>().join("\n"));
        source.finish()
    }
}
