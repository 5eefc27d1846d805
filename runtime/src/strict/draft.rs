//! Defines the `make!` macro, which builds a struct from named fields, and the traits that it uses.

use crate::Violation;

/// Makes a struct, a group of terms or an envelope from its fields by name.
///
/// ```
/// # use termwise_runtime::{Identifier, make};
/// let number = make!(Identifier { value: "1234567-8", scheme: "0212" })?;
/// assert_eq!((number.scheme.as_deref(), number.version), (Some("0212"), None));
/// # Ok::<(), termwise_runtime::Violation>(())
/// ```
///
/// - A required field that is not given is a compile error, as is an unknown or a retyped one.
/// - An optional field may be left out. It takes its value with or without `Some`.
/// - A field that the table makes a constant may be left out, and gets that constant.
/// - A text field takes `&str`. The result is an error if a text breaks its field's constraints.
#[macro_export]
macro_rules! make {
    ($name:path { $($field:ident $(: $value:expr)?),* $(,)? }) => {{
        const _: () = $crate::strict::draft::require(
            <$name as $crate::strict::draft::Made>::REQUIRED,
            &[$(stringify!($field)),*],
        );
        #[allow(unused_mut)]
        let mut draft = <$name as $crate::strict::draft::Made>::EMPTY;
        $(draft.$field.set($crate::make!(@value $field $($value)?));)*
        <$name as $crate::strict::draft::Made>::finish(draft)
    }};
    (@value $field:ident) => { $field };
    (@value $field:ident $value:expr) => { $value };
}

/// Lets [`make!`] make a struct. A row is `field: required | optional | repeated Type`, and then
/// perhaps `= "constant"`.
#[doc(hidden)]
#[macro_export]
macro_rules! made_by_name {
    ($name:ident { $($field:ident: $mode:ident $type:ty $(= $constant:literal)?,)* $(..$extra:ident)? }) => {
        const _: () = {
            use $crate::strict::draft;

            #[allow(missing_docs)]
            pub struct __Draft {
                $(pub $field: draft::Field<$crate::made_by_name!(@type $mode $type)>,)*
            }

            impl draft::Made for $name {
                type Draft = __Draft;
                const EMPTY: __Draft = __Draft { $($field: draft::Field::EMPTY,)* };
                const REQUIRED: &'static [Option<(&'static str, &'static str)>] =
                    &[$($crate::made_by_name!(@required $name $field $mode $($constant)?)),*];

                fn finish(_draft: __Draft) -> Result<Self, $crate::Violation> {
                    Ok(Self {
                        $($field: _draft.$field $(.or_constant::<$type>($constant))? .$mode(stringify!($field))?,)*
                        $($extra: Default::default(),)?
                    })
                }
            }
        };
    };
    (@type optional $type:ty) => { Option<$type> };
    (@type $mode:ident $type:ty) => { $type };
    (@required $name:ident $field:ident required) => {
        Some((stringify!($field), concat!("missing field `", stringify!($field), "` of `", stringify!($name), "`")))
    };
    (@required $($other:tt)*) => { None };
}

/// A struct that [`make!`] can make.
pub trait Made: Sized {
    /// A [`Field`] for each of its fields, under the same name.
    type Draft;
    /// The draft in which no field is given.
    const EMPTY: Self::Draft;
    /// For each field that must be given, its name and what to say if it is not.
    const REQUIRED: &'static [Option<(&'static str, &'static str)>];

    /// The struct, unless a field's value breaks a constraint.
    fn finish(draft: Self::Draft) -> Result<Self, Violation>;
}

/// Fails compilation if a required field is missing or a field is given twice. It is evaluated in a
/// constant, so its panic is a compile error.
pub const fn require(mut required: &[Option<(&str, &str)>], mut given: &[&str]) {
    while let [first, rest @ ..] = required {
        if let Some((name, message)) = first {
            assert!(has(given, name), "{}", *message);
        }
        required = rest;
    }
    while let [first, rest @ ..] = given {
        assert!(!has(rest, first), "a field is given twice");
        given = rest;
    }
}

const fn has(mut names: &[&str], name: &str) -> bool {
    while let [first, rest @ ..] = names {
        // `==` on strings is not available in a `const fn`. Field names are lower case, so this is
        // equivalent.
        if first.as_bytes().eq_ignore_ascii_case(name.as_bytes()) {
            return true;
        }
        names = rest;
    }
    false
}

/// A field of type `T`, which may not have been given yet.
#[derive(Debug)]
pub struct Field<T>(Option<Result<T, Violation>>);

impl<T> Field<T> {
    /// A field that has not been set.
    pub const EMPTY: Self = Self(None);

    /// Sets the field's value.
    pub fn set(&mut self, value: impl Fits<T>) {
        self.0 = Some(value.fit());
    }

    /// The table's constant, unless it has been given.
    #[must_use]
    pub fn or_constant<C>(self, text: &str) -> Self
    where
        C: Fits<T> + std::str::FromStr<Err: std::fmt::Display>,
    {
        Self(self.0.or_else(|| Some(super::check::parse(text).and_then(C::fit))))
    }

    /// Its value, which must have been given.
    pub fn required(self, name: &str) -> Result<T, Violation> {
        let value = self.0.unwrap_or_else(|| Err(Violation::new("it is missing")));
        value.map_err(|cause| Violation::new(format!("{name}: {cause}")))
    }

    /// Its value, or else none.
    pub fn optional(self, name: &str) -> Result<T, Violation>
    where
        T: Default,
    {
        if self.0.is_some() { self.required(name) } else { Ok(T::default()) }
    }

    /// Its items, or else none.
    pub fn repeated(self, name: &str) -> Result<T, Violation>
    where
        T: Default,
    {
        self.optional(name)
    }
}

/// A value that a field of type `T` takes.
#[diagnostic::on_unimplemented(message = "this field is of type `{T}`, and takes no `{Self}`")]
pub trait Fits<T> {
    /// The field's value.
    fn fit(self) -> Result<T, Violation>;
}

macro_rules! wrapped {
    ($($field:ty => $wrap:expr;)*) => {$(
        impl<T> Fits<$field> for T {
            fn fit(self) -> Result<$field, Violation> {
                Ok($wrap(self))
            }
        }
    )*};
}

wrapped! {
    T => std::convert::identity;
    Option<T> => Some;
    Option<Option<T>> => |value| Some(Some(value));
    Box<T> => Box::new;
    Option<Box<T>> => |value| Some(Box::new(value));
}

/// A field's type that is text, perhaps with constraints.
pub trait Text: Sized {
    /// Checks the constraints.
    fn from_text(text: &str) -> Result<Self, Violation>;
}

impl<T: Text> Fits<T> for &str {
    fn fit(self) -> Result<T, Violation> {
        T::from_text(self)
    }
}

impl<T: Text> Fits<T> for &String {
    fn fit(self) -> Result<T, Violation> {
        T::from_text(self)
    }
}

impl<T: Text> Text for Option<T> {
    fn from_text(text: &str) -> Result<Self, Violation> {
        T::from_text(text).map(Some)
    }
}

macro_rules! texts {
    ($($name:ty),*) => {$(
        impl Text for $name {
            fn from_text(text: &str) -> Result<Self, Violation> {
                super::check::parse(text)
            }
        }
    )*};
}

texts!(
    String,
    crate::Base64,
    crate::Email,
    crate::Hostname,
    crate::Uri,
    crate::UriReference,
    crate::Uuid
);

impl Text for crate::Identifier {
    fn from_text(text: &str) -> Result<Self, Violation> {
        Ok(text.to_owned().into())
    }
}
