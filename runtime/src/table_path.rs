//! Parses the paths in a table, such as `a.b[].c`, `lines[0]` and
//! `charges[kind=fee|*,tax.scheme=VAT].amount`.
//!
//! The input is a path's text. The output is its steps, each with a member's name and a selector.

use std::fmt;

use crate::mapping::ValueKind;

/// One test of a filter, such as `kind=fee|*`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition {
    /// The members that lead to the tested value.
    pub path: Vec<String>,
    /// The first is the one that is written.
    pub patterns: Vec<String>,
    /// A test of a number's sign, such as `<0`, in place of patterns.
    pub sign: Option<Sign>,
}

/// A test of a number's sign: how a table writes it, and the runtime's name for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sign(pub &'static str, pub &'static str);

/// The tests of a sign. A longer one stands before its own start.
pub const SIGNS: [Sign; 4] = [
    Sign("<=0", "NotPositive"),
    Sign(">=0", "NotNegative"),
    Sign("<0", "Negative"),
    Sign(">0", "Positive"),
];

/// What stands in the brackets after a member's name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Selector {
    /// No brackets.
    Bare,
    /// `[]`.
    Any,
    /// `[0]`.
    Position(usize),
    /// `[kind=fee]`.
    Filter(Vec<Condition>),
}

/// One member of a path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// The member's name.
    pub name: String,
    /// Which of its items or values are meant.
    pub selector: Selector,
    /// Whether it is written `["name"]`, as a member that the schema does not name.
    pub is_key: bool,
}

impl Step {
    /// A step without brackets.
    pub fn bare(name: &str) -> Self {
        Self { name: name.to_owned(), selector: Selector::Bare, is_key: false }
    }

    /// The variant of a union that the step names, as in `payment.<Card>`.
    pub fn variant(&self) -> Option<&str> {
        self.name.strip_prefix('<')?.strip_suffix('>')
    }
}

impl fmt::Display for Selector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bare => Ok(()),
            Self::Any => f.write_str("[]"),
            Self::Position(index) => write!(f, "[{index}]"),
            Self::Filter(conditions) => {
                let each: Vec<_> = conditions
                    .iter()
                    .map(|c| match c.sign {
                        Some(Sign(test, _)) => format!("{}{test}", c.path.join(".")),
                        None => format!("{}={}", c.path.join("."), c.patterns.join("|")),
                    })
                    .collect();
                write!(f, "[{}]", each.join(","))
            }
        }
    }
}

/// Returns a member's name as a path writes it: in backticks if it contains path syntax, such as a
/// dot.
pub fn quote(name: &str) -> String {
    if name.is_empty() || name.contains(['.', '[', ']']) {
        format!("`{name}`")
    } else {
        name.to_owned()
    }
}

/// `path`, and then `name`.
pub fn join(path: &str, name: &str) -> String {
    if path.is_empty() { quote(name) } else { format!("{path}.{}", quote(name)) }
}

/// The text of a path.
pub fn show(steps: &[Step]) -> String {
    steps.iter().fold(String::new(), |path, step| match step.is_key {
        true => format!("{path}[{:?}]{}", step.name, step.selector),
        false => format!("{}{}", join(&path, &step.name), step.selector),
    })
}

/// The key in `["key"]` or `['key']` at the start of `text`, and the rest.
fn key(text: &str) -> Option<Result<(&str, &str), &'static str>> {
    let (start, end) =
        [("[\"", "\"]"), ("['", "']")].into_iter().find(|(start, _)| text.starts_with(start))?;
    Some(text[start.len()..].split_once(end).ok_or("a key's quote is not closed"))
}

/// Reads a path. A leading dot is the caller's to remove.
pub fn parse(mut text: &str) -> Result<Vec<Step>, &'static str> {
    let mut steps = Vec::new();
    while !text.is_empty() {
        let is_key = key(text).is_some();
        let (name, rest) = match text.strip_prefix('`') {
            None if let Some(key) = key(text) => key?,
            Some(quoted) => quoted.split_once('`').ok_or("a backtick is not closed")?,
            None if text.starts_with(['.', '[']) => return Err("a member's name is missing"),
            None => text.split_at(text.find(['.', '[']).unwrap_or(text.len())),
        };
        let (selector, rest) = match rest.strip_prefix('[').filter(|_| key(rest).is_none()) {
            Some(inside) => inside
                .split_once(']')
                .ok_or("a bracket is not closed")
                .and_then(|(inside, rest)| Ok((selector(inside)?, rest)))?,
            None => (Selector::Bare, rest),
        };
        steps.push(Step { name: name.to_owned(), selector, is_key });
        text = match rest.strip_prefix('.') {
            Some("") => return Err("it ends in a dot"),
            Some(next) => next,
            None if rest.is_empty() || key(rest).is_some() => rest,
            None => return Err("a dot must follow a bracket"),
        };
    }
    Ok(steps)
}

fn selector(text: &str) -> Result<Selector, &'static str> {
    if text.is_empty() {
        return Ok(Selector::Any);
    }
    if let Ok(index) = text.parse() {
        return Ok(Selector::Position(index));
    }
    let condition = |text: &str| {
        let split = |text: &str, separator| {
            text.split(separator).map(|part| part.trim().to_owned()).collect()
        };
        let signed =
            SIGNS.into_iter().find_map(|sign| Some((text.trim_end().strip_suffix(sign.0)?, sign)));
        if let Some((path, sign)) = signed.filter(|(path, _)| !path.contains('=')) {
            return Ok(Condition {
                path: split(path, '.'),
                patterns: Vec::new(),
                sign: Some(sign),
            });
        }
        let (path, patterns) = (text
            .split_once('=')
            .filter(|(path, _)| !path.ends_with(['<', '>'])))
        .ok_or("brackets hold nothing, a position, member=value, or a sign as in amount<0")?;
        Ok(Condition { path: split(path, '.'), patterns: split(patterns, '|'), sign: None })
    };
    text.split(',').map(condition).collect::<Result<_, _>>().map(Selector::Filter)
}

/// Whether a filter's pattern is a value that can be written.
pub fn is_literal(pattern: &str) -> bool {
    !pattern.is_empty() && !pattern.contains(['*', '?']) && ValueKind::named(pattern).is_none()
}

impl Selector {
    /// The tests of a filter. Any other selector has none.
    pub fn conditions(&self) -> &[Condition] {
        if let Self::Filter(conditions) = self { conditions } else { &[] }
    }
}
