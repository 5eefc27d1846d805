//! Paths and types, which know where their names are imported from.

use std::fmt;

/// The module from which a path's first name is imported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Home {
    /// It needs no import: it is in the prelude or in the same file, or it starts with `crate`.
    InScope,
    Std,
    /// `termwise_runtime`
    Runtime,
    /// `termwise_runtime::mapping`
    Mapping,
    /// The generated crate's root.
    Crate,
    /// `crate::terms::ids`
    Ids,
    /// The format's module.
    Format,
    /// The format's `types` module.
    Types,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Path {
    pub home: Home,
    /// Never empty.
    pub names: Vec<String>,
    /// The generic arguments of its last name.
    pub arguments: Vec<Type>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    Path(Path),
    Borrowed(Box<Type>),
    BorrowedMut(Box<Type>),
    Tuple(Vec<Type>),
    /// A constant argument, such as a list's least length.
    Number(usize),
}

impl Path {
    pub fn new<'a>(home: Home, names: impl IntoIterator<Item = &'a str>) -> Self {
        Self { home, names: names.into_iter().map(str::to_owned).collect(), arguments: Vec::new() }
    }

    pub fn prelude(name: &str) -> Self {
        Self::new(Home::InScope, [name])
    }

    /// An item within it, such as an enum's variant.
    pub fn join(&self, name: &str) -> Self {
        Self { names: [&self.names[..], &[name.to_owned()]].concat(), ..self.clone() }
    }

    pub fn with(self, arguments: impl IntoIterator<Item = Type>) -> Self {
        Self { arguments: arguments.into_iter().collect(), ..self }
    }
}

impl From<Path> for Type {
    fn from(path: Path) -> Self {
        Self::Path(path)
    }
}

impl Type {
    pub fn new<'a>(home: Home, names: impl IntoIterator<Item = &'a str>) -> Self {
        Path::new(home, names).into()
    }

    /// This type within one of the prelude's, such as `Option`.
    pub fn within(self, outer: &str) -> Self {
        Path::prelude(outer).with([self]).into()
    }

    pub fn borrowed(self) -> Self {
        Self::Borrowed(self.into())
    }

    pub fn borrowed_mut(self) -> Self {
        Self::BorrowedMut(self.into())
    }

    /// Every path in it, the outermost first.
    pub fn paths(&self) -> Vec<&Path> {
        match self {
            Self::Path(path) => {
                [path].into_iter().chain(path.arguments.iter().flat_map(Self::paths)).collect()
            }
            Self::Borrowed(inner) | Self::BorrowedMut(inner) => inner.paths(),
            Self::Tuple(items) => items.iter().flat_map(Self::paths).collect(),
            Self::Number(_) => Vec::new(),
        }
    }
}

/// For messages and the lock file.
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let listed = |types: &[Self]| Vec::from_iter(types.iter().map(Self::to_string)).join(", ");
        match self {
            Self::Path(path) if path.arguments.is_empty() => f.write_str(&path.names.join("::")),
            Self::Path(path) => write!(f, "{}<{}>", path.names.join("::"), listed(&path.arguments)),
            Self::Borrowed(inner) => write!(f, "&{inner}"),
            Self::BorrowedMut(inner) => write!(f, "&mut {inner}"),
            Self::Tuple(items) if items.len() == 1 => write!(f, "({},)", items[0]),
            Self::Tuple(items) => write!(f, "({})", listed(items)),
            Self::Number(number) => write!(f, "{number}"),
        }
    }
}
