//! Lists the fields of a document.
//!
//! The input is the document's shapes. The output is a `Spot` for each field, with the path that a
//! table uses for it, such as `lines[].amount`.

use std::borrow::Cow;

use crate::{
    path,
    schema::shape::{Field, Id, Notes, Shape, Shapes},
};

/// More fields than this cannot be listed in a table.
pub(crate) const MAX_FIELDS: usize = 50_000;

/// Returns a field's length bounds if it is a list, and the shape of its value or its items.
pub(crate) fn inside(shapes: &Shapes, field: &Field) -> (Option<(usize, usize)>, Id) {
    let id = shapes.non_null(field.shape);
    match shapes.list(id) {
        Some((item, min, max)) if !field.boxed => (Some((min, max)), item),
        _ => (None, id),
    }
}

/// Makes a synthetic field: a key of a map or, if it has a `rust` name, a variant of a union.
pub(crate) fn unnamed_field(name: &str, rust: &str, shape: Id) -> Field {
    let (name, rust, notes) = (name.to_owned(), rust.to_owned(), Notes::default());
    Field { name, shape, required: !rust.is_empty(), expected: false, notes, rust, boxed: false }
}

/// An object's fields, or a union's variants as fields named `<Variant>`, unless it is of scalars.
pub(crate) fn fields_of(shapes: &Shapes, id: Id) -> Cow<'_, [Field]> {
    match &shapes[id] {
        Shape::Union { variants, .. } if shapes.base(id).is_none() => {
            let named = variants.iter().zip(&shapes.entries[id].variants);
            named.map(|(shape, name)| unnamed_field(&format!("<{name}>"), name, *shape)).collect()
        }
        _ => shapes.fields(id).unwrap_or_default().into(),
    }
}

/// Returns the fields that a path can continue with. There are none where a type contains itself.
pub(crate) fn fields_within<'a>(
    shapes: &'a Shapes,
    field: &Field,
    around: &[Id],
) -> Cow<'a, [Field]> {
    let id = shapes.non_null(inside(shapes, field).1);
    if field.boxed || around.contains(&id) { Cow::default() } else { fields_of(shapes, id) }
}

/// Whether a field counts as one leaf unless a row's path goes into it. That holds for a union, and
/// for a list whose items may be null.
pub(crate) fn is_closed(shapes: &Shapes, field: &Field) -> bool {
    matches!(shapes[inside(shapes, field).1], Shape::Union { .. } | Shape::Nullable(_))
}

/// The path of a field within the object at `parent`.
pub(crate) fn path_of(shapes: &Shapes, parent: &str, field: &Field) -> String {
    path::join(parent, field.local_name(shapes.is_xml))
        + if inside(shapes, field).0.is_some() { "[]" } else { "" }
}

/// Whether `path` is `ancestor`, or lies within it.
pub(crate) fn is_within(path: &str, ancestor: &str) -> bool {
    path.strip_prefix(ancestor).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

#[derive(Clone, Debug)]
pub(crate) struct Spot {
    pub path: String,
    pub field: Field,
    /// The shape of the value, or of an item.
    pub shape: Id,
    pub is_leaf: bool,
}

impl Spot {
    /// The JSON type that `[unmapped]` records.
    pub fn json_type(&self, shapes: &Shapes) -> String {
        let value_type = shapes.json_type(self.shape);
        if matches!(shapes[self.field.shape], Shape::Nullable(_)) {
            format!("{value_type} or null")
        } else {
            value_type
        }
    }
}

/// The fields in document order, parents first. It stops just past `MAX_FIELDS`. A closed field is
/// a leaf unless it `enters` that path.
pub(crate) fn outline(shapes: &Shapes, root: Id, enters: &dyn Fn(&str) -> bool) -> Vec<Spot> {
    let mut walk = Walk { shapes, enters, around: vec![root], spots: Vec::new() };
    walk.add(&fields_of(shapes, root), "");
    walk.spots
}

struct Walk<'a> {
    shapes: &'a Shapes,
    enters: &'a dyn Fn(&str) -> bool,
    around: Vec<Id>,
    spots: Vec<Spot>,
}

impl Walk<'_> {
    fn add(&mut self, fields: &[Field], parent: &str) {
        for field in fields {
            if self.spots.len() > MAX_FIELDS {
                return;
            }
            let (path, shape) = (path_of(self.shapes, parent, field), inside(self.shapes, field).1);
            let is_closed = is_closed(self.shapes, field) && !(self.enters)(&path);
            let within = if is_closed {
                Cow::default()
            } else {
                fields_within(self.shapes, field, &self.around)
            };
            self.spots.push(Spot {
                path: path.clone(),
                field: field.clone(),
                shape,
                is_leaf: within.is_empty(),
            });
            self.around.push(self.shapes.non_null(shape));
            self.add(&within, &path);
            self.around.pop();
        }
    }
}

/// As [`is_within`], where the empty path is the whole document.
pub(crate) fn is_under(path: &str, ancestor: &str) -> bool {
    ancestor.is_empty() || is_within(path, ancestor)
}
