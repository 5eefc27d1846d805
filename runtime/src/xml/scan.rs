//! A document's elements one by one, for a reader that judges XML as it is written.

use super::{
    Syntax,
    events::{Element, Events, Node},
};
use crate::{Entry, Error, Report, read::without_bom};

/// What a scan meets.
#[derive(Debug)]
pub enum Piece<'a> {
    /// The start of an element.
    Start(&'a Element<'a>),
    /// Some of its text.
    Text(&'a str),
    /// Its end.
    End,
}

/// Tells of the root and all within it, and returns which of `syntaxes` it is in. Offsets count
/// from after a byte-order mark.
pub fn scan(
    text: &str,
    syntaxes: &[&Syntax],
    mut tell: impl FnMut(Piece<'_>),
) -> Result<usize, Error> {
    super::choose(without_bom(text), syntaxes)?;
    let mut events = Events::new(without_bom(text));
    let (kind, root) = events.find_root(syntaxes, |events, _| events.skip())?;
    tell(Piece::Start(&root));
    let mut depth = 1;
    loop {
        match events.next()? {
            Node::Eof => return Ok(kind),
            _ if depth == 0 => {}
            Node::Start(element) => {
                depth += 1;
                tell(Piece::Start(&element));
            }
            Node::Text(text) => tell(Piece::Text(&text)),
            Node::End => {
                depth -= 1;
                tell(Piece::End);
            }
        }
    }
}

/// The report of values, each with its pointer, that a schema has no place for.
pub fn passed_over(values: Vec<(String, String)>) -> Report {
    let entry = |(path, value)| Entry::lost(None, path, value, super::read::OUTSIDE);
    Report { entries: values.into_iter().map(entry).collect(), ..Report::default() }
}

/// The error for a text whose offsets do not fit in 32 bits.
pub fn too_long() -> Error {
    crate::Problem::invalid("XML of 4 GiB or more cannot be checked").into()
}
