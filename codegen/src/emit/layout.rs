//! Rust text, laid out as a person would. prettyplease gives each argument of a long call its own
//! line, and a table's row should stay one statement that reads like the row.

/// How long a line may be before its indentation.
const WIDTH: usize = 96;

fn fits(text: &str) -> bool {
    text.len() <= WIDTH && !text.contains('\n')
}

pub(super) fn indented(text: &str) -> String {
    text.lines().map(|line| format!("    {line}")).collect::<Vec<_>>().join("\n")
}

/// `head { … }`, with a line for each statement.
pub(super) fn block(head: &str, statements: &[String]) -> String {
    let open = format!("{head} {{");
    if statements.is_empty() {
        open + "}"
    } else {
        format!("{}\n{}\n}}", open.trim_start(), indented(&statements.join("\n")))
    }
}

/// `head.step().step()`, with a line for each step if it is long.
pub(super) fn chain(head: &str, steps: &[String]) -> String {
    let line = format!("{head}{}", steps.concat());
    if fits(&line) || steps.len() < 2 {
        line
    } else {
        format!("{head}\n{}", indented(&steps.join("\n")))
    }
}

/// Items with commas between `open` and `close`, filling as many lines as they need.
pub(super) fn filled(open: &str, items: &[String], close: &str) -> String {
    let line = format!("{open}{}{close}", items.join(", "));
    if fits(&line) {
        return line;
    }
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut().filter(|last| fits(&format!("{last} {item},"))) {
            Some(last) => *last += &format!(" {item},"),
            None => lines.push(format!("{item},")),
        }
    }
    format!("{}\n{}\n{}", open.trim_end(), indented(&lines.join("\n")), close.trim_start())
}

/// A slice of string literals.
pub(super) fn texts<S: AsRef<str>>(items: impl IntoIterator<Item = S>) -> String {
    filled(
        "&[",
        &items.into_iter().map(|item| format!("{:?}", item.as_ref())).collect::<Vec<_>>(),
        "]",
    )
}

/// A call whose last argument is a closure. `open` ends where that starts. The body is statements,
/// or one expression.
pub(super) fn with_closure(open: &str, parameters: &str, body: &[String]) -> String {
    if let [only] = body {
        let expression = only.trim_end_matches(';');
        let function = expression
            .strip_suffix(&format!("({parameters})"))
            .filter(|name| !name.contains(['.', '(', ' ']));
        let line = function
            .map_or(format!("{open}|{parameters}| {expression})"), |name| format!("{open}{name})"));
        if fits(&line) {
            return line;
        }
    }
    block(&format!("{open}|{parameters}|"), body) + ")"
}

/// A condition, unless this is the last arm, and statements.
pub(super) type Arm = (Option<String>, Vec<String>);

/// `if … else if … else`, up to the first arm that has no condition.
pub(super) fn branches(arms: Vec<Arm>) -> Vec<String> {
    let mut blocks = Vec::new();
    for (condition, body) in arms {
        match (condition, &body[..]) {
            (Some(condition), _) => blocks.push(block(&format!("if {condition}"), &body)),
            (None, _) if blocks.is_empty() => return body,
            (None, [only]) if only.starts_with("if ") => {
                return vec![format!("{} else {only}", blocks.join(" else "))];
            }
            (None, _) => {
                return vec![format!("{} else {}", blocks.join(" else "), block("", &body))];
            }
        }
    }
    vec![blocks.join(" else ")]
}

/// Conditions that must all hold.
pub(super) fn all(conditions: &[String]) -> Option<String> {
    let line = conditions.join(" && ");
    (!conditions.is_empty()).then(|| if fits(&line) { line } else { conditions.join("\n    && ") })
}

/// A number of things, where the largest stands for any.
pub(super) fn count(number: usize) -> String {
    if number == usize::MAX { "usize::MAX".to_owned() } else { number.to_string() }
}
