//! Tests that run the real binary.

mod basware;
mod checking;
mod converting;
mod derived;
mod exemptions;
mod files;
mod fill_from;
mod gate;
mod input;
mod meaning;
mod messages;
mod operators;
mod pdf;
mod stops;
mod support;
mod terminal;
mod totals;
mod verdicts;
mod whole_input;
mod xml_gate;
