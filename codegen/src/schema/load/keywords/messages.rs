//! Builds the errors and warnings for keywords that are malformed, unknown or without effect.

use termwise_runtime::{
    Json,
    strict::pattern::{Matcher, PatternFault},
};

use super::Reader;
use crate::{
    diagnostic::Diagnostic,
    schema::{dialect::Dialect, load::vocabulary, overlay::toml},
    source::{is_at_or_under, is_yaml},
};

pub(super) const HIDDEN: &str = "in this dialect, `$ref` hides the keywords beside it";

pub(super) enum Fault {
    /// What the keyword's value must be.
    Malformed(&'static str),
    Unsupported,
    Pattern(PatternFault),
    /// A key of `patternProperties`.
    PatternKey(String, PatternFault),
    /// The message, and the help if there is a better one than a repair.
    Reference(String, Option<String>),
}

impl Reader<'_, '_> {
    fn at(&self, keyword: &str, message: impl Into<String>) -> Diagnostic {
        self.place.child(keyword).error(message)
    }

    fn repair(&self, keyword: &str, to: Option<&str>) -> String {
        let (file, at) = (&self.place.file.path, &self.place.at);
        self.loader.overlay.repair_entry(file, at, keyword, self.node.get(keyword), to)
    }

    pub(super) fn warn(&self, keyword: &str, message: &str) {
        self.loader.faults.push(self.at(keyword, message).warning());
    }

    pub(super) fn warn_if_slow(&self, keyword: &str, pattern: &str) {
        if Matcher::may_be_slow(pattern) {
            let message = format!(
                "`{pattern}` needs backtracking and has nested repetition, so a value may be refused at the step limit"
            );
            let help = "without look-around, back-references and flag groups, a pattern runs in linear time";
            let warning = self.at(keyword, message).warning().help(help);
            self.loader.faults.push(warning.of_kind("backtracking pattern", pattern));
        }
    }

    pub(super) fn no_effect(&self, keyword: &str, why: &str) {
        let warning = self.at(keyword, format!("`{keyword}` has no effect here: {why}")).warning();
        self.loader.faults.push(warning.of_kind(why, keyword));
    }

    pub(super) fn null_is_refused(&self, keyword: &str, why: &str) {
        let dialect = match self.dialect {
            Dialect::Plain(_) => {
                "if the file is a part of an OpenAPI description, write dialect = \"openapi-3.0\" in overlay.toml; else, "
            }
            _ => "",
        };
        let help = format!(
            "{dialect}if the vendor sends null wherever it says `{keyword}`, write in overlay.toml:\nnullable-always = \"why\""
        );
        let warning = self.at(keyword, format!("`{keyword}` has no effect here: {why}")).warning();
        self.loader.faults.push(warning.help(help).of_kind("nullable", keyword));
    }

    pub(super) fn unknown_keyword(&self, keyword: &str) {
        let warning = self.at(keyword, format!("unknown keyword `{keyword}`, which has no effect"));
        self.loader.faults.push(match vocabulary::nearest(keyword) {
            Some(meant) => warning.warning().help(format!("did you mean `{meant}`?")),
            None => warning.warning().of_kind("unknown keyword", keyword),
        });
    }

    pub(super) fn unknown_format(&mut self, name: &str) {
        self.atom.unknown_format = Some(name.to_owned());
        let warning =
            self.at("format", format!("the format `{name}` is unknown, and is not checked"));
        self.loader.faults.push(warning.warning().of_kind("unknown format", name));
    }

    /// Reports numbers and booleans in the `enum` or `const` of a string. In YAML they are nearly
    /// always codes without their quotes, such as `0088`.
    pub(super) fn values_that_are_not_text(&self, keyword: &str, listed: &Json) {
        let place = self.place.child(keyword);
        let (values, is_list) = match listed {
            Json::Array(values) => (&values[..], true),
            only => (std::slice::from_ref(only), false),
        };
        let spelled = |(index, value): (usize, &Json)| {
            let at = if is_list { format!("{}/{index}", place.at) } else { place.at.clone() };
            let is_unquoted = matches!(value, Json::Number(_) | Json::Bool(_));
            is_unquoted.then(|| place.file.spellings.get(&at).cloned().unwrap_or(value.to_string()))
        };
        let unquoted: Vec<_> = values.iter().enumerate().map(spelled).collect();
        let shown: Vec<_> = unquoted.iter().flatten().map(|text| format!("`{text}`")).collect();
        if shown.is_empty() {
            return;
        }
        let quoted =
            values.iter().zip(unquoted).map(|(value, text)| text.map_or(value.clone(), Json::from));
        let mut quoted: Vec<_> = quoted.filter(|value| *value != Json::Null).collect();
        let to = if is_list { Json::Array(quoted) } else { quoted.swap_remove(0) };
        let message = format!(
            "the type is string, so no document can have {}: without quotes, that is a number or a boolean",
            shown.join(", ")
        );
        let fault = place.error(message).help(self.repair(keyword, Some(&toml(&to))));
        // With no value left it would stop `regen` anyway, unless it is one of several alternatives.
        let is_alternative =
            ["/oneOf/", "/anyOf/", "/not/", "/if/"].iter().any(|step| place.at.contains(step));
        let is_fatal = is_yaml(&place.file.path) && !is_alternative && shown.len() == values.len();
        self.loader.faults.push(if is_fatal { fault } else { fault.warning() });
    }

    /// Reports an unreadable or duplicated value in a keyword or, without one, in the schema
    /// itself.
    pub(super) fn has_flaw(&self, keyword: Option<&str>) -> bool {
        let at = keyword.map_or(self.place.clone(), |keyword| self.place.child(keyword)).at;
        let is_data = matches!(keyword, Some("type" | "enum" | "const" | "required"));
        let found = self.place.file.flaws.iter().find(|flaw| {
            is_at_or_under(&at, &flaw.at) || (is_data && is_at_or_under(&flaw.at, &at))
        });
        let Some(flaw) = found else { return false };
        let (parent, name) = flaw.at.rsplit_once('/').unwrap_or_default();
        let (place, overlay) = (self.place.to(flaw.at.clone()), self.loader.overlay);
        let help =
            overlay.repair_entry(&place.file.path, parent, name, Some(place.node()), Some("…"));
        self.loader.faults.push(place.error(&flaw.cause).help(help));
        true
    }

    /// Reports a value that is not a schema, in a place that requires one.
    pub(super) fn refuse_value(&self) {
        let Some((parent, name)) = self.place.at.rsplit_once('/') else {
            let fault = self.place.error("a schema must be an object or a boolean");
            return self.loader.faults.push(fault.help("write {} for any value"));
        };
        let file = &self.place.file.path;
        let help =
            self.loader.overlay.repair_entry(file, parent, name, Some(self.node), Some("{}"));
        self.loader
            .faults
            .push(self.place.error("a schema must be an object or a boolean").help(help));
    }

    pub(super) fn refuse(&self, keyword: &str, fault: Fault) {
        let waiver =
            || self.loader.overlay.waiver_entry(&self.place.file.path, &self.place.at, keyword);
        let (message, help) = match fault {
            Fault::Malformed(what) => {
                (format!("`{keyword}` must be {what}"), self.repair(keyword, Some("…")))
            }
            Fault::Unsupported => {
                (format!("`{keyword}` cannot be enforced by a Rust type"), waiver())
            }
            Fault::Pattern(PatternFault { cause, repair }) => {
                let to = repair.map_or("…".to_owned(), |meant| toml(&Json::from(meant)));
                (
                    format!("this is not an ECMA-262 pattern: {cause}"),
                    self.repair(keyword, Some(&to)),
                )
            }
            Fault::PatternKey(pattern, PatternFault { cause, .. }) => {
                (format!("`{pattern}` is not an ECMA-262 pattern: {cause}"), waiver())
            }
            Fault::Reference(message, help) => {
                let otherwise =
                    || format!("add the file, or {}", self.repair(keyword, Some("\"…\"")));
                (message, help.unwrap_or_else(otherwise))
            }
        };
        self.loader.faults.push(self.at(keyword, message).help(help));
    }
}
