//! `termwise convert`.

use std::path::{Path, PathBuf};

use serde::Serialize;
use termwise_generated::{Entry, EntryKind, ReadOptions, Report};
use termwise_rules::{Profile, Severity};

use crate::{
    arguments::{Convert, Deny, Format},
    batch::{self, Done},
    failure::Failure,
    input::{self, Input},
    output::{self, Claims},
    summary,
    terminal::Line,
};

/// An input, and the file for its result (`None` is standard output), or why it can have none.
type Job<'a> = (&'a Input, Result<Option<PathBuf>, String>);

pub fn run(arguments: &Convert) -> Result<u8, Failure> {
    arguments.to.check_fills(&arguments.fill)?;
    let inputs = input::list(&arguments.reading.files, arguments.out_dir.as_deref())?;
    let jobs = jobs(arguments, &inputs)?;
    let (reports, exit_code) = batch::run(&jobs, "converted", |(input, target)| {
        let (mut lines, mut report) = (Vec::new(), None);
        let file = if inputs.len() > 1 { format!("{}: ", input.name()) } else { String::new() };
        let target = target.clone().map_err(Failure::Refused);
        let failure = target
            .and_then(|target| {
                convert(arguments, input, target.as_deref(), &file, &mut lines, &mut report)
            })
            .err();
        lines.extend(failure.iter().flat_map(|failure| failure.lines(Some(&input.name()))));
        Done { lines, exit_code: failure.map_or(0, |failure| failure.exit_code()), result: report }
    });
    if let Some(path) = arguments.report.as_deref().filter(|_| reports.iter().any(Option::is_some))
    {
        write_reports(path, &inputs, &reports, arguments.out_dir.is_some())?;
    }
    Ok(exit_code)
}

fn jobs<'a>(arguments: &Convert, inputs: &'a [Input]) -> Result<Vec<Job<'a>>, Failure> {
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
        let target = folder.join(&input.relative).with_extension(arguments.to.extension());
        (
            input,
            claims.claim(&target, format!("the output of {}", input.name())).map(|()| Some(target)),
        )
    };
    Ok(inputs.iter().map(job).collect())
}

fn convert(
    arguments: &Convert,
    input: &Input,
    target: Option<&Path>,
    file: &str,
    lines: &mut Vec<Line>,
    kept: &mut Option<Report>,
) -> Result<(), Failure> {
    // Each form of the invoice is dropped as soon as the next one exists.
    let (from, (invoice, read)) = {
        let (text, format) = input.read(&arguments.reading)?;
        (format, format.read(&text, arguments.reading.options())?)
    };
    let (document, written) = arguments.to.write(invoice, &arguments.fill)?;
    let mut report = read.then(written);
    report.forget_sources();
    lines.extend(summary::report(&report, file));
    let count = |kind| report.entries().iter().filter(|entry| entry.kind == kind).count();
    let mut denied = vec![
        (Deny::Lost, count(EntryKind::Lost), "lost value(s)"),
        (Deny::Assumed, count(EntryKind::Assumed), "assumed value(s)"),
    ];
    *kept = arguments.report.is_some().then_some(report);
    let bytes = document.to_indented()?;
    drop(document);
    denied.push((Deny::Invalid, judge(arguments, from, &bytes, file, lines)?, "broken rule(s)"));
    let denied =
        denied.iter().filter(|(kind, count, _)| *count > 0 && arguments.deny.contains(kind));
    let denied: Vec<_> = denied.map(|(_, count, what)| format!("{count} {what}")).collect();
    if !denied.is_empty() {
        return Err(Failure::Refused(format!("refused by --deny: {}", denied.join(", "))));
    }
    let Some(target) = target else { return output::to_stdout(&bytes) };
    if let Some(folder) = target.parent().filter(|_| arguments.out_dir.is_some()) {
        std::fs::create_dir_all(folder)
            .map_err(|error| Failure::Write(target.to_owned(), error))?;
    }
    output::to_file(target, |out| out.write_all(&bytes))
}

/// Reads the result back as its recipient would, and counts the rules that it breaks.
fn judge(
    arguments: &Convert,
    from: Format,
    result: &[u8],
    file: &str,
    lines: &mut Vec<Line>,
) -> Result<usize, Failure> {
    let (invoice, _) =
        arguments.to.read(&String::from_utf8_lossy(result), ReadOptions::default())?;
    // The `terms` form only shows its source, and has a place for no more than that has.
    let format = if arguments.to.name() == "terms" { from } else { arguments.to };
    let findings = termwise_rules::check_in(format, invoice, Profile::En16931);
    let (place, is_fatal) =
        (format!("{file}the result breaks "), arguments.deny.contains(&Deny::Invalid));
    let groups = summary::grouped(findings.iter(), |finding| &finding.rule);
    lines.extend(
        groups.iter().map(|(finding, count)| summary::finding(finding, *count, &place, is_fatal)),
    );
    Ok(groups.iter().filter(|(finding, _)| finding.severity == Severity::Error).count())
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
