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
    /// The reasons of the entries and problems in `text`, with which their lines end.
    reasons: HashSet<String>,
}

impl Snapshot {
    /// Converts a sample to terms, and those back to its format. `supply` has terms to fill from.
    pub fn of<M: Model>(
        formats: Formats<M>,
        format: &Format<M>,
        sample: &[u8],
        supply: Option<&str>,
    ) -> Result<Self, Refusal> {
        let options = Options::to("terms").from(format.name()).deny([]);
        let mut options = supply.into_iter().fold(options, Options::fill_from);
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
            Err(refusal) => snapshot.refusal(&refusal),
        };
        let report = snapshot.lines(report);
        snapshot.text =
            format!("# Terms\n\n{terms}\n# Report\n\n{report}\n# Way back\n\n{way_back}");
        Ok(snapshot)
    }

    pub fn refused(refusal: &Refusal) -> Self {
        let mut snapshot = Self::default();
        snapshot.text = format!("# Refused\n\n{}", snapshot.refusal(refusal));
        snapshot
    }

    fn refusal(&mut self, refusal: &Refusal) -> String {
        if let Refusal::Document(error) = refusal {
            self.reasons.extend(error.problems().iter().map(|problem| problem.cause.clone()));
        }
        format!("{refusal}\n")
    }

    fn lines(&mut self, report: &Report) -> String {
        let line = |Entry { kind, impact, basis, term, path, value, reason, .. }: &Entry| {
            let place: Vec<_> = term.iter().copied().chain(path.as_deref()).collect();
            let line = format!("{kind} ({impact}) {} = {value}: {reason}", place.join(" "));
            if *basis != Basis::Row {
                self.inferred_lines.insert(line.clone());
            }
            self.reasons.insert(reason.to_string());
            line + "\n"
        };
        report.entries().iter().map(line).collect()
    }

    /// Whether this snapshot matches a stored one. The wording of a reason does not count. Nor do
    /// inferred impacts in a file of the first release, which may have inferred others from the
    /// same table.
    pub fn matches(&self, stored: &str, is_of_first_release: bool) -> bool {
        let is_same = |(new, old): (&str, &str)| {
            if new == old {
                return true;
            }
            let Some(start) = self.before_reason(new) else { return false };
            if is_of_first_release && self.inferred_lines.contains(new) {
                let both = without_impact(start).zip(without_impact(old));
                return both.is_some_and(|(new, old)| new.0 == old.0 && old.1.starts_with(new.1));
            }
            old.starts_with(start)
        };
        let (new, old) = (self.text.trim_end().split('\n'), stored.trim_end().split('\n'));
        new.clone().count() == old.clone().count() && new.zip(old).all(is_same)
    }

    /// The start of a line that ends with a reason, such as `lost (detail) /batch = 7: `.
    fn before_reason<'a>(&self, line: &'a str) -> Option<&'a str> {
        let starts = self.reasons.iter().filter_map(|reason| line.strip_suffix(reason.as_str()));
        starts.filter(|start| start.ends_with(": ")).min_by_key(|start| start.len())
    }
}

/// A line of a report, such as `lost (detail) /batch = 7: why`, without its `(detail)`.
fn without_impact(line: &str) -> Option<(&str, &str)> {
    let (kind, rest) = line.split_once(" (")?;
    let (impact, rest) = rest.split_once(") ")?;
    let classes = [Impact::None, Impact::Detail, Impact::Material];
    classes.iter().any(|class| class.to_string() == impact).then_some((kind, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_wording_of_a_reason_may_differ() {
        let line = "lost (detail) /batch = 7: new: words";
        let snapshot = Snapshot {
            text: format!("  \"BT-1\": 1\n{line}\n"),
            inferred_lines: HashSet::from([line.to_owned()]),
            reasons: HashSet::from(["new: words".to_owned()]),
            ..Snapshot::default()
        };
        for (stored, now, in_first_release) in [
            ("  \"BT-1\": 1\nlost (detail) /batch = 7: old words", true, true),
            ("  \"BT-1\": 1\nlost (none) /batch = 7: old words", false, true),
            ("  \"BT-1\": 1\nlost (detail) /batch = 70: old words", false, false),
            ("  \"BT-1\": 1\nassumed (detail) /batch = 7: old words", false, false),
            ("  \"BT-1\": 2\nlost (detail) /batch = 7: new: words", false, false),
            ("  \"BT-1\": 1", false, false),
        ] {
            let verdicts = (snapshot.matches(stored, false), snapshot.matches(stored, true));
            assert_eq!(verdicts, (now, in_first_release), "{stored}");
        }
    }
}
