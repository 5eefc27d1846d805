//! The manual's examples of the mapping language, generated, compiled and run both ways.

use serde_json::{Value, json};
use termwise_codegen::Inputs;
use termwise_generated::Json;

use crate::{project, support::real_inputs};

/// Prints a line for each of an example's terms, report, material entries, broken rules and way back.
const MAIN: &str = r#"use scratch_language::{Basis, Entry, EntryKind, Format, Impact, ReadOptions, formats, terms::Invoice};
use termwise_runtime::model::Model;

fn show(format: &Format<Invoice>, document: &str) -> Result<String, Box<dyn std::error::Error>> {
    let (invoice, report) = format.read(document, ReadOptions::default())?;
    let mut terms = Vec::new();
    invoice.walk(&mut |spot, value| terms.extend(value.json().map(|value| format!("{} = {value}", spot.id.key()))));
    let entries = report.entries().iter().map(|entry| {
        let path = entry.path.as_deref().filter(|path| path.rsplit('/').next().is_some_and(|last| last.len() > 1) || entry.term.is_none());
        format!("{} {}", entry.kind, path.or(entry.term).unwrap_or_default())
    });
    let stops = |entry: &&Entry| entry.impact == Impact::Material && (entry.kind == EntryKind::Lost || entry.basis == Basis::Row);
    let material = report.entries().iter().filter(stops).filter_map(|entry| entry.path.as_deref()).collect::<Vec<_>>().join(", ");
    let mut judge = termwise_runtime::mapping::Judge::new(&report);
    (format.rules)(&invoice, &mut judge);
    let broken = judge.breaches.iter().map(|breach| breach.rule).collect::<Vec<_>>().join(", ");
    let written = match format.write(invoice, &[]) {
        Ok((output, _)) => String::from_utf8(output.to_compact()?)?,
        Err(error) => format!("not written: {}", error.to_string().replace('\n', " ")),
    };
    Ok(format!("{}\n{}\n{material}\n{broken}\n{written}", terms.join(", "), entries.collect::<Vec<_>>().join(", ")))
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    println!("{}", show(formats::find(&arguments[1]).unwrap(), &arguments[2]).unwrap_or_else(|error| format!("refused: {error}")));
}
"#;

/// A block of TOML whose comments say what it is tried on.
struct Example {
    table: String,
    comments: Vec<(String, String)>,
}

impl Example {
    fn all() -> Vec<Self> {
        let pages = ["mapping-language", "table-sections", "extensions", "prices"]
            .map(|page| xtask::read(&xtask::root().join(format!("docs/{page}.md"))).unwrap());
        let example = |block: &str| {
            let table = block.split("```").next().unwrap().replace("\n#  ", " ");
            let comments =
                table.lines().filter_map(|line| line.strip_prefix("# ")?.split_once(": "));
            Self {
                comments: comments
                    .map(|(key, text)| {
                        (key.to_owned(), text.split_whitespace().collect::<Vec<_>>().join(" "))
                    })
                    .collect(),
                table,
            }
        };
        pages.concat().split("```toml\n").skip(1).map(example).collect()
    }

    fn get(&self, key: &str) -> Option<&str> {
        self.comments.iter().find(|(own, _)| own == key).map(|(_, text)| text.as_str())
    }

    /// `Terms` lists all terms, and `Reported` then all entries. `Gives` lists only some terms, and
    /// `Reported` then leaves out the derived values.
    fn has_terms_and_report(&self, terms: &str, report: &str) -> bool {
        let (mut entries, mut expected) =
            (sorted(report), sorted(self.get("Reported").unwrap_or_default()));
        let Some(some) = self.get("Gives") else {
            return Some(terms) == self.get("Terms") && entries == expected;
        };
        entries.retain(|entry| !entry.is_empty() && !entry.starts_with("derived "));
        expected.retain(|entry| !entry.is_empty());
        sorted(some).iter().all(|term| sorted(terms).contains(term)) && entries == expected
    }

    /// The whole table. One without a currency or an amount due is refused, so these get spare fields.
    fn whole_table(&self) -> String {
        let mut table = self.table.clone()
            + if self.table.contains("[unmapped]") { "" } else { "\n[unmapped]\n" };
        for (term, field, kind) in [("BT-5", "_currency", "string"), ("BT-115", "_due", "number")] {
            table = match self.table.contains(&format!("{term} ="))
                || (term == "BT-115" && self.get("Gives").is_some())
            {
                true => table.replace(
                    "[unmapped]",
                    &format!("[unmapped]\n{field} = {{ reason = \"spare\", type = {kind:?} }}"),
                ),
                false => table.replace("[terms]", &format!("[terms]\n{term} = {field:?}")),
            };
        }
        format!("version = 2\n{table}\n[absent]\nrest = \"no field\"")
    }

    /// The schema that takes just its document's members, unless a comment gives a member's.
    fn schema(&self, document: &str) -> String {
        let mut schema = schema_of(&serde_json::from_str(document).unwrap());
        schema["properties"]["_currency"] = json!({"type": "string"});
        schema["properties"]["_due"] = json!({"type": "number"});
        for (key, text) in &self.comments {
            if let Some(member) = key.strip_prefix("Schema of ") {
                schema["properties"][member] = serde_json::from_str(text).unwrap();
            }
        }
        schema.to_string()
    }
}

fn schema_of(value: &Value) -> Value {
    match value {
        Value::Object(members) => {
            let properties: serde_json::Map<_, _> =
                members.iter().map(|(name, inner)| (name.clone(), schema_of(inner))).collect();
            json!({"type": "object", "additionalProperties": false, "properties": properties})
        }
        Value::Array(items) => json!({"type": "array", "items": schema_of(&items[0])}),
        Value::Number(number) => {
            json!({"type": if number.is_f64() { "number" } else { "integer" }})
        }
        Value::Bool(_) => json!({"type": "boolean"}),
        _ => json!({"type": "string"}),
    }
}

fn sorted(list: &str) -> Vec<&str> {
    let mut items: Vec<_> = list.split(", ").collect();
    items.sort_unstable();
    items
}

#[test]
fn each_example_gives_what_the_manual_shows() {
    let (examples, mut inputs) = (Example::all(), Inputs::default());
    let mut model = real_inputs().get("mappings/terms.toml").unwrap().to_owned();
    let additions = examples.iter().filter(|example| example.get("Add to").is_some());
    model.extend(additions.map(|example| example.table.as_str()));
    inputs.insert("mappings/terms.toml", model);
    let mut tried = Vec::new();
    for example in &examples {
        example
            .get("File")
            .into_iter()
            .for_each(|path| inputs.insert(path, example.table.as_str()));
        let Some(document) = example.get("Document") else { continue };
        let name = format!("example{}", tried.len());
        inputs.insert(&format!("schemas/{name}/invoice.schema.json"), example.schema(document));
        inputs.insert(&format!("schemas/{name}/overlay.toml"), "version = 2");
        inputs.insert(&format!("mappings/{name}.toml"), example.whole_table());
        tried.push((name, document, example));
    }
    assert!(tried.len() > 20);
    let project = project::Project::new("language", &inputs, MAIN);
    project.cargo(&["clippy", "--quiet", "--", "-D", "warnings"]);
    project.cargo(&["build", "--quiet"]);
    let mut faults = Vec::new();
    for (name, document, example) in tried {
        let printed = project.run(&[&name, document]);
        let json = |text: &str| serde_json::from_str::<Json>(text).ok();
        let is_right = matches!(printed.lines().collect::<Vec<_>>()[..], [terms, report, material, broken, written]
        if example.has_terms_and_report(terms, report)
            && sorted(material) == sorted(example.get("Material").unwrap_or_default())
            && broken == example.get("Breaks").unwrap_or_default()
            && match example.get("Not written") {
                Some(_) => written.starts_with("not written"),
                None => json(written) == json(example.get("Written").unwrap_or(document)),
            });
        let is_refused = example
            .get("Refused")
            .is_none_or(|bad| project.run(&[&name, bad]).starts_with("refused"));
        faults.extend((!is_right || !is_refused).then(|| format!("{}\n{printed}", example.table)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
