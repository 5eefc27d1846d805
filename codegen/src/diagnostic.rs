//! Errors and warnings about the input files, and their rendering.
//!
//! The input is each stage's `Diagnostic`s and the files' text. The output is `Diagnostics`:
//! messages with source excerpts, in which similar warnings are grouped.

use std::{
    collections::{BTreeMap, HashMap, HashSet},
    fmt,
    ops::Range,
};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{Inputs, source};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Location {
    File,
    Span(Range<usize>),
    Pointer(String),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Diagnostic {
    pub is_warning: bool,
    file: String,
    location: Location,
    message: String,
    help: Option<String>,
    /// The kind by which a warning is grouped, and its subject, such as `unknown keyword` and
    /// `foo`.
    kind: Option<Box<(String, String)>>,
}

impl Diagnostic {
    pub fn in_file(file: &str, message: impl Into<String>) -> Self {
        Self {
            is_warning: false,
            file: file.to_owned(),
            location: Location::File,
            message: message.into(),
            help: None,
            kind: None,
        }
    }

    pub fn at_span(file: &str, span: Range<usize>, message: impl Into<String>) -> Self {
        Self { location: Location::Span(span), ..Self::in_file(file, message) }
    }

    pub fn at_pointer(file: &str, pointer: &str, message: impl Into<String>) -> Self {
        Self { location: Location::Pointer(pointer.to_owned()), ..Self::in_file(file, message) }
    }

    /// An error at the place where a JSON or YAML file is not well-formed.
    pub fn of_syntax(file: &str, problem: source::SyntaxProblem) -> Self {
        Self::at_span(file, problem.offset..problem.offset, problem.message).help(problem.help)
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn warning(self) -> Self {
        Self { is_warning: true, ..self }
    }

    /// Groups this warning with others of the same `kind`. After the first, only each `subject` is
    /// shown.
    pub fn of_kind(self, kind: &str, subject: &str) -> Self {
        Self { kind: Some(Box::new((kind.to_owned(), subject.to_owned()))), ..self }
    }

    /// Suggests the candidate nearest to `wrong`, or else lists a few.
    pub fn nearest<S: AsRef<str>>(
        self,
        wrong: &str,
        candidates: impl IntoIterator<Item = S>,
    ) -> Self {
        let candidates: Vec<_> =
            candidates.into_iter().map(|name| name.as_ref().to_owned()).collect();
        let likeness = |name: &&String| {
            strsim::normalized_damerau_levenshtein(&name.to_lowercase(), &wrong.to_lowercase())
        };
        match candidates.iter().rev().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
            Some(best) if likeness(&best) >= 0.5 || candidates.len() > 16 => {
                self.help(format!("did you mean `{best}`?"))
            }
            Some(_) => self.help(format!("expected one of: {}", candidates.join(", "))),
            None => self,
        }
    }

    /// Renders the message. `start` is the byte offset of the value that its JSON pointer names,
    /// and `others` are the remaining warnings of its group.
    fn render(&self, inputs: &Inputs, start: usize, others: &[&Self]) -> String {
        let text = inputs.get(&self.file).unwrap_or_default();
        let (span, label) = match &self.location {
            Location::File => (None, None),
            Location::Span(span) => (Some(span.clone()), None),
            Location::Pointer(at) => {
                let line = text[start..].lines().next().unwrap_or_default().trim_end_matches(',');
                (
                    Some(start..start + line.floor_char_boundary(60)),
                    Some(escaped(&format!("at #{at}"))),
                )
            }
        };
        let shipped = inputs.shipped_path(&self.file);
        let file = shipped.map_or(self.file.clone(), |path| format!("<termwise>/{path}"));
        let level = if self.is_warning { Level::WARNING } else { Level::ERROR };
        let mut group = Group::with_title(level.primary_title(escaped(&self.message)));
        group = match span.filter(|span| text.get(span.clone()).is_some()) {
            Some(span) => {
                let underline = AnnotationKind::Primary.span(span).label(label);
                group.element(Snippet::source(text).path(&file).annotation(underline))
            }
            None => group.element(annotate_snippets::Origin::path(&file)),
        };
        if let Some(help) = &self.help {
            group = group.element(Level::HELP.message(help));
        }
        if shipped.is_some() {
            let note = "this file comes with termwise; `add NAME --copy` makes a copy to edit";
            group = group.element(Level::NOTE.message(note));
        }
        if !others.is_empty() {
            group = group.element(Level::NOTE.message(summary(others)));
        }
        let lines: Vec<_> = Renderer::plain().render(&[group]).lines().map(escaped).collect();
        lines.join("\n")
    }
}

/// Escapes the control and invisible characters in untrusted text, so that it is safe to print.
pub(crate) fn escaped(text: &str) -> String {
    let shown = |c: char| if is_hidden(c) { c.escape_debug().to_string() } else { c.to_string() };
    text.chars().map(shown).collect()
}

/// Whether a character is a control, or changes or hides the text around it.
pub(crate) fn is_hidden(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{ad}' | '\u{2060}')
}

/// Summarises the remaining warnings of a group by their number and their subjects.
fn summary(others: &[&Diagnostic]) -> String {
    const SUBJECTS: usize = 12;
    let mut counts = BTreeMap::<String, usize>::new();
    for other in others {
        let subject = match (other.kind.as_deref(), &other.location) {
            (Some((_, subject)), _) => format!("`{subject}`"),
            (None, Location::Pointer(at)) => format!("#{at}"),
            (None, _) => other.file.clone(),
        };
        *counts.entry(escaped(&subject)).or_default() += 1;
    }
    let each = |(subject, count): (&String, &usize)| {
        if *count > 1 { format!("{subject} ({count} times)") } else { subject.clone() }
    };
    let limit = if others[0].kind.is_some() { SUBJECTS } else { 3 };
    let shown: Vec<_> = counts.iter().take(limit).map(each).collect();
    let rest = if counts.len() > limit { ", …" } else { "" };
    format!("and {} more of this kind: {}{rest}", others.len(), shown.join(", "))
}

/// The diagnostics in groups: each error alone, and warnings by their kind or else their message.
fn grouped(list: &[Diagnostic]) -> Vec<Vec<&Diagnostic>> {
    let (mut groups, mut seen, mut positions) =
        (Vec::<Vec<_>>::new(), HashSet::new(), HashMap::new());
    for diagnostic in list.iter().filter(|diagnostic| seen.insert(*diagnostic)) {
        let kind = diagnostic.kind.as_deref().map_or(&diagnostic.message, |(kind, _)| kind);
        let position =
            diagnostic.is_warning.then(|| *positions.entry(kind).or_insert(groups.len()));
        match position.and_then(|position| groups.get_mut(position)) {
            Some(group) => group.push(diagnostic),
            None => groups.push(vec![diagnostic]),
        }
    }
    // Errors come last, where a terminal leaves them in sight.
    groups.sort_by_key(|group| !group[0].is_warning);
    groups
}

/// Faults or warnings, each with its file, location, cause and a suggestion. `Display` shows them all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics(Vec<String>);

impl Diagnostics {
    /// More than this many are counted, not shown.
    const SHOWN: usize = 500;

    pub(crate) fn new(list: &[Diagnostic], inputs: &Inputs) -> Self {
        let groups = grouped(list);
        let first = &groups[..groups.len().min(Self::SHOWN)];
        // Each file is searched once, for all its pointers.
        let mut pointers = HashMap::<&str, Vec<&str>>::new();
        for group in first {
            if let Location::Pointer(at) = &group[0].location {
                pointers.entry(&group[0].file).or_default().push(at);
            }
        }
        let mut offsets = HashMap::new();
        for (file, all) in pointers {
            let found = source::offsets(file, inputs.get(file).unwrap_or_default(), &all);
            offsets.extend(all.into_iter().map(|at| (file, at)).zip(found));
        }
        let render = |group: &Vec<&Diagnostic>| {
            let at = if let Location::Pointer(at) = &group[0].location { at.as_str() } else { "" };
            let start = offsets.get(&(group[0].file.as_str(), at)).copied().unwrap_or(0);
            group[0].render(inputs, start, &group[1..])
        };
        let mut shown: Vec<_> = first.iter().map(render).collect();
        if groups.len() > Self::SHOWN {
            shown.push(format!("… and {} more", groups.len() - Self::SHOWN));
        }
        Self(shown)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|diagnostic| writeln!(f, "{diagnostic}\n"))
    }
}
