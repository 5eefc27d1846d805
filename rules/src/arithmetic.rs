//! The rules that calculate, on the invoice's own digits and with the tolerances of the official
//! artefacts. A rule that lacks a required value is silent: the rule that requires it speaks.

use std::collections::{HashMap, HashSet};

use rust_decimal::Decimal;
use termwise_generated::terms::{Invoice, InvoiceLine};

use crate::{Finding, Profile};

/// Each VAT category, its rules' prefix, and whether it has a rate.
#[rustfmt::skip]
const CATEGORIES: [(&str, &str, bool); 9] = [
    ("S", "BR-S", true), ("L", "BR-AF", true), ("M", "BR-AG", true), ("Z", "BR-Z", false),
    ("E", "BR-E", false), ("AE", "BR-AE", false), ("K", "BR-IC", false), ("G", "BR-G", false),
    ("O", "BR-O", false),
];

/// Whether a rule is judged here alone.
pub(crate) fn judges(rule: &str) -> bool {
    let Some((family, number)) = rule.rsplit_once('-') else { return false };
    match family {
        "BR-CO" => ("10"..="17").contains(&number),
        "PEPPOL-EN16931" => matches!(number, "R040" | "R046" | "R120"),
        _ => {
            matches!(number, "08" | "09") && CATEGORIES.iter().any(|category| category.1 == family)
        }
    }
}

/// A value in a calculation.
#[derive(Clone, Copy, PartialEq)]
enum Value {
    Known(Decimal),
    Absent,
    TooLarge,
}

const ZERO: Value = Value::Known(Decimal::ZERO);

fn of(term: Option<termwise_generated::Decimal>) -> Value {
    term.map_or(Value::Absent, |value| Value::Known(value.into()))
}

impl Value {
    fn with(self, other: Self, operation: fn(Decimal, Decimal) -> Option<Decimal>) -> Self {
        match (self, other) {
            (Self::Known(a), Self::Known(b)) => operation(a, b).map_or(Self::TooLarge, Self::Known),
            (Self::Absent, _) | (_, Self::Absent) => Self::Absent,
            _ => Self::TooLarge,
        }
    }

    fn or_zero(self) -> Self {
        if self == Self::Absent { ZERO } else { self }
    }

    fn plus(self, other: Self) -> Self {
        self.with(other, Decimal::checked_add)
    }

    fn minus(self, other: Self) -> Self {
        self.with(other, Decimal::checked_sub)
    }

    fn percent(self, rate: Self) -> Self {
        self.with(rate, |base, rate| base.checked_mul(rate)?.checked_div(Decimal::ONE_HUNDRED))
    }

    fn abs(self) -> Self {
        self.with(ZERO, |value, _| Some(value.abs()))
    }

    /// To two decimals, with halves going up, as in XPath.
    fn cents(self) -> Self {
        self.with(ZERO, |value, _| {
            Some(
                value
                    .checked_add(Decimal::new(5, 3))?
                    .round_dp_with_strategy(2, rust_decimal::RoundingStrategy::ToNegativeInfinity),
            )
        })
    }
}

fn sum(values: impl Iterator<Item = Value>) -> Value {
    values.fold(ZERO, Value::plus)
}

/// Whether a difference is small enough.
type Tolerance = fn(Decimal) -> bool;
const EXACT: Tolerance = |difference| difference.is_zero();
const UNDER_ONE: Tolerance = |difference| difference < Decimal::ONE;
const TWO_CENTS: Tolerance = |difference| difference <= Decimal::new(2, 2);

struct Judge(Vec<Finding>);

/// A rule, its term, and the indices of the groups around that.
type Place<'a> = (&'a str, &'a str, &'a [usize]);

impl Judge {
    fn compare(
        &mut self,
        (rule, term, indices): Place<'_>,
        stated: Value,
        expected: Value,
        tolerance: Tolerance,
        formula: &str,
    ) {
        let outcome = match (stated.minus(expected).abs(), expected) {
            (Value::Absent, _) => return,
            (Value::Known(difference), _) if tolerance(difference) => return,
            (_, Value::Known(expected)) => format!("which is {expected}"),
            _ => "which is too large to calculate".to_owned(),
        };
        self.0.push(Finding::new(
            rule,
            term,
            indices,
            format!("{term} must be {formula}, {outcome}."),
        ));
    }

    /// As `compare`, for a total that may be absent only if it has nothing to sum.
    fn total(&mut self, rule: &str, term: &str, stated: Value, parts: Vec<Value>, formula: &str) {
        if stated == Value::Absent && !parts.is_empty() {
            self.0.push(Finding::new(
                rule,
                term,
                &[],
                format!("{term} must be given, as {formula}."),
            ));
        }
        self.compare((rule, term, &[]), stated, sum(parts.into_iter()).cents(), EXACT, formula);
    }

    fn totals(&mut self, invoice: &Invoice) {
        let totals = invoice.totals();
        let (allowances, charges, vat) =
            (of(totals.allowances), of(totals.charges), of(totals.vat));
        let lines = sum(invoice.lines.iter().map(|line| of(line.net_amount)));
        self.compare(
            ("BR-CO-10", "BT-106", &[]),
            of(totals.lines),
            lines.cents(),
            EXACT,
            "the sum of BT-131",
        );
        self.total(
            "BR-CO-11",
            "BT-107",
            allowances,
            invoice.allowances.iter().map(|a| of(a.amount)).collect(),
            "the sum of BT-92",
        );
        self.total(
            "BR-CO-12",
            "BT-108",
            charges,
            invoice.charges.iter().map(|c| of(c.amount)).collect(),
            "the sum of BT-99",
        );
        let net = of(totals.lines).minus(allowances.or_zero()).plus(charges.or_zero());
        self.compare(
            ("BR-CO-13", "BT-109", &[]),
            of(totals.without_vat),
            net.cents(),
            EXACT,
            "BT-106 - BT-107 + BT-108",
        );
        if !invoice.vat_breakdown.is_empty() {
            self.total(
                "BR-CO-14",
                "BT-110",
                vat,
                invoice.vat_breakdown.iter().map(|b| of(b.tax_amount)).collect(),
                "the sum of BT-117",
            );
        }
        let gross = of(totals.without_vat).plus(if invoice.vat_breakdown.is_empty() {
            vat.or_zero()
        } else {
            vat
        });
        self.compare(
            ("BR-CO-15", "BT-112", &[]),
            of(totals.with_vat),
            gross.cents(),
            EXACT,
            "BT-109 + BT-110",
        );
        let due = of(totals.with_vat)
            .minus(of(totals.paid).or_zero())
            .plus(of(totals.rounding).or_zero());
        self.compare(
            ("BR-CO-16", "BT-115", &[]),
            of(totals.due).cents(),
            due.cents(),
            EXACT,
            "BT-112 - BT-113 + BT-114",
        );
    }

    fn breakdown(&mut self, invoice: &Invoice) {
        let lines = invoice
            .lines
            .iter()
            .map(|line| (&line.vat().category, line.vat().rate, of(line.net_amount)));
        let charges = invoice.charges.iter().map(|c| (&c.vat_category, c.vat_rate, of(c.amount)));
        let allowances = invoice
            .allowances
            .iter()
            .map(|a| (&a.vat_category, a.vat_rate, ZERO.minus(of(a.amount))));
        let category_of = |code: &Option<String>| {
            CATEGORIES.into_iter().find(|known| Some(known.0) == code.as_deref().map(str::trim))
        };
        let mut bases = HashMap::new();
        for (code, rate, amount) in lines.chain(charges).chain(allowances) {
            if let Some((code, _, has_rate)) = category_of(code) {
                let base = bases.entry((code, rate.filter(|_| has_rate))).or_insert(ZERO);
                *base = base.plus(amount);
            }
        }
        let (used, mut listed): (HashSet<_>, _) =
            (bases.keys().map(|(code, _)| *code).collect(), HashSet::new());
        for (index, entry) in invoice.vat_breakdown.iter().enumerate() {
            let (at, base, tax) = (&[index][..], of(entry.taxable_amount), of(entry.tax_amount));
            let (calculated, formula) =
                (base.abs().percent(of(entry.rate)).cents(), "BT-119 percent of BT-116");
            if entry.rate.is_none_or(|rate| Decimal::from(rate).is_zero()) {
                self.compare(
                    ("BR-CO-17", "BT-117", at),
                    tax,
                    ZERO,
                    |difference| difference < Decimal::new(5, 1),
                    "the tax at no rate",
                );
            } else {
                self.compare(("BR-CO-17", "BT-117", at), tax.abs(), calculated, UNDER_ONE, formula);
            }
            let Some((code, family, has_rate)) = category_of(&entry.category) else { continue };
            let is_repeated = !listed.insert(code);
            // The library looks only at the categories that are used.
            if !used.contains(code) && (has_rate || is_repeated) {
                let message = "The VAT breakdown has this category more often than the lines, allowances and charges call for.";
                self.0.push(Finding::new(
                    &format!("{family}-01"),
                    "BT-118",
                    at,
                    message.to_owned(),
                ));
            }
            let (on_base, on_tax) = (format!("{family}-08"), format!("{family}-09"));
            let summed = bases.get(&(code, entry.rate.filter(|_| has_rate))).copied();
            let sum_formula =
                "the lines and charges, less the allowances, of its category and rate";
            if !has_rate {
                self.compare(
                    (&on_base, "BT-116", at),
                    base,
                    summed.unwrap_or(ZERO),
                    EXACT,
                    sum_formula,
                );
                self.compare(
                    (&on_tax, "BT-117", at),
                    tax,
                    ZERO,
                    EXACT,
                    "the tax of a category that bears none",
                );
            } else if entry.rate.is_some() {
                self.compare(
                    (&on_base, "BT-116", at),
                    base,
                    summed.unwrap_or(ZERO),
                    if summed.is_some() { UNDER_ONE } else { EXACT },
                    sum_formula,
                );
                self.compare((&on_tax, "BT-117", at), tax.abs(), calculated, UNDER_ONE, formula);
            }
        }
    }

    fn peppol(&mut self, invoice: &Invoice) {
        let mut share = |term, at: &[usize], amount, base, percentage| {
            self.compare(
                ("PEPPOL-EN16931-R040", term, at),
                of(amount),
                of(base).percent(of(percentage)),
                TWO_CENTS,
                "its percentage of its base amount",
            );
        };
        invoice
            .allowances
            .iter()
            .enumerate()
            .for_each(|(at, a)| share("BT-92", &[at], a.amount, a.base_amount, a.percentage));
        invoice
            .charges
            .iter()
            .enumerate()
            .for_each(|(at, c)| share("BT-99", &[at], c.amount, c.base_amount, c.percentage));
        for (at, line) in invoice.lines.iter().enumerate() {
            line.allowances.iter().enumerate().for_each(|(inner, a)| {
                share("BT-136", &[at, inner], a.amount, a.base_amount, a.percentage)
            });
            line.charges.iter().enumerate().for_each(|(inner, c)| {
                share("BT-141", &[at, inner], c.amount, c.base_amount, c.percentage)
            });
        }
        invoice.lines.iter().enumerate().for_each(|(at, line)| self.peppol_line(line, &[at]));
    }

    fn peppol_line(&mut self, line: &InvoiceLine, at: &[usize]) {
        let price = line.price();
        self.compare(
            ("PEPPOL-EN16931-R046", "BT-146", at),
            of(price.net),
            of(price.gross).minus(of(price.discount).or_zero()),
            EXACT,
            "BT-148 - BT-147",
        );
        let base =
            Some(of(price.base_quantity)).filter(|base| ![ZERO, Value::Absent].contains(base));
        let goods = of(line.quantity)
            .with(of(price.net), Decimal::checked_mul)
            .with(base.unwrap_or(Value::Known(Decimal::ONE)), Decimal::checked_div);
        let (charges, allowances) = (
            sum(line.charges.iter().map(|c| of(c.amount))),
            sum(line.allowances.iter().map(|a| of(a.amount))),
        );
        let expected = goods.plus(charges.cents()).minus(allowances.cents());
        self.compare(
            ("PEPPOL-EN16931-R120", "BT-131", at),
            of(line.net_amount),
            expected,
            TWO_CENTS,
            "quantity times price, plus charges, less allowances",
        );
    }
}

pub(crate) fn check(invoice: &Invoice, profile: Profile) -> Vec<Finding> {
    let mut judge = Judge(Vec::new());
    judge.totals(invoice);
    judge.breakdown(invoice);
    if profile == Profile::Peppol {
        judge.peppol(invoice);
    }
    judge.0
}
