//! The functions of a format's `read/` and `write/` folders, and the choice of their names.

use std::collections::{BTreeMap, HashMap};

use super::Direction;
use crate::rust::{Function, FunctionId};

/// A function that has yet to get its name.
struct Entry {
    direction: Direction,
    /// The names that it may have, best first.
    names: Vec<String>,
    file: String,
    function: Function,
}

/// A function with its place in the generated crate.
pub(crate) struct Named<'a> {
    pub direction: Direction,
    pub file: &'a str,
    pub name: &'a str,
    pub function: &'a Function,
}

/// Documents that need the same function at the same place share it.
#[derive(Default)]
pub(crate) struct Functions {
    entries: Vec<Entry>,
    known: HashMap<(String, Function), FunctionId>,
}

impl Functions {
    /// `names` are the names that it may have, best first. No other function may want the last.
    pub(super) fn add(
        &mut self,
        direction: Direction,
        names: Vec<String>,
        file: &str,
        function: Function,
    ) -> FunctionId {
        let key = (names.first().cloned().unwrap_or_default(), function.clone());
        *self.known.entry(key).or_insert_with(|| {
            self.entries.push(Entry { direction, names, file: file.to_owned(), function });
            FunctionId(self.entries.len() - 1)
        })
    }

    /// Every function, at the position of its id. Where several want one name, none gets it. So a
    /// name does not depend on the order of the table's rows.
    pub fn named(&self) -> Vec<Named<'_>> {
        let mut choices = vec![0; self.entries.len()];
        loop {
            let mut by_name = BTreeMap::<_, Vec<usize>>::new();
            for (index, entry) in self.entries.iter().enumerate() {
                by_name.entry(&entry.names[choices[index]]).or_default().push(index);
            }
            let rivals = by_name.into_values().filter(|wanting| wanting.len() > 1).flatten();
            let moving: Vec<_> = rivals
                .filter(|index| choices[*index] + 1 < self.entries[*index].names.len())
                .collect();
            if moving.is_empty() {
                break;
            }
            moving.into_iter().for_each(|index| choices[index] += 1);
        }
        let entries = self.entries.iter().zip(choices);
        entries
            .map(|(Entry { direction, names, file, function }, choice)| Named {
                direction: *direction,
                file,
                name: &names[choice],
                function,
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rust::number;

    #[test]
    fn rivals_both_take_their_next_name_and_equal_functions_are_one() {
        let mut functions = Functions::default();
        let mut add = |names: [&str; 2], value| {
            let function = Function::new([], None, vec![number(value).value()]);
            functions.add(Direction::Read, names.map(str::to_owned).into(), "document", function)
        };
        let ids = [
            add(["a", "a_in_x"], 1),
            add(["a", "a_in_y"], 2),
            add(["b", "b_in_x"], 1),
            add(["b", "b_in_y"], 1),
        ];
        let named = functions.named();
        assert_eq!(ids.map(|id| named[id.0].name), ["a_in_x", "a_in_y", "b", "b"]);
    }
}
