//! Reads the code tables, which translate a format's words to the standard's codes.
//!
//! The input is `mappings/codes/<name>.toml`, and the output is a `CodeTable`.

use std::collections::{BTreeMap, HashSet};

use super::tax_codes::{Column, Meaning};
use crate::{
    Inputs, identifier,
    toml_file::{self, Faults, Item},
};

/// Each section, and the runtime's variant for its rows.
const SECTIONS: [(&str, &str); 5] = [
    ("confirmed", "Confirmed"),
    ("unconfirmed", "Unconfirmed"),
    ("aliases", "Alias"),
    ("nearest", "Nearest"),
    ("refused", "Refused"),
];

/// The runtime's variant, the format's word, and the code or reason.
pub(crate) type CodeRow = (&'static str, String, String);

#[derive(Clone, Debug, Default)]
pub(crate) struct CodeTable {
    pub keeps_others: bool,
    /// Whether the values that it keeps are known to be the standard's codes.
    pub others_are_standard: bool,
    /// Whether a word that it does not list is lost on reading, rather than refused.
    pub loses_others: bool,
    pub rows: Vec<CodeRow>,
    /// What the words give beside their category, if they are tax codes.
    pub columns: BTreeMap<Column, Vec<CodeRow>>,
}

impl CodeTable {
    /// The format's words that reading knows.
    pub fn read_words(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().filter(|row| row.0 != "Nearest").map(|row| row.1.as_str())
    }

    /// Each word that stands for a code, and that code.
    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.rows
            .iter()
            .filter(|row| row.0 != "Refused")
            .map(|row| (row.1.as_str(), row.2.as_str()))
    }

    /// The rows whose word is read as a code.
    pub fn read_rows(&self) -> impl Iterator<Item = &CodeRow> {
        self.rows.iter().filter(|row| !matches!(row.0, "Nearest" | "Refused"))
    }

    /// The variant for each word that is read as a code. `remembered` are those of the lock file.
    pub fn variants(
        &self,
        remembered: Option<&BTreeMap<String, String>>,
    ) -> BTreeMap<String, String> {
        let kept = |word: &str| Some(remembered?.get(word)?.as_str());
        let words: Vec<_> =
            self.read_rows().map(|(_, word, _)| (word.as_str(), kept(word))).collect();
        let names =
            identifier::distinct_names(&words, identifier::variant, &[], identifier::readable);
        words.iter().map(|(word, _)| (*word).to_owned()).zip(names).collect()
    }

    /// Whether some of what it gives is a guess.
    pub fn has_guesses(&self) -> bool {
        (self.keeps_others && !self.others_are_standard)
            || self.rows.iter().any(|row| !matches!(row.0, "Confirmed" | "Refused"))
    }
}

pub(crate) fn read_all(inputs: &Inputs, faults: &Faults) -> BTreeMap<String, CodeTable> {
    let read = |name: &str| {
        let file = format!("mappings/codes/{name}.toml");
        let table = toml_file::read(&file, inputs.get(&file).unwrap_or_default(), faults, |root| {
            table(&root)
        });
        (name.to_owned(), table.unwrap_or_default())
    };
    inputs.stems("mappings/codes", ".toml").map(read).collect()
}

fn table(root: &Item<'_>) -> CodeTable {
    root.only_keys(&[
        "version",
        "keep-others",
        "lose-others",
        "others-are-standard",
        "confirmed",
        "unconfirmed",
        "aliases",
        "nearest",
        "refused",
    ]);
    let (mut rows, mut read_words, mut written_codes) =
        (Vec::new(), HashSet::new(), HashSet::new());
    let mut columns = BTreeMap::<Column, Vec<CodeRow>>::new();
    for (section, variant) in SECTIONS {
        for row in root.section(section) {
            for meaning in row.one_or_many().iter().filter_map(|item| meaning(item, section)) {
                let word_twice = section != "nearest" && !read_words.insert(row.key.clone());
                let code_twice = !matches!(section, "aliases" | "refused")
                    && !written_codes.insert(meaning.clone());
                if word_twice || code_twice {
                    let twice = if word_twice { &row.key } else { &meaning.code };
                    let help = "put a second word for a code under [aliases], and a second code for a word under [nearest]";
                    row.fault(
                        row.span
                            .error(format!("`{twice}` has two meanings in this table"))
                            .help(help),
                    );
                }
                for (column, value) in meaning.columns() {
                    columns.entry(column).or_default().push((variant, row.key.clone(), value));
                }
                rows.push((variant, row.key.clone(), meaning.code));
            }
        }
    }
    let [keeps_others, loses_others, others_are_standard] =
        ["keep-others", "lose-others", "others-are-standard"].map(|key| root.flag(key));
    if let Some(row) = root.get("others-are-standard")
        && others_are_standard
        && (keeps_others || loses_others)
    {
        let fault = row.span.error("more than one key says how to treat a word that has no row");
        row.fault(fault.help("keep one of `others-are-standard`, `keep-others` and `lose-others`"));
    }
    CodeTable {
        keeps_others: keeps_others || others_are_standard,
        others_are_standard,
        loses_others,
        rows,
        columns,
    }
}

/// Reads the value of a row in `section`. A number or a flag needs no quotes.
fn meaning(item: &Item<'_>, section: &str) -> Option<Meaning> {
    match section {
        "refused" => item.text().map(Meaning::plain),
        _ if item.is_table() => Meaning::read(item),
        _ => item.scalar().map(Meaning::plain),
    }
}
