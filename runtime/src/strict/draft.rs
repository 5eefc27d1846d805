//! Defines the `make!` macro, which builds a struct from named fields.

use std::marker::PhantomData;

use super::fits::Fits;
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
/// - A text, a date or a number may be given as text, such as `"2026-01-15"` or `"10.50"`. A number
///   may also be an integer, and never a float.
/// - A list takes a `Vec` or an array. Its items, and the value of an `Option`, convert in the same way.
/// - A borrowed value or a slice is copied. The result of an inner `make!` needs no `?`.
/// - The result is an error if a value cannot be parsed, or breaks its field's constraints.
/// - A code of another list than its field's gives a warning.
#[macro_export]
macro_rules! make {
    ($name:path { $($field:tt $(: $value:expr)?),* $(,)? }) => {{
        const _: () = $crate::strict::draft::require(
            <$name as $crate::strict::draft::Made>::REQUIRED,
            &[$(stringify!($field)),*],
        );
        #[allow(unused_mut)]
        let mut draft = <$name as $crate::strict::draft::Made>::EMPTY;
        // The value is bound to its field's name, so that the compiler's errors point to that. A `tt`
        // keeps its place in the caller's code, which an `ident` would not.
        $(match $crate::make!(@value $field $($value)?) {
            $field => draft.$field.setter(&$field).set(&mut draft.$field, $field),
        })*
        <$name as $crate::strict::draft::Made>::finish(draft)
    }};
    (@value $field:ident) => { $field };
    (@value $field:ident $value:expr) => { $value };
}

/// Lets [`make!`] make a struct. A row is `field: required | optional | repeated Type`, and then
/// perhaps `[code Enum]` for a field with that list, `[code]` for one whose list has no enum, and
/// `= "constant"`.
#[doc(hidden)]
#[macro_export]
macro_rules! made_by_name {
    ($name:ident { $($field:ident: $mode:ident $type:ty $([$($list:tt)+])? $(= $constant:literal)?,)* $(..$extra:ident)? }) => {
        const _: () = {
            use $crate::strict::draft;

            #[allow(missing_docs)]
            pub struct __Draft {
                $(pub $field: draft::Field<$crate::made_by_name!(@type $mode $type), $crate::made_by_name!(@list $($($list)+)?)>,)*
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
    (@list) => { $crate::strict::fits::AnyList };
    (@list code) => { $crate::strict::fits::OtherList };
    (@list code $list:ty) => { $list };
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

/// A field of type `T` and with the code list `L`, which may not have been given yet.
#[derive(Debug)]
pub struct Field<T, L>(Option<Result<T, Violation>>, PhantomData<L>);

impl<T, L> Field<T, L> {
    /// A field that has not been set.
    pub const EMPTY: Self = Self(None, PhantomData);

    pub(super) fn give(&mut self, value: Result<T, Violation>) {
        self.0 = Some(value);
    }

    /// The table's constant, unless it has been given.
    #[must_use]
    pub fn or_constant<C>(self, text: &str) -> Self
    where
        C: Fits<T, L> + std::str::FromStr<Err: std::fmt::Display>,
    {
        Self(self.0.or_else(|| Some(super::check::parse(text).and_then(C::fit))), PhantomData)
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
