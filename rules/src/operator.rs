//! Runs the rules that an operator's mapping table declares, and returns their breaches as
//! findings.

use std::collections::HashMap;

use termwise_runtime::{Format, Report, mapping::Judge, model::Model, registry::Portion};

use crate::{Finding, Severity};

pub(crate) fn check<M: Model>(format: &Format<M>, invoice: &M, read: &Report) -> Vec<Finding> {
    let mut judge = Judge::new(read);
    (format.rules)(invoice, &mut judge);
    let mut values: HashMap<_, _> =
        judge.breaches.iter().map(|breach| (breach.spot, None)).collect();
    if !values.is_empty() {
        invoice.walk(&mut |spot, value| {
            _ = values.entry(spot).and_modify(|slot| *slot = value.json())
        });
    }
    let finding = |breach: &termwise_runtime::mapping::Breach| Finding {
        rule: breach.rule.to_owned(),
        severity: if breach.is_warning { Severity::Warning } else { Severity::Error },
        term: Some(breach.spot.id.term.id),
        path: breach.spot.pointer().trim_end_matches("/value").to_owned(),
        value: values[&breach.spot].clone(),
        message: breach.message.to_owned(),
        explained_by: None,
        portion: Portion::of(breach.spot.id.part),
        caused_by: None,
    };
    judge.breaches.iter().map(finding).collect()
}
