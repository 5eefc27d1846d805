//! The formulas by which a term is calculated from other terms.
//!
//! `derive` reads them from `terms.toml`. The planner and the emitter use them.

use super::id::TermId;

#[derive(Clone, Debug)]
pub(crate) struct Operand {
    pub term: TermId,
    pub negated: bool,
    /// Counts as zero where it is absent.
    pub optional: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Derivation {
    /// A term's sum over its group's occurrences.
    Sum(TermId),
    Formula(Vec<Operand>),
    Percent {
        rate: TermId,
        of: TermId,
    },
    /// Zero where a code is one of those listed.
    Zero {
        code: TermId,
        among: Vec<String>,
    },
    /// A group with one occurrence for each category and rate. `into` and each of `parts` are an
    /// amount, a category and a rate; a part's flag says that it is subtracted.
    Breakdown {
        into: [TermId; 3],
        parts: Vec<(bool, [TermId; 3])>,
    },
    /// The part of this group's breakdown that has the occurrence's category and rate.
    PartOf(TermId),
    /// The amount of the invoice of which `amount` is `percentage` percent. It is sought among the
    /// amounts that the term `lines` is made of, or makes up.
    Base {
        amount: TermId,
        percentage: TermId,
        lines: TermId,
    },
    /// The occurrence's position, from 1.
    Position,
    /// A quantity times a price for a base quantity, and the sums of terms in groups within.
    Product {
        quantity: TermId,
        price: TermId,
        base: TermId,
        sums: Vec<Operand>,
    },
}

impl Derivation {
    /// How it is calculated, for the report.
    pub fn describe(&self) -> String {
        let sign = |index: usize, negated: bool| {
            if negated {
                " - "
            } else if index > 0 {
                " + "
            } else {
                ""
            }
        };
        match self {
            Self::Sum(term) => format!("the sum of {term}"),
            Self::Formula(operands) => operands
                .iter()
                .enumerate()
                .map(|(index, o)| format!("{}{}", sign(index, o.negated), o.term))
                .collect(),
            Self::Percent { rate, of } => {
                format!("{rate} percent of {of}, rounded to two decimals")
            }
            Self::Zero { code, .. } => format!("zero, as the category in {code} bears no VAT"),
            Self::PartOf(_) => "the amounts of its category and rate".to_owned(),
            Self::Base { amount, percentage, .. } => {
                format!("the amount of the goods of which {amount} is {percentage} percent")
            }
            Self::Position => "its position in the list".to_owned(),
            Self::Product { quantity, price, sums, .. } => {
                let sums: String = sums
                    .iter()
                    .map(|sum| format!("{}{}", sign(1, sum.negated), sum.term))
                    .collect();
                format!("{quantity} times {price}{sums}, rounded to two decimals")
            }
            Self::Breakdown { parts, .. } => {
                let sum: String = parts
                    .iter()
                    .enumerate()
                    .map(|(index, (negated, part))| format!("{}{}", sign(index, *negated), part[0]))
                    .collect();
                format!("{sum}, by category and rate")
            }
        }
    }
}
