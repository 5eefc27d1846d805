//! Compares two unions, alternative by alternative, whatever their order.

use super::{Comparison, Spot, values::listed_words};
use crate::{
    diff::change::{Change, NEW_VARIANT, code},
    schema::{
        shape::{Id, Shape, Shapes},
        slot::Slot,
    },
};

/// A union's alternatives.
struct Alternatives<'a> {
    shapes: &'a Shapes,
    ids: Vec<Id>,
    names: &'a [String],
    is_exclusive: bool,
}

impl<'a> Alternatives<'a> {
    fn of(shapes: &'a Shapes, id: Id) -> Self {
        let is_exclusive = matches!(shapes[id], Shape::Union { exclusive: true, .. });
        Self {
            shapes,
            ids: shapes[id].children(),
            names: &shapes.entries[id].variants,
            is_exclusive,
        }
    }

    /// The alternatives that are not among `paired`: the values that each lists, or else its name.
    fn unpaired(&self, paired: &[usize]) -> Vec<String> {
        let shown = |index: usize| match listed_words(self.shapes, self.ids[index]) {
            values if values.is_empty() => vec![self.names[index].clone()],
            values => values,
        };
        (0..self.ids.len()).filter(|index| !paired.contains(index)).flat_map(shown).collect()
    }
}

impl Comparison<'_> {
    pub(super) fn union(&mut self, spot: &Spot, old: Id, new: Id) {
        let before = Alternatives::of(&self.old.shapes, old);
        let after = Alternatives::of(&self.new.shapes, new);
        let pairs = self.pair_alternatives(&before, &after);
        let (kept, continued): (Vec<_>, Vec<_>) = pairs.iter().copied().unzip();
        let (went, came) = (before.unpaired(&kept), after.unpaired(&continued));

        // Whether a value is refused for the alternatives that went, or for one that now fits it too.
        let gone = (0..before.ids.len()).filter(|index| !kept.contains(index));
        let is_lost =
            gone.into_iter().any(|index| !self.acceptance.accepts(before.ids[index], new));
        let is_ambiguous =
            pairs.iter().any(|(was, is)| self.acceptance.has_rival((old, Some(*was)), (new, *is)));
        let why = "a value that was valid may now fit two alternatives, and `oneOf` refuses that";
        let mut change = if !went.is_empty() || !came.is_empty() {
            Change::new("alternatives changed")
                .rust(!went.is_empty(), "their variants are gone")
                .documents(is_lost, "a value of a removed alternative is refused")
                .noting(went.is_empty(), NEW_VARIANT)
                .values(went, came)
        } else if before.is_exclusive != after.is_exclusive {
            Change::new(if after.is_exclusive {
                "`anyOf` became `oneOf`"
            } else {
                "`oneOf` became `anyOf`"
            })
        } else if self.is_read_in_another_order(&before, &after, &pairs) {
            Change::new("alternatives reordered")
                .noting(true, "a value that fits several is read as the first")
        } else {
            Change::new(if is_ambiguous { "alternatives may overlap" } else { "" })
        };
        change = change.documents(is_ambiguous, why);
        if !change.what.is_empty() {
            self.found(spot, change);
        }

        let is_scalar = after.shapes.base(new).is_some();
        for (was, is) in pairs {
            let names = [&before.names[was], &after.names[is]];
            let steps = if is_scalar { String::new() } else { format!(".<{}>", names[1]) };
            let mut at = self.slot_spot(spot, [&Slot::Variant(was), &Slot::Variant(is)], &steps);
            at.members = names.map(|name| (!is_scalar).then(|| format!("<{name}>")));
            if names[0] != names[1] {
                let what =
                    format!("Rust variant renamed from {} to {}", code(names[0]), code(names[1]));
                let why = "the old name is gone, or stands for another alternative";
                self.found_in_code(&at, Change::new(what).rust(true, why));
            }
            self.value(&at, before.ids[was], after.ids[is], &mut Vec::new());
        }
    }

    /// The position of each old alternative that goes on, with that of the new one. They are known
    /// by being the same, or else by their Rust names, which the lock file keeps.
    fn pair_alternatives(
        &mut self,
        before: &Alternatives<'_>,
        after: &Alternatives<'_>,
    ) -> Vec<(usize, usize)> {
        let mut pairs = Vec::new();
        let (mut is_old_paired, mut is_new_paired) =
            (vec![false; before.ids.len()], vec![false; after.ids.len()]);
        for (needs_name, needs_shape) in [(true, true), (false, true), (true, false)] {
            for (was, is_paired) in is_old_paired.iter_mut().enumerate().filter(|own| !*own.1) {
                let found = (0..after.ids.len()).find(|is| {
                    !is_new_paired[*is]
                        && (!needs_name || before.names[was] == after.names[*is])
                        && (!needs_shape
                            || self.acceptance.is_same(before.ids[was], after.ids[*is]))
                });
                if let Some(is) = found {
                    (*is_paired, is_new_paired[is]) = (true, true);
                    pairs.push((was, is));
                }
            }
        }
        pairs.sort_unstable();
        pairs
    }

    /// Whether two alternatives that one value may fit have changed places. Scalars are left out,
    /// as a mapper sees only their text.
    fn is_read_in_another_order(
        &self,
        before: &Alternatives<'_>,
        after: &Alternatives<'_>,
        pairs: &[(usize, usize)],
    ) -> bool {
        let is_swapped = |first: &(usize, usize), second: &(usize, usize)| {
            first.0 < second.0
                && first.1 > second.1
                && before.shapes.base(before.ids[first.0]).is_none()
                && !self.acceptance.are_apart(before.ids[first.0], after.ids[second.1])
        };
        !after.is_exclusive
            && pairs.iter().any(|first| pairs.iter().any(|second| is_swapped(first, second)))
    }
}
