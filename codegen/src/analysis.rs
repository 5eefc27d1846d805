//! Runs every stage before code generation.
//!
//! The input is the project's files. The output is an `Analysis`: the term model, and each format's
//! shapes, table and plans. A stage is skipped if the stage that it needs has failed.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    Error, Inputs,
    diagnostic::Diagnostic,
    lock::{self, Lock},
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
    /// Whether every schema, the model and the lock file were read without errors.
    pub is_whole: bool,
    /// The files that the documents' schemas refer to, directly or indirectly.
    pub reached: BTreeSet<String>,
    /// The lock file as it was read.
    pub remembered: Lock,
}

/// An analysis whose schemas and model have no errors. Its tables may have some.
pub(crate) struct Understood {
    pub analysis: Analysis,
    /// Whether the tables have no errors either.
    pub is_sound: bool,
}

impl Understood {
    pub fn new(inputs: &Inputs) -> Result<Self, Error> {
        let faults = Faults::default();
        let analysis = analyse(inputs, true, &faults);
        let is_sound = faults.count() == 0;
        if analysis.is_whole {
            Ok(Self { analysis, is_sound })
        } else {
            Err(Error::faults(faults, inputs))
        }
    }

    /// As [`Self::new`]. Without a lock file, the names are those that a `regen` of `earlier` would leave.
    pub fn after(earlier: &Self, inputs: &Inputs) -> Result<Self, Error> {
        if inputs.has(lock::FILE) {
            return Self::new(inputs);
        }
        let mut inputs = inputs.clone();
        inputs.insert(lock::FILE, earlier.analysis.lock().to_string());
        Self::new(&inputs)
    }
}

impl Analysis {
    /// Returns the new content of the lock file: the Rust names of every format.
    pub fn lock(&self) -> Lock {
        let names = |format: &Format| (format.schemas.name.clone(), format.schemas.names.clone());
        Lock(self.formats.iter().map(names).collect())
    }
}

pub(crate) fn analyse(inputs: &Inputs, imply_types: bool, faults: &Faults) -> Analysis {
    inputs.faults().into_iter().for_each(|fault| faults.push(fault));
    let before = faults.count();
    let lock = Lock::read(inputs, faults);
    let is_lock_sound = faults.count() == before;
    let names = schema::folders::formats(inputs, faults);
    let mut reached = BTreeSet::new();
    let model = Model::of_project(inputs, faults);
    let codes = codes::read_all(inputs, faults);
    for name in inputs.stems("mappings", ".toml").filter(|name| *name != "terms") {
        let file = format!("mappings/{name}.toml");
        if inputs.get(model::FILE).is_none() {
            faults.push(
                Diagnostic::in_file(&file, format!("a table needs {}", model::FILE))
                    .help("copy termwise's own file to this path"),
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
        let remembered = lock.0.get(name);
        let schemas = schema::compile(inputs, name, remembered, imply_types, &mut reached, faults);
        let file = format!("mappings/{name}.toml");
        let documents = schema::folders::documents(inputs, name, faults);
        let documents: Vec<_> = documents.iter().map(|(name, _)| name.as_str()).collect();
        let table = inputs.get(&file).zip(model.as_ref()).and_then(|(text, model)| {
            let table = Table::read(&file, text, model, &documents, faults)?;
            Some(table.with_tax_rows(model, &codes))
        });
        let mut schemas = schemas?;
        let plans = table
            .as_ref()
            .zip(model.as_ref())
            .map(|(table, model)| plan::plan(table, &schemas, model, &codes, faults));
        let plans = plans.unwrap_or_default();
        let claims = plans.iter().flat_map(|plan| plan.root.all_claims());
        for (name, table) in
            claims.filter_map(|claim| codes.get_key_value(claim.row.codes.as_ref()?))
        {
            let words = remembered.and_then(|names| names.words.get(name));
            schemas.names.words.entry(name.clone()).or_insert_with(|| table.variants(words));
        }
        Some(Format { schemas, table, plans })
    };
    let formats: Vec<_> = names.iter().filter_map(format).collect();
    let is_whole = formats.len() == names.len()
        && model.is_some() == inputs.get(model::FILE).is_some()
        && inputs.faults().iter().all(|fault| fault.is_warning)
        && is_lock_sound;
    // After a fault in a schema, it is not known which files that schema would reach.
    if faults.count() == 0 || (is_whole && formats.is_empty()) {
        schema::folders::tell_of_strays(inputs, &reached, faults);
    }
    Analysis { model, codes, formats, is_whole, reached, remembered: lock }
}
