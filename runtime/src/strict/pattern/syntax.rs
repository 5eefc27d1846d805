//! Parses a pattern into a tree, for the backtracking engine.
//!
//! The input is the ECMA-262 text from `translate`, which `regress` has accepted. Every literal
//! character in it is an escape such as `\u{5d}`, so a bracket is always syntax.

/// The flags that are on in a part of a pattern.
#[derive(Clone, Copy, Default)]
pub(super) struct Flags {
    pub ignores_case: bool,
    pub is_multiline: bool,
    pub dot_matches_all: bool,
}

/// A test of a position, which consumes nothing.
#[derive(Clone, Copy, Debug)]
pub(super) enum Anchor {
    Start { is_multiline: bool },
    End { is_multiline: bool },
    WordBoundary { is_negated: bool },
}

/// How often a part repeats. Without an upper bound, `most` is `usize::MAX`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Count {
    pub least: usize,
    pub most: usize,
    pub is_greedy: bool,
}

/// A part of a pattern. Groups are numbered from zero.
pub(super) enum Node<'a> {
    /// One character, given by a literal, a class or a dot.
    Set(&'a str, Flags),
    Anchor(Anchor),
    Sequence(Vec<Node<'a>>),
    Choice(Vec<Node<'a>>),
    Group(usize, Box<Node<'a>>),
    Look {
        is_behind: bool,
        is_negated: bool,
        inner: Box<Node<'a>>,
    },
    /// `groups` are the groups within `inner`.
    Repeat {
        count: Count,
        groups: std::ops::Range<usize>,
        inner: Box<Node<'a>>,
    },
    /// A back-reference, by the number or the name that the pattern gives.
    Reference(&'a str, Flags),
}

impl Node<'_> {
    /// Whether a part that repeats has another within it, as in `(a+ ?)+`.
    pub fn nests_repetition(&self, is_repeated: bool) -> bool {
        match self {
            Self::Set(..) | Self::Anchor(_) | Self::Reference(..) => false,
            Self::Sequence(parts) | Self::Choice(parts) => {
                parts.iter().any(|part| part.nests_repetition(is_repeated))
            }
            Self::Group(_, inner) | Self::Look { inner, .. } => inner.nests_repetition(is_repeated),
            Self::Repeat { count, inner, .. } => {
                let repeats = count.most > 1;
                (is_repeated && repeats && count.least < count.most)
                    || inner.nests_repetition(is_repeated || repeats)
            }
        }
    }
}

/// A parsed pattern.
pub(super) struct Tree<'a> {
    pub root: Node<'a>,
    /// The name of each capturing group, if it has one.
    pub groups: Vec<Option<&'a str>>,
}

pub(super) fn parse(pattern: &str, ignores_case: bool) -> Tree<'_> {
    let mut parser = Parser { rest: pattern, groups: Vec::new() };
    let root = parser.choice(Flags { ignores_case, ..Flags::default() });
    Tree { root, groups: parser.groups }
}

struct Parser<'a> {
    rest: &'a str,
    groups: Vec<Option<&'a str>>,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at_checked(length).unwrap_or((self.rest, ""));
        self.rest = rest;
        taken
    }

    /// Returns the text before `end`, and consumes both.
    fn until(&mut self, end: char) -> &'a str {
        let (inside, rest) = self.rest.split_once(end).unwrap_or((self.rest, ""));
        self.rest = rest;
        inside
    }

    /// Parses alternatives up to the end of the pattern, or up to and including a `)`.
    fn choice(&mut self, flags: Flags) -> Node<'a> {
        let (mut alternatives, mut parts) = (Vec::new(), Vec::new());
        while !self.rest.is_empty() && !self.eat(")") {
            if self.eat("|") {
                alternatives.push(Node::Sequence(std::mem::take(&mut parts)));
                continue;
            }
            let first_group = self.groups.len();
            let atom = self.atom(flags);
            let groups = first_group..self.groups.len();
            parts.push(match self.count() {
                Some(count) => Node::Repeat { count, groups, inner: Box::new(atom) },
                None => atom,
            });
        }
        alternatives.push(Node::Sequence(parts));
        Node::Choice(alternatives)
    }

    fn count(&mut self) -> Option<Count> {
        let (least, most) = if self.eat("*") {
            (0, usize::MAX)
        } else if self.eat("+") {
            (1, usize::MAX)
        } else if self.eat("?") {
            (0, 1)
        } else if self.eat("{") {
            let inside = self.until('}');
            let (least, most) = inside.split_once(',').unwrap_or((inside, inside));
            (least.parse().unwrap_or(usize::MAX), most.parse().unwrap_or(usize::MAX))
        } else {
            return None;
        };
        Some(Count { least, most, is_greedy: !self.eat("?") })
    }

    fn atom(&mut self, flags: Flags) -> Node<'a> {
        let is_multiline = flags.is_multiline;
        let anchors = [
            ("^", Anchor::Start { is_multiline }),
            ("$", Anchor::End { is_multiline }),
            (r"\b", Anchor::WordBoundary { is_negated: false }),
            (r"\B", Anchor::WordBoundary { is_negated: true }),
        ];
        if let Some((_, anchor)) = anchors.into_iter().find(|(text, _)| self.eat(text)) {
            return Node::Anchor(anchor);
        }
        if self.eat("(") {
            return self.group(flags);
        }
        if self.eat(r"\k<") {
            return Node::Reference(self.until('>'), flags);
        }
        let rest = self.rest;
        let through = |end: char| rest.find(end).map_or(rest.len(), |index| index + 1);
        let length = match rest.as_bytes() {
            [b'\\', b'1'..=b'9', ..] => {
                self.take(1);
                let digits = self.rest.bytes().take_while(u8::is_ascii_digit).count();
                return Node::Reference(self.take(digits), flags);
            }
            [b'\\', b'u' | b'p' | b'P', ..] => through('}'),
            [b'\\', ..] => 2,
            [b'[', ..] => through(']'),
            _ => 1,
        };
        Node::Set(self.take(length), flags)
    }

    /// Parses what follows a `(`.
    fn group(&mut self, mut flags: Flags) -> Node<'a> {
        if let Some(start) = ["?=", "?!", "?<=", "?<!"].into_iter().find(|start| self.eat(start)) {
            let (is_behind, is_negated) = (start.contains('<'), start.contains('!'));
            return Node::Look { is_behind, is_negated, inner: Box::new(self.choice(flags)) };
        }
        let name = if self.eat("?<") { Some(self.until('>')) } else { None };
        if name.is_none() && self.eat("?") {
            let mut is_on = true;
            for letter in self.until(':').chars() {
                match letter {
                    'i' => flags.ignores_case = is_on,
                    'm' => flags.is_multiline = is_on,
                    's' => flags.dot_matches_all = is_on,
                    _ => is_on = false,
                }
            }
            return self.choice(flags);
        }
        let number = self.groups.len();
        self.groups.push(name);
        Node::Group(number, Box::new(self.choice(flags)))
    }
}
