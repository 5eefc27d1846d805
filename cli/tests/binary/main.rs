//! Tests that run the real binary.

mod checking;
mod converting;
mod files;
mod input;
mod support;
mod terminal;
