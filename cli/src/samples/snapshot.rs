//! Builds the snapshot text for one sample: its terms, its report, and the document that results
//! from writing those terms back in the sample's format.

use std::collections::HashSet;

use termwise_rules::gate::{self, Options, Refusal, names};
use termwise_runtime::{
    Basis, Entry, EntryKind, Format, Impact, ReadOptions, Report, from_json, model::Model,
};

use crate::Formats;

#[derive(Default)]
pub(super) struct Snapshot {
    pub text: String,
    /// Each term that the sample has, with the names on its path.
    pub exercised: HashSet<(&'static str, String)>,
    /// The lines of `text` whose impact termwise inferred, because no table row states it.
    inferred_lines: HashSet<String>,
}

impl Snapshot {
    /// Converts a sample to terms, and those back to its format.
    pub fn of<M: Model>(
        formats: Formats<M>,
        format: &Format<M>,
        sample: &[u8],
    ) -> Result<Self, Refusal> {
        let mut options = Options::to("terms").from(format.name()).deny([]);
        options.keeps_sources = true;
        let read = gate::convert(formats, sample, &options)?;
        let (terms, report) = (String::from_utf8_lossy(&read.bytes), &read.assessment.report);
        let mut snapshot = Self::default();
        from_json::<M>(&terms, ReadOptions::default())?.0.walk(&mut |spot, _| {
            let source = report.source_of(&spot.pointer()).unwrap_or_default();
            snapshot.exercised.insert((spot.id.term.id, names(&source).join(".")));
        });
        let back =
            gate::convert(formats, &read.bytes, &Options::to(format.name()).from("terms").deny([]));
        let way_back = match back {
            Ok(back) => {
                let (document, report) =
                    (String::from_utf8_lossy(&back.bytes), back.assessment.report);
                let text =
                    format!("{document}\n# Report of the way back\n\n{}", snapshot.lines(&report));
                // An envelope may have a new token, or the time, in each run.
                let envelope =
                    report.entries().iter().filter(|entry| entry.kind == EntryKind::Filled);
                envelope.fold(text, |text, entry| {
                    text.replace(&entry.value.to_string(), "\"(envelope)\"")
                })
            }
            Err(refusal) => format!("{refusal}\n"),
        };
        let report = snapshot.lines(report);
        snapshot.text =
            format!("# Terms\n\n{terms}\n# Report\n\n{report}\n# Way back\n\n{way_back}");
        Ok(snapshot)
    }

    pub fn refused(refusal: &Refusal) -> Self {
        Self { text: format!("# Refused\n\n{refusal}\n"), ..Self::default() }
    }

    fn lines(&mut self, report: &Report) -> String {
        let line = |Entry { kind, impact, basis, term, path, value, reason, .. }: &Entry| {
            let place: Vec<_> = term.iter().copied().chain(path.as_deref()).collect();
            let line = format!("{kind} ({impact}) {} = {value}: {reason}", place.join(" "));
            if *basis != Basis::Row {
                self.inferred_lines.insert(line.clone());
            }
            line + "\n"
        };
        report.entries().iter().map(line).collect()
    }

    /// Whether this snapshot matches one that the first release stored. Inferred impacts are
    /// ignored, because that release may have inferred others from the same table.
    pub fn matches(&self, stored: &str) -> bool {
        let is_same = |(new, old): (&str, &str)| {
            new == old
                || (self.inferred_lines.contains(new) && without_impact(new) == without_impact(old))
        };
        let (new, old) = (self.text.split('\n'), stored.split('\n'));
        new.clone().count() == old.clone().count() && new.zip(old).all(is_same)
    }
}

/// A line of a report, such as `lost (detail) /batch = 7: why`, without its `(detail)`.
fn without_impact(line: &str) -> Option<(&str, &str)> {
    let (kind, rest) = line.split_once(" (")?;
    let (impact, rest) = rest.split_once(") ")?;
    let classes = [Impact::None, Impact::Detail, Impact::Material];
    classes.iter().any(|class| class.to_string() == impact).then_some((kind, rest))
}
