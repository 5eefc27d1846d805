//! Parses UBL text into an element tree.

use termwise_runtime::{Error, Format, strict::Layout};

use crate::tree::{Kind, Tree};

const NAMESPACES: &str = "urn:oasis:names:specification:ubl:schema:xsd:";

/// Whether a format's documents are UBL's.
pub(crate) fn is_ubl<M>(format: &Format<M>) -> bool {
    format.kinds.iter().all(|kind| {
        kind.xml.is_some_and(|xml| {
            xml.root.0.starts_with(NAMESPACES) && ["Invoice", "CreditNote"].contains(&xml.root.1)
        })
    })
}

/// Returns the tree, and the layout of the document's generated type.
pub(crate) fn of_xml<M>(format: &Format<M>, text: &str) -> Result<(Tree, Layout), Error> {
    Tree::of_xml(format, text, |namespace| match namespace.strip_prefix(NAMESPACES) {
        Some("CommonAggregateComponents-2") => Kind::Aggregate,
        Some("CommonBasicComponents-2") => Kind::Basic,
        _ => Kind::Other,
    })
}
