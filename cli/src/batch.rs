//! Processes many files in parallel, shows a progress bar on a terminal, and prints a summary.

use indicatif::{ProgressBar, ProgressFinish};
use rayon::prelude::*;

use crate::{
    input::Input,
    summary,
    terminal::{self, Line, Tone},
};

/// The work on one input: the input alone, or paired with where its output goes.
pub trait Job: Sync {
    fn input(&self) -> &Input;
}

impl Job for Input {
    fn input(&self) -> &Input {
        self
    }
}

impl<T: Sync> Job for (&Input, T) {
    fn input(&self) -> &Input {
        self.0
    }
}

/// The outcome of processing one file.
pub struct Done<T> {
    pub lines: Vec<Line>,
    pub exit_code: u8,
    pub result: T,
}

/// Runs `work` on each job, and returns the results in order with the worst exit code.
/// `verb` says what happened to the files that did not fail.
pub fn run<J: Job, T: Send>(
    jobs: &[J],
    verb: &str,
    work: impl Fn(&J) -> Done<T> + Sync,
    sum_up: impl FnOnce(&[T]) -> Vec<Line>,
) -> (Vec<T>, u8) {
    let passed_over = summary::passed_over(jobs.iter().map(|job| job.input().other_files).sum());
    if let [only] = jobs {
        let done = work(only);
        terminal::print(&done.lines);
        terminal::print(passed_over.as_slice());
        return (vec![done.result], done.exit_code);
    }
    let bar = ProgressBar::new(jobs.len() as u64).with_finish(ProgressFinish::AndClear);
    let each = |job| {
        let done = work(job);
        bar.suspend(|| terminal::print(&done.lines));
        bar.inc(1);
        (done.result, done.exit_code)
    };
    let (results, codes): (Vec<_>, Vec<u8>) = jobs.par_iter().map(each).unzip();
    drop(bar);
    terminal::print(&sum_up(&results));
    terminal::print(passed_over.as_slice());
    let failed = codes.iter().filter(|code| **code != 0).count();
    let tone = if failed > 0 { Tone::Error } else { Tone::Note };
    terminal::print(&[Line::new(
        tone,
        "summary",
        format!("{} files: {} {verb}, {failed} failed", jobs.len(), jobs.len() - failed),
    )]);
    (results, codes.into_iter().max().unwrap_or(0))
}
