//! `overlay.toml`: type names, repairs, waivers, hints and the XML syntax.

use std::collections::BTreeMap;

use termwise_runtime::{Json, strict::pointer};

use crate::{
    Inputs,
    toml_file::{self, Faults, Item, Span},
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
    /// A type's name, and the path of a value of that type.
    pub names: Vec<(String, String, Span)>,
    pub repairs: Vec<Amendment>,
    pub waivers: Vec<Amendment>,
    /// Why `required` binds only writing, if it does.
    pub required_on_writing: Option<String>,
    pub hints: Vec<(String, String)>,
    pub xml: Option<Xml>,
}

impl Overlay {
    pub fn read(
        inputs: &Inputs,
        folder: &str,
        documents: &[String],
        faults: &Faults,
    ) -> Option<Self> {
        let file = format!("{folder}/overlay.toml");
        toml_file::read(&file, inputs.get(&file).unwrap_or_default(), faults, |root| {
            root.only_keys(&[
                "version",
                "names",
                "repair",
                "waive",
                "required-on-writing",
                "hints",
                "xml",
            ]);
            let amendments = |key, keys: &[&str]| {
                root.many(key)
                    .iter()
                    .flat_map(|row| amendments(row, keys, inputs, folder, documents))
                    .collect()
            };
            Self {
                names: root
                    .section("names")
                    .iter()
                    .filter_map(|row| Some((row.key.clone(), row.text()?, row.span.clone())))
                    .collect(),
                repairs: amendments(
                    "repair",
                    &["document", "at", "keyword", "reason", "from", "to"],
                ),
                waivers: amendments("waive", &["document", "at", "keyword", "reason"]),
                required_on_writing: root.get("required-on-writing").and_then(|row| row.reason()),
                hints: root
                    .section("hints")
                    .iter()
                    .filter_map(|row| Some((row.key.clone(), row.text()?)))
                    .collect(),
                xml: root.get("xml").map(|row| xml(&row, documents)),
            }
        })
    }

    /// Applies the repairs of `file`.
    pub fn repair(&self, file: &str, schema: &mut Json, faults: &Faults) {
        for repair in self.repairs.iter().filter(|repair| repair.file == file) {
            if let Err(why) = repair.apply(schema) {
                let message = format!("this repair no longer applies: {why}");
                faults.push(
                    repair
                        .span
                        .error(message)
                        .help("remove it if the vendor has mended the schema; else update it"),
                );
            }
        }
    }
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
    documents: &[String],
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
    let file = if name.ends_with(".json") {
        format!("{folder}/{name}")
    } else {
        format!("{folder}/{name}.schema.json")
    };
    if inputs.get(&file).is_none() {
        row.fault(document.span.error(format!("there is no {file}")).nearest(&name, documents));
        return None;
    }
    let value = |key| row.get(key).and_then(|value| value.json());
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
