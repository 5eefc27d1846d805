//! Every field of a document, by the path that a table gives it.

use crate::{
    path,
    schema::shape::{Field, Id, Shape, Shapes},
};

/// More fields than this cannot be listed in a table.
pub(crate) const MAX_FIELDS: usize = 50_000;

/// What a path finds in a field: the bounds of its list, if it is one, and the value or item.
pub(crate) fn inside(shapes: &Shapes, field: &Field) -> (Option<(usize, usize)>, Id) {
    let id = shapes.non_null(field.shape);
    match shapes.list(id) {
        Some((item, min, max)) if !field.boxed => (Some((min, max)), item),
        _ => (None, id),
    }
}

/// The fields that a path can go on to. It ends where a type contains itself.
pub(crate) fn fields_within<'a>(shapes: &'a Shapes, field: &Field, around: &[Id]) -> &'a [Field] {
    let id = inside(shapes, field).1;
    shapes.fields(id).filter(|_| !field.boxed && !around.contains(&id)).unwrap_or_default()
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
pub(crate) struct Spot<'a> {
    pub path: String,
    pub field: &'a Field,
    /// The shape of the value, or of an item.
    pub shape: Id,
    pub is_leaf: bool,
}

impl Spot<'_> {
    /// The JSON type that `[unmapped]` records.
    pub fn json_type(&self, shapes: &Shapes) -> String {
        let own = shapes.json_type(self.shape);
        if matches!(shapes[self.field.shape], Shape::Nullable(_)) {
            format!("{own} or null")
        } else {
            own
        }
    }
}

/// The fields in document order, parents first. It stops just past `MAX_FIELDS`.
pub(crate) fn outline(shapes: &Shapes, root: Id) -> Vec<Spot<'_>> {
    fn add<'a>(
        shapes: &'a Shapes,
        fields: &'a [Field],
        parent: &str,
        around: &mut Vec<Id>,
        spots: &mut Vec<Spot<'a>>,
    ) {
        for field in fields {
            if spots.len() > MAX_FIELDS {
                return;
            }
            let (path, shape, within) = (
                path_of(shapes, parent, field),
                inside(shapes, field).1,
                fields_within(shapes, field, around),
            );
            spots.push(Spot { path: path.clone(), field, shape, is_leaf: within.is_empty() });
            around.push(shape);
            add(shapes, within, &path, around, spots);
            around.pop();
        }
    }

    let mut spots = Vec::new();
    add(shapes, shapes.fields(root).unwrap_or_default(), "", &mut vec![root], &mut spots);
    spots
}
