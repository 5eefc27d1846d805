//! Names the values without which an invoice cannot be completed from its lines.

use std::collections::HashSet;

use super::{
    At, BASE_QUANTITY, BREAKDOWN, BREAKDOWN_VAT, DOCUMENT_EXTRAS, DUE, Extra, LINE_AMOUNT,
    LINE_EXTRAS, LINE_VAT, LINES, PRICE, QUANTITY, Sheet, TOP, WITH_VAT, sheet::Halt,
};
use crate::{Decimal, Problem, ProblemKind, model::Spot};

const LINE_ID: &str = "BT-126";

impl Sheet<'_> {
    /// A problem for each absent value that an amount or the breakdown is calculated from.
    pub fn lacking_inputs(&self) -> Vec<Problem> {
        let lines = self.each(LINES, TOP);
        if lines.is_empty() {
            return vec![self.missing(LINES, TOP, "the totals are calculated from the lines")];
        }
        let mut problems = Vec::new();
        for line in lines {
            let mut needs_goods = self.number(LINE_AMOUNT, line).is_none();
            for extra in LINE_EXTRAS {
                for at in self.each(extra.group, line) {
                    problems.extend(self.lacking_amount_and_percentage(extra, at));
                    needs_goods |= self.is_percentage_alone(extra, at);
                }
            }
            for term in [QUANTITY, PRICE] {
                if needs_goods && self.number(term, line).is_none() {
                    problems.push(self.missing(term, line, "an amount is calculated from it"));
                }
            }
            problems.extend(needs_goods.then(|| self.unusable_goods(line)).flatten());
            problems.extend(self.lacking_vat(LINE_VAT, line));
        }
        for extra in DOCUMENT_EXTRAS {
            for at in self.each(extra.group, TOP) {
                problems.extend(self.lacking_amount_and_percentage(extra, at));
                // A percentage of the lines gets their categories and rates.
                if !self.is_percentage_alone(extra, at) {
                    problems.extend(self.lacking_vat(extra.vat, at));
                }
            }
        }
        problems
    }

    /// A problem for each part of the breakdown that is not whole, or else for each absent total.
    pub fn lacking_results(&self) -> Vec<Problem> {
        let (parts, mut problems) = (self.each(BREAKDOWN, TOP), Vec::new());
        let why = "the term model has no derivation that gives it";
        if parts.is_empty() {
            problems.push(self.missing(BREAKDOWN, TOP, why));
        }
        for at in parts {
            let lacking = self.lacking_vat(BREAKDOWN_VAT, at);
            let amount = ["BT-116", "BT-117"].into_iter().find(|id| self.number(id, at).is_none());
            if let Some(term) = amount.filter(|_| lacking.is_empty()) {
                let why = "no line, allowance or charge has this part's category and rate";
                problems.push(self.missing(term, at, why));
            }
            problems.extend(lacking);
        }
        if problems.is_empty() {
            let totals = ["BT-106", "BT-109", "BT-110", WITH_VAT, DUE].into_iter();
            let absent = totals.filter(|term| self.number(term, TOP).is_none());
            problems.extend(absent.map(|term| self.missing(term, TOP, why)));
        }
        problems
    }

    /// A problem for each line id among `derived` that another line states.
    pub fn taken_ids(&self, derived: &HashSet<Spot>) -> Vec<Problem> {
        let is_derived =
            |line: &At| self.spot(LINE_ID, *line).is_some_and(|spot| derived.contains(&spot));
        let (numbered, stated): (Vec<At>, Vec<At>) =
            self.each(LINES, TOP).into_iter().partition(is_derived);
        let taken: HashSet<_> = stated.into_iter().map(|line| self.text(LINE_ID, line)).collect();
        let clashing = numbered.into_iter().filter(|at| taken.contains(&self.text(LINE_ID, *at)));
        let why = "the line's position is the id of another line";
        clashing.map(|line| self.missing(LINE_ID, line, why)).collect()
    }

    /// A problem if a line has a quantity and a price, and they give no amount.
    fn unusable_goods(&self, line: At) -> Option<Problem> {
        let (term, cause) =
            if self.number(BASE_QUANTITY, line).is_some_and(|base| base <= Decimal::ZERO) {
                (BASE_QUANTITY, "the base quantity of a price must be above zero")
            } else if matches!(self.goods(line), Err(Halt::Overflow)) {
                (LINE_AMOUNT, "the quantity times the price is past the limit of 28 digits")
            } else {
                return None;
            };
        let spot = self.spot(term, line)?;
        Some(Problem::new(ProblemKind::Unusable, cause).at(spot.pointer()).of(Some(spot.id)))
    }

    /// Whether an allowance or a charge has a percentage, and neither an amount nor a base.
    fn is_percentage_alone(&self, extra: Extra, at: At) -> bool {
        let values = [extra.percentage, extra.amount, extra.base].map(|term| self.number(term, at));
        matches!(values, [Some(_), None, None])
    }

    fn lacking_amount_and_percentage(&self, extra: Extra, at: At) -> Option<Problem> {
        let amount = self.number(extra.amount, at).or(self.number(extra.percentage, at));
        amount.is_none().then(|| self.missing(extra.amount, at, "give it, or a percentage"))
    }

    fn lacking_vat(&self, [category, rate]: [&str; 2], at: At) -> Vec<Problem> {
        let (mut problems, why) = (Vec::new(), "the VAT breakdown needs it");
        if self.text(category, at).is_none() {
            problems.push(self.missing(category, at, why));
        }
        if self.vat([category, rate], at).is_err() {
            problems.push(self.missing(rate, at, why));
        }
        problems
    }

    fn missing(&self, term: &str, at: At, why: &str) -> Problem {
        let Some(spot) = self.spot(term, at) else {
            return Problem::new(ProblemKind::Missing, format!("the term model has no {term}"));
        };
        let cause = format!("{term} {} is missing: {why}", spot.id.term.name);
        Problem::new(ProblemKind::Missing, cause).at(spot.pointer()).of(Some(spot.id))
    }
}
