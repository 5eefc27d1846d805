//! Works out which cargo features of the runtime a format's generated code needs.
//!
//! The input is a format's shapes, table and plans. The manifest enables the features, and the
//! format's module names them, so that it does not compile without them.

use termwise_runtime::strict::condition;

use crate::{
    analysis::Format,
    schema::shape::{Check, Shape},
    table::{Demand, Role},
};

/// The names of the features, sorted.
pub(crate) fn needed_by(format: &Format) -> Vec<&'static str> {
    let all = [
        ("patterns", schemas_have_patterns(format) || rules_have_patterns(format)),
        ("uuid", makes_uuids(format)),
        ("xml", format.schemas.overlay.xml.is_some()),
    ];
    all.into_iter().filter(|(_, is_needed)| *is_needed).map(|(name, _)| name).collect()
}

fn schemas_have_patterns(format: &Format) -> bool {
    format.schemas.shapes.entries.iter().any(|entry| match &entry.shape {
        Shape::Checked { checks, .. } | Shape::Object { presence: checks, .. } => {
            checks.iter().any(runs_pattern)
        }
        _ => false,
    })
}

fn runs_pattern(check: &Check) -> bool {
    match check {
        Check::Pattern(_) => true,
        Check::Condition(schema) => {
            condition::Schema::parse(schema.text()).is_ok_and(|parsed| parsed.has_patterns())
        }
        _ => false,
    }
}

fn rules_have_patterns(format: &Format) -> bool {
    let mut rules = format.table.iter().flat_map(|table| &table.rules);
    rules.any(|rule| matches!(&rule.demand, Demand::Form(forms) if forms.has_expression()))
}

/// Whether a document that is written has an envelope field whose default is a new UUID.
fn makes_uuids(format: &Format) -> bool {
    let written = format.plans.iter().filter(|plan| plan.used.write);
    written
        .flat_map(|plan| plan.root.all())
        .any(|node| matches!(&node.role, Some((Role::Envelope(row), _)) if row.default == "uuid"))
}
