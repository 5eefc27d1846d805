//! The report as Markdown that fits a pull request.

use std::fmt;

use super::{
    Diff,
    change::{Change, Places, code},
};
use crate::diagnostic::escaped;

/// The most bytes that the rows may take, so that the whole report stays under 20 KB.
const MOST_BYTES: usize = 18_000;

/// How many rows of a format stand open. The others are folded, but for severe ones.
const OPEN_ROWS: usize = 10;
const OPEN_SEVERE_ROWS: usize = 30;

const HEAD: &str = "\
| Field | Change | Terms | Rust consumers | Valid documents | Converted output | Places |
|---|---|---|---|---|---|---|";

/// How much a row says. The first of [`DETAILS`] with which all rows fit is used.
#[derive(Clone, Copy)]
struct Detail {
    /// The most bytes for a list of values.
    list_bytes: usize,
    examples: usize,
}

const DETAILS: [Detail; 3] = [
    Detail { list_bytes: 2500, examples: 3 },
    Detail { list_bytes: 400, examples: 1 },
    Detail { list_bytes: 100, examples: 0 },
];

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "## Schema and mapping changes\n\n{}", self.headline())?;
        self.remark_texts().iter().try_for_each(|text| writeln!(f, "\n{text}"))?;
        let size = |detail: &Detail| -> usize {
            let headings = self.sections.iter().map(|(name, _)| heading_size(name));
            self.changes().map(|change| self.row(change, *detail).len()).chain(headings).sum()
        };
        let detail = DETAILS.into_iter().find(|own| size(own) <= MOST_BYTES).unwrap_or(DETAILS[2]);
        let counts = self.rows_that_fit(detail);
        for ((name, changes), count) in self.sections.iter().zip(&counts).filter(|own| *own.1 > 0) {
            let severe = changes.iter().filter(|change| change.rank().0 < 3).count();
            let open = severe.clamp(OPEN_ROWS, OPEN_SEVERE_ROWS).min(*count);
            let rows =
                |all: &[Change]| String::from_iter(all.iter().map(|own| self.row(own, detail)));
            write!(f, "\n### {name}\n\n{HEAD}\n{}", rows(&changes[..open]))?;
            if open < *count {
                let summary = format!("<summary>{} more change(s)</summary>", count - open);
                let folded = rows(&changes[open..*count]);
                writeln!(f, "\n<details>{summary}\n\n{HEAD}\n{folded}\n</details>")?;
            }
        }
        match self.changes().count() - counts.iter().sum::<usize>() {
            0 => Ok(()),
            rest => {
                writeln!(f, "\n{rest} more change(s) do not fit here. `diff --json` lists all.")
            }
        }
    }
}

/// About how many bytes a format's heading and the heads of its two tables take.
fn heading_size(name: &str) -> usize {
    name.len() + 2 * HEAD.len() + 80
}

impl Diff {
    fn headline(&self) -> String {
        let count = self.changes().count();
        let breaking = self.changes().filter(|change| change.is_breaking()).count();
        let output = self.changes().filter(|change| change.verdicts.output.is_some()).count();
        let mut parts = vec![format!("{count} change(s)")];
        parts.extend((breaking > 0).then(|| format!("**{breaking} breaking**")));
        parts.extend((output > 0).then(|| format!("**{output} changing converted output**")));
        match (count, parts.len()) {
            (0, _) if !self.is_complete() => "The comparison is incomplete.".to_owned(),
            (0, _) if self.remarks.changed_by_generator > 0 => {
                "Only the generator has changed the code.".to_owned()
            }
            (0, _) => "No changes.".to_owned(),
            (_, 1) if self.is_complete() => format!("{count} change(s), all compatible."),
            _ => parts.join(", ") + ".",
        }
    }

    pub(super) fn remark_texts(&self) -> Vec<String> {
        let remarks = &self.remarks;
        let out_of_step = "The tables are not yet in step with the schemas: `regen` lists what is left to decide.";
        let generator = format!(
            "{} generated file(s) differ for a reason that is in no schema or table: the generator has \
             changed, or they were stale. The verdicts do not cover that, so read the generated diff.",
            remarks.changed_by_generator
        );
        let uncompared = format!(
            "**Cannot compare** {}: git ignores these files, or they lie outside the repository. They \
             are taken as unchanged, and every `--deny` fails. Commit them, or make them a submodule.",
            escaped(&list(&remarks.uncompared, 300))
        );
        let texts = [
            (!self.is_complete()).then_some(uncompared),
            remarks.is_out_of_step.then(|| out_of_step.to_owned()),
            (remarks.changed_by_generator > 0).then_some(generator),
            remarks.base.clone(),
        ];
        texts.into_iter().flatten().collect()
    }

    /// How many rows of each section are shown. Where not all fit, the least severe are left out.
    fn rows_that_fit(&self, detail: Detail) -> Vec<usize> {
        let sections = self.sections.iter().enumerate();
        let mut rows: Vec<_> =
            sections.flat_map(|(index, own)| own.1.iter().map(move |row| (index, row))).collect();
        rows.sort_by_key(|(_, change)| change.rank());
        let (mut counts, mut size) = (vec![0; self.sections.len()], 0);
        for (index, change) in rows {
            size += self.row(change, detail).len();
            size += if counts[index] == 0 { heading_size(&self.sections[index].0) } else { 0 };
            counts[index] += usize::from(size <= MOST_BYTES);
        }
        counts
    }

    fn row(&self, change: &Change, detail: Detail) -> String {
        let verdict =
            |why: &Option<String>| if why.is_some() { "**breaking**" } else { "compatible" };
        let output = if change.verdicts.output.is_some() { "**changes**" } else { "same" };
        let cells = [
            code(&change.subject),
            description(change, detail),
            self.terms(change),
            verdict(&change.verdicts.rust).to_owned(),
            verdict(&change.verdicts.documents).to_owned(),
            output.to_owned(),
            places(&change.places, detail),
        ];
        format!("| {} |\n", cells.map(|text| escaped(&text).replace('|', "\\|")).join(" | "))
    }

    fn terms(&self, change: &Change) -> String {
        const WITH_TITLES: usize = 3;
        const MOST: usize = 12;
        let count = change.terms.len();
        let title = |id| self.titles.get(id).filter(|_| count <= WITH_TITLES).cloned();
        let shown = change.terms.iter().take(MOST).map(|id| title(id).unwrap_or(id.to_string()));
        let shown = shown.collect::<Vec<_>>().join(", ");
        match count {
            0 => "–".to_owned(),
            1..=MOST => shown,
            _ => format!("{shown} and {} more", count - MOST),
        }
    }
}

/// What happened, the values, and why it breaks.
fn description(change: &Change, detail: Detail) -> String {
    let [went, came] = [&change.went, &change.came].map(|own| list(own, detail.list_bytes));
    let values = match (went.is_empty(), came.is_empty()) {
        (true, true) => String::new(),
        (false, true) => format!(": removed {went}"),
        (true, false) => format!(": added {came}"),
        (false, false) => format!(": removed {went}; added {came}"),
    };
    let verdicts = &change.verdicts;
    let reasons =
        [("Rust", &verdicts.rust), ("Documents", &verdicts.documents), ("Note", &change.note)];
    let reasons =
        reasons.into_iter().filter_map(|(whom, why)| Some(format!(". {whom}: {}", why.as_ref()?)));
    format!("{}{values}{}", change.what, reasons.collect::<String>())
}

/// Values in code spans, as many as fit in about so many bytes.
fn list(values: &[String], bytes: usize) -> String {
    let mut text = String::new();
    for (index, value) in values.iter().enumerate() {
        if text.len() > bytes {
            return format!("{text} and {} more", values.len() - index);
        }
        let cut = &value[..value.floor_char_boundary(bytes.min(400))];
        let (comma, dots) =
            (if index > 0 { ", " } else { "" }, if cut == value { "" } else { "…" });
        text += &format!("{comma}{}{dots}", code(cut));
    }
    text
}

fn places(places: &Places, detail: Detail) -> String {
    let examples =
        Vec::from_iter(places.examples.iter().take(detail.examples).map(|own| code(own)));
    let over = if places.is_cut_short { "over " } else { "" };
    let more = if examples.len() < places.count { ", …" } else { "" };
    let refers_to = places.refers_to.as_ref().map(|own| format!("; refers to {}", code(own)));
    let text = match (places.count, &places.definition) {
        (0, _) => "–".to_owned(),
        (1, Some(definition)) => format!("1 place, in {}", code(definition)),
        (1, None) if !places.is_cut_short => "1 place".to_owned(),
        (count, _) if examples.is_empty() => format!("{over}{count} places"),
        (count, _) => format!("{over}{count} places: {}{more}", examples.join(", ")),
    };
    text + &refers_to.unwrap_or_default()
}
