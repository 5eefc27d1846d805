//! Reading one scalar: to its terms, or as its role says.

use super::{
    Direction, Mapper,
    conditions::RowCondition,
    position::Position,
    read::Input,
    reader,
    steps::{self, Claims},
    terms::{id, implied, optional_id},
    words,
};
use crate::{
    model::ValueType,
    path::is_literal,
    plan::{Claim, Node, Reach},
    rust::{
        Block, Expr, Pattern, Statement, Step, Variable, branches, closure, number, some, step,
        text, texts, var,
    },
    schema::shape::{Base, Shape},
    table::{Form, Loss, Role, Transform},
};

impl Mapper<'_> {
    pub(super) fn read_leaf(&self, node: &Node, input: &Input, position: &Position) -> Block {
        let Claims { prefix, pieces, copies, leftover, others } = Claims::of(node);
        let (mut body, mut input) = (Vec::new(), input.clone());
        // The schema's default is for an absent member, and not for null.
        let has_default = node.claims.iter().any(|claim| claim.schema_default.is_some());
        let is_not_null = input.is_not_null.take().filter(|_| has_default);
        if !copies.is_empty() || node.guard.is_some() {
            body.push(std::mem::replace(&mut input.value, var("value")).bound_to("value"));
        }
        if let Some(Loss { reason, refused_unless }) = &node.guard {
            let (value, harmless) =
                (var("value").method("as_ref", []), texts(refused_unless.iter().flatten()));
            body.push(
                reader("guard", [input.name.clone(), value, harmless, text(reason)]).statement(),
            );
        }
        let has_other_use = !pieces.is_empty() || !others.is_empty() || node.role.is_some();
        for (index, claim) in copies.iter().enumerate() {
            let is_last_use = index + 1 == copies.len() && !has_other_use;
            body.extend(self.read_copy(node, claim, &input, is_last_use));
        }
        if let Some(form) = pieces.first().and_then(|claim| claim.shared_form()) {
            body.extend(self.read_pieces(node, &pieces, form, &input));
        } else if let Some((claim, kind)) = prefix {
            let parts = Pattern::Tuple(["prefix", "rest"].map(Pattern::named).into());
            body.push(Statement::Let(
                parts,
                steps::prefix(kind).method("split", [input.value.clone()]),
            ));
            body.extend(self.read_one_of(node, &others, &input.with(var("rest")), position));
            body.extend(self.read_claim(node, claim, &input.with(var("prefix"))));
        } else if let Some(claim) = leftover {
            body.extend(self.read_with_leftover(node, claim, others.first().copied(), &input));
        } else if !others.is_empty() {
            body.extend(self.read_one_of(node, &others, &input, position));
        } else if has_other_use || copies.is_empty() {
            body.extend(self.read_role(node, &input, position));
        }
        branches([(is_not_null, body)])
    }

    /// Gives the variable `value` to a term that only copies it.
    fn read_copy(&self, node: &Node, claim: &Claim, input: &Input, is_last_use: bool) -> Block {
        let is_copy_type = match &self.shapes[node.shape] {
            Shape::Text(format) => format.is_some_and(|format| format.keyword == "date"),
            shape => matches!(
                shape,
                Shape::Enum(_) | Shape::Bool | Shape::Decimal | Shape::Integer { .. }
            ),
        };
        let mut value = if is_last_use || is_copy_type {
            var("value")
        } else {
            var("value").method("clone", [])
        };
        if let Some(Transform::Prefix(kind)) = claim.row.transform {
            value = steps::prefix(kind).method("split", [value]).field("0");
        }
        let condition = RowCondition::of(self.terms, &claim.row).on_reading();
        branches([(condition, self.read_claim(node, claim, &input.with(value)))])
    }

    /// Cuts a text into the pieces of its form, and gives each to its term.
    fn read_pieces(&self, node: &Node, pieces: &[&Claim], form: &Form, input: &Input) -> Block {
        let name = |claim: &&Claim| self.terms.slot_name(claim.term, claim.part).to_lowercase();
        let names: Vec<_> = pieces.iter().map(name).collect();
        let split = reader(
            "split",
            [id(pieces[0].term), input.name.clone(), input.value.clone(), steps::form(form)],
        );
        let mut body = vec![Statement::Let(
            Pattern::Array(names.iter().map(|name| Pattern::named(name)).collect()),
            split,
        )];
        for (claim, name) in pieces.iter().zip(&names) {
            body.extend(self.read_claim(node, claim, &input.with(var(name))));
        }
        body
    }

    /// Gives the value to the first claim whose condition holds.
    fn read_one_of(
        &self,
        node: &Node,
        claims: &[&Claim],
        input: &Input,
        position: &Position,
    ) -> Block {
        let has_role = matches!(node.role, Some((Role::Restated(..) | Role::Implied { .. }, _)));
        let arm = |claim: &&Claim| {
            let mut body = self.read_claim(node, claim, input);
            // If the term has been read elsewhere, a field that also has a role is read by that role.
            if has_role && claim.reach == Reach::Direct {
                let is_known = self.terms.value(claim.term).method("is_some", []);
                body = branches([
                    (Some(is_known), self.read_role(node, input, position)),
                    (None, body),
                ]);
            }
            (RowCondition::of(self.terms, &claim.row).on_reading(), body)
        };
        let otherwise = self.lose(
            node.shape,
            input,
            &Loss::new("the table reads this field only under a condition that does not hold here"),
        );
        branches(claims.iter().map(arm).chain([(None, vec![otherwise])]))
    }

    /// Gives the value to `partner` if its term has none yet. Otherwise, or if the partner is the
    /// field's row of `[implied]`, `leftover` takes a value that says something new.
    fn read_with_leftover(
        &self,
        node: &Node,
        leftover: &Claim,
        partner: Option<&Claim>,
        input: &Input,
    ) -> Block {
        let take = |comparison: Step| {
            let slot = self.terms.slot(leftover.term, None);
            let start = reader("term", [slot, input.name.clone(), input.value.clone()]);
            let steps = self.steps_to_term(node, leftover).into_iter();
            vec![start.chain(steps).chain([comparison, self.store(leftover)]).statement()]
        };
        match (partner, &node.role) {
            (Some(partner), _) => {
                let known = self.terms.claimed_value(partner);
                branches([
                    (Some(known.clone().method("is_some", [])), take(step("unless", [known]))),
                    (None, self.read_claim(node, partner, input)),
                ])
            }
            (None, Some((Role::Implied { function, from, .. }, _))) => {
                take(step("unless_implied", [self.terms.implied(function.checked(), from)]))
            }
            // The plan has refused a leftover without a partner.
            (None, _) => self.read_claim(node, leftover, input),
        }
    }

    fn read_claim(&self, node: &Node, claim: &Claim, input: &Input) -> Block {
        let (row, term) = (&claim.row, claim.term);
        let take = |value: Expr| {
            let start =
                reader("term", [self.terms.slot(term, claim.part), input.name.clone(), value]);
            start.chain(self.steps_to_term(node, claim)).chain([self.store(claim)]).statement()
        };
        let fix = |(part, code): &(&str, String)| {
            reader("fix", [self.terms.slot(term, Some(part)), self.terms.scope(term), text(code)])
                .statement()
        };
        let fixes: Block = row.fixed_parts.iter().filter(|_| !row.echo).map(fix).collect();
        if fixes.is_empty() || input.value.as_some().is_some() {
            return [vec![take(input.value.clone())], fixes].concat();
        }
        // The parts that the place itself states are given only if there is a value.
        let body = [vec![take(some(var("value")))], fixes].concat();
        vec![
            Expr::IfLet(Pattern::some(Pattern::named("value")), input.value.clone().into(), body)
                .statement(),
        ]
    }

    /// The steps that turn a field's value into its term's.
    fn steps_to_term(&self, node: &Node, claim: &Claim) -> Vec<Step> {
        let (row, mut steps) = (&claim.row, Vec::new());
        if let Some(default) =
            claim.schema_default.as_ref().filter(|_| self.shapes.base(node.shape).is_some())
        {
            steps.push(step("or_default", [text(default)]));
        }
        let term = &self.model[claim.term];
        steps.extend(steps::conversions(self.shapes, node.shape, term, row, Direction::Read));
        steps.extend(row.when_absent.as_ref().map(|value| step("when_absent", [text(value)])));
        // An extension's `write-default` is a filler, which the format needs and which says nothing.
        let is_filler = claim.term.is_extension() && row.is_default_written_only;
        if let Some(filler) = row.default.as_ref().filter(|_| is_filler) {
            steps.push(step("unless", [some(text(filler))]));
        }
        if let Some(name) = &row.codes {
            let loses_others = self.codes.get(name).is_some_and(|table| table.loses_others);
            let method = match row.column {
                Some(_) => "codes_if_listed",
                None if loses_others => "codes_or_lose",
                None => "codes",
            };
            steps.push(step(method, words::table_of(row)));
            steps.extend(match term.value_type() {
                Some(ValueType::Decimal) => Some(step("number", [])),
                Some(ValueType::Flag) => Some(step("flag", [])),
                _ => None,
            });
        }
        let is_own_field = row.column.is_none() && !matches!(claim.reach, Reach::Shared(_));
        if let Some(category) = claim.category.filter(|_| is_own_field) {
            let without_rate = texts(&self.model.standard.categories_without_rate);
            steps.push(step(
                "unless",
                [implied("no_rate", [self.terms.value(category), without_rate])],
            ));
        }
        if matches!(claim.reach, Reach::Shared(_))
            && self.plan.supply.pricing.ignores_zero(claim.term)
        {
            steps.push(step("unless_zero", []));
        }
        steps.extend(steps::assumption(row));
        steps
    }

    /// The step that puts the value into the invoice.
    fn store(&self, claim: &Claim) -> Step {
        let scope = self.terms.scope(claim.term);
        match (claim.reach, &claim.row.join) {
            (Reach::Shared(group), _) => {
                // A term of an optional inner group goes only to the occurrences that have that group.
                let is_optional_inner = |parent: &_| {
                    *parent != group && !self.model[*parent].cardinality.starts_with('1')
                };
                let wants = match self.model[claim.term].parent.filter(is_optional_inner) {
                    Some(inner) => id(inner).field("has"),
                    None => {
                        closure([Variable::named("occurrence")], vec![Expr::Bool(true).value()])
                    }
                };
                step("share", [id(group), self.terms.around(group), wants])
            }
            (Reach::Exemption(of), _) => step("exemption", [optional_id(of.field_category)]),
            _ if claim.sums_list && claim.rank > 0 => {
                step("add_as_fallback", [scope, number(claim.rank)])
            }
            _ if claim.row.sum || claim.sums_list => step("add_to", [scope]),
            _ if claim.row.echo => step("echo", [scope]),
            (_, Some(join)) => step("join", [scope, text(&join.separator)]),
            _ => step("store", [scope]),
        }
    }

    fn read_role(&self, node: &Node, input: &Input, position: &Position) -> Block {
        let (name, value) = (input.name.clone(), input.value.clone());
        let field = reader("field", [name.clone(), value.clone()]);
        let call = match node.role.as_ref().map(|(role, _)| role) {
            Some(Role::Constant { value, .. }) => {
                let as_text = self.shapes.base(node.shape).is_none().then(|| step("text", []));
                field.chain(as_text).method("expect", [texts([value])])
            }
            Some(Role::Matched(patterns)) => {
                let is_text = self.shapes.base(node.shape) == Some(Base::Text);
                let by_country =
                    position.vat_number.zip(steps::country_suffix(patterns)).filter(|_| is_text);
                let unless = by_country.map(|(number, suffix)| {
                    let arguments =
                        [self.terms.value(number), text(suffix), texts(["*"]), text("")];
                    step("unless", [implied("country_scheme", arguments)])
                });
                field.chain(unless).method(
                    "expect",
                    [texts(patterns.iter().filter(|pattern| is_literal(pattern)))],
                )
            }
            Some(Role::Restated(term, unit)) => {
                let steps = steps::conversions(
                    self.shapes,
                    node.shape,
                    &self.model[*term],
                    &steps::restating_row(*unit),
                    Direction::Read,
                );
                let start = reader("term", [self.terms.slot(*term, None), name, value]);
                start.chain(steps).method("agree", [self.terms.scope(*term)])
            }
            Some(Role::Implied { from, .. }) if from.is_empty() => {
                let check = field.method("implied", [var("position")]);
                return vec![reader("position", []).bound_to("position"), check.statement()];
            }
            Some(role @ Role::Implied { function, from, .. }) if role.is_in_minor_units() => {
                let method =
                    if function.rounds() { "implied_rounded_minor" } else { "implied_minor" };
                let currency = role.currency(self.model).map(id).into_iter();
                field.method(method, currency.chain([self.implied_minor(*function, from)]))
            }
            Some(Role::Implied { function, from, .. }) => {
                let method = if function.rounds() { "implied_rounded" } else { "implied" };
                field.method(method, [self.terms.implied(*function, from)])
            }
            Some(Role::Envelope(row)) => match &row.reason {
                Some(reason) => reader("lose", [name, value, text(reason)]),
                None => reader("envelope", [name, value]),
            },
            Some(Role::Unmapped(loss, _)) => return vec![self.lose(node.shape, input, loss)],
            None => return vec![self.lose(node.shape, input, &Loss::new("no term holds this"))],
        };
        vec![call.statement()]
    }
}
