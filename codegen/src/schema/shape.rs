//! Shapes, the output of `schema`. A shape describes the values that a schema allows, in a form
//! that has one Rust type.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt,
};

use termwise_runtime::Json;

use super::{condition_schema::ConditionSchema, json_types::JsonTypes, slot::Slot};

pub(crate) type Id = usize;

/// A constraint that is checked on a value of the right type.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Check {
    /// A keyword with a count, such as `minLength` or `maxProperties`.
    Count(&'static str, usize),
    /// A keyword with a number's text, such as `minimum` or `multipleOf`.
    Limit(&'static str, String),
    Format(TextFormat),
    Pattern(String),
    Unique,
    /// The JSON text of each allowed value.
    Among(Vec<String>),
    /// The first member needs the second.
    Dependent(String, String),
    /// One of the sets of members, or exactly one, must be complete.
    Required {
        exclusive: bool,
        sets: Vec<Vec<String>>,
    },
    /// A schema that the value must fit.
    Condition(ConditionSchema),
}

impl fmt::Display for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(keyword, count) => write!(f, "{keyword} {count}"),
            Self::Limit(keyword, limit) => write!(f, "{keyword} {limit}"),
            Self::Format(format) => write!(f, "format {}", format.keyword),
            Self::Pattern(pattern) => write!(f, "pattern {pattern}"),
            Self::Condition(schema) if schema.text().len() > 200 => {
                let schema = schema.text();
                write!(f, "the condition {}…", &schema[..schema.floor_char_boundary(200)])
            }
            Self::Condition(schema) => write!(f, "the condition {schema}"),
            Self::Unique => f.write_str("uniqueItems"),
            Self::Among(values) => write!(f, "one of {}", values.join(", ")),
            Self::Dependent(name, needed) => write!(f, "{name} needs {needed}"),
            Self::Required { exclusive, sets } => {
                let sets: Vec<_> = sets.iter().map(|set| set.join(" and ")).collect();
                write!(
                    f,
                    "{} of: {}",
                    if *exclusive { "exactly one" } else { "at least one" },
                    sets.join("; ")
                )
            }
        }
    }
}

/// A `format` that is enforced, and the runtime's type for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct TextFormat {
    pub keyword: &'static str,
    pub rust: &'static str,
}

impl TextFormat {
    /// Whether version 1 has no type for it.
    pub fn is_late(self) -> bool {
        !FORMATS[..5].contains(&self)
    }
}

pub(crate) const FORMATS: [TextFormat; 12] = [
    TextFormat { keyword: "date", rust: "Date" },
    TextFormat { keyword: "date-time", rust: "DateTime" },
    TextFormat { keyword: "email", rust: "Email" },
    TextFormat { keyword: "uri", rust: "Uri" },
    TextFormat { keyword: "uuid", rust: "Uuid" },
    TextFormat { keyword: "byte", rust: "Base64" },
    TextFormat { keyword: "duration", rust: "Duration" },
    TextFormat { keyword: "hostname", rust: "Hostname" },
    TextFormat { keyword: "ipv4", rust: "Ipv4" },
    TextFormat { keyword: "ipv6", rust: "Ipv6" },
    TextFormat { keyword: "time", rust: "Time" },
    TextFormat { keyword: "uri-reference", rust: "UriReference" },
];

/// A field's annotations, which do not constrain its value.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Notes {
    pub title: Option<String>,
    pub description: Option<String>,
    /// The JSON text of its `default`.
    pub default: Option<String>,
    /// Its `format`, whether that is enforced or not.
    pub format: Option<String>,
    /// The JSON text of its first example.
    pub example: Option<String>,
    /// The file and the pointer where it is declared.
    pub place: Option<(String, String)>,
    pub is_deprecated: bool,
    /// Whether the field is new: the lock file has its struct, but not the field.
    pub is_new: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Field {
    /// The name in the document.
    pub name: String,
    pub shape: Id,
    pub required: bool,
    /// Required on writing only.
    pub expected: bool,
    pub notes: Notes,
    pub rust: String,
    pub boxed: bool,
}

impl Field {
    /// The name without an XML prefix.
    pub fn local_name(&self, is_xml: bool) -> &str {
        self.name.split_once(':').filter(|_| is_xml).map_or(&self.name, |(_, local)| local)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    Any,
    Never,
    Null,
    Bool,
    Text(Option<TextFormat>),
    Decimal,
    /// `plain` is draft 4's: no fraction and no exponent.
    Integer {
        plain: bool,
    },
    Enum(Vec<String>),
    List {
        item: Id,
        min: usize,
        max: usize,
    },
    /// An array of a fixed number of scalars.
    Tuple(Vec<Id>),
    Map(Id),
    /// `extra` is the shape of other members, unless the object is closed.
    Object {
        fields: Vec<Field>,
        extra: Option<Id>,
        presence: Vec<Check>,
    },
    Nullable(Id),
    Union {
        exclusive: bool,
        variants: Vec<Id>,
    },
    Checked {
        inner: Id,
        checks: Vec<Check>,
    },
}

impl Shape {
    pub fn children_mut(&mut self) -> Vec<&mut Id> {
        match self {
            Self::List { item: inner, .. }
            | Self::Map(inner)
            | Self::Nullable(inner)
            | Self::Checked { inner, .. } => vec![inner],
            Self::Object { fields, extra, .. } => {
                fields.iter_mut().map(|field| &mut field.shape).chain(extra).collect()
            }
            Self::Union { variants, .. } | Self::Tuple(variants) => variants.iter_mut().collect(),
            _ => Vec::new(),
        }
    }

    pub fn children(&self) -> Vec<Id> {
        match self {
            Self::List { item: inner, .. }
            | Self::Map(inner)
            | Self::Nullable(inner)
            | Self::Checked { inner, .. } => vec![*inner],
            Self::Object { fields, extra, .. } => {
                fields.iter().map(|field| field.shape).chain(*extra).collect()
            }
            Self::Union { variants, .. } | Self::Tuple(variants) => variants.clone(),
            _ => Vec::new(),
        }
    }

    /// Whether it needs a type of its own.
    pub fn is_nominal(&self) -> bool {
        matches!(
            self,
            Self::Enum(_) | Self::Object { .. } | Self::Union { .. } | Self::Checked { .. }
        )
    }
}

/// A shape with its names and documentation, which do not count when shapes are compared.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub shape: Shape,
    /// The name of the definition that version 1 takes it for.
    pub definition: Option<String>,
    /// The names of the specification's schemas that are exactly this shape.
    pub definitions: BTreeSet<String>,
    /// What the first of those says of itself.
    pub description: Option<String>,
    /// What the schema says of each value of an enum.
    pub value_docs: BTreeMap<String, String>,
    /// The Rust type's name, for nominal shapes and roots.
    pub name: String,
    /// The definition that `name` is for.
    pub stands_for: Option<String>,
    /// The type's other names, each with the definition that it is for.
    pub aliases: BTreeMap<String, Option<String>>,
    /// The definition that each slot refers to.
    pub origins: BTreeMap<Slot, String>,
    /// The alias with which a slot is declared, in place of its type's own name.
    pub declared: BTreeMap<Slot, String>,
    /// The Rust name of each value of an enum, or of each variant of a union.
    pub variants: Vec<String>,
    /// The path at which it occurs, as a table writes it.
    pub path: String,
}

impl Entry {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            definition: None,
            definitions: BTreeSet::new(),
            description: None,
            value_docs: BTreeMap::new(),
            name: String::new(),
            stands_for: None,
            aliases: BTreeMap::new(),
            origins: BTreeMap::new(),
            declared: BTreeMap::new(),
            variants: Vec::new(),
            path: String::new(),
        }
    }
}

/// The member that tells a union's objects apart.
#[derive(Clone, Debug)]
pub(crate) struct Tag {
    pub member: String,
    /// For each variant, the JSON text of the values that name it. One that is no object has none.
    pub values: Vec<Vec<String>>,
}

/// What a mapper sees of a scalar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Base {
    Text,
    Decimal,
    Integer,
    Bool,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Shapes {
    pub entries: Vec<Entry>,
    pub is_xml: bool,
    /// The runtime's types that are shadowed by generated types of the same name.
    pub hidden: Vec<&'static str>,
}

impl std::ops::Index<Id> for Shapes {
    type Output = Shape;

    fn index(&self, id: Id) -> &Shape {
        &self.entries[id].shape
    }
}

impl Shapes {
    pub fn name(&self, id: Id) -> &str {
        &self.entries[id].name
    }

    /// The shape of a value that is not null.
    pub fn non_null(&self, id: Id) -> Id {
        if let Shape::Nullable(inner) = self[id] { inner } else { id }
    }

    /// A list's item, and the bounds of its length.
    pub fn list(&self, id: Id) -> Option<(Id, usize, usize)> {
        match self[id] {
            Shape::List { item, min, max } => Some((item, min, max)),
            Shape::Checked { inner, .. }
                if matches!(self[inner], Shape::List { min: 0, max: usize::MAX, .. }) =>
            {
                self.list(inner)
            }
            _ => None,
        }
    }

    pub fn fields(&self, id: Id) -> Option<&[Field]> {
        if let Shape::Object { fields, .. } = &self[id] { Some(fields) } else { None }
    }

    /// The shape of the members of a map or an open object that it does not name.
    pub fn other_members(&self, id: Id) -> Option<Id> {
        match self[id] {
            Shape::Map(value) => Some(value),
            Shape::Object { extra, .. } => extra,
            Shape::Checked { inner, .. } => self.other_members(inner),
            _ => None,
        }
    }

    /// The JSON text of each value, if the shape lists its values.
    pub fn listed_values(&self, id: Id) -> Option<Vec<String>> {
        match &self[id] {
            Shape::Enum(values) => {
                Some(values.iter().map(|value| Json::from(value.clone()).to_string()).collect())
            }
            Shape::Checked { checks, .. } => checks.iter().find_map(|check| match check {
                Check::Among(values) => Some(values.clone()),
                _ => None,
            }),
            _ => None,
        }
    }

    /// Each value as a table writes it, if the shape is a scalar that lists its values.
    pub fn words(&self, id: Id) -> Option<Vec<String>> {
        match &self[id] {
            Shape::Union { variants, .. } => Some(
                variants.iter().map(|id| self.words(*id)).collect::<Option<Vec<_>>>()?.concat(),
            ),
            _ => {
                let word = |json: String| serde_json::from_str(&json).unwrap_or(json);
                Some(self.base(id).and(self.listed_values(id))?.into_iter().map(word).collect())
            }
        }
    }

    /// Whether a union's variant of this shape is in a `Box`.
    pub fn holds_struct(&self, id: Id) -> bool {
        match self[id] {
            Shape::Object { .. } => true,
            Shape::Nullable(inner) | Shape::Checked { inner, .. } => self.holds_struct(inner),
            _ => false,
        }
    }

    /// Finds the member that every object of a union requires, and whose values differ between all
    /// variants.
    pub fn tag(&self, union: Id) -> Option<Tag> {
        let variants = self[union].children();
        let may_be_object = |id: &&Id| self.json_types(**id).overlaps(JsonTypes::OBJECT);
        let objects: Vec<_> = variants.iter().filter(may_be_object).collect();
        let tag = |member: &String| {
            let values = |id: &Id| match self.fields(*id) {
                Some(fields) => {
                    let field =
                        fields.iter().find(|field| field.name == *member && field.required)?;
                    self.listed_values(field.shape)
                }
                None => (!objects.contains(&id)).then(Vec::new),
            };
            let values: Vec<_> = variants.iter().map(values).collect::<Option<_>>()?;
            let all: Vec<Json> = values
                .iter()
                .flatten()
                .filter_map(|text| serde_json::from_str(text).ok())
                .collect();
            let is_distinct =
                all.iter().enumerate().all(|(index, value)| !all[..index].contains(value));
            is_distinct.then(|| Tag { member: member.clone(), values })
        };
        let first = objects.first().filter(|_| objects.len() > 1)?;
        BTreeSet::from_iter(self.fields(**first)?.iter().map(|field| &field.name))
            .into_iter()
            .find_map(tag)
    }

    /// The scalar that a shape holds. A union of scalars counts as text.
    pub fn base(&self, id: Id) -> Option<Base> {
        match &self[id] {
            Shape::Text(_) | Shape::Enum(_) => Some(Base::Text),
            Shape::Decimal => Some(Base::Decimal),
            Shape::Integer { .. } => Some(Base::Integer),
            Shape::Bool => Some(Base::Bool),
            Shape::Checked { inner, .. } => self.base(*inner),
            Shape::Union { variants, .. } => {
                variants.iter().all(|variant| self.base(*variant).is_some()).then_some(Base::Text)
            }
            _ => None,
        }
    }

    /// The JSON type, in a table's words.
    pub fn json_type(&self, id: Id) -> String {
        match &self[id] {
            Shape::Any => "any",
            Shape::Never => "nothing",
            Shape::Null => "null",
            Shape::Bool => "boolean",
            Shape::Text(_) | Shape::Enum(_) => "string",
            Shape::Decimal => "number",
            Shape::Integer { .. } => "integer",
            Shape::List { .. } | Shape::Tuple(_) => "array",
            Shape::Map(_) | Shape::Object { .. } => "object",
            Shape::Checked { inner, .. } => return self.json_type(*inner),
            Shape::Nullable(inner) => return format!("{} or null", self.json_type(*inner)),
            Shape::Union { variants, .. } => {
                let types: BTreeSet<_> =
                    variants.iter().map(|variant| self.json_type(*variant)).collect();
                return Vec::from_iter(types).join(" or ");
            }
        }
        .to_owned()
    }
}
