//! Chooses the word for a field that gives several terms, such as a tax code that gives a VAT
//! category and its rate.
//!
//! Each term has a code table with the field's words. The word that is written must be read as the
//! value of each term. Only an exemption reason may differ, which is then reported.

use std::{cmp::Reverse, collections::BTreeSet};

use super::{Given, Note, Writer};
use crate::{
    Decimal, Entry, EntryKind, Json,
    error::excerpt,
    mapping::{
        Codes, Plain,
        codes::{Reading, Trust},
        exemptions::{Exemption, applies, is_reason},
    },
    model::{Id, Indices, Many, Slot, Spot},
};

/// How many different values of one term a refusal names.
const NAMED_VALUES: usize = 4;

/// A word that is being chosen. The mapper adds the field's other terms, and then calls `choose`.
#[must_use]
#[derive(Debug)]
pub struct WordChoice<'a> {
    /// The value of the field's main term.
    given: Given<'a, String>,
    codes: &'a Codes,
    companions: Vec<Companion<'a>>,
}

/// A term that the word gives beside the field's main term.
#[derive(Debug)]
struct Companion<'a> {
    id: Id,
    codes: &'a Codes,
    /// The term's value, if it has one, at each place that the word applies to.
    values: Vec<(Spot, Option<String>)>,
    /// Whether another field holds the term, so that the word need not give it.
    has_own_field: bool,
}

/// How well a word fits. The best word gives the most values, has the fewest differences, and is
/// the most trusted.
type Rank = (Reverse<usize>, usize, Trust);

impl<'a, B: Plain> Given<'a, B> {
    /// Starts to choose among the words that `codes` has for this value.
    pub fn words(self, codes: &'a Codes) -> WordChoice<'a> {
        let given = self.and_then(|_, value| Ok(value.to_string()));
        WordChoice { given, codes, companions: Vec::new() }
    }
}

impl<'a> WordChoice<'a> {
    /// The word must also give this term, by its own code table.
    pub fn giving<S, T: Plain>(self, slot: Slot<S, T>, scope: &S, codes: &'a Codes) -> Self {
        let value = (slot.id.at(self.given.writer.indices), slot.of(scope).map(T::to_string));
        self.with(slot.id, codes, vec![value])
    }

    /// As [`Self::giving`], for a field that stands for all occurrences of a group.
    pub fn giving_each<O, S, T: Plain>(
        self,
        slot: Slot<S, T>,
        group: Many<O, S>,
        scope: &O,
        codes: &'a Codes,
    ) -> Self {
        let outer = self.given.writer.indices;
        let value = |(index, occurrence): (usize, &S)| {
            (slot.id.at(group.id.occurrence(outer, index)), slot.of(occurrence).map(T::to_string))
        };
        self.with(slot.id, codes, group.of(scope).iter().enumerate().map(value).collect())
    }

    /// As [`Self::giving`], for an exemption reason whose field is outside the breakdown. `of_field`
    /// is the category of the line that has the field, or `None` if it stands for the whole invoice.
    pub fn giving_reason<S, G>(
        self,
        (reason, group, category): Exemption<S, G>,
        scope: &S,
        of_field: Option<&String>,
        codes: &'a Codes,
    ) -> Self {
        let outer = self.given.writer.indices;
        let values = (group.of(scope).iter().enumerate())
            .filter(|&(_, part)| applies(category.of(part), of_field))
            .map(|(index, part)| {
                (reason.id.at(group.id.occurrence(outer, index)), reason.of(part).cloned())
            })
            .collect();
        self.with(reason.id, codes, values)
    }

    /// Says that another field holds the term that was added last.
    pub fn or_in_own_field(mut self) -> Self {
        if let Some(companion) = self.companions.last_mut() {
            companion.has_own_field = true;
        }
        self
    }

    fn with(mut self, id: Id, codes: &'a Codes, mut values: Vec<(Spot, Option<String>)>) -> Self {
        if values.is_empty() {
            values.push((id.at(Indices::default()), None));
        }
        self.companions.push(Companion { id, codes, values, has_own_field: false });
        self
    }

    /// Takes the word that fits best. If none fits, the invoice is refused.
    pub fn choose(self) -> Given<'a, String> {
        let Self { given, codes, companions } = self;
        let id = given.id;
        given.and_then(|writer, value| {
            let ranked = (codes.readings())
                .filter(|reading| is_same(id, reading.code, &value))
                .filter_map(|reading| Some((rank(reading, &companions)?, reading.word)));
            let Some(((.., trust), word)) = ranked.min_by_key(|(rank, _)| *rank) else {
                let others: String = companions.iter().map(Companion::describe).collect();
                let (name, value) = (codes.name, excerpt(&value));
                let cause = format!("the code table {name} has no word for {value}{others}");
                writer.refuse(id, &cause);
                return Err(cause);
            };
            if trust != Trust::Confirmed {
                let reason = format!("it is unconfirmed what `{word}` stands for");
                writer.note(EntryKind::Assumed, id, word.to_owned(), reason);
            }
            for companion in &companions {
                companion.record(word, writer);
            }
            Ok(word.to_owned())
        })
    }
}

/// The rank of a word of the main term's table, unless it cannot be written for these values.
fn rank(main: Reading, companions: &[Companion<'_>]) -> Option<Rank> {
    let (mut matches, mut differences, mut trust) = (0, 0, main.trust);
    for companion in companions {
        let reading = companion.codes.reading(main.word);
        trust = reading.map_or(trust, |reading| trust.max(reading.trust));
        for (_, value) in &companion.values {
            match (reading.map(|reading| reading.code), value.as_deref()) {
                (None, None) => {}
                (Some(code), Some(value)) if is_same(companion.id, code, value) => matches += 1,
                (code, value) if companion.tolerates(code, value) => differences += 1,
                _ => return None,
            }
        }
    }
    Some((Reverse(matches), differences, trust))
}

impl Companion<'_> {
    /// Whether a word that gives `code` may be written where the term has another `value`.
    fn tolerates(&self, code: Option<&str>, value: Option<&str>) -> bool {
        match (code, value) {
            // A reason's text is free, so it may say the same in other words.
            (Some(_), Some(_)) => is_reason(self.id) && !self.id.is_code(),
            (None, _) if self.has_own_field => true,
            // A rate of zero and no rate give the same tax.
            _ => {
                is_reason(self.id) || code.or(value).is_some_and(|only| is_same(self.id, only, "0"))
            }
        }
    }

    /// Records the values that `word` gives as written, and reports each difference.
    fn record(&self, word: &str, writer: &mut Writer) {
        let code = self.codes.reading(word).map(|reading| reading.code);
        for (spot, value) in &self.values {
            if code.zip(value.as_deref()).is_some_and(|(code, value)| is_same(self.id, code, value))
            {
                writer.placed.push(Note::Value(*spot));
                continue;
            }
            if value.is_some() && !self.has_own_field {
                let reason = format!(
                    "the target has only the word `{word}`, which does not stand for this value"
                );
                writer.reasons.insert(*spot, reason);
            }
            let Some(code) = code else { continue };
            let read = match code.parse::<Decimal>() {
                Ok(number) if self.id.term.is_number() => Json::from(number),
                _ => Json::from(code.to_owned()),
            };
            let reason = format!("the target's word `{word}` gives this value");
            let entry = Entry::at(EntryKind::Assumed, *spot, read, reason);
            // Each line of a category has the same reason in the breakdown.
            if writer.entries.last() != Some(&entry) {
                writer.entries.push(entry);
            }
        }
    }

    /// The values that no word gives, for a refusal, such as `, with BT-152 = 14`.
    fn describe(&self) -> String {
        let values: BTreeSet<_> = self.values.iter().map(|(_, value)| value.as_deref()).collect();
        if is_reason(self.id) && (!self.id.is_code() || values.iter().all(Option::is_none)) {
            return String::new();
        }
        let key = self.id.key();
        let shown = |value: Option<&str>| match value {
            Some(value) => format!(", with {key} = {}", excerpt(value)),
            None => format!(", without {key}"),
        };
        values.into_iter().take(NAMED_VALUES).map(shown).collect()
    }
}

/// Whether a table's code is a term's value. Numbers are compared by value.
fn is_same(id: Id, code: &str, value: &str) -> bool {
    if id.term.is_number() {
        code.parse::<Decimal>().is_ok_and(|code| value.parse::<Decimal>() == Ok(code))
    } else {
        code.trim() == value.trim()
    }
}
