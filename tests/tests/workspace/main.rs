//! The workspace's tests, in one binary so that they link once. Those of the `termwise` binary are
//! in `cli/tests/`.

mod consumer;
mod conversions;
mod corruption;
mod diagnostics;
mod diff;
mod pitfalls;
mod properties;
mod regen;
mod rules;
mod schemas;
mod support;
mod xml;
