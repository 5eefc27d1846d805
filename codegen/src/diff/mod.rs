//! What changed between two versions of a project, and whom it breaks.
//!
//! The input is the analysis of both versions. `schemas` compares their shapes, and `tables` their
//! plans. The output is a [`Diff`], which `markdown` and `json` print.

mod change;
mod json;
mod markdown;
mod schemas;
mod tables;

use std::collections::{BTreeMap, BTreeSet};

use change::Change;

use crate::{
    analysis::{Format, Understood},
    model::TermId,
};

/// The changes between two versions of a project. `Display` gives them as Markdown.
#[derive(Clone, Debug)]
pub struct Diff {
    /// Each format's changes, and then the model's. The most severe come first.
    sections: Vec<(String, Vec<Change>)>,
    titles: BTreeMap<TermId, String>,
    pub(crate) remarks: Remarks,
}

/// What the report says beside its rows.
#[derive(Clone, Debug, Default)]
pub(crate) struct Remarks {
    pub is_out_of_step: bool,
    /// How many generated files differ for another reason than the inputs.
    pub changed_by_generator: usize,
    /// The inputs that git has no earlier version of, though they are not new.
    pub uncompared: Vec<String>,
    /// How the earlier version was chosen, if that is not plain from the revision's name.
    pub base: Option<String>,
}

impl Diff {
    /// Whether a change breaks Rust consumers, or documents that were valid.
    pub fn is_breaking(&self) -> bool {
        self.breaks_rust() || self.breaks_documents()
    }

    /// Whether a public name of the generated crate is gone, or has another type.
    pub fn breaks_rust(&self) -> bool {
        self.changes().any(|change| change.verdicts.rust.is_some())
    }

    /// Whether a document that was valid may now be refused.
    pub fn breaks_documents(&self) -> bool {
        self.changes().any(|change| change.verdicts.documents.is_some())
    }

    /// Whether a conversion may give or refuse something else. A reworded reason does not count.
    pub fn changes_output(&self) -> bool {
        self.changes().any(|change| change.verdicts.output.is_some())
    }

    /// Whether every input could be compared. One that git ignores has no earlier version, so the
    /// verdicts say nothing about it.
    pub fn is_complete(&self) -> bool {
        self.remarks.uncompared.is_empty()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.sections.is_empty()
    }

    fn changes(&self) -> impl Iterator<Item = &Change> {
        self.sections.iter().flat_map(|(_, changes)| changes)
    }

    pub(crate) fn between(old: &Understood, new: &Understood) -> Self {
        let remarks = Remarks { is_out_of_step: !new.is_sound, ..Remarks::default() };
        let (old, new) = (&old.analysis, &new.analysis);
        let [before, after] = [old, new].map(|analysis| {
            analysis.formats.iter().map(|format| (format.schemas.name.as_str(), format)).collect()
        });
        let section = |(name, before, after): (&&str, Option<&&Format>, Option<&&Format>)| {
            let changes = match (before, after) {
                (Some(before), Some(after)) => {
                    let mut changes = schemas::changes(before, after);
                    let of_table = tables::changes((old, before), (new, after), &changes);
                    changes.extend(of_table);
                    changes
                }
                (None, _) => vec![Change::new("format added").at(name)],
                (Some(before), None) => vec![
                    (Change::new("format removed").at(name))
                        .rust(true, "its module is gone")
                        .documents(true, "its documents can no longer be read")
                        .output(!before.plans.is_empty(), "nothing converts to it or from it"),
                ],
            };
            ((*name).to_owned(), changes)
        };
        let mut sections: Vec<_> = paired(&before, &after).into_iter().map(section).collect();
        sections.push(("terms".to_owned(), tables::model_changes(old, new)));
        sections.retain(|(_, changes)| !changes.is_empty());
        for (_, changes) in &mut sections {
            changes.sort_by(|a, b| (a.rank(), &a.subject).cmp(&(b.rank(), &b.subject)));
        }
        sections.sort_by_key(|(_, changes)| changes.first().map(Change::rank));
        let terms =
            [old, new].into_iter().flat_map(|own| &own.model).flat_map(|own| own.terms.values());
        let titles = terms.map(|term| (term.id, term.title())).collect();
        Self { sections, titles, remarks }
    }
}

/// Each key of either map, with its value in both.
fn paired<'a, K: Ord, V>(
    old: &'a BTreeMap<K, V>,
    new: &'a BTreeMap<K, V>,
) -> Vec<(&'a K, Option<&'a V>, Option<&'a V>)> {
    let keys: BTreeSet<_> = old.keys().chain(new.keys()).collect();
    keys.into_iter().map(|key| (key, old.get(key), new.get(key))).collect()
}
