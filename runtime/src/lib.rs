//! What the code that termwise generates stands on: exact values, checked types and reports.
//!
//! Hidden modules serve generated code and termwise's own crates, and may change with the generator.

mod error;
mod format;
mod read;
mod report;
mod value;

#[doc(hidden)]
pub mod mapping;
#[cfg(feature = "source")]
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod strict;
#[doc(hidden)]
pub mod xml;

pub use error::{Error, Problem, ProblemKind, Violation};
pub use format::{Format, Output};
pub use mapping::model::{Attachment, Identifier, Term};
pub use read::{ReadOptions, from_json};
pub use report::{Entry, EntryKind, Report};
pub use value::{
    Base64, Date, DateTime, Decimal, Duration, Email, Hostname, Integer, Ipv4, Ipv6, Json, List,
    Map, Never, NonEmpty, Number, PlainInteger, Time, Uri, UriReference, Uuid,
};

/// The parts of the format registry that generated code fills in.
#[doc(hidden)]
pub mod registry {
    pub use crate::format::{Fills, Kind, Mapped, detect, output, parse_only};
    pub use crate::read::{Source, line_and_column};
}

/// How deep arrays, objects and XML elements may nest in a document.
pub const MAX_DEPTH: usize = 127;
