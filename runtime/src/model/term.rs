//! Defines business terms (`Term`), their parts (`Id`), and their places in an invoice (`Spot`).

use std::fmt::{self, Write};

use crate::Impact;

/// How deep repeated groups may nest in the model.
pub const MAX_LISTS: usize = 4;

/// The occurrence of each repeated group around a value, outermost first. The rest are zero.
pub type Indices = [u32; MAX_LISTS];

/// Whether a text starts as the id of a term or a group does, in capitals or not.
pub fn has_form_of_id(text: &str) -> bool {
    let starts = |kind: &str| text.get(..3).is_some_and(|start| start.eq_ignore_ascii_case(kind));
    ["BT-", "BG-", "XT-", "XG-"].into_iter().any(starts)
}

/// A business term or group of EN 16931, or an [extension](Term::is_extension).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Term {
    /// Such as `BT-27` or `BG-4`.
    pub id: &'static str,
    /// Such as `Seller name`.
    pub name: &'static str,
    /// The group that it stands in, unless that is the invoice itself.
    pub parent: Option<&'static str>,
    /// EN 16931's cardinality, such as `0..1`.
    pub cardinality: &'static str,
    /// Its data type, such as `amount`, or `group`.
    pub data_type: &'static str,
    /// How much it matters if a value of it is lost, and cannot be recalculated.
    pub impact: Impact,
    /// Its position among the model's terms.
    pub(crate) index: u16,
    /// Its pointer in the `terms` form, with `*` for each index, and how many of those there are.
    template: &'static str,
    pub(crate) lists: u8,
    pub(crate) is_code: bool,
    /// The ids of the terms that a lost value may repeat without saying anything new.
    pub(crate) same_as: &'static [&'static str],
    /// The patterns of the values that say nothing, such as `0`.
    pub(crate) unless: &'static [&'static str],
}

impl Term {
    /// `kind` is the cardinality and the data type. An empty `parent` is the invoice.
    #[doc(hidden)]
    pub const fn new(
        index: u16,
        [id, parent, template]: [&'static str; 3],
        [cardinality, data_type]: [&'static str; 2],
        impact: Impact,
        name: &'static str,
    ) -> Self {
        let (mut lists, mut rest) = (0, template.as_bytes());
        while let [first, others @ ..] = rest {
            lists += (*first == b'*') as u8;
            rest = others;
        }
        let parent = if parent.is_empty() { None } else { Some(parent) };
        let is_code = matches!(data_type.as_bytes(), b"code");
        Self {
            id,
            name,
            parent,
            cardinality,
            data_type,
            impact,
            index,
            template,
            lists,
            is_code,
            same_as: &[],
            unless: &[],
        }
    }

    /// Names the terms that a lost value may repeat without saying anything new.
    #[doc(hidden)]
    pub const fn same_as(self, same_as: &'static [&'static str]) -> Self {
        Self { same_as, ..self }
    }

    /// Gives the patterns of the values that say nothing, such as `0`.
    #[doc(hidden)]
    pub const fn unless(self, unless: &'static [&'static str]) -> Self {
        Self { unless, ..self }
    }

    /// Whether it holds something that EN 16931 lacks. Its id then starts with `XT-` or `XG-`.
    pub fn is_extension(&self) -> bool {
        self.id.starts_with('X')
    }

    /// Whether its declaration says that this value carries no information.
    pub(crate) fn says_nothing(&self, value: &crate::Json) -> bool {
        let text = || value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        !self.unless.is_empty() && crate::mapping::matches_number(Some(&text()), self.unless)
    }

    /// Whether it may occur more than once in its group.
    pub fn is_repeated(&self) -> bool {
        self.cardinality.ends_with('n')
    }

    /// Whether one value makes sense wherever the term is absent. It does not for a group, a sum, or
    /// a number or text that differs from one line or other occurrence to the next.
    pub(crate) fn takes_one_value(&self) -> bool {
        if self.is_number() {
            let is_sum =
                self.parent == Some("BG-22") && !["BT-111", "BT-113", "BT-114"].contains(&self.id);
            return self.lists == 0 && !is_sum;
        }
        self.data_type != "group" && (self.is_code || !self.template.starts_with("/BG-25/"))
    }

    /// Whether its values are numbers.
    #[doc(hidden)]
    pub fn is_number(&self) -> bool {
        matches!(self.data_type, "amount" | "price" | "quantity" | "percentage")
    }
}

/// Its id and its name, such as `BT-27 Seller name`.
impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{} {}", self.id, self.name))
    }
}

/// Which part of a term is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Part {
    /// A term that has no parts, or a group.
    Whole,
    /// The value of an identifier or an attachment.
    Value,
    /// An identifier's scheme.
    Scheme,
    /// The version of an identifier's scheme.
    Version,
    /// An attachment's media type.
    MimeCode,
    /// An attachment's file name.
    Filename,
}

impl Part {
    /// The parts that a term has beside its value.
    pub(crate) const OTHERS: [Self; 4] =
        [Self::Scheme, Self::Version, Self::MimeCode, Self::Filename];

    /// Its name in the `terms` form.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Self::Whole => None,
            Self::Value => Some("value"),
            Self::Scheme => Some("scheme"),
            Self::Version => Some("version"),
            Self::MimeCode => Some("mimeCode"),
            Self::Filename => Some("filename"),
        }
    }

    /// Tells the parts of one term apart, from 0 to 2.
    pub(crate) fn number(self) -> usize {
        match self {
            Self::Whole | Self::Value => 0,
            Self::Scheme | Self::MimeCode => 1,
            Self::Version | Self::Filename => 2,
        }
    }
}

/// A term, a part of one, or a group.
#[derive(Clone, Copy, Debug)]
pub struct Id {
    /// The term or group.
    pub term: &'static Term,
    /// The part of it.
    pub part: Part,
}

impl Id {
    /// How many ids a model of `terms` terms can have.
    pub(crate) fn count(terms: usize) -> usize {
        3 * terms
    }

    /// A number below [`Self::count`] that no other id of the model has.
    #[inline]
    pub(crate) fn number(self) -> usize {
        3 * usize::from(self.term.index) + self.part.number()
    }

    /// Whether its values are codes, which are trimmed of white space.
    #[inline]
    pub(crate) fn is_code(self) -> bool {
        self.term.is_code || matches!(self.part, Part::Scheme | Part::MimeCode)
    }

    /// The spot of this id in the occurrences that `indices` gives. Indices deeper than the term
    /// are set to zero.
    #[inline]
    pub fn at(self, mut indices: Indices) -> Spot {
        indices.iter_mut().skip(self.term.lists.into()).for_each(|index| *index = 0);
        Spot { id: self, indices }
    }

    /// The indices of the occurrence at `index` of this repeated group or term, within `outer`.
    #[inline]
    pub fn occurrence(self, outer: Indices, index: usize) -> Indices {
        let mut indices = self.at(outer).indices;
        if let Some(innermost) = indices.get_mut(usize::from(self.term.lists).wrapping_sub(1)) {
            *innermost = index as u32;
        }
        indices
    }

    /// The key that a fill gives it, such as `BT-30` or `BT-30.scheme`.
    pub fn key(self) -> String {
        match self.part.name().filter(|_| self.part != Part::Value) {
            Some(part) => format!("{}.{part}", self.term.id),
            None => self.term.id.to_owned(),
        }
    }
}

impl PartialEq for Id {
    fn eq(&self, other: &Self) -> bool {
        self.number() == other.number()
    }
}

impl Eq for Id {}

impl std::hash::Hash for Id {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.number().hash(state);
    }
}

/// One place in an invoice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Spot {
    /// The term, part or group at this place.
    pub id: Id,
    /// In which occurrence.
    pub indices: Indices,
}

impl Spot {
    /// Its JSON pointer into the `terms` form, such as `/BG-25/0/BT-157/scheme`.
    pub fn pointer(&self) -> String {
        let mut pointer = String::with_capacity(self.id.term.template.len() + 12);
        let mut pieces = self.id.term.template.split('*');
        pointer.extend(pieces.next());
        for (piece, index) in pieces.zip(self.indices) {
            // Writing to a string cannot fail.
            let _ = write!(pointer, "{index}{piece}");
        }
        pointer.extend(self.id.part.name().into_iter().flat_map(|part| ["/", part]));
        pointer
    }
}
