//! A document's envelope: the fields that the format needs, and that no term holds.

use crate::{
    identifier,
    plan::{Node, Plan},
    rust::{Expr, Path, none, some, text, var},
    schema::shape::Id,
    table::Role,
};

#[derive(Clone)]
pub(crate) struct EnvelopeField {
    /// Its path in the document.
    pub path: String,
    pub rust: String,
    pub shape: Id,
    /// How the command line makes a value, such as `uuid`.
    default: String,
}

#[derive(Clone)]
pub(crate) struct Envelope {
    pub fields: Vec<EnvelopeField>,
}

impl EnvelopeField {
    pub fn is_optional(&self) -> bool {
        self.default == "optional"
    }
}

impl Envelope {
    pub(super) fn of(plan: &Plan) -> Self {
        let field = |node: &Node| {
            let Some((Role::Envelope(default), _)) = &node.role else { return None };
            let (path, rust) = (node.path.clone(), identifier::snake(&node.path));
            Some(EnvelopeField { path, rust, shape: node.shape, default: default.clone() })
        };
        let mut fields: Vec<_> = plan.root.all().into_iter().filter_map(field).collect();
        fields.sort_by(|a, b| a.rust.cmp(&b.rust));
        fields.dedup_by(|a, b| a.path == b.path);
        Self { fields }
    }

    /// An `Option` of a reference to the field at `path`.
    pub(super) fn value(&self, path: &str) -> Expr {
        let Some(field) = self.fields.iter().find(|field| field.path == path) else {
            return none();
        };
        let place = var("envelope").field(&field.rust);
        if field.is_optional() { place.method("as_ref", []) } else { some(place.borrowed()) }
    }

    /// An envelope that is made from the variable `fills`, which has the values of `--fill`.
    pub(super) fn of_fills(&self) -> Expr {
        let value = |field: &EnvelopeField| match field.is_optional() {
            true => var("fills").method("optional", [text(&field.path)]),
            false => var("fills").method("required", [text(&field.path), text(&field.default)]),
        };
        let fields = self.fields.iter().map(|field| (field.rust.clone(), value(field).tried()));
        Expr::Struct(Path::prelude("Envelope"), fields.collect())
    }
}
