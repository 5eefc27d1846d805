//! What changed between two versions of the schemas and tables, and whom it breaks.

mod accepts;
mod fields;
mod tables;

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
};

use crate::{
    analysis::{Analysis, Format},
    diagnostic::escaped,
    model::TermId,
};

/// One row of the report.
#[derive(Clone, Debug)]
struct Change {
    subject: String,
    what: String,
    terms: BTreeSet<TermId>,
    breaks_rust: bool,
    breaks_documents: bool,
}

impl Change {
    fn new(
        subject: &str,
        what: impl Into<String>,
        breaks_rust: bool,
        breaks_documents: bool,
    ) -> Self {
        Self {
            subject: subject.to_owned(),
            what: what.into(),
            terms: BTreeSet::new(),
            breaks_rust,
            breaks_documents,
        }
    }
}

/// The changes between two versions of a project. `Display` gives them as Markdown.
#[derive(Clone, Debug)]
pub struct Diff {
    /// By heading.
    sections: BTreeMap<String, Vec<Change>>,
    titles: BTreeMap<TermId, String>,
    pub(crate) is_out_of_step: bool,
}

impl Diff {
    /// Whether a change breaks Rust consumers, or documents that were valid.
    pub fn is_breaking(&self) -> bool {
        self.breaking().next().is_some()
    }

    fn breaking(&self) -> impl Iterator<Item = &Change> {
        self.sections
            .values()
            .flatten()
            .filter(|change| change.breaks_rust || change.breaks_documents)
    }

    pub(crate) fn between(old: &Analysis, new: &Analysis) -> Self {
        let mut sections = BTreeMap::new();
        let [before, after] = [old, new].map(|analysis| {
            analysis.formats.iter().map(|format| (format.schemas.name.as_str(), format)).collect()
        });
        for (name, before, after) in paired(&before, &after) {
            let changes = match (before, after) {
                (Some(before), Some(after)) => [
                    documents(before, after),
                    tables::coverage(before, after, old, new),
                    tables::words(before, after, old, new),
                ]
                .concat(),
                (None, _) => vec![Change::new(name, "format added", false, false)],
                (_, None) => vec![Change::new(name, "format removed", true, true)],
            };
            sections.insert(name.to_owned(), changes);
        }
        sections.insert("terms".to_owned(), model(old, new));
        sections.retain(|_, changes| !changes.is_empty());
        let titles = [old, new]
            .into_iter()
            .flat_map(|analysis| &analysis.model)
            .flat_map(|model| model.terms.values())
            .map(|term| (term.id, term.title()));
        Self { sections, titles: titles.collect(), is_out_of_step: false }
    }
}

/// Text as a Markdown code span, whatever backticks it has.
fn code(text: &str) -> String {
    let fence = (1..).map(|count| "`".repeat(count)).find(|fence| !text.contains(fence));
    let space = if text.contains('`') { " " } else { "" };
    format!("{0}{space}{text}{space}{0}", fence.unwrap_or_default())
}

/// Each key of either map, with its value in both.
fn paired<K: Ord + Clone, V: Clone>(
    old: &BTreeMap<K, V>,
    new: &BTreeMap<K, V>,
) -> Vec<(K, Option<V>, Option<V>)> {
    let keys: BTreeSet<_> = old.keys().chain(new.keys()).collect();
    keys.into_iter()
        .map(|key| (key.clone(), old.get(key).cloned(), new.get(key).cloned()))
        .collect()
}

fn documents(old: &Format, new: &Format) -> Vec<Change> {
    let by_name = |format: &Format| {
        format
            .schemas
            .documents
            .iter()
            .map(|document| (document.name.clone(), document.root))
            .collect()
    };
    let all = paired(&by_name(old), &by_name(new));
    let mut changes = Vec::new();
    for (name, before, after) in &all {
        let (prefix, own) = (
            if all.len() > 1 { format!("{name}: ") } else { String::new() },
            match (before, after) {
                (Some(before), Some(after)) => fields::changes(name, (old, *before), (new, *after)),
                (None, _) => vec![Change::new("(root)", "document added", false, false)],
                (_, None) => vec![Change::new("(root)", "document removed", true, true)],
            },
        );
        changes.extend(
            own.into_iter()
                .map(|change| Change { subject: format!("{prefix}{}", change.subject), ..change }),
        );
        let methods = |format: &Format| {
            format
                .plans
                .iter()
                .find(|plan| plan.used.document == *name)
                .map_or(0, |plan| 1 + u8::from(plan.used.write))
        };
        let root = |format: &Format| {
            let xml = format.schemas.overlay.xml.as_ref()?;
            Some((xml.roots.get(name).cloned(), xml.prefixes.clone(), xml.wrappers.clone()))
        };
        if before.is_some() && after.is_some() && root(old) != root(new) {
            changes.push(Change::new(
                name,
                "the XML root, wrappers or namespaces changed",
                root(new).is_none(),
                true,
            ));
        }
        if after.is_some() && methods(new) < methods(old) {
            changes.push(Change::new(name, "no longer mapped in both directions", true, false));
        }
    }
    let kept = |name: &String| new.schemas.overlay.former_names.iter().any(|(own, ..)| own == name);
    let dropped = old.schemas.overlay.former_names.iter().filter(|(name, ..)| !kept(name));
    changes.extend(
        dropped.map(|(name, ..)| Change::new(name, "a type's former name removed", true, false)),
    );
    changes
}

fn model(old: &Analysis, new: &Analysis) -> Vec<Change> {
    let terms = |analysis: &Analysis| {
        let terms = analysis.model.iter().flat_map(|model| model.terms.values());
        terms
            .map(|term| {
                (term.id, (term.field.clone(), term.rust.clone(), term.parent, term.is_repeated()))
            })
            .collect()
    };
    let change = |(id, before, after): (TermId, Option<_>, Option<_>)| {
        let what = if before.is_none() {
            "term added"
        } else if after.is_none() {
            "term removed"
        } else {
            "term's field, type, group or cardinality changed"
        };
        (before != after).then(|| Change {
            terms: [id].into(),
            ..Change::new(&id.to_string(), what, before.is_some(), before.is_some())
        })
    };
    if old.model.is_none() {
        Vec::new()
    } else {
        paired(&terms(old), &terms(new)).into_iter().filter_map(change).collect()
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "## Schema and mapping changes\n")?;
        match (self.sections.values().flatten().count(), self.breaking().count()) {
            (0, _) => writeln!(f, "No changes.")?,
            (count, 0) => writeln!(f, "{count} change(s), all compatible.")?,
            (count, breaking) => writeln!(f, "{count} change(s), **{breaking} breaking**.")?,
        }
        if self.is_out_of_step {
            writeln!(
                f,
                "\nThe tables are not yet in step with the schemas: `regen` lists what is left to decide."
            )?;
        }
        for (name, changes) in &self.sections {
            writeln!(
                f,
                "\n### {name}\n\n| Field | Change | Terms | Rust consumers | Valid documents |\n|---|---|---|---|---|"
            )?;
            for change in changes {
                let title = |id: &TermId| {
                    self.titles
                        .get(id)
                        .filter(|_| change.terms.len() <= 3)
                        .cloned()
                        .unwrap_or(id.to_string())
                };
                let terms: Vec<_> = change.terms.iter().map(title).collect();
                let [rust, documents] = [change.breaks_rust, change.breaks_documents]
                    .map(|breaks| if breaks { "**breaking**" } else { "compatible" });
                let [subject, what] = [&code(&change.subject), &change.what]
                    .map(|text| escaped(text).replace('|', "\\|"));
                writeln!(
                    f,
                    "| {subject} | {what} | {} | {rust} | {documents} |",
                    if terms.is_empty() { "–".to_owned() } else { terms.join(", ") }
                )?;
            }
        }
        Ok(())
    }
}
