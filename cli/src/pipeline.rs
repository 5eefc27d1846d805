//! One document on its way from text to text, judged as its recipient would judge it.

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
    pub text: &'a str,
}

impl<M: Model> Pipeline<'_, M> {
    pub fn run(&self) -> Result<Converted, Failure> {
        let (invoice, read, profile) = self.read()?;
        let (document, written) = self.write(invoice, profile)?;
        let mut report = read.then(written);
        // Each form of the invoice is dropped as soon as the next one exists.
        report.forget_sources();
        let bytes = document.to_indented()?;
        drop(document);
        let (findings, result) = self.judge(&String::from_utf8_lossy(&bytes), profile)?;
        let is_lossy = report.entries().iter().any(crate::summary::matters);
        let source = || self.read().ok().map(|(invoice, ..)| invoice);
        let newly_broken = result
            .filter(|_| is_lossy)
            .map(|result| termwise_rules::newly_broken(result, source))
            .unwrap_or_default();
        if !newly_broken.is_empty() {
            self.weigh(&mut report, profile)?;
        }
        Ok(Converted { bytes, profile, report, findings, newly_broken })
    }

    fn read(&self) -> Result<(M, Report, Profile), Failure> {
        let (mut invoice, mut report) =
            self.from.read(self.text, self.arguments.reading.options())?;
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

    /// Reads the result back as its recipient would: the rules that it breaks, and its terms.
    fn judge(&self, result: &str, profile: Profile) -> Result<(Vec<Finding>, Option<M>), Failure> {
        let (invoice, _) = self.to.read(result, ReadOptions::default())?;
        // The `terms` form only shows its source, and has a place for no more than that has.
        if self.to.name() == "terms" {
            return Ok((
                termwise_rules::check_model_in(self.from, invoice.clone(), profile),
                Some(invoice),
            ));
        }
        let verdict =
            termwise_rules::check_document(self.to, result, ReadOptions::default(), Some(profile))?;
        Ok((verdict.findings.into_iter().map(|located| located.finding).collect(), Some(invoice)))
    }

    /// Finds the lost details that the broken rules are about. This is rare, and starts anew.
    fn weigh(&self, report: &mut Report, profile: Profile) -> Result<(), Failure> {
        let (invoice, _, _) = self.read()?;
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
