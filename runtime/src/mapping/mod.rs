//! What generated mappers call. The reader and the writer keep the books: every value that a
//! mapper does not place ends in the report.

mod codes;
mod derive;
mod fill;
mod finish;
mod given;
pub mod model;
pub(crate) mod origin;
mod reader;
mod taken;
mod transform;
mod writer;

pub use codes::{Code, Codes};
pub use derive::{Calc, breakdown};
pub use given::Given;
pub use origin::At;
pub use reader::Reader;
pub use taken::Taken;
pub use transform::{Implied, Prefix, matches, matches_term};
pub use writer::{Items, Writer};

/// How deep lists may nest on a mapped path, in a format and in the model.
pub const MAX_LISTS: usize = 4;

/// The position in each list around a value, outermost first.
pub(crate) type Indices = [u32; MAX_LISTS];

/// A JSON pointer from a template that has `*` for each index.
pub(crate) fn pointer(template: &str, indices: &Indices) -> String {
    use std::fmt::Write;

    let mut pointer = String::with_capacity(template.len() + 8);
    let mut parts = template.split('*');
    pointer.extend(parts.next());
    for (part, index) in parts.zip(indices) {
        // Writing to a string cannot fail.
        let _ = write!(pointer, "{index}");
        pointer.push_str(part);
    }
    pointer
}
