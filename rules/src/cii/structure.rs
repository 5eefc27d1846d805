//! `CII-XSD`: checks the order, number and presence of the elements that EN 16931 uses, as CII's
//! XSD would.

use termwise_runtime::{strict::Layout, xml};

use super::facts::{LINE, SETTLEMENT};
use crate::{
    Finding,
    engine::Rules,
    number::is_decimal,
    pointers::member,
    tree::{Element, Tree},
};

const ID: &str = "CII-XSD";

/// Pairs of a parent and a required path in it.
const REQUIRED: [(&str, &str); 12] = [
    ("/", "ExchangedDocumentContext"),
    ("/", "ExchangedDocument/IssueDateTime"),
    ("/", "SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery"),
    ("/", "SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement"),
    ("/", "SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement"),
    (LINE, "SpecifiedLineTradeSettlement"),
    ("SpecifiedProcuringProject", "ID"),
    ("SpecifiedProcuringProject", "Name"),
    ("GrossPriceProductTradePrice", "ChargeAmount"),
    ("NetPriceProductTradePrice", "ChargeAmount"),
    ("ReceivableSpecifiedTradeAccountingAccount", "ID"),
    ("FormattedIssueDateTime", "DateTimeString"),
];

/// The elements that hold one of two children.
const CHOICES: [(&str, [&str; 2]); 3] = [
    ("ChargeIndicator", ["Indicator", "IndicatorString"]),
    ("TaxPointDate", ["DateString", "Date"]),
    (
        "IssueDateTime|DueDateDateTime|StartDateTime|EndDateTime|OccurrenceDateTime",
        ["DateTimeString", "DateTime"],
    ),
];

/// The children that the XSD lets a parent repeat, although EN 16931 has room for one.
#[rustfmt::skip]
const REPEATABLE: [(&str, &[&str]); 20] = [
    ("AdditionalReferencedDocument", &["AttachmentBinaryObject", "Name"]),
    (SETTLEMENT, &["PaymentReference", "ReceivableSpecifiedTradeAccountingAccount"]),
    ("ApplicableProductCharacteristic", &["Description", "Value"]),
    ("ApplicableTradeTax", &["BasisAmount", "CalculatedAmount"]),
    ("AppliedTradeAllowanceCharge", &["ActualAmount"]),
    ("AssociatedDocumentLineDocument", &["IncludedNote"]),
    ("BuyerTradeParty", &["DefinedTradeContact", "URIUniversalCommunication"]),
    ("ExchangedDocumentContext", &["BusinessProcessSpecifiedDocumentContextParameter", "GuidelineSpecifiedDocumentContextParameter"]),
    ("GrossPriceProductTradePrice", &["ChargeAmount"]),
    ("IncludedNote", &["Content", "SubjectCode"]),
    ("NetPriceProductTradePrice", &["ChargeAmount"]),
    ("PostalTradeAddress", &["CountrySubDivisionName"]),
    ("SellerTradeParty", &["DefinedTradeContact", "Description", "URIUniversalCommunication"]),
    ("SpecifiedLineTradeSettlement", &["ApplicableTradeTax", "ReceivableSpecifiedTradeAccountingAccount"]),
    ("SpecifiedTradeAllowanceCharge", &["ActualAmount", "CategoryTradeTax"]),
    ("SpecifiedTradePaymentTerms", &["Description", "DirectDebitMandateID"]),
    ("SpecifiedTradeProduct", &["Description", "Name"]),
    ("SpecifiedTradeSettlementHeaderMonetarySummation", &[
        "AllowanceTotalAmount", "ChargeTotalAmount", "DuePayableAmount", "GrandTotalAmount", "LineTotalAmount",
        "RoundingAmount", "TaxBasisTotalAmount", "TotalPrepaidAmount",
    ]),
    ("SpecifiedTradeSettlementLineMonetarySummation", &["LineTotalAmount"]),
    ("SpecifiedTradeSettlementPaymentMeans", &["Information", "PayeePartyCreditorFinancialAccount"]),
];

pub(super) fn add_rules(rules: &mut Rules) {
    for (context, path) in REQUIRED {
        rules.at(context).present(ID, path);
    }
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

fn may_repeat(parent: &str, child: &str) -> bool {
    REPEATABLE.iter().any(|(name, children)| *name == parent && children.contains(&child))
}

/// Describes an element that the schema lacks, if the XSD is sure to refuse it too.
fn stray(layout: Layout, takes_text: bool, child: Element<'_>) -> Option<String> {
    let (around, name) = (child.parent().name(), child.name());
    if takes_text {
        return Some(format!("{around} takes only text, and no {name}."));
    }
    let Layout::Object(members, _) = layout else { return None };
    let mut prefixes = members.iter().filter_map(|member| member.name.split_once(':'));
    let (prefix, _) = prefixes.find(|(_, local)| *local == name)?;
    Some(format!("In {around}, {name} must be in the namespace that CII calls {prefix}."))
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
            let Some(known) = member(layout, child) else {
                let fault = stray(layout, takes_text, child);
                findings
                    .extend(fault.map(|message| (Finding::of_syntax(ID, message), child.index)));
                continue;
            };
            let (around, name) = (parent.name(), child.name());
            let fault = match latest {
                Some((position, before)) if known.position < position => {
                    Some(format!("In {around}, {name} must come before {before}."))
                }
                Some((position, _))
                    if known.position == position
                        && !known.is_list
                        && !may_repeat(around, name) =>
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
