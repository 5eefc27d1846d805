//! Tests that run the real binary.

mod checking;
mod converting;
mod files;
mod gate;
mod input;
mod operators;
mod pdf;
mod support;
mod terminal;
mod verdicts;
