//! A value on its way from a term to a field.

use std::{fmt::Display, str::FromStr};

use super::{
    Codes, MAX_LISTS, Prefix, Writer, codes::Translation, model::identity, pointer, taken::MIDNIGHT,
};
use crate::{Date, Decimal, EntryKind, Integer, Json, Problem, ProblemKind, strict::Holds, xml};

/// A term's value, if it has one. Transforms come first; `optional` or `required` must end it.
#[must_use]
pub struct Given<'a, B> {
    writer: &'a mut Writer,
    path: &'static str,
    /// The value, or why it is unusable.
    value: Option<Result<B, String>>,
    /// The lengths of the writer's `placed` and `entries` before this value.
    start: (usize, usize),
}

impl Writer {
    /// Takes the value of the term whose pointer template is `path`.
    #[inline]
    pub fn term<B: Clone>(&mut self, path: &'static str, value: Option<&B>) -> Given<'_, B> {
        let start = (self.placed.len(), self.entries.len());
        self.placed.extend(value.map(identity));
        Given { writer: self, path, value: value.cloned().map(Ok), start }
    }

    /// Takes a text, which must be one that the target's syntax can hold.
    #[inline]
    pub fn text(&mut self, path: &'static str, value: Option<&String>) -> Given<'_, String> {
        if self.is_xml {
            self.refuse_for_xml(path, value);
        }
        self.term(path, value)
    }

    fn refuse_for_xml(&mut self, path: &'static str, text: Option<&String>) {
        if let Some(cause) = text.and_then(|text| xml::forbidden_character(text)) {
            let problem = Problem::new(ProblemKind::Unusable, cause)
                .at(pointer(path, &self.indices))
                .of(path);
            if self.fatal.last() != Some(&problem) {
                self.fatal.push(problem);
            }
        }
    }

    /// Takes a value for a field that only restates it.
    #[inline]
    pub fn restate<B: Clone>(&mut self, path: &'static str, value: Option<&B>) -> Given<'_, B> {
        let start = (self.placed.len(), self.entries.len());
        Given { writer: self, path, value: value.cloned().map(Ok), start }
    }

    /// Takes the first value among a group's occurrences, for a field that stands for them all.
    pub fn shared<G, B: Clone + PartialEq + Display>(
        &mut self,
        path: &'static str,
        group: &[G],
        term: fn(&G) -> Option<&B>,
    ) -> Given<'_, B> {
        let start = (self.placed.len(), self.entries.len());
        let first = group.iter().find_map(term);
        for (index, value) in
            group.iter().enumerate().filter_map(|(index, g)| Some((index, term(g)?)))
        {
            if Some(value) != first {
                self.reasons.insert(identity(value), ONLY_ONE.to_owned());
                continue;
            }
            self.placed.push(identity(value));
            if self.is_xml {
                self.indices[self.depth.min(MAX_LISTS - 1)] = index as u32;
                self.refuse_for_xml(path, Some(&value.to_string()));
                self.indices[self.depth.min(MAX_LISTS - 1)] = 0;
            }
        }
        Given { writer: self, path, value: first.cloned().map(Ok), start }
    }

    /// As [`Self::shared`], where the target lists the occurrences and so gives each this value.
    pub fn common<G, B: Clone + PartialEq + Display + Into<Json>>(
        &mut self,
        path: &'static str,
        group: &[G],
        term: fn(&G) -> Option<&B>,
    ) -> Given<'_, B> {
        let (entries, depth) = (self.entries.len(), self.depth.min(MAX_LISTS - 1));
        if let Some(first) = group.iter().find_map(term) {
            for index in (0..group.len()).filter(|index| term(&group[*index]) != Some(first)) {
                self.indices[depth] = index as u32;
                self.note(
                    EntryKind::Assumed,
                    path,
                    first.clone(),
                    "the target has one value for all occurrences, so this one gets it too",
                );
            }
            self.indices[depth] = 0;
        }
        let mut given = self.shared(path, group, term);
        given.start.1 = entries;
        given
    }
}

const ONLY_ONE: &str = "the target has room for only one value of this term";

impl<'a, B> Given<'a, B> {
    #[inline]
    fn and_then<C>(self, step: impl FnOnce(&mut Writer, B) -> Result<C, String>) -> Given<'a, C> {
        let Self { writer, path, value, start } = self;
        let value = value.map(|value| step(writer, value?));
        Given { writer, path, value, start }
    }

    /// The field, if the term has a value that it can hold.
    #[inline]
    pub fn optional<T: Holds<Base = B>>(self) -> Option<T> {
        self.end(false)
    }

    /// The field. Without it, the part of the target around it cannot be completed.
    #[inline]
    pub fn required<T: Holds<Base = B>>(self) -> Option<T> {
        self.end(true)
    }

    #[inline]
    fn end<T: Holds<Base = B>>(self, is_required: bool) -> Option<T> {
        let cause =
            match self.value.map(|value| T::from_base(value?).map_err(|cause| cause.to_string())) {
                Some(Ok(field)) => return Some(field),
                Some(Err(cause)) => {
                    self.writer.take_back(self.start, &cause);
                    Some(cause)
                }
                None => None,
            };
        if is_required {
            self.writer.gap(self.path, cause);
        }
        None
    }
}

impl Writer {
    fn take_back(&mut self, (placed, entries): (usize, usize), cause: &str) {
        self.reasons.extend(self.placed.drain(placed..).map(|value| (value, cause.to_owned())));
        self.entries.truncate(entries);
    }
}

impl<B: Clone + Display + Into<Json>> Given<'_, B> {
    /// Reports that the reading is unconfirmed.
    pub fn assume(self, reason: &'static str) -> Self {
        if let Some(Ok(value)) = &self.value {
            self.writer.note(EntryKind::Assumed, self.path, value.clone(), reason);
        }
        self
    }

    /// Writes the term only the first time. Later, an equal value is covered and another is lost.
    pub fn once(mut self) -> Self {
        let Some(Ok(value)) = &self.value else { return self };
        let text = value.to_string();
        match self.writer.once.iter().find(|(path, ..)| *path == self.path) {
            None => self.writer.once.push((self.path, text, self.start.0)),
            Some((_, first, _)) if *first == text => self.value = None,
            Some(_) => self.value = Some(Err(ONLY_ONE.to_owned())),
        }
        self
    }

    /// Writes the table's default where the term is absent, and reports it.
    pub fn or_default(mut self, text: &'static str) -> Self
    where
        B: FromStr,
    {
        if let (None, Ok(value)) = (&self.value, text.parse::<B>()) {
            let reason = "the target needs a value, and this is the table's default";
            self.writer.note(EntryKind::Assumed, self.path, value.clone(), reason);
            self.value = Some(Ok(value));
        }
        self
    }

    /// Repeats another term's value where this one is absent, and reports it.
    pub fn or_repeat(mut self, other: Option<&B>, reason: &'static str) -> Self {
        if let (None, Some(value)) = (&self.value, other) {
            self.writer.note(EntryKind::Derived, self.path, value.clone(), reason);
            self.value = Some(Ok(value.clone()));
        }
        self
    }
}

impl<'a> Given<'a, String> {
    /// Turns the standard's code into the format's word.
    pub fn codes(self, codes: &Codes) -> Self {
        let path = self.path;
        self.and_then(|writer, code| match codes.encode(code.clone()) {
            Translation::Sure(word) => Ok(word),
            Translation::Assumed(word, reason) => {
                writer.note(EntryKind::Assumed, path, word.clone(), reason);
                Ok(word)
            }
            Translation::Nearest(word) => {
                writer.note(
                    EntryKind::Assumed,
                    path,
                    word.clone(),
                    format!("the nearest word for {code}"),
                );
                writer.note(
                    EntryKind::Lost,
                    path,
                    code,
                    format!("the target has no word for this code, only `{word}`"),
                );
                Ok(word)
            }
            Translation::Failed(cause) => Err(cause),
        })
    }

    /// Puts another term's code in front of the text.
    pub fn prefixed(self, prefix: Prefix, code: Option<&String>) -> Self {
        self.and_then(|writer, text| {
            let Some(code) = code else { return Ok(text) };
            let joined = prefix.join(code, &text);
            match joined {
                Some(_) => writer.placed.push(identity(code)),
                None => drop(writer.reasons.insert(
                    identity(code),
                    "it does not have the form of the target's prefix".to_owned(),
                )),
            }
            Ok(joined.unwrap_or(text))
        })
    }

    /// Turns digits into an integer, unless that would change them.
    pub fn integer<const PLAIN: bool>(self) -> Given<'a, Integer<PLAIN>> {
        self.and_then(|_, text| {
            let integer =
                text.parse::<Integer<PLAIN>>().ok().filter(|_| !text.contains(['.', 'e', 'E']));
            integer.ok_or_else(|| "the target takes only an integer here".to_owned())
        })
    }
}

impl<'a> Given<'a, Date> {
    /// Writes a date as text.
    pub fn date(self) -> Given<'a, String> {
        self.and_then(|_, date| Ok(date.to_string()))
    }

    /// Writes a date as its midnight in UTC, and reports that.
    pub fn date_time(self) -> Given<'a, String> {
        let text = self.and_then(|_, date| Ok(format!("{date}{MIDNIGHT}")));
        text.assume("the target wants a time, and the term has only the date")
    }
}

impl Given<'_, Decimal> {
    /// Turns a percentage into a fraction.
    pub fn fraction(self) -> Self {
        self.and_then(|_, percent| {
            percent
                .shifted(-2)
                .ok_or_else(|| "as a fraction it is past the limit of 28 digits".to_owned())
        })
    }
}
