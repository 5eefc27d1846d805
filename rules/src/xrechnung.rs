//! XRechnung 3.0: Peppol's rules for Germany under KoSIT's ids, and some of Peppol's own.

use crate::{
    Severity,
    engine::Rules,
    extension::{self, Syntax},
    facts::Facts,
    peppol,
};

pub(crate) const SPECIFICATION: &str =
    "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0";

/// The numbers of Peppol's rules that XRechnung leaves out.
const LEFT_OUT: [&str; 7] = ["R002", "R003", "R004", "R007", "R051", "R080", "R100"];

/// XRechnung adopted Peppol's rules in release 3.0. Earlier releases have another URN in BT-24.
pub(crate) fn adopts_peppol(facts: &Facts<'_>) -> bool {
    !facts.specification.contains("urn:xoev-de:kosit")
}

pub(crate) fn add_rules(rules: &mut Rules) {
    extension::add_rules(rules, Syntax::Ubl);
    let mut adopted = Rules::default();
    peppol::add_document_rules(&mut adopted);
    for context in &mut adopted.contexts {
        context.when(|_, facts| adopts_peppol(facts));
    }
    peppol::germany::add_rules(&mut adopted, |_| true);
    for context in &mut adopted.contexts {
        context.rules.retain(|rule| !LEFT_OUT.iter().any(|number| rule.id.ends_with(number)));
        for rule in &mut context.rules {
            if let Some(number) = rule.id.strip_prefix("DE-R-") {
                rule.id = format!(
                    "BR-DE-{}",
                    number.trim_start_matches('0').replace("-1", "-a").replace("-2", "-b")
                );
            } else if rule.id.ends_with("R120") {
                rule.severity = Severity::Warning;
            }
        }
    }
    rules.contexts.append(&mut adopted.contexts);
    let message = format!("{{}} should be {SPECIFICATION}.");
    rules
        .at("/")
        .rule("BR-DE-21", "CustomizationID", &message, |root, _| {
            root.text("CustomizationID").starts_with(SPECIFICATION)
        })
        .warning();
}
