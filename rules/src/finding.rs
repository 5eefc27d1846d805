//! Runs a profile's rules on a tree, and turns each breach into a [`Finding`] with its term, value
//! and message.

use termwise_generated::{Json, terms::Invoice};
use termwise_runtime::{
    Decimal,
    model::{Model, Part},
    registry::Portion,
};

use crate::{
    Profile,
    engine::Breach,
    facts::Facts,
    tree::{Element, Tree},
    ubl::{self, Locator},
};

/// Whether a finding makes the invoice invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The invoice is invalid.
    Error,
    /// The invoice is valid, but this deserves a look.
    Warning,
}

/// One rule, broken in one place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The official id, such as `BR-CO-10`.
    pub rule: String,
    /// Whether it is an error or a warning.
    pub severity: Severity,
    /// The term or group that it is about.
    pub term: Option<&'static str>,
    /// A JSON pointer into the `terms` form. `Report::source_of` finds it in the document read.
    pub path: String,
    /// The term's value, if it has one.
    pub value: Option<Json>,
    /// What the rule demands.
    pub message: String,
    /// A term that the invoice lacks, and the value with which it would meet the rule.
    pub explained_by: Option<(&'static str, Decimal)>,
    /// Which piece of the term `value` is.
    #[doc(hidden)]
    pub portion: Portion,
    /// The term whose loss makes a conversion's result break the rule.
    #[doc(hidden)]
    pub caused_by: Option<&'static str>,
}

impl Finding {
    /// Builds an error about the syntax, which has no term.
    pub(crate) fn of_syntax(rule: &str, message: String) -> Self {
        let (rule, path) = (rule.to_owned(), String::new());
        Self {
            rule,
            severity: Severity::Error,
            term: None,
            path,
            value: None,
            message,
            explained_by: None,
            portion: Portion::default(),
            caused_by: None,
        }
    }
}

/// The rules that a tree breaks, sorted by rule, each with the node that is nearest to its cause.
pub(crate) fn findings(tree: &Tree, profile: Profile) -> Vec<(Finding, usize)> {
    let facts = Facts::new(tree);
    let mut locator = Locator::new(&facts);
    let mut findings: Vec<_> = profile
        .rules()
        .run(&facts)
        .into_iter()
        .map(|breach| describe(breach, &mut locator))
        .collect();
    findings.sort_by(|a, b| a.0.rule.cmp(&b.0.rule));
    findings.dedup();
    findings
}

fn describe<'a>(
    Breach { rule, node, fault }: Breach<'a>,
    locator: &mut Locator<'a, '_>,
) -> (Finding, usize) {
    let (node, is_reached, place) = match Invoice::term(&rule.about) {
        Some(term) => match locator.only(term) {
            Some(element) => (element, true, locator.term(element, "")),
            None => (node, false, Some((term, ubl::pointer(term, &[])))),
        },
        None => {
            let (nearest, rest) = node.follow(&rule.about);
            (nearest, rest.is_empty(), locator.term(nearest, rest))
        }
    };
    let (term, path) = place.unzip();
    let value = term.filter(|term| is_reached && term.data_type != "group").map(|term| {
        node.text("")
            .parse::<Decimal>()
            .ok()
            .filter(|_| term.is_number())
            .map_or_else(|| Json::from(node.raw().to_owned()), Json::from)
    });
    let portion = if value.is_some() { portion_of(node) } else { Portion::default() };
    let finding = Finding {
        rule: rule.id.clone(),
        severity: rule.severity,
        term: term.map(|term| term.id),
        path: path.unwrap_or_default(),
        value,
        message: fault.message.replace("{}", term.map_or(node.name(), |term| term.name)),
        explained_by: fault
            .explained_by
            .and_then(|(term, value)| Some((term, value.to_string().parse().ok()?))),
        portion,
        caused_by: None,
    };
    (finding, node.index)
}

/// Which piece of its term a node is. UBL has an identifier's scheme in an attribute.
fn portion_of(node: Element<'_>) -> Portion {
    let part = match node.key() {
        "@schemeID" | "@listID" => Part::Scheme,
        "@listVersionID" => Part::Version,
        "@mimeCode" => return Portion::of(Part::MimeCode),
        "@filename" => return Portion::of(Part::Filename),
        _ => return Portion::default(),
    };
    Portion { identifier: Some(node.parent().text("").into()), ..Portion::of(part) }
}
