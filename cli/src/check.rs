//! Runs `termwise check`: validates each input against its schema and the business rules, and
//! prints the findings as text or JSON.

use serde::Serialize;
use termwise_rules::{
    Located, Severity,
    gate::{self, Opened},
};
use termwise_runtime::{Json, Report, mapping::parse_terms, model::Model};

use crate::{
    Formats,
    arguments::Check,
    batch::{self, Done},
    failure::Failure,
    fill_from, hints,
    input::{self, Input},
    output, summary,
    terminal::{self, Line, Tone},
};

/// What `--json` prints for a file.
#[derive(Serialize)]
struct Verdict {
    file: String,
    format: Option<&'static str>,
    /// The profile that the file was checked against, or `None` if only the schema was checked.
    profile: Option<&'static str>,
    /// The specification that BT-24 names, if its own rules were not applied.
    #[serde(skip_serializing_if = "Option::is_none")]
    unchecked_specification: Option<String>,
    valid: bool,
    findings: Vec<LocatedFinding>,
    /// The values that were skipped while the file was parsed.
    report: Report,
}

/// A finding or a problem, with its place in the user's document.
#[derive(Default, Serialize)]
struct LocatedFinding {
    rule: Option<String>,
    severity: &'static str,
    term: Option<&'static str>,
    value: Option<Json>,
    path: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    message: String,
}

pub fn run<M: Model>(arguments: &Check, formats: Formats<M>) -> Result<u8, Failure> {
    let mut supplies = Vec::new();
    for path in &arguments.fill_from {
        supplies.push(fill_from::read(formats, path)?);
    }
    let inputs = input::list(&arguments.reading.files, None)?;
    let (verdicts, exit_code) = batch::run(
        &inputs,
        "valid",
        |input| {
            let mut verdict = Verdict {
                file: input.name(),
                format: None,
                profile: None,
                unchecked_specification: None,
                valid: false,
                findings: Vec::new(),
                report: Report::default(),
            };
            let mut lines = check(arguments, formats, &supplies, input, &mut verdict)
                .unwrap_or_else(|failure| {
                    verdict.findings = refusal(&failure);
                    failure.lines::<M>(Some(&verdict.file))
                });
            verdict.valid = verdict.findings.iter().all(|finding| finding.severity != "error");
            if let Some(format) = verdict.format.filter(|_| verdict.valid) {
                lines.push(Line::new(Tone::Note, "valid", format!("{} ({format})", verdict.file)));
            }
            let json =
                arguments.json.then(|| serde_json::to_string(&verdict).map(|line| line + "\n"));
            Done {
                lines: if arguments.json { Vec::new() } else { lines },
                exit_code: u8::from(!verdict.valid),
                result: json,
            }
        },
        |_| Vec::new(),
    );
    let json: Result<String, _> = verdicts.into_iter().flatten().collect();
    output::to_stdout(
        json.map_err(|error| Failure::Write("standard output".into(), error.into()))?.as_bytes(),
    )?;
    Ok(exit_code)
}

/// `supplies` are the texts of the files of `--fill-from`.
fn check<M: Model>(
    arguments: &Check,
    formats: Formats<M>,
    supplies: &[String],
    input: &Input,
    verdict: &mut Verdict,
) -> Result<Vec<Line>, Failure> {
    let (bytes, reading) = (input.bytes(arguments.reading.max_size)?, arguments.reading.for_gate());
    let Opened { text, format, warnings } = gate::open(formats, &bytes, &reading)?;
    verdict.format = Some(format.name());
    let (file, options) = (format!("{}: ", verdict.file), reading.options);
    let mut lines = summary::warnings(&warnings, &file);
    if arguments.schema_only {
        verdict.report = format.check_schema(&text, options)?;
        lines.extend(summary::skipped::<M>(&verdict.report, &file));
        return Ok(lines);
    }
    let supplies = supplies.iter().map(|terms| parse_terms::<M>(terms));
    let supplies = supplies.collect::<Result<Vec<_>, _>>()?;
    let (checked, not_filled) =
        gate::check_filled(format, &text, options, arguments.profile.rules(), &supplies)?;
    lines.extend(summary::warnings(&not_filled, &file));
    lines.extend(summary::skipped::<M>(&checked.skipped, &file));
    if arguments.profile.rules().is_none() {
        lines.push(summary::profile(checked.profile, &file));
    }
    if let Some(specification) = &checked.unchecked_specification {
        lines.push(summary::unchecked(specification, checked.profile, &file));
    }
    verdict.unchecked_specification = checked.unchecked_specification;
    for group in gate::grouped(checked.findings.iter(), |located| &located.finding.rule) {
        let (located, count) = (group[0], group.len());
        let path = if located.source.is_empty() {
            String::new()
        } else {
            format!("{}: ", terminal::path(&located.source))
        };
        let (line, column) = located.position;
        let shown = summary::finding::<M>(
            &located.finding,
            count,
            &format!("{file}line {line}: {path}"),
            true,
        );
        lines.push(shown.with_end(&format!(" (column {column})")));
    }
    // Nothing can be filled into UBL or CII for a check, and their amounts are never derived.
    if format.extension() != "xml" {
        let findings = checked.findings.iter().map(|located| &located.finding);
        lines.extend(hints::for_findings(findings, format, &file));
    }
    verdict.findings = checked.findings.into_iter().map(located_finding).collect();
    (verdict.profile, verdict.report) = (Some(checked.profile.name()), checked.skipped);
    Ok(lines)
}

fn located_finding(
    Located { finding, source: path, position: (line, column), .. }: Located,
) -> LocatedFinding {
    LocatedFinding {
        rule: Some(finding.rule),
        severity: if finding.severity == Severity::Error { "error" } else { "warning" },
        term: finding.term,
        value: finding.value,
        path: Some(path),
        line: Some(line),
        column: Some(column),
        message: finding.message,
    }
}

fn refusal(failure: &Failure) -> Vec<LocatedFinding> {
    let error =
        |message| LocatedFinding { severity: "error", message, ..LocatedFinding::default() };
    let Failure::Document(document) = failure else { return vec![error(failure.to_string())] };
    let each = document.problems().iter().map(|problem| {
        let (line, column) = problem.position.unzip();
        LocatedFinding {
            term: problem.term,
            path: problem.path.clone(),
            line,
            column,
            ..error(problem.cause.clone())
        }
    });
    each.collect()
}
