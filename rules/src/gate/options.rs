//! The options of a conversion: its target, how input is read, and the reasons to refuse it.

use termwise_runtime::{
    Basis, Entry, EntryKind, Error, Format, Impact, ReadOptions, mapping::parse_terms, model::Model,
};

use super::{accept, input::Reading};
use crate::Profile;

/// A reason to refuse a conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Deny {
    /// A material value is lost, or the table has a material doubt about one.
    Material,
    /// Any value is lost.
    Lost,
    /// A value is based on an assumption.
    Assumed,
    /// The result breaks a rule of the profile or of the operator.
    Invalid,
}

impl Deny {
    /// Whether an entry is of the kind that this refuses.
    pub(super) fn covers(self, entry: &Entry) -> bool {
        let is_doubt = (entry.kind, entry.basis) == (EntryKind::Assumed, Basis::Row);
        match self {
            Self::Material => {
                entry.impact == Impact::Material && (entry.kind == EntryKind::Lost || is_doubt)
            }
            Self::Lost => entry.kind == EntryKind::Lost,
            Self::Assumed => entry.kind == EntryKind::Assumed,
            Self::Invalid => false,
        }
    }
}

/// Where the rules for a result come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rules {
    /// EN 16931's. The invoice's BT-23 and BT-24 are left as they are.
    Standard,
    Named(Profile),
    /// Those that the invoice's BT-24 names.
    OfDocument,
}

/// The options of [`convert`](super::convert). Each is that of the same name on the command line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Options {
    to: String,
    #[doc(hidden)]
    pub reading: Reading,
    pub(super) deny: Vec<Deny>,
    accept: Vec<String>,
    pub(super) fills: Vec<(String, String)>,
    /// The texts of the `terms` files to fill from.
    fill_from: Vec<String>,
    pub(super) round: bool,
    pub(super) rules: Rules,
    /// Whether [`termwise_runtime::Report::source_of`] still works on the report, which costs memory.
    #[doc(hidden)]
    pub keeps_sources: bool,
}

/// Why options cannot be used, whatever the document.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OptionsError {
    /// No format has this name.
    #[error("there is no format `{0}`")]
    UnknownFormat(String),
    /// No encoding has this name.
    #[error(
        "there is no encoding `{0}`; expected one such as windows-1252, iso-8859-7 or utf-16le"
    )]
    UnknownEncoding(String),
    /// This key of `accept` names nothing.
    #[error("--accept `{0}` is neither a term such as BT-33, a group such as BG-6, nor a path")]
    BadAccept(String),
    /// A fill names nothing that can be filled, or its value does not fit.
    #[error(transparent)]
    BadFill(Error),
    /// A text to fill from is not in the `terms` format. Each problem has its line and column.
    #[error("the terms to fill from cannot be read: {0}")]
    BadFillFrom(Error),
}

impl Options {
    /// Converts to the format with this name, and denies [`Deny::Material`] and [`Deny::Invalid`].
    pub fn to(format: impl Into<String>) -> Self {
        Self {
            to: format.into(),
            reading: Reading::default(),
            deny: vec![Deny::Material, Deny::Invalid],
            accept: Vec::new(),
            fills: Vec::new(),
            fill_from: Vec::new(),
            round: false,
            rules: Rules::Standard,
            keeps_sources: false,
        }
    }

    /// Names the input's format. Without this, it is detected.
    pub fn from(mut self, format: impl Into<String>) -> Self {
        self.reading.from = Some(format.into());
        self
    }

    /// Replaces the reasons to refuse. With none, a result is returned whatever it has lost.
    pub fn deny(self, reasons: impl IntoIterator<Item = Deny>) -> Self {
        Self { deny: reasons.into_iter().collect(), ..self }
    }

    /// Lets a term (`BT-33`), a group (`BG-6`) or a path of the source be lost or assumed.
    pub fn accept(mut self, key: impl Into<String>) -> Self {
        self.accept.push(key.into());
        self
    }

    /// Supplies a term where it is absent (`BT-9`), or sets a field of the envelope (`clientToken`).
    pub fn fill(mut self, key: impl Into<String>, value: impl Into<String>) -> Self {
        self.fills.push((key.into(), value.into()));
        self
    }

    /// Supplies what is absent, such as the seller, from a text in the `terms` format. It never
    /// overrides the document. [`Self::fill`] wins over it, and so does an earlier call.
    pub fn fill_from(mut self, terms: impl Into<String>) -> Self {
        self.fill_from.push(terms.into());
        self
    }

    /// Rounds amounts to two decimals, and keeps the totals consistent.
    pub fn round(self) -> Self {
        Self { round: true, ..self }
    }

    /// Judges the result by this profile, and supplies its BT-23 and BT-24 where they are absent.
    pub fn profile(self, profile: Profile) -> Self {
        Self { rules: Rules::Named(profile), ..self }
    }

    /// As [`Self::profile`], with the profile that the invoice's BT-24 names.
    pub fn profile_of_document(self) -> Self {
        Self { rules: Rules::OfDocument, ..self }
    }

    /// Skips what the schema does not allow, and reports it as lost.
    pub fn lenient(mut self) -> Self {
        self.reading.options = ReadOptions::lenient();
        self
    }

    /// Names the encoding of input that has no byte-order mark, such as `windows-1252`.
    pub fn encoding(mut self, name: impl Into<String>) -> Self {
        self.reading.encoding = Some(name.into());
        self
    }

    /// Refuses input of more bytes than this, also once it is unpacked. The default is 256 MiB.
    pub fn max_size(mut self, bytes: u64) -> Self {
        self.reading.max_size = bytes;
        self
    }

    /// Checks the options before there is a document. [`convert`](super::convert) does this too.
    pub fn check<M: Model>(&self, formats: &[&'static Format<M>]) -> Result<(), OptionsError> {
        self.reading.named_format(formats)?;
        self.reading.named_encoding()?;
        self.supplies::<M>()?;
        self.target(formats).map(drop)
    }

    /// The terms to fill from.
    pub(super) fn supplies<M: Model>(&self) -> Result<Vec<M>, OptionsError> {
        let each = self.fill_from.iter().map(|text| parse_terms::<M>(text));
        each.collect::<Result<_, _>>().map_err(OptionsError::BadFillFrom)
    }

    /// The format to write, if the fills and the accepted keys fit it.
    pub(super) fn target<M: Model>(
        &self,
        formats: &[&'static Format<M>],
    ) -> Result<&'static Format<M>, OptionsError> {
        let to = find(formats, &self.to)?;
        to.check_fills(&self.fills).map_err(OptionsError::BadFill)?;
        match self.accept.iter().find(|key| !accept::is_valid::<M>(key)) {
            Some(key) => Err(OptionsError::BadAccept(key.clone())),
            None => Ok(to),
        }
    }

    /// Whether an entry is a reason to refuse the conversion.
    #[doc(hidden)]
    pub fn denies<M: Model>(&self, entry: &Entry) -> bool {
        self.deny.iter().any(|deny| deny.covers(entry)) && !accept::covers::<M>(&self.accept, entry)
    }
}

pub(super) fn find<M: Model>(
    formats: &[&'static Format<M>],
    name: &str,
) -> Result<&'static Format<M>, OptionsError> {
    let found = formats.iter().copied().find(|format| format.name() == name);
    found.ok_or_else(|| OptionsError::UnknownFormat(name.to_owned()))
}
