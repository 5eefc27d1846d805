//! The changes between two versions of a format's schemas.
//!
//! Both versions are followed from their documents' roots. Each pair of an old and a new object or
//! union is compared once, however many paths lead to it. So a change is found at its definition.

mod accepts;
mod apart;
mod conditions;
mod objects;
mod places;
mod unions;
mod usage;
mod values;

use std::collections::{BTreeMap, HashMap, HashSet};

use accepts::Acceptance;
use usage::Usage;

use super::{change::Change, paired};
use crate::{
    analysis::Format,
    schema::{
        Schemas,
        shape::{Id, Shape},
    },
};

/// An old and a new object or union that stand in the same place, or a document's start.
struct Pair {
    old: Id,
    new: Id,
    /// Its definition, or else the way to it from the nearest one.
    site: String,
    /// The nearest definition, at it or around it.
    definition: Option<String>,
    /// The pairs within it, each with the steps to it, such as `.lines[]`.
    edges: Vec<(String, usize)>,
}

/// A place within a pair, such as one of its members.
#[derive(Clone, Default)]
struct Spot {
    pair: usize,
    /// The steps from the pair to it. They are empty for the pair itself.
    steps: String,
    /// The old and the new member that it is in, as a plan names them.
    members: [Option<String>; 2],
    /// The definition that the value refers to.
    definition: Option<String>,
    /// The file and the pointer of the member's schema.
    declaration: Option<(String, String)>,
    /// The alias with which the old slot was declared.
    alias: Option<String>,
}

/// A change at one spot. Findings with the same source and words become one row.
struct Finding {
    spot: Spot,
    source: Source,
    change: Change,
    /// Whether the mappers would notice it, if the table uses the spot.
    can_change_output: bool,
}

/// Where in the vendor's files a change was made.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Source {
    Definition(String),
    Declaration(String, String, String),
    Spot(usize, String),
    /// In the overlay, to the type of this name.
    Type(String),
}

struct Comparison<'a> {
    old: &'a Schemas,
    new: &'a Schemas,
    usage: [Usage; 2],
    acceptance: Acceptance<'a>,
    pairs: Vec<Pair>,
    known_pairs: HashMap<(Id, Id), usize>,
    /// The old types that are still in use, and those among them whose new name has a row.
    followed: HashSet<Id>,
    renamed: HashSet<Id>,
    findings: Vec<Finding>,
}

pub(super) fn changes(old: &Format, new: &Format) -> Vec<Change> {
    let mut comparison = Comparison {
        old: &old.schemas,
        new: &new.schemas,
        usage: [Usage::of(old), Usage::of(new)],
        acceptance: Acceptance::new(&old.schemas.shapes, &new.schemas.shapes),
        pairs: Vec::new(),
        known_pairs: HashMap::new(),
        followed: HashSet::new(),
        renamed: HashSet::new(),
        findings: Vec::new(),
    };
    let [before, after] = [old, new].map(|format| {
        BTreeMap::from_iter(format.schemas.documents.iter().map(|own| (&own.name, own.root)))
    });
    let documents = paired(&before, &after);
    let (mut changes, mut starts) = (Vec::new(), Vec::new());
    for (name, before, after) in &documents {
        let prefix = if documents.len() > 1 { format!("{name}: ") } else { String::new() };
        let is_mapped = old.plans.iter().any(|plan| plan.used.document == ***name);
        let subject = format!("{prefix}(root)");
        match (before, after) {
            (Some(before), Some(after)) => {
                starts.push(places::Start {
                    pair: comparison.start(&prefix, **before, **after),
                    is_mapped,
                });
                changes.extend(xml_change(name, old, new));
            }
            (None, _) => changes.push(Change::new("document added").at(&subject)),
            (_, None) => changes.push(
                (Change::new("document removed").at(&subject))
                    .rust(true, "its module is gone")
                    .documents(true, "these documents can no longer be read")
                    .output(is_mapped, "these documents no longer convert"),
            ),
        }
    }
    comparison.compare_pairs(starts.len());
    comparison.check_documents(&starts);
    changes.extend(places::rows(&comparison, &starts));
    changes.extend(comparison.lost_names(changes.iter().any(|own| own.verdicts.rust.is_some())));
    changes
}

fn xml_change(document: &str, old: &Format, new: &Format) -> Option<Change> {
    let [before, after] = [old, new].map(|format| {
        let xml = format.schemas.overlay.xml.as_ref()?;
        Some((xml.roots.get(document), &xml.prefixes, &xml.wrappers))
    });
    (before != after).then(|| {
        (Change::new("the XML root, wrappers or namespaces changed").at(document))
            .rust(after.is_none(), "it no longer has `from_xml` and `to_xml`")
            .documents(true, "one with the old names may be refused")
            .output(!old.plans.is_empty(), "the XML is written with other names")
    })
}

impl Comparison<'_> {
    /// Adds the pair at which a document starts. The root stands within it.
    fn start(&mut self, prefix: &str, old: Id, new: Id) -> usize {
        let site = prefix.to_owned();
        self.pairs.push(Pair { old, new, site, definition: None, edges: Vec::new() });
        self.pairs.len() - 1
    }

    /// Compares the roots, which the first `starts` pairs have, and then each pair that is found.
    fn compare_pairs(&mut self, starts: usize) {
        let mut next = 0;
        while let Some(&Pair { old, new, .. }) = self.pairs.get(next) {
            let spot = Spot { pair: next, ..Spot::default() };
            match self.old.shapes[old] {
                _ if next < starts => self.value(&spot, old, new, &mut Vec::new()),
                Shape::Union { .. } => self.union(&spot, old, new),
                _ => self.object(&spot, old, new),
            }
            next += 1;
        }
    }

    /// Notes that an object or a union stands at `spot`. It is compared later, and only once.
    fn enter(&mut self, spot: &Spot, old: Id, new: Id) {
        let index = *self.known_pairs.entry((old, new)).or_insert(self.pairs.len());
        if index == self.pairs.len() {
            let (entry, around) = (&self.new.shapes.entries[new], &self.pairs[spot.pair]);
            // A document's own file counts as a definition, but its name says nothing here.
            let is_telling = |name: &&String| {
                self.new.documents.iter().all(|own| own.name != **name || own.root != new)
            };
            let names = Vec::from_iter(
                entry.definitions.iter().filter(is_telling).take(3).map(String::as_str),
            );
            // Maps of one value are one shape, whatever their definitions, so only the spot's counts.
            let own = match entry.shape.is_nominal() && !names.is_empty() {
                true => Some(names.join(" and ")),
                false => spot.definition.clone(),
            };
            let site = own.clone().unwrap_or_else(|| places::join(&around.site, &spot.steps));
            let definition = own.or(around.definition.clone());
            self.pairs.push(Pair { old, new, site, definition, edges: Vec::new() });
        }
        self.pairs[spot.pair].edges.push((spot.steps.clone(), index));
    }

    /// Notes a change that the mappers would notice, made where the spot's member is declared.
    fn found(&mut self, spot: &Spot, change: Change) {
        self.found_in(spot.source(), spot, change, true);
    }

    /// Notes a change that only Rust code or a reader would notice.
    fn found_in_code(&mut self, spot: &Spot, change: Change) {
        self.found_in(spot.source(), spot, change, false);
    }

    fn found_in(&mut self, source: Source, spot: &Spot, change: Change, can_change_output: bool) {
        self.findings.push(Finding { spot: spot.clone(), source, change, can_change_output });
    }

    /// Checks each document as a whole, so that a valid one is never refused without a row that says so.
    fn check_documents(&mut self, starts: &[places::Start]) {
        for start in starts {
            let Pair { old, new, .. } = self.pairs[start.pair];
            let within = places::reachable(&self.pairs, [start.pair]);
            let is_said = self.findings.iter().any(|finding| {
                finding.change.verdicts.documents.is_some() && within.contains(&finding.spot.pair)
            });
            if !is_said && !self.acceptance.accepts(old, new) {
                let why = "it cannot be shown that each one is still valid";
                let change = Change::new("what the document accepts changed").documents(true, why);
                self.found(&Spot { pair: start.pair, ..Spot::default() }, change);
            }
        }
    }

    /// The rows for public names that are gone. If another row breaks Rust code, it stands for
    /// the types that went with it.
    fn lost_names(&self, has_breaking_row: bool) -> Vec<Change> {
        let former = self.old.overlay.former_names.iter().map(|(name, ..)| name);
        let is_unexplained = |name: &&String| {
            let is_explained = self.old.type_named(name).is_some_and(|id| {
                self.renamed.contains(&id) || (has_breaking_row && !self.followed.contains(&id))
            });
            self.new.type_named(name).is_none() && !is_explained
        };
        let lost = self.old.names.types.keys().chain(former).filter(is_unexplained);
        let row = |name: &String| {
            Change::new("a type's name removed")
                .at(name)
                .rust(true, "code that uses it no longer compiles")
        };
        lost.map(row).collect()
    }
}

impl Spot {
    fn source(&self) -> Source {
        match self.declaration.clone() {
            Some((file, pointer)) => Source::Declaration(file, pointer, self.steps.clone()),
            None => Source::Spot(self.pair, self.steps.clone()),
        }
    }

    /// The source of a change to the value itself, which is its definition if it has one.
    fn source_of_value(&self) -> Source {
        self.definition.clone().map_or_else(|| self.source(), Source::Definition)
    }

    fn then(&self, step: &str) -> Self {
        Self { steps: format!("{}{step}", self.steps), ..self.clone() }
    }
}
