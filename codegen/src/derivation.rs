//! The derivations of `terms.toml`.

use crate::{
    model::{Model, TermId},
    toml_file::Item,
};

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

    /// The terms whose own derivation runs first.
    pub fn needs(&self, model: &Model, target: TermId) -> Vec<TermId> {
        let needs = match self {
            Self::Sum(term) => model.repeats(*term).into_iter().chain([*term]).collect(),
            Self::Formula(operands) if model.repeats(target).is_empty() => {
                operands.iter().map(|operand| operand.term).collect()
            }
            _ => Vec::new(),
        };
        needs.into_iter().filter(|term| model.derivations.contains_key(term)).collect()
    }
}

pub(crate) fn read(model: &mut Model, root: &Item<'_>) {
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
            reached =
                reached.iter().flat_map(|id| model.derivations[id].needs(model, *id)).collect();
            reached.contains(&start)
        });
        if is_circular {
            row.fault(
                row.span
                    .error(format!("{start} is derived from itself"))
                    .help("remove one derivation of the circle"),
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
                    .all(|id| is_beside(model, *id, base, "Decimal")) =>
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

fn is_beside(model: &Model, id: TermId, other: TermId, rust: &str) -> bool {
    model[id].rust == rust && !model[id].is_repeated() && model.repeats(id) == model.repeats(other)
}

fn fits(model: &Model, target: TermId, derivation: &Derivation) -> bool {
    let depth = |id| model.repeats(id).len();
    let number = |id| is_beside(model, id, target, "Decimal") && depth(id) <= 1;
    let triple = |[amount, category, rate]: [TermId; 3]| {
        depth(amount) == 1
            && [(amount, "Decimal"), (category, "String"), (rate, "Decimal")]
                .iter()
                .all(|(id, rust)| is_beside(model, *id, amount, rust))
    };
    match derivation {
        Derivation::Sum(term) => {
            number(target)
                && depth(target) == 0
                && depth(*term) == 1
                && is_beside(model, *term, *term, "Decimal")
        }
        Derivation::Formula(operands) => {
            number(target) && operands.iter().all(|operand| number(operand.term))
        }
        Derivation::Percent { rate, of } => number(target) && number(*rate) && number(*of),
        Derivation::Zero { code, .. } => {
            number(target) && is_beside(model, *code, target, "String")
        }
        Derivation::Breakdown { into, parts } => {
            model.repeats(into[0]) == [target]
                && triple(*into)
                && !parts.is_empty()
                && parts.iter().all(|(_, part)| triple(*part))
        }
    }
}
