//! Reads the derivations of `terms.toml`.
//!
//! The input is the rows of `[derivations]`. The output is the model's derivations, checked against
//! the types and groups of their terms.

use super::ValueType;
use super::{Derivation, Model, TermId, derivation::Operand};
use crate::toml_file::Item;

/// Adds the standard's derivations that the model does not declare itself, and that fit it.
pub(super) fn read_on_demand(model: &mut Model, root: &Item<'_>) {
    for row in root.section("derivations") {
        let target = model.find(&row.key, &row).filter(|id| !model.derivations.contains_key(id));
        if let Some((target, derivation)) = target.zip(derivation(model, &row))
            && fits(model, target, &derivation)
        {
            model.derivations.insert(target, derivation);
            model.on_demand.insert(target);
        }
    }
}

pub(super) fn read(model: &mut Model, root: &Item<'_>) {
    let rows = root.section("derivations");
    for row in &rows {
        let Some((target, derivation)) = model.find(&row.key, row).zip(derivation(model, row))
        else {
            continue;
        };
        if fits(model, target, &derivation) {
            model.derivations.insert(target, derivation);
        } else {
            let help = "amounts must be numbers and categories codes; a sum takes a term of one repeated group, and other forms take terms of the target's own group";
            row.fault(row.span.error(format!("this derivation does not fit {target}")).help(help));
        }
    }
    for row in &rows {
        let Some(start) = TermId::parse(&row.key).filter(|id| model.derivations.contains_key(id))
        else {
            continue;
        };
        let mut reached = std::collections::BTreeSet::from([start]);
        let is_circular = (0..rows.len()).any(|_| {
            reached = reached.iter().flat_map(|id| model.derived_before(*id)).collect();
            reached.contains(&start)
        });
        if is_circular {
            row.fault(
                row.span
                    .error(format!("{start} is derived from itself"))
                    .help("remove one derivation of the cycle"),
            );
        }
    }
    let Some(row) = root.get("unit-prices") else { return };
    row.only_keys(&["base", "prices"]);
    let prices = model.find_all(&row, "prices");
    match model.find_all(&row, "base")[..] {
        [base]
            if model.repeats(base).len() == 1
                && prices
                    .iter()
                    .chain([&base])
                    .all(|id| is_beside(model, *id, base, ValueType::Decimal)) =>
        {
            model.unit_prices = Some((base, prices))
        }
        _ => row.fault(
            row.span
                .error("`unit-prices` needs one `base`, and `prices` beside it")
                .help("all must be numbers in one repeated group"),
        ),
    }
}

fn derivation(model: &Model, row: &Item<'_>) -> Option<Derivation> {
    let term = |key| model.find(&row.required_text(key)?, row);
    let triple = |item: &Item<'_>| {
        item.only_keys(&["amount", "category", "rate"]);
        let [amount, category, rate] =
            ["amount", "category", "rate"].map(|key| model.find(&item.required_text(key)?, item));
        Some([amount?, category?, rate?])
    };
    if !row.is_table() {
        return formula(model, row);
    }
    Some(if row.get("sum").is_some() {
        row.only_keys(&["sum"]);
        Derivation::Sum(term("sum")?)
    } else if row.get("percent").is_some() {
        row.only_keys(&["percent", "of"]);
        Derivation::Percent { rate: term("percent")?, of: term("of")? }
    } else if row.get("zero-when").is_some() {
        row.only_keys(&["zero-when", "is"]);
        Derivation::Zero { code: term("zero-when")?, among: row.texts("is") }
    } else if row.flag("position") {
        row.only_keys(&["position"]);
        Derivation::Position
    } else if row.get("base-of").is_some() {
        row.only_keys(&["base-of", "percentage", "lines"]);
        Derivation::Base {
            amount: term("base-of")?,
            percentage: term("percentage")?,
            lines: term("lines")?,
        }
    } else if row.get("part-of").is_some() {
        row.only_keys(&["part-of"]);
        Derivation::PartOf(term("part-of")?)
    } else if row.get("quantity").is_some() {
        row.only_keys(&["quantity", "price", "base", "add", "subtract"]);
        let sums = |key, negated| {
            model.find_all(row, key).into_iter().map(move |term| Operand {
                term,
                negated,
                optional: true,
            })
        };
        let sums = sums("add", false).chain(sums("subtract", true)).collect();
        Derivation::Product {
            quantity: term("quantity")?,
            price: term("price")?,
            base: term("base")?,
            sums,
        }
    } else {
        row.only_keys(&["into", "add", "subtract"]);
        let parts = |key, negated| {
            row.many(key).into_iter().filter_map(move |item| Some((negated, triple(&item)?)))
        };
        Derivation::Breakdown {
            into: triple(&row.required("into")?)?,
            parts: parts("add", false).chain(parts("subtract", true)).collect(),
        }
    })
}

fn formula(model: &Model, row: &Item<'_>) -> Option<Derivation> {
    let text = format!("+ {}", row.text()?);
    let words: Vec<_> = text.split_whitespace().collect();
    let operand = |pair: &[&str]| match pair {
        [sign @ ("+" | "-"), name] => Some(Operand {
            term: model.find(name.trim_end_matches('?'), row)?,
            negated: *sign == "-",
            optional: name.ends_with('?'),
        }),
        _ => {
            row.fault(
                row.span
                    .error("this formula cannot be read")
                    .help("write terms with + or - between spaces, as in \"BT-106 - BT-107?\""),
            );
            None
        }
    };
    words.chunks(2).map(operand).collect::<Option<_>>().map(Derivation::Formula)
}

fn is_beside(model: &Model, id: TermId, other: TermId, value_type: ValueType) -> bool {
    model[id].is_plain(value_type)
        && !model[id].is_repeated()
        && model.repeats(id) == model.repeats(other)
}

fn fits(model: &Model, target: TermId, derivation: &Derivation) -> bool {
    let depth = |id| model.repeats(id).len();
    let number = |id| is_beside(model, id, target, ValueType::Decimal) && depth(id) <= 1;
    let triple = |[amount, category, rate]: [TermId; 3]| {
        depth(amount) == 1
            && [
                (amount, ValueType::Decimal),
                (category, ValueType::String),
                (rate, ValueType::Decimal),
            ]
            .iter()
            .all(|(id, value_type)| is_beside(model, *id, amount, *value_type))
    };
    match derivation {
        Derivation::Sum(term) => {
            number(target)
                && depth(target) == 0
                && depth(*term) == 1
                && is_beside(model, *term, *term, ValueType::Decimal)
        }
        Derivation::Formula(operands) => {
            number(target) && operands.iter().all(|operand| number(operand.term))
        }
        Derivation::Percent { rate, of } => number(target) && number(*rate) && number(*of),
        Derivation::Zero { code, .. } => {
            number(target) && is_beside(model, *code, target, ValueType::String)
        }
        Derivation::Base { amount, percentage, lines } => {
            let is_in_line = model.repeats(target).starts_with(&model.repeats(*lines));
            [target, *amount, *percentage]
                .iter()
                .all(|id| is_beside(model, *id, target, ValueType::Decimal))
                && model[*percentage].parent == model.repeats(target).last().copied()
                && (depth(*lines), depth(target)) == (1, 1 + usize::from(is_in_line))
                && model[*lines].is_plain(ValueType::Decimal)
        }
        Derivation::Position => {
            depth(target) == 1 && is_beside(model, target, target, ValueType::String)
        }
        Derivation::PartOf(group) => {
            matches!(model.derivations.get(group), Some(Derivation::Breakdown { into, .. }) if into[0] == target)
        }
        Derivation::Product { quantity, price, base, sums } => {
            let is_within = |sum: &Operand| {
                is_beside(model, sum.term, sum.term, ValueType::Decimal)
                    && model
                        .repeats(sum.term)
                        .split_last()
                        .is_some_and(|(_, outer)| outer == model.repeats(target))
            };
            [target, *quantity, *price, *base].into_iter().all(number) && sums.iter().all(is_within)
        }
        Derivation::Breakdown { into, parts } => {
            model.repeats(into[0]) == [target]
                && triple(*into)
                && !parts.is_empty()
                && parts.iter().all(|(_, part)| triple(*part))
        }
    }
}
