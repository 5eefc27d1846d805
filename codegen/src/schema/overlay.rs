//! Reads `overlay.toml`, which holds a project's changes to a vendor's schemas.
//!
//! The output is an `Overlay`, with repairs, waivers, names and options. A repair replaces a
//! keyword's value, and a waiver turns a keyword off.

use std::collections::BTreeMap;

use termwise_runtime::{Json, strict::pointer};

use super::{atom::Direction, dialect::Dialect, folders::document_of};
use crate::{
    Inputs,
    diagnostic::Diagnostic,
    inputs::{beside, is_schema_syntax},
    source::{Tree, is_at_or_under},
    toml_file::{self, Faults, Item, Span, Version},
};

/// A repair or a waiver: one keyword at one place of one file.
#[derive(Clone, Debug)]
pub(crate) struct Amendment {
    pub file: String,
    pub at: String,
    pub keyword: String,
    pub reason: String,
    /// A repair's old and new value; `None` is an absent keyword.
    pub from: Option<Json>,
    pub to: Option<Json>,
    pub span: Span,
}

/// A namespace and a local name.
pub(crate) type XmlName = (String, String);

#[derive(Clone, Debug, Default)]
pub(crate) struct Xml {
    pub roots: BTreeMap<String, XmlName>,
    pub prefixes: Vec<(String, String)>,
    pub wrappers: Vec<XmlName>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Overlay {
    folder: String,
    pub version: Version,
    pub states_version: bool,
    /// The dialect of files that name none.
    pub dialect: Option<Dialect>,
    /// Which way each document travels.
    pub directions: BTreeMap<String, Direction>,
    /// The stated reason why `nullable` allows null regardless of the other keywords, if that
    /// option is set.
    pub nullable_always: Option<String>,
    /// A name that a type had, and the one that it has.
    pub former_names: Vec<(String, String, Span)>,
    /// A field's path, and its name.
    pub field_names: Vec<(String, String, Span)>,
    /// The path of an enum or a union, one of its values or variants, and the name for that.
    pub variant_names: Vec<(String, String, String, Span)>,
    /// A type's name, and the path of a value of that type.
    pub names: Vec<(String, String, Span)>,
    pub repairs: Vec<Amendment>,
    pub waivers: Vec<Amendment>,
    /// The stated reason why `required` is enforced only on writing, if that option is set.
    pub required_on_writing: Option<String>,
    pub hints: Vec<(String, String)>,
    pub xml: Option<Xml>,
}

impl Overlay {
    pub fn read(
        inputs: &Inputs,
        folder: &str,
        files: &[(String, String)],
        faults: &Faults,
    ) -> Option<Self> {
        let file = format!("{folder}/overlay.toml");
        let documents: Vec<_> = files.iter().map(|(name, _)| name.clone()).collect();
        toml_file::read(&file, inputs.get(&file).unwrap_or_default(), faults, |root| {
            root.only_keys(&[
                "version",
                "dialect",
                "directions",
                "nullable-always",
                "names",
                "former-names",
                "field-names",
                "variant-names",
                "repair",
                "waive",
                "required-on-writing",
                "hints",
                "xml",
            ]);
            let amendments = |key, keys: &[&str]| {
                root.many(key)
                    .iter()
                    .flat_map(|row| amendments(row, keys, inputs, folder, files))
                    .collect()
            };
            Self {
                folder: folder.to_owned(),
                version: root.version(),
                states_version: root.get("version").is_some(),
                dialect: root
                    .get("dialect")
                    .and_then(|row| row.word(&Dialect::names()))
                    .and_then(Dialect::named),
                directions: directions(&root, &documents),
                nullable_always: root.get("nullable-always").and_then(|row| row.reason()),
                names: texts(&root.section("names")),
                former_names: texts(&root.section("former-names")),
                field_names: texts(&root.section("field-names")),
                variant_names: (root.section("variant-names").iter())
                    .flat_map(|row| {
                        texts(&row.rows())
                            .into_iter()
                            .map(|(old, new, span)| (row.key.clone(), old, new, span))
                    })
                    .collect(),
                repairs: amendments(
                    "repair",
                    &["document", "at", "keyword", "reason", "from", "to", "from-json", "to-json"],
                ),
                waivers: amendments("waive", &["document", "at", "keyword", "reason"]),
                required_on_writing: root.get("required-on-writing").and_then(|row| row.reason()),
                hints: root
                    .section("hints")
                    .iter()
                    .filter_map(|row| Some((row.key.clone(), row.text()?)))
                    .collect(),
                xml: root.get("xml").map(|row| xml(&row, &documents)),
            }
        })
    }

    /// Applies the repairs of `file`, and returns a fault for each that no longer applies.
    pub fn repair(&self, file: &str, tree: &mut Tree) -> Vec<Diagnostic> {
        let mut faults = Vec::new();
        for repair in self.repairs.iter().filter(|repair| repair.file == file) {
            let at = pointer::child(&repair.at, &repair.keyword);
            match repair.apply(&mut tree.root) {
                Ok(()) => tree.flaws.retain(|flaw| !is_at_or_under(&flaw.at, &at)),
                Err(why) => faults.push(
                    (repair.span.error(format!("this repair no longer applies: {why}")))
                        .help("remove it if the vendor has fixed the schema; otherwise update it"),
                ),
            }
        }
        faults
    }

    /// The start of an entry about one keyword.
    fn entry(&self, kind: &str, file: &str, at: &str, keyword: &str) -> String {
        let name = match file.strip_prefix(&format!("{}/", self.folder)) {
            Some(name) => {
                document_of(name).filter(|_| !name.contains('/')).unwrap_or(name).to_owned()
            }
            None => format!("../../{file}"),
        };
        let [name, at, keyword] = [name.as_str(), at, keyword].map(crate::plan::paste::quoted);
        format!(
            "in {}/overlay.toml:\n[[{kind}]]\ndocument = {name}\nat = {at}\nkeyword = {keyword}",
            self.folder
        )
    }

    /// Advice with the repair that replaces `from`, by the TOML in `to` or else by nothing.
    pub fn repair_entry(
        &self,
        file: &str,
        at: &str,
        keyword: &str,
        from: Option<&Json>,
        to: Option<&str>,
    ) -> String {
        let from = from.map(|value| match toml_or_none(value) {
            Some(text) => format!("\nfrom = {text}"),
            None => format!("\nfrom-json = {}", toml(&value.to_string().into())),
        });
        let (from, to) =
            (from.unwrap_or_default(), to.map(|to| format!("\nto = {to}")).unwrap_or_default());
        format!("repair it {}{from}{to}\nreason = \"…\"", self.entry("repair", file, at, keyword))
    }

    /// Advice with the waiver of a keyword.
    pub fn waiver_entry(&self, file: &str, at: &str, keyword: &str) -> String {
        format!(
            "to accept documents that break it, waive it {}\nreason = \"…\"",
            self.entry("waive", file, at, keyword)
        )
    }
}

/// A value as TOML writes it.
pub(crate) fn toml(value: &Json) -> String {
    toml_or_none(value).unwrap_or_default()
}

/// TOML has no null.
fn toml_or_none(value: &Json) -> Option<String> {
    Some(match value {
        Json::Null => return None,
        Json::String(text)
            if text.contains(['\\', '"'])
                && !text.contains(|c: char| c == '\'' || c.is_control()) =>
        {
            format!("'{text}'")
        }
        Json::Array(items) => {
            format!("[{}]", items.iter().map(toml_or_none).collect::<Option<Vec<_>>>()?.join(", "))
        }
        Json::Object(members) => {
            let row = |(name, value): &(String, Json)| {
                Some(format!("{} = {}", Json::from(name.clone()), toml_or_none(value)?))
            };
            format!("{{ {} }}", members.iter().map(row).collect::<Option<Vec<_>>>()?.join(", "))
        }
        scalar => scalar.to_string(),
    })
}

fn texts(rows: &[Item<'_>]) -> Vec<(String, String, Span)> {
    rows.iter().filter_map(|row| Some((row.key.clone(), row.text()?, row.span.clone()))).collect()
}

fn directions(root: &Item<'_>, documents: &[String]) -> BTreeMap<String, Direction> {
    if let Some(section) = root.get("directions") {
        section.only_keys(&documents.iter().map(String::as_str).collect::<Vec<_>>());
    }
    let direction = |row: &Item<'_>| {
        let is_request = row.word(&["request", "response"])? == "request";
        Some((row.key.clone(), if is_request { Direction::Request } else { Direction::Response }))
    };
    root.section("directions").iter().filter_map(direction).collect()
}

impl Amendment {
    fn apply(&self, schema: &mut Json) -> Result<(), String> {
        fn step_into(node: &mut Json, step: String) -> Option<&mut Json> {
            match node {
                Json::Object(members) => {
                    members.iter_mut().find(|(name, _)| *name == step).map(|(_, value)| value)
                }
                Json::Array(items) => items.get_mut(step.parse::<usize>().ok()?),
                _ => None,
            }
        }
        let Some(Json::Object(members)) = pointer::steps(&self.at).try_fold(schema, step_into)
        else {
            return Err(format!("{} has no schema at #{}", self.file, self.at));
        };
        let position = members.iter().position(|(name, _)| *name == self.keyword);
        let found = position.map(|position| &members[position].1);
        if found != self.from.as_ref() {
            let found = found.map_or("absent".to_owned(), Json::to_string);
            return Err(format!("`{}` at #{} is {found}", self.keyword, self.at));
        }
        members.retain(|(name, _)| *name != self.keyword);
        members.extend(self.to.clone().map(|value| (self.keyword.clone(), value)));
        Ok(())
    }
}

fn amendments(
    row: &Item<'_>,
    keys: &[&str],
    inputs: &Inputs,
    folder: &str,
    documents: &[(String, String)],
) -> Option<Amendment> {
    row.only_keys(keys);
    let (document, at, keyword, reason) = (
        row.required("document"),
        row.required_text("at"),
        row.required_text("keyword"),
        row.reason(),
    );
    let (document, name) =
        document.and_then(|document| Some((document.clone(), document.text()?)))?;
    let file = match documents.iter().find(|(document, _)| *document == name) {
        Some((_, file)) => file.clone(),
        None if is_schema_syntax(&name) => beside(&format!("{folder}/overlay.toml"), &name),
        None => format!("{folder}/{name}.schema.json"),
    };
    if !inputs.has(&file) {
        let names = documents.iter().map(|(name, _)| name);
        row.fault(document.span.error(format!("there is no {file}")).nearest(&name, names));
        return None;
    }
    let value = |key| match row.get(&format!("{key}-json")) {
        Some(text) => serde_json::from_str(&text.text()?)
            .map_err(|why| {
                row.fault(text.span.error(format!("this is not JSON: {why}")).help("mend it"))
            })
            .ok(),
        None => row.get(key)?.json(),
    };
    let at = at?.trim_start_matches('#').to_owned();
    Some(Amendment {
        file,
        at,
        keyword: keyword?,
        reason: reason?,
        from: value("from"),
        to: value("to"),
        span: row.span.clone(),
    })
}

fn xml(section: &Item<'_>, documents: &[String]) -> Xml {
    section.only_keys(&["roots", "prefixes", "wrappers"]);
    let name = |row: &Item<'_>| {
        row.only_keys(&["namespace", "element"]);
        row.required_text("namespace").zip(row.required_text("element"))
    };
    let roots = section.required("roots");
    if let Some(roots) = &roots {
        roots.only_keys(&documents.iter().map(String::as_str).collect::<Vec<_>>());
    }
    let root =
        |document: &String| Some((document.clone(), name(&roots.as_ref()?.required(document)?)?));
    Xml {
        roots: documents.iter().filter_map(root).collect(),
        prefixes: section
            .section("prefixes")
            .iter()
            .filter_map(|row| Some((row.key.clone(), row.text()?)))
            .collect(),
        wrappers: section.many("wrappers").iter().filter_map(name).collect(),
    }
}
