//! Tracks the reader's position in a document, and records the field that each term came from.
//!
//! Positions are stored as small ids. They become JSON pointers only when a report or an error
//! needs one.

use std::fmt::Write;

use crate::{
    Term,
    impact::Fields,
    model::{Id, Indices, Part, Spot},
    strict::lenient::Gaps,
};

/// One step of a path, from an object or a list to a value in it.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// No step: the value is where the reader is.
    Here,
    /// To a member.
    Member(&'static str),
    /// To an item.
    Item(u32),
}

impl From<&'static str> for Step {
    #[inline]
    fn from(name: &'static str) -> Self {
        Self::Member(name)
    }
}

/// Identifies an object or list that the reader has entered. The root is 0, and any other id is an
/// index into `Places::entered` plus 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct ContainerId(u32);

/// Where a term's value came from. It is kept small, because there is one for each value of a
/// document.
#[derive(Clone, Copy, Debug)]
pub(super) struct Origin {
    /// The member's name, or `None` if the value is `container` itself.
    name: Option<&'static str>,
    container: ContainerId,
    /// The number of the term's id, and its position in `Places::occurrences`.
    id: u32,
    occurrence: u32,
}

impl Origin {
    pub fn is_of(&self, id: Id) -> bool {
        self.id as usize == id.number()
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Places {
    /// For each container, its parent and the step from that parent.
    entered: Vec<(ContainerId, Step)>,
    current: ContainerId,
    occurrences: Vec<Indices>,
}

impl Places {
    pub fn new() -> Self {
        Self { entered: Vec::with_capacity(crate::mapping::USUAL_VALUES), ..Self::default() }
    }

    /// Enters a value, and returns the id to pass to `leave`.
    #[inline]
    pub fn enter(&mut self, step: Step) -> ContainerId {
        self.entered.push((self.current, step));
        std::mem::replace(&mut self.current, ContainerId(self.entered.len() as u32))
    }

    #[inline]
    pub fn leave(&mut self, outer: ContainerId) {
        self.current = outer;
    }

    #[inline]
    pub fn origin(&mut self, spot: Spot, step: Step) -> Origin {
        if self.occurrences.last() != Some(&spot.indices) {
            self.occurrences.push(spot.indices);
        }
        let name = if let Step::Member(name) = step { Some(name) } else { None };
        Origin {
            name,
            container: self.current,
            id: spot.id.number() as u32,
            occurrence: self.occurrences.len() as u32 - 1,
        }
    }

    /// The origin of the value at `spot`, which came from the same field as `other`.
    pub fn same_field(&mut self, other: Origin, spot: Spot) -> Origin {
        Origin { name: other.name, container: other.container, ..self.origin(spot, Step::Here) }
    }

    /// The occurrences that an origin's value is in.
    pub fn indices_of(&self, origin: &Origin) -> Indices {
        self.occurrences[origin.occurrence as usize]
    }

    /// The steps from a container back to the root.
    fn steps(&self, container: ContainerId) -> impl Iterator<Item = Step> {
        let at = |container: ContainerId| self.entered.get((container.0 as usize).checked_sub(1)?);
        std::iter::successors(at(container), move |(parent, _)| at(*parent)).map(|(_, step)| *step)
    }

    /// The index of the innermost item.
    pub fn position(&self) -> Option<u32> {
        self.steps(self.current)
            .find_map(|step| if let Step::Item(index) = step { Some(index) } else { None })
    }

    /// The JSON pointer of the value one step from here.
    pub fn pointer(&self, step: Step) -> String {
        self.pointer_from(self.current, step)
    }

    pub fn pointer_of(&self, origin: &Origin) -> String {
        self.pointer_from(origin.container, origin.name.map_or(Step::Here, Step::Member))
    }

    fn pointer_from(&self, container: ContainerId, last: Step) -> String {
        let mut pointer = String::with_capacity(64);
        self.write(container, &mut pointer);
        write_step(last, &mut pointer);
        pointer
    }

    fn write(&self, container: ContainerId, pointer: &mut String) {
        if let Some((parent, step)) =
            (container.0 as usize).checked_sub(1).and_then(|index| self.entered.get(index))
        {
            self.write(*parent, pointer);
            write_step(*step, pointer);
        }
    }
}

fn write_step(step: Step, pointer: &mut String) {
    match step {
        Step::Here => {}
        Step::Member(name) if name.bytes().any(|byte| byte == b'~' || byte == b'/') => {
            *pointer = crate::strict::pointer::child(pointer, name)
        }
        Step::Member(name) => {
            pointer.push('/');
            pointer.push_str(name);
        }
        // Writing to a string cannot fail.
        Step::Item(index) => _ = write!(pointer, "/{index}"),
    }
}

/// Maps each value of an invoice to the field that it was read from.
#[derive(Clone, Debug)]
pub(crate) struct Origins {
    /// What the table says about the document's fields.
    pub fields: &'static Fields,
    /// The list items that lenient parsing skipped, which the mapper never saw.
    pub gaps: Gaps,
    terms: &'static [Term],
    places: Places,
    /// Sorted by occurrence.
    origins: Vec<Origin>,
}

impl Origins {
    pub(super) fn new(
        fields: &'static Fields,
        terms: &'static [Term],
        places: Places,
        mut origins: Vec<Origin>,
    ) -> Self {
        origins.sort_by_key(|origin| places.occurrences[origin.occurrence as usize]);
        Self { fields, gaps: Gaps::default(), terms, places, origins }
    }

    /// Whether the document has a field with the value of a term that does not repeat.
    pub fn has(&self, id: &str) -> bool {
        let spot = |term| Id { term, part: Part::Whole }.at(Indices::default());
        self.term(id).is_some_and(|term| self.find_exact(spot(term)).is_some())
    }

    /// Whether the value at `spot` was read from a field.
    pub fn has_field_for(&self, spot: Spot) -> bool {
        self.find_exact(spot).is_some()
    }

    fn term(&self, id: &str) -> Option<&'static Term> {
        // Search from the end, because most lookups are for groups and those come last.
        self.terms.iter().rfind(|term| term.id == id)
    }

    /// The JSON pointer of the field that `spot` was read from, or else that of its term or nearest
    /// group.
    pub fn find(&self, spot: Spot) -> Option<String> {
        let mut id = spot.id;
        loop {
            match self.find_exact(id.at(spot.indices)) {
                Some(origin) => return Some(self.gaps.restore(self.places.pointer_of(origin))),
                None if id.part != Part::Whole => id.part = Part::Whole,
                None => id.term = self.term(id.term.parent?)?,
            }
        }
    }

    fn find_exact(&self, spot: Spot) -> Option<&Origin> {
        let indices = |origin: &Origin| self.places.occurrences[origin.occurrence as usize];
        let first = self.origins.partition_point(|origin| indices(origin) < spot.indices);
        let mut here =
            self.origins[first..].iter().take_while(|origin| indices(origin) == spot.indices);
        here.find(|origin| origin.is_of(spot.id))
    }

    /// As `find`, for a pointer into the `terms` form. A list without an index is its first item.
    pub fn find_pointer(&self, pointer: &str) -> Option<String> {
        let (mut id, mut indices, mut lists) = (None::<Id>, Indices::default(), 0);
        for step in pointer.split('/').filter(|step| !step.is_empty() && *step != "value") {
            if let Ok(index) = step.parse() {
                *indices.get_mut(lists)? = index;
                lists += 1;
            } else if let Some(term) = self.term(step) {
                id = Some(Id { term, part: Part::Whole });
            } else {
                let part = Part::OTHERS.into_iter().find(|part| part.name() == Some(step));
                id = id.map(|id| Id { part: part.unwrap_or(id.part), ..id });
            }
        }
        self.find(id?.at(indices))
    }
}
