//! Repairs quoted YAML strings whose continuation lines are indented too little. The input is a
//! file's text, and the output is that text with more indentation.
//!
//! YAML 1.2 forbids these, but libyaml takes them, so published specifications have them. Indenting
//! does not change the value, as a quoted text drops the spaces at the start of each line.

/// The re-indented text, and the data to map its offsets back to the original.
#[derive(Default)]
pub(super) struct Indented {
    pub text: String,
    /// For each line that was indented: where its own text starts, and how many spaces came so far.
    shifts: Vec<(usize, usize)>,
}

/// The lines of quoted texts that stand too far left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Outdented {
    /// The offset of the first.
    pub first: usize,
    pub count: usize,
}

/// What the lines so far have left open.
#[derive(Clone, Copy)]
enum Open {
    Nothing,
    /// A key without its value, at this column.
    Key(usize),
    /// A plain or a block text, which goes on in the lines right of this column.
    Text(usize),
    /// A text in these quotes, whose lines must stand right of this column.
    Quote(char, usize),
}

impl Indented {
    pub fn new(text: &str) -> Self {
        let (mut indented, mut open, mut added) = (Self::default(), Open::Nothing, 0);
        for line in text.split_inclusive('\n') {
            let (content, column) = (line.trim(), line.len() - line.trim_start_matches(' ').len());
            match open {
                _ if content.is_empty() => {}
                Open::Quote(quote, parent) => {
                    let missing = (parent + 1).saturating_sub(column);
                    added += missing;
                    indented.text += &" ".repeat(missing);
                    indented.shifts.extend((missing > 0).then_some((indented.text.len(), added)));
                    open = if after_quote(content, quote).is_some() { Open::Nothing } else { open };
                }
                Open::Text(parent) if column > parent => {}
                _ if content.starts_with('#') => {}
                Open::Key(parent) => open = opened_by(content, column, parent),
                _ => open = opened_by(content, column, column),
            }
            indented.text += line;
        }
        indented
    }

    /// Maps an offset in the re-indented text to one in the original.
    pub fn original(&self, offset: usize) -> usize {
        let count = self.shifts.partition_point(|(start, _)| *start <= offset);
        offset - count.checked_sub(1).map_or(0, |last| self.shifts[last].1)
    }

    /// The lines that were indented, if there are any.
    pub fn outdented(&self) -> Option<Outdented> {
        Some(Outdented { first: self.original(self.shifts.first()?.0), count: self.shifts.len() })
    }
}

/// What a line leaves open. Its content starts at `column`, within a node at the column `parent`.
fn opened_by(content: &str, column: usize, parent: usize) -> Open {
    if let Some(item) = content.strip_prefix("- ").map(str::trim_start) {
        return opened_by(item, column + content.len() - item.len(), column);
    }
    let after_key = match content.chars().next() {
        Some(quote @ ('\'' | '"')) => match after_quote(&content[1..], quote) {
            None => return Open::Quote(quote, parent),
            Some(rest) => rest.trim_start().strip_prefix(':'),
        },
        _ => content
            .split_once(": ")
            .map(|(_, value)| value)
            .or(content.ends_with(':').then_some("")),
    };
    let Some(value) = after_key.map(str::trim_start) else {
        return if content == "-" { Open::Key(column) } else { Open::Text(parent) };
    };
    match value.chars().next() {
        Some(quote @ ('\'' | '"')) if after_quote(&value[1..], quote).is_none() => {
            Open::Quote(quote, column)
        }
        None | Some('#') => Open::Key(column),
        Some('&' | '!') if !value.contains(' ') => Open::Key(column),
        _ => Open::Text(column),
    }
}

/// What follows the quote that closes a text, if this line has that quote.
fn after_quote(line: &str, quote: char) -> Option<&str> {
    let mut characters = line.char_indices().peekable();
    while let Some((at, character)) = characters.next() {
        let is_escape = match quote {
            '"' => character == '\\',
            _ => character == quote && characters.peek().is_some_and(|(_, next)| *next == quote),
        };
        if is_escape {
            characters.next();
        } else if character == quote {
            return Some(&line[at + 1..]);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_lines_of_quoted_texts_move() {
        let text = "a:\n  b: 'it''s\n}'\n  c: |\n    d: 'open\n  e:\n  - \"x\\\"\n  y\"\nf: 1\n";
        let indented = Indented::new(text);
        assert_eq!(indented.text, text.replace("}'", "   }'").replace("  y", "   y"));
        assert_eq!(
            indented.original(indented.text.find("f: 1").unwrap()),
            text.find("f: 1").unwrap()
        );
        assert_eq!(
            indented.outdented(),
            Some(Outdented { first: text.find('}').unwrap(), count: 2 })
        );
    }
}
