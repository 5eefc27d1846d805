//! Evaluates the JSON Schema keywords for objects, such as `required` and `properties`.

use super::{
    evaluate::{Evaluation, Outcome, Seen},
    items, members,
};
use crate::{Json, Violation, strict::check};

impl<'a> Evaluation<'a> {
    pub(super) fn object(
        &mut self,
        schema: &'a Json,
        object: &Json,
        present: &[(String, Json)],
        mut seen: Seen,
    ) -> Outcome {
        let names: Vec<_> = present.iter().map(|(name, _)| name.as_str()).collect();
        let texts = |list| items(list).iter().filter_map(Json::as_str);
        if let Some(name) = texts(schema.get("required")).find(|name| !names.contains(name)) {
            return Err(Violation::new(format!("missing member `{name}`")));
        }
        for (name, needed) in members(schema.get("dependentRequired")) {
            texts(Some(needed))
                .try_for_each(|other| check::dependent_required(&names, name, other))?;
        }
        for (name, demand) in members(schema.get("dependentSchemas")) {
            if names.contains(&name.as_str()) {
                let explain = |cause| Violation::new(format!("{cause}, as `{name}` is there"));
                seen.extend(self.apply(demand, object).map_err(explain)?);
            }
        }
        for (position, (name, value)) in present.iter().enumerate() {
            let is_seen = self.member(schema, name, value, seen.contains(&position));
            if is_seen.map_err(|cause| cause.within(name))? {
                seen.insert(position);
            }
        }
        Ok(seen)
    }

    /// Validates one member, and returns whether any keyword applied to it.
    fn member(
        &mut self,
        schema: &'a Json,
        name: &str,
        value: &Json,
        is_seen: bool,
    ) -> Result<bool, Violation> {
        if let Some(demand) = schema.get("propertyNames") {
            let explain =
                |cause| Violation::new(format!("the name breaks `propertyNames`: {cause}"));
            self.apply(demand, &name.to_owned().into()).map_err(explain)?;
        }
        let mut demands = Vec::from_iter(schema.get("properties").and_then(|all| all.get(name)));
        let patterns = members(schema.get("patternProperties"));
        for (pattern, demand) in patterns {
            if self.schema.matcher(pattern)?.try_matches(pattern, name)? {
                demands.push(demand);
            }
        }
        if demands.is_empty() {
            let unevaluated = schema.get("unevaluatedProperties").filter(|_| !is_seen);
            demands.extend(schema.get("additionalProperties").or(unevaluated));
            if let [Json::Bool(false)] = demands[..] {
                let wanted =
                    patterns.iter().map(|(pattern, _)| format!("; it may match {pattern}"));
                let wanted: String = wanted.collect();
                return Err(Violation::new(format!("the schema has no such member here{wanted}")));
            }
        }
        demands.iter().try_for_each(|demand| self.apply(demand, value).map(drop))?;
        Ok(!demands.is_empty())
    }
}
