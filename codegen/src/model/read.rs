//! Parses the term model. The input is the text of `terms.toml`, and the output is a `Model`.

use std::collections::HashSet;

use termwise_runtime::Impact;

use super::{
    BASE, Content, FILE, Model, Standard, Term, TermId, ValueType, derive, extension, standard,
};
use crate::{
    Inputs, identifier,
    toml_file::{self, Faults, Item, Span},
};

const KEYS: [&str; 5] = ["version", "terms", "extensions", "derivations", "unit-prices"];

/// Each data type, and what a term of it holds.
const DATA_TYPES: [(&str, Content); 12] = [
    ("text", Content::Plain(ValueType::String)),
    ("code", Content::Plain(ValueType::String)),
    ("identifier", Content::Plain(ValueType::String)),
    ("reference", Content::Plain(ValueType::String)),
    ("scheme-identifier", Content::Identifier),
    ("binary", Content::Attachment),
    ("date", Content::Plain(ValueType::Date)),
    ("amount", Content::Plain(ValueType::Decimal)),
    ("price", Content::Plain(ValueType::Decimal)),
    ("quantity", Content::Plain(ValueType::Decimal)),
    ("percentage", Content::Plain(ValueType::Decimal)),
    ("flag", Content::Plain(ValueType::Flag)),
];

/// Whether the text of a project's `terms.toml` adds to the shipped model, instead of replacing it.
pub(crate) fn is_addition(text: &str) -> bool {
    text.parse::<toml::Table>().is_ok_and(|root| !root.contains_key("terms"))
}

impl Model {
    /// Reads a project's model, if it has one.
    pub fn of_project(inputs: &Inputs, faults: &Faults) -> Option<Self> {
        let text = inputs.get(FILE)?;
        let Some(base) = inputs.get(BASE) else { return Self::read(text, faults) };
        let before = faults.count();
        let model = toml_file::read(FILE, text, faults, |added| {
            for row in added.rows() {
                if ["derivations", "unit-prices"].contains(&row.key.as_str()) {
                    let fault = row
                        .span
                        .error(format!("`{}` needs a file that defines all the terms", row.key));
                    row.fault(fault.help(
                        "a file without [terms] only adds [extensions]; `add terms --copy` adds the other definitions",
                    ));
                }
            }
            added.only_keys(&KEYS);
            toml_file::read(BASE, base, faults, |root| Self::from_files(&root, &added, faults))
        });
        model.flatten().filter(|_| faults.count() == before)
    }

    /// Reads a whole model from one file.
    pub fn read(text: &str, faults: &Faults) -> Option<Self> {
        let before = faults.count();
        let model =
            toml_file::read(FILE, text, faults, |root| Self::from_files(&root, &root, faults));
        model.filter(|_| faults.count() == before)
    }

    /// Takes the extensions from the file `added`, and all else from `root`.
    fn from_files(root: &Item<'_>, added: &Item<'_>, faults: &Faults) -> Self {
        let before = faults.count();
        root.only_keys(&KEYS);
        let rows = root.required("terms").map(|terms| terms.rows()).unwrap_or_default();
        let extensions = added.section("extensions");
        let standard = rows.iter().map(|row| (standard_term(row), row));
        let own = extensions.iter().map(|row| (extension::own(row), row));
        let terms: Vec<_> = (standard.chain(own))
            .filter_map(|(term, row)| Some((term?, row.span.clone())))
            .collect();
        let mut model = Self {
            terms: terms.iter().map(|(term, _)| (term.id, term.clone())).collect(),
            ..Self::default()
        };
        model.add_shipped_extensions();
        model.check(&terms, faults);
        if faults.count() == before {
            extensions.iter().for_each(|row| model.check_extension(row));
            derive::read(&mut model, root);
            model.add_standard(&rows);
        }
        model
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
                    .help("`parent` must be a group of the model, and no group may contain itself")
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

    /// Adds the built-in facts about EN 16931, for those of the standard's terms that this model
    /// has.
    fn add_standard(&mut self, rows: &[Item<'_>]) {
        toml_file::read("standard.toml", standard::TEXT, &Faults::default(), |root| {
            self.standard = Standard::read(&root);
            derive::read_on_demand(self, &root);
        });
        for row in rows {
            let Some(term) = TermId::parse(&row.key).and_then(|id| self.terms.get_mut(&id)) else {
                continue;
            };
            term.impact = row.impact().unwrap_or(self.standard.impact(term.id));
        }
    }
}

/// Parses an id, or reports an error at `row`.
pub(super) fn id(text: &str, row: &Item<'_>) -> Option<TermId> {
    let id = TermId::parse(text);
    if id.is_none() {
        let fault = row.span.error(format!("`{text}` is not a term id"));
        row.fault(fault.help("write BT-1 for a term, or BG-1 for a group"));
    }
    id
}

/// Reads a row of `[terms]`.
fn standard_term(row: &Item<'_>) -> Option<Term> {
    row.only_keys(&["name", "parent", "cardinality", "type", "field", "essential", "impact"]);
    if id(&row.key, row)?.is_extension() {
        let fault = row.span.error(format!("{} is the id of an extension", row.key));
        row.fault(fault.help("move the row to [extensions]"));
        return None;
    }
    term(row)
}

/// Reads the keys that the rows of `[terms]` and of `[extensions]` share.
pub(super) fn term(row: &Item<'_>) -> Option<Term> {
    let id_of = |text: &str| id(text, row);
    let one_of = |key: &str, allowed: &[&str]| {
        let text = row.required_text(key)?;
        let position = allowed.iter().position(|allowed| *allowed == text);
        if position.is_none() {
            row.fault(row.span.error(format!("unknown {key} `{text}`")).nearest(&text, allowed));
        }
        Some((text, position?))
    };
    let (id, name) = (id_of(&row.key)?, row.required_text("name")?);
    let cardinality = match row.get("cardinality") {
        None if id.is_extension() => "0..1".to_owned(),
        _ => one_of("cardinality", &["0..1", "1..1", "0..n", "1..n"])?.0,
    };
    let (data_type, content) = match id.is_group() {
        true => ("group".to_owned(), Content::Group),
        false => one_of("type", &DATA_TYPES.map(|(name, _)| name))
            .map(|(name, index)| (name, DATA_TYPES[index].1))?,
    };
    let rust = match content {
        Content::Plain(value_type) => value_type.name().to_owned(),
        Content::Identifier => "Identifier".to_owned(),
        Content::Attachment => "Attachment".to_owned(),
        Content::Group => identifier::pascal(&name),
    };
    let field = identifier::snake(&row.optional_text("field").unwrap_or(name.clone()));
    let parent = row.optional_text("parent").and_then(|parent| id_of(&parent));
    Some(Term {
        content,
        id,
        name,
        parent,
        cardinality,
        data_type,
        field,
        rust,
        essential: row.flag("essential"),
        impact: Impact::Detail,
        same_as: Vec::new(),
        unless: Vec::new(),
    })
}
