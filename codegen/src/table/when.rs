//! Reads a row's `when` and `unless` into a list of tests on the values of terms.

use crate::{
    model::{Model, TermId},
    toml_file::Item,
};

/// A term's value is, or is not, one of those listed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Test {
    pub term: TermId,
    /// Patterns as in a filter, or one test of a sign.
    pub among: Vec<String>,
    pub negated: bool,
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
                let Some(term) = model.find(&row.key, &row) else { continue };
                if term.is_group() || model[term].is_repeated() {
                    let fault = row.span.error("a condition takes terms that have one value");
                    item.fault(fault.help("write when = { BT-3 = [\"381\"] }"));
                    continue;
                }
                let listed = row.one_or_many().iter().filter_map(Item::scalar).collect::<Vec<_>>();
                let expanded = |code: String| {
                    if code == "{credit-note}" {
                        model.standard.credit_notes.clone()
                    } else {
                        vec![code]
                    }
                };
                tests.push(Test {
                    term,
                    among: listed.into_iter().flat_map(expanded).collect(),
                    negated,
                });
            }
        }
        Self(tests)
    }

    pub fn is_always(&self) -> bool {
        self.0.is_empty()
    }

    pub fn terms(&self) -> impl Iterator<Item = TermId> {
        self.0.iter().map(|test| test.term)
    }

    /// In words, such as `BT-3 is 380 or 381`.
    pub fn describe(&self) -> String {
        let each = |test: &Test| match (test.among.join(" or ").as_str(), test.negated) {
            ("*", negated) => {
                format!("{} is {}", test.term, if negated { "absent" } else { "there" })
            }
            (among, negated) => {
                format!("{} is {}{among}", test.term, if negated { "not " } else { "" })
            }
        };
        self.0.iter().map(each).collect::<Vec<_>>().join(" and ")
    }
}
