//! Checks the XML syntax of a CII document. Its business rules are checked on its terms, as for
//! other formats.

mod structure;
mod syntax;
mod unseen;

use std::sync::LazyLock;

use termwise_runtime::{Error, Format};

use crate::{
    Finding,
    engine::{RuleSet, Rules},
    facts::Facts,
    located::{Located, locate},
    pointers::Pointers,
    tree::{Kind, Tree},
};

const NAMESPACE: &str = "urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100";

static RULES: LazyLock<RuleSet> = LazyLock::new(|| {
    let mut rules = Rules::default();
    structure::add_rules(&mut rules);
    syntax::add_rules(&mut rules);
    unseen::add_rules(&mut rules);
    RuleSet::new(rules)
});

/// Whether a format's documents are CII's.
pub(crate) fn is_cii<M>(format: &Format<M>) -> bool {
    format.kinds.iter().all(|kind| kind.xml.is_some_and(|xml| xml.root.0 == NAMESPACE))
}

/// Adds the findings about a document's syntax to those about its terms.
pub(crate) fn check<M>(
    format: &Format<M>,
    text: &str,
    findings: &mut Vec<Located>,
) -> Result<(), Error> {
    let (tree, layout) = Tree::of_xml(format, text, |_| Kind::NonUbl)?;
    // CII allows a payment reference or a creditor without a payment instruction, so BR-49 does not
    // apply then.
    if !tree.nodes().any(|node| node.name() == "SpecifiedTradeSettlementPaymentMeans") {
        findings.retain(|located| located.finding.rule != "BR-49");
    }
    let facts = Facts::new(&tree);
    let of_rules = RULES.run(&facts).into_iter().map(|breach| {
        let (nearest, rest) = breach.node.follow(&breach.rule.about);
        let name =
            rest.rsplit('/').next().filter(|name| !name.is_empty()).unwrap_or(nearest.name());
        let finding = Finding::of_syntax(&breach.rule.id, breach.fault.message.replace("{}", name));
        (Finding { severity: breach.rule.severity, ..finding }, nearest.index)
    });
    let syntax_findings = of_rules.chain(structure::misplaced(&tree, layout)).collect();
    findings.extend(locate(syntax_findings, &tree, text, &mut Pointers::new(layout)));
    findings.sort_by(|a, b| {
        (a.finding.rule != syntax::PARTIAL, &a.finding.rule)
            .cmp(&(b.finding.rule != syntax::PARTIAL, &b.finding.rule))
    });
    Ok(())
}
