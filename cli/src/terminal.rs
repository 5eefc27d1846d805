//! Prints lines to standard error. It colours them on a terminal, and escapes control characters
//! that may come from a document.

use std::io::Write;

use clap::builder::styling::{AnsiColor, Style};
use termwise_rules::gate::shortened;

/// The longest line, in characters.
const LINE: usize = 600;

#[derive(Clone, Copy)]
pub enum Tone {
    Error,
    Warning,
    Note,
}

pub struct Line {
    tone: Tone,
    label: String,
    text: String,
}

impl Line {
    /// Makes a line that is never shortened, for important messages.
    pub fn whole(tone: Tone, label: impl ToString, text: &str) -> Self {
        Self { tone, label: label.to_string(), text: escaped(text) }
    }

    /// The same line, with more at its end.
    pub fn with_end(self, end: &str) -> Self {
        Self { text: self.text + &escaped(end), ..self }
    }

    pub fn new(tone: Tone, label: impl ToString, text: impl AsRef<str>) -> Self {
        Self { tone, label: label.to_string(), text: escaped(&cut(text.as_ref(), LINE)) }
    }
}

fn cut(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// Formats a value from a document, shortened if it is long.
pub fn value(value: &termwise_runtime::Json) -> String {
    shortened(&value.to_string()).into_owned()
}

/// Formats a path with each long step shortened, because the names may come from a document.
pub fn path(path: &str) -> String {
    path.split('/').map(shortened).collect::<Vec<_>>().join("/")
}

/// Escapes control characters, and those that reorder text.
fn escaped(text: &str) -> String {
    let is_unsafe =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|c| if is_unsafe(c) { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}

pub fn print(lines: &[Line]) {
    let mut stderr = anstream::stderr().lock();
    for line in lines {
        let colour = match line.tone {
            Tone::Error => AnsiColor::Red,
            Tone::Warning => AnsiColor::Yellow,
            Tone::Note => AnsiColor::Cyan,
        };
        let style = Style::new().bold().fg_color(Some(colour.into()));
        // With standard error closed, there is nowhere to say so.
        let _ = writeln!(stderr, "{style}{}:{style:#} {}", line.label, line.text);
    }
}
