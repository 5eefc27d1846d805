// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `notification-get` document, from `schemas/basware/notification-get.schema.json`.
//!
//! # Repaired
//!
//! - pattern at \#/properties/notifications/items/properties/notificationCreated: the pattern lacks its backslash, so Basware's own examples fail it

use termwise_runtime::{registry, strict};

use crate::terms;

pub use super::types::{NotificationGetDocument as Document, *};

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "notification-get",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: None,
    write: None,
    envelope: &[],
    fields: &termwise_runtime::impact::Fields::NONE,
};
