//! The library that termwise's generated code depends on.
//!
//! `termwise-codegen` generates a crate for your e-invoice formats. That crate re-exports the types
//! that you need from this one, so you rarely import this crate yourself. `termwise-rules` and the
//! `termwise` command line use the same types, which lets them work with any generated crate.
//!
//! # Where to start
//!
//! - [`Format`] reads and writes the documents of one format.
//! - [`Report`] lists the values that a conversion lost, derived, assumed or filled in. Each [`Entry`]
//!   has an [`Impact`], which says how much the value matters.
//! - [`Error`] lists each [`Problem`] that kept a document from being read or written.
//! - [`from_json`] reads JSON into a generated type.
//! - [`Decimal`], [`Date`] and [`DateTime`] hold values exactly as they were written: `10.00` stays
//!   `10.00`. Types such as [`Email`] and [`Uri`] check a value when it is made.
//!
//! # Cargo features
//!
//! `patterns`, `uuid` and `xml` are on by default. A generated crate enables those that its formats
//! need. The documented items are the same with any choice of features.
//!
//! Modules that are hidden from this documentation serve generated code and termwise's own crates.
//! They are not a public API, and may change with the generator.

mod error;
mod format;
mod pointer_syntax;
mod portion;
mod read;
mod report;
mod results;
mod value;

#[doc(hidden)]
pub mod features;
#[doc(hidden)]
pub mod impact;
#[doc(hidden)]
pub mod mapping;
#[doc(hidden)]
pub mod model;
#[cfg(feature = "source")]
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod strict;
#[doc(hidden)]
pub mod table_path;
#[cfg(feature = "xml")]
#[doc(hidden)]
pub mod xml;
#[cfg(not(feature = "xml"))]
#[path = "xml/disabled.rs"]
mod xml;

pub use error::{Error, Problem, ProblemKind, Violation};
pub use format::{Format, Output};
pub use model::{Attachment, Identifier, Term};
pub use read::{ReadOptions, from_json};
pub use report::{Basis, Entry, EntryKind, Impact, Report};
pub use strict::fits::ExactNumber;
pub use value::{
    Base64, Date, DateTime, Decimal, Duration, Email, Hostname, Integer, Ipv4, Ipv6, Json, List,
    Map, Never, NonEmpty, Number, PlainInteger, Time, Uri, UriReference, Uuid,
};

/// The parts of the format registry that generated code fills in.
#[doc(hidden)]
pub mod registry {
    pub use crate::format::{Fills, Kind, Mapped, Writing, detect, output, parse_only};
    pub use crate::portion::Portion;
    pub use crate::read::{Source, line_and_column};
    pub use crate::report::Whole;
}

/// The codes of BT-3 that make a credit note. The first is the usual one.
pub const CREDIT_NOTE_CODES: [&str; 13] =
    ["381", "81", "83", "261", "262", "296", "308", "396", "420", "458", "502", "503", "532"];

/// How deep arrays, objects and XML elements may nest in a document.
pub const MAX_DEPTH: usize = 127;
