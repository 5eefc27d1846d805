//! `UBL-XSD`: checks the order, number and types of the elements that EN 16931 uses, as UBL's XSD
//! would.

use std::{collections::HashMap, sync::LazyLock};

use termwise_runtime::{Date, xml};

use crate::{
    engine::{Fault, Rules},
    number::is_decimal,
    tree::{Element, Kind},
};

const ID: &str = "UBL-XSD";

/// A child's name, whether it is required, and whether it may repeat.
type Child = (&'static str, bool, bool);

static CHILDREN: LazyLock<HashMap<&'static str, Vec<Child>>> = LazyLock::new(|| {
    let child = |word: &'static str| {
        (
            word.trim_end_matches(['?', '*', '+']),
            !word.ends_with(['?', '*']),
            word.ends_with(['*', '+']),
        )
    };
    let entries = include_str!("structure.txt")
        .split("\n\n")
        .skip(1)
        .filter_map(|entry| entry.split_once(':'));
    let each = entries.flat_map(|(names, children)| {
        names
            .split_whitespace()
            .map(move |name| (name, children.split_whitespace().map(child).collect()))
    });
    each.collect()
});

/// Whether the XSD allows a child, such as `cbc:UUID`, in a parent, such as `Invoice`. It is `None`
/// if the parent's children are not listed.
pub(crate) fn allows_child(parent: &str, child: &str) -> Option<bool> {
    let name = match child.split_once(':') {
        Some(("cac" | "cbc", name)) => name,
        _ if child.ends_with(":CommonExtensionComponents-2}UBLExtensions") => "UBLExtensions",
        _ => "",
    };
    Some(CHILDREN.get(parent)?.iter().any(|allowed| allowed.0 == name))
}

pub(crate) fn add_rules(rules: &mut Rules) {
    // An extension may hold anything.
    let is_ubl =
        |node: Element<'_>| node.ancestors().all(|ancestor| ancestor.kind() != Kind::Other);
    rules
        .in_xml("*")
        .when(move |node, _| is_ubl(node))
        .judge(ID, "", |node, _| fault(node).map(Fault::from));
    rules.in_xml("/").judge(ID, "", |root, _| fault(root).map(Fault::from));
}

fn fault(node: Element<'_>) -> Option<String> {
    if node.kind() == Kind::Basic {
        return value_fault(node).map(|demand| format!("{} must {demand}.", node.name()));
    }
    let (children, parent) = (CHILDREN.get(node.name())?, node.name());
    if !node.raw().is_empty() || node.children().any(|child| child.kind() == Kind::Attribute) {
        return Some(format!("{parent} takes only elements, and neither text nor attributes."));
    }
    let mut next = 0;
    for element in node.elements() {
        let name = element.name();
        let is_in_namespace = match element.kind() {
            Kind::Other => name == "UBLExtensions",
            kind => kind == Kind::Aggregate || !CHILDREN.contains_key(name) || name == "Line",
        };
        let position = children[next.max(1) - 1..]
            .iter()
            .position(|child| child.0 == name)
            .map(|position| position + next.max(1) - 1);
        match position.filter(|_| is_in_namespace) {
            Some(position) if position + 1 == next && !children[position].2 => {
                return Some(format!("{parent} may have only one {name}."));
            }
            Some(position) => {
                if let Some((skipped, ..)) =
                    children[next.min(position)..position].iter().find(|child| child.1)
                {
                    return Some(format!("{parent} needs {skipped} before {name}."));
                }
                next = position + 1;
            }
            None if is_in_namespace && children.iter().any(|child| child.0 == name) => {
                return Some(format!(
                    "In {parent}, {name} must come before {}.",
                    children[next - 1].0
                ));
            }
            None => return Some(format!("{parent} has no element {name} in this namespace.")),
        }
    }
    children[next..]
        .iter()
        .find(|child| child.1)
        .map(|(missing, ..)| format!("{parent} needs {missing}."))
}

/// Returns the requirement that a basic element violates, if any. The end of its name gives its
/// type: `TaxAmount` is an amount.
fn value_fault(node: Element<'_>) -> Option<&'static str> {
    let (text, is) = (node.raw().trim_ascii(), |end| node.name().ends_with(end));
    let attributes: &[&str] = match () {
        () if is("Amount") => &["@currency"],
        () if is("Quantity") => &["@unitCode"],
        () if is("Date") || is("Indicator") => &[],
        () if is("Percent") || is("Numeric") => &["@format"],
        () if is("BinaryObject") => {
            &["@mimeCode", "@filename", "@format", "@encodingCode", "@characterSetCode", "@uri"]
        }
        () if is("Code") => &["@list", "@name", "@languageID"],
        () if is("ID") || is("URI") => &["@scheme"],
        () => &["@"],
    };
    match () {
        () if node.elements().next().is_some() => Some("hold only text"),
        () if node.children().any(|attribute| {
            !attributes.iter().any(|start| attribute.name().starts_with(start))
        }) =>
        {
            Some("have only the attributes of its type")
        }
        () if ["Amount", "Quantity", "Percent", "Numeric"].into_iter().any(is)
            && !is_decimal(text) =>
        {
            Some("be a number such as 12.50")
        }
        () if is("Amount") && !node.has("@currencyID") => Some("have a currencyID"),
        () if is("Date") && !is_date(text) => Some("be a date such as 2026-01-31"),
        () if is("Indicator") && !["true", "false", "1", "0"].contains(&text) => {
            Some("be true or false")
        }
        () if is("BinaryObject") && !(node.has("@mimeCode") && xml::is_base64(text)) => {
            Some("be in Base64, and have a mimeCode")
        }
        () => None,
    }
}

/// Whether a text is a date, with or without a zone.
pub(crate) fn is_date(text: &str) -> bool {
    let is_offset = |zone: &str| {
        let parts = zone.strip_prefix(['+', '-']).and_then(|offset| offset.split_once(':'));
        parts.is_some_and(|(hours, minutes)| {
            zone.len() == 6
                && zone[1..].bytes().all(|byte| byte == b':' || byte.is_ascii_digit())
                && (hours, minutes) <= ("14", "00")
                && minutes < "60"
        })
    };
    text.split_at_checked(10).is_some_and(|(day, zone)| {
        day.parse::<Date>().is_ok() && (zone.is_empty() || zone == "Z" || is_offset(zone))
    })
}
