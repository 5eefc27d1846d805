//! `CII-XSD`: checks the elements that termwise reads, and their children, as CII's XSD would.

use std::{collections::HashMap, sync::LazyLock};

use termwise_runtime::{strict::Layout, xml};

use super::{attributes, facts::SETTLEMENT};
use crate::{
    Finding,
    engine::Rules,
    number::is_decimal,
    pointers::member,
    tree::{Element, Kind, Tree},
};

const ID: &str = "CII-XSD";

/// A child that the XSD allows.
#[derive(Clone, Copy)]
struct Child {
    name: &'static str,
    is_required: bool,
    may_repeat: bool,
}

/// The children of each parent, in order.
static CHILDREN: LazyLock<HashMap<&str, Vec<Child>>> = LazyLock::new(|| {
    let child = |word: &'static str| Child {
        name: word.trim_end_matches(['!', '*']),
        is_required: word.contains('!'),
        may_repeat: word.contains('*'),
    };
    let mut table = HashMap::new();
    // The first paragraph is a comment.
    let paragraphs = include_str!("children.txt").split("\n\n").skip(1);
    for (parents, children) in paragraphs.filter_map(|paragraph| paragraph.split_once(':')) {
        let children: Vec<_> = children.split_whitespace().map(child).collect();
        table.extend(parents.split_whitespace().map(|parent| (parent, children.clone())));
    }
    table
});

/// The elements that hold one of two children.
const CHOICES: [(&str, [&str; 2]); 3] = [
    ("ChargeIndicator", ["Indicator", "IndicatorString"]),
    ("TaxPointDate", ["DateString", "Date"]),
    (
        "IssueDateTime|DueDateDateTime|StartDateTime|EndDateTime|OccurrenceDateTime",
        ["DateTimeString", "DateTime"],
    ),
];

/// Whether the XSD allows a child, such as `ram:Name`, in a parent, such as `ExchangedDocument`. It
/// is `None` if the parent's children are not listed.
pub(crate) fn allows_child(parent: &str, child: &str) -> Option<bool> {
    let (prefix, name) = child.split_once(':').unwrap_or_default();
    let is_choice = CHOICES.iter().any(|(parents, names)| {
        names.contains(&name) && parents.split('|').any(|own| own == parent)
    });
    if prefix == "udt" && is_choice {
        return Some(true);
    }
    let (allowed, expected) =
        (CHILDREN.get(parent)?, if parent == "CrossIndustryInvoice" { "rsm" } else { "ram" });
    Some(prefix == expected && allowed.iter().any(|own| own.name == name))
}

pub(super) fn add_rules(rules: &mut Rules) {
    rules.at("FormattedIssueDateTime").present(ID, "DateTimeString");
    for (context, [usual, other]) in CHOICES {
        rules.at(context).rule(ID, usual, "{} is required.", move |parent, _| {
            parent.has(usual) || parent.has(other)
        });
    }
    let is_number = |element: Element<'_>| {
        ["Amount", "Quantity", "Percent"].iter().any(|end| element.key().ends_with(end))
    };
    rules.at("*").when(move |element, _| is_number(element)).rule(
        ID,
        "",
        "{} must be a number such as 12.50.",
        |number, _| is_decimal(number.text("")),
    );
    rules.at("Indicator").rule(ID, "", "{} must be true or false.", |indicator, _| {
        ["true", "false", "1", "0"].contains(&indicator.text(""))
    });
    rules
        .at("AttachmentBinaryObject")
        .rule(ID, "", "{} must be in Base64.", |file, _| xml::is_base64(file.raw()));
}

/// XRechnung is validated with release D16B of the XSD. Factur-X uses D22B, which is less strict.
pub(super) fn add_rules_of_d16b(rules: &mut Rules) {
    let (path, message) = (
        "InvoiceReferencedDocument",
        "Release D16B of CII, which XRechnung uses, has room for one {}.",
    );
    rules
        .at(SETTLEMENT)
        .rule(ID, path, message, move |settlement, _| settlement.all(path).len() <= 1);
}

/// Finds the elements that are unknown, out of order, repeated too often or missing, and the text
/// and attributes that stand where they may not. It goes only into the elements that the format's
/// schema has.
pub(super) fn misplaced(tree: &Tree, root: Layout) -> Vec<(Finding, usize)> {
    let (mut faults, mut waiting) = (Vec::new(), vec![(tree.node(0), root)]);
    while let Some((parent, layout)) = waiting.pop() {
        let takes_text = !matches!(layout, Layout::Object(members, _) if members.iter().all(|member| member.name != "#text"));
        if !takes_text && !parent.raw().trim_ascii().is_empty() {
            faults.push((format!("{} takes only elements, and no text.", parent.name()), parent));
        }
        faults.extend(attributes::unknown(parent, takes_text).map(|message| (message, parent)));
        let allowed = CHILDREN.get(parent.name()).filter(|_| !takes_text);
        faults.extend(allowed.into_iter().flat_map(|allowed| check_sequence(parent, allowed)));
        for child in parent.elements() {
            match member(layout, child) {
                Some(known) => waiting.push((child, known.layout)),
                None if allowed.is_none() => faults.extend(check_in_value(child, takes_text)),
                None => {}
            }
        }
    }
    faults.into_iter().map(|(message, at)| (Finding::of_syntax(ID, message), at.index)).collect()
}

/// Checks the children of an aggregate. Each fault has the element that it points to.
fn check_sequence<'a>(parent: Element<'a>, allowed: &[Child]) -> Vec<(String, Element<'a>)> {
    let (around, kind) = (parent.name(), if parent.index == 0 { Kind::Rsm } else { Kind::Ram });
    let (mut faults, mut latest) = (Vec::new(), None::<usize>);
    for child in parent.elements() {
        let name = child.name();
        let position = allowed.iter().position(|allowed| allowed.name == name);
        let fault = match (position, latest) {
            (None, _) => Some(format!("{around} has no element {name}.")),
            _ if child.kind() != kind => Some(wrong_namespace(child, kind)),
            (Some(position), Some(before)) if position < before => {
                Some(format!("In {around}, {name} must come before {}.", allowed[before].name))
            }
            (Some(position), Some(before))
                if position == before && !allowed[position].may_repeat =>
            {
                Some(format!("{around} may have only one {name}."))
            }
            _ => None,
        };
        faults.extend(fault.map(|message| (message, child)));
        latest = position.or(latest);
    }
    let missing = allowed.iter().filter(|child| child.is_required && !parent.has(child.name));
    faults.extend(missing.map(|child| (format!("{around} needs {}.", child.name), parent)));
    faults
}

/// Checks a child of a value, such as a date, that the format's schema has no member for.
fn check_in_value(child: Element<'_>, takes_text: bool) -> Option<(String, Element<'_>)> {
    let (around, name) = (child.parent().name(), child.name());
    let kind = if around == "FormattedIssueDateTime" { Kind::Qdt } else { Kind::Udt };
    let message = if takes_text {
        format!("{around} takes only text, and no {name}.")
    } else if child.kind() != kind {
        wrong_namespace(child, kind)
    } else if CHOICES
        .iter()
        .any(|(parents, names)| parents.contains(around) && names.contains(&name))
    {
        return None;
    } else {
        format!("{around} has no element {name}.")
    };
    Some((message, child))
}

fn wrong_namespace(child: Element<'_>, kind: Kind) -> String {
    let prefix = kind.prefix().trim_end_matches(':');
    format!("{} must be in the namespace that CII calls {prefix}.", child.name())
}
