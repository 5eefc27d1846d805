//! The `add` command, which adds a format to a project.
//!
//! The input is a vendor's schema file. The output is copies of the vendor's files, a schema that
//! refers to the invoice in them, an overlay and a first table.

use std::path::Path;

use termwise_runtime::Json;

use super::{Files, create, refuse_if_referred, update, vendor};
use crate::{
    Diagnostics, Error, Inputs, analysis,
    diagnostic::escaped,
    editor,
    schema::{self, folders, likely},
    shipped::{self, refer},
    suggest,
    toml_file::Faults,
};

const OVERLAY: &str = "# Repairs of the vendor's faults, and names for types. `regen` prints an entry where one is needed.\nversion = 2\n";

/// The result of `add`.
#[derive(Debug)]
pub enum Added {
    /// The format is in the project.
    Whole,
    /// The format already existed, and the vendor's files were replaced.
    Updated,
    /// The schemas were added, but these faults must be fixed before the format can have a table.
    WithoutTable(Diagnostics),
    /// Nothing was written, as one of these schemas must be named. The likeliest is first.
    Nothing(Vec<String>),
}

/// Adds the format whose invoice is `file`, or the schema with this name in it. If the project has
/// the format, only the vendor's files are replaced.
pub fn add(root: &Path, format: &str, file: &Path, name: Option<&str>) -> Result<Added, Error> {
    let mut inputs = refer::resolve(Inputs::read_folder(root)?, shipped::current());
    refuse_if_referred(&inputs, format)?;
    refer::add_model(&mut inputs, shipped::current());
    let (folder, table) = (format!("schemas/{format}"), format!("mappings/{format}.toml"));
    if !folders::is_format_name(format) {
        return Err(Error::Project(format!(
            "`{format}` cannot be a format's name: it is taken, or has more than letters, digits, `-`, `_` and `.`"
        )));
    }
    if inputs.has(&table)
        || inputs
            .under(&folder)
            .any(|path| folders::document_of(path).is_some() && !path.contains("/vendor/"))
    {
        return update::update(root, &inputs, format, file, name);
    }
    let pointer = match choose(&vendor::parse(file)?, name)? {
        Ok(pointer) => pointer,
        Err(names) => return Ok(Added::Nothing(names)),
    };
    let (gathered, main_file) = vendor::gather(file)?;
    let mut files: Files = gathered
        .into_iter()
        .map(|(path, content)| (format!("{folder}/vendor/{path}"), content))
        .collect();
    files.insert(format!("{folder}/invoice.schema.json"), reference_to(&main_file, &pointer));
    let overlay = format!("{}\n{OVERLAY}", editor::OVERLAY_LINE);
    files.insert(format!("{folder}/overlay.toml"), overlay.into_bytes());
    files.iter().for_each(|(path, content)| inputs.insert(path, content.clone()));
    let faults = Faults::default();
    let analysis = analysis::analyse(&inputs, true, &faults);
    let found = analysis
        .formats
        .iter()
        .find(|found| found.schemas.name == format)
        .zip(analysis.model.as_ref());
    let can_be_mapped = |schemas: &schema::Schemas| {
        schemas
            .documents
            .iter()
            .all(|document| !crate::outline::fields_of(&schemas.shapes, document.root).is_empty())
    };
    if found.is_some_and(|(found, _)| !can_be_mapped(&found.schemas)) {
        return Err(Error::Project("this schema is not an object with members, so no table can map it; name another with --schema".to_owned()));
    }
    files.extend(found.map(|(found, model)| {
        (table, suggest::table::to_grow(&found.schemas, model).into_bytes())
    }));
    files.extend(editor::missing(root, analysis.model.as_ref())?);
    create(root, &files)?;
    Ok(if found.is_some() {
        Added::Whole
    } else {
        Added::WithoutTable(Diagnostics::new(&faults.into_vec(), &inputs))
    })
}

/// The text of a document's schema that refers to the vendor's `file`, at `pointer`.
pub(super) fn reference_to(file: &str, pointer: &str) -> Vec<u8> {
    let encoded = |text: &str| text.replace('%', "%25").replace(' ', "%20").replace('#', "%23");
    let hash = if pointer.is_empty() { "" } else { "#" };
    let address = format!("vendor/{}{hash}{}", encoded(file), encoded(pointer));
    format!("{{ \"$ref\": {} }}\n", Json::from(address)).into_bytes()
}

/// The pointer of the schema that is meant, or else the names to choose from.
pub(super) fn choose(
    root: &Json,
    name: Option<&str>,
) -> Result<Result<String, Vec<String>>, Error> {
    let mut schemas = schema::named_schemas(root);
    likely::sort(root, &mut schemas);
    let is_schema = !vendor::is_api(root)
        && ["properties", "$ref", "allOf", "anyOf", "oneOf"]
            .iter()
            .any(|key| root.get(key).is_some());
    match name {
        None if is_schema => Ok(Ok(String::new())),
        None if schemas.is_empty() => Err(Error::Project("the file is not the schema of an object, and names no schemas; give a pointer, as in --schema '#/a/b'".to_owned())),
        None => Ok(Err(schemas.iter().map(|(name, _)| escaped(name)).collect())),
        Some(pointer) if pointer.starts_with("#/") => Ok(Ok(pointer[1..].to_owned())),
        Some(name) => schemas.iter().find(|(schema_name, _)| schema_name == name).map(|(_, pointer)| Ok(pointer.clone())).ok_or_else(|| {
            let likeness = |schema: &&(String, String)| strsim::jaro_winkler(&schema.0.to_lowercase(), &name.to_lowercase());
            let nearest = schemas.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
            let hint = nearest.map_or(String::new(), |(nearest, _)| format!("; did you mean `{nearest}`?"));
            Error::Project(escaped(&format!("the file has no schema `{name}`{hint}")))
        }),
    }
}
