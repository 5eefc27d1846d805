//! The workspace's tests, in one binary so that they link once. Those of the `termwise` binary are
//! in `cli/tests/`.

mod adding;
mod compatibility;
mod consumer;
mod conversions;
mod corruption;
mod diagnostics;
mod diff;
mod every_field;
mod exemptions;
mod extensions;
mod full_documents;
mod language;
mod limits;
mod mappers;
mod operator_rules;
mod pitfalls;
mod pricing;
mod project;
mod properties;
mod real_cii;
mod regen;
mod released;
mod row_options;
mod rule_cases;
mod rules;
mod schema_changes;
mod schema_nodes;
mod schemas;
mod serde_formats;
mod signed_groups;
mod suggestions;
mod support;
mod typify;
mod well_formed;
mod xml;
