//! Replaces the module `xml` when the feature `xml` is off.
//!
//! `Syntax` has no values here, so no format can be XML, and nothing that takes one can be called.

mod text;

pub(crate) use text::{forbidden_character, is_base64};

use crate::{Error, Problem, Report};

/// How one kind of document is written in XML.
#[derive(Debug)]
pub enum Syntax {}

pub(crate) fn choose(_: &str, _: &[&Syntax]) -> Result<usize, Error> {
    Err(Problem::invalid("XML needs the feature `xml` of termwise-runtime").into())
}

pub(crate) fn from_xml<T>(_: &str, syntax: &Syntax) -> Result<(T, Report), Error> {
    match *syntax {}
}

pub(crate) fn from_json_text(_: &str, syntax: &Syntax) -> Result<String, Error> {
    match *syntax {}
}

pub(crate) fn offsets(_: &str, syntax: &Syntax, _: &[&str]) -> Vec<usize> {
    match *syntax {}
}
