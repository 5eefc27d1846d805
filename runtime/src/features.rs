//! Has a constant for each cargo feature that is enabled.
//!
//! A generated format names those that it needs, so that it does not compile without them.

/// Regular expressions can be run.
#[cfg(feature = "patterns")]
pub const PATTERNS: () = ();

/// Random UUIDs can be made.
#[cfg(feature = "uuid")]
pub const UUID: () = ();

/// XML can be read and written.
#[cfg(feature = "xml")]
pub const XML: () = ();
