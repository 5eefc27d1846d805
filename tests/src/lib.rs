//! The benchmarks, and the README's code as a doctest. The tests are in `tests/tests/workspace/`.

pub mod bench;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
