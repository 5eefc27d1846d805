//! The syntax of paths: `a.b[].c`, `lines[0]`, `charges[kind=fee|*,tax.scheme=VAT].amount`.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Condition {
    pub path: Vec<String>,
    /// The first is the one that is written.
    pub patterns: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Selector {
    /// No brackets.
    Bare,
    /// `[]`.
    Any,
    Position(usize),
    Filter(Vec<Condition>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub name: String,
    pub selector: Selector,
}

impl Step {
    pub fn bare(name: &str) -> Self {
        Self { name: name.to_owned(), selector: Selector::Bare }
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
                    .map(|c| format!("{}={}", c.path.join("."), c.patterns.join("|")))
                    .collect();
                write!(f, "[{}]", each.join(","))
            }
        }
    }
}

/// A member's name as a path writes it: in backticks, if it has a path's own characters.
pub(crate) fn quote(name: &str) -> String {
    if name.is_empty() || name.contains(['.', '[', ']']) {
        format!("`{name}`")
    } else {
        name.to_owned()
    }
}

/// `path`, and then `name`.
pub(crate) fn join(path: &str, name: &str) -> String {
    if path.is_empty() { quote(name) } else { format!("{path}.{}", quote(name)) }
}

pub(crate) fn show(steps: &[Step]) -> String {
    steps
        .iter()
        .fold(String::new(), |path, step| format!("{}{}", join(&path, &step.name), step.selector))
}

/// Reads a path. A leading dot is the caller's to remove.
pub(crate) fn parse(mut text: &str) -> Result<Vec<Step>, &'static str> {
    let mut steps = Vec::new();
    while !text.is_empty() {
        let (name, rest) = match text.strip_prefix('`') {
            Some(quoted) => quoted.split_once('`').ok_or("a backtick is not closed")?,
            None if text.starts_with(['.', '[']) => return Err("a member's name is missing"),
            None => text.split_at(text.find(['.', '[']).unwrap_or(text.len())),
        };
        let (selector, rest) = match rest.strip_prefix('[') {
            Some(inside) => inside
                .split_once(']')
                .ok_or("a bracket is not closed")
                .and_then(|(inside, rest)| Ok((selector(inside)?, rest)))?,
            None => (Selector::Bare, rest),
        };
        steps.push(Step { name: name.to_owned(), selector });
        text = match rest.strip_prefix('.') {
            Some("") => return Err("it ends in a dot"),
            Some(next) => next,
            None if rest.is_empty() => rest,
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
        let (path, patterns) =
            text.split_once('=').ok_or("brackets hold nothing, a position, or member=value")?;
        let split = |text: &str, separator| {
            text.split(separator).map(|part| part.trim().to_owned()).collect()
        };
        Ok(Condition { path: split(path, '.'), patterns: split(patterns, '|') })
    };
    text.split(',').map(condition).collect::<Result<_, _>>().map(Selector::Filter)
}
