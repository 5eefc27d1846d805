//! What the generated `Invoice` is made of, and how to walk it.

use std::fmt;

pub use super::fill::Fill;
use crate::{Date, Decimal, Error, Json, Report, strict::Strict};

/// A business term or group of EN 16931.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// Such as `BT-27` or `BG-4`.
    pub id: &'static str,
    /// Such as `Seller name`.
    pub name: &'static str,
    /// The group that it stands in, unless that is the invoice itself.
    pub parent: Option<&'static str>,
    /// EN 16931's cardinality, such as `0..1`.
    pub cardinality: &'static str,
    /// Its data type, such as `amount`, or `group`.
    pub data_type: &'static str,
}

impl Term {
    #[doc(hidden)]
    pub const fn new(
        id: &'static str,
        parent: &'static str,
        cardinality: &'static str,
        data_type: &'static str,
        name: &'static str,
    ) -> Self {
        let parent = if parent.is_empty() { None } else { Some(parent) };
        Self { id, name, parent, cardinality, data_type }
    }
}

/// The term that a label (`BT-30/scheme`) or a pointer (`/BG-4/BT-30/value`) ends in.
pub(crate) fn term_of(label: &'static str) -> Option<&'static str> {
    let term = &label[label.bytes().rposition(|byte| byte == b'B')?..];
    Some(&term[..term.bytes().position(|byte| byte == b'/').unwrap_or(term.len())])
}

/// The root of the term model.
pub trait Model: Node + Strict + Default + 'static {
    /// Every term and group.
    const TERMS: &'static [Term];

    /// The term or group with this id.
    fn term(id: &str) -> Option<&'static Term> {
        Self::TERMS.iter().find(|term| term.id == id)
    }

    /// Calls `visit` for each value and each occurrence of a group.
    fn walk(&self, visit: &mut dyn FnMut(&Trail<'_>, Visit<'_>)) {
        self.visit(&Trail::Root, visit);
    }

    /// Supplies a term wherever it is absent.
    fn fill_term(&mut self, key: &str, text: &str) -> Result<Report, Error> {
        let mut fill = Fill::new::<Self>(key, text)?;
        self.fill(&Trail::Root, &mut fill);
        Ok(fill.report)
    }
}

/// The way from the root to a node. It displays as a JSON pointer into the `terms` form.
#[derive(Clone, Copy, Debug)]
pub enum Trail<'a> {
    /// The invoice.
    Root,
    /// A member: a group, a term or a part of one.
    Member(&'a Trail<'a>, &'static str),
    /// An item of a list.
    Item(&'a Trail<'a>, usize),
}

impl Trail<'_> {
    /// The id of the innermost term or group.
    pub fn term(&self) -> &'static str {
        match self {
            Self::Root => "",
            Self::Member(_, id) if id.starts_with('B') => id,
            Self::Member(parent, _) | Self::Item(parent, _) => parent.term(),
        }
    }
}

impl fmt::Display for Trail<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root => Ok(()),
            Self::Member(parent, name) => write!(f, "{parent}/{name}"),
            Self::Item(parent, index) => write!(f, "{parent}/{index}"),
        }
    }
}

/// What a walk meets.
#[derive(Clone, Copy, Debug)]
pub enum Visit<'a> {
    /// An occurrence of a group, by its identity.
    Group(usize),
    /// A text, code or identifier.
    Text(&'a String),
    /// An amount, quantity or percentage.
    Number(&'a Decimal),
    /// A date.
    Date(&'a Date),
}

impl Visit<'_> {
    /// The value, unless this is a group.
    pub fn value(self) -> Option<Json> {
        match self {
            Self::Group(_) => None,
            Self::Text(text) => Some(text.clone().into()),
            Self::Number(number) => Some((*number).into()),
            Self::Date(date) => Some((*date).into()),
        }
    }

    pub(crate) fn identity(self) -> usize {
        match self {
            Self::Group(identity) => identity,
            Self::Text(text) => identity(text),
            Self::Number(number) => identity(number),
            Self::Date(date) => identity(date),
        }
    }
}

/// Tells one value of a borrowed invoice from all its others, equal or not.
pub(crate) fn identity<T>(value: &T) -> usize {
    std::ptr::from_ref(value).addr()
}

/// As a group starts where its first value does, and values start at even addresses, it is odd.
pub fn group_identity<T>(group: &T) -> usize {
    identity(group) | 1
}

/// A group, a term, or an option or list of one.
pub trait Node: Sized {
    /// Walks what is within.
    fn visit(&self, trail: &Trail<'_>, visit: &mut dyn FnMut(&Trail<'_>, Visit<'_>));

    /// Applies a fill within a node that is there.
    fn fill(&mut self, _: &Trail<'_>, _: &mut Fill<'_>) {}

    /// Makes an absent node for a fill.
    fn create(_: &Trail<'_>, _: &mut Fill<'_>) -> Option<Self> {
        None
    }
}

impl<T: Node> Node for Option<T> {
    #[inline]
    fn visit(&self, trail: &Trail<'_>, visit: &mut dyn FnMut(&Trail<'_>, Visit<'_>)) {
        if let Some(node) = self {
            node.visit(trail, visit);
        }
    }

    fn fill(&mut self, trail: &Trail<'_>, fill: &mut Fill<'_>) {
        match self {
            Some(node) => node.fill(trail, fill),
            None => *self = T::create(trail, fill),
        }
    }
}

impl<T: Node> Node for Vec<T> {
    fn visit(&self, trail: &Trail<'_>, visit: &mut dyn FnMut(&Trail<'_>, Visit<'_>)) {
        for (index, node) in self.iter().enumerate() {
            node.visit(&Trail::Item(trail, index), visit);
        }
    }

    fn fill(&mut self, trail: &Trail<'_>, fill: &mut Fill<'_>) {
        for (index, node) in self.iter_mut().enumerate() {
            node.fill(&Trail::Item(trail, index), fill);
        }
        if self.is_empty() {
            self.extend(T::create(&Trail::Item(trail, 0), fill));
        }
    }
}

/// A type that a mapper stores a value `B` as.
pub trait Stored<B>: From<B> {
    /// The value, without its other parts.
    fn main(&self) -> &B;
}

macro_rules! scalar_nodes {
    ($($name:ty => $variant:ident),*) => {$(
        impl Node for $name {
            #[inline]
            fn visit(&self, trail: &Trail<'_>, visit: &mut dyn FnMut(&Trail<'_>, Visit<'_>)) {
                visit(trail, Visit::$variant(self));
            }

            fn create(trail: &Trail<'_>, fill: &mut Fill<'_>) -> Option<Self> {
                fill.value(trail)
            }
        }

        impl Stored<$name> for $name {
            fn main(&self) -> &Self {
                self
            }
        }
    )*};
}

scalar_nodes!(String => Text, Decimal => Number, Date => Date);

impl From<Date> for Json {
    fn from(date: Date) -> Self {
        date.to_string().into()
    }
}

macro_rules! compound_term {
    ($(#[$doc:meta])* $name:ident { $($(#[$part_doc:meta])* $json:literal => $part:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub struct $name {
            /// The value itself.
            pub value: String,
            $($(#[$part_doc])* pub $part: Option<String>,)*
        }

        crate::json_object!($name {
            "value" => value: required String,
            $($json => $part: optional String,)*
        });

        impl From<String> for $name {
            fn from(value: String) -> Self {
                Self { value, $($part: None,)* }
            }
        }

        impl Stored<String> for $name {
            fn main(&self) -> &String {
                &self.value
            }
        }

        impl Node for $name {
            fn visit(&self, trail: &Trail<'_>, visit: &mut dyn FnMut(&Trail<'_>, Visit<'_>)) {
                self.value.visit(&Trail::Member(trail, "value"), visit);
                $(self.$part.visit(&Trail::Member(trail, $json), visit);)*
            }

            fn fill(&mut self, trail: &Trail<'_>, fill: &mut Fill<'_>) {
                $(if fill.part == Some($json) {
                    self.$part.fill(&Trail::Member(trail, $json), fill);
                })*
            }

            fn create(trail: &Trail<'_>, fill: &mut Fill<'_>) -> Option<Self> {
                let whole = fill.part.is_none();
                whole.then(|| fill.value::<String>(&Trail::Member(trail, "value")))?.map(Self::from)
            }
        }
    };
}

compound_term!(
    /// An identifier that may name its scheme. `Identifier::from(text)` makes one without.
    Identifier {
        /// The scheme's code, such as `0088`.
        "scheme" => scheme,
        /// The scheme's version. Only BT-158 has one.
        "version" => version,
    }
);

compound_term!(
    /// An attached file, whose value is its content in Base64.
    Attachment {
        /// The media type, such as `application/pdf`.
        "mimeCode" => mime_code,
        /// The file's name.
        "filename" => filename,
    }
);

/// Strict serde and `Node` for a generated group. Rows are as for `json_object`.
#[doc(hidden)]
#[macro_export]
macro_rules! term_group {
    ($name:ident { $($id:literal => $field:ident: $mode:ident $type:ty,)* }) => {
        $crate::json_object!($name { $($id => $field: $mode $type,)* });

        const _: () = {
            use $crate::mapping::model::{Fill, Node, Trail, Visit, group_identity};

            impl Node for $name {
                fn visit(&self, trail: &Trail<'_>, visit: &mut dyn FnMut(&Trail<'_>, Visit<'_>)) {
                    visit(trail, Visit::Group(group_identity(self)));
                    $(self.$field.visit(&Trail::Member(trail, $id), visit);)*
                }

                fn fill(&mut self, trail: &Trail<'_>, fill: &mut Fill<'_>) {
                    $(fill.enter(trail, $id, &mut self.$field);)*
                }

                fn create(trail: &Trail<'_>, fill: &mut Fill<'_>) -> Option<Self> {
                    let mut group = Self::default();
                    group.fill(trail, fill);
                    (group != Self::default()).then_some(group)
                }
            }
        };
    };
}
