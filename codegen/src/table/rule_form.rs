//! Reads and checks a rule's `form`, with its `description` and `example`.

use termwise_runtime::{
    mapping::{ValueForm, ValueKind},
    strict::pattern::Matcher,
};

use crate::toml_file::Item;

/// The forms of which a value must have one.
#[derive(Clone, Debug)]
pub(crate) struct Forms {
    /// Named kinds and regular expressions.
    pub any_of: Vec<String>,
    /// The same in words, which can follow "must".
    pub wording: String,
}

impl Forms {
    /// Reads the keys of the rule `item`.
    pub(super) fn read(item: &Item<'_>) -> Option<Self> {
        let any_of = item.texts("form");
        let compiled: Vec<_> = any_of.iter().filter_map(|form| compile(form, item)).collect();
        if compiled.len() < any_of.len() {
            return None;
        }
        let example = item.optional_text("example");
        if let Some(example) = &example
            && !compiled.iter().any(|form| form.fits(example))
        {
            let fault = item.span.error(format!("the example `{example}` does not have the form"));
            item.fault(fault.help("a regular expression must match the whole value"));
        }
        let stated = item.optional_text("description").filter(|text| !text.trim().is_empty());
        let wording = match (stated.or_else(|| describe_kinds(&any_of)), example) {
            (Some(description), Some(example)) => format!("be {description}, such as {example}"),
            (Some(description), None) => format!("be {description}"),
            (None, Some(example)) => format!("have the form of {example}"),
            (None, None) => {
                let message = format!("the rule {} does not say its form in words", item.key);
                let help = "add description = \"nine digits\", or example = \"123456789\"";
                item.fault(item.span.error(message).help(help));
                return None;
            }
        };
        Some(Self { any_of, wording })
    }

    /// Whether one of them is a regular expression, and not a named kind.
    pub fn has_expression(&self) -> bool {
        self.any_of.iter().any(|form| ValueKind::named(form).is_none())
    }
}

/// The forms in words, if all of them are named kinds.
fn describe_kinds(forms: &[String]) -> Option<String> {
    let each: Option<Vec<_>> =
        forms.iter().map(|form| ValueKind::named(form).map(|kind| kind.description)).collect();
    Some(each?.join(", or "))
}

/// Compiles one form, or reports an error at the rule `item`.
fn compile(form: &str, item: &Item<'_>) -> Option<ValueForm> {
    if form.starts_with('{') && ValueKind::named(form).is_none() {
        let fault = item.span.error(format!("unknown kind of value `{form}`"));
        item.fault(fault.nearest(form, ValueKind::ALL.iter().map(|kind| kind.name)));
        return None;
    }
    if Matcher::may_be_slow(form) {
        let message = format!(
            "`{form}` needs backtracking and has nested repetition, so a value may break the rule at the step limit"
        );
        let help = "without look-around and back-references, a pattern runs in linear time";
        item.fault(item.span.error(message).warning().help(help));
    }
    match ValueForm::new(form) {
        Ok(compiled) => Some(compiled),
        Err(fault) => {
            let message = format!("`{form}` is not an ECMA-262 pattern: {}", fault.cause);
            let help = match fault.repair {
                Some(repair) => format!("write form = '{repair}'"),
                None => "write a regular expression as in a JSON Schema's `pattern`".to_owned(),
            };
            item.fault(item.span.error(message).help(help));
            None
        }
    }
}
