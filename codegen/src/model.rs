//! `mappings/terms.toml`: the business terms and groups.

use std::collections::{BTreeMap, HashSet};

use crate::{
    derivation::{self, Derivation},
    identifier,
    toml_file::{self, Faults, Item, Span},
};

pub(crate) const FILE: &str = "mappings/terms.toml";

/// Terms sort before groups, and each by number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum TermId {
    Term(u16),
    Group(u16),
}

impl TermId {
    pub fn parse(text: &str) -> Option<Self> {
        let (kind, number) = text.split_once('-')?;
        let number = number.parse().ok()?;
        let id = if kind == "BT" { Self::Term(number) } else { Self::Group(number) };
        (id.to_string() == text).then_some(id)
    }

    pub fn is_group(self) -> bool {
        matches!(self, Self::Group(_))
    }
}

impl std::fmt::Display for TermId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Term(number) => write!(f, "BT-{number}"),
            Self::Group(number) => write!(f, "BG-{number}"),
        }
    }
}

/// Each data type, and its Rust type.
const DATA_TYPES: [(&str, &str); 11] = [
    ("text", "String"),
    ("code", "String"),
    ("identifier", "String"),
    ("reference", "String"),
    ("scheme-identifier", "Identifier"),
    ("binary", "Attachment"),
    ("date", "Date"),
    ("amount", "Decimal"),
    ("price", "Decimal"),
    ("quantity", "Decimal"),
    ("percentage", "Decimal"),
];

#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub id: TermId,
    pub name: String,
    pub parent: Option<TermId>,
    pub cardinality: String,
    /// One of `DATA_TYPES`, or `group`.
    pub data_type: String,
    pub field: String,
    pub rust: String,
    /// Whether a conversion fails rather than drop it.
    pub essential: bool,
}

impl Term {
    pub fn is_repeated(&self) -> bool {
        self.cardinality.ends_with('n')
    }

    /// The parts beside its value, as the `terms` form names them.
    pub fn parts(&self) -> &'static [&'static str] {
        match self.rust.as_str() {
            "Identifier" => &["scheme", "version"],
            "Attachment" => &["mimeCode", "filename"],
            _ => &[],
        }
    }

    /// The name for variables and functions, where everything is the invoice's.
    pub fn short_name(&self) -> &str {
        self.name.strip_prefix("Invoice ").unwrap_or(&self.name)
    }

    pub fn title(&self) -> String {
        format!("{} {}", self.id, self.name)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Model {
    pub terms: BTreeMap<TermId, Term>,
    pub derivations: BTreeMap<TermId, Derivation>,
    /// A base quantity, and the prices that are for it.
    pub unit_prices: Option<(TermId, Vec<TermId>)>,
}

impl std::ops::Index<TermId> for Model {
    type Output = Term;

    fn index(&self, id: TermId) -> &Term {
        &self.terms[&id]
    }
}

impl Model {
    pub fn read(text: &str, faults: &Faults) -> Option<Self> {
        let before = faults.count();
        let model = toml_file::read(FILE, text, faults, |root| {
            root.only_keys(&["version", "terms", "derivations", "unit-prices"]);
            let rows = root.required("terms").map(|terms| terms.rows()).unwrap_or_default();
            let terms: Vec<_> =
                rows.iter().filter_map(|row| Some((term(row)?, row.span.clone()))).collect();
            let mut model = Self {
                terms: terms.iter().map(|(term, _)| (term.id, term.clone())).collect(),
                ..Self::default()
            };
            model.check(&terms, faults);
            if faults.count() == before {
                derivation::read(&mut model, &root);
            }
            model
        });
        model.filter(|_| faults.count() == before)
    }

    fn check(&self, terms: &[(Term, Span)], faults: &Faults) {
        let mut names: HashSet<_> = [
            "Invoice",
            "Identifier",
            "Attachment",
            "Date",
            "Decimal",
            "Term",
            "Model",
            "String",
            "Option",
            "Vec",
        ]
        .map(|name| (None, name.to_owned()))
        .into();
        for (term, span) in terms {
            let parents: Vec<_> =
                std::iter::successors(term.parent, |id| self.terms.get(id)?.parent)
                    .take(9)
                    .collect();
            let fault = if parents.iter().any(|id| !id.is_group() || !self.terms.contains_key(id))
                || parents.len() > 8
            {
                span.error(format!("the parents of {} do not lead to the invoice", term.id))
                    .help("`parent` must be a group in this file, and no group may contain itself")
            } else if !names.insert((term.parent, term.field.clone()))
                || (term.id.is_group() && !names.insert((None, term.rust.clone())))
            {
                span.error(format!("the field or type name of {} is taken", term.id))
                    .help("choose another `field` or `name`")
            } else if term.id.is_group() && self.children(Some(term.id)).next().is_none() {
                span.error(format!("{} has no terms", term.id))
                    .help("remove it, or name it as a term's `parent`")
            } else {
                continue;
            };
            faults.push(fault);
        }
    }

    /// The term that a filter's condition compares its field with, if it does.
    pub fn term_in(&self, condition: &crate::path::Condition) -> Option<TermId> {
        TermId::parse(condition.patterns.first()?).filter(|id| self.terms.contains_key(id))
    }

    /// The term that `text` names; else a fault at `row`.
    pub fn find(&self, text: &str, row: &Item<'_>) -> Option<TermId> {
        let found = TermId::parse(text).filter(|id| self.terms.contains_key(id));
        if found.is_none() {
            row.fault(
                row.span
                    .error(format!("unknown term `{text}`"))
                    .nearest(text, self.terms.keys().map(TermId::to_string)),
            );
        }
        found
    }

    /// The terms that the strings under `key` name.
    pub fn find_all(&self, row: &Item<'_>, key: &str) -> Vec<TermId> {
        row.many(key).iter().filter_map(|item| self.find(&item.text()?, item)).collect()
    }

    pub fn children(&self, parent: Option<TermId>) -> impl Iterator<Item = &Term> {
        self.terms.values().filter(move |term| term.parent == parent)
    }

    /// The groups around a term, outermost first, and then the term.
    pub fn route(&self, id: TermId) -> Vec<TermId> {
        let mut route: Vec<_> = std::iter::successors(Some(id), |id| self[*id].parent).collect();
        route.reverse();
        route
    }

    /// Those on a term's route that repeat.
    pub fn repeats(&self, id: TermId) -> Vec<TermId> {
        self.route(id).into_iter().filter(|id| self[*id].is_repeated()).collect()
    }

    /// The pointer template of a term, or of a part of it, in the `terms` form.
    pub fn pointer(&self, id: TermId, part: Option<&str>) -> String {
        let step =
            |id: &TermId| format!("/{id}{}", if self[*id].is_repeated() { "/*" } else { "" });
        let part = part.or((!self[id].parts().is_empty()).then_some("value"));
        self.route(id).iter().map(step).chain(part.map(|part| format!("/{part}"))).collect()
    }
}

fn term(row: &Item<'_>) -> Option<Term> {
    row.only_keys(&["name", "parent", "cardinality", "type", "field", "essential"]);
    let id_of = |text: &str| {
        let id = TermId::parse(text);
        if id.is_none() {
            row.fault(
                row.span
                    .error(format!("`{text}` is no term id"))
                    .help("write BT-1 for a term, or BG-1 for a group"),
            );
        }
        id
    };
    let one_of = |key: &str, allowed: &[&str]| {
        let text = row.required_text(key)?;
        let position = allowed.iter().position(|allowed| *allowed == text);
        if position.is_none() {
            row.fault(row.span.error(format!("unknown {key} `{text}`")).nearest(&text, allowed));
        }
        Some((text, position?))
    };
    let (id, name) = (id_of(&row.key)?, row.required_text("name")?);
    let (cardinality, _) = one_of("cardinality", &["0..1", "1..1", "0..n", "1..n"])?;
    let (data_type, rust) = match id {
        TermId::Group(_) => ("group".to_owned(), identifier::pascal(&name)),
        TermId::Term(_) => one_of("type", &DATA_TYPES.map(|(name, _)| name))
            .map(|(name, index)| (name, DATA_TYPES[index].1.to_owned()))?,
    };
    let field = identifier::snake(&row.optional_text("field").unwrap_or(name.clone()));
    let parent = row.optional_text("parent").and_then(|parent| id_of(&parent));
    Some(Term {
        id,
        name,
        parent,
        cardinality,
        data_type,
        field,
        rust,
        essential: row.flag("essential"),
    })
}
