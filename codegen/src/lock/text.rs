//! Reads and writes the lock file. It is sorted TOML with one name on each line, so that two branches
//! seldom change the same line. Where they do, both sides of git's conflict are read.

use std::fmt;

use super::{FILE, Lock, NamedType, Names, Part};
use crate::{
    Inputs,
    identifier::is_identifier,
    toml_file::{self, Faults, Item, Version},
};

const HEAD: &str = "\
# Written by `termwise-codegen regen`. It keeps the Rust names as they are when a schema changes.
# Commit it. After a merge conflict here, run `regen`, which reads both sides.
version = 1";

impl Lock {
    /// The project's lock. It is empty if there is no file.
    pub fn read(inputs: &Inputs, faults: &Faults) -> Self {
        let mut lock = Self::default();
        let own_faults = Faults::default();
        match inputs.has(FILE).then(|| inputs.text(FILE)) {
            None => {}
            Some(Err(fault)) => own_faults.push(fault),
            Some(Ok(text)) => {
                for side in sides(text) {
                    lock.add(toml_file::read(FILE, &side, &own_faults, parse).unwrap_or_default());
                }
            }
        }
        if let Some(first) = own_faults.into_vec().into_iter().next() {
            faults.push(first.help(
                "this file is damaged, or from a later termwise. Restore it from git. If you delete \
                 it, `regen` chooses every name anew",
            ));
        }
        lock
    }
}

/// The text of each side of git's conflicts, or the whole text if it has none. The lines that a side
/// leaves out become spaces, so that a fault has its place in the file.
fn sides(text: &str) -> Vec<String> {
    let side = |opened_by: &str| {
        let mut is_kept = true;
        let line = |line: &str| {
            let marker = ["<<<<<<<", "|||||||", "=======", ">>>>>>>"]
                .into_iter()
                .find(|marker| line.starts_with(marker));
            is_kept = marker.map_or(is_kept, |marker| marker == opened_by || marker == ">>>>>>>");
            if is_kept && marker.is_none() { line.to_owned() } else { " ".repeat(line.len()) }
        };
        text.split('\n').map(line).collect::<Vec<_>>().join("\n")
    };
    let mut sides = vec![side("<<<<<<<"), side("=======")];
    sides.dedup();
    sides
}

fn parse(root: Item<'_>) -> Lock {
    root.only_keys(&["version", "format"]);
    if root.version() != Version::One {
        root.fault(root.span.error("this generator reads only version 1 of this file"));
    }
    let format = |item: Item<'_>| {
        item.check_version();
        let rows = item.rows().into_iter().filter(|row| row.key != "version" && row.key != "codes");
        let types = rows.map(|row| (identifier(&row.key, &row), parse_type(&row))).collect();
        let word = |row: Item<'_>| Some((row.key.clone(), identifier(&row.text()?, &row)));
        let table = |table: Item<'_>| {
            (table.key.clone(), table.rows().into_iter().filter_map(word).collect())
        };
        let words = item.section("codes").into_iter().map(table).collect();
        (item.key.clone(), Names { version: item.version(), types, words })
    };
    Lock(root.section("format").into_iter().map(format).collect())
}

fn identifier(name: &str, row: &Item<'_>) -> String {
    if !is_identifier(name) {
        row.fault(row.span.error(format!("`{name}` cannot be a name in Rust")));
    }
    name.to_owned()
}

fn parse_type(item: &Item<'_>) -> NamedType {
    let is_part = |row: &Item<'_>| {
        row.key.starts_with(['.', '<']) || ["others", "inner"].contains(&row.key.as_str())
    };
    let parts = item.rows().into_iter().filter(is_part);
    NamedType {
        kind: item.optional_text("kind").unwrap_or_default(),
        definition: item.optional_text("definition"),
        same_as: item.optional_text("same-as"),
        takes: item.optional_text("takes"),
        is_pinned: item.flag("pinned"),
        parts: parts.map(|row| (row.key.clone(), parse_part(&row))).collect(),
    }
}

/// A part is `"name: Type"`, or a list of that and a variant's marks.
fn parse_part(row: &Item<'_>) -> Part {
    let mut texts = row.one_or_many().iter().filter_map(Item::text).collect::<Vec<_>>().into_iter();
    let first = texts.next().unwrap_or_default();
    let (rust, rust_type) = first.split_once(": ").unwrap_or((&first, ""));
    Part {
        rust: if rust.is_empty() { String::new() } else { identifier(rust, row) },
        rust_type: rust_type.to_owned(),
        marks: texts.collect(),
    }
}

impl fmt::Display for Lock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEAD}")?;
        for (format, names) in &self.0 {
            let format = if format.contains('.') { toml_string(format) } else { format.clone() };
            let version = if names.version == Version::One { 1 } else { 2 };
            writeln!(f, "\n[format.{format}]\nversion = {version}")?;
            for (name, named) in &names.types {
                write!(f, "\n[format.{format}.{name}]\n{named}")?;
            }
            for (table, words) in &names.words {
                writeln!(f, "\n[format.{format}.codes.{}]", toml_string(table))?;
                for (word, variant) in words {
                    writeln!(f, "{} = {}", toml_string(word), toml_string(variant))?;
                }
            }
        }
        Ok(())
    }
}

impl fmt::Display for NamedType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "kind = {}", toml_string(&self.kind))?;
        for (key, text) in
            [("definition", &self.definition), ("same-as", &self.same_as), ("takes", &self.takes)]
        {
            text.iter().try_for_each(|text| writeln!(f, "{key} = {}", toml_string(text)))?;
        }
        if self.is_pinned {
            writeln!(f, "pinned = true")?;
        }
        self.parts.iter().try_for_each(|(key, part)| writeln!(f, "{} = {part}", toml_string(key)))
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colon = if self.rust_type.is_empty() { "" } else { ": " };
        let first = toml_string(&format!("{}{colon}{}", self.rust, self.rust_type));
        if self.marks.is_empty() {
            return f.write_str(&first);
        }
        let marks: Vec<_> = self.marks.iter().map(|mark| toml_string(mark)).collect();
        write!(f, "[{first}, {}]", marks.join(", "))
    }
}

/// JSON's spelling of a string is TOML's, but for the character DEL, which TOML wants escaped.
fn toml_string(text: &str) -> String {
    termwise_runtime::Json::from(text.to_owned()).to_string().replace('\u{7f}', "\\u007f")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> (Lock, usize) {
        let (mut inputs, faults) = (Inputs::default(), Faults::default());
        inputs.insert(FILE, text);
        (Lock::read(&inputs, &faults), faults.count())
    }

    const START: &str =
        "version = 1\n[format.a]\nversion = 2\n[format.a.Party]\nkind = \"struct\"\n";

    #[test]
    fn what_is_written_reads_back() {
        let rows = r#"".a\"\u007f\n" = "a: Option<Box<Party>>"
            "<Card>" = ["Card: Party", "object", "kind = \"card\""]
            others = ": Party"
            [format.a.codes.units]
            box = "Box2""#;
        let (lock, faults) = read(&format!("{START}{rows}"));
        assert_eq!((lock.0["a"].types["Party"].parts.len(), faults), (3, 0));
        assert!(lock.0["a"].types["Party"].parts[".a\"\u{7f}\n"].is_boxed());
        assert_eq!(read(&lock.to_string()), (lock, 0));
    }

    #[test]
    fn both_sides_of_a_conflict_are_read_but_not_their_base() {
        let rows = "<<<<<<< ours\n'.a' = 'a'\n||||||| base\n'.b' = 'b'\n=======\n'.c' = 'c'\n>>>>>>> theirs\n'.d' = 'd'";
        let (lock, faults) = read(&format!("{START}{rows}"));
        assert_eq!(Vec::from_iter(lock.0["a"].types["Party"].parts.keys()), [".a", ".c", ".d"]);
        assert_eq!(faults, 0);
    }

    #[test]
    fn a_damaged_file_is_one_fault() {
        for rows in ["'.a' = 'not a name'", "'.a' = 7\n'.b' = 8", "[[", "'.a' = 'type'"] {
            assert_eq!(read(&format!("{START}{rows}")).1, 1, "{rows}");
        }
    }
}
