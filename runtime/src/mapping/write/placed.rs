//! Records which values the writer has placed in the document, and looks them up.

use std::collections::{HashMap, HashSet};

use crate::model::{Id, Spot};

#[derive(Clone, Copy, Debug)]
pub(super) enum Note {
    /// A value of the invoice.
    Value(Spot),
    /// One of the pieces that a value is cut into: its number, and how many there are.
    Piece(Spot, u8, u8),
    /// An occurrence of a group.
    Occurrence(Spot),
    /// A value of the envelope.
    Envelope,
}

impl Note {
    /// The value that it is about.
    #[inline]
    pub fn spot(self) -> Option<Spot> {
        match self {
            Self::Value(spot) | Self::Piece(spot, ..) => Some(spot),
            Self::Occurrence(_) | Self::Envelope => None,
        }
    }
}

/// The set of spots that were written completely. A spot in at most one list, as nearly all are,
/// takes one bit. The others are kept in a hash set.
pub(super) struct Placed {
    /// How many ids there are: the bits for each index of the outermost list.
    width: usize,
    bits: Vec<u64>,
    deeper: HashSet<Spot>,
}

impl Placed {
    pub fn new(terms: usize, notes: &[Note]) -> Self {
        let mut placed = Self { width: Id::count(terms), bits: Vec::new(), deeper: HashSet::new() };
        let mut pieces = HashMap::<Spot, HashSet<u8>>::new();
        for note in notes {
            match *note {
                Note::Value(spot) | Note::Occurrence(spot) => placed.insert(spot),
                Note::Piece(spot, number, count) => {
                    let known = pieces.entry(spot).or_default();
                    known.insert(number);
                    if known.len() == usize::from(count) {
                        placed.insert(spot);
                    }
                }
                Note::Envelope => {}
            }
        }
        placed
    }

    #[inline]
    fn bit(&self, spot: Spot) -> Option<usize> {
        let [outermost, inner @ ..] = spot.indices;
        inner
            .iter()
            .all(|index| *index == 0)
            .then(|| outermost as usize * self.width + spot.id.number())
    }

    #[inline]
    pub fn insert(&mut self, spot: Spot) {
        let Some(bit) = self.bit(spot) else {
            self.deeper.insert(spot);
            return;
        };
        if self.bits.len() <= bit / 64 {
            self.bits.resize(bit / 64 + 64, 0);
        }
        self.bits[bit / 64] |= 1 << (bit % 64);
    }

    #[inline]
    pub fn contains(&self, spot: Spot) -> bool {
        match self.bit(spot) {
            Some(bit) => self.bits.get(bit / 64).is_some_and(|word| word >> (bit % 64) & 1 == 1),
            None => self.deeper.contains(&spot),
        }
    }
}
