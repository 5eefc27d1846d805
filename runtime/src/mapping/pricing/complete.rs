//! Completes an invoice from its lines: their ids and amounts, the VAT breakdown and the totals.

use std::collections::{HashMap, HashSet};

use super::{
    At, BREAKDOWN, BREAKDOWN_VAT, DOCUMENT_EXTRAS, INCLUDES_VAT, LINE_EXTRAS, LINE_VAT, ROUNDING,
    Sheet, TOP, amounts_from_percentages, name_reasons, note_told_total, remove_vat, settle_totals,
    sheet::Halt, split_adjustments,
};
use crate::{
    EntryKind, Error, Problem, ProblemKind, Report,
    mapping::{Deriver, EXEMPTION_REASONS, OUTSIDE_SCOPE},
    model::{Model, Spot, Value, ValueMut},
};

/// The groups whose terms are sums over the whole invoice.
const SUMS: [&str; 2] = ["BG-22", BREAKDOWN];

/// What is derived of a line, beside its VAT rate.
const OF_LINES: [&str; 2] = ["BT-126", "BT-131"];

/// The terms of each VAT category and its rate.
const VAT: [[&str; 2]; 4] =
    [LINE_VAT, DOCUMENT_EXTRAS[0].vat, DOCUMENT_EXTRAS[1].vat, BREAKDOWN_VAT];

/// Derives what follows from the lines. After an error, the invoice is as it was.
pub fn complete<M: Model>(invoice: &mut M) -> Result<Report, Error> {
    let (mut result, mut deriver) = (invoice.clone(), Deriver::default());
    Error::unless_empty(Sheet::look(&result, |sheet| sheet.lacking_inputs()))?;
    calculate(&mut result, &mut deriver);
    // Any further problem of a calculation follows from the first.
    deriver.problems.truncate(1);
    Error::unless_empty(std::mem::take(&mut deriver.problems))?;
    let mut problems = keep_stated(&*invoice, &mut result, &mut deriver);
    problems.extend(Sheet::look(&result, |sheet| sheet.lacking_results()));
    problems.extend(Sheet::look(&result, |sheet| sheet.taken_ids(&deriver.made)));
    Error::unless_empty(problems)?;
    *invoice = result;
    deriver.entries.append(&mut deriver.changed);
    Ok(Report { entries: deriver.entries, ..Report::default() })
}

/// Runs the steps in the order in which a mapper does on reading.
fn calculate<M: Model>(invoice: &mut M, deriver: &mut Deriver) {
    let (includes_vat, has_rounding) = Sheet::look(&*invoice, |sheet| {
        (sheet.text(INCLUDES_VAT, TOP) == Some("true"), sheet.number(ROUNDING, TOP).is_some())
    });
    let extras = LINE_EXTRAS.iter().chain(&DOCUMENT_EXTRAS);
    let amounts: Vec<_> = extras.map(|extra| extra.amount).collect();
    split_adjustments(invoice, deriver);
    amounts_from_percentages(invoice, deriver, &amounts);
    name_reasons(invoice, deriver, false);
    if includes_vat {
        remove_vat(invoice, deriver);
    }
    if !has_rounding {
        note_told_total(invoice, deriver);
    }
    Sheet::run(invoice, deriver, Sheet::add_absent_parts);
    derive_wanted(invoice, deriver);
    settle_totals(invoice, deriver, false);
}

/// Runs the model's derivations, and removes the values that completing does not ask for.
fn derive_wanted<M: Model>(invoice: &mut M, deriver: &mut Deriver) {
    let earlier = deriver.made.clone();
    invoice.derive_all(deriver);
    let unwanted: HashSet<Spot> = Sheet::look(&*invoice, |sheet| {
        deriver.made.difference(&earlier).copied().filter(|spot| !sheet.wants(*spot)).collect()
    });
    invoice.edit_all(&mut |spot, _| !unwanted.contains(&spot));
    deriver.entries.retain(|entry| entry.spot.is_none_or(|spot| !unwanted.contains(&spot)));
}

/// Returns a problem for each stated total that the steps have changed, and for each exemption
/// reason that they have dropped. A number whose value has stayed gets its stated digits back.
fn keep_stated<M: Model>(stated: &M, result: &mut M, deriver: &mut Deriver) -> Vec<Problem> {
    let (mut numbers, mut unchanged) = (HashMap::new(), HashSet::new());
    stated.walk(&mut |spot, value| {
        if let Value::Number(number) = value {
            numbers.insert(spot, number);
        }
    });
    let mut causes = Vec::new();
    result.edit_all(&mut |spot, value| {
        if let (ValueMut::Number(new), Some(&old)) = (value, numbers.get(&spot)) {
            if *new == old {
                *new = old;
                unchanged.insert(spot);
            } else if is_sum(spot) {
                causes.push((spot, format!("it is {old}, but must become {new}; leave it out")));
            }
        }
        true
    });
    deriver.entries.retain(|entry| entry.spot.is_none_or(|spot| !unchanged.contains(&spot)));
    for entry in deriver.changed.iter().filter(|entry| entry.kind == EntryKind::Lost) {
        if let Some(spot) = entry.spot.filter(|spot| EXEMPTION_REASONS.contains(&spot.id.term.id)) {
            causes.push((spot, entry.reason.to_string()));
        }
    }
    let problem = |(spot, cause): (Spot, String)| {
        Problem::new(ProblemKind::Unusable, cause).at(spot.pointer()).of(Some(spot.id))
    };
    causes.into_iter().map(problem).collect()
}

fn is_sum(spot: Spot) -> bool {
    spot.id.term.parent.is_some_and(|group| SUMS.contains(&group))
}

impl Sheet<'_> {
    /// Whether a derived value stays. The rules forbid a rate for what is outside the scope of VAT.
    fn wants(&self, spot: Spot) -> bool {
        match VAT.iter().find(|[_, rate]| *rate == spot.id.term.id) {
            Some([category, _]) => self.text(category, spot.indices) != Some(OUTSIDE_SCOPE),
            None => is_sum(spot) || OF_LINES.contains(&spot.id.term.id),
        }
    }

    /// Adds each category and rate that a stated breakdown lacks. An invoice may state only its
    /// exempt part, for the sake of the reason, and the VAT total must still have the other parts.
    fn add_absent_parts(&mut self) -> Result<(), Halt> {
        let ([category, rate], stated) = (BREAKDOWN_VAT, self.each(BREAKDOWN, TOP));
        let parts = self.parts()?;
        // `Deriver::break_down` makes all parts if there is none, or one that is only a pattern.
        let is_pattern = |at: At| {
            let code = self.text(category, at);
            ["BT-116", "BT-117", rate].iter().all(|term| self.number(term, at).is_none())
                && parts.iter().all(|((own, _), _)| code.is_none() || own.as_deref() == code)
        };
        if stated.len() < 2 && stated.iter().copied().all(is_pattern) {
            return Ok(());
        }
        let present: HashSet<_> =
            stated.iter().filter_map(|at| self.vat(BREAKDOWN_VAT, *at).ok()).collect();
        for ((code, percentage), _) in parts.into_iter().filter(|part| !present.contains(&part.0)) {
            let (at, code) = (self.add(BREAKDOWN, TOP)?, code.ok_or(Halt::Lacking)?);
            let why = "the category of the amounts summed";
            self.set_text(EntryKind::Derived, category, at, &code, why);
            if code != OUTSIDE_SCOPE {
                self.set(rate, at, percentage, "the rate of the amounts summed");
            }
        }
        Ok(())
    }
}
