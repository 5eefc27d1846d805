//! `CII-XSD`: checks the order, number and presence of the elements that EN 16931 uses, as CII's
//! XSD would.

use termwise_runtime::{strict::Layout, xml};

use crate::{Finding, engine::Rules, pointers::member, tree::Tree};

const ID: &str = "CII-XSD";

/// Pairs of a parent and a required path in it. Other required elements are covered by the business
/// rules.
const REQUIRED: [(&str, &str); 14] = [
    ("/", "SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery"),
    ("/", "SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement"),
    ("/", "SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement"),
    ("SpecifiedProcuringProject", "ID"),
    ("SpecifiedProcuringProject", "Name"),
    ("GrossPriceProductTradePrice", "ChargeAmount"),
    ("ChargeIndicator", "Indicator"),
    ("ReceivableSpecifiedTradeAccountingAccount", "ID"),
    ("TaxPointDate", "DateString"),
    ("FormattedIssueDateTime", "DateTimeString"),
    (
        "IssueDateTime|DueDateDateTime|StartDateTime|EndDateTime|OccurrenceDateTime",
        "DateTimeString",
    ),
    ("DateTimeString|DateString", "@format"),
    ("AttachmentBinaryObject", "@mimeCode"),
    ("AttachmentBinaryObject", "@filename"),
];

pub(super) fn add_rules(rules: &mut Rules) {
    for (context, path) in REQUIRED {
        rules.at(context).present(ID, path);
    }
    rules
        .at("AttachmentBinaryObject")
        .rule(ID, "", "{} must be in Base64.", |file, _| xml::is_base64(file.raw()));
}

/// Finds the elements that are out of order, repeated too often, or contain text that the schema
/// does not allow.
pub(super) fn misplaced(tree: &Tree, root: Layout) -> Vec<(Finding, usize)> {
    let (mut findings, mut waiting) = (Vec::new(), vec![(tree.node(0), root)]);
    while let Some((parent, layout)) = waiting.pop() {
        let takes_text = !matches!(layout, Layout::Object(members, _) if members.iter().all(|member| member.name != "#text"));
        if !takes_text && !parent.raw().trim_ascii().is_empty() {
            let message = format!("{} takes only elements, and no text.", parent.name());
            findings.push((Finding::of_syntax(ID, message), parent.index));
        }
        let mut latest = None;
        for child in parent.elements() {
            let Some(known) = member(layout, child) else { continue };
            let (around, name) = (parent.name(), child.name());
            let fault = match latest {
                Some((position, before)) if known.position < position => {
                    Some(format!("In {around}, {name} must come before {before}."))
                }
                // CEN only warns of a line's second note.
                Some((position, _))
                    if known.position == position && !known.is_list && name != "IncludedNote" =>
                {
                    Some(format!("{around} may have only one {name}."))
                }
                _ => None,
            };
            findings.extend(fault.map(|message| (Finding::of_syntax(ID, message), child.index)));
            latest = Some((known.position, name));
            waiting.push((child, known.layout));
        }
    }
    findings
}
