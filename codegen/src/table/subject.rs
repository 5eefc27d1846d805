//! Reads what a condition or a rule is about: a term, or a part of one such as `BT-49.scheme`.

use std::fmt;

use crate::{
    model::{Model, TermId},
    toml_file::Item,
};

/// A term, a group, or a part of a term.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Subject {
    pub term: TermId,
    pub part: Option<&'static str>,
}

impl Subject {
    /// Returns what `text` names, or reports an error at `row`.
    pub(super) fn find(text: &str, row: &Item<'_>, model: &Model) -> Option<Self> {
        let Some((id, name)) = text.split_once('.') else {
            return Some(Self { term: model.find(text, row)?, part: None });
        };
        let term = model.find(id, row)?;
        let parts = model[term].parts();
        let part = parts.iter().copied().find(|part| *part == name);
        if part.is_none() {
            let fault = row.span.error(format!("{} has no part `{name}`", model[term].title()));
            row.fault(fault.help(format!("write {term} alone")).nearest(name, parts));
            return None;
        }
        Some(Self { term, part })
    }

    /// Its id and its name, for a message.
    pub(super) fn title(self, model: &Model) -> String {
        let title = model[self.term].title();
        match self.part {
            Some(part) => format!("{title} ({part})"),
            None => title,
        }
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.part {
            Some(part) => write!(f, "{}.{part}", self.term),
            None => write!(f, "{}", self.term),
        }
    }
}

impl fmt::Debug for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
