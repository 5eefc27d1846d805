//! The released API. This compiles for as long as each name and signature stands.
#![allow(
    deprecated,
    non_snake_case,
    unused_imports,
    clippy::type_complexity,
    reason = "it only names things"
)]

macro_rules! named {
    ($name:ty) => {
        const _: fn(&$name) -> bool = |value| value.clone() == *value;
    };
}

macro_rules! field {
    ($owner:ident.$field:ident: $type:ty) => {
        const _: fn($owner) -> $type = |value| value.$field;
    };
}

#[rustfmt::skip]
#[allow(clippy::clone_on_copy, reason = "some of the types are `Copy`")]
mod generated;
mod libraries;
