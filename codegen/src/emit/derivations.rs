//! `derivations.rs`: one function for each derivation of the model.

use super::{
    code::Source,
    layout::{self, with_closure},
    mapper::{
        access::{self, Access},
        import_used,
    },
};
use crate::{
    Error, identifier,
    model::{Derivation, Model, TermId},
};

const PARAMETERS: &str = "(invoice: &mut terms::Invoice, d: &mut Deriver)";

pub(super) fn function_name(id: TermId) -> String {
    identifier::snake(&id.to_string())
}

/// The functions that a table calls where it asks for a term. A percentage goes if it gets no base.
pub(super) fn requested(model: &Model, id: TermId) -> Vec<String> {
    let dropping = model.is_base(id).then(|| dropping_name(id));
    [function_name(id)].into_iter().chain(dropping).collect()
}

fn dropping_name(base: TermId) -> String {
    identifier::snake(&format!("drop percentages without {base}"))
}

pub(super) fn per_unit_name(price: TermId) -> String {
    identifier::snake(&format!("{price} per unit"))
}

pub(super) fn emit(model: &Model) -> Result<String, Error> {
    let mut source =
        Source::new("Terms that follow from others. Each function leaves a stated value as it is.");
    let mut items = Vec::new();
    for (id, derivation) in &model.derivations {
        let mut emitter = Emitter {
            access: Access::new(model),
            target: *id,
            reason: format!("{:?}", derivation.describe()),
        };
        let (name, title) = (function_name(*id), model[*id].title());
        let (result, body) = match (derivation, model.repeats(*id).first()) {
            (Derivation::Breakdown { into, parts }, _) => {
                items.push(emitter.parts(parts));
                let slots = [*id]
                    .iter()
                    .chain(into)
                    .map(|id| access::id(*id))
                    .collect::<Vec<_>>()
                    .join(", ");
                let arguments = [
                    format!("({slots})"),
                    format!("{name}_parts(invoice)"),
                    "invoice".to_owned(),
                    emitter.reason,
                ];
                ("", vec![layout::filled("d.break_down(", &arguments, ");")])
            }
            (Derivation::Base { amount, percentage, lines }, _) => {
                let (terms, body, dropping) = emitter.base(*amount, *percentage, *lines);
                items.extend([terms, dropping]);
                ("", body)
            }
            (_, Some(group)) => ("", emitter.in_each(*group, derivation)),
            (_, None) => (" -> Calc", emitter.once(derivation)),
        };
        items.push(layout::block(
            &format!("/// {title}: {}.\npub fn {name}{PARAMETERS}{result}", derivation.describe()),
            &body,
        ));
    }
    for (base, price) in model
        .unit_prices
        .iter()
        .flat_map(|(base, prices)| prices.iter().map(|price| (*base, *price)))
    {
        items.push(per_unit(model, base, price));
    }
    items.extend(all(model));
    for item in items {
        for name in import_used(&item, "crate", &mut source) {
            source.import_from(
                ["Calc", "Deriver"].contains(&name.as_str()).then_some("termwise_runtime::mapping"),
                &name,
            );
        }
        source.text(item);
    }
    source.finish()
}

fn per_unit(model: &Model, base: TermId, price: TermId) -> String {
    let group = model.repeats(base)[0];
    let own = access::variable(model, Some(group));
    let route = model.route(price).into_iter().skip_while(|id| *id != group).skip(1);
    let step = |id: TermId| {
        if id.is_group() {
            format!(".{}_mut()", model[id].field.trim_end_matches('_'))
        } else {
            format!(".{}", model[id].field)
        }
    };
    let action = format!(
        "d.per_unit({}, &mut {own}{}, base);",
        access::id(price),
        route.map(step).collect::<String>()
    );
    let body =
        layout::block(&format!("if let Some(&base) = {}.of({own})", access::id(base)), &[action]);
    let each = with_closure(
        &format!("d.each({}, invoice, ", access::id(group)),
        &format!("d, _, {own}"),
        &[body],
    ) + ";";
    layout::block(
        &format!(
            "/// {price} for one unit, for a format that has no {base}.\npub fn {}{PARAMETERS}",
            per_unit_name(price)
        ),
        &[each],
    )
}

/// The list of all that can be derived, and the function that derives it.
fn all(model: &Model) -> [String; 2] {
    let mut ids: Vec<_> = model.derivations.keys().copied().collect();
    model.sort_for_deriving(&mut ids);
    let calls: Vec<_> =
        ids.iter().map(|id| format!("{}(invoice, d);", function_name(*id))).collect();
    for derivation in model.derivations.values() {
        if let Derivation::Breakdown { into, .. } = derivation {
            ids.extend(into);
        }
    }
    model.sort_for_deriving(&mut ids);
    let ids: Vec<_> = ids.iter().map(|id| format!("{}.id", access::id(*id))).collect();
    let parameters =
        if calls.is_empty() { "(_: &mut terms::Invoice, _: &mut Deriver)" } else { PARAMETERS };
    [
        layout::filled(
            "/// The terms that follow from others.\npub const TERMS: &[termwise_runtime::model::Id] = &[",
            &ids,
            "];",
        ),
        layout::block(
            &format!(
                "/// Derives each of [`TERMS`] that is absent, as far as it can.\npub fn all{parameters}"
            ),
            &calls,
        ),
    ]
}

struct Emitter<'a> {
    access: Access<'a>,
    target: TermId,
    /// As a literal.
    reason: String,
}

impl Emitter<'_> {
    /// A term as a `Calc`, derived first where that is possible here.
    fn operand(&mut self, id: TermId) -> String {
        let (model, stated) = (self.access.model, format!("Calc::from({})", self.access.value(id)));
        match model.usual_derivation(id) {
            Some(_) if model.repeats(id).is_empty() => format!("{}(invoice, d)", function_name(id)),
            Some(zero @ Derivation::Zero { .. }) => format!("{stated}.or({})", self.value(zero)),
            _ => stated,
        }
    }

    fn sum(&mut self, term: TermId) -> String {
        let group = access::outer_scope(self.access.model, term).unwrap_or(term);
        format!("Calc::sum({}, {})", access::id(term), self.access.occurrences(group))
    }

    fn value(&mut self, derivation: &Derivation) -> String {
        let sign = |negated| if negated { "-" } else { "+" };
        let added = |first: String, others: Vec<String>| {
            layout::chain(&first, &others).replace("\n     ", "\n    ")
        };
        match derivation {
            Derivation::Sum(term) => self.sum(*term),
            Derivation::Formula(operands) => {
                let each = operands.iter().map(|own| {
                    format!(
                        " {} {}{}",
                        sign(own.negated),
                        self.operand(own.term),
                        if own.optional { ".or_zero()" } else { "" }
                    )
                });
                let mut each: Vec<_> = each.collect();
                added(each.remove(0).trim_start_matches([' ', '+']).to_owned(), each)
            }
            Derivation::Percent { rate, of } => {
                format!("{}.percent({})", self.operand(*of), self.operand(*rate))
            }
            Derivation::Zero { code, among } => {
                format!("Calc::zero_when({}, {})", self.access.value(*code), layout::texts(among))
            }
            Derivation::Product { quantity, price, base, sums } => {
                let goods = format!(
                    "{}.times({}, {})",
                    self.operand(*quantity),
                    self.operand(*price),
                    self.access.value(*base)
                );
                added(
                    goods,
                    sums.iter()
                        .map(|own| {
                            format!(" {} {}.or_zero()", sign(own.negated), self.sum(own.term))
                        })
                        .collect(),
                )
            }
            Derivation::PartOf(group) => match self.access.model.derivations.get(group) {
                Some(Derivation::Breakdown { into: [_, category, rate], .. }) => {
                    format!(
                        "Calc::part_of(&parts, {}, {})",
                        self.access.value(*category),
                        self.access.value(*rate)
                    )
                }
                _ => "Calc::Unknown".to_owned(),
            },
            Derivation::Position | Derivation::Breakdown { .. } | Derivation::Base { .. } => {
                "Calc::Unknown".to_owned()
            }
        }
    }

    fn store(&mut self, derivation: &Derivation) -> [String; 2] {
        let (slot, scope) = (access::id(self.target), self.access.scope(self.target));
        let (value, method) = match derivation {
            Derivation::Position => ("Some(position.to_string())".to_owned(), "supply"),
            _ => (self.value(derivation), "derive"),
        };
        [
            format!("let value = {value};"),
            format!("d.{method}({slot}, value, {scope}, {})", self.reason),
        ]
    }

    fn once(&mut self, derivation: &Derivation) -> Vec<String> {
        let stated = layout::block(
            &format!("if let Some(stated) = {}", self.access.value(self.target)),
            &["return Calc::Value(*stated);".to_owned()],
        );
        let before = self
            .access
            .model
            .derived_before(self.target)
            .into_iter()
            .filter(|_| matches!(derivation, Derivation::Sum(_)));
        [stated]
            .into_iter()
            .chain(before.map(|id| format!("{}(invoice, d);", function_name(id))))
            .chain(self.store(derivation))
            .collect()
    }

    fn in_each(&mut self, group: TermId, derivation: &Derivation) -> Vec<String> {
        let [value, store] = self.store(derivation);
        let position = if matches!(derivation, Derivation::Position) { "position" } else { "_" };
        let parameters =
            format!("d, {position}, {}", access::variable(self.access.model, Some(group)));
        let each = with_closure(
            &format!("d.each({}, invoice, ", access::id(group)),
            &parameters,
            &[value, store + ";"],
        ) + ";";
        let parts = matches!(derivation, Derivation::PartOf(_))
            .then(|| format!("let parts = {}_parts(invoice);", function_name(group)));
        parts.into_iter().chain([each]).collect()
    }

    /// For the base of a percentage: the constant with its terms, the statements that derive it,
    /// and the function that drops a percentage without one.
    fn base(
        &mut self,
        amount: TermId,
        percentage: TermId,
        lines: TermId,
    ) -> (String, Vec<String>, String) {
        let (model, base) = (self.access.model, self.target);
        let (group, line) = (model.repeats(base).pop(), model.repeats(lines).pop());
        let outer = group.and_then(|group| access::outer_scope(model, group));
        let [own, scope] = [group, outer].map(|scope| access::variable(model, scope));
        let name = format!("{}_TERMS", access::id(base));
        let types = [outer, group].map(|scope| access::scope_type(model, scope)).join(", ");
        let fields = [
            ("group", group.unwrap_or(base)),
            ("amount", amount),
            ("percentage", percentage),
            ("base", base),
        ];
        let terms = layout::block(
            &format!("const {name}: mapping::Percentage<{types}> = mapping::Percentage"),
            &fields.map(|(field, id)| format!("{field}: {},", access::id(id))),
        ) + ";";
        let in_scope = |body: Vec<String>| match outer {
            Some(outer) => vec![
                with_closure(
                    &format!("d.each({}, invoice, ", access::id(outer)),
                    &format!("d, _, {scope}"),
                    &body,
                ) + ";",
            ],
            None => body,
        };
        let mut body = Vec::new();
        if outer == line {
            let goods = match model.derivations.get(&lines) {
                Some(Derivation::Product { quantity, price, base, .. }) => {
                    self.value(&Derivation::Product {
                        quantity: *quantity,
                        price: *price,
                        base: *base,
                        sums: Vec::new(),
                    })
                }
                _ => "Calc::Unknown".to_owned(),
            };
            body.push(format!("let goods = [{goods}, {}];", self.operand(lines)));
        } else {
            let occurrences = self.access.occurrences(line.unwrap_or(lines));
            let rate = model.derivations.values().find_map(|derivation| match derivation {
                Derivation::Breakdown { parts, .. } => {
                    parts.iter().find(|(_, part)| part[0] == lines).map(|(_, part)| part[2])
                }
                _ => None,
            });
            body.push(match rate {
                Some(rate) => format!(
                    "let goods = Calc::sums_by({}, {}, {occurrences});",
                    access::id(rate),
                    access::id(lines)
                ),
                None => format!("let goods = [{}];", self.sum(lines)),
            });
        }
        body.push(format!("d.bases(&{name}, {scope}, &goods, {});", self.reason));
        // Most invoices have no such percentage, and are spared the sums.
        body.insert(
            0,
            layout::block(&format!("if !{name}.lacks_base({scope})"), &["return;".to_owned()]),
        );
        let drop = format!(
            "d.drop_baseless(&{name}, {scope}, |{own}| &mut {own}.{});",
            model[percentage].field
        );
        let dropping = layout::block(
            &format!(
                "/// Drops each {percentage} that has no {base}.\npub fn {}{PARAMETERS}",
                dropping_name(base)
            ),
            &in_scope(vec![drop]),
        );
        (terms, in_scope(body), dropping)
    }

    /// The function that sums a breakdown's amounts by category and rate.
    fn parts(&mut self, parts: &[(bool, [TermId; 3])]) -> String {
        let (model, mut body, mut all) = (self.access.model, Vec::new(), String::new());
        for (negated, part) in parts {
            let (group, name) = (model.repeats(part[0])[0], function_name(part[0]));
            let [amount, category, rate] = part.map(|id| self.access.value(id));
            let triple = format!(
                "({category}.cloned(), {rate}.copied(), {}Calc::from({amount}))",
                if *negated { "-" } else { "" }
            );
            let open = format!("let {name} = {}.iter().map(", self.access.occurrences(group));
            body.push(with_closure(&open, &access::variable(model, Some(group)), &[triple]) + ";");
            all = if all.is_empty() { name } else { format!("{all}.chain({name})") };
        }
        body.push(format!("mapping::breakdown({all})"));
        layout::block(
            &format!(
                "fn {}_parts(invoice: &terms::Invoice) -> Vec<mapping::Part>",
                function_name(self.target)
            ),
            &body,
        )
    }
}
