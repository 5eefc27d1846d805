//! Compiles a pattern's tree into instructions for the backtracking engine.
//!
//! `regress` decides which characters a class has, but does not run the search, because it has no
//! step limit. `fancy-regex` has one that counts only failures, so a look-ahead that succeeds at
//! each position of a long text is not limited by it.

use std::ops::Range;

use super::syntax::{Anchor, Count, Flags, Node, Tree};

/// The slots of a group: the start and the end of what it captured, and where it was entered.
pub(super) const GROUP_SLOTS: usize = 3;

/// A set of characters.
#[derive(Debug)]
pub(super) struct Set {
    /// One bit for each ASCII character.
    ascii: u128,
    regex: regress::Regex,
}

impl Set {
    fn new(source: &str, flags: Flags) -> Result<Self, regress::Error> {
        let source = if source == "." && flags.dot_matches_all { "[^]" } else { source };
        let letters = if flags.ignores_case { "ui" } else { "u" };
        let regex = regress::Regex::with_flags(source, letters)?;
        let members = (0..128_u8).filter(|byte| is_found(&regex, char::from(*byte)));
        let ascii = members.fold(0_u128, |bits, byte| bits | (1_u128 << byte));
        Ok(Self { ascii, regex })
    }

    pub fn contains(&self, character: char) -> bool {
        if character.is_ascii() {
            self.ascii & (1_u128 << u32::from(character)) != 0
        } else {
            is_found(&self.regex, character)
        }
    }
}

fn is_found(regex: &regress::Regex, character: char) -> bool {
    regex.find(character.encode_utf8(&mut [0; 4])).is_some()
}

/// One step of a program. Unless it says otherwise, the next instruction follows it.
///
/// A loop has two slots: at `counter` the number of finished rounds, and after that the position
/// at which this round began. `is_counted` marks a choice whose outcome depends on a counter, as
/// within `(a|b){2,5}`.
#[derive(Debug)]
pub(super) enum Instruction {
    Set(Box<Set>),
    Anchor(Anchor),
    /// Goes on, and tries `other` if that fails.
    Split {
        other: usize,
        is_counted: bool,
    },
    Jump(usize),
    OpenGroup(usize),
    CloseGroup(usize),
    /// Runs the instructions before `next` as a search of their own.
    Look {
        is_behind: bool,
        is_negated: bool,
        next: usize,
    },
    /// Matches the text of whichever of these groups has captured one.
    Reference {
        groups: Vec<usize>,
        ignores_case: bool,
    },
    StartLoop {
        counter: usize,
    },
    /// Chooses between another round and `exit`.
    Loop {
        counter: usize,
        count: Count,
        exit: usize,
        is_counted: bool,
    },
    /// Notes the position, and forgets what `groups` captured in the round before.
    StartRound {
        counter: usize,
        groups: Range<usize>,
    },
    EndRound {
        counter: usize,
        least: usize,
        head: usize,
    },
    Match,
}

/// A pattern, compiled for the backtracking engine.
#[derive(Debug)]
pub struct Program {
    pub(super) instructions: Vec<Instruction>,
    pub(super) slots: usize,
    pub(super) has_references: bool,
}

/// What surrounds the node that is being compiled.
#[derive(Clone, Copy)]
struct Context<'a> {
    names: &'a [Option<&'a str>],
    is_backward: bool,
    is_counted: bool,
}

impl Program {
    pub(super) fn new(tree: &Tree<'_>) -> Result<Self, regress::Error> {
        let slots = tree.groups.len() * GROUP_SLOTS;
        let mut program = Self { instructions: Vec::new(), slots, has_references: false };
        let context = Context { names: &tree.groups, is_backward: false, is_counted: false };
        program.compile(&tree.root, context)?;
        program.instructions.push(Instruction::Match);
        Ok(program)
    }

    /// Keeps a place for an instruction whose target is not known yet.
    fn reserve(&mut self) -> usize {
        self.instructions.push(Instruction::Match);
        self.instructions.len() - 1
    }

    fn compile(&mut self, node: &Node<'_>, context: Context<'_>) -> Result<(), regress::Error> {
        match node {
            Node::Set(source, flags) => {
                self.instructions.push(Instruction::Set(Box::new(Set::new(source, *flags)?)));
            }
            Node::Anchor(anchor) => self.instructions.push(Instruction::Anchor(*anchor)),
            Node::Sequence(parts) if context.is_backward => {
                parts.iter().rev().try_for_each(|part| self.compile(part, context))?;
            }
            Node::Sequence(parts) => {
                parts.iter().try_for_each(|part| self.compile(part, context))?;
            }
            Node::Choice(alternatives) => self.choice(alternatives, context)?,
            Node::Group(number, inner) => {
                self.instructions.push(Instruction::OpenGroup(*number));
                self.compile(inner, context)?;
                self.instructions.push(Instruction::CloseGroup(*number));
            }
            Node::Look { is_behind, is_negated, inner } => {
                let (start, is_behind, is_negated) = (self.reserve(), *is_behind, *is_negated);
                let within = Context { is_backward: is_behind, is_counted: false, ..context };
                self.compile(inner, within)?;
                self.instructions.push(Instruction::Match);
                let next = self.instructions.len();
                self.instructions[start] = Instruction::Look { is_behind, is_negated, next };
            }
            Node::Repeat { count, groups, inner } => {
                self.repeat(*count, groups.clone(), inner, context)?;
            }
            Node::Reference(name, flags) => {
                let number = name.parse::<usize>().ok();
                let is_meant = |group: &usize| {
                    number == Some(*group + 1) || context.names[*group] == Some(*name)
                };
                let groups = (0..context.names.len()).filter(is_meant).collect();
                let ignores_case = flags.ignores_case;
                self.instructions.push(Instruction::Reference { groups, ignores_case });
                self.has_references = true;
            }
        }
        Ok(())
    }

    fn choice(
        &mut self,
        alternatives: &[Node<'_>],
        context: Context<'_>,
    ) -> Result<(), regress::Error> {
        let Some((last, others)) = alternatives.split_last() else { return Ok(()) };
        let mut jumps = Vec::new();
        for alternative in others {
            let split = self.reserve();
            self.compile(alternative, context)?;
            jumps.push(self.reserve());
            let other = self.instructions.len();
            self.instructions[split] = Instruction::Split { other, is_counted: context.is_counted };
        }
        self.compile(last, context)?;
        let end = self.instructions.len();
        for jump in jumps {
            self.instructions[jump] = Instruction::Jump(end);
        }
        Ok(())
    }

    fn repeat(
        &mut self,
        count: Count,
        groups: Range<usize>,
        inner: &Node<'_>,
        context: Context<'_>,
    ) -> Result<(), regress::Error> {
        let is_plain = count.least <= 1 && matches!(count.most, 1 | usize::MAX);
        let (counter, is_counted) = (self.slots, context.is_counted || !is_plain);
        self.slots += 2;
        self.instructions.push(Instruction::StartLoop { counter });
        let head = self.reserve();
        self.instructions.push(Instruction::StartRound { counter, groups });
        self.compile(inner, Context { is_counted, ..context })?;
        self.instructions.push(Instruction::EndRound { counter, least: count.least, head });
        let exit = self.instructions.len();
        self.instructions[head] = Instruction::Loop { counter, count, exit, is_counted };
        Ok(())
    }
}
