//! Runs the stages that understand the inputs, as far as faults let each go.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Inputs,
    diagnostic::Diagnostic,
    model::{self, Model},
    plan::{self, Plan},
    schema::{self, Schemas},
    table::{
        Table,
        codes::{self, CodeTable},
    },
    toml_file::Faults,
};

#[derive(Debug)]
pub(crate) struct Format {
    pub schemas: Schemas,
    pub table: Option<Table>,
    pub plans: Vec<Plan>,
}

#[derive(Debug)]
pub(crate) struct Analysis {
    pub model: Option<Model>,
    pub codes: BTreeMap<String, CodeTable>,
    pub formats: Vec<Format>,
    /// Whether every schema, and the model, could be understood.
    pub is_whole: bool,
}

pub(crate) fn analyse(inputs: &Inputs, imply_types: bool, faults: &Faults) -> Analysis {
    inputs.faults().into_iter().for_each(|fault| faults.push(fault));
    let names = schema::folders::formats(inputs, faults);
    let mut reached = BTreeSet::new();
    let model = inputs.get(model::FILE).and_then(|text| Model::read(text, faults));
    let codes = codes::read_all(inputs, faults);
    for name in inputs.stems("mappings", ".toml").filter(|name| *name != "terms") {
        let file = format!("mappings/{name}.toml");
        if inputs.get(model::FILE).is_none() {
            faults.push(
                Diagnostic::in_file(&file, format!("a table needs {}", model::FILE))
                    .help("copy termwise's own there"),
            );
        } else if !names.iter().any(|format| format == name) {
            faults.push(
                Diagnostic::in_file(&file, format!("there is no schema in schemas/{name}/"))
                    .help("add one")
                    .nearest(name, &names),
            );
        }
    }
    let format = |name: &String| {
        let schemas = schema::compile(inputs, name, imply_types, &mut reached, faults);
        let file = format!("mappings/{name}.toml");
        let documents = schema::folders::documents(inputs, name, faults);
        let documents: Vec<_> = documents.iter().map(|(name, _)| name.as_str()).collect();
        let table = inputs
            .get(&file)
            .zip(model.as_ref())
            .and_then(|(text, model)| Table::read(&file, text, model, &documents, faults));
        let schemas = schemas?;
        let plans = table
            .as_ref()
            .zip(model.as_ref())
            .map(|(table, model)| plan::plan(table, &schemas, model, &codes, faults));
        Some(Format { schemas, table, plans: plans.unwrap_or_default() })
    };
    let formats: Vec<_> = names.iter().filter_map(format).collect();
    let is_whole = formats.len() == names.len()
        && model.is_some() == inputs.get(model::FILE).is_some()
        && inputs.faults().is_empty();
    // After a fault in a schema, it is not known which files that schema would reach.
    if faults.count() == 0 || (is_whole && formats.is_empty()) {
        schema::folders::tell_of_strays(inputs, &reached, faults);
    }
    Analysis { model, codes, formats, is_whole }
}
