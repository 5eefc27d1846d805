//! Generates code with typify, the generator that the benchmarks compare termwise with.

use serde_json::Value;

use crate::Error;

/// Gives each node without `type` the one that its keywords imply, as termwise does. Plain typify
/// panics on Basware's schemas without this.
pub fn imply_types(schema: &mut Value) {
    let Value::Object(node) = schema else { return };
    let implied = [("properties", "object"), ("items", "array"), ("pattern", "string")]
        .into_iter()
        .find(|(keyword, _)| node.contains_key(*keyword));
    if let Some((_, kind)) = implied {
        node.entry("type").or_insert(kind.into());
    }
    node.get_mut("items").into_iter().for_each(imply_types);
    node.get_mut("properties")
        .and_then(Value::as_object_mut)
        .into_iter()
        .flat_map(|members| members.values_mut())
        .for_each(imply_types);
}

/// The formatted code that typify gives for a schema. Its root type is `Document`.
pub fn typify(schema: &str) -> Result<String, Error> {
    let failure =
        |cause: &dyn std::fmt::Display| Error::Program("typify".to_owned(), cause.to_string());
    let mut schema: Value = serde_json::from_str(schema).map_err(|error| failure(&error))?;
    imply_types(&mut schema);
    schema["title"] = "Document".into();
    let mut space = typify::TypeSpace::default();
    space
        .add_root_schema(serde_json::from_value(schema).map_err(|error| failure(&error))?)
        .map_err(|error| failure(&error))?;
    Ok(prettyplease::unparse(&syn::parse2(space.to_stream()).map_err(|error| failure(&error))?))
}
