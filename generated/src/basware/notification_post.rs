// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `notification-post` document, from `schemas/basware/notification-post.schema.json`.
//!
//! # Repaired
//!
//! - pattern at \#/properties/notificationCreated: the pattern lacks its backslash, so Basware's own examples fail it

use termwise_runtime::{registry, strict};

use crate::terms;

pub use super::types::{NotificationPostDocument as Document, *};

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "notification-post",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: None,
    write: None,
    envelope: &[],
    fields: &termwise_runtime::impact::Fields::NONE,
};
