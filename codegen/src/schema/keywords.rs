//! What each keyword means in each draft. A constraint is enforced or refused, never passed over.

use std::rc::Rc;

use termwise_runtime::{
    Decimal, Json, Number,
    strict::{check, pointer},
};

use super::{
    atom::{ALL, ARRAY, Atom, AtomId, BOOL, Draft, INTEGER, Kinds, NULL, NUMBER, OBJECT, STRING},
    load::{File, Loader},
    shape::{Check, FORMATS},
};
use crate::diagnostic::Diagnostic;

/// Every constraint keyword: the types that it is about, and its first and last draft.
#[rustfmt::skip]
const CONSTRAINTS: &[(&str, Kinds, Draft, Draft)] = {
    use Draft::{Four, Nineteen, Seven, Six, Twenty};
    &[
        ("type", ALL, Four, Twenty), ("enum", ALL, Four, Twenty), ("const", ALL, Six, Twenty),
        ("$ref", ALL, Four, Twenty), ("allOf", ALL, Four, Twenty),
        ("anyOf", ALL, Four, Twenty), ("oneOf", ALL, Four, Twenty),
        ("properties", OBJECT, Four, Twenty), ("required", OBJECT, Four, Twenty),
        ("additionalProperties", OBJECT, Four, Twenty),
        ("minProperties", OBJECT, Four, Twenty), ("maxProperties", OBJECT, Four, Twenty),
        ("dependencies", OBJECT, Four, Twenty), ("dependentRequired", OBJECT, Nineteen, Twenty),
        ("items", ARRAY, Four, Twenty), ("uniqueItems", ARRAY, Four, Twenty),
        ("minItems", ARRAY, Four, Twenty), ("maxItems", ARRAY, Four, Twenty),
        ("pattern", STRING, Four, Twenty), ("format", STRING, Four, Twenty),
        ("minLength", STRING, Four, Twenty), ("maxLength", STRING, Four, Twenty),
        ("minimum", NUMBER, Four, Twenty), ("exclusiveMinimum", NUMBER, Four, Twenty),
        ("maximum", NUMBER, Four, Twenty), ("exclusiveMaximum", NUMBER, Four, Twenty),
        ("multipleOf", NUMBER, Four, Twenty),
        // Refused, unless waived.
        ("not", ALL, Four, Twenty), ("if", ALL, Seven, Twenty),
        ("$recursiveRef", ALL, Nineteen, Nineteen), ("$dynamicRef", ALL, Twenty, Twenty),
        ("patternProperties", OBJECT, Four, Twenty), ("propertyNames", OBJECT, Six, Twenty),
        ("dependentSchemas", OBJECT, Nineteen, Twenty),
        ("unevaluatedProperties", OBJECT, Nineteen, Twenty),
        ("prefixItems", ARRAY, Twenty, Twenty), ("contains", ARRAY, Six, Twenty),
        ("unevaluatedItems", ARRAY, Nineteen, Twenty),
    ]
};

/// Keywords that act only through another, which is refused or waived for them.
const COMPANIONS: [(&str, &str); 5] = [
    ("then", "if"),
    ("else", "if"),
    ("minContains", "contains"),
    ("maxContains", "contains"),
    ("additionalItems", "items"),
];

const TYPES: [(&str, Kinds); 7] = [
    ("null", NULL),
    ("boolean", BOOL),
    ("integer", INTEGER),
    ("number", NUMBER),
    ("string", STRING),
    ("array", ARRAY),
    ("object", OBJECT),
];

enum Fault {
    /// What the keyword's value must be.
    Malformed(&'static str),
    Unsupported,
    Other(String, &'static str),
}

struct Reader<'a, 'l> {
    loader: &'a mut Loader<'l>,
    file: &'a Rc<File>,
    node: &'a Json,
    atom: Atom,
}

pub(super) fn read(loader: &mut Loader<'_>, file: &Rc<File>, at: &str, node: &Json) -> Atom {
    let description = node.get("description").and_then(Json::as_str).map(str::to_owned);
    let atom =
        Atom { file: file.path.clone(), pointer: at.to_owned(), description, ..Atom::default() };
    let mut reader = Reader { loader, file, node, atom };
    match node {
        Json::Bool(allowed) => reader.atom.demands.is_false = !allowed,
        Json::Object(members) => reader.object(members),
        _ => reader.loader.faults.push(
            reader
                .atom
                .error("a schema must be an object or a boolean")
                .help("write {} for any value"),
        ),
    }
    reader.atom
}

impl Reader<'_, '_> {
    fn object(&mut self, members: &[(String, Json)]) {
        let draft = self.file.draft;
        let has = |keyword| self.node.get(keyword).is_some();
        let only_reference = draft <= Draft::Seven && has("$ref");
        let structure = [("properties", OBJECT), ("items", ARRAY)]
            .iter()
            .filter(|(keyword, _)| has(keyword))
            .fold(0, |all, (_, kind)| all | kind);
        let declared = self.node.get("type").and_then(types);
        for (keyword, value) in members {
            let constraint = CONSTRAINTS.iter().find(|known| known.0 == keyword);
            let Some(&(keyword, kinds, first, last)) = constraint else {
                self.other(keyword, value);
                continue;
            };
            if self.loader.is_waived(self.file, &self.atom.pointer, keyword) {
                continue;
            }
            let without_effect = if !(first..=last).contains(&draft) {
                Some("the schema's draft does not have it")
            } else if only_reference && keyword != "$ref" {
                Some("before draft 2019-09, `$ref` hides the keywords beside it")
            } else {
                declared
                    .filter(|declared| declared & kinds == 0 && keyword != "type")
                    .map(|_| "it is about another type than this schema's")
            };
            if let Some(why) = without_effect {
                self.warn(keyword, format!("`{keyword}` has no effect here: {why}"));
                continue;
            }
            // It is still read, as it binds where no type is implied.
            if declared.is_none() && structure != 0 && structure & kinds == 0 {
                self.warn(keyword, format!("`{keyword}` has no effect here: it is about another type than `items` or `properties` implies"));
            }
            match self.constraint(keyword, kinds, value) {
                Ok(true) if kinds != ALL => {
                    self.atom.hints = (self.atom.hints.0 | kinds, structure)
                }
                Ok(_) => {}
                Err(fault) => self.refuse(keyword, fault),
            }
        }
    }

    /// A keyword that is no constraint by itself.
    fn other(&mut self, keyword: &str, value: &Json) {
        if let Some((_, main)) = COMPANIONS.iter().find(|(companion, _)| *companion == keyword) {
            let acts = self
                .node
                .get(main)
                .is_some_and(|main| keyword != "additionalItems" || matches!(main, Json::Array(_)));
            if !self.loader.is_waived(self.file, &self.atom.pointer, keyword) && !acts {
                self.warn(
                    keyword,
                    format!("`{keyword}` has no effect without the `{main}` that it belongs to"),
                );
            }
        } else if keyword == "$schema"
            && value.as_str().and_then(Draft::of) != Some(self.file.draft)
        {
            self.refuse(
                keyword,
                Fault::Other(
                    "a schema of another draft within this one is not supported".to_owned(),
                    "move it to a file of its own",
                ),
            );
        }
    }

    /// Reads one constraint, and says whether it hints at a type.
    fn constraint(
        &mut self,
        keyword: &'static str,
        kinds: Kinds,
        value: &Json,
    ) -> Result<bool, Fault> {
        let at = pointer::child(&self.atom.pointer, keyword);
        let mut checks = Vec::new();
        match (keyword, value) {
            ("type", _) => {
                let kinds = types(value).ok_or(Fault::Malformed(
                    "null, boolean, integer, number, string, array or object, or a list of those",
                ))?;
                self.atom.demands.types = Some(kinds);
                self.atom.demands.plain_integer =
                    self.file.draft == Draft::Four && kinds & NUMBER == INTEGER;
            }
            ("enum", Json::Array(values)) => self.atom.demands.values.push(values.clone()),
            ("const", _) => self.atom.demands.values.push(vec![value.clone()]),
            ("$ref", Json::String(reference)) => {
                let target = self.loader.resolve(self.file, &self.atom.pointer, reference).map_err(|why| {
                    Fault::Other(format!("cannot follow `{reference}`: {why}"), "refer to #/… in this file, or to a file saved beside it; a [[repair]] in overlay.toml can rewrite the `$ref`")
                })?;
                self.atom.all_of.extend(target);
            }
            ("allOf" | "anyOf" | "oneOf", Json::Array(schemas)) if !schemas.is_empty() => {
                let inner: Vec<_> =
                    (0..schemas.len()).map(|index| self.inner(&format!("{at}/{index}"))).collect();
                match keyword {
                    "allOf" => self.atom.all_of.extend(inner),
                    _ => self.atom.demands.choices.push((keyword == "oneOf", inner)),
                }
            }
            ("enum" | "allOf" | "anyOf" | "oneOf", _) => {
                return Err(Fault::Malformed("a list that is not empty"));
            }
            ("properties", Json::Object(members)) => {
                self.atom.demands.properties = members
                    .iter()
                    .map(|(name, _)| (name.clone(), self.inner(&pointer::child(&at, name))))
                    .collect();
            }
            ("required", _) => {
                self.atom.demands.required =
                    names(value).ok_or(Fault::Malformed("a list of member names"))?
            }
            ("additionalProperties", _) => self.atom.demands.additional = Some(self.inner(&at)),
            ("items", Json::Array(_)) => return Err(Fault::Unsupported),
            ("items", _) => self.atom.demands.items = Some(self.inner(&at)),
            ("dependencies" | "dependentRequired", Json::Object(members)) => {
                for (name, needed) in members {
                    let needed = names(needed).ok_or(Fault::Unsupported)?;
                    checks.extend(
                        needed.into_iter().map(|needed| Check::Dependent(name.clone(), needed)),
                    );
                }
            }
            ("properties" | "dependencies" | "dependentRequired", _) => {
                return Err(Fault::Malformed("an object"));
            }
            ("uniqueItems", Json::Bool(unique)) => checks.extend(unique.then_some(Check::Unique)),
            ("uniqueItems", _) => return Err(Fault::Malformed("a boolean")),
            (
                "minItems" | "maxItems" | "minLength" | "maxLength" | "minProperties"
                | "maxProperties",
                _,
            ) => {
                checks.push(Check::Count(
                    keyword,
                    count(value).ok_or(Fault::Malformed("a whole number, not negative"))?,
                ));
            }
            ("pattern", Json::String(pattern)) => {
                check::Pattern::compile(pattern).map_err(|why| {
                    Fault::Other(
                        format!("this is no ECMA-262 pattern: {why}"),
                        "mend it with a [[repair]] in overlay.toml",
                    )
                })?;
                checks.push(Check::Pattern(pattern.clone()));
            }
            ("format", Json::String(name)) => {
                match FORMATS.iter().find(|format| format.keyword == name) {
                    Some(format) => checks.push(Check::Format(*format)),
                    None => {
                        self.warn(
                            keyword,
                            format!("the format `{name}` is unknown, and is not checked"),
                        );
                        return Ok(false);
                    }
                }
            }
            ("$ref" | "pattern" | "format", _) => return Err(Fault::Malformed("a string")),
            _ if kinds == NUMBER => checks.extend(self.limit(keyword, value)?),
            _ => return Err(Fault::Unsupported),
        }
        self.atom.demands.checks.extend(checks.into_iter().map(|check| (kinds, check)));
        Ok(true)
    }

    fn limit(&self, keyword: &'static str, value: &Json) -> Result<Option<Check>, Fault> {
        // In draft 4, the exclusive keywords are switches on the inclusive ones.
        let is_four = self.file.draft == Draft::Four;
        let switched = |switch| {
            if is_four && self.node.get(switch) == Some(&Json::Bool(true)) {
                switch
            } else {
                keyword
            }
        };
        let (keyword, number) = match (keyword, value) {
            ("exclusiveMinimum" | "exclusiveMaximum", Json::Bool(_)) if is_four => return Ok(None),
            ("exclusiveMinimum" | "exclusiveMaximum", _) if is_four => {
                return Err(Fault::Malformed("a boolean in draft 4"));
            }
            ("minimum", Json::Number(number)) => (switched("exclusiveMinimum"), number),
            ("maximum", Json::Number(number)) => (switched("exclusiveMaximum"), number),
            ("multipleOf", Json::Number(step)) if *step <= Number::from(Decimal::ZERO) => {
                return Err(Fault::Malformed("more than zero"));
            }
            (_, Json::Number(number)) => (keyword, number),
            _ => return Err(Fault::Malformed("a number")),
        };
        Ok(Some(Check::Limit(keyword, number.to_string())))
    }

    fn inner(&mut self, at: &str) -> AtomId {
        self.loader.atom(self.file, at)
    }

    fn at(&self, keyword: &str, message: String) -> Diagnostic {
        Diagnostic::at_pointer(
            &self.atom.file,
            &pointer::child(&self.atom.pointer, keyword),
            message,
        )
    }

    fn warn(&self, keyword: &str, message: String) {
        self.loader.faults.push(self.at(keyword, message).warning());
    }

    fn refuse(&self, keyword: &str, fault: Fault) {
        let (folder, name) = self.atom.file.rsplit_once('/').unwrap_or_default();
        let diagnostic = match fault {
            Fault::Malformed(what) => self.at(keyword, format!("`{keyword}` must be {what}")).help("mend it with a [[repair]] in overlay.toml"),
            Fault::Other(message, help) => self.at(keyword, message).help(help),
            Fault::Unsupported => self.at(keyword, format!("this `{keyword}` cannot be enforced by a Rust type")).help(format!(
                "to accept documents that break it, waive it in {folder}/overlay.toml:\n[[waive]]\ndocument = {:?}\nat = {}\nkeyword = {keyword:?}\nreason = \"…\"",
                name.strip_suffix(".schema.json").unwrap_or(name),
                Json::from(self.atom.pointer.clone()),
            )),
        };
        self.loader.faults.push(diagnostic);
    }
}

fn types(value: &Json) -> Option<Kinds> {
    match value {
        Json::Array(names) => names.iter().try_fold(0, |all, name| Some(all | types(name)?)),
        _ => TYPES.iter().find(|(name, _)| Some(*name) == value.as_str()).map(|(_, kinds)| *kinds),
    }
}

fn names(value: &Json) -> Option<Vec<String>> {
    let Json::Array(items) = value else { return None };
    items.iter().map(|item| item.as_str().map(str::to_owned)).collect()
}

/// A count past what any document can reach is as good as the largest.
fn count(value: &Json) -> Option<usize> {
    let Json::Number(number) = value else { return None };
    let small =
        number.to_decimal().ok().and_then(|n| n.to_string().split('.').next()?.parse::<u32>().ok());
    (check::is_whole(number) && *number >= Number::from(Decimal::ZERO))
        .then_some(small.unwrap_or(u32::MAX) as usize)
}
