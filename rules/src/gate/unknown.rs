//! Marks a lost value as material if it is in an element that the XSD of UBL or CII does not have.
//!
//! A format's table judges the elements of the XSD. Nobody has judged any other element, and it may
//! be a misspelt amount.

use termwise_runtime::{Basis, EntryKind, Format, Impact, Report, model::Model, strict::Layout};

use crate::{cii, ubl};

const REASON: &str = "the XSD has no such element here, so its meaning is unknown";

/// Says whether the XSD allows a child in a parent, if that parent's children are listed.
type AllowsChild = fn(&str, &str) -> Option<bool>;

/// Changes the entries of `report`, which is that of reading `text`.
pub(super) fn mark_unknown_elements<M: Model>(format: &Format<M>, text: &str, report: &mut Report) {
    let allows_child: AllowsChild = if ubl::is_ubl(format) {
        ubl::allows_child
    } else if cii::is_cii(format) {
        cii::allows_child
    } else {
        return;
    };
    let Some(root) = format.xml_root(text) else { return };
    for entry in report.entries_mut() {
        let is_settled = entry.impact == Impact::Material || entry.basis == Basis::Value;
        if entry.kind == EntryKind::Lost
            && !is_settled
            && entry.path.as_deref().is_some_and(|path| is_unknown(path, root, allows_child))
        {
            entry.classify(Impact::Material, Basis::Caution);
            entry.reason = REASON.into();
        }
    }
}

/// Whether a pointer leads through an element that the XSD does not allow at its place.
fn is_unknown(pointer: &str, root: (&str, Layout), allows_child: AllowsChild) -> bool {
    // The envelope's header is beside the document, and has an XSD of its own.
    if pointer.split('/').nth(1).is_some_and(|top| top.contains("StandardBusinessDocumentHeader")) {
        return false;
    }
    let is_element = |step: &&str| !step.starts_with(['@', '#']) && step.parse::<usize>().is_err();
    // The layout is `None` within an element that the format's schema leaves out.
    let (mut parent, mut layout) = (root.0, Some(root.1));
    for step in pointer.split('/').skip(1).filter(is_element) {
        let inner = layout.and_then(|outer| member_layout(outer, step));
        // An element of the schema whose children are not listed holds only a value.
        if inner.is_none() && !allows_child(parent, step).unwrap_or(layout.is_none()) {
            return true;
        }
        (parent, layout) = (step.split_once(':').map_or(step, |(_, local)| local), inner);
    }
    false
}

/// The layout of an object's member, or of its items if it is a list.
fn member_layout(object: Layout, name: &str) -> Option<Layout> {
    let Layout::Object(members, _) = object else { return None };
    let member = members.iter().find(|member| member.name == name)?;
    Some(match (member.layout)() {
        Layout::List(item) => item(),
        single => single,
    })
}
