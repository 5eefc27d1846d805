//! Describes why a command or one of its files failed, with the message and the exit code.

use std::{io, path::PathBuf};

use termwise_rules::gate::{OptionsError, Refusal};
use termwise_runtime::{Error, Problem, ProblemKind, model::Model};

use crate::terminal::{Line, Tone};

/// The most problems that are printed for a document. The rest are only counted.
const SHOWN: usize = 60;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Usage(String),
    #[error("cannot read it: {0}")]
    Read(io::Error),
    #[error("cannot write {path}: {cause}", path = .0.display(), cause = .1)]
    Write(PathBuf, io::Error),
    #[error("{0}")]
    Refused(String),
    #[error("{0}")]
    Document(#[from] Error),
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Document(error) | Refusal::Options(OptionsError::BadFill(error)) => {
                Self::Document(error)
            }
            Refusal::Options(error) => Self::Usage(error.to_string()),
            Refusal::Denied(denied) => {
                Self::Refused(format!("refused by --deny: {}", denied.summary))
            }
            other => Self::Refused(other.to_string()),
        }
    }
}

impl Failure {
    pub fn exit_code(&self) -> u8 {
        match self {
            Self::Usage(_) => 2,
            Self::Document(error)
                if error.problems().iter().any(|problem| problem.kind == ProblemKind::BadFill) =>
            {
                2
            }
            _ => 1,
        }
    }

    pub fn lines<M: Model>(&self, file: Option<&str>) -> Vec<Line> {
        let line = |text: String| {
            Line::new(
                Tone::Error,
                "error",
                file.map_or(text.clone(), |file| format!("{file}: {text}")),
            )
        };
        let Self::Document(error) = self else { return vec![line(self.to_string())] };
        let more = error.problems().len().saturating_sub(SHOWN);
        let shown = error.problems().iter().take(SHOWN).map(|problem| match problem.kind {
            // The path points into the term model and only repeats the term, so it is left out.
            ProblemKind::Missing => problem.cause.clone() + &fill_hint::<M>(problem),
            _ => problem.to_string() + &fill_hint::<M>(problem),
        });
        shown.chain((more > 0).then(|| format!("and {more} more"))).map(line).collect()
    }
}

/// How to supply what is missing: as the gate advises, or with `--fill` if that can.
fn fill_hint<M: Model>(problem: &Problem) -> String {
    if let Some(advice) = &problem.advice {
        return format!("; {advice}");
    }
    let Some(key) = &problem.fill else { return String::new() };
    let form = match M::term(key) {
        Some(term) if term.is_number() => "NUMBER",
        Some(term) if term.data_type == "date" => "YYYY-MM-DD",
        Some(term) if term.data_type == "code" => "CODE",
        None if problem.term.is_none() => "VALUE",
        _ => "TEXT",
    };
    format!("; supply it with --fill {key}={form}")
}
