//! A document's envelope: the fields that the format needs, and that no term holds.

use super::writer;
use crate::{
    identifier,
    plan::{Node, Plan},
    rust::{Expr, Path, Step, none, some, step, text, var},
    schema::shape::Id,
    table::{EnvelopeRow, Role},
};

#[derive(Clone)]
pub(crate) struct EnvelopeField {
    /// Its path in the document.
    pub path: String,
    pub rust: String,
    pub shape: Id,
    pub row: EnvelopeRow,
}

#[derive(Clone)]
pub(crate) struct Envelope {
    pub fields: Vec<EnvelopeField>,
}

impl EnvelopeField {
    /// The field of the variable `envelope`.
    fn place(&self) -> Expr {
        var("envelope").field(&self.rust)
    }

    /// Whether it has a value for each item of the list at `path`, such as `files[]`.
    fn repeats_with(&self, path: &str) -> bool {
        self.row.is_repeated() && path.ends_with("[]") && self.path.starts_with(path)
    }
}

impl Envelope {
    pub(super) fn of(plan: &Plan) -> Self {
        let field = |node: &Node| {
            let Some((Role::Envelope(row), _)) = &node.role else { return None };
            let (path, rust) = (node.path.clone(), identifier::snake(&node.path));
            Some(EnvelopeField { path, rust, shape: node.shape, row: row.clone() })
        };
        let mut fields: Vec<_> = plan.root.all().into_iter().filter_map(field).collect();
        fields.sort_by(|a, b| a.rust.cmp(&b.rust));
        fields.dedup_by(|a, b| a.path == b.path);
        Self { fields }
    }

    /// An `Option` of the value that is written to the field at `path`.
    pub(super) fn write(&self, path: &str) -> Expr {
        let value = match self.fields.iter().find(|field| field.path == path) {
            Some(field) if field.row.is_repeated() => {
                return writer("envelope_item", [field.place().borrowed(), text(path)]);
            }
            Some(field) if field.row.is_optional() => field.place().method("as_ref", []),
            Some(field) => some(field.place().borrowed()),
            None => none(),
        };
        writer("envelope", [value, text(&format!("the envelope's {path}"))])
    }

    /// The step that adds the item at `path` with the closure `write`. It adds one item, unless the
    /// envelope has values for several.
    pub(super) fn addition(&self, path: &str, write: Expr) -> Step {
        let repeated = self.fields.iter().filter(|field| field.repeats_with(path));
        let lengths = repeated.map(|field| field.place().method("len", []));
        match lengths.reduce(|longest, next| longest.method("max", [next])) {
            Some(count) => step("of_envelope", [count, write]),
            None => step("one", [write]),
        }
    }

    /// An envelope that is made from the variable `fills`, which has the values of `--fill`.
    pub(super) fn of_fills(&self) -> Expr {
        let value = |EnvelopeField { path, row, .. }: &EnvelopeField| {
            if row.is_repeated() {
                var("fills").method("repeated", [text(path)])
            } else if row.is_optional() {
                var("fills").method("optional", [text(path)])
            } else {
                var("fills").method("required", [text(path), text(&row.default)])
            }
        };
        let fields = self.fields.iter().map(|field| (field.rust.clone(), value(field).tried()));
        Expr::Struct(Path::prelude("Envelope"), fields.collect())
    }
}
