//! The id of a business term or a group, such as `BT-1` or `BG-25`, or of an extension, such as
//! `XT-2` or `XG-1`.

/// The standard's ids sort before the extensions, terms before groups, and each by number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum TermId {
    Term(u16),
    Group(u16),
    Extension(u16),
    ExtensionGroup(u16),
}

impl TermId {
    pub fn parse(text: &str) -> Option<Self> {
        let (kind, number) = text.split_once('-')?;
        let number = number.parse().ok()?;
        let id = match kind {
            "BT" => Self::Term(number),
            "BG" => Self::Group(number),
            "XT" => Self::Extension(number),
            _ => Self::ExtensionGroup(number),
        };
        (id.to_string() == text).then_some(id)
    }

    pub fn is_group(self) -> bool {
        matches!(self, Self::Group(_) | Self::ExtensionGroup(_))
    }

    /// Whether it stands for something that EN 16931 lacks.
    pub fn is_extension(self) -> bool {
        matches!(self, Self::Extension(_) | Self::ExtensionGroup(_))
    }

    pub fn number(self) -> u16 {
        let (Self::Term(number)
        | Self::Group(number)
        | Self::Extension(number)
        | Self::ExtensionGroup(number)) = self;
        number
    }
}

impl std::fmt::Display for TermId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let kind = match self {
            Self::Term(_) => "BT",
            Self::Group(_) => "BG",
            Self::Extension(_) => "XT",
            Self::ExtensionGroup(_) => "XG",
        };
        write!(f, "{kind}-{}", self.number())
    }
}

impl std::fmt::Debug for TermId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}
