//! Describes the functions that derive terms from others. There is one for each derivation of the
//! model, and the mappers of all formats share them.

use super::terms::{Terms, id, id_name, ids, in_mapping};
use crate::{
    identifier,
    model::{Derivation, Model, Operand, TermId},
    rust::{
        Binary, Block, Expr, Function, Home, Path, Pattern, Statement, Type, Unary, Variable,
        branches, closure, some, text, texts, var,
    },
};

/// One item of `derivations.rs`. Only those with a doc comment are public.
pub(crate) enum Item {
    Function { name: String, doc: Option<String>, function: Function },
    Constant { name: String, rust: Type, value: Expr },
}

/// The whole of `derivations.rs`.
pub(crate) struct Derivations {
    pub items: Vec<Item>,
    /// The slice of the terms that can be derived.
    pub derivable: Expr,
}

fn function_name(term: TermId) -> String {
    identifier::snake(&term.to_string())
}

/// The functions that a table calls where it asks for a term. A percentage goes if it gets no base.
pub(super) fn requested(model: &Model, term: TermId) -> Vec<String> {
    let dropping = model.is_base(term).then(|| dropping_name(term));
    [function_name(term)].into_iter().chain(dropping).collect()
}

fn dropping_name(base: TermId) -> String {
    identifier::snake(&format!("drop percentages without {base}"))
}

pub(super) fn per_unit_name(price: TermId) -> String {
    identifier::snake(&format!("{price} per unit"))
}

fn parts_name(group: TermId) -> String {
    format!("{}_parts", function_name(group))
}

/// One of these functions, as a mapper refers to it.
pub(super) fn path(name: &str) -> Expr {
    Path::new(Home::Crate, ["derivations", name]).into()
}

/// An item of the runtime's `Calc`, which is a number that may be absent or unknown.
fn calc(name: &str) -> Expr {
    Path::new(Home::Mapping, ["Calc", name]).into()
}

fn deriver(method: &str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
    var("d").method(method, arguments)
}

fn plus(sum: Expr, operand: &Operand, value: Expr) -> Expr {
    sum.binary(if operand.negated { Binary::Subtract } else { Binary::Add }, value)
}

pub(crate) fn describe(model: &Model) -> Derivations {
    let mut builder = Builder { model, terms: Terms(model), items: Vec::new() };
    model
        .derivations
        .iter()
        .for_each(|(target, derivation)| builder.derivation(*target, derivation));
    if let Some((base, prices)) = &model.unit_prices {
        prices.iter().for_each(|price| builder.per_unit(*base, *price));
    }
    let mut derivable: Vec<_> = model.derivations.keys().copied().collect();
    model.sort_for_deriving(&mut derivable);
    let calls = derivable.iter().map(|term| builder.call(*term).statement()).collect();
    builder.add(
        "all".to_owned(),
        "Derives each of [`TERMS`] that is absent, as far as it can.".to_owned(),
        None,
        calls,
    );
    for derivation in model.derivations.values() {
        if let Derivation::Breakdown { into, .. } = derivation {
            derivable.extend(into);
        }
    }
    model.sort_for_deriving(&mut derivable);
    Derivations { items: builder.items, derivable: ids(derivable) }
}

struct Builder<'a> {
    model: &'a Model,
    terms: Terms<'a>,
    items: Vec<Item>,
}

impl Builder<'_> {
    /// Adds a public function of the invoice and the deriver.
    fn add(&mut self, name: String, doc: String, result: Option<Type>, body: Block) {
        let parameters = [
            (self.terms.variable(None), self.terms.scope_type(None).borrowed_mut()),
            (Variable::named("d"), Type::new(Home::Mapping, ["Deriver"]).borrowed_mut()),
        ];
        self.items.push(Item::Function {
            name,
            doc: Some(doc),
            function: Function::new(parameters, result, body),
        });
    }

    fn call(&self, term: TermId) -> Expr {
        Expr::from(Path::prelude(&function_name(term))).call([self.terms.invoice(), var("d")])
    }

    fn call_parts(&self, group: TermId) -> Expr {
        Expr::from(Path::prelude(&parts_name(group))).call([self.terms.invoice()])
    }

    /// Runs `body` in each occurrence of a group, or as it is if the scope is the invoice.
    fn in_each(&self, scope: Option<TermId>, body: Block) -> Block {
        let Some(group) = scope else { return body };
        let first = ["d", "position"].map(Variable::named);
        vec![deriver("each", self.terms.for_occurrences(group, first, body)).statement()]
    }

    fn derivation(&mut self, target: TermId, derivation: &Derivation) {
        let (reason, mut result) = (text(&derivation.describe()), None);
        let body = match (derivation, self.model.repeats(target).first()) {
            (Derivation::Breakdown { into, parts }, _) => {
                self.add_parts(target, parts);
                let slots = Expr::Tuple([target].into_iter().chain(*into).map(id).collect());
                vec![
                    deriver(
                        "break_down",
                        [slots, self.call_parts(target), self.terms.invoice(), reason],
                    )
                    .statement(),
                ]
            }
            (Derivation::Base { amount, percentage, lines }, _) => {
                self.base(target, [*amount, *percentage, *lines], reason)
            }
            (_, Some(group)) => {
                let (value, store) = self.store(target, derivation, reason);
                let parts = matches!(derivation, Derivation::PartOf(_))
                    .then(|| self.call_parts(*group).bound_to("parts"));
                parts
                    .into_iter()
                    .chain(self.in_each(Some(*group), vec![value, store.statement()]))
                    .collect()
            }
            (_, None) => {
                result = Some(Type::new(Home::Mapping, ["Calc"]));
                self.once(target, derivation, reason)
            }
        };
        let doc = format!("{}: {}.", self.model[target].title(), derivation.describe());
        self.add(function_name(target), doc, result, body);
    }

    /// The body for a term of the whole invoice. It returns the stated value, or the derived one.
    fn once(&self, target: TermId, derivation: &Derivation, reason: Expr) -> Block {
        let stated =
            Expr::Return(Some(calc("Value").call([var("stated").unary(Unary::Deref)]).into()));
        let pattern = Pattern::some(Pattern::named("stated"));
        let mut body = vec![
            Expr::IfLet(pattern, self.terms.value(target).into(), vec![stated.statement()])
                .statement(),
        ];
        if matches!(derivation, Derivation::Sum(_)) {
            body.extend(
                self.model
                    .derived_before(target)
                    .into_iter()
                    .map(|term| self.call(term).statement()),
            );
        }
        let (value, store) = self.store(target, derivation, reason);
        [body, vec![value, store.value()]].concat()
    }

    /// The statement that computes `value`, and the call that gives it to the term.
    fn store(&self, target: TermId, derivation: &Derivation, reason: Expr) -> (Statement, Expr) {
        let (value, method) = match derivation {
            Derivation::Position => (some(var("position").method("to_string", [])), "supply"),
            _ => (self.value(derivation), "derive"),
        };
        (
            value.bound_to("value"),
            deriver(method, [id(target), var("value"), self.terms.scope(target), reason]),
        )
    }

    /// A term as a `Calc`. It is derived first where that is possible here.
    fn operand(&self, term: TermId) -> Expr {
        let stated = calc("from").call([self.terms.value(term)]);
        match self.model.usual_derivation(term) {
            Some(_) if self.model.repeats(term).is_empty() => self.call(term),
            Some(zero @ Derivation::Zero { .. }) => stated.method("or", [self.value(zero)]),
            _ => stated,
        }
    }

    fn sum(&self, term: TermId) -> Expr {
        let group = self.terms.outer_scope(term).unwrap_or(term);
        calc("sum").call([id(term), self.terms.occurrences(group)])
    }

    fn goods(&self, quantity: TermId, price: TermId, base: TermId) -> Expr {
        self.operand(quantity).method("times", [self.operand(price), self.terms.value(base)])
    }

    fn value(&self, derivation: &Derivation) -> Expr {
        match derivation {
            Derivation::Sum(term) => match self.model[*term].parent {
                Some(group) if self.model.tax_in(group) == Some(*term) => {
                    let parts = Expr::from(Path::prelude(&parts_name(group)));
                    self.sum(*term).method("or_tax_on", [self.terms.invoice(), parts])
                }
                _ => self.sum(*term),
            },
            Derivation::Formula(operands) => {
                let add = |sum: Option<Expr>, operand: &Operand| {
                    let value = self.operand(operand.term);
                    let value = if operand.optional { value.method("or_zero", []) } else { value };
                    Some(match sum {
                        Some(sum) => plus(sum, operand, value),
                        None if operand.negated => value.unary(Unary::Negate),
                        None => value,
                    })
                };
                operands.iter().fold(None, add).unwrap_or(calc("Unknown"))
            }
            Derivation::Percent { rate, of } => {
                self.operand(*of).method("percent", [self.operand(*rate)])
            }
            Derivation::Zero { code, among } => {
                calc("zero_when").call([self.terms.value(*code), texts(among)])
            }
            Derivation::Product { quantity, price, base, sums } => {
                let add = |sum, operand: &Operand| {
                    plus(sum, operand, self.sum(operand.term).method("or_zero", []))
                };
                sums.iter().fold(self.goods(*quantity, *price, *base), add)
            }
            Derivation::PartOf(group) => match self.model.derivations.get(group) {
                Some(Derivation::Breakdown { into: [_, category, rate], .. }) => calc("part_of")
                    .call([
                        var("parts").borrowed(),
                        self.terms.value(*category),
                        self.terms.value(*rate),
                    ]),
                _ => calc("Unknown"),
            },
            Derivation::Position | Derivation::Breakdown { .. } | Derivation::Base { .. } => {
                calc("Unknown")
            }
        }
    }

    /// The body that derives the base of a percentage. It also adds the constant with the terms, and
    /// the function that drops a percentage which has no base.
    fn base(
        &mut self,
        base: TermId,
        [amount, percentage, lines]: [TermId; 3],
        reason: Expr,
    ) -> Block {
        let group = self.model.repeats(base).pop();
        let outer = group.and_then(|group| self.terms.outer_scope(group));
        let (occurrence, scope) =
            (self.terms.variable(group), Expr::from(self.terms.variable(outer)));
        let name = format!("{}_TERMS", id_name(base));
        let constant = Expr::from(Path::prelude(&name));
        let fields = [
            ("group", group.unwrap_or(base)),
            ("amount", amount),
            ("percentage", percentage),
            ("base", base),
        ];
        self.items.push(Item::Constant {
            name,
            rust: in_mapping(["Percentage"])
                .with([outer, group].map(|scope| self.terms.scope_type(scope)))
                .into(),
            value: Expr::Struct(
                in_mapping(["Percentage"]),
                fields.map(|(field, term)| (field.to_owned(), id(term))).into(),
            ),
        });

        let field =
            Expr::from(occurrence.clone()).field(&self.model[percentage].field).borrowed_mut();
        let arguments = [
            constant.clone().borrowed(),
            scope.clone(),
            closure([occurrence], vec![field.value()]),
        ];
        let dropping = self.in_each(outer, vec![deriver("drop_baseless", arguments).statement()]);
        self.add(
            dropping_name(base),
            format!("Drops each {percentage} that has no {base}."),
            None,
            dropping,
        );

        // Most invoices have no such percentage, and so need no sums.
        let has_bases = constant.clone().method("lacks_base", [scope.clone()]).negated_if(true);
        let mut body = branches([(Some(has_bases), vec![Expr::Return(None).statement()])]);
        body.push(self.candidate_bases(outer, lines).bound_to("goods"));
        body.push(
            deriver("bases", [constant.borrowed(), scope, var("goods").borrowed(), reason])
                .statement(),
        );
        self.in_each(outer, body)
    }

    /// The amounts of which a percentage in `scope` may be taken. `lines` is the term of a line's amount.
    fn candidate_bases(&self, scope: Option<TermId>, lines: TermId) -> Expr {
        let line = self.model.repeats(lines).pop();
        if scope == line {
            let goods = match self.model.derivations.get(&lines) {
                Some(Derivation::Product { quantity, price, base, .. }) => {
                    self.goods(*quantity, *price, *base)
                }
                _ => calc("Unknown"),
            };
            return Expr::Array(vec![goods, self.operand(lines)]);
        }
        let rate = self.model.derivations.values().find_map(|derivation| match derivation {
            Derivation::Breakdown { parts, .. } => {
                parts.iter().find(|(_, part)| part[0] == lines).map(|(_, part)| part[2])
            }
            _ => None,
        });
        match rate {
            Some(rate) => calc("sums_by").call([
                id(rate),
                id(lines),
                self.terms.occurrences(line.unwrap_or(lines)),
            ]),
            None => Expr::Array(vec![self.sum(lines)]),
        }
    }

    /// Adds the function that sums a breakdown's amounts by category and rate.
    fn add_parts(&mut self, target: TermId, parts: &[(bool, [TermId; 3])]) {
        let mut body = Vec::new();
        for (is_subtracted, part) in parts {
            let group = self.model.repeats(part[0])[0];
            // Without lines, the allowances and charges alone would pass for the whole invoice.
            if self.model[group].cardinality.starts_with('1') {
                let has_none = self.terms.occurrences(group).method("is_empty", []);
                let nothing = Expr::from(Path::new(Home::InScope, ["Vec", "new"])).call([]);
                let end = Expr::Return(Some(nothing.into())).statement();
                body.extend(branches([(Some(has_none), vec![end])]));
            }
            let [amount, category, rate] = part.map(|term| self.terms.value(term));
            let amount = calc("from").call([amount]);
            let amount = if *is_subtracted { amount.unary(Unary::Negate) } else { amount };
            let triple =
                Expr::Tuple(vec![category.method("cloned", []), rate.method("copied", []), amount]);
            let each = closure([self.terms.variable(Some(group))], vec![triple.value()]);
            body.push(
                self.terms
                    .occurrences(group)
                    .method("iter", [])
                    .method("map", [each])
                    .bound_to(&function_name(part[0])),
            );
        }
        let lists = parts.iter().map(|(_, part)| var(&function_name(part[0])));
        body.push(
            Expr::from(in_mapping(["breakdown"]))
                .call(lists.reduce(|all, next| all.method("chain", [next])))
                .value(),
        );
        let invoice = (self.terms.variable(None), self.terms.scope_type(None).borrowed());
        let function =
            Function::new([invoice], Some(Type::from(in_mapping(["Part"])).within("Vec")), body);
        self.items.push(Item::Function { name: parts_name(target), doc: None, function });
    }

    /// Adds the function that divides a price by its base quantity.
    fn per_unit(&mut self, base: TermId, price: TermId) {
        let group = self.model.repeats(base)[0];
        let go_into = |place: Expr, term: TermId| match term.is_group() {
            true => {
                place.method(&format!("{}_mut", self.model[term].field.trim_end_matches('_')), [])
            }
            false => place.field(&self.model[term].field),
        };
        let route = self.model.route(price).into_iter().skip_while(|term| *term != group).skip(1);
        let place = route.fold(self.terms.variable(Some(group)).into(), go_into);
        let divide =
            deriver("per_unit", [id(price), place.borrowed_mut(), var("base")]).statement();
        let quantity = self.terms.value(base).method("copied", []);
        let body = vec![
            Expr::IfLet(Pattern::some(Pattern::named("base")), quantity.into(), vec![divide])
                .statement(),
        ];
        let doc = format!("{price} for one unit, for a format that has no {base}.");
        self.add(per_unit_name(price), doc, None, self.in_each(Some(group), body));
    }
}
