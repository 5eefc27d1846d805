//! XML as another syntax for generated types. It knows nothing of invoices.
//!
//! A member `prefix:Name` is a child element, `@name` an attribute, and `#text` the text of an
//! element that has attributes. A list is a repeated element.

mod events;
mod markup;
mod namespaces;
mod read;
mod scan;
mod text;
mod write;

pub use events::Element;
pub(crate) use events::{choose, offsets};
pub use read::from_xml;
pub use scan::{Piece, passed_over, scan, too_long};
pub(crate) use text::forbidden_character;
pub use text::is_base64;
pub(crate) use write::from_json_text;
pub use write::to_xml;

/// How one kind of document is written in XML.
#[derive(Debug)]
pub struct Syntax {
    /// The root element's namespace and local name.
    pub root: (&'static str, &'static str),
    /// The prefixes that member names use, each with its namespace.
    pub prefixes: &'static [(&'static str, &'static str)],
    /// The namespace and local name of each element that may wrap the root.
    pub wrappers: &'static [(&'static str, &'static str)],
}
