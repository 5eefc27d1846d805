//! Reads the keywords that are not constraints of JSON Schema: OpenAPI's, annotations and unknown
//! ones. They change the current atom or give a warning.

use termwise_runtime::Json;

use super::{Fault, Reader, messages::HIDDEN};
use crate::schema::{
    atom::{Direction, NULL},
    dialect::{Dialect, Draft},
    load::vocabulary::{ANNOTATIONS, COMPANIONS, OF_APIS},
};

impl Reader<'_, '_> {
    pub(super) fn other(&mut self, keyword: &str, value: &Json) {
        if let Some((_, main)) = COMPANIONS.iter().find(|(companion, _)| *companion == keyword) {
            let acts = self.node.get(main).is_some_and(|main| match keyword {
                "additionalItems" => matches!(main, Json::Array(_)),
                "minContains" | "maxContains" => self.dialect.draft() >= Draft::Nineteen,
                _ => true,
            });
            if !self.loader.is_waived(self.place, keyword) && !acts {
                self.no_effect(keyword, &format!("it lacks the `{main}` that it belongs to"));
            }
        } else if OF_APIS.contains(&keyword) {
            self.api_keyword(keyword, value);
        } else if keyword == "$schema" && value.as_str().and_then(Dialect::of_uri).is_none() {
            self.refuse(keyword, Fault::Malformed("the URL of a dialect that termwise reads"));
        } else if !ANNOTATIONS.contains(&keyword) && !keyword.starts_with("x-") {
            self.unknown_keyword(keyword);
        }
    }

    fn api_keyword(&mut self, keyword: &str, value: &Json) {
        let is_on = *value == Json::Bool(true);
        match keyword {
            "discriminator" if self.loader.is_waived(self.place, keyword) => {}
            "discriminator" if !self.dialect.is_api() => {
                self.no_effect(keyword, "only OpenAPI has it, and this is plain JSON Schema");
            }
            "discriminator" if value.get("propertyName").unwrap_or(value).as_str().is_none() => {
                self.refuse(keyword, Fault::Malformed("an object with a `propertyName`"));
            }
            "readOnly" | "writeOnly" if is_on => {
                // In plain JSON Schema these are annotations, until the overlay gives a direction.
                let counts = self.dialect.is_api() || !self.loader.overlay.directions.is_empty();
                let direction =
                    if keyword == "readOnly" { Direction::Response } else { Direction::Request };
                if counts && self.is_only_reference() {
                    self.no_effect(keyword, HIDDEN);
                } else if counts {
                    self.atom.demands.only_in = Some(direction);
                }
            }
            _ => {}
        }
    }

    /// `nullable` adds null to the `type` beside it, and does nothing else.
    pub(super) fn nullable(&mut self) {
        let is_on = |keyword: &&str| self.node.get(keyword) == Some(&Json::Bool(true));
        let Some(keyword) = ["nullable", "x-nullable"].into_iter().find(is_on) else { return };
        if self.loader.overlay.nullable_always.is_some() {
            self.atom.is_nullable_always = true;
            return;
        }
        let is_only_reference = self.is_only_reference();
        let demands = &mut self.atom.demands;
        let why = match (self.dialect, &mut demands.types) {
            (Dialect::Plain(_) | Dialect::OpenApi31, _) if keyword == "x-nullable" => return,
            (Dialect::OpenApi30, _) if keyword == "x-nullable" => "OpenAPI 3.0 calls it `nullable`",
            (Dialect::Plain(_) | Dialect::OpenApi31, Some(types)) if *types & NULL != 0 => return,
            (Dialect::Plain(_), _) => "plain JSON Schema does not have it",
            (Dialect::OpenApi31, _) => "OpenAPI 3.1 does not have it",
            _ if is_only_reference => HIDDEN,
            (_, Some(types)) => {
                *types |= NULL;
                if keyword == "x-nullable" {
                    demands.values.iter_mut().for_each(|values| values.push(Json::Null));
                }
                if !demands.values.iter().all(|values| values.contains(&Json::Null)) {
                    "`enum` does not list null"
                } else if !self.atom.all_of.is_empty() || !demands.choices.is_empty() {
                    "null must also fit the schemas beside it"
                } else {
                    return;
                }
            }
            (_, None)
                if self.atom.all_of.is_empty()
                    && demands.choices.is_empty()
                    && demands.values.iter().all(|values| values.contains(&Json::Null)) =>
            {
                // Without a `type` the schema takes null anyway, and no implied type may refuse it.
                self.atom.implies_null = true;
                return;
            }
            (_, None) => "it only adds null to a `type` beside it",
        };
        self.null_is_refused(keyword, why);
    }
}
