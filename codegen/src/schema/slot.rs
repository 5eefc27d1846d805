//! Slots: the places in which a generated type holds other values, such as its fields and variants.
//! Naming uses them to compare shapes with the lock file.

use super::shape::{Id, Shape, Shapes};

/// A place within a type.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Slot {
    /// The field for the member of this name.
    Member(String),
    /// The variant of a union at this position.
    Variant(usize),
    /// The members that an open object does not name.
    Others,
    /// What a newtype wraps, or what a root that is no struct stands for.
    Inner,
}

impl Shape {
    /// The slots of a type with this shape, and the shape in each. `type_id` is the id of that type.
    pub fn slots(&self, type_id: Id) -> Vec<(Slot, Id)> {
        match self {
            Self::Object { fields, extra, .. } => {
                let named =
                    fields.iter().map(|field| (Slot::Member(field.name.clone()), field.shape));
                named.chain(extra.map(|extra| (Slot::Others, extra))).collect()
            }
            Self::Union { variants, .. } => {
                variants.iter().enumerate().map(|(index, id)| (Slot::Variant(index), *id)).collect()
            }
            Self::Checked { inner, .. } => vec![(Slot::Inner, *inner)],
            Self::Enum(_) => Vec::new(),
            _ => vec![(Slot::Inner, type_id)],
        }
    }
}

impl Shapes {
    pub fn slots(&self, id: Id) -> Vec<(Slot, Id)> {
        self[id].slots(id)
    }

    /// The generated types that a value is made of, such as `Line` for `Option<Vec<Line>>`.
    pub fn held(&self, id: Id) -> Vec<Id> {
        if self[id].is_nominal() {
            return vec![id];
        }
        self[id].children().into_iter().flat_map(|inner| self.held(inner)).collect()
    }

    /// The type that has this name or alias.
    pub fn named(&self, name: &str) -> Option<Id> {
        self.entries.iter().position(|entry| entry.name == name || entry.aliases.contains_key(name))
    }
}
