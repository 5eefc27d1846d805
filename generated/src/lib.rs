// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! Strict types for each format's documents, and their mappers to and from EN 16931's terms.
//!
//! Each format is a module behind a cargo feature of its name.

#[doc(hidden)]
pub mod derivations;
pub mod formats;
pub mod terms;
#[cfg(feature = "basware")]
pub mod basware;
#[cfg(feature = "bpc")]
pub mod bpc;
#[cfg(feature = "cii")]
pub mod cii;
#[cfg(feature = "maventa")]
pub mod maventa;
#[cfg(feature = "oxygen")]
pub mod oxygen;
#[cfg(feature = "ubl")]
pub mod ubl;

pub use termwise_runtime::{
    Attachment, Base64, Basis, Date, DateTime, Decimal, Duration, Email, Entry,
    EntryKind, Error, Format, Hostname, Identifier, Impact, Integer, Ipv4, Ipv6, Json,
    List, Map, Never, NonEmpty, Number, Output, PlainInteger, Problem, ProblemKind,
    ReadOptions, Report, Term, Time, Uri, UriReference, Uuid, Violation, from_json, make,
};
