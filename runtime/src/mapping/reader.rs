//! The books of `into_terms`.

use serde::Serialize;

use super::{
    At, Indices, Taken,
    origin::{Origin, Origins},
    pointer,
};
use crate::{Entry, EntryKind, Error, Json, Problem, ProblemKind, Report, strict::Holds};

/// Follows a mapper through a document.
#[derive(Debug, Default)]
pub struct Reader {
    pub(super) report: Report,
    problems: Vec<Problem>,
    origins: Vec<Origin>,
    in_source: Indices,
    pub(super) in_model: Indices,
    pub(super) open_groups: usize,
    placeholders: &'static [&'static str],
    /// The term whose value was just turned away, so that its other parts are too.
    pub(super) turned_away: Option<&'static str>,
}

impl Reader {
    /// `placeholders` are texts that the format uses for an absent value.
    pub fn new(placeholders: &'static [&'static str]) -> Self {
        Self { placeholders, ..Self::default() }
    }

    /// Takes a field's value on its way to a term.
    #[inline]
    pub fn take<T: Holds>(&mut self, at: &'static At, value: Option<T>) -> Taken<'_, T::Base> {
        Taken { reader: self, at, value: value.map(T::into_base) }
    }

    /// Takes a text, unless it is a placeholder.
    #[inline]
    pub fn text<T: Holds<Base = String>>(
        &mut self,
        at: &'static At,
        value: Option<T>,
    ) -> Taken<'_, String> {
        let mut taken = self.take(at, value);
        let placeholders = taken.reader.placeholders;
        if let Some(text) = taken.value.take_if(|text| placeholders.contains(&text.as_str())) {
            taken.reader.note(EntryKind::Lost, &At("", at.1), text, "a placeholder for no value");
        }
        taken
    }

    /// The items of a list that may be absent, with their indices.
    #[inline]
    pub fn items<T, L: Holds<Base = Vec<T>>>(list: Option<L>) -> impl Iterator<Item = (usize, T)> {
        // A long list is cut up, so that its memory is freed as the invoice's grows.
        const PIECE: usize = 4096;
        let (mut first, mut later) = (list.map(L::into_base).unwrap_or_default(), Vec::new());
        while first.len() > PIECE {
            later.push(first.split_off(first.len() - PIECE));
            first.shrink_to_fit();
        }
        first.into_iter().chain(later.into_iter().rev().flatten()).enumerate()
    }

    /// Moves to an item of the list that has `depth` lists around it.
    #[inline]
    pub fn item(&mut self, depth: usize, index: usize) {
        if let Some(slot) = self.in_source.get_mut(depth) {
            *slot = index as u32;
        }
    }

    /// Starts the occurrence at `index` of a repeated group or term.
    #[inline]
    pub fn open(&mut self, at: &'static At, index: usize) {
        if let Some(slot) = self.in_model.get_mut(self.open_groups) {
            *slot = index as u32;
        }
        self.open_groups += 1;
        if at.0.starts_with("BG") {
            self.found(at);
        }
    }

    /// Ends the occurrence that was opened last, and adds it to its list.
    #[inline]
    pub fn close<T>(&mut self, list: &mut Vec<T>, occurrence: Option<T>) {
        self.open_groups = self.open_groups.saturating_sub(1);
        if let Some(slot) = self.in_model.get_mut(self.open_groups) {
            *slot = 0;
        }
        if list.is_empty() {
            list.reserve_exact(1);
        }
        list.extend(occurrence);
    }

    /// Notes where a term or group stands.
    #[inline]
    pub fn found(&mut self, at: &'static At) {
        self.origins.push(Origin { at, in_model: self.in_model, in_source: self.in_source });
    }

    /// Reports a scalar that no term takes.
    #[inline]
    pub fn lose<T: Holds<Base: Into<Json>>>(
        &mut self,
        path: &'static str,
        value: Option<T>,
        reason: &'static str,
    ) {
        if let Some(value) = value {
            self.note(EntryKind::Lost, &At("", path), value.into_base(), reason);
        }
    }

    /// Reports each scalar within a value that no term takes.
    #[inline]
    pub fn lose_all(&mut self, at: &At, value: Option<&impl Serialize>, reason: &'static str) {
        if let Some(value) = value {
            self.lose_json(at, Json::of(value), reason);
        }
    }

    /// Reports the members of an open object that its schema does not name.
    #[inline]
    pub fn lose_extra(&mut self, path: &'static str, members: &crate::Map<impl Serialize>) {
        if !members.is_empty() {
            self.lose_json(
                &At("", path),
                Json::of(members),
                "the schema does not name this member",
            );
        }
    }

    fn lose_json(&mut self, at: &At, value: Result<Json, crate::Violation>, reason: &'static str) {
        match value {
            Ok(value) => value.into_leaves(pointer(at.1, &self.in_source), &mut |path, leaf| {
                self.report.push(Entry::new(EntryKind::Lost, at.0, Some(path), leaf, reason));
            }),
            Err(cause) => self.refuse(at, cause),
        }
    }

    /// Refuses the document.
    #[cold]
    pub fn refuse(&mut self, at: &At, cause: impl ToString) {
        let path = pointer(at.1, &self.in_source);
        self.problems.push(Problem::new(ProblemKind::Unusable, cause).at(path).of(at.0));
    }

    pub(super) fn note(
        &mut self,
        kind: EntryKind,
        at: &At,
        value: impl Into<Json>,
        reason: impl Into<std::borrow::Cow<'static, str>>,
    ) {
        let path = Some(pointer(at.1, &self.in_source));
        self.report.push(Entry::new(kind, at.0, path, value, reason));
    }

    /// The invoice and its report, or every problem.
    pub fn finish<M>(mut self, invoice: M) -> Result<(M, Report), Error> {
        Error::unless_empty(self.problems)?;
        self.report.origins = Some(Origins::new(self.origins));
        Ok((invoice, self.report))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_long_list_keeps_its_order() {
        let items: Vec<usize> = (0..10_000).collect();
        assert!(super::Reader::items(Some(items.clone())).eq(items.into_iter().enumerate()));
    }
}
