//! Reads a row's `when` and `unless` into a list of tests on the values of terms and their parts.

use super::Subject;
use crate::{
    model::{Model, TermId},
    toml_file::Item,
};

/// A term's value, or a part of it, is or is not one of those listed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Test {
    pub term: TermId,
    pub part: Option<&'static str>,
    /// Patterns as in a filter, or one test of a sign.
    pub among: Vec<String>,
    pub negated: bool,
}

impl Test {
    /// Reads the patterns in `row`. `key` names the term or the part that is tested.
    fn read(key: &str, row: &Item<'_>, negated: bool, model: &Model) -> Option<Self> {
        let Subject { term, part } = Subject::find(key, row, model)?;
        if term.is_group() || row.is_table() {
            let fault = row.span.error("a condition takes terms that have one value");
            row.fault(fault.help("write when = { BT-3 = [\"381\"] }"));
            return None;
        }
        let expanded = |code: String| {
            if code == "{credit-note}" { model.standard.credit_notes.clone() } else { vec![code] }
        };
        let among = row.one_or_many().iter().filter_map(Item::scalar).flat_map(expanded).collect();
        Some(Self { term, part, among, negated })
    }

    fn describe_patterns(&self) -> String {
        crate::wording::patterns(&self.among)
    }

    pub fn subject(&self) -> Subject {
        Subject { term: self.term, part: self.part }
    }
}

/// Tests that must all hold. Without any, it always holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct When(pub Vec<Test>);

impl When {
    /// The `when` and `unless` of a row, after `prefix`.
    pub(super) fn read(item: &Item<'_>, prefix: &str, model: &Model) -> Self {
        let mut tests = Vec::new();
        for (key, negated) in [("when", false), ("unless", true)] {
            for row in item.section(&format!("{prefix}{key}")) {
                // TOML reads the unquoted key `BT-49.scheme` as a table within `BT-49`.
                let parts = if row.is_table() { row.rows() } else { Vec::new() };
                if parts.is_empty() {
                    tests.extend(Test::read(&row.key, &row, negated, model));
                }
                for part in parts {
                    let dotted = format!("{}.{}", row.key, part.key);
                    tests.extend(Test::read(&dotted, &part, negated, model));
                }
            }
        }
        Self(tests)
    }

    pub fn is_always(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether this holds exactly where `other` does not, as `when` and `unless` with one test do.
    pub fn is_opposite_of(&self, other: &Self) -> bool {
        matches!((&self.0[..], &other.0[..]), ([own], [other])
            if *own == Test { negated: !other.negated, ..other.clone() })
    }

    /// The terms that are tested, whether by their value or by a part.
    pub fn terms(&self) -> impl Iterator<Item = TermId> {
        self.0.iter().map(|test| test.term)
    }

    /// In words, such as `BT-3 is 380 or 381`.
    pub fn describe(&self) -> String {
        let each = |test: &Test| match (test.describe_patterns().as_str(), test.negated) {
            ("there", negated) => {
                format!("{} is {}", test.subject(), if negated { "absent" } else { "there" })
            }
            (among, negated) => {
                format!("{} is {}{among}", test.subject(), if negated { "not " } else { "" })
            }
        };
        self.0.iter().map(each).collect::<Vec<_>>().join(" and ")
    }
}
