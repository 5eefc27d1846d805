//! Splits a TOML file into sections and rows, each with its text and the comments above it.
//!
//! The input is the file's text. The output is its sections, from which [`text`] gives that text again.

use std::{collections::HashMap, mem};

use toml::{Table, Value};

/// The keys that tell one `[[repair]]` or `[[waive]]` from another.
const IDENTIFYING_KEYS: [&str; 3] = ["document", "at", "keyword"];

/// A row such as `BT-1 = "id"`, or a section's heading with its rows.
///
/// What comes before the first heading is a section without text, and so are the comments at the end.
#[derive(Clone, Debug, Default)]
pub(super) struct Row {
    /// What it is called in every version of the file, such as `BT-1` or `[terms]`.
    pub key: String,
    /// The comments and empty lines before it.
    pub above: String,
    /// Its own lines.
    pub text: String,
    /// What those lines mean.
    pub value: Table,
    pub rows: Vec<Row>,
}

/// The sections of a file, if it is valid TOML.
pub(super) fn parse(file: &str) -> Option<Vec<Row>> {
    file.parse::<Table>().ok()?;
    let (mut sections, mut section) = (Vec::new(), Row::default());
    let (mut above, mut pending) = (String::new(), String::new());
    for line in file.lines() {
        let start = line.trim_start();
        if pending.is_empty() && (start.is_empty() || start.starts_with('#')) {
            let is_at_top = sections.is_empty() && section.rows.is_empty();
            let comments = if is_at_top { &mut section.above } else { &mut above };
            comments.extend([line, "\n"]);
            continue;
        }
        pending.extend([line, "\n"]);
        // A row ends at the first line with which it is valid TOML.
        let Ok(value) = pending.parse::<Table>() else { continue };
        let (above, text) = (mem::take(&mut above), mem::take(&mut pending));
        if text.trim_start().starts_with('[') {
            let key = format!("[{}]", dotted(&value));
            let next = Row { key, above, text, value, rows: Vec::new() };
            sections.push(mem::replace(&mut section, next));
        } else {
            let key = value.keys().next()?.clone();
            section.rows.push(Row { key, above, text, value, rows: Vec::new() });
        }
    }
    sections.extend([section, Row { key: "end".to_owned(), above, ..Row::default() }]);
    for section in &mut sections {
        if section.text.trim_start().starts_with("[[") {
            section.become_one_row()?;
        }
        number_repeated_keys(&mut section.rows);
    }
    number_repeated_keys(&mut sections);
    pending.is_empty().then_some(sections)
}

/// The text of these sections or rows.
pub(super) fn text(rows: &[Row]) -> String {
    let mut all = String::new();
    for row in rows {
        all.extend([row.above.as_str(), row.text.as_str(), text(&row.rows).as_str()]);
    }
    all
}

/// The name in a heading, such as `xml.roots`, from the heading's value.
fn dotted(heading: &Table) -> String {
    let Some((key, value)) = heading.iter().next() else { return String::new() };
    match value.as_table() {
        Some(inner) if !inner.is_empty() => format!("{key}.{}", dotted(inner)),
        _ => key.clone(),
    }
}

/// Makes the keys distinct. They repeat where a row is written as `a.b = 1` and `a.c = 2`.
fn number_repeated_keys(rows: &mut [Row]) {
    let mut counts = HashMap::<String, usize>::new();
    for row in rows {
        let count = counts.entry(row.key.clone()).or_default();
        *count += 1;
        if *count > 1 {
            row.key = format!("{} ({count})", row.key);
        }
    }
}

impl Row {
    /// Joins an item of an array of tables with its rows, as a part of it would mean nothing.
    fn become_one_row(&mut self) -> Option<()> {
        let rows = mem::take(&mut self.rows);
        self.key = format!("[{}]", self.key);
        for key in IDENTIFYING_KEYS {
            let value = rows.iter().find_map(|row| row.value.get(key));
            if let Some(word) = value.and_then(Value::as_str) {
                self.key = format!("{} {word}", self.key);
            }
        }
        self.text.push_str(&text(&rows));
        self.value = self.text.parse().ok()?;
        Some(())
    }

    /// The comments within its own lines.
    pub fn comments(&self) -> Vec<&str> {
        let (mut comments, mut searched) = (Vec::new(), 0);
        for (start, _) in self.text.match_indices('#') {
            let end = self.text[start..].find('\n').map_or(self.text.len(), |rest| start + rest);
            // A `#` in a string starts no comment, and the row changes without it.
            let without = format!("{}{}", &self.text[..start], &self.text[end..]);
            if start >= searched && without.parse::<Table>().is_ok_and(|rest| rest == self.value) {
                comments.push(&self.text[start..end]);
                searched = end;
            }
        }
        comments
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_shipped_file_is_put_together_as_it_was() {
        let files = crate::shipped::current();
        assert!(files.len() > 30);
        for (path, file) in files.iter().filter(|(path, _)| path.ends_with(".toml")) {
            assert_eq!(&text(&parse(file).unwrap()), file, "{path}");
        }
    }
}
