//! Translates between a format's words and EN 16931's codes, using a table's code rows.

use crate::Decimal;

/// One row of a code table: the format's word, then the standard's code.
#[derive(Clone, Copy, Debug)]
pub enum Code {
    /// Used for reading and writing, and published by the vendor.
    Confirmed(&'static str, &'static str),
    /// Used for reading and writing, but not confirmed by the vendor.
    Unconfirmed(&'static str, &'static str),
    /// Only for reading: another word for a code, as a guess.
    Alias(&'static str, &'static str),
    /// Only for writing: the nearest word for a code that has none.
    Nearest(&'static str, &'static str),
    /// A word that has no meaning in EN 16931, and why.
    Refused(&'static str, &'static str),
}

/// A code table.
#[derive(Clone, Copy, Debug)]
pub struct Codes {
    /// The table's name.
    pub name: &'static str,
    /// Whether a value that is not listed passes through as it is.
    pub keeps_others: bool,
    /// Whether such a value is known to be the standard's code, and so gets no report entry.
    pub others_are_standard: bool,
    /// The rows.
    pub rows: &'static [Code],
}

/// A translated value, and how far it can be trusted.
pub(super) enum Translation {
    Sure(String),
    Assumed(String, String),
    Nearest(String),
    Failed(String),
}

/// A word that reading turns into a code.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub word: &'static str,
    pub code: &'static str,
    pub trust: Trust,
}

/// How far a row can be trusted, from the most to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Trust {
    Confirmed,
    Unconfirmed,
    Alias,
}

impl Codes {
    /// Each word that is read as a code.
    pub(super) fn readings(&self) -> impl Iterator<Item = Reading> {
        self.rows.iter().filter_map(|row| {
            let (word, code, trust) = match *row {
                Code::Confirmed(word, code) => (word, code, Trust::Confirmed),
                Code::Unconfirmed(word, code) => (word, code, Trust::Unconfirmed),
                Code::Alias(word, code) => (word, code, Trust::Alias),
                Code::Nearest(..) | Code::Refused(..) => return None,
            };
            Some(Reading { word, code, trust })
        })
    }

    /// What `word` is read as, if a row gives it a code.
    pub(super) fn reading(&self, word: &str) -> Option<Reading> {
        self.readings().find(|reading| reading.word == word)
    }

    pub(super) fn decode(&self, text: String) -> Translation {
        let found = self.rows.iter().find_map(|row| match *row {
            Code::Confirmed(word, code) if word == text => Some(Translation::Sure(code.into())),
            Code::Unconfirmed(word, code) | Code::Alias(word, code) if word == text => {
                Some(guess(code, word, code))
            }
            Code::Refused(word, why) if word == text => {
                Some(Translation::Failed(format!("`{word}` cannot be converted: {why}")))
            }
            _ => None,
        });
        found.unwrap_or_else(|| self.unlisted(text))
    }

    pub(super) fn encode(&self, text: String) -> Translation {
        let found = self.rows.iter().find_map(|row| match *row {
            Code::Confirmed(word, code) if code == text => Some(Translation::Sure(word.into())),
            Code::Unconfirmed(word, code) if code == text => Some(guess(word, word, code)),
            Code::Nearest(word, code) if code == text => Some(Translation::Nearest(word.into())),
            _ => None,
        });
        found.unwrap_or_else(|| self.unlisted(text))
    }

    /// A number as the table spells it: `24` for 24.00, if a row has `24`.
    pub(super) fn spelling_of(&self, number: Decimal) -> String {
        let mut codes = self.rows.iter().filter_map(|row| match *row {
            Code::Confirmed(_, code) | Code::Unconfirmed(_, code) | Code::Nearest(_, code) => {
                Some(code)
            }
            Code::Alias(..) | Code::Refused(..) => None,
        });
        let listed = codes.find(|code| code.parse::<Decimal>() == Ok(number));
        listed.map_or_else(|| number.to_string(), str::to_owned)
    }

    /// Whether a row says how `text` is read.
    fn reads(&self, text: &str) -> bool {
        self.rows.iter().any(|row| match *row {
            Code::Confirmed(word, _)
            | Code::Unconfirmed(word, _)
            | Code::Alias(word, _)
            | Code::Refused(word, _) => word == text,
            Code::Nearest(..) => false,
        })
    }

    fn unlisted(&self, text: String) -> Translation {
        // A code that is spelled like one of the words would be read back as another code.
        if self.others_are_standard && !self.reads(&text) {
            Translation::Sure(text)
        } else if self.keeps_others {
            Translation::Assumed(
                text,
                format!("not in the code table {}, so kept as it is", self.name),
            )
        } else {
            let shown = crate::error::excerpt(&text);
            Translation::Failed(format!("`{shown}` is not in the code table {}", self.name))
        }
    }
}

fn guess(result: &str, word: &str, code: &str) -> Translation {
    Translation::Assumed(
        result.into(),
        format!("it is unconfirmed that `{word}` stands for {code}"),
    )
}
