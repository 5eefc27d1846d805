//! Makes the JSON Schema of the `terms` format, for programs in other languages.
//!
//! The input is the term model. The output is a schema of draft 7 that accepts what the generated
//! `Invoice` reads.

use schemars::{
    Map,
    schema::{InstanceType, RootSchema, Schema, SchemaObject},
};
use termwise_runtime::Json;

use crate::{
    Error, editor,
    model::{Content, Model, Term, TermId, ValueType},
};

pub(crate) const FILE: &str = "generated/terms-format.schema.json";

/// A `Decimal` has at most 28 digits, so it is smaller than this.
const NUMBER_LIMIT: f64 = 1e28;

/// The days that exist. Many validators do not check `format`, so a pattern says it too.
const DATE_PATTERN: &str = concat!(
    "^(?:[0-9]{4}-(?:",
    "(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])", // Days that every month has.
    "|(?:0[13-9]|1[0-2])-(?:29|30)",
    "|(?:0[13578]|1[02])-31",
    ")|(?:",
    "[0-9]{2}(?:0[48]|[2468][048]|[13579][26])", // Leap years that do not end in 00.
    "|(?:[02468][048]|[13579][26])00",
    ")-02-29)$",
);

/// The text of the schema.
pub(crate) fn text(model: &Model) -> Result<String, Error> {
    let mut builder = Builder { model, definitions: Map::new() };
    let mut schema = builder.group(None);
    schema.metadata().title = Some("Invoice".to_owned());
    schema.metadata().description = Some(
        "An invoice or a credit note by EN 16931 business term: the `terms` format.".to_owned(),
    );
    let root = RootSchema { meta_schema: None, schema, definitions: builder.definitions };
    let json = serde_json::to_string(&root).and_then(|text| serde_json::from_str::<Json>(&text));
    match json.map(sorted) {
        Ok(Json::Object(members)) => Ok(editor::file_text(members)),
        _ => Err(Error::Internal("the schema of `terms` is no JSON object".to_owned())),
    }
}

struct Builder<'a> {
    model: &'a Model,
    /// The types of value that the terms so far refer to.
    definitions: Map<String, Schema>,
}

impl Builder<'_> {
    /// One occurrence of a group, or the invoice itself.
    fn group(&mut self, id: Option<TermId>) -> SchemaObject {
        let model = self.model;
        closed_object(
            model.children(id).map(|term| (term.id.to_string(), self.member(term))).collect(),
        )
    }

    fn member(&mut self, term: &Term) -> SchemaObject {
        let mut one = self.occurrence(term);
        one.metadata().title = Some(term.name.clone());
        if !term.is_repeated() {
            return one;
        }
        let mut list = of_type(InstanceType::Array);
        list.metadata().title = Some(term.name.clone());
        list.array().items = Some(Schema::Object(one).into());
        list
    }

    fn occurrence(&mut self, term: &Term) -> SchemaObject {
        match term.content {
            Content::Group => self.group(Some(term.id)),
            Content::Plain(ValueType::String) => of_type(InstanceType::String),
            Content::Plain(ValueType::Flag) => of_type(InstanceType::Boolean),
            Content::Plain(ValueType::Date) => self.defined("Date", date()),
            Content::Plain(ValueType::Decimal) => self.defined("Decimal", decimal()),
            Content::Identifier => self.defined("Identifier", with_parts(term.parts())),
            Content::Attachment => self.defined("Attachment", with_parts(term.parts())),
        }
    }

    /// Adds a definition, and refers to it. Draft 7 ignores a title beside `$ref`, hence the `allOf`.
    fn defined(&mut self, name: &str, definition: SchemaObject) -> SchemaObject {
        self.definitions.insert(name.to_owned(), definition.into());
        let mut schema = SchemaObject::default();
        schema.subschemas().all_of = Some(vec![Schema::new_ref(format!("#/definitions/{name}"))]);
        schema
    }
}

fn of_type(instance_type: InstanceType) -> SchemaObject {
    SchemaObject { instance_type: Some(instance_type.into()), ..SchemaObject::default() }
}

fn closed_object(members: Vec<(String, SchemaObject)>) -> SchemaObject {
    let mut schema = of_type(InstanceType::Object);
    schema.object().properties =
        members.into_iter().map(|(name, member)| (name, Schema::Object(member))).collect();
    schema.object().additional_properties = Some(Box::new(Schema::Bool(false)));
    schema
}

fn date() -> SchemaObject {
    let mut schema = of_type(InstanceType::String);
    schema.format = Some("date".to_owned());
    schema.string().pattern = Some(DATE_PATTERN.to_owned());
    // In Python and some other languages, `$` also matches before a final newline.
    schema.string().max_length = Some(10);
    schema
}

fn decimal() -> SchemaObject {
    let mut schema = of_type(InstanceType::Number);
    schema.metadata().description = Some("An exact number of at most 28 digits.".to_owned());
    schema.number().exclusive_minimum = Some(-NUMBER_LIMIT);
    schema.number().exclusive_maximum = Some(NUMBER_LIMIT);
    schema
}

/// An object with the text `value`, and optional texts beside it.
fn with_parts(parts: &[&str]) -> SchemaObject {
    let names = ["value"].into_iter().chain(parts.iter().copied());
    let mut schema =
        closed_object(names.map(|name| (name.to_owned(), of_type(InstanceType::String))).collect());
    schema.object().required.insert("value".to_owned());
    schema
}

/// Puts terms in the order of their numbers, and other names in that of the alphabet. The order of
/// schemars' own maps depends on a cargo feature.
fn sorted(node: Json) -> Json {
    let Json::Object(members) = node else { return node };
    let sort_within = |(key, value): (String, Json)| {
        let mut value = sorted(value);
        if let ("properties" | "definitions", Json::Object(named)) = (key.as_str(), &mut value) {
            named.sort_by_cached_key(|(name, _)| (TermId::parse(name), name.clone()));
        }
        (key, value)
    };
    Json::Object(members.into_iter().map(sort_within).collect())
}
