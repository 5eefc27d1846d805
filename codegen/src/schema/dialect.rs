//! The dialects that a schema can be written in: the drafts of JSON Schema, Swagger and OpenAPI.
//!
//! The input is a file's root or a name in the overlay. The output is a `Dialect`.

use termwise_runtime::Json;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Draft {
    Four,
    Six,
    Seven,
    Nineteen,
    Twenty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Dialect {
    Plain(Draft),
    Swagger2,
    OpenApi30,
    /// OpenAPI 3.1 and 3.2, whose schemas are the same.
    OpenApi31,
}

/// Each dialect's name in an overlay, and the end of its `$schema`.
const DIALECTS: [(&str, &str, Dialect); 8] = [
    ("draft-04", "json-schema.org/draft-04/schema", Dialect::Plain(Draft::Four)),
    ("draft-06", "json-schema.org/draft-06/schema", Dialect::Plain(Draft::Six)),
    ("draft-07", "json-schema.org/draft-07/schema", Dialect::Plain(Draft::Seven)),
    ("2019-09", "json-schema.org/draft/2019-09/schema", Dialect::Plain(Draft::Nineteen)),
    ("2020-12", "json-schema.org/draft/2020-12/schema", Dialect::Plain(Draft::Twenty)),
    ("swagger-2.0", "swagger.io/v2/schema.json", Dialect::Swagger2),
    ("openapi-3.0", "spec.openapis.org/oas/3.0/schema", Dialect::OpenApi30),
    ("openapi-3.1", "spec.openapis.org/oas/3.1/dialect/base", Dialect::OpenApi31),
];

impl Dialect {
    /// The default dialect, for a file that does not state one.
    pub const DEFAULT: Self = Self::Plain(Draft::Twenty);

    pub fn names() -> [&'static str; 8] {
        DIALECTS.map(|(name, ..)| name)
    }

    pub fn named(name: &str) -> Option<Self> {
        DIALECTS.iter().find(|row| row.0 == name).map(|row| row.2)
    }

    /// The dialect that a `$schema` names.
    pub fn of_uri(uri: &str) -> Option<Self> {
        let path = uri.strip_prefix("https://").or(uri.strip_prefix("http://"))?;
        match path.trim_end_matches('#') {
            "json-schema.org/schema" => Some(Self::DEFAULT),
            path if path.starts_with("spec.openapis.org/oas/3.1/dialect/")
                || path.starts_with("spec.openapis.org/oas/3.2/dialect/") =>
            {
                Some(Self::OpenApi31)
            }
            path => DIALECTS.iter().find(|row| row.1 == path).map(|row| row.2),
        }
    }

    /// The dialect that a file's root names, if it names one. The error is a key that names an
    /// unknown one.
    pub fn of_file(root: &Json) -> Result<Option<Self>, &'static str> {
        let text = |value: &Json| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        for key in ["jsonSchemaDialect", "openapi", "swagger", "$schema"] {
            let Some(value) = root.get(key).map(text) else { continue };
            let release: Vec<_> = value.split('.').take(2).collect();
            let found = match (key, &release[..]) {
                ("openapi", ["3", "0"]) => Some(Self::OpenApi30),
                ("openapi", ["3", "1" | "2"]) => Some(Self::OpenApi31),
                ("swagger", ["2", "0"] | ["2"]) => Some(Self::Swagger2),
                // OpenAPI's own keywords stay in force beside those of the draft.
                ("jsonSchemaDialect", _) => Self::of_uri(&value)
                    .map(|named| if named == Self::DEFAULT { Self::OpenApi31 } else { named }),
                _ => Self::of_uri(&value),
            };
            return found.map(Some).ok_or(key);
        }
        Ok(None)
    }

    /// The draft whose keywords it has.
    pub fn draft(self) -> Draft {
        match self {
            Self::Plain(draft) => draft,
            Self::Swagger2 | Self::OpenApi30 => Draft::Four,
            Self::OpenApi31 => Draft::Twenty,
        }
    }

    pub fn is_api(self) -> bool {
        !matches!(self, Self::Plain(_))
    }

    /// The keyword that gives a schema its URL, if the dialect has one.
    pub fn id_keyword(self) -> Option<&'static str> {
        match self {
            Self::Swagger2 | Self::OpenApi30 => None,
            Self::Plain(Draft::Four) => Some("id"),
            _ => Some("$id"),
        }
    }
}

/// Whether a file describes a whole API, and so is no schema itself.
pub(crate) fn is_api_description(root: &Json) -> bool {
    root.get("openapi").or(root.get("swagger")).is_some()
}
