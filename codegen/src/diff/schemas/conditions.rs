//! Whether a condition has only become more lenient. Where that is unsure, it has not.

use termwise_runtime::Json;

/// The keywords under which a more lenient schema can make the whole stricter.
const NEGATIVE: [&str; 5] = ["if", "not", "oneOf", "maxContains", "unevaluatedProperties"];

/// Whether every value that met the schema `old` meets `new`. As elsewhere in `diff`, an open object
/// may name a new member.
pub(super) fn is_as_lenient(old: &Json, new: &Json) -> bool {
    let may_define_more = !is_referred_to_negatively(old);
    schema(old, new, may_define_more)
}

fn members(value: &Json) -> &[(String, Json)] {
    if let Json::Object(members) = value { members } else { &[] }
}

fn items(value: &Json) -> &[Json] {
    if let Json::Array(items) = value { items } else { &[] }
}

fn has_within(value: &Json, test: &dyn Fn(&str, &Json) -> bool) -> bool {
    members(value).iter().any(|(key, inner)| test(key, inner) || has_within(inner, test))
        || items(value).iter().any(|item| has_within(item, test))
}

/// Whether a `$ref` stands under a negative keyword, so that `$defs` may not change at all.
fn is_referred_to_negatively(schema: &Json) -> bool {
    has_within(schema, &|key, inner| {
        NEGATIVE.contains(&key) && has_within(inner, &|key, _| key == "$ref")
    })
}

fn schema(old: &Json, new: &Json, may_define_more: bool) -> bool {
    let inner = |old: &Json, new: &Json| schema(old, new, may_define_more);
    let each_named = |was: &Json, is: &Json| {
        members(was)
            .iter()
            .all(|(name, was)| is.get(name).is_some_and(|is| schema(was, is, may_define_more)))
    };
    let is_lenient = |(keyword, is): &(String, Json)| {
        let Some(was) = old.get(keyword) else { return false };
        let has_typed_others = matches!(old.get("additionalProperties"), Some(Json::Object(_)))
            || old.get("patternProperties").is_some();
        match keyword.as_str() {
            _ if was == is => true,
            "enum" => items(was).iter().all(|value| items(is).contains(value)),
            "required" => items(is).iter().all(|name| items(was).contains(name)),
            "properties" => {
                each_named(was, is)
                    && (members(was).len() == members(is).len() || !has_typed_others)
            }
            "$defs" => may_define_more && each_named(was, is),
            "patternProperties" | "dependentSchemas" => {
                members(was).len() == members(is).len() && each_named(was, is)
            }
            "allOf" | "anyOf" | "prefixItems" => {
                items(was).len() == items(is).len()
                    && items(was).iter().zip(items(is)).all(|(was, is)| inner(was, is))
            }
            "contains" => old.get("maxContains").is_none() && inner(was, is),
            "then" | "else" | "items" | "propertyNames" | "additionalProperties" => inner(was, is),
            _ => false,
        }
    };
    // A keyword that is gone may have told another one what to apply to, so only `required` may go.
    let keeps_keywords =
        members(old).iter().all(|(keyword, _)| keyword == "required" || new.get(keyword).is_some());
    old == new
        || (matches!((old, new), (Json::Object(_), Json::Object(_)))
            && keeps_keywords
            && members(new).iter().all(is_lenient))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn more_is_allowed_only_outside_the_test() {
        let holds = |old: &str, new: &str| {
            is_as_lenient(&serde_json::from_str(old).unwrap(), &serde_json::from_str(new).unwrap())
        };
        let (narrow, wide) = (r#"{"enum": [1]}"#, r#"{"enum": [1, 2]}"#);
        let under = |keyword: &str, schema: &str| format!(r#"{{"{keyword}": {schema}}}"#);
        assert!(holds(&under("then", narrow), &under("then", wide)));
        assert!(!holds(&under("then", wide), &under("then", narrow)));
        assert!(!holds(&under("not", narrow), &under("not", wide)));
        let by_reference = |schema: &str| {
            format!(r##"{{"not": {{"$ref": "#/$defs/A"}}, "$defs": {{"A": {schema}}}}}"##)
        };
        assert!(!holds(&by_reference(narrow), &by_reference(wide)));
    }
}
