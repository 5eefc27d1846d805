//! Faults and warnings about the inputs, and how they are shown.

use std::{collections::HashSet, fmt, ops::Range};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use termwise_runtime::strict::pointer;

use crate::Inputs;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Place {
    File,
    Span(Range<usize>),
    Pointer(String),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Diagnostic {
    pub is_warning: bool,
    file: String,
    place: Place,
    message: String,
    help: Option<String>,
}

impl Diagnostic {
    pub fn in_file(file: &str, message: impl Into<String>) -> Self {
        Self {
            is_warning: false,
            file: file.to_owned(),
            place: Place::File,
            message: message.into(),
            help: None,
        }
    }

    pub fn at_span(file: &str, span: Range<usize>, message: impl Into<String>) -> Self {
        Self { place: Place::Span(span), ..Self::in_file(file, message) }
    }

    pub fn at_pointer(file: &str, pointer: &str, message: impl Into<String>) -> Self {
        Self { place: Place::Pointer(pointer.to_owned()), ..Self::in_file(file, message) }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn warning(self) -> Self {
        Self { is_warning: true, ..self }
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

    fn render(&self, inputs: &Inputs) -> String {
        let text = inputs.get(&self.file).unwrap_or_default();
        let (span, label) = match &self.place {
            Place::File => (None, None),
            Place::Span(span) => (Some(span.clone()), None),
            Place::Pointer(at) => {
                let start = pointer::offsets(text, &[at])[0];
                let line = text[start..].lines().next().unwrap_or_default().trim_end_matches(',');
                (Some(start..start + line.floor_char_boundary(60)), Some(format!("at #{at}")))
            }
        };
        let level = if self.is_warning { Level::WARNING } else { Level::ERROR };
        let mut group = Group::with_title(level.primary_title(&self.message));
        group = match span.filter(|span| text.get(span.clone()).is_some()) {
            Some(span) => {
                let underline = AnnotationKind::Primary.span(span).label(label);
                group.element(Snippet::source(text).path(&self.file).annotation(underline))
            }
            None => group.element(annotate_snippets::Origin::path(&self.file)),
        };
        if let Some(help) = &self.help {
            group = group.element(Level::HELP.message(help));
        }
        Renderer::plain().render(&[group])
    }
}

/// Faults or warnings, each with its file, place, cause and a suggestion. `Display` shows them all.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics(Vec<String>);

impl Diagnostics {
    /// More than this many are counted, not shown.
    const SHOWN: usize = 500;

    pub(crate) fn new(list: &[Diagnostic], inputs: &Inputs) -> Self {
        let mut seen = HashSet::new();
        let distinct: Vec<_> = list.iter().filter(|diagnostic| seen.insert(*diagnostic)).collect();
        let mut shown: Vec<_> =
            distinct.iter().take(Self::SHOWN).map(|d| d.render(inputs)).collect();
        if distinct.len() > Self::SHOWN {
            shown.push(format!("… and {} more", distinct.len() - Self::SHOWN));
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
