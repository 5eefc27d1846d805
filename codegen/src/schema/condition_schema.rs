//! A condition that no Rust type can express, as the small schema that generated code checks.

use std::{
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
};

use termwise_runtime::Json;

/// Two are equal if they are written the same, so that shapes can be sorted and hashed.
#[derive(Clone, Debug)]
pub(crate) struct ConditionSchema {
    json: Json,
    text: String,
}

impl ConditionSchema {
    pub fn new(json: Json) -> Self {
        Self { text: json.to_string(), json }
    }

    pub fn json(&self) -> &Json {
        &self.json
    }

    /// Its JSON on one line.
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for ConditionSchema {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl PartialEq for ConditionSchema {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for ConditionSchema {}

impl PartialOrd for ConditionSchema {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for ConditionSchema {
    fn cmp(&self, other: &Self) -> Ordering {
        self.text.cmp(&other.text)
    }
}

impl Hash for ConditionSchema {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}
