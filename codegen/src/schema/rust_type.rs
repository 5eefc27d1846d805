//! How the Rust type of a shape is written.

use super::{
    shape::{Field, Id, Shape, Shapes},
    slot::Slot,
};

impl Shapes {
    /// The Rust type. `uses` is told each of the runtime's names in it.
    pub fn rust_type(&self, id: Id, uses: &mut dyn FnMut(&'static str)) -> String {
        self.spelled(id, None, uses)
    }

    /// As [`Self::rust_type`], for the value `id` in a slot of `owner`, which may use an alias.
    pub fn slot_type(
        &self,
        owner: Id,
        slot: &Slot,
        id: Id,
        uses: &mut dyn FnMut(&'static str),
    ) -> String {
        self.spelled(id, self.entries[owner].declared.get(slot).map(String::as_str), uses)
    }

    /// The type of a field of `owner`, without the `Option` of an optional one.
    pub fn field_type(
        &self,
        owner: Id,
        field: &Field,
        uses: &mut dyn FnMut(&'static str),
    ) -> String {
        let rust = self.slot_type(owner, &Slot::Member(field.name.clone()), field.shape, uses);
        if field.boxed { format!("Box<{rust}>") } else { rust }
    }

    fn spelled(&self, id: Id, alias: Option<&str>, uses: &mut dyn FnMut(&'static str)) -> String {
        let inner: Vec<_> = if self[id].is_nominal() { Vec::new() } else { self[id].children() };
        let inner: Vec<_> = inner.iter().map(|inner| self.spelled(*inner, alias, uses)).collect();
        let (count, inner) = (inner.len(), inner.join(", "));
        let (name, arguments) = match &self[id] {
            Shape::Null => return "()".to_owned(),
            Shape::Bool => return "bool".to_owned(),
            Shape::Text(None) => return "String".to_owned(),
            Shape::Tuple(_) => return format!("({inner}{})", if count == 1 { "," } else { "" }),
            Shape::Text(Some(format)) if self.hidden.contains(&format.rust) => {
                return format!("termwise_runtime::{}", format.rust);
            }
            Shape::Nullable(_) => return format!("Option<{inner}>"),
            Shape::List { min: 0, max: usize::MAX, .. } => return format!("Vec<{inner}>"),
            Shape::List { min: 1, max: usize::MAX, .. } => ("NonEmpty", format!("<{inner}>")),
            Shape::List { min, max: usize::MAX, .. } => ("List", format!("<{inner}, {min}>")),
            Shape::List { min, max, .. } => ("List", format!("<{inner}, {min}, {max}>")),
            Shape::Map(_) => ("Map", format!("<{inner}>")),
            Shape::Any => ("Json", inner),
            Shape::Never => ("Never", inner),
            Shape::Text(Some(format)) => (format.rust, inner),
            Shape::Decimal => ("Decimal", inner),
            Shape::Integer { plain: false } => ("Integer", inner),
            Shape::Integer { plain: true } => ("PlainInteger", inner),
            _ => return alias.unwrap_or(self.name(id)).to_owned(),
        };
        uses(name);
        format!("{name}{arguments}")
    }
}
