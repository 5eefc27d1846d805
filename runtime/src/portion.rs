//! Says which piece of a term a message is about, such as an identifier's scheme.

use crate::model::Part;

/// The piece of a term that a report's entry or a finding has as its value. It only serves messages.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Portion {
    /// The part of the term.
    pub part: Part,
    /// Whether the term keeps another value, and this one had no room beside it.
    pub is_further: bool,
    /// The identifier that a part such as a scheme belongs to, where that is known.
    pub identifier: Option<Box<str>>,
}

impl Portion {
    /// A part of a term, of which nothing else is known.
    pub fn of(part: Part) -> Self {
        Self { part, is_further: false, identifier: None }
    }

    /// The part's name in a message, unless it is the term's own value.
    pub fn part_name(&self) -> Option<&'static str> {
        match self.part {
            Part::Whole | Part::Value => None,
            Part::Scheme => Some("scheme"),
            Part::Version => Some("scheme version"),
            Part::MimeCode => Some("media type"),
            Part::Filename => Some("file name"),
        }
    }
}

impl Default for Portion {
    fn default() -> Self {
        Self::of(Part::Whole)
    }
}
