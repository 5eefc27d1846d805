//! The report as JSON, for programs. It has every row and every value.

use serde_json::json;

use super::{Diff, change::Change};

impl Diff {
    /// The changes as a JSON object, which docs/schema-changed.md describes.
    pub fn to_json(&self) -> String {
        let row = |format: &str, change: &Change| {
            let Change { subject, what, went, came, note, terms, verdicts, places, .. } = change;
            json!({
                "format": format,
                "field": subject,
                "change": what,
                "removed": went,
                "added": came,
                "terms": Vec::from_iter(terms.iter().map(ToString::to_string)),
                "rust": verdicts.rust.is_some(),
                "documents": verdicts.documents.is_some(),
                "output": verdicts.output.is_some(),
                "why": { "rust": verdicts.rust, "documents": verdicts.documents, "output": verdicts.output },
                "note": note,
                "definition": places.definition,
                "places": places.count,
                "paths": places.examples,
            })
        };
        let rows =
            self.sections.iter().flat_map(|(name, all)| all.iter().map(|own| row(name, own)));
        let report = json!({
            "version": 1,
            "rust": self.breaks_rust(),
            "documents": self.breaks_documents(),
            "output": self.changes_output(),
            "complete": self.is_complete(),
            "generator": self.remarks.changed_by_generator > 0,
            "remarks": self.remark_texts(),
            "changes": rows.collect::<Vec<_>>(),
        });
        format!("{report:#}")
    }
}
