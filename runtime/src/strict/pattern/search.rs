//! Runs a program on a text by backtracking, within a limit on the number of steps.

use std::collections::HashSet;

use super::{
    program::{GROUP_SLOTS, Instruction, Program},
    syntax::Anchor,
};

/// The most steps that one pattern may take on one text.
pub(super) const STEP_LIMIT: usize = 5_000_000;

/// The extra steps that a look-up of a character outside ASCII counts for, as it is slower.
const LOOKUP_STEPS: usize = 4;

/// The value of a slot that nothing has been stored in.
const UNSET: usize = usize::MAX;

/// The search reached [`STEP_LIMIT`] without a verdict.
pub(super) struct OutOfSteps;

/// An instruction's index, and a byte offset in the text.
type State = (usize, usize);

/// What to do after a failure.
enum Undo {
    Resume(State),
    Restore { slot: usize, value: usize },
}

/// The state of the main search, or of one look-around.
#[derive(Default)]
struct Attempt {
    is_backward: bool,
    stack: Vec<Undo>,
    /// The choices that have been tried, and so need not be tried again.
    tried: HashSet<State>,
}

struct Search<'a> {
    program: &'a Program,
    text: &'a str,
    slots: Vec<usize>,
    steps: usize,
}

/// Whether the program matches somewhere in `text`.
pub(super) fn is_match(program: &Program, text: &str) -> Result<bool, OutOfSteps> {
    let mut search = Search { program, text, slots: vec![UNSET; program.slots], steps: 0 };
    let mut attempt = Attempt::default();
    for start in (0..=text.len()).filter(|start| text.is_char_boundary(*start)) {
        if search.run((0, start), &mut attempt)? {
            return Ok(true);
        }
    }
    Ok(false)
}

impl Search<'_> {
    fn spend(&mut self, steps: usize) -> Result<(), OutOfSteps> {
        self.steps += steps;
        if self.steps > STEP_LIMIT { Err(OutOfSteps) } else { Ok(()) }
    }

    fn store(&mut self, slot: usize, value: usize, attempt: &mut Attempt) {
        let value_before = std::mem::replace(&mut self.slots[slot], value);
        if value_before != value {
            attempt.stack.push(Undo::Restore { slot, value: value_before });
        }
    }

    /// Whether `start` leads to a match. If it does not, the slots are left as they were.
    fn run(&mut self, start: State, attempt: &mut Attempt) -> Result<bool, OutOfSteps> {
        attempt.stack.push(Undo::Resume(start));
        while let Some(undo) = attempt.stack.pop() {
            let mut next = match undo {
                Undo::Resume(state) => Some(state),
                Undo::Restore { slot, value } => {
                    self.slots[slot] = value;
                    None
                }
            };
            while let Some(state) = next {
                if matches!(self.program.instructions[state.0], Instruction::Match) {
                    return Ok(true);
                }
                next = self.step(state, attempt)?;
            }
        }
        Ok(false)
    }

    /// Runs one instruction, and returns the next state unless it fails.
    fn step(&mut self, state: State, attempt: &mut Attempt) -> Result<Option<State>, OutOfSteps> {
        self.spend(1)?;
        let (program, (index, at)) = (self.program, state);
        let onward = (index + 1, at);
        // With back-references, the outcome of a choice also depends on what was captured.
        let is_repeat = |is_counted: bool, attempt: &mut Attempt| {
            !is_counted && !program.has_references && !attempt.tried.insert(state)
        };
        Ok(match &program.instructions[index] {
            Instruction::Set(set) => {
                let Some((character, end)) = self.character(at, attempt.is_backward) else {
                    return Ok(None);
                };
                if !character.is_ascii() {
                    self.spend(LOOKUP_STEPS)?;
                }
                set.contains(character).then_some((index + 1, end))
            }
            Instruction::Anchor(anchor) => self.holds(*anchor, at).then_some(onward),
            Instruction::Split { other, is_counted } => {
                if is_repeat(*is_counted, attempt) {
                    return Ok(None);
                }
                attempt.stack.push(Undo::Resume((*other, at)));
                Some(onward)
            }
            Instruction::Jump(target) => Some((*target, at)),
            Instruction::OpenGroup(group) => {
                self.store(group * GROUP_SLOTS + 2, at, attempt);
                Some(onward)
            }
            Instruction::CloseGroup(group) => {
                let slot = group * GROUP_SLOTS;
                let entered = self.slots[slot + 2];
                self.store(slot, entered.min(at), attempt);
                self.store(slot + 1, entered.max(at), attempt);
                Some(onward)
            }
            Instruction::Look { is_behind, is_negated, next } => {
                (self.look(onward, *is_behind, attempt)? != *is_negated).then_some((*next, at))
            }
            Instruction::Reference { groups, ignores_case } => self
                .reference(groups, *ignores_case, at, attempt.is_backward)?
                .map(|end| (index + 1, end)),
            Instruction::StartLoop { counter } => {
                self.store(*counter, 0, attempt);
                Some(onward)
            }
            Instruction::Loop { counter, count, exit, is_counted } => {
                let (rounds, leave) = (self.slots[*counter], (*exit, at));
                if rounds < count.least {
                    Some(onward)
                } else if rounds >= count.most {
                    Some(leave)
                } else if is_repeat(*is_counted, attempt) {
                    None
                } else {
                    let (first, second) =
                        if count.is_greedy { (onward, leave) } else { (leave, onward) };
                    attempt.stack.push(Undo::Resume(second));
                    Some(first)
                }
            }
            Instruction::StartRound { counter, groups } => {
                self.spend(groups.len())?;
                self.store(counter + 1, at, attempt);
                for group in groups.clone() {
                    self.store(group * GROUP_SLOTS, UNSET, attempt);
                }
                Some(onward)
            }
            Instruction::EndRound { counter, least, head } => {
                let rounds = self.slots[*counter];
                // ECMA-262 fails an optional round that consumes nothing.
                if rounds >= *least && self.slots[counter + 1] == at {
                    return Ok(None);
                }
                self.store(*counter, rounds + 1, attempt);
                Some((*head, at))
            }
            Instruction::Match => None,
        })
    }

    /// Whether the inside of a look-around matches. Its captures stay until `outer` backtracks.
    fn look(
        &mut self,
        start: State,
        is_backward: bool,
        outer: &mut Attempt,
    ) -> Result<bool, OutOfSteps> {
        let mut inner = Attempt { is_backward, ..Attempt::default() };
        let is_found = self.run(start, &mut inner)?;
        let restores = inner.stack.into_iter().filter(|undo| matches!(undo, Undo::Restore { .. }));
        outer.stack.extend(restores);
        Ok(is_found)
    }

    /// Where a back-reference ends, if it matches at `at`. A group without a capture matches the
    /// empty text.
    fn reference(
        &mut self,
        groups: &[usize],
        ignores_case: bool,
        mut at: usize,
        is_backward: bool,
    ) -> Result<Option<usize>, OutOfSteps> {
        let text = self.text;
        let mut slots = groups.iter().map(|group| group * GROUP_SLOTS);
        let captured = slots.find_map(|slot| text.get(self.slots[slot]..self.slots[slot + 1]));
        let mut characters = captured.unwrap_or_default().chars();
        loop {
            let wanted = if is_backward { characters.next_back() } else { characters.next() };
            let Some(wanted) = wanted else { return Ok(Some(at)) };
            self.spend(1)?;
            let Some((found, end)) = self.character(at, is_backward) else { return Ok(None) };
            if found != wanted && !(ignores_case && differ_only_in_case(found, wanted)) {
                return Ok(None);
            }
            at = end;
        }
    }

    /// The character after or before `at`, and the offset on its other side.
    fn character(&self, at: usize, is_backward: bool) -> Option<(char, usize)> {
        let (before, after) = self.text.split_at_checked(at)?;
        if is_backward {
            before.chars().next_back().map(|character| (character, at - character.len_utf8()))
        } else {
            after.chars().next().map(|character| (character, at + character.len_utf8()))
        }
    }

    fn holds(&self, anchor: Anchor, at: usize) -> bool {
        let beside = |is_backward| self.character(at, is_backward).map(|(character, _)| character);
        let is_break = |c: char| matches!(c, '\n' | '\r' | '\u{2028}' | '\u{2029}');
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
        match anchor {
            Anchor::Start { is_multiline } => {
                beside(true).is_none_or(|c| is_multiline && is_break(c))
            }
            Anchor::End { is_multiline } => {
                beside(false).is_none_or(|c| is_multiline && is_break(c))
            }
            Anchor::WordBoundary { is_negated } => {
                let (before, after) = (beside(true), beside(false));
                (before.is_some_and(is_word) == after.is_some_and(is_word)) == is_negated
            }
        }
    }
}

fn differ_only_in_case(a: char, b: char) -> bool {
    a.to_lowercase().eq(b.to_lowercase())
}
