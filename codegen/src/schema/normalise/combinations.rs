//! Counts the variants that several `anyOf`s and `oneOf`s on one value multiply to.

use std::collections::{HashMap, HashSet};

use super::UnsharedShape;
use crate::schema::{
    atom::AtomId,
    shape::{Id, Shape},
};

/// How many further variants one value may get by combining alternatives. Each needs a Rust type.
pub(super) const MAX_COMBINATIONS: usize = 1024;

/// The first variant for each alternative is not counted, so a long list of codes has no limit.
#[derive(Default)]
pub(super) struct Combinations {
    /// The outermost union around each variant.
    unions: HashMap<Id, Id>,
    /// The alternatives that have a variant, with their outermost union.
    seen: HashSet<(Id, Option<AtomId>)>,
    counts: HashMap<Id, usize>,
}

impl Combinations {
    /// Counts a finished node. It returns the outermost union if that is now past the limit.
    pub fn add(&mut self, id: Id, node: &UnsharedShape) -> Option<Id> {
        let outermost = self.unions.get(&id).copied().unwrap_or(id);
        match &node.shape {
            Shape::Union { variants, .. } => {
                self.unions.extend(variants.iter().map(|variant| (*variant, outermost)));
                None
            }
            Shape::Never | Shape::Null => None,
            _ => {
                if self.seen.insert((outermost, node.atom)) {
                    return None;
                }
                let count = self.counts.entry(outermost).or_default();
                *count += 1;
                (*count > MAX_COMBINATIONS).then_some(outermost)
            }
        }
    }
}
