//! The benchmarks, and the manual's code as doctests. The tests are in `tests/tests/workspace/`.

pub mod bench;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../docs/library.md")]
struct Library;
