//! Makes the definitions of a table's schema that list the terms. The input is the term model.

use termwise_runtime::Json;

use super::{Members, member, object, string};
use crate::model::{Content, Model};

/// The definitions `terms`, `term-names`, `term-id` and `subject`, in the short forms of `table.yaml`.
pub(super) fn definitions(model: &Model) -> Members {
    let (mut rows, mut names) = (Members::new(), Members::new());
    let (mut ids, mut subjects) = (Vec::new(), Vec::new());
    for term in model.terms.values() {
        let (id, name) = (term.id.to_string(), string(&term.name));
        let kind = match term.content {
            Content::Plain(_) => "rows",
            Content::Identifier => "identifier-rows",
            Content::Attachment => "attachment-rows",
            Content::Group => "group-rows",
        };
        rows.push(member(&id, object([("description", name.clone()), ("$is", string(kind))])));
        names.push(member(&id, object([("description", name)])));
        ids.push(string(&id));
        subjects.push(string(&id));
        subjects.extend(term.parts().iter().map(|part| string(&format!("{id}.{part}"))));
    }
    // This only describes keys. Each table that uses it says itself which keys it allows.
    let term_names = object([
        ("type", string("object")),
        ("additionalProperties", Json::Bool(true)),
        ("properties", Json::Object(names)),
    ]);
    vec![
        member("terms", object([("$keys", Json::Object(rows))])),
        member("term-names", term_names),
        member("term-id", one_of(ids)),
        member("subject", one_of(subjects)),
    ]
}

fn one_of(words: Vec<Json>) -> Json {
    object([("type", string("string")), ("enum", Json::Array(words))])
}
