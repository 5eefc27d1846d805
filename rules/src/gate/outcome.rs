//! The result of a conversion: a [`Converted`] document or a [`Refusal`].

use std::fmt;

use termwise_runtime::{Entry, EntryKind, Error, Report, model::Model};

use super::{
    Change, Deny, InputError, Options, OptionsError, Warning, caused_by, changes, grouped,
};
use crate::{Finding, Profile, Severity};

/// A document that the options let through.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Converted {
    /// The document in UTF-8, indented, with a final newline.
    pub bytes: Vec<u8>,
    /// What the conversion changed, and how the result was judged.
    pub assessment: Assessment,
}

/// What a conversion changed, and how its result was judged.
#[derive(Clone, Debug, PartialEq, Eq)]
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
    /// What is suspect about the input as a file, and what was not filled from other terms.
    pub warnings: Vec<Warning>,
}

/// Why a conversion gives no document.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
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
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct Denied {
    /// The values that stop it. Each has the key that would let it through, unless the result breaks
    /// one of the rules in `broken` without it.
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
        let mut changes = changes::<M>(&assessment.report);
        changes.retain(|change| change.entries.iter().any(|position| is_denied[*position]));
        let denied_in = |change: &Change| -> Vec<&Entry> {
            change.entries.iter().filter(|at| is_denied[**at]).map(|at| &entries[*at]).collect()
        };
        let denied: Vec<_> = changes.iter().map(denied_in).collect();
        let summary = summary(&denied, &broken, &unexplained, &options.deny);
        for change in &mut changes {
            if !caused_by(change, &assessment.report, &broken).is_empty() {
                change.accept = None;
            }
        }
        Err(Box::new(Self { changes, broken, unexplained, assessment, summary }))
    }
}

/// Counts the causes of a refusal. `denied` has the denied entries of each change.
fn summary(
    denied: &[Vec<&Entry>],
    broken: &[Finding],
    unexplained: &[String],
    deny: &[Deny],
) -> String {
    let mut causes = Vec::new();
    for (reason, kind, what) in [
        (Deny::Material, EntryKind::Lost, "material loss(es)"),
        (Deny::Material, EntryKind::Assumed, "material doubt(s)"),
        (Deny::Lost, EntryKind::Lost, "lost value(s)"),
        (Deny::Assumed, EntryKind::Assumed, "assumed value(s)"),
    ] {
        let counts = denied.iter().map(|entries| {
            entries.iter().filter(|entry| entry.kind == kind && reason.covers(entry)).count()
        });
        // A material change is one complaint, however many values it has.
        let count: usize = if reason == Deny::Material {
            counts.filter(|count| *count > 0).count()
        } else {
            counts.sum()
        };
        if count > 0 && deny.contains(&reason) {
            causes.push(format!("{count} {what}"));
        }
    }
    // A rule that is among the broken ones is not complained of a second time.
    let mut unexplained = unexplained.to_vec();
    unexplained.retain(|rule| broken.iter().all(|finding| finding.rule != *rule));
    if !unexplained.is_empty() {
        causes.push(format!(
            "the result breaks {} when it is read back, though its source does not",
            unexplained.join(", ")
        ));
    }
    if !broken.is_empty() {
        let count = grouped(broken.iter(), |finding| &finding.rule).len();
        let remark = if denied.is_empty() { "" } else { ", which accepting a value does not fix" };
        causes.push(format!("{count} broken rule(s){remark}"));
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
