//! `termwise convert`.

use std::path::{Path, PathBuf};

use serde::Serialize;
use termwise_rules::Severity;
use termwise_runtime::{Entry, EntryKind, Format, Impact, Report, model::Model};

use crate::{
    Formats, accept,
    arguments::{self, Convert, Deny},
    batch::{self, Done},
    failure::Failure,
    input::{self, Input},
    output::{self, Claims},
    pipeline::{Converted, Pipeline},
    summary::{self, Tally},
    terminal::Line,
};

/// An input, and the file for its result (`None` is standard output), or why it can have none.
type Job<'a> = (&'a Input, Result<Option<PathBuf>, String>);

/// From this many bytes on, a file is read again if need be, rather than kept in memory.
const LONG: usize = 1 << 20;

/// What is kept of one file, whether or not it was written.
#[derive(Default)]
struct Kept {
    report: Option<Report>,
    tally: Tally,
}

pub fn run<M: Model>(arguments: &Convert, formats: Formats<M>) -> Result<u8, Failure> {
    let to = arguments::format(formats, &arguments.to)?;
    to.check_fills(&arguments.fill)?;
    accept::check::<M>(&arguments.accept)?;
    let inputs = input::list(&arguments.reading.files, arguments.out_dir.as_deref())?;
    let jobs = jobs(arguments, to, &inputs)?;
    // The last run's report must not pass for this one's, however this one ends.
    if let Some(path) = arguments.report.as_ref().filter(|path| path.is_file()) {
        output::discard(path)?;
    }
    let work = |(input, target): &Job<'_>| {
        let (mut lines, mut kept) = (Vec::new(), Kept::default());
        let file = if inputs.len() > 1 { format!("{}: ", input.name()) } else { String::new() };
        let mut attempt = || {
            let target = target.clone().map_err(Failure::Refused)?;
            let (text, from) = input.read(&arguments.reading, formats)?;
            let copy = (text.len() < LONG || !input.path.as_deref().is_some_and(Path::is_file))
                .then(|| text.clone());
            let again =
                || copy.clone().map_or_else(|| Ok(input.read(&arguments.reading, formats)?.0), Ok);
            let converted = Pipeline { arguments, from, to, again: &again }.run(text)?;
            lines = messages::<M>(arguments, &converted, &file);
            let verdict = gate::<M>(arguments, &converted);
            kept = Kept {
                tally: summary::tally::<M>(&converted.report),
                report: arguments.report.is_some().then_some(converted.report),
            };
            verdict.and_then(|()| deliver(arguments, target.as_deref(), &converted.bytes))
        };
        let failure = attempt().err();
        lines.extend(failure.iter().flat_map(|failure| failure.lines::<M>(Some(&input.name()))));
        Done { lines, exit_code: failure.map_or(0, |failure| failure.exit_code()), result: kept }
    };
    let (kept, exit_code) = batch::run(&jobs, "converted", work, |kept| {
        summary::by_term(kept.iter().map(|own| &own.tally))
    });
    let reports: Vec<_> = kept.into_iter().map(|own| own.report).collect();
    if let Some(path) = arguments.report.as_deref().filter(|_| reports.iter().any(Option::is_some))
    {
        write_reports(path, &inputs, &reports, arguments.out_dir.is_some())?;
    }
    Ok(exit_code)
}

fn jobs<'a, M: Model>(
    arguments: &Convert,
    to: &Format<M>,
    inputs: &'a [Input],
) -> Result<Vec<Job<'a>>, Failure> {
    let mut claims = Claims::new(inputs);
    let output = arguments.output.clone().filter(|path| path != Path::new("-"));
    for (path, purpose) in [(&output, "the output"), (&arguments.report, "the report")] {
        path.as_ref()
            .map_or(Ok(()), |path| claims.claim(path, purpose.to_owned()))
            .map_err(Failure::Usage)?;
    }
    if let Some(folder) = arguments
        .report
        .as_deref()
        .and_then(Path::parent)
        .filter(|folder| !folder.as_os_str().is_empty() && !folder.is_dir())
        && arguments.out_dir.as_deref() != Some(folder)
    {
        return Err(Failure::Refused(format!(
            "cannot write the report: there is no folder {}",
            folder.display()
        )));
    }
    let Some(folder) = &arguments.out_dir else {
        return match inputs {
            [only] if !arguments.reading.files.iter().any(|path| path.is_dir()) => {
                Ok(vec![(only, Ok(output))])
            }
            _ => Err(Failure::Usage("several files, or a folder, need --out-dir".to_owned())),
        };
    };
    if inputs.iter().any(|input| input.path.is_none()) {
        return Err(Failure::Usage(
            "standard input has no name to use in --out-dir; use -o".to_owned(),
        ));
    }
    std::fs::create_dir_all(folder).map_err(|error| Failure::Write(folder.clone(), error))?;
    let job = |input: &'a Input| {
        let target = folder.join(&input.relative).with_extension(to.extension());
        (
            input,
            claims.claim(&target, format!("the output of {}", input.name())).map(|()| Some(target)),
        )
    };
    Ok(inputs.iter().map(job).collect())
}

/// Whether `--deny kind` is given, and holds an entry against the document.
fn is_denied<M: Model>(arguments: &Convert, kind: Deny, entry: &Entry) -> bool {
    let is_of_kind = match kind {
        Deny::Material => entry.kind == EntryKind::Lost && entry.impact == Impact::Material,
        Deny::Lost => entry.kind == EntryKind::Lost,
        Deny::Assumed => entry.kind == EntryKind::Assumed,
        Deny::Invalid => false,
    };
    is_of_kind && arguments.deny.contains(&kind) && !accept::covers::<M>(&arguments.accept, entry)
}

fn messages<M: Model>(arguments: &Convert, converted: &Converted, file: &str) -> Vec<Line> {
    let is_listed = |entry: &Entry| {
        arguments.verbose
            || arguments.deny.iter().any(|kind| is_denied::<M>(arguments, *kind, entry))
    };
    let (place, is_fatal) =
        (format!("{file}the result breaks "), arguments.deny.contains(&Deny::Invalid));
    let findings = summary::grouped(converted.findings.iter(), |finding| &finding.rule);
    let findings = findings
        .iter()
        .map(|(finding, count)| summary::finding::<M>(finding, *count, &place, is_fatal));
    let is_chosen = arguments.profile.is_some_and(|profile| profile.rules().is_none());
    let chosen = is_chosen.then(|| summary::profile(converted.profile, file));
    chosen
        .into_iter()
        .chain(summary::report::<M>(&converted.report, file, &is_listed))
        .chain(findings)
        .collect()
}

/// Refuses what `--deny` forbids.
fn gate<M: Model>(arguments: &Convert, converted: &Converted) -> Result<(), Failure> {
    let Converted { report, findings, newly_broken, .. } = converted;
    let mut denied = Vec::new();
    for (kind, what) in [
        (Deny::Material, "material loss(es)"),
        (Deny::Lost, "lost value(s)"),
        (Deny::Assumed, "assumed value(s)"),
    ] {
        let count =
            report.entries().iter().filter(|entry| is_denied::<M>(arguments, kind, entry)).count();
        denied.extend((count > 0).then(|| format!("{count} {what}")));
    }
    // A rule that no loss explains is broken by a guess, and nobody has accepted that.
    if arguments.deny.contains(&Deny::Material)
        && !newly_broken.is_empty()
        && report.material_losses().next().is_none()
    {
        denied.push(format!(
            "read back, it breaks {}, which its source meets",
            newly_broken.join(", ")
        ));
    }
    let errors = summary::grouped(
        findings.iter().filter(|finding| finding.severity == Severity::Error),
        |finding| &finding.rule,
    )
    .len();
    denied.extend(
        (errors > 0 && arguments.deny.contains(&Deny::Invalid))
            .then(|| format!("{errors} broken rule(s)")),
    );
    if denied.is_empty() {
        Ok(())
    } else {
        Err(Failure::Refused(format!("refused by --deny: {}", denied.join(", "))))
    }
}

fn deliver(arguments: &Convert, target: Option<&Path>, bytes: &[u8]) -> Result<(), Failure> {
    let Some(target) = target else { return output::to_stdout(bytes) };
    if let Some(folder) = target.parent().filter(|_| arguments.out_dir.is_some()) {
        std::fs::create_dir_all(folder)
            .map_err(|error| Failure::Write(target.to_owned(), error))?;
    }
    output::to_file(target, |out| out.write_all(bytes))
}

fn write_reports(
    path: &Path,
    inputs: &[Input],
    reports: &[Option<Report>],
    names_files: bool,
) -> Result<(), Failure> {
    #[derive(Serialize)]
    struct Row<'a> {
        #[serde(skip_serializing_if = "Option::is_none")]
        file: Option<&'a str>,
        #[serde(flatten)]
        entry: &'a Entry,
    }

    #[derive(Serialize)]
    struct Rows<'a> {
        entries: Vec<Row<'a>>,
    }

    let names: Vec<_> = inputs.iter().map(Input::name).collect();
    let each = names.iter().zip(reports).flat_map(|(name, report)| {
        report
            .iter()
            .flat_map(Report::entries)
            .map(move |entry| Row { file: names_files.then_some(name), entry })
    });
    let rows = Rows { entries: each.collect() };
    output::to_file(path, |out| {
        serde_json::to_writer_pretty(&mut *out, &rows)?;
        out.write_all(b"\n")
    })
}
