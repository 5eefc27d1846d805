//! Runs `termwise convert`: converts each input, and writes the documents and the report.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use serde::Serialize;
use termwise_rules::gate::{self, Assessment, Change, Options, Refusal};
use termwise_runtime::{Entry, EntryKind, Format, Impact, Report, model::Model};

use crate::{
    Formats,
    arguments::{self, Convert, Deny},
    batch::{self, Done},
    failure::Failure,
    fill_from, hints,
    input::{self, Input},
    output::{self, Claims},
    summary::{self, Tally},
    terminal::Line,
};

/// An input and its output file (`None` is standard output), or why that file cannot be used.
type Job<'a> = (&'a Input, Result<Option<PathBuf>, String>);

/// What the summary and `--report` need from one file, whether or not its output was written.
#[derive(Default)]
struct FileOutcome {
    report: Option<Report>,
    tally: Tally,
}

pub fn run<M: Model>(arguments: &Convert, formats: Formats<M>) -> Result<u8, Failure> {
    let to = arguments::format(formats, &arguments.to)?;
    let mut options = arguments.options();
    for path in &arguments.fill_from {
        options = options.fill_from(fill_from::read(formats, path)?);
    }
    options.check(formats).map_err(Refusal::from)?;
    let inputs = input::list(&arguments.reading.files, arguments.out_dir.as_deref())?;
    let jobs = jobs(arguments, to, &inputs)?;
    // Remove the previous report first, so that it cannot be mistaken for this run's if this one
    // fails.
    if let Some(path) = arguments.report.as_ref().filter(|path| path.is_file()) {
        output::discard(path)?;
    }
    let work = |(input, target): &Job<'_>| {
        let (mut lines, mut kept) = (Vec::new(), FileOutcome::default());
        let file = if inputs.len() > 1 { format!("{}: ", input.name()) } else { String::new() };
        let mut attempt = || {
            let target = target.clone().map_err(Failure::Refused)?;
            let outcome =
                gate::convert(formats, &input.bytes(arguments.reading.max_size)?, &options);
            let assessment = match &outcome {
                Ok(converted) => Some(&converted.assessment),
                Err(Refusal::Denied(denied)) => Some(&denied.assessment),
                Err(_) => None,
            };
            if let Some(assessment) = assessment {
                lines = messages::<M>(arguments, &options, assessment, &file);
                let source = arguments::format(formats, assessment.from)?;
                lines.extend(hints::for_findings(assessment.findings.iter(), source, &file));
                kept = FileOutcome {
                    tally: summary::tally::<M>(&assessment.report),
                    report: arguments.report.is_some().then(|| assessment.report.clone()),
                };
            }
            write_output(arguments, target.as_deref(), &outcome?.bytes)
        };
        let failure = attempt().err();
        lines.extend(failure.iter().flat_map(|failure| failure.lines::<M>(Some(&input.name()))));
        Done { lines, exit_code: failure.map_or(0, |failure| failure.exit_code()), result: kept }
    };
    let (kept, exit_code) = batch::run(&jobs, "converted", work, |kept| {
        summary::by_term(kept.iter().map(|file| &file.tally))
    });
    let reports: Vec<_> = kept.into_iter().map(|file| file.report).collect();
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
    for path in &arguments.fill_from {
        // A file that is claimed already is safe from being replaced.
        let _ = claims.claim(path, "a file of --fill-from".to_owned());
    }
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

/// The lines for standard error about one document.
fn messages<M: Model>(
    arguments: &Convert,
    options: &Options,
    assessment: &Assessment,
    file: &str,
) -> Vec<Line> {
    let mut lines = summary::warnings(&assessment.warnings, file);
    if arguments.profile.is_some_and(|profile| profile.rules().is_none()) {
        lines.push(summary::profile(assessment.profile, file));
    }
    if let Some(specification) = &assessment.unchecked_specification {
        lines.push(summary::unchecked(specification, assessment.profile, file));
    }
    let Assessment { report, findings, .. } = assessment;
    let is_fatal = arguments.deny.contains(&Deny::Invalid);
    let fatal = if is_fatal { findings.as_slice() } else { &[] };
    let is_denied = |entry: &Entry| options.denies::<M>(entry);
    let if_denied = |change: &Change| {
        let is_denied = change.entries.iter().any(|at| is_denied(&report.entries()[*at]));
        is_denied.then(|| summary::advice::<M>(change, report, fatal))
    };
    lines.extend(summary::report::<M>(report, file, arguments.verbose, &if_denied));
    // A rule that is broken because of a denied loss has been named in that loss's line.
    let denied_terms: HashSet<_> = report
        .entries()
        .iter()
        .filter(|entry| entry.kind == EntryKind::Lost && entry.impact != Impact::None)
        .filter(|entry| is_fatal && is_denied(entry))
        .filter_map(|entry| entry.term)
        .collect();
    let unnamed = findings
        .iter()
        .filter(|finding| finding.caused_by.is_none_or(|term| !denied_terms.contains(term)));
    let place = format!("{file}the result breaks ");
    for findings in gate::grouped(unnamed, |finding| &finding.rule) {
        lines.push(summary::finding::<M>(findings[0], findings.len(), &place, is_fatal));
    }
    lines
}

fn write_output(arguments: &Convert, target: Option<&Path>, bytes: &[u8]) -> Result<(), Failure> {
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
