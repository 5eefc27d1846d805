//! No field of a shipped format falls through to the default impact.
//!
//! Each field of a schema is added to a valid document, or changed in it. Either the terms change,
//! or the document is refused for it, or the report has the value with an impact that someone decided.

use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use termwise_generated::{Basis, Error, ReadOptions, Report, cii, formats, ubl};

use crate::{
    schema_nodes::Node,
    support::{invoice_with, read, write},
};

/// How a document's JSON form is turned into its text.
type Spell = fn(&Value) -> Option<String>;

struct Trial {
    format: &'static str,
    spell: Spell,
    faults: Vec<String>,
    tried: usize,
    refused: usize,
}

impl Trial {
    /// Tries each field within the value at `pointer`, which `document` has.
    fn walk(&mut self, document: &Value, pointer: &str, node: &Node) {
        if let Some(item) = node.item() {
            return self.walk(document, &format!("{pointer}/0"), &item);
        }
        if node.members().is_empty() {
            return self.leaf(document, pointer, node);
        }
        for (name, member) in node.members() {
            let mut grown = document.clone();
            let object = grown.pointer_mut(pointer).and_then(Value::as_object_mut);
            let members =
                object.unwrap_or_else(|| panic!("{}: no object at {pointer}", self.format));
            if members.get(&name).is_none_or(|own| own.is_null() || *own == json!([])) {
                members.insert(name.clone(), member.smallest(&name));
            }
            self.walk(&grown, &format!("{pointer}/{name}"), &member);
        }
    }

    fn leaf(&mut self, document: &Value, pointer: &str, node: &Node) {
        let (parent, name) = pointer.rsplit_once('/').expect("the root has members");
        let name = if name == "0" { parent.rsplit('/').next().unwrap() } else { name };
        let mut without = document.clone();
        match without.pointer_mut(parent).unwrap() {
            Value::Object(members) => drop(members.remove(name)),
            list => *list = json!([]),
        }
        let with = |value: Value| {
            let mut changed = document.clone();
            *changed.pointer_mut(pointer).unwrap() = value;
            changed
        };
        let documents =
            [document.clone(), without].into_iter().chain(node.values(name).into_iter().map(with));
        let format = formats::find(self.format).unwrap();
        let mut texts: Vec<_> = documents.filter_map(|document| (self.spell)(&document)).collect();
        texts.retain(|text| format.check_schema(text, ReadOptions::default()).is_ok());
        assert!(!texts.is_empty(), "{}: no value fits {pointer}", self.format);
        let outcomes: Vec<_> = texts.iter().map(|text| read(self.format, text)).collect();
        let readable: Vec<_> = outcomes.iter().flatten().collect();
        let entries = || readable.iter().flat_map(|(_, report)| report.entries());
        let is_here =
            |path: &Option<String>| path.as_deref().is_some_and(|path| path.starts_with(pointer));
        let is_refused =
            |error: &Error| error.problems().iter().any(|problem| is_here(&problem.path));
        let is_noticed = readable.iter().any(|(invoice, _)| *invoice != readable[0].0)
            || entries().any(|entry| is_here(&entry.path))
            || outcomes.iter().any(|outcome| outcome.as_ref().is_err_and(is_refused))
            || (!readable.is_empty() && readable.len() < outcomes.len())
            // The schema allows one value, so nothing can be said with it.
            || texts.iter().all(|text| *text == texts[0]);
        let unjudged =
            entries().filter(|entry| matches!(entry.basis, Basis::Default | Basis::Caution));
        self.faults.extend(unjudged.map(|entry| format!("nobody has judged {:?}", entry.path)));
        if !is_noticed {
            self.faults
                .push(format!("nothing comes of {pointer}: {:?}", outcomes[0].as_ref().err()));
        }
        self.tried += 1;
        self.refused += usize::from(readable.is_empty());
    }
}

fn try_each_field(
    format: &'static str,
    schema: &str,
    document: Value,
    spell: Spell,
    at_least: usize,
) {
    let mut trial = Trial { format, spell, faults: Vec::new(), tried: 0, refused: 0 };
    trial.walk(&document, "", &Node::root(schema));
    trial.faults.dedup();
    assert!(trial.faults.is_empty(), "{schema}:\n{}", trial.faults.join("\n"));
    assert!(
        trial.tried >= at_least && 10 * trial.refused < trial.tried,
        "{schema}: {} tried, {} refused",
        trial.tried,
        trial.refused
    );
}

fn valid(format: &str, changes: &str) -> String {
    write(format, invoice_with(changes)).unwrap().0
}

fn json_form<T: Serialize>(parsed: Result<(T, Report), Error>) -> Value {
    serde_json::to_value(parsed.unwrap().0).unwrap()
}

fn typed<T: DeserializeOwned>(document: &Value) -> Option<T> {
    serde_json::from_str(&document.to_string()).ok()
}

#[test]
fn of_the_json_formats() {
    let spell: Spell = |document| Some(document.to_string());
    // An allowance of no known kind would refuse the document, so it has one to start from.
    let allowance = r#"{"BG-20": [{"BT-92": 0, "BT-95": "S", "BT-96": 25.5, "BT-97": "Autumn"}]}"#;
    let document = |format| serde_json::from_str::<Value>(&valid(format, allowance)).unwrap();
    for (format, schema, at_least) in [
        ("basware", "basware/invoice-post", 260),
        ("bpc", "bpc/invoice", 250),
        ("maventa", "maventa/invoice", 200),
        ("oxygen", "oxygen/invoice", 160),
    ] {
        try_each_field(format, schema, document(format), spell, at_least);
    }
    let mut delivered = document("basware");
    let members = delivered.as_object_mut().unwrap();
    members.retain(|name, _| !["clientToken", "processingPreference"].contains(&name.as_str()));
    let root = Node::root("basware/invoice-get");
    for (name, value) in root.smallest("").as_object().unwrap() {
        members.entry(name).or_insert(value.clone());
    }
    try_each_field("basware", "basware/invoice-get", delivered, spell, 260);
}

#[test]
fn of_ubl() {
    let invoice = json_form(ubl::invoice::Document::from_xml(&valid("ubl", "{}")));
    try_each_field(
        "ubl",
        "ubl/invoice",
        invoice,
        |own| typed::<ubl::invoice::Document>(own)?.to_xml().ok(),
        190,
    );
    let credit =
        json_form(ubl::credit_note::Document::from_xml(&valid("ubl", r#"{"BT-3": "381"}"#)));
    try_each_field(
        "ubl",
        "ubl/credit-note",
        credit,
        |own| typed::<ubl::credit_note::Document>(own)?.to_xml().ok(),
        190,
    );
}

#[test]
fn of_cii() {
    let invoice = json_form(cii::invoice::Document::from_xml(&valid("cii", "{}")));
    try_each_field(
        "cii",
        "cii/invoice",
        invoice,
        |own| typed::<cii::invoice::Document>(own)?.to_xml().ok(),
        190,
    );
}
