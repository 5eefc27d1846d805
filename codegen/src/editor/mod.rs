//! The JSON Schemas with which an editor completes and explains a project's TOML files.
//!
//! The input is the YAML files in this folder and the term model. The output is a schema of draft 7
//! for each kind of file, in `generated/editor/`. The YAML files are JSON Schema with three short forms:
//!
//! | Form | Stands for |
//! |---|---|
//! | `$is: name` | A reference to that definition |
//! | `$keys: { … }` | An object with these properties and no others |
//! | `$words: { word: meaning }` | A choice of strings, each with its description |

mod terms;

use std::path::Path;

use termwise_runtime::Json;

use crate::{Error, emit::Files, model::Model, output::MARK, project, source};

/// The first line of a new table, which tells an editor where the schema is.
pub(crate) const TABLE_LINE: &str = "#:schema ../generated/editor/table.schema.json";
/// The same for an overlay.
pub(crate) const OVERLAY_LINE: &str = "#:schema ../../generated/editor/overlay.schema.json";

const COMMON: &str = include_str!("common.yaml");

/// A value whose JSON is longer than this is written on several lines.
const MAX_WIDTH: usize = 400;

type Members = Vec<(String, Json)>;

/// The text of each schema. A project without a term model has no tables, and gets only the overlay's.
pub(crate) fn files(model: Option<&Model>) -> Result<Files, Error> {
    let mut sources = vec![("overlay", include_str!("overlay.yaml"), Members::new())];
    if let Some(model) = model {
        sources.push(("table", include_str!("table.yaml"), terms::definitions(model)));
        sources.push(("code-table", include_str!("code-table.yaml"), Members::new()));
        sources.push(("terms", include_str!("terms.yaml"), Members::new()));
    }
    let mut files = Files::new();
    for (name, yaml, of_model) in sources {
        files.insert(format!("generated/editor/{name}.schema.json"), schema(yaml, of_model)?);
    }
    Ok(files)
}

/// The schemas that the project lacks. A new table needs them before `regen` accepts it.
pub(crate) fn missing(root: &Path, model: Option<&Model>) -> Result<project::Files, Error> {
    let mut all = files(model)?;
    crate::header::name_command(root, &mut all);
    let absent = all.into_iter().filter(|(path, _)| root.join(path).symlink_metadata().is_err());
    Ok(absent.map(|(path, text)| (path, text.into_bytes())).collect())
}

/// The text of the schema in `yaml`, with the common definitions and those in `of_model`.
fn schema(yaml: &str, of_model: Members) -> Result<String, Error> {
    let added = [parse(COMMON)?, of_model].concat();
    let mut root = Members::new();
    for (key, value) in parse(yaml)? {
        let value = match value {
            Json::Object(own) if key == "definitions" => {
                Json::Object([own, added.clone()].concat())
            }
            other => other,
        };
        root.push((key, value));
    }
    Ok(file_text(root))
}

/// The file of a schema of draft 7, which has `members` after its `$comment` and `$schema`.
pub(crate) fn file_text(members: Members) -> String {
    let mut root = vec![
        member("$comment", string(&format!("{MARK}. Do not edit it."))),
        member("$schema", string("http://json-schema.org/draft-07/schema#")),
    ];
    root.extend(members);
    // The comment goes on the first line, by which `regen` knows its own files.
    layout(&expand(&Json::Object(root)), "").replacen("{\n  ", "{ ", 1) + "\n"
}

fn parse(yaml: &str) -> Result<Members, Error> {
    let fault = |cause: &str| Error::Internal(format!("a schema for editors is faulty: {cause}"));
    let tree = source::parse("editor.yaml", yaml).map_err(|problem| fault(&problem.message))?;
    match (tree.root, tree.flaws.first()) {
        (_, Some(flaw)) => Err(fault(&flaw.cause)),
        (Json::Object(members), None) => Ok(members),
        _ => Err(fault("it is no object")),
    }
}

/// Replaces each short form within `node` by plain JSON Schema.
fn expand(node: &Json) -> Json {
    let members = match node {
        Json::Object(members) => members,
        Json::Array(items) => return Json::Array(items.iter().map(expand).collect()),
        scalar => return scalar.clone(),
    };
    let mut plain = Members::new();
    for (key, value) in members {
        match (key.as_str(), value) {
            ("$is", Json::String(name)) => plain.extend(reference(name, node.get("description"))),
            ("$keys", _) => {
                if node.get("type").is_none() {
                    plain.push(member("type", string("object")));
                }
                plain.push(member("additionalProperties", Json::Bool(false)));
                plain.push(member("properties", expand(value)));
            }
            ("$words", Json::Object(words)) => {
                let choices = words.iter().map(|(word, meaning)| choice(word, meaning));
                plain.push(member("anyOf", Json::Array(choices.collect())));
            }
            _ => plain.push(member(key, expand(value))),
        }
    }
    Json::Object(plain)
}

/// The members that refer to a definition.
///
/// Draft 7 ignores a description beside `$ref`, so a reference that has one goes into an `allOf`.
/// Taplo needs two more things then. It shows a description on hovering only if that is within the
/// `allOf` too. And without `properties`, it offers every dotted key within, such as `BT-1.when.BT-3`.
/// Without `additionalProperties`, Tombi warns of every key in a table that has one fault.
fn reference(name: &str, description: Option<&Json>) -> Members {
    let target = vec![member("$ref", string(&format!("#/definitions/{name}")))];
    let Some(description) = description else { return target };
    let both = vec![Json::Object(target), object([("description", description.clone())])];
    vec![
        member("allOf", Json::Array(both)),
        member("properties", Json::Object(Members::new())),
        member("additionalProperties", Json::Bool(true)),
    ]
}

fn choice(word: &str, meaning: &Json) -> Json {
    object([("type", string("string")), ("const", string(word)), ("description", meaning.clone())])
}

/// Writes JSON so that a key or a term has a line of its own.
fn layout(value: &Json, indent: &str) -> String {
    let (compact, inner) = (value.to_string(), format!("{indent}  "));
    let (open, lines, close): (char, Vec<String>, char) = match value {
        Json::Object(members) if compact.len() > MAX_WIDTH => {
            let lines = members
                .iter()
                .map(|(key, own)| format!("{}: {}", string(key), layout(own, &inner)));
            ('{', lines.collect(), '}')
        }
        Json::Array(items) if compact.len() > MAX_WIDTH => {
            ('[', items.iter().map(|item| layout(item, &inner)).collect(), ']')
        }
        _ => return compact,
    };
    let lines = lines.join(&format!(",\n{inner}"));
    format!("{open}\n{inner}{lines}\n{indent}{close}")
}

fn string(text: &str) -> Json {
    Json::String(text.to_owned())
}

fn member(key: &str, value: Json) -> (String, Json) {
    (key.to_owned(), value)
}

fn object<const N: usize>(members: [(&str, Json); N]) -> Json {
    Json::Object(members.into_iter().map(|(key, value)| member(key, value)).collect())
}
