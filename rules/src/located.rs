//! Adds to each finding its JSON pointer, line and column in the document.

use termwise_runtime::registry;

use crate::{Finding, pointers::Pointers, tree::Tree};

/// A finding, and where it is in the document.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Located {
    /// What is wrong.
    pub finding: Finding,
    /// A JSON pointer to the value in the document, or to its nearest ancestor if the value is
    /// absent.
    pub source: String,
    /// The line and column in the text, both from 1.
    pub position: (usize, usize),
}

/// Gives each finding the pointer and the position of its node.
pub(crate) fn locate(
    findings: Vec<(Finding, usize)>,
    tree: &Tree,
    text: &str,
    pointers: &mut Pointers,
) -> Vec<Located> {
    let offsets: Vec<_> = findings.iter().map(|(_, node)| tree.node(*node).offset()).collect();
    let positions = registry::line_and_column(text.trim_start_matches('\u{feff}'), &offsets);
    let locate = |((finding, node), position)| Located {
        finding,
        source: pointers.of(tree.node(node)),
        position,
    };
    findings.into_iter().zip(positions).map(locate).collect()
}
