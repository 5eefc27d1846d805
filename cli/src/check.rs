//! `termwise check`.

use serde::Serialize;
use termwise_generated::{Json, Report};
use termwise_rules::{Finding, Severity};

use crate::{
    arguments::{self, Check},
    batch::{self, Done},
    failure::Failure,
    input::{self, Input},
    output, summary,
    terminal::{self, Line, Tone},
};

/// What `--json` prints for a file.
#[derive(Serialize)]
struct Verdict {
    file: String,
    format: Option<&'static str>,
    valid: bool,
    findings: Vec<Placed>,
    /// What reading passed over.
    report: Report,
}

/// A finding or a problem, with its place in the user's document.
#[derive(Default, Serialize)]
struct Placed {
    rule: Option<String>,
    severity: &'static str,
    term: Option<&'static str>,
    value: Option<Json>,
    path: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    message: String,
}

pub fn run(arguments: &Check) -> Result<u8, Failure> {
    let inputs = input::list(&arguments.reading.files, None)?;
    let (verdicts, exit_code) = batch::run(&inputs, "valid", |input| {
        let mut verdict = Verdict {
            file: input.name(),
            format: None,
            valid: false,
            findings: Vec::new(),
            report: Report::default(),
        };
        let mut lines = check(arguments, input, &mut verdict).unwrap_or_else(|failure| {
            verdict.findings = refusal(&failure);
            failure.lines(Some(&verdict.file))
        });
        verdict.valid = verdict.findings.iter().all(|finding| finding.severity != "error");
        if let Some(format) = verdict.format.filter(|_| verdict.valid) {
            lines.push(Line::new(Tone::Note, "valid", format!("{} ({format})", verdict.file)));
        }
        let json = arguments.json.then(|| serde_json::to_string(&verdict).map(|line| line + "\n"));
        Done {
            lines: if arguments.json { Vec::new() } else { lines },
            exit_code: u8::from(!verdict.valid),
            result: json,
        }
    });
    let json: Result<String, _> = verdicts.into_iter().flatten().collect();
    output::to_stdout(
        json.map_err(|error| Failure::Write("standard output".into(), error.into()))?.as_bytes(),
    )?;
    Ok(exit_code)
}

fn check(arguments: &Check, input: &Input, verdict: &mut Verdict) -> Result<Vec<Line>, Failure> {
    let (text, format) = input.read(&arguments.reading)?;
    verdict.format = Some(format.name());
    let (file, options) = (format!("{}: ", verdict.file), arguments.reading.options());
    verdict.report = format.check_schema(&text, options)?;
    let mut lines = summary::report(&verdict.report, &file);
    if arguments.schema_only {
        return Ok(lines);
    }
    let profile = match arguments.profile {
        arguments::Profile::En16931 => termwise_rules::Profile::En16931,
        arguments::Profile::Peppol => termwise_rules::Profile::Peppol,
    };
    let (invoice, read) = format.read(&text, options)?;
    let findings = termwise_rules::check_in(format, invoice, profile);
    let paths: Vec<_> =
        findings.iter().map(|finding| read.source_of(&finding.path).unwrap_or_default()).collect();
    let positions = format.positions(&text, &paths.iter().map(String::as_str).collect::<Vec<_>>());
    verdict.findings = findings
        .iter()
        .zip(paths)
        .zip(positions)
        .map(|((finding, path), position)| placed(finding, path, position))
        .collect();
    for ((finding, placed), count) in
        summary::grouped(findings.iter().zip(&verdict.findings), |(finding, _)| &finding.rule)
    {
        let path = placed
            .path
            .as_deref()
            .filter(|path| !path.is_empty())
            .map_or(String::new(), |path| format!("{}: ", terminal::path(path)));
        let place = format!("{file}line {}: {path}", placed.line.unwrap_or(1));
        lines.push(summary::finding(finding, count, &place, true));
    }
    Ok(lines)
}

fn placed(finding: &Finding, path: String, (line, column): (usize, usize)) -> Placed {
    Placed {
        rule: Some(finding.rule.clone()),
        severity: if finding.severity == Severity::Error { "error" } else { "warning" },
        term: finding.term,
        value: finding.value.clone(),
        path: Some(path),
        line: Some(line),
        column: Some(column),
        message: finding.message.clone(),
    }
}

fn refusal(failure: &Failure) -> Vec<Placed> {
    let error = |message| Placed { severity: "error", message, ..Placed::default() };
    let Failure::Document(document) = failure else { return vec![error(failure.to_string())] };
    let each = document.problems().iter().map(|problem| {
        let (line, column) = problem.position.unzip();
        Placed {
            term: problem.term,
            path: problem.path.clone(),
            line,
            column,
            ..error(problem.cause.clone())
        }
    });
    each.collect()
}
