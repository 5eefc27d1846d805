//! `terms/ids.rs`: the typed id of each term, part and group.

use super::{code::Source, mapper::access};
use crate::{
    Error, identifier,
    model::{Model, Term},
};

pub(super) fn emit(model: &Model) -> Result<String, Error> {
    let mut source = Source::new(
        "Typed ids. Each knows its term, the scope that it is reached from, and the way from there.",
    );
    source.import("super", "*");
    let rows: String = model
        .terms
        .values()
        .enumerate()
        .flat_map(|(index, term)| rows(model, index, term))
        .map(|row| format!("    {row};\n"))
        .collect();
    source.text(format!("termwise_runtime::term_ids! {{\n{rows}}}"));
    source.finish()
}

fn rows(model: &Model, index: usize, term: &Term) -> Vec<String> {
    let outer = access::outer_scope(model, term.id);
    let route = model.route(term.id);
    let start = route.iter().position(|id| Some(*id) == outer).map_or(0, |position| position + 1);
    let groups: Vec<_> =
        route[start..route.len() - 1].iter().map(|id| model[*id].field.as_str()).collect();
    let (mut scope, mut way) = (
        outer.map_or("Invoice", |id| &model[id].rust).to_owned(),
        format!("[{}] {}", groups.join(" "), term.field),
    );
    let (name, mut rows) = (access::id(term.id), Vec::new());
    if term.is_repeated() {
        rows.push(format!("many {name}: {scope} => {}, {index}, {way}", term.rust));
        (scope, way) = (format!("Option<{}>", term.rust), "[]".to_owned());
    } else if term.id.is_group() {
        rows.push(format!("group {name}: {scope}, {index}, {way}"));
    }
    let slot = |part: Option<&str>, inner: Option<&str>| {
        let inner = inner.map_or(String::new(), |inner| {
            format!(": {} {}", identifier::pascal(inner), identifier::snake(inner))
        });
        format!(
            "term {}: {scope} => {}, {index}, {way}{inner}",
            access::slot(model, term.id, part),
            term.value_type()
        )
    };
    rows.extend(
        (!term.id.is_group()).then(|| slot(None, (!term.parts().is_empty()).then_some("value"))),
    );
    rows.extend(term.parts().iter().map(|part| slot(Some(part), Some(part))));
    rows
}
