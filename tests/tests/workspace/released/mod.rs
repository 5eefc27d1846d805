//! The released API: that of the libraries, and that of generated code.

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

mod generated;
#[allow(deprecated, unused_imports, clippy::type_complexity, reason = "it only names things")]
mod libraries;
