//! Reads a format's mapping table.
//!
//! The input is `mappings/<format>.toml` and the term model. The output is a `Table`, which `plan`
//! then checks against the schemas.

pub(crate) mod codes;
mod envelope;
mod judgement;
mod merged;
mod role;
mod row;
mod rule;
mod rule_form;
mod subject;
mod supplied;
mod tax_codes;
mod when;

use std::collections::BTreeMap;

pub(crate) use envelope::EnvelopeRow;
pub(crate) use judgement::{Judgement, Outside};
pub(crate) use merged::Merged;
pub(crate) use role::{Decision, Extent, Function, Loss, Role, Unit};
pub(crate) use row::{Form, Join, MAX_PIECES, Row, Transform};
pub(crate) use rule::{Demand, Rule};
pub(crate) use subject::Subject;
pub(crate) use supplied::{Assumption, CreditBySign, Doubt, Source, Variant};
pub(crate) use when::{Test, When};

use crate::{
    model::{Model, TermId},
    plan::pricing::Pricing,
    toml_file::{self, Faults, Item, Span, Version},
};

/// The sections that `[only.<document>]` can have too.
const SECTIONS: [&str; 12] = [
    "terms",
    "constants",
    "restated",
    "implied",
    "envelope",
    "unmapped",
    "outside",
    "refused",
    "assumed",
    "doubts",
    "variants",
    "merged",
];
const OTHER_KEYS: [&str; 10] = [
    "version",
    "documents",
    "only",
    "absent",
    "placeholders",
    "derive",
    "derive-on-reading",
    "essential",
    "rules",
    "credit-by-sign",
];

/// A document that the table maps, with the rows that apply to it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Use {
    pub document: String,
    pub span: Span,
    pub write: bool,
    pub when: When,
    /// Codes of another document's `when` that may stand in this one too.
    pub tolerates: Vec<String>,
    pub terms: BTreeMap<TermId, Vec<Row>>,
    pub decisions: Vec<Decision>,
    pub outside: Vec<Outside>,
    pub assumed: Vec<Assumption>,
    pub doubts: Vec<Doubt>,
    pub variants: Vec<Variant>,
    pub merged: Vec<Merged>,
}

impl Use {
    /// Whether a field, or the choice of a variant, holds the term.
    pub fn holds(&self, id: TermId) -> bool {
        self.terms.contains_key(&id) || self.variants.iter().any(|variant| variant.term == id)
    }

    /// Whether reading can give the term without deriving it.
    pub fn gives(&self, id: TermId) -> bool {
        self.holds(id)
            || self.assumed.iter().any(|assumed| assumed.term == id && assumed.part.is_none())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub file: String,
    pub version: Version,
    pub uses: Vec<Use>,
    pub absent: BTreeMap<TermId, (String, Span)>,
    /// Why the format has no place for any term that has no row.
    pub rest_absent: Option<String>,
    pub placeholders: Vec<String>,
    /// Terms to derive for writing although the schema does not require them.
    pub derive: Vec<TermId>,
    /// Terms to derive where a document that is read lacks them.
    pub derive_on_reading: Vec<TermId>,
    /// Terms and groups that this format must not drop, beyond the model's.
    pub essential: Vec<TermId>,
    pub credit_by_sign: Option<CreditBySign>,
    pub rules: Vec<Rule>,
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
            root.only_keys(&[&SECTIONS[..], &OTHER_KEYS].concat());
            let uses = uses(&root, model, documents);
            if let Some(only) = root.get("only") {
                only.only_keys(&uses.iter().map(|used| used.document.as_str()).collect::<Vec<_>>());
            }
            let (rest, absent): (Vec<_>, Vec<_>) =
                root.section("absent").into_iter().partition(|row| row.key == "rest");
            let declared = |row: &Item<'_>| {
                Some((model.find(&row.key, row)?, (row.reason()?, row.span.clone())))
            };
            Self {
                file: file.to_owned(),
                version: root.version(),
                uses,
                absent: absent.iter().filter_map(declared).collect(),
                rest_absent: rest.first().and_then(Item::reason),
                placeholders: root.texts("placeholders"),
                derive: derived(&root, "derive", model),
                derive_on_reading: derived(&root, "derive-on-reading", model),
                essential: model.find_all(&root, "essential"),
                credit_by_sign: supplied::credit_by_sign(&root, model),
                rules: root
                    .section("rules")
                    .iter()
                    .filter_map(|row| Rule::read(row, model))
                    .flatten()
                    .collect(),
            }
        })
    }
}

fn derived(root: &Item<'_>, key: &str, model: &Model) -> Vec<TermId> {
    let (known, unknown): (Vec<_>, Vec<_>) =
        model.find_all(root, key).into_iter().partition(|id| {
            model.derivations.contains_key(id)
                || (key == "derive-on-reading" && Pricing::can_be_asked_for(model, *id))
        });
    if let Some((row, id)) = root.get(key).zip(unknown.first()) {
        row.fault(
            row.span
                .error(format!("{id} has no derivation"))
                .help("declare one in terms.toml, or remove it here"),
        );
    }
    known
}

fn uses(root: &Item<'_>, model: &Model, documents: &[&str]) -> Vec<Use> {
    let with_rows = |mut used: Use| {
        add_sections(&mut used, root, model);
        if let Some(document_sections) = root.get("only").and_then(|only| only.get(&used.document))
        {
            document_sections.only_keys(&SECTIONS);
            add_sections(&mut used, &document_sections, model);
        }
        used
    };
    if let (None, [only]) = (root.get("documents"), documents) {
        return vec![with_rows(Use {
            document: (*only).to_owned(),
            span: root.span.clone(),
            write: true,
            ..Use::default()
        })];
    }
    let listed = |row: Item<'_>| {
        if row.is_table() {
            row.only_keys(&["direction", "when", "unless", "tolerates"]);
        }
        let direction = row.text_or("direction")?;
        if !documents.contains(&row.key.as_str()) {
            let fault =
                row.span.error(format!("there is no schema for the document `{}`", row.key));
            row.fault(fault.nearest(&row.key, documents));
            return None;
        }
        if direction != "read" && direction != "both" {
            row.fault(
                row.span
                    .error(format!("unknown direction `{direction}`"))
                    .help("expected one of: read, both"),
            );
        }
        Some(with_rows(Use {
            document: row.key.clone(),
            span: row.span.clone(),
            write: direction == "both",
            when: When::read(&row, "", model),
            tolerates: row.texts("tolerates"),
            ..Use::default()
        }))
    };
    root.required("documents").iter().flat_map(Item::rows).filter_map(listed).collect()
}

fn add_sections(used: &mut Use, parent: &Item<'_>, model: &Model) {
    for item in parent.section("terms") {
        used.terms.extend(model.find(&item.key, &item).map(|id| (id, term_rows(&item, id, model))));
    }
    used.decisions.extend(role::decisions(parent, model));
    used.outside.extend(judgement::outside(parent, model));
    used.assumed.extend(supplied::assumptions(parent, model));
    used.doubts.extend(supplied::doubts(parent, model));
    used.variants.extend(supplied::variants(parent, model));
    used.merged.extend(merged::rows(parent));
}

/// The rows of a term or group. A repeated group may have several, each for more occurrences.
fn term_rows(item: &Item<'_>, id: TermId, model: &Model) -> Vec<Row> {
    let places = item.one_or_many();
    if id.is_group() && model[id].is_repeated() && places.len() > 1 {
        places.iter().flat_map(|place| row::rows(place, id, model)).collect()
    } else {
        row::rows(item, id, model)
    }
}
