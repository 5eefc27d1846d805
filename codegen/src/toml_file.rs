//! Reads TOML, and keeps the position of each value.
//!
//! The input is a file's text. The output is `Item`s, whose accessors report a fault and continue,
//! so that all of a file's faults are shown at once.

use std::{cell::RefCell, ops::Range};

use termwise_runtime::{Impact, Json};
use toml::de::{DeTable, DeValue};

use crate::diagnostic::Diagnostic;

/// The version of a table, an overlay or a code table. A file that states none is of the first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Version {
    #[default]
    One,
    Two,
}

/// Collects the errors and warnings of all stages.
#[derive(Debug, Default)]
pub(crate) struct Faults(RefCell<Vec<Diagnostic>>);

impl Faults {
    pub fn push(&self, diagnostic: Diagnostic) {
        self.0.borrow_mut().push(diagnostic);
    }

    /// How many errors there are so far.
    pub fn count(&self) -> usize {
        self.0.borrow().iter().filter(|diagnostic| !diagnostic.is_warning).count()
    }

    pub fn into_vec(self) -> Vec<Diagnostic> {
        self.0.into_inner()
    }
}

/// A byte range in a TOML file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    file: String,
    range: Range<usize>,
}

impl Span {
    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at_span(&self.file, self.range.clone(), message)
    }
}

/// A value with its key. Its span is that of the whole row.
#[derive(Clone)]
pub(crate) struct Item<'a> {
    pub key: String,
    pub span: Span,
    value: &'a DeValue<'a>,
    faults: &'a Faults,
}

/// Parses a file and hands its root table to `read`.
pub(crate) fn read<T>(
    file: &str,
    text: &str,
    faults: &Faults,
    read: impl FnOnce(Item<'_>) -> T,
) -> Option<T> {
    let (root, errors) = DeTable::parse_recoverable(text);
    for error in &errors {
        let diagnostic = Diagnostic::at_span(file, error.span().unwrap_or(0..0), error.message());
        faults.push(
            diagnostic.help("this is not valid TOML; a key with dots or brackets needs quotes"),
        );
    }
    let value = DeValue::Table(root.into_inner());
    let root = Item {
        key: String::new(),
        span: Span { file: file.to_owned(), range: 0..0 },
        value: &value,
        faults,
    };
    (root.check_version() && errors.is_empty()).then(|| read(root))
}

impl<'a> Item<'a> {
    pub fn fault(&self, diagnostic: Diagnostic) {
        self.faults.push(diagnostic);
    }

    fn expected<T>(&self, what: &str, example: &str) -> Option<T> {
        let message =
            format!("`{}` must be {what}, but is of type {}", self.key, self.value.type_str());
        self.fault(self.span.error(message).help(format!("write it as {example}")));
        None
    }

    /// Reports a `version` that this generator cannot read, and says whether there is none such.
    pub fn check_version(&self) -> bool {
        let Some(version) = self.get("version") else { return true };
        let fault = match version.value {
            DeValue::Integer(n) if n.radix() == 10 && ["1", "2"].contains(&n.as_str()) => {
                return true;
            }
            DeValue::Integer(_) => version
                .span
                .error("this file is of a format version that this generator does not know")
                .help("it reads versions 1 and 2; upgrade termwise"),
            DeValue::String(text) if text.parse::<u32>().is_ok() => version
                .span
                .error("`version` is a number, so remove the quotes")
                .help(format!("write version = {text}")),
            _ => version.span.error("`version` must be a whole number").help("write 1 or 2"),
        };
        self.fault(fault);
        false
    }

    /// The version that a file's root states.
    pub fn version(&self) -> Version {
        let stated = self.get("version").and_then(|version| version.json());
        if stated.is_some_and(|json| json.to_string() == "2") { Version::Two } else { Version::One }
    }

    /// The string, which must be one of `allowed`.
    pub fn word(&self, allowed: &[&'static str]) -> Option<&'static str> {
        let text = self.text()?;
        let found = allowed.iter().copied().find(|word| *word == text);
        if found.is_none() {
            self.fault(
                self.span
                    .error(format!("`{}` cannot be `{text}`", self.key))
                    .nearest(&text, allowed),
            );
        }
        found
    }

    /// The `impact` of a row, if it states one.
    pub fn impact(&self) -> Option<Impact> {
        Some(match self.get("impact")?.word(&["material", "detail", "none"])? {
            "material" => Impact::Material,
            "detail" => Impact::Detail,
            _ => Impact::None,
        })
    }

    /// A whole number that is not negative.
    pub fn count(&self) -> Option<usize> {
        let digits = self.value.as_integer().and_then(|number| number.as_str().parse().ok());
        digits.or_else(|| self.expected("a count", "35"))
    }

    /// A string, or the text of a number or a boolean.
    pub fn scalar(&self) -> Option<String> {
        self.json().map(|value| value.as_str().map_or(value.to_string(), str::to_owned))
    }

    pub fn is_false(&self) -> bool {
        self.value.as_bool() == Some(false)
    }

    pub fn is_table(&self) -> bool {
        self.value.is_table()
    }

    /// A table's rows, sorted by key.
    pub fn rows(&self) -> Vec<Self> {
        let Some(table) =
            self.value.as_table().or_else(|| self.expected("a table", "{ key = \"value\" }"))
        else {
            return Vec::new();
        };
        let mut rows: Vec<_> = table.iter().map(|(key, value)| self.row(key, value)).collect();
        rows.sort_by(|a, b| a.key.cmp(&b.key));
        rows
    }

    fn row(
        &self,
        key: &toml::Spanned<toml::de::DeString<'_>>,
        value: &'a toml::Spanned<DeValue<'a>>,
    ) -> Self {
        let range = key.span().start..value.span().end.max(key.span().end);
        let span = Span { file: self.span.file.clone(), range };
        Self { key: key.get_ref().to_string(), span, value: value.get_ref(), faults: self.faults }
    }

    pub fn get(&self, key: &str) -> Option<Self> {
        self.value.as_table()?.iter().find(|(k, _)| k.get_ref() == key).map(|(k, v)| self.row(k, v))
    }

    /// The rows of the table under `key`, if there is one.
    pub fn section(&self, key: &str) -> Vec<Self> {
        self.get(key).map(|section| section.rows()).unwrap_or_default()
    }

    /// Refuses any key but these.
    pub fn only_keys(&self, keys: &[&str]) {
        for row in self.rows().iter().filter(|row| !keys.contains(&row.key.as_str())) {
            self.fault(
                row.span.error(format!("unknown key `{}`", row.key)).nearest(&row.key, keys),
            );
        }
    }

    pub fn text(&self) -> Option<String> {
        self.value.as_str().map(str::to_owned).or_else(|| self.expected("a string", "\"text\""))
    }

    pub fn optional_text(&self, key: &str) -> Option<String> {
        self.get(key)?.text()
    }

    pub fn required(&self, key: &str) -> Option<Self> {
        self.get(key).or_else(|| {
            self.fault(
                self.span.error(format!("`{key}` is missing here")).help(format!("add {key} = …")),
            );
            None
        })
    }

    pub fn required_text(&self, key: &str) -> Option<String> {
        self.required(key)?.text()
    }

    /// The string itself, or that under `key` if this is a table.
    pub fn text_or(&self, key: &str) -> Option<String> {
        if self.is_table() { self.required_text(key) } else { self.text() }
    }

    /// As `text_or("reason")`, for a reason that must say something.
    pub fn reason(&self) -> Option<String> {
        let reason = self.text_or("reason")?;
        if reason.trim().is_empty() {
            self.fault(
                self.span
                    .error(format!("`{}` has no reason", self.key))
                    .help("say why, for the reviewer and the report"),
            );
        }
        Some(reason)
    }

    pub fn flag(&self, key: &str) -> bool {
        self.get(key)
            .and_then(|row| row.value.as_bool().or_else(|| row.expected("a boolean", "true")))
            .unwrap_or(false)
    }

    /// An array's items, or else the value itself.
    pub fn one_or_many(&self) -> Vec<Self> {
        let item = |value: &'a toml::Spanned<DeValue<'a>>| {
            let span = Span { file: self.span.file.clone(), range: value.span() };
            Self { span, value: value.get_ref(), ..self.clone() }
        };
        self.value
            .as_array()
            .map_or_else(|| vec![self.clone()], |array| array.iter().map(item).collect())
    }

    /// The items under `key`, if there are any.
    pub fn many(&self, key: &str) -> Vec<Self> {
        self.get(key).map(|row| row.one_or_many()).unwrap_or_default()
    }

    pub fn texts(&self, key: &str) -> Vec<String> {
        self.many(key).iter().filter_map(Self::text).collect()
    }

    pub fn json(&self) -> Option<Json> {
        match self.value {
            DeValue::String(text) => Some(text.to_string().into()),
            DeValue::Boolean(value) => Some((*value).into()),
            DeValue::Integer(n) if n.radix() == 10 => serde_json::from_str(n.as_str()).ok(),
            DeValue::Float(n) => serde_json::from_str(n.as_str()).ok(),
            DeValue::Array(_) => {
                self.one_or_many().iter().map(Self::json).collect::<Option<_>>().map(Json::Array)
            }
            DeValue::Table(_) => self
                .rows()
                .iter()
                .map(|row| Some((row.key.clone(), row.json()?)))
                .collect::<Option<_>>()
                .map(Json::Object),
            _ => None,
        }
        .or_else(|| {
            self.expected(
                "a JSON value",
                "a string, a plain number, a boolean, an array or a table",
            )
        })
    }
}
