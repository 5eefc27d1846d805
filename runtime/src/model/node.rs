//! Walks the values of an invoice, to visit, edit or fill them.

use super::{
    fill::Fill,
    term::{Id, Indices, MAX_LISTS, Part, Spot, Term},
};
use crate::{Date, Decimal, Json};

/// A value or group that a walk visits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value<'a> {
    /// An occurrence of a group.
    Group,
    /// A text, code or identifier.
    Text(&'a String),
    /// An amount, quantity or percentage.
    Number(Decimal),
    /// A date.
    Date(Date),
    /// A yes or a no.
    Flag(bool),
}

impl Value<'_> {
    /// The value, unless this is a group.
    pub fn json(self) -> Option<Json> {
        match self {
            Self::Group => None,
            Self::Text(text) => Some(text.clone().into()),
            Self::Number(number) => Some(number.into()),
            Self::Date(date) => Some(date.into()),
            Self::Flag(flag) => Some(flag.into()),
        }
    }
}

/// A value that can be changed.
#[derive(Debug)]
pub enum ValueMut<'a> {
    /// A text, code or identifier.
    Text(&'a mut String),
    /// An amount, quantity or percentage.
    Number(&'a mut Decimal),
    /// A date.
    Date(&'a mut Date),
    /// A yes or a no.
    Flag(&'a mut bool),
}

/// The callback for each value of a walk.
pub type Visit<'a> = dyn FnMut(Spot, Value<'_>) + 'a;

/// The callback that edits a value. It returns `false` to remove the value.
pub type Edit<'a> = dyn FnMut(Spot, ValueMut<'_>) -> bool + 'a;

/// Where a walk is. At the invoice itself there is no term.
#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    id: Option<Id>,
    indices: Indices,
}

impl Cursor {
    pub(crate) const ROOT: Self = Self { id: None, indices: [0; MAX_LISTS] };

    /// Moves the cursor to a member of the current group.
    #[inline]
    pub fn member(self, term: &'static Term) -> Self {
        Self { id: Some(Id { term, part: Part::Whole }), ..self }
    }

    fn part(self, part: Part) -> Self {
        Self { id: self.id.map(|id| Id { part, ..id }), ..self }
    }

    #[inline]
    fn item(mut self, index: usize) -> Self {
        let depth = self.id.map_or(0, |id| usize::from(id.term.lists)).wrapping_sub(1);
        if let Some(slot) = self.indices.get_mut(depth) {
            *slot = index as u32;
        }
        self
    }

    /// Applies a fill to the node at this cursor, if the node is the fill's term or contains it.
    pub fn fill(self, node: &mut impl Node, fill: &mut Fill<'_>) {
        if self.spot().is_some_and(|spot| fill.passes(spot)) {
            node.fill(self, fill);
        }
    }

    /// The place, unless this is the invoice itself.
    #[inline]
    pub fn spot(self) -> Option<Spot> {
        Some(Spot { id: self.id?, indices: self.indices })
    }
}

/// A group, a term, or an option or list of one.
pub trait Node: Sized {
    /// Walks what is within.
    fn visit(&self, at: Cursor, visit: &mut Visit<'_>);

    /// Edits what is within, and says whether the node stays.
    fn edit(&mut self, at: Cursor, edit: &mut Edit<'_>) -> bool;

    /// Applies a fill within a node that is there.
    fn fill(&mut self, _: Cursor, _: &mut Fill<'_>) {}

    /// Makes an absent node for a fill.
    fn create(at: Cursor, fill: &mut Fill<'_>) -> Option<Self>;
}

impl<T: Node> Node for Option<T> {
    #[inline]
    fn visit(&self, at: Cursor, visit: &mut Visit<'_>) {
        if let Some(node) = self {
            node.visit(at, visit);
        }
    }

    fn edit(&mut self, at: Cursor, edit: &mut Edit<'_>) -> bool {
        self.take_if(|node| !node.edit(at, edit));
        true
    }

    fn fill(&mut self, at: Cursor, fill: &mut Fill<'_>) {
        match self {
            Some(node) => node.fill(at, fill),
            None => *self = T::create(at, fill),
        }
    }

    fn create(at: Cursor, fill: &mut Fill<'_>) -> Option<Self> {
        T::create(at, fill).map(Some)
    }
}

impl<T: Node> Node for Vec<T> {
    #[inline]
    fn visit(&self, at: Cursor, visit: &mut Visit<'_>) {
        for (index, node) in self.iter().enumerate() {
            node.visit(at.item(index), visit);
        }
    }

    fn edit(&mut self, at: Cursor, edit: &mut Edit<'_>) -> bool {
        let mut indices = 0..;
        self.retain_mut(|node| node.edit(at.item(indices.next().unwrap_or_default()), edit));
        true
    }

    fn fill(&mut self, at: Cursor, fill: &mut Fill<'_>) {
        if let Some(only) = fill.only {
            let depth = at.id.map_or(0, |id| usize::from(id.term.lists)).wrapping_sub(1);
            let index = only.get(depth).map_or(0, |index| *index as usize);
            return match self.get_mut(index) {
                Some(node) => node.fill(at.item(index), fill),
                None => self.extend(T::create(at.item(index), fill)),
            };
        }
        for (index, node) in self.iter_mut().enumerate() {
            node.fill(at.item(index), fill);
        }
        if self.is_empty() {
            self.extend(T::create(at.item(0), fill));
        }
    }

    fn create(at: Cursor, fill: &mut Fill<'_>) -> Option<Self> {
        T::create(at.item(0), fill).map(|only| vec![only])
    }
}

macro_rules! scalar_nodes {
    ($($name:ty => $variant:ident, $view:expr;)*) => {$(
        impl Node for $name {
            #[inline]
            fn visit(&self, at: Cursor, visit: &mut Visit<'_>) {
                if let Some(spot) = at.spot() {
                    visit(spot, Value::$variant($view(self)));
                }
            }

            fn edit(&mut self, at: Cursor, edit: &mut Edit<'_>) -> bool {
                at.spot().is_none_or(|spot| edit(spot, ValueMut::$variant(self)))
            }

            fn create(at: Cursor, fill: &mut Fill<'_>) -> Option<Self> {
                fill.value(at.spot()?)
            }
        }
    )*};
}

scalar_nodes! {
    String => Text, std::convert::identity;
    Decimal => Number, Clone::clone;
    Date => Date, Clone::clone;
    bool => Flag, Clone::clone;
}

macro_rules! compound_term {
    ($(#[$doc:meta])* $name:ident { $($(#[$part_doc:meta])* $json:literal => $field:ident: $part:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct $name {
            /// The value itself.
            pub value: String,
            $($(#[$part_doc])* pub $field: Option<String>,)*
        }

        crate::json_object!($name {
            "value" => value: required String,
            $($json => $field: optional String,)*
        });

        impl $name {
            $(
                $(#[$part_doc])*
                #[must_use]
                pub fn $field(self, $field: impl Into<String>) -> Self {
                    Self { $field: Some($field.into()), ..self }
                }
            )*
        }

        impl From<String> for $name {
            fn from(value: String) -> Self {
                Self { value, $($field: None,)* }
            }
        }

        impl From<&str> for $name {
            fn from(value: &str) -> Self {
                value.to_owned().into()
            }
        }

        impl Node for $name {
            fn visit(&self, at: Cursor, visit: &mut Visit<'_>) {
                self.value.visit(at.part(Part::Value), visit);
                $(self.$field.visit(at.part(Part::$part), visit);)*
            }

            fn edit(&mut self, at: Cursor, edit: &mut Edit<'_>) -> bool {
                $(self.$field.edit(at.part(Part::$part), edit);)*
                self.value.edit(at.part(Part::Value), edit)
            }

            fn fill(&mut self, at: Cursor, fill: &mut Fill<'_>) {
                $(if fill.part == Some(Part::$part) {
                    self.$field.fill(at.part(Part::$part), fill);
                })*
            }

            fn create(at: Cursor, fill: &mut Fill<'_>) -> Option<Self> {
                fill.part.is_none().then(|| String::create(at.part(Part::Value), fill))?.map(Self::from)
            }
        }
    };
}

compound_term!(
    /// An identifier that may name its scheme. `Identifier::from(text)` makes one without.
    Identifier {
        /// The scheme's code, such as `0088`.
        "scheme" => scheme: Scheme,
        /// The scheme's version. Only BT-158 has one.
        "version" => version: Version,
    }
);

compound_term!(
    /// An attached file, whose value is its content in Base64.
    Attachment {
        /// The media type, such as `application/pdf`.
        "mimeCode" => mime_code: MimeCode,
        /// The file's name.
        "filename" => filename: Filename,
    }
);

/// Strict serde and `Node` for a generated group. Rows are as for `json_object`, with the position
/// of each member in `ALL_TERMS` after its id.
#[doc(hidden)]
#[macro_export]
macro_rules! term_group {
    ($name:ident { $($id:literal [$index:literal] => $field:ident: $mode:ident $type:ty $([$($list:tt)+])?,)* }) => {
        $crate::json_object!($name { $($id => $field: $mode $type $([$($list)+])?,)* });

        const _: () = {
            use $crate::model::{self, Node};

            impl Node for $name {
                fn visit(&self, at: model::Cursor, visit: &mut model::Visit<'_>) {
                    if let Some(spot) = at.spot() {
                        visit(spot, model::Value::Group);
                    }
                    $(self.$field.visit(at.member(&ALL_TERMS[$index]), visit);)*
                }

                fn edit(&mut self, at: model::Cursor, edit: &mut model::Edit<'_>) -> bool {
                    $(self.$field.edit(at.member(&ALL_TERMS[$index]), edit);)*
                    true
                }

                fn fill(&mut self, at: model::Cursor, fill: &mut model::Fill<'_>) {
                    $(at.member(&ALL_TERMS[$index]).fill(&mut self.$field, fill);)*
                }

                fn create(at: model::Cursor, fill: &mut model::Fill<'_>) -> Option<Self> {
                    let mut group = <Self as Default>::default();
                    Node::fill(&mut group, at, fill);
                    (group != <Self as Default>::default()).then_some(group)
                }
            }
        };
    };
}
