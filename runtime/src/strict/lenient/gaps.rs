//! Records the list items that lenient reading skipped, to correct JSON pointers afterwards.
//!
//! The items after a skipped one move up. If `/lines/0` was skipped, the mapper's `/lines/0` is the
//! document's `/lines/1`.

use std::collections::BTreeMap;

/// The positions of the skipped items, in order, by the pointer of their list in the document.
#[derive(Clone, Debug, Default)]
pub(crate) struct Gaps(BTreeMap<String, Vec<usize>>);

impl Gaps {
    /// Notes the item at this pointer. The items of one list must come in their order.
    pub fn add(&mut self, item: &str) {
        if let Some((list, Ok(position))) =
            item.rsplit_once('/').map(|(list, last)| (list, last.parse()))
        {
            self.0.entry(list.to_owned()).or_default().push(position);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Converts a pointer into the parsed value to a pointer into the original document.
    pub fn restore(&self, pointer: String) -> String {
        if self.is_empty() {
            return pointer;
        }
        pointer.split('/').skip(1).fold(String::new(), |at, step| {
            match (self.0.get(&at), step.parse::<usize>()) {
                (Some(skipped), Ok(read)) => {
                    let position = skipped
                        .iter()
                        .fold(read, |position, gap| position + usize::from(*gap <= position));
                    format!("{at}/{position}")
                }
                _ => format!("{at}/{step}"),
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_move_past_the_skipped_items_at_every_depth() {
        let mut gaps = Gaps::default();
        ["/lines/0", "/lines/1/tags/1", "/lines/2"].into_iter().for_each(|item| gaps.add(item));
        let restored = ["/lines/0/tags/0", "/lines/0/tags/1", "/lines/1/tags/1", "/other/0", ""]
            .map(|pointer| gaps.restore(pointer.to_owned()));
        assert_eq!(
            restored,
            ["/lines/1/tags/0", "/lines/1/tags/2", "/lines/3/tags/1", "/other/0", ""]
        );
    }
}
