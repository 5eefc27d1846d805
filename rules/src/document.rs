//! Checks a document's text, and returns a [`Verdict`] with the line and column of each finding.

use termwise_runtime::{Error, Format, ReadOptions, Report, model::Model};

use crate::{
    Finding, Profile, check_model_in, cii, finding,
    located::{Located, locate},
    pointers::Pointers,
    ubl,
};

/// What checking a document found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// The profile that it was judged by.
    pub profile: Profile,
    /// The rules that it breaks.
    pub findings: Vec<Located>,
    /// The values that the parser skipped.
    pub skipped: Report,
    /// The specification that its BT-24 names, if termwise does not have that specification's
    /// rules. Only those of `profile` were applied.
    pub unchecked_specification: Option<String>,
}

/// Reads a document, and checks it against a profile and the operator's rules. If `profile` is
/// `None`, the document's BT-24 selects it. Returns an error if the document cannot be read.
pub fn check_document<M: Model>(
    format: &Format<M>,
    text: &str,
    options: ReadOptions,
    profile: Option<Profile>,
) -> Result<Verdict, Error> {
    if ubl::is_ubl(format) {
        return check_ubl(format, text, profile);
    }
    if !cii::is_cii(format) {
        return check_terms(format, text, options, profile);
    }
    let official = cii::check(format, text, profile)?;
    let (profile, unchecked_specification) =
        (official.profile, Profile::unknown(&official.specification));
    let (on_terms, skipped) = match check_terms(format, text, options, Some(profile)) {
        Ok(verdict) => (Ok(verdict.findings), verdict.skipped),
        Err(error) => (Err(error), Report::default()),
    };
    Ok(Verdict {
        profile,
        findings: official.with_terms(on_terms),
        skipped,
        unchecked_specification,
    })
}

fn check_terms<M: Model>(
    format: &Format<M>,
    text: &str,
    options: ReadOptions,
    profile: Option<Profile>,
) -> Result<Verdict, Error> {
    let (invoice, read) = format.read(text, options)?;
    let specification = crate::specification_of(&invoice);
    let profile = profile.unwrap_or_else(|| Profile::named_by(&specification));
    let operator_findings = crate::operator::check(format, &invoice, &read);
    let findings = [check_model_in(format, invoice, profile), operator_findings].concat();
    let mut findings = locate_terms(format, text, &read, findings);
    if cii::is_cii(format) {
        findings.extend(cii::losses(format, text, &read));
    }
    let unchecked_specification = Profile::unknown(&specification);
    Ok(Verdict { profile, findings, skipped: read.of_parsing(), unchecked_specification })
}

/// Gives each finding about a term its place in the document. `read` is the report of reading it.
pub(crate) fn locate_terms<M: Model>(
    format: &Format<M>,
    text: &str,
    read: &Report,
    findings: Vec<Finding>,
) -> Vec<Located> {
    let paths: Vec<_> =
        findings.iter().map(|finding| read.source_of(&finding.path).unwrap_or_default()).collect();
    let positions = format.positions(text, &paths.iter().map(String::as_str).collect::<Vec<_>>());
    let located = findings
        .into_iter()
        .zip(paths)
        .zip(positions)
        .map(|((finding, source), position)| Located { finding, source, position });
    located.collect()
}

fn check_ubl<M: Model>(
    format: &Format<M>,
    text: &str,
    profile: Option<Profile>,
) -> Result<Verdict, Error> {
    let (tree, layout) = ubl::of_xml(format, text)?;
    let specification = tree.node(0).text("CustomizationID");
    let profile = profile.unwrap_or_else(|| Profile::named_by(specification));
    let mut pointers = Pointers::new(layout);
    let findings = locate(finding::findings(&tree, profile), &tree, text, &mut pointers);
    let skipped = format.classify(text, pointers.passed_over(&tree))?;
    Ok(Verdict {
        profile,
        findings,
        skipped,
        unchecked_specification: Profile::unknown(specification),
    })
}
