//! The id of a business term or a group, such as `BT-1` or `BG-25`.

/// Terms sort before groups, and each by number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum TermId {
    Term(u16),
    Group(u16),
}

impl TermId {
    pub fn parse(text: &str) -> Option<Self> {
        let (kind, number) = text.split_once('-')?;
        let number = number.parse().ok()?;
        let id = if kind == "BT" { Self::Term(number) } else { Self::Group(number) };
        (id.to_string() == text).then_some(id)
    }

    pub fn is_group(self) -> bool {
        matches!(self, Self::Group(_))
    }
}

impl std::fmt::Display for TermId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Term(number) => write!(f, "BT-{number}"),
            Self::Group(number) => write!(f, "BG-{number}"),
        }
    }
}

impl std::fmt::Debug for TermId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}
