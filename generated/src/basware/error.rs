// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `error` document, from `schemas/basware/error.schema.json`.

use termwise_runtime::{registry, strict};

use crate::terms;

pub use super::types::{ErrorDocument as Document, *};

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "error",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: None,
    write: None,
    envelope: &[],
    fields: &termwise_runtime::impact::Fields::NONE,
};
