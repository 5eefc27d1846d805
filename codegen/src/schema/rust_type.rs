//! The Rust type of a shape.

use super::{
    shape::{Field, Id, Shape, Shapes},
    slot::Slot,
};
use crate::rust::{Home, Path, Type};

impl Shapes {
    pub fn rust_type(&self, id: Id) -> Type {
        self.with_alias(id, None)
    }

    /// The path of a shape's generated type.
    pub fn rust_path(&self, id: Id) -> Path {
        Path::new(Home::Types, [self.name(id)])
    }

    /// As [`Self::rust_type`], for the value `id` in a slot of `owner`, which may use an alias.
    pub fn slot_type(&self, owner: Id, slot: &Slot, id: Id) -> Type {
        self.with_alias(id, self.entries[owner].declared.get(slot).map(String::as_str))
    }

    /// The type of a field of `owner`, without the `Option` of an optional one.
    pub fn field_type(&self, owner: Id, field: &Field) -> Type {
        let rust = self.slot_type(owner, &Slot::Member(field.name.clone()), field.shape);
        if field.boxed { rust.within("Box") } else { rust }
    }

    fn with_alias(&self, id: Id, alias: Option<&str>) -> Type {
        let inner = |id: &Id| self.with_alias(*id, alias);
        let of_runtime = |name: &str| Path::new(Home::Runtime, [name]);
        let path = match &self[id] {
            Shape::Null => return Type::Tuple(Vec::new()),
            Shape::Tuple(items) => return Type::Tuple(items.iter().map(inner).collect()),
            Shape::Nullable(value) => return inner(value).within("Option"),
            Shape::List { item, min: 0, max: usize::MAX } => return inner(item).within("Vec"),
            Shape::List { item, min: 1, max: usize::MAX } => {
                of_runtime("NonEmpty").with([inner(item)])
            }
            Shape::List { item, min, max: usize::MAX } => {
                of_runtime("List").with([inner(item), Type::Number(*min)])
            }
            Shape::List { item, min, max } => {
                of_runtime("List").with([inner(item), Type::Number(*min), Type::Number(*max)])
            }
            Shape::Map(value) => of_runtime("Map").with([inner(value)]),
            Shape::Bool => Path::prelude("bool"),
            Shape::Text(None) => Path::prelude("String"),
            Shape::Text(Some(format)) if self.hidden.contains(&format.rust) => {
                Path::new(Home::InScope, ["termwise_runtime", format.rust])
            }
            Shape::Text(Some(format)) => of_runtime(format.rust),
            Shape::Any => of_runtime("Json"),
            Shape::Never => of_runtime("Never"),
            Shape::Decimal => of_runtime("Decimal"),
            Shape::Integer { plain: false } => of_runtime("Integer"),
            Shape::Integer { plain: true } => of_runtime("PlainInteger"),
            Shape::Enum(_) | Shape::Object { .. } | Shape::Union { .. } | Shape::Checked { .. } => {
                Path::new(Home::Types, [alias.unwrap_or(self.name(id))])
            }
        };
        path.into()
    }
}
