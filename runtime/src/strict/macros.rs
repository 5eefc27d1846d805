//! Defines the macros that implement serde for generated types, from one row per member or variant.
//!
//! serde's derives take an array for a struct and `null` for an absent member, lose digits under
//! `flatten` and `untagged`, and expand to several times this code.

/// Strict serde for a struct. A row is `"name" => field: required | optional | repeated Type`.
/// `[code]` and `= "text"` after it are for `make!`, as `made_by_name` describes.
/// `..field: Type` keeps other members. `where function` checks the struct, given the names of the
/// members that are present.
#[doc(hidden)]
#[macro_export]
macro_rules! json_object {
    ($name:ident {
        $($json:literal => $field:ident: $mode:ident $type:ty $([$($list:tt)+])? $(= $constant:literal)?,)*
        $(..$extra:ident: $extra_type:ty,)?
    } $(where $check:path)?) => {
        $crate::made_by_name!($name { $($field: $mode $type $([$($list)+])? $(= $constant)?,)* $(..$extra)? });

        const _: () = {
            use $crate::strict::{self, serde};

            impl strict::Strict for $name {
                fn layout() -> strict::Layout {
                    const MEMBERS: &[strict::Member] = &[$(strict::Member {
                        name: $json,
                        required: $crate::json_object!(@is $mode),
                        layout: <$type as strict::Strict>::layout,
                    }),*];
                    strict::Layout::Object(MEMBERS, $crate::json_object!(@open $($extra_type)?))
                }

                fn inside() -> strict::lenient::Inside {
                    strict::lenient::Inside::Members(
                        &[$(strict::lenient::Guide::of::<$type>),*],
                        $crate::json_object!(@others $($extra_type)?),
                    )
                }

                #[inline]
                fn read_into<'de, __D: serde::Deserializer<'de>>(input: __D, slot: &mut Option<Self>) -> Result<(), __D::Error> {
                    input.deserialize_map(__Visitor(slot))
                }
            }

            $crate::json_object!(@checked $name [$($check)?] [$($json $field $mode)*] [$($extra)?]);

            impl serde::Serialize for $name {
                fn serialize<__S: serde::Serializer>(&self, out: __S) -> Result<__S::Ok, __S::Error> {
                    $(if strict::ser::is_checking() {
                        __check(self, $check).map_err(serde::ser::Error::custom)?;
                    })?
                    let present = [$($crate::json_object!(@present $mode self.$field)),*];
                    let mut map = out.serialize_map(Some(strict::ser::count(&present) $(+ self.$extra.len())?))?;
                    let _members = &mut map;
                    $(strict::ser::$mode(_members, $json, &self.$field)?;)*
                    $(strict::ser::extra(_members, &self.$extra, <Self as strict::Strict>::layout())?;)?
                    serde::ser::SerializeMap::end(map)
                }
            }

            struct __Visitor<'a>(&'a mut Option<$name>);

            impl<'de> serde::de::Visitor<'de> for __Visitor<'_> {
                type Value = ();

                fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                    f.write_str("an object")
                }

                fn visit_map<__A: serde::de::MapAccess<'de>>(self, mut map: __A) -> Result<(), __A::Error> {
                    $(let mut $field: Option<$type> = None;)*
                    $(let mut $extra = $crate::Map::default();)?
                    while let Some(name) = strict::de::name(&mut map)? {
                        match &*name {
                            $($json => strict::de::member(&mut map, &mut $field, $json),)*
                            other => $crate::json_object!(@other $name map other $($extra)?),
                        }?;
                    }
                    let _object = self.0.insert($name {
                        $($field: $crate::json_object!(@take $mode $json $field),)*
                        $($extra,)?
                    });
                    $(__check(_object, $check).map_err(serde::de::Error::custom)?;)?
                    Ok(())
                }
            }

            impl<'de> serde::Deserialize<'de> for $name {
                #[inline]
                fn deserialize<__D: serde::Deserializer<'de>>(input: __D) -> Result<Self, __D::Error> {
                    strict::de::through_slot(input)
                }
            }
        };
    };
    (@is required) => { true };
    (@is $other:ident) => { false };
    (@open) => { None };
    (@open $type:ty) => { Some(<$type as $crate::strict::Strict>::layout) };
    (@others) => { None };
    (@others $type:ty) => { Some($crate::strict::lenient::Guide::of::<$type>) };
    (@take required $json:literal $field:ident) => {
        match $field {
            Some(value) => value,
            None => return Err($crate::strict::de::missing($json)),
        }
    };
    (@take optional $json:literal $field:ident) => { $field };
    (@take repeated $json:literal $field:ident) => { $field.unwrap_or_default() };
    (@other $name:ident $map:ident $other:ident) => {
        Err($crate::strict::de::unknown(&mut $map, $other, <$name as $crate::strict::Strict>::layout()))
    };
    (@other $name:ident $map:ident $other:ident $extra:ident) => {
        $crate::strict::de::extra(&mut $map, &mut $extra, $other)
    };
    (@present required $value:expr) => { true };
    (@present repeated $value:expr) => { !$value.is_empty() };
    (@present optional $value:expr) => { $value.is_some() };
    (@checked $name:ident [] $($rest:tt)*) => {};
    (@checked $name:ident [$check:path] [$($json:literal $field:ident $mode:ident)*] [$($extra:ident)?]) => {
        fn __check(
            object: &$name,
            check: fn(&$name, &[&str]) -> Result<(), $crate::Violation>,
        ) -> Result<(), $crate::Violation> {
            let named: &[(&str, bool)] = &[$(($json, $crate::json_object!(@present $mode object.$field))),*];
            let present = named.iter().filter(|member| member.1).map(|member| member.0);
            $(let present = present.chain(object.$extra.keys().map(String::as_str));)?
            check(object, &present.collect::<Vec<_>>())
        }
    };
}

/// Strict serde, `Display` and `FromStr` for an enum of strings. A row is `"text" => Variant`.
#[doc(hidden)]
#[macro_export]
macro_rules! json_enum {
    ($name:ident { $($json:literal => $variant:ident,)* }) => {
        impl $name {
            /// The string that stands for this value.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $json,)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::Violation;

            fn from_str(text: &str) -> Result<Self, $crate::Violation> {
                match text {
                    $($json => Ok(Self::$variant),)*
                    _ => Err($crate::strict::de::not_among(text, &[$($json),*])),
                }
            }
        }

        impl $crate::strict::Strict for $name {
            fn layout() -> $crate::strict::Layout {
                $crate::strict::Layout::Text
            }
        }

        impl $crate::strict::Holds for $name {
            type Base = String;

            fn into_base(self) -> String {
                self.to_string()
            }

            fn from_base(text: String) -> Result<Self, $crate::Violation> {
                text.parse()
            }
        }

        $crate::text_serde!($name);
        $crate::made_from_text!($name);
    };
}

/// The constructor, accessors and serde of a newtype that implements `Constrained`.
/// `scalar` and `text` add `Display` and `FromStr`, and let `make!` take a text or a number for it.
#[doc(hidden)]
#[macro_export]
macro_rules! json_checked {
    (text $name:ident($inner:ty)) => {
        $crate::json_checked!(scalar $name($inner));
    };
    (scalar $name:ident($inner:ty)) => {
        $crate::json_checked!($name($inner));
        $crate::made_from_text!($name);

        // Without `for<'a>`, a bound that does not hold would be an error.
        impl $crate::strict::fits::Numeric for $name where for<'a> $inner: $crate::strict::fits::Numeric {}
        impl $crate::strict::fits::CheckedNumber for $name where for<'a> $inner: $crate::strict::fits::Numeric {}

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(&self.0, f)
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::Violation;

            fn from_str(text: &str) -> Result<Self, $crate::Violation> {
                Self::new($crate::strict::check::parse(text)?)
            }
        }
    };
    ($name:ident($inner:ty)) => {
        const _: () = {
            use $crate::strict::{self, serde};

            impl $name {
                /// Checks `value` against the schema.
                pub fn new(value: $inner) -> Result<Self, $crate::Violation> {
                    <Self as strict::Constrained<_>>::check(&value)?;
                    Ok(Self(value))
                }

                /// The value.
                pub fn into_inner(self) -> $inner {
                    self.0
                }
            }

            impl<__V, __L> strict::fits::FromItems<__V, __L> for $name
            where
                $inner: strict::fits::FromItems<__V, __L>,
            {
                fn from_items(items: __V) -> Result<Self, $crate::Violation> {
                    Self::new(<$inner as strict::fits::FromItems<__V, __L>>::from_items(items)?)
                }
            }

            impl std::ops::Deref for $name {
                type Target = $inner;

                fn deref(&self) -> &$inner {
                    &self.0
                }
            }

            impl strict::Strict for $name {
                fn layout() -> strict::Layout {
                    <$inner as strict::Strict>::layout()
                }

                fn inside() -> strict::lenient::Inside {
                    <$inner as strict::Strict>::inside()
                }
            }

            impl strict::Holds for $name {
                type Base = $inner;

                fn into_base(self) -> $inner {
                    self.0
                }

                fn from_base(value: $inner) -> Result<Self, $crate::Violation> {
                    Self::new(value)
                }
            }

            impl serde::Serialize for $name {
                fn serialize<__S: serde::Serializer>(
                    &self,
                    out: __S,
                ) -> Result<__S::Ok, __S::Error> {
                    serde::Serialize::serialize(&self.0, out)
                }
            }

            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<__D: serde::Deserializer<'de>>(
                    input: __D,
                ) -> Result<Self, __D::Error> {
                    Self::new(strict::Strict::read(input)?).map_err(serde::de::Error::custom)
                }
            }
        };
    };
}

/// Strict serde for an enum whose variants each hold one type: `any_of` or `one_of` them.
/// After `by "member"`, a row `Variant if ["\"card\""]` lists the values of that member which name it.
/// `text` makes a union of scalars usable wherever a mapping takes text: it becomes the first of
/// the rows that takes it.
#[doc(hidden)]
#[macro_export]
macro_rules! json_union {
    (text $name:ident { $($variant:ident,)* }) => {
        $crate::made_from_text!($name);

        impl $crate::strict::fits::Numeric for $name {}
        impl $crate::strict::fits::CheckedNumber for $name {}

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                match self {
                    $(Self::$variant(value) => std::fmt::Display::fmt(value, f),)*
                }
            }
        }

        impl $crate::strict::Holds for $name {
            type Base = String;

            fn into_base(self) -> String {
                self.to_string()
            }

            fn from_base(text: String) -> Result<Self, $crate::Violation> {
                text.parse()
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::Violation;

            fn from_str(text: &str) -> Result<Self, $crate::Violation> {
                let mut refusal = None;
                $(match $crate::strict::check::parse(text) {
                    Ok(value) => return Ok(Self::$variant(value)),
                    Err(cause) => _ = refusal.get_or_insert(cause),
                })*
                Err(refusal.unwrap_or_else(|| $crate::strict::de::not_among(text, &[])))
            }
        }
    };
    (@is_exclusive one_of) => { true };
    (@is_exclusive any_of) => { false };
    (@tag) => { None };
    (@tag $tag:literal) => { Some($tag) };
    ($rule:ident $name:ident $(by $tag:literal)? { $($variant:ident $(if [$($value:literal),*])?,)* }) => {
        const _: () = {
            use $crate::strict::{self, serde, union};

            const UNION: union::Union<$name> = union::Union {
                exclusive: $crate::json_union!(@is_exclusive $rule),
                tag: $crate::json_union!(@tag $($tag)?),
                variants: &[$(union::Variant {
                    name: stringify!($variant),
                    layout: || union::layout_of($name::$variant),
                    tags: &[$($($value),*)?],
                    parse: |text| union::parse(text).map($name::$variant),
                }),*],
            };

            impl strict::Strict for $name {
                fn layout() -> strict::Layout {
                    strict::Layout::Opaque { nullable: UNION.is_nullable() }
                }

                fn inside() -> strict::lenient::Inside {
                    strict::lenient::Inside::Variants {
                        name: concat!(module_path!(), "::", stringify!($name)),
                        tag: UNION.tag,
                        variants: &[$(strict::lenient::Variant {
                            tags: &[$($($value),*)?],
                            guide: || strict::lenient::guide_of($name::$variant),
                        }),*],
                    }
                }
            }

            impl serde::Serialize for $name {
                fn serialize<__S: serde::Serializer>(&self, out: __S) -> Result<__S::Ok, __S::Error> {
                    match self {
                        $(Self::$variant(value) => UNION.write(value, out),)*
                    }
                }
            }

            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<__D: serde::Deserializer<'de>>(input: __D) -> Result<Self, __D::Error> {
                    strict::raw::read(input, |text| UNION.parse(text))
                }
            }
        };
    };
}
