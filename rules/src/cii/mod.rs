//! Checks a CII document by the official rules for CII, which are not those for UBL.
//!
//! The verdict comes from the document's elements alone. The document is also read into terms and
//! checked as any other format is. That names the term of each finding, and warns of what CII's
//! rules accept but a conversion would stop at.

mod attributes;
mod categories;
mod codes;
mod facts;
mod presence;
mod structure;
mod syntax;
mod totals;
mod xrechnung;

use std::{collections::BTreeMap, sync::LazyLock};

pub(crate) use structure::allows_child;
use termwise_runtime::{Error, Format, Report, model::Model};

use crate::{
    Finding, Profile, Severity,
    engine::{Breach, RuleSet, Rules},
    extension::Syntax,
    located::{Located, locate},
    pointers::Pointers,
    tree::{Kind, Tree},
};

const NAMESPACE: &str = "urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100";

/// The id of the finding for a profile that is no full invoice.
const PARTIAL: &str = "FACTUR-X-PROFILE";

/// The id of the warning for what a valid document has that cannot be read into terms.
const UNREADABLE: &str = "NOT-CONVERTIBLE";

fn rules(profile: Profile) -> &'static RuleSet {
    static OF_CEN: LazyLock<RuleSet> = LazyLock::new(|| RuleSet::new(cen_rules()));
    static OF_XRECHNUNG: LazyLock<RuleSet> = LazyLock::new(|| {
        let mut rules = cen_rules();
        structure::add_rules_of_d16b(&mut rules);
        xrechnung::add_rules(&mut rules);
        crate::extension::add_rules(&mut rules, Syntax::Cii);
        RuleSet::new(rules)
    });
    if profile == Profile::XRechnung { &OF_XRECHNUNG } else { &OF_CEN }
}

fn cen_rules() -> Rules {
    let mut rules = Rules::default();
    let message = "Factur-X's profiles MINIMUM and BASIC WL have no lines, and are not full invoices by EN 16931.";
    rules
        .at("/")
        .rule(PARTIAL, facts::SPECIFICATION, message, |_, facts| !is_partial(facts.specification));
    let families = [
        structure::add_rules,
        syntax::add_rules,
        presence::add_rules,
        totals::add_rules,
        categories::add_rules,
        codes::add_rules,
    ];
    families.into_iter().for_each(|add_rules| add_rules(&mut rules));
    rules
}

/// Whether a format's documents are CII's.
pub(crate) fn is_cii<M>(format: &Format<M>) -> bool {
    format.kinds.iter().all(|kind| kind.xml.is_some_and(|xml| xml.root.0 == NAMESPACE))
}

fn kind_of(namespace: &str) -> Kind {
    match namespace.strip_prefix("urn:un:unece:uncefact:data:standard:") {
        Some("CrossIndustryInvoice:100") => Kind::Rsm,
        Some("ReusableAggregateBusinessInformationEntity:100") => Kind::Ram,
        Some("QualifiedDataType:100") => Kind::Qdt,
        Some("UnqualifiedDataType:100") => Kind::Udt,
        _ => Kind::Other,
    }
}

/// What the official rules say of a document.
pub(crate) struct Official {
    pub profile: Profile,
    /// The text of BT-24.
    pub specification: String,
    findings: Vec<Located>,
}

/// Runs the official rules. If `profile` is `None`, the document's BT-24 selects it.
pub(crate) fn check<M>(
    format: &Format<M>,
    text: &str,
    profile: Option<Profile>,
) -> Result<Official, Error> {
    let (tree, layout) = Tree::of_xml(format, text, kind_of)?;
    let facts = facts::of(&tree);
    let profile = profile.unwrap_or_else(|| Profile::named_by(facts.specification));
    let is_extended = facts::is_extended(&facts);
    let of_rules =
        rules(profile).run(&facts).into_iter().map(|breach| describe(breach, is_extended));
    let findings = of_rules.chain(structure::misplaced(&tree, layout)).collect();
    let findings = locate(findings, &tree, text, &mut Pointers::new(layout));
    Ok(Official { profile, specification: facts.specification.to_owned(), findings })
}

fn describe(Breach { rule, node, fault }: Breach<'_>, is_extended: bool) -> (Finding, usize) {
    let (nearest, rest) = node.follow(&rule.about);
    let name = rest.rsplit('/').next().filter(|name| !name.is_empty()).unwrap_or(nearest.name());
    // EXTENDED exists to allow what these rules forbid.
    let is_lifted =
        is_extended && ["CII-DT-", "CII-SR-"].iter().any(|start| rule.id.starts_with(start));
    let severity =
        if is_lifted && rule.id != "CII-DT-097" { Severity::Warning } else { rule.severity };
    let finding = Finding::of_syntax(&rule.id, fault.message.replace("{}", name));
    (Finding { severity, ..finding }, nearest.index)
}

impl Official {
    /// The findings, given those on the document's terms or the reason why it has no terms.
    pub fn with_terms(self, on_terms: Result<Vec<Located>, Error>) -> Vec<Located> {
        let is_valid =
            self.findings.iter().all(|located| located.finding.severity != Severity::Error);
        let mut official = by_rule(self.findings);
        let mut findings = Vec::new();
        let on_terms = on_terms.unwrap_or_else(|error| unreadable(&error));
        for (rule, mut of_rule) in by_rule(on_terms) {
            let is_judged_on_terms = of_rule[0].finding.severity == Severity::Warning
                || !is_official(&rule, self.profile);
            match official.get(&rule).map(|found| (found.len(), found[0].finding.severity)) {
                // A date in another format is not read, so the terms only show that it is absent.
                Some(_) if rule == "BR-03" => {
                    for located in official.get_mut(&rule).into_iter().flatten() {
                        located.finding.term = of_rule[0].finding.term;
                        located.finding.path.clone_from(&of_rule[0].finding.path);
                    }
                    continue;
                }
                // The findings on the terms say more, as they have the term and its value.
                Some((count, severity)) if count <= of_rule.len() => {
                    official.remove(&rule);
                    of_rule.iter_mut().for_each(|located| located.finding.severity = severity);
                }
                Some(_) => continue,
                None if rule == UNREADABLE && !is_valid => continue,
                None if is_judged_on_terms => {}
                None if is_valid => of_rule.iter_mut().for_each(|located| {
                    located.finding.severity = Severity::Warning;
                    located.finding.message +=
                        " The rules for CII accept this, but those for other formats do not.";
                }),
                None => continue,
            }
            findings.append(&mut of_rule);
        }
        findings.extend(official.into_values().flatten());
        findings.sort_by(|a, b| {
            (a.finding.rule != PARTIAL, &a.finding.rule)
                .cmp(&(b.finding.rule != PARTIAL, &b.finding.rule))
        });
        findings
    }
}

/// Whether the official rules for CII have the last word on a rule. Peppol's own rules and an
/// operator's are judged on the terms.
fn is_official(rule: &str, profile: Profile) -> bool {
    rule.starts_with("BR-")
        || rule.starts_with("UBL-")
        || (profile == Profile::XRechnung && rule.starts_with("PEPPOL-"))
}

fn by_rule(findings: Vec<Located>) -> BTreeMap<String, Vec<Located>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for located in findings {
        groups.entry(located.finding.rule.clone()).or_default().push(located);
    }
    groups
}

fn not_convertible(
    term: Option<&'static str>,
    cause: &str,
    source: String,
    position: (usize, usize),
) -> Located {
    let message = format!("The rules for CII accept this, but it cannot be converted: {cause}");
    let finding =
        Finding { severity: Severity::Warning, term, ..Finding::of_syntax(UNREADABLE, message) };
    Located { finding, source, position }
}

fn unreadable(error: &Error) -> Vec<Located> {
    let warnings = error.problems().iter().map(|problem| {
        let source = problem.path.clone().unwrap_or_default();
        not_convertible(problem.term, &problem.cause, source, problem.position.unwrap_or((1, 1)))
    });
    warnings.collect()
}

/// A warning for each material value that is lost when the document's elements are mapped to terms.
pub(crate) fn losses<M: Model>(format: &Format<M>, text: &str, read: &Report) -> Vec<Located> {
    // What parsing skipped comes first, and the verdict lists that by itself.
    let lost: Vec<_> =
        read.material_losses().skip(read.of_parsing().material_losses().count()).collect();
    let paths: Vec<_> =
        lost.iter().map(|entry| entry.path.as_deref().unwrap_or_default()).collect();
    let places = paths.iter().zip(format.positions(text, &paths));
    let warnings = lost.iter().zip(places).map(|(entry, (path, position))| {
        not_convertible(entry.term, &entry.reason, (*path).to_owned(), position)
    });
    warnings.collect()
}

/// Whether a BT-24 names one of Factur-X's profiles that have no lines.
pub(crate) fn is_partial(specification: &str) -> bool {
    [":minimum", ":basicwl"].iter().any(|end| specification.trim_ascii().ends_with(end))
}
