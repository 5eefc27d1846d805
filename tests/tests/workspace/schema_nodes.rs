//! Walks a shipped schema without the generator, and makes values for its fields.

use serde_json::{Value, json};

use crate::support::schema;

/// A schema's node, and the file that its references start from.
#[derive(Clone)]
pub struct Node {
    schema: Value,
    file: Value,
}

impl Node {
    pub fn root(name: &str) -> Self {
        Self { schema: schema(name), file: schema(name) }.resolved()
    }

    fn resolved(self) -> Self {
        let first = self.schema["anyOf"].get(0).or(self.schema["oneOf"].get(0));
        if let Some(first) = first.filter(|_| self.schema.get("properties").is_none()) {
            return self.inner(first);
        }
        let Some((name, pointer)) =
            self.schema["$ref"].as_str().and_then(|own| own.split_once('#'))
        else {
            return self;
        };
        let file = match name {
            "" => self.file.clone(),
            _ => serde_json::from_str(
                &xtask::read(&xtask::root().join("schemas/ubl").join(name)).unwrap(),
            )
            .unwrap(),
        };
        Self { schema: file.pointer(pointer).unwrap().clone(), file }.resolved()
    }

    fn inner(&self, schema: &Value) -> Self {
        Self { schema: schema.clone(), file: self.file.clone() }.resolved()
    }

    pub fn members(&self) -> Vec<(String, Self)> {
        let members = self.schema["properties"].as_object().into_iter().flatten();
        members.map(|(name, schema)| (name.clone(), self.inner(schema))).collect()
    }

    pub fn item(&self) -> Option<Self> {
        self.schema.get("items").map(|items| self.inner(items))
    }

    /// Values that a leaf may take. The first suits a field that is only there because it is required.
    pub fn values(&self, name: &str) -> Vec<Value> {
        let name = name.to_lowercase();
        let hint = format!("{name} {} {}", self.schema["format"], self.schema["pattern"]);
        let kind = self.schema["type"].get(0).unwrap_or(&self.schema["type"]);
        match (self.schema["enum"].as_array(), self.schema.get("const"), kind.as_str()) {
            (Some(values), ..) => values.clone(),
            (_, Some(only), _) => vec![only.clone()],
            (.., Some("number" | "integer")) => vec![json!(7), json!(8)],
            (.., Some("boolean")) => vec![json!(true), json!(false)],
            (.., Some("object")) => vec![json!({"any": "thing"})],
            _ if name.contains("currency") => vec![json!("EUR"), json!("SEK")],
            _ if hint.contains("date") || hint.contains("{4})-") || hint.contains("d{4}-") => {
                vec![json!("2027-03-04"), json!("2027-03-04T12:00:00Z")]
            }
            _ if hint.contains("a-f") => vec![json!("0b5c7a52-6f0e-4c57-9d0e-3f1f6f1f0a77")],
            _ if hint.contains("email") => vec![json!("other@example.com")],
            _ if hint.contains("uri") => vec![json!("https://example.com/7")],
            _ => vec![json!("20270304"), json!("XY")],
        }
    }

    /// The smallest value that the schema takes.
    pub fn smallest(&self, name: &str) -> Value {
        if let Some(item) = self.item() {
            return json!([item.smallest(name)]);
        }
        let required = self.schema["required"].as_array().cloned().unwrap_or_default();
        match self.members() {
            members if members.is_empty() => self.values(name).swap_remove(0),
            members => (members.into_iter().filter(|(name, _)| required.contains(&json!(name))))
                .map(|(name, member)| (name.clone(), member.smallest(&name)))
                .collect(),
        }
    }
}
