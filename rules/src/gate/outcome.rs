//! The result of a conversion: a [`Converted`] document or a [`Refusal`].

use std::fmt;

use termwise_runtime::{Entry, EntryKind, Error, Report, model::Model};

use super::{Change, Deny, InputError, Options, OptionsError, Warning, changes, grouped};
use crate::{Finding, Profile, Severity};

/// A document that the options let through.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// The document in UTF-8, indented, with a final newline.
    pub bytes: Vec<u8>,
    /// What the conversion changed, and how the result was judged.
    pub assessment: Assessment,
}

/// What a conversion changed, and how its result was judged.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Assessment {
    /// The name of the input's format.
    pub from: &'static str,
    /// The profile that the result was judged by.
    pub profile: Profile,
    /// The specification that the invoice's BT-24 names, if termwise does not have its rules. Only
    /// those of `profile` were applied. This never stops a conversion.
    pub unchecked_specification: Option<String>,
    /// Each value that was lost, derived, assumed or filled. Its paths point into the input.
    pub report: Report,
    /// The rules of the profile and of the operator that the result breaks.
    pub findings: Vec<Finding>,
    /// What is suspect about the input as a file.
    pub warnings: Vec<Warning>,
}

/// Why a conversion gives no document.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The options cannot be used, whatever the document.
    #[error(transparent)]
    Options(#[from] OptionsError),
    /// The input is not one whole document in a known encoding and format.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The document is not valid in its format, or the target needs what it lacks.
    #[error(transparent)]
    Document(#[from] Error),
    /// The document could be converted, but the options deny what that would do to it.
    #[error(transparent)]
    Denied(Box<Denied>),
}

/// A conversion that the options deny. `Display` gives a line for each cause.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub struct Denied {
    /// The values that stop it. Each has the key that would let it through.
    pub changes: Vec<Change>,
    /// The broken rules that stop it.
    pub broken: Vec<Finding>,
    /// The ids of the rules that the result would break if it were read back, though its source
    /// meets them and no lost value explains it.
    pub unexplained: Vec<String>,
    /// All that the conversion would have changed.
    pub assessment: Assessment,
    /// The causes, counted.
    #[doc(hidden)]
    pub summary: String,
}

impl Denied {
    /// Returns the assessment, or an error if the options deny something in it.
    pub(super) fn check_assessment<M: Model>(
        assessment: Assessment,
        mut unexplained: Vec<String>,
        options: &Options,
    ) -> Result<Assessment, Box<Self>> {
        let entries = assessment.report.entries();
        let is_denied: Vec<_> = entries.iter().map(|entry| options.denies::<M>(entry)).collect();
        let is_fatal = |finding: &&Finding| {
            finding.severity == Severity::Error && options.deny.contains(&Deny::Invalid)
        };
        let broken: Vec<_> = assessment.findings.iter().filter(is_fatal).cloned().collect();
        unexplained.retain(|_| options.deny.contains(&Deny::Material));
        if !is_denied.contains(&true) && broken.is_empty() && unexplained.is_empty() {
            return Ok(assessment);
        }
        let denied = entries.iter().zip(&is_denied).filter(|(_, is_denied)| **is_denied);
        let denied: Vec<_> = denied.map(|(entry, _)| entry).collect();
        let summary = summary(&denied, &broken, &unexplained, &options.deny);
        let mut changes = changes::<M>(&assessment.report);
        changes.retain(|change| change.entries.iter().any(|position| is_denied[*position]));
        Err(Box::new(Self { changes, broken, unexplained, assessment, summary }))
    }
}

fn summary(denied: &[&Entry], broken: &[Finding], unexplained: &[String], deny: &[Deny]) -> String {
    let mut causes = Vec::new();
    for (reason, kind, what) in [
        (Deny::Material, EntryKind::Lost, "material loss(es)"),
        (Deny::Material, EntryKind::Assumed, "material doubt(s)"),
        (Deny::Lost, EntryKind::Lost, "lost value(s)"),
        (Deny::Assumed, EntryKind::Assumed, "assumed value(s)"),
    ] {
        let count =
            denied.iter().filter(|entry| entry.kind == kind && reason.covers(entry)).count();
        if count > 0 && deny.contains(&reason) {
            causes.push(format!("{count} {what}"));
        }
    }
    if !unexplained.is_empty() {
        causes.push(format!(
            "read back, it breaks {}, which its source meets",
            unexplained.join(", ")
        ));
    }
    if !broken.is_empty() {
        causes.push(format!(
            "{} broken rule(s)",
            grouped(broken.iter(), |finding| &finding.rule).len()
        ));
    }
    causes.join(", ")
}

impl fmt::Display for Denied {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the conversion is denied: {}", self.summary)?;
        for change in &self.changes {
            write!(f, "\n{change}")?;
            change
                .accept
                .iter()
                .try_for_each(|key| write!(f, "; to let it through, accept {key:?}"))?;
        }
        for findings in grouped(self.broken.iter(), |finding| &finding.rule) {
            write!(f, "\nthe result breaks [{}]: {}", findings[0].rule, findings[0].message)?;
        }
        Ok(())
    }
}
