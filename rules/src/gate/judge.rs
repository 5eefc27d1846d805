//! Converts one document, and checks the result against the business rules as its recipient would.

use std::collections::{BTreeSet, HashSet};

use termwise_runtime::{
    Entry, EntryKind, Error, Format, Impact, Output, Problem, ProblemKind, ReadOptions, Report,
    mapping, model::Model,
};

use super::{
    InputError, Warning,
    aspect::name_identifiers,
    blame, fill,
    merge::with_lost_terms,
    options::{Options, Rules},
    seller,
    unknown::mark_unknown_elements,
};
use crate::{
    Finding, Profile, Severity, check_document, check_model_in, cii, profile_of, specification_of,
    weigh::{broken_en16931_rules, check_result, weigh},
};

/// A converted document, before the options accept or refuse it.
pub(super) struct Judged {
    pub bytes: Vec<u8>,
    pub profile: Profile,
    pub unchecked_specification: Option<String>,
    pub report: Report,
    /// The rules of the profile and of the operator that it breaks.
    pub findings: Vec<Finding>,
    /// The EN 16931 rules that the result breaks when it is read back, although the source meets
    /// them and no loss explains it.
    pub unexplained: Vec<String>,
    /// What was not filled from the `terms` files.
    pub warnings: Vec<Warning>,
}

pub(super) struct Conversion<'a, M: 'static> {
    pub options: &'a Options,
    pub from: &'a Format<M>,
    pub to: &'a Format<M>,
    pub text: &'a str,
    /// The terms to fill from.
    pub supplies: &'a [M],
}

impl<M: Model> Conversion<'_, M> {
    pub fn run(&self) -> Result<Judged, Error> {
        // Each form of the invoice is dropped as soon as the next one exists.
        let (invoice, mut read, warnings) = self.read_and_fill()?;
        name_identifiers(&invoice, &mut read);
        let unchecked_specification = Profile::unknown(&self.specification(&invoice));
        let profile = match self.options.rules {
            Rules::Standard => Profile::default(),
            Rules::Named(profile) => profile,
            Rules::OfDocument => profile_of(&invoice),
        };
        let (document, mut written) = self.write(invoice, profile)?;
        seller::join_losses(self.to, &mut written);
        self.to.drop_refilled_losses(&mut read, &written, &self.options.fills);
        let mut report = read.then(written);
        if !self.options.keeps_sources {
            report.forget_sources();
        }
        let bytes = document.to_indented()?;
        let is_lossy = report.entries().iter().any(|entry| {
            matches!(entry.kind, EntryKind::Lost | EntryKind::Assumed)
                && entry.impact != Impact::None
        });
        let (findings, broken) = self.check(document, &bytes, profile, is_lossy)?;
        let mut judged = Judged {
            bytes,
            profile,
            unchecked_specification,
            report,
            findings,
            unexplained: Vec::new(),
            warnings,
        };
        let has_errors = judged.findings.iter().any(|finding| finding.severity == Severity::Error);
        let may_be_excused = is_lossy || !self.options.fills.is_empty();
        if !broken.is_empty() || (has_errors && may_be_excused) {
            self.compare_with_source(&mut judged, &broken)?;
        }
        if has_errors {
            blame::by_term(&mut judged.findings, &judged.report);
        }
        for finding in &mut judged.findings {
            // It would not help to fill a term that the target has no place for.
            finding.explained_by = finding.explained_by.filter(|(term, _)| self.to.holds(term));
        }
        Ok(judged)
    }

    /// The cause of an error about the missing terms of a line, if the source has no lines at all.
    pub fn lack_of_lines(&self, error: &Error) -> Option<InputError> {
        let is_of_line = |problem: &Problem| {
            problem
                .term
                .and_then(M::term)
                .is_some_and(|term| M::route(term).into_iter().any(|step| step.id == "BG-25"))
        };
        let mut problems = error.problems().iter();
        if !problems.any(|problem| problem.kind == ProblemKind::Missing && is_of_line(problem)) {
            return None;
        }
        let (invoice, _) = self.read().ok()?;
        if cii::is_partial(&specification_of(&invoice)) {
            return Some(InputError::WithoutLines);
        }
        let mut has_lines = false;
        invoice.walk(&mut |spot, _| has_lines |= spot.id.term.id == "BG-25");
        (cii::is_cii(self.from) && !has_lines).then_some(InputError::WithoutCountedLines)
    }

    /// Says in an error how to mend each missing term that no single fill can supply.
    pub fn advise(&self, error: Error) -> Error {
        if error.problems().iter().all(|problem| problem.kind != ProblemKind::Missing) {
            return error;
        }
        let Ok((mut invoice, read, _)) = self.read_and_fill() else { return error };
        for (key, value) in &self.options.fills {
            // A fill for the envelope names no term, and fails here.
            let _ = invoice.fill_term(key, value);
        }
        self.from.advise(error, &invoice, &read)
    }

    /// The invoice's BT-24, or else the one that a fill supplies.
    fn specification(&self, invoice: &M) -> String {
        let stated = specification_of(invoice);
        match self.options.fills.iter().find(|(key, _)| key == "BT-24") {
            Some((_, filled)) if stated.is_empty() => filled.clone(),
            _ => stated,
        }
    }

    fn read(&self) -> Result<(M, Report), Error> {
        let (mut invoice, mut report) = self.from.read(self.text, self.options.reading.options)?;
        mark_unknown_elements(self.from, self.text, &mut report);
        if cii::is_cii(self.from) {
            // The net price is read first, so this source means that it had no base quantity.
            let doubts = mapping::doubt_base_quantities(&invoice, |spot| {
                let source = report.source_of(&spot.pointer());
                source.is_some_and(|path| path.contains("GrossPriceProductTradePrice"))
            });
            report = report.then(doubts);
        }
        if self.options.round {
            report = report.then(mapping::round(&mut invoice));
        }
        Ok((invoice, report))
    }

    /// Reads the source, and supplies what it lacks from the `terms` files.
    fn read_and_fill(&self) -> Result<(M, Report, Vec<Warning>), Error> {
        let (mut invoice, mut read) = self.read()?;
        let filled = mapping::fill_after_reading(
            &mut invoice,
            &mut read,
            self.supplies,
            &self.options.fills,
        );
        Ok((invoice, read.then(filled.report), fill::warnings::<M>(&filled.skipped)))
    }

    fn write(&self, invoice: M, profile: Profile) -> Result<(Output, Report), Error> {
        let mut fills = self.options.fills.clone();
        if !matches!(self.options.rules, Rules::Standard) {
            let held = profile.identifiers().iter().filter(|(term, _)| self.to.holds(term));
            fills.extend(held.map(|(term, value)| ((*term).to_owned(), (*value).to_owned())));
        }
        self.to.write(invoice, &fills)
    }

    /// Returns the result's findings and, if `is_lossy`, the EN 16931 rules that it breaks when it
    /// is read back.
    fn check(
        &self,
        document: Output,
        bytes: &[u8],
        profile: Profile,
        is_lossy: bool,
    ) -> Result<(Vec<Finding>, BTreeSet<String>), Error> {
        if self.to.extension() == "xml" {
            let back = is_lossy
                .then_some(document)
                .map(|written| self.to.read_back(written))
                .transpose()?;
            let broken = back.map(|(invoice, _)| broken_en16931_rules(invoice));
            // Syntax rules need the XML text.
            let text = String::from_utf8_lossy(bytes);
            let verdict = check_document(self.to, &text, ReadOptions::default(), Some(profile))?;
            let findings = verdict.findings.into_iter().map(|located| located.finding);
            return Ok((findings.collect(), broken.unwrap_or_default()));
        }
        let (invoice, read) = self.to.read_back(document)?;
        // The `terms` form only displays its source, so it is checked for the terms that the
        // source's format can store.
        if self.to.name() == "terms" {
            return Ok((check_model_in(self.from, invoice, profile), BTreeSet::new()));
        }
        Ok(check_result(self.to, (invoice, read), profile, is_lossy))
    }

    /// Finds the broken rules that lost values cause, so that each loss is reported only once.
    /// Such a loss is marked as material, and the finding is dropped. This is rare, so the function
    /// reads the source again instead of keeping it in memory.
    fn compare_with_source(
        &self,
        judged: &mut Judged,
        broken: &BTreeSet<String>,
    ) -> Result<(), Error> {
        let (source, ..) = self.read_and_fill()?;
        let (result, read) =
            self.to.read(&String::from_utf8_lossy(&judged.bytes), ReadOptions::default())?;
        let mut whole = with_lost_terms(&result, &source, &|id| self.to.holds(id))
            .unwrap_or_else(|| result.clone());
        // An address that the user has put in the envelope is read as a term, but is not the invoice's.
        let envelope = self.to.filled_envelope(&self.options.fills);
        if !envelope.is_empty() {
            whole.edit_all(&mut |spot, _| {
                read.source_of(&spot.pointer()).is_none_or(|at| !envelope.contains(&at))
            });
        }
        let profile = judged.profile;
        let places = |invoice: M| {
            let findings = check_model_in(self.to, invoice, profile).into_iter();
            findings.map(|finding| (finding.rule, finding.path)).collect::<HashSet<_>>()
        };
        let in_result = places(result);
        let excused = &in_result - &places(whole.clone());
        judged
            .findings
            .retain(|finding| !excused.contains(&(finding.rule.clone(), finding.path.clone())));
        let rules = |places: HashSet<(String, String)>| -> HashSet<String> {
            places.into_iter().map(|(rule, _)| rule).collect()
        };
        // An operator's rules and those of a syntax are not among these, and cannot be tried on terms.
        let on_terms = rules(in_result);
        let can_be_tried = |finding: &Finding| {
            finding.severity == Severity::Error && on_terms.contains(&finding.rule)
        };
        if judged.findings.iter().any(can_be_tried) {
            let (_, written) = self.write(source.clone(), judged.profile)?;
            let broken_by = |invoice: M| rules(places(invoice));
            blame::by_trial(&mut judged.findings, &source, &written, &broken_by);
        }
        let newly_broken = broken - &broken_en16931_rules(source.clone());
        if newly_broken.is_empty() {
            return Ok(());
        }
        let (_, mut written) = self.write(source.clone(), judged.profile)?;
        weigh(&source, &mut written);
        // The entries of writing are the last of the whole report.
        let last_entries = judged.report.entries_mut().iter_mut().rev();
        for (entry, weighed) in last_entries.zip(written.entries().iter().rev()) {
            entry.classify(weighed.impact, weighed.basis);
        }
        let may_explain = |entry: &Entry| entry.term.is_some_and(|term| self.to.holds(term));
        if !judged.report.material_losses().any(may_explain) {
            judged.unexplained =
                (&newly_broken & &broken_en16931_rules(whole)).into_iter().collect();
        }
        Ok(())
    }
}
