//! One document on its way from text to text, judged as its recipient would judge it.

use std::collections::BTreeSet;

use termwise_rules::{Finding, Profile};
use termwise_runtime::{Format, Output, ReadOptions, Report, mapping, model::Model};

use crate::{arguments::Convert, failure::Failure};

/// A converted document.
pub struct Converted {
    pub bytes: Vec<u8>,
    pub profile: Profile,
    pub report: Report,
    /// The rules of the profile and of the operator that it breaks.
    pub findings: Vec<Finding>,
    /// The rules of EN 16931 that it would break on its way back, and that its source meets.
    pub newly_broken: Vec<String>,
}

pub struct Pipeline<'a, M: 'static> {
    pub arguments: &'a Convert,
    pub from: &'a Format<M>,
    pub to: &'a Format<M>,
    /// The source's text again, which is seldom needed, and so is not kept if it is long.
    pub again: &'a dyn Fn() -> Result<String, Failure>,
}

impl<M: Model> Pipeline<'_, M> {
    pub fn run(&self, text: String) -> Result<Converted, Failure> {
        // Each form of the invoice is dropped as soon as the next one exists.
        let (invoice, read, profile) = self.read(text)?;
        let (document, written) = self.write(invoice, profile)?;
        let mut report = read.then(written);
        report.forget_sources();
        let bytes = document.to_indented()?;
        let is_lossy = report.entries().iter().any(crate::summary::matters);
        let (findings, mut broken) = self.judge(document, &bytes, profile, is_lossy)?;
        if !broken.is_empty() {
            broken =
                &broken - &termwise_rules::broken_in_the_standard(self.read((self.again)()?)?.0);
        }
        if !broken.is_empty() {
            self.weigh(&mut report, profile)?;
        }
        Ok(Converted {
            bytes,
            profile,
            report,
            findings,
            newly_broken: broken.into_iter().collect(),
        })
    }

    fn read(&self, text: String) -> Result<(M, Report, Profile), Failure> {
        let (mut invoice, mut report) = self.from.read(&text, self.arguments.reading.options())?;
        if self.arguments.round {
            report = report.then(mapping::round(&mut invoice));
        }
        let profile = match self.arguments.profile {
            Some(named) => named.rules().unwrap_or_else(|| termwise_rules::profile_of(&invoice)),
            None => Profile::default(),
        };
        Ok((invoice, report, profile))
    }

    fn write(&self, invoice: M, profile: Profile) -> Result<(Output, Report), Failure> {
        let own = profile
            .identifiers()
            .iter()
            .filter(|(term, _)| self.arguments.profile.is_some() && self.to.holds(term));
        let fills = self
            .arguments
            .fill
            .iter()
            .cloned()
            .chain(own.map(|(term, value)| ((*term).to_owned(), (*value).to_owned())));
        Ok(self.to.write(invoice, &fills.collect::<Vec<_>>())?)
    }

    /// The result's findings; and if it `is_lossy`, the rules that it would break on its way back.
    fn judge(
        &self,
        document: Output,
        bytes: &[u8],
        profile: Profile,
        is_lossy: bool,
    ) -> Result<(Vec<Finding>, BTreeSet<String>), Failure> {
        if self.to.extension() == "xml" {
            let back = is_lossy
                .then_some(document)
                .map(|document| self.to.read_back(document))
                .transpose()?;
            let broken = back.map(|(invoice, _)| termwise_rules::broken_in_the_standard(invoice));
            // The rules of a syntax are about its text.
            let verdict = termwise_rules::check_document(
                self.to,
                &String::from_utf8_lossy(bytes),
                ReadOptions::default(),
                Some(profile),
            )?;
            return Ok((
                verdict.findings.into_iter().map(|located| located.finding).collect(),
                broken.unwrap_or_default(),
            ));
        }
        let (invoice, read) = self.to.read_back(document)?;
        // The `terms` form only shows its source, and has a place for no more than that has.
        if self.to.name() == "terms" {
            return Ok((
                termwise_rules::check_model_in(self.from, invoice, profile),
                BTreeSet::new(),
            ));
        }
        Ok(termwise_rules::judge_result(self.to, (invoice, read), profile, is_lossy))
    }

    /// Finds the lost details that the broken rules are about. This is rare, and starts anew.
    fn weigh(&self, report: &mut Report, profile: Profile) -> Result<(), Failure> {
        let (invoice, _, _) = self.read((self.again)()?)?;
        let (_, mut written) = self.write(invoice.clone(), profile)?;
        termwise_rules::weigh(&invoice, &mut written);
        for (entry, weighed) in
            report.entries_mut().iter_mut().rev().zip(written.entries().iter().rev())
        {
            entry.impact = weighed.impact;
        }
        Ok(())
    }
}
