//! Splits and joins text, where one field holds several terms or one term spans several fields.

use crate::strict::Holds;

/// A way to keep a code in front of another term's text, in one field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    /// Three capitals between hash signs: `#AAI#text`.
    Hash,
    /// Four digits and a colon: `0088:text`.
    Colon,
    /// Two capitals that are also the start of the text, as in the VAT number `FI12345678`.
    Country,
}

impl Prefix {
    /// The code, if the field starts with one, and the text.
    pub fn split<T: Holds<Base = String>>(
        self,
        field: Option<T>,
    ) -> (Option<String>, Option<String>) {
        let text = field.map(T::into_base);
        match text.as_deref().and_then(|text| self.parts(text)) {
            Some((code, rest)) => (Some(code.to_owned()), Some(rest.to_owned())),
            None => (None, text),
        }
    }

    pub(super) fn parts(self, text: &str) -> Option<(&str, &str)> {
        let is = |code: &str, length, kind: fn(&u8) -> bool| {
            code.len() == length && code.as_bytes().iter().all(kind)
        };
        match self {
            Self::Hash => text
                .strip_prefix('#')?
                .split_once('#')
                .filter(|(code, _)| is(code, 3, u8::is_ascii_uppercase)),
            Self::Colon => text.split_once(':').filter(|(code, _)| is(code, 4, u8::is_ascii_digit)),
            Self::Country => {
                Some((text.get(..2)?, text)).filter(|(code, _)| is(code, 2, u8::is_ascii_uppercase))
            }
        }
    }

    /// The field's text, if it would be split into this code and this text again.
    pub(super) fn join(self, code: &str, text: &str) -> Option<String> {
        let joined = match self {
            Self::Hash => format!("#{code}#{text}"),
            Self::Colon => format!("{code}:{text}"),
            Self::Country => text.to_owned(),
        };
        (self.parts(&joined) == Some((code, text))).then_some(joined)
    }
}

/// The form of a field that holds one or more pieces: the text before, between and after them.
/// `Form(&["", " - ", ""])` is two pieces with a dash between, and `Form(&["", "%"])` one before a sign.
#[derive(Clone, Copy, Debug)]
pub struct Form(pub &'static [&'static str]);

impl Form {
    /// The pieces. Each but the last ends where the text after it first stands, and none is empty.
    pub(super) fn split(self, text: &str) -> Option<Vec<&str>> {
        let [before, between @ .., after] = self.0 else { return None };
        let (mut rest, mut pieces) = (text.strip_prefix(before)?.strip_suffix(after)?, Vec::new());
        for separator in between {
            let (piece, later) = rest.split_once(separator)?;
            pieces.push(piece);
            rest = later;
        }
        pieces.push(rest);
        pieces.iter().all(|piece| !piece.is_empty()).then_some(pieces)
    }

    /// The field's text, if it would be split into these pieces again.
    pub(super) fn join(self, pieces: &[String]) -> Option<String> {
        let after = pieces.iter().map(String::as_str).chain([""]);
        let text: String =
            self.0.iter().zip(after).flat_map(|(fixed, piece)| [fixed, piece]).collect();
        self.split(&text).is_some_and(|again| again == pieces).then_some(text)
    }

    /// The form as a message shows it, such as `… - …`.
    pub(super) fn shown(self) -> String {
        self.0.join("…")
    }
}

/// How a term is cut into the fields that are joined to give it.
#[derive(Clone, Copy, Debug)]
pub enum Join {
    /// At the last separators, into this many fields. With too few, the first fields are absent.
    At(&'static str, usize),
    /// After these numbers of characters, each followed by the separator.
    Lengths(&'static str, &'static [usize]),
}

impl Join {
    /// The text of each field, or `None` if the term does not have the form.
    pub(super) fn cut(self, text: &str) -> Option<Vec<Option<&str>>> {
        let mut pieces = Vec::new();
        let mut rest = text;
        match self {
            Self::At(separator, count) => {
                while let Some((start, piece)) = rest.rsplit_once(separator)
                    && pieces.len() + 1 < count
                    && !(start.is_empty() || piece.is_empty())
                {
                    pieces.push(Some(piece));
                    rest = start;
                }
                pieces.push(Some(rest));
                pieces.resize(count, None);
                pieces.reverse();
            }
            Self::Lengths(separator, lengths) => {
                for length in lengths {
                    let (piece, later) = rest.split_at(rest.char_indices().nth(*length)?.0);
                    pieces.push(Some(piece));
                    rest = later.strip_prefix(separator)?;
                }
                pieces.push(Some(rest));
            }
        }
        Some(pieces)
    }
}
