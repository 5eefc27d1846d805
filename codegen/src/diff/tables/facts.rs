//! All that a format's plans say, as lines of text by subject.
//!
//! Each struct of the plan is taken apart without `..`. So a new section or option of the tables
//! does not compile until it is compared here. Reasons and positions in files are left out.

use std::collections::{BTreeMap, BTreeSet};

use termwise_runtime::strict::pointer;

use super::rows;
use crate::{
    analysis::Format,
    model::TermId,
    outline, path,
    plan::{
        Branch, Claim, Member, Node, Plan, SetAside,
        impact::{FieldImpact, Impacts, pointer_of},
    },
    schema::shape::{Id, Shapes},
    table::{Role, Table, Use},
};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    /// The places of a term, or of a part of one.
    Term(TermId, Option<&'static str>),
    /// A subject, and which side of it the fact is about.
    Other(String, &'static str),
}

/// What a fact adds to the generated crate's public interface.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Api {
    Envelope { is_optional: bool, is_repeated: bool },
    Constant,
    Writer,
}

#[derive(Default)]
pub(super) struct Fact {
    pub subject: String,
    pub lines: Vec<String>,
    /// A term's lines without their paths.
    pub options: Vec<String>,
    pub terms: BTreeSet<TermId>,
    /// The field that it is about, if it is about one.
    pub pointer: Option<String>,
    pub api: Option<Api>,
}

/// The facts of one document, or of the table as a whole.
pub(super) struct Facts<'a> {
    pub all: BTreeMap<Key, Fact>,
    shapes: &'a Shapes,
    root: Option<Id>,
    /// The pointers of the rows of `[outside]`.
    outside: Vec<String>,
}

impl Key {
    pub fn aspect(&self) -> String {
        match self {
            Self::Term(_, None) => "mapping".to_owned(),
            Self::Term(_, Some(part)) => format!("mapping of the part `{part}`"),
            Self::Other(_, aspect) => (*aspect).to_owned(),
        }
    }
}

/// The facts of each mapped document by its name, and those of the whole table under the empty name.
pub(super) fn of_format(format: &Format) -> BTreeMap<String, Facts<'_>> {
    let blank = |root| Facts {
        all: BTreeMap::new(),
        shapes: &format.schemas.shapes,
        root,
        outside: Vec::new(),
    };
    let mut by_document = BTreeMap::new();
    let Some(table) = &format.table else { return by_document };
    let mut whole = blank(None);
    whole.add_table(table, &format.schemas.overlay.hints);
    by_document.insert(String::new(), whole);
    // The fields that are left out are worked out from the tree, the table and the model, which are compared.
    for Plan { used, root, mapped: _, supply: _, signed_groups: _, impacts } in &format.plans {
        let mut facts = blank(Some(root.shape));
        facts.add_document(used);
        let mut claims = Vec::new();
        facts.add_node(root, &Location::default(), &mut claims);
        facts.add_claims(claims);
        facts.add_impacts(impacts, table);
        by_document.insert(used.document.clone(), facts);
    }
    by_document
}

/// Where a node is: its path with filters, and its JSON pointer without positions.
#[derive(Default)]
struct Location {
    path: String,
    pointer: String,
}

impl Facts<'_> {
    /// Whether the document's schema names a field at this pointer.
    pub fn has_field(&self, at: &str) -> bool {
        let step = |ids: Vec<Id>, name: String| {
            ids.into_iter().flat_map(|id| self.members_named(id, &name)).collect::<Vec<_>>()
        };
        !pointer::steps(at).fold(Vec::from_iter(self.root), step).is_empty()
    }

    /// Whether the object that would have the field at this pointer takes members that it does not name.
    pub fn is_open_at(&self, at: &str) -> bool {
        let mut objects = Vec::from_iter(self.root);
        for name in pointer::steps(at) {
            let inner: Vec<_> =
                objects.iter().flat_map(|id| self.members_named(*id, &name)).collect();
            if inner.is_empty() {
                let mut held = objects.iter().flat_map(|id| self.shapes.held(*id));
                return held.any(|id| self.shapes.other_members(id).is_some());
            }
            objects = inner;
        }
        false
    }

    /// Whether a row of `[outside]` names the field at this pointer, or an object around it.
    pub fn expects(&self, at: &str) -> bool {
        self.outside.iter().any(|row| crate::source::is_at_or_under(at, row))
    }

    /// The shapes of the members with this name, through lists, null and the variants of unions.
    fn members_named(&self, id: Id, name: &str) -> Vec<Id> {
        let (mut found, mut seen, mut waiting) = (Vec::new(), BTreeSet::new(), vec![id]);
        while let Some(id) = waiting.pop() {
            let own = outline::fields_of(self.shapes, id);
            let own = own.iter().find(|field| field.local_name(self.shapes.is_xml) == name);
            let other = self
                .shapes
                .other_members(id)
                .filter(|_| self.shapes.fields(id).is_none_or(<[_]>::is_empty));
            found.extend(own.map(|field| field.shape).or(other));
            if self.shapes.fields(id).is_none() && other.is_none() && seen.insert(id) {
                waiting.extend(self.shapes[id].children());
            }
        }
        found
    }

    fn fact(&mut self, subject: &str, aspect: &'static str) -> &mut Fact {
        let subject = if subject.is_empty() { "(root)" } else { subject };
        let fact = self.all.entry(Key::Other(subject.to_owned(), aspect)).or_default();
        subject.clone_into(&mut fact.subject);
        fact
    }

    fn add(
        &mut self,
        subject: &str,
        aspect: &'static str,
        lines: impl IntoIterator<Item = String>,
    ) {
        lines.into_iter().for_each(|line| self.fact(subject, aspect).lines.push(line));
    }

    fn add_of_term(&mut self, term: TermId, subject: &str, aspect: &'static str, line: String) {
        let fact = self.fact(subject, aspect);
        fact.lines.push(line);
        fact.terms.insert(term);
    }

    fn add_of_field(&mut self, at: &Location, aspect: &'static str, line: String) -> &mut Fact {
        let fact = self.fact(&at.path, aspect);
        fact.lines.push(line);
        fact.pointer = Some(at.pointer.clone());
        fact
    }

    fn add_table(&mut self, table: &Table, hints: &[(String, String)]) {
        // A term is absent where it has no row, and `uses` are in the plans.
        let Table {
            file: _,
            uses: _,
            absent: _,
            rest_absent: _,
            version,
            placeholders,
            derive,
            derive_on_reading,
            essential,
            credit_by_sign,
            rules,
        } = table;
        self.add("version", "the table's version", [(*version as u8 + 1).to_string()]);
        self.add("placeholders", "list", BTreeSet::from_iter(placeholders.iter().cloned()));
        for (subject, terms) in
            [("derive", derive), ("derive-on-reading", derive_on_reading), ("essential", essential)]
        {
            self.add(
                subject,
                "list",
                BTreeSet::from_iter(terms).into_iter().map(ToString::to_string),
            );
        }
        self.add("credit-by-sign", "section", credit_by_sign.iter().map(rows::credit_by_sign));
        for rule in rules {
            self.add(&rule.id, "rule", [rows::rule(rule)]);
            self.fact(&rule.id, "rule").terms.extend(rule.subjects.iter().map(|own| own.term));
        }
        self.add("hints", "detection", hints.iter().map(|(at, value)| format!("{at} = {value}")));
    }

    fn add_document(&mut self, used: &Use) {
        // The rows of `terms`, `decisions`, `variants` and `merged` are on the nodes, or in the impacts.
        let Use {
            document,
            span: _,
            write,
            when,
            tolerates,
            terms: _,
            decisions: _,
            outside,
            assumed,
            doubts,
            variants: _,
            merged: _,
        } = used;
        let direction = self.fact(document, "direction");
        direction.lines.push(if *write { "both" } else { "read" }.to_owned());
        direction.api = write.then_some(Api::Writer);
        self.add(document, "condition", rows::when("", when));
        self.add(document, "condition", tolerates.iter().map(|code| format!("tolerates {code}")));
        for row in outside {
            self.outside.push(row.pointer());
            self.add(&row.names.join("."), "row of [outside]", [rows::outside(row)]);
        }
        for row in assumed {
            let subject =
                row.part.map_or(row.term.to_string(), |part| format!("{}.{part}", row.term));
            self.add_of_term(row.term, &subject, "assumed value", rows::assumption(row));
        }
        for row in doubts {
            self.add_of_term(row.term, &row.term.to_string(), "row of [doubts]", rows::doubt(row));
        }
    }

    /// The claims are gathered with their paths, as a term's rows must be in the order of their rank.
    fn add_node<'n>(
        &mut self,
        node: &'n Node,
        at: &Location,
        claims: &mut Vec<(String, &'n Claim)>,
    ) {
        let Node {
            shape: _,
            path: _,
            members,
            claims: own,
            role,
            guard,
            groups,
            variant,
            is_merged,
            last_with,
        } = node;
        if *is_merged {
            let line = match last_with {
                Some(field) => format!("merged, those with {} last", field.name),
                None => "merged".to_owned(),
            };
            self.add_of_field(at, "role", line);
        }
        claims.extend(own.iter().map(|claim| (at.path.clone(), claim)));
        groups.iter().for_each(|group| self.add_place(*group, None, &at.path, String::new()));
        if let Some((line, role)) =
            role.as_ref().and_then(|(role, _)| Some((rows::role(role)?, role)))
        {
            self.add_of_field(at, "role", line).api = match role {
                Role::Envelope(row) => Some(Api::Envelope {
                    is_optional: row.is_optional(),
                    is_repeated: row.is_repeated(),
                }),
                Role::Constant { .. } => Some(Api::Constant),
                _ => None,
            };
        }
        guard
            .iter()
            .filter_map(rows::refusal)
            .for_each(|line| _ = self.add_of_field(at, "role", line));
        if let Some(variant) = variant {
            self.add_place(
                variant.term,
                None,
                &at.path,
                format!(" stands for {}", variant.codes.join(", ")),
            );
        }
        // What `list`, `forced` and the field say follows from the schema and the rows.
        for Member { field, list: _, branches, unmapped, forced: _ } in members {
            let path = path::join(&at.path, field.local_name(self.shapes.is_xml));
            let member = Location { path, pointer: pointer_of(self.shapes, &at.pointer, field) };
            rows::refusal(unmapped)
                .into_iter()
                .for_each(|line| _ = self.add_of_field(&member, "role", line));
            for Branch { selector, scope, skip, is_envelope, node } in branches {
                let at = Location {
                    path: format!("{}{selector}", member.path),
                    pointer: member.pointer.clone(),
                };
                scope
                    .iter()
                    .filter(|id| id.is_group())
                    .for_each(|id| self.add_place(*id, None, &at.path, String::new()));
                if let Some(SetAside { loss, impact }) = skip {
                    let impact =
                        impact.map(|impact| format!("set aside, with the impact {impact}"));
                    let line = rows::refusal(loss).or(impact).unwrap_or("set aside".to_owned());
                    self.add_of_field(&at, "role", line);
                }
                if *is_envelope {
                    self.add_of_field(&at, "role", "written from the envelope".to_owned());
                }
                self.add_node(node, &at, claims);
            }
        }
    }

    fn add_claims(&mut self, mut claims: Vec<(String, &Claim)>) {
        claims.sort_by_key(|(_, claim)| (claim.rank, claim.piece));
        for (path, claim) in claims {
            // The schema's default has its row among the schema's, and the rest follows from the rows.
            let Claim {
                term,
                part,
                row,
                rank: _,
                piece: _,
                reach: _,
                schema_default: _,
                category: _,
                sums_list: _,
            } = claim;
            self.add_place(*term, *part, &path, rows::options(row));
        }
    }

    fn add_place(&mut self, term: TermId, part: Option<&'static str>, path: &str, options: String) {
        let new = || Fact { subject: path.to_owned(), terms: [term].into(), ..Fact::default() };
        let fact = self.all.entry(Key::Term(term, part)).or_insert_with(new);
        fact.lines.push(format!("{path}{options}"));
        fact.options.push(options);
    }

    fn add_impacts(&mut self, impacts: &Impacts, table: &Table) {
        // What is left out here follows from the terms' rows and from the roles.
        let Impacts { fields, has_numbers_as_text: _ } = impacts;
        for (at, FieldImpact { terms, impact_of_terms: _, judgement, is_constant, is_file }) in
            fields
        {
            let mut stated = judgement.clone();
            stated.unless.retain(|value| !table.placeholders.contains(value));
            let mut words = if *is_constant { Vec::new() } else { rows::judgement(&stated) };
            words.extend(is_file.then(|| "a file".to_owned()));
            if words.is_empty() && (!terms.is_empty() || *is_constant) {
                continue;
            }
            let path =
                pointer::steps(at).fold(String::new(), |path, name| path::join(&path, &name));
            let line =
                if words.is_empty() { "the default impact".to_owned() } else { words.join(", ") };
            self.add_of_field(&Location { path, pointer: at.clone() }, "impact of its loss", line);
        }
    }
}
