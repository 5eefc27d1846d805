// Written by `cargo xtask regen`. Edit schemas/ or mappings/ instead.

//! The `notification-v1-post` document, from `schemas/basware/notification-v1-post.schema.json`.

use termwise_runtime::{registry, strict};

use crate::terms;

pub use super::types::{NotificationV1PostDocument as Document, *};

pub(super) const KIND: registry::Kind<terms::Invoice> = registry::Kind {
    name: "notification-v1-post",
    layout: <Document as strict::Strict>::layout,
    xml: None,
    check: registry::parse_only::<Document>,
    read: None,
    write: None,
    envelope: &[],
    fields: &termwise_runtime::impact::Fields::NONE,
};
