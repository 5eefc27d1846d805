//! `mappings/<format>.toml`, as it is written. The plan checks it against the schemas.

pub(crate) mod codes;
mod row;

use std::collections::BTreeMap;

pub(crate) use row::{Row, Transform, When};

use crate::{
    model::{Model, TermId},
    toml_file::{self, Faults, Item, Span},
};

const SECTIONS: [&str; 6] = ["terms", "constants", "restated", "implied", "envelope", "unmapped"];
const DEFAULTS: [&str; 6] = ["uuid", "now", "tool-name", "tool-version", "required", "optional"];

/// A function that gives a field's value from terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Function {
    pub name: &'static str,
    /// The Rust type of each term that it takes; it gives the first's.
    pub takes: &'static [&'static str],
    pub reason: &'static str,
}

impl Function {
    /// A word that is as implied is no loss on reading. An amount always is: someone stated it.
    pub fn is_checked_on_reading(self) -> bool {
        self.takes[0] == "String"
    }
}

const FUNCTIONS: [Function; 3] = [
    Function {
        name: "vat-scheme",
        takes: &["String"],
        reason: "the scheme that the VAT number's country implies",
    },
    Function {
        name: "account-scheme",
        takes: &["String"],
        reason: "the scheme that the account number's form implies",
    },
    Function {
        name: "tax-amount",
        takes: &["Decimal", "Decimal"],
        reason: "the tax on this amount at its rate, which the target needs",
    },
];

/// What a field is, if it holds no term.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Role {
    Constant {
        value: String,
        unconfirmed: Option<String>,
    },
    Restated(TermId),
    /// `from` has, for each argument, the terms to try in turn.
    Implied {
        function: Function,
        from: Vec<Vec<TermId>>,
        confirmed: Vec<String>,
    },
    /// How the command line makes a value: one of `DEFAULTS`.
    Envelope(String),
    Unmapped {
        reason: String,
        json_type: String,
    },
    /// Set by a filter: the patterns that the field matches.
    Matched(Vec<String>),
}

/// A row outside `[terms]`.
#[derive(Clone, Debug)]
pub(crate) struct Decision {
    pub path: String,
    pub role: Role,
    pub span: Span,
}

/// A document that the table maps, with the rows that hold for it.
#[derive(Clone, Debug)]
pub(crate) struct Use {
    pub document: String,
    pub span: Span,
    pub write: bool,
    pub when: Option<When>,
    pub terms: BTreeMap<TermId, Vec<Row>>,
    pub decisions: Vec<Decision>,
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub file: String,
    pub uses: Vec<Use>,
    pub absent: BTreeMap<TermId, (String, Span)>,
    pub placeholders: Vec<String>,
    /// Terms to derive although the schema does not require them.
    pub derive: Vec<TermId>,
    /// Terms and groups that this format must not drop, beyond the model's.
    pub essential: Vec<TermId>,
}

impl Table {
    /// `documents` are the names of the format's schemas.
    pub fn read(
        file: &str,
        text: &str,
        model: &Model,
        documents: &[&str],
        faults: &Faults,
    ) -> Option<Self> {
        toml_file::read(file, text, faults, |root| {
            root.only_keys(
                &[
                    &SECTIONS[..],
                    &[
                        "version",
                        "documents",
                        "only",
                        "absent",
                        "placeholders",
                        "derive",
                        "essential",
                    ],
                ]
                .concat(),
            );
            let uses = uses(&root, model, documents);
            if let Some(only) = root.get("only") {
                only.only_keys(&uses.iter().map(|used| used.document.as_str()).collect::<Vec<_>>());
            }
            let absent = |row: &Item<'_>| {
                Some((model.find(&row.key, row)?, (row.reason()?, row.span.clone())))
            };
            let derive = model.find_all(&root, "derive");
            if let Some((row, id)) =
                root.get("derive").zip(derive.iter().find(|id| !model.derivations.contains_key(id)))
            {
                row.fault(
                    row.span
                        .error(format!("{id} has no derivation"))
                        .help("declare one in terms.toml, or remove it here"),
                );
            }
            Self {
                file: file.to_owned(),
                uses,
                absent: root.section("absent").iter().filter_map(absent).collect(),
                placeholders: root.texts("placeholders"),
                derive,
                essential: model.find_all(&root, "essential"),
            }
        })
    }
}

fn uses(root: &Item<'_>, model: &Model, documents: &[&str]) -> Vec<Use> {
    let new = |document: &str, span: &Span, write, when| {
        let mut used = Use {
            document: document.to_owned(),
            span: span.clone(),
            write,
            when,
            terms: BTreeMap::new(),
            decisions: Vec::new(),
        };
        add_sections(&mut used, root, model);
        if let Some(own) = root.get("only").and_then(|only| only.get(document)) {
            own.only_keys(&SECTIONS);
            add_sections(&mut used, &own, model);
        }
        used
    };
    if let (None, [only]) = (root.get("documents"), documents) {
        return vec![new(only, &root.span, true, None)];
    }
    let listed = |row: Item<'_>| {
        if row.is_table() {
            row.only_keys(&["direction", "when", "unless"]);
        }
        let direction = row.text_or("direction")?;
        if !documents.contains(&row.key.as_str()) {
            row.fault(
                row.span
                    .error(format!("there is no schema for the document `{}`", row.key))
                    .nearest(&row.key, documents),
            );
            return None;
        }
        if direction != "read" && direction != "both" {
            row.fault(
                row.span
                    .error(format!("unknown direction `{direction}`"))
                    .help("expected one of: read, both"),
            );
        }
        Some(new(&row.key, &row.span, direction == "both", row::when(&row, model)))
    };
    root.required("documents").iter().flat_map(Item::rows).filter_map(listed).collect()
}

fn add_sections(used: &mut Use, parent: &Item<'_>, model: &Model) {
    for item in parent.section("terms") {
        used.terms.extend(model.find(&item.key, &item).map(|id| (id, row::rows(&item, id, model))));
    }
    let mut decide = |item: &Item<'_>, path: String, role: Option<Role>| {
        used.decisions.extend(role.map(|role| Decision { path, role, span: item.span.clone() }));
    };
    for item in parent.section("constants") {
        decide(&item, item.key.clone(), constant(&item));
    }
    for item in parent.section("restated") {
        let role = model.find(&item.key, &item).map(Role::Restated);
        item.one_or_many()
            .iter()
            .for_each(|path| decide(path, path.text().unwrap_or_default(), role.clone()));
    }
    for item in parent.section("implied") {
        decide(&item, item.key.clone(), implied(&item, model));
    }
    for item in parent.section("envelope") {
        let default = item.text();
        if let Some(unknown) =
            default.as_ref().filter(|default| !DEFAULTS.contains(&default.as_str()))
        {
            item.fault(
                item.span
                    .error(format!("unknown envelope default `{unknown}`"))
                    .nearest(unknown, DEFAULTS),
            );
        }
        decide(&item, item.key.clone(), default.map(Role::Envelope));
    }
    for item in parent.section("unmapped") {
        if item.is_table() {
            item.only_keys(&["reason", "type", "fields"]);
        }
        let reason = item.reason().unwrap_or_default();
        let role = |json_type: &str| {
            Some(Role::Unmapped { reason: reason.clone(), json_type: json_type.to_owned() })
        };
        if item.get("fields").is_none() {
            decide(
                &item,
                item.key.clone(),
                role(item.optional_text("type").as_deref().unwrap_or("string")),
            );
        }
        for field in item.many("fields") {
            let text = field.text().unwrap_or_default();
            let (path, json_type) = text.rsplit_once(": ").unwrap_or((&text, "string"));
            decide(&field, format!("{}.{path}", item.key), role(json_type));
        }
    }
}

fn constant(item: &Item<'_>) -> Option<Role> {
    let value = if item.is_table() {
        item.only_keys(&["value", "unconfirmed"]);
        item.required("value")?.json()?
    } else {
        item.json()?
    };
    Some(Role::Constant {
        value: value.as_str().map_or(value.to_string(), str::to_owned),
        unconfirmed: item.optional_text("unconfirmed"),
    })
}

fn implied(item: &Item<'_>, model: &Model) -> Option<Role> {
    item.only_keys(&["by", "from", "confirmed"]);
    let name = item.required_text("by")?;
    let Some(function) = FUNCTIONS.into_iter().find(|function| function.name == name) else {
        item.fault(
            item.span
                .error(format!("unknown function `{name}`"))
                .nearest(&name, FUNCTIONS.map(|function| function.name)),
        );
        return None;
    };
    let argument = |text: &String| {
        text.split('|').map(|id| model.find(id.trim(), item)).collect::<Option<Vec<_>>>()
    };
    let from: Vec<_> = item.texts("from").iter().map(argument).collect::<Option<_>>()?;
    if from.len() != function.takes.len()
        || from
            .iter()
            .zip(function.takes)
            .any(|(terms, rust)| terms.iter().any(|id| model[*id].rust != *rust))
    {
        item.fault(
            item.span.error(format!("`{name}` cannot take these terms")).help(format!(
                "`from` must name terms of these types: {}",
                function.takes.join(", ")
            )),
        );
        return None;
    }
    Some(Role::Implied { function, from, confirmed: item.texts("confirmed") })
}
