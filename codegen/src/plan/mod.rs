//! Plans the mappers: decides what reading and writing do with each field of a document.
//!
//! The input is a format's table and shapes, and the term model. The output is a `Plan` for each
//! document, which `emit` turns into code. The function `plan` lists the steps in their order.

mod assumptions;
mod check;
mod codes;
mod decide;
pub(crate) mod digest;
mod envelope;
pub(crate) mod impact;
mod leftover;
mod minor_units;
mod needs;
mod options;
mod order;
pub(crate) mod paste;
mod place;
pub(crate) mod pricing;
mod refused_variants;
mod resolve;
mod rules;
mod signed_groups;
mod sums;
mod supply;
mod total;
mod tree;
mod words;

use std::collections::{BTreeMap, BTreeSet};

pub(crate) use signed_groups::{Pair, SignedGroups};
pub(crate) use supply::Supply;
pub(crate) use tree::{Branch, Claim, Member, Node, Reach, SetAside};

use crate::{
    diagnostic::Diagnostic,
    model::{Model, TermId},
    outline,
    schema::{
        Schemas,
        shape::{Id, Shapes},
    },
    table::{Table, Use, codes::CodeTable},
    toml_file::{Faults, Version},
};

/// The field that a term is mapped to, for the docs, `explain` and `diff`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mapped {
    pub term: TermId,
    pub part: Option<&'static str>,
    pub rank: usize,
    /// The path with its filters, such as `charges[kind=fee].amount`.
    pub shown: String,
    /// The path without filters, as the outline has it.
    pub path: String,
    /// The struct and the member that it ends in.
    pub field: Option<(Id, String)>,
    pub unconfirmed: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Plan {
    pub used: Use,
    pub root: Node,
    pub mapped: Vec<Mapped>,
    pub supply: Supply,
    pub impacts: impact::Impacts,
    pub signed_groups: Vec<SignedGroups>,
}

/// The read-only inputs that every step of planning shares, and where it reports faults.
#[derive(Clone, Copy)]
struct Context<'a> {
    model: &'a Model,
    shapes: &'a Shapes,
    root: Id,
    codes: &'a BTreeMap<String, CodeTable>,
    used: &'a Use,
    table: &'a Table,
    /// The later of the table's version and the overlay's.
    version: Version,
    /// The paths of the variants that `[refused]` sets aside.
    refused_variants: &'a BTreeSet<String>,
    faults: &'a Faults,
}

impl Context<'_> {
    /// Reports a fault as an error, or only as a warning in version 1.
    fn strictly(self, fault: Diagnostic) {
        self.faults.push(if self.version == Version::One { fault.warning() } else { fault });
    }
}

/// Returns a plan for each document that the table maps. The plans may be emitted only if no error
/// was reported.
pub(crate) fn plan(
    table: &Table,
    schemas: &Schemas,
    model: &Model,
    codes: &BTreeMap<String, CodeTable>,
    faults: &Faults,
) -> Vec<Plan> {
    let (mut plans, mut undecided) = (Vec::new(), Vec::new());
    for used in &table.uses {
        let Some(document) =
            schemas.documents.iter().find(|document| document.name == used.document)
        else {
            continue;
        };
        if schemas.shapes.fields(document.root).is_none()
            && outline::fields_of(&schemas.shapes, document.root).is_empty()
        {
            faults.push(
                used.span
                    .error(format!("the root of {} is not an object with members", document.file))
                    .help("only such a document can be mapped"),
            );
            continue;
        }
        let version = table.version.max(schemas.overlay.version);
        let no_variants = BTreeSet::new();
        let context = Context {
            model,
            shapes: &schemas.shapes,
            root: document.root,
            codes,
            used,
            table,
            version,
            refused_variants: &no_variants,
            faults,
        };
        let refused = refused_variants::find(context);
        let context = Context { refused_variants: &refused, ..context };
        let mut tree = place::place(context);
        let (open, decided) = decide::decide(context, &mut tree);
        undecided.push((document, open));
        let mut root = tree.root;
        order::order(context, &mut root);
        sums::mark(context, &mut root);
        check::check(context, &root);
        options::check(context, &root);
        leftover::check(context, &root);
        minor_units::check(context, &root);
        sums::check(context);
        codes::check(context, &root);
        words::check(context, &root);
        envelope::check(context, &root);
        let supply = supply::plan(context, &root);
        rules::check(context);
        let impacts = impact::gather(context, &root, &decided);
        // XT-81 is a line's one signed adjustment, which becomes an allowance or a charge.
        let are_lines_signed = used.holds(TermId::Extension(81));
        let signed_groups = signed_groups::plan(context, &root, are_lines_signed);
        tree.mapped.sort();
        let (mut used, mapped) = (used.clone(), tree.mapped);
        used.doubts.extend(context.doubts_of_negated_allowances());
        plans.push(Plan { used, root, mapped, supply, impacts, signed_groups });
    }
    total::fields(table, &schemas.shapes, model, &undecided, faults);
    total::terms(table, model, faults);
    plans
}

#[cfg(test)]
mod tests {
    use super::Plan;
    use crate::{Diagnostics, Inputs, analysis, toml_file::Faults};

    const SCHEMA: &str = r#"{
        "type": "object",
        "additionalProperties": false,
        "properties": { "number": { "type": "string" }, "batch": { "type": "string" } }
    }"#;

    const TERMS: &str = r#"
        [terms]
        BT-1 = { name = "Invoice number", cardinality = "1..1", type = "identifier" }
    "#;

    /// Plans a table that maps `number` and has these rows under `[unmapped]`.
    /// Returns the plan, or the rendered diagnostics.
    fn plan_with(unmapped: &str) -> Result<Plan, String> {
        let mut inputs = Inputs::default();
        inputs.insert("schemas/acme/invoice.schema.json", SCHEMA);
        inputs.insert("mappings/terms.toml", TERMS);
        inputs.insert(
            "mappings/acme.toml",
            format!("[terms]\nBT-1 = 'number'\n[unmapped]\n{unmapped}"),
        );
        let faults = Faults::default();
        let analysed = analysis::analyse(&inputs, true, &faults);
        if faults.count() > 0 {
            return Err(Diagnostics::new(&faults.into_vec(), &inputs).to_string());
        }
        Ok(analysed.formats[0].plans[0].clone())
    }

    #[test]
    fn a_mapped_field_has_its_term_and_an_unmapped_field_has_its_reason() {
        let plan = plan_with("batch = 'it is internal'").unwrap();
        assert_eq!(plan.mapped.len(), 1);
        assert_eq!(plan.mapped[0].term.to_string(), "BT-1");
        assert_eq!(plan.mapped[0].path, "number");
        let batch = plan.root.members.iter().find(|member| member.field.name == "batch").unwrap();
        assert!(batch.branches.is_empty());
        assert_eq!(batch.unmapped.reason, "it is internal");
    }

    #[test]
    fn a_field_without_a_row_is_refused() {
        let faults = plan_with("").unwrap_err();
        assert!(faults.contains("`batch` is neither mapped nor unmapped"), "{faults}");
    }

    #[test]
    fn a_field_cannot_be_both_mapped_and_unmapped() {
        let faults = plan_with("batch = 'it is internal'\nnumber = 'it is internal'").unwrap_err();
        assert!(faults.contains("`number` already holds a term"), "{faults}");
    }

    #[test]
    fn an_unmapped_field_whose_type_has_changed_is_refused() {
        let faults =
            plan_with("batch = { reason = 'it is internal', type = 'integer' }").unwrap_err();
        assert!(
            faults.contains("is of type string, but was left unmapped as of type integer"),
            "{faults}"
        );
    }
}
