//! Checks a document's text, and returns a [`Verdict`] with the line and column of each finding.

use termwise_runtime::{Error, Format, ReadOptions, Report, model::Model};

use crate::{
    Profile, check_model_in, cii, finding,
    located::{Located, locate},
    pointers::Pointers,
    ubl,
};

/// What checking a document found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Verdict {
    /// The profile that it was judged by.
    pub profile: Profile,
    /// The rules that it breaks.
    pub findings: Vec<Located>,
    /// The values that the parser skipped.
    pub skipped: Report,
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
    let (invoice, read) = format.read(text, options)?;
    let profile = profile.unwrap_or_else(|| crate::profile_of(&invoice));
    let operator_findings = crate::operator::check(format, &invoice, &read);
    let findings = [check_model_in(format, invoice, profile), operator_findings].concat();
    let paths: Vec<_> =
        findings.iter().map(|finding| read.source_of(&finding.path).unwrap_or_default()).collect();
    let positions = format.positions(text, &paths.iter().map(String::as_str).collect::<Vec<_>>());
    let located = findings
        .into_iter()
        .zip(paths)
        .zip(positions)
        .map(|((finding, source), position)| Located { finding, source, position });
    let mut findings = located.collect();
    if cii::is_cii(format) {
        cii::check(format, text, &mut findings)?;
    }
    Ok(Verdict { profile, findings, skipped: read.of_parsing() })
}

fn check_ubl<M: Model>(
    format: &Format<M>,
    text: &str,
    profile: Option<Profile>,
) -> Result<Verdict, Error> {
    let (tree, layout) = ubl::of_xml(format, text)?;
    let profile =
        profile.unwrap_or_else(|| Profile::named_by(tree.node(0).text("CustomizationID")));
    let mut pointers = Pointers::new(layout);
    let findings = locate(finding::findings(&tree, profile), &tree, text, &mut pointers);
    Ok(Verdict { profile, findings, skipped: format.classify(text, pointers.passed_over(&tree))? })
}
