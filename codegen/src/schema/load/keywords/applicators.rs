//! Reads the keywords whose values are schemas, such as `allOf` and `properties`, into the current
//! atom.

use termwise_runtime::{Json, strict::pattern::Matcher};

use super::{Fault, Reader, limits, names};
use crate::schema::{
    atom::{ANYTHING, AtomId, Choice, OBJECT},
    dialect::Draft,
    load::{
        family,
        file::SchemaLocation,
        loader::{self, View},
    },
    shape::Check,
};

impl Reader<'_, '_> {
    /// Reads a keyword, and says whether it is one of these.
    pub(super) fn applicator(
        &mut self,
        keyword: &'static str,
        value: &Json,
    ) -> Result<bool, Fault> {
        let place = self.place.child(keyword);
        match keyword {
            "$ref" => self.reference(value.as_str().ok_or(Fault::Malformed("a string"))?)?,
            "allOf" => {
                let parts = self.list(&place, value)?;
                self.atom.all_of.extend(parts);
            }
            "anyOf" | "oneOf" => {
                let alternatives = self.list(&place, value)?;
                self.atom
                    .demands
                    .choices
                    .push(Choice { exclusive: keyword == "oneOf", alternatives });
            }
            "not" => self.atom.demands.logic.not = Some(self.inner(&place)),
            "if" => {
                let (then, otherwise) = (self.companion("then"), self.companion("else"));
                self.atom.demands.logic.branch = Some((self.inner(&place), then, otherwise));
            }
            "properties" => self.atom.demands.properties = self.named(&place, value)?,
            "patternProperties" => {
                self.atom.demands.patterns = self.named(&place, value)?;
                for (pattern, _) in &self.atom.demands.patterns {
                    let fault = |fault| Fault::PatternKey(pattern.clone(), fault);
                    Matcher::validate(pattern).map_err(fault)?;
                    self.warn_if_slow(keyword, pattern);
                }
            }
            "additionalProperties" => self.atom.demands.additional = Some(self.inner(&place)),
            "propertyNames" => self.atom.demands.logic.member_names = Some(self.inner(&place)),
            "dependencies" | "dependentRequired" | "dependentSchemas" => {
                self.dependencies(keyword, &place, value)?;
            }
            "unevaluatedProperties" => {
                self.atom.demands.logic.unevaluated_members = Some(self.inner(&place));
            }
            "items" if matches!(value, Json::Array(_)) => {
                if self.node.get("prefixItems").is_some() && self.dialect.draft() == Draft::Twenty {
                    return Err(Fault::Malformed("one schema beside `prefixItems`"));
                }
                if self.dialect.draft() == Draft::Twenty {
                    self.warn("items", "`items` is a list, and is read as before draft 2020-12");
                }
                self.atom.demands.first_items = self.list(&place, value).unwrap_or_default();
                self.atom.demands.items = self.companion("additionalItems");
            }
            "items" => self.atom.demands.items = Some(self.inner(&place)),
            "prefixItems" => self.atom.demands.first_items = self.list(&place, value)?,
            "contains" => {
                let (least, most) = (self.contained("minContains"), self.contained("maxContains"));
                self.atom.demands.logic.contains =
                    Some((self.inner(&place), least.unwrap_or(1), most));
            }
            "unevaluatedItems" => {
                self.atom.demands.logic.unevaluated_items = Some(self.inner(&place))
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// A waived keyword constrains nothing, but the members and items that it names still do not
    /// count as additional.
    pub(super) fn waive(&mut self, keyword: &'static str, value: &Json) {
        self.atom.waived.push(keyword);
        let has_others = ["additionalProperties", "items"].map(|key| self.node.get(key).is_some());
        let free = |members: &[(String, Json)]| {
            members.iter().map(|(name, _)| (name.clone(), ANYTHING)).collect::<Vec<_>>()
        };
        match (keyword, value, has_others) {
            ("properties", Json::Object(members), [true, _]) => {
                self.atom.demands.properties = free(members);
            }
            ("patternProperties", Json::Object(members), [true, _]) => {
                let is_sound =
                    members.iter().all(|(pattern, _)| Matcher::validate(pattern).is_ok());
                self.atom.demands.patterns =
                    if is_sound { free(members) } else { vec![(String::new(), ANYTHING)] };
            }
            ("prefixItems", Json::Array(items), [_, true]) => {
                self.atom.demands.first_items = vec![ANYTHING; items.len()];
            }
            _ => {}
        }
    }

    fn inner(&mut self, place: &SchemaLocation) -> AtomId {
        self.loader.atom(place, View::Whole)
    }

    fn companion(&mut self, keyword: &'static str) -> Option<AtomId> {
        self.node.get(keyword)?;
        if self.loader.is_waived(self.place, keyword) {
            self.atom.waived.push(keyword);
            return None;
        }
        Some(self.inner(&self.place.child(keyword)))
    }

    fn contained(&mut self, keyword: &'static str) -> Option<usize> {
        let value = self.node.get(keyword).filter(|_| self.dialect.draft() >= Draft::Nineteen)?;
        if self.loader.is_waived(self.place, keyword) {
            self.atom.waived.push(keyword);
            return (keyword == "minContains").then_some(0);
        }
        limits::count(value).map_err(|fault| self.refuse(keyword, fault)).ok()
    }

    fn list(&mut self, place: &SchemaLocation, value: &Json) -> Result<Vec<AtomId>, Fault> {
        match value {
            Json::Array(items) if !items.is_empty() => Ok((0..items.len())
                .map(|index| self.inner(&place.child(&index.to_string())))
                .collect()),
            _ => Err(Fault::Malformed("a list that is not empty")),
        }
    }

    fn named(
        &mut self,
        place: &SchemaLocation,
        value: &Json,
    ) -> Result<Vec<(String, AtomId)>, Fault> {
        let Json::Object(members) = value else { return Err(Fault::Malformed("an object")) };
        Ok(members.iter().map(|(name, _)| (name.clone(), self.inner(&place.child(name)))).collect())
    }

    fn dependencies(
        &mut self,
        keyword: &str,
        place: &SchemaLocation,
        value: &Json,
    ) -> Result<(), Fault> {
        let Json::Object(members) = value else { return Err(Fault::Malformed("an object")) };
        for (name, demand) in members {
            match names(demand).filter(|_| keyword != "dependentSchemas") {
                Some(needed) => {
                    let each = |needed| (OBJECT, Check::Dependent(name.clone(), needed));
                    self.atom.demands.checks.extend(needed.into_iter().map(each));
                }
                None if keyword == "dependentRequired" => {
                    return Err(Fault::Malformed("an object of lists of member names"));
                }
                None => {
                    let schema = self.inner(&place.child(name));
                    self.atom.demands.logic.dependent.push((name.clone(), schema));
                }
            }
        }
        Ok(())
    }

    fn reference(&mut self, reference: &str) -> Result<(), Fault> {
        let (target, is_by_url) = match self.loader.follow(self.place, reference) {
            Ok(Some(target)) => target,
            Ok(None) => return Ok(()),
            Err(why) => {
                let message = format!("cannot follow `{reference}`: {why}");
                return Err(Fault::Reference(
                    message,
                    self.loader.candidates(self.place, reference),
                ));
            }
        };
        if target.is_no_schema() {
            let file = reference.split('#').next().unwrap_or_default();
            let message =
                format!("`{reference}` is a part of an API's description, and is not a schema");
            return Err(Fault::Reference(message, Some(loader::choose(&target, file))));
        }
        let view = family::view_from(self.loader, self.place, &target);
        let id = self.loader.atom(&target, view);
        self.loader.beyond_version_1.extend(is_by_url.then_some(id));
        self.atom.all_of.push(id);
        Ok(())
    }
}
