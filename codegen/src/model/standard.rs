//! Built-in facts about EN 16931 that a project's `terms.toml` does not state, such as code lists.

use std::collections::BTreeMap;

use termwise_runtime::Impact;

use super::id::TermId;
use crate::toml_file::Item;

pub(super) const TEXT: &str = include_str!("standard.toml");

/// One of the standard's code lists.
#[derive(Clone, Debug, Default)]
pub(crate) struct CodeList {
    /// Such as `VAT category`.
    pub name: String,
    pub terms: Vec<TermId>,
    /// Each code with a name for it, if the list is short enough to be here.
    pub codes: Vec<(String, String)>,
    /// A pattern that the codes match, for a list that is too long to include.
    form: Option<String>,
}

impl CodeList {
    pub fn has(&self, code: &str) -> bool {
        match &self.form {
            Some(form) => crate::schema::scalars::passes(
                code,
                &crate::schema::shape::Check::Pattern(form.clone()),
            ),
            None => self.codes.iter().any(|(listed, _)| listed == code),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Standard {
    impacts: BTreeMap<TermId, Impact>,
    pub code_lists: Vec<CodeList>,
    /// The file of the mappers for each outermost group.
    pub files: BTreeMap<TermId, String>,
    /// The identifiers that start with their country's code.
    pub vat_numbers: Vec<TermId>,
    /// The rates that must be absent under one of `categories_without_rate`.
    pub forbidden_rates: Vec<TermId>,
    pub categories_without_rate: Vec<String>,
    /// The terms whose value from a list is the sum of its items.
    pub list_sums: Vec<TermId>,
    /// The terms that are derived on reading wherever a format has no field for them.
    pub always_derived: Vec<TermId>,
    /// The codes of BT-3 that make a credit note.
    pub credit_notes: Vec<String>,
}

impl Standard {
    pub(super) fn read(root: &Item<'_>) -> Self {
        let ids = |item: &Item<'_>, key: &str| -> Vec<TermId> {
            item.texts(key)
                .iter()
                .flat_map(|text| text.split_whitespace())
                .filter_map(TermId::parse)
                .collect()
        };
        let classes = [("material", Impact::Material), ("none", Impact::None)];
        let list = |row: &Item<'_>| CodeList {
            name: row.key.clone(),
            terms: ids(row, "terms"),
            codes: row
                .section("codes")
                .iter()
                .filter_map(|code| Some((code.key.clone(), code.text()?)))
                .collect(),
            form: row.optional_text("form"),
        };
        let files = root.section("files");
        Self {
            impacts: classes
                .into_iter()
                .flat_map(|(key, class)| ids(root, key).into_iter().map(move |id| (id, class)))
                .collect(),
            code_lists: root.section("lists").iter().map(list).collect(),
            files: files
                .iter()
                .filter_map(|row| Some((TermId::parse(&row.key)?, row.text()?)))
                .collect(),
            vat_numbers: ids(root, "vat-numbers"),
            forbidden_rates: ids(root, "forbidden-rates"),
            categories_without_rate: root.texts("categories-without-rate"),
            list_sums: ids(root, "list-sums"),
            always_derived: ids(root, "always-derived"),
            credit_notes: termwise_runtime::CREDIT_NOTE_CODES.map(str::to_owned).into(),
        }
    }

    pub(super) fn impact(&self, id: TermId) -> Impact {
        self.impacts.get(&id).copied().unwrap_or(Impact::Detail)
    }

    /// The list that a term's codes are from, if termwise knows it.
    pub fn list_of(&self, id: TermId) -> Option<&CodeList> {
        self.code_lists.iter().find(|list| list.terms.contains(&id))
    }
}
