//! Builds and splits JSON pointers, such as `/lines/0/price`.
//!
//! This module imports nothing from the crate, so `error` can use it without an import cycle.
//! Other code reaches these functions through `strict::pointer`.

/// The pointer to the member `name` of the value at `parent`.
pub fn child(parent: &str, name: &str) -> String {
    format!("{parent}/{}", name.replace('~', "~0").replace('/', "~1"))
}

/// A pointer's steps, unescaped.
pub fn steps(pointer: &str) -> impl Iterator<Item = String> {
    pointer.split('/').skip(1).map(|step| step.replace("~1", "/").replace("~0", "~"))
}
